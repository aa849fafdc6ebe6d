"""Short closed loops of `api.plan`. The benchmark of the policy runs longer ones."""

import numpy as np
import pytest

from tests.core.plan.loops import (
    TREES,
    ZIPKIN,
    Node,
    best_echelon_stock,
    by_plan,
    gamma,
    play,
    zipkin_costs,
)


def test_lost_sales_cost_within_one_percent_of_the_optimum():
    gaps = zipkin_costs(replicas=40, days=90) / np.array([*ZIPKIN.values()]) - 1
    assert gaps.mean() < 0.01


@pytest.mark.parametrize("shortage", ["lost", "wait"])
def test_a_tree_gives_the_target_with_no_more_stock_than_echelon_levels(shortage):
    nodes = TREES["Three levels, weekly"]
    trial = {"replicas": 200, "days": 154, "warm_up": 70, "waits": shortage == "wait"}
    result = play(nodes, by_plan(nodes, shortage=shortage), **trial)
    assert result.fill_rate == pytest.approx(0.95, abs=0.005)
    assert result.mean_stock <= best_echelon_stock(nodes, result.fill_rate, trial, rounds=5)


@pytest.mark.parametrize("target", [0.92, 0.99])
def test_other_targets_land_too_with_economic_lots(target):
    nodes = [Node(None, 5, 7, gamma(10, 6), {"order_cost": 30, "holding_cost": 0.02})]
    result = play(nodes, by_plan(nodes, target=target), replicas=500, days=210, warm_up=35)
    assert result.fill_rate == pytest.approx(target, abs=0.007)
