"""Entries as orders, batches or events. They have no ids, so a file replaces what it brought."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

import msgspec
import numpy as np

from depotwise.core.fields import fields_of
from depotwise.core.messages import InputError
from depotwise.core.progress import Progress
from depotwise.core.project.dated_records import Batch, OpenOrder
from depotwise.core.project.entering import Names
from depotwise.core.project.import_records import Recipe
from depotwise.core.project.numbers import as_text
from depotwise.core.project.rows import Ids, Rows
from depotwise.core.project.schema import TABLES, Project
from depotwise.core.tables.columns.roles import fields_for
from depotwise.core.tables.formats.grid import BLANK
from depotwise.core.tables.lead_times import measure
from depotwise.core.tables.matching import is_approved, match, numbers_of
from depotwise.core.tables.memory import Lineage
from depotwise.core.tables.merging import Merger, Updates
from depotwise.core.tables.rows.entries import Entries
from depotwise.core.tables.rows.values import Values
from depotwise.core.text import Text

Cells = dict[str, Any]  # one entry's values by key, without the blank ones


def merge_dated(project: Project, entries: Entries, lineage: Lineage, progress: Progress) -> Merger:
    kind, values = entries.layout.kind, Values(entries)
    merger = Merger(project, entries, values)
    _blank_suppliers_among_sources(project, entries)
    columns = {
        key: merger.ids(key, table) if (table := field.about.refers) else values.of(key)
        for key, field in fields_for(kind).items()
        if key in entries.cells and "." not in key
    }
    read = list(_read(entries, columns, lineage.origin, progress))
    rows = [row for row, _ in read if kind == "events" or row.quantity]
    if kind != "events":
        _add_lines(merger, columns, rows)
    merger.create_referred(kind, rows)
    held = project.table(kind)
    gone = {n for n, row in enumerate(held) if row.origin in lineage.origins}
    if kind == "orders":
        _learn_of_suppliers(merger, [cells for _, cells in read])
        rows, matched = _matched(entries, held, [row for row, _ in read], lineage)
        gone |= matched
    if kind == "batches":
        _fill_stock(merger, [held[position] for position in gone], rows)
    _count(merger, kind, [held[position] for position in gone], rows)
    kept = (row for position, row in enumerate(held) if position not in gone)
    tables: dict[str, Any] = {kind: Rows((*kept, *rows))}
    merger.project = replace(merger.project, **tables)
    return merger


def without_rows_of(project: Project, recipe: Recipe) -> Project:
    section = str(recipe.kind)
    kept: Any = Rows(r for r in project.table(section) if not r.origin or r.origin != recipe.origin)
    return replace(project, **{section: kept})


def _blank_suppliers_among_sources(project: Project, entries: Entries) -> None:
    """One column often says where an order comes from, be it a warehouse or a supplier."""
    if "source" in entries.cells:
        suppliers, warehouses = Names(project, "suppliers"), Names(project, "warehouses")
        entries.cells["source"] = np.where(
            entries.grid.where(
                entries.cells["source"],
                lambda c: suppliers.ids_for(as_text(c)) and not warehouses.ids_for(as_text(c)),
            ),
            BLANK,
            entries.cells["source"],
        )


def _read(
    entries: Entries, columns: Mapping[str, Mapping[int, Any]], origin: str, progress: Progress
) -> Iterator[tuple[Any, Cells]]:
    record = TABLES[entries.layout.kind]
    fields, good = fields_of(record), np.flatnonzero(entries.is_good)
    table = (map(column.get, entries.cells[key][good].tolist()) for key, column in columns.items())
    for done, (entry, *row) in enumerate(zip(good.tolist(), *table, strict=True)):
        if done % 2_000 == 0:
            progress(done / len(good))
        cells = {key: value for key, value in zip(columns, row, strict=True) if value is not None}
        if lacking := [key for key, field in fields.items() if field.required and key not in cells]:
            cause = Text("{field} is missing.", field=fields[lacking[0]].about.label)
            entries.reject_entry(entry, lacking[0], cause)
        elif "source" in cells and cells["source"] == cells["warehouse"]:
            entries.reject_entry(entry, "source", Text("A warehouse cannot supply itself."))
        else:
            own: Cells = {key: value for key, value in cells.items() if key in fields}
            own["origin"] = origin
            try:
                yield record(**own), cells
            except InputError as error:
                entries.reject_entry(entry, error.messages[0].place.field, error.messages[0].text)


def _add_lines(merger: Merger, columns: Mapping[str, Mapping[int, Any]], rows: list[Any]) -> None:
    """Goods count only on a line, so each row's line is made if it is not there."""
    for owner in ("warehouse", "product"):
        used = {getattr(row, owner) for row in rows}
        details = merger.details(owner, columns[owner], overwrite=False)
        merger.merge(f"{owner}s", {ids: row for ids, row in details.items() if ids[0] in used})
    known = merger.project.items.positions
    lines = ((row.warehouse, row.product) for row in rows)
    merger.merge("items", {line: {} for line in lines if line not in known})


def _fill_stock(merger: Merger, old: list[Batch], new: list[Batch]) -> None:
    """Where no stock list tells a line's stock on hand, it is the sum of its batches."""
    before, after = _by_line(old), _by_line(new)
    recipes = merger.project.imports.recipes
    listed = {name for r in recipes if r.seen and r.seen.ending for name in r.seen.warehouses}
    updates: Updates = {}
    for line in before | after:
        item = merger.project.items.get(*line)
        stock = item.on_hand if item else None
        if stock is None or (stock == before.get(line, 0) and line[0] not in listed):
            updates[line] = {"on_hand": after.get(line, 0)}
    merger.merge("items", updates)


def _by_line(batches: list[Batch]) -> dict[Ids, float]:
    sums: dict[Ids, float] = {}
    for batch in batches:
        line = (batch.warehouse, batch.product)
        sums[line] = round(sums.get(line, 0) + batch.quantity, 9)
    return sums


def _learn_of_suppliers(merger: Merger, orders: Sequence[Cells]) -> None:
    """Who supplies a product that names no one, and how long each supplier takes."""
    products, bought = merger.project.products, [row for row in orders if "source" not in row]
    usual = {product.id: product.supplier for product in products}
    named = {row["product"]: row["supplier"] for row in bought if "supplier" in row}
    lacking = (product for product in named if product in usual and usual[product] is None)
    merger.merge("products", {(product,): {"supplier": named[product]} for product in lacking})
    merger.facts.deliveries = measure(
        (supplier, row["ordered"], row["receipt_date"])
        for row in bought
        if "ordered" in row and "receipt_date" in row
        if (supplier := row.get("supplier") or usual.get(row["product"]))
        if merger.project.suppliers.get(supplier)
    )


def _matched(
    entries: Entries, held: Sequence[OpenOrder], exported: list[OpenOrder], lineage: Lineage
) -> tuple[list[OpenOrder], set[int]]:
    """The orders that are still open, and the positions of the approved ones that they end."""
    matches = match(held, exported, lineage.origins)
    for row, position in matches.approved.items():
        exported[row] = _completed(exported[row], held[position], entries)
    # What an approved order gave to its twin must outlast the next export too.
    earlier = {(o.number, o.warehouse, o.product): o for o in held if o.origin in lineage.origins}
    for row, order in enumerate(exported):
        if order.number and (twin := earlier.get((order.number, order.warehouse, order.product))):
            exported[row] = _completed(order, twin, entries)
    if matches.approved:
        text = Text(
            "Approved here and now in the ERP, so counted once: {numbers}.",
            numbers=numbers_of([held[position] for position in matches.approved.values()]),
        )
        entries.findings.note("orders-matched", text)
    if closed := [held[position] for position in sorted(matches.closed)]:
        text = Text(
            "Approved lines that the ERP's order no longer has were closed: {lines}.",
            lines=[f"{order.number} / {order.product}" for order in closed],
        )
        entries.findings.warn("orders-closed", text)
    ended = {*matches.approved.values(), *matches.closed}
    return [order for order in exported if order.quantity], ended


def _completed(order: OpenOrder, twin: OpenOrder, entries: Entries) -> OpenOrder:
    """With what the file has no column for. An approved order also gives the number it lacks."""
    keys = ["due", "source", "shipped", "ordered", "price"] + ["number"] * is_approved(twin)
    lacking = {key: getattr(twin, key) for key in keys if key not in entries.cells}
    return msgspec.structs.replace(order, **lacking)


def _count(merger: Merger, kind: str, old: Sequence[Any], new: Sequence[Any]) -> None:
    """A row has changed if its number and line are there again, with other figures."""
    figures = [name for name in fields_of(TABLES[kind]) if name != "origin"]
    naming = [name for name in ("number", "name", "warehouse", "product") if name in figures]

    def shared(names: Sequence[str]) -> int:
        before, after = (
            Counter(tuple(getattr(row, name) for name in names) for row in rows)
            for rows in (old, new)
        )
        return (before & after).total()

    same, again, tally = shared(figures), shared(naming), merger.tally
    tally.same[kind] += same
    tally.changed[kind] += again - same
    tally.added[kind] += len(new) - again
    tally.removed[kind] += len(old) - again
