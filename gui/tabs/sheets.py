"""The lower half of a model's tab: its result tables, then the input cells that it reads."""

from collections.abc import Mapping, Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QLineEdit, QTabWidget, QWidget

from depotwise.core.messages import Message, Place
from depotwise.core.project.schema import TABLE_TITLES
from depotwise.core.report.content import Table
from depotwise.gui.data.project_table import ProjectTable
from depotwise.gui.widgets.basics import panel, row
from depotwise.gui.widgets.result_table import ResultTable
from depotwise.gui.words import show, tr
from depotwise.gui.workspace import Workspace


class Sheets(QTabWidget):
    row_changed = Signal()

    def __init__(self, workspace: Workspace, inputs: Mapping[str, tuple[str, ...]]) -> None:
        super().__init__()
        self._workspace = workspace
        self.results: list[ResultTable] = []
        self.inputs = {
            section: ProjectTable(workspace, section, keys) for section, keys in inputs.items()
        }
        for section, table in self.inputs.items():
            self.addTab(table, tr("Inputs: {table}", table=TABLE_TITLES[section]))
        self.filter = QLineEdit(placeholderText=tr("Filter"), clearButtonEnabled=True)
        self.filter.setFixedWidth(150)
        self.filter.textChanged.connect(self._apply_filter)
        self.corner = row(self.filter, spacing=2)
        self.setCornerWidget(panel(self.corner))
        self._last_result: ResultTable | None = None
        self._has_shown_results = False
        self.currentChanged.connect(self._on_sheet_chosen)

    @property
    def result_in_use(self) -> ResultTable | None:
        """The result table in front, or the last one that was while the user edits inputs."""
        if self._last_result in self.results:
            return self._last_result
        return self.results[0] if self.results else None

    def show_tables(self, tables: Sequence[Table]) -> None:
        """Keep the views whose titles stay, so that sorting and selection last."""
        views = {self.tabText(index): view for index, view in enumerate(self.results)}
        titles = [show(table.title) for table in tables]
        self.results = [
            views.pop(title) if title in views else self._new_view() for title in titles
        ]
        for view in views.values():
            self.removeTab(self.indexOf(view))
            view.deleteLater()
        for index, (view, table) in enumerate(zip(self.results, tables, strict=True)):
            view.source.set_table(table)
            if self.indexOf(view) != index:
                self.insertTab(index, view, titles[index])
        if tables and not self._has_shown_results and not self._is_being_edited():
            self.setCurrentIndex(0)
        self._has_shown_results = bool(tables)

    def mark_problems(self, messages: Sequence[Message]) -> None:
        for table in self.inputs.values():
            table.mark_problems(messages)

    def reveal(self, place: Place) -> bool:
        """Show an input cell, or for a place with no field, the result row that concerns it."""
        self.filter.clear()
        if not place.field and self._reveal_result(place):
            return True
        table = self.inputs.get(place.section)
        if table is None or not table.reveal(place):
            return False
        self.setCurrentWidget(table)
        table.setFocus()
        return True

    def _reveal_result(self, place: Place) -> bool:
        for view in self.results:
            place_of = view.table.place
            for row_number in range(len(view.table)) if place_of else ():
                if place_of and place_of(row_number).at("") == place:
                    self.setCurrentWidget(view)
                    view.select_row(row_number)
                    return True
        return False

    def _is_being_edited(self) -> bool:
        focused = self.window().focusWidget()
        return focused is not None and any(
            table is focused or table.isAncestorOf(focused) for table in self.inputs.values()
        )

    def _new_view(self) -> ResultTable:
        view = ResultTable(self._workspace)
        view.row_changed.connect(self.row_changed)
        return view

    def _on_sheet_chosen(self) -> None:
        sheet: QWidget | None = self.currentWidget()
        if isinstance(sheet, ResultTable):
            self._last_result = sheet
        self._apply_filter()
        self.row_changed.emit()

    def _apply_filter(self) -> None:
        sheet = self.currentWidget()
        if isinstance(sheet, ResultTable):
            sheet.source.set_filter(self.filter.text())
        elif isinstance(sheet, ProjectTable):
            sheet.set_filter(self.filter.text())
