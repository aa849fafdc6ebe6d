"""Writing rows of typed cells to XLSX and CSV. Text stays text: nothing becomes a formula."""

import csv
import math
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date
from io import BytesIO
from numbers import Real
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, TypeGuard

import numpy as np
import xlsxwriter
from numpy.typing import NDArray

from depotwise.core.files import replacing
from depotwise.core.presentation.ordering import is_numeric
from depotwise.core.progress import Progress
from depotwise.core.project.cells import typed_text
from depotwise.core.text import Language

SUFFIXES = (".csv", ".xlsx")
EXCEL_ROWS = 1_048_576
SHEET_NAME_UNITS = 31  # of UTF-16, in which an emoji takes two
EXACT = "exact"  # the format of a column that is to be read back
# An apostrophe guards such a text in CSV. One that has it already gets another, to lose again.
LIKE_A_FORMULA = re.compile(r"'*[-=+@\t\r]")

_READS_TWO_WAYS = re.compile(r"(?<![\d.,])[1-9]\d{0,2}[.,]\d{3}(?=[;)]|$)")
_NOT_IN_A_NAME = re.compile(r"[\[\]:*?/\\\x00-\x1f]")
_ROWS_BETWEEN_REPORTS = 500
_ROWS_MEASURED = 200
_PAPER_CODES = {"Letter": 1, "A4": 9}
_FIRST_EXCEL_DATE = date(1900, 3, 1)


@dataclass(frozen=True)
class SheetColumn:
    """Values are numbers, strings, dates, `Text`s or None. `format` is as in a `Text`."""

    heading: str
    values: Sequence[Any] | NDArray[Any]
    format: str = ""
    total: float | str | None = None  # the cell under the last row
    is_text: bool = False  # so that 00712 typed under the last row keeps its zeros


class Book:
    """A workbook that is written sheet by sheet, each from the top down."""

    def __init__(self, workbook: Any, language: Language, paper: str) -> None:
        self._workbook = workbook
        self._language = language
        self._paper = paper
        self._names = {"history"}  # Excel keeps this one for itself
        self._styles: dict[tuple[tuple[str, Any], ...], Any] = {}

    def add_table(self, name: str, columns: Sequence[SheetColumn], progress: Progress) -> None:
        """Under a frozen header with filters. Rows past Excel's limit go on to further sheets."""
        count = len(columns[0].values)
        room = EXCEL_ROWS - 3  # less the header, the total and the gap above it
        for start in range(0, max(count, 1), room):
            rows = range(start, min(start + room, count))
            sheet = self._headed_sheet(name, columns, len(rows))
            for line, row in enumerate(rows, 1):
                if row % _ROWS_BETWEEN_REPORTS == 0:
                    progress(row / count)
                for place, column in enumerate(columns):
                    self.write(sheet, line, place, column.values[row], column.format)
        if count and any(column.total is not None for column in columns):
            # The gap keeps the total out of sorting and filtering.
            for place, column in enumerate(columns):
                self.write(sheet, len(rows) + 2, place, column.total, column.format, bold=True)

    def add_sheet(self, name: str, widths: Sequence[float]) -> Any:
        """An empty sheet that prints one page wide, to be filled with `write`."""
        sheet = self._workbook.add_worksheet(self._free_name(name))
        sheet.set_paper(_PAPER_CODES[self._paper])
        sheet.fit_to_pages(1, 0)
        sheet.set_footer("&L&A&R&P / &N")
        for place, width in enumerate(widths):
            sheet.set_column(place, place, width)
        return sheet

    def write(
        self, sheet: Any, row: int, column: int, value: object, spec: str = "", **style: Any
    ) -> None:
        """One cell. `style` takes XlsxWriter's format properties."""
        if isinstance(value, np.generic):
            value = value.item()
        if _is_number(value):
            number_format = _number_format(float(value), spec)
            sheet.write_number(row, column, value, self._style(num_format=number_format, **style))
        elif isinstance(value, date) and value >= _FIRST_EXCEL_DATE:
            number_format = _date_format(self._language)
            sheet.write_datetime(row, column, value, self._style(num_format=number_format, **style))
        elif text := self._language.show(value):
            # "@" keeps it text even after the user has edited the cell.
            cell_style = self._style(num_format="@" if len(text) < 256 else "General", **style)
            if text.startswith("<r>"):  # in one piece, XlsxWriter would take it for its own markup
                sheet.write_rich_string(row, column, text[0], text[1], text[2:], cell_style)
            else:
                sheet.write_string(row, column, text, cell_style)

    def _headed_sheet(self, name: str, columns: Sequence[SheetColumn], count: int) -> Any:
        sheet = self.add_sheet(name, [self._width(column) for column in columns])
        look: dict[str, Any] = {
            "bold": True,
            "text_wrap": True,
            "valign": "top",
            "bg_color": "#e6eaf0",
            "bottom": 1,
        }
        sheet.set_row(0, 48)
        for place, column in enumerate(columns):
            side = "right" if is_numeric(column.values) else "left"
            self.write(sheet, 0, place, column.heading, align=side, **look)
            if column.is_text:
                sheet.set_column(place, place, self._width(column), self._style(num_format="@"))
        sheet.freeze_panes(1, 0)
        sheet.autofilter(0, 0, count, len(columns) - 1)
        sheet.repeat_rows(0)
        if len(columns) > 7:
            sheet.set_landscape()
        return sheet

    def _width(self, column: SheetColumn) -> float:
        every = max(1, len(column.values) // _ROWS_MEASURED)
        cells = [*column.values[::every], column.total]
        spec = "" if column.format == EXACT else column.format
        longest = max(len(self._language.show(cell, spec)) for cell in cells)
        longest_word = max(map(len, column.heading.split()), default=0)
        return min(60, max(longest, longest_word, len(column.heading) / 2.5, 8) + 4)

    def _style(self, **properties: Any) -> Any:
        key = tuple(properties.items())
        if key not in self._styles:
            self._styles[key] = self._workbook.add_format(properties)
        return self._styles[key]

    def _free_name(self, wanted: str) -> str:
        stem = _NOT_IN_A_NAME.sub(" ", wanted).strip("' ") or "1"
        name, number = _cut(stem, SHEET_NAME_UNITS).rstrip("' "), 1
        while name.casefold() in self._names:
            number += 1
            name = f"{_cut(stem, SHEET_NAME_UNITS - len(str(number)) - 3)} ({number})"
        self._names.add(name.casefold())
        return name


@contextmanager
def new_book(path: Path, language: Language, paper: str = "A4") -> Iterator[Book]:
    """A workbook that takes the place of `path` once the block succeeds."""
    with replacing(path) as draft, TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        packed = BytesIO()  # so that a full disk is an OSError here, not the library's own
        options = {"constant_memory": True, "tmpdir": scratch, "use_zip64": True}
        workbook = xlsxwriter.Workbook(packed, options)
        try:
            yield Book(workbook, language, paper)
            workbook.close()
        except xlsxwriter.exceptions.FileCreateError as error:
            raise error.args[0] from None
        finally:
            for sheet in workbook.worksheets():
                sheet.row_data_fh.close()  # a cancelled workbook leaves them open
        draft.write_bytes(packed.getbuffer())


def write_csv(
    path: Path,
    columns: Sequence[SheetColumn],
    language: Language,
    progress: Progress,
    separator: str = "",
) -> None:
    """By default as Excel reads it in that language: with a decimal comma, parted by semicolons."""
    count = len(columns[0].values)
    with replacing(path) as draft, draft.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(
            file, delimiter=separator or ("," if language.decimal_point == "." else ";")
        )
        writer.writerow(_csv_cell(column.heading, "", language) for column in columns)
        for number, row in enumerate(zip(*(column.values for column in columns), strict=True)):
            if number % _ROWS_BETWEEN_REPORTS == 0:
                progress(number / count)
            cells = zip(row, columns, strict=True)
            writer.writerow(_csv_cell(value, column.format, language) for value, column in cells)


def exact_text(value: object, language: Language) -> str:
    """A number or a law in full, with 1.125 as 1.1250, which nobody takes for a thousand."""
    return _READS_TWO_WAYS.sub(r"\g<0>0", typed_text(value, language))


def _cut(name: str, units: int) -> str:
    """Half of a pair of units is dropped."""
    return name.encode("utf-16-le", "ignore")[: 2 * units].decode("utf-16-le", "ignore")


def _csv_cell(value: object, spec: str, language: Language) -> str:
    if isinstance(value, np.generic):
        value = value.item()
    if _is_number(value) and spec == EXACT:
        return exact_text(value, language)
    if _is_number(value):
        return f"{value:z.15g}".replace(".", language.decimal_point)
    text = language.show(value)
    return f"'{text}" if LIKE_A_FORMULA.match(text) else text


def _is_number(value: object) -> TypeGuard[float]:
    return isinstance(value, Real) and not isinstance(value, bool) and math.isfinite(value)


def _number_format(value: float, spec: str) -> str:
    if spec == EXACT:
        return "General"
    if spec == "%":
        return "0.0%" if value in (0, 1) or 0.01 <= abs(value) <= 0.99 else "0.00%"
    if spec == "d":
        return "0"
    usual = 2 if abs(value) >= 0.1 else 4
    decimals = int(spec) if spec else 0 if value.is_integer() else usual
    return "#,##0." + "0" * decimals if decimals else "#,##0"


def _date_format(language: Language) -> str:
    pattern = language.date_format.replace("%Y", "yyyy").replace("%m", "mm").replace("%d", "dd")
    return pattern.replace(".", r"\.")
