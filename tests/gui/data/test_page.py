import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from depotwise.core.messages import Place
from depotwise.gui.data.page import create
from tests.gui.data.driving import SHOP, current, listed, press, write


@pytest.fixture
def page(workspace, shown):
    workspace.document.reset(SHOP)
    return shown(create(workspace))


def test_the_buttons_act_on_the_table_in_front(page, workspace):
    page.open("suppliers")
    QTest.mouseClick(page.buttons["add"], Qt.MouseButton.LeftButton)
    write("S2\n")
    assert page.current_section == "suppliers"
    assert workspace.project.suppliers[-1].id == "S2"
    assert page.sheets.tabText(page.sheets.currentIndex()) == "Suppliers (2)"


def test_each_table_keeps_its_own_filter_until_a_place_is_revealed(page):
    products = page.open("products")
    press("Ctrl+F")
    write("nut")
    assert listed(products) == ["P2"]
    page.open("lanes")
    assert page.filter.text() == ""
    assert page.reveal(Place("products", ("P10",), "volume"))
    assert (current(products), page.filter.text()) == ((2, "volume"), "")


def test_the_currency_and_a_default_reach_the_tables(page, workspace):
    assert page.reveal(Place(field="currency"))
    press("Ctrl+A")
    write("₴\n")
    assert page.reveal(Place("defaults", (), "lead_time"))
    write("3\n")
    assert (workspace.project.currency, workspace.project.defaults.lead_time) == ("₴", 3)
    assert page.current_section is None
    assert not page.buttons["add"].isEnabled()
