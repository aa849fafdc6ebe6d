"""The rows that a table lists, kept in step with the project."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Any, TypeVar

import numpy as np
from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtWidgets import QWidget

from depotwise.core.arrays import Ints
from depotwise.core.presentation.listing import Listing
from depotwise.core.progress import SILENT
from depotwise.core.project.records import Row
from depotwise.core.project.rows import Ids
from depotwise.core.project.schema import DATED_TABLES, Project
from depotwise.gui.jobs import Job, Work
from depotwise.gui.words import language
from depotwise.gui.workspace import Workspace

T = TypeVar("T")
Index = QModelIndex | QPersistentModelIndex

MANY_ROWS = 5_000  # past this, work on a whole table leaves the GUI thread

_TOP = QModelIndex()


def is_large(project: Project) -> bool:
    return any(len(project.table(section)) > MANY_ROWS for section in ("items", *DATED_TABLES))


class ListedRows(QAbstractTableModel):
    """A snapshot's rows, filtered and sorted, and then one blank row.

    As in a spreadsheet, an edited row stays where it is until the table is sorted or filtered anew.
    """

    about_to_change = Signal()
    changed = Signal()

    def __init__(self, workspace: Workspace, listing: Listing) -> None:
        super().__init__()
        self.listing = listing
        self.project = Project()
        self.positions: Ints = np.arange(0)  # in the project's table, of each row listed
        self._workspace = workspace
        self._awake = False
        self._behind = True
        self._keeping_order = False
        self._job = Job(workspace.jobs, self)
        self._job.finished.connect(self._show_arranged)
        self._job.failed.connect(workspace.refused)
        workspace.document.was_reset.connect(self._note_new_project)
        workspace.document.changed.connect(self._follow)

    @property
    def section(self) -> str:
        return self.listing.section

    @property
    def blank_row(self) -> int:
        return len(self.positions)

    @property
    def is_arranging(self) -> bool:
        return self._job.is_running

    def rowCount(self, parent: Index = _TOP) -> int:
        return 0 if parent.isValid() else len(self.positions) + 1

    def columnCount(self, parent: Index = _TOP) -> int:
        return 0 if parent.isValid() else len(self.listing.keys)

    def record(self, row: int) -> Row | None:
        """None for the blank row."""
        if not 0 <= row < len(self.positions):
            return None
        record: Row = self.project.table(self.section)[self.positions[row]]
        return record

    def ids(self, row: int) -> Ids | None:
        if not 0 <= row < len(self.positions):
            return None
        return self.project.table(self.section).ids_at(self.positions[row])

    def row_of(self, ids: Ids) -> int | None:
        position = self.project.table(self.section).positions.get(ids, -1)
        found = np.flatnonzero(self.positions == position)
        return int(found[0]) if len(found) else None

    def positions_of(self, rows: Sequence[int]) -> list[int]:
        """Where the given rows are in the project's table. The blank row is left out."""
        numbers = np.array(rows, dtype=np.int64)
        positions: list[int] = self.positions[numbers[numbers < self.blank_row]].tolist()
        return positions

    def run(self, title: str, work: Work[T], slow: bool, asker: QWidget) -> T:
        """Do work now. If it is slow, the window stays alive, and Cancel raises `Cancelled`."""
        return self._workspace.jobs.wait_for(title, work, asker.window()) if slow else work(SILENT)

    def set_awake(self, awake: bool) -> None:
        """A table that nobody sees only notes that it has fallen behind."""
        self._awake = awake
        if awake:
            self.catch_up()

    def catch_up(self) -> None:
        if not self._behind:
            return
        self._behind = False
        project, listing, words = self._workspace.project, self.listing, language()
        if listing.is_plain or len(project.table(self.section)) <= MANY_ROWS:
            self._job.cancel()
            self._show(project, listing.positions(project, words))
        else:
            self._job.start(lambda progress: (project, listing.positions(project, words, progress)))

    def relist(self, **changes: Any) -> None:
        """Change some fields of the `Listing`."""
        listing = replace(self.listing, **changes)
        if listing != self.listing:
            self.listing = listing
            self._fall_behind()

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        key = self.listing.keys[column] if column >= 0 else ""
        self.relist(sort_key=key, descending=bool(key) and order == Qt.SortOrder.DescendingOrder)

    @contextmanager
    def keeping_order(self) -> Iterator[None]:
        """Around an edit that only changes rows and appends new ones, which then stay in view."""
        self._keeping_order = True
        try:
            yield
        finally:
            self._keeping_order = False

    def _fall_behind(self) -> None:
        self._behind = True
        if self._awake:
            self.catch_up()

    def _note_new_project(self) -> None:
        self._behind = True

    def _follow(self) -> None:
        project = self._workspace.project
        old, new = self.project.table(self.section), project.table(self.section)
        in_place = new is old or (len(new) == len(old) and not self.listing.scope)
        in_step = self._awake and not self._behind and not self.is_arranging
        if in_step and (in_place or self._keeping_order):
            self._show(project, np.append(self.positions, np.arange(len(old), len(new))))
        else:
            self._fall_behind()

    def _show_arranged(self, arranged: tuple[Project, Ints]) -> None:
        if not self._behind:
            self._show(*arranged)

    def _show(self, project: Project, positions: Ints) -> None:
        self.about_to_change.emit()
        had, has = len(self.positions), len(positions)
        if has == had and np.array_equal(positions, self.positions):
            self.project = project
        elif has > had and self._keeping_order:
            self.beginInsertRows(_TOP, had + 1, has)  # the blank row turns into the first new one
            self.project, self.positions = project, positions
            self.endInsertRows()
        else:
            self.beginResetModel()
            self.project, self.positions = project, positions
            self.endResetModel()
        self.changed.emit()
