"""Calibration for typed demand: play the families on demand drawn from their laws."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from depotwise.core.arrays import Floats, Mask, quotient, totals_by
from depotwise.core.plan.basis import Basis
from depotwise.core.plan.demand import Demand
from depotwise.core.plan.lots import Lots
from depotwise.core.plan.luck import surprises, without_luck
from depotwise.core.plan.network import Network
from depotwise.core.plan.settings import missed_alone
from depotwise.core.plan.trial import Sample, Tally, Trial
from depotwise.core.progress import Progress
from depotwise.core.project.calendar import Rhythm, Schedule

_IDLE_DAY = 0.1  # the work of a day with no review
_FEWEST_FAMILIES, _FEWEST_DAYS, _MOST_DAYS = 2, 7, 728
_LONGEST_LOT = 28  # days waited for: rows start at all points of their lots anyway
_LONGEST_PAID = 60  # reviews: a longer trial takes more time rather than fewer rows
_FEW_UNDER_WAY = 15
_MOST_UNDER_WAY = 120  # orders, on the way from the supplier down to one row


class Effort(NamedTuple):
    work: float  # rows × the days on which they are reviewed
    spans: int  # scored, of a lead time and a cycle each
    factors: tuple[float, ...]  # the settings to try, about a guess

    def times(self, factor: float) -> "Effort":
        return self._replace(work=self.work * factor)


ROUGH = Effort(12_000, 1, (0.08, 0.17, 0.35, 0.7, 1.4, 3))  # trees need less than the formula says
FINE = Effort(60_000, 2, (0.75, 1, 1, 1, 1.33))


def usual_demand(basis: Basis, today: Demand) -> Demand:
    """Typed demand on ordinary days: with no events, customer orders or closed days."""
    rate = np.nan_to_num(basis.lines.typed_demand.mean).clip(0) * ~basis.forecaster.from_history
    days = np.arange(len(today.total))
    return replace(today, total=np.outer(days, rate), promised=None)


def ordinary(network: Network) -> Network:
    """With no closed days, and with day 0 an order day of the longest rhythm: alike on any date."""
    longest = max(network.schedules, key=lambda schedule: schedule.rhythm.interval).rhythm
    shift = min(longest.phases)

    def moved(rhythm: Rhythm) -> Rhythm:
        return Rhythm(rhythm.cycle, frozenset((n - shift) % rhythm.cycle for n in rhythm.phases))

    schedules = [Schedule(moved(each.rhythm), each.lead) for each in network.schedules]
    return replace(network, schedules=schedules)


def _sample(basis: Basis, usual: Demand, counted: Mask, copies: int, effort: Effort) -> Sample:
    """Families for each copy, with as much of each class."""
    network, member = ordinary(basis.network), basis.goal.member
    sold = usual.on(0) * network.value * counted
    size = network.sum_below(quotient(sold, totals_by(member, sold)[member], 0))
    size *= network.parent < 0
    chosen = size[network.family] > 0
    days = sum(_days(network, usual, chosen, effort))
    reviews = np.zeros(len(network))
    np.maximum.at(reviews, network.family, 1 / network.interval)
    rows = np.bincount(network.family, minlength=len(size)) @ size / size.sum()
    work = min(days * (reviews @ size / size.sum() + _IDLE_DAY), _LONGEST_PAID)
    # Many orders under way make each day's review slow, and the days are then many too.
    work *= max((network.lead / network.interval)[chosen].max() / _FEW_UNDER_WAY, 1)
    count = effort.work / work / rows / copies
    return Sample.of(size, max(int(count), _FEWEST_FAMILIES) * copies, repeating=True).dealt(copies)


def drawn_tally(
    basis: Basis, usual: Demand, counted: Mask, settings: Floats, effort: Effort, progress: Progress
) -> Tally:
    """Each row of `settings` is tried on families and draws of its own."""
    network, sample = ordinary(basis.network), _sample(basis, usual, counted, len(settings), effort)
    warm_up, scored = _days(network, usual, np.isin(network.family, sample.roots), effort)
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
    draws[:, selling], variance[selling] = (
        laws.sample(np.random.default_rng(0), days).T,
        laws.variance,
    )
    is_scored = is_uncertain(demand)
    for day, drawn in enumerate(draws):
        progress(day / days)
        trial.step(drawn.clip(0), is_scored if day >= warm_up else False)

    luck = surprises(trial.network, draws - demand.on(0), variance, warm_up)
    harder = _harder_than_usual(basis, usual, counted, settings)[trial.source]
    return without_luck(trial, np.vstack([luck, harder]))


def _days(network: Network, usual: Demand, chosen: Mask, effort: Effort) -> tuple[int, int]:
    """For some rows: the days until they run as usual, and the days that are then scored."""
    rate, rows = network.sum_below(usual.on(0)), np.arange(len(network))
    lot_days = quotient(Lots.of(network, rows, rate, np.zeros(len(rows))).least, rate, 0)
    beyond = network.sum_above((lot_days - network.interval).clip(0))[chosen]
    lots = min(np.average(beyond, weights=(rate * network.value)[chosen]), _LONGEST_LOT)
    # The goods that it starts with last until the second order of each root has come down.
    timetable = network.timetable(0, 0)
    second = timetable.next_arrival[timetable.next_order[0] + 1, np.arange(len(network.schedules))]
    warm_up = network.passed_down(timetable, second[network.schedule])[chosen].max() + 2 * lots
    span = np.median((network.path_lead + network.path_cycle)[chosen]) + lots
    scored = np.clip(effort.spans * span, _FEWEST_DAYS, _MOST_DAYS)
    cycle = int(np.ceil(network.path_cycle[chosen].max()))
    return int(warm_up), cycle * int(np.ceil(scored / cycle))


def _harder_than_usual(basis: Basis, usual: Demand, counted: Mask, settings: Floats) -> Floats:
    """By row: the formula's misses, less those at the rate of the row's whole class."""
    rows, harder = np.flatnonzero(counted), np.zeros(len(counted))
    member, value, rate = basis.goal.member[rows], basis.network.value[rows], usual.on(0)[rows]
    missed = missed_alone(usual, rows, np.median(settings, axis=0)[member])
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
