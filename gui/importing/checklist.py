"""The checklist: one screen that asks for what the plan still lacks."""

from itertools import pairwise

from PySide6.QtCore import QSize
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDoubleSpinBox,
    QFrame,
    QScrollArea,
    QWidget,
)

from depotwise.core.messages import NOWHERE, InputError, Place
from depotwise.core.project.checklist import (
    checklist,
    completed,
    likely_depot,
    loose_warehouses,
    opens_packs,
    packed_products,
    supplied_from,
    supplies,
    with_packs_opened,
)
from depotwise.core.project.naming import by_name
from depotwise.core.project.schema import Project, label_of
from depotwise.core.tables import lead_times
from depotwise.gui.importing.terms import TermsGrid
from depotwise.gui.theme import colours
from depotwise.gui.widgets.basics import button, column, label, panel, row, tint
from depotwise.gui.words import show, tr
from depotwise.gui.workspace import Workspace

_SIZE = QSize(980, 640)


def run_checklist(workspace: Workspace, parent: QWidget, asks_all: bool = False) -> None:
    """The answers are one undo step, and lead to the orders."""
    dialog = ChecklistDialog(parent, workspace.project, asks_all)
    if dialog.exec() and workspace.try_edit(tr("Plan checklist"), lambda _: dialog.project):
        show_orders(workspace)
    dialog.deleteLater()


def show_orders(workspace: Workspace) -> None:
    workspace.reveal_requested.emit(NOWHERE, "orders")


class ChecklistDialog(QDialog):
    def __init__(self, parent: QWidget | None, project: Project, asks_all: bool) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Plan checklist"))
        self.project = project  # with the answers, once it is accepted
        self._asks_all = asks_all
        self._lacks = checklist(project)
        self.depot = self._depot_choice()
        self.terms = TermsGrid()
        self.opens_packs = QCheckBox(tr("Packs are opened, and branches get single units"))
        self.opens_packs.setChecked(opens_packs(project))
        self.target = QDoubleSpinBox(minimum=1, maximum=99.9, decimals=1, suffix="%")
        self.target.setValue(100 * project.plan.target)
        self.target.setAccessibleName(tr("Service wanted"))
        self._first_target = self.target.value()
        self.fault = label()
        tint(self.fault, colours().error)
        self.ok = button(tr("Show the orders"), self.accept)
        self._terms_step = _step(
            tr("Lead times and order days"),
            tr("With no day chosen, an order may be placed on any day."),
            self.terms,
        )
        self._packs_step = _step(
            tr("Packs for the branches"),
            tr("Unless they are opened, each branch gets a whole pack, however little it sells."),
            self.opens_packs,
        )
        self._lay_out()
        self.depot.currentIndexChanged.connect(self._list_supplies)
        self._list_supplies()

    def accept(self) -> None:
        self.target.interpretText()
        try:
            answers = self.terms.answers()
            if self.target.value() != self._first_target:
                answers[Place("plan", (), "target")] = round(self.target.value() / 100, 3)
            project = completed(self._with_depot(), answers)
            if self.opens_packs.isChecked() != opens_packs(self.project):
                project = with_packs_opened(project, self.opens_packs.isChecked())
            self.project = lead_times.using(project, self.terms.measured_chosen())
        except InputError as error:
            self.fault.setText(show(by_name(error.messages[0], self.project)))
        else:
            super().accept()

    def _depot_choice(self) -> QComboBox:
        choice = QComboBox()
        choice.setAccessibleName(tr("Who supplies whom"))
        warehouses, loose = self.project.warehouses, set(loose_warehouses(self.project))
        if len(loose) == len(warehouses):
            choice.addItem(tr("Suppliers deliver to each warehouse"), None)
            for each in warehouses:
                choice.addItem(tr("{depot} supplies all the others", depot=label_of(each)), each.id)
            if self._lacks.lacks_network:
                choice.setCurrentIndex(max(choice.findData(likely_depot(self.project)), 0))
        elif loose:
            names = [label_of(each) for each in warehouses if each.id in loose]
            choice.addItem(tr("Suppliers deliver to {names}", names=names), None)
            parents = {each.parent for each in warehouses}
            for each in (each for each in warehouses if each.id in parents):
                text = tr("{depot} supplies {names}", depot=label_of(each), names=names)
                choice.addItem(text, each.id)
        return choice

    def _lay_out(self) -> None:
        lacks = self._lacks
        parts: list[QWidget] = []
        if lacks.lacks_stock:
            parts.append(label(tr("There is no stock yet. Import a stock list."), bold=True))
        if lacks.lacks_demand:
            parts.append(label(tr("There are no sales yet. Import a sales history."), bold=True))
        if lacks.lacks_network or (self._asks_all and self.depot.count()):
            hint = tr("Draw any other tree on the Network tab.")
            parts.append(_step(tr("Who supplies whom"), hint, panel(row(self.depot, None))))
        parts += [self._terms_step, self._packs_step]
        if lacks.lacks_target or self._asks_all:
            hint = tr("The share of customers' demand served from the shelf on the day.")
            parts.append(_step(tr("Service wanted"), hint, panel(row(self.target, None))))
        scroll = QScrollArea(widgetResizable=True)
        scroll.setFrameShape(QFrame.Shape.NoFrame)
        scroll.setWidget(panel(column(*parts, None, spacing=20)))
        self.ok.setDefault(True)
        ending = row(self.fault, self.ok, button(tr("Later"), self.reject))
        ending.setStretch(0, 1)
        self.setLayout(column(scroll, ending, margin=16, spacing=10))
        self.resize(_SIZE.boundedTo(self.screen().availableSize() * 0.92))

    def _with_depot(self) -> Project:
        depot = self.depot.currentData()
        return supplied_from(self.project, depot) if depot else self.project

    def _list_supplies(self) -> None:
        project = self._with_depot()
        offers = lead_times.measured(project)
        for name in lead_times.in_use(project):
            del offers[name]
        is_first = not project.imports.checklist_done
        listed = [
            supply
            for supply in supplies(project)
            if self._asks_all or supply.is_lacking(is_first) or supply.supplier in offers
        ]
        self.terms.show_supplies(project, listed, offers)
        self._terms_step.setVisible(bool(listed))
        sizes = {product.ship_pack for product in packed_products(project)}
        self._packs_step.setVisible((is_first or self._asks_all) and bool(sizes & {None, 1}))
        stops = [self.depot, *self.terms.editors(), self.opens_packs, self.target, self.ok]
        for first, second in pairwise(stop for stop in stops if stop.window() is self):
            QWidget.setTabOrder(first, second)


def _step(title: str, hint: str, content: QWidget) -> QWidget:
    heading = column(label(title, bold=True, scale=1.15), label(hint, muted=True), spacing=0)
    return panel(column(heading, content))
