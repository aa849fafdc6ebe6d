"""The Network tab."""

from depotwise.core.report.charts import Diagram
from depotwise.core.text import Text
from depotwise.gui.network.diagram_view import DiagramView
from depotwise.gui.tabs.page import Page
from depotwise.gui.widgets.basics import column
from depotwise.gui.workspace import Workspace


class NetworkPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._view = DiagramView()
        self.setLayout(column(self._view))
        workspace.document.changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        self._view.show_diagram(self.workspace.project, Diagram(Text("Network")))


def create(workspace: Workspace) -> Page:
    return NetworkPage(workspace)
