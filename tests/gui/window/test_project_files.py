import shutil

import pytest
from PySide6.QtCore import Qt

from depotwise.core.messages import Place
from depotwise.core.project.reading import load
from tests.support import CASES

CAPACITY = Place("warehouses", ("W2",), "capacity")


@pytest.fixture
def path(tmp_path):
    return shutil.copyfile(CASES / "cycles-2023-capacities.json", tmp_path / "north.json")


@pytest.fixture
def edited(window, path):
    window.files.open(path)
    window.workspace.document.set_values({CAPACITY: 800})
    return window


def saved_capacity(path):
    return load(path).project.warehouses.get("W2").capacity


def test_ctrl_s_saves_and_clears_the_modified_mark(edited, path, qtbot):
    assert edited.isWindowModified()
    qtbot.keyClick(edited, Qt.Key.Key_S, Qt.KeyboardModifier.ControlModifier)
    assert saved_capacity(path) == 800
    assert not edited.isWindowModified()
    assert edited.windowTitle() == "north.json[*] — Depotwise"
    assert edited.workspace.recent_files == [path]


@pytest.mark.parametrize(
    ("answer", "warehouses", "on_disk"),
    [("Save", 0, 800), ("Don't save", 0, 900), ("Cancel", 10, 900)],
)
def test_new_asks_before_dropping_work(edited, path, answers, answer, warehouses, on_disk):
    answers.will_click(answer)
    edited.files.new()
    assert len(edited.workspace.project.warehouses) == warehouses
    assert saved_capacity(path) == on_disk


def test_cancel_keeps_the_window_open(edited, answers):
    answers.will_click("Cancel")
    assert not edited.close()
    assert edited.isVisible()


def test_a_bad_file_leaves_the_open_project_alone(window, path, tmp_path, answers):
    window.files.open(path)
    broken = tmp_path / "broken.json"
    broken.write_bytes(path.read_bytes()[:500])
    answers.will_click("OK")
    window.files.open(broken)
    assert "cut off" in answers.texts[0]
    assert window.workspace.document.path == path


def test_a_failed_save_says_why_and_stays_modified(edited, tmp_path, answers, monkeypatch):
    nowhere = tmp_path / "absent" / "copy.json"
    monkeypatch.setattr(edited.workspace, "ask_where_to_save", lambda *_: nowhere)
    answers.will_click("OK")
    assert not edited.files.save_as()
    assert "Cannot write" in answers.texts[0]
    assert edited.isWindowModified()


@pytest.mark.parametrize(("answer", "on_disk"), [("Cancel", 12345), ("Overwrite", 800)])
def test_a_file_changed_by_someone_else_is_not_overwritten_unasked(
    edited, path, answers, answer, on_disk
):
    path.write_bytes(path.read_bytes().replace(b": 900", b": 12345"))
    answers.will_click(answer)
    edited.files.save()
    assert saved_capacity(path) == on_disk


def test_saving_an_example_asks_for_a_place(window, tmp_path, monkeypatch):
    window.files.open_example("ten-warehouses")
    monkeypatch.setattr(window.workspace, "ask_where_to_save", lambda *_: tmp_path / "mine.json")
    assert window.files.save()
    assert load(tmp_path / "mine.json").project == window.workspace.project
