"""The open project and its one undo stack."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from depotwise.core.messages import Message, Place
from depotwise.core.project.edits import field_at, set_values
from depotwise.core.project.schema import Project
from depotwise.gui.words import tr

UNDO_STEPS = 200


class Document(QObject):
    changed = Signal()  # after an edit, an undo, a redo or a reset
    was_reset = Signal()  # another project is open; `changed` follows
    saved = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.project = Project()
        self.path: Path | None = None
        self.warnings: Sequence[Message] = ()  # from reading the file
        self.undo_stack = QUndoStack(self)
        self.undo_stack.setUndoLimit(UNDO_STEPS)

    @property
    def is_modified(self) -> bool:
        return not self.undo_stack.isClean()

    @property
    def title(self) -> str:
        return self.path.name if self.path else self.project.name or tr("Untitled")

    def reset(
        self, project: Project, path: Path | None = None, warnings: Sequence[Message] = ()
    ) -> None:
        self.project, self.path, self.warnings = project, path, warnings
        self.undo_stack.clear()
        self.was_reset.emit()
        self.changed.emit()

    def mark_saved(self, path: Path) -> None:
        self.path = path
        self.undo_stack.setClean()
        self.saved.emit()

    def edit(self, label: str, change: Callable[[Project], Project]) -> None:
        """Make one undo step. If `change` raises `InputError`, nothing has happened."""
        after = change(self.project)
        if after != self.project:
            self.undo_stack.push(_Step(self, label, after))

    def set_values(self, values: Mapping[Place, object]) -> None:
        """Set cells or settings as one undo step, named after the first."""
        if values:
            place = next(iter(values))
            name = field_at(place).about.label if place.section else tr("Project")
            self.edit(tr("Change “{field}”", field=name), lambda old: set_values(old, values))

    def _show(self, project: Project) -> None:
        self.project.items.make_way_for(project.items)
        self.project = project
        self.changed.emit()


class _Step(QUndoCommand):
    """Two snapshots. They share every row that the edit left alone."""

    def __init__(self, document: Document, label: str, after: Project) -> None:
        super().__init__(label)
        self._document = document
        self._before = document.project
        self._after = after

    def redo(self) -> None:
        self._document._show(self._after)

    def undo(self) -> None:
        self._document._show(self._before)
