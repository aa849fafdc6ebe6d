import numpy as np
import pytest
from scipy import optimize, stats

from tests.core.models.redistribution.samples import (
    chain,
    checked_cost,
    gains,
    moves_of,
    random_file,
    solve,
)


def normal(mean, sd):
    return {"law": "normal", "mean": mean, "sd": sd}


def test_two_warehouses_reach_the_optimum():
    file = chain((100, normal(40, 15)), (10, normal(50, 12)))
    assert moves_of(solve(file, "paper")) == pytest.approx(moves_of(solve(file)), rel=1e-3)


def test_it_solves_the_summed_conditions_with_conservation():
    stock, mean = np.array([90, 80, 10, 20]), np.array([40, 45, 50, 55])
    file = chain(
        *((int(held), normal(int(asked), 15)) for held, asked in zip(stock, mean, strict=True))
    )
    cost = np.array([[1, 1.8], [1.5, 1.2]])
    file["lanes"] = [
        {"from": "AB"[i], "to": "CD"[j], "cost": cost[i, j]} for i in (0, 1) for j in (0, 1)
    ]

    def conditions(level):
        worth = 10 * stats.norm.sf(level, mean, 15)
        pairs = worth[:2, None] - worth[2:] + cost
        return [*pairs.sum(axis=1), pairs[:, 0].sum(), level.sum() - stock.sum()]

    result = solve(file, "paper")
    assert result.after.stock == pytest.approx(optimize.fsolve(conditions, mean + 0.0), rel=1e-6)
    assert result.after.cost > solve(file).after.cost


def test_other_products_are_brought_to_the_penalty_of_the_key_product():
    file = chain((60, normal(50, 10)), (10, normal(50, 10)), penalty="worst_item")
    alone = moves_of(solve(file, "paper"))
    file["products"].append({"id": "Q", "shortage_cost": 10})
    file["items"] += [
        {"warehouse": "A", "product": "Q", "on_hand": 500, "demand": 50},
        {"warehouse": "B", "product": "Q", "on_hand": 0, "demand": 50},
    ]
    result = solve(file, "paper")
    assert moves_of(result)["P", "A", "B"] == pytest.approx(alone["P", "A", "B"])
    assert result.after.penalty[3] == pytest.approx(result.after.penalty[1])


def test_a_product_that_falls_short_becomes_the_key():
    # P is picked first for its high shortage cost, but Q cannot be matched to it.
    file = chain((70, normal(50, 3)), (31, normal(50, 3)), penalty="worst_item")
    file["products"] = [{"id": "P", "shortage_cost": 40}, {"id": "Q", "shortage_cost": 10}]
    file["items"] += [
        {"warehouse": "A", "product": "Q", "on_hand": 60, "demand": normal(50, 10)},
        {"warehouse": "B", "product": "Q", "on_hand": 0, "demand": normal(50, 10)},
    ]
    key_alone = moves_of(solve(chain((60, normal(50, 10)), (0, normal(50, 10))), "paper"))
    assert gains(moves_of(solve(file, "paper")))["B", "Q"] == pytest.approx(
        key_alone["P", "A", "B"]
    )


def test_steady_demand_is_filled_exactly():
    assert moves_of(solve(chain((30, 10), (2, 9)), "paper")) == pytest.approx({("P", "A", "B"): 7})


@pytest.mark.parametrize("penalty", ["sum", "worst_item"])
@pytest.mark.parametrize("seed", range(6))
def test_its_plans_keep_every_limit(seed, penalty):
    file = random_file(seed, 6, 2, penalty, packs=seed % 2, capacities=seed % 3)
    result = solve(file, "paper")
    assert result.after.cost == pytest.approx(checked_cost(file, moves_of(result)))
    assert result.after.cost <= result.before.cost
