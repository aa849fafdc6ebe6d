"""What any list of moves costs, whoever made it, and which limits it breaks."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

import numpy as np

from depotwise.core.arrays import Floats, Ints, Mask, quotient, totals_by
from depotwise.core.models.redistribution.moves import Moves, peaks
from depotwise.core.models.redistribution.problem import Problem
from depotwise.core.models.redistribution.transit import Waits
from depotwise.core.progress import Progress

Limit = Literal["lane", "stock", "capacity", "pack"]

SLACK = 1e-7  # a limit may be passed by this share of the quantities involved
_BISECTIONS = 36
_LEGS_AT_MOST = 100  # only fixed moves can go round in a circle


@dataclass(frozen=True, eq=False)
class Evaluation:
    moves: Moves
    transport: Floats  # by move, with its share of the trip's cost
    trips: int
    stock: Floats  # by line
    penalty: Floats  # by line: the expected cost of its shortage
    shortage: Floats  # by warehouse: the sum or the worst of its lines' penalties
    broken: tuple[Limit, ...]

    @property
    def cost(self) -> float:
        return float(self.transport.sum() + self.shortage.sum())


def evaluate(problem: Problem, moves: Moves) -> Evaluation:
    arc = problem.arcs.between(moves.source, moves.target)
    volume = moves.quantity * problem.volume[moves.product]
    change = problem.change(moves)
    stock = problem.stock + change
    penalty, changed = problem.penalty_now.copy(), change != 0
    penalty[changed] = problem.shortage_cost[changed] * problem.demand[changed].loss(stock[changed])
    if problem.arcs.days.any() and len((waits := Waits.of(problem, moves)).line):
        waiting = problem.shortage_cost[waits.line] * waits.shortage(stock[waits.line])
        penalty[waits.line] = np.maximum(penalty[waits.line], waiting)
    trips, trip = np.unique(arc + 1j * moves.day if moves.day.any() else arc, return_inverse=True)
    load = volume + 1e-12  # goods of no volume still need the trip
    share = load / np.bincount(trip, load)[trip]
    combine = peaks if problem.worst_item else totals_by
    kept: dict[Limit, bool | np.bool_] = {
        "lane": (arc >= 0).all(),
        "stock": _has_stock(problem, moves, change),
        "capacity": (problem.volume_gained(moves) <= problem.room + SLACK * volume.sum()).all(),
        "pack": in_whole_packs(problem, moves).all(),
    }
    return Evaluation(
        moves,
        volume * np.append(problem.arcs.cost, 0)[arc]
        + share * np.append(problem.arcs.trip_cost, 0)[arc],
        len(trips),
        stock,
        penalty,
        combine(problem.lines.warehouse, penalty, problem.warehouse_count),
        tuple(limit for limit, holds in kept.items() if not holds),
    )


def cheapest(plans: Iterable[Evaluation]) -> Evaluation:
    """The first of the cheapest among those that break the fewest limits."""
    return min(plans, key=lambda plan: (len(plan.broken), plan.cost))


def in_whole_packs(problem: Problem, moves: Moves) -> Mask:
    packs = quotient(moves.quantity, problem.pack[moves.product], 0.0)
    return np.isclose(packs, packs.round(), rtol=0, atol=1e-6)


def lowest_stock(
    problem: Problem,
    penalty: Floats,
    high: Floats,
    progress: Progress,
    rows: Ints | slice = slice(None),
) -> Floats:
    """The least stock, up to `high`, that each line can be left with at no more than `penalty`."""
    low, demand = problem.stock[rows] - problem.movable[rows], problem.demand[rows]
    allowed = quotient(penalty, problem.shortage_cost[rows]) * (1 + 1e-12)
    stock = low.copy()
    is_open = demand.loss(low) > allowed
    low, high, allowed, demand = low[is_open], high[is_open], allowed[is_open], demand[is_open]
    for step in range(_BISECTIONS):
        progress(step / _BISECTIONS)
        middle = (low + high) / 2
        is_enough = demand.loss(middle) <= allowed
        low, high = np.where(is_enough, low, middle), np.where(is_enough, middle, high)
    stock[is_open] = high
    return stock


def spare_stock(problem: Problem, now: Evaluation, progress: Progress) -> Floats:
    """What each line can give away before it becomes its warehouse's worst."""
    warehouse = problem.lines.warehouse
    worst = peaks(warehouse, now.penalty, problem.warehouse_count)[warehouse]
    spare = (problem.stock - lowest_stock(problem, worst, problem.stock, progress)).round(6)
    pack = problem.pack[problem.lines.product]
    return np.where(pack > 0, np.floor(quotient(spare, pack, 0.0) + 1e-6) * pack, spare)


def savings(problem: Problem, before: Evaluation, after: Evaluation, progress: Progress) -> Floats:
    """What the goods of each move save over their whole journey, net of transport.

    Goods that are relayed count on each leg. Without relays these add up to the plan's saving.
    """
    moves = after.moves
    ends = moves.product * problem.warehouse_count + np.array([moves.source, moves.target])
    codes, inverse = np.unique(ends, return_inverse=True)
    source, target = inverse.reshape(2, -1)
    line = problem.line_at(*np.divmod(codes, problem.warehouse_count))
    relief = np.append(_relief(problem, before, after), 0)[line]
    arrives, leaves = (totals_by(end, moves.quantity, len(codes)) for end in (target, source))
    passing = np.maximum(arrives, leaves)
    ahead, behind = -after.transport, -after.transport
    for leg in range(_LEGS_AT_MOST):
        progress(leg / _LEGS_AT_MOST)
        # Each unit at a warehouse takes an equal share of all that happens after it, or before.
        later = np.where(arrives > leaves, relief, 0) + totals_by(source, ahead, len(codes))
        earlier = np.where(arrives < leaves, relief, 0) + totals_by(target, behind, len(codes))
        known = ahead, behind
        ahead = moves.quantity * quotient(later, passing, 0.0)[target] - after.transport
        behind = moves.quantity * quotient(earlier, passing, 0.0)[source] - after.transport
        if np.array_equal(known, (ahead, behind)):
            break
    return ahead + behind + after.transport


def _relief(problem: Problem, before: Evaluation, after: Evaluation) -> Floats:
    """Each line's part in the fall of its warehouse's shortage cost."""
    if not problem.worst_item:
        return before.penalty - after.penalty
    warehouse = problem.lines.warehouse
    lower = np.minimum(before.shortage, after.shortage)[warehouse]
    excess = np.maximum(np.maximum(before.penalty, after.penalty) - lower, 0)
    share = quotient(excess, totals_by(warehouse, excess, problem.warehouse_count)[warehouse], 0.0)
    return share * (before.shortage - after.shortage)[warehouse]


def _has_stock(problem: Problem, moves: Moves, change: Floats) -> bool:
    slack = SLACK * (1 + totals_by(moves.product, moves.quantity, problem.product_count))
    product, warehouse = np.tile(moves.product, 2), np.append(moves.target, moves.source)
    is_relay = problem.line_at(product, warehouse) < 0
    codes = (product * problem.warehouse_count + warehouse)[is_relay]
    relays, group = np.unique(codes, return_inverse=True)
    left = totals_by(group, np.append(moves.quantity, -moves.quantity)[is_relay], len(relays))
    return bool(
        (moves.quantity >= 0).all()
        and (problem.movable + change >= -slack[problem.lines.product]).all()
        and (np.abs(left) <= slack[relays // problem.warehouse_count]).all()
    )
