"""Play sampled sales through the tree, with none of the solver's formulas for stock."""

import numpy as np

from depotwise.core.arrays import Floats
from depotwise.core.models.placement.problem import Problem
from depotwise.core.models.placement.result import Result
from depotwise.core.models.safety.sampling import Pause, draw_demand, estimate_with_pauses
from depotwise.core.models.simulation import Simulation
from depotwise.core.progress import Progress
from depotwise.core.text import Text

_SHELVES_AT_ONCE = 2_000


def simulate(result: Result, seed: int, progress: Progress) -> Simulation:
    """The stock on a shelf, less any backlog, should average out at the safety stock."""
    problem, plan = result.problem, result.evaluation
    rounds = max(_SHELVES_AT_ONCE // len(plan.level), 1)

    def play(generator: np.random.Generator, pause: Pause) -> float:
        stock = play_shelves(problem, plan.promise, plan.level, rounds, generator, pause)
        return float(problem.holding_cost @ stock.mean(axis=1))

    return estimate_with_pauses(Text("Cost per day"), result.cost, play, seed, progress)


def play_shelves(
    problem: Problem,
    promise: Floats,
    level: Floats,
    rounds: int,
    generator: np.random.Generator,
    pause: Pause,
) -> Floats:
    """Each line's stock on some unrelated days: its level, less what has left and is not back.

    Every sale is ordered again at once, all the way up. Customers take their goods at once, and
    the warehouses below get theirs when the promise falls due.
    """
    tree = problem.lines.tree
    back_after = problem.delay + np.append(promise, 0)[tree.parent]
    daily = problem.own[np.repeat(np.arange(len(tree)), rounds)]
    stock = np.repeat(level[:, None], rounds, axis=1)
    ages = np.unique(np.concatenate([[0], promise, back_after]))
    for age, span in zip(ages[:-1].tolist(), np.diff(ages).tolist(), strict=True):
        pause()
        sold = draw_demand(daily, np.full(len(daily), span), generator).reshape(-1, rounds)
        shipped = (tree.sum_below(sold) - sold) * (age >= promise)[:, None]
        stock -= (sold + shipped) * (age < back_after)[:, None]
    return stock
