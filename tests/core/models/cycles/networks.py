"""Seeded networks, as the sections of a project file."""

import numpy as np


def random_parents(rng, count):
    return [None] + [int(rng.integers(node)) for node in range(1, count)]


def branching(count, children):
    return [None] + [(node - 1) // children for node in range(1, count)]


def network(rng, parents, products=2, suppliers=1, days=4.0, tight=None, **settings):
    """Each warehouse taken alone would like roughly `days`, and more the more it serves.

    With `tight`, capacities are about that share of what it would then hold.
    """
    count = len(parents)
    demand = rng.uniform(1, 10, (count, products)).round(2)
    volume = rng.uniform(0.5, 2, products).round(2)
    step = rng.uniform(0.05, 0.6, (count, products))
    holding, served, size = step.copy(), demand.copy(), np.ones(count)
    for node, parent in enumerate(parents):
        holding[node] += 0 if parent is None else holding[parent]
    for node, parent in reversed(list(enumerate(parents))):
        if parent is not None:
            served[parent] += served[node]
            size[parent] += size[node]
    wanted = days * size**0.3 * rng.uniform(0.5, 1.5, count)
    cost = wanted**2 * (step * served).sum(axis=1) / 2
    lots = wanted * (served @ volume)
    held = lots.copy()
    for node, parent in enumerate(parents):
        if parent is not None:
            held[parent] -= min(wanted[node], wanted[parent]) * (served[node] @ volume)
    warehouses = [
        {
            "id": f"W{node}",
            "parent": None if parent is None else f"W{parent}",
            "delivery_cost": round(float(cost[node]), 2),
        }
        for node, parent in enumerate(parents)
    ]
    if tight:
        room = np.maximum(held * tight * rng.uniform(0.7, 1.3, count), 1.05 * demand @ volume)
        for row, capacity in zip(warehouses, room.tolist(), strict=True):
            row["capacity"] = round(capacity, 1)
    return {
        "suppliers": [{"id": f"S{n}"} for n in range(suppliers)],
        "products": [
            {"id": f"P{n}", "supplier": f"S{n % suppliers}", "volume": float(volume[n])}
            for n in range(products)
        ],
        "warehouses": warehouses,
        "items": [
            {"warehouse": f"W{node}", "product": f"P{n}", "demand": rate, "holding_cost": price}
            for node in range(count)
            for n, (rate, price) in enumerate(
                zip(demand[node].tolist(), holding[node].round(3).tolist(), strict=True)
            )
        ],
        "cycles": settings,
    }


def chain(*warehouses, **settings):
    """W0 fills W1, which fills W2, with one product. `demand` and `holding_cost` go on the line."""
    rows = [dict(row) for row in warehouses]
    items = [
        {
            "warehouse": f"W{node}",
            "product": "P0",
            "demand": row.pop("demand", 10),
            "holding_cost": row.pop("holding_cost", node + 1),
        }
        for node, row in enumerate(rows)
    ]
    return {
        "suppliers": [{"id": "S0"}],
        "products": [{"id": "P0", "supplier": "S0"}],
        "warehouses": [
            {"id": f"W{node}", "parent": f"W{node - 1}" if node else None, "delivery_cost": 80}
            | row
            for node, row in enumerate(rows)
        ],
        "items": items,
        "cycles": settings,
    }
