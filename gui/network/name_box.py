"""The box in which a card is named in place."""

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent
from PySide6.QtWidgets import QLineEdit, QWidget

from depotwise.gui.words import tr

_NARROWEST = 110


class NameBox(QLineEdit):
    named = Signal(str, object)  # the warehouse, and its name or None if the user gave up

    def __init__(self, canvas: QWidget) -> None:
        super().__init__(canvas)
        self.warehouse: str | None = None
        self._canvas = canvas
        self.setAccessibleName(tr("Name"))
        self.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.hide()

    def begin(self, warehouse: str, name: str) -> None:
        self.warehouse = warehouse
        self.setText(name)
        self.selectAll()
        self.show()
        self.setFocus()

    def cover(self, card: QRectF) -> None:
        rect = QRectF(0, 0, max(card.width() - 8, _NARROWEST), self.sizeHint().height() + 4)
        rect.moveCenter(card.center())
        self.setGeometry(rect.toRect())

    def end(self, keep: bool = True) -> None:
        warehouse, self.warehouse = self.warehouse, None
        if warehouse is None:
            return
        if self.hasFocus():
            self._canvas.setFocus()
        self.hide()
        self.named.emit(warehouse, self.text() if keep else None)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Escape):
            self.end(keep=event.key() != Qt.Key.Key_Escape)
        else:
            super().keyPressEvent(event)
            event.accept()  # the canvas must not walk away from the card

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        if event.reason() != Qt.FocusReason.PopupFocusReason:
            self.end()
