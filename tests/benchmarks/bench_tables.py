"""The Data tab with 500,000 lines, worked with real keys."""

import os
import tempfile
import time
from itertools import pairwise
from pathlib import Path

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

from PySide6.QtCore import QSettings, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from depotwise.core.project.validate import validate
from depotwise.gui.data.page import create
from depotwise.gui.runtime import Runtime
from depotwise.gui.theme import apply_theme
from depotwise.gui.workspace import Workspace
from tests.benchmarks.measure import Measurement
from tests.benchmarks.networks import big_project
from tests.gui.data.driving import cell, click, click_heading, paste, press, write

FRAMES = 60


def milliseconds(deed):
    """Processor time, with the repaint that follows."""
    start = time.process_time()
    deed()
    QApplication.processEvents()
    return 1000 * (time.process_time() - start)


def longest_stall(workspace, deed):
    """The most processor milliseconds between two turns of the event loop, until all is done."""
    ticks = [time.process_time()]
    timer = QTimer(interval=1, timeout=lambda: ticks.append(time.process_time()))
    timer.start()
    deed()
    while not workspace.jobs.is_idle:
        QApplication.processEvents()
        time.sleep(0.001)
    QTest.qWait(5)
    timer.stop()
    return 1000 * max(later - earlier for earlier, later in pairwise(ticks))


def scrolling(lines):
    bar = lines.view.verticalScrollBar()
    stops = range(1, bar.maximum(), bar.maximum() // FRAMES)
    spent = sum(milliseconds(lambda stop=stop: bar.setValue(stop)) for stop in stops)
    yield Measurement(
        "Scroll 500,000 lines, a new page each frame",
        1000 * len(stops) / spent,
        "frames/s",
        at_least=30,
    )


def editing(lines, workspace):
    click(lines, 250_000, "on_hand")
    spent = []
    for number in range(5):
        write(f"{1000 + number}")
        spent.append(milliseconds(lambda: press("Return")))
    assert workspace.project.items[250_004].on_hand == 1004
    yield Measurement("Edit a cell among 500,000 lines", max(spent), "ms", at_most=100)
    undo = milliseconds(workspace.document.undo_stack.undo)
    yield Measurement("Undo that edit", undo, "ms", at_most=100)
    press("Ins")
    write("W1\tnew")
    yield Measurement("Add a line", milliseconds(lambda: press("Return")), "ms", at_most=200)
    assert len(workspace.project.items) == 500_001


def long_deeds(page, workspace):
    lines = page.open("items")

    def stall(name, deed, at_most=500):
        page.activateWindow()  # a progress dialog may have taken the keyboard
        return Measurement(
            f"Longest stall: {name}", longest_stall(workspace, deed), "ms", at_most=at_most
        )

    for key in ("product", "holding_cost", "demand"):
        yield stall(f"sort by {key.replace('_', ' ')}", lambda key=key: click_heading(lines, key))
    yield stall("filter", lambda: page.filter.setText("товар 249"))
    assert 0 < lines.model.blank_row < 10_000
    yield stall("clear the filter", page.filter.clear)
    click(lines, 0, "reserved")
    yield stall("paste 20,000 cells", lambda: paste("1\t2\n" * 10_000))
    assert cell(lines, 9_999, "reserved").data() == "1"
    yield stall("delete a line", lambda: press("Ctrl+-"))
    assert len(workspace.project.items) == 500_000
    yield stall("select all", lambda: press("Ctrl+A"))
    click(lines, 0, "on_hand")
    lines.view.selectColumn(lines.view.currentIndex().column())
    yield stall("copy a whole column", lambda: press("Ctrl+C"), at_most=None)
    yield stall("fill a whole column", lambda: press("Ctrl+D"), at_most=None)
    assert len({line.on_hand for line in workspace.project.items}) == 1
    page.activateWindow()
    click(page.open("warehouses"), 1, "id")
    yield stall("rename a warehouse", lambda: write("North\n"))
    assert workspace.project.items.get("North", "P02000")


def run():
    application = QApplication.instance() or QApplication([])
    Runtime(application)
    apply_theme("light")
    project = big_project()
    validate(project)  # as opening a file does
    with tempfile.TemporaryDirectory() as folder:
        settings = QSettings(str(Path(folder) / "settings.ini"), QSettings.Format.IniFormat)
        workspace = Workspace(settings, Path(folder))
        workspace.document.reset(project)
        page = create(workspace)
        page.resize(1366, 700)
        page.show()
        page.activateWindow()
        QTest.qWaitForWindowActive(page)
        yield Measurement(
            "Show 500,000 lines", milliseconds(lambda: page.open("items")), "ms", at_most=500
        )
        yield from scrolling(page.current_table)
        yield from editing(page.current_table, workspace)
        yield from long_deeds(page, workspace)
        page.close()
        workspace.shut_down()
        application.clipboard().clear()  # offscreen, data left there is freed after Python is gone
