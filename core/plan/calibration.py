"""The plan tries itself out before it advises, and takes the settings that met the goal."""

import hashlib
import weakref
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from threading import Lock

import msgspec
import numpy as np

from depotwise.core.arrays import Floats, Mask
from depotwise.core.forecast.doubts import is_stale
from depotwise.core.messages import Message, Place, warning
from depotwise.core.plan import drawn
from depotwise.core.plan.basis import Basis
from depotwise.core.plan.demand import Demand
from depotwise.core.plan.effort import FINE, ROUGH, Effort
from depotwise.core.plan.past_sales import PastSales
from depotwise.core.plan.replay import Replays
from depotwise.core.plan.settings import (
    best_settings,
    fill_rates,
    first_guess,
    stock_spared,
    with_untried,
)
from depotwise.core.plan.trial import Tally
from depotwise.core.progress import Progress
from depotwise.core.text import Text, sentences

_TRIES = 3
_SURE = 0.0016  # the standard error of a fill rate that needs no larger trial
_SMALL_PROJECT, _MOST_EFFORT = 2500, 12  # rows: a larger one has time for a larger trial
_SPANS_TO_TRUST = 6  # of a lead time and a cycle: a shorter replay shares the say with the formula
_CAUTION = 1.5  # real sales have heavier tails than the formula's
_KEPT = 16

_tallies: dict[Hashable, Tally] = {}
_lock = Lock()


@dataclass(frozen=True, eq=False)
class Calibration:
    """By class: for the families that are forecast from sales, and for those that are typed."""

    settings: Floats  # (2, classes)
    fill_rates: Floats  # that each is expected to give; NaN where that is not known
    replay: Tally | None = None

    def by_row(self, basis: Basis, figures: Floats) -> Floats:
        return figures[(~basis.has_history).astype(np.int64), basis.goal.member]

    def doubts(self, targets: Floats) -> Iterator[Message]:
        """A target out of reach takes the most stock, so say what a lower one would spare."""
        for kind, number in np.argwhere(self.fill_rates < targets - 0.005)[:1]:
            rate = self.fill_rates[kind, number]
            text = Text(
                "In a trial, no sensible stock reached {target:%}. The plan expects {rate:%}.",
                target=targets[number],
                rate=rate,
            )
            if kind == 0 and self.replay is not None:
                lower = np.floor(100 * rate - 2) / 100
                spared = stock_spared(self.replay, targets, number, lower)
                advice = Text(
                    "A target of {target:%} would take {share:%} less stock.",
                    target=lower,
                    share=round(spared, 2),
                )
                text = sentences(text, advice) if spared > 0.05 else text
            yield warning("target-out-of-reach", text, Place("plan", field="target"))


class Calibrator:
    def __init__(self, basis: Basis) -> None:
        self._basis = basis
        self.past = PastSales(basis.forecaster)
        self._replays = Replays(basis, self.past) if self.past and basis.has_history.any() else None
        self._replayed: dict[int, Tally] = {}

    def replay_for(self, days: Sequence[int], progress: Progress) -> None:
        """Make at once the replays that plans on all these days will need."""
        if self._replays is not None:
            self._replayed = self._replays.tallies(
                list(map(self._replays.known_on, days)), progress
            )

    def on(self, day: int, demand: Demand, progress: Progress) -> Calibration:
        """For a plan made on a day, which looks ahead to this demand."""
        replay = self._replay(day, progress.part(0, 0.7))
        forecast = self._from_replay(replay, demand, self._is_untried(day))
        typed = self._from_draws(demand, progress.part(0.7, 1))
        settings, rates = np.array([forecast, typed]).swapaxes(0, 1)
        return Calibration(settings, rates, replay)

    def drawn_around(self, demand: Demand, factors: Floats, progress: Progress) -> Tally | None:
        """A trial of the typed families at multiples of their first guess."""
        usual = drawn.usual_demand(self._basis, demand)
        counted = self._typed(usual)
        if not counted.any():
            return None
        guess = first_guess(self._basis.goal, usual, counted)
        return self._drawn(usual, factors[:, None] * guess, FINE.times(4), progress)

    def _stop(self, day: int) -> int | None:
        if self._replays is None or self._replays.known_on(day) <= self._replays.origin:
            return None
        return self._replays.known_on(day)

    def _replay(self, day: int, progress: Progress) -> Tally | None:
        stop, replays = self._stop(day), self._replays
        if stop is None or replays is None:
            return None
        if stop in self._replayed:
            return self._replayed[stop]
        return _remembered((self._past_key, stop), lambda: replays.tallies([stop], progress)[stop])

    def _is_untried(self, day: int) -> Mask:
        """By row: less sure than any replay has seen it, with no sales yet or only stale ones."""
        forecaster = self._basis.forecaster
        is_new = (forecaster.model >= 0) & ~self.past.is_known
        is_old = is_stale(forecaster.baseline, len(is_new), day) & forecaster.from_history
        return np.asarray((is_new | is_old)[self._basis.network.line])

    def _from_replay(
        self, tally: Tally | None, demand: Demand, is_untried: Mask
    ) -> tuple[Floats, Floats]:
        basis, targets = self._basis, self._basis.goal.targets
        if not basis.has_history.any():
            return np.ones(len(targets)), targets
        settings, rates, trust = np.full(len(targets), np.nan), targets, 0.0
        if tally is not None:
            settings = best_settings(tally, targets)
            rates = fill_rates(tally, settings, targets)
            network = basis.network
            lead = np.median(network.path_lead[basis.has_history])
            span = max(lead + np.median(network.path_cycle), self.past.period_days)
            trust = float(np.clip((tally.days - lead) / min(span * _SPANS_TO_TRUST, 120), 0, 1))
        counted = basis.has_history & ~demand.is_certain
        settings = with_untried(settings, basis.goal, demand, counted, is_untried)
        if trust < 1 or np.isnan(settings).any():
            guess = first_guess(basis.goal, demand, counted)
            guess *= np.where(np.isnan(targets), 1, _CAUTION)
            settings = np.where(np.isnan(settings), guess, settings**trust * guess ** (1 - trust))
        return settings, rates

    def _from_draws(self, demand: Demand, progress: Progress) -> tuple[Floats, Floats]:
        """A rough trial of settings far apart, and then a fine one about the best."""
        basis, targets = self._basis, self._basis.goal.targets
        if basis.has_history.all():
            return np.ones(len(targets)), targets
        usual = drawn.usual_demand(basis, demand)
        counted = self._typed(usual)
        settings = first_guess(basis.goal, usual, counted)
        if not counted.any():
            return settings, targets
        if basis.goal.is_by_cost[counted].all():
            tally = self._drawn(usual, settings[None], FINE, progress)
            return settings, fill_rates(tally, settings, targets)
        settings, _ = self._found(usual, settings, ROUGH, progress.part(0, 0.2))
        size = min(max(len(basis.network) / _SMALL_PROJECT, 1), _MOST_EFFORT / 3)
        settings, tally = self._found(usual, settings, FINE.times(size), progress.part(0.2, 0.6))
        if (short := np.max(tally.error * ~np.isnan(targets) / _SURE) ** 2) > 1:
            effort = FINE.times(min(2 * short * size, _MOST_EFFORT))
            settings, tally = self._found(usual, settings, effort, progress.part(0.6, 1))
        return settings, fill_rates(tally, settings, targets)

    def _found(
        self, usual: Demand, settings: Floats, effort: Effort, progress: Progress
    ) -> tuple[Floats, Tally]:
        """The best settings in a trial about these, and that trial. One at an end is tried anew."""
        targets, factors = self._basis.goal.targets, np.array(effort.factors)
        for attempt in range(_TRIES):
            tried = np.where(np.isnan(targets), 1, factors[:, None] * settings)
            tally = self._drawn(usual, tried, effort, progress.step(attempt, _TRIES))
            best = best_settings(tally, targets)
            is_moved = ~np.isnan(best) & ~np.isnan(targets)
            settings = np.where(is_moved, best, settings)
            if not (is_moved & np.isclose(settings, tried[[0, -1]]).any(axis=0)).any():
                break
        return settings, tally

    def _typed(self, usual: Demand) -> Mask:
        return np.asarray(
            ~self._basis.has_history
            & drawn.is_uncertain(usual)
            & (usual.total[1] > 0)[usual.column]
            & drawn.can_be_played(self._basis.network)
        )

    def _drawn(self, usual: Demand, settings: Floats, effort: Effort, progress: Progress) -> Tally:
        basis, network, counted = self._basis, self._basis.network, self._typed(usual)
        schedules = tuple(drawn.ordinary(network).schedules)
        key = (
            self._key,
            schedules,
            self._laws_key,
            effort,
            _digest(counted, np.log(settings).round(6)),
        )
        return _remembered(
            key, lambda: drawn.drawn_tally(basis, usual, counted, settings, effort, progress)
        )

    @cached_property
    def _key(self) -> Hashable:
        """All that a trial depends on, but demand and dates. Not stock, and not the targets."""
        network, goal = self._basis.network, self._basis.goal
        columns = [getattr(each, key.name) for each in (network, goal) for key in fields(each)]
        arrays = [
            each for each in columns if isinstance(each, np.ndarray) and each is not goal.targets
        ]
        return _digest(*arrays, np.isnan(goal.targets)), goal.customers_wait

    @cached_property
    def _laws_key(self) -> bytes:
        return _encoded(self._basis.lines.demand[~self._basis.forecaster.from_history])

    @cached_property
    def _past_key(self) -> Hashable:
        basis = self._basis
        lines, forecaster = basis.lines, basis.forecaster
        links = _digest(forecaster.from_history, forecaster.histories.linked("like"))
        # The forecaster keeps one baseline for as long as the histories are the same.
        sales = (
            weakref.ref(forecaster.baseline),
            links,
            self._laws_key,
            _encoded(lines.project.events),
        )
        return self._key, tuple(basis.network.schedules), sales


def _remembered(key: Hashable, compute: Callable[[], Tally]) -> Tally:
    """Stock and orders change many times a day, and a trial depends on neither."""
    tally = _tallies.get(key) or compute()
    with _lock:
        _tallies.pop(key, None)
        _tallies[key] = tally
        while len(_tallies) > _KEPT:
            del _tallies[next(iter(_tallies))]
    return tally


def _encoded(records: Iterable[object]) -> bytes:
    """As a key: a record that keeps unknown keys cannot be hashed."""
    return hashlib.blake2b(msgspec.msgpack.encode(list(records)), digest_size=16).digest()


def _digest(*arrays: np.typing.NDArray[np.generic]) -> bytes:
    digest = hashlib.blake2b(digest_size=16)
    for array in arrays:
        digest.update(np.ascontiguousarray(array).tobytes())
    return digest.digest()
