"""The Safety tab: how much safety stock to keep, and where."""

from collections.abc import Sequence

from PySide6.QtWidgets import QTabWidget

from depotwise.core.messages import Message, Place
from depotwise.core.models.safety.kinds import KINDS
from depotwise.gui.tabs.model_tab import ModelTab
from depotwise.gui.tabs.page import Page
from depotwise.gui.widgets.basics import column, label
from depotwise.gui.widgets.form import Form
from depotwise.gui.words import show, tr
from depotwise.gui.workspace import Workspace

_EXAMPLE = "spare-parts"


class LevelsTab(ModelTab):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, "safety", _EXAMPLE)
        self.example = label(muted=True)
        self.form.add_note("shortage", self.example)
        hint = tr("Drag the marker on the first chart to try another level.")
        self.extras.addWidget(label(hint, muted=True))
        workspace.document.changed.connect(self._show_what_applies)
        self._show_what_applies()

    def _show_what_applies(self) -> None:
        kind = KINDS[self.workspace.project.safety.shortage]
        self.example.setText(show(kind.example))
        for key in ("target", "class_targets"):
            self.form.set_key_visible(key, kind.has_target)


class PlacementTab(ModelTab):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, "placement", _EXAMPLE)
        self.pictures.prefer(tr("Network"))
        self.schedule = Form(workspace, "safety", ("review", "cycle"))
        self.extras.addWidget(self.schedule)
        self.method_box.hide()  # the published method is the best one
        workspace.document.changed.connect(self._show_what_applies)
        self._show_what_applies()

    def reveal(self, place: Place) -> bool:
        return self.schedule.reveal(place) or super().reveal(place)

    def _show_what_applies(self) -> None:
        self.schedule.set_key_visible("cycle", self.workspace.project.safety.review == "periodic")


class SafetyPage(Page):
    """Both models. Whatever the window asks goes to the one in front."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.levels, self.placement = LevelsTab(workspace), PlacementTab(workspace)
        self.tabs = QTabWidget(documentMode=True)
        for tab, title in ((self.levels, tr("Levels")), (self.placement, tr("Placement"))):
            self.tabs.addTab(tab, title)
            tab.messages_changed.connect(self.messages_changed)
        self.tabs.currentChanged.connect(self.messages_changed)
        self.setLayout(column(self.tabs))

    @property
    def front(self) -> ModelTab:
        return self.levels if self.tabs.currentWidget() is self.levels else self.placement

    def messages(self) -> Sequence[Message]:
        return self.front.messages()

    def model_keys(self) -> Sequence[str]:
        return self.front.model_keys()

    def calculate(self) -> None:
        self.front.calculate()

    def reveal(self, place: Place) -> bool:
        if place.section == "placement":
            self.tabs.setCurrentWidget(self.placement)
        elif place.section == "safety" and not self.front.reveal(place):
            self.tabs.setCurrentWidget(self.levels)
        return self.front.reveal(place)


def create(workspace: Workspace) -> SafetyPage:
    return SafetyPage(workspace)
