"""One row for putting a product, old or new, and its demand into the selected warehouses."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QComboBox, QLineEdit, QWidget

from depotwise.core.messages import InputError, Place
from depotwise.core.network.stocking import stock
from depotwise.core.project.cells import parse_cell
from depotwise.core.project.edits import field_at
from depotwise.core.project.schema import label_of
from depotwise.gui.network.selection import Selection
from depotwise.gui.theme import colours
from depotwise.gui.widgets.basics import button, column, label, row, tint
from depotwise.gui.widgets.form import field_title
from depotwise.gui.words import language, show, tooltip, tr
from depotwise.gui.workspace import Workspace

_DEMAND = Place("items", field="demand")


class ProductEntry(QWidget):
    def __init__(self, workspace: Workspace, selection: Selection) -> None:
        super().__init__()
        self._workspace = workspace
        self._selection = selection
        self._listed: object = None
        self.product = QComboBox(editable=True, minimumContentsLength=8)
        self.product.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self.product.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.product.setLineEdit(QLineEdit(placeholderText=tr("Product")))
        if completer := self.product.completer():
            # Completing in the line would turn a new "Milk" into the old "Milk powder".
            completer.setCompletionMode(completer.CompletionMode.PopupCompletion)
        self.product.setAccessibleName(tr("Product"))
        self.product.setToolTip(tooltip(tr("Choose a product, or type the name of a new one.")))
        self.demand = QLineEdit(placeholderText=field_title(field_at(_DEMAND), ""))
        self.demand.setAccessibleName(self.demand.placeholderText())
        self.demand.setToolTip(tooltip(show(field_at(_DEMAND).about.help)))
        self.fault = label()
        tint(self.fault, colours().error)
        self.fault.hide()
        fields = row(self.product, self.demand, button(tr("Add"), self._add))
        fields.setStretch(0, 1)
        fields.setStretch(1, 1)
        self.setLayout(column(fields, self.fault, spacing=2))

    def show_products(self) -> None:
        self.fault.hide()
        products = self._workspace.project.products
        if products is not self._listed:
            self._listed = products
            self.product.clear()
            self.product.addItems([label_of(each) for each in products])
            self.product.setCurrentIndex(-1)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        is_enter = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if not is_enter or event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            super().keyPressEvent(event)
        elif self.product.hasFocus():
            self.demand.setFocus()
        else:
            self._add()

    def _add(self) -> None:
        try:
            demand = parse_cell(field_at(_DEMAND), self.demand.text(), _DEMAND, language())
            change = partial(
                stock, warehouses=self._selection.ids, name=self._product_name(), demand=demand
            )
            self._workspace.document.edit(tr("Add a product"), change)
        except InputError as error:
            self.fault.setText(show(error.messages[0].text))
            self.fault.show()
            return
        self.fault.hide()
        self.demand.clear()
        self.product.setCurrentIndex(-1)
        self.product.clearEditText()
        self.product.setFocus()

    def _product_name(self) -> str:
        """The id of one chosen from the list, since two products may share a name."""
        chosen, typed = self.product.currentIndex(), self.product.currentText()
        is_listed = chosen >= 0 and typed == self.product.itemText(chosen)
        return self._workspace.project.products[chosen].id if is_listed else typed
