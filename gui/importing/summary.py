"""One summary of several files, shown before anything changes."""

from collections.abc import Sequence

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import (
    QDialog,
    QHeaderView,
    QListWidget,
    QListWidgetItem,
    QTreeWidget,
    QTreeWidgetItem,
    QWidget,
)

from depotwise.core.messages import Message
from depotwise.core.tables.columns.roles import KINDS
from depotwise.core.tables.importing import ImportPlan
from depotwise.core.tables.refresh.changes import Change, Figure
from depotwise.gui.theme import icon
from depotwise.gui.widgets.basics import button, column, label, row
from depotwise.gui.words import language, show, tooltip, tr

_SIZE = QSize(1080, 620)
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class Summary(QDialog):
    def __init__(
        self,
        parent: QWidget | None,
        title: str,
        plans: Sequence[ImportPlan],
        changes: Sequence[Change],
        remarks: Sequence[Message],
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.to_review: int | None = None  # the plan whose file the user wants to look into
        self.files = _table(
            [tr("File"), tr("Read as"), tr("Rows"), tr("Units"), tr("Its own total")],
            [_file_row(plan) for plan in plans],
            first_figure=2,
        )
        self.changes = _table(
            ["", tr("Before"), tr("After")],
            [(show(each.label), _shown(each.before), _shown(each.after)) for each in changes],
            first_figure=1,
        )
        self.files.setAccessibleName(tr("Files"))
        self.changes.setAccessibleName(tr("What will change"))
        self.remarks = _remarks(remarks)
        self.review = button(tr("Review the file…"), self._review)
        self.ok = button(tr("Import"), self.accept, "import")
        self._lay_out()
        self.files.setCurrentIndex(self.files.model().index(0, 0))
        self.files.itemDoubleClicked.connect(self._review)

    def _lay_out(self) -> None:
        tables = row(
            column(label(tr("Files"), bold=True), self.files, row(self.review, None)),
            column(label(tr("What will change"), bold=True), self.changes),
            spacing=16,
        )
        tables.setStretch(0, 3)
        tables.setStretch(1, 2)
        ending = row(None, self.ok, button(tr("Cancel"), self.reject))
        whole = column(tables, self.remarks, ending, margin=14, spacing=10)
        whole.setStretch(0, 3)
        whole.setStretch(1, 2)
        self.setLayout(whole)
        self.remarks.setVisible(bool(self.remarks.count()))
        self.ok.setDefault(True)
        self.ok.setFocus()
        self.resize(_SIZE.boundedTo(self.screen().availableSize() * 0.92))

    def _review(self) -> None:
        self.to_review = self.files.currentIndex().row()
        self.reject()


def _file_row(plan: ImportPlan) -> list[str]:
    units = (
        totals.units if totals else None for totals in (plan.findings.read, plan.findings.stated)
    )
    kind = show(KINDS[plan.layout.kind]) if plan.facts.counted is None else tr("Stock")
    return [plan.name, kind, *map(_shown, (plan.seen.rows, *units))]


def _shown(figure: Figure) -> str:
    return "—" if figure is None else language().show(figure)


def _table(titles: list[str], rows: Sequence[Sequence[str]], first_figure: int) -> QTreeWidget:
    table = QTreeWidget()
    table.setRootIsDecorated(False)
    table.setAlternatingRowColors(True)
    table.setHeaderLabels(titles)
    items = [QTreeWidgetItem(table, list(cells)) for cells in rows]
    for item in (table.headerItem(), *items):
        item.setToolTip(0, tooltip(item.text(0)))
        for position in range(first_figure, len(titles)):
            item.setTextAlignment(position, _RIGHT)
    header = table.header()
    header.setStretchLastSection(False)
    header.setMinimumSectionSize(80)
    header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
    header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
    return table


def _remarks(remarks: Sequence[Message]) -> QListWidget:
    listed = QListWidget()
    listed.setWordWrap(True)
    listed.setSpacing(2)
    listed.setIconSize(QSize(16, 16))
    listed.setAccessibleName(tr("Details"))
    listed.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    for remark in sorted(remarks, key=lambda remark: remark.severity == "note"):
        QListWidgetItem(icon(remark.severity), show(remark.describe()), listed)
    return listed
