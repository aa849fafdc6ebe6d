"""Ryzhikov's procedure: find the stock each warehouse should hold, then carry it there."""

from dataclasses import replace

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from depotwise.core.arrays import Floats, Ints, Mask, quotient, totals_by
from depotwise.core.laws import Family, Laws, summed
from depotwise.core.messages import Place, refusal
from depotwise.core.models.redistribution.best import best_plan
from depotwise.core.models.redistribution.evaluate import evaluate, lowest_stock
from depotwise.core.models.redistribution.moves import Moves
from depotwise.core.models.redistribution.problem import Problem
from depotwise.core.models.redistribution.transit import dated
from depotwise.core.progress import Progress
from depotwise.core.project.tree import Tree
from depotwise.core.text import Text

WAREHOUSES_AT_MOST = 1_000  # it compares every pair
_KEYS_AT_MOST = 8
_BISECTIONS = 44
_NOISE = 1e-7


def paper_moves(problem: Problem, progress: Progress) -> Moves:
    if problem.warehouse_count > WAREHOUSES_AT_MOST:
        text = Text(
            "The published method takes at most {limit} warehouses. Use the best plan.",
            limit=WAREHOUSES_AT_MOST,
        )
        raise refusal("too-large", text, Place("warehouses"))
    target = target_stock(problem, progress.part(0, 0.4))
    targets = [target]
    if problem.worst_item:
        targets = _key_product_loop(problem, target, progress.part(0.4, 0.5))
    plans = [
        _carry(problem, each, progress.part(0.5, 1).step(number, len(targets)))
        for number, each in enumerate(targets)
    ]
    if not problem.fixed.quantity.any():
        plans.insert(0, Moves.of())  # the procedure never checks that its plan pays as a whole
    return min(plans, key=lambda moves: evaluate(problem, moves).cost)


def target_stock(problem: Problem, progress: Progress) -> Floats:
    """By line, each product on its own: the paper's steps I to VIII."""
    lines = problem.lines
    pooled = _balanced(problem, lines.product, np.zeros(len(lines)), progress.part(0, 0.3))
    change = pooled - problem.stock
    worth = problem.shortage_cost * problem.demand.sf(problem.stock)
    # Taking a unit away from exactly enough loses a sale, which matters where demand has steps.
    loss = problem.shortage_cost * problem.demand.sf(problem.stock - _NOISE)
    distance = _distances(problem)
    group, offset = np.arange(len(lines)), np.zeros(len(lines))
    for product in range(problem.product_count):
        progress(0.3 + 0.4 * product / problem.product_count)
        rows = problem.lines_of(np.array([product]))
        givers, takers = rows[change[rows] < -_NOISE], rows[change[rows] > _NOISE]
        way = distance[np.ix_(lines.warehouse[givers], lines.warehouse[takers])]
        cost = np.nan_to_num(way, posinf=0) * problem.volume[product]
        pays = np.isfinite(way) & (loss[givers, None] - worth[takers] + cost < 0)  # (6)
        if pays.any():
            members = np.append(givers, takers)
            leader, offset[members] = _relative_worth(pays, cost)
            group[members] = members[leader]
    return _balanced(problem, group, offset, progress.part(0.7, 1))


def _distances(problem: Problem) -> Floats:
    """The cheapest way between each pair, which stands for the paper's direct cost."""
    arcs, count = problem.arcs, problem.warehouse_count
    graph = sparse.csr_array((arcs.cost, (arcs.source, arcs.target)), shape=(count, count))
    return np.asarray(csgraph.dijkstra(graph), dtype=np.float64)


def _relative_worth(pays: Mask, cost: Floats) -> tuple[Ints, Floats]:
    """Equations (7) fix the worth of a last unit up to a constant for each connected group.

    For the givers and then the takers: the first member of the group, and the worth above it.
    """
    givers, takers = pays.shape
    pairs = np.zeros((givers + takers,) * 2)
    pairs[:givers, givers:], pairs[givers:, :givers] = pays, pays.T
    _, group = csgraph.connected_components(pairs, directed=False)
    leaders = np.unique(group, return_index=True)[1]
    system = np.diag(pairs.sum(axis=1)) - pairs
    system[leaders, leaders] += 1  # the equations of a group add up to zero, so this pins it
    paid = np.append(-(cost * pays).sum(axis=1), (cost * pays).sum(axis=0))
    return leaders[group], np.linalg.solve(system, paid).astype(np.float64)


def _balanced(problem: Problem, group: Ints, offset: Floats, progress: Progress) -> Floats:
    """Stocks whose last unit is worth `offset` plus a constant that keeps each group's total."""
    count = int(group.max()) + 1
    least = problem.stock - problem.movable
    most = least + totals_by(group, problem.movable, count)[group]
    held = totals_by(group, problem.stock, count)

    def stock_at(constant: Floats) -> Floats:
        worth = constant[group] + offset
        wanted = problem.demand.upper_quantile(quotient(worth, problem.shortage_cost, 0.0))
        wanted = np.where(worth >= problem.shortage_cost, least, wanted)
        return np.clip(np.where(worth < 0, most, wanted), least, most)

    reach = 1 + problem.shortage_cost.max() + np.abs(offset).max()
    low, high = np.full(count, -reach), np.full(count, reach)
    for step in range(_BISECTIONS):
        progress(step / _BISECTIONS)
        middle = (low + high) / 2
        is_cheap = totals_by(group, stock_at(middle), count) > held
        low, high = np.where(is_cheap, middle, low), np.where(is_cheap, high, middle)
    # Steady or whole-number demand jumps between the two ends: fill the jump in part.
    lean, rich = stock_at(high), stock_at(low)
    left_over = held - totals_by(group, lean, count)
    share = quotient(left_over, totals_by(group, rich - lean, count), 0.0)
    return lean + np.clip(share, 0, 1)[group] * (rich - lean)


def _key_product_loop(problem: Problem, alone: Floats, progress: Progress) -> list[Floats]:
    """The target stocks of the key product that leaves none short, or else of each one tried."""
    product, warehouse, count = problem.lines.product, problem.lines.warehouse, len(problem.pack)
    penalty = problem.shortage_cost * problem.demand.loss(alone)
    key, tried = _first_key(problem), dict[int, Floats]()
    while key not in tried and len(tried) < _KEYS_AT_MOST:
        allowed = totals_by(warehouse, penalty * (product == key), problem.warehouse_count)
        step = progress.step(len(tried), _KEYS_AT_MOST)
        matched = lowest_stock(problem, allowed[warehouse], problem.most_stock, step)  # (10)
        tried[key] = np.where(product == key, alone, matched)
        shortfall = totals_by(product, tried[key] - problem.stock, count)
        shortfall[key] = 0
        if shortfall.max() <= _NOISE:
            return [tried[key]]
        key = int(shortfall.argmax())
    return list(tried.values())


def _first_key(problem: Problem) -> int:
    """The product with the largest mean shortage cost × chance that the whole network runs out."""
    product, count = problem.lines.product, problem.product_count
    _, first, slot = np.unique(product, return_index=True, return_inverse=True)
    parent = first[slot]
    parent[first] = -1
    chance = summed(problem.demand, Tree(parent).sum_below)[first].sf(
        np.bincount(slot, problem.stock)
    )
    typed = np.arange(len(product)) < problem.lines.typed_count
    mean_cost = quotient(
        totals_by(product, problem.shortage_cost * typed, count),
        totals_by(product, typed.astype(np.float64), count),
        0.0,
    )
    return int(product[first[np.argmax(mean_cost[product[first]] * chance)]])


def _carry(problem: Problem, target: Floats, progress: Progress) -> Moves:
    """The transportation problem, as far as lanes, packs and capacities allow.

    It is the same as meeting a steady demand for the targets at a shortage cost above any haul.
    """
    product = problem.lines.product
    change, pack = target - problem.stock, problem.pack[product]
    change = np.where(pack > 0, quotient(change, pack, 0.0).round() * pack, change)
    longest_haul = problem.warehouse_count * problem.arcs.cost.max(initial=0) * problem.volume
    steady = replace(
        problem,
        arcs=problem.arcs.without_terms(),
        worst_item=False,
        demand=Laws.from_moments(Family.CONSTANT, np.maximum(problem.movable + change, 0)),
        stock=problem.movable,
        shortage_cost=np.where(longest_haul > 0, longest_haul, 1.0)[product],
    )
    return dated(problem, best_plan(steady, progress).moves)
