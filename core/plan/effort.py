"""How large a drawn trial is: which families it plays, and for how many days."""

from typing import NamedTuple

import numpy as np

from depotwise.core.arrays import Ints, Mask, quotient, totals_by
from depotwise.core.plan.demand import Demand
from depotwise.core.plan.lots import Lots
from depotwise.core.plan.network import Network
from depotwise.core.plan.trial import Sample

_IDLE_DAY = 0.1  # the work of a day with no review
_FEWEST_FAMILIES, _FEWEST_DAYS, _MOST_DAYS = 2, 7, 728
_LONGEST_LOT = 28  # days waited for: rows start at all points of their lots anyway
_LONGEST_PAID = 60  # reviews: a longer trial takes more time rather than fewer rows
_FEW_UNDER_WAY = 15


class Effort(NamedTuple):
    work: float  # rows × the days on which they are reviewed
    spans: int  # scored, of a lead time and a cycle each
    factors: tuple[float, ...]  # the settings to try, about a guess

    def times(self, factor: float) -> "Effort":
        return self._replace(work=self.work * factor)


ROUGH = Effort(12_000, 1, (0.08, 0.17, 0.35, 0.7, 1.4, 3))  # trees need less than the formula says
FINE = Effort(60_000, 2, (0.75, 1, 1, 1, 1.33))


def sample_for(
    network: Network, usual: Demand, counted: Mask, member: Ints, copies: int, effort: Effort
) -> Sample:
    """Families for each copy, with as much of each class that the rows are `member`s of."""
    sold = usual.on(0) * network.value * counted
    size = network.sum_below(quotient(sold, totals_by(member, sold)[member], 0))
    size *= network.parent < 0
    chosen = size[network.family] > 0
    days = sum(days_for(network, usual, chosen, effort))
    rows = np.bincount(network.family, minlength=len(size)) @ size / size.sum()
    work = min(days * (network.reviews_a_day @ size / size.sum() + _IDLE_DAY), _LONGEST_PAID)
    # Many orders under way make each day's review slow, and the days are then many too.
    work *= max((network.lead / network.interval)[chosen].max() / _FEW_UNDER_WAY, 1)
    count = effort.work / work / rows / copies
    return Sample.of(size, max(int(count), _FEWEST_FAMILIES) * copies, repeating=True).dealt(copies)


def days_for(network: Network, usual: Demand, chosen: Mask, effort: Effort) -> tuple[int, int]:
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
