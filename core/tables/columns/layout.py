"""A sheet as it is understood: its header and each column's role, guessed and then corrected."""

from collections.abc import Mapping
from dataclasses import dataclass

import msgspec

from depotwise.core.messages import refusal
from depotwise.core.progress import SILENT, Progress
from depotwise.core.project.calendar import today
from depotwise.core.project.dates import readings
from depotwise.core.project.import_records import Kind, Recipe
from depotwise.core.project.schema import Project
from depotwise.core.tables.columns.guesses import Guesses, choice
from depotwise.core.tables.columns.guessing import guess_roles
from depotwise.core.tables.columns.header import Header, find_header
from depotwise.core.tables.columns.kinds import doubt_kind, guess_kind, is_own_table, kind_named
from depotwise.core.tables.columns.neighbours import other_tables, stacked
from depotwise.core.tables.columns.profiles import Column, profiles_of
from depotwise.core.tables.columns.reports import flattened
from depotwise.core.tables.columns.roles import (
    IGNORE,
    SEVERAL,
    keys_that_name,
    main_figure,
    roles_for,
)
from depotwise.core.tables.columns.vocabulary import Vocabulary, plain
from depotwise.core.tables.findings import Choice, Question
from depotwise.core.tables.formats.grid import Grid, column_letters
from depotwise.core.tables.formats.source import Source
from depotwise.core.text import Text

_SHEETS_TRIED = 12
_LISTS = ("products", "suppliers", "warehouses")


@dataclass(frozen=True)
class Layout:
    recipe: Recipe
    vocabulary: Vocabulary
    sheet: str
    grid: Grid
    header: Header
    kind: Kind
    columns: list[Column]
    roles: list[str]
    evidence: list[Text | None]  # for each role
    questions: list[Question]  # that must be answered first
    doubts: list[Question]  # whose first answers were taken

    def column_of(self, role: str) -> int | None:
        return self.roles.index(role) if role in self.roles else None

    def column_named(self, name: str) -> int:
        """By its heading, in any case, or by its letter."""
        headings = self.header.headings
        known = {column_letters(n).casefold(): n for n in range(len(headings))}
        known |= {plain(heading): n for n, heading in enumerate(headings)}
        if name in headings or (name and plain(name) in known):
            return headings.index(name) if name in headings else known[plain(name)]
        text = Text("There is no column “{name}”. There are: {names}.", name=name, names=headings)
        raise refusal("missing-column", text)

    def figure_columns(self) -> list[int]:
        """Those that hold the stock, or the quantities."""
        figures = (main_figure(self.kind), "available")
        return [n for n, role in enumerate(self.roles) if role.partition("/")[0] in figures]

    def owner_of(self, column: int) -> str:
        """The warehouse, product or period that a column's heading names."""
        parts = self.header.parts[column]
        return self.columns[column].sense.owner or (parts[-1] if parts else column_letters(column))

    def with_roles(self, chosen: Mapping[str, str]) -> Recipe:
        """The recipe with these roles, by heading. A column that had one of them gives it up."""
        taken = {key for role in chosen.values() for key in role.split("/")} - {*SEVERAL}
        columns = {
            heading: IGNORE if role in taken else role
            for heading, role in (self.recipe.columns or {}).items()
        }
        other = self.recipe.other_columns
        if other and taken & set(other.split("/")) and other not in chosen.values():
            other = None
        return msgspec.structs.replace(
            self.recipe, kind=self.kind, columns=columns | dict(chosen), other_columns=other
        )

    def answered(self, answer: Choice) -> Recipe:
        """The recipe with an answer that adds to what a key holds."""
        if answer.key == "columns":
            return self.with_roles(answer.value)
        held = getattr(self.recipe, answer.key) or {}
        return msgspec.structs.replace(self.recipe, **{answer.key: held | answer.value})

    def remembered(self) -> Recipe:
        """The recipe that reads the next such file alike, though it has a new month's column."""
        columns = dict(zip(self.header.headings, self.roles, strict=True))
        spread = {role for role in self.roles if "/" in role}
        other = spread.pop() if len(spread) == 1 else None
        return msgspec.structs.replace(
            self.recipe,
            kind=self.kind,
            sheet=self.sheet or None,
            columns={heading: role for heading, role in columns.items() if role != other},
            other_columns=other,
        )

    def changed_columns(self) -> tuple[list[str], list[str]]:
        """The headings that are gone since the recipe was remembered, and the new ones."""
        known, headings = self.recipe.columns or {}, self.header.headings
        gone = [name for name, role in known.items() if role != IGNORE and name not in headings]
        pairs = zip(headings, self.roles, strict=True)
        return gone, [
            n for n, role in pairs if n not in known and role != self.recipe.other_columns
        ]


def lay_out(
    source: Source,
    recipe: Recipe,
    project: Project,
    vocabulary: Vocabulary,
    progress: Progress = SILENT,
) -> Layout:
    """Of several sheets it takes the one named after the kind, or the first that suits it."""
    sheets = source.sheets
    if recipe.sheet is not None and (len(sheets) > 1 or sheets == [recipe.sheet]):
        sheets = [recipe.sheet]  # a lone sheet may be named after the day of its export
    named = [name for name in sheets if recipe.kind and kind_named(name, vocabulary) == recipe.kind]
    sheets = (named or sheets)[:_SHEETS_TRIED]
    best: tuple[tuple[bool, ...], Layout] | None = None
    for number, sheet in enumerate(sheets):
        grid = source.grid(sheet, progress.part(1 - 0.5**number if number else 0, 1))
        if grid.width or (best is None and sheet == sheets[-1]):
            layout = _understood(grid, sheet, recipe, project, vocabulary)
            merits = _merits(layout, project)
            if all(merits):
                return layout
            best = (merits, layout) if best is None or merits > best[0] else best
    assert best is not None
    return best[1]


def _merits(layout: Layout, project: Project) -> tuple[bool, ...]:
    used = {key for role in layout.roles for key in role.split("/")} | {"warehouse"}
    has_rows = bool(layout.grid.codes[layout.header.rows.stop :].any())
    is_named = used >= set(keys_that_name(layout.kind))
    return has_rows, is_named, guess_kind(layout.columns, today(project)) == layout.kind


def _understood(
    grid: Grid, sheet: str, recipe: Recipe, project: Project, vocabulary: Vocabulary
) -> Layout:
    header = find_header(grid, recipe, vocabulary)
    grid, header = stacked(grid, header, vocabulary)
    grid = flattened(grid, header, vocabulary)
    columns = profiles_of(grid, header, vocabulary)
    apart = [c for c in other_tables(columns) if c.heading not in (recipe.columns or ())]
    own = [column for column in columns if column not in apart]
    looks_like = guess_kind(own, today(project))
    kind, named = recipe.kind or looks_like, kind_named(sheet, vocabulary)
    if not recipe.kind and named and (kind in _LISTS or is_own_table(named, columns)):
        kind = looks_like = named  # these can have the same headings
    guesses = guess_roles(kind, own, project, _chosen_roles(recipe, kind, own))
    doubt_kind(guesses, looks_like, recipe)
    if apart:
        as_one = guess_roles(kind, columns, project, _chosen_roles(recipe, kind, columns))
        _doubt_other_table(guesses, {column: as_one.roles.get(column, IGNORE) for column in apart})
    roles = [guesses.roles.get(column, IGNORE) for column in columns]
    evidence = [guesses.evidence.get(column) for column in columns]
    return Layout(
        recipe,
        vocabulary,
        sheet,
        grid,
        header,
        kind,
        columns,
        roles,
        evidence,
        guesses.questions,
        guesses.doubts,
    )


def _doubt_other_table(guesses: Guesses, roles: Mapping[Column, str]) -> None:
    """`roles` are those that its columns would have, were it all one table."""
    if set(roles.values()) != {IGNORE}:
        guesses.doubt(
            Text("Are these columns another table: {columns}?", columns=[c.heading for c in roles]),
            choice(dict.fromkeys(roles, IGNORE), Text("Yes: leave them out")),
            choice(roles, Text("No: each row belongs together")),
        )


def _chosen_roles(recipe: Recipe, kind: Kind, columns: list[Column]) -> dict[Column, str]:
    chosen, other = recipe.columns or {}, recipe.other_columns
    for role in (*chosen.values(), other or IGNORE):
        if role not in roles_for(kind):
            text = Text(
                "A column cannot be “{role}” here. It can be: {roles}.",
                role=role,
                roles=", ".join(roles_for(kind)),
            )
            raise refusal("unknown-role", text)
    roles = {column: other for column in columns if other and _may_be(other, column)}
    if not chosen and len(roles) == len(columns):
        del roles[columns[0]]  # something must name the rows
    return roles | {c: chosen[c.heading] for c in columns if c.heading in chosen}


def _may_be(role: str, column: Column) -> bool:
    if column.means("warehouse", "location") and role.endswith("/warehouse"):
        return column.holds_numbers
    is_dated = role.endswith(("/date", "/due"))
    return column.may_spread and (not is_dated or bool(readings(column.sense.owner)))
