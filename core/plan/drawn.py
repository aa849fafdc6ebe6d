"""Calibration for typed demand: play the families on demand drawn from their laws."""

from dataclasses import replace

import numpy as np

from depotwise.core.arrays import Floats, Mask, quotient, totals_by
from depotwise.core.plan.basis import Basis
from depotwise.core.plan.demand import Demand
from depotwise.core.plan.effort import Effort, days_for, sample_for
from depotwise.core.plan.goal import exposure
from depotwise.core.plan.luck import surprises, without_luck
from depotwise.core.plan.network import Network
from depotwise.core.plan.settings import missed_alone
from depotwise.core.plan.trial import Tally, Trial
from depotwise.core.progress import Progress
from depotwise.core.project.calendar import Rhythm, Schedule

_MOST_UNDER_WAY = 120  # orders, on the way from the supplier down to one row


def usual_demand(basis: Basis, today: Demand) -> Demand:
    """Typed demand on ordinary days: with no events, customer orders or closed days."""
    days = np.arange(len(today.total))
    return replace(today, first_day=0, total=np.outer(days, basis.typed_rate), promised=None)


def ordinary(network: Network) -> Network:
    """With no closed days, and with day 0 an order day of the longest rhythm: alike on any date."""
    longest = max(network.schedules, key=lambda schedule: schedule.rhythm.interval).rhythm
    shift = min(longest.phases)

    def moved(rhythm: Rhythm) -> Rhythm:
        return Rhythm(rhythm.cycle, frozenset((n - shift) % rhythm.cycle for n in rhythm.phases))

    schedules = [Schedule(moved(each.rhythm), each.lead) for each in network.schedules]
    return replace(network, schedules=schedules)


def drawn_tally(
    basis: Basis, usual: Demand, counted: Mask, settings: Floats, effort: Effort, progress: Progress
) -> Tally:
    """Each row of `settings` is tried on families and draws of its own."""
    network = ordinary(basis.network)
    sample = sample_for(network, usual, counted, basis.goal.member, len(settings), effort)
    warm_up, scored = days_for(network, usual, np.isin(network.family, sample.roots), effort)
    days = warm_up + scored
    timetable = network.timetable(0, days)
    trial = Trial(network, basis.goal, sample, settings, timetable)
    lines, column = np.unique(trial.network.line, return_inverse=True)
    total = np.outer(np.arange(network.reach(timetable, days) + 1.0), usual.total[1, lines])
    demand = Demand(trial.network, usual.outlook.take(lines), column, 0, total)
    trial.look_ahead(demand)

    selling = np.flatnonzero(demand.on(0) > 0)
    laws = basis.lines.typed_demand[trial.network.line[selling]]
    draws, variance = np.zeros((days, len(column))), np.zeros(len(column))
    draws[:, selling] = laws.sample(np.random.default_rng(0), days).T
    variance[selling] = laws.variance
    is_scored = is_uncertain(demand)
    for day, drawn in enumerate(draws):
        progress(day / days)
        trial.step(drawn.clip(0), is_scored if day >= warm_up else False)

    luck = surprises(trial.network, draws - demand.on(0), variance, warm_up)
    harder = _harder_than_usual(basis, usual, counted, settings)[trial.source]
    return without_luck(trial, np.vstack([luck, harder]))


def _harder_than_usual(basis: Basis, usual: Demand, counted: Mask, settings: Floats) -> Floats:
    """By row: the formula's misses, less those at the rate of the row's whole class."""
    rows, harder = np.flatnonzero(counted), np.zeros(len(counted))
    member, value, rate = basis.goal.member[rows], basis.network.value[rows], usual.on(0)[rows]
    missed = missed_alone(usual, exposure(usual), rows, np.median(settings, axis=0)[member])
    share = quotient(totals_by(member, missed * value), totals_by(member, rate * value), 0)
    harder[rows] = missed - share[member] * rate
    return harder


def can_be_played(network: Network) -> Mask:
    """By row. A trial of a family with very many orders under way at once would take hours."""
    is_crowded = network.sum_above(network.lead / network.interval) > _MOST_UNDER_WAY
    return np.asarray(network.sum_below(is_crowded)[network.family] == 0)


def is_uncertain(demand: Demand) -> Mask:
    """The rows that chance can leave short: by their demand, or by a lead time on their way."""
    return ~demand.is_certain | (demand.network.sum_above(demand.network.lead_variance) > 0)
