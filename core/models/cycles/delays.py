"""Separate loads that wait at a parent, so as to reach a full branch on different days."""

from itertools import permutations

import numpy as np

from depotwise.core.arrays import Floats, Ints
from depotwise.core.models.cycles.ladder import Ladder, linked
from depotwise.core.models.cycles.network import Network, Plan, since
from depotwise.core.models.cycles.timing import Loads


class DelayedLoads(Loads):
    """Each rung is split by a pattern of delays, in steps of `grain` days.

    The root has none. Any warehouse may bring in a pattern, which then holds for its whole branch.
    """

    def __init__(self, network: Network, ladder: Ladder, phase: Floats, grain: float) -> None:
        patterns = phase + grain * _delays(len(phase))
        count = len(patterns)
        above, below = np.nonzero(np.eye(count) + (np.arange(count) == 0)[:, None])
        upper = (ladder.upper[:, None] * count + above).ravel()
        lower = (ladder.lower[:, None] * count + below).ravel()
        order = np.argsort(upper, kind="stable")
        interval = np.repeat(ladder.interval, count)
        ladder = linked(interval, (upper[order], lower[order]), ladder.tops * count)
        super().__init__(network, ladder, phase)
        self._offset = since(np.tile(patterns, (len(interval) // count, 1)), interval[:, None])
        self._left = self._until(np.arange(len(interval)), np.arange(len(interval)))
        self.own_peak = (self._left @ network.own.T).max(axis=1).T

    def of(self, children: Ints, links: slice) -> tuple[Floats, Floats]:
        network, upper, lower = self.network, self.ladder.upper[links], self.ladder.lower[links]
        lag = since(self._offset[lower] - self._offset[upper], self.ladder.interval[lower, None])
        days = self._left[upper] + lag[:, None, :] - self._until(upper, lower)
        room = self._worst(children, upper, days, network.served, network.own)
        return room, network.holding_above[children] @ lag.T

    def plan(self, rung: Ints) -> Plan:
        return Plan(self.ladder.interval[rung], self._offset[rung])

    def _until(self, start: Ints, end: Ints) -> Floats:
        """By two rungs and two suppliers: days from one's delivery to the other's next."""
        step = self.ladder.interval[end, None, None]
        return step - since(self._offset[start, :, None] - self._offset[end, None, :], step)


def _delays(suppliers: int) -> Floats:
    """None; one supplier late; all but one late; and each later than the last, in a few orders."""
    one = np.eye(suppliers)
    stairs = np.array(list(permutations(range(min(suppliers, 3)))))[:, np.arange(suppliers) % 3]
    return np.unique(np.vstack([np.zeros(suppliers), one, 1 - one, stairs]), axis=0)
