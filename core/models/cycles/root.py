"""The root's room, checked at each supplier's delivery.

A table charges each child for its own worst moment. But a child filled once in the root's interval
may take most room just when one filled twice takes least, so here the moments are kept apart.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from depotwise.core.arrays import Floats, Ints, Mask
from depotwise.core.models.cycles.knapsack import choose_for_all_moments, priced_bound
from depotwise.core.models.cycles.network import ROUNDING, Network, Plan
from depotwise.core.models.cycles.table import Table
from depotwise.core.models.cycles.timing import timed, waves_of

_ROUNDS = 4
_MAX_CELLS = 4_000_000  # children × steps × waves²
_STRETCH_GAIN = 1.02  # a plan dearer by this factor may still win once it is rescaled


@dataclass(frozen=True)
class Root:
    """The root at one interval, and what each child's branch costs at each `step`."""

    network: Network
    cycle: float
    cost: float  # the root's own
    step: Floats
    branch_cost: Floats
    priced_at: float  # the scale of the costs over that of the volumes
    finest: float  # steps below this also stand for all shorter ones

    @classmethod
    def of(cls, table: Table, top: int, finest: float = 0.0) -> "Root":
        cycle = float(table.loads.ladder.interval[top])
        return cls(table.loads.network, cycle, *table.at_root(top), table.priced_at, finest)

    def options(
        self, in_wave: Floats, rank: Ints, first: Floats, last: Floats
    ) -> tuple[Floats, Floats, Floats]:
        """The least costs and volumes when each wave of suppliers comes from `first` to `last`.

        Each row of those is one timing, and `rank` the order of its waves. Costs are by timing,
        child and option; volumes by timing, wave, child and option; spare room by timing and wave.
        An option is a step. A mixed load gains nothing by leaving later than the last wave that it
        waits for, so its steps are repeated for each wave with which it may leave.
        """
        network, children = self.network, self.network.tree.children[0]
        # By timing and two waves: the least time by which the first follows the second.
        later = rank[:, :, None] > rank[:, None, :]
        least = first[:, :, None] - last[:, None, :]
        least = np.where(later, np.maximum(least, 0.0), least) * (1 - np.eye(rank.shape[1]))
        left = least + self.cycle * ~later  # until the first comes again, when the second has come
        spare = network.room[0] * (1 + ROUNDING / 2) - network.own[0] @ in_wave @ left
        days, lag = self._days_held(least, left, later)
        waiting = network.holding_above[children] @ in_wave @ lag * self.priced_at
        cost = np.tile(self.branch_cost, lag.shape[2] // len(self.step)) + waiting
        return cost, network.served[children] @ in_wave @ days, spare

    def _days_held(self, least: Floats, left: Floats, later: Mask) -> tuple[Floats, Floats]:
        """Days of demand held by timing, moment, wave and option; lags without the moment."""
        step, exact = self.step, self.step >= self.finest
        left = left.transpose(0, 2, 1)[..., None]
        days = np.maximum(np.where(exact, np.ceil(left / step - 1e-6) * step, left) - step, 0.0)
        if not self.network.mixed_loads:
            return days, np.zeros(days[:, 0].shape)
        # By timing, wave, departure and step: the first truck that can take the wave's goods,
        # and the last that can have left when they come, in days after the departure.
        most = -least.transpose(0, 2, 1)[..., None]
        taken = np.ceil(least[..., None] / step - 1e-6) * step
        gone = np.floor(most / step + 1e-6) * step
        again = self.cycle * ~later.transpose(0, 2, 1)[..., None, None]
        loaded = (taken[:, None] + again - gone[:, :, None] - step) * exact
        loaded = np.maximum(loaded, days[..., None, :])
        lag = np.maximum(taken - most, 0.0) * exact
        return loaded.reshape(*days.shape[:3], -1), lag.reshape(*lag.shape[:2], -1)


def interleaved(table: Table, cycle: float, phase: Floats, to_beat: float) -> Iterator[Plan]:
    """Plans for this timing. The children's estimates are settled as they come to be chosen."""
    top = int(np.abs(table.loads.ladder.interval - cycle).argmin())
    days, in_wave = waves_of(phase)
    for _ in range(_ROUNDS):
        root = Root.of(table, top)
        possible = np.isfinite(root.cost) and np.isfinite(root.branch_cost).any(axis=1).all()
        if not possible or root.branch_cost.size * len(days) ** 2 > _MAX_CELLS:
            return
        cost, volume, spare = root.options(in_wave, days.argsort()[None], days[None], days[None])
        bound, price = priced_bound(cost, volume, spare, 0 * spare, to_beat - root.cost, 30)
        if root.cost + bound[0] >= to_beat * _STRETCH_GAIN:
            return
        if (picks := choose_for_all_moments(cost[0], volume[0], spare[0], price[0])) is None:
            return
        wave, step = np.divmod(picks, len(root.step))
        yield timed(root.network, table.intervals_with(top, root.step[step]), phase, days[wave])
        if np.array_equal(Root.of(table, top).branch_cost, root.branch_cost):
            return
