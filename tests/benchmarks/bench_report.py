"""A report of 5,000 rows in each format, and how long the window stalls meanwhile."""

import time
from functools import partial
from itertools import pairwise
from pathlib import Path
from tempfile import TemporaryDirectory

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from depotwise.core.report.assemble import FORMATS
from depotwise.core.text import ENGLISH
from depotwise.gui.jobs import JobRunner
from depotwise.gui.printing.output import write_report
from depotwise.gui.runtime import Runtime
from tests.benchmarks.measure import Measurement, timed
from tests.benchmarks.networks import big_project
from tests.core.report.samples import every_chart, report_of, section, stock_table

ROWS = 5_000


def run():
    application = QApplication.instance() or QApplication(["bench", "-platform", "offscreen"])
    Runtime(application)
    runner, ticks = JobRunner(), []
    table = stock_table(ROWS, grouped_by=1)
    report = report_of(section(table, charts=every_chart()), project=big_project(30, 200))
    clock = QTimer(interval=5, timeout=lambda: ticks.append(time.perf_counter()))
    clock.start()
    with TemporaryDirectory() as folder:
        for suffix in FORMATS:
            work = partial(write_report, report, Path(folder, f"plan{suffix}"), ENGLISH)
            seconds, _ = timed(partial(runner.wait_for, "", work, None))
            name = f"Report of {ROWS:,} rows as {suffix[1:].upper()}"
            yield Measurement(name, seconds, "s", at_most=5)
    clock.stop()
    stall = max(later - earlier for earlier, later in pairwise(ticks))
    yield Measurement("Longest stall of the window meanwhile", 1000 * stall, "ms", at_most=100)
