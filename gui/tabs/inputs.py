"""The input cells that one model reads. They are the same cells as on the Data tab."""

from collections.abc import Mapping, Sequence

from PySide6.QtWidgets import QListWidget, QStackedWidget, QWidget

from depotwise.core.messages import Message, Place
from depotwise.core.project.schema import TABLE_TITLES
from depotwise.gui.data.project_table import ProjectTable
from depotwise.gui.widgets.basics import row
from depotwise.gui.words import show
from depotwise.gui.workspace import Workspace


class Inputs(QWidget):
    def __init__(self, workspace: Workspace, keys: Mapping[str, tuple[str, ...]]) -> None:
        super().__init__()
        self.tables = {section: ProjectTable(workspace, section, keys[section]) for section in keys}
        self._stack = QStackedWidget()
        self._choice = QListWidget()
        self._choice.setSpacing(2)
        for section, table in self.tables.items():
            self._choice.addItem(show(TABLE_TITLES[section]))
            self._stack.addWidget(table)
        self._choice.setFixedWidth(self._choice.sizeHintForColumn(0) + 24)
        self._choice.currentRowChanged.connect(self._stack.setCurrentIndex)
        self._choice.setCurrentRow(0)
        self.setLayout(row(self._choice, self._stack, spacing=4))

    def set_filter(self, words: str) -> None:
        for table in self.tables.values():
            table.set_filter(words)

    def mark_problems(self, messages: Sequence[Message]) -> None:
        for table in self.tables.values():
            table.mark_problems(messages)

    def reveal(self, place: Place) -> bool:
        table = self.tables.get(place.section)
        if table is None or not table.reveal(place):
            return False
        self._choice.setCurrentRow(self._stack.indexOf(table))
        return True

    def focus_table(self) -> None:
        list(self.tables.values())[self._choice.currentRow()].setFocus()
