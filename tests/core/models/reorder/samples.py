"""Small reorder projects, and a slow simulator that takes requests one by one."""

import heapq

import numpy as np

from depotwise.core.laws import Laws
from depotwise.core.models.reorder.result import solve, to_json
from tests.support import project_of

USUAL = {
    "demand": {"law": "poisson", "mean": 3},
    "lead_time": 5,
    "holding_cost": 0.4,
    "downtime_cost": 200,
    "order_cost": 150,
}
DURATIONS = ["constant", "exponential", "gamma", "lognormal", "weibull", "uniform", "empirical"]


def law(name, mean, sd=None):
    return {"law": name, "mean": mean} | ({} if sd is None else {"sd": sd})


def duration(kind, mean, variation=0.5):
    return {
        "constant": mean,
        "exponential": law(kind, mean),
        "uniform": {"law": kind, "low": 0.3 * mean, "high": 1.7 * mean},
        "empirical": {"law": kind, "values": [mean * x for x in (0.25, 0.5, 0.5, 1.25, 2.5)]},
    }.get(kind, law(kind, mean, variation * mean))


def project_with(*changes, floor=None):
    """A line for each dict of changes to the usual figures, some of which are the product's."""
    products, items = [], []
    for number, change in enumerate(changes):
        item = {key: value for key, value in (USUAL | change).items() if value is not None}
        product = {key: item.pop(key) for key in ("pack", "min_order") if key in item}
        products.append({"id": f"P{number}", **product})
        items.append({"warehouse": "W", "product": f"P{number}", **item})
    return project_of(
        warehouses=[{"id": "W"}],
        products=products,
        items=items,
        reorder={"time_in_stock": floor} if floor else {},
    )


def solved(floor=None, method="best", **change):
    return solve(project_with(change, floor=floor), method)


def row_of(floor=None, method="best", **change):
    return to_json(solved(floor, method, **change))["items"][0]


def one_by_one(item, point, quantity, requests=150_000):
    """Days at each level of stock, the orders placed, and the times the shelf was found empty."""
    generator = np.random.default_rng(5)
    gaps, leads = Laws.of([item.request_gap, item.lead_time]).sample(generator, requests).tolist()
    days = np.zeros(point + quantity + 1)
    stock = position = point + quantity
    now, due, orders, stockouts = 0.0, [], 0, 0
    for gap in gaps:
        if stock == 0 and due[0] > now:
            stockouts += 1
            days[0] += due[0] - now
            now = due[0]
        end = now + gap
        while due and due[0] <= end:
            days[stock] += due[0] - now
            now, stock = heapq.heappop(due), stock + quantity
        days[stock] += end - now
        now, stock, position = end, stock - 1, position - 1
        if position == point:
            heapq.heappush(due, now + leads[orders])
            position, orders = position + quantity, orders + 1
    return days, orders, stockouts


def cost_one_by_one(item, point, quantity, requests=150_000):
    days, orders, _ = one_by_one(item, point, quantity, requests)
    held = days @ np.arange(len(days))
    total = item.holding_cost * held + item.downtime_cost * days[0] + item.order_cost * orders
    return total / days.sum()
