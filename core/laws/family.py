"""The families of laws, and what each must be able to compute."""

from abc import ABC, abstractmethod
from enum import IntEnum

import numpy as np

from depotwise.core.arrays import Floats, Mask

# A level this close to a possible value counts as that value: 3 × 0.1 is covered by 0.3.
ROUNDING = 1e-12
# Likewise for chances, so that 19 days of 20 meet a target of 95%.
CHANCE_ROUNDING = 1e-10


class Family(IntEnum):
    """An exponential law is a GAMMA, and any law without variance is a CONSTANT."""

    MISSING = 0
    CONSTANT = 1
    NORMAL = 2
    POISSON = 3
    NEGATIVE_BINOMIAL = 4
    GAMMA = 5
    TWO_PIECE_NORMAL = 6
    EMPIRICAL = 7
    LOGNORMAL = 8
    WEIBULL = 9
    UNIFORM = 10


class Formulas(ABC):
    """Laws of one family. Parameters are columns, and arguments have a row for each law.

    Overflow and division by zero are silenced by the caller, so formulas may rely on infinities.
    """

    continuous = True

    def __init__(self, mean: Floats, variance: Floats) -> None:
        self.mean = mean
        self.variance = variance
        self.sd: Floats = np.sqrt(variance)

    @abstractmethod
    def cdf(self, level: Floats) -> Floats: ...

    @abstractmethod
    def sf(self, level: Floats) -> Floats: ...

    @abstractmethod
    def density(self, level: Floats) -> Floats: ...

    @abstractmethod
    def tail_moment(self, level: Floats) -> Floats:
        """E[D − mean; D > level]. It vanishes in both tails, so both losses stay accurate."""

    @abstractmethod
    def quantile(self, below: Floats, above: Floats) -> Floats:
        """The two chances add up to one. The smaller has the more digits."""

    def loss(self, level: Floats) -> Floats:
        return beyond(self.tail_moment(level), self.mean - level, self.sf(level))

    def leftover(self, level: Floats) -> Floats:
        return beyond(self.tail_moment(level), level - self.mean, self.cdf(level))

    def sample(self, generator: np.random.Generator, size: tuple[int, int]) -> Floats:
        below = generator.random(size)
        return self.quantile(below, 1 - below)


def beyond(tail_moment: Floats, gap: Floats, chance: Floats) -> Floats:
    """The mean overshoot of a level, from its gap to the mean and the chance of passing it."""
    # fmax also drops the NaN that an infinite level leaves.
    return np.fmax(np.fmax(tail_moment, 0) + gap * chance, 0)


def reach(level: Floats) -> Floats:
    """The largest value that a level covers."""
    return np.where(level > 0, level * (1 + ROUNDING), level)


def is_close(level: Floats, value: Floats) -> Mask:
    """Where a level is a value but for rounding."""
    return np.isclose(level, value, rtol=ROUNDING, atol=0)
