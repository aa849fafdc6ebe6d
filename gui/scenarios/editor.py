"""The list of scenarios, and the changes of the chosen one. Each command is one undo step."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QGridLayout, QListWidget, QListWidgetItem, QPushButton, QWidget

from depotwise.core.messages import InputError
from depotwise.core.progress import Cancelled
from depotwise.core.project.dependents import changes_lost
from depotwise.core.project.scenario_records import Change, Scenario
from depotwise.core.project.schema import Project
from depotwise.core.scenarios import keeping
from depotwise.core.scenarios.wording import sentence
from depotwise.gui.scenarios.change_dialog import ChangeDialog
from depotwise.gui.widgets.basics import action, ask, button, column, label
from depotwise.gui.words import show_money, tooltip, tr
from depotwise.gui.workspace import Workspace


class ScenarioEditor(QWidget):
    chosen = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.names = _list(tr("Scenarios"), self.delete)
        self.changes = _list(tr("Changes"), self.remove_change)
        self._for_scenario = [
            button(tr("Duplicate"), self.duplicate, "copy"),
            button(tr("Rename"), self._start_renaming),
            button(tr("Delete"), self.delete, "remove"),
            button(tr("Add a change…"), self.add_change, "add"),
            button(tr("Make this the base"), self.make_base, "done"),
        ]
        self._for_change = [
            button(tr("Edit…"), self.edit_change),
            button(tr("Remove"), self.remove_change, "remove"),
        ]
        self._lay_out()
        self.names.currentRowChanged.connect(self._on_chosen)
        # Queued: the list is refilled, which must wait until its editor has closed.
        self.names.itemDelegate().closeEditor.connect(
            self._rename, Qt.ConnectionType.QueuedConnection
        )
        self.changes.itemActivated.connect(self.edit_change)

    @property
    def scenario(self) -> Scenario | None:
        scenarios, row = self._workspace.project.what_if.scenarios, self.names.currentRow()
        return scenarios[row] if 0 <= row < len(scenarios) else None

    def refresh(self) -> None:
        names = keeping.names_of(self._workspace.project)
        old = [self.names.item(row).text() for row in range(self.names.count())]
        if names == old:
            self._show_changes()
            return
        # Go to the one that is new or renamed, as after an undo.
        fresh = (row for row, name in enumerate(names) if name not in old)
        row = next(fresh, min(self.names.currentRow(), len(names) - 1))
        with QSignalBlocker(self.names):
            self.names.clear()
            for name in names:
                item = QListWidgetItem(name, self.names)
                item.setFlags(item.flags() | Qt.ItemFlag.ItemIsEditable)
            self.names.setCurrentRow(row)
        self._on_chosen()

    def add(self) -> None:
        self._add(tr("New scenario"), tr("New scenario"), ())

    def duplicate(self) -> None:
        if scenario := self.scenario:
            self._add(tr("Duplicate the scenario"), scenario.name, scenario.changes)

    def delete(self) -> None:
        self._edit(tr("Delete the scenario"), keeping.remove_scenario)

    def add_change(self) -> None:
        self._open_dialog(self.changes.count())

    def edit_change(self) -> None:
        self._open_dialog(self.changes.currentRow())

    def remove_change(self) -> None:
        if (row := self.changes.currentRow()) >= 0:
            self._put(tr("Remove the change"), row, ())

    def make_base(self) -> None:
        if (scenario := self.scenario) is None:
            return
        before, step = self._workspace.project, tr("Make this the base")
        try:
            with suppress(Cancelled):
                work = partial(keeping.make_base, before, scenario.name)
                after = self._workspace.jobs.wait_for(tr("Calculating…"), work, self)
                question = _question(scenario, changes_lost(before, after))
                if ask(self, question, step, tr("Cancel")) == 0:
                    self._workspace.try_edit(step, lambda _: after)
        except InputError as error:
            self._workspace.refused.emit(error)

    def _lay_out(self) -> None:
        duplicate, rename, delete, add_change, make_base = self._for_scenario
        make_base.setToolTip(tooltip(tr("Write these changes into the project's own data.")))
        layout = column(
            label(tr("Scenarios"), bold=True, scale=1.15),
            self.names,
            _in_pairs(button(tr("New scenario"), self.add, "add"), duplicate, rename, delete),
            label(tr("What differs from the base"), bold=True, scale=1.15),
            self.changes,
            add_change,
            _in_pairs(*self._for_change),
            make_base,
        )
        layout.setStretchFactor(self.names, 2)
        layout.setStretchFactor(self.changes, 3)
        self.setLayout(layout)

    def _on_chosen(self) -> None:
        self._show_changes()
        self.chosen.emit()

    def _show_changes(self) -> None:
        project, scenario, row = self._workspace.project, self.scenario, self.changes.currentRow()
        self.changes.clear()
        for change in scenario.changes if scenario else ():
            self.changes.addItem(show_money(sentence(project, change), project.currency))
        self.changes.setCurrentRow(min(max(row, 0), self.changes.count() - 1))
        for each in self._for_scenario:
            each.setEnabled(scenario is not None)
        for each in (*self._for_change, self._for_scenario[-1]):
            each.setEnabled(self.changes.count() > 0)

    def _add(self, step: str, wanted: str, changes: Sequence[Change]) -> None:
        name = keeping.unused_name(self._workspace.project, wanted)
        self._workspace.try_edit(step, lambda project: keeping.add_scenario(project, name, changes))
        self._start_renaming()

    def _start_renaming(self) -> None:
        self.names.setFocus()
        self.names.editItem(self.names.currentItem())

    def _rename(self) -> None:
        if self.scenario is not None:
            item = self.names.currentItem()
            rename = partial(keeping.rename_scenario, new_name=item.text().strip())
            item.setText(self.scenario.name)  # which stands if the new one is refused
            self._edit(tr("Rename the scenario"), rename)

    def _open_dialog(self, row: int) -> None:
        if (scenario := self.scenario) is None or row < 0:
            return
        old = scenario.changes[row] if row < len(scenario.changes) else None
        dialog = ChangeDialog(self._workspace, scenario.changes[:row], old, self)
        dialog.accepted.connect(lambda: self._put(dialog.windowTitle(), row, [dialog.change()]))
        dialog.finished.connect(dialog.deleteLater)
        dialog.show()

    def _put(self, step: str, row: int, new: Sequence[Change]) -> None:
        old = self.scenario.changes if self.scenario else ()
        self._edit(step, partial(keeping.set_changes, changes=[*old[:row], *new, *old[row + 1 :]]))
        self.changes.setCurrentRow(min(row, self.changes.count() - 1))

    def _edit(self, step: str, edit: Callable[[Project, str], Project]) -> None:
        if scenario := self.scenario:
            self._workspace.try_edit(step, lambda project: edit(project, scenario.name))


def _list(title: str, delete: Callable[[], None]) -> QListWidget:
    view = QListWidget()
    view.setAccessibleName(title)
    view.setWordWrap(True)
    view.setSpacing(2)
    view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    view.setTextElideMode(Qt.TextElideMode.ElideNone)
    view.setResizeMode(QListWidget.ResizeMode.Adjust)
    key = action(view, tr("Delete"), delete, "Del")
    key.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
    view.addAction(key)
    return view


def _in_pairs(*buttons: QPushButton) -> QGridLayout:
    grid = QGridLayout()
    for number, each in enumerate(buttons):
        grid.addWidget(each, *divmod(number, 2))
    return grid


def _question(scenario: Scenario, lost: int) -> str:
    question = tr(
        "Write the changes of “{name}” into the project's data? The other scenarios will start "
        "from there. You can undo this.",
        name=scenario.name,
    )
    loss = tr("Changes in scenarios deleted too: {count}.", count=lost)
    return f"{question}\n\n{loss}" if lost else question
