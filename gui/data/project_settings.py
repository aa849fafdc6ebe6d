"""The project's name, its currency and the defaults that blank cells fall back on."""

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QFrame, QLineEdit, QScrollArea, QWidget

from depotwise.core.messages import Place
from depotwise.gui.widgets.basics import column, label, panel, row
from depotwise.gui.widgets.form import Form
from depotwise.gui.words import tr
from depotwise.gui.workspace import Workspace

_COLUMN_WIDTH = 340


class ProjectSettings(QScrollArea):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(widgetResizable=True)
        self._workspace = workspace
        self.texts = {key: QLineEdit() for key in ("name", "currency")}
        self.defaults = Form(workspace, "defaults")
        self.texts["currency"].setPlaceholderText(tr("such as USD, EUR or ₴"))
        about = column(label(tr("Project"), bold=True))
        for editor, title in zip(self.texts.values(), (tr("Name"), tr("Currency")), strict=True):
            editor.setAccessibleName(title)
            editor.editingFinished.connect(self._commit)
            about.addLayout(column(label(title), editor, spacing=3))
        about.addStretch()
        explanation = tr("Used wherever a line, its product and its warehouse give no figure.")
        defaults = column(
            label(tr("Defaults"), bold=True), label(explanation, muted=True), self.defaults, None
        )
        parts: list[QWidget] = [panel(about), panel(defaults)]
        for part in parts:
            part.setFixedWidth(_COLUMN_WIDTH)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setWidget(panel(row(*parts, None, margin=12, spacing=32)))
        workspace.document.changed.connect(self._refresh)

    def reveal(self, place: Place) -> bool:
        if not place.section and place.field in self.texts:
            self.texts[place.field].setFocus()
            return True
        return self.defaults.reveal(place)

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _refresh(self) -> None:
        if self.isVisible():
            for key, editor in self.texts.items():
                editor.setText(getattr(self._workspace.project, key))

    def _commit(self) -> None:
        typed = {key: editor for key, editor in self.texts.items() if editor.isModified()}
        values = {Place(field=key): editor.text().strip() for key, editor in typed.items()}
        self._workspace.document.set_values(values)
