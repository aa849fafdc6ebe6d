import numpy as np
import pytest

from depotwise.core.models.reorder.result import solve, to_json
from depotwise.core.models.reorder.shortfall import Shortfall
from tests.core.models.reorder.samples import DURATIONS, duration, law, project_with, row_of, solved
from tests.support import EXPECTED, case


@pytest.mark.parametrize("name", ["reorder-constant-lead", "reorder-random-lead"])
def test_the_reference_cases_match(name):
    items = to_json(solve(case(name)))["items"]
    assert len(items) == 4
    for item in items:
        expected = EXPECTED[name][item["product"]]
        assert {key: item[key] for key in expected} == pytest.approx(expected, rel=1e-6)


def random_line(generator):
    def between(low, high):
        return float(np.exp(generator.uniform(np.log(low), np.log(high))))

    def sometimes(value, otherwise=None):
        return value if generator.random() < 0.35 else otherwise

    gap = generator.choice(DURATIONS, p=[0.1, 0.3, 0.4, 0.05, 0.05, 0.05, 0.05])
    return {
        "request_gap": duration(str(gap), between(0.15, 20), between(0.2, 3)),
        "lead_time": duration(str(generator.choice(DURATIONS)), between(0.5, 15), between(0.1, 1)),
        "holding_cost": between(0.2, 3),
        "downtime_cost": sometimes(0, between(1, 3000)),
        "order_cost": sometimes(0, between(1, 300)),
        "order_unit_cost": sometimes(between(0.5, 30), 0),
        "pack": sometimes(int(between(2, 40))),
        "min_order": sometimes(between(1, 60)),
    }


def exhaustive(line, terms, floor):
    """The cost of every policy in a box, infinite where it breaks a limit."""
    point, quantity = np.arange(400.0)[:, None], np.arange(1.0, 900)
    empty = Shortfall(terms.gap, terms.lead)(np.zeros(400, dtype=int), point[:, 0]).days[:, None]
    gap, lead = terms.gap.mean[0], terms.lead.mean[0]
    cycle = quantity * gap + empty
    stock = quantity * (gap * (quantity + 2 * point + 1) / 2 - lead + empty) / cycle
    paid = line["downtime_cost"] * empty + line["order_cost"] + line["order_unit_cost"] * quantity
    allowed = (quantity >= point) & (1 - empty / cycle >= floor)
    allowed &= (quantity % (line["pack"] or 1) == 0) & (quantity >= (line["min_order"] or 0))
    return np.where(allowed, paid / cycle + line["holding_cost"] * stock, np.inf)


@pytest.mark.parametrize("floor", [0, 0.6, 0.95, 0.999])
def test_the_optimum_equals_exhaustive_search(floor):
    generator = np.random.default_rng(int(1000 * floor))
    lines = [random_line(generator) for _ in range(100)]
    result = solve(project_with(*lines, floor=floor))
    inside = np.flatnonzero((result.point < 400) & (result.quantity < 900))
    assert len(inside) > 95
    for number in inside:
        costs = exhaustive(lines[number], result.problem.terms.take(np.array([number])), floor)
        chosen = costs[int(result.point[number]), int(result.quantity[number]) - 1]
        assert chosen == pytest.approx(costs.min(), rel=1e-8), lines[number]
        assert chosen == pytest.approx(result.plan.cost[number], rel=1e-8)


def test_steady_demand_and_no_lead_time_give_the_economic_order_quantity():
    row = row_of(demand=10, lead_time=0, holding_cost=0.5, order_cost=40)
    assert (row["reorder_point"], row["order_quantity"]) == (0, 40)


def test_the_published_method_is_best_where_its_assumptions_hold():
    assert row_of(method="paper") == row_of()


def test_the_published_policy_is_priced_under_the_real_laws():
    late = {"lead_time": law("lognormal", 5, 4)}
    paper, assumed = row_of(method="paper", **late), row_of()
    assert paper["reorder_point"] == assumed["reorder_point"]
    assert paper["order_quantity"] == assumed["order_quantity"]
    assert paper["cost_per_day"] > row_of(**late)["cost_per_day"] > assumed["cost_per_day"]


def test_the_published_policy_beside_the_best_is_that_of_the_published_method():
    project = project_with({}, {"lead_time": law("gamma", 5, 3)}, {"demand": law("gamma", 3, 4)})
    assert solve(project).paper.cost == pytest.approx(solve(project, "paper").plan.cost)


def test_the_published_policy_can_break_the_floor_and_says_so():
    result = solved(0.99, "paper", lead_time=law("lognormal", 5, 4))
    assert result.plan.empty_share[0] > 0.01
    assert [message.code for message in result.warnings] == ["limits-broken"]


@pytest.mark.parametrize(
    ("change", "binds"),
    [
        ({}, False),
        ({"order_cost": 1}, True),
        ({"order_cost": 1, "pack": 7}, True),
        ({"order_cost": 1, "min_order": 100}, False),
        ({"order_cost": 0, "lead_time": 0}, False),
    ],
)
def test_it_says_where_one_order_at_a_time_binds(change, binds):
    result = solved(**change)
    assert result.binds.tolist() == [binds]
    assert ("one-order-binds" in [message.code for message in result.warnings]) == binds
