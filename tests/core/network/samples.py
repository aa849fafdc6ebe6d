import random

import numpy as np

from tests.support import project_of


def small_network():
    """A above B and C; B above D and E; F stands alone."""
    parents = {"A": None, "B": "A", "C": "A", "D": "B", "E": "B", "F": None}
    return project_of(
        suppliers=[{"id": "S1"}, {"id": "S2"}, {"id": "S3"}],
        products=[
            {"id": "P1", "name": "Milk", "supplier": "S1", "volume": 2},
            {"id": "P2", "supplier": "S2"},
        ],
        warehouses=[
            {"id": name, "parent": parent}
            | ({"name": "North", "delivery_cost": {"S3": 5}} if name == "B" else {})
            for name, parent in parents.items()
        ],
        items=[
            {"warehouse": "D", "product": "P1", "demand": 3},
            {"warehouse": "E", "product": "P1", "demand": {"law": "empirical", "values": [1, 7]}},
            {"warehouse": "F", "product": "P2", "demand": {"law": "poisson", "mean": 5}},
        ],
        lanes=[{"from": "D", "to": "E", "cost": 1}, {"from": "D", "to": "C", "cost": 2}],
    )


def wide_network():
    """Thirty warehouses, 24 of them leaves."""
    regions = [{"id": f"Region {n}", "parent": "Central"} for n in range(5)]
    stores = [{"id": f"Store {n}", "parent": f"Region {n % 5}"} for n in range(24)]
    return project_of(warehouses=[{"id": "Central"}, *regions, *stores])


def random_forest(seed, share_by_hand=0.0):
    chance = random.Random(seed)
    count = chance.randint(1, 150)
    hubs = chance.randint(1, count)
    rows = []
    for number in range(count):
        is_root = number == 0 or chance.random() < 0.05
        row = {
            "id": f"W{number}",
            "parent": None if is_root else f"W{chance.randrange(min(number, hubs))}",
        }
        if chance.random() < share_by_hand:
            row["position"] = [chance.randint(-600, 600), chance.randint(-100, 500)]
        rows.append(row)
    chance.shuffle(rows)
    return project_of(warehouses=rows)


def overlapping_pairs(layout):
    apart = np.abs(layout.centres[:, None] - layout.centres[None]) >= layout.style.card
    return np.argwhere(np.triu(~apart.any(axis=2), 1)).tolist()


def parents_of(project):
    return {row.id: row.parent for row in project.warehouses}
