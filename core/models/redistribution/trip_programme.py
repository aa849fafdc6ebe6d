"""The choice of trips as a mixed-integer programme, for problems that are small enough.

A load is a product on a trip. Each line's penalty lies above planes that touch it, so the
programme's own bound holds for the true problem. Planes are added where a solution shows too few.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from depotwise.core.arrays import Floats, Ints, Mask, totals_by
from depotwise.core.models.redistribution.block import Block
from depotwise.core.models.redistribution.evaluate import Evaluation, cheapest, evaluate
from depotwise.core.models.redistribution.moves import Moves, find, peaks
from depotwise.core.models.redistribution.problem import Problem
from depotwise.core.models.redistribution.programme import typical_cost
from depotwise.core.models.redistribution.screen import paying_links, settled_products
from depotwise.core.models.redistribution.solver import REACH, Solver
from depotwise.core.models.redistribution.transit import Waits, quickest
from depotwise.core.progress import SILENT, Progress

_LOADS_AT_MOST = 60_000
_LINKS_SCREENED = 300_000
_FEW_LOADS = 600  # up to which packs are whole and capacities count while the trips are chosen
_TIES_AT_MOST = 4_000
_MANY_LANES = 6  # out of a warehouse. Among more, a large programme takes minutes with those rows
_TRIPS_AT_MOST = 4_000
_CHANCES = (0.95, 0.8, 0.6, 0.4, 0.2, 0.08, 0.02, 0.003)
_REFINEMENTS, _SEARCHES = 8, 4
_GAP, _FINE_GAP = 0.04, 0.0005
_ROUNDED_UP_FROM = (0.5, 0.2)
_DAWDLING = 1e-7  # a cost by the load and the day, so that goods take no needless road or wait
_HOPELESS_GAP = 0.1  # a short search among many trips closes little of it
_TINY_STEP = 1e-5  # a chord so short stands for a tangent


@dataclass(frozen=True, eq=False)
class _Loads:
    """Trips are an arc and a day each. `link` and `trip` are by load."""

    arc: Ints
    day: Floats
    link: Ints
    trip: Ints


@dataclass(frozen=True, eq=False)
class _End:
    """By load, at its source or at its target."""

    own: Floats  # the most that the line there can give, or take
    row: Ints  # in which what passes through there is no more than what comes, or goes
    is_tied: Mask


class TripProgramme:
    @classmethod
    def of(cls, problem: Problem) -> "TripProgramme | None":
        """None if it is too large, or if nothing can pay."""
        if problem.product_count * len(problem.arcs) > _LINKS_SCREENED:
            return None
        trips = _trips(problem)
        is_small = len(trips[0]) * problem.product_count <= _FEW_LOADS
        has_room = is_small and bool(np.isfinite(problem.room).any())
        moving = np.flatnonzero(~settled_products(problem, SILENT) | has_room)
        if not (0 < len(trips[0]) <= _TRIPS_AT_MOST and len(moving)):
            return None
        block = Block(problem, moving)
        pays, wanted = paying_links(block)
        is_tied = np.isin(block.products, problem.fixed.product) | has_room
        pays = (pays | is_tied[:, None]) & np.isfinite(block.link_cost).reshape(pays.shape)
        pays.ravel()[block.links_of(block.fixed[block.fixed.quantity > 0])] = True
        slot, trip = np.nonzero(pays[:, trips[0]])
        if not 0 < len(slot) <= _LOADS_AT_MOST:
            return None
        used, trip = np.unique(trip, return_inverse=True)
        arc, day = trips[0][used], trips[1][used]
        wanted = np.where(is_tied[block.slot], block.most, wanted)
        loads = _Loads(arc, day, slot * len(problem.arcs) + arc[trip], trip)
        return cls(block, loads, wanted, has_room)

    def __init__(self, block: Block, loads: _Loads, wanted: Floats, has_room: bool) -> None:
        """`wanted` is the most that it can pay each line to gain."""
        self._block, self._loads, self._problem = block, loads, block.problem
        self._money = typical_cost(block)
        self._rows = block.problem.lines_of(block.products)
        self._source, self._target = block.ends(loads.link)
        self._leaves = loads.day[loads.trip]
        self._arrives = (loads.day + block.problem.arcs.days[loads.arc]).round(6)[loads.trip]
        self._solver = Solver(np.zeros(0), np.zeros(0), lambda: None)
        self._add_columns()
        self._packs = self._flow[block.is_packed[block.slot_of(loads.link)]]
        self._is_small = len(loads.link) <= _FEW_LOADS
        self._step = np.where(block.is_packed[block.slot], 1.0, _TINY_STEP)  # by line
        is_dense = len(block.problem.arcs) > _MANY_LANES * block.problem.warehouse_count
        self._ties_left = 0 if is_dense and len(loads.link) > _TIES_AT_MOST else _TIES_AT_MOST
        self._keep_stock()
        self._tie_to_trips(wanted)
        self._ends = [
            self._end(self._target, self._source, wanted),
            self._end(self._source, self._target, -block.least),
        ]
        if has_room:
            volume = block.unit_volume[block.slot]
            self._limit(-np.inf, self._problem.room, (block.warehouse, self._gain, volume))
        every = np.flatnonzero(np.isin(block.node, [self._source, self._target]))
        points = [block.gain_at(np.full(len(block.node), chance)) for chance in _CHANCES]
        points += [np.full(len(block.node), step) for step in (-_TINY_STEP, 0.0)]
        self._add_planes(np.tile(every, len(points)), np.concatenate([p[every] for p in points]))

    def bound(self, progress: Progress) -> float:
        """The quick one, with no search."""
        self._solver.heartbeat = lambda: progress(0.5)
        return self._relax() or 0.0

    def search(self, start: Evaluation, progress: Progress) -> tuple[Evaluation, float]:
        """The best plan found, or else `start`; and a bound."""
        solver, is_small = self._solver, self._is_small
        solver.heartbeat = lambda: progress(0.5)
        paid = self._problem.arcs.trip_cost[self._loads.arc] > 0
        whole = np.append(self._goes[paid], self._packs if is_small else self._packs[:0])
        if (bound := self._relax()) is None:
            return start, 0.0
        best, shares, gap = start, solver.values[self._goes], _FINE_GAP if is_small else _GAP
        for least_share in _ROUNDED_UP_FROM if paid.any() else (0.0,):
            best = self._loaded((shares >= least_share) | ~paid, best)
            if bound >= (1 - gap) * best.cost:
                return best, bound
        is_hopeless = bound < (1 - _HOPELESS_GAP) * best.cost and not is_small
        for _ in range(0 if is_hopeless or not len(whole) else _SEARCHES if is_small else 1):
            known = self._goes[paid], self._trips_of(best.moves)[paid]
            values, least = solver.search(whole, gap, known)
            bound = max(bound, least * self._money)
            if values is None:
                break
            is_rough = self._refine(values)
            best = self._loaded((values[self._goes] > 0.5) | ~paid, best)
            if not is_rough:
                break
        return best, bound

    def _relax(self) -> float | None:
        """The least cost where trips and packs may be split. None if there is no solution."""
        for rounds_left in reversed(range(_REFINEMENTS)):
            if not self._solver.solve():
                return None
            cost = self._solver.cost * self._money
            values = self._solver.values
            if not (rounds_left and self._refine(values) | self._tighten(values)):
                break
        return cost

    def _loaded(self, is_made: Mask, rival: Evaluation) -> Evaluation:
        """The best loads for these trips, unless the rival is better."""
        goes = is_made.astype(np.float64)
        solver, block, loads, packs = self._solver, self._block, self._loads, self._packs
        solver.set_bounds(self._goes, goes, goes)
        self._ties_left = 0  # whole trips need none
        values = None if self._relax() is None else solver.values.copy()
        if values is not None and not np.allclose(values[packs], values[packs].round(), 0, 1e-6):
            split, reach = values[packs], REACH * self._is_small
            solver.set_bounds(
                packs, np.floor(split + 1e-6 - reach).clip(0), np.ceil(split - 1e-6) + reach
            )
            values = solver.search(packs, _FINE_GAP if self._is_small else _GAP / 5)[0]
            solver.set_bounds(packs, 0 * split, np.full(len(packs), np.inf))
        solver.set_bounds(self._goes, 0 * goes, 1 + 0 * goes)
        if values is None:
            return rival
        values[packs] = values[packs].round()
        is_free = np.isfinite(block.link_cost[loads.link])
        if block.round_trips(loads.link[is_free], values[self._flow][is_free]).any():
            return rival
        return cheapest([rival, evaluate(self._problem, self._moves(values))])

    def _moves(self, values: Floats) -> Moves:
        block, width = self._block, self._problem.warehouse_count
        slot = block.slot_of(self._loads.link)
        quantity = (values[self._flow] * block.unit[slot]).round(7)
        ends = self._source % width, self._target % width
        return Moves(block.products[slot], *ends, quantity, self._leaves)[values[self._flow] > 1e-7]

    def _trips_of(self, moves: Moves) -> Floats:
        arc = self._problem.arcs.between(moves.source, moves.target)
        is_made = np.isin(self._loads.arc + 1j * self._loads.day, arc + 1j * moves.day)
        return is_made.astype(np.float64)

    def _add_columns(self) -> None:
        """Loads, trips, gains, penalties; and whether each warehouse receives, and sends."""
        block, problem, loads, add = (
            self._block,
            self._problem,
            self._loads,
            self._solver.add_variables,
        )
        width, lines = problem.warehouse_count, problem.lines
        fare = (
            block.unit_volume[block.slot_of(loads.link)] * problem.arcs.cost[loads.arc[loads.trip]]
        )
        self._flow = add(fare / self._money + _DAWDLING * (1 + self._leaves), 0, np.inf)
        self._goes = add(problem.arcs.trip_cost[loads.arc] / self._money, 0, 1)
        self._gain = add(np.zeros(len(block.node)), block.least, block.most)
        self._receives, self._sends = add(np.zeros(2 * width), 0, 1).reshape(2, -1)
        idle = problem.penalty_now / self._money
        idle[self._rows[np.isin(block.node, [self._source, self._target])]] = 0
        if problem.worst_item:
            worst = add(np.ones(width), peaks(lines.warehouse, idle, width), np.inf)
            self._penalty = worst[block.warehouse]
        else:
            self._penalty = add(np.ones(len(block.node)), 0, np.inf)
            add(np.ones(1), idle.sum(), np.inf)

    def _keep_stock(self) -> None:
        """Gains are what comes less what goes, and nothing leaves before it is there."""
        block, loads, flow = self._block, self._loads, self._flow
        none = np.zeros(block.node_count)
        gains = (block.node, self._gain, -1.0)
        self._limit(none, none, (self._target, flow, 1.0), (self._source, flow, -1.0), gains)
        least = totals_by(block.node, block.least, block.node_count)
        for day in np.unique(self._leaves).tolist() if self._arrives.any() else ():
            nodes = np.unique(self._source[self._leaves == day])
            came = np.where(self._arrives <= day, find(nodes, self._target), -1)
            went = np.where(self._leaves <= day, find(nodes, self._source), -1)
            self._limit(least[nodes], np.inf, (came, flow, 1.0), (went, flow, -1.0))
        sent = block.fixed[block.fixed.quantity > 0]
        order = np.argsort(links := block.links_of(sent))
        quantity = (sent.quantity / block.unit[block.slot_of(links)])[order]
        self._limit(quantity, quantity, (find(links[order], loads.link), flow, 1.0))

    def _tie_to_trips(self, wanted: Floats) -> None:
        block, loads, arcs = self._block, self._loads, self._problem.arcs
        most = np.minimum(np.bincount(block.slot, wanted), np.bincount(block.slot, -block.least))
        paid = np.flatnonzero(arcs.trip_cost[loads.arc[loads.trip]] > 0)
        each = np.arange(len(paid))
        room = (each, self._goes[loads.trip[paid]], -most[block.slot_of(loads.link[paid])])
        self._limit(-np.inf, np.zeros(len(paid)), (each, self._flow[paid], 1.0), room)
        sites = np.arange(arcs.warehouse_count)
        for end, active in ((arcs.target, self._receives), (arcs.source, self._sends)):
            self._limit(
                np.zeros(len(sites)),
                np.inf,
                (end[loads.arc], self._goes, 1.0),
                (sites, active, -1.0),
            )

    def _end(self, node: Ints, other: Ints, own: Floats) -> _End:
        block = self._block
        rows = self._limit(np.zeros(block.node_count), np.inf, (other, self._flow, 1.0))
        is_free = self._problem.arcs.trip_cost[self._loads.arc[self._loads.trip]] == 0
        return _End(totals_by(block.node, own, block.node_count)[node], rows[node], is_free)

    def _tighten(self, values: Floats) -> bool:
        """A load is no more than the line at one end can take or give, plus what passes through.

        Those rows are added for the loads that break them. Returns whether there were any.
        """
        goes, added = self._goes[self._loads.trip], 0
        for end in self._ends:
            load = np.flatnonzero(
                (values[self._flow] > end.own * values[goes] + 1e-6) & ~end.is_tied
            )
            load = load[: max(self._ties_left, 0)]
            none, each = np.zeros(len(load)), np.arange(len(load))
            passing = self._solver.add_columns(none, none, none + np.inf, [(end.row[load], -1.0)])
            room = (each, goes[load], end.own[load])
            self._limit(none, np.inf, room, (each, passing, 1.0), (each, self._flow[load], -1.0))
            end.is_tied[load], added = True, added + len(load)
        self._ties_left -= added
        return added > 0

    def _add_planes(self, line: Ints, gain: Floats) -> None:
        """Under the penalty if goods came by the quickest lane: its chord from a gain to the next.

        A plane drops to its place only as far as the warehouse has a trip that can take it there.
        """
        block = self._block
        is_packed = block.is_packed[block.slot[line]]
        line, gain = np.unique([line, np.where(is_packed, np.floor(gain), gain)], axis=1)
        line = line.astype(np.int64)
        step = self._step[line]
        height, after = block.penalty(gain, line), block.penalty(gain + step, line)
        days = quickest(self._problem)[self._rows[line]]
        if len(late := np.flatnonzero((days > 0) & (gain >= 0))):
            at, stock = line[late], block.stock[line[late]]
            waits = Waits(self._problem, self._rows[at], days[late, None], stock.clip(0)[:, None])
            for values, units in ((height, gain), (after, gain + step)):
                short = waits.shortage(stock + units[late] * block.unit[block.slot[at]])
                values[late] = np.maximum(values[late], short * block.shortage_cost[at])
        slope = (after - height) / step
        now, site, each = block.penalty(0 * gain, line), block.warehouse[line], np.arange(len(line))
        active = np.where(gain >= 0, self._receives[site], self._sends[site])
        self._limit(
            now / self._money,
            np.inf,
            (each, self._penalty[line], 1.0),
            (each, self._gain[line], -slope / self._money),
            (each, active, np.maximum(now - height + slope * gain, 0) / self._money),
        )

    def _refine(self, values: Floats) -> bool:
        """Add planes where the solution's penalties are too low. Returns whether any were."""
        block, gain = self._block, values[self._gain]
        allowed = values[self._penalty] * self._money
        allowed += _FINE_GAP / 2 * allowed.mean() + 1e-7 * self._money
        low = np.floor(gain + 1e-7)
        between = block.penalty(low) + (gain - low) * (block.penalty(low + 1) - block.penalty(low))
        true = np.where(block.is_packed[block.slot], between, block.penalty(gain))
        rough = np.flatnonzero((true > allowed) & (np.abs(gain) > 1e-7))
        self._add_planes(rough, gain[rough] + 1e-7)
        return self._add_waiting_planes(values, allowed) or len(rough) > 0

    def _add_waiting_planes(self, values: Floats, allowed: Floats) -> bool:
        """Under the penalty as goods really come. It depends on the supply before each arrival."""
        block, problem, moves = self._block, self._problem, self._moves(values)
        waits = Waits.of(problem, moves)
        if not len(waits.line):
            return False
        order = np.argsort(self._rows)
        line = order[np.searchsorted(self._rows[order], waits.line)]
        unit, worth = block.unit[block.slot[line], None], block.shortage_cost[line]
        own = np.column_stack([block.stock[line, None].clip(0) + 0 * waits.day, block.stock[line]])
        gained = np.column_stack([(waits.supply - own[:, :-1]) / unit, values[self._gain[line]]])

        def penalty(gains: Floats) -> Floats:
            supply = own + gains * unit
            return waits.shortage(supply[:, -1], supply[:, :-1]) * worth / self._money

        height, slopes = _plane_through(penalty, gained, self._step[line])
        rough = np.flatnonzero(height + (slopes * gained).sum(axis=1) > allowed[line] / self._money)
        row_of_node, each = np.full(block.node_count, -1), np.arange(len(rough))
        row_of_node[block.node[line[rough]]] = each
        parts = [(each, self._gain[line[rough]], -slopes[rough, -1])]
        for node, day, sign in ((self._target, self._arrives, -1), (self._source, self._leaves, 1)):
            load = np.flatnonzero(row_of_node[node] >= 0)
            row = row_of_node[node[load]]
            in_time = day[load, None] < waits.day[rough[row]]
            parts.append((row, self._flow[load], sign * (slopes[rough[row], :-1] * in_time).sum(1)))
        self._limit(height[rough], np.inf, (each, self._penalty[line[rough]], 1.0), *parts)
        return len(rough) > 0

    def _limit(
        self, low: Floats | float, high: Floats | float, *parts: tuple[Ints, Ints, Floats | float]
    ) -> Ints:
        """Add rows. Each part has the row, or -1, the column and the value of some entries."""
        low, high = np.broadcast_arrays(low, high)
        row, column, value = map(
            np.concatenate, zip(*(np.broadcast_arrays(*p) for p in parts), strict=True)
        )
        entries = value[row >= 0], (row[row >= 0], column[row >= 0])
        shape = len(low), int(column.max(initial=0)) + 1
        matrix = sparse.csr_array(entries, shape)
        matrix.eliminate_zeros()
        return self._solver.add_rows(low, high, matrix)


def _plane_through(
    function: Callable[[Floats], Floats], point: Floats, step: Floats
) -> tuple[Floats, Floats]:
    """By row, the height at zero and the slopes of the plane through the grid's corners at a point.

    The corners are reached one axis at a time, the axis furthest along first. A shortage is a
    greatest of differences, so such a plane lies below it at all other corners too.
    """
    steps, rows = point / step[:, None] + 1e-7, np.arange(len(point))
    corner = np.floor(steps) * step[:, None]
    height, slopes = function(corner), np.zeros(point.shape)
    for axis in np.argsort(np.floor(steps) - steps, axis=1, kind="stable").T:
        corner[rows, axis] += step
        last, height = height, function(corner)
        slopes[rows, axis] = (height - last) / step
    return height - (slopes * corner).sum(axis=1), slopes


def _trips(problem: Problem) -> tuple[Ints, Floats]:
    """The arc and the day of each: today, and every day on which goods can reach its start."""
    arcs = problem.arcs
    leaving = [np.flatnonzero(arcs.source == site).tolist() for site in range(arcs.warehouse_count)]
    starts = [(site, 0.0) for site in range(arcs.warehouse_count)]
    seen, trips = set(starts), []
    for site, day in starts:
        trips += [(arc, day) for arc in leaving[site]]
        if len(trips) > _TRIPS_AT_MOST:
            break
        for arc in leaving[site]:
            reached = int(arcs.target[arc]), round(day + float(arcs.days[arc]), 6)
            if reached[1] < problem.horizon and reached not in seen:
                seen.add(reached)
                starts.append(reached)
    arc_of, day_of = np.array(trips).reshape(-1, 2).T
    return arc_of.astype(np.int64), day_of
