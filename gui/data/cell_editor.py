"""Typing into a cell, with completion of references."""

from itertools import islice

from PySide6.QtCore import QCoreApplication, QEvent, QObject, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QCompleter,
    QLineEdit,
    QStyleOptionViewItem,
    QWidget,
)

from depotwise.core.project.fields import Field
from depotwise.gui.data.cell_painter import CellPainter
from depotwise.gui.data.listed_rows import Index
from depotwise.gui.data.looks import holds_law, value_text
from depotwise.gui.theme import icon
from depotwise.gui.words import tr

_OFFERED_AT_MOST = 20_000
_ENDING_KEYS = (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Tab, Qt.Key.Key_Backtab)


class CellEditor(CellPainter):
    law_wanted = Signal()

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        field = self._model.fields[index.column()]
        editor = QLineEdit(parent, frame=False, maxLength=2**24)
        if offers := self._offers(field):
            editor.setCompleter(_Completer(offers, editor))
        if holds_law(field):
            opener = editor.addAction(icon("law"), QLineEdit.ActionPosition.TrailingPosition)
            opener.setToolTip(tr("Distribution…"))
            opener.triggered.connect(self._leave_for_law)
            opener.setParent(editor)
        return editor

    def _leave_for_law(self) -> None:
        editor = self.sender().parent()
        self.commitData.emit(editor)
        self.closeEditor.emit(editor)
        self.law_wanted.emit()

    def _offers(self, field: Field) -> dict[str, str]:
        """What to list, and the text that each choice stands for."""
        project = self._model.project
        if field.about.refers:
            rows = islice(project.table(field.about.refers), _OFFERED_AT_MOST)
            return {value_text(project, field, row.id): row.id for row in rows}
        return {}


class _Completer(QCompleter):
    """One Enter or Tab both takes the choice and ends the entry. It never chooses by itself."""

    def __init__(self, offers: dict[str, str], editor: QLineEdit) -> None:
        super().__init__(list(offers), editor)
        self._offers = offers
        self._editor = editor
        self.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        self.setFilterMode(Qt.MatchFlag.MatchContains)
        if popup := self.popup():
            popup.setMinimumWidth(28 * editor.fontMetrics().height() // 2)

    def pathFromIndex(self, index: Index) -> str:
        return self._offers.get(index.data(), "")

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        popup = self.popup()
        is_ending = isinstance(event, QKeyEvent) and event.key() in _ENDING_KEYS
        if popup and watched is popup and is_ending and event.type() == QEvent.Type.KeyPress:
            popup.hide()  # the arrow keys have already put the choice into the editor
            QCoreApplication.sendEvent(self._editor, event)
            return True
        return super().eventFilter(watched, event)
