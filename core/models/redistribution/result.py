"""Solving a project, and all that is kept of it."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from depotwise.core.arrays import Floats, Mask
from depotwise.core.messages import Message, Place, refusal, warning
from depotwise.core.models.base import Method
from depotwise.core.models.redistribution.best import Plan, can_be_made
from depotwise.core.models.redistribution.evaluate import (
    Evaluation,
    evaluate,
    in_whole_packs,
    savings,
    spare_stock,
)
from depotwise.core.models.redistribution.moves import Moves
from depotwise.core.models.redistribution.paper import paper_moves
from depotwise.core.models.redistribution.problem import Problem, problem_of
from depotwise.core.models.redistribution.programme import Impossible
from depotwise.core.models.redistribution.transit import arrival_days
from depotwise.core.models.redistribution.trips.best import best_moves
from depotwise.core.progress import Progress
from depotwise.core.project.lines import objects
from depotwise.core.project.schema import Project, label_of
from depotwise.core.text import Text

_COMPARED_NODES = 1_000  # past this, the published method runs only when it is asked for


@dataclass(frozen=True, eq=False)
class Result:
    """`problem.fixed` has the user's moves that the plan keeps, and `ignored` the others."""

    problem: Problem
    method: Method
    before: Evaluation
    after: Evaluation
    saving: Floats  # by move of `after`
    spare: Floats  # by line
    lower_bound: float
    paper_cost: float | None
    cost_unchanged: float | None  # without the user's changes, if there are any
    ignored: Moves
    warnings: tuple[Message, ...]

    @property
    def moves(self) -> Moves:
        return self.after.moves


def solve(project: Project, method: Method, progress: Progress) -> Result:
    asked = problem_of(project, progress.part(0, 0.04))
    runs = 2 if len(asked.fixed) else 1
    with_changes, without = (progress.part(0.04, 0.94).step(run, runs) for run in range(2))
    middle = 0.5 if method == "paper" else 0.98
    try:
        problem, plan, is_kept = _with_possible_moves(asked, with_changes.part(0, middle))
        after, paper_cost = _choose(problem, plan, method, with_changes.part(middle, 1))
        cost_unchanged = _cost_unchanged(problem, method, without) if len(problem.fixed) else None
    except Impossible:
        text = Text(
            "No plan was found. Restore the moves that you changed, "
            "and look for a figure that is far out of scale."
        )
        raise refusal("no-plan", text, Place("redistribution")) from None
    progress(0.94)
    before = evaluate(problem, Moves.of())
    ignored = asked.fixed[~is_kept]
    return Result(
        problem,
        method,
        before,
        after,
        savings(problem, before, after, progress.part(0.94, 0.95)),
        spare_stock(problem, before, progress.part(0.95, 1)),
        float(np.clip(plan.lower_bound, 0, after.cost)),
        paper_cost,
        cost_unchanged,
        ignored,
        (*_ignored_warnings(problem, ignored), *problem.warnings),
    )


def to_json(result: Result) -> dict[str, Any]:
    problem, moves, lines = result.problem, result.moves, result.problem.lines
    products = objects(problem.project.products, "id")
    warehouses = objects(problem.project.warehouses, "id")
    return {
        "cost": result.after.cost,
        "cost_before": result.before.cost,
        "lower_bound": result.lower_bound,
        "transport_cost": float(result.after.transport.sum()),
        "trips": result.after.trips,
        "moves": _rows(
            {
                "product": products[moves.product],
                "from": warehouses[moves.source],
                "to": warehouses[moves.target],
                "quantity": moves.quantity,
                "saving": result.saving,
                "leaves": moves.day,
                "arrives": arrival_days(problem, moves),
            }
        ),
        "items": _rows(
            {
                "warehouse": lines.warehouse_ids,
                "product": lines.product_ids,
                "stock_before": result.before.stock,
                "stock_after": result.after.stock.round(9) + 0.0,
                "spare": result.spare,
            }
        ),
    }


def _rows(columns: dict[str, Any]) -> list[dict[str, Any]]:
    rows = zip(*(values.tolist() for values in columns.values()), strict=True)
    return [dict(zip(columns, row, strict=True)) for row in rows]


def _cost_unchanged(problem: Problem, method: Method, progress: Progress) -> float:
    free = replace(problem, fixed=Moves.of())
    moves = paper_moves(free, progress) if method == "paper" else best_moves(free, progress).moves
    return evaluate(free, moves).cost


def _with_possible_moves(asked: Problem, progress: Progress) -> tuple[Problem, Plan, Mask]:
    """Plan around the user's moves. Where they cannot all be made, the earlier ones win."""
    fixed = asked.fixed
    is_kept = (asked.arcs.between(fixed.source, fixed.target) >= 0) & in_whole_packs(asked, fixed)
    problem = replace(asked, fixed=fixed[is_kept])
    try:
        return problem, best_moves(problem, progress), is_kept
    except Impossible:
        sent = np.flatnonzero(is_kept & (fixed.quantity > 0))
    is_kept[sent] = False
    for number in sent:
        is_kept[number] = True
        is_kept[number] = can_be_made(replace(asked, fixed=fixed[is_kept]), progress.part(0, 0))
    problem = replace(asked, fixed=fixed[is_kept])
    return problem, best_moves(problem, progress), is_kept


def _choose(
    problem: Problem, plan: Plan, method: Method, progress: Progress
) -> tuple[Evaluation, float | None]:
    """The plan to show, and the cost of the published method if it was run."""
    progress(0)
    best = evaluate(problem, plan.moves)
    if method == "best" and problem.product_count * problem.warehouse_count > _COMPARED_NODES:
        return best, None
    paper = evaluate(problem, paper_moves(problem, progress))
    # Only rounding to packs can leave the best plan behind.
    is_better = plan.is_rounded and len(plan.moves) and paper.cost < best.cost
    return paper if method == "paper" or is_better else best, paper.cost


def _ignored_warnings(problem: Problem, ignored: Moves) -> list[Message]:
    project = problem.project
    has_lane = problem.arcs.between(ignored.source, ignored.target) >= 0
    is_whole = in_whole_packs(problem, ignored)
    messages = []
    for row in np.flatnonzero(ignored.quantity > 0):
        product, source = (
            project.products[ignored.product[row]],
            project.warehouses[ignored.source[row]],
        )
        if not has_lane[row]:
            cause = Text("No lane leads that way.")
        elif not is_whole[row]:
            cause = not_whole_packs(problem.pack[ignored.product[row]])
        else:
            cause = Text("There is not enough stock to send, or not enough room to take it.")
        text = Text(
            "Your move of {quantity} × {product} from {source} to {target} is left out. {cause}",
            quantity=ignored.quantity[row],
            product=label_of(product),
            source=label_of(source),
            target=label_of(project.warehouses[ignored.target[row]]),
            cause=cause,
        )
        messages.append(warning("impossible-move", text, Place("items", (source.id, product.id))))
    return messages


def not_whole_packs(pack: float | None) -> Text:
    return Text("This product moves in whole packs of {pack}.", pack=pack)
