"""The two-piece normal law, cut at zero, by maximum likelihood.

For a given mode the two deviations follow from a fixed point, so only the mode is searched.
"""

from dataclasses import dataclass

import numpy as np
from scipy import special

from depotwise.core.arrays import Floats

_MODES_TRIED = 13
_NARROWINGS = 3
_ROUNDS = 12
_MOST_LOPSIDED = 6.0  # one deviation over the other: a skew of 0.946


@dataclass(frozen=True)
class TwoPieceFit:
    mode: Floats
    scale: Floats
    skew: Floats
    gain: Floats  # in log-likelihood, over a normal law


def fit_two_piece(sales: Floats) -> TwoPieceFit:
    """One fit for each row. A row needs two different values; NaN is left out."""
    count = (~np.isnan(sales)).sum(axis=1, keepdims=True)
    rows = np.arange(len(sales))
    low, high = np.nanmin(sales, axis=1), np.nanmax(sales, axis=1)
    for _ in range(_NARROWINGS):
        modes = np.linspace(low, high, _MODES_TRIED, axis=1)
        left, right, likelihood = _best_sides(sales, modes, count)
        best = likelihood.argmax(axis=1)
        low = modes[rows, np.maximum(best - 1, 0)]
        high = modes[rows, np.minimum(best + 1, _MODES_TRIED - 1)]
    left, right = left[rows, best] ** 2, right[rows, best] ** 2
    normal = -count[:, 0] / 2 * (1 + np.log(2 * np.pi * np.nanvar(sales, axis=1)))
    return TwoPieceFit(
        modes[rows, best],
        np.sqrt(2 * left * right / (left + right)),
        (left - right) / (left + right),
        likelihood[rows, best] - normal,
    )


def _best_sides(sales: Floats, modes: Floats, count: Floats) -> tuple[Floats, Floats, Floats]:
    """The left and right deviations that are likeliest at each mode, and the log-likelihood."""
    below, above = np.empty_like(modes), np.empty_like(modes)
    for column, mode in enumerate(modes.T):
        gaps = sales - mode[:, None]
        below[:, column] = (np.fmin(gaps, 0) ** 2).sum(axis=1)
        above[:, column] = (np.fmax(gaps, 0) ** 2).sum(axis=1)
    left = right = np.sqrt((below + above) / count)
    for _ in range(_ROUNDS):
        cut = modes / left
        uncut = special.erf(cut / np.sqrt(2))
        slope = np.maximum(uncut - np.sqrt(2 / np.pi) * cut * np.exp(-(cut**2) / 2), 1e-9)
        ratio = np.cbrt(below / np.maximum(above * slope, 1e-9 * below))
        ratio = ratio.clip(1 / _MOST_LOPSIDED, _MOST_LOPSIDED)
        shrink = (ratio * uncut + 1) / (ratio * slope + 1)
        right = np.sqrt((below / ratio**2 + above) * shrink / count)
        left = ratio * right
    area = np.sqrt(np.pi / 2) * (left * special.erf(modes / left / np.sqrt(2)) + right)
    return left, right, -below / (2 * left**2) - above / (2 * right**2) - count * np.log(area)
