"""The delivery plan's intervals alone, for callers that ask for them after every edit."""

import numpy as np

from depotwise.core.arrays import Floats
from depotwise.core.memory import Memory, fingerprint
from depotwise.core.messages import InputError
from depotwise.core.models.cycles.problem import Problem, problem_of_lines
from depotwise.core.models.linked import plan
from depotwise.core.progress import SILENT, Progress
from depotwise.core.project.lines import Lines

_KNOWN = Memory[Floats | None](8)


def delivery_intervals(lines: Lines, progress: Progress = SILENT) -> Floats | None:
    """The best delivery plan's mean days between deliveries to each line.

    NaN for a line that no goods pass through. None where the plan lacks its figures, or nothing
    fits. It is solved again only when a figure that it depends on has changed.
    """
    if all(row.delivery_cost is None for row in lines.project.warehouses):
        return None
    try:
        problem = problem_of_lines(lines, None, progress.part(0, 0.1))
        key = _fingerprint(problem)
    except InputError:
        return None
    by_flow = _KNOWN.recall(key, lambda: _solved(problem, progress.part(0.1, 1)))
    if by_flow is None:
        return None
    intervals = np.full(len(lines), np.nan)
    intervals[problem.flows.line] = by_flow
    return intervals


def _solved(problem: Problem, progress: Progress) -> Floats | None:
    try:
        return plan.solve_problem(problem, "best", progress).flow_intervals
    except InputError:
        return None


def _fingerprint(problem: Problem) -> bytes:
    lines, project = problem.lines, problem.project
    figures: list[object] = [problem.network, problem.flows, lines.pack, lines.volume]
    if project.cycles.reserve_safety_stock:
        stocks = plan.safety_problem(project, SILENT)
        figures += [stocks.line, stocks.stocks, project.safety.cycle_from_plan]
    return fingerprint(*figures)
