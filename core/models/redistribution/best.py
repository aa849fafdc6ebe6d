"""The cheapest moves, with a bound on how much cheaper any could be."""

from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from depotwise.core.arrays import Floats, Ints, quotient, totals_by
from depotwise.core.memory import Memory
from depotwise.core.models.redistribution import packs
from depotwise.core.models.redistribution.block import Block, least_at_stake
from depotwise.core.models.redistribution.evaluate import (
    Evaluation,
    evaluate,
    in_whole_packs,
    lowest_stock,
)
from depotwise.core.models.redistribution.lane_tree import LaneTree, along_tree
from depotwise.core.models.redistribution.moves import Moves, peaks
from depotwise.core.models.redistribution.problem import Problem
from depotwise.core.models.redistribution.programme import Impossible, Programme, Terms
from depotwise.core.models.redistribution.screen import settled_products
from depotwise.core.models.redistribution.worst_levels import worst_levels
from depotwise.core.progress import Progress

# Sizes of one programme, in products × warehouses.
SEPARATE_NODES = 1_200  # products that need not be planned together, batched only for speed
JOINT_NODES = 6_000  # products tied by capacities or by the worst item
TREE_NODES = 10_000  # past this, lanes that form trees are solved without a programme
_TREE_BATCH_NODES = 60_000
_LINKS_AT_MOST = 2_000_000

_POLISHES_AT_MOST = 4


@dataclass(frozen=True)
class Plan:
    moves: Moves
    lower_bound: float
    is_rounded: bool = False  # to whole packs, at some loss


_REMEMBERED_BATCHES = 16
KNOWN_BATCHES = Memory[Plan](2 * _REMEMBERED_BATCHES)


def best_plan(problem: Problem, progress: Progress) -> Plan:
    """For lanes with no trip cost and no transit. Raises `Impossible` as `best_moves` does."""
    plan = _plan(problem, progress.part(0, 0.9))
    is_large = problem.product_count > _joint_size(problem)
    if not plan.is_rounded or problem.fixed.quantity.any() or is_large:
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
    progress(1)
    now = evaluate(problem, Moves.of())
    at_stake = now.cost + _least_at_stake(problem).sum()
    precision = packs.PRECISION if plan.is_rounded else _precision(problem)
    pays = now.cost - evaluate(problem, plan.moves).cost > 2 * precision * at_stake
    return plan if pays else replace(plan, moves=Moves.of())


def _for_sum(problem: Problem, progress: Progress) -> Plan:
    has_capacities = np.isfinite(problem.room).any()
    is_settled = settled_products(problem, progress.part(0, 0.02))
    step = progress.part(0.02, 0.4 if has_capacities else 1)
    free = _separately(problem, np.flatnonzero(~is_settled), 0.0, step)
    free = Plan(
        _worth_making(problem, evaluate(problem, free.moves)),
        free.lower_bound + problem.penalty_now[is_settled[problem.lines.product]].sum(),
    )
    step(1)
    if not has_capacities or not evaluate(problem, free.moves).broken:
        return free
    if problem.product_count <= _joint_size(problem):
        products = np.arange(problem.product_count)
        plan, _ = _jointly(problem, products, Terms(problem.room), progress.part(0.4, 1))
    else:
        plan = _sharing_room(problem, free.moves, progress.part(0.4, 1))
    return replace(plan, lower_bound=max(plan.lower_bound, free.lower_bound))


def _separately(problem: Problem, products: Ints, rent: Floats | float, progress: Progress) -> Plan:
    """Each product on its own, with a rent on volume in place of the capacities."""
    plans: list[Plan] = []
    is_large = len(products) * problem.warehouse_count > TREE_NODES
    if is_large and (tree := LaneTree.of(problem.arcs)):
        plans, products = _on_lane_tree(problem, tree, products, rent, progress.part(0, 0.9))
        progress = progress.part(0.9, 1)
    batches = _batches(products, _size(problem, SEPARATE_NODES))
    for number, batch in enumerate(batches):
        step = progress.step(number, len(batches))
        solve = partial(_alone, problem, batch, Terms(rent=rent), step)
        if len(batches) > _REMEMBERED_BATCHES or np.any(rent):
            plans.append(solve())
        else:  # an edit of one line leaves the other batches as they were
            key = Block(problem, batch).fingerprint(), _precision(problem)
            plans.append(KNOWN_BATCHES.recall(key, solve))
    moves = Moves.joined(*(plan.moves for plan in plans))
    return Plan(moves, sum(plan.lower_bound for plan in plans))


def _alone(problem: Problem, products: Ints, terms: Terms, progress: Progress) -> Plan:
    return _jointly(problem, products, terms, progress)[0]


def _on_lane_tree(
    problem: Problem, tree: LaneTree, products: Ints, rent: Floats | float, progress: Progress
) -> tuple[list[Plan], Ints]:
    """The plans that the quick method proves, and the products that it leaves."""
    plans, left = [], [np.intersect1d(products, problem.fixed.product)]
    rents = np.broadcast_to(rent, problem.warehouse_count)
    batches = _batches(np.setdiff1d(products, left[0]), _size(problem, _TREE_BATCH_NODES))
    for number, batch in enumerate(batches):
        step = progress.step(number, len(batches))
        moves, bound, rest = along_tree(problem, batch, tree, rents, _precision(problem), step)
        plans.append(Plan(moves, bound))
        left.append(rest)
    return plans, np.concatenate(left)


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
    rented = _separately(problem, np.arange(problem.product_count), rent, progress.part(0.6, 1))
    bound = rented.lower_bound - rent @ np.nan_to_num(problem.room, posinf=0)
    return Plan(Moves.joined(*parts), float(bound))


def _for_worst_item(problem: Problem, progress: Progress) -> Plan:
    if problem.product_count <= _joint_size(problem):
        return _critical_first(problem, progress)
    has_capacities = np.isfinite(problem.room).any()
    plans = [_critical_first(problem, progress.part(0, 0.3))] if has_capacities else []
    with suppress(Impossible):  # figures too far apart in size, or no room for the fixed moves
        plans.append(_by_levels(problem, progress.part(0.3 * has_capacities, 1)))
    return _cheapest(problem, plans or [_critical_first(problem, progress.part(1, 1))])


def _by_levels(problem: Problem, progress: Progress) -> Plan:
    """Set each warehouse's worst penalty, and bring the products down to it, the worst first."""
    products = np.arange(problem.product_count)
    batches = _batches(products, _size(problem, SEPARATE_NODES))
    worst, bound = worst_levels(replace(problem, fixed=Moves.of()), batches, progress.part(0, 0.8))
    urgency = _urgency(problem, evaluate(problem, Moves.of()), worst)
    urgency[problem.fixed.product] = np.inf
    urgent = np.argsort(-urgency, kind="stable")[: np.count_nonzero(urgency)]
    return Plan(_brought_down(problem, worst, urgent, progress.part(0.8, 1)), bound)


def _cheapest(problem: Problem, plans: list[Plan]) -> Plan:
    cheapest = min(plans, key=lambda plan: evaluate(problem, plan.moves).cost)
    return replace(cheapest, lower_bound=max(plan.lower_bound for plan in plans))


def _critical_first(problem: Problem, progress: Progress) -> Plan:
    """Take products into one programme while some that are left out would be a warehouse's worst.

    Where not all can fit, the others are brought to its penalties one by one, as in the paper.
    """
    lines, count, limit = problem.lines, problem.product_count, _joint_size(problem)
    room = problem.room if np.isfinite(problem.room).any() else None
    now = evaluate(problem, Moves.of())
    share_of_worst = quotient(now.penalty, now.shortage[lines.warehouse], 0.0)
    urgency = 1 + peaks(lines.product, share_of_worst, count)
    sizes = _doubling(_size(problem, SEPARATE_NODES), count) if room is None else [count]
    sizes = sizes if count <= limit else _doubling(max(limit // 2, 1), limit)
    chosen, plans = np.unique(problem.fixed.product), []
    for number, size in enumerate(sizes):
        step = progress.step(number, len(sizes))
        urgency[chosen] = 0
        waiting = np.argsort(-urgency, kind="stable")[: np.count_nonzero(urgency)]
        if number == len(sizes) - 1 and count <= limit:
            waiting = np.setdiff1d(np.arange(count), chosen)
        chosen = np.append(chosen, waiting[: max(size - len(chosen), 0)])
        plan, rent = _jointly(problem, chosen, Terms(room), step.part(0, 0.3))
        left_out = ~np.isin(lines.product, chosen)
        room_to_be_made = rent[lines.warehouse] * problem.movable * lines.volume
        plan = replace(plan, lower_bound=plan.lower_bound - room_to_be_made[left_out].sum())
        found = evaluate(problem, plan.moves)
        worst = peaks(lines.warehouse, found.penalty * ~left_out, problem.warehouse_count)
        urgency = _urgency(problem, found, worst)
        if count > limit:
            rest = np.setdiff1d(
                np.flatnonzero(urgency), [*plan.moves.product, *problem.fixed.product]
            )
            more = _brought_down(problem.after(plan.moves), worst, rest, step.part(0.3, 1))
            plan = replace(plan, moves=Moves.joined(plan.moves, more))
            urgency = _urgency(problem, evaluate(problem, plan.moves), worst)
        plans.append(plan)
        if not np.delete(urgency, chosen).any():
            break
    return _cheapest(problem, plans)


def _urgency(problem: Problem, found: Evaluation, worst: Floats) -> Floats:
    """By product: its transport, and by how much its penalties pass the warehouses' worst."""
    lines, count = problem.lines, problem.product_count
    excess = np.maximum(found.penalty - worst[lines.warehouse], 0)
    return totals_by(lines.product, excess, count) + totals_by(
        found.moves.product, found.transport, count
    )


def _brought_down(problem: Problem, worst: Floats, products: Ints, progress: Progress) -> Moves:
    """The moves that bring some products down to the worst penalties, as far as that pays."""
    left, size = replace(problem, worst_item=False), _size(problem, SEPARATE_NODES)
    enough = lowest_stock(left, worst[left.lines.warehouse], left.most_stock, progress.part(0, 0.1))
    batches = [np.sort(products[start : start + size]) for start in range(0, len(products), size)]
    room, parts = left.room, []
    for number, batch in enumerate(batches):
        terms = Terms(room if np.isfinite(room).any() else None)
        step = progress.part(0.1, 1).step(number, len(batches))
        parts.append(_jointly(left, batch, terms, step, enough[left.lines_of(batch)])[0].moves)
        room = np.maximum(room - problem.volume_gained(parts[-1]), 0)
    return Moves.joined(*parts)


def _doubling(first: int, last: int) -> list[int]:
    return [last] if first >= last else [first, *_doubling(2 * first, last)]


def _jointly(
    problem: Problem,
    products: Ints,
    terms: Terms,
    progress: Progress,
    enough: Floats | float = np.inf,
) -> tuple[Plan, Floats]:
    """One programme's plan, and what more room at each warehouse would be worth."""
    block = Block(problem, products, enough)
    programme = Programme(block, terms, _precision(problem), progress)
    programme.optimise()
    bound, rent = programme.lower_bound(), programme.room_price
    programme.stop_round_trips()
    moves = block.moves(programme.links, programme.flow)
    if in_whole_packs(problem, moves).all():
        return Plan(moves, bound), rent
    room = np.full(problem.warehouse_count, np.inf) if terms.room is None else terms.room
    moves = packs.whole_packs(programme, room, progress.part(1, 1))
    return Plan(moves, bound, is_rounded=True), rent


def _worth_making(problem: Problem, found: Evaluation) -> Moves:
    """Leave a product alone if its saving is within the precision of the search."""
    product, count, moves = problem.lines.product, problem.product_count, found.moves
    now = problem.penalty_now
    saving = totals_by(product, now - found.penalty, count)
    saving -= totals_by(moves.product, found.transport, count)
    at_stake = totals_by(product, now + _least_at_stake(problem), count)
    pays = saving > 2 * _precision(problem) * at_stake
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
