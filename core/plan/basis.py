"""What a plan and a back-test both stand on: the network, its forecaster and its goal."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from depotwise.core.arrays import Floats, Mask
from depotwise.core.forecast.forecaster import Forecaster
from depotwise.core.messages import Message, Place, note, refusal, warning
from depotwise.core.models.linked.intervals import delivery_intervals
from depotwise.core.models.missing_figures import about_lines
from depotwise.core.plan.goal import Goal, goal_of
from depotwise.core.plan.lots import LOT_SIGHT
from depotwise.core.plan.network import Network
from depotwise.core.plan.policy import Terms
from depotwise.core.plan.terms.contract import Contract
from depotwise.core.plan.terms.lanes import Arcs
from depotwise.core.progress import Progress
from depotwise.core.project.calendar import Timetable
from depotwise.core.project.lines import Lines
from depotwise.core.project.schema import Project
from depotwise.core.text import Text


@dataclass(frozen=True, eq=False)
class Basis:
    lines: Lines
    network: Network
    forecaster: Forecaster
    goal: Goal
    follows_cycles: bool  # whether some order days come from the Cycles model

    @classmethod
    def of(cls, project: Project, progress: Progress) -> "Basis":
        lines = Lines(project)
        if not len(lines):
            text = Text("There are no lines yet. Add a product to a warehouse, with its demand.")
            raise refusal("no-demand", text, Place("items", field="demand"))
        forecaster = Forecaster(lines, progress.part(0, 0.7))
        network, intervals = Network.of(lines), None
        if any(not schedule.is_typed for schedule in network.schedules):
            intervals = delivery_intervals(lines, progress.part(0.7, 1))
        if intervals is not None:
            network = Network.of(lines, intervals)
        goal = goal_of(lines, network, forecaster.has_customers)
        return cls(lines, network, forecaster, goal, intervals is not None)

    @cached_property
    def contract(self) -> Contract:
        return Contract(self.lines, self.network, self.goal)

    @cached_property
    def terms(self) -> Terms | None:
        """None if the project has none, which spares a plan all their work."""
        return Terms(self.contract, Arcs.of(self.contract)) if self.contract.is_binding else None

    def days_ahead(self, timetable: Timetable, first: int, last: int) -> int:
        """How many days of forecast the orders from one day to another need."""
        reach = self.network.reach(timetable, last) + LOT_SIGHT * self._has_typed_lots
        return max(reach, last + 1 + self.contract.sight) - first

    @cached_property
    def _has_typed_lots(self) -> bool:
        network = self.network
        is_typed = network.sum_below(self.forecaster.from_history[network.line]) == 0
        return bool((is_typed & (network.order_cost > 0)).any())

    @cached_property
    def has_history(self) -> Mask:
        """By row: whether any line of its family is forecast from sales."""
        network = self.network
        return (network.sum_below(self.forecaster.from_history[network.line]) > 0)[network.family]

    @cached_property
    def typed_rate(self) -> Floats:
        """By line: an ordinary day's typed demand, and zero where the forecast is from sales."""
        return np.asarray(self.lines.typed_rate * ~self.forecaster.from_history)

    @property
    def warnings(self) -> list[Message]:
        lines = self.lines
        text = Text("The lead time is missing, so orders are planned to arrive at once.")
        first = warning("missing", text, Place("items", field="lead_time"))
        found = about_lines(lines, np.flatnonzero(lines.lead_law.missing), first)
        if self.follows_cycles:
            text = Text(
                "Where no order days are given, the plan orders at the intervals of the Cycles "
                "tab. Adopt them there to keep to the same days every week."
            )
            found.append(note("cycles-intervals", text, Place("warehouses", field="order_days")))
        return [*self.forecaster.warnings, *found]
