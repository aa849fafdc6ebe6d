import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QColor
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from depotwise.core.messages import Message, Place
from depotwise.core.presentation.listing import Listing
from depotwise.core.project.records import Item
from depotwise.core.text import Text
from depotwise.gui.data import listed_rows
from depotwise.gui.theme import colours
from tests.gui.data.driving import cell, click, click_heading, current, listed, press, write


def test_a_heading_sorts_and_an_edited_row_stays_put(lines):
    click_heading(lines, "demand")
    assert listed(lines) == ["N/P2", "N/00712", "S/P10", "S/00712"]
    click(lines, 0, "demand")
    write("500\n")
    assert listed(lines)[0] == "N/P2"
    click_heading(lines, "demand")
    assert listed(lines) == ["N/P2", "S/P10", "N/00712", "S/00712"]


def test_sorting_keeps_the_heading_in_view(lines):
    click(lines, 0, "warehouse")
    click_heading(lines, "fixed_purchase")
    click_heading(lines, "abc")
    scrolled = lines.view.horizontalScrollBar().value()
    click_heading(lines, "abc")
    assert lines.view.horizontalScrollBar().value() == scrolled > 0


def test_the_funnel_filters_by_class(lines):
    click_heading(lines, "abc", funnel=True)
    values = QApplication.activePopupWidget().chooser.list
    assert [values.item(n).text() for n in range(3)] == ["A  (2)", "B  (1)", "Blank  (1)"]
    values.setFocus()
    press("Home", "Down", "Space", "Down", "Space", "Return")
    assert listed(lines) == ["N/00712", "S/P10"]
    assert lines.footer.state.text() == "Rows shown: 2 of 4"
    QTest.mouseClick(lines.footer.show_all, Qt.MouseButton.LeftButton)
    assert len(listed(lines)) == 4


def test_a_column_is_filtered_by_keyboard(lines):
    click(lines, 0, "product")
    press("Alt+Down")
    write("bolt\n")
    assert listed(lines) == ["N/00712", "S/00712"]
    click(lines, 0, "on_hand")
    press("Alt+Down")
    write("1oo\n")
    assert "not a number" in QApplication.activePopupWidget().chooser.fault.text()
    press("Ctrl+A")
    write("100\n")
    assert listed(lines) == ["S/00712"]


def test_new_rows_belong_to_the_warehouse_shown(open_table, workspace):
    table = open_table("items", ["demand"])
    table.show_only("warehouse", ["S"])
    press("Ins")
    write("nut\t4\n")
    assert workspace.project.items[-1] == Item("S", "P2", demand=4)
    assert listed(table) == ["S/P10", "S/00712", "S/P2"]
    assert not table.reveal(Place("items", ("N", "P2"), "demand"))


@pytest.mark.parametrize("many_rows", [0, 100], ids=["in a job", "at once"])
def test_reveal_lifts_a_filter(lines, settle, monkeypatch, many_rows):
    monkeypatch.setattr(listed_rows, "MANY_ROWS", many_rows)
    click_heading(lines, "demand")
    lines.set_filter("north")
    settle()
    assert listed(lines) == ["N/P2", "N/00712"]
    assert lines.reveal(Place("items", ("S", "P10"), "demand.sd"))
    settle()
    assert current(lines) == (2, "demand")


def test_reveal_declines_what_the_table_lacks(open_table):
    table = open_table("items", ["demand"])
    assert not table.reveal(Place("items", ("N", "P2"), "on_hand"))
    assert not table.reveal(Place("items", ("N", "gone"), "demand"))
    assert not table.reveal(Place("products", ("P2",)))


def test_an_implied_line_is_one_entry_away(lines, workspace):
    assert lines.reveal(Place("items", ("HUB", "P2"), "holding_cost"))
    write("3\n")
    assert workspace.project.items[-1] == Item("HUB", "P2", demand=0, holding_cost=3)


def test_problems_are_marked_in_place_as_plain_text(lines):
    def paper(index):
        spot = lines.view.visualRect(index).topLeft() + QPoint(3, 3)
        return lines.view.viewport().grab().toImage().pixelColor(spot)

    cause = Text("{name} is missing.", name="<b>Demand</b>")
    lines.mark_problems([Message("missing", cause, Place("items", ("S", "00712"), "demand"))])
    index = cell(lines, 3, "demand")
    assert "&lt;b&gt;Demand" in index.data(Qt.ItemDataRole.ToolTipRole)
    assert paper(index).red() > paper(index).green() + 20
    lines.mark_problems([])
    assert paper(index) == QColor(colours().stripe)


def test_a_hidden_table_does_no_work_until_shown(lines, workspace, monkeypatch):
    lines.hide()
    with monkeypatch.context() as patch:
        patch.delattr(Listing, "positions")
        lines.set_filter("north")
        workspace.document.set_values({Place("items", ("N", "P2"), "on_hand"): 77})
        assert cell(lines, 1, "on_hand").data() == "5"
    lines.show()
    assert (len(listed(lines)), cell(lines, 1, "on_hand").data()) == (2, "77")


def test_ids_stay_in_view_and_never_cover_the_current_cell(lines):
    view = lines.view
    click(lines, 1, "demand")
    press("End")
    assert view.pinned.isVisible()
    while view.currentIndex().column() > 2:
        press("Left")
        assert view.visualRect(view.currentIndex()).left() >= view.pinned.reach
    press("End")
    spot = QPoint(5, view.header.height() + view.rowViewportPosition(2) + 5)
    QTest.mouseClick(view.pinned, Qt.MouseButton.LeftButton, pos=spot)
    assert (current(lines), view.pinned.isVisible()) == ((2, "warehouse"), False)
