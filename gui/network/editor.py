"""The edits of the Network tab, each one undo step, and what is selected after it."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial

from PySide6.QtCore import QObject, QPointF, Signal
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QWidget

from depotwise.core.messages import Place
from depotwise.core.network import branches
from depotwise.core.network.copies import copy_branches, duplicate_branches, paste_branches
from depotwise.core.project.dependents import dependents
from depotwise.core.project.edits import add_rows, remove_rows, set_value
from depotwise.core.project.reading import loads
from depotwise.core.project.records import Lane
from depotwise.core.project.schema import Project, label_of
from depotwise.core.project.writing import dumps
from depotwise.gui.network.selection import Selection
from depotwise.gui.widgets.basics import ask
from depotwise.gui.words import show, tr
from depotwise.gui.workspace import Workspace

Change = Callable[[Project], Project]


class Editor(QObject):
    naming_wanted = Signal(str)
    reparented = Signal()
    lane_drawn = Signal()

    def __init__(self, workspace: Workspace, selection: Selection, page: QWidget) -> None:
        super().__init__(page)
        self.selection = selection
        self._workspace = workspace
        self._page = page
        self._just_added: Project | None = None

    @property
    def project(self) -> Project:
        return self._workspace.project

    def label(self, warehouse: str) -> str:
        rows = self.project.warehouses
        return label_of(rows[rows.positions[warehouse,]])

    def add_below(self) -> None:
        self.add(self._default_parent())

    def add_beside(self) -> None:
        row = self.project.warehouses.get(self.selection.current or "")
        self.add(row.parent if row and row.parent else self._default_parent())

    def add(self, parent: str | None, at: QPointF | None = None) -> None:
        def change(project: Project) -> Project:
            project = branches.add_warehouses(project, parent, [None])
            place = None if at is None else (at.x(), at.y())
            return branches.place_cards(project, {project.warehouses[-1].id: place})

        if self._grow(tr("Add a warehouse"), change):
            self._just_added = self.project
            self.naming_wanted.emit(self.project.warehouses[-1].id)

    def add_at(self, point: QPointF) -> None:
        self.add(self._default_parent(), point if self.project.warehouses else None)

    def rename(self, warehouse: str, name: str | None) -> None:
        """None leaves the name. A first name joins the undo step that added the warehouse."""
        is_new, self._just_added = self.project is self._just_added, None
        if name is None or not self.project.warehouses.get(warehouse):
            return
        if name.strip() == self.label(warehouse):
            return
        named = set_value(
            self.project, Place("warehouses", (warehouse,), "name"), name.strip() or None
        )
        if is_new:
            self._workspace.document.undo_stack.undo()
            self._grow(tr("Add a warehouse"), lambda _: named)
        else:
            self._workspace.try_edit(tr("Rename"), lambda _: named)

    def delete(self) -> None:
        if lane := self.selection.lane:
            self._workspace.try_edit(tr("Delete"), lambda old: remove_rows(old, "lanes", [lane]))
        elif self.selection.ids and (doomed := self._ask_what_goes()):
            above = branches.ancestors(self.project, self.selection.ids[-1])
            rows = [(each,) for each in doomed]
            self._workspace.try_edit(tr("Delete"), lambda old: remove_rows(old, "warehouses", rows))
            self.selection.select([each for each in above if each not in doomed][:1])

    def duplicate(self) -> None:
        self._grow(tr("Duplicate"), partial(duplicate_branches, ids=self.selection.ids))

    def copy(self) -> None:
        copied = copy_branches(self.project, self.selection.ids)
        # As text: offscreen, Qt crashes on exit with a Python-made QMimeData on the clipboard.
        QGuiApplication.clipboard().setText(dumps(copied).decode())
        count = len(copied.warehouses)
        self._workspace.announced.emit(tr("Warehouses copied: {count}.", count=count))

    def paste(self) -> None:
        """Copied branches, or a column of names from a spreadsheet."""
        text, parent = QGuiApplication.clipboard().text(), self._default_parent()
        if text.startswith("{"):
            file = text.encode()
            self._grow(tr("Paste"), lambda old: paste_branches(old, loads(file).project, parent))
        elif names := [row.strip().partition("\t")[0] for row in text.splitlines() if row.strip()]:
            self._grow(tr("Paste"), partial(branches.add_warehouses, parent=parent, names=names))

    def reparent(self, parent: str | None) -> None:
        change = partial(branches.reparent, ids=self.selection.ids, parent=parent)
        if self._workspace.try_edit(tr("Change the parent"), change):
            self.reparented.emit()

    def place(self, centres: Mapping[str, QPointF]) -> None:
        places = {each: (centre.x(), centre.y()) for each, centre in centres.items()}
        self._workspace.try_edit(tr("Move cards"), partial(branches.place_cards, places=places))

    def tidy(self) -> None:
        places = dict.fromkeys(row.id for row in self.project.warehouses if row.position)
        self._workspace.try_edit(tr("Tidy up"), partial(branches.place_cards, places=places))

    def join(self, source: str, target: str) -> None:
        """Draw a lane, or go to the one that already leads that way."""
        back = self.project.lanes.get(target, source)
        ends = (target, source) if back and not back.one_way else (source, target)
        if self.project.lanes.get(*ends) or self._workspace.try_edit(
            tr("Add a lane"), lambda old: add_rows(old, "lanes", [Lane(*ends)])
        ):
            self.selection.select(lane=ends)
            self.lane_drawn.emit()

    def _default_parent(self) -> str | None:
        roots = (row.id for row in self.project.warehouses if row.parent is None)
        return self.selection.current or next(roots, None)

    def _grow(self, label: str, change: Change) -> bool:
        """Make an edit that appends warehouses, and select the new branches."""
        count = len(self.project.warehouses)
        if not self._workspace.try_edit(label, change):
            return False
        added = [row.id for row in self.project.warehouses[count:]]
        self.selection.select(branches.topmost(self.project, added))
        return True

    def _ask_what_goes(self) -> Sequence[str]:
        ids = self.selection.ids
        whole = branches.with_all_below(self.project, ids)
        question = (
            tr("Delete “{name}”?", name=self.label(ids[0]))
            if len(ids) == 1
            else tr("Delete the selected warehouses ({count})?", count=len(ids))
        )
        alone = self._what_goes_with(ids)
        if len(whole) == len(ids):
            is_sure = (
                not alone
                or ask(self._page, f"{question}\n\n{alone}", tr("Delete"), tr("Cancel")) == 0
            )
            return ids if is_sure else ()
        keep, branch = tr("Keep those below"), tr("Delete the branch")
        below = tr("Warehouses deleted too: {count}.", count=len(whole) - len(ids))
        text = f"{question}\n\n{keep}:\n{alone}\n\n{branch}:\n{below} {self._what_goes_with(whole)}"
        return (ids, whole, ())[ask(self._page, text, keep, branch, tr("Cancel"))]

    def _what_goes_with(self, ids: Sequence[str]) -> str:
        return show(dependents(self.project, "warehouses", [(each,) for each in ids]).describe())
