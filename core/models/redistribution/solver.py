"""A linear programme in HiGHS that grows between solves, and can be cancelled during one."""

import itertools
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import highspy
import numpy as np

from depotwise.core.arrays import Floats, Ints
from depotwise.core.models.highs import search_until_cancelled
from depotwise.core.models.redistribution.linear import Linear, Matrix

Status = highspy.HighsModelStatus
Entries = Sequence[tuple[Ints, Floats | float]]  # each: a row and a value for every new column

TOLERANCE = 1e-9
_PIVOTS_AT_A_TIME = 1_000
_RESTARTS_BEFORE_LONGER_RUNS = 40
_COLUMNS_A_PIVOT = 150  # a pivot takes about as long as setting so many up for a solve
_BRANCHES_AT_MOST = 200
_SEARCH_SECONDS = 5.0  # a last resort: the limit on branches keeps results repeatable
_LONG_SEARCH_SECONDS = 10.0
REACH = 6  # how far from its start the search may take a whole value


@dataclass(frozen=True)
class Mark:
    """A state to go back to."""

    columns: int
    basis: highspy.HighsBasis


class Solver:
    def __init__(self, row_low: Floats, row_high: Floats, heartbeat: Callable[[], None]) -> None:
        self.heartbeat = heartbeat
        self._highs = highspy.Highs()  # type: ignore[no-untyped-call]
        self._set(
            output_flag=False,
            presolve="off",
            simplex_scale_strategy=0,  # the caller has chosen its units
            simplex_dual_edge_weight_strategy=1,  # Devex, which costs nothing to restart
            primal_feasibility_tolerance=TOLERANCE,
            dual_feasibility_tolerance=TOLERANCE,
        )
        self._allows_zero = bool((row_low <= 0).all() and (row_high >= 0).all())
        self._is_complete = True  # HiGHS turns down columns whose figures are far out of scale
        none = np.zeros(0, dtype=np.int32)
        self._highs.addRows(len(row_low), row_low, row_high, 0, none, none, np.zeros(0))
        self._pivots = _PIVOTS_AT_A_TIME
        self.cost = 0.0
        self.work = 0.0  # a measure of the time spent that is the same on every machine
        self.values: Floats = np.zeros(0)
        self.prices: Floats = np.zeros(len(row_low))  # what one more unit in each row would save

    @classmethod
    def of(cls, linear: Linear, heartbeat: Callable[[], None]) -> "Solver":
        solver = cls(linear.row_low, linear.row_high, heartbeat)
        solver.add_sparse_columns(linear.cost, linear.low, linear.high, linear.matrix)
        solver._pivots += len(linear.row_low) // 4  # or starting again would take most of the time
        return solver

    def add_columns(self, cost: Floats, low: Floats, high: Floats, entries: Entries) -> Ints:
        """Returns their numbers."""
        first, count = self._highs.getNumCol(), len(cost)
        rows = np.column_stack([row for row, _ in entries]).astype(np.int32).ravel()
        values = np.column_stack([np.broadcast_to(value, count) for _, value in entries]).ravel()
        starts = np.arange(count, dtype=np.int32) * len(entries)
        status = self._highs.addCols(count, cost, low, high, len(rows), starts, rows, values)
        self._is_complete &= status != highspy.HighsStatus.kError
        return np.arange(first, first + count)

    def add_sparse_columns(self, cost: Floats, low: Floats, high: Floats, entries: Matrix) -> Ints:
        first, columns = self._highs.getNumCol(), entries.tocsc()
        where = columns.indptr.astype(np.int32), columns.indices.astype(np.int32)
        status = self._highs.addCols(len(cost), cost, low, high, columns.nnz, *where, columns.data)
        self._is_complete &= status != highspy.HighsStatus.kError
        return np.arange(first, first + len(cost))

    def add_rows(self, low: Floats, high: Floats, entries: Matrix) -> Ints:
        first = self._highs.getNumRow()
        where = entries.indptr.astype(np.int32), entries.indices.astype(np.int32)
        status = self._highs.addRows(len(low), low, high, entries.nnz, *where, entries.data)
        self._is_complete &= status != highspy.HighsStatus.kError
        return np.arange(first, first + len(low))

    def add_ceiling(self, rows: Ints) -> None:
        """A column of unit cost that is subtracted in each of the rows."""
        self._highs.addCol(1, 0, np.inf, len(rows), rows.astype(np.int32), -np.ones(len(rows)))

    def set_costs(self, columns: Ints, cost: Floats) -> None:
        self._highs.changeColsCost(len(columns), columns.astype(np.int32), cost)

    def set_bounds(self, columns: Ints, low: Floats, high: Floats) -> None:
        self._highs.changeColsBounds(len(columns), columns.astype(np.int32), low, high)

    def set_entries(self, rows: Ints, columns: Ints, values: Floats) -> None:
        for entry in zip(rows.tolist(), columns.tolist(), values.tolist(), strict=True):
            self._highs.changeCoeff(*entry)

    def remove_columns(self, columns: Ints) -> None:
        if len(columns):
            self._highs.deleteCols(len(columns), columns.astype(np.int32))

    def mark(self) -> Mark:
        return Mark(self._highs.getNumCol(), self._highs.getBasis())

    def go_back(self, mark: Mark) -> None:
        """Remove the columns added since. Bounds that were changed stay so."""
        self.remove_columns(np.arange(mark.columns, self._highs.getNumCol()))
        self._highs.setBasis(mark.basis)

    def solve(self, ceiling: float = np.inf) -> bool:
        """Whether there is a solution. Each call starts from where the last one ended.

        It may give up once the cost is sure to pass the ceiling.
        """
        if not self._is_complete:
            return False
        self._set(objective_bound=ceiling)
        status = self._run()
        if status == Status.kModelEmpty:  # no columns: nothing can move
            return self._allows_zero
        if status not in (Status.kOptimal, Status.kInfeasible, Status.kObjectiveBound):
            self._highs.clearSolver()  # figures far apart in size: start afresh, less strictly
            self._set(primal_feasibility_tolerance=1e-7, dual_feasibility_tolerance=1e-7)
            self._set(simplex_scale_strategy=2)
            status = self._run()
        if status != Status.kOptimal:
            return False
        self.cost, solution = self._highs.getObjectiveValue(), self._highs.getSolution()
        self.values, self.prices = np.array(solution.col_value), -np.array(solution.row_dual)
        return True

    def solve_whole(self, columns: Ints, start: Floats, gap: float) -> Floats | None:
        """Whole values for these columns near `start`, from a short search. None if it fails."""
        search = self._search(columns, gap, _SEARCH_SECONDS)
        near = np.maximum(start - REACH, 0), start + REACH
        search.changeColsBounds(len(columns), columns.astype(np.int32), *near)
        search_until_cancelled(search, self.heartbeat)
        solution = search.getSolution()
        return np.array(solution.col_value)[columns].round() if solution.value_valid else None

    def search(
        self, columns: Ints, gap: float, start: tuple[Ints, Floats] | None = None
    ) -> tuple[Floats | None, float]:
        """The best solution found with these columns whole, if any, and a bound on its cost."""
        search = self._search(columns, gap, _LONG_SEARCH_SECONDS)
        if start is not None:
            search.setSolution(len(start[0]), start[0].astype(np.int32), start[1])
        search_until_cancelled(search, self.heartbeat)
        solution = search.getSolution()
        values = np.array(solution.col_value) if solution.value_valid else None
        is_sound = search.getModelStatus() != Status.kInfeasible
        return values, search.getInfo().mip_dual_bound if is_sound else -np.inf

    def _search(self, columns: Ints, gap: float, seconds: float) -> highspy.Highs:
        search = highspy.Highs()  # type: ignore[no-untyped-call]
        search.setOptionValue("output_flag", False)
        search.setOptionValue("mip_rel_gap", gap)
        search.setOptionValue("mip_max_nodes", _BRANCHES_AT_MOST)
        search.setOptionValue("mip_allow_restart", False)
        # These two run whole searches of their own, deaf to Cancel.
        search.setOptionValue("mip_heuristic_run_rins", False)
        search.setOptionValue("mip_heuristic_run_rens", False)
        search.setOptionValue("time_limit", seconds)
        search.passModel(self._highs.getLp())
        kinds = np.ones(len(columns), dtype=np.uint8)
        search.changeColsIntegrality(len(columns), columns.astype(np.int32), kinds)
        return search

    def _run(self) -> Status:
        for restarts in itertools.count():
            self.heartbeat()
            # Where many corners tie, a run that is cut short can end where it began.
            patience = 2 ** (restarts // _RESTARTS_BEFORE_LONGER_RUNS)
            self._set(simplex_iteration_limit=self._pivots * patience)
            self._highs.run()
            pivots = self._highs.getInfo().simplex_iteration_count
            self.work += self._highs.getNumCol() + pivots * _COLUMNS_A_PIVOT
            if (status := self._highs.getModelStatus()) != Status.kIterationLimit:
                break
        return status

    def _set(self, **options: bool | int | float | str) -> None:
        for name, value in options.items():
            self._highs.setOptionValue(name, value)
