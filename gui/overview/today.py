"""What the first tab shows of a project: the plan's figures and tasks, and the studies on offer."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPushButton

from depotwise.core.messages import Place
from depotwise.core.models import MODEL_KEYS, model_named
from depotwise.core.orders import digest
from depotwise.core.overview.present import Overview, overview
from depotwise.core.plan.planning import Plan
from depotwise.core.project.naming import by_name
from depotwise.core.project.schema import Project
from depotwise.core.text import Text
from depotwise.gui.jobs import Job
from depotwise.gui.page import LivePage
from depotwise.gui.tabs.sheets import Sheets
from depotwise.gui.widgets.basics import button, column, label, panel, row, scrolled
from depotwise.gui.widgets.figures import FigureRow
from depotwise.gui.words import show, show_money, tr
from depotwise.gui.workspace import Workspace

_SIDE_LETTERS = 42


class Today(LivePage):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, workspace.planning)
        self.overview: Overview | None = None
        self.figures = FigureRow()
        self.sheets = Sheets(workspace)
        self.state = label()
        self.studies = {key: self._link(model_named(key).title, key, key) for key in MODEL_KEYS}
        self._explanation = label()
        self._project: Project | None = None  # what the overview was last gathered from
        self._plan: Plan | None = None
        self._job = Job(workspace.jobs, self)
        self._job.finished.connect(self._show)
        self._job.failed.connect(workspace.refused)
        self._lay_out()
        self.sheets.row_changed.connect(self._explain)
        self.sheets.row_activated.connect(self._go_to_task)
        workspace.document.was_reset.connect(self._forget)

    def _lay_out(self) -> None:
        side = column(self._link(digest.TITLE, digest.KEY, "orders"), self.state, spacing=2)
        side.addSpacing(12)
        side.addWidget(label(tr("Studies, each of one question"), bold=True))
        for key, link in self.studies.items():
            side.addSpacing(4)
            side.addWidget(link)
            side.addWidget(label(show(model_named(key).question), muted=True))
        side.addStretch()
        beside = scrolled(panel(side))
        beside.setFixedWidth(_SIDE_LETTERS * self.fontMetrics().averageCharWidth())
        self._explanation.setMinimumHeight(2 * self.fontMetrics().lineSpacing())
        footer = row(self._explanation, button(tr("Show in the plan"), self._go_to_task))
        footer.setStretch(0, 1)
        layout = column(
            self.figures, row(column(self.sheets, footer), beside, spacing=12), margin=8, spacing=10
        )
        layout.setStretch(1, 1)
        self.setLayout(layout)

    def _link(self, title: Text, section: str, page: str) -> QPushButton:
        link = button(show(title), partial(self._go, Place(section), page))
        link.setFlat(True)
        link.setCursor(Qt.CursorShape.PointingHandCursor)
        link.setStyleSheet("color: palette(link); font-weight: bold; padding: 0; text-align: left")
        return link

    def _go(self, place: Place, page: str) -> None:
        self.workspace.reveal_requested.emit(place, page)

    def _forget(self) -> None:
        self._plan = None

    def _follow(self) -> None:
        if not self.isVisible():
            return
        project, planning = self.workspace.project, self.workspace.planning
        self.state.setText(show_money(self._state_in_words(), project.currency))
        plan = planning.plan if planning.is_current else None
        if not planning.is_current and self._plan is not None:
            self._project = None
            self._job.cancel()
            self._set_current(False)  # the old tasks stay, faded, until the new plan lands
        elif project is not self._project or plan is not self._plan:
            self._project, self._plan = project, plan
            self._set_current(False)
            self._job.start(partial(overview, project, plan))

    def _state_in_words(self) -> str:
        outcome = self.calculation.outcome
        if outcome is None or not self.calculation.is_current:
            return tr("Calculating…") if self.calculation.is_busy else tr("Press F5 for a plan.")
        if outcome.result is None:
            return show(by_name(outcome.messages[0], outcome.project))
        return show(digest.sentence_of(outcome.result))

    def _show(self, found: Overview) -> None:
        self.overview = found
        self.figures.show_figures(found.figures, self.workspace.project.currency)
        self.sheets.show_tables(found.tables)
        self._set_current(True)

    def _set_current(self, is_current: bool) -> None:
        self.figures.setEnabled(is_current)
        self.sheets.set_current(is_current)

    def _explain(self) -> None:
        view = self.sheets.result_in_use
        number = view.current_row if view else None
        text = view.table.describe(number)[0] if view and number is not None else None
        self._explanation.setText(show(text))

    def _go_to_task(self) -> None:
        view = self.sheets.result_in_use
        if self.overview is None or view is None or view.current_row is None:
            return
        for table, tasks in zip(self.overview.tables, self.overview.tasks, strict=True):
            if table is view.table:
                self._go(tasks[view.current_row].place, "orders")
