"""The plan tries itself out before it advises, and takes the settings that met the goal."""

import weakref
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from depotwise.core.arrays import Floats, Mask
from depotwise.core.forecast.doubts import is_stale
from depotwise.core.messages import Message, Place, warning
from depotwise.core.plan.basis import Basis
from depotwise.core.plan.demand import Demand
from depotwise.core.plan.memory import digest, encoded, key_of, remembered
from depotwise.core.plan.past_sales import PastSales
from depotwise.core.plan.replay import Replays
from depotwise.core.plan.search import Found, Search
from depotwise.core.plan.settings import (
    best_settings,
    fill_rates,
    first_guess,
    with_untried,
)
from depotwise.core.plan.trial import Tally
from depotwise.core.plan.usual_stock import usual_stock
from depotwise.core.progress import Progress
from depotwise.core.text import Text, sentences

_SPANS_TO_TRUST = 6  # of a lead time and a cycle: a shorter replay shares the say with the formula
_CAUTION = 1.5  # real sales have heavier tails than the formula's


@dataclass(frozen=True, eq=False)
class Calibration:
    """By class: for the families that are forecast from sales, and for those that are typed."""

    settings: Floats  # (2, classes)
    fill_rates: Floats  # that each is expected to give; NaN where that is not known
    replay: Tally | None
    lift: Floats | float  # by row: a factor on its setting

    def odds(self, basis: Basis, demand: Demand) -> Floats:
        return basis.goal.odds(demand, self.by_row(basis, self.settings) * self.lift)

    def by_row(self, basis: Basis, figures: Floats) -> Floats:
        return figures[(~basis.has_history).astype(np.int64), basis.goal.member]

    def doubts(self, basis: Basis, demand: Demand) -> Iterator[Message]:
        """A target out of reach takes the most stock, so say what a lower one would spare."""
        targets = basis.goal.targets
        for kind, number in np.argwhere(self.fill_rates < targets - 0.005)[:1]:
            rate = self.fill_rates[kind, number]
            text = Text(
                "In a trial, no sensible stock reached {target:%}. The plan expects {rate:%}.",
                target=targets[number],
                rate=rate,
            )
            if kind == 0 and self.replay is not None:
                lower = targets.copy()
                lower[number] = np.floor(100 * rate - 2) / 100
                held = usual_stock(basis, demand, self.settings[0])
                less = usual_stock(basis, demand, best_settings(self.replay, lower))
                if less < 0.95 * held:
                    advice = Text(
                        "A target of {target:%} would take {share:%} less stock.",
                        target=lower[number],
                        share=round(1 - less / held, 2),
                    )
                    text = sentences(text, advice)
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
        settings, rates = np.array([forecast, typed[:2]]).swapaxes(0, 1)
        return Calibration(settings, rates, replay, typed.lift)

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
        return remembered((self._past_key, stop), lambda: replays.tallies([stop], progress)[stop])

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
            # Misses that a short replay has seen are surer than those that it has not.
            say = np.where(settings > guess, np.sqrt(trust), trust)
            settings = np.where(np.isnan(settings), guess, settings**say * guess ** (1 - say))
        return settings, rates

    def _from_draws(self, demand: Demand, progress: Progress) -> Found:
        if self._basis.has_history.all():
            return Found(np.ones(len(self._basis.goal.targets)), self._basis.goal.targets)
        return Search(self._basis, demand).best(progress)

    @cached_property
    def _past_key(self) -> Hashable:
        basis, forecaster = self._basis, self._basis.forecaster
        links = digest(forecaster.from_history, forecaster.histories.linked("like"))
        # The forecaster keeps one baseline for as long as the histories are the same.
        sales = weakref.ref(forecaster.baseline), links, encoded(basis.lines.project.events)
        return key_of(basis), tuple(basis.network.schedules), sales
