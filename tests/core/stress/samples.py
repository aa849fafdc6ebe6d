"""Small networks with random demand and both links on."""

import numpy as np

from tests.core.models.cycles.networks import network, random_parents


def uncertain(rng, sections, leads=(0, 1, 2, 3), spread=0.5, **safety):
    """Give a network of steady demand lead times, gamma demand and a safety target."""
    for row in sections["warehouses"]:
        row["lead_time"] = float(rng.choice(leads))
    for item in sections["items"] if spread else ():
        item["demand"] = {"law": "gamma", "mean": item["demand"], "sd": spread * item["demand"]}
    settings = {"shortage": "service_level", "target": 0.95, "cycle_from_plan": True}
    return sections | {"safety": settings | safety}


def random_network(seed, count=5, **options):
    rng = np.random.default_rng(seed)
    return rng, network(rng, random_parents(rng, count), **options)
