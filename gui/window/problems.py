"""The list of problems under the tabs. A click goes to the cell."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget, QListWidgetItem

from depotwise.core.messages import Message
from depotwise.core.project.naming import by_name
from depotwise.core.text import Text
from depotwise.gui.theme import icon, severity_colour
from depotwise.gui.words import show_money, tooltip, tr
from depotwise.gui.workspace import Workspace

_SEVERITIES = ("error", "warning", "note")
_ROWS_IN_VIEW = 3
_LISTED_AT_MOST = 500


class Problems(QListWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.messages: Sequence[Message] = ()
        self._texts: Sequence[Text] = ()
        self._workspace = workspace
        self._icons = {name: icon(name, severity_colour(name)) for name in _SEVERITIES}
        self.setAccessibleName(tr("Problems"))
        self.setUniformItemSizes(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.itemClicked.connect(self._go_to)
        self.itemActivated.connect(self._go_to)
        self.hide()

    def show_messages(self, messages: Sequence[Message]) -> None:
        ordered = sorted(messages, key=lambda message: _SEVERITIES.index(message.severity))
        listed, project = ordered[:_LISTED_AT_MOST], self._workspace.project
        texts = [by_name(message, project) for message in listed]
        if (listed, texts) == (self.messages, self._texts):
            return
        self.messages, self._texts = listed, texts
        self.clear()
        for message, words in zip(listed, texts, strict=True):
            text = show_money(words, project.currency)
            QListWidgetItem(self._icons[message.severity], text, self).setToolTip(tooltip(text))
        rows = min(self.count(), _ROWS_IN_VIEW)
        self.setFixedHeight(rows * max(self.sizeHintForRow(0), 0) + 2 * self.frameWidth() + 2)
        self.setVisible(bool(self.messages))

    def _go_to(self, item: QListWidgetItem) -> None:
        self._workspace.reveal_requested.emit(self.messages[self.row(item)].place, "")
