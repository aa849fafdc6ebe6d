"""Panning, zooming and editing a network of 5,000 warehouses in a window of 1366×700."""

import tempfile
import time
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QPointF, QSettings
from PySide6.QtWidgets import QApplication

from depotwise.core.project.records import Lane
from depotwise.core.project.rows import Rows
from depotwise.gui.network.page import NetworkPage
from depotwise.gui.theme import apply_theme
from depotwise.gui.workspace import Workspace
from tests.benchmarks.measure import Measurement, timed
from tests.benchmarks.networks import big_project

WAREHOUSES = 5_000
FRAMES = 20
ZOOM_STEP = 1.15


def run():
    application = QApplication.instance() or QApplication([])
    apply_theme("light")
    with tempfile.TemporaryDirectory() as folder:
        settings = QSettings(f"{folder}/settings.ini", QSettings.Format.IniFormat)
        workspace = Workspace(settings, Path(folder))
        lanes = Rows(Lane(f"W{n}", f"W{n + 1}", cost=1) for n in range(1, WAREHOUSES - 1))
        workspace.document.reset(replace(big_project(WAREHOUSES, products=3), lanes=lanes))
        page = NetworkPage(workspace)
        page.resize(1366, 700)
        page.show()
        application.processEvents()
        while not workspace.jobs.is_idle:
            application.processEvents()
            time.sleep(0.01)
        assert page.canvas.scene.diagram is not None, "the cards should show a plan"
        yield from _measurements(page)
        page.close()
        workspace.shut_down()


def _measurements(page):
    canvas = page.canvas
    panning, zooming = [], []
    canvas.fit()
    canvas.centre_on(canvas.scene.card("W1000").center())
    while canvas.scale < 2.9:
        panning.append(_frames_a_second(canvas, lambda n: canvas.pan(QPointF(20, 8) * (-1) ** n)))
        zooming.append(_frames_a_second(canvas, lambda n: canvas.zoom(1.02 ** (-1) ** n)))
        canvas.zoom(ZOOM_STEP)
    name = f"{WAREHOUSES:,} warehouses and their lanes"
    yield Measurement(f"Pan {name}, at the worst zoom", min(panning), "frames/s", at_least=30)
    yield Measurement(f"Zoom {name}, at the worst zoom", min(zooming), "frames/s", at_least=30)
    seconds, _ = timed(lambda: (page.editor.add("W1000"), canvas.repaint()))
    yield Measurement(f"Add a warehouse among {WAREHOUSES:,}", 1000 * seconds, "ms")


def _frames_a_second(canvas, move):
    start = time.perf_counter()
    for number in range(FRAMES):
        move(number)
        canvas.repaint()
    return FRAMES / (time.perf_counter() - start)
