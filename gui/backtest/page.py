"""The Back-test tab: started by its button only, as it takes too long to follow every edit."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QComboBox

from depotwise.core.messages import Message, Place
from depotwise.core.project.naming import by_name
from depotwise.core.text import Text
from depotwise.gui.page import Page
from depotwise.gui.tabs.result_pane import ResultPane
from depotwise.gui.tabs.sheets import Sheets
from depotwise.gui.theme import colours
from depotwise.gui.widgets.basics import button, column, label, panel, row, tint
from depotwise.gui.words import show, show_money, tr
from depotwise.gui.workspace import Workspace

_TABLES_TO_PICTURES = [4_800, 5_200]  # the charts carry the verdict


class BacktestPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.calculation = workspace.backtesting
        self.span = QComboBox()
        self.span.setAccessibleName(tr("Period"))
        spans = (
            (tr("The last year"), None),
            (tr("The last 26 weeks"), 182),
            (tr("The last 13 weeks"), 91),
        )
        for name, days in spans:
            self.span.addItem(name, days)
        self.span.setCurrentIndex(max(self.span.findData(self.calculation.days), 0))
        self.run_button = button(tr("Run"), self.calculate, "calculate")
        self.stop_button = button(tr("Cancel"), self.calculation.stop)
        self.line_button = button(tr("Show in Orders"), self._go_to_line)
        self.status = label(bold=True)
        self.sheets = Sheets(workspace)
        self.pane = ResultPane(workspace, self.sheets)
        self.pane.splitter.setSizes(_TABLES_TO_PICTURES)
        self.notice = label(scale=1.15)
        self.import_button = button(
            tr("Import…"), partial(workspace.command_requested.emit, "import"), "import"
        )
        self._empty = panel(column(None, self.notice, row(None, self.import_button, None), None))
        self._shown: object = self  # the outcome on screen; nothing has been shown yet
        self._lay_out()
        self.calculation.changed.connect(self._follow)
        self.span.currentIndexChanged.connect(self._choose_span)
        self.sheets.row_changed.connect(self._show_row)
        self.sheets.row_activated.connect(self._go_to_line)
        self._follow()

    def messages(self) -> Sequence[Message]:
        return self.calculation.messages

    def model_keys(self) -> Sequence[str]:
        return ["backtest"]

    def reveal(self, place: Place) -> bool:
        return not place.field and self.sheets.reveal(place)

    def calculate(self) -> None:
        self.calculation.start()

    def focus_work(self) -> None:
        view = self.sheets.result_in_use
        (view or self.run_button).setFocus()

    def showEvent(self, event: QShowEvent) -> None:
        self._follow()

    def _lay_out(self) -> None:
        tint(self.status, colours().warning)
        question = label(tr("What would the plan have done?"), bold=True, scale=1.15)
        question.setWordWrap(False)
        parts = self.span, self.run_button, self.stop_button, self.status, self.line_button
        controls = row(question, *parts, spacing=12)
        controls.setStretchFactor(self.status, 1)
        self.notice.setAlignment(Qt.AlignmentFlag.AlignCenter)
        layout = column(controls, self.pane, self._empty, margin=8)
        layout.setStretchFactor(self.pane, 1)
        layout.setStretchFactor(self._empty, 1)
        self.setLayout(layout)

    def _choose_span(self) -> None:
        self.calculation.set_days(self.span.currentData())

    def _follow(self) -> None:
        calculation, pane = self.calculation, self.pane
        if calculation.outcome is not self._shown:
            self._show_outcome()
        is_outdated = calculation.outcome is not None and not calculation.is_current
        waits = is_outdated and not calculation.is_busy
        self.status.setText(tr("Out of date. Press Run.") if waits else "")
        self.stop_button.setEnabled(calculation.is_busy)
        if self.isVisible() and self._empty.isVisible():
            self._show_notice()
        for widget in (pane.figures, pane.summary):
            widget.setEnabled(not (is_outdated or calculation.is_busy))
        self.sheets.set_current(not (is_outdated or calculation.is_busy))

    def _show_outcome(self) -> None:
        self._shown = outcome = self.calculation.outcome
        shown, pane = outcome.presentation if outcome else None, self.pane
        pane.figures.show_figures(shown.figures if shown else (), self.workspace.project.currency)
        pane.summary.setText(self._words(shown.summary) if shown else "")
        self.sheets.show_tables(shown.tables if shown else ())
        pane.setVisible(shown is not None)
        self._empty.setVisible(shown is None)
        pane.set_has_result(shown is not None)
        self.messages_changed.emit()

    def _show_notice(self) -> None:
        calculation = self.calculation
        has_sales = any(item.history for item in self.workspace.project.items)
        self.import_button.setVisible(not has_sales)
        if not has_sales:
            text = tr("A back-test needs sales with dates. Import a sales history first.")
        elif calculation.is_busy:
            text = tr("Calculating…")
        elif calculation.outcome is not None and calculation.is_current:
            text = show(by_name(calculation.messages[0], calculation.outcome.project))
        else:
            text = tr(
                "Press Run to replay your own sales. Each order day is planned from what was known "
                "then, and the result is set beside a spreadsheet's rule."
            )
        self.notice.setText(text)

    def _show_row(self) -> None:
        outcome, view = self.calculation.outcome, self.sheets.result_in_use
        shown = outcome.presentation if outcome else None
        number = view.current_row if view else None
        charts = view.table.describe(number)[1] if view and number is not None else ()
        unknowns = map(self._words, shown.assumptions if shown else ())
        self.pane.explanation.setText("\n".join(unknowns))
        project = (outcome or self.workspace).project
        self.pane.pictures.show_pictures([*shown.charts, *charts] if shown else (), project)
        self.line_button.setEnabled(self._line() is not None)

    def _line(self) -> Place | None:
        view = self.sheets.result_in_use
        if view is None or view.current_row is None or view.table.place is None:
            return None
        place = view.table.place(view.current_row)
        return place if place.section == "items" else None

    def _go_to_line(self) -> None:
        if (place := self._line()) is not None:
            self.workspace.reveal_requested.emit(place, "orders")

    def _words(self, text: Text) -> str:
        return show_money(text, self.workspace.project.currency)


def create(workspace: Workspace) -> Page:
    return BacktestPage(workspace)
