"""Whole packs where capacities or the worst item have made the programme split them."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from depotwise.core.arrays import Floats, Ints, Mask, quotient, totals_by
from depotwise.core.models.redistribution.block import Block
from depotwise.core.models.redistribution.evaluate import Evaluation, evaluate, lowest_stock
from depotwise.core.models.redistribution.moves import Moves, least_of_each, peaks
from depotwise.core.models.redistribution.problem import Problem
from depotwise.core.models.redistribution.programme import Impossible, Programme, Terms
from depotwise.core.progress import Progress

PRECISION = 1e-4  # of a plan that had to be rounded
_SEARCHED_NODES = 25  # products × warehouses, for branch and bound
_REPLANNED_PRODUCTS = 40  # with more, one product's rounding hardly matters
_REPLANNED_NODES = 1_500
_SWEEPS_AT_MOST = 3
_ROUND_UP_FROM = (0.5, 0.999, 0.25, 0.001)
_NOISE = 1e-8
_GENTLE_STEPS = 2_000


def whole_packs(programme: Programme, room: Floats, progress: Progress) -> Moves:
    """The cheapest plan in whole packs that can be found near the programme's optimum."""
    block = programme.block
    options = list(_roundings(block, programme.links, programme.flow, room))
    if (block.node_count <= _SEARCHED_NODES or not options) and programme.make_packs_whole(
        PRECISION
    ):
        options.append((programme.links, programme.flow))
    if not options:
        raise Impossible
    moves = block.moves(*min(options, key=lambda option: block.cost(*option)))
    count = block.problem.product_count
    if len(block.products) == count <= _REPLANNED_PRODUCTS and block.node_count <= _REPLANNED_NODES:
        return _improved(block.problem, moves, progress)
    return moves


def _improved(problem: Problem, moves: Moves, progress: Progress) -> Moves:
    plan = evaluate(problem, moves)
    for _ in range(_SWEEPS_AT_MOST):
        cost = plan.cost
        for product in range(problem.product_count):
            other = evaluate(problem, _replanned(problem, plan, product, progress))
            if other.cost < plan.cost and not other.broken:
                plan = other
        if plan.cost >= cost * (1 - PRECISION):
            break
    return plan.moves


def _replanned(problem: Problem, plan: Evaluation, product: int, progress: Progress) -> Moves:
    """The plan with one product at its best beside the others. On its own, it splits no pack."""
    others, products = plan.moves[plan.moves.product != product], np.array([product])
    room = problem.room - problem.volume_gained(others)
    if step := problem.pack[product] * problem.volume[product]:
        room = np.floor(room / step + _NOISE) * step
    enough: Floats | float = np.inf
    if problem.worst_item:
        lines, rows = problem.lines, problem.lines_of(products)
        worst = peaks(lines.warehouse, plan.penalty * (lines.product != product), len(room))
        most = problem.most_stock[rows]
        enough = lowest_stock(problem, worst[lines.warehouse[rows]], most, progress, rows)
    block = Block(replace(problem, worst_item=False), products, enough)
    programme = Programme(block, Terms(room), PRECISION / 10, progress)
    try:
        programme.optimise()
        programme.stop_round_trips()
    except Impossible:  # a tight fit, lost to rounding errors
        return plan.moves
    return Moves.joined(others, block.moves(programme.links, programme.flow))


def _roundings(
    block: Block, links: Ints, flow: Floats, room: Floats
) -> Iterator[tuple[Ints, Floats]]:
    """A few ways to round the flows, each cut back until the stock and the room suffice."""
    links, flow = links[flow > _NOISE], flow[flow > _NOISE]
    is_packed = block.is_packed[block.slot_of(links)]
    for threshold in _ROUND_UP_FROM:
        rounded = np.where(is_packed, np.floor(flow + 1 - threshold), flow)
        if _cut_back(block, links, rounded, flow, room):
            yield links, rounded


def _cut_back(block: Block, links: Ints, flow: Floats, ideal: Floats, room: Floats) -> bool:
    """Lower `flow` in place until it keeps the limits. Only fixed moves can make that fail."""
    source, target = block.ends(links)
    slot, width = block.slot_of(links), len(room)
    least, most = np.zeros((2, block.node_count))
    least[block.node], most[block.node] = block.least, np.inf
    node_volume = np.repeat(block.unit_volume, width)
    step = 0
    while True:
        step += 1
        gain = block.balance(source, target, flow) + block.fixed_gain
        excess = totals_by(np.arange(len(gain)) % width, gain * node_volume, width) - room
        faults = (
            (source, (least - gain)[source]),
            (target, (gain - most)[target]),
            (target % width, quotient(excess[target % width], block.unit_volume[slot], 0.0)),
        )
        for culprit, amount in faults:
            suspects: Mask = (amount > _NOISE) & (flow > 0)
            if suspects.any():
                rows = np.flatnonzero(suspects)
                rows = rows[least_of_each(culprit[rows], (ideal - flow)[rows])]
                cut = np.where(block.is_packed[slot[rows]], 1, amount[rows])
                flow[rows] = np.maximum(flow[rows] - cut, 0) if step < _GENTLE_STEPS else 0
                break
        else:
            return bool(max((least - gain).max(), (gain - most).max(), excess.max()) < 1e-6)
