"""Builds the canvas's scene from the project and its plan."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from depotwise.core.messages import Message
from depotwise.core.network.arrange import arrange
from depotwise.core.network.branches import ancestors, unfolded
from depotwise.core.network.supply import Supply, supply_of
from depotwise.core.presentation.charts import Diagram
from depotwise.core.progress import Progress
from depotwise.core.project.compare import same_figures
from depotwise.core.project.naming import by_name, names_at
from depotwise.core.project.schema import Project
from depotwise.core.text import Text
from depotwise.gui.jobs import Job
from depotwise.gui.network.geometry import Geometry
from depotwise.gui.network.scene import Badge, Scene
from depotwise.gui.words import show_money
from depotwise.gui.workspace import Workspace

if TYPE_CHECKING:
    from depotwise.core.plan.planning import Plan

_KINDS = ("error", "warning", "unfinished", "note")  # the gravest first
_UNFINISHED_CODES = ("missing", "no-demand")
_MESSAGES_IN_A_TIP = 4


def is_unfinished(message: Message) -> bool:
    """Whether it only asks for a figure that has not been typed yet."""
    return message.code in _UNFINISHED_CODES


def in_words(message: Message, project: Project) -> str:
    """A message about a warehouse or a line, which calls them by name as the cards do."""
    text = by_name(message, project)
    if message.place.section in ("warehouses", "items") and message.place.ids:
        names = " / ".join(names_at(message.place, project))
        text = Text("{place}: {cause}", place=names, cause=message.text)
    return show_money(text, project.currency)


class Stage(QObject):
    changed = Signal()  # a worker has brought more to draw

    def __init__(self, workspace: Workspace, parent: QObject) -> None:
        super().__init__(parent)
        self.calculation = workspace.planning
        self._workspace = workspace
        self._supply = Supply()
        self._supplied = Project()
        self._shape: object = None
        self._geometry = Geometry(arrange(()))
        self._job = Job(workspace.jobs, self)
        self._job.finished.connect(self._land_supply)
        self._drawn: Plan | None = None  # what `_diagram` is of, or is being made of
        self._diagram: Diagram | None = None
        self._drawing = Job(workspace.jobs, self)
        self._drawing.finished.connect(self._land_diagram)

    @property
    def diagram(self) -> Diagram | None:
        """Of the plan for the project as it is now."""
        plan = self.calculation.plan if self.calculation.is_current else None
        if plan is not self._drawn:
            self._drawn, self._diagram = plan, None
            self._drawing.cancel()
            if plan is not None:
                self._drawing.start(partial(_diagram_of, plan))
        return self._diagram

    def scene(self, folded: frozenset[str]) -> Scene:
        project, diagram = self._workspace.project, self.diagram
        rows, hidden = unfolded(project, folded)
        shape = [(row.id, row.parent, row.position) for row in rows]
        if shape != self._shape:
            self._shape, self._geometry = shape, Geometry(arrange(rows))
        if not same_figures(project, self._supplied):
            self._supplied = project
            self._job.start(lambda _: supply_of(project))
        scene = Scene(project, rows, self._geometry, diagram, supply=self._supply)
        messages = self.calculation.messages if self.calculation.is_current else ()
        badges = _badges(scene, [*messages, *self._workspace.document.warnings])
        return replace(scene, badges=badges, folded=hidden)

    def _land_supply(self, supply: Supply) -> None:
        if supply != self._supply:
            self._supply = supply
            self.changed.emit()

    def _land_diagram(self, diagram: Diagram) -> None:
        self._diagram = diagram
        self.changed.emit()


def _diagram_of(plan: "Plan", _: Progress) -> Diagram:
    from depotwise.core.orders.digest import diagram_of  # SciPy loads in the worker

    return diagram_of(plan)


def _badges(scene: Scene, messages: Iterable[Message]) -> dict[str, Badge]:
    """A problem inside a folded branch shows on the card that stands for the branch."""
    by_card: dict[str, list[Message]] = defaultdict(list)
    for message in messages:
        if message.place.section in ("warehouses", "items", "lanes") and message.place.ids:
            warehouse = message.place.ids[0]
            path = (warehouse, *ancestors(scene.project, warehouse))
            if card := next((each for each in path if each in scene.numbers), None):
                by_card[card].append(message)
    return {card: _badge(found, scene.project) for card, found in by_card.items()}


def _badge(messages: Sequence[Message], project: Project) -> Badge:
    ordered = sorted(messages, key=lambda message: _KINDS.index(_kind(message)))
    lines = [in_words(message, project) for message in ordered[:_MESSAGES_IN_A_TIP]]
    lines += ["…"] * (len(ordered) > _MESSAGES_IN_A_TIP)
    return Badge(_kind(ordered[0]), "\n".join(lines))


def _kind(message: Message) -> str:
    return "unfinished" if is_unfinished(message) else message.severity
