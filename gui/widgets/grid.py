"""The table view that every table uses: spreadsheet-like selection, copying and sorting."""

import csv
import io
from collections.abc import Iterable, Sequence
from typing import Any

from PySide6.QtCore import QAbstractItemModel, Qt
from PySide6.QtGui import QGuiApplication, QKeySequence
from PySide6.QtWidgets import QHeaderView, QTableView

from depotwise.gui.widgets.basics import action
from depotwise.gui.words import tr

COPY_ROLE = Qt.ItemDataRole.UserRole  # a cell as a spreadsheet should receive it

_ROWS_MEASURED = 40
_WIDEST_COLUMN = 320
_FORMULA_STARTS = ("=", "+", "-", "@")


def as_pasted_text(text: str) -> str:
    """Users' text for the clipboard. A spreadsheet would run what starts like a formula."""
    return "'" + text if text.startswith(_FORMULA_STARTS) else text


def copy_cells(rows: Iterable[Sequence[Any]]) -> None:
    buffer = io.StringIO()
    csv.writer(buffer, delimiter="\t", lineterminator="\n").writerows(rows)
    QGuiApplication.clipboard().setText(buffer.getvalue())


class Grid(QTableView):
    """Its model sorts itself, and answers `COPY_ROLE`."""

    def __init__(self, model: QAbstractItemModel) -> None:
        super().__init__()
        model.setParent(self)
        self.setModel(model)
        self.setAlternatingRowColors(True)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        rows = self.verticalHeader()
        rows.hide()
        rows.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        rows.setDefaultSectionSize(self.fontMetrics().height() + 8)
        columns = self.horizontalHeader()
        columns.setHighlightSections(False)  # it would ask the model about every selected row
        columns.setResizeContentsPrecision(_ROWS_MEASURED)
        columns.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        columns.setSortIndicatorClearable(True)
        self.setSortingEnabled(True)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        copy = action(self, tr("Copy"), self.copy, QKeySequence.StandardKey.Copy)
        copy.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        with_headings = action(self, tr("Copy with headings"), lambda: self.copy(headings=True))
        self.addActions([copy, with_headings])

    def selected_block(self) -> tuple[list[int], list[int]]:
        """The rows and the columns that the selection touches."""
        selection = self.selectionModel().selection()
        spans = [selection.at(index) for index in range(selection.count())]
        rows = {row for span in spans for row in range(span.top(), span.bottom() + 1)}
        columns = {column for span in spans for column in range(span.left(), span.right() + 1)}
        return sorted(rows), sorted(n for n in columns if not self.isColumnHidden(n))

    def cell_texts(self, rows: Sequence[int], columns: Sequence[int]) -> Iterable[list[str]]:
        model = self.model()
        return ([model.data(model.index(r, c), COPY_ROLE) for c in columns] for r in rows)

    def copy(self, headings: bool = False) -> None:
        model = self.model()
        rows, columns = self.selected_block()
        cells = list(self.cell_texts(rows, columns))
        if headings:
            titles = (model.headerData(column, Qt.Orientation.Horizontal) for column in columns)
            cells.insert(0, [as_pasted_text(title.replace("\n", ", ")) for title in titles])
        copy_cells(cells)

    def fit_columns(self) -> None:
        self.resizeColumnsToContents()
        for column in range(self.model().columnCount()):
            self.setColumnWidth(column, min(self.columnWidth(column) + 6, _WIDEST_COLUMN))
