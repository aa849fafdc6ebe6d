"""Bounds that keep the ratios whole, for a span of root intervals or for all of them."""

import heapq
import math
from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise

import numpy as np

from depotwise.core.models.cycles.bound import Relaxation
from depotwise.core.models.cycles.knapsack import OPEN_CHILDREN
from depotwise.core.models.cycles.ladder import Ladder, day_ladder, fraction_ladder
from depotwise.core.models.cycles.network import ROUNDING, Network
from depotwise.core.models.cycles.table import EXACT, Table
from depotwise.core.models.cycles.timing import Loads
from depotwise.core.progress import Progress

_FIRST_SPAN = 1.3  # the end of a span over its start
_MAX_RUNGS = 600
_MAX_CELLS = 400_000  # warehouses × rungs in one table
_MAX_SPANS = 100

SpanBound = Callable[[float, float], tuple[float, float]]  # gives a bound, and where to cut


def narrow(
    span_bound: SpanBound, low: float, high: float, ceiling: Callable[[], float], spans: int
) -> float:
    """Branch and bound: the bound on root intervals from `low` to `high` after so many spans."""
    count = min(1 + int(math.log(high / low, _FIRST_SPAN)), max(spans // 3, 1))
    open_spans = [(0.0, *span) for span in pairwise(np.geomspace(low, high, count + 1).tolist())]
    for _ in range(spans):
        if not open_spans or open_spans[0][0] >= ceiling() * (1 - ROUNDING):
            break
        known, start, end = heapq.heappop(open_spans)
        bound, cut = span_bound(start, end)
        bound = max(bound, known)
        if end < start * (1 + 1e-7):
            if bound < ceiling() * (1 - 1e-6):
                return bound
        elif bound < ceiling() * (1 - ROUNDING):
            heapq.heappush(open_spans, (bound, start, max(cut * (1 - 1e-8), start)))
            heapq.heappush(open_spans, (bound, min(cut * (1 + 1e-8), end), end))
    return float(min(open_spans[0][0], ceiling())) if open_spans else ceiling()


def span_tables(network: Network, ladder: Ladder, start: float, progress: Progress) -> list[Table]:
    """All plans that fit anywhere from `start` up to the ladder's root, priced at the two ends."""
    stretch = float(ladder.interval[0]) / start
    loads = Loads(network, ladder.scaled(1 / stretch), np.zeros(network.own.shape[1]))
    return [Table(loads, EXACT, progress, stretch, priced_at) for priced_at in (1, stretch)]


def least_between(start: float, end: float, tables: list[Table]) -> float:
    """A bound on the span that `span_tables` priced.

    A plan's cost times its root interval is linear in the square of that interval. The least over
    many plans is therefore concave, and lies above its chord.
    """
    first, last = (table.estimate for table in tables)
    if math.isinf(first + last) or end <= start * (1 + ROUNDING):
        return first
    holding = (last * end - first * start) / (end**2 - start**2)
    fixed = first * start - holding * start**2
    if holding > 0 and holding * start**2 < fixed < holding * end**2:
        return 2 * math.sqrt(fixed * holding)
    return min(first, last)


def whole_ratio_bound(
    relaxation: Relaxation,
    span: tuple[float, float],
    finest: float,
    cost: float,
    progress: Progress,
    thorough: bool,
) -> float:
    """A bound on all plans, or zero where there is none to be had in good time.

    `span` holds the relaxation's root interval, and no warehouse gains from going below `finest`.
    Nothing waits here, and a warehouse with staggered trucks need hold only its average stock.
    """
    network, (low, high) = relaxation.network, span
    rungs = int(high if network.whole_days else high / finest) + 1
    if rungs > min(_MAX_RUNGS, _MAX_CELLS / len(network)):
        return 0.0
    room = np.where(network.staggers, 2 * network.room, network.room)
    network = replace(network, room=room, longest=relaxation.high)
    ceiling = min(cost, _least_outside(relaxation, low, high))
    settles_exactly = thorough and max(map(len, network.tree.children)) <= OPEN_CHILDREN

    def settled(table: Table) -> Table:
        if settles_exactly:
            table.cheapest(ceiling)
        return table

    if network.whole_days:
        loads = Loads(network, day_ladder(high, rungs, []), np.zeros(network.own.shape[1]))
        return min(settled(Table(loads, EXACT, progress)).estimate, ceiling)
    # Pins leave the scale no freedom, and free deliveries have no finest interval.
    if np.isfinite(network.pin).any() or (network.delivery_cost == 0).any():
        return 0.0

    def span_bound(start: float, end: float) -> tuple[float, float]:
        tables = span_tables(network, fraction_ladder(end, finest, rungs, []), start, progress)
        return least_between(start, end, list(map(settled, tables))), math.sqrt(start * end)

    spans = min(
        _MAX_CELLS * 10 // (rungs * len(network)), 600 // len(network.tree.levels), _MAX_SPANS
    )
    return narrow(span_bound, low, high, lambda: ceiling, spans if thorough else min(spans, 30))


def _least_outside(relaxation: Relaxation, low: float, high: float) -> float:
    """The relaxation only grows away from its optimum, so the ends of a span bound all beyond."""
    if relaxation.network.whole_days:  # a ladder of days leaves out no shorter interval
        ends = [math.floor(high) + 1.0] if high < relaxation.high[0] else []
    else:
        ends = [end for end in (low, high) if relaxation.low[0] < end < relaxation.high[0]]
    return min(map(relaxation.cost_with_root_at, ends), default=math.inf)
