"""A cost that no choice of trips can beat.

Trips may be split, but a share of a trip carries only that share of what the lines at its ends take
or give. So a warehouse cannot fill up from a sliver of one trip.
"""

from dataclasses import dataclass

import numpy as np

from depotwise.core.arrays import Floats, Ints, Mask, quotient, totals_by
from depotwise.core.models.redistribution.linear import Estimate, Linear, approach, matrix_of
from depotwise.core.models.redistribution.moves import least_of_each
from depotwise.core.models.redistribution.solver import Solver
from depotwise.core.models.redistribution.trips.ledger import Ledger
from depotwise.core.models.redistribution.trips.loading import add_planes, tighten
from depotwise.core.progress import Progress

_ROUNDS_AT_MOST, _STEPS = 60, 100
_WORK = 1.5e9  # steps × entries of the matrix
_ROUNDS_AT_LEAST = 20  # whatever the work
_SETTLED = 0.003  # how near the bound comes to the relaxation's own cost
_ROUNDS_BEFORE_PLANES, _PLANE_PRECISION = 3, 0.01
_NEARLY_PAYS = 0.7  # of a trip's cost
_NEW_LOADS = 3  # in a round, into and out of each node
_LIKELY_SHARE = 0.3
_SEARCHES = 3


@dataclass(frozen=True, eq=False)
class _Tie:
    """What a line gains, up to its `size`, came on trips that each count for at most that size.

    Or the same for what it gives. Both are by node.
    """

    size: Floats
    row: Ints


class TripBound:
    """A load is a mixture of a few amounts, whose shares add up to at most its trip's share."""

    def __init__(self, ledger: Ledger, likely_gain: Floats) -> None:
        """`likely_gain` is by line. The nearer it is to the best plan's, the higher the bound."""
        self._ledger, self._linear = ledger, ledger.linear
        self._penalty_rows = np.arange(len(self._linear.row_low))[-ledger.is_reached.sum() :]
        self._ties = self._tie(-1, -likely_gain), self._tie(1, likely_gain)
        self._slot, self._trip = np.nonzero(ledger.most)
        self._amounts = self._corners()
        self.shares = np.zeros(len(ledger.timetable))  # of each trip, in the last solution

    def __len__(self) -> int:
        return len(self._slot)

    def relax(self, usual: Floats, enough: float, progress: Progress) -> float:
        """The bound with split trips. `usual` is each product's typical gain.

        Only loads that may pay are in the programme, but every load counts in the bound.
        """
        ledger, width = self._ledger, self._amounts.shape[1]
        values, prices, stake = self._first_estimates(usual)
        trips = Estimate(self.shares, np.full(len(self.shares), _LIKELY_SHARE))
        likely = _LIKELY_SHARE * np.minimum(quotient(usual[self._slot, None], self._amounts), 1)
        mixtures = Estimate(np.zeros(likely.size), likely.ravel())
        tolls = Estimate(np.zeros(len(self)), np.full(len(self), stake))
        is_in, best, cost, work = np.zeros(len(self), dtype=np.bool_), 0.0, np.inf, 0.0
        for done in range(_ROUNDS_AT_MOST):
            progress(done / _ROUNDS_AT_MOST)
            sound = ledger.sound(self._linear, prices.value)
            benefit = self._benefits(sound)
            total = totals_by(self._trip, benefit, len(self.shares))
            bound = self._linear.bound(sound) - (total - ledger.trip_cost).clip(0).sum()
            best = max(best, float(bound))
            is_spent = done >= _ROUNDS_AT_LEAST and work > _WORK
            if best * ledger.money >= enough or abs(cost - best) < _SETTLED * best or is_spent:
                break
            is_in = mixtures.value.reshape(-1, width).any(axis=1) | (is_in & (benefit > 0))
            is_in[self._promising(benefit * ~is_in, total)] = True
            loads = np.flatnonzero(is_in)
            load, option = np.nonzero(self._amounts[loads])
            cells, linear = loads[load] * width + option, self._with_loads(loads)
            start = values.joined(trips, mixtures[cells]), prices.joined(tolls[loads])
            x, y = approach(linear, *start, _STEPS)
            cost, work = float(linear.cost @ x.value), work + _STEPS * linear.matrix.nnz
            first, last = len(values), len(values) + len(trips)
            values, trips, mixtures = x[:first], x[first:last], mixtures.only(cells, x[last:])
            prices, tolls = y[: len(prices)], tolls.only(loads, y[len(prices) :])
            self.shares = trips.value
            if done >= _ROUNDS_BEFORE_PLANES:
                low, planes = ledger.planes(values.value, _PLANE_PRECISION)
                self._linear = self._linear.with_rows(low, np.inf, planes)
                doubt = np.median(prices.doubt[self._penalty_rows])
                prices = prices.joined(Estimate(0 * low, np.full(len(low), doubt)))
        return best * ledger.money

    def branch(
        self, known: Mask, gap: float, has_whole_packs: bool, progress: Progress
    ) -> tuple[Mask, float]:
        """The best trips that a short branch and bound finds from the known ones, and its bound."""
        ledger, linear = self._ledger, self._with_loads(np.arange(len(self)))
        trips = len(self._linear.cost) + np.arange(len(known))
        paid = trips[ledger.trip_cost > 0]
        is_packed = ledger.block.is_packed[self._slot] & has_whole_packs
        packs = len(linear.cost) + np.arange(is_packed.sum())
        linear = linear.with_columns(0.0 * packs, np.inf)
        load, option = np.nonzero(self._amounts)
        row = np.where(is_packed, np.cumsum(is_packed) - 1, -1)
        mixed = row[load], trips[-1] + 1 + np.arange(len(load)), self._amounts[load, option]
        counted = matrix_of((len(packs), len(linear.cost)), mixed, (row[is_packed], packs, -1.0))
        solver = Solver.of(linear.with_rows(0, 0, counted), lambda: progress(0.5))
        if not tighten(ledger, solver, gap / 4):
            return known, 0.0
        best, whole = solver.cost, np.append(paid, packs)
        for _ in range(_SEARCHES if len(whole) else 0):
            values, least = solver.search(whole, gap, (paid, 1.0 * known[paid - trips[0]]))
            best = max(best, least)
            if values is None:
                break
            known = (values[trips] > 0.5) | (ledger.trip_cost == 0)
            is_cut_short = least < (1 - 2 * gap) * (linear.cost @ values)
            if is_cut_short or not add_planes(ledger, solver, values, gap):
                break
        return known, best * ledger.money

    def _first_estimates(self, usual: Floats) -> tuple[Estimate, Estimate, float]:
        """For the ledger's columns and rows; and the money that is typically at stake in one."""
        ledger, linear, pieces = self._ledger, self._linear, self._ledger.shortages.pieces
        doubt = 0.03 * np.maximum(linear.high - linear.low, 1e-9)
        doubt[: len(pieces)] = np.minimum(pieces.length, usual[ledger.block.slot[pieces.line]])
        stake = float(np.abs(pieces.slope) @ doubt[: len(pieces)] / max(len(pieces), 1)) or 1.0
        size = abs(linear.matrix).multiply(doubt).max(axis=1).toarray()
        prices = Estimate(0 * size, quotient(np.full(len(size), stake), size, 1.0))
        return Estimate(linear.low, doubt), prices, stake

    def _tie(self, sign: int, size: Floats) -> _Tie:
        """Add the rows for the lines that are likely to gain, or with a sign of -1 to give."""
        ledger, pieces = self._ledger, self._ledger.shortages.pieces
        is_tied = (size > 1e-6) & ledger.is_reached
        nodes, own_row = ledger.block.node[is_tied], np.where(is_tied, np.cumsum(is_tied) - 1, -1)
        share = np.clip((size[pieces.line] - pieces.start) / pieces.length, 0, 1)
        share *= (pieces.stage == ledger.stages - 1) & (pieces.sign == sign)
        entries = own_row[pieces.line], np.arange(len(pieces)), -share
        row = np.full(ledger.block.node_count, -1)
        row[nodes] = len(self._linear.row_low) + np.arange(len(nodes))
        rows = matrix_of((len(nodes), len(pieces)), entries)
        self._linear = self._linear.with_rows(0, np.inf, rows)
        return _Tie(totals_by(nodes, size[is_tied], len(row)), row)

    def _tied(self, loads: Ints | slice = slice(None)) -> list[tuple[Ints, Floats]]:
        """At both ends: the row in which each load counts, or -1, and for how much at most."""
        ends = self._ledger.ends(self._slot[loads], self._trip[loads])
        return [(tie.row[node], tie.size[node]) for tie, node in zip(self._ties, ends, strict=True)]

    def _corners(self) -> Floats:
        """By load: the amounts between which its worth is linear, with zeros for repeats."""
        most = self._ledger.most[self._slot, self._trip]
        sizes = [np.minimum(size, most) for _, size in self._tied()]
        amounts = np.sort(np.column_stack([*sizes, most]))
        return np.asarray(amounts * (np.diff(amounts, prepend=0) > 0))

    def _benefits(self, prices: Floats) -> Floats:
        """By load: the most that it can gain at these prices."""
        ledger, price = self._ledger, np.append(prices, 0)
        worth = ledger.margins(prices, self._slot, self._trip)[:, None] * self._amounts
        for row, size in self._tied():
            worth += price[row, None] * np.minimum(self._amounts, size[:, None])
        return np.asarray(worth.max(axis=1, initial=0))

    def _promising(self, benefit: Floats, total: Floats) -> Ints:
        """The best few loads into and out of each node, on trips that nearly pay."""
        surplus = quotient(total - _NEARLY_PAYS * self._ledger.trip_cost, total, 0.0)
        score = benefit * surplus[self._trip]
        loads = np.flatnonzero(score > 0)
        ends = self._ledger.ends(self._slot[loads], self._trip[loads])
        return loads[np.union1d(*(least_of_each(end, -score[loads], _NEW_LOADS) for end in ends))]

    def _with_loads(self, loads: Ints) -> Linear:
        """A row for each of these loads. Columns for the trips, and then for the amounts."""
        ledger, linear = self._ledger, self._linear
        slot, trip = self._slot[loads], self._trip[loads]
        load, option = np.nonzero(self._amounts[loads])
        amount, each = self._amounts[loads[load], option], np.arange(len(load))
        rows = len(linear.row_low) + np.arange(len(loads))
        linear = linear.with_rows(0, np.inf, matrix_of((len(loads), 0)))
        return linear.with_columns(ledger.trip_cost, 1.0, (rows, trip, 1.0)).with_columns(
            ledger.fare(slot, trip)[load] * amount,
            1.0,
            (rows[load], each, -1.0),
            *((row[load], each, sign * amount) for row, sign in ledger.entries(slot, trip)),
            *((row[load], each, np.minimum(size[load], amount)) for row, size in self._tied(loads)),
        )
