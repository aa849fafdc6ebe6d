"""How much room each warehouse will have on the mornings when goods come in."""

import numpy as np

from depotwise.core.arrays import Floats, Ints, Mask, runs, totals_by
from depotwise.core.laws.pearson import Pearson
from depotwise.core.plan.demand import Demand
from depotwise.core.plan.engine import Engine
from depotwise.core.plan.network import ROUNDING
from depotwise.core.plan.review import Review
from depotwise.core.plan.terms.contract import Contract
from depotwise.core.plan.terms.kinds import Term
from depotwise.core.plan.terms.limits import SLACK, Limit, per_unit
from depotwise.core.plan.terms.offtake import Offtake, own_sales

_DEVIATIONS = 3.0  # by which sales may fall short, and the goods still fit
_HEADROOM = 1.5  # times its mean volume, that a later order is left room for
_TOGETHER = 0.15  # the square root of the correlation between the sales of different products


def sure_room(contract: Contract, engine: Engine) -> Floats:
    """By warehouse: what is left if all that is on its way comes, and nothing is sold."""
    held = contract.volume * engine.position.clip(engine.stock).clip(0)
    return contract.capacity - np.bincount(contract.warehouse, held, len(contract.capacity))


def may_overflow(contract: Contract, engine: Engine, rows: Ints, quantity: Floats) -> bool:
    place = contract.warehouse[rows]
    if np.isinf(contract.capacity[place]).all():
        return False
    added = np.bincount(place, contract.volume[rows] * quantity, len(contract.capacity))
    return bool((added > np.maximum(sure_room(contract, engine), 0) + SLACK).any())


def room_limits(
    contract: Contract, engine: Engine, demand: Demand, review: Review, rows: Ints
) -> list[Limit]:
    """For orders of one level. The nth limit is of each warehouse's nth morning with a receipt."""
    count, group, arrival = len(contract.capacity), contract.warehouse[rows], review.arrival[rows]
    offtake, of_lots = _offtake(contract, engine, demand, review)
    is_watched = np.isin(np.arange(count), group) & np.isfinite(contract.capacity)
    stocked = np.flatnonzero(is_watched[contract.warehouse])
    place, volume = contract.warehouse[stocked], contract.volume[stocked]
    coming = engine.pipeline.take(is_watched[contract.warehouse[engine.pipeline.row]])
    receiver, due = np.searchsorted(stocked, coming.row), np.maximum(coming.due, engine.day + 1)
    mine = np.flatnonzero(is_watched[group])
    own = np.searchsorted(stocked, rows[mine])
    receipts = np.append(place[receiver], group[mine]), np.append(due, arrival[mine])
    stock, (gone, variance) = engine.stock[stocked], np.zeros((2, len(stocked)))
    missed, limits = np.zeros(len(rows)), []
    backlog = _BacklogBelow(engine, demand, stocked)
    for day in _mornings(*receipts, count):
        offtaken = np.where(day[place] >= 0, offtake.shipped(stocked, day[place]), gone)
        variance = variance + demand.dispersion[stocked] * (offtaken - gone).clip(0)
        stock, gone = stock - (offtaken - gone), offtaken
        if not engine.customers_wait:
            # What would have been missed is sold out of the new order, once that is there.
            is_refilled = arrival[mine] < day[group[mine]]
            missed[mine] += (-stock[own]).clip(0) * is_refilled
            left = Pearson(np.sqrt(variance), np.zeros(len(stock))).excess(-stock)
            left.variance[own[is_refilled]] = variance[own[is_refilled]]
            stock, variance = left.mean, left.variance
        received = totals_by(receiver, coming.quantity * (due == day[place[receiver]]), len(stock))
        is_supplied = received > 0
        is_supplied[own] |= arrival[mine] == day[group[mine]]
        waiting = backlog.waiting(day[place], stock, received, is_supplied)
        unsure = backlog.variance(day[place], stock, variance + of_lots[stocked] * (gone > 0))
        stock += received
        has_come = is_watched[group] & (arrival <= day[group])
        if has_come.any():
            held = np.bincount(place, volume * (stock + waiting).clip(0), count)
            margin = _margin(place, volume * gone, volume * np.sqrt(unsure), count)
            free = missed.copy()
            free[mine] += (-stock - waiting)[own].clip(0)
            use = per_unit(contract.volume[rows] * has_come)
            limits.append(Limit(Term.CAPACITY, group, contract.capacity - held - margin, use, free))
    return limits


class _BacklogBelow:
    """Goods that are owed to a row's children stay with it until their next order days."""

    def __init__(self, engine: Engine, demand: Demand, rows: Ints) -> None:
        self._engine, self._demand, self._rows = engine, demand, rows
        self._supply = engine.stock[rows]
        self._owed: Floats = np.zeros(len(rows))
        self._shipped_on = np.zeros(len(rows), dtype=np.int64)

    def waiting(self, day: Ints, stock: Floats, received: Floats, is_supplied: Mask) -> Floats:
        """By row, on one morning after another. `stock` is from before that morning's receipts."""
        engine, table = self._engine, self._engine.timetable
        if not engine.customers_wait:
            return self._owed
        unserved = self._supply - own_sales(self._demand, self._rows, engine.day, day)
        owed = (np.minimum(unserved, 0) - stock).clip(0) * is_supplied
        self._owed = np.asarray(np.maximum(self._owed * (day <= self._shipped_on), owed))
        self._supply += received
        owner, children = engine.network.children_of(self._rows)
        orders = table.next_order[day[owner], engine.network.schedule[children]]
        np.maximum.at(self._shipped_on, owner, orders * (owed > ROUNDING)[owner])
        return self._owed

    def variance(self, day: Ints, stock: Floats, variance: Floats) -> Floats:
        """Of what is on the shelf. Children that are owed enough take it all, however they sell."""
        if not self._owed.any():
            return variance
        left = Pearson(np.sqrt(variance), np.zeros(len(stock))).excess(-stock).variance
        own = own_sales(self._demand, self._rows, self._engine.day, day)
        left += own * self._demand.dispersion[self._rows]
        return np.where(self._owed > 0, np.minimum(left, variance), variance)


def spare_room(
    contract: Contract, engine: Engine, demand: Demand, review: Review, rows: Ints
) -> Limit:
    """For buying ahead: the room that later orders will not need, whoever's they are."""
    network, routes, rate = engine.network, contract.routes, _rate(engine, demand)
    cycle = np.bincount(contract.route, contract.list_price * rate * network.interval, len(routes))
    least = (routes.min_value / np.maximum(cycle, SLACK))[contract.route] * rate * network.interval
    usual = _HEADROOM * rate * network.interval + (review.safety + review.lot).clip(0)
    on_arrival = engine.position - rate * network.lead
    held = contract.volume * (np.maximum(usual, on_arrival) + least)
    room = contract.capacity - np.bincount(contract.warehouse, held, len(contract.capacity))
    free = np.maximum((usual - on_arrival)[rows], review.quantity[rows])
    use = per_unit(contract.volume[rows])
    return Limit(Term.CAPACITY, contract.warehouse[rows], room.clip(0), use, free)


def _rate(engine: Engine, demand: Demand) -> Floats:
    """Of each row's branch, in the coming lead time and cycle."""
    network, rows = engine.network, np.arange(len(engine.network))
    days = np.ceil(network.lead + network.interval).astype(np.int64)
    return network.sum_below(demand.mean(rows, engine.day, engine.day + days) / days)


def _offtake(
    contract: Contract, engine: Engine, demand: Demand, review: Review
) -> tuple[Offtake, Floats]:
    """With children that keep what they have room for; and the variance that their lots add."""
    network, rate = engine.network, _rate(engine, demand)
    kept = review.safety + review.lot / 2

    def share(room: Floats, units: Floats) -> tuple[Floats, Floats]:
        needed = np.bincount(contract.warehouse, contract.volume * units, len(room))
        return (room / np.maximum(needed, SLACK)).clip(0, 1)[contract.warehouse], room - needed

    passing, spare = share(contract.capacity, rate * network.interval)
    kept = np.minimum(kept, kept * share(spare, 2 * kept.clip(0))[0])
    # A full child takes its share a delivery at a time, and may be half a delivery behind.
    kept -= rate * network.interval / 2 * (passing < 1)
    of_lots = (network.sum_below(review.lot**2) - review.lot**2) / 12
    return Offtake(engine, demand, engine.position, passing, kept), of_lots


def _mornings(warehouse: Ints, day: Ints, count: int) -> Ints:
    """By turn and warehouse, its distinct days in order; -1 after its last."""
    warehouse, day = np.divmod(np.unique((warehouse << 20) + day), 1 << 20)
    _, turn = runs(np.bincount(warehouse))
    table = np.full((turn.max(initial=-1) + 1, count), -1)
    table[turn, warehouse] = day
    return table


def _margin(place: Ints, leaving: Floats, sd: Floats, count: int) -> Floats:
    """The volume that may stay behind because sales are slow."""
    alone, together = np.sqrt(np.bincount(place, sd**2, count)), np.bincount(place, sd, count)
    unsure = np.bincount(place, leaving * (sd > ROUNDING), count)
    return np.asarray(np.minimum(_DEVIATIONS * np.hypot(alone, _TOGETHER * together), unsure))
