"""The two-piece normal law, cut at zero.

Its density is proportional to exp(−(x − mode)² / (2·scale²) · (1 + skew·sign(x − mode))).
A negative mode leaves only a tail of the right piece, so all is measured from the peak,
max(mode, 0).
"""

from functools import cached_property

import numpy as np
import scipy

from depotwise.core.arrays import Floats, Ints
from depotwise.core.laws.family import Formulas, beyond
from depotwise.core.laws.numerics import ROOT_TWO_PI, find_roots, normal_density

_FAR_SCORE = 12  # from here a continued fraction of as many terms is exact
_TINY_STEP = 1e-8
_LOWEST_FIT = -20.0  # in right-hand deviations; the variation is then 0.998 of its limit of one
_UNCUT_SCORE = 8.0


class TwoPieceNormal(Formulas):
    def __init__(self, mode: Floats, scale: Floats, skew: Floats) -> None:
        self.left_sd, self.right_sd = scale / np.sqrt(1 - skew), scale / np.sqrt(1 + skew)
        self.peak: Floats = np.maximum(mode, 0)
        self.left_cut: Floats = self.peak / self.left_sd
        self.right_cut: Floats = (self.peak - mode) / self.right_sd
        self._cut_ratio = _mills_ratio(self.right_cut)
        half = ROOT_TWO_PI / 2 * scipy.special.erf(self.left_cut / np.sqrt(2))
        left, right = self.left_sd * half, self.right_sd * self._cut_ratio
        self.height: Floats = 1 / (left + right)
        self.right_share: Floats = right * self.height

        drop = -np.expm1(-0.5 * self.left_cut**2)
        excess, square = _excess_moments(self.right_cut, self._cut_ratio)
        first = right * self.right_sd * excess - self.left_sd**2 * drop
        second = right * self.right_sd**2 * square
        second += self.left_sd**3 * (half - self.left_cut * (1 - drop))
        shift = first * self.height
        super().__init__(self.peak + shift, second * self.height - shift**2)

    def cdf(self, level: Floats) -> Floats:
        return np.where(level <= self.peak, self._left_cdf(level), 1 - self._right_sf(level))

    def sf(self, level: Floats) -> Floats:
        return np.where(level <= self.peak, 1 - self._left_cdf(level), self._right_sf(level))

    def density(self, level: Floats) -> Floats:
        left = self.height * np.exp(-0.5 * self._left_score(level) ** 2)
        right = self._right_density(self._right_score(level))
        return np.where(level < 0, 0, np.where(level < self.peak, left, right))

    def tail_moment(self, level: Floats) -> Floats:
        return self._moment_and_sf(level)[0]

    def loss(self, level: Floats) -> Floats:
        moment, chance = self._moment_and_sf(level)
        return beyond(moment, self.mean - level, chance)

    def quantile(self, below: Floats, above: Floats) -> Floats:
        uncut = self._cut_off + below / (self.height * self.left_sd * ROOT_TWO_PI)
        left = self.peak + self.left_sd * scipy.special.ndtri(uncut)
        log_share = np.log(above / self.right_share)
        score = -scipy.special.ndtri_exp(log_share + self._log_right_tail) - self.right_cut
        # A step that is tiny beside the cut is lost in that difference, but has a steady hazard.
        step = -log_share * self._cut_ratio
        score = np.where(step < _TINY_STEP * (1 + self.right_cut), step, score)
        level = np.where(log_share > 0, left, self.peak + self.right_sd * score)
        return np.where(below > 0, np.fmax(level, 0), 0)

    @cached_property
    def _cut_off(self) -> Floats:
        """The chance that the left piece's normal law gives to values below zero."""
        return scipy.special.ndtr(-self.left_cut)

    @cached_property
    def _log_right_tail(self) -> Floats:
        return scipy.special.log_ndtr(-self.right_cut)

    def _moment_and_sf(self, level: Floats) -> tuple[Floats, Floats]:
        """Together, because they need the same special functions."""
        score, from_zero = self._left_score(level), np.maximum(level, 0) / self.left_sd
        fall = -normal_density(score) * np.expm1(-from_zero * (score + self.left_cut) / 2)
        below = self._left_cdf(level)
        left = (self.mean - self.peak) * below + self.height * self.left_sd**2 * ROOT_TWO_PI * fall
        score = self._right_score(level)
        ratio = _mills_ratio(self.right_cut + score)
        above = self._right_density(score) * self.right_sd * ratio
        excess, _ = _excess_moments(self.right_cut + score, ratio)
        right = above * (self.right_sd * excess + level - self.mean)
        is_left = level <= self.peak
        return np.where(is_left, left, right), np.where(is_left, 1 - below, above)

    def _left_score(self, level: Floats) -> Floats:
        return (self.peak - np.clip(level, 0, self.peak)) / self.left_sd

    def _right_score(self, level: Floats) -> Floats:
        return np.maximum(level - self.peak, 0) / self.right_sd

    def _left_cdf(self, level: Floats) -> Floats:
        uncut: Floats = scipy.special.ndtr(-self._left_score(level)) - self._cut_off
        return self.height * self.left_sd * ROOT_TWO_PI * uncut

    def _right_density(self, score: Floats) -> Floats:
        return self.height * np.exp(-score * (self.right_cut + score / 2))

    def _right_sf(self, level: Floats) -> Floats:
        score = self._right_score(level)
        return self._right_density(score) * self.right_sd * _mills_ratio(self.right_cut + score)


def fit(mean: Floats, sd: Floats, skew: Floats) -> tuple[Floats, Floats]:
    """The mode and scale that give these moments after the cut. NaN where none do."""
    variation = sd / mean
    left_sd, right_sd = 1 / np.sqrt(1 - skew), 1 / np.sqrt(1 + skew)
    shift = np.sqrt(2 / np.pi) * (right_sd - left_sd)
    uncut_sd = np.sqrt(left_sd**2 - left_sd * right_sd + right_sd**2 - shift**2)
    mode = uncut_sd / variation - shift  # at a scale of one, and exact if nothing is cut off
    widest = TwoPieceNormal(np.array([_LOWEST_FIT]), np.ones(1), np.zeros(1))
    possible = variation < widest.sd / widest.mean
    cut = np.flatnonzero(possible & (mode < _UNCUT_SCORE * left_sd))

    def error(stretched: Floats, which: Ints) -> Floats:
        law = TwoPieceNormal(np.sinh(stretched), np.ones(1), skew[cut[which]])
        return np.log(law.sd / law.mean / variation[cut[which]])

    # The cut narrows a law, so the uncut mode is too high. At zero the variation is 0.7555.
    low = np.where(variation[cut] < 0.75, 0, _LOWEST_FIT * right_sd[cut])
    mode[cut] = np.sinh(find_roots(error, np.arcsinh(low), np.arcsinh(mode[cut] + left_sd[cut])))
    scale = np.where(possible, mean / TwoPieceNormal(mode, np.ones(1), skew).mean, np.nan)
    return mode * scale, scale


def _mills_ratio(score: Floats) -> Floats:
    ratio: Floats = ROOT_TWO_PI / 2 * scipy.special.erfcx(score / np.sqrt(2))
    return ratio


def _excess_moments(score: Floats, mills_ratio: Floats) -> tuple[Floats, Floats]:
    """The mean and mean square of what a standard normal exceeds a score by, given that it does."""
    excess = 1 / mills_ratio - score
    square = 1 - score * excess
    if (far := score > _FAR_SCORE).any():
        fraction = np.zeros(far.sum())
        for term in range(_FAR_SCORE, 1, -1):
            fraction = term / (score[far] + fraction)
        excess[far] = 1 / (score[far] + fraction)
        square[far] = excess[far] * fraction
    return excess, square
