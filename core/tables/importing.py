"""From a laid-out sheet to the project with that sheet in it, and what that would change.

The steps, which the preview, the import and the command line share: `Source` (bytes to grids),
`lay_out` (header and roles), `entries_of` (rows of data), and `plan_import` (values, merged).
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import msgspec

from depotwise.core.messages import InputError, Message, refusal
from depotwise.core.progress import SILENT, Progress
from depotwise.core.project.entering import Names
from depotwise.core.project.import_records import Recipe, Seen
from depotwise.core.project.rows import Rows
from depotwise.core.project.schema import DATED_TABLES, TABLE_TITLES, Project
from depotwise.core.project.validate import validate
from depotwise.core.tables.columns.kinds import kind_named
from depotwise.core.tables.columns.layout import Layout, lay_out
from depotwise.core.tables.columns.roles import KINDS
from depotwise.core.tables.columns.vocabulary import Vocabulary
from depotwise.core.tables.currency import with_currency_of
from depotwise.core.tables.dated import merge_dated, without_rows_of
from depotwise.core.tables.findings import Findings
from depotwise.core.tables.formats.source import Source
from depotwise.core.tables.memory import Lineage, lineage_of, recalled, remembering
from depotwise.core.tables.merging import Facts, Merger, Tally
from depotwise.core.tables.records import merge_records
from depotwise.core.tables.rows.entries import Entries
from depotwise.core.tables.rows.reading import entries_of
from depotwise.core.tables.rows.totals import add_totals
from depotwise.core.tables.sales import merge_sales
from depotwise.core.tables.seen import codes_of, seen_in, warehouses_of
from depotwise.core.text import Text, sentences


@dataclass(frozen=True)
class ImportPlan:
    project: Project  # as it would be
    layout: Layout
    tally: Tally
    findings: Findings
    recipe: Recipe  # as it is remembered
    lineage: Lineage
    facts: Facts

    @property
    def section(self) -> str:
        return "items" if self.layout.kind == "history" else self.layout.kind

    @property
    def name(self) -> str:
        return Path(self.recipe.path).name

    @property
    def seen(self) -> Seen:
        return self.recipe.seen or Seen()

    @property
    def seen_before(self) -> Seen:
        """Of the file whose place this one takes. It has no rows if there is none."""
        previous = self.lineage.previous
        return (previous and previous.seen) or Seen()

    def faults(self) -> list[Message]:
        bad = sorted((skip for skip in self.findings.skips if skip.is_bad), key=lambda s: s.row)
        return [Message("bad-row", skip.describe()) for skip in bad]


@dataclass(frozen=True)
class Opened:
    source: Source
    layout: Layout
    is_recalled: bool = False  # whether the choices are those of an earlier import


def summary_of(plans: Sequence[ImportPlan]) -> list[Text]:
    """A sentence for each table that the imports touch, and one for the rows left out."""
    lines = []
    for section, title in TABLE_TITLES.items():
        own = [plan for plan in plans if plan.section == section]
        added = sum(plan.tally.added[section] for plan in plans)
        changed = sum(plan.tally.changed[section] for plan in plans)
        text = Text(
            "{table}: {added} added, {changed} changed, {same} unchanged.",
            table=title,
            added=added,
            changed=changed,
            same=sum(plan.tally.same[section] for plan in own or plans),
        )
        if removed := sum(plan.tally.removed[section] for plan in plans):
            text = sentences(text, Text("No longer listed, and removed: {count}.", count=removed))
        lines += [text] if own or added or changed else []
    bad = sum(plan.findings.bad_rows for plan in plans)
    if skipped := bad + sum(plan.findings.other_rows for plan in plans):
        lines.append(Text("Rows skipped: {count}, of which bad: {bad}.", count=skipped, bad=bad))
    return lines


def open_table(
    given: Recipe,
    project: Project,
    folder: Path | None,
    vocabulary: Vocabulary,
    progress: Progress = SILENT,
) -> Opened:
    """Lay a file out by the given choices, then by those of its last import, then by guess."""
    opened = reopen(None, given, project, vocabulary, progress)
    earlier = recalled(project, opened.layout, folder)
    if earlier is None:
        return opened
    chosen = {
        key: value for key, value in msgspec.structs.asdict(given).items() if value is not None
    }
    for key in {"row_types", "units"} & set(chosen):  # one more answer does not undo the others
        chosen[key] = (getattr(earlier, key) or {}) | chosen[key]
    recipe = msgspec.structs.replace(earlier, **chosen)
    return replace(reopen(opened.source, recipe, project, vocabulary, progress), is_recalled=True)


def reopen(
    source: Source | None,
    recipe: Recipe,
    project: Project,
    vocabulary: Vocabulary,
    progress: Progress = SILENT,
) -> Opened:
    """By this recipe alone. The file is read anew only if `source` read it in another way."""
    if source is None or (source.encoding, source.separator) != (recipe.encoding, recipe.separator):
        source = Source(Path(recipe.path), recipe.encoding, recipe.separator)
    return Opened(source, lay_out(source, recipe, project, vocabulary, progress))


def plan_import(
    project: Project, layout: Layout, folder: Path | None, progress: Progress = SILENT
) -> ImportPlan:
    """Raises `Question` or another `InputError`. `folder` is where the project's file is."""
    findings = Findings([*layout.grid.remarks])
    entries = entries_of(layout, project, findings)
    if not len(entries.rows) and layout.kind not in DATED_TABLES:  # no order may be open
        raise refusal("empty-table", Text("The table has a header but no rows."))
    codes, recipe = codes_of(entries), layout.remembered()
    lineage = lineage_of(project, recipe, warehouses_of(entries, project), codes, folder)
    entries.layout = layout = _inheriting(layout, lineage.previous)
    progress(0.1)
    merger = _merged(project, entries, lineage, progress.part(0.1, 0.95))
    add_totals(entries, project, merger.project)
    validate(replace(merger.project, items=Rows()))  # merging cannot break a line's links
    warehouses = Names(merger.project, "warehouses").ids_for(entries.sole_warehouse)
    before = lineage.previous.seen if lineage.previous else None
    recipe = msgspec.structs.replace(
        layout.remembered(),
        warehouse=warehouses[0] if entries.sole_warehouse and warehouses else None,
        origin=lineage.origin,
        seen=seen_in(entries, merger.project, codes, merger.facts, before),
    )
    project = with_currency_of(layout, merger.project, findings)
    project = remembering(project, recipe, lineage.previous, folder)
    return ImportPlan(project, layout, merger.tally, findings, recipe, lineage, merger.facts)


def _inheriting(layout: Layout, previous: Recipe | None) -> Layout:
    """What was said of last week's file holds for this week's, whatever its name."""
    own, earlier = layout.recipe, previous or layout.recipe
    recipe = msgspec.structs.replace(
        own,
        missing=(own.missing or earlier.missing) if layout.kind == "items" else None,
        earlier=(own.earlier or earlier.earlier) if layout.kind == "history" else None,
    )
    return replace(layout, recipe=recipe)


def _merged(project: Project, entries: Entries, lineage: Lineage, progress: Progress) -> Merger:
    kind, previous = entries.layout.kind, lineage.previous
    if previous and previous.kind in DATED_TABLES and previous.kind != kind:
        project = without_rows_of(project, previous)  # it was imported as the wrong table
    if kind in DATED_TABLES:
        return merge_dated(project, entries, lineage, progress)
    if kind == "history":
        return merge_sales(project, entries, lineage, progress)
    return merge_records(project, entries, progress)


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
) -> list[ImportPlan]:
    """A sheet and the `other_sheets` that have rows. The last plan's project holds them all."""
    own = msgspec.structs.replace(first.recipe, kind=first.kind, sheet=first.sheet or None)
    recipes = [own, *other_sheets(source, first)]
    recipes.sort(key=lambda recipe: [*KINDS].index(recipe.kind or first.kind))
    plans: list[ImportPlan] = []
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


def _on_sheet(error: InputError, recipe: Recipe) -> InputError:
    def placed(message: Message) -> Message:
        text = Text("Sheet “{sheet}”: {cause}", sheet=recipe.sheet, cause=message.describe())
        return Message(message.code, text)

    return InputError(*map(placed, error.messages))
