"""A quick way to set aside the products that are already where they should be."""

import numpy as np

from depotwise.core.arrays import Floats, Mask
from depotwise.core.models.redistribution.moves import ratio
from depotwise.core.models.redistribution.problem import Problem
from depotwise.core.progress import Progress

_CELLS_AT_A_TIME = 500_000


def settled_products(problem: Problem, progress: Progress) -> Mask:
    """Those of which not even a first unit or pack pays to move. Later ones would pay less."""
    lines, arcs, width = problem.lines, problem.arcs, problem.warehouse_count
    worth, loss = _first_steps(problem)
    order = np.argsort(arcs.target, kind="stable")
    entered, starts = np.unique(arcs.target[order], return_index=True)
    is_settled = np.ones(problem.product_count, dtype=np.bool_)
    size = max(_CELLS_AT_A_TIME // max(len(arcs), width), 1)
    for first in range(0, problem.product_count if len(arcs) else 0, size):
        products = np.arange(first, min(first + size, problem.product_count))
        rows = problem.lines_of(products)
        cells = lines.product[rows] - first, lines.warehouse[rows]
        supply = np.full((len(products), width), np.inf)  # the cheapest way to have a unit there
        supply[cells] = loss[rows]
        fares = np.outer(problem.volume[products], arcs.cost[order])
        while True:
            progress(first / problem.product_count)
            offers = np.minimum.reduceat(supply[:, arcs.source[order]] + fares, starts, axis=1)
            if (offers >= supply[:, entered]).all():
                break
            supply[:, entered] = np.minimum(supply[:, entered], offers)
        is_settled[lines.product[rows[supply[cells] < worth[rows]]]] = False
    is_settled[problem.fixed.product] = False
    return is_settled


def _first_steps(problem: Problem) -> tuple[Floats, Floats]:
    """By line and per unit: what receiving a little would save, and what giving it would lose."""
    demand, stock, pack = problem.demand, problem.stock, problem.pack[problem.lines.product]
    chances = demand.sf(np.column_stack([stock, stock - 1e-9 * np.abs(stock)])).T
    if (is_packed := pack > 0).any():
        below, now, above = demand.loss(stock[:, None] + np.outer(pack, [-1, 0, 1])).T
        chances = np.where(is_packed, [ratio(now - above, pack), ratio(below - now, pack)], chances)
    worth, loss = problem.shortage_cost * chances
    can_give = (problem.movable > 0) & (problem.movable >= pack * (1 - 1e-9))
    return worth, np.where(can_give, np.maximum(loss, worth), np.inf)
