"""What each line sold in each period."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from depotwise.core.arrays import Floats, Ints, Mask
from depotwise.core.progress import Progress
from depotwise.core.project.calendar import date_of
from depotwise.core.project.history import Timeline, netted
from depotwise.core.project.rows import Ids
from depotwise.core.tables.columns.vocabulary import spelt
from depotwise.core.tables.findings import SIGNS, Question, Totals
from depotwise.core.tables.formats.grid import BLANK
from depotwise.core.tables.rows.entries import Entries
from depotwise.core.tables.rows.stockouts import empty_periods, in_stock_all_period
from depotwise.core.tables.rows.values import Values
from depotwise.core.text import Text

_CELLS_AT_ONCE = 100_000
_MANY_RETURNS = 0.25  # of the rows
_MANY_BLANKS = 0.2


@dataclass(frozen=True)
class Sales:
    """Entries sorted by line. An unknown quantity is NaN."""

    lines: list[Ids]
    line: Ints
    period: Ints
    quantity: Floats
    is_out: Mask
    is_listed: Mask  # by period: whether the file speaks of it at all

    def tables(self, progress: Progress) -> Iterator[tuple[list[Ids], Floats]]:
        """A few lines at a time, each with a row of net sales by period."""
        periods = len(self.is_listed)
        step = max(1, _CELLS_AT_ONCE // max(periods, 20))
        for first in range(0, len(self.lines), step):
            progress(first / len(self.lines))
            lines = self.lines[first : first + step]
            own = slice(*np.searchsorted(self.line, [first, first + step]))
            cell, size = (self.line[own] - first) * periods + self.period[own], len(lines) * periods
            is_blank = np.isnan(self.quantity[own])
            sums = np.bincount(cell[~is_blank], self.quantity[own][~is_blank], size).astype(float)
            has_figure = np.bincount(cell[~is_blank], minlength=size) > 0
            sums[cell[is_blank & ~has_figure[cell]]] = np.nan
            sums[cell[self.is_out[own]]] = np.nan
            yield lines, netted(np.where(self.is_listed, sums.reshape(-1, periods), np.nan))


def sales_of(
    entries: Entries,
    values: Values,
    ids: Mapping[str, Mapping[int, str]],
    timeline: Timeline,
    periods: Ints,
) -> Sales:
    cells, grid = entries.cells, entries.grid
    words = spelt("out_of_stock", "headings")
    is_out = grid.where(cells["quantity"], lambda cell: str(cell).casefold() in words)
    cells["quantity"] = np.where(is_out, BLANK, cells["quantity"])
    quantity = _net_quantities(entries, values)
    is_out |= values.numbers("out_of_stock") > 0
    _doubt_blanks(entries, quantity[~is_out & entries.is_good])
    quantity[~entries.is_good] = np.nan  # a bad cell is not a day without sales
    sold = float(np.nansum(quantity[periods >= 0]))
    quantity = in_stock_all_period(entries, values, timeline, periods, quantity, is_out)
    kept = np.flatnonzero(periods >= 0)
    size = len(grid.values)
    pairs = cells["warehouse"][kept].astype(np.int64) * size + cells["product"][kept]
    distinct, pair_of = np.unique(pairs, return_inverse=True)
    lines: dict[Ids, int] = {}
    names = ((ids["warehouse"][n // size], ids["product"][n % size]) for n in distinct.tolist())
    line = np.array([lines.setdefault(name, len(lines)) for name in names], np.int64)[pair_of]
    entries.findings.read = _totals(len(lines), sold, timeline)
    period, quantity, is_out = periods[kept], quantity[kept], is_out[kept]
    if "closing_stock" in cells:
        stock = values.numbers("closing_stock")[kept]
        empty = empty_periods(entries, (line, period), stock, quantity, timeline.count)
        line, period = np.append(line, empty[0]), np.append(period, empty[1])
        quantity = np.append(quantity, np.full(len(empty[0]), np.nan))
        is_out = np.append(is_out, np.ones(len(empty[0]), dtype=np.bool_))
    order = np.argsort(line, kind="stable")
    is_listed = np.ones(timeline.count, dtype=np.bool_)
    if entries.across in ("date", "product") and timeline.period != "day":
        is_listed = np.isin(np.arange(timeline.count), periods)
    return Sales([*lines], line[order], period[order], quantity[order], is_out[order], is_listed)


def _net_quantities(entries: Entries, values: Values) -> Floats:
    """Sales above zero and returns below it, in each product's base unit."""
    quantity = values.numbers("quantity")
    if entries.layout.recipe.blanks == "zero" or _is_ledger(entries):
        quantity = np.nan_to_num(quantity)
    movement = np.ones(len(quantity)) if entries.movement is None else entries.movement
    if not entries.across and not (quantity < 0).any():
        movement = np.where(_is_credited(entries, quantity) & (movement > 0), -1, movement)
    match _signs(entries, quantity[movement > 0]):
        case "reversed":
            quantity = -quantity
        case "ledger":
            quantity = np.where(movement > 0, (-quantity).clip(0), quantity)
    came_back = np.nan_to_num(abs(values.numbers("returns")))
    came_back += np.nan_to_num(abs(values.numbers("receipts")))  # on a row of a sale's type
    quantity = np.where(movement < 0, -abs(quantity), quantity)
    quantity = np.where(came_back > 0, np.nan_to_num(quantity) - came_back, quantity)
    sizes = 1 if entries.unit_sizes is None else entries.unit_sizes
    return np.where(movement == 0, 0, quantity * sizes)


def _is_credited(entries: Entries, quantity: Floats) -> Mask:
    """Some ERPs put a credit note's minus only on its amount."""
    found = np.zeros(len(quantity), dtype=np.bool_)
    amounts = [c for c in entries.layout.columns if c.means("value") and c.holds_numbers]
    if not amounts or entries.layout.recipe.signs or "returns" in entries.cells:
        return found
    figures = np.array([entries.grid.figures(entries.in_column(c.number)) for c in amounts])
    is_negative = (figures < 0).all(axis=0) & (quantity > 0)
    if not 0 < is_negative.sum() < len(quantity) / 2:
        return found
    text = Text(
        "Rows read as returns, since “{column}” is negative: {count}.",
        column=amounts[0].heading,
        count=int(is_negative.sum()),
    )
    entries.findings.warn("credited", text)
    return np.asarray(is_negative)


def _is_ledger(entries: Entries) -> bool:
    """Beside a column of receipts, a blank among the issues is no issue."""
    column, columns = entries.layout.column_of("quantity"), entries.layout.columns
    has_receipts = any(each.means("receipts") for each in columns)
    return column is not None and columns[column].means("issues") and has_receipts


def _signs(entries: Entries, quantity: Floats) -> str:
    """How the rows that may be sales are signed: a key of `SIGNS`."""
    if chosen := entries.layout.recipe.signs:
        return chosen
    below, above = quantity[quantity < 0], quantity[quantity > 0]
    column = entries.heading("quantity")
    is_typed = bool({"row_type", "destination"} & set(entries.layout.roles)) or _is_ledger(entries)
    if len(below) > len(above) and (is_typed or not len(above)):
        text = Text("Sales in “{column}” are negative, and their sign was reversed.", column=column)
        (entries.findings.note if is_typed else entries.findings.warn)("negative-sales", text)
        return "reversed"
    text = Text(
        "“{column}” has {below} figures below zero and {above} above. What do they mean?",
        column=column,
        below=len(below),
        above=len(above),
    )
    if len(below) > len(above):
        raise Question("signs", text, {key: SIGNS[key] for key in ("ledger", "reversed", "plain")})
    is_heavy = len(below) > _MANY_RETURNS * len(quantity) or -2 * below.sum() > above.sum()
    if len(below) > 2 and is_heavy and not is_typed:
        entries.findings.doubt(Question("signs", text, SIGNS))
    return "plain"


def _totals(lines: int, sold: float, timeline: Timeline) -> Totals:
    days = float(timeline.lengths.sum())
    if timeline.start is None:
        return Totals(lines, sold, days=days)
    return Totals(lines, sold, None, timeline.start, date_of(int(timeline.edges[-1]) - 1), days)


def _doubt_blanks(entries: Entries, quantity: Floats) -> None:
    # A pivot table leaves blank what did not sell, and leaving that out inflates demand.
    blanks = int(np.isnan(quantity).sum())
    is_open = entries.layout.recipe.blanks is None
    if is_open and blanks > _MANY_BLANKS * len(quantity) and not (quantity == 0).any():
        text = Text(
            "The file has no zeros, but blank cells: {count}. What does a blank mean?", count=blanks
        )
        answers = {"keep": Text("The sales are unknown"), "zero": Text("Nothing was sold")}
        entries.findings.doubt(Question("blanks", text, answers))
