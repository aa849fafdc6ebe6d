"""A good set of trips: one is dropped, added or exchanged at a time, and the loads planned anew."""

from functools import partial

import numpy as np

from depotwise.core.arrays import Floats, Ints, Mask, quotient, totals_by
from depotwise.core.models.redistribution.trips.loading import Loading, Loads
from depotwise.core.progress import Progress

_TRIALS = 15  # for each trip in use
_WORK = 4e7  # in the solver's measure
_HEAT = 0.2  # of a trip's cost: how much worse a step may typically be at first
_REPLACEABLE = 3  # trip costs. If dropping a trip loses more, no other is tried in its place
_VARIETY = 0.5  # the usual rank of a trip that is tried, over the number in use
_RELIEVED = 0.8  # a trip is tried without if a new one leaves it less than this share of its load


class TripSearch:
    """Simulated annealing from a fixed seed, with each step chosen by the programme's prices."""

    def __init__(self, loading: Loading, start: Loads, usual: Floats, promise: Floats) -> None:
        """`usual` is each product's typical gain, and `promise` each trip's share in the bound."""
        self._loading, self._cost = loading, loading.ledger.trip_cost
        self._usual, self._promise = usual, promise
        self._now = self._best = start
        self._generator = np.random.default_rng(0)

    def run(self, enough: float, progress: Progress) -> Mask:
        """The best trips found. It stops at a cost that is low `enough`, or out of work."""
        self._thin_out()
        self._now = self._best = self._loading.without_closed(self._now)
        trials = _TRIALS * (len(self._paid()) + 1) if self._cost.any() else 0
        for trial in range(trials):
            done = max(trial / trials, self._loading.solver.work / _WORK)
            if done >= 1 or self._best.cost * self._loading.ledger.money <= enough:
                break
            self._loading.solver.heartbeat = partial(progress, done)
            paid = self._paid()
            heat = _HEAT * (1 - done) * self._cost[paid].sum() / max(len(paid), 1)
            ceiling = self._now.cost + heat * self._generator.exponential()
            if len(paid) and trial % 2:
                self._drop(int(self._generator.choice(paid)), ceiling)
            else:
                self._add(ceiling)
        return self._best.is_open

    def _thin_out(self) -> None:
        """Drop the trips that do not pay, the thinnest first, several at a time if they can be."""
        is_kept, batch = self._cost == 0, 1
        while len(left := np.flatnonzero(self._now.is_open & ~is_kept)):
            load = self._load(self._now)
            thin = left[np.argsort(load[left] / self._cost[left], kind="stable")]
            dropped = left[load[left] == 0] if load[thin[0]] == 0 else self._apart(thin)[:batch]
            # A batch must pay well, or it may hide a trip that should stay.
            gain = self._cost[dropped].sum() / 2 * (len(dropped) > 1)
            loads = self._loading.solve(_toggled(self._now, dropped), self._now.cost - gain)
            self._settle(loads)
            is_kept[dropped] = loads is None and len(dropped) == 1
            batch = len(dropped) // 2 if loads is None else batch + 1
            batch = max(min(batch, len(left) // 8 + 1), 1)
            if self._loading.solver.work > _WORK:
                return

    def _apart(self, trips: Ints) -> Ints:
        """Of the first half: those that share neither end with an earlier one."""
        trips = trips[: len(trips) // 2 + 1]
        ends = self._loading.ledger.ends(0 * trips, trips)
        first_out, first_in = (np.unique(end, return_index=True)[1] for end in ends)
        return trips[np.intersect1d(first_out, first_in)]

    def _drop(self, trip: int, ceiling: float) -> None:
        """If that does not pay, try another trip that takes over its goods."""
        now, loading = self._now, self._loading
        loads = loading.solve(_toggled(now, trip), ceiling + _REPLACEABLE * self._cost[trip])
        if loads is not None and loads.cost > ceiling:
            carried = totals_by(now.slot, now.flow * (now.trip == trip), len(self._usual))
            other = self._candidate(loads, carried + self._usual / 5, 3)
            loads = loading.solve(_toggled(loads, other), ceiling)
        self._settle(loads)

    def _add(self, ceiling: float) -> None:
        """If that does not pay, try without the trip that it relieves most."""
        now, loading = self._now, self._loading
        trip = self._candidate(now, self._usual, 1 + _VARIETY * now.is_open.sum())
        loads = loading.solve(_toggled(now, trip))
        if loads is not None and loads.cost > ceiling:
            left = quotient(self._load(loads), self._load(now) * (self._cost > 0))
            other = int(left.argmin())
            is_relieved = left[other] < _RELIEVED
            loads = loading.solve(_toggled(loads, other), ceiling) if is_relieved else None
        self._settle(loads)

    def _candidate(self, loads: Loads, amount: Floats, usual_rank: float) -> int:
        """One of the closed trips that would save most, if each carried so much of each product."""
        carried = np.minimum(amount[:, None], self._loading.ledger.most)
        saving = (self._loading.margins(loads) * carried).sum(axis=0) * (1 + self._promise)
        ranked = np.argsort(np.where(self._now.is_open, np.inf, self._cost - saving), kind="stable")
        rank = self._generator.geometric(1 / usual_rank) - 1
        return int(ranked[rank % max(int((~self._now.is_open).sum()), 1)])

    def _settle(self, loads: Loads | None) -> None:
        if loads is None:
            self._loading.go_back(self._now)
        else:
            self._now = loads
            self._best = min(self._best, loads, key=lambda each: each.cost)

    def _paid(self) -> Ints:
        return np.flatnonzero(self._now.is_open & (self._cost > 0))

    def _load(self, loads: Loads) -> Floats:
        """By trip, in usual quantities."""
        flow = np.maximum(loads.flow, 0).round(7) / self._usual[loads.slot]
        return totals_by(loads.trip, flow, len(self._cost))


def _toggled(loads: Loads, trips: Ints | int) -> Mask:
    is_open = loads.is_open.copy()
    is_open[trips] ^= True
    return is_open
