"""The check by simulation: the plan's cost per day, played out."""

import numpy as np

from depotwise.core.arrays import Floats, Ints
from depotwise.core.messages import refusal
from depotwise.core.models.reorder.play import Shelves, per_day
from depotwise.core.models.reorder.result import Result
from depotwise.core.models.simulation import Simulation, estimate
from depotwise.core.progress import SILENT, Progress
from depotwise.core.text import Text

COST_AXIS = Text("Cost per day, ¤")

_LINES_IN_A_BATCH = 48
_CYCLES_IN_A_BATCH = 96_000
_LEAST_TIME_SEEN = 1e-9  # of a mean gap: below it, the rare long gaps were never drawn


def simulate(result: Result, seed: int, progress: Progress = SILENT) -> Simulation:
    """Of many lines, each batch plays a fresh sample, weighted to stand for them all."""
    terms, plan = result.problem.terms, result.plan
    predicted = plan.cost
    odds = predicted + (0.05 * predicted.mean() if predicted.any() else 1)

    def cost_of(line: int, cycles: int, generator: np.random.Generator) -> float:
        policy = plan.policy.take(np.full(cycles, line))
        tally = Shelves(terms.take(np.array([line])), policy, np.zeros(cycles), generator).play(1)
        if tally.days.mean() < _LEAST_TIME_SEEN * terms.rates.gap[line]:
            text = Text("Its demand is too erratic to simulate. Check its deviation.")
            problem = result.problem
            raise refusal("out-of-range", text, problem.lines.place(problem.line[line], "demand"))
        return per_day(tally.cost, tally.days)

    def play(generator: np.random.Generator) -> float:
        lines, weights = _sample(odds, generator)
        cycles = _CYCLES_IN_A_BATCH // max(len(lines), 8)
        return float(weights @ [cost_of(line, cycles, generator) for line in lines.tolist()])

    return estimate(COST_AXIS, float(predicted.sum()), play, seed, progress)


def _sample(odds: Floats, generator: np.random.Generator) -> tuple[Ints, Floats]:
    if len(odds) <= _LINES_IN_A_BATCH:
        return np.arange(len(odds)), np.ones(len(odds))
    chances = odds / odds.sum()
    lines = generator.choice(len(odds), _LINES_IN_A_BATCH, p=chances)
    return lines, 1 / (_LINES_IN_A_BATCH * chances[lines])
