"""Quantities in mixed units, such as dozens and pieces, brought to one unit for each product."""

import re
from collections import defaultdict

import numpy as np

from depotwise.core.arrays import Floats
from depotwise.core.fields import LARGEST
from depotwise.core.project.cells import parse_number
from depotwise.core.project.numbers import as_text
from depotwise.core.project.records import Product
from depotwise.core.project.schema import Project
from depotwise.core.tables.columns.profiles import split_unit
from depotwise.core.tables.columns.roles import STOCKS, main_figure
from depotwise.core.tables.columns.vocabulary import Unit, is_measure, plain, unit_named
from depotwise.core.tables.findings import Choice, Question
from depotwise.core.tables.formats.grid import BLANK
from depotwise.core.tables.rows.entries import Entries
from depotwise.core.tables.rows.values import Values
from depotwise.core.text import Language, Text

_UNIT = "product.unit"
_COUNTED = (*STOCKS, "available", "quantity", "received", "returns", "receipts", "closing_stock")
_PER_UNIT = ("price", "product.purchase_price", "product.sale_price")
_USUAL_SIZES = (1, 6, 10, 12, 20, 24, 50, 100)
_SIZE_IN_A_NAME = re.compile(r"\D*(\d+)\D*")  # “Box of 12”


def read_units(entries: Entries, project: Project) -> None:
    """Sets `entries.unit_sizes` if any entry is not in its product's base unit."""
    _part_units_from_figures(entries)
    column = entries.layout.column_of(main_figure(entries.layout.kind))
    if column is not None and entries.layout.columns[column].means("base_quantity"):
        entries.cells.pop(_UNIT, None)  # it is the document's unit, not the quantity's
    elif "unit_factor" in entries.cells:
        _take_sizes(entries, np.nan_to_num(Values(entries).numbers("unit_factor"), nan=1))
    elif (sizes := _sizes_from_base_quantities(entries)) is not None:
        _take_sizes(entries, sizes)
    elif _UNIT in entries.cells:
        _take_sizes(entries, _sizes_by_name(entries, project))


def unit_size(text: str, language: Language) -> float | str | None:
    """What a user types for a unit: the base units in it, or “pack”. None if it is neither."""
    size = parse_number(text, language)
    return text if text == "pack" else size if size and 0 < size <= LARGEST else None


def _part_units_from_figures(entries: Entries) -> None:
    """“20 Nos” is 20, and its unit."""
    for key in (key for key in _COUNTED if key in entries.cells):
        parts = {code: split_unit(cell) for code, cell in entries.distinct(key).items()}
        if parts := {code: pair for code, pair in parts.items() if pair[1]}:
            entries.part(key, parts, _UNIT)


def _take_sizes(entries: Entries, sizes: Floats) -> None:
    if (is_other := sizes != 1).any():
        entries.unit_sizes = sizes
        for key in {_UNIT, *_PER_UNIT} & set(entries.cells):  # they are not the base unit's
            entries.cells[key] = np.where(is_other, BLANK, entries.cells[key])
        text = Text(
            "Rows converted to their product's base unit: {count}.", count=int(is_other.sum())
        )
        entries.findings.note("units", text)


def _sizes_from_base_quantities(entries: Entries) -> Floats | None:
    """An order line may give what was ordered twice: in its own unit, and in the base unit."""
    numbers = [column for column in entries.layout.columns if column.holds_numbers]
    in_base = [column for column in numbers if column.means("base_quantity")]
    in_own = [column for column in numbers if column.means("ordered", "quantity")]
    if "orders" not in entries.layout.kind or len(in_base) != 1 or len(in_own) != 1:
        return None
    base, own = (
        Values(entries.only_column("quantity", column.number)).numbers("quantity")
        for column in (*in_base, *in_own)
    )
    return np.divide(base, own, out=np.ones(len(own)), where=(base > 0) & (own > 0))


def _sizes_by_name(entries: Entries, project: Project) -> Floats:
    keys = entries.cells["product"].astype(np.int64) << 32 | entries.cells[_UNIT]
    pairs, which = np.unique(np.where(entries.is_good, keys, 0), return_inverse=True)
    by_product: dict[str, dict[int, str]] = defaultdict(dict)
    for number, pair in enumerate(pairs.tolist()):
        if unit := as_text(entries.grid.values[pair & 0xFFFFFFFF]):
            by_product[as_text(entries.grid.values[pair >> 32])][number] = unit
    sizes, differing = np.ones(len(pairs)), []
    for name, units in by_product.items():
        product = project.products.get(name) or Product(id=name)
        base = _base_unit(list(units.values()), product.unit)
        for number, unit in units.items():
            sizes[number] = _size(entries, product, unit, base)
        if product.unit and (sizes[list(units)] == 1).all() and not _are_same(product.unit, base):
            differing.append(f"{name}: {base} / {product.unit}")
    if differing:
        text = Text(
            "The file's unit is not the project's, and was not converted: {pairs}.", pairs=differing
        )
        entries.findings.warn("other-units", text)
    return sizes[which]


def _base_unit(units: list[str], own: str | None) -> str:
    """The project's unit if the file's can be brought to it; else the plainest of the file's."""
    if own and any(_are_same(own, unit) or _ratio(unit, own) for unit in units):
        return own

    def plainness(name: str) -> tuple[bool, bool, float]:
        unit = unit_named(name) or Unit("", 0)
        return unit.size != 1, unit.size == 0, unit.size

    return min(units, key=plainness)


def _size(entries: Entries, product: Product, unit: str, base: str) -> float:
    given = {plain(name): size for name, size in (entries.layout.recipe.units or {}).items()}
    size = given.get(plain(f"{product.id}/{unit}"), given.get(plain(unit)))
    if found := product.pack if size == "pack" else size:
        return float(found)
    if size is None and (found := 1.0 if _are_same(unit, base) else _ratio(unit, base)):
        return found
    text = Text(
        "“{product}” is counted in “{base}” and in “{unit}”. How many “{base}” make one “{unit}”?",
        product=product.id,
        base=base,
        unit=unit,
    )
    if size is not None:  # the pack was chosen, and this product has none
        own = f"{product.id}/{unit}"
        raise Question(
            "units", text, {}, *(Choice("units", {own: n}, str(n)) for n in _USUAL_SIZES)
        )
    choices = [Choice("units", {unit: "pack"}, Text("Each product's pack"))]
    for usual in _USUAL_SIZES:
        words = Text("{size}, for every product", size=usual)
        choices.append(Choice("units", {unit: usual}, words))
    raise Question("units", text, {}, *choices)


def _ratio(name: str, base_name: str) -> float | None:
    unit, base = unit_named(name), unit_named(base_name)
    if unit is None and (counted := _SIZE_IN_A_NAME.fullmatch(name)):
        is_measured = any(is_measure(word) for word in plain(re.sub(r"\d", " ", name)).split())
        unit = None if is_measured else Unit("piece", float(counted[1]))
    if unit and base and unit.measure == base.measure and unit.size and base.size:
        return unit.size / base.size
    return None


def _are_same(first: str, second: str) -> bool:
    return plain(first).rstrip("s") == plain(second).rstrip("s") or _ratio(first, second) == 1
