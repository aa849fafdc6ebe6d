"""Solving a project, and what comes of it."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from depotwise.core.arrays import Floats, Mask
from depotwise.core.messages import Message, warning
from depotwise.core.models.base import Method
from depotwise.core.models.purchase.best import best_plan
from depotwise.core.models.purchase.curve import BudgetCurve
from depotwise.core.models.purchase.evaluate import Evaluation, evaluate
from depotwise.core.models.purchase.limits import PLACE, limit_title
from depotwise.core.models.purchase.paper import Parabolas, paper_plan, parabolas
from depotwise.core.models.purchase.prices import relax
from depotwise.core.models.purchase.problem import Problem, problem_of
from depotwise.core.progress import SILENT, Progress
from depotwise.core.project.schema import Project
from depotwise.core.text import Text

_REPLAN_PRECISION = 2e-5  # shows as a gap of 0%
_COMPARED_UP_TO = 20_000  # products; past this the published method would be most of the wait


@dataclass(frozen=True, eq=False)
class Result:
    """Arrays follow `problem.line`, or `problem.limit_names`."""

    problem: Problem
    method: Method
    quantity: Floats
    evaluation: Evaluation
    upper_bound: float
    shadow_prices: Floats
    better_sold: Mask  # what the published method would sell to fund the others
    paper_profit: float | None  # beside the best plan
    parabolas: Parabolas | None  # of the free products, kept for replanning
    curve: BudgetCurve
    warnings: tuple[Message, ...]

    @property
    def profit(self) -> float:
        return self.evaluation.profit

    @property
    def gain(self) -> Floats:
        """The money at stake in each order: the profit with it, less that without."""
        return self.evaluation.gain


def solve(project: Project, method: Method = "best", progress: Progress = SILENT) -> Result:
    problem = problem_of(project, progress.part(0, 0.3))
    return _solve(problem, method, progress.part(0.3, 1), None)


def replan(result: Result, budget: float, progress: Progress = SILENT) -> Result:
    """The same products under another budget, at once. Packs are rounded without a search."""
    return _solve(result.problem.with_budget(budget), result.method, progress, result)


def to_json(result: Result) -> dict[str, Any]:
    problem, found = result.problem, result.evaluation
    ids = problem.lines.product_ids
    orders = ids[problem.line], result.quantity.tolist(), result.gain.tolist()
    limited = [
        (n, name) for n, name in enumerate(problem.limit_names) if problem.limits[n] < np.inf
    ]
    return {
        "warehouse": problem.project.warehouses[problem.warehouse].id,
        "profit": found.profit,
        "cash_profit": found.cash_profit,
        "upper_bound": result.upper_bound,
        "orders": [
            {"product": product, "quantity": quantity, "gain": gain}
            for product, quantity, gain in zip(*orders, strict=True)
        ],
        "shadow_prices": {name: float(result.shadow_prices[n]) for n, name in limited},
        "used": {name: float(found.used[n]) for n, name in limited},
        "limits_broken": [name for n, name in limited if found.broken[n]],
        "left_out": [
            {"product": product, "lacks": key}
            for key, line in problem.lacking.items()
            for product in ids[line]
        ],
    }


def _solve(problem: Problem, method: Method, progress: Progress, earlier: Result | None) -> Result:
    free, room = problem.free, problem.room
    goods = problem.goods if free.all() else problem.goods[free]
    quantity = np.nan_to_num(problem.fixed)
    better_sold, paper_profit = np.zeros(len(free), dtype=np.bool_), None
    guess = earlier.curve.prices_near(problem.limits[0]) if earlier else None
    precision = _REPLAN_PRECISION if earlier else None
    relaxed = relax(goods, room, progress.part(0, 0.5), guess, precision)
    bound, prices = relaxed.bound, relaxed.prices
    fit = None
    if method == "paper" or len(goods) <= _COMPARED_UP_TO:
        fitting = progress.part(0.5, 0.6)
        fit = earlier.parabolas if earlier and earlier.parabolas else parabolas(goods, fitting)
        published = paper_plan(goods, fit, room, fitting)
        quantity[free] = published.quantity
        paper_profit = float(problem.goods.profit(quantity).sum())
    if method == "paper":
        better_sold[free], prices = published.negative, published.prices
    else:
        best = best_plan(goods, room, relaxed, progress.part(0.6, 1), thorough=earlier is None)
        quantity[free], bound = best.quantity, best.bound
    found = evaluate(problem, quantity)
    return Result(
        problem=problem,
        method=method,
        quantity=quantity,
        evaluation=found,
        upper_bound=max(problem.assured_profit + bound, found.profit),  # they can cross by rounding
        shadow_prices=prices,
        better_sold=better_sold,
        paper_profit=paper_profit if method == "best" else None,
        parabolas=fit,
        curve=earlier.curve if earlier else BudgetCurve(problem),
        warnings=(*_overruns(problem, found), *problem.warnings),
    )


def _overruns(problem: Problem, found: Evaluation) -> Iterator[Message]:
    for limit in np.flatnonzero(found.broken).tolist():
        text = Text(
            "The fixed quantities alone take {used} of the limit “{name}”, which is {limit}. "
            "Lower them or raise the limit.",
            used=found.used[limit],
            name=limit_title(problem.limit_names[limit]),
            limit=problem.limits[limit],
        )
        yield warning("fixed-past-limit", text, PLACE)
