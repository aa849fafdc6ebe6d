import pytest

from depotwise.core.messages import Place
from tests.core.models.cycles.networks import chain
from tests.support import project_of

GAMMA = {"law": "gamma", "mean": 10, "sd": 6}


@pytest.fixture
def page(window, workspace, settle):
    sections = chain({"demand": 0, "lead_time": 4}, {"demand": GAMMA, "lead_time": 1})
    safety = {"shortage": "fill_rate", "target": 0.95}
    workspace.document.reset(project_of(**sections, safety=safety))
    page = window.pages.open("cycles")
    page.tabs.setCurrentWidget(page.stress)
    page.stress.days.setValue(200)
    settle()
    return page


def test_it_runs_on_its_button_only_and_marks_an_outdated_run(page, workspace, settle):
    tab = page.stress
    assert not tab.sheets.results
    tab.run_button.click()
    settle()
    table = tab.sheets.results[0].table
    assert "Days played: 200." in tab.summary.text()
    assert not tab.status.text()
    workspace.document.set_values({Place("safety", field="target"): 0.9})
    settle()
    assert "Out of date" in tab.status.text()
    assert tab.sheets.results[0].table is table
    workspace.document.undo_stack.undo()
    assert not tab.status.text()
    tab.seed.setValue(1)
    assert "Out of date" in tab.status.text()


def test_a_row_explains_itself_and_adds_its_chart(page, settle):
    page.calculate()
    settle()
    tab = page.stress
    assert page.reveal(Place("warehouses", ("W1",)))
    assert "W0 sent" in tab.explanation.text()
    assert tab.pictures.tabs.tabText(1) == "Stock over time"


def test_the_chart_fills_in_and_cancel_clears_it(page, qtbot, settle):
    tab = page.stress
    tab.days.setValue(tab.days.maximum())
    tab.run_button.click()
    qtbot.waitUntil(lambda: tab.pictures.tabs.count() == 1, timeout=60_000)
    tab.stop_button.click()
    settle()
    assert tab.pictures.tabs.count() == 0
    assert not tab.stop_button.isEnabled()


def test_what_is_lacking_is_listed_and_leads_to_its_cell(page, window, workspace, settle):
    place = Place("warehouses", ("W1",), "delivery_cost")
    workspace.document.set_values({place: None})
    page.calculate()
    settle()
    assert "Delivery cost is missing" in page.stress.summary.text()
    assert [message.place for message in window.problems.messages] == [place]
    assert page.reveal(place)
    assert page.front is page.plan


def test_another_project_forgets_the_run(page, workspace, settle):
    page.calculate()
    settle()
    workspace.document.reset(project_of())
    assert not page.stress.sheets.results
