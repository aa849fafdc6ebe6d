"""How good the plan's orders are, in closed loops of `api.plan` that the tests' own code plays."""

import numpy as np

from tests.benchmarks.measure import Measurement
from tests.core.plan.loops import TREES, ZIPKIN, best_echelon_stock, by_plan, play, zipkin_costs


def run():
    gaps = zipkin_costs(replicas=150, days=400) / np.array([*ZIPKIN.values()]) - 1
    yield Measurement("Zipkin's cases: mean cost above the optimum", 100 * gaps.mean(), "%", 1)
    yield Measurement("Zipkin's cases: the worst", 100 * gaps.max(), "%")
    for name, nodes in TREES.items():
        for shortage in ("lost", "wait"):
            trial = {"replicas": 200, "days": 210, "warm_up": 70, "waits": shortage == "wait"}
            result = play(nodes, by_plan(nodes, shortage=shortage), **trial)
            rival = best_echelon_stock(nodes, result.fill_rate, trial)
            title = f"{name}, {shortage}"
            yield Measurement(f"{title}: fill rate", 100 * result.fill_rate, "%", 95.5, 94.5)
            share = 100 * result.mean_stock / rival
            yield Measurement(f"{title}: stock, of the best echelon levels'", share, "%", 100)
