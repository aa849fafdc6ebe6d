"""One table of the project, to be read and edited wherever it is needed."""

from collections.abc import Collection, Iterable, Sequence
from contextlib import suppress
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtGui import QAction, QHideEvent, QKeySequence, QShowEvent
from PySide6.QtWidgets import QWidget

from depotwise.core.messages import Message, Place
from depotwise.core.presentation.listing import holds_numbers, tally
from depotwise.core.progress import Cancelled, Progress
from depotwise.core.project.edits import value_at
from depotwise.core.project.entering import id_keys
from depotwise.core.project.import_records import History
from depotwise.core.project.inherit import inherited
from depotwise.core.project.naming import place_by_name
from depotwise.core.project.records import Item
from depotwise.gui.data.column_filter import ColumnFilter
from depotwise.gui.data.editing import Editing
from depotwise.gui.data.footer import Footer
from depotwise.gui.data.holiday_dialog import add_holidays
from depotwise.gui.data.listed_rows import MANY_ROWS
from depotwise.gui.data.sheet import Sheet
from depotwise.gui.data.table_model import TableModel
from depotwise.gui.widgets.basics import column
from depotwise.gui.words import language, show, tr
from depotwise.gui.workspace import Workspace

Keys = QKeySequence.StandardKey


class ProjectTable(QWidget):
    """Shows the ids, the name and the given keys (all, if None). While hidden it does no work."""

    filter_cleared = Signal()  # by the table itself: whoever set the words should show none

    def __init__(
        self, workspace: Workspace, section: str, keys: Iterable[str] | None = None
    ) -> None:
        super().__init__()
        self.section = section
        self.model = TableModel(workspace, section, keys)
        self.view = Sheet(self.model)
        self.editing = Editing(workspace, self.view)
        self.footer = Footer(self.view, self.clear_filters)
        self.commands = self._make_commands()
        self._workspace = workspace
        self._sought: Place | None = None
        self._fitted_to = -1  # the number of rows when the columns were last measured
        self.setLayout(column(self.view, self.footer, spacing=0))
        self.setFocusProxy(self.view)
        self.view.header.filter_wanted.connect(self.open_filter)
        self.view.editor.law_wanted.connect(self.edit_law)
        self.view.selectionModel().currentChanged.connect(self._offer_commands)
        self.editing.refused.connect(self.footer.show_faults)
        self.model.changed.connect(self._on_changed)
        workspace.document.was_reset.connect(self._start_afresh)
        self._offer_commands()

    def set_filter(self, words: str) -> None:
        self.model.relist(words=words)

    def clear_filters(self) -> None:
        self.model.relist(words="", conditions={})
        self.filter_cleared.emit()

    def show_only(self, key: str, ids: Collection[str] | None) -> None:
        """List only the rows that have one of these ids under the key; None lists all again.

        With a single id, new rows get it, and its column is hidden.
        """
        scope = {} if ids is None else {key: frozenset(ids)}
        if scope == self.model.listing.scope:
            return
        self.editing.discard()
        self.model.relist(scope=scope)
        for number, field in enumerate(self.model.fields):
            is_obvious = field.key == key != "id" and len(ids or ()) == 1
            self.view.setColumnHidden(number, is_obvious)

    def mark_problems(self, messages: Sequence[Message]) -> None:
        self.model.mark_problems(messages)

    def reveal(self, place: Place) -> bool:
        """Go to a cell. For a line that has no row yet, the blank row is made ready to be it."""
        key = place.field.partition(".")[0]
        if place.section != self.section or (key and key not in self.model.listing.keys):
            return False
        if place.ids and not self._can_list(place):
            return False
        self.model.catch_up()
        if self.model.listing.is_filtered and self.model.row_of(place.ids) is None:
            self.clear_filters()
            self.model.catch_up()
        self._sought = place.at(key)
        self._go_to_sought()
        return True

    def open_filter(self, number: int) -> None:
        model, field = self.model, self.model.fields[number]
        project, words = model.project, language()
        slow = len(project.table(self.section)) > MANY_ROWS

        def count(_: Progress) -> list[tuple[object, int]]:
            return [] if holds_numbers(field) else tally(project, model.section, field.key, words)

        with suppress(Cancelled):
            ColumnFilter(self.view, number, model.run(tr("Filter"), count, slow, self)).pop_up()

    def edit_law(self) -> None:
        """Choose a law for the current cell, and the others selected in its column."""
        from depotwise.gui.data.history_editor import HistoryEditor  # charts are slow to import
        from depotwise.gui.data.law_editor import LawEditor

        index = self.view.currentIndex()
        field, ids = self.model.fields[index.column()], self.model.ids(index.row())
        place = Place(self.section, ids or (), field.key)
        value = value_at(self.model.project, place) if ids else None
        if value is None and ids and (source := inherited(self.model.project, place)):
            value = source.value
        count = len(self.view.selected_block()[0])
        name = show(place_by_name(place, self.model.project))
        subject = tr("Selected rows: {count}", count=count) if count > 1 else name
        history = self._history() if field.key == "demand" and count <= 1 else None
        if history is None:
            editor = LawEditor(self, field, value, subject)
        else:
            editor = HistoryEditor(self, field, value, subject, history)
        editor.accepted.connect(lambda: self.editing.set_column(field, editor.value))
        editor.finished.connect(editor.deleteLater)
        editor.open()

    def show_history(self) -> None:
        """The current line's sales beside its demand, which can then be changed."""
        self.view.go_to(self.view.currentIndex().row(), self.model.listing.keys.index("demand"))
        self.edit_law()

    def add_holidays(self) -> None:
        selected = filter(None, map(self.model.ids, self.view.selected_block()[0]))
        add_holidays(self._workspace, self, [Place(self.section, ids) for ids in selected])

    def classify(self) -> None:
        from depotwise.core.history.classes import classified  # laws are slow to import

        step, work = (
            tr("Set ABC and XYZ classes"),
            partial(classified, self._workspace.project, None),
        )
        with suppress(Cancelled):
            project = self._workspace.jobs.wait_for(step, work, self)
            self._workspace.try_edit(step, lambda _: project)

    def showEvent(self, event: QShowEvent) -> None:
        self.model.set_awake(True)

    def hideEvent(self, event: QHideEvent) -> None:
        self.model.set_awake(False)

    def _make_commands(self) -> dict[str, QAction]:
        editing, add = self.editing, self.view.add_command
        commands = {
            "cut": add(tr("Cut"), editing.cut, Keys.Cut),
            "paste": add(tr("Paste"), editing.paste, Keys.Paste),
        }
        self.view.add_separator()
        commands["fill"] = add(tr("Fill down"), editing.fill_down, "Ctrl+D")
        commands["clear"] = add(tr("Clear cells"), editing.clear)
        # A Mac's delete key is Backspace.
        commands["clear"].setShortcuts([QKeySequence("Del"), QKeySequence("Backspace")])
        commands["law"] = add(tr("Distribution…"), self.edit_law, "F4")
        if self.section == "items" and "demand" in self.model.listing.keys:
            commands["history"] = add(tr("Sales history…"), self.show_history, "Shift+F4")
            commands["classes"] = add(tr("Set ABC and XYZ classes"), self.classify)
        if "closed" in self.model.listing.keys:
            commands["holidays"] = add(tr("Public holidays…"), self.add_holidays)
        commands["discard"] = add(tr("Discard the entry"), editing.discard, "Esc")
        self.view.add_separator()
        commands["add"] = add(tr("Add a row"), editing.add_row, "Ins")
        commands["remove"] = add(tr("Delete rows"), editing.remove_rows, "Ctrl+-")
        commands["filter"] = add(tr("Filter this column…"), self._filter_here, "Alt+Down")
        return commands

    def _filter_here(self) -> None:
        self.open_filter(max(self.view.currentIndex().column(), self.view.shown_columns[0]))

    def _offer_commands(self) -> None:
        index = self.view.currentIndex()
        is_law = index.isValid() and self.model.fields[index.column()].holds_law
        self.commands["law"].setEnabled(is_law)
        if "history" in self.commands:
            self.commands["history"].setEnabled(self._history() is not None)
        self.commands["discard"].setVisible(bool(self.model.draft or self.model.refusals))

    def _history(self) -> History | None:
        index = self.view.currentIndex()
        record = self.model.record(index.row())
        return record.history if isinstance(record, Item) else None

    def _can_list(self, place: Place) -> bool:
        project = self._workspace.project
        named = dict(zip(id_keys(self.section), place.ids, strict=False))
        scope = self.model.listing.scope
        if any(named[key] not in scope[key] for key in scope.keys() & named.keys()):
            return False
        if self.section == "items" and len(place.ids) == 2:
            return bool(project.warehouses.get(place.ids[0]) and project.products.get(place.ids[1]))
        return place.ids in project.table(self.section).positions

    def _go_to_sought(self) -> None:
        place, model = self._sought, self.model
        if place is None or model.is_arranging:
            return
        self._sought = None
        row = model.row_of(place.ids) if place.ids else 0
        if row is None and self.section == "items":
            # A line that goods only pass through has no demand of its own.
            model.draft = {"warehouse": place.ids[0], "product": place.ids[1], "demand": "0"}
            model.redraw()
        number = (
            model.listing.keys.index(place.field) if place.field else self.view.shown_columns[0]
        )
        self.view.go_to(model.blank_row if row is None else row, number)

    def _on_changed(self) -> None:
        rows = self.model.blank_row
        if self._fitted_to < min(rows, 1):
            self._fitted_to = rows
            self.view.fit_columns()
        self._offer_commands()
        self._go_to_sought()

    def _start_afresh(self) -> None:
        self._fitted_to = -1
        self.model.draft, self.model.refusals = {}, {}
        self.footer.show_faults("", ())
        self.clear_filters()
