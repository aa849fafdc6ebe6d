"""What is selected and what is folded: shared by the canvas, the outline and the inspector."""

from collections.abc import Iterable

from PySide6.QtCore import QObject, Signal

from depotwise.core.network.branches import ancestors
from depotwise.core.project.rows import Ids
from depotwise.core.project.schema import Project
from depotwise.gui.document import Document


class Selection(QObject):
    """Warehouses, or else one lane. A selected warehouse is never hidden in a folded branch."""

    changed = Signal()
    folded_changed = Signal()

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self.ids: list[str] = []
        self.lane: Ids | None = None
        self.folded: frozenset[str] = frozenset()
        self._document = document
        self._project = document.project

    @property
    def current(self) -> str | None:
        """The one selected last."""
        return self.ids[-1] if self.ids else None

    def select(self, ids: Iterable[str] = (), lane: Ids | None = None) -> None:
        chosen = list(dict.fromkeys(ids))
        is_new = (chosen, lane) != (self.ids, self.lane)
        self.ids, self.lane = chosen, lane
        if self.folded:
            project = self._document.project
            self.fold({above for each in chosen for above in ancestors(project, each)}, False)
        if is_new:
            self.changed.emit()

    def toggle(self, warehouse: str) -> None:
        others = [each for each in self.ids if each != warehouse]
        self.select(others if warehouse in self.ids else [*others, warehouse])

    def fold(self, ids: Iterable[str], folded: bool) -> None:
        before = self.folded
        self.folded = before.union(ids) if folded else before.difference(ids)
        if self.folded == before:
            return
        self.folded_changed.emit()
        if folded and self.ids:
            self.select(map(self._in_sight, self.ids))

    def forget(self) -> None:
        self.ids, self.lane, self.folded = [], None, frozenset()

    def follow(self, project: Project) -> None:
        """Keep to the warehouses that there still are, under their new ids. It sends no signal."""
        old, new = self._project.warehouses, project.warehouses
        self._project = project

        def surviving(ids: Iterable[str]) -> Iterable[str]:
            for each in ids:
                if new.get(each):
                    yield each
                elif len(old) == len(new) and (each,) in old.positions:
                    yield new[old.positions[each,]].id

        self.ids = list(surviving(self.ids))
        in_the_way = {above for each in self.ids for above in ancestors(project, each)}
        parents = {row.parent for row in new} if self.folded else set()
        self.folded = frozenset(each for each in surviving(self.folded) if each in parents)
        self.folded -= in_the_way
        if self.lane and project.lanes.get(*self.lane) is None:
            self.lane = None

    def _in_sight(self, warehouse: str) -> str:
        path = ancestors(self._document.project, warehouse)
        return next((above for above in reversed(path) if above in self.folded), warehouse)
