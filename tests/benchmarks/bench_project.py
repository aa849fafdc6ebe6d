"""Opening and saving a project of 500,000 lines."""

import tempfile
from pathlib import Path

from depotwise.core.project.reading import load
from depotwise.core.project.writing import save
from tests.benchmarks.footprint import longest_stall, peak_megabytes
from tests.benchmarks.measure import Measurement, timed
from tests.benchmarks.networks import big_project


def run():
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "large.json"
        save(big_project(), path)
        seconds, loaded = timed(lambda: load(path))
        assert len(loaded.project.items) == 500_000
        yield Measurement("Open 500,000 lines", seconds, "s", at_most=5)
        seconds, _ = timed(lambda: save(loaded.project, path))
        yield Measurement("Save 500,000 lines", seconds, "s", at_most=3)
        stall = longest_stall(lambda: load(path))
        yield Measurement("Longest stall of the window while opening", stall, "ms", at_most=300)
        stall = longest_stall(lambda: save(loaded.project, path))
        yield Measurement("Longest stall of the window while saving", stall, "ms", at_most=300)
    yield Measurement("Peak memory, opening and saving", peak_megabytes(), "MB", at_most=1500)
