"""Drawn trials against a formula that is exact: gamma demand, waiting customers, one warehouse."""

import numpy as np
import pytest
from scipy import stats

from depotwise.core import api
from tests.core.plan.morning import shop

LEAD, CYCLE = 10, 7


def fill_rate(mean, sd, level):
    def loss(days):
        shape, scale = days * mean**2 / sd**2, sd**2 / mean
        beyond = stats.gamma.sf(level, [shape + 1, shape], scale=scale)
        return days * mean * beyond[0] - level * beyond[1]

    return 1 - (loss(LEAD + CYCLE) - loss(LEAD)) / (CYCLE * mean)


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("target", [0.9, 0.95, 0.99])
def test_unlike_lines_meet_the_target_together(seed, target):
    random = np.random.default_rng(seed)
    mean = random.lognormal(2, 1, 200)
    sd = mean * random.lognormal(-0.3, 0.6, 200)
    lines = {
        str(n): {"line": {"demand": {"law": "gamma", "mean": mean[n], "sd": sd[n]}, "on_hand": 0}}
        for n in range(len(mean))
    }
    answer = api.plan(shop(lines, plan={"target": target, "shortage": "wait", "horizon": 1}))
    level = np.zeros(len(mean))
    for order in answer["orders"]:
        level[int(order["product"])] = order["quantity"]
    rates = list(map(fill_rate, mean, sd, level))
    assert np.average(rates, weights=mean) == pytest.approx(target, abs=0.003)
