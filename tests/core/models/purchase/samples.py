"""Seeded random purchase projects."""

import numpy as np

from tests.support import project_of

LAWS = (
    "normal",
    "two_piece_normal",
    "gamma",
    "poisson",
    "negative_binomial",
    "empirical",
    "steady",
)


def demand_of(law, mean, random):
    sd = mean * random.uniform(0.05, 0.5)
    match law:
        case "steady":
            return round(mean, 1)
        case "poisson":
            return {"law": law, "mean": mean}
        case "negative_binomial":
            return {"law": law, "mean": mean, "sd": (mean + sd**2) ** 0.5}
        case "two_piece_normal":
            return {"law": law, "mode": mean, "scale": sd, "skew": random.uniform(-0.7, 0.7)}
        case "empirical":
            return {"law": law, "values": random.poisson(mean, 6).tolist()}
    return {"law": law, "mean": mean, "sd": sd}


def random_project(
    seed,
    count,
    laws=LAWS,
    limits=("budget", "volume", "weight"),
    packs=(None,),
    minimums=(None,),
    largest=200,
):
    """Each limit allows about half of what the mean demand would take."""
    random = np.random.default_rng(seed)
    products, items, needs = [], [], dict.fromkeys(limits, 0.0)
    for number in range(count):
        price, mean = random.uniform(5, 100), random.uniform(0.1, 1) * largest
        volume, weight, cold, hours = random.uniform(0.1, 3, 4).tolist()
        uses = {"cold": cold * (number % 2), "hours": hours}
        products.append(
            {
                "id": f"P{number}",
                "supplier": f"S{number % 3}",
                "purchase_price": price,
                "sale_price": price * random.uniform(0.98, 1.9),
                "volume": volume,
                "weight": weight,
                "uses": {name: uses[name] for name in limits if name in uses} or None,
                "pack": packs[random.integers(len(packs))],
                "min_order": minimums[random.integers(len(minimums))],
            }
        )
        items.append(
            {
                "warehouse": "W",
                "product": f"P{number}",
                "demand": demand_of(laws[random.integers(len(laws))], mean, random),
                "on_hand": round(mean * random.uniform(-0.1, 0.4)),
                "selling_cost": price * random.uniform(0, 0.04),
                "leftover_cost": price * random.uniform(0.02, 0.4),
                "shortage_cost": price * random.uniform(0, 0.1) * (number % 2),
            }
        )
        takes = {"budget": price, "volume": volume, "weight": weight, **uses}
        for name in limits:
            needs[name] += mean * takes[name]
    allowed = {name: round(need * random.uniform(0.35, 0.5), 2) for name, need in needs.items()}
    return project_of(
        suppliers=[{"id": f"S{number}"} for number in range(3)],
        warehouses=[{"id": "W"}],
        products=products,
        items=items,
        purchase={"horizon": 1, "limits": allowed or None},
    )


def shop(*goods, **settings):
    """Products bought at 10 and sold at 15, with leftovers at 1, unless they say otherwise."""
    of_line = ("demand", "on_hand", "on_order", "reserved", "fixed_purchase")
    products, items = [], []
    for name, figures in zip("ABCDEFGH", goods, strict=False):
        figures = {"purchase_price": 10, "sale_price": 15, "leftover_cost": 1, **figures}
        products.append({"id": name, **{k: v for k, v in figures.items() if k not in of_line}})
        own = {k: v for k, v in figures.items() if k in of_line}
        items.append({"warehouse": "W", "product": name, **own})
    purchase = {"horizon": 1, **settings}
    return project_of(warehouses=[{"id": "W"}], products=products, items=items, purchase=purchase)
