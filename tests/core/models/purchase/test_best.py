from itertools import product

import numpy as np
import pytest
from scipy.optimize import LinearConstraint, linprog, milp, minimize_scalar

from depotwise.core.models.purchase import prices
from depotwise.core.models.purchase.limits import with_limit
from depotwise.core.models.purchase.result import replan, solve
from depotwise.core.progress import Cancelled, Progress
from tests.core.models.purchase.samples import LAWS, random_project, shop
from tests.support import EXPECTED, case

NORMAL = {"law": "normal", "mean": 100, "sd": 20}
LIMIT_SETS = [(), ("budget",), ("volume", "cold"), ("budget", "volume", "weight", "cold", "hours")]


def assert_can_be_placed(project, result):
    """From the project's own rows, not the solver's arrays."""
    for name, limit in (project.purchase.limits or {}).items():
        key = "purchase_price" if name == "budget" else name
        takes = [getattr(p, key) if hasattr(p, key) else p.uses[name] for p in project.products]
        assert result.quantity @ takes <= limit * (1 + 2e-9)
    for row, quantity in zip(project.products, result.quantity, strict=True):
        assert quantity == 0 or quantity >= (row.min_order or 0)
        assert not row.pack or quantity % row.pack == 0


@pytest.mark.parametrize("name", [name for name in EXPECTED if name.startswith("purchase")])
def test_reference_cases(name):
    result = solve(case(name))
    assert result.profit == pytest.approx(EXPECTED[name]["best_profit"], rel=1e-6)
    assert result.upper_bound == pytest.approx(result.profit, rel=1e-6)


@pytest.mark.parametrize("limits", LIMIT_SETS)
@pytest.mark.parametrize("law", LAWS)
def test_every_law_meets_its_bound_within_any_limits(law, limits):
    project = random_project(len(law), 25, [law], limits)
    result = solve(project)
    assert_can_be_placed(project, result)
    assert result.profit == pytest.approx(result.upper_bound, rel=1e-7)
    assert result.profit >= result.paper_profit - 1e-6


@pytest.mark.parametrize("seed", range(8))
def test_demand_that_jumps_matches_a_linear_programme_over_its_outcomes(seed):
    project = random_project(seed, 12, ["steady", "empirical"])
    worth, bounds, takes, idle = [], [], [], 0.0
    for row, line in zip(project.products, project.items, strict=True):
        outcomes = np.array(getattr(line.demand, "values", [line.demand]), dtype=float)
        stocks = np.unique(np.maximum([line.on_hand, *outcomes], line.on_hand))[:, None]
        sold = np.minimum(stocks, outcomes)
        margin = row.sale_price - row.purchase_price - line.selling_cost
        costs = line.leftover_cost * (stocks - sold) + line.shortage_cost * (outcomes - sold)
        profits, steps = (margin * sold - costs).mean(axis=1), np.diff(stocks[:, 0])
        idle += profits[0]
        worth += list(np.diff(profits) / steps)
        bounds += [(0, step) for step in steps]
        takes += [(row.purchase_price, row.volume, row.weight)] * len(steps)
    limits = list(project.purchase.limits.values())
    optimum = idle - linprog(-np.array(worth), np.transpose(takes), limits, bounds=bounds).fun
    result = solve(project)
    assert result.profit == pytest.approx(optimum, rel=1e-8)
    assert result.upper_bound == pytest.approx(optimum, rel=1e-8)


@pytest.mark.parametrize("seed", range(25))
def test_packs_equal_enumeration(seed):
    project = random_project(seed, 5, packs=(4, 6, 10), minimums=(None, 15), largest=40)
    result = solve(project)
    goods = result.problem.goods
    profit, used = np.zeros(1), np.zeros((3, 1))
    for number, row in enumerate(project.products):
        orders = np.array(
            [q for q in range(0, 80, row.pack) if q == 0 or q >= (row.min_order or 0)]
        )
        profit = np.add.outer(profit, goods[[number]].profit(orders[:, None])[:, 0]).ravel()
        used = (used[:, :, None] + np.outer(goods.use[:, number], orders)[:, None]).reshape(3, -1)
        fits = (used <= result.problem.limits[:, None]).all(axis=0)
        profit, used = profit[fits], used[:, fits]
    assert_can_be_placed(project, result)
    assert result.profit == pytest.approx(profit.max(), rel=1e-7)
    assert result.upper_bound == pytest.approx(profit.max(), rel=1e-6)


@pytest.mark.parametrize("budget", [350, 900, 1300, 1650, 2100])
def test_loose_goods_with_a_minimum_share_a_budget_with_packs_exactly(budget):
    project = shop(
        {"demand": NORMAL, "min_order": 70, "sale_price": 16},
        {"demand": NORMAL, "pack": 30},
        {"demand": NORMAL, "pack": 25, "min_order": 50, "sale_price": 15.5},
        limits={"budget": budget},
    )
    result = solve(project)
    goods, plans = result.problem.goods, []
    for second, third in product(range(0, 151, 30), (0, 50, 75, 100, 125)):
        left = budget / 10 - second - third

        def loss(first, others=(second, third)):
            return -goods.profit(np.array([first, *others])).sum()

        plans += [-loss(0)] if left >= 0 else []
        if left >= 70:
            plans += [-loss(70), -loss(left), -minimize_scalar(loss, bounds=(70, left)).fun]
    assert result.profit == pytest.approx(max(plans), rel=1e-7)


@pytest.mark.parametrize("seed", range(6))
def test_mixed_plans_hold_their_limits_and_stay_near_the_bound(seed):
    project = random_project(seed, 400, packs=(None, 1, 12), minimums=(None, 40))
    result = solve(project)
    assert_can_be_placed(project, result)
    assert result.profit >= result.upper_bound * (1 - 5e-4)
    assert result.evaluation.gain.min() >= 0


def test_a_search_that_starts_from_a_sample_ends_at_the_same_profit(monkeypatch):
    project = random_project(1, 600)
    whole = solve(project)
    monkeypatch.setattr(prices, "_SAMPLE", 100)
    assert solve(project).profit == pytest.approx(whole.profit, rel=2e-7)


@pytest.mark.parametrize("name", ["budget", "volume"])
def test_a_shadow_price_is_what_more_of_the_limit_earns(name):
    project = case("purchase-steady-demand")
    result, limit = solve(project), project.purchase.limits[name]
    less, more = (solve(with_limit(project, name, limit + step)).profit for step in (-1, 1))
    price = result.shadow_prices[result.problem.limit_names.index(name)]
    assert price == pytest.approx((more - less) / 2, rel=1e-3)


def test_a_loose_budget_is_left_unspent():
    result = solve(shop({"demand": NORMAL}, limits={"budget": 1e6}))
    assert result.quantity == pytest.approx([100 + 20 * 0.967421566])  # the 5/6 quantile
    assert result.shadow_prices.tolist() == [0]


def test_a_tight_budget_fills_the_marginal_product_in_part_and_drops_the_rest():
    goods = ({"demand": 100, "sale_price": price} for price in (20, 15, 12))
    result = solve(shop(*goods, limits={"budget": 1400}))
    assert result.quantity == pytest.approx([100, 40, 0])
    assert result.shadow_prices == pytest.approx([0.5])


def test_identical_products_spend_the_whole_budget_in_packs():
    result = solve(shop(*[{"demand": 100, "pack": 10}] * 8, limits={"budget": 3350}))
    assert result.quantity.sum() == 330


def test_a_product_is_bought_only_if_it_earns_with_the_shortage_it_avoids():
    goods = ({"demand": 50, "sale_price": 9, "shortage_cost": cost} for cost in (0, 1, 2))
    assert solve(shop(*goods)).quantity.tolist() == [0, 0, 50]


@pytest.mark.parametrize("method", ["best", "paper"])
def test_a_budget_of_zero_buys_nothing(method):
    result = solve(
        shop({"demand": 100}, {"demand": NORMAL, "pack": 6}, limits={"budget": 0}), method
    )
    assert not result.quantity.any()


def test_the_first_unit_of_a_zero_budget_has_a_price():
    assert solve(shop({"demand": 100}, limits={"budget": 0})).shadow_prices.tolist() == [0.5]


def test_a_pack_that_costs_exactly_the_budget_is_bought():
    project = shop({"demand": 9, "purchase_price": 0.1, "pack": 3}, limits={"budget": 0.3})
    assert solve(project).quantity.tolist() == [3]


@pytest.mark.parametrize("budget", [0, 5_000, 150_000, 1e9])
def test_a_replan_is_within_its_stated_precision_of_a_fresh_solve(budget):
    project = random_project(3, 60)
    fresh = solve(with_limit(project, "budget", budget))
    quick = replan(solve(project), budget)
    assert quick.profit == pytest.approx(fresh.profit, abs=2e-5 * fresh.gain.sum() + 1e-9)
    assert quick.upper_bound >= fresh.profit - 1e-9


def test_cancel_acts_at_any_point():
    project, calls = case("purchase-packs"), []
    solve(project, "best", Progress(lambda done, _: calls.append(done)))
    for last in np.linspace(0, len(calls) - 1, 6).astype(int):
        remaining = iter(range(last))

        def listen(done, partial, remaining=remaining):
            if next(remaining, None) is None:
                raise Cancelled

        with pytest.raises(Cancelled):
            solve(project, "best", Progress(listen))


@pytest.mark.parametrize("seed", [1, 8])
def test_a_small_budget_among_many_packs_is_planned_exactly(seed):
    project = random_project(seed, 120, limits=["budget"], packs=(6, 12), minimums=(None, 30))
    result = solve(with_limit(project, "budget", 1_200))
    goods = result.problem.goods
    orders = goods.least + np.arange(40)[:, None] * goods.pack  # more than the budget buys
    one_each = LinearConstraint(np.tile(np.eye(120), 40), ub=1)
    budget = LinearConstraint((orders * goods.use[0]).ravel(), ub=1_200)
    best = milp(
        -goods.gain(orders).ravel(),
        integrality=1,
        constraints=[one_each, budget],
        options={"mip_rel_gap": 1e-9},
    )
    assert result.gain.sum() == pytest.approx(-best.fun, rel=1e-7)
    assert result.upper_bound == pytest.approx(result.profit, abs=1e-3)
