"""The frame that every model shares: form, headline figures, charts and the plan."""

from collections.abc import Sequence
from functools import partial
from typing import Any

from PySide6.QtWidgets import QScrollArea

from depotwise.core.messages import Place
from depotwise.core.models import model_named
from depotwise.core.models.base import Model
from depotwise.core.models.outcome import Outcome
from depotwise.core.presentation.charts import Chart, Diagram
from depotwise.core.presentation.content import Table
from depotwise.core.progress import Progress
from depotwise.core.text import Text
from depotwise.gui.jobs import Job
from depotwise.gui.page import LivePage
from depotwise.gui.tabs.inputs import Inputs
from depotwise.gui.tabs.method_panel import MethodPanel
from depotwise.gui.tabs.notice import Notice
from depotwise.gui.tabs.pictures import Picture
from depotwise.gui.tabs.result_pane import ResultPane
from depotwise.gui.tabs.sheets import Sheets
from depotwise.gui.theme import colours
from depotwise.gui.widgets.basics import button, column, label, panel, row, scrolled, tint
from depotwise.gui.widgets.form import Form
from depotwise.gui.words import show, show_money, tr
from depotwise.gui.workspace import Workspace

_SIDE_LETTERS = 38

_RowDetails = tuple[Text | None, Sequence[Chart], Diagram | None]


class ModelTab(LivePage):
    """A model needs no more than this. To add controls, subclass it, put them in `extras`, and
    override `show_outcome`.
    """

    def __init__(self, workspace: Workspace, key: str, example: str) -> None:
        super().__init__(workspace, workspace.calculations[key])
        self.model: Model[Any] = model_named(key)
        self.form = Form(workspace, key)
        self.extras = column()
        self.method = MethodPanel(workspace, self.calculation)
        self.check = self.method.check
        self.inputs = Inputs(workspace, self.model.inputs)
        self.sheets = Sheets(workspace, self.inputs)
        self.pane = pane = ResultPane(workspace, self.sheets)
        self.figures, self.summary = pane.figures, pane.summary
        self.pictures, self.explanation = pane.pictures, pane.explanation
        self.status = label(bold=True)
        self._notice = Notice(workspace, example)
        self._shown: Outcome | None = None
        self._preview: Outcome | None = None
        self._previewed_over: Outcome | None = None
        self._row_charts: Sequence[Chart] = ()
        self._row_diagram: Diagram | None = None
        self._row_job = Job(workspace.jobs, self)
        self._lay_out()
        self._row_job.finished.connect(self._show_row)
        self._row_job.failed.connect(workspace.refused)
        self.sheets.row_changed.connect(self._describe_row)
        self.check.changed.connect(self._show_pictures)
        self.check.started.connect(self._bring_up_simulation)

    @property
    def current_result(self) -> Any:
        """The result, or None while there is none for the project as it now stands."""
        outcome = self.calculation.outcome
        return outcome.result if outcome and self.calculation.is_current else None

    def model_keys(self) -> Sequence[str]:
        return [self.model.key]

    def reveal(self, place: Place) -> bool:
        return (
            place == Place(self.model.key) or self.form.reveal(place) or self.sheets.reveal(place)
        )

    def show_outcome(self, outcome: Outcome | None) -> None:
        """Called once for each new outcome, while the tab is visible."""
        presentation = outcome.presentation if outcome else None
        if outcome and presentation:
            self.figures.show_figures(presentation.headlines, outcome.project.currency)
            self.summary.setText(self._words(presentation.summary))
        elif outcome:
            self._notice.show_reasons(outcome.messages)
        figures = presentation.figures if presentation else ()
        self.method.show_figures(figures, self.workspace.project.currency)
        self._notice.setVisible(presentation is None)
        self.pane.headlines.setVisible(presentation is not None)
        self.pane.set_has_result(presentation is not None)
        self.sheets.show_tables(presentation.tables if presentation else ())
        self.inputs.mark_problems(self.messages())
        self.messages_changed.emit()

    def preview(self, outcome: Outcome | None) -> None:
        """Show a what-if in place of the project's outcome, until that changes or None is given."""
        self._preview, self._previewed_over = outcome, self.calculation.outcome
        self._follow()

    def _lay_out(self) -> None:
        tint(self.status, colours().warning)
        self.pane.headlines.hide()
        result = column(self._notice, self.pane)
        result.setStretchFactor(self.pane, 1)
        layout = row(self._side(), result, margin=8, spacing=10)
        layout.setStretchFactor(result, 1)
        self.setLayout(layout)

    def _side(self) -> QScrollArea:
        study = tr("A study of one question. Your orders come from the Orders tab.")
        controls = column(
            label(show(self.model.question), bold=True, scale=1.15),
            label(study, muted=True),
            self.form,
            self.extras,
            button(tr("Calculate"), self.calculate, "calculate"),
            self.status,
            self.method,
            None,
            spacing=8,
        )
        side = scrolled(panel(controls))
        width = max(
            _SIDE_LETTERS * self.fontMetrics().averageCharWidth(), controls.minimumSize().width()
        )
        side.setFixedWidth(width + side.verticalScrollBar().sizeHint().width())
        return side

    def _bring_up_simulation(self) -> None:
        self.pane.fold.setChecked(True)
        self.pictures.prefer(tr("Simulation"))

    def _follow(self) -> None:
        if not self.isVisible():
            return
        calculation = self.calculation
        if calculation.outcome is not self._previewed_over:
            self._preview = self._previewed_over = None
        if (wanted := self._preview or calculation.outcome) is not self._shown:
            self._shown = wanted
            self.show_outcome(wanted)
        if self._shown is None:
            self._notice.show_waiting(calculation.is_busy)
        is_outdated = self._shown is not None and not calculation.is_current
        waiting = tr("Updating…") if calculation.is_busy else tr("Out of date. Press Calculate.")
        self.status.setText(waiting if is_outdated else "")
        self.pane.headlines.setEnabled(not is_outdated)
        self.method.figures.setEnabled(not is_outdated)
        self.sheets.set_current(not is_outdated)

    def _describe_row(self) -> None:
        view = self.sheets.result_in_use
        number = view.current_row if view else None
        if view is None or number is None:
            self._row_job.cancel()
            self._show_row((None, (), None))
            return
        self._row_job.start(partial(_row_details, view.table, number))

    def _show_row(self, details: _RowDetails) -> None:
        explanation, self._row_charts, self._row_diagram = details
        self.explanation.setText(self._words(explanation))
        self._show_pictures()

    def _show_pictures(self) -> None:
        pictures: list[Picture] = []
        if self._shown and (presentation := self._shown.presentation):
            # The result's own chart stands in where the row has none of that name.
            names = [chart.name for chart in self._row_charts]
            pictures += self._row_charts
            pictures += [chart for chart in presentation.charts if chart.name not in names]
            diagram = self._row_diagram or presentation.diagram
            pictures += [diagram] if diagram else []
            pictures += [self.check.simulation.chart()] if self.check.simulation else []
        self.pictures.show_pictures(pictures, (self._shown or self.workspace).project)

    def _words(self, text: Text | None) -> str:
        return show_money(text, self.workspace.project.currency)


def _row_details(table: Table, row: int, _: Progress) -> _RowDetails:
    return *table.describe(row), table.diagram(row) if table.diagram else None
