"""The small quadratic, linear and integer programmes that the search leans on."""

from dataclasses import dataclass

import highspy
import numpy as np
from scipy.optimize import nnls

from depotwise.core.arrays import Floats, Mask
from depotwise.core.models.highs import search_until_cancelled
from depotwise.core.progress import Progress

_TOLERANCE = 1e-9
_RIDGE = 1e-10
_BRANCHES_AT_MOST = 1_000  # rather than a time limit, so that results repeat


def nonnegative_minimum(curvature: Floats, pull: Floats) -> Floats:
    """The x ≥ 0 that minimises x·curvature·x / 2 − pull·x. Flat directions are bent a little."""
    diagonal = np.abs(np.diag(curvature))
    scale = np.sqrt(np.maximum(diagonal, _RIDGE * (diagonal.max() or 1.0)))
    bends, axes = np.linalg.eigh((curvature + curvature.T) / 2 / np.outer(scale, scale))
    roots = np.sqrt(np.maximum(np.abs(bends), _RIDGE))
    solution, _ = nnls(roots[:, None] * axes.T, axes.T @ (pull / scale) / roots, maxiter=1_000)
    return np.asarray(solution / scale)


@dataclass(frozen=True, eq=False)
class Programme:
    """Maximise worth·x, with rows·x ≤ ceilings and low ≤ x ≤ high."""

    worth: Floats
    rows: Floats
    ceilings: Floats
    low: Floats
    high: Floats

    def solve(self) -> tuple[Floats, Floats] | None:
        """The solution and the price of each row, or None if HiGHS fails."""
        highs = self._loaded()
        highs.setOptionValue("presolve", "off")
        highs.run()
        if highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
            return None
        solution = highs.getSolution()
        return np.array(solution.col_value), np.abs(solution.row_dual)

    def solve_whole(self, whole: Mask, progress: Progress) -> tuple[Floats, float, bool] | None:
        """The best solution found, a bound on its worth, and whether the search was complete."""
        highs = self._loaded()
        columns = np.flatnonzero(whole).astype(np.int32)
        highs.changeColsIntegrality(len(columns), columns, np.ones(len(columns), dtype=np.uint8))
        highs.setOptionValue("mip_rel_gap", 1e-8)
        highs.setOptionValue("mip_feasibility_tolerance", 1e-8)
        highs.setOptionValue("mip_max_nodes", _BRANCHES_AT_MOST)
        # These start searches of their own, which are slow and cannot be cancelled.
        for option in ("allow_restart", "heuristic_run_rins", "heuristic_run_rens"):
            highs.setOptionValue(f"mip_{option}", False)
        search_until_cancelled(highs, lambda: progress(0))
        solution = highs.getSolution()
        if not solution.value_valid:
            return None
        complete = highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
        return np.array(solution.col_value), -highs.getInfo().mip_dual_bound, complete

    def _loaded(self) -> highspy.Highs:
        highs = highspy.Highs()  # type: ignore[no-untyped-call]
        highs.setOptionValue("output_flag", False)
        highs.setOptionValue("primal_feasibility_tolerance", _TOLERANCE)
        highs.setOptionValue("dual_feasibility_tolerance", _TOLERANCE)
        none = np.zeros(0, dtype=np.int32)
        highs.addCols(len(self.worth), -self.worth, self.low, self.high, 0, none, none, np.zeros(0))
        count = len(self.ceilings)
        row, column = np.nonzero(self.rows)
        starts = np.searchsorted(row, np.arange(count)).astype(np.int32)
        entries = len(row), starts, column.astype(np.int32), self.rows[row, column]
        highs.addRows(count, np.full(count, -np.inf), self.ceilings, *entries)
        return highs
