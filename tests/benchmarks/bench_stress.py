"""How fast the stress run plays, and how long the linked models take on the company example."""

from dataclasses import replace
from functools import partial

from msgspec import structs

from depotwise.core.models.outcome import attempt
from depotwise.core.progress import SILENT
from depotwise.core.project.reading import load
from depotwise.core.project.settings import SafetySettings
from depotwise.core.stress.result import run as stress_run
from depotwise.core.stress.tally import played, settling_days
from depotwise.resources import example_path
from tests.benchmarks.measure import Measurement, timed
from tests.benchmarks.networks import big_project


def run():
    company = load(example_path("company")).project
    company = replace(
        company,
        cycles=structs.replace(company.cycles, reserve_safety_stock=True),
        safety=structs.replace(company.safety, cycle_from_plan=True),
    )
    for key in ("cycles", "safety"):
        seconds, _ = timed(partial(attempt, key, company, "best", SILENT))
        yield Measurement(f"Both links on, the company example: {key}", 1e3 * seconds, "ms")
    large = replace(big_project(), safety=SafetySettings("fill_rate", 0.95))
    for name, project, days in (
        ("the company example", company, 1_000),
        ("500,000 lines", large, 30),
    ):
        policy = stress_run(project, days=1).policy
        seconds, _ = timed(partial(played, policy, days, 0, SILENT), repeats=1)
        speed = len(policy) * (days + settling_days(policy)) / seconds / 1e6
        yield Measurement(f"Stress run: {name}", speed, "million line-days/s", at_least=1)
