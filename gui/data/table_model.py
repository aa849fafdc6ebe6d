"""The cells of a project's table, as Qt asks for them."""

from collections.abc import Iterable, Sequence
from typing import Any

from PySide6.QtCore import Qt, Signal

from depotwise.core.fields import Field, fields_of
from depotwise.core.messages import Message
from depotwise.core.presentation.listing import Listing, holds_numbers
from depotwise.core.project.cells import typed_text
from depotwise.core.project.entering import id_keys, required_keys
from depotwise.core.project.rows import Ids
from depotwise.core.project.schema import DATED_TABLES, TABLES
from depotwise.core.text import Text
from depotwise.gui.data.listed_rows import Index, ListedRows
from depotwise.gui.data.looks import Look, grey, holds_tick, invitation, look_of, value_text
from depotwise.gui.widgets.form import field_title
from depotwise.gui.words import language, show, tooltip
from depotwise.gui.workspace import Workspace

Role = Qt.ItemDataRole
Cell = tuple[Ids | None, str]  # a row's ids, None for the blank row, and a key

_MOST_USED = {
    "items": (
        "demand",
        "on_hand",
        "on_order",
        "reserved",
        "holding_cost",
        "shortage_cost",
        "lead_time",
        "abc",
        "xyz",
        "min_stock",
        "pack",
    ),
    "products": ("supplier", "group", "unit", "purchase_price", "sale_price", "pack", "min_order"),
}
_LOOKS_KEPT = 5_000
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_SELECTABLE = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_TYPED = _SELECTABLE | Qt.ItemFlag.ItemIsEditable
_TICKED = _SELECTABLE | Qt.ItemFlag.ItemIsUserCheckable


def column_keys(section: str, wanted: Iterable[str] | None) -> tuple[str, ...]:
    """The ids, the name and what a row needs, then the wanted keys, or with None all."""
    fields = fields_of(TABLES[section])
    if wanted is None:
        typed = (key for key, field in fields.items() if not field.about.hidden)
        wanted = (*_MOST_USED.get(section, ()), *typed)
    naming = [*id_keys(section), *({"name"} & fields.keys())]
    return tuple(dict.fromkeys([*naming, *required_keys(section), *wanted]))


class TableModel(ListedRows):
    typed = Signal(int, str, str)  # a row, a key and the text for that cell

    def __init__(self, workspace: Workspace, section: str, keys: Iterable[str] | None) -> None:
        super().__init__(workspace, Listing(section, column_keys(section, keys)))
        self.fields: list[Field] = [fields_of(TABLES[section])[key] for key in self.listing.keys]
        self.draft: dict[str, str] = {}  # typed into the blank row, which still lacks an id
        self.refusals: dict[Cell, tuple[Message, str | None]] = {}  # each with the text refused
        self._problems: dict[Cell, Message] = {}
        self._looks: dict[tuple[int, int], Look] = {}
        self._flags = [_TICKED if holds_tick(f) else _TYPED for f in self.fields]
        self.changed.connect(self._forget_looks)
        self.about_to_change.connect(self._forget_looks)

    @property
    def preset(self) -> dict[str, str]:
        """The references of a new row that go without saying."""
        preset = {}
        if "warehouse" in required_keys(self.section) and len(self.project.warehouses) == 1:
            preset["warehouse"] = self.project.warehouses[0].id
        for key, kept in (*self.listing.conditions.items(), *self.listing.scope.items()):
            if key != "id" and isinstance(kept, frozenset) and len(kept) == 1:
                preset[key] = typed_text(next(iter(kept)), language())
        return preset

    @property
    def first_to_type(self) -> int:
        """The column in which a new row is begun."""
        given = self.preset | self.draft
        keys = required_keys(self.section)
        if self.section == "events" and not self.draft:
            return 0  # its name, which it can do without
        return self.listing.keys.index(next((key for key in keys if not given.get(key)), keys[-1]))

    def mark_problems(self, messages: Sequence[Message]) -> None:
        """A message about a whole row goes on its last id; the first for a cell wins."""
        whole_row = required_keys(self.section)[-1]
        problems: dict[Cell, Message] = {
            (message.place.ids, message.place.field.partition(".")[0] or whole_row): message
            for message in reversed(messages)
            if message.place.section == self.section
        }
        if problems or self._problems:
            self._problems = problems
            self.redraw()

    def redraw(self) -> None:
        self.changed.emit()

    def text_in_full(self, row: int, field: Field) -> str:
        record = self.record(row)
        if record is None:
            return self.draft.get(field.key, "")
        return typed_text(getattr(record, field.name), language())

    def look(self, row: int, column: int) -> Look:
        look = self._looks.get((row, column))
        if look is None:
            if len(self._looks) > _LOOKS_KEPT:
                self._forget_looks()
            look = self._looks[row, column] = self._marked_look(row, column)
        return look

    def flags(self, index: Index) -> Qt.ItemFlag:
        return self._flags[index.column()]

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if orientation == Qt.Orientation.Vertical:
            return self._row_number(section) if role == Role.DisplayRole else None
        field = self.fields[section]
        if role == Role.DisplayRole:
            return field_title(field, self.project.currency, "\n")
        return tooltip(show(field.about.help)) if role == Role.ToolTipRole else None

    def data(self, index: Index, role: int = 0) -> Any:
        row, column = index.row(), index.column()
        field = self.fields[column]
        match role:
            case Role.DisplayRole:
                return self.look(row, column).text
            case Role.ToolTipRole:
                return tooltip(show(self.look(row, column).hint))
            case Role.TextAlignmentRole if holds_numbers(field):
                return _RIGHT
            case Role.CheckStateRole if holds_tick(field):
                is_ticked = (self.text_in_full(row, field) or show(field.default)) == show(True)
                return Qt.CheckState.Checked if is_ticked else Qt.CheckState.Unchecked
            case Role.EditRole:
                _, refused = self.refusals.get((self.ids(row), field.key), (None, None))
                return self.text_in_full(row, field) if refused is None else refused
        return None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        if role == Role.CheckStateRole:
            value = show(Qt.CheckState(value) == Qt.CheckState.Checked)
        self.typed.emit(index.row(), self.fields[index.column()].key, value)
        return True

    def _row_number(self, row: int) -> str:
        """A row with no ids keeps its number when sorted, since messages call it by that."""
        if row >= self.blank_row:
            return "+"
        return str((self.positions[row] if self.section in DATED_TABLES else row) + 1)

    def _forget_looks(self) -> None:
        self._looks.clear()

    def _marked_look(self, row: int, column: int) -> Look:
        field, record = self.fields[column], self.record(row)
        if record is None:
            look = self._blank_look(column)
        else:
            look = look_of(self.project, self.section, record, field)
        if self.refusals or self._problems:
            cell = self.ids(row), field.key
            if cell in self.refusals:
                return look.marked(*self.refusals[cell])
            if cell in self._problems:
                return look.marked(self._problems[cell])
        return look

    def _blank_look(self, column: int) -> Look:
        field = self.fields[column]
        if holds_tick(field):
            return Look()
        if self.draft.get(field.key):
            return Look(value_text(self.project, field, self.draft[field.key]))
        hint = Text("Type or paste here to add rows.")
        if field.key in self.preset:
            return grey(value_text(self.project, field, self.preset[field.key]), hint)
        return grey(invitation(self.section) if column == self.first_to_type else "", hint)
