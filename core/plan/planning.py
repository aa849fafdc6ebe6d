"""From a project to its one dated plan."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from depotwise.core.arrays import Floats, Ints
from depotwise.core.messages import Message
from depotwise.core.models.missing_figures import blank_stock
from depotwise.core.plan.advice import SIGHT, Advice, advise
from depotwise.core.plan.basis import Basis
from depotwise.core.plan.calibration import Calibration, Calibrator
from depotwise.core.plan.conflicts import conflicts
from depotwise.core.plan.demand import Demand
from depotwise.core.plan.drawn import is_uncertain
from depotwise.core.plan.goal import doubts
from depotwise.core.plan.loads import Loads
from depotwise.core.plan.opening import (
    OpenOrders,
    approved_transfers,
    engine_for,
    fixed_orders,
    opening_stock,
    overpromised,
)
from depotwise.core.plan.policy import PlanPolicy
from depotwise.core.plan.projection import Orders, Projection, project_days
from depotwise.core.plan.terms.morning import Morning
from depotwise.core.progress import SILENT, Progress
from depotwise.core.project.calendar import today_of
from depotwise.core.project.lines import Lines, numbers
from depotwise.core.project.schema import Project

_TRIAL_WORK = 1_000_000  # line-days of a plan that take as long as its calibration


@dataclass(frozen=True, eq=False)
class Plan:
    """Arrays are by line, as in `lines`. `today` counts from 1970, as the orders' days do."""

    basis: Basis
    calibration: Calibration
    demand: Demand
    today: int
    opening: Floats
    open_orders: OpenOrders
    advice: Advice
    projection: Projection
    reached: Ints  # by row: the first day, from today, on which a new purchase can be there
    is_provisional: bool = False  # partly borrowed from an earlier plan

    @property
    def lines(self) -> Lines:
        return self.basis.lines

    @property
    def orders(self) -> Orders:
        return self.projection.orders

    @property
    def safety_stock(self) -> Floats:
        """Today's. It is below zero where lots, or the shops' own stock, give service enough."""
        return np.asarray(self.projection.safety[0].astype(np.float64))

    @cached_property
    def loads(self) -> Loads:
        return Loads.of(self.basis.contract, self.orders, self.today)

    @cached_property
    def fill_rate(self) -> float:
        """The share of demand that is expected to be served from the shelf, by value.

        It is what the calibration gave, less what mean demand shows to be missed besides. Days
        before a first order can reach a line are left out, and so are discontinued products.
        NaN if nothing is to be sold.
        """
        network, projection = self.basis.network, self.projection
        row = network.row_of_line[:-1]
        rates = self.calibration.by_row(self.basis, self.calibration.fill_rates)
        usual = np.where(is_uncertain(self.demand), 1 - np.nan_to_num(rates, nan=1), 0)[row]
        demand = projection.demand.sum(axis=0, dtype=np.float64)
        is_reached = np.arange(len(projection.missed))[:, None] >= self.reached[row]
        shown = projection.missed.sum(axis=0, dtype=np.float64, where=is_reached)
        value = (network.value * ~network.is_stopped[network.family])[row]
        if not demand @ value > 0:
            return np.nan
        is_cut = np.isin(network.family[row], network.family[row[projection.is_cut]])
        # Mean demand shows some of the usual misses where the safety stock is below zero, and where
        # orders leave out the sales that chance will lose.
        is_meant = (network.sum_above(self.safety_stock[network.line]) < 0)[row]
        is_meant |= (usual > 0) & ~is_cut & (not self.basis.goal.customers_wait)
        missed = np.where(is_meant, np.maximum(usual * demand, shown), usual * demand + shown)
        # The target is for lines together: a planned gap on one is made up for by the others.
        pooled = value * (is_meant & ~is_cut)
        total = (missed + projection.risk_taken) @ (value - pooled)
        total += max(usual * demand @ pooled, shown @ pooled)
        return float(np.clip(1 - total / (demand @ value), 0, 1))

    @cached_property
    def warnings(self) -> tuple[Message, ...]:
        found = [*self.basis.warnings, *blank_stock(self.lines), *overpromised(self.lines)]
        found += doubts(self.lines, self.basis.goal, self.demand)
        if self.basis.terms:
            found += conflicts(self.basis.contract, self.projection, self.today)
        return (*found, *self.calibration.doubts(self.basis, self.demand))


def make_plan(project: Project, progress: Progress = SILENT, earlier: Plan | None = None) -> Plan:
    """Forecast, calibrate, and play the days to the horizon. Raises `InputError` with no lines.

    After an edit, `progress` first gets a provisional plan as a partial result. Its first day is
    new, and its calibration and its later days are those of the `earlier` plan.
    """
    work = len(project.items) * project.plan.horizon
    ready = max(_TRIAL_WORK / (_TRIAL_WORK + work), 0.1)  # the share done when the days begin
    basis, today = Basis.of(project, progress.part(0, ready / 2)), today_of(project)
    calibrator = Calibrator(basis)
    look = _Look(basis, today)
    if earlier is not None and look.can_borrow_from(earlier):
        progress(ready / 2, look.provisional(earlier, progress.part(ready / 2, ready / 2)))
    calibration = calibrator.on(today, look.demand, progress.part(ready / 2, ready))
    return look.plan(calibration, progress.part(ready, 1))


class _Look:
    """The days ahead, before it is settled how much risk to take in them."""

    def __init__(self, basis: Basis, today: int) -> None:
        lines, network = basis.lines, basis.network
        self._basis, self._today, self._days = basis, today, lines.project.plan.horizon
        self._timetable = network.timetable(today, max(self._days, SIGHT))
        self._open = OpenOrders.of(lines, network, self._timetable)
        last = max(self._days - 1, SIGHT if len(lines.project.orders) else 0)
        outlook = basis.forecaster.at(today, basis.days_ahead(self._timetable, 0, last))
        self.demand = Demand.of(network, outlook, network.line).with_customer_orders(lines)

    def can_borrow_from(self, earlier: Plan) -> bool:
        lines, goal = self._basis.lines, self._basis.goal
        return (
            (earlier.today, len(earlier.projection.demand)) == (self._today, self._days)
            and np.array_equal(earlier.basis.goal.targets, goal.targets, equal_nan=True)
            and np.array_equal(earlier.lines.warehouse, lines.warehouse)
            and np.array_equal(earlier.lines.product, lines.product)
        )

    def provisional(self, earlier: Plan, progress: Progress) -> Plan:
        """Only today is new: each further day would delay it by a morning's work."""
        plan = self.plan(earlier.calibration, progress, days=1)
        projection = plan.projection.continued_by(earlier.projection, self._today)
        return replace(plan, projection=projection, is_provisional=True)

    def plan(self, calibration: Calibration, progress: Progress, days: int | None = None) -> Plan:
        basis, lines, network = self._basis, self._basis.lines, self._basis.network
        odds = calibration.odds(basis, self.demand)
        approved = approved_transfers(lines, network, self._open)
        policy = PlanPolicy(self.demand, odds, fixed_orders(lines, network), basis.terms, approved)
        engine = engine_for(basis.contract, self._timetable, self._open)
        review = Morning(engine, self.demand, odds, np.ones(len(network), dtype=np.bool_)).review
        listed = self._open.first(len(lines.project.orders))
        return Plan(
            basis=basis,
            calibration=calibration,
            demand=self.demand,
            today=self._today,
            opening=opening_stock(lines),
            open_orders=self._open,
            advice=advise(engine, review, listed, numbers(lines.project.orders, "quantity")),
            reached=network.passed_down(self._timetable, review.arrival),
            projection=project_days(
                basis.contract, engine, policy, review, days or self._days, progress
            ),
        )
