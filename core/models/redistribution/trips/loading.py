"""The best loads for a set of trips, as a linear programme in which trips open and close."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from depotwise.core.arrays import Floats, Ints, Mask
from depotwise.core.models.redistribution.linear import matrix_of
from depotwise.core.models.redistribution.moves import Moves, least_of_each
from depotwise.core.models.redistribution.solver import REACH, Mark, Solver
from depotwise.core.models.redistribution.trips.ledger import Ledger

_DAWDLING = 1e-6  # a cost by the load and the stage, so that goods take no needless road or wait
_REFINEMENTS, _PACK_SEARCHES = 12, 6
_PRECISION = 0.01  # how far a line's penalty may be too low, over the mean one
_FINE = 0.0005  # the same where there are few loads
_NOISE = 1e-7


@dataclass(frozen=True, eq=False)
class Loads:
    """A solution. Its cost is in the ledger's money, and includes the open trips."""

    cost: float
    is_open: Mask  # by trip
    slot: Ints
    trip: Ints
    column: Ints
    values: Floats
    prices: Floats
    mark: Mark

    @property
    def flow(self) -> Floats:
        return self.values[self.column]


class Loading:
    def __init__(self, ledger: Ledger, heartbeat: Callable[[], None]) -> None:
        self.ledger = ledger
        self.solver = Solver.of(ledger.linear, heartbeat)
        self._is_open = np.zeros(len(ledger.timetable), dtype=np.bool_)
        self._slot = self._trip = self._column = np.arange(0)

    def solve(self, is_open: Mask, ceiling: float = np.inf) -> Loads | None:
        """None if the fixed moves cannot be made, or if the cost passes the ceiling."""
        self._open(is_open)
        solver, paid = self.solver, float(self.ledger.trip_cost @ is_open)
        if not solver.solve(ceiling - paid) or solver.cost + paid > ceiling:
            return None
        solution = solver.values, solver.prices, solver.mark()
        return Loads(solver.cost + paid, is_open, self._slot, self._trip, self._column, *solution)

    def go_back(self, loads: Loads) -> None:
        """Forget all that was tried since these were found."""
        self.solver.go_back(loads.mark)
        self._slot, self._trip, self._column = loads.slot, loads.trip, loads.column
        self._open(loads.is_open)

    def without_closed(self, loads: Loads) -> Loads:
        """The same, once the closed trips' columns are out of the solver's way."""
        is_kept = loads.is_open[self._trip]
        self.solver.remove_columns(self._column[~is_kept])
        self._slot, self._trip = self._slot[is_kept], self._trip[is_kept]
        self._column = self._column[: len(self._trip)]
        return self.solve(loads.is_open) or loads

    def margins(self, loads: Loads) -> Floats:
        """By product and trip: what a first unit would save."""
        ledger = self.ledger
        slot, trip = np.arange(len(ledger.most))[:, None], np.arange(len(ledger.timetable))
        return np.where(ledger.most > 0, ledger.margins(-loads.prices, slot, trip).clip(0), 0.0)

    def with_free_trips(self, loads: Loads) -> Loads:
        """Open the trips that cost nothing, the best into each warehouse first, while any pays."""
        ledger = self.ledger
        target = ledger.block.problem.arcs.target[ledger.timetable.arc]
        while (is_free := (ledger.trip_cost == 0) & ~loads.is_open).any():
            saving = self.margins(loads).sum(axis=0)
            paying = np.flatnonzero(is_free & (saving > 10 * _DAWDLING * ledger.stages))
            is_open = loads.is_open.copy()
            is_open[paying[least_of_each(target[paying], -saving[paying], 4)]] = True
            if not len(paying) or (more := self.solve(is_open)) is None:
                break
            loads = more
        return loads

    def _open(self, is_open: Mask) -> None:
        ledger, solver = self.ledger, self.solver
        changed = np.flatnonzero((is_open != self._is_open)[self._trip])
        most = ledger.most[self._slot[changed], self._trip[changed]] * is_open[self._trip[changed]]
        solver.set_bounds(self._column[changed], 0 * most, most)
        is_new, self._is_open = is_open.copy(), is_open
        is_new[self._trip] = False
        slot, trip = np.nonzero(ledger.most[:, is_new])
        if len(trip := np.flatnonzero(is_new)[trip]):
            each = np.arange(len(trip))
            parts = ((row, each, sign) for row, sign in ledger.entries(slot, trip))
            entries = matrix_of((len(ledger.linear.row_low), len(trip)), *parts)
            cost = ledger.fare(slot, trip) + _DAWDLING * (1 + ledger.timetable.leaves[trip])
            columns = solver.add_sparse_columns(cost, 0 * cost, ledger.most[slot, trip], entries)
            self._slot, self._trip = np.append(self._slot, slot), np.append(self._trip, trip)
            self._column = np.append(self._column, columns)


def exact_moves(ledger: Ledger, is_small: bool, heartbeat: Callable[[], None]) -> Iterator[Moves]:
    """The best loads on all of its trips. Whole packs may take a few tries, and each is given."""
    loading, precision = Loading(ledger, heartbeat), _FINE if is_small else _PRECISION
    solver, loads = loading.solver, loading.solve(np.ones(len(ledger.timetable), dtype=np.bool_))
    if loads is None or not tighten(ledger, solver, precision):
        return
    packs = loads.column[ledger.block.is_packed[loads.slot]]
    split, reach = solver.values[packs], REACH * is_small
    if np.allclose(split, split.round(), 0, 1e-6):
        yield from _moves(ledger, replace(loads, values=solver.values))
        return
    solver.set_bounds(packs, np.floor(split + 1e-6 - reach).clip(0), np.ceil(split - 1e-6) + reach)
    for _ in range(_PACK_SEARCHES if is_small else 1):
        if (values := solver.search(packs, _PRECISION / 4)[0]) is None:
            return
        yield from _moves(ledger, replace(loads, values=values))
        if not add_planes(ledger, solver, values, precision):
            return


def _moves(ledger: Ledger, loads: Loads) -> list[Moves]:
    """None if a fixed move's goods go round in a circle."""
    block, table, arcs = ledger.block, ledger.timetable, ledger.block.problem.arcs
    flow = np.where(block.is_packed[loads.slot], loads.flow.round(), loads.flow)
    arc = table.arc[loads.trip]
    links = loads.slot * len(arcs) + arc
    is_free = np.isfinite(block.link_cost[links])
    if block.round_trips(links[is_free], flow[is_free]).any():
        return []
    quantity, day = (flow * block.unit[loads.slot]).round(7), table.days[table.leaves[loads.trip]]
    moves = Moves(block.products[loads.slot], arcs.source[arc], arcs.target[arc], quantity, day)
    return [moves[flow > _NOISE]]


def tighten(ledger: Ledger, solver: Solver, precision: float) -> bool:
    """Solve and add planes until the penalties are right. Returns whether there is a solution."""
    for _ in range(_REFINEMENTS):
        if not solver.solve():
            return False
        if not add_planes(ledger, solver, solver.values, precision):
            break
    return True


def add_planes(ledger: Ledger, solver: Solver, values: Floats, precision: float) -> bool:
    """Returns whether any were needed."""
    low, planes = ledger.planes(values, precision)
    solver.add_rows(low, np.full(len(low), np.inf), planes)
    return len(low) > 0
