"""A quick way to set aside the products that are already where they should be."""

import numpy as np

from depotwise.core.arrays import Floats, Ints, Mask, quotient, totals_by
from depotwise.core.models.redistribution.block import Block
from depotwise.core.models.redistribution.problem import Problem
from depotwise.core.progress import SILENT, Progress

_CELLS_AT_A_TIME = 500_000


def settled_products(problem: Problem, progress: Progress) -> Mask:
    """Those of which not even a first unit or pack pays to move. Later ones would pay less."""
    lines, arcs, width = problem.lines, problem.arcs, problem.warehouse_count
    worth, loss = _first_steps(problem)
    is_settled = np.ones(problem.product_count, dtype=np.bool_)
    size = max(_CELLS_AT_A_TIME // max(len(arcs), width), 1)
    for first in range(0, problem.product_count if len(arcs) else 0, size):
        products = np.arange(first, min(first + size, problem.product_count))
        rows = problem.lines_of(products)
        cells = lines.product[rows] - first, lines.warehouse[rows]
        supply = np.full((len(products), width), np.inf)
        supply[cells] = loss[rows]
        fares, done = np.outer(problem.volume[products], arcs.cost), first / problem.product_count
        _spread(supply, arcs.source, arcs.target, fares, progress.part(done, done))
        is_settled[lines.product[rows[supply[cells] < worth[rows]]]] = False
    is_settled[problem.fixed.product] = False
    return is_settled


def largest_loads(block: Block, makes_room: bool) -> Floats:
    """By product and arc: the most that it can pay to carry, even only to make room if so asked."""
    count = len(block.products)
    pays, wanted = _paying_links(block)
    is_forced = np.isin(block.products, block.problem.fixed.product) | makes_room
    pays = (pays | is_forced[:, None]) & np.isfinite(block.link_cost).reshape(pays.shape)
    pays.ravel()[block.links_of(block.fixed[block.fixed.quantity > 0])] = True
    held = totals_by(block.slot, -block.least, count)
    most = np.where(is_forced, held, np.minimum(totals_by(block.slot, wanted, count), held))
    return np.where(pays, most[:, None], 0.0)


def _paying_links(block: Block) -> tuple[Mask, Floats]:
    """By product and arc: whether a first unit pays on some way through it. And by line, the most
    that it could pay to gain.
    """
    problem, arcs, cells = block.problem, block.problem.arcs, (block.slot, block.warehouse)
    rows = problem.lines_of(block.products)
    worth, loss = (values[rows] for values in _first_steps(problem))
    supply, outlet = np.full((2, len(block.products), problem.warehouse_count), np.inf)
    supply[cells], outlet[cells] = loss, -worth
    fares = np.outer(problem.volume[block.products], arcs.cost)
    _spread(supply, arcs.source, arcs.target, fares, SILENT)
    _spread(outlet, arcs.target, arcs.source, fares, SILENT)
    wanted = block.gain_at(np.minimum(quotient(supply[cells], block.shortage_cost, 1.0), 1)).clip(0)
    wanted = np.where(block.is_packed[block.slot], np.ceil(wanted), wanted) * (
        supply[cells] < worth
    )
    return supply[:, arcs.source] + fares + outlet[:, arcs.target] < 0, wanted


def _spread(price: Floats, source: Ints, target: Ints, fares: Floats, progress: Progress) -> None:
    """Lower each product's prices, in place, to the cheapest way of bringing a unit there."""
    order = np.argsort(target, kind="stable")
    entered, starts = np.unique(target[order], return_index=True)
    source, fares = source[order], fares[:, order]
    while True:
        progress(0)
        offers = np.minimum.reduceat(price[:, source] + fares, starts, axis=1)
        if (offers >= price[:, entered]).all():
            return
        price[:, entered] = np.minimum(price[:, entered], offers)


def _first_steps(problem: Problem) -> tuple[Floats, Floats]:
    """By line and per unit: what receiving a little would save, and what giving it would lose."""
    demand, stock, pack = problem.demand, problem.stock, problem.pack[problem.lines.product]
    chances = demand.sf(np.column_stack([stock, stock - 1e-9 * np.abs(stock)])).T
    if (is_packed := pack > 0).any():
        below, now, above = demand.loss(stock[:, None] + np.outer(pack, [-1, 0, 1])).T
        chances = np.where(
            is_packed, [quotient(now - above, pack, 0.0), quotient(below - now, pack, 0.0)], chances
        )
    worth, loss = problem.shortage_cost * chances
    can_give = (problem.movable > 0) & (problem.movable >= pack * (1 - 1e-9))
    loss = np.maximum(loss, worth) * (not problem.worst_item)  # only the worst line's loss counts
    return worth, np.where(can_give, loss, np.inf)
