"""The least of a cost that need not be convex: scan it, then descend into every deep dip."""

import numpy as np

from depotwise.core.arrays import Floats, Ints
from depotwise.core.models.safety.evaluate import cost, cost_parts
from depotwise.core.models.safety.exposure import Exposure
from depotwise.core.models.safety.search import least_enough, log_ratio
from depotwise.core.progress import Progress

_SCORES = np.array([-5, -3, -2, -1.5, -1, -0.5, 0, 0.5, 1, 1.5, 2, 2.5, 3, 4, 6, 10, 20, 50])
_WORTH_A_LOOK = 1.5  # a dip of the scan is searched if it costs within this factor of the lowest
_NOISE = 1e-13


def lowest_dip(
    exposure: Exposure, ticks: Floats, top: Floats, guess: Floats, progress: Progress
) -> Floats:
    """The cheapest level of each line up to `top`. Levels are in ticks, so many to a unit."""
    grid = _grid(exposure, ticks, top)
    start = np.nanargmin(np.abs(grid - guess[:, None]), axis=1)
    costs = _scan(exposure, grid / ticks[:, None], start, progress.part(0, 0.4))
    lowest = costs.min(axis=1)
    beside = np.pad(costs, ((0, 0), (1, 1)), constant_values=np.inf)
    dips = (costs < beside[:, :-2]) & (costs <= beside[:, 2:])
    line, place = np.nonzero(dips & (costs <= _WORTH_A_LOOK * lowest[:, None]))

    def rise(trial: Floats, which: Ints) -> Floats:
        progress(1 - 0.6 * len(which) / len(line))
        part, scale = exposure[line[which]], ticks[line[which]]
        holding, shortage = cost_parts(part, trial / scale)
        next_holding, next_shortage = cost_parts(part, (trial + 1) / scale)
        # Where nothing changes, all demand is missed: the dip lies higher up.
        return log_ratio(next_holding - holding, shortage * (1 + _NOISE) - next_shortage)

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


def _grid(exposure: Exposure, ticks: Floats, top: Floats) -> Floats:
    """An ascending row for each line, without repeats, padded with NaN."""
    stocks = exposure.stocks
    levels = [np.zeros((len(top), 1)), stocks.mean[:, None] + stocks.sd[:, None] * _SCORES]
    if stocks.lead.discrete.all() and exposure.knots.shape[1] > 1:
        days = exposure.knots + stocks.review[:, None]  # each lead time may have a dip of its own
        mean, sd = stocks.daily.mean[:, None] * days, stocks.daily.sd[:, None] * np.sqrt(days)
        levels += [mean, mean + 1.5 * sd]
    grid = np.column_stack([np.ceil(np.hstack(levels) * ticks[:, None]), top])
    grid = np.sort(np.clip(grid, 0, top[:, None]))
    return np.sort(np.where(np.diff(grid, prepend=-1) > 0, grid, np.nan))


def _scan(exposure: Exposure, levels: Floats, start: Ints, progress: Progress) -> Floats:
    """The costs outwards from `start`, until holding alone, or shortage alone, rules out the rest.

    Those of the other levels are left infinite.
    """
    costs = np.full(levels.shape, np.inf)
    counts = np.isfinite(levels).sum(axis=1)
    for direction, place in ((1, start), (-1, start - 1)):
        line = np.arange(len(start))
        while (inside := (place >= 0) & (place < counts[line])).any():
            progress((direction < 0) / 2)
            line, place = line[inside], place[inside]
            holding, shortage = cost_parts(exposure[line], levels[line, place])
            costs[line, place] = holding + shortage
            hopeful = (holding if direction > 0 else shortage) <= costs[line].min(axis=1)
            line, place = line[hopeful], place[hopeful] + direction
    return costs
