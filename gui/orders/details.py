"""Under the table: the chosen line's arithmetic and days, and the whole plan's curves."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QTabWidget, QWidget

from depotwise.core.messages import Place
from depotwise.core.orders.arithmetic import outlook, steps
from depotwise.core.orders.present import PlanPresentation, line_at
from depotwise.core.orders.proposals import Proposals
from depotwise.core.orders.tables import ProposalTable
from depotwise.core.orders.timeline import Timeline
from depotwise.core.orders.trade_off import TradeOff
from depotwise.core.plan.planning import Plan
from depotwise.core.presentation.content import Table
from depotwise.gui.jobs import Job
from depotwise.gui.orders.day_table import DayTable
from depotwise.gui.orders.sum_view import SumView
from depotwise.gui.widgets.basics import column, label, panel, row, scrolled
from depotwise.gui.widgets.chart_view import ChartView
from depotwise.gui.words import show, tr
from depotwise.gui.workspace import Workspace

_SUM_LETTERS = 50


class Details(QWidget):
    """Only the tab in front is drawn."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.sum = SumView()
        self.stock, self.days = ChartView(), DayTable()
        self.weeks, self.curve = ChartView(), ChartView()
        self._no_curve = label(muted=True)
        self._no_curve.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._service = panel(column(self.curve, self._no_curve))
        self.tabs = QTabWidget()
        self.tabs.addTab(panel(column(self.stock)), tr("Projected stock"))
        self.tabs.addTab(self.days, tr("Day by day"))
        self.tabs.addTab(self.weeks, tr("By week"))
        self.tabs.addTab(self._service, tr("Stock and service"))
        side = scrolled(self.sum)
        side.setFixedWidth(_SUM_LETTERS * self.fontMetrics().averageCharWidth())
        self.setLayout(row(side, self.tabs))
        self._shown: PlanPresentation | None = None
        self._timeline: Timeline | None = None
        self._curve_of: Plan | None = None
        self._job = Job(workspace.jobs, self)
        self._job.finished.connect(self._show_curve)
        self._job.failed.connect(workspace.refused)
        self.tabs.currentChanged.connect(self._draw)
        self.curve.mark_dropped.connect(self._set_target)
        self.curve.hide()

    def show_row(self, shown: PlanPresentation, table: Table | None, number: int | None) -> None:
        """A row of proposals is explained itself, and any other by its line's next order."""
        self._shown, self._timeline = shown, None
        plan, line = shown.proposals.plan, -1
        if table is not None and table.place and number is not None:
            line = line_at(plan, table.place(number))
        if table is None or number is None or line < 0:
            self.sum.show_sum("", (), tr("Choose a line to see how its quantity comes about."))
        else:
            self._timeline = Timeline.of(plan, line)
            self._explain(shown.proposals, table, number, line)
        self._draw()

    def _explain(self, proposals: Proposals, table: Table, number: int, line: int) -> None:
        title = show(self._timeline.title) if self._timeline else ""
        if table.explain:
            self.sum.show_sum(title, (), show(table.explain(number)))
            return
        if isinstance(table, ProposalTable):
            proposals, at = table.proposals, number
        elif len(proposals := proposals.of_line(line)):
            at, title = 0, tr("Next order: {line}", line=title)
        else:
            self.sum.show_sum(title, (), tr("No order is proposed within the horizon."))
            return
        self.sum.show_sum(title, steps(proposals, at), show(outlook(proposals, at)))

    def _draw(self) -> None:
        if self._shown is None:
            return
        front, currency = self.tabs.currentWidget(), self._workspace.project.currency
        plan = self._shown.proposals.plan
        if front is self.days:
            self.days.days.show_timeline(self._timeline)
        elif front is self.weeks:
            self.weeks.show_chart(self._shown.charts[0], currency)
        elif front is not self._service:
            self.stock.setVisible(self._timeline is not None)
            if self._timeline:
                self.stock.show_chart(self._timeline.chart(), currency)
        elif plan is not self._curve_of and not plan.is_provisional:
            self._curve_of = plan
            self._no_curve.setText(tr("Calculating…"))
            self._job.start(partial(TradeOff.of, plan))

    def _show_curve(self, trade_off: TradeOff | None) -> None:
        self.curve.setVisible(trade_off is not None)
        self._no_curve.setVisible(trade_off is None)
        if trade_off:
            self.curve.show_chart(trade_off.chart(), self._workspace.project.currency)
        self._no_curve.setText(
            tr(
                "The curve needs lines that keep to the overall target, with some months of sales "
                "or a typed demand that varies."
            )
        )

    def _set_target(self, target: float) -> None:
        self._workspace.document.set_values({Place("plan", field="target"): target})
