import numpy as np
import pytest
from scipy.integrate import quad

from depotwise.core.models.purchase.paper import parabolas
from depotwise.core.models.purchase.result import solve
from tests.core.models.purchase.samples import random_project, shop
from tests.support import EXPECTED, case


def published_profit(row, line, stock):
    """The paper's (1), integrated numerically over its own density."""
    law, margin = line.demand, row.sale_price - row.purchase_price

    def shape(demand):
        stretch = 1 + law.skew * np.sign(demand - law.mode)
        return np.exp(-((demand - law.mode) ** 2) / (2 * law.scale**2) * stretch)

    def earned(demand):
        if demand <= stock:
            return (margin - line.selling_cost) * demand - line.leftover_cost * (stock - demand)
        return (margin - line.selling_cost) * stock - margin * (demand - stock)

    span = {"a": 0, "b": law.mode + 25 * law.scale, "points": [law.mode, stock]}
    return quad(lambda demand: earned(demand) * shape(demand), **span)[0] / quad(shape, **span)[0]


def test_the_profit_is_the_papers_formula():
    project = case("purchase-two-limits")
    result = solve(project)
    stocks = [
        (line.on_hand or 0) + q for line, q in zip(project.items, result.quantity, strict=True)
    ]
    integrated = sum(map(published_profit, project.products, project.items, stocks))
    assert result.profit == pytest.approx(integrated, rel=1e-8)
    assert result.evaluation.cash_profit > result.profit


def test_the_reference_case():
    result = solve(case("purchase-two-limits"), "paper")
    expected = EXPECTED["purchase-two-limits"]
    assert result.profit == pytest.approx(expected["paper_profit"], rel=1e-6)
    assert result.upper_bound == pytest.approx(expected["best_profit"], rel=1e-6)


def test_a_parabola_is_the_least_squares_fit():
    goods = solve(
        shop({"demand": {"law": "gamma", "mean": 50, "sd": 10}, "on_hand": 7})
    ).problem.goods
    stocks = np.linspace(0, 80, 21)
    fit = np.polyfit(stocks, goods.profit(stocks[:, None] - 7)[:, 0], 2)
    assert parabolas(goods).at(stocks) == pytest.approx(np.polyval(fit, stocks))


def test_steady_demand_which_has_no_parabola_is_bought_exactly():
    project = shop({"demand": 40, "on_hand": 10}, {"demand": 0}, {"demand": 0, "on_hand": -5})
    assert solve(project, "paper").quantity == pytest.approx([30, 0, 5])


@pytest.mark.parametrize("seed", range(12))
def test_its_plans_keep_the_limits_and_the_packs(seed):
    result = solve(random_project(seed, 20, packs=(None, 6), minimums=(None, 30)), "paper")
    goods = result.problem.goods
    assert (goods.use @ result.quantity <= result.problem.limits * (1 + 1e-9)).all()
    assert not (result.quantity[goods.pack > 0] % 6).any()
    assert ((result.quantity == 0) | (result.quantity >= goods.least)).all()
    assert not result.quantity[result.better_sold].any()
