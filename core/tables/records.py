"""Entries as the rows of a table whose rows have ids."""

from collections.abc import Mapping
from itertools import islice
from typing import Any

import numpy as np

from depotwise.core.history.fitting import law_for
from depotwise.core.progress import Progress
from depotwise.core.project.naming import line_names
from depotwise.core.project.rows import Ids, ids_of
from depotwise.core.project.schema import Project
from depotwise.core.tables.columns.roles import STOCKS, fields_for, keys_that_name
from depotwise.core.tables.findings import REPEATS, Question
from depotwise.core.tables.formats.grid import BLANK
from depotwise.core.tables.merging import Merger, Updates
from depotwise.core.tables.rows.entries import Entries
from depotwise.core.tables.rows.values import Values
from depotwise.core.text import Text

Columns = Mapping[str, Mapping[int, Any]]  # by key, each code's value

_LAST_LINES = 10


def merge_records(project: Project, entries: Entries, progress: Progress) -> Merger:
    kind, values = entries.layout.kind, Values(entries)
    merger, fields = Merger(project, entries, values), fields_for(kind)
    keys = [key for key in entries.cells if "." not in key]
    columns = {}
    for number, key in enumerate(keys):
        table = kind if key == "id" else fields[key].about.refers
        step = progress.part(0, 0.3).step(number, len(keys))
        columns[key] = merger.ids(key, table) if table else values.of(key, step)
    if "parent" in columns:
        columns["parent"] = _parents_by_id(entries, columns)
    owners = ("warehouse", "product") if kind == "items" else ()
    details = {owner: merger.details(owner, columns[owner], overwrite=True) for owner in owners}
    updates = _updates(entries, columns, progress.part(0.3, 0.6))
    _settle_blanks(project, entries, updates)
    for position, owner in enumerate(owners):
        progress(0.6)
        used = {ids[position] for ids in updates}
        merger.merge(
            f"{owner}s", {ids: row for ids, row in details[owner].items() if ids[0] in used}
        )
    if "supplier" in columns and any(key.startswith("supplier.") for key in entries.cells):
        merger.merge("suppliers", merger.details("supplier", columns["supplier"], overwrite=True))
    merger.merge(kind, updates, progress.part(0.6, 1))
    if kind == "items" and "on_hand" in columns:
        _take_stock(merger, entries, columns, updates)
    while updates:  # freeing them all at once would stall the window
        updates.popitem()
    return merger


def _parents_by_id(entries: Entries, columns: Columns) -> dict[int, str]:
    """A parent may be a row of this very file, typed by its name or in another case."""
    ids: Mapping[int, str] = columns["id"]
    parents: Mapping[int, str] = columns["parent"]
    names = columns.get("name", {})
    pairs = zip(entries.cells.get("name", ()), entries.cells["id"], strict=False)
    known = {
        names[name].casefold(): ids[code] for name, code in pairs if name in names and code in ids
    }
    known |= {name.casefold(): name for name in ids.values()}
    own = set(ids.values())
    return {
        code: text if text in own else known.get(text.casefold(), text)
        for code, text in parents.items()
        if text not in ("-", "—") or text in own
    }


def _updates(entries: Entries, columns: Columns, progress: Progress) -> Updates:
    """With None for each blank cell."""
    naming = keys_that_name(entries.layout.kind)
    keys = [*naming, *(key for key in columns if key not in naming)]
    good = np.flatnonzero(entries.is_good)
    cells = (map(columns[key].get, entries.cells[key][good].tolist()) for key in keys)
    updates: Updates = {}
    first_entries: dict[Ids, int] = {}
    for done, (entry, *row) in enumerate(zip(good.tolist(), *cells, strict=True)):
        if done % 2_000 == 0:
            progress(done / len(good))
        ids = tuple(row[: len(naming)])
        values = dict(zip(keys[len(naming) :], row[len(naming) :], strict=True))
        deviation = values.pop("demand_sd", None)
        if deviation is not None and isinstance(values.get("demand"), int | float):
            values["demand"] = law_for(values["demand"], deviation)
        if entries.layout.kind == "lanes" and ids[0] == ids[1]:
            if not entries.across:  # a matrix has a diagonal
                entries.reject_entry(
                    entry, "to", Text("A lane must join two different warehouses.")
                )
        elif first_entries.setdefault(ids, entry) == entry:
            updates[ids] = values
        else:
            _repeat(entries, (first_entries[ids], entry), ids, updates[ids], values)
    return updates


def _repeat(
    entries: Entries, pair: tuple[int, int], ids: Ids, kept: dict[str, Any], again: dict[str, Any]
) -> None:
    """Fold a second row with the same ids into the first."""
    rule = "add" if entries.has_parts else entries.layout.recipe.repeats
    first, second = (entries.rows[n] + 1 for n in pair)
    both = [key for key in again if None not in (again[key], kept[key])]
    stocks = [key for key in both if key in STOCKS]
    if stocks and rule is None:
        text = Text(
            "“{name}” is in rows {first:d} and {second:d}. What do repeated rows mean?",
            name=" / ".join(ids[1:] if ids[0] == entries.sole_warehouse else ids),
            first=first,
            second=second,
        )
        raise Question("repeats", text, REPEATS)
    clash = next((key for key in both if key not in STOCKS and again[key] != kept[key]), None)
    if clash and rule != "last":
        cause = Text("Row {row:d} has the same id and another value here.", row=first)
        entries.reject_entry(pair[1], clash, cause)
        return
    sums = {key: round(kept[key] + again[key], 9) for key in stocks if rule == "add"}
    kept |= {key: value for key, value in again.items() if value is not None} | sums


def _settle_blanks(project: Project, entries: Entries, updates: Updates) -> None:
    """A blank cell leaves the project's figure alone, unless the recipe says otherwise."""
    kind, rule = entries.layout.kind, entries.layout.recipe.blanks
    rows, fields, kept = project.table(kind), fields_for(kind), 0
    for ids, values in updates.items():
        for key in [key for key, value in values.items() if value is None]:
            if rule == "clear":
                values[key] = fields[key].default
            elif rule == "zero" and key in (*STOCKS, "demand"):
                values[key] = 0
            else:
                del values[key]
                kept += bool(getattr(rows.get(*ids), fields[key].name, None))
    if kept and rule is None:
        text = Text("Blank cells that left a figure of the project as it was: {count}.", count=kept)
        entries.findings.warn("blanks-kept", text)


def _take_stock(merger: Merger, entries: Entries, columns: Columns, updates: Updates) -> None:
    owed = (ids for ids, row in updates.items() if (row.get("on_hand") or 0) < 0)
    if negative := line_names(owed, merger.project):
        text = Text("Stock on hand is negative, and counts as a backlog: {lines}.", lines=negative)
        entries.findings.warn("negative-stock", text)
    # A line whose row is bad is in the list all the same, and must not be taken for sold out.
    bad = ~entries.is_good & (entries.cells["on_hand"] != BLANK)
    names = (
        [columns[key].get(code, "") for code in entries.cells[key][bad].tolist()]
        for key in ("warehouse", "product")
    )
    merger.facts.counted = {*updates, *zip(*names, strict=True)}
    merger.facts.ending = list(islice(reversed(updates), _LAST_LINES))
    if entries.layout.recipe.missing != "zero":
        _warn_of_absent_lines(merger.project, entries, merger.facts.counted)


def _warn_of_absent_lines(project: Project, entries: Entries, counted: set[Ids]) -> None:
    covered = {ids[0] for ids in counted}
    stocked = (ids_of(item) for item in project.items if item.on_hand and item.warehouse in covered)
    if absent := line_names((ids for ids in stocked if ids not in counted), project):
        text = Text(
            "Lines that are not in the file keep their old stock: {count} ({lines}).",
            count=len(absent),
            lines=absent,
        )
        entries.findings.warn("absent-lines", text)
