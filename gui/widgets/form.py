"""A form built from the schema, over one record or several at once."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

from msgspec import inspect as types
from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QCheckBox, QComboBox, QLineEdit, QWidget

from depotwise.core.fields import Field, fields_of
from depotwise.core.messages import NOWHERE, InputError, Place
from depotwise.core.project.cells import entry_text, parse_cell, shown_text
from depotwise.core.project.edits import value_at
from depotwise.core.project.inherit import inherited
from depotwise.core.project.naming import by_name
from depotwise.core.project.rows import Ids
from depotwise.core.project.schema import SECTIONS, TABLES, Project, label_of
from depotwise.gui.theme import colours
from depotwise.gui.widgets.basics import column, label, tint
from depotwise.gui.words import language, show, show_money, tooltip, tr
from depotwise.gui.workspace import Workspace

_SEVERAL = object()  # the value of a field on which the records differ


def field_title(field: Field, currency: str, separator: str = ", ") -> str:
    """A field's label with its unit."""
    unit = None if field.holds_shares else field.about.unit  # a share shows its own % sign
    parts = (show(part) for part in (field.about.label, unit) if part)
    return show_money(separator.join(parts), currency)


class Form(QWidget):
    """Edits the given keys of a section (all, if None). A refused value is marked in place."""

    def __init__(
        self, workspace: Workspace, section: str, keys: Iterable[str] | None = None
    ) -> None:
        super().__init__()
        self._workspace = workspace
        self._section = section
        self._rows: Sequence[Ids] = [] if section in TABLES else [()]
        fields = fields_of(SECTIONS[section])
        if keys is None:
            keys = [key for key, field in fields.items() if not field.about.hidden]
        self._entries = {key: _Entry(fields[key], self._commit) for key in keys}
        self.setLayout(column(*self._entries.values()))
        workspace.document.changed.connect(self._refresh)
        self._refresh()

    def set_rows(self, rows: Sequence[Ids]) -> None:
        """For a table: the rows to edit together."""
        self._rows = rows
        self._refresh()

    def editor(self, key: str) -> QWidget:
        return self._entries[key].editor

    def set_key_visible(self, key: str, visible: bool) -> None:
        self._entries[key].setVisible(visible)

    def set_title(self, key: str, title: str) -> None:
        """Where the field's own label would be unclear, away from its table."""
        self._entries[key].title = title
        self.editor(key).setAccessibleName(title)
        self._refresh()

    def add_note(self, key: str, note: QWidget) -> None:
        """Put a remark right under a field."""
        self._entries[key].parts.addWidget(note)

    def reveal(self, place: Place) -> bool:
        key = place.field.partition(".")[0]
        if place.section != self._section or key not in self._entries:
            return False
        self.editor(key).setFocus()
        return True

    def _places(self, key: str) -> list[Place]:
        return [Place(self._section, ids, key) for ids in self._rows]

    def _refresh(self) -> None:
        for key, entry in self._entries.items():
            entry.show_value(self._workspace.project, self._places(key))

    def _commit(self, entry: "_Entry", value: object, typed: bool) -> None:
        places = self._places(entry.field.key)
        try:
            if typed and places:
                value = parse_cell(entry.field, str(value), places[0], language())
            self._workspace.document.set_values(dict.fromkeys(places, value))
        except InputError as error:
            self._refresh()
            cause = by_name(replace(error.messages[0], place=NOWHERE), self._workspace.project)
            entry.show_fault(show(cause), str(value) if typed else None)
        else:
            self._refresh()


class _Entry(QWidget):
    """One field's title, editor and fault."""

    def __init__(self, field: Field, commit: Callable[["_Entry", object, bool], None]) -> None:
        super().__init__()
        self.field = field
        self.title = ""
        self._commit = commit
        self._choices_from: object = None
        self._title = label()
        self._fault = label()
        tint(self._fault, colours().error)
        self.editor = self._make_editor()
        self.editor.setObjectName(field.key)
        self.editor.setAccessibleName(show(field.about.label))
        self.editor.setToolTip(tooltip(show(field.about.help)))
        self.parts = column(self._title, self.editor, self._fault, spacing=2)
        self.setLayout(self.parts)
        self._title.setVisible(not isinstance(self.editor, QCheckBox))

    def show_value(self, project: Project, places: Sequence[Place]) -> None:
        values = [value_at(project, place) for place in places] or [None]
        value = values[0] if all(other == values[0] for other in values) else _SEVERAL
        self._title.setText(self.title or field_title(self.field, project.currency))
        self.show_fault("", None)
        editor = self.editor
        with QSignalBlocker(editor):
            if isinstance(editor, QCheckBox):
                editor.setChecked(value is True)
            elif isinstance(editor, QComboBox):
                self._fill_choices(editor, project)
                editor.setCurrentIndex(-1 if value is _SEVERAL else max(editor.findData(value), 0))
            elif isinstance(editor, QLineEdit):
                editor.setText(
                    "" if value is _SEVERAL else entry_text(self.field, value, language())
                )
                editor.setCursorPosition(0)
                editor.setPlaceholderText(
                    tr("several values") if value is _SEVERAL else self._if_blank(project, places)
                )

    def show_fault(self, text: str, typed: str | None) -> None:
        self._fault.setText(text)
        self._fault.setVisible(bool(text))
        if typed is not None and isinstance(self.editor, QLineEdit):
            self.editor.setText(typed)  # theirs to mend, not to type again

    def _if_blank(self, project: Project, places: Sequence[Place]) -> str:
        source = inherited(project, places[0]) if len(places) == 1 else None
        return shown_text(source.value if source else self.field.about.blank, language())

    def _make_editor(self) -> QWidget:
        if self.field.accepts(types.BoolType):
            box = QCheckBox(show(self.field.about.label))
            box.toggled.connect(lambda checked: self._commit(self, checked, False))
            return box
        if self.field.about.refers or self.field.about.choices:
            choice = QComboBox(minimumContentsLength=8, placeholderText=tr("several values"))
            choice.setSizeAdjustPolicy(
                QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
            )
            choice.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
            choice.currentIndexChanged.connect(
                lambda: self._commit(self, choice.currentData(), False)
            )
            return choice
        line = QLineEdit()
        line.editingFinished.connect(
            lambda: self._commit(self, line.text(), True) if line.isModified() else None
        )
        return line

    def _fill_choices(self, editor: QComboBox, project: Project) -> None:
        about = self.field.about
        source = project.table(about.refers) if about.refers else about.choices
        if source is self._choices_from:
            return
        self._choices_from = source
        editor.clear()
        for value, text in (about.choices or {}).items():
            editor.addItem(show(text), value)
        if about.refers:
            editor.addItem("—", None)
            for row in project.table(about.refers):
                editor.addItem(label_of(row), row.id)
