"""Entries of sales as each line's history, demand and classes."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from depotwise.core.arrays import Floats, Ints, Mask
from depotwise.core.history.classes import classified
from depotwise.core.history.fitting import FEW_PERIODS, estimate, fit_laws
from depotwise.core.history.series import Timeline, netted, packed
from depotwise.core.history.signs import signs_of
from depotwise.core.history.story import DOUBTS, window_text
from depotwise.core.progress import Progress
from depotwise.core.project.import_records import History
from depotwise.core.project.rows import Ids, ids_of
from depotwise.core.project.schema import Project
from depotwise.core.tables.entries import Entries
from depotwise.core.tables.findings import Findings
from depotwise.core.tables.grid import BLANK
from depotwise.core.tables.merging import Merger, Updates
from depotwise.core.tables.periods import place_in_time
from depotwise.core.tables.values import Values
from depotwise.core.tables.vocabulary import plain
from depotwise.core.tables.words import MEANINGS, phrases
from depotwise.core.text import Text

_CELLS_AT_ONCE = 100_000
_OUT_OF_STOCK = phrases(MEANINGS["out_of_stock"])
_MANY_BLANKS = 0.2


@dataclass(frozen=True)
class _Sales:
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


def merge_sales(project: Project, entries: Entries, progress: Progress) -> Merger:
    values = Values(entries)
    merger = Merger(project, entries, values)
    ids = {owner: merger.ids(owner, f"{owner}s") for owner in ("warehouse", "product")}
    progress(0.05)
    timeline, periods = place_in_time(entries)
    progress(0.15)
    sales = _sales(entries, values, ids, timeline, periods)
    progress(0.25)
    fitter = _Fitter(project, timeline)
    for lines, table in sales.tables(progress.part(0.25, 0.8)):
        fitter.fit(lines, table)
    for position, owner in enumerate(ids):
        used = {line[position] for line in fitter.updates}
        details = merger.details(owner, ids[owner], overwrite=False)
        updates = {key: row for key, row in details.items() if key[0] in used}
        if owner == "product":
            fitter.make_pieces(updates)
        merger.merge(f"{owner}s", updates)
        progress(0.85)
    merger.merge("items", fitter.updates, progress.part(0.85, 0.9))
    positions = [merger.project.items.positions[line] for line in fitter.updates]
    merger.project = classified(merger.project, positions, progress.part(0.9, 1))
    if fitter.updates:
        entries.findings.note("window", window_text(timeline))
    fitter.report(entries.findings)
    return merger


def _sales(
    entries: Entries,
    values: Values,
    ids: Mapping[str, Mapping[int, str]],
    timeline: Timeline,
    periods: Ints,
) -> _Sales:
    cells, grid = entries.cells, entries.grid
    is_out = grid.where(cells["quantity"], lambda cell: plain(str(cell)) in _OUT_OF_STOCK)
    cells["quantity"] = np.where(is_out, BLANK, cells["quantity"])

    def column(key: str, blank: float) -> Floats:
        numbers, found = (
            np.full(len(grid.values), float(blank)),
            values.of(key) if key in cells else {},
        )
        numbers[list(found)] = list(found.values())
        return numbers[cells.get(key, np.zeros_like(periods))]

    is_zero = entries.layout.recipe.blanks == "zero"
    quantity, returns = column("quantity", 0 if is_zero else np.nan), abs(column("returns", 0))
    quantity = np.where(returns > 0, np.nan_to_num(quantity) - returns, quantity)
    is_out |= column("out_of_stock", 0) > 0
    _doubt_quantities(entries, quantity[~is_out])
    quantity[~entries.is_good] = np.nan  # a bad cell is not a day without sales
    kept = np.flatnonzero(periods >= 0)
    size = len(grid.values)
    pairs = cells["warehouse"][kept].astype(np.int64) * size + cells["product"][kept]
    distinct, pair_of = np.unique(pairs, return_inverse=True)
    lines: dict[Ids, int] = {}
    names = ((ids["warehouse"][n // size], ids["product"][n % size]) for n in distinct.tolist())
    line = np.array([lines.setdefault(name, len(lines)) for name in names], np.int64)[pair_of]
    order = kept[np.argsort(line, kind="stable")]
    is_listed = np.ones(timeline.count, dtype=np.bool_)
    if entries.across in ("date", "product") and timeline.period != "day":
        is_listed = np.isin(np.arange(timeline.count), periods)
    return _Sales(
        [*lines], np.sort(line), periods[order], quantity[order], is_out[order], is_listed
    )


def _doubt_quantities(entries: Entries, quantity: Floats) -> None:
    if (quantity < 0).sum() > (quantity > 0).sum():
        text = Text("Most quantities are negative, and count as returns. Sales must be positive.")
        entries.findings.warn("negative-sales", text)
    # A pivot table leaves blank what did not sell, and leaving that out inflates demand.
    blanks = int(np.isnan(quantity).sum())
    if blanks > _MANY_BLANKS * len(quantity) and not (quantity == 0).any():
        text = Text(
            "Blank cells were left out as unknown: {count}. The file has no zeros: if a blank "
            "means no sale, choose to read blanks as zero.",
            count=blanks,
        )
        entries.findings.warn("many-blanks", text)


class _Fitter:
    def __init__(self, project: Project, timeline: Timeline) -> None:
        self.updates: Updates = {}
        self._project = project
        self._timeline = timeline
        self._is_whole: dict[str, bool] = {}  # by product
        self._flagged: dict[str, list[Ids]] = defaultdict(list)

    def fit(self, lines: list[Ids], sales: Floats) -> None:
        timeline = self._timeline
        found, signs = estimate(sales, timeline.lengths), signs_of(sales, timeline)
        laws = fit_laws(sales, timeline.lengths)
        for row, (line, law, text) in enumerate(zip(lines, laws, packed(sales), strict=True)):
            history = History(period=timeline.period, sales=text, start=timeline.start, fitted=law)
            update: dict[str, Any] = {"history": history}
            old = self._project.items.get(*line)
            if old and old.history and old.demand not in (None, old.history.fitted):
                self._flagged["own-demand"].append(line)
            elif law is not None:
                update["demand"] = law
            self.updates[line] = update
            if found.mean[row] > 0:
                self._is_whole[line[1]] = self._is_whole.get(line[1], True) and found.whole[row]
        for code, mask in (
            ("trend", signs.trend != 0),
            ("season", signs.season),
            ("outliers", signs.outliers.any(axis=1)),
            ("short-history", found.periods < FEW_PERIODS),
        ):
            self._flagged[code] += [lines[row] for row in np.flatnonzero(mask)]

    def make_pieces(self, products: Updates) -> None:
        for (name,), update in products.items():
            old = self._project.products.get(name)
            if self._is_whole.get(name) and (old is None or old.pack is None):
                update["pack"] = 1

    def report(self, findings: Findings) -> None:
        covered = {warehouse for warehouse, _ in self.updates}
        fitted = (
            item for item in self._project.items if item.history and item.warehouse in covered
        )
        self._flagged["absent-lines"] = [
            ids for ids in map(ids_of, fitted) if ids not in self.updates
        ]
        causes = DOUBTS | {
            "own-demand": Text("The demand that you set was kept."),
            "absent-lines": Text("What is not in the file keeps its old history and demand."),
        }
        for code, cause in causes.items():
            if lines := self._flagged[code]:
                text = Text(
                    "{cause} Lines: {count} ({lines}).",
                    cause=cause,
                    count=len(lines),
                    lines=[" / ".join(line) for line in lines[:9]],
                )
                findings.warn(code, text)
