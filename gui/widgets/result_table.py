"""Shows a result's `Table`: sort, filter, copy, and type into the columns that allow it."""

import numpy as np
from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QShowEvent

from depotwise.core.messages import Place
from depotwise.core.presentation.content import Table
from depotwise.gui.theme import colours
from depotwise.gui.widgets.grid import WIDEST_COLUMN, Grid
from depotwise.gui.widgets.result_model import ResultModel
from depotwise.gui.words import show_money, tr
from depotwise.gui.workspace import Workspace

_PADDING = 16


class ResultTable(Grid):
    row_changed = Signal()  # another row is current, or the current one has new values

    def __init__(self, workspace: Workspace) -> None:
        self.source = ResultModel(workspace)
        super().__init__(self.source)
        self._workspace = workspace
        self.selectionModel().currentRowChanged.connect(self.row_changed)
        self.source.layoutChanged.connect(self.row_changed)
        self._spot = (0, 0, 0)  # the current row and column, and the scroll position
        self._widths: dict[int, int] = {}  # as last fitted, whatever the user has made of them
        self.source.layoutChanged.connect(self._make_room)
        self.source.modelAboutToBeReset.connect(self._before_reset)
        self.source.modelReset.connect(self._after_reset)

    @property
    def table(self) -> Table:
        return self.source.table

    @property
    def current_row(self) -> int | None:
        """The current row's position in the table, whatever the order on screen."""
        index = self.currentIndex()
        return int(self.source.rows[index.row()]) if index.isValid() else None

    def set_filter(self, words: str) -> None:
        self.source.set_filter(words)

    def set_faded(self, faded: bool) -> None:
        palette = self.palette()
        palette.setColor(
            palette.ColorRole.Text, QColor(colours().muted if faded else colours().text)
        )
        self.setPalette(palette)

    def reveal(self, place: Place) -> bool:
        """Select the first row that concerns the place."""
        place_of = self.table.place
        if place_of is None or not len(self.table) or place_of(0).section != place.section:
            return False
        row = next((n for n in range(len(self.table)) if place_of(n).ids == place.ids), None)
        if row is not None:
            self.select_row(row)
        return row is not None

    def select_row(self, row: int) -> None:
        shown = np.flatnonzero(self.source.rows == row)
        if len(shown):
            self.setCurrentIndex(self.source.index(int(shown[0]), 0))

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._make_room()

    def _make_room(self) -> None:
        """Widen the columns that new values outgrow. Qt's own fit is slower, and much looser."""
        if not self.isVisible():
            return
        letters = self.fontMetrics()
        for column in range(self.source.columnCount()):
            width = max(letters.size(0, text).width() for text in self.source.long_texts(column))
            width = min(width + _PADDING, WIDEST_COLUMN)
            if width > self._widths.get(column, 0):
                self._widths[column] = width
                self.setColumnWidth(column, width)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not len(self.source.rows):
            text = tr("No row matches the filter.") if len(self.table) else self.table.when_empty
            with QPainter(self.viewport()) as painter:
                painter.setPen(QColor(colours().muted))
                painter.drawText(
                    self.viewport().rect().adjusted(20, 0, -20, 0),
                    Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap,
                    show_money(text, self._workspace.project.currency),
                )

    def _before_reset(self) -> None:
        index = self.currentIndex()
        self._spot = max(index.row(), 0), max(index.column(), 0), self.verticalScrollBar().value()

    def _after_reset(self) -> None:
        row, column, scrolled = self._spot if self.source.kept_columns else (0, 0, 0)
        if not self.source.kept_columns:
            self._widths.clear()
        self._make_room()
        self.horizontalHeader().setStretchLastSection(self.source.ends_in_words)
        if len(self.source.rows):
            self.verticalScrollBar().setValue(scrolled)
            self.setCurrentIndex(self.source.index(min(row, len(self.source.rows) - 1), column))
        else:
            self.row_changed.emit()
