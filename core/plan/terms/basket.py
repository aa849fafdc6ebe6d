"""The orders of one level on one morning, while the terms work on them."""

from functools import cached_property, partial

import numpy as np

from depotwise.core.arrays import Floats, Ints, Mask, totals_by
from depotwise.core.laws.pearson import Pearson
from depotwise.core.plan.demand import Demand
from depotwise.core.plan.engine import Engine
from depotwise.core.plan.network import ROUNDING
from depotwise.core.plan.review import Review
from depotwise.core.plan.terms.contract import Contract
from depotwise.core.plan.terms.harm import Harm
from depotwise.core.plan.terms.kinds import Term
from depotwise.core.plan.terms.limits import Limit
from depotwise.core.plan.terms.offtake import own_sales
from depotwise.core.plan.terms.room import may_overflow, room_limits, spare_room

_LATER_DAYS = 56  # after the coming cycle: they tell how fast a surplus would sell
_FINE_GRAIN = 0.01  # units, for a line that has no pack and is ordered in fractions


class Basket:
    """Arrays are by order: one for each row that may order now, whether or not it wants to."""

    def __init__(
        self,
        contract: Contract,
        engine: Engine,
        demand: Demand,
        review: Review,
        rows: Ints,
        wanted: Floats,
        is_fixed: Mask,
        sellable: Floats,
    ) -> None:
        self.contract, self.review, self.rows, self.is_fixed = contract, review, rows, is_fixed
        self._engine, self._demand, self._wanted, self.sellable = engine, demand, wanted, sellable
        self.route = contract.route[rows]
        self.is_bought = bool(engine.network.parent[rows[0]] < 0)
        self.quantity = wanted.copy()
        self.term = np.zeros(len(rows), dtype=np.int64)

    def change(self, quantity: Floats, term: Term | Ints) -> None:
        self.term = np.where(np.abs(quantity - self.quantity) > ROUNDING, term, self.term)
        self.quantity = quantity

    def by_route(self, values: Floats | Mask) -> Floats:
        return totals_by(self.route, values, len(self.contract.routes))

    def price(self, quantity: Floats) -> Floats:
        return self.contract.price(self.rows, quantity)

    @property
    def is_due(self) -> bool:
        """Whether these orders are to be placed. Those of later days are only a guide."""
        return self._engine.day == self._demand.first_day

    @property
    def is_discounted(self) -> Mask:
        return (self.price(self.quantity) < self.contract.list_price[self.rows]) & self.is_bought

    @cached_property
    def approved(self) -> Floats:
        """The money, volume and weight, by route, that this morning has ordered already."""
        return self.contract.approved * (self._engine.day == 0)

    def limits(self, quantity: Floats) -> list[Limit]:
        """The room and the budget, as far as these quantities could pass them."""
        contract, engine = self.contract, self._engine
        limits = self._room if may_overflow(contract, engine, self.rows, quantity) else []
        if self.is_bought and engine.day == 0 and np.isfinite(contract.budget):
            left = np.array([contract.budget - self.approved[0].sum()])
            limits = [*limits, Limit(Term.BUDGET, np.zeros_like(self.rows), left, self.price)]
        return limits

    def limits_ahead(self, quantity: Floats) -> list[Limit]:
        """For buying more than is needed, which must also leave room for later orders."""
        contract, rows = self.contract, self.rows
        if np.isinf(contract.capacity[contract.warehouse[rows]]).all():
            return self.limits(quantity)
        return [*self.limits(quantity), self._spare_room]

    def misses_sure_demand(self, less: Floats) -> Mask:
        """By route: whether so little would fail a certain demand or a customer's order."""
        harm = self.harm
        is_short = np.minimum(harm.need, self.quantity) > less + ROUNDING
        return self.by_route(is_short & self.review.is_sure[self.rows]) > 0

    @cached_property
    def high(self) -> Floats:
        """The most that each may be raised to."""
        network, review, rows = self._engine.network, self.review, self.rows
        can_grow = ~self.is_fixed & ~network.is_stopped[rows] & (self._later_rate > ROUNDING)
        can_grow &= review.until[rows] > review.arrival[rows]
        if self.is_bought:
            return np.where(can_grow, np.inf, self._wanted)
        parent = network.parent[rows]
        # The parent's stock must last until a purchase that is not yet made can reach it.
        bought = np.where(review.order_day == review.day, review.until, review.arrival)
        refilled = network.passed_down(self._engine.timetable, bought)
        parents, which = np.unique(parent, return_inverse=True)
        kept = review.requirement(parents, refilled[parents]) + review.safety[parents].clip(0)
        asked = np.bincount(parent, self._wanted)[parent]
        spare = (self._engine.stock[parent] - kept[which] - asked).clip(0)
        spare /= network.child_count[parent]
        return np.asarray(self._wanted + spare * can_grow)

    @cached_property
    def harm(self) -> Harm:
        network, review, rows = self._engine.network, self.review, self.rows
        sd, odds, lot, wanted = review.sd[rows], review.odds[rows], review.lot[rows], self._wanted
        # What the review adds to the law's own level, such as a display minimum, counts as demand.
        own_level = Pearson(sd, review.skewness[rows]).reorder_level(odds, lot) * (sd > ROUNDING)
        short = review.demand + review.safety - review.position
        surplus = (-short - review.lot).clip(0)
        idle_below = (network.sum_below(surplus) - surplus)[rows]
        value, goal = network.value[rows], self.contract.goal
        holding = np.maximum(network.holding_cost, 1e-6 * network.value)
        # A fill rate counts stock and missed sales by their value, whatever each costs to hold.
        by_value = value * holding.sum() / network.value.sum()
        carrying = np.where(goal.is_by_cost[rows], holding[rows], by_value)
        carrying *= goal.burden(self._demand)[rows]
        grain = np.where(np.abs(wanted - wanted.round()) < ROUNDING, 1.0, _FINE_GRAIN)
        sold = np.nan_to_num(self.sellable, posinf=0) + review.position[rows].clip(0)
        return Harm(
            need=short[rows] - own_level,
            sd=sd,
            skewness=review.skewness[rows],
            enough=np.where(wanted > 0, wanted, short[rows] + lot - idle_below),
            shortage_price=carrying / odds,
            carrying=carrying,
            storing=holding[rows] * network.interval[rows],
            usual=np.maximum(self._later_rate, 1e-4) * network.interval[rows],
            rate=np.maximum(review.rate[rows], 1e-4),
            sellable=self.sellable,
            sellable_sd=np.sqrt(self._demand.dispersion[rows] * sold),
            value=value,
            grain=np.where(network.pack[rows] > 0, network.pack[rows], grain),
            least=network.min_order[rows],
        )

    @cached_property
    def _later_rate(self) -> Floats:
        network, until = self._engine.network, self.review.until
        sales = partial(own_sales, self._demand, np.arange(len(network)), self._engine.day)
        later = sales(until + _LATER_DAYS) - sales(until)
        return network.sum_below(later)[self.rows] / _LATER_DAYS

    @cached_property
    def _spare_room(self) -> Limit:
        return spare_room(self.contract, self._engine, self._demand, self.review, self.rows)

    @cached_property
    def _room(self) -> list[Limit]:
        return room_limits(self.contract, self._engine, self._demand, self.review, self.rows)
