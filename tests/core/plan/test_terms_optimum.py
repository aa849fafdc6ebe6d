"""Today's quantities under terms, against every combination of packs.

Goods come at once and must last a week of normal demand. A unit left at its end costs a week's
holding, and a further week's for each week of sales by which the order exceeds what is needed.
"""

from functools import partial
from itertools import product

import numpy as np
import pytest
from scipy import stats

from tests.core.plan.morning import shop, todays

NAMES = "ABC"
PACKS = np.arange(46)


class Case:
    def __init__(self, seed):
        random = np.random.default_rng(seed)
        self.rate = random.uniform(6, 30, 3).round(1)
        self.sd = (self.rate * random.uniform(0.15, 0.3, 3)).round(1)
        self.price = random.uniform(4, 40, 3).round(2)
        self.volume = random.uniform(0.5, 3, 3).round(2)
        self.pack = np.ceil(self.rate * random.uniform(0.5, 0.9, 3))
        self.stock = (self.rate * random.uniform(0, 3, 3)).round()
        self.holding = self.price * random.uniform(0.002, 0.006, 3)
        self.shortage = self.price * random.uniform(0.3, 1, 3)
        self.free = self.planned()
        self.grid = np.array(list(product(PACKS, repeat=3))) * self.pack

    def planned(self, *args, **terms):
        ordered = todays(self.project(*args, **terms))
        return np.array([ordered.get(name, 0) for name in NAMES])

    def project(self, offer=None, life=None, sd=None, **terms):
        laws = [
            {"law": "normal", "mean": mean, "sd": each} if each else mean
            for mean, each in zip(self.rate, self.sd if sd is None else sd, strict=True)
        ]
        supplier = {"lead_time": 0} | terms.pop("supplier", {})
        products = {
            name: {
                "purchase_price": self.price[n],
                "volume": self.volume[n],
                "pack": self.pack[n],
                "holding_cost": self.holding[n],
                "shortage_cost": self.shortage[n],
                "price_breaks": offer and [{"quantity": offer[0][n], "price": offer[1][n]}],
                "shelf_life": life,
                "line": {"on_hand": self.stock[n], "demand": laws[n]},
            }
            for n, name in enumerate(NAMES)
        }
        plan = {"goal": "cost", "horizon": 1} | terms.pop("plan", {})
        return shop(products, supplier=supplier, plan=plan, **terms)

    def cost(self, quantity):
        mean, sd, weekly = 7 * self.rate, self.sd * 7**0.5, 7 * self.holding
        z = (self.stock + quantity - mean) / sd
        missed = sd * (stats.norm.pdf(z) - z * stats.norm.sf(z))
        beyond = np.maximum(quantity - self.free, 0)
        left = sd * z + missed + beyond**2 / (2 * mean)
        return (self.shortage * missed + weekly * (left + mean / 2)).sum(axis=-1)

    def cost_with_waste(self, quantity, life):
        """What is not sold within its life is thrown away."""
        sd = self.sd * life**0.5
        z = (self.stock + quantity - life * self.rate) / sd
        return self.cost(quantity) + (sd * (stats.norm.pdf(z) + z * stats.norm.cdf(z))) @ self.price

    def gap(self, ordered, is_allowed, cost=None):
        cost = cost or self.cost
        assert is_allowed(ordered)
        return cost(ordered) / cost(self.grid[is_allowed(self.grid)]).min() - 1


def with_budget(case):
    budget = 0.8 * case.free @ case.price
    return case.gap(case.planned(plan={"budget": budget}), lambda q: q @ case.price <= budget)


def with_capacity(case):
    room = 0.8 * case.free @ case.volume
    ordered = case.planned(warehouse={"capacity": room + case.stock @ case.volume})
    return case.gap(ordered, lambda q: q @ case.volume <= room + 1e-6)


def with_minimum(case):
    least = 1.7 * case.free @ case.price
    return case.gap(case.planned(supplier={"min_value": least}), lambda q: q @ case.price >= least)


def with_price_breaks(case):
    offer = (case.free * [1.3, 2.5, 4]).round(), (case.price * 0.97).round(2)

    def cost(quantity):
        return case.cost(quantity) - (quantity * (quantity >= offer[0])) @ (case.price - offer[1])

    def with_risk(quantity):
        """Stock bought ahead on a forecast counts twice. A constant keeps the total above zero."""
        return (
            cost(quantity)
            + case.cost(np.maximum(quantity, case.free))
            + case.free @ case.price * 0.15
        )

    most = np.ceil(offer[0] / case.pack) * case.pack
    return case.gap(case.planned(offer), lambda q: (q <= most).all(axis=-1), with_risk)


def with_truck(case):
    truck = case.free @ case.volume / 2.08
    fare = 0.02 * truck * (case.free @ case.price) / (case.free @ case.volume)
    ordered = case.planned(supplier={"truck": {"volume": truck}}, warehouse={"delivery_cost": fare})

    def with_empty_room(quantity):
        load = quantity @ case.volume / truck
        return case.cost(quantity) + fare * (np.ceil(load - 1e-9) - load)

    return case.gap(ordered, lambda q: q @ case.volume <= 3 * truck + 1e-6, with_empty_room)


def with_shelf_life(case, life=7):
    cost = partial(case.cost_with_waste, life=life)
    return case.gap(case.planned(life=life), lambda q: (q >= 0).all(axis=-1), cost)


def with_longer_shelf_life(case):
    return with_shelf_life(case, life=8)


def with_shelf_life_and_budget(case):
    budget = 0.75 * case.free @ case.price
    ordered = case.planned(life=8, plan={"budget": budget})
    cost = partial(case.cost_with_waste, life=8)
    return case.gap(ordered, lambda q: q @ case.price <= budget, cost)


def with_budget_and_capacity(case):
    budget, room = 0.82 * case.free @ case.price, 0.82 * case.free @ case.volume
    capacity = {"capacity": room + case.stock @ case.volume}
    ordered = case.planned(plan={"budget": budget}, warehouse=capacity)
    return case.gap(
        ordered, lambda q: (q @ case.price <= budget) & (q @ case.volume <= room + 1e-6)
    )


def with_minimum_budget_and_capacity(case):
    value, room = case.free @ case.price, 1.35 * case.free @ case.volume
    ordered = case.planned(
        plan={"budget": 1.6 * value},
        supplier={"min_value": 1.3 * value},
        warehouse={"capacity": room + case.stock @ case.volume},
    )

    def is_allowed(quantity):
        spent = quantity @ case.price
        return (
            (spent >= 1.3 * value)
            & (spent <= 1.6 * value)
            & (quantity @ case.volume <= room + 1e-6)
        )

    return case.gap(ordered, is_allowed)


def with_capacity_of_a_shop(case):
    """One line is certain. The depot has plenty, so a unit costs as much to hold in either."""
    sd, room = case.sd * [0, 1, 2], 0.85 * 7 * case.rate @ case.volume
    project = case.project(sd=sd)
    lines = project["items"]
    project["items"] = [each | {"demand": 0, "on_hand": 9000} for each in lines]
    for name in "XY":
        terms = {"lead_time": 0, "order_days": ["mon"], "capacity": room}
        project["warehouses"].append({"id": name, "parent": "W", **terms})
        project["items"] += [each | {"warehouse": name, "on_hand": 0} for each in lines]
    ordered = todays(project)

    def shortage(quantity):
        weekly = sd * 7**0.5 + 1e-9
        z = (quantity - 7 * case.rate) / weekly
        return (weekly * (stats.norm.pdf(z) - z * stats.norm.sf(z))) @ case.shortage

    ordered = np.array([ordered.get(("X", name), 0) for name in NAMES])
    return case.gap(ordered, lambda q: q @ case.volume <= room + 1e-6, shortage)


TERMS = [
    with_budget,
    with_capacity,
    with_capacity_of_a_shop,
    with_minimum,
    with_price_breaks,
    with_truck,
    with_shelf_life,
    with_longer_shelf_life,
    with_shelf_life_and_budget,
    with_budget_and_capacity,
    with_minimum_budget_and_capacity,
]


@pytest.fixture(scope="module")
def cases():
    return [Case(seed) for seed in range(6)]


@pytest.mark.parametrize("gap_of", TERMS)
def test_the_cost_is_within_one_percent_of_brute_force(cases, gap_of):
    assert max(map(gap_of, cases)) < 0.01
