"""How soon the window appears, how soon it follows an edit, and how long it ever stalls."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from functools import partial

from PySide6.QtWidgets import QApplication

from depotwise.core.messages import Place
from depotwise.core.project.rows import ids_of
from depotwise.core.project.writing import save
from depotwise.core.text import Text
from depotwise.gui.tabs.model_tab import ModelTab
from tests.benchmarks.measure import Measurement, timed
from tests.benchmarks.networks import project_for_all_models
from tests.benchmarks.window import longest_stall, opened_window, settle, wait_until
from tests.core.models.purchase.samples import LAWS, random_project

EXIT_ON_PAINT = """
import os
from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtWidgets import QApplication, QMainWindow

class Exit(QObject):
    def eventFilter(self, window, event):
        if event.type() == QEvent.Type.Expose:
            QTimer.singleShot(0, lambda: os._exit(0))  # by then the window is painted
        return False

def show(window):
    window.setVisible(True)
    window.windowHandle().installEventFilter(Exit(window))

QMainWindow.show = show
"""
BARE_WINDOW = """
import pyqtgraph
application = pyqtgraph.mkQApp()
window = QMainWindow()
window.setCentralWidget(pyqtgraph.PlotWidget())
window.show()
application.exec()
"""
OUR_WINDOW = """
from depotwise.gui.launch import main
main(["--example"])
"""


def seconds_to_first_paint(script):
    with tempfile.TemporaryDirectory() as folder:
        env = os.environ | {"XDG_CONFIG_HOME": folder, "XDG_DATA_HOME": folder}
        command = [sys.executable, "-c", EXIT_ON_PAINT + script]
        return timed(partial(subprocess.run, command, env=env, check=True, timeout=60), repeats=5)[
            0
        ]


def open_model(window, key):
    window.pages.reveal(Place(key), key)
    return next(tab for tab in window.findChildren(ModelTab) if tab.isVisible())


def edit_demand(workspace, step):
    line = next(item for item in workspace.project.items if item.demand)
    workspace.document.set_values({Place("items", ids_of(line), "demand"): 2 + step})


def edit_to_chart(window, tab):
    """The median milliseconds from an edit until the tab has painted its new result."""
    times = []
    for step in range(7):
        start = time.perf_counter()
        edit_demand(window.workspace, step)
        wait_until(lambda: tab.calculation.is_current and window.workspace.jobs.is_idle)
        tab.pictures.repaint()
        times.append(1000 * (time.perf_counter() - start))
    return statistics.median(times)


def wait_for(seconds):
    end = time.perf_counter() + seconds
    wait_until(lambda: time.perf_counter() > end)


def seconds_to_cancel(window, tab):
    jobs = window.workspace.jobs
    tab.calculate()
    start = time.perf_counter()
    wait_until(lambda: jobs.is_idle or time.perf_counter() - start > 1.5)
    start = time.perf_counter()
    jobs.cancel_all()
    wait_until(lambda: jobs.is_idle)
    return time.perf_counter() - start


def company(window):
    workspace, openings, stalls = window.workspace, [], []
    window.files.open_example("company")
    settle(window)
    for key in workspace.calculations:
        openings.append(longest_stall(window, partial(open_model, window, key)))
        tab = open_model(window, key)
        delay = edit_to_chart(window, tab)
        yield Measurement(f"Company: an edit reaches its chart, {key}", delay, "ms", at_most=300)
        stalls += [longest_stall(window, deed) for deed in (tab.calculate, tab.check.start)]
    yield Measurement(
        "Company: longest stall, solving or simulating", max(stalls), "ms", at_most=100
    )
    yield Measurement(
        "Company: longest stall, opening a tab for the first time", max(openings), "ms"
    )
    workspace.document.path = workspace.data_folder / "company.json"
    stall = longest_stall(window, window.files.save)
    yield Measurement("Company: longest stall, saving", stall, "ms", at_most=100)


def slider(window):
    """The median time from a move of the budget slider until its plan is on screen."""
    for name, laws in (("normal demand", ["normal"]), ("all seven laws", LAWS)):
        window.workspace.document.reset(random_project(1, 2_000, laws))
        tab, times = open_model(window, "purchase"), []
        settle(window)
        tab.slider.setSliderDown(True)
        for step in range(1, 13):
            start = time.perf_counter()
            tab.slider.setValue(tab.slider.maximum() * step // 13)
            wait_until(lambda: window.workspace.jobs.is_idle)
            QApplication.processEvents()
            times.append(1000 * (time.perf_counter() - start))
        tab.slider.setSliderDown(False)
        window.workspace.document.undo_stack.setClean()
        title = f"Purchase slider at 2,000 products, {name}"
        yield Measurement(title, statistics.median(times), "ms", at_most=100)


def large(window):
    workspace = window.workspace
    path = workspace.data_folder / "large.json"
    save(project_for_all_models(), path)
    window.pages.open("data")
    for name, deed in (
        ("opening", partial(window.files.open, path)),
        ("saving", window.files.save),
    ):
        yield Measurement(
            f"500,000 lines: longest stall, {name}", longest_stall(window, deed), "ms", at_most=500
        )
    cancels = []
    for key in workspace.calculations:
        stall = longest_stall(window, partial(open_model, window, key))
        assert workspace.calculations[key].outcome.result is not None, key
        yield Measurement(f"500,000 lines: longest stall, {key}", stall, "ms", at_most=500)
        cancels.append(seconds_to_cancel(window, open_model(window, key)))
    yield Measurement("500,000 lines: slowest Cancel", max(cancels), "s", at_most=1)
    yield from large_plan(window)


def work_beside_the_plan(window):
    """Start the plan, look at other tabs while it runs, and cancel it."""
    for key in ("overview", "orders", "network", "data"):
        window.pages.open(key)
        wait_for(3)
        assert window.activity.isVisible(), key
    window.activity.cancel_button.click()
    window.pages.open("overview")
    assert not window.workspace.planning.is_busy


def choose_last_line(window):
    sheets = window.pages.open("orders").sheets
    (lines,) = (view for view in sheets.results if view.table.title == Text("Lines"))
    sheets.setCurrentWidget(lines)
    lines.select_row(len(lines.table) - 1)


def large_plan(window):
    for name, deed in (
        ("other tabs while the plan is made", partial(work_beside_the_plan, window)),
        ("the whole plan on the Overview", window.pages.calculate),
        ("Orders", partial(window.pages.open, "orders")),
        ("a line on Orders", partial(choose_last_line, window)),
        ("Network", partial(window.pages.open, "network")),
    ):
        stall = longest_stall(window, deed)
        yield Measurement(f"500,000 lines: longest stall, {name}", stall, "ms", at_most=500)
    yield Measurement("500,000 lines: the plan", window.workspace.planning.outcome.seconds, "s")


def run():
    with opened_window() as window:
        ours, bare = map(seconds_to_first_paint, (OUR_WINDOW, BARE_WINDOW))
        yield Measurement("First window", ours, "s")
        yield Measurement(
            "First window, against a bare one with a plot", ours / bare, "times", at_most=1.5
        )
        yield from company(window)
        yield from slider(window)
        yield from large(window)
