"""How a warehouse that is short shares out what it has."""

from dataclasses import dataclass, fields

import numpy as np

from depotwise.core.arrays import Floats, Ints, running_totals
from depotwise.core.plan.network import ROUNDING, rounded_down

_SLOWEST = 1000  # days: a claim that does not come from daily sales, such as a backlog, goes first


@dataclass(frozen=True, eq=False)
class Claims:
    """What is asked of some warehouses, in units."""

    source: Ints  # which warehouse is asked
    wanted: Floats
    shortfall: Floats  # of mean demand, until the day `until`. Below zero: to spare
    safety: Floats
    rate: Floats  # of demand, a day
    until: Floats
    pack: Floats

    def joined(self, other: "Claims") -> "Claims":
        names = (column.name for column in fields(self))
        return Claims(*(np.append(getattr(self, name), getattr(other, name)) for name in names))


def shared(stock: Floats, claims: Claims) -> Floats:
    """What each claim gets of its source's stock, in whole packs.

    Mean demand is met first, so that all last until the same day. Then all reach the same share of
    their safety stock. What remains goes towards their full lots.
    """
    for_demand = np.minimum(np.maximum(claims.shortfall, 0), claims.wanted)
    safety = np.maximum(claims.safety, ROUNDING)
    for_safety = np.minimum(np.maximum(claims.shortfall + safety, 0), claims.wanted) - for_demand
    for_lots = claims.wanted - for_demand - for_safety
    rate = np.maximum(claims.rate, for_demand / _SLOWEST + ROUNDING)
    stages = (
        (for_demand, rate, claims.until - np.maximum(claims.shortfall, 0) / rate),
        (for_safety, safety, np.minimum(np.maximum(-claims.shortfall, 0) / safety, 1)),
        (for_lots, for_lots + ROUNDING, np.zeros(len(rate))),
    )
    given, left = np.zeros(len(rate)), stock
    for most, slope, start in stages:
        asked = np.bincount(claims.source, most, len(stock))
        is_met = (asked <= left)[claims.source]
        given += most * is_met
        cut = np.flatnonzero(~is_met & (left > 0)[claims.source] & (most > 0))
        if len(cut):
            given[cut] += _levelled(left, claims.source[cut], most[cut], slope[cut], start[cut])
        left = left - asked
    return _in_packs(stock, claims, given)


def _levelled(stock: Floats, source: Ints, most: Floats, slope: Floats, start: Floats) -> Floats:
    """clip(slope × (level − start), 0, most), at the level where a source's stock is used up."""
    corners = np.concatenate([start, start + most / slope])
    owner = np.concatenate([source, source])
    order = np.lexsort((corners, owner))
    corners, owner = corners[order], owner[order]
    rising = running_totals(np.concatenate([slope, -slope])[order], owner)
    steps = rising[:-1] * np.diff(corners) * (owner[1:] == owner[:-1])
    used = running_totals(np.append(0.0, steps), owner)
    reached = np.flatnonzero(used <= stock[owner])
    level = np.zeros(len(stock))
    spare = stock[owner[reached]] - used[reached]
    # Where an index repeats, the last value stays: the highest corner that the stock reaches.
    level[owner[reached]] = corners[reached] + spare / np.maximum(rising[reached], ROUNDING)
    given = np.minimum(np.maximum(slope * (level[source] - start), 0), most)
    total = np.bincount(source, given, len(stock))
    return given * np.minimum(stock / np.maximum(total, ROUNDING), 1)[source]


def _in_packs(stock: Floats, claims: Claims, given: Floats) -> Floats:
    """Round down, then give a pack each to those that lost most, as far as the stock goes."""
    whole = rounded_down(given, claims.pack)
    waiting = np.flatnonzero(given - whole > ROUNDING)
    lost = (given - whole)[waiting] / claims.pack[waiting]
    waiting = waiting[np.argsort(2 * claims.source[waiting] - lost, kind="stable")]
    while len(waiting):
        left = stock - np.bincount(claims.source, whole, len(stock)) + ROUNDING
        waiting = waiting[claims.pack[waiting] <= left[claims.source[waiting]]]
        source = claims.source[waiting]
        fits = running_totals(claims.pack[waiting], source) <= left[source] + ROUNDING
        whole[waiting[fits]] += claims.pack[waiting[fits]]
        waiting = waiting[~fits] if fits.any() else waiting[:0]
    return whole
