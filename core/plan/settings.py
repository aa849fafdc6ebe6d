"""Which setting meets the goal: by a formula before any trial, and from a trial's tallies after."""

import numpy as np
from scipy import special

from depotwise.core.arrays import Floats, Ints, Mask, totals_by
from depotwise.core.laws.pearson import Pearson
from depotwise.core.plan.demand import Demand
from depotwise.core.plan.goal import Exposure, Goal, exposure
from depotwise.core.plan.network import ROUNDING
from depotwise.core.plan.trial import Tally

_LADDER = np.geomspace(0.03, 30_000, 19)  # days of holding
_LAUNCH_SHARE = 0.85  # of the misses that a target allows
_NOTICED_SHARE = 0.05  # of the sales value: less hardly moves a fill rate
_BELIEVED = 0.7
_MOST_ROWS = 2000
_RAREST = 1e-5  # a share of demand that no trial is long enough to tell from zero


def first_guess(goal: Goal, demand: Demand, counted: Mask) -> Floats:
    """By class: the setting that would meet the target if each row were bought for alone."""
    exposed = exposure(demand)
    rate, cycle = exposed.rate, exposed.cycle
    settings = np.ones(len(goal.targets))
    for number, target in enumerate(goal.targets):
        rows = np.flatnonzero(counted & (goal.member == number) & (rate > 0))
        rows = rows[:: len(rows) // _MOST_ROWS + 1]
        if np.isnan(target):
            continue
        if not len(rows):
            settings[number] = cycle.mean() * target / max(1 - target, _RAREST)
            continue
        value = demand.network.value[rows]
        lost = missed_alone(demand, exposed, rows, _LADDER[:, None])
        settings[number] = _where_missed(_LADDER, lost @ value / (rate[rows] @ value), 1 - target)
    return settings


def missed_alone(demand: Demand, exposed: Exposure, rows: Ints, setting: Floats) -> Floats:
    """The units that some rows would miss a day under a setting, if each were bought for alone."""
    rate, cycle, days, sd = (figures[rows] for figures in exposed)
    law = Pearson(sd, demand.skew[rows] * sd / (rate * days))
    return np.asarray(np.minimum(law.excess(law.level(cycle / setting)).mean / cycle, rate))


def with_untried(
    settings: Floats, goal: Goal, demand: Demand, counted: Mask, is_untried: Mask
) -> Floats:
    """A trial's settings, raised by as much as the untried rows raise the formula's."""
    if not (counted & is_untried).any():
        return settings
    sold = exposure(demand).rate * demand.network.value * counted
    if sold @ is_untried <= _NOTICED_SHARE * sold.sum():
        return settings
    for_all = first_guess(goal, demand, counted)
    has_tried = np.isin(np.arange(len(settings)), goal.member[counted & ~is_untried])
    raised = settings * for_all / first_guess(goal, demand, counted & ~is_untried)
    raised = np.maximum(settings, np.minimum(np.where(has_tried, raised, np.inf), for_all))
    return np.where(np.isnan(goal.targets), settings, raised)


def best_settings(tally: Tally, targets: Floats) -> Floats:
    """By class; NaN for one with no demand."""
    settings = np.full(len(targets), np.nan)
    for number in np.flatnonzero((tally.demand > 0).all(axis=0)).tolist():
        tried = tally.setting[:, number]
        if np.isnan(targets[number]):
            settings[number] = _cheapest(tried, tally.cost[:, number])
            continue
        tried, missed = _shares(tally, number, _foreseeable(tally, number, targets[number]))
        settings[number] = _where_missed(tried, missed, 1 - targets[number])
    return settings


def fill_rates(tally: Tally, settings: Floats, targets: Floats) -> Floats:
    """By class, what the trial gives at its best settings: the target, if it could be met."""
    rates = targets.copy()
    for number in np.flatnonzero((tally.demand > 0).all(axis=0)).tolist():
        tried, missed = _shares(tally, number, tally.missed[:, number])
        at, tried, missed = np.log(settings[number]), np.log(tried), _falling(missed)
        is_met = np.array_equal(
            _foreseeable(tally, number, targets[number]), tally.missed[:, number]
        )
        if not (is_met and tried[0] + ROUNDING < at < tried[-1] - ROUNDING):
            rates[number] = special.expit(-np.interp(at, tried, missed))
    return rates


def mean_stock(tally: Tally, settings: Floats) -> float:
    """The value that the trial held at these settings."""
    known = np.flatnonzero(~np.isnan(settings))
    at, tried = np.log(settings[known]), np.log(tally.setting[:, known].T)
    held = map(np.interp, at, tried, tally.stock[:, known].T)
    return float(sum(held) / max(tally.days, 1))


def _shares(tally: Tally, number: int, missed: Floats) -> tuple[Floats, Floats]:
    """A class's distinct settings, and the share of its demand that each missed."""
    tried, copies = np.unique(tally.setting[:, number], return_inverse=True)
    return tried, totals_by(copies, missed) / totals_by(copies, tally.demand[:, number])


def _foreseeable(tally: Tally, number: int, target: float) -> Floats:
    """A class's misses, but for those at launches that other lines cannot sensibly make up for."""
    borne = _LAUNCH_SHARE * (1 - target) * tally.demand[:, number]
    return np.asarray(tally.missed[:, number] - (tally.at_launch[:, number] - borne).clip(0))


def _where_missed(tried: Floats, missed: Floats, wanted: float) -> float:
    """The setting at which the wanted share is missed, within those that were tried."""
    at = np.interp(-_log_odds(np.array(wanted)), -_falling(missed), np.log(tried))
    return float(np.exp(at))


def _cheapest(tried: Floats, cost: Floats) -> float:
    """Most of the way from the user's price to the trial's best, which is partly luck."""
    if len(tried) < 3:
        return 1.0
    fit = np.polynomial.Polynomial.fit(np.log(tried), cost, 2)
    at = np.linspace(np.log(tried[0]), np.log(tried[-1]), 41)
    return float(np.exp(at[np.argmin(fit(at))] * _BELIEVED)) if np.ptp(cost) > 0 else 1.0


def _falling(missed: Floats) -> Floats:
    """As log odds that fall with every step, so that they can be read backwards."""
    return np.asarray(np.minimum.accumulate(_log_odds(missed)) - ROUNDING * np.arange(len(missed)))


def _log_odds(share: Floats) -> Floats:
    odds: Floats = special.logit(np.clip(share, _RAREST, 1 - _RAREST))
    return odds
