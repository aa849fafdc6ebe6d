"""When each supplier delivers, and what that does to the room and the waiting at each parent.

A timing gives each supplier a phase: a day on which it delivers to the root. Separate loads go on
at once, all the way down. A mixed load leaves the root on the day that makes waiting cheapest.
"""

import numpy as np

from depotwise.core.arrays import Floats, Ints
from depotwise.core.models.cycles.ladder import Ladder
from depotwise.core.models.cycles.network import Network, Plan, quotient, since

MAX_WAVES = 8  # the search lets further suppliers share their days


def timed(network: Network, interval: Floats, phase: Floats) -> Plan:
    """The plan for one tree with these intervals and phases."""
    start = np.tile(phase, (len(network), 1))
    if network.mixed_loads and len(network) > 1 and phase.any():
        first, *deeper = network.tree.levels[1:]
        days = np.unique(phase)
        step, rate = interval[first, None], network.holding_above[first]
        waiting = np.array([(rate * since(day - phase, step)).sum(axis=1) for day in days])
        start[first] = days[_cheapest(waiting), None]
        for level in deeper:
            start[level] = start[network.tree.parent[level]]
    return Plan(interval, since(start, interval[:, None]))


def spread(rates: Floats) -> Floats:
    """The shares of an interval at which suppliers of these volume rates give equal peaks."""
    first = rates[np.argmax(rates > 0)]
    return quotient(np.maximum(np.cumsum(rates) - first, 0.0), rates.sum(keepdims=True), 0.0)


def phases(network: Network, cycle: float, count: int) -> list[Floats]:
    """Up to `count` timings that suit a root interval of `cycle`, the likeliest first."""
    share = spread(network.served[0])
    used = network.handles[0]
    waves = min(int(used.sum()), MAX_WAVES)
    rank = np.maximum(np.cumsum(used) - 1.0, 0.0)
    if used.sum() > MAX_WAVES:
        rank = np.floor(share * MAX_WAVES) % MAX_WAVES
        share = rank / MAX_WAVES
    # Even steps of cycle / parts stay apart below, wherever the ratio shares no factor with parts.
    options = [cycle * share] + [rank * cycle / parts for parts in range(waves, waves + count)]
    if network.whole_days:
        options = [np.round(options[0])] + [
            rank * step for step in _nearest_days(cycle / waves, count, network.mixed_loads)
        ]
    distinct = {tuple(option.tolist()): option for option in options if option.any()}
    return list(distinct.values())[:count]


def _nearest_days(step: float, count: int, mixed: bool) -> list[int]:
    near = sorted(
        range(max(int(step) - count, 1), int(step) + count + 1), key=lambda d: abs(d - step)
    )
    return near if mixed else [near[0], 1, *near[1:]]


class Loads:
    """The volumes and waiting costs of one tree on a ladder, under one timing."""

    def __init__(self, network: Network, ladder: Ladder, phase: Floats) -> None:
        self.network, self.ladder, self.phase = network, ladder, phase
        self._days, wave = np.unique(phase, return_inverse=True)
        in_wave = (wave[:, None] == np.arange(len(self._days))).astype(np.float64)
        self._own, self._served = network.own @ in_wave, network.served @ in_wave
        self._waiting_rate = network.holding_above @ in_wave
        self._flow = network.served.sum(axis=1)
        self._share = quotient(self._flow, network.sum_children(self._flow)[network.tree.parent], 0)
        self._apart = self._days[:, None] - self._days
        interval = ladder.interval[:, None, None]
        # By rung, just after each wave: the days until the next delivery of each wave.
        self._left = interval - since(self._apart, interval)
        self.own_peak: Floats = network.own.sum(axis=1)[:, None] * ladder.interval
        if len(self._days) > 1:
            own = self._own[network.separate]
            after = [own @ self._left[:, wave].T for wave in range(len(self._days))]
            self.own_peak[network.separate] = np.max(after, axis=0)

    def of(self, children: Ints, links: slice) -> tuple[Floats, Floats]:
        """By child of one level and by link: the room it takes at its parent, and its waiting cost.

        The room is that at the child's own worst moment, so a sum of them errs on the safe side.
        """
        network, upper, lower = self.network, self.ladder.upper[links], self.ladder.lower[links]
        step = self.ladder.interval[lower]
        parents = network.tree.parent[children]
        if len(self._days) == 1 or not network.separate[parents[0]]:
            held = self._flow[children, None] * (self.ladder.interval[upper] - step)
            return held, np.zeros(held.shape)
        # Away from the parent's own peak there is spare room, shared out among the children.
        spare = self.own_peak[parents][:, upper] * self._share[children, None]
        rates = np.hstack(
            [self._served[children], self._own[parents] * self._share[children, None]]
        )

        def room(days_held: Floats) -> Floats:
            days = np.concatenate([days_held, self._left[upper]], axis=2)
            after = [rates @ days[:, wave].T for wave in range(len(self._days))]
            return np.asarray(np.max(after, axis=0) - spare)

        if not network.mixed_loads:
            return room(self._left[upper] - self._left[lower]), np.zeros(spare.shape)
        lag = since(self._apart[:, None, :], step[:, None])  # by departure, link and wave
        waiting = self._waiting_rate[children] @ lag.transpose(0, 2, 1)
        departure = _cheapest(waiting)
        held = np.zeros(spare.shape)
        for wave in np.unique(departure):
            days = self._left[upper] + lag[wave][:, None, :] - self._left[lower][:, :, wave, None]
            held = np.where(departure == wave, room(days), held)
        return held, waiting.min(axis=0)


def _cheapest(costs: Floats) -> Ints:
    """The first least along the first axis, whatever the rounding."""
    return np.asarray(np.argmax(costs <= costs.min(axis=0) * (1 + 1e-9) + 1e-9, axis=0))
