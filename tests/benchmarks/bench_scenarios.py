"""Applying a scenario to a project of 500,000 lines."""

from functools import partial

from depotwise.core.project.scenario_records import Change
from depotwise.core.scenarios.apply import applied
from tests.benchmarks.footprint import longest_stall
from tests.benchmarks.measure import Measurement, timed
from tests.benchmarks.networks import big_project


def run():
    project = big_project()
    busy = partial(applied, project, [Change("scale", "items.demand", 1.2)])
    yield Measurement("Scale the demand of 500,000 lines", timed(busy, 1)[0], "s", at_most=10)
    stall = longest_stall(busy)
    yield Measurement("Longest stall of the window while scaling", stall, "ms", at_most=300)
    close = partial(applied, project, [Change("close", warehouse=project.warehouses[1].id)])
    yield Measurement("Close a warehouse of 2,500 lines", timed(close, 1)[0], "s", at_most=5)
