"""The report window: what to include, a live preview, and the ways out of the program."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import (
    QDialog,
    QListWidget,
    QListWidgetItem,
    QProgressBar,
    QPushButton,
    QSpinBox,
    QWidget,
)

from depotwise.core.messages import InputError
from depotwise.core.progress import Progress
from depotwise.core.project.calendar import computer_date
from depotwise.core.project.naming import by_name
from depotwise.core.report.assemble import ROWS_ON_PAPER, Chapter, Report, assemble, usual_parts
from depotwise.core.text import Language
from depotwise.gui.jobs import Job
from depotwise.gui.printing.choices import Choices
from depotwise.gui.printing.delivery import print_report, save_report
from depotwise.gui.printing.pages import Pages, lay_out
from depotwise.gui.printing.preview import Preview
from depotwise.gui.printing.sources import Source
from depotwise.gui.widgets.basics import button, column, label, panel, row
from depotwise.gui.words import language, show, tooltip, tr
from depotwise.gui.workspace import Workspace

_SIZE = QSize(1200, 900)
_SIDE_WIDTH = 290

_Draft = tuple[dict[str, Chapter], Report, Pages | None]


class ReportDialog(QDialog):
    """Modal, so the project stays as the sources saw it. `keys` are ticked, or all if none."""

    def __init__(
        self,
        workspace: Workspace,
        sources: Sequence[Source],
        keys: Sequence[str],
        parent: QWidget | None,
    ) -> None:
        super().__init__(parent, modal=True)
        self.setWindowTitle(tr("Report"))
        self._workspace = workspace
        self._sources = {source.key: source for source in sources}
        self._made: dict[str, Chapter] = {}
        self.report: Report | None = None  # the one in the preview
        usual = usual_parts(workspace.project, len(keys or sources), ROWS_ON_PAPER)
        self.choices = Choices(sources, keys, usual, workspace.settings)
        self.preview = Preview(workspace)
        self.status = label(muted=True)
        self.contents = QListWidget()
        self._chapters = panel(column(label(tr("Contents"), bold=True), self.contents, spacing=3))
        self.page_number = QSpinBox(minimum=1)
        self.outputs = [
            button(tr("Print…"), self._print, "print"),
            button(tr("Save as PDF…"), partial(self._save, ".pdf"), "export"),
            button(tr("Save for Excel…"), partial(self._save, ".xlsx"), "export"),
            button(tr("Save as a web page…"), partial(self._save, ".html"), "export"),
        ]
        self._page_count = label()
        self._bar = QProgressBar(textVisible=False)
        self._job = Job(workspace.jobs, self)
        self._lay_out()
        self._job.finished.connect(self._land)
        self._job.failed.connect(self._land_failure)
        self._job.progressed.connect(self._show_progress)
        self.choices.changed.connect(self._start)
        self.preview.page_changed.connect(self._show_page_number)
        self.page_number.valueChanged.connect(self.preview.go_to)
        self.contents.currentItemChanged.connect(self._go_to_chapter)
        self.contents.itemClicked.connect(self._go_to_chapter)
        self.finished.connect(self._job.cancel)
        workspace.document.changed.connect(self.reject)
        self._start()

    def _lay_out(self) -> None:
        self.contents.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.contents.setMinimumHeight(40)
        self.outputs[0].setShortcut(QKeySequence.StandardKey.Print)
        self._bar.setMaximumWidth(160)
        self.page_number.setKeyboardTracking(False)
        self.page_number.setAccessibleName(tr("Page"))
        self.contents.setAccessibleName(tr("Contents"))
        self.preview.setAccessibleName(tr("Print preview"))
        side = panel(column(self.choices, self.status, self._chapters, spacing=12))
        room = self._chapters.sizePolicy()
        room.setRetainSizeWhenHidden(True)
        self._chapters.setSizePolicy(room)
        side.setFixedWidth(max(_SIDE_WIDTH, self.choices.minimumSizeHint().width()))
        self._page_count.setWordWrap(False)
        turning = row(label(tr("Page")), self.page_number, self._page_count, self._bar, None)
        for text, zoom in (
            (tr("Zoom out"), partial(self.preview.zoom, -1)),
            (tr("Zoom in"), partial(self.preview.zoom, 1)),
            (tr("Fit the width"), self.preview.fit_width),
        ):
            turning.addWidget(button(text, zoom))
        commands = row(*self.outputs, None, button(tr("Close"), self.reject))
        self.setLayout(
            column(row(side, column(turning, self.preview), spacing=12), commands, margin=10)
        )
        for each in self.findChildren(QPushButton):
            each.setAutoDefault(False)  # Enter after a page number must not print
        self.resize(_SIZE.boundedTo(self.screen().availableSize() - QSize(40, 60)))
        self.preview.setFocus()

    def _start(self) -> None:
        choices = self.choices
        if not (choices.keys and choices.parts):
            self._job.cancel()
            self._show(None, tr("Tick at least one chapter and one thing to include."))
            return
        project, file = self._workspace.project, self._workspace.document.path
        blank = Report(project, computer_date(), (), (), choices.parts, choices.paper, file)
        sources = [self._sources[key] for key in choices.keys]
        self._job.start(partial(_draft, blank, sources, dict(self._made), language()))
        self._show(None, tr("Preparing the report…"))

    def _land(self, draft: _Draft) -> None:
        made, report, pages = draft
        self._made |= made
        self.report = report
        names = [omission.title for omission in report.omissions]
        if pages is None:
            reason = by_name(report.omissions[0].reasons[0], report.project)
            self._show(None, tr("There is nothing to report yet. {reason}", reason=reason))
        else:
            self._show(
                pages, tr("Left out, with no result: {names}.", names=names) if names else ""
            )
        self.status.setToolTip(
            tooltip("\n".join(show(each.describe(report.project)) for each in report.omissions))
        )

    def _land_failure(self, error: InputError) -> None:
        self._show(None, show(error.messages[0].describe()))

    def _show(self, pages: Pages | None, status: str) -> None:
        self.preview.show_pages(pages)
        self.status.setText(status)
        self.status.setVisible(bool(status))
        self._bar.setVisible(self._job.is_running)
        self._bar.setValue(0)
        self.page_number.setMaximum(len(pages) if pages else 1)
        self._page_count.setText(f"/ {len(pages)}" if pages else "")
        for control in (*self.outputs, self.page_number):
            control.setEnabled(pages is not None)
        self.contents.clear()
        for title, page in pages.chapters if pages else ():
            QListWidgetItem(title, self.contents).setData(Qt.ItemDataRole.UserRole, page)
        self._chapters.setVisible(bool(self.contents.count()))

    def _show_progress(self, done: float) -> None:
        self._bar.setValue(int(100 * done))

    def _show_page_number(self, page: int) -> None:
        self.page_number.blockSignals(True)
        self.page_number.setValue(page)
        self.page_number.blockSignals(False)

    def _go_to_chapter(self, item: QListWidgetItem | None) -> None:
        if item is not None:
            self.preview.go_to(item.data(Qt.ItemDataRole.UserRole))

    def _print(self) -> None:
        if self.preview.pages:
            print_report(self._workspace, self.preview.pages, self.preview.page, self)

    def _save(self, suffix: str) -> None:
        report, pages = self.report, self.preview.pages
        if report and pages and (path := save_report(self._workspace, report, pages, suffix, self)):
            self.status.setText(tr("Saved “{name}”.", name=path.name))
            self.status.show()


def _draft(
    blank: Report,
    sources: Sequence[Source],
    known: Mapping[str, Chapter],
    chosen: Language,
    progress: Progress,
) -> _Draft:
    made = {
        source.key: known.get(source.key) or source.make(progress.step(number, 2 * len(sources)))
        for number, source in enumerate(sources)
    }
    report = assemble(blank.project, list(made.values()), blank.made_on)
    report = replace(report, parts=blank.parts, paper=blank.paper, file=blank.file)
    return made, report, None if report.is_empty else lay_out(report, chosen, progress.part(0.5, 1))
