"""Networks played by code that shares nothing with the engine: under the plan, and under a rival.

Each product is a replica of the same tree, so that one call of `api.plan` serves them all.
"""

from dataclasses import dataclass, field
from datetime import date, timedelta

import numpy as np

from depotwise.core import api

MONDAY = date(2027, 3, 1)


@dataclass(frozen=True)
class Node:
    parent: int | None
    lead: int
    every: int = 1
    demand: dict | None = None
    costs: dict = field(default_factory=dict)

    def draw(self, generator, size):
        if self.demand is None:
            return np.zeros(size)
        mean, sd = self.demand["mean"], self.demand.get("sd")
        match self.demand["law"]:
            case "poisson":
                return generator.poisson(mean, size).astype(float)
            case "gamma":
                return generator.gamma(mean**2 / sd**2, sd**2 / mean, size)
            case "negative_binomial":
                chance = mean / sd**2
                return generator.negative_binomial(mean * chance / (1 - chance), chance, size) * 1.0
        return generator.normal(mean, sd, size).clip(0)


@dataclass(frozen=True)
class Result:
    """By node and replica, a day."""

    demand: np.ndarray
    missed: np.ndarray
    stock: np.ndarray

    @property
    def fill_rate(self):
        return 1 - self.missed.sum() / self.demand.sum()

    @property
    def mean_stock(self):
        return self.stock.sum(axis=0).mean()


def play(nodes, decide, *, replicas, days, warm_up, waits=False, seed=0, alike=1):
    """`decide(day, stock, coming)` gives the orders by node and replica.

    With `alike`, that many blocks of replicas meet the same demand.
    """
    generator, shape = np.random.default_rng(seed), (len(nodes), replicas * alike)
    stock, sums = np.zeros(shape), np.zeros((3, *shape))
    coming = np.zeros((max(node.lead for node in nodes) + 1, *shape))
    for day in range(warm_up + days):
        stock += coming[0]
        coming[0] = 0
        if any(day % node.every == 0 for node in nodes):
            for n, (node, order) in enumerate(zip(nodes, decide(day, stock, coming), strict=True)):
                assert day % node.every == 0 or not order.any()
                if node.parent is not None:
                    assert (order <= stock[node.parent].clip(0) + 1e-4).all(), "It lacks the goods"
                    stock[node.parent] -= order
                (coming[node.lead] if node.lead else stock)[n] += order
        demand = np.tile([node.draw(generator, replicas) for node in nodes], alike)
        served = np.minimum(stock.clip(0), demand)
        stock -= demand if waits else served
        if day >= warm_up:
            sums += demand, demand - served, stock.clip(0)
        coming = np.roll(coming, -1, axis=0)
    return Result(*sums / days)


def by_plan(nodes, **settings):
    def decide(day, stock, coming):
        today = MONDAY + timedelta(day)
        names = [str(n) for n in range(stock.shape[1])]
        project = {
            "today": str(today),
            "plan": {"horizon": 1, **settings},
            "products": [{"id": name} for name in names],
            "warehouses": [
                {
                    "id": str(n),
                    "parent": None if node.parent is None else str(node.parent),
                    "lead_time": node.lead,
                    "order_every": node.every,
                    "order_on": str(MONDAY),
                    **node.costs,
                }
                for n, node in enumerate(nodes)
            ],
            "items": [
                {"warehouse": str(n), "product": name, "demand": node.demand or 0, "on_hand": held}
                for n, node in enumerate(nodes)
                for name, held in zip(names, stock[n].tolist(), strict=True)
            ],
            "orders": [
                {
                    "warehouse": str(n),
                    "product": names[replica],
                    "quantity": coming[wait, n, replica].item(),
                    "due": str(today + timedelta(wait)),
                }
                for wait, n, replica in np.argwhere(coming > 0).tolist()
            ],
        }
        orders = np.zeros(stock.shape)
        for order in api.plan(project)["orders"]:
            orders[int(order["warehouse"]), int(order["product"])] = order["quantity"]
        return orders

    return decide


def by_echelon_levels(nodes, levels):
    """Order up to `levels`, by node and replica. A short parent cuts all orders alike."""

    def decide(day, stock, coming):
        position = stock + coming.sum(axis=0)
        for n in reversed(range(1, len(nodes))):
            position[nodes[n].parent] += position[n]
        orders = (levels - position).clip(0) * [[day % node.every == 0] for node in nodes]
        for parent in range(len(nodes)):
            children = [n for n, node in enumerate(nodes) if node.parent == parent]
            asked = orders[children].sum(axis=0)
            orders[children] *= np.minimum(stock[parent].clip(0) / np.maximum(asked, 1e-9), 1)
        return orders

    return decide


def best_echelon_stock(nodes, fill_rate, trial, *, rounds=8):
    """The least mean stock that a search finds among echelon levels with this fill rate.

    Each round tries levels about the best so far. The winner is judged on other demand: that of
    `trial`, the arguments of `play` that gave the plan its figures.
    """
    generator = np.random.default_rng(0)
    mean = np.array([(node.demand or {"mean": 0})["mean"] for node in nodes], dtype=float)
    sd = np.array([node.draw(generator, 4000).std() for node in nodes])
    lead, centre, spread = np.array([node.lead for node in nodes]), np.zeros(len(nodes)), sd * 0
    for n in reversed(range(len(nodes))):
        node = nodes[n]
        centre[n] += mean[n] * (node.lead + node.every)
        spread[n] = np.hypot(spread[n], sd[n] * np.sqrt(node.lead + node.every))
        if node.parent is not None:
            mean[node.parent] += mean[n]
            sd[node.parent] = np.hypot(sd[node.parent], sd[n])
            centre[node.parent] += centre[n] - mean[n] * node.every
            spread[node.parent] += spread[n]
    depth = np.zeros(len(nodes), dtype=int)
    for n, node in enumerate(nodes[1:], 1):
        depth[n] = depth[node.parent] + 1
    warm_up = 2 * (lead.sum() + max(node.every for node in nodes))
    search = trial | {"replicas": 100, "days": 280, "warm_up": warm_up, "seed": 1}

    def tried(factors, options):
        """For rows of safety factors by depth: the stock at the fill rate, along the root's."""
        roots = np.array([-0.12, 0, 0.12])
        every = np.repeat(factors, len(roots), axis=0)
        every[:, 0] += np.tile(roots, len(factors))
        levels = centre[:, None] + spread[:, None] * every.T[depth]
        rule = by_echelon_levels(nodes, np.repeat(levels, options["replicas"], axis=1))
        result = play(nodes, rule, alike=len(every), **options)

        def total(values):
            return values.reshape(len(nodes), len(factors), len(roots), -1).mean(axis=3).sum(axis=0)

        missed, stock = np.log(total(result.missed) / total(result.demand)), total(result.stock)
        slope = np.minimum((missed[:, 2] - missed[:, 0]) / 0.24, -1e-3)
        shift = (np.log(1 - fill_rate) - missed[:, 1]) / slope
        moved = factors.copy()
        moved[:, 0] += shift.clip(-0.5, 0.5)
        return stock[:, 1] + shift * (stock[:, 2] - stock[:, 0]) / 0.24, moved, shift

    best = np.array([0.6, *[1.6] * depth.max()])
    for turn in range(rounds):
        steps = np.vstack([np.zeros(len(best)), np.eye(len(best))[1:], -np.eye(len(best))[1:]])
        stock, moved, shift = tried(best + steps * 0.5 * 0.85**turn, search)
        best = moved[np.argmin(stock + 1e3 * (np.abs(shift) > 0.5) * np.abs(shift))]
    return tried(tried(best[None], trial)[1], trial)[0][0]


def poisson(mean):
    return {"law": "poisson", "mean": mean}


def gamma(mean, sd):
    return {"law": "gamma", "mean": mean, "sd": sd}


TREES = {
    "Depot and four shops, daily": [Node(None, 4), *[Node(0, 1, demand=poisson(4))] * 4],
    "Weekly depot, unlike shops": [
        Node(None, 10, 7),
        *(Node(0, 2, demand=gamma(mean, 0.8 * mean)) for mean in (3, 8, 20)),
    ],
    "Three levels, weekly": [
        Node(None, 14, 7),
        *[Node(0, 3, 7)] * 2,
        *(Node(1 + n % 2, 1, 7, gamma(10, 7)) for n in range(6)),
    ],
    "Three levels, daily": [
        Node(None, 5),
        *[Node(0, 2)] * 2,
        *(Node(1 + n % 2, 1, demand={"law": "normal", "mean": 20, "sd": 6}) for n in range(4)),
    ],
}

# The least cost a day, by the cost of a lost unit and the lead time (Zipkin, "Old and new methods
# for lost-sales inventory systems", 2008). Demand is Poisson with a mean of 5, and holding costs 1.
ZIPKIN = {
    (price, lead): cost
    for price, costs in {
        4: (4.04, 4.40, 4.60, 4.73),
        9: (5.44, 6.09, 6.53, 6.84),
        19: (6.68, 7.66, 8.36, 8.89),
        39: (7.84, 9.11, 10.04, 10.79),
    }.items()
    for lead, cost in enumerate(costs, 1)
}


def zipkin_costs(replicas, days):
    """Of the plan, in the order of `ZIPKIN`."""
    costs = ({"holding_cost": 1, "shortage_cost": price} for price, _ in ZIPKIN)
    nodes = [
        Node(None, lead, 1, poisson(5), each) for (_, lead), each in zip(ZIPKIN, costs, strict=True)
    ]
    result = play(nodes, by_plan(nodes, goal="cost"), replicas=replicas, days=days, warm_up=20)
    prices = np.array([price for price, _ in ZIPKIN])
    return result.stock.mean(axis=1) + prices * result.missed.mean(axis=1)
