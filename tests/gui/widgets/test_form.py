import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel

from depotwise.gui.widgets.form import Form
from tests.support import project_of


@pytest.fixture
def form(workspace, shown):
    warehouses = [{"id": "A", "capacity": 5}, {"id": "B", "parent": "A", "capacity": 7}]
    workspace.document.reset(project_of(warehouses=warehouses, defaults={"lead_time": 4}))
    form = shown(Form(workspace, "warehouses"))
    form.set_rows([("A",)])
    return form


def enter(qtbot, editor, text):
    editor.setFocus()
    editor.selectAll()
    qtbot.keyClick(editor, Qt.Key.Key_Delete)
    qtbot.keyClicks(editor, text)
    qtbot.keyClick(editor, Qt.Key.Key_Return)


def visible_text(form):
    return " ".join(label.text() for label in form.findChildren(QLabel) if label.isVisible())


@pytest.mark.parametrize(("typed", "value"), [("12,5", 12.5), ("1 200", 1200), ("", None)])
def test_typing_is_one_undo_step(form, workspace, qtbot, typed, value):
    enter(qtbot, form.editor("capacity"), typed)
    assert workspace.project.warehouses[0].capacity == value
    assert workspace.document.undo_stack.count() == 1
    workspace.document.undo_stack.undo()
    assert form.editor("capacity").text() == "5"


def test_a_refused_value_stays_in_place_with_its_cause(form, workspace, qtbot):
    enter(qtbot, form.editor("capacity"), "-3")
    assert "cannot be negative" in visible_text(form)
    assert form.editor("capacity").text() == "-3"
    assert not workspace.document.is_modified


def test_a_parent_that_makes_a_loop_is_refused(form, workspace):
    parent = form.editor("parent")
    parent.setCurrentIndex(parent.findData("B"))
    assert "loop" in visible_text(form)
    assert parent.currentData() is None


def test_several_rows_are_edited_together(form, workspace, qtbot):
    form.set_rows([("A",), ("B",)])
    assert form.editor("capacity").placeholderText() == "several values"
    enter(qtbot, form.editor("capacity"), "9")
    assert [row.capacity for row in workspace.project.warehouses] == [9, 9]


def test_a_blank_shows_what_it_inherits(form):
    assert form.editor("lead_time").placeholderText() == "4"
