"""How an array of laws is stored, and how the project's records become one."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import compress, repeat
from operator import attrgetter
from types import NoneType

import numpy as np
from numpy.typing import NDArray

from depotwise.core.arrays import Floats, Ints, Objects
from depotwise.core.laws import records as law_records
from depotwise.core.laws.empirical import NO_TABLES, Tables
from depotwise.core.laws.family import Family
from depotwise.core.laws.two_piece import TwoPieceNormal

Families = NDArray[np.int8]

_CHUNK = 8192  # records read at a time: they stay in the cache, and other threads get a turn
_NEARLY_POISSON = 1 + 1e-7  # variance over mean
_NEXT_TO_NOTHING = 1e-200  # a mean so small that its law's shape could underflow
_FAMILIES: dict[type, Family] = {
    float: Family.CONSTANT,  # stands for every kind of number
    NoneType: Family.MISSING,
    law_records.Normal: Family.NORMAL,
    law_records.Poisson: Family.POISSON,
    law_records.NegativeBinomial: Family.NEGATIVE_BINOMIAL,
    law_records.Gamma: Family.GAMMA,
    law_records.Exponential: Family.GAMMA,
    law_records.TwoPieceNormal: Family.TWO_PIECE_NORMAL,
    law_records.Empirical: Family.EMPIRICAL,
    law_records.Lognormal: Family.LOGNORMAL,
    law_records.Weibull: Family.WEIBULL,
    law_records.Uniform: Family.UNIFORM,
}


@dataclass(eq=False)
class Columns:
    """Laws under construction. Each is `unit` times a law of its family."""

    family: Families
    mean: Floats
    variance: Floats
    unit: Floats
    parameters: Floats  # (n, 3): a two-piece normal's mode, scale and skew, a uniform law's ends
    table: Ints  # an empirical law's number in `tables`
    tables: Tables

    @classmethod
    def of_moments(cls, family: Families, mean: Floats, variance: Floats) -> "Columns":
        count = len(mean)
        table = np.zeros(count, dtype=np.int64)
        return cls(family, mean, variance, np.ones(count), np.zeros((count, 3)), table, NO_TABLES)

    @classmethod
    def of_records(cls, records: Iterable[object]) -> "Columns":
        entries = records if isinstance(records, np.ndarray) else np.fromiter(records, dtype=object)
        count = len(entries)
        columns = cls.of_moments(np.zeros(count, np.int8), np.full(count, np.nan), np.zeros(count))
        for start in range(0, count, _CHUNK):
            columns._read_chunk(start, entries[start : start + _CHUNK])
        if len(rows := np.flatnonzero(columns.family == Family.EMPIRICAL)):
            tables, table = _tables_of(entries[rows])
            columns.put_tables(rows, tables, table)
            columns.mean[rows], columns.variance[rows] = tables.mean[table], tables.variance[table]
        return columns.settled()

    def take(self, rows: Ints) -> "Columns":
        return Columns(
            self.family[rows],
            self.mean[rows],
            self.variance[rows],
            self.unit[rows],
            self.parameters.take(rows, axis=0),
            self.table[rows],
            self.tables,
        )

    def copy(self) -> "Columns":
        return Columns(
            self.family.copy(),
            self.mean.copy(),
            self.variance.copy(),
            self.unit.copy(),
            self.parameters.copy(),
            self.table.copy(),
            self.tables,
        )

    def put(self, rows: Ints, other: "Columns") -> None:
        self.family[rows] = other.family
        self.mean[rows] = other.mean
        self.variance[rows] = other.variance
        self.unit[rows] = other.unit
        self.parameters[rows] = other.parameters
        self.put_tables(rows, other.tables, other.table)

    def put_tables(self, rows: Ints, tables: Tables, table: Ints) -> None:
        if tables is not self.tables and len(tables):
            table = table + len(self.tables)
            self.tables = Tables.joined([self.tables, tables]) if len(self.tables) else tables
        self.table[rows] = table

    def settled(self) -> "Columns":
        """Give each borderline law the family that it amounts to, so no formula meets one."""
        family, mean, variance = self.family, self.mean, self.variance
        missing = ~np.isfinite(mean + variance)
        constant = (variance == 0) | ((mean < _NEXT_TO_NOTHING) & (family != Family.NORMAL))
        family[constant] = Family.CONSTANT
        variance[constant] = 0
        narrow = variance <= mean * self.unit * _NEARLY_POISSON
        family[(family == Family.NEGATIVE_BINOMIAL) & narrow] = Family.POISSON
        np.copyto(variance, mean * self.unit, where=family == Family.POISSON)
        family[missing] = Family.MISSING
        mean[missing] = variance[missing] = np.nan
        self.unit[constant | missing] = 1
        return self

    def _read_chunk(self, start: int, entries: Objects) -> None:
        numbers = {kind: number for number, kind in enumerate(_FAMILIES)}
        kinds = np.fromiter(map(numbers.get, map(type, entries), repeat(0)), np.int8, len(entries))
        for kind in compress(_FAMILIES, np.bincount(kinds)):
            rows = np.flatnonzero(kinds == numbers[kind])
            self.family[start + rows] = _FAMILIES[kind]
            if kind not in (NoneType, law_records.Empirical):
                self._read(kind, start + rows, entries[rows])

    def _read(self, kind: type, rows: Ints, records: Objects) -> None:
        def field(name: str) -> Floats:
            return np.fromiter(map(attrgetter(name), records), np.float64, len(records))

        if kind is float:
            mean, variance = records.astype(np.float64), np.zeros(len(rows))
        elif kind is law_records.Poisson:
            mean = variance = field("mean")
        elif kind is law_records.Exponential:
            mean = field("mean")
            variance = mean**2
        elif kind is law_records.Uniform:
            self.parameters[rows, 0] = low = field("low")
            self.parameters[rows, 1] = high = field("high")
            mean, variance = (low + high) / 2, (high - low) ** 2 / 12
        elif kind is law_records.TwoPieceNormal:
            mode, scale, skew = field("mode"), field("scale"), field("skew")
            self.parameters[rows] = np.column_stack([mode, scale, skew])
            mean, variance = _two_piece_moments(mode, scale, skew)
        else:
            mean, variance = field("mean"), field("sd") ** 2
        self.mean[rows], self.variance[rows] = mean, variance


def _two_piece_moments(mode: Floats, scale: Floats, skew: Floats) -> tuple[Floats, Floats]:
    spread = scale > 1e-50  # any narrower would overflow the formulas
    law = TwoPieceNormal(mode, np.where(spread, scale, 1), skew)
    return np.where(spread, law.mean, law.peak), np.where(spread, law.variance, 0)


def _tables_of(records: Objects) -> tuple[Tables, Ints]:
    """One table for each distinct record: an inherited lead time is shared by many lines."""
    identities = np.fromiter(map(id, records), np.int64, len(records))
    _, firsts, table = np.unique(identities, return_index=True, return_inverse=True)
    return Tables.of_samples([record.values for record in records[firsts]]), table
