"""Which rows of a project's table are listed, and in what order, judged by what the cells show."""

import math
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from msgspec import inspect as types
from numpy.typing import NDArray

from depotwise.core.arrays import Floats, Ints, Mask
from depotwise.core.fields import Field, fields_of
from depotwise.core.messages import Place
from depotwise.core.presentation.ordering import among, matching_rows, sorted_rows
from depotwise.core.progress import SILENT, Progress
from depotwise.core.project.cells import shown_text
from depotwise.core.project.inherit import inherited
from depotwise.core.project.lines import Lines, objects
from depotwise.core.project.records import Costs
from depotwise.core.project.rows import ids_of
from depotwise.core.project.schema import DATED_TABLES, TABLES, Project
from depotwise.core.text import Language


@dataclass(frozen=True)
class Span:
    """Numbers from `low` to `high`, or with `blank`, only the cells that have none."""

    low: float = -math.inf
    high: float = math.inf
    blank: bool = False


Condition = frozenset[object] | Span  # the values to keep, None for a blank


@dataclass(frozen=True)
class Listing:
    section: str
    keys: tuple[str, ...]  # the columns in which `words` are looked for
    words: str = ""
    scope: Mapping[str, frozenset[object]] = field(default_factory=dict)  # set by the program
    conditions: Mapping[str, Condition] = field(default_factory=dict)  # set by the user
    sort_key: str = ""
    descending: bool = False

    @property
    def is_filtered(self) -> bool:
        return bool(self.words.strip() or self.conditions)

    @property
    def is_plain(self) -> bool:
        """Whether it is every row, in the project's order."""
        return not (self.is_filtered or self.scope or self.sort_key)

    def positions(self, project: Project, language: Language, progress: Progress = SILENT) -> Ints:
        keep = np.ones(len(project.table(self.section)), dtype=bool)
        for key, condition in (*self.scope.items(), *self.conditions.items()):
            progress(0.1)
            keep &= _meets(column_values(project, self.section, key, language), condition)
        positions: Ints = np.flatnonzero(keep)
        if self.words.strip():
            progress(0.3)
            found = matching_rows(self._texts(project), self.words, language)
            positions = found[keep[found]]
        if self.sort_key:
            progress(0.6)
            values = column_values(project, self.section, self.sort_key, language)
            positions = sorted_rows(positions, values, self.descending, language)
        return positions

    def _texts(self, project: Project) -> list[NDArray[Any]]:
        """The columns of text, and the names behind references."""
        columns = []
        for key in self.keys:
            column = fields_of(TABLES[self.section])[key]
            if column.accepts(types.StrType) or column.accepts(types.LiteralType):
                values = objects(project.table(self.section), column.name)
                if column.about.refers:
                    named = {
                        r.id: f"{r.id} {r.name or ''}" for r in project.table(column.about.refers)
                    }
                    values = np.fromiter(map(named.get, values), object, len(values))
                columns.append(values)
        return columns


def holds_numbers(column: Field) -> bool:
    return column.accepts(types.IntType) or column.accepts(types.FloatType)


def column_values(project: Project, section: str, key: str, language: Language) -> NDArray[Any]:
    """One column. Numbers are floats with inheritance applied, and a law counts as its mean."""
    column = fields_of(TABLES[section])[key]
    rows = project.table(section)
    values = objects(rows, column.name)
    if column.accepts(types.DictType) and not holds_numbers(column):
        return np.array([value and "; ".join(value) for value in values], dtype=object)
    if not holds_numbers(column):
        if column.accepts(types.VarTupleType) or column.accepts(types.StructType):
            return np.array([shown_text(value, language) or None for value in values], dtype=object)
        return values
    if section == "items" and key in fields_of(Costs):
        return Lines(project).cost(key)[: len(rows)]
    if section == "items" and key == "lead_time":
        values = Lines(project).lead_time[: len(rows)]
    elif section not in DATED_TABLES and (section != "items" or key == "pack"):
        for position, row in enumerate(rows):
            if values[position] is None:
                source = inherited(project, Place(section, ids_of(row), key))
                values[position] = source and source.value
    blank = column.about.blank
    numbers = _means(values) if column.accepts(types.StructType) else _numbers(values)
    return (
        np.where(np.isnan(numbers), blank, numbers) if isinstance(blank, int | float) else numbers
    )


def tally(project: Project, section: str, key: str, language: Language) -> list[tuple[object, int]]:
    """A column's distinct values in order, each with the number of rows that have it."""
    counts = Counter(column_values(project, section, key, language))
    values = list(counts)
    order = sorted_rows(np.arange(len(values)), values, False, language)
    return [(values[position], counts[values[position]]) for position in order]


def _meets(values: NDArray[Any], condition: Condition) -> Mask:
    if not isinstance(condition, Span):
        return among(values, condition)
    inside: Mask = (values >= condition.low) & (values <= condition.high)
    return np.isnan(values) if condition.blank else inside


def _means(values: NDArray[Any]) -> Floats:
    from depotwise.core.laws import Laws  # it brings in scipy, which a first window does without

    return Laws.of(values).mean


def _numbers(values: NDArray[Any]) -> Floats:
    """Costs stated by supplier count as the largest."""
    sizes = [max(v.values(), default=None) if isinstance(v, dict) else v for v in values]
    return np.array(sizes, dtype=np.float64)  # None becomes NaN
