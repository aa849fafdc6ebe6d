"""The stock that any set of promises takes."""

from dataclasses import dataclass

import numpy as np

from depotwise.core.arrays import Floats
from depotwise.core.models.placement.problem import Problem


@dataclass(frozen=True, eq=False)
class Evaluation:
    """For each of the project's lines."""

    promise: Floats  # the days within which it ships to the warehouses that it fills
    wait: Floats  # the days that it waits for its own orders
    safety_stock: Floats
    level: Floats  # the safety stock and the mean demand of the days that it covers
    cost: Floats  # a day


def evaluate(problem: Problem, promise: Floats) -> Evaluation:
    parent, own = problem.lines.tree.parent, problem.own
    wait = np.where(parent >= 0, promise[parent], 0) + problem.delay
    uncovered = np.maximum(wait - promise, 0)
    stock = problem.score * np.sqrt(own.variance * wait + problem.variance_below * uncovered)
    level = stock + own.mean * wait + problem.mean_below * uncovered
    return Evaluation(promise, wait, stock, level, problem.holding_cost * stock)
