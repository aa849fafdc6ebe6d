"""Which trips to make and when: the bound suggests them, and a search improves on that."""

from contextlib import suppress
from dataclasses import replace

import numpy as np

from depotwise.core.arrays import Floats, Mask, quotient, totals_by
from depotwise.core.models.redistribution.block import Block
from depotwise.core.models.redistribution.evaluate import Evaluation, cheapest, evaluate
from depotwise.core.models.redistribution.problem import Problem
from depotwise.core.models.redistribution.programme import Impossible
from depotwise.core.models.redistribution.screen import largest_loads, settled_products
from depotwise.core.models.redistribution.trips.bound import TripBound
from depotwise.core.models.redistribution.trips.ledger import Ledger
from depotwise.core.models.redistribution.trips.loading import Loading, exact_moves
from depotwise.core.models.redistribution.trips.search import TripSearch
from depotwise.core.models.redistribution.trips.surcharges import replanned
from depotwise.core.models.redistribution.trips.timetable import Timetable, stage_days
from depotwise.core.progress import SILENT, Progress

# A load is a product on a lane, and a node a product at a warehouse. Each counts once a stage.
_LOADS_AT_MOST, _NODES_AT_MOST = 1_500_000, 60_000
_SEARCHED_LOADS_AT_MOST, _SEARCHED_NODES_AT_MOST = 150_000, 30_000
_BRANCHED_LOADS, _TINY_LOADS = 1_500, 600
_STAGED_LOADS, _STAGED_NODES = 40_000, 9_000  # the bound and the search get stages up to these
_FEWEST_STAGES, _FEWEST_SEARCHED_STAGES = 2, 4
_STAGES_AT_MOST, _TINY_STAGES = 8, 12

GOOD_GAP, _FINE_GAP = 0.025, 0.002  # at which the work stops; the second on tiny projects
_WIDE_GAP = 0.04  # past which a branch and bound is tried
_CROWDED = 0.9  # of the room, taken by the plan with no trip costs
_FIRST_LANES = 3  # for each lane's worth of shares in the bound's solution
_LEAST_SHARE, _LIKELY_SHARE = 0.02, 0.3


class TripChoice:
    """How much is tried depends on the size of the problem. `bound` rises as the work goes on."""

    @classmethod
    def of(cls, problem: Problem, free: Evaluation) -> "TripChoice | None":
        """None if it is too large, or if nothing can pay. `free` is planned with no trip costs.

        Moves that only make room are weighed where room is short, and on the smallest projects.
        """
        is_tiny = problem.product_count * len(problem.arcs) <= _TINY_LOADS
        is_full = problem.volume_gained(free.moves) >= _CROWDED * problem.room
        makes_room = bool((np.isfinite(problem.room) if is_tiny else is_full).any())
        moving = np.flatnonzero(~settled_products(problem, SILENT) | makes_room)
        count = len(moving) * (_FEWEST_STAGES if problem.arcs.days.any() else 1)
        if not 0 < count * len(problem.arcs) <= _LOADS_AT_MOST:
            return None
        if count * problem.warehouse_count > _NODES_AT_MOST:
            return None
        most = largest_loads(block := Block(problem, moving), makes_room)
        return cls(block, most, free, makes_room) if most.any() else None

    def __init__(self, block: Block, most: Floats, free: Evaluation, makes_room: bool) -> None:
        problem = self._problem = block.problem
        self._block, self._most, self._free = block, most, free
        self._links = int(np.count_nonzero(most))
        self._likely_stock = free.stock[problem.lines_of(block.products)]
        gain = (self._likely_stock - block.stock) / block.unit[block.slot]
        moved = totals_by(block.slot, np.abs(gain), len(most))
        self._usual = quotient(moved, totals_by(block.slot, gain != 0, len(most)), 1.0)
        if not makes_room:  # only with no capacities do the loads left out surely not pay
            block = Block(replace(problem, room=problem.room + np.inf), block.products)
        days = self._days(max(_STAGED_LOADS // self._links, _FEWEST_STAGES))
        self._hopeful = Timetable.of(problem, days, is_hopeful=True)
        self._relaxation = TripBound(Ledger(block, self._hopeful, most), gain)
        self.bound = 0.0

    def relax(self, known_cost: float, progress: Progress) -> None:
        """Find the bound. This comes first: its split trips tell where to search."""
        self.bound = self._relaxation.relax(self._usual, (1 - _FINE_GAP) * known_cost, progress)

    def on_likely_lanes(self, progress: Progress) -> list[Evaluation]:
        """A plan for a problem that is too large to search, if the fixed moves allow one."""
        return self._on_lanes(self._lane_shares() > _LIKELY_SHARE, progress)

    def search(self, progress: Progress) -> list[Evaluation]:
        """Some good plans, unless the problem is too large. It may raise the bound."""
        nodes = len(np.unique(self._block.ends(np.flatnonzero(self._most))))
        days = self._days(max(_STAGED_NODES // nodes, _FEWEST_SEARCHED_STAGES))
        lanes = self._first_lanes()
        if (
            nodes * len(days) > _SEARCHED_NODES_AT_MOST
            or np.count_nonzero(self._most[:, lanes]) * len(days) > _SEARCHED_LOADS_AT_MOST
        ):
            return []
        table = Timetable.of(self._problem, days, is_hopeful=False)
        is_tiny = len(self._relaxation) <= _TINY_LOADS
        gap = _FINE_GAP if is_tiny else GOOD_GAP
        trips = self._searched(table, lanes, self.bound / (1 - gap), progress.part(0, 0.7))
        if trips is None or not (plans := self._loaded(table, trips, progress.part(0.7, 0.8))):
            return []
        is_wide = self.bound < (1 - (gap if is_tiny else _WIDE_GAP)) * cheapest(plans).cost
        if is_wide and len(self._relaxation) <= _BRANCHED_LOADS:
            known = self._hopeful.among(table, trips)
            found, least = self._relaxation.branch(known, gap, is_tiny, progress.part(0.8, 0.9))
            self.bound = max(self.bound, least)
            if (found != known).any():
                trips = table.among(self._hopeful, found)
                plans += self._loaded(table, trips, progress.part(0.9, 1))
        return plans

    def _days(self, stages: int) -> Floats:
        if self._links * _TINY_STAGES <= _BRANCHED_LOADS:
            return stage_days(self._problem, _TINY_STAGES, to_the_horizon=True)
        return stage_days(self._problem, min(stages, _STAGES_AT_MOST), to_the_horizon=False)

    def _lane_shares(self) -> Floats:
        return totals_by(self._hopeful.arc, self._relaxation.shares, len(self._problem.arcs))

    def _first_lanes(self) -> Mask:
        """Those that the bound uses most, and those that make the fixed moves possible."""
        shares, moves = self._lane_shares(), self._free.moves
        rank = np.argsort(np.argsort(-shares, kind="stable"))
        lanes: Mask = (rank <= _FIRST_LANES * shares.clip(max=1).sum()) & (shares > _LEAST_SHARE)
        needed = moves[np.isin(moves.product, self._problem.fixed.product)]
        lanes[self._problem.arcs.between(needed.source, needed.target)] = True
        return lanes

    def _searched(
        self, table: Timetable, lanes: Mask, enough: float, progress: Progress
    ) -> Mask | None:
        """The best trips found, starting with every day's on these lanes."""
        ledger = Ledger(self._block, table, self._most, self._likely_stock)
        loading = Loading(ledger, lambda: progress(0))
        if (start := loading.solve(lanes[table.arc])) is None:
            return None
        start, promise = loading.with_free_trips(start), self._lane_shares()[table.arc]
        return TripSearch(loading, start, self._usual, promise).run(enough, progress)

    def _loaded(self, table: Timetable, trips: Mask, progress: Progress) -> list[Evaluation]:
        """The best loads for these trips, on the exact costs and in whole packs."""
        problem, plans, is_dated = self._problem, [], len(table.days) > 1
        lanes = totals_by(table.arc, trips, len(problem.arcs)) > 0
        is_small = int(np.count_nonzero(self._most[:, table.arc[trips]])) <= _TINY_LOADS // 2
        if trips.any() and (is_dated or is_small):
            ledger = Ledger(self._block, table[trips], self._most * lanes)
            tries = exact_moves(ledger, is_small, lambda: progress(0))
            plans = [evaluate(problem, moves) for moves in tries]
        return plans if is_dated and plans else plans + self._on_lanes(lanes, progress)

    def _on_lanes(self, lanes: Mask, progress: Progress) -> list[Evaluation]:
        with suppress(Impossible):
            return [replanned(self._problem, self._free, lanes, 0.0, progress)]
        return []
