"""Each column as its heading and its cells describe it."""

import re
from dataclasses import dataclass
from datetime import date
from functools import cache, cached_property

import numpy as np

from depotwise.core.arrays import Floats
from depotwise.core.project import dates
from depotwise.core.project.numbers import Cell, as_text, readings, without_currency
from depotwise.core.tables.columns.header import Header
from depotwise.core.tables.columns.headings import (
    FLOWS,
    STOCK_FIGURES,
    Sense,
    sense_of,
    without_unit,
)
from depotwise.core.tables.columns.vocabulary import (
    Meanings,
    Vocabulary,
    is_pack,
    is_placeholder,
    plain,
    unit_named,
)
from depotwise.core.tables.formats.grid import Codes, Grid

_ROWS_SAMPLED = 200
_CELLS_SAMPLED = 30
_EXAMPLES = 3
_NEVER_DATES = ("product", "product_code", "unit", "warehouse", "warehouse_code")  # “SET”, “W-1”
_WITH_A_UNIT = re.compile(r"(.*\d)\s*([^\W\d][^\d]*)")


@dataclass(frozen=True, eq=False)
class Column:
    number: int
    heading: str
    sense: Sense
    own_keys: Meanings  # if our own export would head a column so
    cells: Codes  # every row under the header
    samples: list[Cell]  # some of those that are not blank
    figures: Floats  # the same rows for each column, with NaN for what is no number
    holds_numbers: bool

    def means(self, *meanings: str) -> bool:
        return not self.sense.meanings.isdisjoint(meanings)

    @property
    def is_empty(self) -> bool:
        return not self.samples

    @property
    def is_unknown(self) -> bool:
        return not self.sense.meanings

    @property
    def holds_text(self) -> bool:
        return not (self.holds_numbers or self.is_empty or self.holds_dates)

    @cached_property
    def holds_dates(self) -> bool:
        if self.means(*_NEVER_DATES):
            return False
        return 2 * sum(map(dates.is_period, self.samples)) > len(self.samples)

    @property
    def holds_money(self) -> bool:
        return any(without_currency(str(cell)) != str(cell) for cell in self.samples)

    @property
    def has_cents(self) -> bool:
        """Whether many of its figures are not whole."""
        figures = self.figures[np.nan_to_num(self.figures) != 0]
        return 3 * int((figures % 1 != 0).sum()) > len(figures)

    @property
    def holds_flags(self) -> bool:
        return bool(np.isin(np.nan_to_num(self.figures), (0, 1)).all())

    @property
    def pack_words(self) -> set[str]:
        """Those of its heading that name a case, a box or the like."""
        return set(filter(is_pack, plain(self.heading).split()))

    @property
    def is_in_packs(self) -> bool:
        return bool(self.pack_words)

    @property
    def counts_rows(self) -> bool:
        """Whether it runs 1, 2, 3."""
        start = self.figures[~np.isnan(self.figures)]
        is_rising = len(start) > 1 and start[0] <= 1 and bool((np.diff(start) > 0).all())
        return is_rising and self.distinct == self.filled >= start[-1]

    @property
    def may_spread(self) -> bool:
        """Whether its heading can name a warehouse, a product or a period."""
        is_figure = self.holds_numbers or self.is_empty
        is_stock = self.sense.meanings <= STOCK_FIGURES | FLOWS and not self.sense.is_total
        return bool(self.sense.owner) and is_figure and is_stock

    @property
    def is_of_a_period(self) -> bool:
        """Whether it holds the figures of the date or the period that heads it."""
        return self.may_spread and dates.is_period(self.sense.owner)

    @cached_property
    def filled(self) -> int:
        return int(np.count_nonzero(self.cells))

    @cached_property
    def distinct(self) -> int:
        return combinations(self)

    @property
    def examples(self) -> list[str]:
        return list(dict.fromkeys(as_text(cell)[:30] for cell in self.samples))[:_EXAMPLES]

    def share_ahead(self, today: date) -> float:
        """How many of its dates can be today or later."""
        stamps = (dates.readings(cell).values() for cell in self.samples)
        ahead = sum(
            any(isinstance(stamp.when, date) and stamp.when >= today for stamp in each)
            for each in stamps
        )
        return ahead / max(len(self.samples), 1)


def profiles_of(grid: Grid, header: Header, vocabulary: Vocabulary) -> list[Column]:
    body = grid.codes[header.rows.stop :]
    figures = grid.figures(body[:: max(1, len(body) // _ROWS_SAMPLED)])
    vocabulary = vocabulary.for_report(parts[-1] for parts in header.parts if parts)

    @cache
    def is_number(cell: Cell) -> bool:
        return bool(readings(split_unit(cell)[0]))

    columns = []
    tops = {parts[0] for parts in header.parts[1:] if parts}
    is_under_total = len(tops) == 1 and "total" in vocabulary.meanings(*tops)  # as in a pivot
    for number, (heading, parts) in enumerate(zip(header.headings, header.parts, strict=True)):
        parts = parts[1:] if is_under_total and number and len(parts) > 1 else parts
        cells = np.ascontiguousarray(body[:, number])
        filled = cells[cells != 0]
        samples = [grid.values[c] for c in filled[:: max(1, len(filled) // _CELLS_SAMPLED)]]
        samples = [cell for cell in samples if not is_placeholder(cell)]
        holds_numbers = 2 * sum(map(is_number, samples)) > len(samples)
        sense = sense_of(parts, vocabulary, holds_numbers or not samples)
        own = vocabulary.own_keys(heading) or vocabulary.own_keys(without_unit(heading))
        columns.append(
            Column(number, heading, sense, own, cells, samples, figures[:, number], holds_numbers)
        )
    return columns


def split_unit(cell: Cell) -> tuple[Cell, str]:
    """
    >>> split_unit("20 Nos"), split_unit("20 Watt")
    (('20', 'Nos'), ('20 Watt', ''))
    """
    parts = _WITH_A_UNIT.fullmatch(cell) if isinstance(cell, str) else None
    return (parts[1], parts[2]) if parts and unit_named(parts[2]) else (cell, "")


def combinations(*columns: Column) -> int:
    """How many different rows these columns have, where the first is not blank."""
    rows = columns[0].cells != 0
    key = np.zeros(int(rows.sum()), dtype=np.int64)
    for column in columns:
        key = np.unique(key << 32 | column.cells[rows], return_inverse=True)[1]
    return int(key.max(initial=-1)) + 1
