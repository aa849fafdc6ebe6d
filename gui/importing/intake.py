"""Files read one after another into a draft of the project. One that has a question asks it."""

from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Literal

from PySide6.QtWidgets import QWidget

from depotwise.core.messages import InputError
from depotwise.core.progress import Cancelled
from depotwise.core.project.schema import Project
from depotwise.core.tables.columns.vocabulary import Vocabulary
from depotwise.core.tables.findings import Question
from depotwise.core.tables.importing import ImportPlan
from depotwise.core.tables.memory import forgetting
from depotwise.core.tables.refresh.checks import rivals
from depotwise.core.tables.refresh.exports import Export
from depotwise.gui.importing.table_files import choose_tables
from depotwise.gui.importing.wizard import ask_for_plans, folder_of
from depotwise.gui.widgets.basics import ask
from depotwise.gui.words import all_languages, show, tr
from depotwise.gui.workspace import Workspace

_REASONS_SHOWN = 4
_RIVALS_OFFERED = 3


@dataclass(frozen=True)
class _Step:
    export: Export
    onto: Project
    plan: ImportPlan


class Intake:
    def __init__(self, workspace: Workspace, parent: QWidget) -> None:
        self.workspace, self.parent = workspace, parent
        self.before = self.project = workspace.project
        self.folder = folder_of(workspace)
        self.vocabulary = Vocabulary(all_languages())
        self.missing: Literal["keep", "zero"] | None = None  # the user's answer, once it is asked
        self.trusted: set[str] = set()  # the paths of files to use, however they look
        self._steps: list[_Step] = []

    @property
    def plans(self) -> list[ImportPlan]:
        return [step.plan for step in self._steps]

    def take(self, export: Export) -> None:
        export = self._adding_sales(export)
        try:
            plan = self._plan(export)
            if faults := plan.faults():
                raise InputError(*faults)
        except InputError as error:
            if not export.is_blank(error):
                self._mend(export, error)
            return
        if plan.findings.doubts:
            self.take_by_wizard(export)
        else:
            self._add(plan)

    def take_by_wizard(self, export: Export) -> None:
        recipe = self._adding_sales(export).recipe
        plans = ask_for_plans(self.workspace, self.parent, self.project, recipe)
        for plan in plans:
            self._add(plan, may_ask=len(plans) == 1)

    def leave_out(self, number: int) -> None:
        self._retake(self._back_to(number)[1:])

    def review(self, number: int) -> None:
        """Open the wizard on a file. If that is cancelled, the file is read as it was."""
        steps = self._back_to(number)
        self.take_by_wizard(steps[0].export)
        self._retake(steps[1:] if len(self._steps) > number else steps)

    def _back_to(self, number: int) -> list[_Step]:
        steps, self._steps = self._steps[number:], self._steps[:number]
        self.project = steps[0].onto
        return steps

    def _retake(self, steps: list[_Step]) -> None:
        """These have been agreed to, bad rows and all."""
        for step in steps:
            try:
                self._add(self._plan(step.export), may_ask=False)
            except InputError as error:
                self._mend(step.export, error)

    def _plan(self, export: Export) -> ImportPlan:
        title = tr("Reading “{name}”…", name=export.name)
        work = partial(export.plan, self.project, self.folder, self.vocabulary)
        return self.workspace.jobs.wait_for(title, work, self.parent)

    def _add(self, plan: ImportPlan, may_ask: bool = True) -> None:
        export = Export(plan.layout.recipe)
        if may_ask and (origin := self._origin_to_replace(plan)):
            plan = self._plan(export := export.choosing(origin=origin))
        self._steps.append(_Step(export, self.project, plan))
        self.project = plan.project

    def _adding_sales(self, export: Export) -> Export:
        """In the window, sales add to the history unless the user has said otherwise."""
        drops = any(recipe.earlier == "drop" for recipe in self.before.imports.recipes)
        return export if drops or export.recipe.earlier else export.choosing(earlier="keep")

    def _origin_to_replace(self, plan: ImportPlan) -> str | None:
        origins = [old.origin for old in rivals(plan, self.plans)][:_RIVALS_OFFERED]
        if not origins:
            return None
        question = tr("Does “{name}” take the place of an earlier file of orders?", name=plan.name)
        answers = [tr("Replace “{name}”", name=origin).replace("&", "&&") for origin in origins]
        answer = ask(self.parent, question, *answers, tr("Keep both"), tr("Cancel"))
        if answer > len(origins):
            raise Cancelled
        return origins[answer] if answer < len(origins) else None

    def _mend(self, export: Export, error: InputError) -> None:
        """A new file goes straight to the wizard. A remembered one may have had its day."""
        recipe, is_lost = export.recipe, error.messages[0].code == "read-failed"
        if recipe.columns is None or export.source or isinstance(error, Question):
            self.take_by_wizard(export)
            return
        reasons = [show(message.describe()) for message in error.messages[:_REASONS_SHOWN]]
        headline = tr("“{name}” was not refreshed.", name=export.name)
        mend = tr("Find the file…") if is_lost else tr("Review…")
        answers = (mend, tr("Stop refreshing this file"), tr("Skip"))
        answer = ask(self.parent, "\n\n".join([headline, *reasons]), *answers)
        if answer == 0 and not is_lost:
            self.take_by_wizard(export)
        elif answer == 0 and (paths := choose_tables(self.workspace, self.parent)):
            if recipe.origin is None:  # nothing else ties the new path to the old recipe
                self._forget(export)
            self.take(export.choosing(path=str(paths[0])))
        elif answer == 1:
            self._forget(export)

    def _forget(self, export: Export) -> None:
        recipe = export.recipe
        self.project = forgetting(self.project, recipe.origin, Path(recipe.path), self.folder)
