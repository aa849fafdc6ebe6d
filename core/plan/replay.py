"""Calibration for forecast demand: replay the project's own past under a ladder of settings.

What a replay shows on a day depends only on sales before it. Where it starts depends on that day
only through half-year steps. So a back-test can read a whole year's calibrations off two or three
replays, and get exactly what a plan made on each of those days would have got.
"""

from collections.abc import Iterator, Sequence

import numpy as np

from depotwise.core.arrays import Floats
from depotwise.core.plan.basis import Basis
from depotwise.core.plan.demand import Demand
from depotwise.core.plan.past_sales import PastSales
from depotwise.core.plan.trial import Sample, Tally, Trial
from depotwise.core.progress import Progress

WEEK = 7
_STEP = 26 * WEEK
_DAYS_OF_HOLDING = np.array([0.5, 2.5, 9, 30, 110, 700, 10_000])  # in cycles
_CORRECTIONS = np.array([0.35, 0.6, 0.8, 1, 1.25, 1.7, 2.8])  # of the user's shortage cost
_WORK = 2_000_000  # rows × the days on which they are reviewed
# Days, and periods, after which a miss counts for 1/e. Launches come in waves, so only the latest
# say how many are to come.
_MEMORY, _LAUNCH_MEMORY = (273, 12), (63, 2)


class Replays:
    def __init__(self, basis: Basis, past: PastSales) -> None:
        self._basis, self._past = basis, past
        self.origin = past.first_day + WEEK * int(np.ceil(max(3 * past.period_days, 28) / WEEK))
        self._length = _STEP * max(2, round(24 * past.period_days / _STEP))

    def known_on(self, day: int) -> int:
        """The day up to which the past is replayed for a plan made on `day`: in whole weeks."""
        return self.origin + (self._past.known_until(day) - self.origin) // WEEK * WEEK

    def tallies(self, stops: Sequence[int], progress: Progress) -> dict[int, Tally]:
        """For each of some `known_on` days that leaves something to replay."""
        by_start: dict[int, list[int]] = {}
        for stop in sorted({stop for stop in stops if stop > self.origin}):
            steps = max((stop - self.origin - self._length) // _STEP, 0)
            by_start.setdefault(self.origin + steps * _STEP, []).append(stop)
        found: dict[int, Tally] = {}
        for number, (start, wanted) in enumerate(by_start.items()):
            replay = self._replay(start, wanted[-1], progress.step(number, len(by_start)))
            found |= {stop: trial.tally() for stop, trial in replay if stop in wanted}
        return found

    def _replay(self, start: int, stop: int, progress: Progress) -> Iterator[tuple[int, Trial]]:
        """The trial after each week. It is forecast afresh on the first order day of each."""
        basis, days = self._basis, stop - start
        timetable = basis.network.timetable(start, days + WEEK)
        trial = Trial(basis.network, basis.goal, self._sample(start), self._ladder(), timetable)
        network, engine = trial.network, trial.engine
        lines, column = np.unique(network.line, return_inverse=True)
        settled = network.path_lead.astype(np.int64)  # the first day that its own orders serve
        supplied = self._past.first_seen[network.line] + network.path_lead + network.path_cycle - 1
        is_bought, is_stale = ~network.is_stopped[network.family], True
        for day, sold in enumerate(self._past.days(start, stop, lines)):
            if day == 0 or (is_stale and engine.is_ordering.any()):
                ahead = network.reach(timetable, day + WEEK) - day
                outlook = basis.forecaster.at(start + day, ahead, lines)
                trial.look_ahead(Demand.of(network, outlook, column, day))
                is_stale = False
            trial.step(sold[column], is_bought & (day >= settled), start + day < supplied)
            if (day + 1) % WEEK == 0:
                progress(day / days)
                yield start + day + 1, trial
                trial.fade(self._kept(*_MEMORY), self._kept(*_LAUNCH_MEMORY))
                is_stale = True

    def _kept(self, days: float, periods: float) -> float:
        """The share of a tally that a week leaves."""
        return float(np.exp(-WEEK / max(days, periods * self._past.period_days)))

    def _ladder(self) -> Floats:
        network, targets = self._basis.network, self._basis.goal.targets
        cycle = np.exp(np.log(network.path_cycle[network.child_count == 0]).mean())
        return np.where(np.isnan(targets), _CORRECTIONS[:, None], _DAYS_OF_HOLDING[:, None] * cycle)

    def _sample(self, start: int) -> Sample:
        """As many families as there is time for, by the value they sold before the replay.

        Those that had not sold yet get a fair chance too, since launches are where plans miss.
        """
        network = self._basis.network
        forecast = self._basis.has_history & (network.parent < 0)
        is_quick = forecast & (self._basis.forecaster.shard[network.line] == 0)
        roots = np.flatnonzero(is_quick if is_quick.any() else forecast)
        sold = self._past.total(start - 13 * WEEK, start)[network.line] * network.value
        size = np.zeros(len(network))
        size[roots] = network.sum_below(sold)[roots]
        size[roots] += 0.3 * size[roots].mean() or 1
        reviews = network.reviews_a_day
        work = (reviews[network.family] + 0.05)[self._basis.has_history].sum() / forecast.sum()
        count = _WORK / len(_DAYS_OF_HOLDING) / (self._length + _STEP / 2) / work
        sample = Sample.of(size, max(int(count), 12), repeating=False)
        return Sample(sample.roots, sample.weight * forecast.sum() / len(roots))
