"""Column headings, each with a funnel that opens the column's filter."""

from PySide6.QtCore import QPoint, QPointF, QRect, QSize, Qt, Signal
from PySide6.QtGui import QColor, QContextMenuEvent, QMouseEvent, QPainter
from PySide6.QtWidgets import QHeaderView

from depotwise.gui.data.table_model import TableModel
from depotwise.gui.theme import colours

_FUNNEL = [(0, 0), (9, 0), (5.5, 4), (5.5, 9), (3.5, 7.5), (3.5, 4)]
_FUNNEL_ROOM = 16
_RESIZE_GRIP = 3


class Header(QHeaderView):
    filter_wanted = Signal(int)

    def __init__(self, source: TableModel) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self._source = source
        self.setSectionsClickable(True)

    def funnel_at(self, column: int) -> QRect:
        left = self.sectionViewportPosition(column) + _RESIZE_GRIP
        return QRect(left, self.height() - _FUNNEL_ROOM, _FUNNEL_ROOM, _FUNNEL_ROOM)

    def sectionSizeFromContents(self, column: int) -> QSize:
        """Always two lines high, and with no more room than the funnel and the sort arrow need."""
        metrics = self.fontMetrics()
        title, _, unit = self._source.headerData(column, self.orientation()).partition("\n")
        widths = metrics.horizontalAdvance(title), metrics.horizontalAdvance(unit) + _FUNNEL_ROOM
        return QSize(max(widths) + 24, 2 * metrics.height() + 8)

    def paintSection(self, painter: QPainter, rect: QRect, column: int) -> None:
        painter.save()
        super().paintSection(painter, rect, column)
        painter.restore()
        in_use = self._source.fields[column].key in self._source.listing.conditions
        colour = QColor(colours().accent if in_use else colours().muted)
        painter.save()
        if in_use:
            painter.fillRect(rect.adjusted(0, rect.height() - 3, -1, 0), colour)
        painter.setOpacity(1 if in_use else 0.5)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colour)
        painter.translate(rect.bottomLeft() + QPoint(_RESIZE_GRIP + 2, 3 - _FUNNEL_ROOM))
        painter.drawPolygon([QPointF(x, y) for x, y in _FUNNEL])
        painter.restore()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        point = event.position().toPoint()
        column = self.logicalIndexAt(point)
        is_left = event.button() == Qt.MouseButton.LeftButton
        if is_left and column >= 0 and self.funnel_at(column).contains(point):
            self.filter_wanted.emit(column)
        else:
            super().mousePressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if (column := self.logicalIndexAt(event.pos())) >= 0:
            self.filter_wanted.emit(column)
