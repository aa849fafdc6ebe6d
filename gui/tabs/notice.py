"""What a model's tab shows in place of a result."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from depotwise.core.messages import Message
from depotwise.gui.widgets.basics import button, column, label, row
from depotwise.gui.words import show, tr
from depotwise.gui.workspace import Workspace

_REASONS_SHOWN = 4


class Notice(QWidget):
    def __init__(self, workspace: Workspace, example: str) -> None:
        super().__init__()
        self._headline = label(bold=True, scale=1.25)
        self._reasons = label()
        for text in (self._headline, self._reasons):
            text.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._example = button(
            tr("Open an example"), lambda: workspace.example_requested.emit(example), "open"
        )
        offer = row(None, self._example, None)
        self.setLayout(column(None, self._headline, self._reasons, offer, None, margin=16))

    def show_waiting(self, busy: bool) -> None:
        self._headline.setText(tr("Calculating…") if busy else tr("Press Calculate for a plan."))
        self._reasons.clear()
        self._example.hide()

    def show_reasons(self, messages: Sequence[Message]) -> None:
        lines = [show(message.describe()) for message in messages[:_REASONS_SHOWN]]
        if len(messages) > _REASONS_SHOWN:
            lines.append(tr("The rest are listed below. Click one to go to its cell."))
        self._headline.setText(tr("There is no plan yet"))
        self._reasons.setText("\n".join(lines))
        self._example.show()
