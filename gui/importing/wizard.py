"""The import wizard: one screen, which reads the file again after every choice."""

from collections.abc import Mapping
from functools import partial
from pathlib import Path

import msgspec
from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCheckBox, QDialog, QSplitter, QWidget

from depotwise.core.messages import InputError, warning
from depotwise.core.progress import Progress
from depotwise.core.project.import_records import Recipe
from depotwise.core.project.schema import Project
from depotwise.core.tables.columns.vocabulary import Vocabulary
from depotwise.core.tables.findings import Choice, Skip
from depotwise.core.tables.importing import (
    ImportPlan,
    Opened,
    open_table,
    other_sheets,
    plan_import,
    plan_workbook,
    reopen,
)
from depotwise.core.tables.memory import column_changes
from depotwise.gui.importing.choices import Choices
from depotwise.gui.importing.preview import Preview
from depotwise.gui.importing.verdict import Verdict
from depotwise.gui.jobs import Job, Work
from depotwise.gui.widgets.basics import button, column, panel, row
from depotwise.gui.words import all_languages, tr
from depotwise.gui.workspace import Workspace

_SIZE = QSize(1240, 720)
_ROLES = ("columns", "other_columns")
_HEADER = ("header_row", "header_rows", *_ROLES, "only", "without")
# What no longer holds once a choice is changed.
_VOIDED = {
    "kind": _ROLES,
    "header_row": ("header_rows", *_ROLES),
    "header_rows": _ROLES,
    "sheet": ("kind", *_HEADER),
    "encoding": _ROLES,
    "separator": _HEADER,
}


def ask_for_plans(
    workspace: Workspace, parent: QWidget, project: Project, recipe: Recipe
) -> list[ImportPlan]:
    """What the user has agreed to import into `project`; nothing if they cancel."""
    wizard = Wizard(workspace, parent, project, recipe)
    plans = wizard.plans if wizard.exec() else []
    wizard.deleteLater()
    return plans


def folder_of(workspace: Workspace) -> Path | None:
    path = workspace.document.path
    return path.absolute().parent if path else None


class Wizard(QDialog):
    def __init__(
        self, workspace: Workspace, parent: QWidget | None, project: Project, recipe: Recipe
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Import “{name}”", name=Path(recipe.path).name))
        self.plans: list[ImportPlan] = []
        self.choices, self.preview, self.verdict = Choices(project), Preview(), Verdict()
        self.all_sheets = QCheckBox(tr("Import the workbook's other tables too"))
        self.ok = button(tr("Import"), self.accept, "import")
        self._project, self._recipe, self._folder = project, recipe, folder_of(workspace)
        self._vocabulary = Vocabulary(all_languages())
        self._opened: Opened | None = None
        self._is_opening = True
        self._job = Job(workspace.jobs, self)
        self._lay_out()
        self._connect()
        self.choices.show_recipe(recipe, None)
        self._start(partial(open_table, recipe, project, self._folder, self._vocabulary))

    def choose(self, key: str, value: object) -> None:
        changes = dict.fromkeys(_VOIDED.get(key, ())) | {key: value}
        if self._opened and key != "sheet":  # another kind must not jump to another sheet
            changes["sheet"] = self._opened.layout.sheet or None
        self._follow(msgspec.structs.replace(self._recipe, **changes))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter ends an entry or picks an answer. It imports only what is on screen."""
        is_enter = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if not (is_enter and (self.verdict.details.hasFocus() or self.choices.fault.text())):
            super().keyPressEvent(event)

    def accept(self) -> None:
        self.ok.setFocus()  # ends an entry being typed, which may start another reading
        if self.plans and not self.choices.fault.text():
            super().accept()

    def done(self, result: int) -> None:
        self._job.cancel()
        super().done(result)

    def _lay_out(self) -> None:
        self.ok.setDefault(True)
        self.all_sheets.setChecked(True)
        self.all_sheets.hide()
        halves = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        halves.addWidget(self.preview)
        halves.addWidget(self.verdict)
        halves.setSizes([600, 300])
        body = row(panel(column(self.choices, None)), halves, spacing=14)
        body.setStretch(1, 1)
        ending = row(self.all_sheets, None, self.ok, button(tr("Cancel"), self.reject))
        self.setLayout(column(body, ending, margin=12, spacing=10))
        self.resize(_SIZE.boundedTo(self.screen().availableSize() * 0.92))

    def _connect(self) -> None:
        self._job.progressed.connect(self.verdict.show_progress)
        self._job.finished.connect(self._on_finished)
        self._job.failed.connect(self._on_failed)
        self.choices.chosen.connect(self.choose)
        self.verdict.answered.connect(self._answer)
        self.preview.rows_chosen.connect(self._answer)
        self.verdict.skip_chosen.connect(self._show_row)
        self.preview.roles_chosen.connect(self._assign)
        self.all_sheets.toggled.connect(lambda: self._follow(self._recipe))

    def _answer(self, answer: Choice) -> None:
        if self._opened and isinstance(answer.value, Mapping):
            self._follow(self._opened.layout.answered(answer))
        else:
            self.choose(answer.key, answer.value)

    def _assign(self, roles: Mapping[str, str]) -> None:
        if self._opened:
            self._follow(self._opened.layout.with_roles(roles))

    def _follow(self, recipe: Recipe) -> None:
        self._recipe = self.choices.recipe = recipe
        source = self._opened.source if self._opened else None
        self._start(partial(reopen, source, recipe, self._project, self._vocabulary))

    def _start(self, opening: Work[Opened]) -> None:
        self.plans, self._is_opening = [], True
        self.ok.setEnabled(False)
        self.verdict.show_busy()
        self._job.start(lambda progress: opening(progress.part(0, 0.6)))

    def _on_finished(self, result: Opened | list[ImportPlan]) -> None:
        if isinstance(result, Opened):
            self._plan(result)
        elif self._opened:
            sheet = self._opened.layout.sheet
            shown = [plan for plan in result if plan.layout.sheet == sheet]
            if doubts := [doubt for plan in shown for doubt in plan.findings.doubts]:
                self.verdict.show_failure(doubts[0])
                return
            self.plans = result
            self.verdict.show_plans(result, sheet)
            self.preview.mark(skip for plan in shown for skip in plan.findings.skips)
            has_bad = any(plan.findings.bad_rows for plan in result)
            self.ok.setText(tr("Import without the bad rows") if has_bad else tr("Import"))
            self.ok.setEnabled(True)

    def _plan(self, opened: Opened) -> None:
        self._opened, self._recipe, self._is_opening = opened, opened.layout.recipe, False
        self.choices.show_recipe(self._recipe, opened)
        self.preview.show_sheet(opened.layout)
        has_others = bool(other_sheets(opened.source, opened.layout))
        self.all_sheets.setVisible(has_others)
        is_whole = has_others and self.all_sheets.isChecked()
        self._job.start(partial(_plans, self._project, opened, self._folder, is_whole))

    def _on_failed(self, error: InputError) -> None:
        if self._is_opening:
            self.preview.show_sheet(None)
        self.verdict.show_failure(error)

    def _show_row(self, skip: Skip) -> None:
        self.preview.go_to(skip.row - 1, skip.column)


def _plans(
    project: Project, opened: Opened, folder: Path | None, is_whole: bool, progress: Progress
) -> list[ImportPlan]:
    layout, progress = opened.layout, progress.part(0.6, 1)
    if is_whole:
        return plan_workbook(project, opened.source, layout, folder, progress)
    plan = plan_import(project, layout, folder, progress)
    if opened.is_recalled:
        plan.findings.remarks += [
            warning("columns-changed", text) for text in column_changes(layout)
        ]
    return [plan]
