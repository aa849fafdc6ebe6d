import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPushButton

from depotwise.gui.overview import today
from depotwise.resources import EXAMPLES


@pytest.fixture
def calculated(window, qtbot, settle):
    def wait():
        calculations = window.workspace.calculations.values()
        qtbot.waitUntil(lambda: all(each.is_current for each in calculations), timeout=60_000)
        settle()
        return window.pages.current.today

    return wait


def test_the_welcome_opens_an_example_and_says_what_the_other_models_lack(
    window, qtbot, calculated
):
    examples = window.pages.current.welcome.examples
    item = examples.item(list(EXAMPLES).index("ten-warehouses"))
    qtbot.mouseClick(
        examples.viewport(), Qt.MouseButton.LeftButton, pos=examples.visualItemRect(item).center()
    )
    states = calculated().states
    assert "every 53.05 days" in states["cycles"].text.text()
    assert states["safety"].text.text() == "Enter the time between deliveries."
    states["placement"].link.click()
    assert window.pages.current.model_keys() == ["placement"]


def test_new_leads_to_the_canvas(window):
    (new,) = (b for b in window.findChildren(QPushButton) if b.text() == "New project")
    new.click()
    assert window.pages.current_key == "network"


def test_a_task_leads_to_its_row_on_its_tab(window, qtbot, calculated, settle):
    window.files.open_example("reorder-points")
    page = calculated()
    page.sheets.setCurrentIndex(1)
    view, task = page.sheets.results[1], page.overview.tasks[1][-1]
    view.select_row(len(view.table) - 1)
    qtbot.keyClick(view, Qt.Key.Key_Return)
    settle()
    plan = window.pages.current.sheets.result_in_use
    assert window.pages.current_key == "reorder"
    assert plan.table.place(plan.current_row).ids == task.place.ids


def test_a_large_project_waits_for_calculate_all(window, qtbot, calculated, settle, monkeypatch):
    monkeypatch.setattr(today, "LINES_CALCULATED_UNASKED", 5)
    window.files.open_example("ten-warehouses")
    qtbot.waitUntil(lambda: window.pages.current.today is not None, timeout=60_000)
    settle()
    assert window.workspace.calculations["cycles"].outcome is None
    qtbot.keyClick(window, Qt.Key.Key_F5)
    assert calculated().overview.figures[1].value == pytest.approx(65872.797)
