import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from depotwise.core.project.reading import loads
from depotwise.core.project.writing import dumps
from depotwise.gui.network.overlays import handles_of
from tests.core.network.samples import parents_of

LEFT = Qt.MouseButton.LeftButton
KEYS = Qt.KeyboardModifier


def handle(user, warehouse, kind):
    user.click(warehouse)
    centre = handles_of(user.canvas.scene, warehouse)[kind].center()
    return user.canvas.transform.map(centre).toPoint()


def turn_wheel(canvas, point, notches):
    turn, phase = QPoint(0, 120 * notches), Qt.ScrollPhase.NoScrollPhase
    none = Qt.MouseButton.NoButton
    event = QWheelEvent(point, point, QPoint(), turn, none, KEYS.NoModifier, phase, False)
    QApplication.sendEvent(canvas, event)


def test_dropping_on_a_card_changes_the_parent(user, workspace):
    user.drag("W5", "W4")
    assert parents_of(workspace.project)["W5"] == "W4"
    assert workspace.document.undo_stack.count() == 1


def test_a_loop_is_shown_as_refused_while_dragging(user, workspace):
    before = workspace.project
    user.hold("W2", "W6")
    assert "loop" in user.canvas.gesture.hint
    assert user.canvas.cursor().shape() == Qt.CursorShape.ForbiddenCursor
    user.let_go("W6")
    assert workspace.project is before


def test_escape_drops_a_drag(user, workspace):
    before = workspace.project
    user.hold("W5", "W4")
    user.press("Esc")
    user.let_go("W4")
    assert workspace.project is before


def test_a_card_stays_where_it_is_dropped_and_keeps_its_plan(user, workspace):
    goal = user.at("W5") + QPoint(10, 110)
    user.drag("W5", goal)
    assert (user.at("W5") - goal).manhattanLength() <= 2
    position = loads(dumps(workspace.project)).project.warehouses.get("W5").position
    assert QPointF(*position) == user.canvas.scene.card("W5").center()
    assert user.canvas.scene.caption("W5")


def test_several_are_selected_and_edited_together(user, workspace):
    user.drag(user.at("W5") + QPoint(-20, 70), user.at("W6"), KEYS.ShiftModifier)
    user.click("W8", KEYS.ControlModifier)
    user.click("W5", KEYS.ControlModifier)
    user.fill("capacity", "777")
    assert [row.id for row in workspace.project.warehouses if row.capacity == 777] == ["W6", "W8"]
    assert workspace.document.undo_stack.count() == 1


def test_a_double_click_renames_a_card_or_adds_one(user, workspace):
    user.double_click("W3")
    user.type("East")
    user.double_click(QPoint(120, 90))
    user.type("Far")
    assert [row.name for row in workspace.project.warehouses if row.name] == ["East", "Far"]


def test_clicking_elsewhere_keeps_a_typed_name(user, workspace):
    user.press("Ins")
    QTest.keyClicks(QApplication.focusWidget(), "West")
    user.click("W2")
    assert workspace.project.warehouses[-1].name == "West"
    assert user.selected == ["W2"]


def test_handles_add_and_fold(user, workspace):
    user.click(handle(user, "W5", "add"))
    user.type("Kiosk")
    assert parents_of(workspace.project)["W11"] == "W5"
    user.click(handle(user, "W2", "fold"))
    assert user.canvas.scene.folded == {"W2": 3}
    user.click(handle(user, "W2", "fold"))
    assert "W11" in user.canvas.scene.numbers


def test_a_lane_is_drawn_picked_and_deleted(user, workspace):
    user.drag(handle(user, "W5", "lane"), "W9")
    user.drag(handle(user, "W9", "lane"), "W5")
    assert list(workspace.project.lanes.positions) == [("W5", "W9")]
    user.click(user.nowhere)
    assert user.page.selection.lane is None
    middle = user.canvas.scene.lanes[0].path.pointAtPercent(0.5)
    user.click(user.canvas.transform.map(middle).toPoint())
    user.press("Del")
    assert not workspace.project.lanes


def test_zoom_keeps_the_point_under_the_pointer(user):
    canvas, point = user.canvas, QPointF(200, 330)
    before, scale = canvas.to_scene(point), canvas.scale
    turn_wheel(canvas, point, 3)
    assert canvas.scale == pytest.approx(scale * 1.25**3)
    assert (canvas.to_scene(point) - before).manhattanLength() < 1e-6
    user.press("Ctrl+0")
    assert canvas.scale == scale


def test_dragging_the_background_pans_and_keeps_the_selection(user):
    user.click("W1")
    before = user.at("W1")
    user.drag(user.nowhere, user.nowhere + QPoint(80, 50))
    assert user.at("W1") - before == QPoint(80, 50)
    assert user.selected == ["W1"]


def test_the_minimap_appears_when_needed_and_moves_the_view(user):
    canvas, minimap = user.canvas, user.canvas.minimap
    assert not minimap.isVisible()
    turn_wheel(canvas, QPointF(user.at("W5")), 4)
    minimap.repaint()
    assert not canvas.rect().contains(user.at("W10"))
    QTest.mouseClick(minimap, LEFT, pos=QPoint(minimap.width() - 15, minimap.height() * 2 // 3))
    assert canvas.rect().contains(user.at("W10"))


def test_the_outline_and_the_canvas_keep_in_step(user):
    outline = user.page.outline
    user.click("W7")
    assert outline.selectedItems() == [outline.rows["W7"]]
    QTest.mouseClick(
        outline.viewport(), LEFT, pos=outline.visualItemRect(outline.rows["W2"]).center()
    )
    assert user.selected == ["W2"]
    user.press("Left")
    assert user.canvas.scene.folded == {"W2": 2}
    user.press("F2")
    user.type("West")
    assert outline.rows["W2"].text(0) == "West"
    assert not outline.rows["W2"].isExpanded()


def test_the_context_menu_acts_on_the_card_under_the_pointer(user, workspace):
    user.right_click("W7")
    user.choose("Duplicate")
    assert parents_of(workspace.project)["W11"] == "W3"
