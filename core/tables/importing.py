"""From a laid-out sheet to the project with that sheet in it, and what that would change.

The steps, which the preview, the import and the command line share: `Source` (bytes to grids),
`lay_out` (header and roles), `entries_of` (rows of data), and `plan_import` (values, merged).
"""

import os
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

import msgspec

from depotwise.core.messages import InputError, Message, refusal
from depotwise.core.progress import SILENT, Progress
from depotwise.core.project.entering import Names
from depotwise.core.project.import_records import Recipe
from depotwise.core.project.schema import TABLE_TITLES, Project
from depotwise.core.project.validate import validate
from depotwise.core.tables.entries import Entries, entries_of
from depotwise.core.tables.findings import Findings
from depotwise.core.tables.guessing import kind_named
from depotwise.core.tables.layout import Layout, lay_out
from depotwise.core.tables.merging import Tally
from depotwise.core.tables.reading import Source
from depotwise.core.tables.records import merge_records
from depotwise.core.tables.roles import IGNORE, KINDS, role_label
from depotwise.core.tables.sales import merge_sales
from depotwise.core.tables.vocabulary import Vocabulary
from depotwise.core.text import Text

_DATE_IN_A_NAME = re.compile(r"20\d\d([-_. ]?\d\d){1,2}|(\d\d[-_.]){1,2}20\d\d")


@dataclass(frozen=True)
class Plan:
    project: Project  # as it would be
    layout: Layout
    tally: Tally
    findings: Findings

    def summary(self) -> list[Text]:
        """A sentence for each table that the import touches."""
        tally = self.tally
        own = "items" if self.layout.kind == "history" else self.layout.kind
        return [
            Text(
                "{table}: {added} added, {changed} changed, {same} unchanged.",
                table=title,
                added=tally.added[section],
                changed=tally.changed[section],
                same=tally.same[section],
            )
            for section, title in TABLE_TITLES.items()
            if section == own or tally.added[section] or tally.changed[section]
        ]

    def faults(self) -> list[Message]:
        bad = sorted((skip for skip in self.findings.skips if skip.is_bad), key=lambda s: s.row)
        return [Message("bad-row", skip.describe()) for skip in bad]


def plan_import(
    project: Project, layout: Layout, folder: Path | None, progress: Progress = SILENT
) -> Plan:
    """Raises `Question` or another `InputError`. `folder` is where the project's file is."""
    findings = Findings([*layout.grid.remarks])
    entries = entries_of(layout, project, findings)
    if not len(entries.rows):
        raise refusal("empty-table", Text("The table has a header but no rows."))
    _tell_guesses(entries)
    progress(0.1)
    merge = merge_sales if layout.kind == "history" else merge_records
    merger = merge(project, entries, progress.part(0.1, 0.95))
    validate(merger.project)
    warehouses = Names(merger.project, "warehouses").ids_for(entries.sole_warehouse)
    warehouse = warehouses[0] if entries.sole_warehouse and warehouses else None
    recipe = msgspec.structs.replace(layout.remembered(), warehouse=warehouse)
    return Plan(_remembering(merger.project, recipe, folder), layout, merger.tally, findings)


def other_sheets(source: Source, layout: Layout) -> list[Recipe]:
    """The workbook's other sheets that are named after a table, as in an export or a template."""
    kinds = {kind_named(sheet, layout.vocabulary): sheet for sheet in source.sheets}
    return [
        Recipe(path=layout.recipe.path, kind=kind, sheet=kinds[kind])
        for kind in KINDS
        if kind in kinds and kinds[kind] != layout.sheet
    ]


def plan_workbook(
    project: Project,
    source: Source,
    first: Layout,
    folder: Path | None,
    progress: Progress = SILENT,
) -> list[Plan]:
    """A sheet and the `other_sheets` that have rows. The last plan's project holds them all."""
    recipes = [first.remembered(), *other_sheets(source, first)]
    recipes.sort(key=lambda recipe: [*KINDS].index(recipe.kind or first.kind))
    plans: list[Plan] = []
    for number, recipe in enumerate(recipes):
        step = progress.step(number, len(recipes))
        try:
            layout = lay_out(source, recipe, project, first.vocabulary, step.part(0, 0.5))
            plans.append(plan_import(project, layout, folder, step.part(0.5, 1)))
            project = plans[-1].project
        except InputError as error:
            if error.messages[0].code == "empty-table":
                continue
            raise error if recipe.sheet == first.sheet else _on_sheet(error, recipe) from None
    return plans or [plan_import(project, first, folder)]


def plan_again(
    project: Project,
    recipe: Recipe,
    folder: Path | None,
    vocabulary: Vocabulary,
    progress: Progress = SILENT,
) -> Plan:
    """Repeat a remembered import, unless the file's columns have changed."""
    source = Source(located(recipe, folder), recipe.encoding, recipe.separator)
    recipe = msgspec.structs.replace(recipe, path=str(source.path))
    layout = lay_out(source, recipe, project, vocabulary, progress.part(0, 0.5))
    if changes := column_changes(layout):
        raise InputError(*(Message("columns-changed", text) for text in changes))
    return plan_import(project, layout, folder, progress.part(0.5, 1))


def column_changes(layout: Layout) -> list[Text]:
    gone, new = layout.changed_columns()
    texts = (
        Text("Columns that are gone since the last import: {columns}.", columns=gone),
        Text("Columns that are new since the last import: {columns}.", columns=new),
    )
    return [text for text, columns in zip(texts, (gone, new), strict=True) if columns]


def located(recipe: Recipe, folder: Path | None) -> Path:
    return Path(os.path.abspath((folder or Path()) / recipe.path))  # noqa: PTH100  links stay


def recalled(project: Project, layout: Layout, folder: Path | None) -> Recipe | None:
    """The recipe of this file, or of an earlier export that had the same columns."""
    path, headings = located(layout.recipe, None), set(layout.header.headings)
    recipes = [r for r in project.imports.recipes if layout.recipe.kind in (None, r.kind)][::-1]
    for recipe in recipes:
        if located(recipe, folder) == path and recipe.sheet in (None, layout.sheet):
            return msgspec.structs.replace(recipe, path=layout.recipe.path)
    for recipe in recipes:
        known = set(recipe.columns or ())
        if known == headings or (recipe.other_columns and known and known < headings):
            # Another file may be another warehouse's, and from another program.
            columns, other = recipe.columns, recipe.other_columns
            return msgspec.structs.replace(
                layout.recipe, kind=recipe.kind, columns=columns, other_columns=other
            )
    return None


def _on_sheet(error: InputError, recipe: Recipe) -> InputError:
    def placed(message: Message) -> Message:
        text = Text("Sheet “{sheet}”: {cause}", sheet=recipe.sheet, cause=message.describe())
        return Message(message.code, text)

    return InputError(*map(placed, error.messages))


def _remembering(project: Project, recipe: Recipe, folder: Path | None) -> Project:
    """A newer export of the same table takes the place of the older."""
    path = located(recipe, None)
    name = path.as_posix()
    if folder is not None:
        with suppress(ValueError):  # on another drive
            name = Path(os.path.relpath(path, folder)).as_posix()

    def is_replaced(old: Recipe) -> bool:
        paths = {_DATE_IN_A_NAME.sub("", str(each)) for each in (located(old, folder), path)}
        is_same_table = (old.kind, old.warehouse) == (recipe.kind, recipe.warehouse)
        is_same_sheet = located(old, folder) == path and old.sheet == recipe.sheet
        return is_same_sheet or (len(paths) == 1 and is_same_table and old.sheet == recipe.sheet)

    recipes: Sequence[Recipe] = project.imports.recipes
    new = msgspec.structs.replace(recipe, path=name)
    kept = (*(old for old in recipes if not is_replaced(old)), new)
    return replace(project, imports=msgspec.structs.replace(project.imports, recipes=kept))


def _tell_guesses(entries: Entries) -> None:
    layout, findings = entries.layout, entries.findings
    columns = list(zip(layout.header.headings, layout.roles, layout.meanings, strict=True))
    if entries.across in ("warehouse", "product"):
        text = Text(
            "Each of these headings was read as a {role}: {columns}.",
            role=role_label(layout.kind, entries.across),
            columns=list(entries.distinct(entries.across).values()),
        )
        findings.note("headings", text)
    if unused := [name for name, role, cells in columns if role == IGNORE and not cells.is_empty]:
        findings.note("unused", Text("Columns not imported: {columns}.", columns=unused))
