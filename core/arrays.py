"""The array types that core passes around, in which NaN stands for a blank."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Mask = NDArray[np.bool_]
Objects = NDArray[np.object_]


def first_known(values: Floats, *fallbacks: Floats | float) -> Floats:
    """In each position, the first figure that is not NaN."""
    for fallback in fallbacks:
        values = np.where(np.isnan(values), fallback, values)
    return values


def runs(counts: Ints) -> tuple[Ints, Ints]:
    """For runs of the given lengths laid end to end: each element's run, and its rank in it."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]


def running_totals(values: Floats, group: Ints) -> Floats:
    """Totals that start again with each group. The groups must be in order."""
    group = group - group[:1]  # it may start below zero
    totals, counts = np.cumsum(values), np.bincount(group)
    return np.asarray(totals - (totals - values)[(np.cumsum(counts) - counts)[group]])


def totals_by(group: Ints, values: Floats | Mask, count: int = 0) -> Floats:
    """The values added up for each of at least `count` groups."""
    return np.bincount(group, values, count).astype(np.float64, copy=False)


def totals_ahead(values: Floats, group: Ints, order: Ints) -> Floats:
    """For each value, the total of those before it in its group. `order` must sort the groups."""
    ahead = np.cumsum(values[order]) - values[order]
    totals = np.empty(len(values))
    totals[order] = ahead - ahead[np.searchsorted(group[order], group[order])]
    return totals


def quotient(top: Floats, bottom: Floats, otherwise: float = np.inf) -> Floats:
    """`top / bottom` where the bottom is positive."""
    result = np.full(np.broadcast_shapes(top.shape, bottom.shape), float(otherwise))
    with np.errstate(over="ignore"):  # a tiny bottom gives infinity
        np.divide(top, bottom, out=result, where=bottom > 0)
    return result
