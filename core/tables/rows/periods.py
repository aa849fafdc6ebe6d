"""The dates of a sales table as positions on a timeline."""

import re
from collections.abc import Sequence
from datetime import date

import numpy as np

from depotwise.core.arrays import Ints
from depotwise.core.messages import refusal
from depotwise.core.project.convert import quoted
from depotwise.core.project.dates import Stamp, ends_a_week, week_from
from depotwise.core.project.history import PERIOD_NAMES, Timeline
from depotwise.core.project.history_text import MOST_PERIODS
from depotwise.core.project.import_records import Period
from depotwise.core.project.numbers import Cell, as_text
from depotwise.core.tables.findings import Question
from depotwise.core.tables.rows.date_columns import stamps_of
from depotwise.core.tables.rows.entries import Entries
from depotwise.core.text import Text

_LONG_SILENCE = 90  # days
_YEAR_AND_NUMBER = re.compile(r"(20\d\d)[-/. ]?(\d\d)")


def place_in_time(entries: Entries) -> tuple[Timeline, Ints]:
    """The window, and each entry's period in it: -1 for one that is bad or outside."""
    stamps, codes = _stamps(entries)
    if not stamps:
        return Timeline("day", None, 0), np.full(len(codes), -1)
    recipe = entries.layout.recipe
    period = recipe.period or _period(entries, list(stamps.values()), _days(stamps))
    if period == "week" and entries.across != "date" and ends_a_week(entries.heading("date")):
        stamps = {code: _week_up_to(stamp) for code, stamp in stamps.items()}
    days = _days(stamps)
    steps = np.array([_step(stamp.when, period, days) for stamp in stamps.values()])
    first, last = int(steps.min()), int(steps.max())
    if days:
        first = max(first, _step(recipe.start, period, days)) if recipe.start else first
        last = min(last, _step(recipe.end, period, days)) if recipe.end else last
    elif recipe.start or recipe.end:
        raise refusal("no-dates", Text("The periods have no dates, so they cannot be narrowed."))
    span = (days[0], days[-1]) if days else (first, last)
    if not 0 <= last - first < MOST_PERIODS:
        text = Text(
            "The file runs from {first} to {last}. Choose a window within that, of at most "
            "{limit} periods.",
            first=span[0],
            last=span[1],
            limit=MOST_PERIODS,
        )
        raise refusal("bad-window", text)
    inside = (first <= steps) & (steps <= last)
    if days:
        _warn_of_silence(
            entries, [day for day in days if first <= _step(day, period, days) <= last]
        )
    lookup = np.full(int(codes.max()) + 1, -1)
    lookup[list(stamps)] = np.where(inside, steps - first, -1)
    timeline = Timeline(period, _start(first, period, days) if days else None, last - first + 1)
    return timeline, np.where(entries.is_good, lookup[codes], -1)


def _days(stamps: dict[int, Stamp]) -> list[date]:
    return sorted({stamp.when for stamp in stamps.values() if isinstance(stamp.when, date)})


def _week_up_to(stamp: Stamp) -> Stamp:
    if isinstance(stamp.when, date) and not stamp.period:
        return week_from(stamp.when, is_last=True)
    return stamp


def _stamps(entries: Entries) -> tuple[dict[int, Stamp], Ints]:
    """Each distinct date by a code, and each entry's code."""
    codes, cells = entries.cells["date"].astype(np.int64), entries.distinct("date")
    order = entries.layout.recipe.dates
    if entries.layout.recipe.period != "month" and "week" in _said_of_dates(entries):
        cells = {code: _as_a_week(cell) for code, cell in cells.items()}
    found = dict(zip(cells, stamps_of(list(cells.values()), order), strict=True))
    is_dated = [isinstance(stamp.when, date) for stamp in found.values() if stamp]
    wanted = date if 2 * sum(is_dated) >= len(is_dated) else int
    stamps = {
        code: stamp for code, stamp in found.items() if stamp and isinstance(stamp.when, wanted)
    }
    faults = {
        code: Text("{value} is not a date or a period.", value=quoted(as_text(cell)))
        for code, cell in cells.items()
        if code not in stamps
    }
    entries.reject("date", faults)
    _warn_of_swaps(entries, [cells[code] for code in stamps])
    if "year" in entries.cells and wanted is int:
        return _with_months(entries) if "month" in entries.cells else _with_years(entries, stamps)
    return stamps, codes


def _said_of_dates(entries: Entries) -> frozenset[str]:
    """What the heading of their column means."""
    column = entries.layout.column_of("date")
    return frozenset() if column is None else entries.layout.columns[column].sense.meanings


def _as_a_week(cell: Cell) -> Cell:
    """Under any other heading, 202603 is March."""
    numbered = _YEAR_AND_NUMBER.fullmatch(as_text(cell))
    return f"{numbered[1]}-W{numbered[2]}" if numbered else cell


def _with_months(entries: Entries) -> tuple[dict[int, Stamp], Ints]:
    """Dates whose year, month and day have a column each."""
    parts = np.column_stack([entries.cells[key] for key in ("year", "month", "date")])
    days, codes = np.unique(parts, axis=0, return_inverse=True)
    texts = [" ".join(as_text(entries.grid.values[code]) for code in day) for day in days.tolist()]
    return _dated(entries, dict(enumerate(texts)), codes.ravel())


def _with_years(entries: Entries, stamps: dict[int, Stamp]) -> tuple[dict[int, Stamp], Ints]:
    """Months or weeks that are numbered within a year, which has a column of its own."""
    period = entries.layout.recipe.period or _period(entries, list(stamps.values()), [])
    size, values = len(entries.grid.values), entries.grid.values
    pairs, codes = np.unique(
        entries.cells["year"].astype(np.int64) * size + entries.cells["date"], return_inverse=True
    )
    texts = {}
    for code, pair in enumerate(pairs.tolist()):
        if (stamp := stamps.get(pair % size)) and isinstance(stamp.when, int):
            is_named = str(values[pair % size]).isalpha()
            number = (stamp.when - 1) % 12 + 1 if is_named else stamp.when
            texts[code] = f"{as_text(values[pair // size])} {period} {number}"
    return _dated(entries, texts, codes)


def _dated(entries: Entries, texts: dict[int, str], codes: Ints) -> tuple[dict[int, Stamp], Ints]:
    found = zip(texts, stamps_of(list(texts.values()), None), strict=True)
    dated = {code: stamp for code, stamp in found if stamp and isinstance(stamp.when, date)}
    for entry in np.flatnonzero(entries.is_good & ~np.isin(codes, list(dated))).tolist():
        entries.reject_entry(entry, "year", Text("The year and the period make no date."))
    return dated, codes


def _period(entries: Entries, stamps: Sequence[Stamp], days: Sequence[date]) -> Period:
    """From the spelling, the heading, or the steps between the dates. Or else it is asked."""
    spelt = {stamp.period for stamp in stamps}
    if len(spelt) == 1 and (period := spelt.pop()):
        return period
    if named := [period for period in PERIOD_NAMES if period in _said_of_dates(entries)]:
        return named[0]
    gaps = np.diff([day.toordinal() for day in days])
    is_month_end = all(date.fromordinal(day.toordinal() + 1).day == 1 for day in days)
    is_monthly = is_month_end or len({day.day for day in days}) == 1
    is_weekly = not (gaps % 7).any()
    is_grid = entries.across in ("date", "product")
    if len(days) > (1 if is_grid else 2):
        if is_monthly and gaps.min() <= 31:
            return "month"
        if is_weekly and gaps.min() == 7:
            return "week"
    if len(days) > 5 and gaps.min() >= 6 and (gaps == 7).mean() >= 0.75:
        raise Question(
            "period",
            Text("Most dates are a week apart, but not all. How long is each period?"),
            {key: PERIOD_NAMES[key] for key in ("week", "day")},
        )
    is_sparse = is_grid and (len(days) < 2 or gaps.min() > 4)
    may_be_months = len(days) > 1 and (is_month_end or {day.day for day in days} == {1})
    if days and not (is_sparse or may_be_months):
        return "day"
    raise Question("period", Text("How long is each period?"), PERIOD_NAMES)


def _step(when: date | int, period: Period, days: Sequence[date]) -> int:
    """Weeks start on the weekday of the file's first date."""
    if isinstance(when, int):
        return when
    if period == "month":
        return 12 * when.year + when.month - 1
    return (when - days[0]).days // (7 if period == "week" else 1)


def _start(step: int, period: Period, days: Sequence[date]) -> date:
    if period == "month":
        return date(step // 12, step % 12 + 1, 1)
    return date.fromordinal(days[0].toordinal() + step * (7 if period == "week" else 1))


def _warn_of_silence(entries: Entries, days: Sequence[date]) -> None:
    """One mistyped year would spread all sales over years of nothing."""
    gaps = np.diff([day.toordinal() for day in days])
    if len(gaps) and gaps.max() > max(_LONG_SILENCE, gaps.sum() / 4):
        text = Text(
            "The file has nothing between {first} and {last}. If a date is mistyped, correct it "
            "or narrow the window.",
            first=days[int(gaps.argmax())],
            last=days[int(gaps.argmax()) + 1],
        )
        entries.findings.warn("silence", text)


def _warn_of_swaps(entries: Entries, cells: Sequence[Cell]) -> None:
    """A spreadsheet in another locale takes 03/04 for its own order and leaves 25/03 as text."""
    converted = [cell.day for cell in cells if isinstance(cell, date)]
    if converted and max(converted) <= 12 and any(isinstance(cell, str) for cell in cells):
        text = Text(
            "Some dates are text and some are not. A spreadsheet may have swapped their days "
            "and months: check them."
        )
        entries.findings.warn("swapped-dates", text)
