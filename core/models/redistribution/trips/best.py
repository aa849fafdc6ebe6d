"""The best moves where a trip has a cost of its own, or takes days."""

from contextlib import suppress

from depotwise.core.models.redistribution.best import Plan, best_plan
from depotwise.core.models.redistribution.evaluate import cheapest, evaluate
from depotwise.core.models.redistribution.moves import Moves
from depotwise.core.models.redistribution.problem import Problem
from depotwise.core.models.redistribution.programme import Impossible
from depotwise.core.models.redistribution.transit import after_waiting, dated, quickest
from depotwise.core.models.redistribution.trips.choice import GOOD_GAP, TripChoice
from depotwise.core.models.redistribution.trips.surcharges import by_surcharges
from depotwise.core.progress import Progress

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
    bound, first = free.lower_bound + lost, evaluate(problem, dated(problem, free.moves))
    staying = [] if problem.fixed.quantity.any() else [evaluate(problem, Moves.of())]
    best = cheapest([*staying, first])
    if bound >= (1 - _CLOSE_ENOUGH) * best.cost:
        return Plan(best.moves, bound, is_rounded=True)
    is_searched = False
    if choice := TripChoice.of(problem, first):
        choice.relax(best.cost, progress.part(0.1, 0.35))
        found = choice.search(progress.part(0.35, 0.65))
        is_searched = bool(found) and not cheapest(found).broken
        best = cheapest([best, *(found or choice.on_likely_lanes(progress.part(0.65, 0.7)))])
        bound = max(bound, choice.bound)
    if not is_searched and bound < (1 - GOOD_GAP) * best.cost:
        with suppress(Impossible):  # a tight fit of fixed moves, lost to rounding errors
            best = cheapest([best, *by_surcharges(problem, first, progress.part(0.7, 1))])
    return Plan(best.moves, bound, is_rounded=True)
