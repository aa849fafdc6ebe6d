"""How each model grows from 50,000 to 500,000 lines, and how it treats the window meanwhile."""

import multiprocessing
import time
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, replace

import numpy as np

from depotwise.core.models import MODEL_KEYS, import_models, model_named
from depotwise.core.models.outcome import attempt
from depotwise.core.progress import SILENT, Progress
from tests.benchmarks.footprint import longest_stall, peak_megabytes
from tests.benchmarks.measure import Measurement
from tests.benchmarks.networks import project_for_all_models

WAREHOUSES = 200
FEW_PRODUCTS, MANY_PRODUCTS = 250, 2_500
_REPEAT_FOR = 3  # seconds


@dataclass(frozen=True)
class Usage:
    seconds: float
    megabytes: float  # the project included, the interpreter and its libraries not
    deaf_seconds: float
    stall_milliseconds: float


def usage(key, products):
    """Of solving and presenting in a worker thread. Quick runs are repeated, for the median."""
    import_models(SILENT)
    idle = peak_megabytes()
    project = project_for_all_models(products)
    runs = []
    while sum(run.seconds for run in runs) < _REPEAT_FOR:
        runs.append(_one_run(key, project, idle))
    return replace(
        sorted(runs, key=lambda run: run.seconds)[len(runs) // 2], megabytes=runs[0].megabytes
    )


def _one_run(key, project, idle):
    moments = []

    def mark(*_):
        moments.append(time.perf_counter())

    def work():
        mark()
        outcome = attempt(key, project, "best", Progress(mark))
        mark()
        assert outcome.presentation, outcome.messages

    stall = longest_stall(work)
    return Usage(moments[-1] - moments[0], peak_megabytes() - idle, np.diff(moments).max(), stall)


def in_a_new_process(key, products):
    """A process remembers only its highest use of memory."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(usage, key, products).result()


def growth(key):
    small, large = (in_a_new_process(key, count) for count in (FEW_PRODUCTS, MANY_PRODUCTS))
    for name, value, unit, at_most in (
        ("500,000 lines", large.seconds, "s", None),
        ("time against 50,000 lines", large.seconds / small.seconds, "times", 12),
        ("peak memory with the project", large.megabytes, "MB", 1_500),
        ("memory against 50,000 lines", large.megabytes / small.megabytes, "times", 12),
        ("longest wait for Cancel", large.deaf_seconds, "s", 1),
        ("longest stall of the window", large.stall_milliseconds, "ms", 300),
    ):
        yield Measurement(f"{model_named(key).title}: {name}", value, unit, at_most)


def run():
    for key in MODEL_KEYS:
        yield from growth(key)
