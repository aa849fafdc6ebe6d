"""Rules in combination, with answers worked out by hand. See `test_terms` for the shop."""

import pytest

from depotwise.core import api
from depotwise.core.plan.planning import make_plan
from tests.core.plan.morning import on, shop, todays
from tests.support import project_of

LOTS = {"order_cost": 100, "holding_cost": 0.025}  # four weeks of 10 a day


def depot(held, shops, product=None, **sections):
    """It buys on Mondays, a week ahead. Shops are given by the keys of a warehouse and its line."""
    line = {"demand": 0, "on_hand": held}
    project = shop({"A": {"line": line, **(product or {})}}, supplier={"lead_time": 7}, **sections)
    for name, (place, line) in shops.items():
        usual = {"id": name, "parent": "W", "lead_time": 1, "order_days": ["mon"]}
        project["warehouses"].append(usual | place)
        project["items"].append({"warehouse": name, "product": "A", "demand": 10} | line)
    return project


def row(warehouse, quantity, due, **keys):
    return {"warehouse": warehouse, "product": "A", "quantity": quantity, "due": on(due), **keys}


def weeks(sales, first):
    return {"demand": None, "history": {"period": "week", "start": on(7 * first), "sales": sales}}


@pytest.mark.parametrize(
    ("life", "shortage", "bought"),
    [(8, "lost", {("W", "A"): 40}), (4, "lost", {}), (4, "wait", {})],
)
def test_a_depot_buys_only_the_perishables_that_reach_the_shop_in_time(life, shortage, bought):
    """They come on day 7 and are in the shop on day 11."""
    shops = {"X": ({"lead_time": 2, "order_days": ["wed"]}, {"on_hand": 0})}
    assert todays(depot(0, shops, {"shelf_life": life}, plan={"shortage": shortage})) == bought


def test_a_shops_backlog_takes_up_the_depots_room_until_it_is_shipped():
    shops = {"X": ({"order_days": ["thu"]}, {"on_hand": -200})}
    project = depot(0, shops, warehouse={"capacity": 150}, plan={"shortage": "wait"})
    assert todays(project) == {("W", "A"): 150}


def test_a_depot_keeps_what_its_own_customers_have_ordered():
    project = depot(100, {"X": ({}, {"on_hand": 10})}, customer_orders=[row("W", 70, 2)])
    assert todays(project)["X", "A"] == 30


def test_a_transfer_is_to_be_expedited_if_the_depot_has_nothing_else_to_send():
    transfer = row("X", 70, 15, source="W", shipped=False)
    (action,) = api.plan(depot(70, {"X": ({}, {"on_hand": 10})}, orders=[transfer]))["actions"]
    assert (action["action"], action["needed"], action["units"]) == ("expedite", on(1), 70)


@pytest.mark.parametrize(("held", "warned"), [(20, 1), (70, 0)])
def test_an_unshipped_transfer_of_goods_that_are_not_there_is_named(held, warned):
    transfer = row("X", 70, 1, source="W", shipped=False)
    answer = api.plan(depot(held, {"X": ({}, {"on_hand": 10})}, orders=[transfer]))
    assert sum("unshipped" in each for each in answer["warnings"]) == warned


def test_a_lot_of_certain_demand_ends_with_the_demand():
    assert todays(shop({"A": {"line": LOTS}})) == {"A": 50 + 3 * 70}
    end = {"start": on(20), "end": on(900), "factor": 0}
    assert todays(shop({"A": {"line": LOTS}}, events=[end])) == {"A": 80}


def test_a_lone_customer_order_is_bought_with_no_lot_on_top():
    line = LOTS | {"demand": 0, "on_hand": 0}
    assert todays(shop({"A": {"line": line}}, customer_orders=[row("W", 100, 12)])) == {"A": 100}


def test_one_shops_lot_does_not_take_the_last_pack_that_another_needs():
    """X needs 21, which is six packs. Y needs one pack, and would like a lot of three."""
    lot = {"demand": 3, "on_hand": 5, "order_cost": 1, "holding_cost": 0.05}
    shops = {"X": ({}, {"demand": 3, "on_hand": 3}), "Y": ({"order_days": None}, lot)}
    ordered = todays(depot(32, shops, {"pack": 4}))
    assert (ordered["X", "A"], ordered["Y", "A"]) == (24, 8)


def test_a_slow_lane_is_taken_if_it_is_cheaper_and_in_time():
    full = {"on_hand": 3000}
    shops = {"X": ({"order_days": ["fri"]}, {"on_hand": 30}), "Y": ({}, full), "Z": ({}, full)}
    lanes = [
        {"from": "Y", "to": "X", "days": 1, "cost": 3},
        {"from": "Z", "to": "X", "days": 3, "cost": 2.9},
    ]
    assert todays(depot(0, shops, lanes=lanes), "source")["X", "A"] == "Z"


def test_a_new_product_like_a_steady_one_gets_a_safety_stock():
    new = {"like": "A", "line": {"demand": None, "on_hand": 0}}
    assert todays(shop({"A": {"line": weeks("70*60", -60)}, "B": new}))["B"] > 70


def test_a_stale_history_of_steady_sales_gets_a_safety_stock():
    assert todays(shop({"A": {"line": weeks("70*60", -90)}}))["A"] > 50


def test_a_product_that_has_long_stopped_selling_does_not_run_out():
    answer = api.plan(shop({"A": {"line": weeks("70*38 0*22", -60) | {"on_hand": 0}}}))
    assert (answer["orders"], answer["items"][0]["runs_out"]) == ([], None)


@pytest.mark.parametrize(("lead", "target"), [(10, 0.95), (21, 0.95), (3, 0.9)])
def test_sales_lost_to_chance_are_counted_once_in_the_expected_fill_rate(lead, target):
    line = {"demand": {"law": "gamma", "mean": 10, "sd": 10**0.5}, "on_hand": 10 * lead + 60}
    project = shop({"A": {"line": line}}, supplier={"lead_time": lead}, plan={"target": target})
    assert api.plan(project)["fill_rate"] == pytest.approx(target, abs=0.002)


@pytest.mark.parametrize(("coming", "due", "bought"), [(30, 12, 40), (70, 12, 40), (70, 15, 70)])
def test_a_depot_counts_what_reaches_a_shop_between_two_of_its_trucks(coming, due, bought):
    """It buys for days 8 to 14."""
    project = depot(0, {"X": ({}, {"on_hand": 80})}, orders=[row("X", coming, due)])
    assert todays(project) == {("W", "A"): bought}


def two_trees(giver, product=None, **sections):
    shops = {"X": ({"parent": None}, {"on_hand": 20})}
    return depot(giver, shops, product, lanes=[{"from": "W", "to": "X", "days": 1}], **sections)


def test_a_discontinued_product_is_moved_before_it_runs_out():
    answer = api.plan(two_trees(2000, {"discontinued": True}))
    assert [each["runs_out"] for each in answer["items"]] == [None, None]


@pytest.mark.parametrize(("expires", "runs_out"), [(6, None), (0, on(2))])
def test_goods_that_would_expire_are_moved_if_they_outlast_a_shortage(expires, runs_out):
    batch = {"warehouse": "W", "product": "A", "quantity": 500, "expires": on(expires)}
    assert api.plan(two_trees(500, batches=[batch]))["items"][1]["runs_out"] == runs_out


def test_under_a_fill_rate_a_dear_shelf_gives_certain_demand_no_claim_on_the_budget():
    products = {"A": {"holding_cost": 0.01}, "B": {"holding_cost": 0.02}}
    assert todays(shop(products, plan={"budget": 600})) == pytest.approx({"A": 30, "B": 30}, abs=1)


def test_a_depot_s_expected_shortage_is_of_sales_and_not_of_the_shops_packs():
    slow = {"demand": {"law": "poisson", "mean": 0.2}}
    project = depot(0, dict.fromkeys("XY", ({}, slow)), {"pack": 48})
    struck = {"warehouse": "W", "product": "A", "quantity": 0, "date": on(0)}
    orders = make_plan(project_of(**project, plan={"fixed_orders": [struck]})).orders
    (at_risk,) = orders.at_risk[orders.is_fixed]
    assert 7 < at_risk / (2 * 0.2) < 23  # days: the next purchase is on sale in two to three weeks
