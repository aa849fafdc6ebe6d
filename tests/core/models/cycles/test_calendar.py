"""Dates, transit and whole packs."""

from collections import defaultdict
from datetime import date

import numpy as np
import pytest

from depotwise.core.models.cycles.calendar import MAX_DELIVERIES
from depotwise.core.models.cycles.result import solve
from tests.core.models.cycles.networks import branching, chain, network, random_parents
from tests.support import project_of


def lots_at(result, node):
    calendar = result.calendar
    return calendar.lot_quantity[calendar.node[calendar.lot_delivery] == node].tolist()


def test_dates_allow_for_transit_below_the_root():
    sections = chain(
        {"pinned_interval": 8},
        {"pinned_interval": 4, "lead_time": 2},
        {"pinned_interval": 4, "lead_time": {"law": "uniform", "low": 2, "high": 4}},
        start="2027-03-10",
    )
    sections["suppliers"][0]["lead_time"] = 7
    calendar = solve(project_of(**sections)).calendar
    dates = list(
        zip(calendar.dates(calendar.ordered), calendar.dates(calendar.arrives), strict=True)
    )
    first_two = [[dates[row] for row in np.flatnonzero(calendar.node == n)[:2]] for n in range(3)]
    days = [[(3, 10), (11, 18)], [(10, 12), (14, 16)], [(12, 15), (16, 19)]]
    assert first_two == [[(date(2027, 3, a), date(2027, 3, b)) for a, b in row] for row in days]
    assert (np.diff(calendar.arrives) >= 0).all()


def test_a_slow_mover_skips_deliveries():
    sections = chain({"demand": 1, "pinned_interval": 4})
    sections["products"][0]["pack"] = 10
    result = solve(project_of(**sections))
    assert result.calendar.arrives.tolist() == [0, 8, 20]
    assert lots_at(result, 0) == [10, 10, 10]


def test_packs_that_overflow_are_reported():
    sections = chain({"demand": 1, "pinned_interval": 4, "capacity": 11})
    sections["products"][0]["pack"] = 10
    (message,) = solve(project_of(**sections)).warnings
    assert message.code == "packs-overflow"
    assert "peaks at 12," in str(message)


@pytest.mark.parametrize("whole_days", [True, False])
def test_the_plan_leaves_room_for_whole_packs(whole_days):
    sections = chain({"demand": 3, "capacity": 22, "delivery_cost": 900}, whole_days=whole_days)
    even = solve(project_of(**sections))
    sections["products"][0]["pack"] = 5
    packed = solve(project_of(**sections))
    assert packed.intervals[0] < even.intervals[0]
    assert 15 <= packed.calendar.peak[0] <= 22
    assert [message.code for message in packed.warnings] == ["room-for-packs"]


@pytest.mark.parametrize("seed", range(10))
def test_whole_packs_never_run_short_and_peak_as_reported(seed):
    rng = np.random.default_rng(seed)
    parents = random_parents(rng, 5)
    sections = network(rng, parents, products=3)
    for product, pack in zip(sections["products"], (50, 6, None), strict=True):
        product["pack"] = pack
    result = solve(project_of(**sections))
    calendar, flows = result.calendar, result.problem.flows
    product_of = result.problem.lines.product[flows.line]
    arrivals = defaultdict(list)
    for row, flow, units in zip(
        calendar.lot_delivery, calendar.lot_flow, calendar.lot_quantity, strict=True
    ):
        arrivals[calendar.arrives[row]].append((flows.node[flow], product_of[flow], units))
        assert units % (sections["products"][product_of[flow]]["pack"] or units) == 0
    demand = np.array([row["demand"] for row in sections["items"]]).reshape(5, 3)
    volume = np.array([row["volume"] for row in sections["products"]])
    stock, peak = np.zeros((5, 3)), np.zeros(5)
    for day in range(int(calendar.days)):
        for node, product, units in arrivals[day]:
            stock[node, product] += units
            if parents[node] is not None:
                stock[parents[node], product] -= units
        peak = np.maximum(peak, stock @ volume)
        stock -= demand
        assert stock.min() > -1e-6
    assert calendar.peak == pytest.approx(peak)


def test_a_large_network_gets_a_bounded_calendar_with_every_warehouse_in_it():
    calendar = solve(project_of(**network(np.random.default_rng(0), branching(600, 8)))).calendar
    assert len(calendar.node) <= MAX_DELIVERIES + 600
    assert len(set(calendar.node.tolist())) == 600


@pytest.mark.parametrize("lead_time", [0, 6.5, 7])
def test_without_a_start_the_first_order_is_placed_today(lead_time):
    sections = chain({}, {"lead_time": 2})
    sections["suppliers"][0]["lead_time"] = lead_time
    before = date.today()
    calendar = solve(project_of(**sections)).calendar
    assert before <= min(calendar.dates(calendar.ordered)) <= date.today()
