"""What must hold of the plan for any network, with or without terms."""

from collections import defaultdict
from datetime import date

import numpy as np
import pytest

from depotwise.core import api
from depotwise.core.plan.planning import make_plan
from tests.core.plan.morning import MONDAY, on
from tests.support import project_of

WEEKDAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"]
DAYS = 35


def random_project(seed, *, with_terms):
    """Demand is certain, so the test can play the plan's orders itself."""
    random = np.random.default_rng(seed)

    def maybe(value, chance=0.5):
        return value if random.random() < chance else None

    def term(value):
        return maybe(value) if with_terms else None

    def number(low, high):
        return int(random.integers(low, high))

    def calendar():
        first = number(0, 20)
        return {
            "lead_time": number(0, 6),
            "order_days": maybe(random.choice(WEEKDAYS, number(1, 4), replace=False).tolist(), 0.8),
            "closed": maybe([[on(first), on(first + number(0, 6))]]),
            "truck": term({"volume": number(20, 200)}),
        }

    names = [f"W{n}" for n in range(number(1, 6))]
    warehouses = [
        {"id": name, "parent": names[number(0, n)] if n else None, **calendar()}
        | {"capacity": term(number(150, 600)), "delivery_cost": term(number(5, 50))}
        for n, name in enumerate(names)
    ]
    products = [
        {"id": name, "supplier": f"S{number(0, 2)}", "purchase_price": 10}
        | {"pack": maybe(number(2, 13)), "min_order": maybe(number(5, 40), 0.3)}
        | {"price_breaks": term([{"quantity": number(30, 200), "price": 9}])}
        for name in "ABC"
    ]
    lines = [{"warehouse": name, "product": each} for name in names for each in "ABC"]
    return {
        "today": on(0),
        "plan": {
            "horizon": DAYS,
            "shortage": maybe("wait") or "lost",
            "budget": term(number(100, 3000)),
        },
        "suppliers": [
            {"id": f"S{n}", "min_value": term(number(200, 1500)), **calendar()} for n in range(2)
        ],
        "warehouses": warehouses,
        "products": products,
        "items": [
            line | {"demand": maybe(number(1, 7), 0.7) or 0, "on_hand": number(0, 40)}
            for line in lines
        ],
        "orders": [
            line | {"quantity": number(1, 10), "due": on(number(1, 20))}
            for line in lines
            if maybe(1, 0.2)
        ],
        "lanes": [
            {"from": names[-1], "to": name, "days": number(0, 3)} for name in names[:-1] if term(1)
        ],
    }


def day_of(text):
    return (date.fromisoformat(text) - MONDAY).days


def is_closed(party, day):
    return any(day_of(first) <= day <= day_of(last) for first, last in party["closed"] or ())


def played(project, orders):
    """Each line's first short day, and each warehouse's fullest morning."""
    places = {each["id"]: each for each in project["warehouses"]}
    stock = {(each["warehouse"], each["product"]): each["on_hand"] for each in project["items"]}
    coming, short, fullest = defaultdict(list), {}, defaultdict(float)

    def unload(day):
        for line, quantity in coming.pop(day, ()):
            stock[line] += quantity

    for order in project["orders"]:
        due = day_of(order["due"])
        while is_closed(places[order["warehouse"]], due):
            due += 1
        coming[due].append(((order["warehouse"], order["product"]), order["quantity"]))
    for day in range(DAYS):
        unload(day)
        for order in (each for each in orders if day_of(each["order_date"]) == day):
            if order["source"]:
                stock[order["source"], order["product"]] -= order["quantity"]
                assert stock[order["source"], order["product"]] > -1e-4, "It lacks the goods"
            coming[day_of(order["due"])].append(
                ((order["warehouse"], order["product"]), order["quantity"])
            )
            unload(day)
        for item in project["items"]:
            line = item["warehouse"], item["product"]
            asked = item["demand"] * (not is_closed(places[line[0]], day))
            if asked and stock[line] < asked - 1e-4:
                short.setdefault(line, on(day))
            stock[line] -= (
                asked if project["plan"]["shortage"] == "wait" else min(asked, stock[line])
            )
        for name in places:
            held = sum(max(units, 0) for line, units in stock.items() if line[0] == name)
            fullest[name] = max(fullest[name], held)
    return short, fullest


@pytest.fixture(scope="module", params=[*range(24), 227])
def planned(request):
    project = random_project(request.param, with_terms=request.param % 2 == 1)
    return project, api.plan(project)


def test_goods_are_conserved_and_nobody_ships_what_it_lacks(planned):
    project, answer = planned
    short, fullest = played(project, answer["orders"])
    told = {(each["warehouse"], each["product"]): each["runs_out"] for each in answer["items"]}
    assert short == {line: day for line, day in told.items() if day}
    for warehouse in project["warehouses"]:
        assert fullest[warehouse["id"]] <= (warehouse["capacity"] or np.inf) + 1e-4


def test_nothing_is_dated_in_the_past_or_on_a_closed_day(planned):
    project, answer = planned
    parties = {each["id"]: each for each in project["warehouses"] + project["suppliers"]}
    for order in answer["orders"]:
        day, here = day_of(order["order_date"]), parties[order["warehouse"]]
        source = parties[order["source"] or order["supplier"]]
        days = source["order_days"] if order["supplier"] else None
        assert 0 <= day <= day_of(order["due"])
        assert not is_closed(source, day)
        assert not is_closed(here, day_of(order["due"]))
        assert order["term"] == "lane" or WEEKDAYS[day % 7] in (
            days or here["order_days"] or WEEKDAYS
        )


def test_packs_minimums_and_the_budget_are_kept(planned):
    project, answer = planned
    products, spent = {each["id"]: each for each in project["products"]}, defaultdict(float)
    for order in answer["orders"]:
        product = products[order["product"]]
        assert not product["pack"] or order["quantity"] % product["pack"] == 0
        if order["supplier"]:
            assert order["quantity"] >= (product["min_order"] or 0)
            spent[order["supplier"], order["order_date"]] += order["quantity"] * order["price"]
    least = {each["id"]: each["min_value"] or 0 for each in project["suppliers"]}
    assert all(value >= least[supplier] - 1e-4 for (supplier, _), value in spent.items())
    today = sum(value for (_, day), value in spent.items() if day == on(0))
    assert today <= (project["plan"]["budget"] or np.inf) + 1e-4


def test_todays_orders_do_not_depend_on_the_horizon(planned):
    project, answer = planned
    short = api.plan(project | {"plan": project["plan"] | {"horizon": 1}})
    assert short["orders"] == [each for each in answer["orders"] if each["order_date"] == on(0)]


@pytest.mark.parametrize("seed", [2, 33])
def test_certain_demand_is_met_through_events_although_orders_come_in_lots(seed):
    project, random = random_project(seed, with_terms=False), np.random.default_rng(seed + 1)
    for warehouse in project["warehouses"]:
        warehouse |= {"order_cost": int(random.integers(1, 30)), "holding_cost": 0.05}
    project["plan"]["horizon"] = 120
    project["events"] = [
        {"name": "Sale", "start": on(70), "end": on(80), "factor": 4},
        {"name": "Lull", "start": on(90), "end": on(105), "factor": 0.3},
    ]
    missed = make_plan(project_of(**project)).projection.missed
    assert not missed[60:].any()  # by then the first purchases have reached every shelf
