"""Sales per period as arrays, with NaN where a period is unknown, and as the project keeps them."""

from dataclasses import dataclass
from datetime import date
from itertools import groupby

import numpy as np

from depotwise.core.arrays import Floats, Ints
from depotwise.core.project.import_records import History, Period
from depotwise.core.text import Text

DAYS_IN: dict[Period, float] = {"day": 1.0, "week": 7.0, "month": 365.25 / 12}
PERIOD_NAMES: dict[Period, Text] = {
    "day": Text("Days"),
    "week": Text("Weeks"),
    "month": Text("Months"),
}
MOST_PERIODS = 10_000


@dataclass(frozen=True)
class Timeline:
    """Periods that follow one another. Without a start they are only numbered."""

    period: Period
    start: date | None
    count: int

    @property
    def edges(self) -> Ints:
        """The day on which each period starts, and the day after the last, counted from 1970."""
        steps = np.arange(self.count + 1)
        if self.period == "month":
            days = (np.datetime64(self.start, "M") + steps).astype("datetime64[D]")
        else:
            days = np.datetime64(self.start, "D") + steps * int(DAYS_IN[self.period])
        return days.astype(np.int64)

    @property
    def lengths(self) -> Floats:
        if self.start is None:
            return np.full(self.count, DAYS_IN[self.period])
        return np.diff(self.edges).astype(np.float64)


def netted(sales: Floats) -> Floats:
    """Each return cancels the latest sales before it, so that it is not a swing of its own.

    >>> netted(np.array([[5.0, 10, 0, -12, 4]])).tolist()
    [[3.0, 0.0, 0.0, 0.0, 4.0]]
    """
    so_far = np.nancumsum(sales, axis=1)
    kept = np.minimum.accumulate(so_far[:, ::-1], axis=1)[:, ::-1].clip(0)
    net = np.diff(kept, axis=1, prepend=0).round(6)
    return np.where(np.isnan(sales), np.nan, net)


def packed(sales: Floats) -> list[str]:
    """Each row as `History.sales`."""
    marked = np.nan_to_num(sales, nan=-1)
    rows, starts = np.nonzero(np.diff(marked, axis=1, prepend=-2))
    lengths = np.diff(rows * sales.shape[1] + starts, append=sales.size)
    runs = list(zip(marked[rows, starts].tolist(), lengths.tolist(), strict=True))
    words = {run: _word(*run) for run in set(runs)}
    by_row = groupby(zip(rows.tolist(), runs, strict=True), key=lambda pair: pair[0])
    return [" ".join([words[run] for _, run in row]) for _, row in by_row]


def unpacked(history: History) -> tuple[Timeline, Floats]:
    runs = [word.partition("*") for word in history.sales.split()]
    values = [np.nan if value == "?" else float(value) for value, _, _ in runs]
    sales = np.repeat(values, [int(length or 1) for _, _, length in runs])
    return Timeline(history.period, history.start, len(sales)), sales


def _word(value: float, length: int) -> str:
    word = "?" if value < 0 else f"{value:z.6f}".rstrip("0").rstrip(".")
    return word if length == 1 else f"{word}*{length}"
