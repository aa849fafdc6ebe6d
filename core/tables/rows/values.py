"""Cells as the values of their fields. A cell that is none makes its entry a bad row."""

import re
from calendar import monthrange
from dataclasses import replace
from datetime import date
from functools import cached_property
from typing import Any

import numpy as np
from msgspec import inspect as types

from depotwise.core.arrays import Floats, Ints
from depotwise.core.fields import Field
from depotwise.core.messages import InputError, Place, refusal
from depotwise.core.progress import SILENT, Progress
from depotwise.core.project.cells import parse_cell
from depotwise.core.project.convert import quoted, to_value
from depotwise.core.project.history import DAYS_IN
from depotwise.core.project.numbers import Cell, Evidence, as_text, evidence_of, number_of, readings
from depotwise.core.tables.columns.roles import fields_for
from depotwise.core.tables.columns.vocabulary import is_measure, is_placeholder, span_in
from depotwise.core.tables.findings import Question
from depotwise.core.tables.formats.grid import UNCALCULATED
from depotwise.core.tables.rows.date_columns import stamps_of
from depotwise.core.tables.rows.entries import Entries
from depotwise.core.text import ENGLISH, Text

_LANGUAGES = {"point": ENGLISH, "comma": replace(ENGLISH, decimal_point=",", thousands=".")}
_WITH_A_SPAN = re.compile(r"(.*\d)\s*([^\W\d]+(?: [^\W\d]+)?)\.?")
_OF_A_SIZE = re.compile(r"(\d+) ?[x×х*] ?[\d.,]+ ?([^\W\d]+)\.?", re.IGNORECASE)  # “24 x 330ml”
_SHORT_SPANS = {"d": "day", "w": "week", "m": "month"}
_LONGEST_LEAD_TIME = 730  # days
_ERROR = re.compile(r"#(N/A|Н/Д|[^\W\d]+[/0]*[!?])|#{3,}|Err:5\d\d")
_LAW = re.compile(r"([^()]+?)\s*(\(.*\))", re.DOTALL)
_SPANS: dict[str, tuple[float, Text]] = {
    "second": (1 / 86_400, Text("Seconds")),
    "minute": (1 / 1_440, Text("Minutes")),
    "hour": (1 / 24, Text("Hours")),
    "day": (1.0, Text("Days")),
    "workday": (7 / 5, Text("Working days")),
    "week": (DAYS_IN["week"], Text("Weeks")),
    "month": (DAYS_IN["month"], Text("Months")),
    "year": (365.0, Text("Years")),
}
LEAD_TIME_UNITS = {key: name for key, (_, name) in _SPANS.items() if key not in ("workday", "year")}
# A fault in one of these does not spoil the rest of its row.
_ASIDES = {"min_stock", "ship_pack", "shelf_life", "closing_stock", "days_out", "days_in", "price"}
# Where nothing is set, an ERP writes 0.
_ZERO_IS_BLANK = {
    "pack",
    "ship_pack",
    "shelf_life",
    "current_order_quantity",
    "unit_factor",
    "price_unit",
}
# The power of time in a figure's unit.
_TIME_POWERS = {
    **dict.fromkeys(("lead_time", "request_gap", "pinned_interval", "shelf_life"), 1.0),
    **dict.fromkeys(("demand", "holding_cost", "downtime_cost"), -1.0),
    "demand_sd": -0.5,
}


class Values:
    def __init__(self, entries: Entries) -> None:
        self._entries = entries
        self._layout = entries.layout
        self._fields = fields_for(entries.layout.kind)

    def of(self, key: str, progress: Progress = SILENT) -> dict[int, Any]:
        """By code. Blank and bad cells are absent."""
        entries, field = self._entries, self._fields[key]
        cells = entries.distinct(key)
        if field.accepts(types.DateType):
            return self._dates(key)
        mark, factor = "", 1.0
        if _holds_figures(field):
            cells = self._without_placeholders(key, cells)
            mark, factor = self._mark(key), self._factor(key)
        values, faults = {}, {}
        for done, (code, cell) in enumerate(cells.items()):
            if done % 1_000 == 0:
                progress(done / len(cells))
            try:
                values[code] = self._value(field, cell, mark, factor)
            except InputError as error:
                faults[code] = error.messages[0].text
        self._report(key, faults)
        return {code: value for code, value in values.items() if value is not None}

    def numbers(self, key: str) -> Floats:
        """For each entry. NaN where its cell is blank or bad, or there is no such column."""
        table = np.full(len(self._entries.grid.values), np.nan)
        if key not in self._entries.cells:
            return np.full(len(self._entries.rows), np.nan)
        found = self.of(key)
        table[list(found)] = list(found.values())
        return table[self._entries.cells[key]]

    def days(self, key: str) -> Ints:
        """Each entry's date as its ordinal, or 0."""
        table = np.zeros(len(self._entries.grid.values), dtype=np.int64)
        if key not in self._entries.cells:
            return np.zeros(len(self._entries.rows), dtype=np.int64)
        found = self._dates(key)
        table[list(found)] = [day.toordinal() for day in found.values()]
        return table[self._entries.cells[key]]

    def _dates(self, key: str) -> dict[int, date]:
        """All the table's dates settle their order. A month stands for its end, bar a start."""
        entries = self._entries
        keys = [key for key in entries.cells if self._fields[key].accepts(types.DateType)]
        cells = {code: cell for key in keys for code, cell in entries.distinct(key).items()}
        stamps = dict(
            zip(cells, stamps_of([*cells.values()], self._layout.recipe.dates), strict=True)
        )
        days, faults = {}, {}
        for code, cell in entries.distinct(key).items():
            if (stamp := stamps[code]) and isinstance(day := stamp.when, date):
                is_end = stamp.period == "month" and key != "start"
                days[code] = day.replace(day=monthrange(day.year, day.month)[1]) if is_end else day
            elif not is_placeholder(cell):
                faults[code] = Text("{value} is not a date.", value=quoted(as_text(cell)))
        self._report(key, faults)
        return days

    def _report(self, key: str, faults: dict[int, Text]) -> None:
        if faults and ("." in key or key in _ASIDES):
            text = Text(
                "Some cells in “{column}” were passed over. {cause}",
                column=self._entries.heading(key),
                cause=next(iter(faults.values())),
            )
            self._entries.findings.warn("passed-over", text)
        elif faults:
            self._entries.reject(key, faults)

    def _value(self, field: Field, cell: Cell, mark: str, factor: float) -> Any:
        text = as_text(cell)
        _check_calculated(text)
        if _TIME_POWERS.get(field.key) == 1 and (timed := _WITH_A_SPAN.fullmatch(text)):
            span = _SHORT_SPANS.get(timed[2].casefold()) or span_in(timed[2])
            cell, factor = (timed[1], _SPANS[span][0]) if span else (cell, factor)
        if field.key == "pack" and (sized := _OF_A_SIZE.fullmatch(text)) and is_measure(sized[2]):
            cell = sized[1]
        if field.accepts(types.StrType):
            return text
        if field.accepts(types.BoolType):
            return to_value(
                field, self._layout.vocabulary.flags.get(text.casefold(), text), Place()
            )
        if mark and (number := number_of(cell, mark)) is not None:
            number = number if factor == 1 else float(f"{number * factor:.6g}")
            if number == 0 and field.key in _ZERO_IS_BLANK:
                return None
            return to_value(field, int(number) if number.is_integer() else number, Place())
        if mark and factor != 1:
            cause = Text("{value} cannot be converted to days.", value=quoted(text))
            raise refusal("wrong-type", cause)
        if field.key in ("order_days", "truck"):
            text = self._layout.vocabulary.in_english(text)
        elif field.holds_law and (law := _LAW.fullmatch(text)):
            text = self._layout.vocabulary.laws.get(law[1].casefold(), law[1]) + law[2]
        elif mark and not (field.accepts(types.DictType) and "=" in text):
            cause = Text("{value} is not a number.", value=quoted(text))
            raise refusal("wrong-type", cause)
        return parse_cell(field, text, Place(), _LANGUAGES[mark or "point"])

    def _without_placeholders(self, key: str, cells: dict[int, Cell]) -> dict[int, Cell]:
        found = {code: cell for code, cell in cells.items() if is_placeholder(cell)}
        if found:
            text = Text(
                "In “{column}”, {cells} was read as blank, not as zero.",
                column=self._entries.heading(key),
                cells=[quoted(cell) for cell in found.values()],
            )
            self._entries.findings.warn("placeholder", text)
        return {code: cell for code, cell in cells.items() if code not in found}

    @cached_property
    def _evidence(self) -> dict[str, Evidence]:
        return {
            key: evidence_of(self._entries.distinct(key).values())
            for key in self._entries.cells
            if _holds_figures(self._fields[key])
        }

    def _mark(self, key: str) -> str:
        """The column's own cells decide; then the user; then the other columns."""
        own, chosen = self._evidence[key], self._layout.recipe.decimal
        if len(own.marks) == 1 or own.doubt is None:
            return min(own.marks, default="point")
        if chosen:
            return chosen
        marks = set().union(*(evidence.marks for evidence in self._evidence.values()))
        figures = (cell for c in self._layout.columns if c.holds_numbers for cell in c.samples)
        marks = marks | self._entries.decimal_marks or set(evidence_of(figures).marks)
        if not marks and self._layout.grid.separator == "," and "." in own.doubt:
            marks = {"point"}  # where the decimal mark is a comma, cells part at semicolons
        column, found = self._entries.heading(key), readings(own.doubt)
        if len(marks) != 1:
            text = Text("What is “{text}” in the column “{column}”?", text=own.doubt, column=column)
            raise Question("decimal", text, {mark: _in_words(found[mark]) for mark in found})
        (mark,) = marks
        text = Text(
            "Going by the rest of the file, “{text}” in “{column}” is {reading}.",
            text=own.doubt,
            column=column,
            reading=_in_words(found[mark]),
        )
        self._entries.findings.note("decimal", text)
        return mark

    def _factor(self, key: str) -> float:
        """What turns the column's figures into days, or into a rate per day."""
        heading = self._entries.heading(key)
        source = f"{heading} {self._entries.heading('demand')}" if key == "demand_sd" else heading
        power = _TIME_POWERS.get(self._fields[key].key)
        span = span_in(source) if power else None
        if key == "lead_time":
            span = self._layout.recipe.lead_time_unit or span or self._ask_if_too_long(key)
        if power is None or span in (None, "day"):
            return 1.0
        days, name = _SPANS[span or "day"]
        text = Text("“{column}” was converted to days from: {unit}.", column=heading, unit=name)
        self._entries.findings.note("converted", text)
        return float(days**power)

    def _ask_if_too_long(self, key: str) -> str:
        cells, column = self._entries.distinct(key).values(), self._entries.heading(key)
        days = sorted(filter(None, (number_of(cell, "point") for cell in cells)))
        if days and days[len(days) // 2] > _LONGEST_LEAD_TIME:
            text = Text(
                "“{column}” holds {figure}, which is no lead time in days. What is it counted in?",
                column=column,
                figure=days[-1],
            )
            raise Question("lead_time_unit", text, LEAD_TIME_UNITS)
        if days and days[-1] > _LONGEST_LEAD_TIME:
            text = Text(
                "“{column}” holds a lead time of {days} days. Check it.",
                column=column,
                days=days[-1],
            )
            self._entries.findings.warn("long-lead-time", text)
        return "day"


def _check_calculated(text: str) -> None:
    if _ERROR.fullmatch(text):
        cause = Text("The cell holds the spreadsheet error {error}.", error=text)
        raise refusal("wrong-type", cause)
    if text.startswith(UNCALCULATED):
        cause = Text(
            "The formula {formula} has never been calculated. Open the file in a spreadsheet "
            "and save it.",
            formula=text.replace(UNCALCULATED, "="),
        )
        raise refusal("wrong-type", cause)


def _holds_figures(field: Field) -> bool:
    return any(field.accepts(kind) for kind in (types.FloatType, types.IntType, types.DictType))


def _in_words(number: float) -> Text:
    whole = int(abs(number))
    if whole >= 1000:
        return Text("the whole number {number:d}", number=whole)
    return Text("a fraction between {low:d} and {high:d}", low=whole, high=whole + 1)
