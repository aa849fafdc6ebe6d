"""One morning's arithmetic: what each row should ask for on its next order day.

An order must last from its arrival until the next order can arrive. For that span a row needs

    demand + safety stock − stock − receipts − what will be lost before the order arrives.

Leaving out the lost sales makes it a projected inventory level policy (van Jaarsveld and Arts,
"Projected inventory level policies for lost sales inventory systems", 2024). A parent's demand is
what its children will ask for, so it is worked out from the bottom up. Their errors are pooled
until the parent ships and added up after that (Eppen and Schrage, "Centralized ordering policies
in a multi-warehouse system with lead times and random demand", 1981).
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy import special

from depotwise.core.arrays import Floats, Ints, Mask, totals_by
from depotwise.core.laws.pearson import Pearson
from depotwise.core.plan.demand import Demand
from depotwise.core.plan.engine import Engine
from depotwise.core.plan.lots import LOT_SIGHT, Lots
from depotwise.core.plan.network import ROUNDING, rounded_up
from depotwise.core.plan.shortfall import Supply

# Where sales are lost, a unit left over stays for more than a cycle if later orders are on their
# way before that is seen. Fitted to simulations of lead times of one to eight cycles.
_CARRY, _CARRY_POWER = 0.28, 0.6


class _Draw(NamedTuple):
    """What some rows must give out before a day each: to their customers and their children."""

    mean: Floats
    variance: Floats
    spread_below: Floats | float = 0.0  # the deviations that the children must bear, added up
    safety_below: Floats | float = 0.0  # what they hold against those


class Cycle(NamedTuple):
    """The days of each row's next order."""

    order_day: Ints
    arrival: Ints
    until: Ints  # when the order after it can arrive


def cycle_of(engine: Engine) -> Cycle:
    table, schedule = engine.timetable, engine.network.schedule
    second = np.minimum(table.next_order[engine.day] + 1, len(table) - 1)
    return Cycle(
        table.next_order[engine.day].take(schedule),
        table.next_arrival[engine.day].take(schedule),
        table.next_arrival[second, np.arange(len(second))].take(schedule),
    )


class Review:
    """Figures by row, for the families that were reviewed. Days are the engine's.

    `odds` are those with which each row may run out before a delivery. `expiring` units outlast
    a row's own cycle, but not its parent's.
    """

    def __init__(
        self,
        engine: Engine,
        demand: Demand,
        odds: Floats,
        reviewed: Mask,
        expiring: Floats | None = None,
    ) -> None:
        self._engine, self._demand, self.odds = engine, demand, odds.copy()
        self._expiring = expiring
        self._network = network = engine.network
        self.day = engine.day
        self.order_day, self.arrival, self.until = cycle_of(engine)
        self.stock = engine.stock.copy()
        blank = np.zeros((15, len(network)))
        self.demand, self.safety, self.receipts, self.lost, self.quantity = blank[:5]
        self.rate, self.sd, self.skewness, self.lot, self.position = blank[5:10]
        self._variance, self._margin, self._normal_safety, self._later, self._stocks = blank[10:]
        self.is_sure = np.zeros(len(network), dtype=np.bool_)  # some of its demand is certain
        for level in reversed(network.levels):
            is_leaf = network.child_count[level] == 0
            for chosen in (reviewed[level] & is_leaf, reviewed[level] & ~is_leaf):
                if chosen.any():
                    self._settle(np.flatnonzero(chosen) + level.start)

    def requirement(self, rows: Ints, until: Ints) -> Floats:
        """What some rows must give out before a day each, for no mean demand to be missed."""
        total = self._demand.mean(rows, self.day, until)
        owner, children, lasting = self._orders_below(rows, until)
        if len(children):
            asked = self.requirement(children, lasting) - self._position_by(children, lasting)
            total += np.bincount(owner, np.maximum(asked, 0), len(rows))
        return total

    def _settle(self, rows: Ints) -> None:
        """For rows of one level, of which all have children or none has."""
        network, demand, day = self._network, self._demand, self.day
        arrival, until = self.arrival[rows], self.until[rows]
        draw = self._draw(rows, until)
        forgotten = self._count_supply(rows, arrival, until)
        days = np.maximum(until - day, 1)
        own = demand.mean(rows, day, until)
        rate, has_takers = own / days, own > demand.mean(rows, day, arrival) + ROUNDING
        is_sure = demand.is_certain[rows] & (own > 0) | (demand.ordered(rows, day, until) > 0)
        owner, children = network.children_of(rows)
        if len(children):
            rate += np.bincount(owner, self.rate[children], len(rows))
            is_sure[owner[self.is_sure[children]]] = True
            orders = self._engine.timetable.next_order[arrival[owner], network.schedule[children]]
            has_takers[owner[orders < until[owner]]] = True
        share = (until - self.order_day[rows]) / days  # the rest is known by its order day
        variance = np.maximum(draw.variance - forgotten, 0) * share
        sd = np.sqrt(variance + draw.spread_below**2 + rate**2 * network.lead_variance[rows])
        whole = np.sqrt(draw.variance * share + draw.spread_below**2)
        skewness = demand.skew[rows] * whole / (rate * days * share + ROUNDING)
        self.demand[rows], self.rate[rows], self.is_sure[rows] = draw.mean, rate, is_sure
        self.sd[rows], self.skewness[rows] = sd, skewness * whole / (sd + ROUNDING)
        self._variance[rows] = draw.variance * share
        self._set_level(rows, draw, own, has_takers)

    def _count_supply(self, rows: Ints, arrival: Ints, until: Ints) -> Floats | float:
        """Set the rows' inventory positions. Gives the variance that lost sales take away."""
        supply = Supply.of(self._engine, rows)
        lost, forgotten = np.zeros((2, len(rows)))
        if self._engine.customers_wait:
            pass
        elif self._network.child_count[rows[0]]:
            lost = supply.deepest_gap(self.requirement, np.zeros_like(rows), arrival).clip(0)
        else:
            lost, forgotten = supply.lost_sales(self._demand, self.day, arrival)
        receipts = supply.received(until) - supply.too_late(self.requirement, arrival, until)
        self.receipts[rows], self.lost[rows] = receipts, lost
        self.position[rows] = supply.stock + receipts + lost
        self._later[rows] = np.bincount(supply.owner, supply.quantity, len(rows)) - receipts
        return forgotten

    def _set_level(self, rows: Ints, draw: _Draw, own: Floats, has_takers: Mask) -> None:
        network, sd, odds = self._network, self.sd[rows], self.odds[rows]
        lots = self._lots(rows)
        law, normal = Pearson(sd, self.skewness[rows]), -special.ndtri(odds / (1 + odds))
        if not self._engine.customers_wait and not network.child_count[rows[0]]:
            ratio = network.lead[rows] / network.interval[rows]
            self.odds[rows] = odds = odds * (1 + _CARRY * ratio**_CARRY_POWER)
        safety = law.reorder_level(odds, lots.step)
        if network.child_count[rows[0]]:
            # The children's own levels allow for the skewness of what they bear.
            skewed = law.level(odds) / law.sd - normal
            safety -= skewed * draw.spread_below + draw.safety_below
        is_random = sd > ROUNDING
        safety = np.maximum(safety, lots.least_safety(draw.mean - self.lost[rows])) * is_random
        minimum = network.min_stock[rows]
        safety = np.where(self.is_sure[rows] | (minimum > 0), np.maximum(safety, minimum), safety)
        # With no taker between the two deliveries, only a backlog or the minimum is worth an order.
        level = np.where(has_takers, draw.mean + safety, own + minimum)
        can_order = ~network.is_stopped[rows] & (self.until[rows] > self.arrival[rows])
        self.safety[rows] = safety
        self.quantity[rows] = lots.covering(level - self.position[rows], is_random) * can_order
        self.lot[rows] = lots.step
        shelf = draw.mean + safety - self.lost[rows]
        self._stocks[rows] = (
            self._engine.customers_wait | (draw.mean + safety > ROUNDING) | ~is_random
        )
        in_units = is_random & (self._demand.unit[rows] > 0)
        # Whole units fall below a level of 2.1 and of 3 alike.
        rounding = (np.ceil(shelf) - 0.5 - shelf) * in_units
        self._margin[rows] = safety + rounding
        # The parent keeps that much less, or like children would all round the total the same way.
        self._normal_safety[rows] = normal * sd + rounding * np.minimum(sd, 1)

    def _lots(self, rows: Ints) -> Lots:
        """For certain demand, a purchase holds no more than its further cycles will sell.

        A transfer keeps to one size, since its parent has bought for that before it is asked.
        """
        network, demand, until = self._network, self._demand, self.until[rows]
        rate, is_certain = self.rate[rows], ~demand.is_random_below[rows]
        if network.parent[rows[0]] >= 0:
            rate = np.where(is_certain, network.typed_rate_below[rows], rate)
            return Lots.of(network, rows, rate, demand.unit[rows])
        lots = Lots.of(network, rows, rate, demand.unit[rows])
        if not (is_certain & (lots.ahead > 0)).any():
            return lots
        days = lots.ahead / np.maximum(rate, ROUNDING)
        seen = days.round().clip(1, LOT_SIGHT).astype(np.int64)
        later = demand.branch_rate(rows, until, until + seen) * days
        return replace(lots, ahead=np.where(is_certain, np.fmin(lots.ahead, later), lots.ahead))

    def _draw(self, rows: Ints, until: Ints) -> _Draw:
        mean, variance = self._demand.moments(rows, self.day, until)
        owner, children, lasting = self._orders_below(rows, until)
        if not len(children):
            return _Draw(mean, variance)

        def total(values: Floats) -> Floats:
            return totals_by(owner, values * self._stocks[children], len(rows))

        below = self._draw(children, lasting)
        unknown = np.maximum(below.variance - self._variance[children], 0)  # by its last order
        short = below.mean + self._margin[children] - self._position_by(children, lasting)
        chance, asked, scatter = self._orders_of(children, lasting, short, np.sqrt(unknown))
        together = total(np.sqrt(unknown * chance)) ** 2 - total(unknown * chance)
        variance += total(scatter) + self._demand.correlation[rows] * together
        borne = total(self.sd[children] * chance), total(self._normal_safety[children] * chance)
        return _Draw(mean + total(asked), np.maximum(variance, 0), *borne)

    def _orders_of(
        self, rows: Ints, lasting: Ints, short: Floats, sd: Floats
    ) -> tuple[Floats, Floats, Floats]:
        """The chance that rows order at all, and the mean and variance of what they order.

        They will be `short` of their level, give or take `sd`. They then order one lot, and on
        average half a lot less than they are short beyond it.
        """
        lot, is_random = self.lot[rows], self.sd[rows] > ROUNDING
        days = lasting - self.until[rows] + self.order_day[rows] - self.day
        law = Pearson(sd, self._demand.skew[rows] * sd / (self.rate[rows] * days + ROUNDING))
        chance, more = law.excess(ROUNDING - short).chance, law.excess(lot / 2 - short)
        variance = more.variance + (lot * chance + 2 * more.mean) * lot * (1 - chance)
        variance += more.chance * (lot**2 - self._demand.unit[rows]).clip(0) / 12 * is_random
        known = rounded_up(np.maximum(short, 0), lot)
        is_known = sd <= ROUNDING
        return chance, np.where(is_known, known, lot * chance + more.mean), variance * ~is_known

    def _orders_below(self, rows: Ints, until: Ints) -> tuple[Ints, Ints, Ints]:
        """The children that order before their parent's day, and until when that must last."""
        owner, children = self._network.children_of(rows)
        ordering = self.order_day[children] < until[owner]
        owner, children = owner[ordering], children[ordering]
        arrivals = self._engine.timetable.next_arrival
        cells = until[owner] * arrivals.shape[1] + self._network.schedule[children]
        return owner, children, arrivals.take(cells)

    def _position_by(self, rows: Ints, until: Ints) -> Floats:
        """With the distant receipts that come in time for an order that lasts until a day."""
        position = self.position[rows]
        if self._expiring is not None:
            position -= self._expiring[rows] * (until > self.until[rows])
        distant = np.flatnonzero((self._later[rows] > ROUNDING) & (until > self.until[rows]))
        if len(distant):
            rows, until = rows[distant], until[distant]
            supply = Supply.of(self._engine, rows)
            late = supply.too_late(self.requirement, self.arrival[rows], until)
            position[distant] += (supply.received(until) - late - self.receipts[rows]).clip(0)
        return np.asarray(position)
