"""The trips to choose from: each is a lane in one direction, on one of a few days."""

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from depotwise.core.arrays import Floats, Ints, Mask
from depotwise.core.models.redistribution.problem import Problem

_DETOUR = 3  # short lanes


@dataclass(frozen=True, eq=False)
class Timetable:
    """A stage lasts from one of `days` to the next, and the last one until the horizon."""

    days: Floats
    is_hopeful: bool
    # By trip:
    arc: Ints
    leaves: Ints  # at the start of this stage
    arrives: Ints

    def __len__(self) -> int:
        return len(self.arc)

    def __getitem__(self, trips: Mask) -> "Timetable":
        return replace(
            self, arc=self.arc[trips], leaves=self.leaves[trips], arrives=self.arrives[trips]
        )

    @classmethod
    def of(cls, problem: Problem, days: Floats, is_hopeful: bool) -> "Timetable":
        """Goods that come between two days count from the later one, so that a plan can be kept.

        In a hopeful timetable they count from the earlier one, so that no plan is left out.
        """
        arcs = problem.arcs
        due = np.minimum(np.add.outer(days, arcs.days).round(6), problem.horizon)
        arrives = np.searchsorted(days, due, "right" if is_hopeful else "left") - is_hopeful
        is_useful = arrives < len(days)
        has_news = np.zeros((len(days), problem.warehouse_count), dtype=np.bool_)
        has_news[0] = True
        for stage in range(len(days)):  # goods leave today, or on a day when others come
            for _ in range(problem.warehouse_count):
                known = has_news[stage].sum()
                goes = is_useful[stage] & has_news[stage, arcs.source]
                has_news[arrives[stage, goes], arcs.target[goes]] = True
                if has_news[stage].sum() == known:
                    break
        leaves, arc = np.nonzero(is_useful & has_news[:, arcs.source])
        return cls(days, is_hopeful, arc, leaves, arrives[leaves, arc])

    def among(self, other: "Timetable", is_made: Mask) -> Mask:
        """Which trips are among those made in another timetable."""
        mine, theirs = (each.arc + 1j * each.days[each.leaves] for each in (self, other))
        return np.isin(mine, theirs[is_made])


def stage_days(problem: Problem, count: int, to_the_horizon: bool) -> Floats:
    """Today and the days on which goods can arrive: at most `count`, and then more early ones."""
    if not problem.arcs.days.any():
        return np.zeros(1)
    until = problem.horizon if to_the_horizon else _longest_journey(problem, count)
    lanes, days = np.unique(np.minimum(problem.arcs.days, problem.horizon).round(6)), np.zeros(1)
    for _ in range(count):
        due = np.add.outer(days, lanes).round(6)
        days = np.union1d(days, np.append(lanes, due[due < problem.horizon]))
        days = days[days <= until]
        if len(days) > count:
            marks = np.geomspace(days[1], days[-1], count - 1).round(6)
            days = np.append(0, days[_distinct_ranks(np.searchsorted(days, marks), len(days))])
    return days


def _longest_journey(problem: Problem, stages: int) -> float:
    """The days of the quickest way between the furthest warehouses, and of a few lanes more."""
    arcs, count = problem.arcs, problem.warehouse_count
    graph = sparse.csr_array((arcs.days, (arcs.source, arcs.target)), (count, count))
    days = csgraph.dijkstra(graph)
    detour = min(stages - 2, _DETOUR) * np.quantile(arcs.days[arcs.days > 0], 0.25)
    return float(days[np.isfinite(days)].max() + detour)


def _distinct_ranks(ranks: Ints, count: int) -> Ints:
    steps = np.arange(len(ranks))
    return np.minimum(np.maximum.accumulate(ranks - steps), count - len(ranks)) + steps
