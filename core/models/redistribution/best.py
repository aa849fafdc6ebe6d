"""The cheapest moves, with a bound on how much cheaper any could be."""

from dataclasses import dataclass, replace

import numpy as np

from depotwise.core.arrays import Floats, Ints
from depotwise.core.models.redistribution.block import Block, least_at_stake
from depotwise.core.models.redistribution.evaluate import Evaluation, evaluate, in_whole_packs
from depotwise.core.models.redistribution.moves import Moves, peaks, ratio, totals
from depotwise.core.models.redistribution.packs import roundings
from depotwise.core.models.redistribution.problem import Problem
from depotwise.core.models.redistribution.programme import Impossible, Programme, Terms
from depotwise.core.progress import Progress

# Sizes of one programme, in products × warehouses.
SEPARATE_NODES = 1_200  # products that need not be planned together, batched only for speed
JOINT_NODES = 6_000  # products tied by capacities or by the worst item
SEARCHED_NODES = 25  # whole packs by branch and bound
_LINKS_AT_MOST = 2_000_000

_PACK_PRECISION = 1e-4
_POLISHES_AT_MOST = 4


@dataclass(frozen=True)
class Plan:
    moves: Moves
    lower_bound: float
    is_rounded: bool = False  # to whole packs, at some loss


def best_plan(problem: Problem, progress: Progress) -> Plan:
    """Raises `Impossible` if the fixed moves cannot be made."""
    plan = _plan(problem, progress.part(0, 0.9))
    if not plan.is_rounded or len(problem.fixed) or problem.product_count > _joint_size(problem):
        return plan
    # Rounding can leave further moves that pay. Make them now, not after the plan is applied.
    for step in range(_POLISHES_AT_MOST):
        rest = _plan(problem.after(plan.moves), progress.part(0.9, 1).step(step, _POLISHES_AT_MOST))
        if not len(rest.moves):
            break
        plan = replace(plan, moves=Moves.joined(plan.moves, rest.moves).netted())
    return plan


def can_be_made(problem: Problem, progress: Progress) -> bool:
    """Whether the fixed moves are possible while all other products stay where they are."""
    try:
        _jointly(problem, np.unique(problem.fixed.product), Terms(problem.room), progress)
    except Impossible:
        return False
    return True


def _plan(problem: Problem, progress: Progress) -> Plan:
    plan = (_for_worst_item if problem.worst_item else _for_sum)(problem, progress)
    if problem.fixed.quantity.any():
        return plan
    now = evaluate(problem, Moves.of())
    at_stake = now.cost + _least_at_stake(problem).sum()
    precision = _PACK_PRECISION if plan.is_rounded else _precision(problem)
    pays = now.cost - evaluate(problem, plan.moves).cost > 2 * precision * at_stake
    return plan if pays else replace(plan, moves=Moves.of())


def _for_sum(problem: Problem, progress: Progress) -> Plan:
    has_capacities = np.isfinite(problem.room).any()
    free = _separately(problem, 0.0, progress.part(0, 0.4 if has_capacities else 1))
    free = replace(free, moves=_worth_making(problem, evaluate(problem, free.moves)))
    if not evaluate(problem, free.moves).broken:
        return free
    if problem.product_count <= _joint_size(problem):
        products = np.arange(problem.product_count)
        plan, _ = _jointly(problem, products, Terms(problem.room), progress.part(0.4, 1))
    else:
        plan = _sharing_room(problem, free.moves, progress.part(0.4, 1))
    return replace(plan, lower_bound=max(plan.lower_bound, free.lower_bound))


def _separately(problem: Problem, rent: Floats | float, progress: Progress) -> Plan:
    """Each product on its own, with a rent on volume in place of the capacities."""
    batches = _batches(np.arange(problem.product_count), _size(problem, SEPARATE_NODES))
    plans = [
        _jointly(problem, batch, Terms(rent=rent), progress.step(number, len(batches)))[0]
        for number, batch in enumerate(batches)
    ]
    moves = Moves.joined(*(plan.moves for plan in plans))
    return Plan(moves, sum(plan.lower_bound for plan in plans))


def _sharing_room(problem: Problem, wanted: Moves, progress: Progress) -> Plan:
    """Too many products for one programme: batches share the room by what they would bring."""
    decided = np.unique(problem.fixed.product)
    others = np.setdiff1d(np.arange(problem.product_count), decided)
    batches = ([decided] if len(decided) else []) + _batches(
        others, _size(problem, JOINT_NODES // 3)
    )
    gains = (problem.volume_gained(wanted[np.isin(wanted.product, each)]) for each in batches)
    claims = np.maximum(list(gains), 1e-9)
    shares = claims / np.cumsum(claims[::-1], axis=0)[::-1]
    if len(decided):
        shares[0] = 1
    room, parts, rents = problem.room, [], []
    for number, batch in enumerate(batches):
        step = progress.part(0, 0.6).step(number, len(batches))
        plan, rent = _jointly(problem, batch, Terms(room * shares[number]), step)
        room = np.maximum(room - problem.volume_gained(plan.moves), 0)
        parts.append(plan.moves)
        rents.append(rent)
    rent = np.median(rents, axis=0)
    rented = _separately(problem, rent, progress.part(0.6, 1))
    bound = rented.lower_bound - rent @ np.nan_to_num(problem.room, posinf=0)
    return Plan(Moves.joined(*parts), float(bound))


def _for_worst_item(problem: Problem, progress: Progress) -> Plan:
    """Take in products while some that are left out would be a warehouse's worst."""
    lines, limit = problem.lines, _joint_size(problem)
    room = problem.room if np.isfinite(problem.room).any() else None
    now = evaluate(problem, Moves.of())
    chosen = np.unique(problem.fixed.product)
    urgency = peaks(
        lines.product, ratio(now.penalty, now.shortage[lines.warehouse]), len(problem.pack)
    )
    # Any product may make room for a fixed move.
    urgency += 1 if room is not None or not urgency.any() else 0
    size = _size(problem, SEPARATE_NODES) if room is None else limit
    while True:
        urgency[chosen] = 0
        waiting = np.argsort(-urgency, kind="stable")[: np.count_nonzero(urgency)]
        chosen = np.append(chosen, waiting[: max(size - len(chosen), 0)])
        step = progress.part(1 - 0.5 ** (size / limit * 2), 1 - 0.5 ** (size / limit * 4))
        plan, rent = _jointly(problem, chosen, Terms(room), step)
        left_out = ~np.isin(lines.product, chosen)
        penalty = evaluate(problem, plan.moves).penalty
        worst = peaks(lines.warehouse, penalty * ~left_out, problem.warehouse_count)
        urgency = peaks(lines.product, penalty - worst[lines.warehouse], problem.product_count)
        if not urgency.any() or size >= limit:
            break
        size = min(2 * size, limit)
    room_to_be_made = rent[lines.warehouse] * problem.movable * problem.volume[lines.product]
    bound = plan.lower_bound - float(room_to_be_made[left_out].sum())
    if urgency.any():
        elsewhere = peaks(lines.warehouse, penalty * left_out, problem.warehouse_count)
        terms = Terms(room, worst_elsewhere=elsewhere)
        plan, _ = _jointly(problem, chosen, terms, progress.part(0.94, 1))
    return replace(plan, lower_bound=bound)


def _jointly(
    problem: Problem, products: Ints, terms: Terms, progress: Progress
) -> tuple[Plan, Floats]:
    """One programme's plan, and what more room at each warehouse would be worth."""
    block = Block(problem, products)
    programme = Programme(block, terms, _precision(problem), progress)
    programme.optimise()
    bound, rent = programme.lower_bound(), programme.room_price
    moves = block.moves(programme.links, programme.flow)
    if in_whole_packs(problem, moves).all():
        return Plan(moves, bound), rent
    room = np.full(problem.warehouse_count, np.inf) if terms.room is None else terms.room
    options = list(roundings(block, programme.links, programme.flow, room))
    must_search = block.node_count <= SEARCHED_NODES or (
        block.fixed.quantity.any() and all(evaluate(problem, each).broken for each in options)
    )
    if must_search and programme.make_packs_whole(_PACK_PRECISION):
        options.append(block.moves(programme.links, programme.flow))
    found = [each for each in (evaluate(problem, moves) for moves in options) if not each.broken]
    if not found:
        raise Impossible
    return Plan(min(found, key=lambda each: each.cost).moves, bound, is_rounded=True), rent


def _worth_making(problem: Problem, found: Evaluation) -> Moves:
    """Leave a product alone if its saving is within the precision of the search."""
    product, count, moves = problem.lines.product, problem.product_count, found.moves
    now = evaluate(problem, Moves.of()).penalty
    saving = totals(product, now - found.penalty, count)
    saving -= totals(moves.product, found.transport, count)
    pays = saving > 2 * _precision(problem) * totals(product, now + _least_at_stake(problem), count)
    pays[problem.fixed.product[problem.fixed.quantity > 0]] = True
    return moves[pays[moves.product]]


def _least_at_stake(problem: Problem) -> Floats:
    return least_at_stake(problem.shortage_cost, problem.demand.mean)


def _precision(problem: Problem) -> float:
    """The share of the cost by which a plan may miss the optimum."""
    return 1e-7 if len(problem.lines) <= 300 else 1e-5


def _size(problem: Problem, nodes: int) -> int:
    """How many products go into a programme of so many nodes."""
    by_links = _LINKS_AT_MOST // max(len(problem.arcs), 1)
    return max(min(nodes // problem.warehouse_count, by_links), 1)


def _joint_size(problem: Problem) -> int:
    return _size(problem, JOINT_NODES)


def _batches(products: Ints, size: int) -> list[Ints]:
    count = -(-len(products) // size)
    return [products[start::count] for start in range(count)]
