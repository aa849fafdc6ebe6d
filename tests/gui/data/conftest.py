import pytest

from depotwise.gui.data.project_table import ProjectTable
from tests.gui.data.driving import SHOP


@pytest.fixture
def open_table(workspace, shown):
    """Call it to show one table of a small project, with the focus."""

    def show(section, keys=None, project=SHOP):
        workspace.document.reset(project)
        table = shown(ProjectTable(workspace, section, keys))
        table.setFocus()
        return table

    return show


@pytest.fixture
def lines(open_table):
    return open_table("items")


@pytest.fixture
def steps(workspace):
    return workspace.document.undo_stack
