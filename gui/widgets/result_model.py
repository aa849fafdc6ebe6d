"""A result's `Table` as a Qt model: sorted, filtered, and editable where a column allows."""

import math
from functools import partial
from typing import Any

import numpy as np
from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor

from depotwise.core.arrays import Ints
from depotwise.core.messages import Place, refusal
from depotwise.core.presentation.content import Column, Table
from depotwise.core.presentation.ordering import is_dated, is_numeric, matching_rows, sorted_rows
from depotwise.core.progress import Progress
from depotwise.core.project.cells import parse_number, typed_text
from depotwise.core.report.grids import amounts, common_format
from depotwise.core.text import Language, Text
from depotwise.gui.jobs import Job
from depotwise.gui.theme import colours
from depotwise.gui.widgets.grid import COPY_ROLE, as_pasted_text
from depotwise.gui.words import language, show, show_money, tooltip, tr
from depotwise.gui.workspace import Workspace

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole

_ROWS_SAMPLED = 600
_TOP = QModelIndex()
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_READ_ONLY = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_EDITABLE = _READ_ONLY | Qt.ItemFlag.ItemIsEditable
_NO_TABLE = Table(Text("Plan"), [Column(Text("Plan"), ())])


class ResultModel(QAbstractTableModel):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.table = _NO_TABLE
        self.rows: Ints = np.arange(0)  # the table's rows in the order shown
        self.kept_columns = False  # whether the last change left the columns as they were
        self._workspace = workspace
        self._latest = _NO_TABLE
        self._numeric = [False]
        self._is_text = [True]  # neither numbers nor dates
        self._formats: dict[int, str] = {}  # worked out only for the columns that get painted
        self._words = ""
        self._order: tuple[int, bool] | None = None
        self._editable_tint = QColor(colours().accent)
        self._editable_tint.setAlpha(26)
        self._job = Job(workspace.jobs, self)
        self._job.finished.connect(self._show)

    @property
    def ends_in_words(self) -> bool:
        return self._is_text[-1]

    def set_table(self, table: Table) -> None:
        self._latest = table
        self._arrange()

    def set_filter(self, words: str) -> None:
        if words != self._words:
            self._words = words
            self._arrange()

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        self._order = (column, order == Qt.SortOrder.DescendingOrder) if column >= 0 else None
        self._arrange()

    def rowCount(self, parent: Index = _TOP) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = _TOP) -> int:
        return 0 if parent.isValid() else len(self.table.columns)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return _EDITABLE if self.table.columns[index.column()].edit else _READ_ONLY

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if orientation != Qt.Orientation.Horizontal or section >= len(self.table.columns):
            return None
        column = self.table.columns[section]
        if role == Role.DisplayRole:
            return column.heading(self._workspace.project.currency, language(), "\n")
        return tooltip(show(column.help)) if role == Role.ToolTipRole else None

    def data(self, index: Index, role: int = 0) -> Any:
        column = self.table.columns[index.column()]
        if role == Role.TextAlignmentRole:
            return None if self._is_text[index.column()] else _RIGHT
        if role == Role.BackgroundRole:
            return self._editable_tint if column.edit else None
        if role == Role.DisplayRole:
            return self._shown(column.values[self.rows[index.row()]], index.column())
        if role in (Role.EditRole, COPY_ROLE):
            return _in_full(self._in_words(column.values[self.rows[index.row()]]))
        return None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        column = self.table.columns[index.column()]
        row = int(self.rows[index.row()])
        text = str(value).strip()
        if column.edit is None or text == self.data(index, Role.EditRole):
            return False
        number = parse_number(text, language())
        if text and number is None:
            place = self.table.place(row) if self.table.place else Place()
            cause = Text("“{text}” is not a number.", text=text)
            self._workspace.refused.emit(refusal("wrong-type", cause, place))
            return False
        edit = column.edit
        step = tr("Change “{field}”", field=column.label)
        return self._workspace.try_edit(step, lambda project: edit(project, row, number))

    def long_texts(self, column: int) -> list[str]:
        """The heading, and those cells of a column that are likely to be its widest."""
        values = self.table.columns[column].values
        sample = values[:: 1 + len(values) // _ROWS_SAMPLED]
        if self._numeric[column]:
            known = amounts(self.table.columns[column])
            sample = [
                np.fmin.reduce(known, initial=0),
                np.fmax.reduce(known, initial=0),
                *known[:5],
            ]
        texts = sorted((self._shown(value, column) for value in set(sample)), key=len)
        return [self.headerData(column, Qt.Orientation.Horizontal), *texts[-5:]]

    def _format(self, column: int) -> str:
        if column not in self._formats:
            self._formats[column] = common_format(self.table.columns[column])
        return self._formats[column]

    def _shown(self, value: object, column: int) -> str:
        return show(self._in_words(value), self._format(column))

    def _in_words(self, value: object) -> object:
        if isinstance(value, Text):
            return show_money(value, self._workspace.project.currency)
        return value

    def _arrange(self) -> None:
        table = self._latest
        if self._words or self._order:
            self._job.start(partial(_arranged, table, self._words, self._order, language()))
        else:
            self._job.cancel()
            self._show((table, np.arange(len(table))))

    def _show(self, arranged: tuple[Table, Ints]) -> None:
        table, rows = arranged
        self.kept_columns = len(self.rows) > 0 and _labels(table) == _labels(self.table)
        same_shape = self.kept_columns and len(rows) == len(self.rows)
        if not same_shape:
            self.beginResetModel()
        self.table, self.rows, self._formats = table, rows, {}
        self._numeric = [is_numeric(column.values) for column in table.columns]
        self._is_text = [not (is_numeric(c.values) or is_dated(c.values)) for c in table.columns]
        if same_shape:  # keeps the selection, the scroll position and an open editor
            self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, len(table.columns) - 1)
            self.layoutChanged.emit()
        else:
            self.endResetModel()


def _labels(table: Table) -> list[Text]:
    return [column.label for column in table.columns]


def _arranged(
    table: Table, words: str, order: tuple[int, bool] | None, language: Language, _: Progress
) -> tuple[Table, Ints]:
    rows = matching_rows([column.values for column in table.columns], words, language)
    if order and order[0] < len(table.columns):
        rows = sorted_rows(rows, table.columns[order[0]].values, order[1], language)
    return table, rows


def _in_full(value: object) -> str:
    if isinstance(value, bool) or not isinstance(value, int | float | np.number):
        return as_pasted_text(show(value))
    return typed_text(float(f"{value:.12g}"), language()) if math.isfinite(value) else ""
