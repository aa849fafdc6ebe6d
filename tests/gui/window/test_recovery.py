import shutil
import subprocess
import sys

import pytest

from depotwise.core.messages import Place
from depotwise.gui.window.main_window import MainWindow
from tests.support import CASES

EDIT_UNTIL_KILLED = """
import sys
from pathlib import Path
from PySide6.QtCore import QSettings, QTimer
from PySide6.QtWidgets import QApplication
from depotwise.core.messages import Place
from depotwise.gui.window.main_window import MainWindow
from depotwise.gui.workspace import Workspace

application = QApplication([])
path, data = map(Path, sys.argv[1:])
workspace = Workspace(QSettings(str(data / "other.ini"), QSettings.Format.IniFormat), data)
window = MainWindow(workspace)
window.files.open(path)
workspace.document.set_values({Place("warehouses", ("W2",), "capacity"): 777})
timer = QTimer(interval=20)
timer.timeout.connect(lambda: any(data.glob("autosave/*.json")) and print("saved", flush=True))
timer.start()
application.exec()
"""


def autosaves(workspace):
    return list(workspace.data_folder.glob("autosave/*.json"))


def test_work_is_recovered_after_the_program_is_killed(window, workspace, tmp_path, answers):
    path = shutil.copyfile(CASES / "cycles-2023.json", tmp_path / "north.json")
    command = [sys.executable, "-c", EDIT_UNTIL_KILLED, path, workspace.data_folder]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as other:
        try:
            assert other.stdout.readline() == "saved\n"
            assert not window.recovery.offer(), "a living window's autosave is not on offer"
        finally:
            other.kill()
    answers.will_click("Ask next time", "Recover")
    assert not window.recovery.offer()
    assert window.recovery.offer()
    assert workspace.project.warehouses.get("W2").capacity == 777
    assert workspace.document.path == path
    assert workspace.document.is_modified
    assert window.files.save()
    assert not autosaves(workspace)


@pytest.fixture
def autosaved(window, workspace, settle):
    workspace.document.set_values({Place(field="name"): "Draft"})
    window.recovery.autosave()
    settle()
    assert len(autosaves(workspace)) == 1
    return window


def test_undoing_every_change_removes_the_autosave(autosaved, workspace):
    workspace.document.undo_stack.undo()
    assert not autosaves(workspace)


def test_a_deliberate_exit_leaves_nothing_to_recover(autosaved, workspace, answers, shown):
    answers.will_click("Don't save")
    autosaved.close()
    assert not shown(MainWindow(workspace)).recovery.offer()
