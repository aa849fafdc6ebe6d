"""Demand from one morning on: its mean by day, and the spread of its total over any span."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, fields
from functools import cached_property

import numpy as np

from depotwise.core.arrays import Floats, Ints, Mask
from depotwise.core.forecast.spread import SPANS

_WANDER = 0.35  # of the level's variance, added for the root of each step waited
_CELLS_AT_ONCE = 200_000  # days × lines


def in_chunks(lines: int, days: int) -> Iterator[Ints]:
    size = max(_CELLS_AT_ONCE // max(days, 1), 1)
    return (np.arange(first, min(first + size, lines)) for first in range(0, lines, size))


def branch_variance(variances: Floats, deviations: Floats, correlation: Floats | float) -> Floats:
    """Of several lines' total, from the sums of their variances and of their deviations."""
    return (1 - correlation) * variances + correlation * deviations**2


@dataclass(frozen=True, eq=False)
class Uncertainty:
    """Arrays end in an axis of lines.

    A total with mean m, over n steps, has the variance dispersion × m ** power + (drift × m)².
    The dispersion is `scale` at one step, and grows as a power of n that changes at 1 and 3 steps.
    """

    scale: Floats  # 0 where demand is certain
    power: Floats
    step_days: Floats
    growth: Floats  # the three powers of n
    drift: Floats  # of a level that has not been seen lately, or at all
    least: Floats  # of the variance, as a share of a mean up to 1: whole units come or do not

    @classmethod
    def of_independent_days(cls, dispersion: Floats) -> "Uncertainty":
        count = len(dispersion)
        power, step_days = np.ones((2, count))
        drift, least = np.zeros((2, count))
        return cls(dispersion, power, step_days, np.zeros((3, count)), drift, least)

    def take(self, rows: Ints) -> "Uncertainty":
        return Uncertainty(*(figures.take(rows, axis=-1) for figures in vars(self).values()))

    def put(self, rows: Ints, other: "Uncertainty") -> None:
        for each in fields(self):
            getattr(self, each.name)[..., rows] = getattr(other, each.name)

    def variance(self, mean: Floats, days: Floats | float) -> Floats:
        span = np.log(np.maximum(days, 0.5) / self.step_days)
        short, middle, long = self.growth
        exponent = self.power * np.log(np.maximum(mean, 1e-30)) + middle * span
        exponent += (short - middle) * np.minimum(span, 0)
        exponent += (long - middle) * np.maximum(span - np.log(3), 0)
        variance = self.scale * np.exp(exponent) + (self.drift * mean) ** 2
        return np.where(mean > 0, np.maximum(variance, self.least * np.minimum(mean, 1)), 0.0)

    def later_variance(self, mean: Floats, days: Floats, wait: Floats) -> Floats:
        """Of a total over `days` that start only after `wait`, in which the level may move.

        The level's part in an error is what does not average out over the longest span.
        """
        step, count = self.step_days, SPANS[-1]
        of_step = mean * step / days
        apart = count * self.variance(of_step, step)
        together = np.maximum(self.variance(count * of_step, count * step) - apart, 0)
        of_level = together / (count * (count - 1)) * (days / step) ** 2
        return self.variance(mean, days) + of_level * _WANDER * np.sqrt(wait / step)


@dataclass(frozen=True, eq=False)
class Outlook:
    """Arrays are by line, in the order that they were asked for."""

    start: int
    rows: Ints  # of `Lines`
    uncertainty: Uncertainty
    correlation: Floats  # of the errors within a line's branch, for `branch_variance`
    whole: Mask  # sold in whole units
    skew: Floats  # a total's skewness over its coefficient of variation: 2 for gamma, 1 for Poisson
    period_days: Floats  # of the history; 1 without any
    mean_of: Callable[[Ints], Floats]  # by day, for some positions in `rows`

    @cached_property
    def mean(self) -> Floats:
        """By day and line."""
        return self.mean_of(np.arange(len(self.rows)))

    @cached_property
    def certain(self) -> Mask:
        return np.asarray((self.uncertainty.scale == 0) & (self.uncertainty.drift == 0))

    def variance(
        self, mean_total: Floats, days: Floats | Ints | float, rows: Ints | None = None
    ) -> Floats:
        """Of the total over a span that starts now, lasts `days` and has that mean.

        `rows` are positions among this outlook's lines, and may repeat.
        """
        chosen = self.uncertainty if rows is None else self.uncertainty.take(rows)
        return chosen.variance(mean_total, np.asarray(days, dtype=np.float64))

    def totals(self, edges: Ints, rows: Ints, morning: int) -> tuple[Floats, Floats]:
        """Mean and variance by period and line, for periods that start within the outlook."""
        daily = self.mean_of(rows)[: edges[-1] - self.start]
        days = np.diff(edges).astype(np.float64)[:, None]
        mean = daily if len(daily) == len(days) else np.add.reduceat(daily, edges[:-1] - self.start)
        wait = np.maximum(edges[:-1] - morning, 0).astype(np.float64)[:, None]
        return mean, self.uncertainty.take(rows).later_variance(mean, days, wait)

    def take(self, rows: Ints) -> "Outlook":
        """Some of its lines, by their positions."""
        mean_of = self.mean_of
        return Outlook(
            self.start,
            self.rows[rows],
            self.uncertainty.take(rows),
            self.correlation[rows],
            self.whole[rows],
            self.skew[rows],
            self.period_days[rows],
            lambda positions: mean_of(rows[positions]),
        )
