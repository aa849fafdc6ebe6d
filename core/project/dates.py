"""Dates and periods as spreadsheets and people spell them."""

import re
import tomllib
from dataclasses import dataclass
from datetime import date, timedelta

from depotwise.core.project.import_records import Period
from depotwise.core.project.numbers import Cell, as_text
from depotwise.core.text import Text
from depotwise.resources import FOLDER

ORDERS = {
    "dmy": Text("Day, month, year"),
    "mdy": Text("Month, day, year"),
    "ymd": Text("Year, month, day"),
}

_WORDS = tomllib.loads((FOLDER / "vocabulary" / "calendar.toml").read_text(encoding="utf-8"))
_MONTH_NUMBERS = {
    name[:letters]: number
    for number, names in enumerate(_WORDS["months"], 1)
    for name in names.split()
    for letters in range(3, len(name) + 1)
}
_PERIOD_WORDS: dict[str, Period] = {
    word: period for period, words in _WORDS["periods"].items() for word in words.split()
}
_FILLERS = re.compile(
    r"г|года?|р|року|рік|of|de|st|nd|rd|th|period|период|період|(mon|tues?|wed(nes)?|thu(rs)?|fri"
    r"|sat(ur)?|sun)(day)?|пн|вт|ср|чт|пт|сб|вс|нд"
)
_TIME = re.compile(r"(?:t|,?\s+)\d{1,2}:\d\d.*")
_SECOND_DATE = re.compile(r"(?<=\d{4})\s*(?:[-–—]|\.\.)\s*\d{1,2}[./]\d{1,2}[./]\d{4}$")
_WEEK_ENDING = re.compile(r"\b(?:w[/.]?e|w(?:ee)?k[ _]?end(?:ing|ed)?)(?![^\W\d_])", re.IGNORECASE)
_WEEK_STARTING = re.compile(r"\b(?:w[/.]?c|w(?:ee)?k (?:of|commencing|starting|beginning))\b")
_BARE = re.compile(r"\W*\d+\W*|\d{5}[.,]\d+")
_TOKEN = re.compile(r"[0-9]+|[^\W\d_]+")
_EXCEL_DAY_ZERO = date(1899, 12, 30)
_YEARS = range(1950, 2100)


@dataclass(frozen=True)
class Stamp:
    """A date or a period's number, and the period's length where the spelling tells it."""

    when: date | int
    period: Period | None = None


def days_meant(text: str) -> set[date]:
    """The days that a typed date can be. Where dots part it, the day comes first."""
    found = {} if text.isdecimal() else readings(text)
    stamps = (stamp for order, stamp in found.items() if order != "mdy" or "." not in text)
    return {stamp.when for stamp in stamps if isinstance(stamp.when, date) and not stamp.period}


def without_time(cell: Cell) -> Cell:
    return _TIME.sub("", cell.casefold()) if isinstance(cell, str) else cell


def is_period(cell: Cell) -> bool:
    """Whether it plainly names a date or a period. A bare number may be anything."""
    return not isinstance(cell, float) and not _BARE.fullmatch(str(cell)) and bool(readings(cell))


def ends_a_week(text: str) -> bool:
    """Whether it says that a date is its week's last day, as “W/E” does."""
    return bool(_WEEK_ENDING.search(text))


def week_from(day: date, *, is_last: bool) -> Stamp:
    return Stamp(day - timedelta(6 * is_last), "week")


def readings(cell: Cell) -> dict[str, Stamp]:
    """By the order of day, month and year; or under "" where the order is plain."""
    if isinstance(cell, date):
        return {"": Stamp(cell)}
    text = _SECOND_DATE.sub("", as_text(without_time(cell)))
    if week := _WEEK_ENDING.match(text) or _WEEK_STARTING.match(text):
        return {
            order: week_from(stamp.when, is_last=ends_a_week(text))
            for order, stamp in readings(text[week.end() :].strip()).items()
            if isinstance(stamp.when, date) and not stamp.period
        }
    if re.fullmatch(r"\d{5}[.,]\d+", text):  # Excel's count of days, with a time
        text = text[:5]
    tokens = [token for token in _TOKEN.findall(text) if not _FILLERS.fullmatch(token)]
    digits = [token for token in tokens if token.isdecimal()]
    words = [token for token in tokens if not token.isdecimal()]
    if len(words) > 1 or any(len(token) > 8 for token in digits):
        return {}
    if not words and len(digits) == 3 and len(digits[0]) < 4:
        orders = ORDERS if "-" in text and len(digits[2]) == 2 else ("dmy", "mdy")
        found = {order: _day(*(digits[order.index(part)] for part in "ymd")) for order in orders}
        return {order: stamp for order, stamp in found.items() if stamp}
    stamp = _worded(words[0], digits) if words else _numeric(digits)
    return {"": stamp} if stamp else {}


def _numeric(digits: list[str]) -> Stamp | None:
    match digits:
        case [year, month, day]:
            return _day(year, month, day)
        case [_, _]:
            month, year = sorted(digits, key=len)
            return _month(year, month) if len(year) == 4 else None
        case [number] if len(number) == 8:
            return _day(number[:4], number[4:6], number[6:])
        case [number] if len(number) == 6:
            return _month(number[:4], number[4:])
        case [number] if len(number) == 5 and 20_000 < int(number) < 70_000:
            return Stamp(_EXCEL_DAY_ZERO + timedelta(int(number)))
        case [number] if len(number) < 5:
            return Stamp(int(number))
    return None


def _worded(word: str, digits: list[str]) -> Stamp | None:
    month, period = _MONTH_NUMBERS.get(word), _PERIOD_WORDS.get(word)
    match digits:
        case [] if month:
            return Stamp(month, "month")
        case [year] if month:
            return _month(year, str(month))
        case [year, day] if month and len(year) == 4:
            return _day(year, str(month), day)
        case [day, year] if month:
            return _day(year, str(month), day)
        case [number] if period and len(number) < 5:
            return Stamp(int(number), period)
        case [_, _] if period in ("week", "month") and max(map(len, digits)) == 4:
            number, year = sorted(digits, key=len)
            return _week(year, number) if period == "week" else _month(year, number)
    return None


def _day(year: str, month: str, day: str) -> Stamp | None:
    full = int(year) + (0 if len(year) != 2 else 2000 if int(year) < 70 else 1900)
    try:
        return Stamp(date(full, int(month), int(day))) if full in _YEARS else None
    except ValueError:
        return None


def _month(year: str, month: str) -> Stamp | None:
    first = _day(year, month, "1")
    return first and Stamp(first.when, "month")


def _week(year: str, week: str) -> Stamp | None:
    try:
        return Stamp(date.fromisocalendar(int(year), int(week), 1), "week")
    except ValueError:
        return None
