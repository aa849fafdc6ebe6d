"""Drawn trials against a formula that is exact: gamma demand, waiting customers, one warehouse."""

import numpy as np
import pytest
from scipy import stats

from depotwise.core import api
from depotwise.core.plan.basis import Basis
from depotwise.core.plan.memory import key_of
from depotwise.core.progress import SILENT
from tests.core.plan.morning import on, shop
from tests.support import project_of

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


@pytest.mark.parametrize("count", [1, 40])
@pytest.mark.parametrize("mean", [0.1, 0.2, 0.4])
def test_slow_like_lines_come_as_near_the_target_as_whole_units_allow(mean, count):
    line = {"line": {"demand": {"law": "poisson", "mean": mean}, "on_hand": 0}}
    products = dict.fromkeys(map(str, range(count)), line)
    answer = api.plan(shop(products, plan={"shortage": "wait", "horizon": 1}))
    levels = np.arange(40)
    over = (levels - levels[:, None]).clip(0)
    late, early = (over @ stats.poisson.pmf(levels, mean * days) for days in (LEAD + CYCLE, LEAD))
    rates = 1 - (late - early) / (mean * CYCLE)
    given = rates[[round(order["quantity"]) for order in answer["orders"]]].mean()
    assert abs(given - 0.95) < np.abs(rates - 0.95).min() / count + 0.005
    assert answer["fill_rate"] == pytest.approx(given, abs=0.005)


def test_a_trial_is_not_shared_with_a_project_whose_lots_an_event_changes():
    def key(**sections):
        return key_of(Basis.of(project_of(**shop({"A": {}}, **sections)), SILENT))

    assert key() == key()
    assert key() != key(events=[{"name": "Sale", "start": on(7), "end": on(9), "factor": 2}])
