"""The search for the settings of the typed families, by one drawn trial after another."""

from collections.abc import Hashable
from functools import cached_property
from typing import NamedTuple

import numpy as np

from depotwise.core.arrays import Floats, Mask, quotient, totals_by
from depotwise.core.plan import drawn
from depotwise.core.plan.basis import Basis
from depotwise.core.plan.demand import Demand
from depotwise.core.plan.effort import FINE, ROUGH, Effort
from depotwise.core.plan.goal import exposure
from depotwise.core.plan.memory import digest, key_of, remembered
from depotwise.core.plan.settings import best_settings, fill_rates, first_guess
from depotwise.core.plan.trial import Tally
from depotwise.core.progress import Progress

_TRIES = 3
_SURE = 0.0016  # the standard error of a fill rate that needs no larger trial
_SMALL_PROJECT = 2500  # rows: a larger one has time for a larger trial
_LARGER, _MOST_EFFORT = 4, 12  # times that of a fine trial
_ALIKE = 0.1  # of the sales value
_FEW_UNITS = 12  # the deviation of a family's demand, beyond which one unit is a small step
_STEPS, _STRIDE, _NEAR = 6, 1.3, 0.0025


class Found(NamedTuple):
    settings: Floats  # by class
    fill_rates: Floats
    lift: Floats | float = 1.0  # by row: a factor on its class's setting


class Search:
    def __init__(self, basis: Basis, demand: Demand) -> None:
        self._basis, self._targets = basis, basis.goal.targets
        self._usual = usual = drawn.usual_demand(basis, demand)
        self._counted = ~basis.has_history & drawn.is_uncertain(usual) & (usual.on(0) > 0)
        self._counted &= drawn.can_be_played(basis.network)
        self._guess = first_guess(basis.goal, usual, self._counted)

    def around(self, factors: Floats, progress: Progress) -> Tally | None:
        """A trial at multiples of the first guess. None if there is nothing to try."""
        if not self._counted.any():
            return None
        return self._trial(factors[:, None] * self._guess, FINE.times(_LARGER), progress)

    def best(self, progress: Progress) -> Found:
        """Each trial is finer than the one before."""
        settings, targets = self._guess, self._targets
        if not self._counted.any():
            return Found(settings, targets)
        if self._basis.goal.is_by_cost[self._counted].all():
            tally = self._trial(settings[None], FINE, progress)
            return Found(settings, fill_rates(tally, settings, targets))
        settings, _ = self._closer(settings, ROUGH, progress.part(0, 0.2))
        size = min(max(len(self._counted) / _SMALL_PROJECT, 1), _LARGER)
        settings, tally = self._closer(settings, FINE.times(size), progress.part(0.2, 0.5))
        if (doubt := np.max(tally.error * ~np.isnan(targets) / _SURE) ** 2) > 1:
            size = min(2 * doubt * size, _MOST_EFFORT)
            settings, tally = self._closer(settings, FINE.times(size), progress.part(0.5, 0.8))
        if self._moves_in_steps:
            return self._by_steps(settings, FINE.times(size / 2), progress.part(0.8, 1))
        return Found(settings, fill_rates(tally, settings, targets))

    def _closer(self, settings: Floats, effort: Effort, progress: Progress) -> tuple[Floats, Tally]:
        """The best settings in a trial about these, and that trial. One at an end is tried anew."""
        has_target, factors = ~np.isnan(self._targets), np.array(effort.factors)
        for attempt in range(_TRIES):
            tried = np.where(has_target, factors[:, None] * settings, 1)
            tally = self._trial(tried, effort, progress.step(attempt, _TRIES))
            best = best_settings(tally, self._targets)
            is_moved = has_target & ~np.isnan(best)
            settings = np.where(is_moved, best, settings)
            if not (is_moved & np.isclose(settings, tried[[0, -1]]).any(axis=0)).any():
                break
        return settings, tally

    @property
    def _moves_in_steps(self) -> bool:
        """Like lines that sell whole units all take one more at the same setting."""
        network, exposed = self._usual.network, exposure(self._usual)
        is_coarse = network.sum_below(exposed.sd**2)[network.family] < _FEW_UNITS**2
        sold = exposed.rate * network.value * self._counted
        kind = np.unique(exposed.rate, return_inverse=True)[1]
        return bool(
            totals_by(kind, sold * self._usual.unit * is_coarse).max() > _ALIKE * sold.sum()
        )

    def _by_steps(self, settings: Floats, effort: Effort, progress: Progress) -> Found:
        """No curve can be read across a step, so settings are tried until two enclose the target.

        Only so many families then take the higher one as the target needs.
        """
        targets, ends = self._targets, np.full((2, 2, len(settings)), np.nan)
        for attempt in range(_STEPS):
            tally = self._trial(settings[None], effort, progress.step(attempt, _STEPS))
            rate = 1 - quotient(tally.missed[0], tally.demand[0], np.nan)
            is_off = np.abs(rate - targets) > _NEAR
            ends[0] = np.where(~is_off | (rate < targets), [settings, rate], ends[0])
            ends[1] = np.where(~is_off | (rate > targets), [settings, rate], ends[1])
            if not (is_open := np.isnan(ends[:, 0]).any(axis=0)).any():
                break
            settings = settings * _STRIDE ** np.where(is_open, np.sign(targets - rate), 0)
        (low, less), (high, more) = np.where(np.isnan(ends), ends[::-1], ends)
        is_lifted, share = self._first_families(quotient(targets - less, more - less, 0))
        rate = less + share * (more - less)
        lift = np.where(is_lifted, (high / low)[self._basis.goal.member], 1)
        return Found(low, np.where(np.abs(rate - targets) <= _NEAR, targets, rate), lift)

    def _first_families(self, wanted: Floats) -> tuple[Mask, Floats]:
        """The rows of those that make up about a share of each class's sales, and that share."""
        network, member = self._basis.network, self._basis.goal.member
        sold = self._usual.on(0) * network.value * self._counted
        is_chosen, shares = np.zeros(len(sold), dtype=np.bool_), np.zeros(len(wanted))
        for number in np.flatnonzero(wanted > 0).tolist():
            part = totals_by(network.family, sold * (member == number))
            part /= part.sum()
            is_first = np.cumsum(part) - part / 2 < wanted[number]
            is_chosen |= is_first[network.family] & (member == number)
            shares[number] = part @ is_first
        return is_chosen & ~self._basis.has_history, shares

    def _trial(self, settings: Floats, effort: Effort, progress: Progress) -> Tally:
        basis, usual, counted = self._basis, self._usual, self._counted
        return remembered(
            (self._key, effort, digest(np.log(settings).round(6))),
            lambda: drawn.drawn_tally(basis, usual, counted, settings, effort, progress),
        )

    @cached_property
    def _key(self) -> Hashable:
        schedules = tuple(drawn.ordinary(self._basis.network).schedules)
        return key_of(self._basis), schedules, digest(self._counted)
