"""The Cycles tab: the delivery plan, and how it stands up to random demand."""

from depotwise.gui.tabs.model_tab import ModelTab
from depotwise.gui.tabs.page_group import PageGroup
from depotwise.gui.tabs.stress import StressTab
from depotwise.gui.words import tr
from depotwise.gui.workspace import Workspace


class CyclesPage(PageGroup):
    def __init__(self, workspace: Workspace) -> None:
        plan, stress = ModelTab(workspace, "cycles", "ten-warehouses"), StressTab(workspace)
        super().__init__(workspace, {tr("Plan"): plan, tr("Stress run"): stress})
        self.plan, self.stress = plan, stress


def create(workspace: Workspace) -> CyclesPage:
    return CyclesPage(workspace)
