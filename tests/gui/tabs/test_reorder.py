import pytest
from PySide6.QtWidgets import QLabel

from depotwise.core.messages import Place
from depotwise.core.project.edits import set_value

BRAKE_PADS, EXHAUST_FLUID, WHEEL_BOLT = 0, 2, 3


@pytest.fixture
def tab(window, settle):
    window.files.open_example("reorder-points")
    tab = window.pages.open("reorder")
    settle()
    return tab


def cell(view, row, heading):
    return view.source.index(row, [str(one.label) for one in view.table.columns].index(heading))


def test_the_example_says_what_to_order_and_why(tab, settle):
    plan, service = tab.sheets.results[:2]
    assert cell(plan, BRAKE_PADS, "Order now").data() == cell(plan, BRAKE_PADS, "Quantity").data()
    assert cell(plan, WHEEL_BOLT, "Order now").data() == ""
    plan.select_row(WHEEL_BOLT)
    settle()
    assert cell(service, WHEEL_BOLT, "Units served").data() in tab.explanation.text()


def test_every_chart_is_of_the_selected_line(tab, settle):
    tab.sheets.results[0].select_row(EXHAUST_FLUID)
    settle()
    assert tab.pictures.tabs.count() == 3
    for number in range(3):
        tab.pictures.tabs.setCurrentIndex(number)
        assert "Exhaust fluid" in str(tab.pictures.chart_view.chart.title)


def test_todays_policy_is_typed_priced_and_undone(tab, workspace, settle):
    today = tab.sheets.results[3]
    for heading, text in (("Today's point", "100"), ("Today's quantity", "1000")):
        assert today.source.setData(cell(today, WHEEL_BOLT, heading), text)
        settle()
    assert workspace.project.items.get("MAIN", "BLT").current_order_quantity == 1000
    assert float(cell(today, WHEEL_BOLT, "Saving").data()) > 0
    assert any("Lines compared: 3" in one.text() for one in tab.figures.findChildren(QLabel))
    workspace.document.undo_stack.undo()
    settle()
    assert cell(today, WHEEL_BOLT, "Today's cost").data() == ""


def test_the_search_is_offered_where_it_helps_and_lasts_until_an_edit(tab, workspace, settle):
    plan = tab.sheets.results[0]
    assert not tab.search_button.isEnabled()
    plan.select_row(EXHAUST_FLUID)
    tab.search_button.click()
    plan.select_row(BRAKE_PADS)
    settle()
    assert not tab.search_verdict.isVisible()
    plan.select_row(EXHAUST_FLUID)
    assert tab.search_verdict.isVisible()
    for words in ("Exhaust fluid", "Simulated", "±", "€ a day", "It saves"):
        assert words in tab.search_verdict.text()
    place = Place("defaults", (), "order_cost")
    workspace.try_edit("Change", lambda project: set_value(project, place, 50))
    assert not tab.search_verdict.isVisible()
    assert not tab.search_button.isEnabled()
    settle()
    assert tab.search_button.isEnabled()
    assert not tab.search_verdict.isVisible()


def test_a_cancelled_search_leaves_no_verdict(tab, workspace, settle):
    tab.sheets.results[0].select_row(EXHAUST_FLUID)
    tab.search_button.click()
    workspace.jobs.cancel_all()
    settle()
    assert not tab.search_verdict.isVisible()
    assert tab.search_button.isEnabled()
