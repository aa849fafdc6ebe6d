"""Inosov and Svyatskaya's rule, which needs only the mean and the deviation of daily demand.

It has two steps. The ratio of the costs gives a normal score, and that score with the steadiness
of demand gives the cover: the level as a multiple of the mean demand that it must last.
"""

import numpy as np
from scipy import special

from depotwise.core.arrays import Floats
from depotwise.core.laws.numerics import normal_density
from depotwise.core.models.safety.problem import Stocks

POWER = -0.7  # of the paper's (11)
_SCORES = np.linspace(-8, 8, 16_001)
_LOG_RATIOS = np.log(
    (_SCORES * special.ndtr(_SCORES) + normal_density(_SCORES)) / special.ndtr(-_SCORES)
)


def paper_levels(stocks: Stocks) -> Floats:
    score = score_of(stocks.shortage, cost_ratio(stocks))
    levels = stocks.mean * cover(score, np.where(stocks.mean > 0, steadiness(stocks), np.inf))
    return np.where(stocks.pieces, np.ceil(levels * (1 - 1e-12)), levels)


def steadiness(stocks: Stocks) -> Floats:
    """Mean demand over its deviation, in the mean time that the level must last."""
    with np.errstate(all="ignore"):
        return np.asarray(stocks.daily.mean * np.sqrt(stocks.days) / stocks.daily.sd)


def cost_ratio(stocks: Stocks) -> Floats:
    """Holding against shortage. When everything stops, a day's demand is what is held."""
    held = stocks.daily.mean if stocks.shortage == "plant_stops" else 1.0
    ratio = np.full(len(stocks), np.inf)
    np.divide(stocks.holding * held, stocks.penalty, out=ratio, where=stocks.penalty > 0)
    return ratio


def score_of(shortage: str, ratio: Floats) -> Floats:
    """The root of the paper's (3) when everything stops, and otherwise of its (9)."""
    ratio = np.clip(ratio, 1e-15, 1e15)
    if shortage == "plant_stops":
        return np.asarray(special.ndtri(ratio / (1 + ratio)))
    return np.asarray(np.interp(np.log(ratio), _LOG_RATIOS, _SCORES))


def cover(score: Floats, steadiness: Floats) -> Floats:
    """The largest root of (1 − cover)·√cover = score / steadiness, or 1/3 where there is none."""
    # Viète's solution of the cubic in √cover. Past one, the cosine turns hyperbolic.
    side = np.maximum(-1.5 * np.sqrt(3) * score / steadiness, -1)
    circular = np.cos(np.arccos(np.minimum(side, 1)) / 3)
    hyperbolic = np.cosh(np.arccosh(np.maximum(side, 1)) / 3)
    return np.where(side == 0, 1, 4 / 3 * np.where(side > 1, hyperbolic, circular) ** 2)


def power_law(score: float, steadiness: Floats) -> Floats:
    """The paper's rough guide (11), fitted where steadiness is between 0.01 and 1."""
    fitted = np.geomspace(0.01, 1, 21)
    factor = np.exp(np.mean(np.log(cover(np.array(score), fitted) / fitted**POWER)))
    return np.asarray(factor * steadiness**POWER)


def run_out_density(days: Floats, level: float, daily_mean: float, sd: float) -> Floats:
    """The paper's (2). `sd` is that of demand over the lead time."""
    demand = level**2 / (daily_mean * days)
    return normal_density((demand - level) / sd) * demand / (days * sd)
