"""The view of a project's table. The keyboard moves through it as through a spreadsheet."""

from collections.abc import Iterable, Sequence

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QAction, QKeyEvent, QKeySequence, QMouseEvent
from PySide6.QtWidgets import QAbstractItemDelegate, QWidget

from depotwise.core.project.cells import typed_text
from depotwise.gui.data.cell_editor import CellEditor
from depotwise.gui.data.table_model import TableModel
from depotwise.gui.widgets.grid import Grid, as_pasted_text
from depotwise.gui.words import language

Hint = QAbstractItemDelegate.EndEditHint

_ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
_OWN_KEYS = (*_ENTER, Qt.Key.Key_F2)


class Sheet(Grid):
    def __init__(self, source: TableModel) -> None:
        super().__init__(source)
        self.source = source
        self.editor = CellEditor(source, self)
        self._run_start: int | None = None  # the column where a run of Tabs began
        self._was_at = (-1, -1)
        self.setItemDelegate(self.editor)
        self.setTabKeyNavigation(True)
        self.setEditTriggers(
            Grid.EditTrigger.DoubleClicked
            | Grid.EditTrigger.EditKeyPressed
            | Grid.EditTrigger.AnyKeyPressed
        )
        self.verticalHeader().show()
        self.verticalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignCenter)
        source.modelAboutToBeReset.connect(self._note_place)
        source.modelReset.connect(self._return_to_place)
        source.changed.connect(self._redraw)

    @property
    def shown_columns(self) -> list[int]:
        return [n for n in range(self.source.columnCount()) if not self.isColumnHidden(n)]

    def go_to(self, row: int, column: int) -> None:
        index = self.source.index(row, column)
        self.selectionModel().setCurrentIndex(
            index, self.selectionModel().SelectionFlag.ClearAndSelect
        )
        self.scrollTo(index)

    def cell_texts(self, rows: Sequence[int], columns: Sequence[int]) -> Iterable[list[str]]:
        source, words = self.source, language()
        table, positions = source.project.table(source.section), source.positions
        names = [source.fields[column].name for column in columns]
        return (
            [
                as_pasted_text(value) if isinstance(value, str) else typed_text(value, words)
                for value in (getattr(table[positions[row]], name) for name in names)
            ]
            for row in rows
            if row < len(positions)
        )

    def event(self, event: QEvent) -> bool:
        # The page around may use Delete, Insert or F2 for something else.
        if (
            isinstance(event, QKeyEvent)
            and event.type() == QEvent.Type.ShortcutOverride
            and (self._command_for(event) or event.key() in _OWN_KEYS)
        ):
            event.accept()
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        is_typing = self.state() == Grid.State.EditingState
        if command := None if is_typing else self._command_for(event):
            command.trigger()
        elif event.key() in _ENTER:
            if not is_typing:  # else the editor is about to close, and moves on then
                self._step_down(-1 if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else 1)
        else:
            if event.key() == Qt.Key.Key_Tab:
                self._begin_run()
            elif not event.text() and Qt.Key.Key_Home <= event.key() <= Qt.Key.Key_PageDown:
                self._run_start = None
            super().keyPressEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._run_start = None
        super().mousePressEvent(event)

    def focusNextPrevChild(self, next: bool) -> bool:
        """Tab leaves the table from its last cell, and Shift+Tab from its first."""
        index, columns = self.currentIndex(), self.shown_columns
        end = (self.source.blank_row, columns[-1]) if next else (0, columns[0])
        if (index.row(), index.column()) == end and self.hasFocus():
            return QWidget.focusNextPrevChild(self, next)
        return super().focusNextPrevChild(next)

    def closeEditor(self, editor: QWidget, hint: Hint) -> None:
        super().closeEditor(editor, Hint.NoHint)
        index = self.currentIndex()
        cell = self.source.ids(index.row()), self.source.fields[index.column()].key
        if cell in self.source.refusals:
            return
        if hint == Hint.SubmitModelCache:
            self._step_down(1)
        elif hint in (Hint.EditNextItem, Hint.EditPreviousItem):
            self._begin_run()
            forward = hint == Hint.EditNextItem
            step = Grid.CursorAction.MoveNext if forward else Grid.CursorAction.MovePrevious
            target = self.moveCursor(step, Qt.KeyboardModifier.NoModifier)
            self.go_to(target.row(), target.column())

    def _command_for(self, event: QKeyEvent) -> QAction | None:
        modifiers = event.modifiers() & ~Qt.KeyboardModifier.KeypadModifier
        keys = QKeySequence(event.key() | modifiers.value)
        return next((command for command in self.actions() if keys in command.shortcuts()), None)

    def _begin_run(self) -> None:
        if self._run_start is None:
            self._run_start = self.currentIndex().column()

    def _step_down(self, rows: int) -> None:
        """After a run of Tabs, go back to the column where it began."""
        index = self.currentIndex()
        row = min(max(index.row() + rows, 0), self.source.blank_row)
        column = index.column() if self._run_start is None else self._run_start
        if index.row() == self.source.blank_row and self.source.draft:
            column = self.source.first_to_type
        self._run_start = None
        self.go_to(row, max(column, self.shown_columns[0]))

    def _note_place(self) -> None:
        self._was_at = self.currentIndex().row(), self.currentIndex().column()

    def _return_to_place(self) -> None:
        """After a removal or an undo, stay at the same height in the list."""
        row, column = self._was_at
        if row >= 0:
            self.go_to(min(row, self.source.blank_row), column)

    def _redraw(self) -> None:
        digits = "0" * max(len(str(self.source.blank_row)), 2)
        self.verticalHeader().setFixedWidth(self.fontMetrics().horizontalAdvance(digits) + 12)
        for part in (self, self.horizontalHeader(), self.verticalHeader()):
            part.viewport().update()
