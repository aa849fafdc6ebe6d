"""Play the selling period out with random demand, with none of the solver's formulas."""

import numpy as np

from depotwise.core.models.purchase.result import Result
from depotwise.core.models.simulation import Simulation, estimate
from depotwise.core.progress import Progress
from depotwise.core.text import Text

_DRAWS = 100_000  # in one batch, over all products
_PERIODS = 500  # in one batch at most


def simulate(result: Result, seed: int, progress: Progress) -> Simulation:
    goods = result.problem.goods
    stock = (goods.position + result.quantity)[:, None]
    periods = min(max(_DRAWS // len(goods), 1), _PERIODS)

    def play(generator: np.random.Generator) -> float:
        asked = goods.demand.sample(generator, periods)
        sold = np.minimum(asked, stock)
        takings = goods.margin @ sold
        costs = goods.leftover_cost @ (stock - sold) + goods.shortage_cost @ (asked - sold)
        return float(np.mean(takings - costs))

    return estimate(Text("Profit"), result.profit, play, seed, progress)
