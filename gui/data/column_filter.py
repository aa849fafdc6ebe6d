"""The pop-up under a heading: sort by the column, or choose which of its rows to list."""

import math
from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QCheckBox,
    QFrame,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QWidget,
)

from depotwise.core.presentation.listing import Condition, Span, holds_numbers
from depotwise.core.project.cells import parse_number, typed_text
from depotwise.gui.data.cell_editor import ENTER_KEYS
from depotwise.gui.data.looks import value_text
from depotwise.gui.data.sheet import Sheet
from depotwise.gui.theme import colours
from depotwise.gui.widgets.basics import button, column, label, row, tint
from depotwise.gui.words import language, show, tr

Choice = tuple[object, str]  # a value, and how it is listed

_LISTED_AT_MOST = 1_000


class ColumnFilter(QFrame):
    """`tally` is the column's values with their counts; a column of numbers needs none."""

    def __init__(self, sheet: Sheet, number: int, tally: Sequence[tuple[object, int]]) -> None:
        super().__init__(sheet, Qt.WindowType.Popup)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self._sheet, self._number = sheet, number
        model = sheet.source
        field = model.fields[number]
        self._key = field.key
        current = model.listing.conditions.get(field.key)
        self.chooser: SpanChooser | ValueChooser
        if holds_numbers(field):
            self.chooser = SpanChooser(current if isinstance(current, Span) else Span())
        else:
            choices = [
                (
                    value,
                    f"{value_text(model.project, field, value) or tr('Blank')}  ({show(count)})",
                )
                for value, count in tally
            ]
            self.chooser = ValueChooser(
                choices, current if isinstance(current, frozenset) else None
            )
        sorting = row(
            button(tr("Sort ascending"), lambda: self._sort(Qt.SortOrder.AscendingOrder)),
            button(tr("Sort descending"), lambda: self._sort(Qt.SortOrder.DescendingOrder)),
        )
        ending = row(
            button(tr("Show all"), lambda: self._keep(None)), button(tr("Filter"), self.apply)
        )
        title = label(show(field.about.label), bold=True)
        self.setLayout(column(title, sorting, self.chooser, ending, margin=8))
        self.chooser.setFocus()

    def pop_up(self) -> None:
        """Under its heading, and wholly on the screen."""
        header = self._sheet.horizontalHeader()
        corner = header.rect().bottomLeft()
        corner.setX(max(header.sectionViewportPosition(self._number), 0))
        corner = header.mapToGlobal(corner)
        self.adjustSize()
        screen = self._sheet.screen().availableGeometry()
        self.move(
            min(corner.x(), screen.right() - self.width()),
            min(corner.y(), screen.bottom() - self.height()),
        )
        self.show()

    def apply(self) -> None:
        if self.chooser.is_sound():
            self._keep(self.chooser.condition())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in ENTER_KEYS:
            self.apply()
        else:
            super().keyPressEvent(event)

    def _sort(self, order: Qt.SortOrder) -> None:
        self._sheet.sortByColumn(self._number, order)
        self.close()

    def _keep(self, condition: Condition | None) -> None:
        conditions = dict(self._sheet.source.listing.conditions)
        conditions.pop(self._key, None)
        if condition is not None:
            conditions[self._key] = condition
        self._sheet.source.relist(conditions=conditions)
        self.close()


class SpanChooser(QWidget):
    def __init__(self, span: Span) -> None:
        super().__init__()
        self.low, self.high = (
            QLineEdit(typed_text(bound, language()) if math.isfinite(bound) else "")
            for bound in (span.low, span.high)
        )
        self.blank = QCheckBox(tr("Only blank cells"))
        self.fault = label()
        tint(self.fault, colours().error)
        self.fault.hide()
        bounds = row()
        for editor, title in ((self.low, tr("At least")), (self.high, tr("At most"))):
            editor.setAccessibleName(title)
            bounds.addLayout(column(label(title), editor, spacing=2))
            self.blank.toggled.connect(editor.setDisabled)
        self.blank.setChecked(span.blank)
        self.setLayout(column(bounds, self.fault, self.blank))
        self.setFocusProxy(self.low)

    def is_sound(self) -> bool:
        for text in (self.low.text().strip(), self.high.text().strip()):
            if text and parse_number(text, language()) is None and not self.blank.isChecked():
                self.fault.setText(tr("“{text}” is not a number.", text=text))
                self.fault.show()
                return False
        return True

    def condition(self) -> Span | None:
        low, high = (parse_number(editor.text(), language()) for editor in (self.low, self.high))
        span = Span(
            -math.inf if low is None else low,
            math.inf if high is None else high,
            self.blank.isChecked(),
        )
        return None if span == Span() else span


class ValueChooser(QWidget):
    """A list of ticks. While something is searched for, only what is found counts."""

    def __init__(self, choices: Sequence[Choice], kept: frozenset[object] | None) -> None:
        super().__init__()
        self._choices = choices
        self._found = choices
        self._ticked = {value for value, _ in choices if kept is None or value in kept}
        self.search = QLineEdit(placeholderText=tr("Search"))
        self.everything = QCheckBox(tr("Select all"))
        self.list = QListWidget()
        self._more = label(tr("Search to find the values that are not listed."), muted=True)
        self.setLayout(column(self.search, self.everything, self.list, self._more, spacing=4))
        self.setFocusProxy(self.search)
        self.search.textChanged.connect(self._list_found)
        self.everything.clicked.connect(self._tick_all)
        self.list.itemChanged.connect(self._on_ticked)
        self._list_found()

    def is_sound(self) -> bool:
        return True

    def condition(self) -> frozenset[object] | None:
        kept = frozenset(value for value, _ in self._found if value in self._ticked)
        return None if len(kept) == len(self._choices) else kept

    def _list_found(self) -> None:
        words = self.search.text().strip().casefold()
        self._found = [c for c in self._choices if words in c[1].rpartition("  ")[0].casefold()]
        self.list.clear()
        for value, text in self._found[:_LISTED_AT_MOST]:
            item = QListWidgetItem(text)
            item.setCheckState(
                Qt.CheckState.Checked if value in self._ticked else Qt.CheckState.Unchecked
            )
            self.list.addItem(item)
        self._more.setVisible(len(self._found) > _LISTED_AT_MOST)
        self._show_whether_all()

    def _tick_all(self, ticked: bool) -> None:
        found = {value for value, _ in self._found}
        self._ticked = self._ticked | found if ticked else self._ticked - found
        self._list_found()

    def _on_ticked(self, item: QListWidgetItem) -> None:
        value, _ = self._found[self.list.row(item)]
        if item.checkState() == Qt.CheckState.Checked:
            self._ticked.add(value)
        else:
            self._ticked.discard(value)
        self._show_whether_all()

    def _show_whether_all(self) -> None:
        self.everything.setChecked(all(value in self._ticked for value, _ in self._found))
