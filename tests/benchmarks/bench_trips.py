"""Redistribution with trip costs and days in transit, on networks of many kinds."""

import time
from dataclasses import replace
from itertools import combinations

import numpy as np
from msgspec import structs

from depotwise.core.models.redistribution.evaluate import evaluate
from depotwise.core.project.records import Lane
from depotwise.core.project.rows import Rows
from depotwise.core.project.settings import RedistributionSettings
from tests.benchmarks.bench_redistribution import cramped, solved_afresh
from tests.benchmarks.measure import Measurement, timed
from tests.benchmarks.networks import big_project

SIZES = [(6, 5), (10, 10), (15, 20), (20, 5), (30, 20), (20, 60)]
SEEDS = range(1_000, 1_024)


def drawn(seed):
    """A name, and a project. Fares, trip costs and days grow with the distance on a map."""
    rng = np.random.default_rng(seed)
    warehouses, products = SIZES[seed % len(SIZES)]
    trip_cost, lanes = rng.choice([30, 100, 300, 1_000]), rng.choice(["all", "all", "near", "tree"])
    chances = {"transit": 0.5, "worst item": 0.25, "packs": 0.3, "nearly full": 0.25}
    terms = [term for term, chance in chances.items() if rng.random() < chance]
    project = big_project(warehouses, products, seed)
    sites = rng.uniform(0, 8, (warehouses, 2))
    distance = np.linalg.norm(sites[:, None] - sites, axis=2)
    nearest = distance.argsort(axis=1)[:, 1:5].tolist()
    pairs = {
        "all": combinations(range(warehouses), 2),
        "near": {(min(a, b), max(a, b)) for a, row in enumerate(nearest) for b in row},
        "tree": ((int(lane.source[1:]), int(lane.target[1:])) for lane in project.lanes),
    }[lanes]

    def lane(a, b):
        length = float(distance[a, b])
        terms_of_trip = {
            "trip_cost": float(trip_cost * (0.4 + length / 4)),
            "days": 1 + length // 3 if "transit" in terms else 0,
        }
        return Lane(f"W{a}", f"W{b}", length + rng.uniform(0.2, 1), **terms_of_trip)

    penalty = "worst_item" if "worst item" in terms else "sum"
    project = replace(
        project,
        lanes=Rows(lane(*pair) for pair in sorted(pairs)),
        redistribution=RedistributionSettings(horizon=14, penalty=penalty),
    )
    if "nearly full" in terms:
        project = replace(project, warehouses=cramped(project).warehouses)
    if "packs" in terms:
        goods = (structs.replace(row, pack=int(rng.choice([1, 6, 12]))) for row in project.products)
        project = replace(project, products=Rows(goods))
    size = f"{warehouses} × {products}, {lanes} lanes, about {trip_cost} a trip"
    return ", ".join([size, *terms]), project


def measure(seed):
    name, project = drawn(seed)
    seconds, result = timed(lambda: solved_afresh(project), 1, time.process_time)
    assert not result.after.broken
    gap = 100 * (1 - result.lower_bound / result.after.cost)
    no_trips = replace(result.problem, arcs=result.problem.arcs.without_terms())
    paid = result.after.transport.sum() - evaluate(no_trips, result.moves).transport.sum()
    name += f" ({paid / result.after.cost:.0%} of the cost is trips, {seconds:.1f} s)"
    return Measurement(f"Trips, {name}: gap to the bound", gap, "%", at_most=5)


def run():
    return map(measure, SEEDS)
