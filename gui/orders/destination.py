"""What sending writes, and where. It is all remembered for the next time."""

from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QCheckBox, QComboBox, QFileDialog, QLineEdit, QWidget

from depotwise.core.orders.layouts import (
    BUILT_IN,
    PLAIN,
    TITLES,
    is_built_in,
    layout_named,
    with_layout,
    without_layout,
)
from depotwise.core.project.sending import Layout
from depotwise.core.tables.writing import SUFFIXES
from depotwise.gui.orders.layout_dialog import LayoutDialog
from depotwise.gui.widgets.basics import button, column, label, row
from depotwise.gui.words import show, tr
from depotwise.gui.workspace import Workspace


class Destination(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        settings, usual = workspace.settings, Path(workspace.folder, tr("Orders"))
        self.papers = QCheckBox(tr("A PDF for each supplier and each warehouse that ships"))
        self.papers.setChecked(bool(settings.value("orders/papers", True, bool)))
        self.export = QCheckBox(tr("A file for the ERP"))
        self.export.setChecked(bool(settings.value("orders/export", True, bool)))
        self.layouts, self.suffix = QComboBox(), QComboBox()
        self.layouts.setAccessibleName(tr("Layout"))
        self.suffix.setAccessibleName(tr("Format"))
        self.suffix.addItems(SUFFIXES)
        self.suffix.setCurrentText(str(settings.value("orders/suffix", "")))
        self.edit = button(tr("Own layout…"), self._edit_layout)
        self.delete = button(tr("Delete"), self._delete_layout)
        self.delete.setToolTip(tr("Delete this layout"))
        self.layouts.currentIndexChanged.connect(self._offer_deleting)
        self.folder = QLineEdit(str(settings.value("orders/folder", str(usual))))
        self.folder.setAccessibleName(tr("Folder"))
        self._list_layouts()
        self.setLayout(
            column(
                self.papers,
                self.export,
                row(self.layouts, self.suffix, self.edit, self.delete),
                row(label(tr("Folder")), self.folder, button(tr("Choose…"), self._choose_folder)),
            )
        )

    @property
    def chosen_layout(self) -> Layout:
        return layout_named(self._workspace.project, self.layouts.currentData())

    @property
    def path(self) -> Path:
        """A folder typed with no beginning lies beside the project."""
        return Path(self._workspace.folder) / Path(self.folder.text().strip()).expanduser()

    def remember(self) -> None:
        for key, value in (
            ("papers", self.papers.isChecked()),
            ("export", self.export.isChecked()),
            ("suffix", self.suffix.currentText()),
            ("folder", str(self.path)),
        ):
            self._workspace.settings.setValue(f"orders/{key}", value)

    def _list_layouts(self) -> None:
        sending = self._workspace.project.sending
        self.layouts.clear()
        for layout in (*BUILT_IN, *sending.layouts):
            self.layouts.addItem(show(TITLES.get(layout.name, layout.name)), layout.name)
        self.layouts.setCurrentIndex(max(self.layouts.findData(sending.layout or PLAIN.name), 0))

    def _edit_layout(self) -> None:
        dialog = LayoutDialog(self.chosen_layout, self)
        if dialog.exec():
            change = partial(with_layout, layout=dialog.layout_made())
            self._workspace.try_edit(tr("Save the layout"), change)
            self._list_layouts()
        dialog.deleteLater()

    def _offer_deleting(self) -> None:
        self.delete.setEnabled(not is_built_in(self.layouts.currentData() or PLAIN.name))

    def _delete_layout(self) -> None:
        change = partial(without_layout, name=self.layouts.currentData())
        self._workspace.try_edit(self.delete.toolTip(), change)
        self._list_layouts()

    def _choose_folder(self) -> None:
        if chosen := QFileDialog.getExistingDirectory(self, tr("Folder"), str(self.path)):
            self.folder.setText(chosen)
