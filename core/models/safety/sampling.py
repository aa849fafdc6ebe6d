"""Demand drawn at random, for the simulations of safety stock and of its placement."""

import numpy as np

from depotwise.core.arrays import Floats
from depotwise.core.laws import Family, Laws

_MOST_DAYS_REPLAYED = 400


def draw_demand(daily: Laws, days: Floats, generator: np.random.Generator) -> Floats:
    """One draw for each law of its demand over some days. Recorded days are drawn one by one."""
    replayed = daily.is_of(Family.EMPIRICAL) & (days % 1 == 0) & (days <= _MOST_DAYS_REPLAYED)
    demand = daily.over(np.where(replayed, 0, days)).sample(generator, 1)[:, 0]
    for count in np.unique(days[replayed & (days > 0)]).tolist():
        rows = np.flatnonzero(replayed & (days == count))
        demand[rows] = daily[rows].sample(generator, int(count)).sum(axis=1)
    return demand
