"""The Cycles tab."""

from depotwise.gui.tabs.model_tab import ModelTab
from depotwise.gui.workspace import Workspace


def create(workspace: Workspace) -> ModelTab:
    return ModelTab(workspace, "cycles", example="ten-warehouses")
