"""Keeps the columns that say which row is which in view while the rest scrolls sideways."""

from PySide6.QtCore import QCoreApplication, QRect, Qt
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent, QPalette, QWheelEvent
from PySide6.QtWidgets import QStyleOptionViewItem, QTableView, QWidget

from depotwise.gui.data.header import Header

_LARGEST_SHARE = 0.45  # of the table's width


class PinnedColumns(QWidget):
    """A picture of the table's first columns, laid over it while they are scrolled away.

    A click on it scrolls the table back, so cells are only ever edited in the table itself.
    """

    def __init__(self, table: QTableView, header: Header, count: int) -> None:
        super().__init__(table)
        self._table, self._header, self._count = table, header, count
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.hide()
        table.horizontalScrollBar().valueChanged.connect(self.follow)
        table.verticalScrollBar().valueChanged.connect(self.follow)
        header.sectionResized.connect(self.follow)

    @property
    def reach(self) -> int:
        """The width that it covers once the table is scrolled; none in a narrow table."""
        width = sum(self._table.columnWidth(column) for column in range(self._count))
        return width if width <= _LARGEST_SHARE * self._table.viewport().width() else 0

    def follow(self) -> None:
        area = self._table.viewport().geometry().united(self._header.geometry())
        area.setWidth(self.reach)
        self.setGeometry(area)
        self.setVisible(self._table.horizontalScrollBar().value() > 0 and self.reach > 0)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), self.palette().base())
            for column in range(self._count):
                if not self._table.isColumnHidden(column):
                    self._paint_column(painter, column)
            painter.setPen(self.palette().placeholderText().color())
            painter.drawLine(self.rect().topRight(), self.rect().bottomRight())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        table, point = self._table, event.position().toPoint()
        row = table.rowAt(point.y() - self._header.height())
        table.horizontalScrollBar().setValue(0)
        if point.y() > self._header.height() and row >= 0:
            table.setCurrentIndex(table.model().index(row, table.columnAt(point.x())))

    def wheelEvent(self, event: QWheelEvent) -> None:
        QCoreApplication.sendEvent(self._table.viewport(), event)

    def _paint_column(self, painter: QPainter, column: int) -> None:
        table, model, palette = self._table, self._table.model(), self.palette()
        left, width = self._header.sectionPosition(column), table.columnWidth(column)
        self._header.paintSection(painter, QRect(left, 0, width, self._header.height()), column)
        option = QStyleOptionViewItem()
        table.initViewItemOption(option)
        for row in range(max(table.rowAt(0), 0), model.rowCount()):
            top = self._header.height() + table.rowViewportPosition(row)
            if top > self.height():
                break
            cell = QRect(left, top, width, table.rowHeight(row))
            paper = QPalette.ColorRole.AlternateBase if row % 2 else QPalette.ColorRole.Base
            painter.fillRect(cell, palette.mid())
            option.rect = cell.adjusted(0, 0, -1, -1)
            painter.fillRect(option.rect, palette.brush(paper))
            table.itemDelegate().paint(painter, option, model.index(row, column))
