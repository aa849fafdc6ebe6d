"""Draws a table's cells. Qt's own way asks the model seven times a cell: too slow to scroll."""

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QColor, QPainter
from PySide6.QtWidgets import QStyle, QStyledItemDelegate, QStyleOptionViewItem

from depotwise.core.presentation.listing import holds_numbers
from depotwise.gui.data.listed_rows import Index
from depotwise.gui.data.looks import holds_tick
from depotwise.gui.data.table_model import TableModel
from depotwise.gui.theme import colours

_PADDING = 4
_WIDEST_LETTER = 0.55  # of a row's height
_SELECTED = QStyle.StateFlag.State_Selected.value
_FOCUSED = QStyle.StateFlag.State_HasFocus.value
_ONE_LINE = Qt.AlignmentFlag.AlignVCenter.value | Qt.TextFlag.TextSingleLine.value
_RIGHT = Qt.AlignmentFlag.AlignRight.value
_ELIDED = Qt.TextElideMode.ElideRight


class CellPainter(QStyledItemDelegate):
    def __init__(self, model: TableModel, parent: QObject) -> None:
        super().__init__(parent)
        self._model = model
        self._theme = colours()
        self._ticks = [holds_tick(field) for field in model.fields]
        self._flags = [_ONE_LINE | (_RIGHT if holds_numbers(f) else 0) for f in model.fields]

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        column = index.column()
        if self._ticks[column]:
            super().paint(painter, option, index)
            return
        look, state = self._model.look(index.row(), column), option.state.value
        if not (look.text or look.paper or state & (_SELECTED | _FOCUSED)):
            return
        rect, theme = option.rect, self._theme
        ink = theme.muted if look.is_grey else theme.text
        if look.paper:  # a problem shows even while its cell is selected
            painter.fillRect(rect, QColor(theme.surface))
            painter.fillRect(rect, look.paper)
        elif state & _SELECTED:
            painter.fillRect(rect, QColor(theme.accent))
            ink = theme.on_accent
        painter.setPen(ink)
        if state & _FOCUSED:
            painter.drawRect(rect.adjusted(1, 1, -2, -2))
        room = rect.adjusted(_PADDING, 0, -_PADDING, 0)
        text, width = look.text, room.width()
        if len(text) * _WIDEST_LETTER * room.height() > width:  # measuring costs as much as drawing
            text = option.fontMetrics.elidedText(text, _ELIDED, width)
        painter.drawText(room, self._flags[column], text)
