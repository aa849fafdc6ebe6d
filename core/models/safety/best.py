"""The level that costs least, or the least that meets a target.

Levels are counted in ticks: whole units where the line has them, else a power of ten so fine that
it makes no difference. One search then serves smooth laws and those that rise in steps.
"""

import numpy as np
from scipy import special

from depotwise.core.arrays import Floats, Ints
from depotwise.core.models.safety.evaluate import cost
from depotwise.core.models.safety.exposure import Exposure
from depotwise.core.models.safety.problem import Stocks
from depotwise.core.models.safety.search import least_enough
from depotwise.core.progress import SILENT, Progress

_DIGITS = 5  # of a level, counted from the first digit of the deviation of demand
_ROUNDING = 1e-10  # so that 19 cycles of 20 meet a target of 95%
_NOISE = 1e-14
_SCANNED = np.array([-5, -3, -2, -1, -0.5, 0, 0.5, 1, 1.5, 2, 2.5, 3, 4, 6, 10, 20, 50])
_WORTH_A_LOOK = 1.5  # a dip of the scan is searched if it costs within this factor of the lowest
_MOST_TICKS = 2.0**52


def best_levels(exposure: Exposure, progress: Progress = SILENT) -> Floats:
    stocks = exposure.stocks
    ceiling = np.maximum(exposure.ceiling(), 0)
    spread = np.maximum(stocks.sd, 1e-6 * ceiling)
    digits = _DIGITS - np.floor(np.log10(np.where(spread > 0, spread, 1)))
    ticks = np.where(stocks.whole, 1, 10 ** np.maximum(digits, 0))  # in one unit
    huge = ceiling * ticks > _MOST_TICKS
    ticks[huge] = _MOST_TICKS / ceiling[huge]
    top = np.ceil(ceiling * ticks * (1 - _NOISE))
    # On a fixed schedule a missing unit counts once, so its cost levels off as stock falls.
    convex = stocks.shortage != "plant_stops" and not (
        stocks.shortage == "per_unit" and stocks.periodic
    )
    search = _where_enough if convex else _lowest_dip
    levels = search(exposure, ticks, top, progress) / ticks
    return np.where(stocks.whole, levels, np.minimum(levels, ceiling))


def _where_enough(exposure: Exposure, ticks: Floats, top: Floats, progress: Progress) -> Floats:
    def surplus(trial: Floats, which: Ints) -> Floats:
        progress(1 - len(which) / len(top))
        part = exposure if len(which) == len(top) else exposure[which]
        have, need = _balance(part, trial / ticks[which])
        with np.errstate(all="ignore"):  # on this scale the secants run nearly straight
            return np.where(need > 0, np.log(have / need) + _ROUNDING, np.inf)

    stocks = exposure.stocks
    guess = (stocks.mean + _likely_score(stocks) * stocks.sd) * ticks
    stride = np.maximum(0.3 * stocks.sd * ticks, 1)
    return least_enough(surplus, np.full(len(top), -1.0), top, guess, stride)


def _balance(exposure: Exposure, levels: Floats) -> tuple[Floats, Floats]:
    """Two figures, of which the first reaches the second at the best level and stays above it."""
    stocks = exposure.stocks
    if stocks.shortage == "fill_rate":
        return (1 - stocks.target) * stocks.daily.mean * stocks.cycle, exposure.missing(levels)
    if stocks.shortage == "consumers_wait":
        gain = stocks.penalty * exposure.days_short(levels)
        return stocks.holding * exposure.lasts(levels), gain
    runs_out = np.minimum(exposure.runs_out(levels), 1)
    if stocks.shortage == "service_level":
        return (1 - stocks.target) * (1 - runs_out), stocks.target * runs_out
    return stocks.holding * (1 - runs_out), stocks.penalty * runs_out


def _likely_score(stocks: Stocks) -> Floats:
    """Where to start: exact for a normal law if the chance of a stock-out is known beforehand."""
    with np.errstate(invalid="ignore"):
        share = stocks.penalty / (stocks.penalty + stocks.holding)
    score = special.ndtri(stocks.target if stocks.kind.has_target else share)
    return np.asarray(np.clip(np.nan_to_num(score), -4, 6))


def _lowest_dip(exposure: Exposure, ticks: Floats, top: Floats, progress: Progress) -> Floats:
    """For a cost that need not be convex: scan it, then find the bottom of every deep dip."""
    grid = _scanned_ticks(exposure, ticks, top)
    costs = _scan(exposure, grid / ticks[:, None], progress.part(0, 0.5))
    beside = np.pad(costs, ((0, 0), (1, 1)), constant_values=np.inf)
    lowest = costs.min(axis=1)
    dips = (costs < beside[:, :-2]) & (costs <= beside[:, 2:])
    line, place = np.nonzero(dips & (costs <= _WORTH_A_LOOK * lowest[:, None]))

    def rise(trial: Floats, which: Ints) -> Floats:
        progress(1 - 0.5 * len(which) / len(line))
        part, scale = exposure[line[which]], ticks[line[which]]
        return cost(part, (trial + 1) / scale) - cost(part, trial / scale) * (1 + _NOISE)

    edges = np.column_stack([np.full(len(top), -1.0), np.fmin(grid, top[:, None]), top])
    short, enough = edges[line, place], edges[line, place + 2]
    bottom = least_enough(rise, short, enough, grid[line, place], (enough - short) / 8)
    bottom_cost = cost(exposure[line], bottom / ticks[line])
    best: Floats = grid[np.arange(len(top)), costs.argmin(axis=1)]
    cheapest = lowest.copy()
    np.minimum.at(cheapest, line, bottom_cost)
    wins = (bottom_cost == cheapest[line]) & (bottom_cost < lowest[line] * (1 - _NOISE))
    best[line[wins]] = bottom[wins]
    return best


def _scanned_ticks(exposure: Exposure, ticks: Floats, top: Floats) -> Floats:
    """An ascending row for each line, without repeats, padded with NaN."""
    stocks = exposure.stocks
    levels = [np.zeros((len(top), 1)), stocks.mean[:, None] + stocks.sd[:, None] * _SCANNED]
    if stocks.lead.discrete.all() and exposure.knots.shape[1] > 1:
        days = exposure.knots + stocks.review[:, None]  # each lead time may have a dip of its own
        mean, sd = stocks.daily.mean[:, None] * days, stocks.daily.sd[:, None] * np.sqrt(days)
        levels += [mean, mean + 1.5 * sd]
    grid = np.column_stack([np.ceil(np.hstack(levels) * ticks[:, None]), top])
    grid = np.sort(np.clip(grid, 0, top[:, None]))
    return np.sort(np.where(np.diff(grid, prepend=-1) > 0, grid, np.nan))


def _scan(exposure: Exposure, levels: Floats, progress: Progress) -> Floats:
    """The cost of each level. It is left infinite where holding alone rules the level out."""
    stocks = exposure.stocks
    least_holding = stocks.holding[:, None] * (levels - stocks.mean[:, None])
    costs = np.full(levels.shape, np.inf)
    for place in range(levels.shape[1]):
        progress(place / levels.shape[1])
        if len(rows := np.flatnonzero(least_holding[:, place] < costs.min(axis=1))):
            costs[rows, place] = cost(exposure[rows], levels[rows, place])
    return costs
