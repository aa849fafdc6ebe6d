"""Branch and bound on when a few suppliers deliver to the root.

Each supplier has a window of days, and the children's lots are counted at every delivery, as few as
the windows allow. Any plan has its deliveries in some order and some windows, so it needs at least
that room and that waiting. Narrow windows leave little doubt, and the best of them suggest a plan.
"""

from dataclasses import dataclass, fields
from itertools import permutations

import numpy as np

from depotwise.core.arrays import Floats, Ints, Mask
from depotwise.core.models.cycles.knapsack import priced_bound
from depotwise.core.models.cycles.root import Root
from depotwise.core.progress import Progress

MAX_SUPPLIERS = 4
_BATCH = 24  # timings halved at a time
_NARROWEST = 1 / 200  # of the root's interval


@dataclass(frozen=True)
class _Windows:
    """A row for each timing, and a column for each supplier. The first comes on day 0."""

    rank: Ints
    first: Floats
    last: Floats
    price: Floats  # of room at the supplier's delivery
    bound: Floats

    def rows(self, chosen: Ints | Mask) -> "_Windows":
        return _Windows(*(getattr(self, field.name)[chosen] for field in fields(self)))

    def joined(self, other: "_Windows") -> "_Windows":
        names = [field.name for field in fields(self)]
        return _Windows(*(np.concatenate([getattr(self, n), getattr(other, n)]) for n in names))


def best_timing(
    root: Root, known: float, enough: float, work: float, progress: Progress
) -> tuple[float, Floats]:
    """A bound, raised from `known` until it is `enough` or `work` is spent, and the best phases."""
    network = root.network
    in_wave = np.eye(network.own.shape[1])[:, network.handles[0]]
    suppliers = in_wave.shape[1]
    rank = np.array([(0, *order) for order in permutations(range(1, suppliers))])
    none = np.zeros(rank.shape)
    last = np.where(rank > 0, root.cycle, 0.0)
    windows = _Windows(rank, none, last, none, np.full(len(rank), known))
    narrowest = 0.0 if network.whole_days else root.cycle * _NARROWEST
    batch_work = _BATCH * root.branch_cost.size * suppliers ** (1 + network.mixed_loads)
    for _ in range(int(work / batch_work)):
        progress(0.0)
        width = (windows.last - windows.first).max(axis=1)
        order = np.lexsort((width, windows.bound))
        unsure = (width > narrowest) & (windows.bound < enough)
        if not unsure[order[0]]:
            break
        halved = np.isin(np.arange(len(order)), order[unsure[order]][:_BATCH])
        halves = _priced(root, in_wave, _halves(windows.rows(halved), network.whole_days), enough)
        windows = windows.rows(~halved).joined(halves)
    best = np.lexsort(((windows.last - windows.first).max(axis=1), windows.bound))[0]
    days = windows.first[best]
    if not network.whole_days:
        days = _simplest(days / root.cycle, windows.last[best] / root.cycle) * root.cycle
    return float(windows.bound[best]), in_wave @ (days % root.cycle)


def _halves(windows: _Windows, whole_days: bool) -> _Windows:
    """Cut each widest window in two, and trim all to the order of the deliveries."""
    widest = (windows.last - windows.first).argmax(axis=1)
    cut = np.arange(windows.rank.shape[1]) == widest[:, None]
    middle = (windows.first + windows.last) / 2
    middle = np.floor(middle) if whole_days else middle
    both = windows.joined(windows)
    first = np.concatenate([windows.first, np.where(cut, middle + whole_days, windows.first)])
    last = np.concatenate([np.where(cut, middle, windows.last), windows.last])
    no_later = both.rank[:, :, None] <= both.rank[:, None, :]
    first = np.where(no_later, first[:, :, None], 0.0).max(axis=1)
    last = np.where(no_later, last[:, None, :], np.inf).min(axis=2)
    return _Windows(both.rank, first, last, both.price, both.bound)


def _priced(root: Root, in_wave: Floats, windows: _Windows, enough: float) -> _Windows:
    cost, volume, spare = root.options(in_wave, windows.rank, windows.first, windows.last)
    bound, price = priced_bound(cost, volume, spare, windows.price, enough - root.cost)
    bound = np.maximum(bound + root.cost, windows.bound)
    return _Windows(windows.rank, windows.first, windows.last, price, bound)


def _simplest(low: Floats, high: Floats) -> Floats:
    """The simplest fraction in each window: only at those do deliveries meet departures."""
    parts = np.arange(1, 2 / _NARROWEST)[:, None]
    fractions = np.ceil(low * parts - 1e-9) / parts
    return np.asarray(fractions[(fractions <= high + 1e-9).argmax(axis=0), np.arange(len(low))])
