"""Columns that the project keeps in another form: a status, price breaks, a truck's limits."""

import re
from collections.abc import Iterable

import numpy as np

from depotwise.core.arrays import Floats, first_known
from depotwise.core.project.numbers import as_text
from depotwise.core.tables.columns.vocabulary import cell_meanings
from depotwise.core.tables.formats.grid import BLANK
from depotwise.core.tables.rows.entries import Entries, missing_column
from depotwise.core.tables.rows.values import Values
from depotwise.core.text import Text

_SPENT = {"active", "break_quantity", "break_price", "truck_volume", "truck_weight"}
_SPENT |= {"price_unit", "pack_price"}


def read_terms(entries: Entries) -> None:
    key = {"products": "discontinued", "items": "product.discontinued"}.get(entries.layout.kind)
    if key and key not in entries.cells:
        _read_status(entries, key)
    if "price_unit" in entries.cells:
        _read_prices_per_unit(entries)
    if "pack_price" in entries.cells:
        _read_pack_prices(entries)
    if "break_price" in entries.cells:
        _read_price_breaks(entries)
    if limits := [name for name in ("volume", "weight") if f"truck_{name}" in entries.cells]:
        values = Values(entries)
        _put_pairs(entries, "truck", [(name, values.numbers(f"truck_{name}")) for name in limits])
    entries.cells = {key: codes for key, codes in entries.cells.items() if key not in _SPENT}


def _read_status(entries: Entries, key: str) -> None:
    role = next((role for role in ("active", "status") if role in entries.cells), None)
    if role is None:
        return
    yes, no = entries.codes_for(["yes", "no"])
    marks, unknown = np.full(len(entries.grid.values), BLANK, np.int32), []
    for code, cell in entries.distinct(role).items():
        said = cell_meanings(cell)
        is_active = entries.layout.vocabulary.flags.get(as_text(cell).casefold())
        if "discontinued" in said or (role == "active" and is_active is False):
            marks[code] = yes
        elif "active" in said or (role == "active" and is_active):
            marks[code] = no
        else:
            unknown.append(as_text(cell))
    entries.cells[key], entries.columns[key] = marks[entries.cells[role]], entries.columns[role]
    if unknown and key == "discontinued":
        text = Text(
            "These statuses were not understood, and mark nothing as discontinued: {cells}.",
            cells=unknown,
        )
        entries.findings.warn("unknown-status", text)


def _read_prices_per_unit(entries: Entries) -> None:
    """SAP prices small parts by the hundred."""
    units = np.nan_to_num(Values(entries).numbers("price_unit"), nan=1)
    for key in [key for key in entries.cells if key.endswith("price") and key not in _SPENT]:
        entries.put_numbers(key, Values(entries).numbers(key) / units)


def _read_pack_prices(entries: Entries) -> None:
    """They fill in where no price of a unit is given."""
    if "pack" not in entries.cells:
        raise missing_column(entries.layout, "pack")
    values = Values(entries)
    derived = (values.numbers("pack_price") / values.numbers("pack")).round(6)
    entries.columns.setdefault("purchase_price", entries.columns["pack_price"])
    entries.put_numbers("purchase_price", first_known(values.numbers("purchase_price"), derived))
    text = Text(
        "The purchase price is “{price}” divided by “{pack}”.",
        price=entries.heading("pack_price"),
        pack=entries.heading("pack"),
    )
    entries.findings.note("pack-price", text)


def _read_price_breaks(entries: Entries) -> None:
    """Each price goes with the quantity in the matching column, or else in its own heading."""
    starts = [Values(c).numbers("break_quantity") for c in entries.each_column("break_quantity")]
    pairs: list[tuple[Floats | str, Floats]] = []
    for number, column in enumerate(entries.each_column("break_price")):
        heading, prices = column.heading("break_price"), Values(column).numbers("break_price")
        if number < len(starts):
            pairs.append((starts[number], prices))
        elif digits := re.search(r"\d+", heading):
            pairs.append((digits[0], prices))
        else:
            text = Text(
                "“{column}” has no quantity to start from, and was left out.", column=heading
            )
            entries.findings.warn("price-break", text)
    _put_pairs(entries, "price_breaks", pairs)


def _put_pairs(entries: Entries, key: str, pairs: Iterable[tuple[Floats | str, Floats]]) -> None:
    """As they are typed in the project: `100=9; 500=8`."""
    texts: list[list[str]] = [[] for _ in entries.rows]
    for names, figures in pairs:
        for entry in np.flatnonzero(figures > 0).tolist():
            if isinstance(names, str) or names[entry] > 0:
                name = names if isinstance(names, str) else as_text(float(names[entry]))
                texts[entry].append(f"{name}={as_text(float(figures[entry]))}")
    entries.cells[key] = entries.codes_for(["; ".join(parts) for parts in texts])
