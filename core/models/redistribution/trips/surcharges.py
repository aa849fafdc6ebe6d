"""A plan with trip costs for any size, from plans that have only fares and ignore the days."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from depotwise.core.arrays import Floats, Mask, quotient, totals_by
from depotwise.core.models.redistribution.best import best_plan
from depotwise.core.models.redistribution.evaluate import Evaluation, cheapest, evaluate, savings
from depotwise.core.models.redistribution.moves import Moves, peaks
from depotwise.core.models.redistribution.problem import Problem
from depotwise.core.models.redistribution.transit import after_waiting, dated, events, quickest
from depotwise.core.progress import Progress

_SURCHARGED_ROUNDS = 4
_MERGING_ROUNDS, _MERGED_AT_MOST = 4, 2_000
_DROPPING_ROUNDS = 5


def by_surcharges(problem: Problem, plan: Evaluation, progress: Progress) -> Iterator[Evaluation]:
    """Spread each lane's trips over the volume that it carried last, so that thin ones lose out.

    This is the slope scaling of Kim and Pardalos, "A solution approach to the fixed charge network
    flow problem using a dynamic slope scaling procedure" (1999).
    """
    arcs, best = problem.arcs, plan
    carried = np.zeros(len(arcs))
    for done in range(_SURCHARGED_ROUNDS if arcs.trip_cost.any() else 0):
        if not (volume := _by_arc(problem, plan.moves, _volume(problem, plan.moves))).any():
            break
        carried = np.where(volume > 0, volume, carried if done else volume[volume > 0].mean())
        surcharge = quotient(arcs.trip_cost, carried, 0.0)
        step = progress.part(0, 0.5).step(done, _SURCHARGED_ROUNDS)
        yield (plan := replanned(problem, plan, arcs.days < problem.horizon, surcharge, step))
        best = cheapest([best, plan]) if len(plan.moves) else best
    for done in range(_MERGING_ROUNDS if arcs.trip_cost.any() else 0):
        step = progress.part(0.5, 0.8).step(done, _MERGING_ROUNDS)
        yield (plan := replanned(problem, best, _after_merging(problem, best.moves), 0.0, step))
        if plan.cost >= best.cost:
            break
        best = plan
    yield from _dropping_trips(problem, best, progress.part(0.8, 1))


def _after_merging(problem: Problem, moves: Moves) -> Mask:
    """The lanes left in use once thin loads take a way round that costs less than their trip."""
    arcs, volume = problem.arcs, _by_arc(problem, moves, _volume(problem, moves) + 1e-12)
    shape, fare = (arcs.warehouse_count,) * 2, arcs.cost + 1e-12
    used = np.flatnonzero(volume)
    for arc in used[np.argsort(quotient(volume, arcs.trip_cost)[used])][:_MERGED_AT_MOST]:
        others = np.setdiff1d(np.flatnonzero(volume), arc)
        graph = sparse.csr_array((fare[others], (arcs.source[others], arcs.target[others])), shape)
        way, before = csgraph.dijkstra(graph, indices=arcs.source[arc], return_predecessors=True)
        if (way[end := arcs.target[arc]] - fare[arc]) * volume[arc] < arcs.trip_cost[arc]:
            while before[end] >= 0:
                volume[arcs.between(*np.array([[before[end]], [end]]))] += volume[arc]
                end = before[end]
            volume[arc] = 0
    return volume > 0


def _dropping_trips(problem: Problem, plan: Evaluation, progress: Progress) -> Iterator[Evaluation]:
    """Plan on the lanes in use at their true fares, and give up those that do not pay."""
    now = evaluate(problem, Moves.of())
    is_open = _by_arc(problem, plan.moves, plan.moves.quantity) > 0
    for done in range(_DROPPING_ROUNDS):
        step = progress.step(done, _DROPPING_ROUNDS)
        yield (plan := replanned(problem, plan, is_open, 0.0, step))
        saved = _by_arc(problem, plan.moves, savings(problem, now, plan, step.part(1, 1)))
        if not (saved < 0).any():
            return
        is_open = (saved != 0) & (saved > np.median(saved[saved < 0]))


def replanned(
    problem: Problem, last: Evaluation, is_open: Mask, surcharge: Floats | float, progress: Progress
) -> Evaluation:
    """With each line's goods taken to come as late as they did in the `last` plan."""
    line, day, change = events(problem, last.moves)
    latest = peaks(line, day * (change > 0), len(problem.lines))
    later, _ = after_waiting(problem, np.maximum(latest, quickest(problem)))
    is_open = is_open | (_by_arc(problem, problem.fixed, 1 + problem.fixed.quantity) > 0)
    arcs = replace(later.arcs, cost=later.arcs.cost + surcharge)[is_open]
    return evaluate(problem, dated(problem, best_plan(replace(later, arcs=arcs), progress).moves))


def _volume(problem: Problem, moves: Moves) -> Floats:
    return moves.quantity * problem.volume[moves.product]


def _by_arc(problem: Problem, moves: Moves, values: Floats) -> Floats:
    return totals_by(problem.arcs.between(moves.source, moves.target), values, len(problem.arcs))
