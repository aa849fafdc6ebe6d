"""The best moves where a trip has a cost of its own, or takes days."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from depotwise.core.arrays import Floats, Mask, quotient, totals_by
from depotwise.core.models.redistribution.best import Plan, best_plan
from depotwise.core.models.redistribution.evaluate import Evaluation, cheapest, evaluate, savings
from depotwise.core.models.redistribution.moves import Moves, peaks
from depotwise.core.models.redistribution.problem import Problem
from depotwise.core.models.redistribution.programme import Impossible
from depotwise.core.models.redistribution.transit import (
    SLICING_ERROR,
    after_waiting,
    dated,
    events,
    quickest,
)
from depotwise.core.models.redistribution.trip_programme import TripProgramme
from depotwise.core.progress import Progress

_SURCHARGED_ROUNDS = 4
_MERGING_ROUNDS, _MERGED_AT_MOST = 4, 2_000
_DROPPING_ROUNDS = 5
_CLOSE_ENOUGH = 0.002


def best_moves(problem: Problem, progress: Progress) -> Plan:
    """The moves that cost least, and a bound. Raises `Impossible` if the fixed ones cannot be made.

        Σ fare · volume moved + Σ trip_cost + Σ shortage_cost · E(demand − stock after)⁺

    The last sum is over all lines or, under the worst item, over each warehouse's costliest. A
    trip is a lane in one direction on one day. Goods on the road are not for sale: see `Waits`.
    Moves are whole packs of stock that is on hand, and no warehouse gains more than its room.

    With no trip costs and no transit, this is the model of Ryzhikov, "Redistribution of stock in a
    system of warehouses". With them it is a fixed-charge network design problem.
    """
    if not problem.arcs.has_terms:
        return best_plan(problem, progress)
    relaxed, lost = after_waiting(problem, quickest(problem))
    free = best_plan(relaxed, progress.part(0, 0.1))
    bound = free.lower_bound + lost + _least_for_trips(problem, free.benefit)
    plans = [] if problem.fixed.quantity.any() else [evaluate(problem, Moves.of())]
    plans.append(last := evaluate(problem, dated(problem, free.moves)))
    with suppress(Impossible):  # a tight fit of fixed moves, lost to rounding errors
        plans += _by_surcharges(problem, last, progress.part(0.1, 0.5))
    best = cheapest(plans)
    if bound >= (1 - _CLOSE_ENOUGH) * best.cost:
        return Plan(best.moves, bound, is_rounded=True)
    if programme := TripProgramme.of(problem):
        best, least = programme.search(best, progress.part(0.5, 0.95))
        with suppress(Impossible):  # the programme's packs and capacities are rougher
            best = cheapest([best, *_dropping_trips(problem, best, progress.part(0.95, 1))])
        is_sampled = problem.arcs.days.any() and problem.daily.variance.any()
        return Plan(
            best.moves, max(bound, least * (1 - SLICING_ERROR * is_sampled)), is_rounded=True
        )
    # Too large with a trip for every day. Without the days, it may still give a bound.
    timeless = replace(relaxed, arcs=replace(problem.arcs, days=relaxed.arcs.days))
    if timeless.arcs.has_terms and (programme := TripProgramme.of(timeless)):
        bound = max(bound, lost + programme.bound(progress.part(0.5, 1)))
    return Plan(best.moves, bound, is_rounded=True)


def _least_for_trips(problem: Problem, benefit: Floats | float) -> float:
    """A warehouse either pays for a trip in, or does without what receiving is worth to it."""
    cheapest = np.full(problem.warehouse_count, np.inf)
    np.minimum.at(cheapest, problem.arcs.target, problem.arcs.trip_cost)
    return float(np.minimum(cheapest, benefit).sum())


def _by_surcharges(problem: Problem, plan: Evaluation, progress: Progress) -> Iterator[Evaluation]:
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
        surcharge, step = (
            quotient(arcs.trip_cost, carried, 0.0),
            progress.part(0, 0.5).step(done, _SURCHARGED_ROUNDS),
        )
        yield (plan := _replanned(problem, plan, arcs.days < problem.horizon, surcharge, step))
        best = cheapest([best, plan]) if len(plan.moves) else best
    for done in range(_MERGING_ROUNDS if arcs.trip_cost.any() else 0):
        step = progress.part(0.5, 0.8).step(done, _MERGING_ROUNDS)
        yield (plan := _replanned(problem, best, _after_merging(problem, best.moves), 0.0, step))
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
    now, is_open = (
        evaluate(problem, Moves.of()),
        _by_arc(problem, plan.moves, plan.moves.quantity) > 0,
    )
    for done in range(_DROPPING_ROUNDS):
        step = progress.step(done, _DROPPING_ROUNDS)
        yield (plan := _replanned(problem, plan, is_open, 0.0, step))
        saved = _by_arc(problem, plan.moves, savings(problem, now, plan, step.part(1, 1)))
        if not (saved < 0).any():
            return
        is_open = (saved != 0) & (saved > np.median(saved[saved < 0]))


def _replanned(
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
