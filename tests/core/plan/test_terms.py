"""Each term on a morning whose answer can be worked out by hand.

Unless a test says otherwise, 10 a day are sold and 120 are on hand, and an order that comes in 10
days must last 7: so 50 are needed.
"""

import pytest

from depotwise.core import api
from depotwise.core.plan.planning import make_plan
from tests.core.plan.morning import on, shop, todays
from tests.support import project_of


def warnings_of(project):
    return " ".join(api.plan(project)["warnings"])


def test_nothing_is_ordered_only_to_reach_a_minimum():
    assert todays(shop({"A": {"line": {"on_hand": 170}}}, supplier={"min_value": 1500})) == {}


def test_a_minimum_is_filled_with_what_is_needed_soonest():
    products = {"A": {}, "B": {"line": {"on_hand": 170}}, "C": {"line": {"on_hand": 900}}}
    project = shop(products, supplier={"min_value": 1100})
    assert todays(project) == {"A": 80, "B": 30}
    assert set(todays(project, "term").values()) == {"fills_minimum"}


def test_a_little_safety_stock_waits_for_a_later_order():
    line = {"demand": {"law": "poisson", "mean": 10}, "on_hand": 165}
    products = {"A": {"line": line}, "B": {"line": line | {"on_hand": 400}}}
    assert todays(shop(products, plan={"target": 0.97})).keys() == {"A"}
    assert todays(shop(products, plan={"target": 0.97}, supplier={"min_value": 9000})) == {}


def test_orders_approved_today_count_towards_the_minimum_and_the_budget():
    placed = {"warehouse": "W", "product": "B", "quantity": 100, "due": on(10), "ordered": on(0)}
    project = shop({"A": {}, "B": {}}, supplier={"min_value": 1200}, orders=[placed])
    assert todays(project) == {"A": 50}
    assert todays(project | {"plan": {"budget": 1300}}) == {"A": 30}


def test_a_budget_leaves_like_lines_with_equal_cover():
    project = shop({"A": {}, "B": {"line": {"on_hand": 100}}}, plan={"budget": 600})
    assert todays(project) == {"A": 20, "B": 40}
    assert "The budget and the demand cannot both be met" in warnings_of(project)


def test_a_budget_for_one_minimum_goes_to_the_supplier_who_is_needed_more():
    project = shop(
        {"A": {}, "B": {"supplier": "T", "line": {"on_hand": 100}}}, plan={"budget": 1000}
    )
    project["suppliers"] = [
        project["suppliers"][0] | {"id": name, "min_value": 900} for name in "ST"
    ]
    assert todays(project) == {"B": 90}
    assert "minimum value cannot be reached" in warnings_of(project)


def test_a_minimum_without_prices_stops_no_order():
    project = shop({"A": {"purchase_price": None}}, supplier={"min_value": 1500})
    assert todays(project) == {"A": 50}
    assert "no purchase price" in warnings_of(project)


@pytest.mark.parametrize(("price", "ordered"), [(9, 500), (9.9, 50)])
def test_a_break_is_taken_if_it_saves_more_than_six_weeks_holding(price, ordered):
    # 450 more are held for 22 days on average, at 2.5 a year: about 70.
    assert todays(shop({"A": {"price_breaks": [{"quantity": 500, "price": price}]}})) == {
        "A": ordered
    }


def test_a_break_does_not_pass_the_budget_or_the_capacity():
    products = {"A": {"price_breaks": [{"quantity": 500, "price": 9}]}}
    assert todays(shop(products, plan={"budget": 4000})) == {"A": 50}
    assert todays(shop(products, warehouse={"capacity": 400})) == {"A": 50}


def test_a_batch_that_expires_is_written_off_and_replaced():
    batch = {"warehouse": "W", "product": "A", "quantity": 45, "expires": on(2)}
    project = shop({"A": {}}, batches=[batch])
    assert todays(project) == {"A": 65}
    assert api.plan(project)["items"][0]["expires"] == 15


@pytest.mark.parametrize(("pack", "ordered"), [(24, 48), (80, 80), (500, None)])
def test_a_pack_beyond_the_shelf_life_is_bought_only_if_most_of_it_sells(pack, ordered):
    # It arrives on an empty shelf, and 60 sell in its six days.
    project = shop({"A": {"pack": pack, "shelf_life": 6, "line": {"on_hand": 0}}})
    assert todays(project).get("A") == ordered
    assert ("shelf life gave way" if ordered == 80 else "Service gave way") in warnings_of(project)


def test_room_is_kept_for_an_open_order_that_comes_later():
    later = {"warehouse": "W", "product": "B", "quantity": 130, "due": on(12)}
    products = {"A": {"line": {"on_hand": 100}}, "B": {"line": {"demand": 0, "on_hand": 0}}}
    # On day 12 there is room for 20 of A, and 20 more have been sold by then.
    assert todays(shop(products, warehouse={"capacity": 150}, orders=[later])) == {"A": 40}


def test_stock_that_does_not_fit_is_named():
    project = shop({"A": {}}, warehouse={"capacity": 80})
    assert todays(project) == {"A": 50}
    assert "The capacity gave way" in warnings_of(project)


def test_a_truck_never_takes_away_from_certain_demand():
    project = shop({"A": {"weight": 2}}, supplier={"truck": {"volume": 100, "weight": 90}})
    loads = make_plan(project_of(**project)).loads
    assert todays(project) == {"A": 50}
    assert (loads.trucks[0], loads.last_truck[0]) == pytest.approx((2, 10 / 90))


def test_a_costly_truck_is_topped_up():
    project = shop({"A": {}}, supplier={"truck": {"volume": 200}}, warehouse={"delivery_cost": 300})
    assert todays(project) == {"A": 200}


def two_shops(lane, x=0, y=3000):
    project = shop({"A": {"line": {"demand": 0, "on_hand": 0}}})
    for name, held in (("X", x), ("Y", y)):
        project["warehouses"].append(
            {"id": name, "parent": "W", "lead_time": 2, "order_days": ["mon"]}
        )
        project["items"].append({"warehouse": name, "product": "A", "demand": 5, "on_hand": held})
    return project | {
        "lanes": [{"from": "Y", "to": "X", "days": 1, **lane}] if lane is not None else []
    }


def test_a_surplus_serves_another_shop_only_along_a_lane():
    assert todays(two_shops(None), "source") == {("W", "A"): None}
    answer = api.plan(two_shops({"cost": 0.1}))
    assert {(each["source"], each["supplier"], each["term"]) for each in answer["orders"]} == {
        ("Y", None, "lane")
    }


def test_what_a_lane_moves_is_not_counted_twice():
    plan = make_plan(project_of(**two_shops({"cost": 0.1}, y=400)))
    bought = plan.orders.take((plan.orders.source < 0) & (plan.orders.line == 0))
    last = plan.today + 90
    on_the_way = plan.orders.quantity[plan.orders.due > last].sum()
    sold = (plan.projection.demand - plan.projection.missed).sum()
    assert plan.projection.missed.sum() == 5  # on the day that the first move takes
    assert 400 + bought.quantity.sum() == pytest.approx(
        sold + on_the_way + plan.projection.closing[-1].sum()
    )


@pytest.mark.parametrize(
    "lane", [{"cost": 50}, {"trip_cost": 5000}, {"from": "X", "to": "Y", "one_way": True}]
)
def test_a_lane_that_is_too_dear_or_runs_the_other_way_moves_nothing(lane):
    assert "lane" not in todays(two_shops(lane), "term").values()


def test_a_shop_keeps_what_it_needs_itself():
    assert "lane" not in todays(two_shops({}, y=45), "term").values()


def dated(project, warehouse, quantity, last_day):
    batch = {"warehouse": warehouse, "product": "A", "quantity": quantity}
    return project | {"batches": [batch | {"expires": on(last_day)}]}


@pytest.mark.parametrize("shortage", ["lost", "wait"])
@pytest.mark.parametrize("last_day", [15, 20, 30])
def test_a_depot_buys_in_time_for_a_batch_that_will_expire_in_a_shop(last_day, shortage):
    project = dated(two_shops(None, x=3000), "X", 3000, last_day)
    items = api.plan(project | {"plan": {"shortage": shortage, "horizon": 42}})["items"]
    assert [each["runs_out"] for each in items] == [None] * 3


@pytest.mark.parametrize("held", [5, 45])
def test_goods_that_will_expire_go_along_a_lane_as_far_as_they_sell_in_time(held):
    # They sell on five days in X, and spare it a shortage or a part of today's purchase.
    project = dated(two_shops({"cost": 0.1}, x=held), "Y", 3000, 5)
    assert todays(project)["X", "A"] == 25
    assert todays(project, "source")["X", "A"] == "Y"


def test_a_quiet_route_is_topped_up_only_to_spare_deliveries():
    def weeks_between(cost):
        truck, warehouse = {"truck": {"volume": 2000}}, {"delivery_cost": cost}
        project = shop({"A": {"line": {"on_hand": 100}}}, supplier=truck, warehouse=warehouse)
        return todays(project)["A"] / 70

    # Holding a week's 70 for a week costs 3.36, so the economic lot is √(2 × cost / 3.36) weeks.
    assert weeks_between(3) == 1
    assert weeks_between(42) == pytest.approx(5, abs=0.1)


def test_a_shop_trims_its_safety_stock_to_spare_a_cheap_truck():
    line = {"demand": {"law": "normal", "mean": 10, "sd": 3}, "on_hand": 20}
    project = shop({"A": {"line": {"demand": 0, "on_hand": 5000}}}, plan={"goal": "cost"})
    project["defaults"] = {"holding_cost": 0.01, "shortage_cost": 1}
    project["warehouses"].append({"id": "X", "parent": "W", "lead_time": 2, "order_days": ["mon"]})
    project["items"].append({"warehouse": "X", "product": "A", **line})
    assert todays(project)["X", "A"] > 90
    # With 85 it expects to miss 0.2 units at 1 each, against a second truck at 2.
    project["warehouses"][1] |= {"truck": {"volume": 85}, "delivery_cost": 2}
    project["items"][0]["on_hand"] = 100
    assert todays(project)["X", "A"] == pytest.approx(85, abs=0.1)


def test_under_a_fill_rate_room_goes_by_value_whatever_holding_costs():
    line = {"demand": {"law": "poisson", "mean": 10}, "on_hand": 0}
    products = {"A": {"line": line}, "B": {"line": line, "purchase_price": 1000}}
    project = shop(products, warehouse={"capacity": 110}, defaults={"holding_cost": 0.01})
    assert todays(project)["B"] > 65


def test_a_truck_to_one_shop_is_not_filled_with_what_another_needs():
    project = two_shops(None, x=10, y=20)
    project["suppliers"][0]["lead_time"] = 0
    project["warehouses"][1] |= {"truck": {"volume": 200}, "delivery_cost": 50}
    project["warehouses"][2]["order_days"] = ["wed"]
    project["items"][0] |= {"demand": 20, "on_hand": 0}
    assert [each["runs_out"] for each in api.plan(project)["items"]] == [None] * 3


@pytest.mark.parametrize(("least", "is_named"), [(30_000, False), (40_000, True)])
def test_a_minimum_of_over_a_years_sales_is_named(least, is_named):
    project = shop({"A": {}}, supplier={"min_value": least})
    assert ("more than a year's sales" in warnings_of(project)) == is_named


def test_a_transfer_is_no_fresher_than_its_way_down_allows():
    project = two_shops(None, y=0) | {"plan": {"horizon": 7}}
    project["products"][0]["shelf_life"] = 5
    project["orders"] = [
        {"warehouse": "X", "product": "A", "quantity": 50, "due": on(1), "source": "W"}
    ]
    # It left yesterday, so it sells on three days.
    assert api.plan(project)["items"][1]["expires"] == 35


def test_a_depot_keeps_no_room_for_slow_sales_while_its_shops_are_owed_goods():
    project = two_shops(None, x=-300, y=-300) | {"plan": {"shortage": "wait"}}
    project["warehouses"][0]["capacity"] = 100
    project["suppliers"][0]["lead_time"] = 7
    for item in project["items"][1:]:
        item["demand"] = {"law": "poisson", "mean": 5}
    assert todays(project)["W", "A"] >= 99
