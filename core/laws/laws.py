"""An array of laws."""

from collections.abc import Callable, Iterable
from functools import cached_property
from typing import NamedTuple, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from depotwise.core.arrays import Floats, Ints, Mask
from depotwise.core.laws import continuous, counts, horizon
from depotwise.core.laws.columns import Columns, Families
from depotwise.core.laws.empirical import Empirical
from depotwise.core.laws.family import ROUNDING, Family, Formulas
from depotwise.core.laws.two_piece import TwoPieceNormal

Scalar = TypeVar("Scalar", bound=np.generic)

_BY_MOMENTS: dict[int, Callable[[Floats, Floats], Formulas]] = {
    Family.CONSTANT: continuous.Constant,
    Family.NORMAL: continuous.Normal,
    Family.POISSON: counts.Poisson,
    Family.NEGATIVE_BINOMIAL: counts.NegativeBinomial,
    Family.GAMMA: continuous.Gamma,
    Family.LOGNORMAL: continuous.Lognormal,
    Family.WEIBULL: continuous.Weibull,
}


class _Group(NamedTuple):
    """The laws of one family, each `unit` times what the formulas describe."""

    rows: Ints | slice
    formulas: Formulas
    unit: Floats | float


class Laws:
    """An immutable array of laws of any families. Whatever is asked of a missing one is NaN.

    A level or a chance is one number for all, one for each law (n,), a row for each (n, k) or one
    row for all (1, k). An array of a single law takes any shape.
    """

    def __init__(self, columns: Columns) -> None:
        self.columns = columns
        self.family: Families = _frozen(columns.family)
        self.mean: Floats = _frozen(columns.mean)
        self.variance: Floats = _frozen(columns.variance)

    @classmethod
    def of(cls, records: Iterable[object]) -> "Laws":
        """From the project's laws, numbers and Nones, such as `Lines.demand`."""
        return cls(Columns.of_records(records))

    @classmethod
    def from_moments(cls, family: ArrayLike, mean: ArrayLike, variance: ArrayLike = 0) -> "Laws":
        """Laws of the families that two moments define. A NaN gives a missing law."""
        family, mean, variance = np.broadcast_arrays(family, np.atleast_1d(mean), variance)
        if not np.isin(family, list(_BY_MOMENTS)).all():
            raise ValueError("A mean and a variance do not define a law of this family.")
        variance = np.where(family == Family.POISSON, mean, variance * (family != Family.CONSTANT))
        moments = mean.astype(np.float64), variance.astype(np.float64)
        return cls(Columns.of_moments(family.astype(np.int8), *moments).settled())

    def __len__(self) -> int:
        return len(self.mean)

    def __getitem__(self, rows: ArrayLike | slice) -> "Laws":
        """By positions (with repeats), a mask or a slice. One position gives an array of one."""
        if not isinstance(rows, slice):
            rows = np.atleast_1d(rows)
            if rows.dtype != np.bool_:
                return Laws(self.columns.take(rows.astype(np.int64, copy=False)))
        return Laws(self.columns.take(np.arange(len(self))[rows]))

    @cached_property
    def sd(self) -> Floats:
        return _frozen(np.sqrt(self.variance))

    @property
    def missing(self) -> Mask:
        return self.is_of(Family.MISSING)

    @property
    def constant(self) -> Mask:
        return self.is_of(Family.CONSTANT)

    @property
    def discrete(self) -> Mask:
        """Where the distribution function rises in steps. Constants are included."""
        return self.is_of(
            Family.CONSTANT, Family.POISSON, Family.NEGATIVE_BINOMIAL, Family.EMPIRICAL
        )

    @cached_property
    def whole(self) -> Mask:
        """Where only whole numbers can occur. A whole constant is included."""
        whole = self.is_of(Family.POISSON, Family.NEGATIVE_BINOMIAL)
        empirical = self.is_of(Family.EMPIRICAL)
        whole[empirical] = self.columns.tables.whole[self.columns.table[empirical]]
        step = np.where(self.constant, self.mean, self.columns.unit)
        return _frozen((whole | self.constant) & (np.abs(step - step.round()) <= ROUNDING * step))

    def is_of(self, *families: Family) -> Mask:
        wanted = np.zeros(len(Family), dtype=np.bool_)
        wanted[list(families)] = True
        return wanted.take(self.family)

    def over(self, days: ArrayLike) -> "Laws":
        """The sum over `days` ≥ 0 of independent days: mean and variance both grow by that factor.

        A two-piece normal is refitted with its skew, and an empirical law is convolved over whole
        days. Where that cannot be done the law becomes negative binomial if whole, else gamma.
        A convolved law takes kilobytes, so work through very many of them in slices.
        """
        return Laws(horizon.over(self.columns, self.whole, self._factors(days)))

    def scaled(self, factor: ArrayLike) -> "Laws":
        """The same quantity in other units: every value is multiplied by `factor` ≥ 0."""
        factors = self._factors(factor)
        columns = self.columns.copy()
        columns.mean *= factors
        columns.variance *= factors**2
        columns.unit *= factors
        return Laws(columns.settled())

    def replaced(self, where: Mask, others: "Laws") -> "Laws":
        """These laws, but `others` (as many, or a single one) where the mask holds."""
        rows = np.flatnonzero(where)
        if not len(rows):
            return self
        if len(rows) == len(self) == len(others):
            return others
        columns = self.columns.copy()
        columns.put(rows, others.columns.take(rows if len(others) > 1 else np.zeros_like(rows)))
        return Laws(columns)

    def distinct(self) -> tuple["Laws", Ints]:
        """The laws without repeats, and the positions in them that restore this array."""
        columns = self.columns
        moments = np.nan_to_num([self.mean, self.variance])
        keys = np.vstack([self.family, columns.table, columns.unit, moments, columns.parameters.T])
        order = np.lexsort(keys)
        fresh = np.any(np.diff(keys[:, order], prepend=np.nan) != 0, axis=0)
        back = np.empty(len(self), dtype=np.int64)
        back[order] = np.cumsum(fresh) - 1
        return self[order[fresh]], back

    def cdf(self, level: ArrayLike) -> Floats:
        """P(D ≤ level)."""
        return self._evaluate(level, lambda law, at, unit: law.cdf(at / unit))

    def sf(self, level: ArrayLike) -> Floats:
        """P(D > level), accurate where it is tiny."""
        return self._evaluate(level, lambda law, at, unit: law.sf(at / unit))

    def density(self, level: ArrayLike) -> Floats:
        """The density, or P(D = level) where the law is `discrete`."""
        return self._evaluate(
            level, lambda law, at, unit: law.density(at / unit) / (unit if law.continuous else 1)
        )

    def loss(self, level: ArrayLike) -> Floats:
        """E(D − level)+: the demand that a stock of `level` leaves unmet."""
        return self._evaluate(level, lambda law, at, unit: law.loss(at / unit) * unit)

    def leftover(self, level: ArrayLike) -> Floats:
        """E(level − D)+: what remains of a stock of `level`."""
        return self._evaluate(level, lambda law, at, unit: law.leftover(at / unit) * unit)

    def quantile(self, chance: ArrayLike) -> Floats:
        """The least level with cdf ≥ chance. At 0 and 1, or past them, the ends of the range."""
        return self._evaluate(
            np.clip(chance, 0, 1), lambda law, below, unit: law.quantile(below, 1 - below) * unit
        )

    def upper_quantile(self, chance: ArrayLike) -> Floats:
        """The least level with sf ≤ chance: `quantile(1 − chance)` without losing a tiny chance."""
        return self._evaluate(
            np.clip(chance, 0, 1), lambda law, above, unit: law.quantile(1 - above, above) * unit
        )

    def sample(self, generator: np.random.Generator, count: int) -> Floats:
        """A row of `count` independent draws from each law. A normal one may be negative."""
        return self._evaluate(
            np.zeros((1, count)), lambda law, at, unit: law.sample(generator, at.shape) * unit
        )

    def _factors(self, values: ArrayLike) -> Floats:
        factors = np.broadcast_to(np.asarray(values, dtype=np.float64), len(self))
        if (factors < 0).any():
            raise ValueError("A law cannot be stretched by a negative factor.")
        return factors

    def _evaluate(
        self, argument: ArrayLike, formula: Callable[[Formulas, Floats, Floats | float], Floats]
    ) -> Floats:
        given = np.atleast_1d(np.asarray(argument, dtype=np.float64))
        if len(self) != 1:
            given = np.broadcast_to(given, (len(self), *given.shape[1:]))
        if given.size == 0:
            return np.empty(given.shape)
        table = given.reshape(len(self), -1)
        result = np.full(table.shape, np.nan)
        with np.errstate(all="ignore"):
            for rows, formulas, unit in self._groups:
                result[rows] = formula(formulas, table[rows], unit)
        result[np.isnan(table)] = np.nan
        return result.reshape(given.shape)

    @cached_property
    def _groups(self) -> list[_Group]:
        sizes = np.bincount(self.family)
        groups = []
        for family in sorted(set(np.flatnonzero(sizes).tolist()) - {Family.MISSING}):
            everyone = sizes[family] == len(self)
            rows = slice(None) if everyone else np.flatnonzero(self.family == family)
            unit = self.columns.unit[rows, None]
            formulas = self._formulas(family, rows, unit)
            groups.append(_Group(rows, formulas, 1.0 if (unit == 1).all() else unit))
        return groups

    def _formulas(self, family: int, rows: Ints | slice, unit: Floats) -> Formulas:
        columns = self.columns
        if family == Family.EMPIRICAL:
            return Empirical(columns.tables, columns.table[rows, None])
        if family == Family.TWO_PIECE_NORMAL:
            return TwoPieceNormal(*columns.parameters[rows].T[:, :, None])
        mean, variance = self.mean[rows, None] / unit, self.variance[rows, None] / unit**2
        if family == Family.UNIFORM:
            return continuous.Uniform(mean, variance, *columns.parameters[rows, :2].T[:, :, None])
        return _BY_MOMENTS[family](mean, variance)


def _frozen(array: NDArray[Scalar]) -> NDArray[Scalar]:
    array.flags.writeable = False
    return array


ZERO = Laws.of([0])
