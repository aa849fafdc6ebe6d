"""The plan's speed through `api.plan`, in processor time. A depot supplies nineteen shops."""

import time
from datetime import date, timedelta
from functools import partial

import numpy as np

from depotwise.core import api
from depotwise.core.project.history_text import packed
from depotwise.resources import example_path
from tests.benchmarks.measure import Measurement, timed

TODAY = date(2027, 3, 1)
WAREHOUSES = 20


def network(lines, periods=0, period="day"):
    """With sales of so many periods, or else with typed demand. Shops order twice a week."""
    random, count = np.random.default_rng(0), lines // WAREHOUSES
    length = 7 if period == "week" else 1
    start, items = str(TODAY - timedelta(periods * length)), []
    season = 1 + 0.3 * np.sin(np.arange(periods) * length * 2 * np.pi / 365)
    for place in range(WAREHOUSES):
        rates = random.lognormal(0, 1, count).round(2) + 0.01
        sales = packed(random.poisson(rates[:, None] * length * season).astype(float))
        for number, rate in enumerate(rates.tolist()):
            item = {"warehouse": f"W{place}", "product": f"P{number}"}
            item["on_hand"] = int(rate * (8 if place else 400))
            if periods:
                item["history"] = {"period": period, "start": start, "sales": sales[number]}
            else:
                item["demand"] = {"law": "poisson", "mean": rate}
            items.append(item)
    shops = [
        {"id": f"W{n}", "parent": "W0", "lead_time": 2, "order_days": ["mon", "thu"]}
        for n in range(1, WAREHOUSES)
    ]
    return {
        "today": str(TODAY),
        "suppliers": [
            {"id": f"S{n}", "lead_time": 7 + n, "order_days": ["mon"]} for n in range(10)
        ],
        "warehouses": [{"id": "W0"}, *shops],
        "products": [
            {"id": f"P{n}", "supplier": f"S{n % 10}", "purchase_price": 1 + n % 40}
            for n in range(count)
        ],
        "items": items,
    }


def with_terms(project):
    """Each of them binds now and then."""
    count = len(project["products"])
    suppliers = [
        each | {"min_value": 520 * count, "truck": {"volume": 9 * count}}
        for each in project["suppliers"]
    ]
    warehouses = [
        each | {"capacity": (14 if each.get("parent") else 700) * count, "delivery_cost": 100}
        for each in project["warehouses"]
    ]
    products = [
        each
        | {"price_breaks": [{"quantity": 500, "price": 0.95 * each["purchase_price"]}]}
        | ({"shelf_life": 60} if n % 5 == 0 else {})
        for n, each in enumerate(project["products"])
    ]
    lanes = [{"from": f"W{n}", "to": f"W{n + 1}", "days": 1, "cost": 0.2} for n in range(1, 19, 2)]
    terms = {"suppliers": suppliers, "warehouses": warehouses, "products": products}
    return project | terms | {"lanes": lanes, "plan": {"budget": 4000 * count}}


def seconds(work, repeats=1):
    return timed(work, repeats, time.process_time)[0]


def slowdown(plain, bound):
    """With the forecast and the trial remembered, which leaves the terms their largest share."""
    first, second = (
        min(seconds(partial(api.plan, each)) for _ in range(4)) for each in (plain, bound)
    )
    return second / first


def run():
    typed = network(2400) | {"plan": {"horizon": 7}}
    api.plan(network(20))  # loads the code
    first = seconds(lambda: api.plan(typed))
    yield Measurement("2,400 typed lines, 7 days: the first plan", first, "s", at_most=0.3)
    yield Measurement("The same on later mornings", seconds(lambda: api.plan(typed), 3), "s", 0.3)
    daily = network(20_000, 730)
    plain = seconds(lambda: api.plan(daily))
    yield Measurement("20,000 lines × 730 days, 91 days", plain, "s", at_most=10)
    bound = with_terms(network(20_000, 729))  # other histories, so that nothing is remembered
    yield Measurement("With every term", seconds(lambda: api.plan(bound)) / plain, "times", 2)
    yield Measurement("The same on later mornings", slowdown(daily, bound), "times", 2)
    for lines in (20_000, 2400):
        typed = network(lines)
        ratio = slowdown(typed, with_terms(typed))
        yield Measurement(f"With every term, {lines:,} typed lines", ratio, "times", 2)
    company = api.load(example_path("company"))
    yield Measurement("Back-test of the company", seconds(lambda: api.backtest(company)), "s", 30)
