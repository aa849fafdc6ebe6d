"""A trial of several settings at once: a copy of some families for each, and their tallies."""

from dataclasses import dataclass

import numpy as np

from depotwise.core.arrays import Floats, Ints, Mask, totals_by
from depotwise.core.plan.demand import Demand
from depotwise.core.plan.engine import Day, Engine, Receipts, drawn_lead_times
from depotwise.core.plan.goal import Goal
from depotwise.core.plan.network import ROUNDING, Network
from depotwise.core.plan.policy import PlanPolicy
from depotwise.core.project.calendar import Timetable

# How far a spell of worse service than usual is believed at once. A better one must last.
_ALARM = 0.5


@dataclass(frozen=True, eq=False)
class Tally:
    """What each setting gave, by setting and class. Units are weighted by their value."""

    setting: Floats
    demand: Floats
    missed: Floats
    at_launch: Floats  # the part of `missed` that came before a new line could be supplied
    stock: Floats  # summed over the days
    cost: Floats  # of holding and of shortages
    days: float
    error: Floats | float = 0.0  # by class: the standard error of the share missed, if it was drawn


@dataclass(frozen=True, eq=False)
class Sample:
    """Families, by their roots, and how many like itself each stands for.

    With a row for each setting, each is tried on families of its own.
    """

    roots: Ints
    weight: Floats

    @classmethod
    def of(cls, size: Floats, count: int, *, repeating: bool) -> "Sample":
        """About `count` of the roots with a size, evenly spread in proportion to it."""
        roots = np.flatnonzero(size > 0)
        roots = roots[np.argsort(size[roots], kind="stable")]
        share = size[roots] / size[roots].sum() * count
        if not repeating:
            # The largest are sure to be taken, which leaves their further draws to the rest.
            below, sure = np.cumsum(size[roots]), np.arange(len(roots))[::-1]
            scale = ((count - sure) / below).max() if count < len(roots) else np.inf
            share = np.minimum(size[roots] * scale, 1)
        edges = np.cumsum(share)
        drawn = np.searchsorted(edges, np.arange(0.5, edges[-1]))
        return cls(roots[drawn], 1 / share[drawn])

    def dealt(self, hands: int) -> "Sample":
        """Dealt to and fro, so that no hand always gets the larger families."""
        order = np.arange(len(self.roots)).reshape(-1, hands)
        order[1::2] = order[1::2, ::-1]
        return Sample(self.roots[order.T], self.weight[order.T] * hands)


class Trial:
    """`settings` are by setting and class. `source` gives each row's own in the whole network."""

    def __init__(
        self, network: Network, goal: Goal, sample: Sample, settings: Floats, timetable: Timetable
    ) -> None:
        shape = len(settings), sample.roots.shape[-1]
        self.network, self.source = network.copies(np.broadcast_to(sample.roots, shape).ravel())
        self._goal, self.settings = goal.take(self.source), settings
        self.weight = np.broadcast_to(sample.weight, shape).ravel()[self.network.family]
        # Each row's position among the settings, laid end to end.
        self.cell = self.network.family // shape[1] * settings.shape[1] + self._goal.member
        self.engine = Engine(
            self.network,
            timetable,
            np.zeros(len(self.network)),
            Receipts.none(),
            customers_wait=goal.customers_wait,
            lead_times=drawn_lead_times(self.network, 0),
        )
        self._policy: PlanPolicy | None = None
        self._sums = np.zeros((3, len(self.network)))
        self._lately = np.zeros_like(self._sums)  # demand; misses of new lines, and of others
        self._days = 0.0

    def look_ahead(self, demand: Demand) -> None:
        """Plan by this demand from now on. The first one also fills the shelves."""
        is_first = self._policy is None
        odds = self._goal.odds(demand, self.settings.take(self.cell))
        self._policy = PlanPolicy(demand, odds)
        if is_first:
            self._policy.stock_up(self.engine)

    def step(self, sales: Floats, counted: Mask | bool, is_new: Mask | bool = False) -> Day:
        assert self._policy is not None
        day = self.engine.step(self._policy, sales)
        if counted is not False:
            demand, missed, stock = self._sums
            demand += sales * counted
            of_new = day.missed * (counted & is_new)
            of_others = day.missed * counted - of_new
            missed += of_others
            self._lately += sales * counted, of_new, of_others
            stock += np.maximum(day.stock, 0)
            self._days += 1
        return day

    def fade(self, share: float, of_latest: float) -> None:
        """Let what is tallied so far count for this share."""
        self._lately *= of_latest
        self._sums *= share
        self._days *= share

    @property
    def by_row(self) -> Floats:
        """The units asked for, missed and held, of all the rows that each stands for."""
        return self._sums * self.weight

    def tally(self) -> Tally:
        goal, shape, cell = self._goal, self.settings.shape, self.cell
        demand, missed, stock = self.by_row

        def total(values: Floats) -> Floats:
            return totals_by(cell, values, self.settings.size).reshape(shape)

        # A parent's stock is charged to the class of a line that it serves.
        served = np.flatnonzero(self.network.child_count == 0)
        of_family = np.zeros(len(cell), dtype=np.int64)
        of_family[self.network.family[served]] = cell[served]
        is_passing = (self.network.child_count > 0) & (demand == 0)
        cell = np.where(is_passing, of_family[self.network.family], cell)
        value, cost = self.network.value, goal.holding * stock + goal.per_unit * missed
        demand, missed, stock = (total(each * value) for each in (demand, missed, stock))
        lately, *misses = (total(each * value) for each in self._lately * self.weight)
        at_launch, of_late = (demand * each / np.maximum(lately, ROUNDING) for each in misses)
        missed += _ALARM * (of_late - missed).clip(0)
        return Tally(
            self.settings, demand, missed + at_launch, at_launch, stock, total(cost), self._days
        )
