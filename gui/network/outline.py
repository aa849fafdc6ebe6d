"""The tree as an indented list, and the search box above it."""

from PySide6.QtCore import QItemSelection, QItemSelectionModel, QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QLineEdit, QTreeWidget, QTreeWidgetItem, QWidget

from depotwise.core.project.schema import Project, label_of
from depotwise.gui.network.editor import Editor
from depotwise.gui.network.selection import Selection
from depotwise.gui.theme import icon
from depotwise.gui.widgets.basics import column, label
from depotwise.gui.words import tr

_ID = Qt.ItemDataRole.UserRole


class Outline(QTreeWidget):
    chosen = Signal(str)

    def __init__(self, selection: Selection) -> None:
        super().__init__()
        self.rows: dict[str, QTreeWidgetItem] = {}
        self._selection = selection
        self._shape: object = None
        self._folded: frozenset[str] = frozenset()
        self.setAccessibleName(tr("Warehouses"))
        self.setHeaderHidden(True)
        self.setUniformRowHeights(True)
        self.setIndentation(14)
        self.setSelectionMode(QTreeWidget.SelectionMode.ExtendedSelection)
        self.itemSelectionChanged.connect(self._on_selected)
        self.itemCollapsed.connect(self._on_folded)
        self.itemExpanded.connect(self._on_folded)
        selection.changed.connect(self._follow)
        selection.folded_changed.connect(self._follow)

    def show_project(self, project: Project) -> None:
        shape = [(row.id, row.parent, row.name) for row in project.warehouses]
        if shape != self._shape:
            self._shape = shape
            self._fill(project)
        self._follow()

    def _fill(self, project: Project) -> None:
        scrolled = self.verticalScrollBar().value()
        self.rows = {row.id: QTreeWidgetItem([label_of(row)]) for row in project.warehouses}
        for row in project.warehouses:
            self.rows[row.id].setData(0, _ID, row.id)
            if row.parent is not None:
                self.rows[row.parent].addChild(self.rows[row.id])
        with QSignalBlocker(self):
            self.clear()
            self.addTopLevelItems([self.rows[r.id] for r in project.warehouses if r.parent is None])
            self.expandAll()
        self._folded = frozenset()
        self.verticalScrollBar().setValue(scrolled)

    def _follow(self) -> None:
        selection = self._selection
        with QSignalBlocker(self):
            for each in (self._folded ^ selection.folded) & self.rows.keys():
                self.rows[each].setExpanded(each not in selection.folded)
            self._folded = selection.folded
            if set(self._selected_ids()) != set(selection.ids):
                self._mark([self.rows[each] for each in selection.ids if each in self.rows])

    def _mark(self, items: list[QTreeWidgetItem]) -> None:
        marked, flags = QItemSelection(), QItemSelectionModel.SelectionFlag
        for index in map(self.indexFromItem, items):
            marked.select(index, index)
        self.selectionModel().select(marked, flags.ClearAndSelect)
        if items:
            self.setCurrentItem(items[-1], 0, flags.NoUpdate)

    def _selected_ids(self) -> list[str]:
        return [item.data(0, _ID) for item in self.selectedItems()]

    def _on_selected(self) -> None:
        self._selection.select(self._selected_ids())
        if self._selection.current:
            self.chosen.emit(self._selection.current)

    def _on_folded(self, item: QTreeWidgetItem) -> None:
        self._selection.fold([item.data(0, _ID)], not item.isExpanded())


class Search(QWidget):
    """Typing goes to the first warehouse whose name or id has the text, and Enter to the next."""

    found = Signal(str)

    def __init__(self, editor: Editor) -> None:
        super().__init__()
        self._editor = editor
        self._step = 0
        self.box = QLineEdit(placeholderText=tr("Find a warehouse"), clearButtonEnabled=True)
        self.box.setAccessibleName(tr("Find a warehouse"))
        self.box.addAction(icon("search"), QLineEdit.ActionPosition.LeadingPosition)
        self.count = label(muted=True)
        self.count.hide()
        self.setLayout(column(self.box, self.count, spacing=2))
        self.box.textChanged.connect(self._find_first)
        self.box.returnPressed.connect(self._find_next)

    def begin(self) -> None:
        self.box.setFocus()
        self.box.selectAll()

    def _find_first(self) -> None:
        self._step = -1
        self._find_next()

    def _find_next(self) -> None:
        wanted = self.box.text().strip().casefold()
        self.count.setVisible(bool(wanted))
        if not wanted:
            return
        rows = self._editor.project.warehouses
        matches = [row for row in rows if wanted in f"{row.id}\n{row.name or ''}".casefold()]
        if not matches:
            self.count.setText(tr("Nothing found"))
            return
        matches.sort(key=lambda row: wanted not in (row.id.casefold(), label_of(row).casefold()))
        self._step = (self._step + 1) % len(matches)
        self.count.setText(tr("{number} of {count}", number=self._step + 1, count=len(matches)))
        self._editor.selection.select([matches[self._step].id])
        self.found.emit(matches[self._step].id)
