"""From a laid-out sheet to entries in the project's own terms."""

import numpy as np

from depotwise.core.messages import refusal
from depotwise.core.project.edits import unused_id
from depotwise.core.project.schema import Project, label_of
from depotwise.core.tables.columns.layout import Layout
from depotwise.core.tables.columns.roles import (
    IGNORE,
    KINDS_BY_LINE,
    keys_that_name,
    role_label,
)
from depotwise.core.tables.findings import Findings, Question
from depotwise.core.tables.formats.grid import BLANK
from depotwise.core.tables.rows.balances import read_balances
from depotwise.core.tables.rows.body import find_body
from depotwise.core.tables.rows.codes import read_codes
from depotwise.core.tables.rows.documents import with_documents_filled_in
from depotwise.core.tables.rows.entries import Entries, check_roles, missing_column, unpivoted
from depotwise.core.tables.rows.movements import read_movements
from depotwise.core.tables.rows.outstanding import read_outstanding
from depotwise.core.tables.rows.selection import select_rows
from depotwise.core.tables.rows.terms import read_terms
from depotwise.core.tables.rows.totals import check_own_total
from depotwise.core.tables.rows.units import read_units
from depotwise.core.text import Text

_WAREHOUSES_OFFERED = 200
_NEEDED = {
    "history": ("date", "quantity"),
    "events": ("start", "end"),
    **dict.fromkeys(("orders", "customer_orders", "batches"), ("quantity",)),
}
# These have said how the other cells are read, and no table holds them.
_SPENT = ("row_type", "status", "cancelled", "destination", "unit_factor", "received", "as_of")


def entries_of(layout: Layout, project: Project, findings: Findings) -> Entries:
    """Raises a `Question` where the columns or the rows can be read in several ways."""
    check_roles(layout)
    body = find_body(layout, project, findings)
    if layout.questions and len(body.rows):
        raise layout.questions[0]
    for doubt in layout.doubts:
        findings.doubt(doubt)
    entries = unpivoted(with_documents_filled_in(layout, body.rows), body, findings)
    check_own_total(layout, body, findings)
    select_rows(entries)
    _name_warehouse(entries, project)
    _check_columns(entries)
    if layout.kind == "history":
        read_movements(entries)
    if len(body.rows) and not len(entries.rows) and "orders" not in layout.kind:
        raise refusal("empty-table", Text("Every row of the table is left out."))
    _reject_nameless(entries)
    read_codes(entries, project)
    _read_figures(entries, project)
    _tell_guesses(entries)
    return entries


def _read_figures(entries: Entries, project: Project) -> None:
    kind = entries.layout.kind
    read_terms(entries)
    if kind == "items":
        read_balances(entries, project)
    elif kind in KINDS_BY_LINE:
        read_units(entries, project)
        if kind != "history":
            read_outstanding(entries, project)
    entries.cells = {key: codes for key, codes in entries.cells.items() if key not in _SPENT}


def _name_warehouse(entries: Entries, project: Project) -> None:
    """For a table with no warehouse column; or, if one is chosen, for its blank cells."""
    layout, rows = entries.layout, project.warehouses
    names = entries.cells.get("warehouse", np.zeros(len(entries.rows), np.int32))
    chosen = (layout.recipe.warehouse or "").strip()
    has_column = "warehouse" in entries.cells
    if layout.kind not in KINDS_BY_LINE or (has_column and (names.all() or not chosen)):
        return
    if not chosen and len(rows) > 1:
        roots = [row for row in rows if row.parent is None]
        if layout.kind == "orders" and len(roots) == 1 and "source" not in entries.cells:
            chosen = roots[0].id  # suppliers deliver nowhere else
        elif len(entries.rows):
            text = Text("The table names no warehouse. Which one is it for?")
            answers = {row.id: label_of(row) for row in rows[:_WAREHOUSES_OFFERED]}
            raise Question("warehouse", text, answers)
    entries.sole_warehouse = chosen or (rows[0].id if rows else unused_id(rows.positions, "W"))
    (code,) = entries.codes_for([entries.sole_warehouse])
    entries.cells["warehouse"] = np.where(names == BLANK, code, names)


def _check_columns(entries: Entries) -> None:
    kind = entries.layout.kind
    for key in (*keys_that_name(kind), *_NEEDED.get(kind, ())):
        if key not in entries.cells:
            raise missing_column(entries.layout, key)


def _reject_nameless(entries: Entries) -> None:
    kind = entries.layout.kind
    if "orders" in kind:  # an order may have lines of text
        units = np.nan_to_num(entries.grid.figures(entries.cells["quantity"]))
        is_text = (entries.cells["product"] == BLANK) & (units == 0)
        entries.leave_out(is_text, Text("It holds no data."))
    for key in (*keys_that_name(kind), *(("date",) if kind == "history" else ())):
        cause = Text("{field} is missing.", field=role_label(kind, key))
        if entries.reject(key, {BLANK: cause}).any() and key == "warehouse":
            text = Text("Choose a warehouse to give it the rows that name none.")
            entries.findings.note("blank-warehouses", text)


def _tell_guesses(entries: Entries) -> None:
    layout, findings = entries.layout, entries.findings
    if entries.across in ("warehouse", "product"):
        text = Text(
            "These headings were read as “{role}”: {columns}.",
            role=role_label(layout.kind, entries.across),
            columns=list(entries.distinct(entries.across).values()),
        )
        findings.note("headings", text)
    columns = zip(layout.columns, layout.roles, strict=True)
    if unused := [c for c, role in columns if role == IGNORE and not c.is_empty]:
        if names := [c.heading for c in unused if not (entries.across and c.sense.is_total)]:
            findings.note("unused", Text("Columns not imported: {columns}.", columns=names))
        brought = {key for key in entries.cells if not key.endswith(".name")}
        if brought <= set(keys_that_name(layout.kind)):
            text = Text("Only codes are imported. Say what the other columns hold.")
            findings.warn("no-figures", text)
