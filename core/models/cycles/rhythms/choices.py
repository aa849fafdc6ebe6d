"""The choice at a root: an interval for each supplier and for each child, nested where goods flow.

This is the joint replenishment problem with a tree below it. Where every child takes every
supplier's goods, the children's intervals divide one basic period and the suppliers' are its
multiples, so trying each basic period is exact.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from depotwise.core.arrays import Floats, Ints, Mask
from depotwise.core.models.cycles.grid import Grid

_MOVE_WORK = 100_000_000  # moves × suppliers × children × points
_SWEEPS = 3
_MAX_COMBINATIONS = 20_000


@dataclass(frozen=True)
class Choices:
    """A row for each supplier, then for each child; a column for each point of the grid.

    Suppliers that must share an interval have one row between them. A pick is a point for each row.
    """

    grid: Grid
    feeds: Mask  # by supplier and child
    cost: Floats  # per day; infinite where the point is not allowed
    volume: Floats  # summed over the rows of a pick, it is at most the root's peak stock

    @property
    def suppliers(self) -> int:
        return len(self.feeds)

    def total(self, values: Floats, pick: Ints) -> Floats:
        """The sum over the rows, for one pick or for many."""
        return np.asarray(values[np.arange(len(values)), pick].sum(axis=-1))

    def by_period(self, rent: float) -> Floats:
        """For each point as the basic period: the least cost, with a rent on the root's volume."""
        above, below = np.split(self.cost + rent * self.volume, [self.suppliers])
        is_tied = self.feeds.any(axis=1)
        tied = self._by_divisor(above[is_tied]).sum(axis=0) + self._by_multiple(below).sum(axis=0)
        return np.asarray(tied + above[~is_tied].min(axis=1).sum())

    @property
    def has_one_period(self) -> bool:
        """Whether every pick has a basic period: all children take the same suppliers' goods."""
        return bool(self.feeds[self.feeds.any(axis=1)].all())

    def cheapest(self, rent: float, period: int | None = None) -> Ints | None:
        """The best pick found from this basic period, or the best. None if none is allowed."""
        cost = self.cost + rent * self.volume
        above, below = cost[: self.suppliers], cost[self.suppliers :]
        is_tied = np.asarray(self.feeds.any(axis=1))
        period = int(self.by_period(rent).argmin()) if period is None else period
        above = np.where(self._divides[:, period] | ~is_tied[:, None], above, np.inf)
        nested = np.vstack([above, np.where(self._divides[period], below, np.inf)])
        if np.isinf(nested).all(axis=1).any():
            return None
        pick: Ints = nested.argmin(axis=1)
        return pick if self.has_one_period else self._improved(cost, pick)

    def bound(self, rent: float) -> float:
        """No pick costs less, rent included. It is exact where one basic period is.

        Children that take the same suppliers' goods choose together, and bear a share of each.
        """
        cost = self.cost + rent * self.volume
        above, below = cost[: self.suppliers], self._by_multiple(cost[self.suppliers :])
        kinds, kind = np.unique(self.feeds.T, axis=0, return_inverse=True)
        least = float(above[~self.feeds.any(axis=1)].min(axis=1).sum())
        above, takers = self._by_divisor(above), self.feeds.sum(axis=1)
        for number, takes in enumerate(kinds):
            members = kind.ravel() == number
            shared = members.sum() / takers[takes, None] * above[takes]
            least += float((below[members].sum(axis=0) + shared.sum(axis=0)).min())
        return least

    def by_interval(self, rent: float) -> Floats:
        """Where all suppliers share a row: the least cost at each of its points, with the rent."""
        cost = self.cost + rent * self.volume
        return np.asarray(cost[0] + self._by_multiple(cost[1:]).sum(axis=0))

    def all_below(self, ceiling: float, room: float) -> Ints:
        """Every pick that is cheaper and may fit, cheapest first. None, if there are very many."""
        rows = np.arange(len(self.cost))[::-1]  # children first: they rule out most of the rest
        usable_volume = np.where(np.isfinite(self.cost), self.volume, np.inf)
        limits = [(self.cost, ceiling), (usable_volume, room)]
        picks = np.zeros((1, len(rows)), dtype=np.int64)
        for row in rows.tolist():
            is_open = self._nested_with_children(row, picks)
            for values, limit in limits:
                spent = self.total(values[row + 1 :], picks[:, row + 1 :])
                is_open &= spent[:, None] + values[row] + values[:row].min(axis=1).sum() < limit
            kept, point = np.nonzero(is_open)
            if not 0 < len(kept) <= _MAX_COMBINATIONS:
                return picks[:0]
            picks = picks[kept]
            picks[:, row] = point
        return picks[np.argsort(self.total(self.cost, picks), kind="stable")]

    def _nested_with_children(self, row: int, picks: Ints) -> Mask:
        is_nested = np.ones((len(picks), len(self._divides)), dtype=np.bool_)
        for child in np.flatnonzero(self.feeds[row]) if row < self.suppliers else ():
            is_nested &= self._divides.T[picks[:, self.suppliers + child]]
        return is_nested

    def _improved(self, cost: Floats, pick: Ints) -> Ints:
        """Move one supplier or child at a time, while those it is tied to follow at their best."""
        suppliers, children = np.split(np.arange(len(cost)), [self.suppliers])
        sides = [
            (suppliers, children, self.feeds, self._divides, self._by_multiple),
            (children, suppliers, self.feeds.T, self._divides.T, self._by_divisor),
        ]
        sides.sort(key=lambda side: len(side[0]))
        moves = [(side, member) for side in sides for member in range(len(side[0]))]
        moves = moves[: max(_MOVE_WORK // (self.feeds.size * len(self._divides)), 1)]
        for _ in range(_SWEEPS):
            before = self.total(cost, pick)
            for (own, other, ties, nests, least_with), member in moves:
                others = np.delete(ties[:, ties[member]], member, axis=0).astype(np.float32)
                clashes = others.T @ ~nests[np.delete(pick[own], member)]
                followers = other[ties[member]]
                usable = np.where(clashes > 0, np.inf, cost[followers])
                point = int((cost[own[member]] + least_with(usable).sum(axis=0)).argmin())
                pick[own[member]] = point
                pick[followers] = np.where(nests[point], usable, np.inf).argmin(axis=1)
            if self.total(cost, pick) >= before:
                break
        return pick

    @cached_property
    def _divides(self) -> Mask:
        """By two points: whether the second goes into the first."""
        divides = np.zeros((len(self.grid.interval),) * 2, dtype=np.bool_)
        divides[self.grid.upper, self.grid.lower] = True
        return divides

    def _by_multiple(self, cost: Floats) -> Floats:
        """For each point, each row's least cost among the points that go into it."""
        return np.minimum.reduceat(cost[:, self.grid.lower], self.grid.starts[:-1], axis=1)

    def _by_divisor(self, cost: Floats) -> Floats:
        """For each point, each row's least cost among the points that it goes into."""
        order = np.argsort(self.grid.lower, kind="stable")
        starts = np.searchsorted(self.grid.lower[order], np.arange(len(self.grid.interval)))
        return np.minimum.reduceat(cost[:, self.grid.upper[order]], starts, axis=1)
