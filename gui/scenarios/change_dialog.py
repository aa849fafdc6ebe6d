"""The small editor of one change. It says the change back as a sentence."""

from collections.abc import Sequence
from contextlib import suppress
from functools import partial

from PySide6.QtWidgets import QDialog, QFormLayout, QLineEdit, QWidget

from depotwise.core.messages import InputError, Place
from depotwise.core.progress import Cancelled
from depotwise.core.project.cells import parse_cell, typed_text
from depotwise.core.project.scenario_records import Action, Change
from depotwise.core.scenarios.apply import fault_of
from depotwise.core.scenarios.scaling import tidy
from depotwise.core.scenarios.wording import sentence
from depotwise.core.text import ENGLISH
from depotwise.gui.scenarios.pickers import FigurePicker, Picker, rows_of, value_typed
from depotwise.gui.theme import colours
from depotwise.gui.widgets.basics import button, column, label, row, tint
from depotwise.gui.words import language, show, show_money, tr
from depotwise.gui.workspace import Workspace

_FIRST_OFFER = Change("scale", "items.demand", 1.2)
_SIZE = (560, 320)


class ChangeDialog(QDialog):
    """It accepts only a change that can follow the `earlier` ones."""

    def __init__(
        self,
        workspace: Workspace,
        earlier: Sequence[Change],
        change: Change | None,
        parent: QWidget,
    ) -> None:
        super().__init__(parent, modal=True)
        self.setWindowTitle(tr("Edit the change") if change else tr("Add a change"))
        self._workspace = workspace
        self._earlier = earlier
        self._form = QFormLayout()
        self.kind = Picker(
            [
                (tr("A figure goes up or down"), "scale"),
                (tr("A figure or a setting gets a new value"), "set"),
                (tr("A warehouse is supplied from elsewhere"), "move"),
                (tr("A warehouse closes"), "close"),
            ]
        )
        self._form.addRow(tr("What happens"), self.kind)
        self.figure = FigurePicker(self._form, self)
        self.warehouse = Picker(rows_of(workspace.project, "warehouses"))
        self.parent_picker = Picker(rows_of(workspace.project, "warehouses", tr("Suppliers")))
        self.heir = Picker(rows_of(workspace.project, "warehouses", tr("Its parent")))
        self.percent = QLineEdit(placeholderText=tr("20 for a rise, -10 for a fall"))
        self.number, self.choice = QLineEdit(), Picker()
        self.preview, self.fault = label(bold=True), label()
        self._lay_out()
        self._show_change(change or _FIRST_OFFER)
        self.kind.currentIndexChanged.connect(self._rearrange)
        self.figure.changed.connect(self._rearrange)
        for picker in (self.warehouse, self.parent_picker, self.heir, self.choice):
            picker.currentIndexChanged.connect(self._say)
        for line in (self.percent, self.number):
            line.textChanged.connect(self._say)
        workspace.document.changed.connect(self.reject)

    def change(self) -> Change:
        """As the form now stands, or `InputError`."""
        action: Action = self.kind.currentData()
        if action in ("move", "close"):
            other = self.parent_picker if action == "move" else self.heir
            return Change(action, warehouse=self.warehouse.currentData(), to=other.currentData())
        if action == "scale":
            return self.figure.change(action, value_typed(self.percent, action))
        variable = self.figure.variable
        if not (variable.is_number or variable.is_text):
            return self.figure.change(action, self.choice.currentData())
        if not self.number.text().strip():
            return self.figure.change(action, None)
        if variable.is_number:
            return self.figure.change(action, value_typed(self.number, action))
        value = parse_cell(variable.field, self.number.text(), Place(), language())
        return self.figure.change(action, typed_text(value, ENGLISH))

    def accept(self) -> None:
        with suppress(Cancelled):
            try:
                check = partial(fault_of, self._workspace.project, self._earlier, self.change())
                fault = self._workspace.jobs.wait_for(tr("Calculating…"), check, self)
            except InputError as error:
                fault = error.messages[0].text
            self.fault.setText(show(fault))
            if fault is None:
                super().accept()

    def _lay_out(self) -> None:
        for title, widget in (
            (tr("Warehouse"), self.warehouse),
            (tr("Supplied from"), self.parent_picker),
            (tr("Taken over by"), self.heir),
            (tr("Change, %"), self.percent),
            (tr("New value"), self.number),
            (tr("New value"), self.choice),
        ):
            self._form.addRow(title, widget)
        tint(self.fault, colours().error)
        confirm = button(tr("OK"), self.accept)
        confirm.setDefault(True)
        buttons = row(None, confirm, button(tr("Cancel"), self.reject))
        self.setLayout(column(self._form, None, self.preview, self.fault, buttons, margin=12))
        self.resize(*_SIZE)

    def _show_change(self, change: Change) -> None:
        self.kind.choose(change.action)
        self.figure.show_change(self._workspace.project, change)
        self.warehouse.choose(change.warehouse)
        (self.heir if change.action == "close" else self.parent_picker).choose(change.to)
        self._rearrange()
        if change.action == "scale" and isinstance(change.value, int | float):
            self.percent.setText(typed_text(tidy(tidy(100 * change.value) - 100), language()))
        elif self.figure.variable.is_number:
            self.number.setText(typed_text(change.value, language()))
        elif self.figure.variable.is_text:
            self.number.setText(self._in_users_words(change.value))
        else:
            self.choice.choose(change.value)
        self._say()

    def _in_users_words(self, typed: object) -> str:
        with suppress(InputError):
            value = parse_cell(self.figure.variable.field, str(typed or ""), Place(), ENGLISH)
            return typed_text(value, language())
        return str(typed)

    def _rearrange(self) -> None:
        project, action = self._workspace.project, self.kind.currentData()
        self.figure.follow(project, numbers_only=action == "scale")
        self.figure.set_in_use(action in ("scale", "set"))
        variable = self.figure.variable
        about = variable.field.about
        choices = {True: True, False: False} if about.choices is None else about.choices
        self.choice.offer((show(title), value) for value, title in choices.items())
        hint = about.help if variable.is_text else about.unit
        self.number.setPlaceholderText(show_money(hint, project.currency))
        is_typed = variable.is_number or variable.is_text
        for widget, is_shown in (
            (self.warehouse, action in ("move", "close")),
            (self.parent_picker, action == "move"),
            (self.heir, action == "close"),
            (self.percent, action == "scale"),
            (self.number, action == "set" and is_typed),
            (self.choice, action == "set" and not is_typed),
        ):
            self._form.setRowVisible(widget, is_shown)
        self._say()

    def _say(self) -> None:
        project, words = self._workspace.project, ""
        with suppress(InputError):  # half typed; OK will say what is wrong
            words = show(sentence(project, self.change()))
        self.preview.setText(show_money(words, project.currency))
        self.fault.clear()
