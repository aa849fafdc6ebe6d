"""The files of one refresh, in the order in which they can be imported."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import msgspec

from depotwise.core.messages import InputError, Message
from depotwise.core.progress import SILENT, Progress
from depotwise.core.project.import_paths import located
from depotwise.core.project.import_records import Recipe
from depotwise.core.project.schema import Project
from depotwise.core.tables.columns.roles import KINDS
from depotwise.core.tables.columns.vocabulary import Vocabulary
from depotwise.core.tables.formats.source import Source
from depotwise.core.tables.importing import (
    ImportPlan,
    open_table,
    other_sheets,
    plan_import,
    reopen,
)
from depotwise.core.tables.memory import check_columns, newest
from depotwise.core.text import Text

_HOW_IT_WAS_READ = {"unused", "converted", "pack-price", "stacked"}
# Told at a file's first import, and the same every week.
_USUAL_REMARKS = {"short-history", "encoding", "own-demand", *_HOW_IT_WAS_READ}
_TELLING_NOTES = {"orders-matched", *_HOW_IT_WAS_READ}
_FAULTS_TOLD = 5


@dataclass(frozen=True)
class Export:
    """One sheet to import."""

    recipe: Recipe  # with a full path
    source: Source | None = None  # once the file has been read
    is_known: bool = False  # its columns must be those of an earlier import
    may_be_empty: bool = False  # as a template's sheet may

    @property
    def name(self) -> str:
        return Path(self.recipe.path).name

    def choosing(self, **choices: Any) -> "Export":
        return replace(self, recipe=msgspec.structs.replace(self.recipe, **choices))

    def is_blank(self, error: InputError) -> bool:
        """Whether it failed only for being one of a workbook's unused sheets."""
        return self.may_be_empty and error.messages[0].code == "empty-table"

    def plan(
        self,
        project: Project,
        folder: Path | None,
        vocabulary: Vocabulary,
        progress: Progress = SILENT,
    ) -> ImportPlan:
        """Raises `Question` or another `InputError`."""
        layout = reopen(self.source, self.recipe, project, vocabulary, progress.part(0, 0.5)).layout
        if self.is_known:
            check_columns(layout)
        return plan_import(project, layout, folder, progress.part(0.5, 1))


def remembered(project: Project, folder: Path | None) -> list[Export]:
    """Every file that was imported, or a later one whose path differs only in its date."""
    exports = (
        Export(recipe, is_known=True).choosing(
            path=str(newest(located(recipe, folder))),
            full_path=None,
        )
        for recipe in project.imports.recipes
    )
    return sorted(exports, key=_turn)


def recognised(
    paths: Sequence[Path],
    project: Project,
    folder: Path | None,
    vocabulary: Vocabulary,
    progress: Progress = SILENT,
) -> list[Export]:
    """Each file as what it seems to be. One that cannot be read comes last, and fails there."""
    exports = []
    paths = sorted({path.absolute() for path in paths}, key=_by_number)
    for number, path in enumerate(paths):
        found = [Export(Recipe(path=str(path)))]
        with suppress(InputError):
            step = progress.step(number, len(paths))
            opened = open_table(found[0].recipe, project, folder, vocabulary, step)
            others = other_sheets(opened.source, opened.layout)
            first = Export(opened.layout.recipe, opened.source, opened.is_recalled, bool(others))
            asked = (*opened.layout.questions, *opened.layout.doubts)
            is_open = any(question.key == "kind" for question in asked)
            kind = opened.layout.recipe.kind if is_open else opened.layout.kind
            found = [first.choosing(kind=kind, sheet=opened.layout.sheet or None)]
            found += [Export(recipe, opened.source, may_be_empty=True) for recipe in others]
        exports += found
    return sorted(exports, key=_turn)


def remarks_on(plans: Sequence[ImportPlan]) -> list[Message]:
    """What is worth saying of several files at once, each under its file's name."""
    return [
        about_file(plan.name, remark)
        for plan in plans
        for remark in [*plan.faults()[:_FAULTS_TOLD], *plan.findings.remarks]
        if remark.severity != "note" or remark.code in _TELLING_NOTES
        if plan.lineage.previous is None or remark.code not in _USUAL_REMARKS
    ]


def about_file(name: str, message: Message) -> Message:
    text = Text("{label}: {value}", label=name, value=message.describe())
    return Message(message.code, text, severity=message.severity)


def _turn(export: Export) -> int:
    """What others refer to comes first."""
    return [*KINDS, None].index(export.recipe.kind)


def _by_number(path: Path) -> list[str]:
    """Week 9 comes before week 10."""
    return [part.zfill(20) if part.isdecimal() else part for part in re.split(r"(\d+)", str(path))]
