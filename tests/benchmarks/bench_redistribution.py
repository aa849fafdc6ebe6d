"""Redistribution at the sizes it promises, with its distance from the lower bound."""

import time
from dataclasses import replace
from itertools import combinations

import numpy as np
from msgspec import structs

from depotwise.core.models.redistribution import MODEL
from depotwise.core.models.redistribution.best import KNOWN_BATCHES
from depotwise.core.progress import SILENT
from depotwise.core.project.reading import load
from depotwise.core.project.records import Lane
from depotwise.core.project.rows import Rows
from depotwise.core.project.settings import RedistributionSettings
from depotwise.resources import example_path
from tests.benchmarks.measure import Measurement, timed
from tests.benchmarks.networks import big_project


def uneven(warehouses, products, penalty="sum", all_lanes=True):
    """All lanes are priced by distance on a map, give or take, so that some relays pay."""
    project = big_project(warehouses, products)
    project = replace(project, redistribution=RedistributionSettings(horizon=14, penalty=penalty))
    if not all_lanes:
        return project
    generator = np.random.default_rng(1)
    sites = generator.uniform(0, 8, (warehouses, 2))
    lanes = (
        Lane(f"W{a}", f"W{b}", float(np.hypot(*sites[a] - sites[b]) + generator.uniform(0.2, 1)))
        for a, b in combinations(range(warehouses), 2)
    )
    return replace(project, lanes=Rows(lanes))


def cramped(project):
    """The same in whole pieces, with every warehouse 2% short of full."""
    volume = {product.id: product.volume for product in project.products}
    held = dict.fromkeys((site.id for site in project.warehouses), 0.0)
    for item in project.items:
        held[item.warehouse] += item.on_hand * volume[item.product]
    sites = (structs.replace(site, capacity=1.02 * held[site.id]) for site in project.warehouses)
    goods = (structs.replace(product, pack=1) for product in project.products)
    return replace(project, warehouses=Rows(sites), products=Rows(goods))


def with_terms(project, trip_cost, days):
    lanes = (structs.replace(lane, trip_cost=trip_cost, days=days) for lane in project.lanes)
    return replace(project, lanes=Rows(lanes))


def solved_afresh(project):
    KNOWN_BATCHES.forget()
    return MODEL.solve(project, "best", SILENT)


def measure(name, project, seconds_at_most=None, gap_at_most=0.01, repeats=1):
    seconds, result = timed(lambda: solved_afresh(project), repeats, time.process_time)
    assert not result.after.broken
    yield Measurement(f"Redistribution, {name}", seconds, "s", at_most=seconds_at_most)
    gap = 100 * (1 - result.lower_bound / result.after.cost)
    yield Measurement(f"Redistribution, {name}: gap to the bound", gap, "%", at_most=gap_at_most)


def run():
    yield from measure("200 warehouses, all lanes, one product", uneven(200, 1), 1, repeats=3)
    yield from measure("30 × 20, worst item", uneven(30, 20, "worst_item"), 2, repeats=3)
    yield from measure("50 × 500, all lanes", uneven(50, 500), 20)
    yield from measure("50 × 500, packs, nearly full", cramped(uneven(50, 500)), gap_at_most=None)
    yield from measure("50 × 500, worst item", uneven(50, 500, "worst_item"), 20, gap_at_most=5)
    yield from measure("200 × 250, tree lanes", uneven(200, 250, all_lanes=False))
    yield from measure("200 × 2,500, tree lanes", uneven(200, 2_500, all_lanes=False), 15)
    company = load(example_path("company")).project
    for trip_cost, days in ((30, 0), (0, 1), (30, 1)):
        name = f"the company, {trip_cost} a trip, {days} days on a lane"
        yield from measure(name, with_terms(company, trip_cost, days), gap_at_most=5)
    for warehouses, products, days in ((12, 20, 0), (30, 20, 0), (30, 20, 1), (50, 500, 0)):
        name = f"{warehouses} × {products}, all lanes, 300 a trip, {days} days on a lane"
        project = with_terms(uneven(warehouses, products), 300, days)
        yield from measure(name, project, gap_at_most=5)
