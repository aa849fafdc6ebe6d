"""Moving a surplus along a lane, where that spares a shortage or a purchase."""

from dataclasses import dataclass, fields
from typing import NamedTuple

import numpy as np

from depotwise.core.arrays import (
    Floats,
    Ints,
    Mask,
    first_known,
    runs,
    totals_ahead,
    totals_by,
)
from depotwise.core.plan.batches import NEVER, Batches
from depotwise.core.plan.demand import Demand
from depotwise.core.plan.engine import Engine
from depotwise.core.plan.network import ROUNDING, rounded_down, rounded_up
from depotwise.core.plan.review import Review
from depotwise.core.plan.shortfall import Supply
from depotwise.core.plan.terms.contract import SIGHT, Contract
from depotwise.core.plan.terms.offtake import Offtake
from depotwise.core.plan.terms.room import sure_room
from depotwise.core.plan.terms.routing import best_flows
from depotwise.core.project.calendar import closed_warehouses
from depotwise.core.project.lines import indices, numbers

_KEPT_DAYS = 28  # beyond the next purchase: stock that sells within them is no surplus
_SOURCES = 4  # that one line may draw on in a day


class Moves(NamedTuple):
    source: Ints
    row: Ints
    quantity: Floats
    due: Ints


@dataclass(frozen=True, eq=False)
class Arcs:
    """One product along one lane in one direction. By target, the quickest and cheapest first."""

    source: Ints
    target: Ints
    trip: Ints  # the lane and its direction
    trip_cost: Floats
    days: Ints
    unit_cost: Floats
    pack: Floats

    @classmethod
    def of(cls, contract: Contract) -> "Arcs":
        lines, network = contract.lines, contract.network
        lanes, warehouses = lines.project.lanes, lines.project.warehouses
        ends = np.array([indices(lanes, end, warehouses) for end in ("source", "target")])
        both = np.flatnonzero(numbers(lanes, "one_way") == 0)
        lane, (start, end) = (
            np.append(np.arange(len(lanes)), both),
            np.hstack([ends, ends[::-1, both]]),
        )
        counts = np.bincount(contract.warehouse, minlength=len(warehouses))
        trip, rank = runs(counts[start])
        by_warehouse = np.argsort(contract.warehouse, kind="stable")
        source = by_warehouse[(np.cumsum(counts) - counts)[start[trip]] + rank]
        target = network.row_of_line[lines.line_at(end[trip], contract.product[source])]
        packs = first_known(lines.of_product("ship_pack"), lines.of_product("pack"), 0.0)
        arcs = cls(
            source,
            target,
            trip,
            numbers(lanes, "trip_cost", 0.0)[lane[trip]],
            np.ceil(numbers(lanes, "days", 0.0).clip(max=SIGHT)).astype(np.int64)[lane[trip]],
            numbers(lanes, "cost", 0.0)[lane[trip]] * contract.volume[source],
            first_known(lines.typed("pack"), packs)[network.line[target]],
        )
        arcs = arcs.take((target >= 0) & (network.parent[target] != source))
        return arcs.take(np.lexsort((arcs.unit_cost, arcs.days, arcs.target)))

    def take(self, chosen: Ints | Mask) -> "Arcs":
        return Arcs(*(getattr(self, column.name)[chosen] for column in fields(self)))

    def watched(self, family: Ints, is_asking: Mask) -> Mask:
        """By root: the families at both ends of a lane that leads to one that is asking."""
        arcs = is_asking[family[self.target]]
        watched = np.zeros(len(family), dtype=np.bool_)
        watched[family[self.source[arcs]]] = watched[family[self.target[arcs]]] = True
        return watched


class Mover:
    """One morning's moves. `review` must cover the families at both ends of the arcs."""

    def __init__(self, contract: Contract, engine: Engine, demand: Demand, review: Review) -> None:
        self._contract, self._engine, self._demand, self._review = contract, engine, demand, review
        network = engine.network
        self._given, self._taken, self._expiring = np.zeros((3, len(network)))
        self._keeps_until = np.full(len(network), NEVER)  # of what each row has `_expiring`
        self._room = sure_room(contract, engine)
        # Moved goods first serve what the purchase would come too late for.
        is_buying = engine.is_ordering & (network.parent < 0) & (review.quantity > 0)
        self._to_buy = is_buying * (review.quantity + network.sum_below(review.lost))
        # Today's purchase provides for each row until this day.
        self._lasting = network.passed_down(engine.timetable, review.until)

    def moves(self, arcs: Arcs) -> Moves:
        engine, contract = self._engine, self._contract
        closed = closed_warehouses(contract.lines.project, engine.timetable.start + engine.day, 1)
        arcs = arcs.take(
            ~closed[0, contract.warehouse[arcs.source]] & (engine.stock[arcs.source] > 0)
        )
        if engine.batches:
            self._keeps_until = self._dated_until(engine.batches, arcs)
            self._expiring = engine.batches.spare(engine.day, self._keeps_until)
        found = self._matched(arcs, for_shortage=True)
        # Rounding up to a pack may have taken what was meant for another line.
        if (arcs.pack[self._given[arcs.source] > 0] > 1).any():
            found += self._matched(arcs, for_shortage=True)
        found += self._matched(arcs, for_shortage=False)
        arc, quantity, benefit = (np.concatenate(each) for each in zip(*found, strict=True))
        trip = arcs.trip[arc]
        pays = np.bincount(trip, benefit)[trip] > arcs.trip_cost[arc]
        used, which = np.unique(arc[pays], return_inverse=True)
        arcs = arcs.take(used)
        total = totals_by(which, quantity[pays])
        if engine.batches:
            engine.batches.release(arcs.source, self._keeps_until)
        return Moves(arcs.source, arcs.target, total, self._arrival(arcs))

    def _matched(self, arcs: Arcs, *, for_shortage: bool) -> list[tuple[Ints, Floats, Floats]]:
        """In rounds, in each of which a line asks its best source that it has not asked yet."""
        found = [(np.zeros(0, dtype=np.int64), np.zeros(0), np.zeros(0))]
        untried = np.arange(len(arcs.source))
        if not for_shortage:
            untried = untried[self._to_buy[self._engine.network.family[arcs.target]] > 0]
        sources = np.flatnonzero(np.bincount(arcs.source[untried]))
        surplus = self._surplus(sources, for_shortage=for_shortage)
        surplus += self._expiring
        untried = untried[self._can_give(arcs.take(untried), surplus)]
        quota = np.full(len(arcs.source), np.inf)
        if for_shortage and len(untried):
            quota[untried] = self._quotas(arcs.take(untried), surplus - self._given)
            untried = untried[quota[untried] > ROUNDING]
        for _ in range(_SOURCES):
            untried = untried[self._can_give(arcs.take(untried), surplus)]
            if not len(untried):
                break
            is_best = _is_first(arcs.target[untried])
            asked, untried = untried[is_best], untried[~is_best]
            part = arcs.take(asked)
            need, worth = self._shortage(part) if for_shortage else self._purchase(part, surplus)
            handling = self._engine.network.order_cost[part.target] * for_shortage
            pays = need * (worth - part.unit_cost) > handling
            quantity = self._granted(part, np.minimum(need, quota[asked]) * pays, surplus)
            moved = quantity > 0
            found.append(
                (asked[moved], quantity[moved], (quantity * (worth - part.unit_cost))[moved])
            )
        return found

    def _dated_until(self, batches: Batches, arcs: Arcs) -> Ints:
        """By source: when the last of its unsaleable goods is gone, if that can travel in time."""
        gone, soonest = batches.spare_until(self._engine.day), np.full(len(self._given), NEVER)
        np.minimum.at(soonest, arcs.source, self._arrival(arcs))
        return np.where(gone > soonest, gone, NEVER)

    def _in_time(self, arcs: Arcs, need: Floats) -> Floats:
        """The first to expire is the first to go, so a move takes no more than sells in time."""
        expiring, rows, arrival = self._expiring[arcs.source], arcs.target, self._arrival(arcs)
        if not expiring.any():
            return need
        until = np.where(expiring > 0, np.maximum(self._keeps_until[arcs.source], arrival), arrival)
        offtake = Offtake(self._engine, self._demand, self._engine.position)
        first, last = offtake.around(rows, arrival, until - 1)
        backlog = np.minimum(self._engine.stock[rows], 0)
        sells = (last - np.maximum(first, backlog) - self._taken[rows]).clip(0)
        return np.where(expiring > sells, np.minimum(need, sells), need)

    def _can_give(self, arcs: Arcs, surplus: Floats) -> Mask:
        left = surplus[arcs.source] - self._given[arcs.source]
        return np.asarray(left >= np.maximum(arcs.pack, 1) - ROUNDING)

    def _quotas(self, arcs: Arcs, surplus: Floats) -> Floats:
        """The most that each arc should carry, for all shortages to be met at the least cost."""
        need, gain = np.zeros((2, len(arcs.source)))
        for days in np.unique(arcs.days).tolist():
            alike = np.flatnonzero(arcs.days == days)
            is_first = _is_first(arcs.target[alike])
            short, worth = self._shortage(arcs.take(alike[is_first]))
            which = np.cumsum(is_first) - 1
            need[alike], gain[alike] = short[which], worth[which] - arcs.unit_cost[alike]
        quota = np.where((need > 0) & (gain > 0), np.inf, 0.0)
        useful = np.flatnonzero(quota)
        source, target = arcs.source[useful], arcs.target[useful]
        need, gain, is_first = need[useful], gain[useful], _is_first(target)
        is_overdrawn = totals_by(source, need * is_first, len(surplus)) > surplus.clip(0) + ROUNDING
        if is_overdrawn.any() or (gain > gain[is_first][np.cumsum(is_first) - 1]).any():
            quota[useful] = best_flows(source, target, gain, need, surplus)
        return quota

    def _surplus(self, rows: Ints, *, for_shortage: bool) -> Floats:
        """By row. To spare a shortage, a source keeps only what it needs until its next refill."""
        review, surplus = self._review, np.zeros(len(self._given))
        until = review.until[rows] if for_shortage else self._lasting[rows] + _KEPT_DAYS
        until = np.minimum(until, np.maximum(review.until[rows], review.day + SIGHT))
        safety = self._engine.network.sum_below(review.safety)[rows].clip(review.safety[rows])
        surplus[rows] = review.stock[rows] - review.requirement(rows, until) - safety.clip(0)
        return surplus

    def _shortage(self, arcs: Arcs) -> tuple[Floats, Floats]:
        """The mean demand that only this lane can serve, and what a unit of it is worth."""
        engine, review, rows = self._engine, self._review, arcs.target
        network, supply, arrival = engine.network, Supply.of(engine, rows), self._arrival(arcs)
        refilled = np.where(network.is_stopped[rows], review.until[rows], review.arrival[rows])
        gap = supply.deepest_gap(review.requirement, rows * 0, refilled).clip(0)
        gap = (gap - self._lost_before(arcs)).clip(0) * (arrival < refilled)
        unmet = (review.demand - review.position).clip(0, review.quantity)
        # A parent also asks for its children's lots and safety stocks, which are no shortage.
        padding = review.demand[rows] - review.requirement(rows, review.until[rows])
        denied = unmet[rows] * self._lacking(rows, unmet) - padding.clip(0)
        gap += denied.clip(0) * (arrival < review.until[rows])
        # A safety stock below zero is a shortage that the goal allows.
        need = gap - self._taken[rows] + np.minimum(review.safety[rows], 0)
        need *= need >= np.where(review.is_sure[rows], ROUNDING, np.maximum(review.rate[rows], 1))
        goal = self._contract.goal
        price = (network.holding_cost * goal.burden(self._demand) / review.odds)[rows]
        worth = np.where(goal.is_by_cost[rows], price, np.maximum(price, network.value[rows]))
        return self._in_time(arcs, need), worth

    def _lost_before(self, arcs: Arcs) -> Floats:
        """The mean demand that is lost before a move can arrive."""
        rows = arcs.target
        if self._engine.customers_wait:
            return np.zeros(len(rows))
        supply = Supply.of(self._engine, rows)
        return supply.deepest_gap(self._review.requirement, rows * 0, self._arrival(arcs)).clip(0)

    def _lacking(self, rows: Ints, unmet: Floats) -> Floats:
        """The share of its children's needs that each row's parent will not have."""
        network, pipeline = self._engine.network, self._engine.pipeline
        asked = np.bincount(network.parent + 1, unmet, len(network) + 1)[1:]
        last_order = np.zeros(len(network) + 1, dtype=np.int64)
        np.maximum.at(last_order, network.parent, self._review.order_day)
        in_time = pipeline.quantity * (pipeline.due <= last_order[pipeline.row])
        held = self._review.stock.clip(0) + np.bincount(pipeline.row, in_time, len(network))
        held += self._review.quantity * (self._review.arrival <= last_order[:-1])
        share = 1 - np.minimum(held / np.maximum(asked, ROUNDING), 1)
        return np.append(share, 0)[network.parent[rows]]

    def _purchase(self, arcs: Arcs, surplus: Floats) -> tuple[Floats, Floats]:
        """What today's purchase would bring for the line, and the holding or waste it spares."""
        network, review, rows = self._engine.network, self._review, arcs.target
        need = review.requirement(rows, self._lasting[rows]) + review.safety[rows]
        position = (review.position - review.lost + self._taken)[rows] + self._lost_before(arcs)
        need = (need - position).clip(0)
        need *= self._arrival(arcs) < self._lasting[rows]
        need = _within(self._in_time(arcs, need), network.family[rows], self._to_buy)
        idle = surplus[arcs.source] - self._given[arcs.source]
        days = (idle - np.minimum(need, idle) / 2) / np.maximum(review.rate[arcs.source], ROUNDING)
        spared = network.holding_cost[arcs.source] * (days + _KEPT_DAYS)
        is_rescued = self._expiring[arcs.source] - self._given[arcs.source] > need / 2
        return need, np.where(
            is_rescued, network.value[rows], np.minimum(spared, network.value[rows])
        )

    def _granted(self, arcs: Arcs, need: Floats, surplus: Floats) -> Floats:
        """In whole packs, as far as the source's surplus and the target's room go."""
        contract, rows = self._contract, arcs.target
        pack = np.where(arcs.pack > 0, arcs.pack, self._demand.unit[rows])
        place, volume = contract.warehouse[rows], np.maximum(contract.volume[rows], ROUNDING)
        quantity = _within(rounded_up(need, pack), arcs.source, surplus - self._given)
        quantity = rounded_down(_within(quantity * volume, place, self._room) / volume, pack)
        quantity *= quantity > ROUNDING
        np.add.at(self._given, arcs.source, quantity)
        np.add.at(self._taken, rows, quantity)
        np.subtract.at(self._room, place, quantity * volume)
        np.subtract.at(self._to_buy, self._engine.network.family[rows], quantity)
        return quantity

    def _arrival(self, arcs: Arcs) -> Ints:
        engine = self._engine
        return engine.timetable.next_open[
            engine.day + arcs.days, engine.network.schedule[arcs.target]
        ]


def _is_first(target: Ints) -> Mask:
    return np.asarray(np.diff(target, prepend=-1) != 0)


def _within(asked: Floats, group: Ints, available: Floats) -> Floats:
    """What each gets of its group's amount, the first served first."""
    before = totals_ahead(asked, group, np.argsort(group, kind="stable"))
    return np.clip(available[group] - before, 0, asked)
