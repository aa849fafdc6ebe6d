"""The search over the root's interval and the suppliers' timing, for one tree."""

import heapq
import math
from itertools import pairwise

import numpy as np

from depotwise.core.arrays import Floats
from depotwise.core.models.cycles.bound import relax
from depotwise.core.models.cycles.evaluate import evaluate
from depotwise.core.models.cycles.fit import least_overflowing, tightest
from depotwise.core.models.cycles.ladder import (
    Ladder,
    common_multiple,
    day_ladder,
    fraction_ladder,
)
from depotwise.core.models.cycles.network import ROUNDING, Network, Plan, quotient
from depotwise.core.models.cycles.table import Effort, Table
from depotwise.core.models.cycles.timing import Loads, phases
from depotwise.core.progress import Progress

SMALL = 40  # warehouses; up to here the search runs until the optimum is proved
_MAX_SPLITS = 300
_STEP = 1.15  # between the root intervals that are tried first


class Search:
    """Holds the cheapest plan so far. `thorough` is for projects that are small as a whole."""

    def __init__(self, network: Network, thorough: bool, progress: Progress) -> None:
        self.network, self.thorough = network, thorough
        self._progress = progress
        self._tick = progress.part(0, 0)
        self._effort = Effort(0.0, 2_000) if thorough else Effort(5e-4, 48)
        self._dense = 400 if thorough else int(np.clip(120_000 / len(network), 36, 120))
        self._together = np.zeros(network.own.shape[1])
        self._pins = network.pin[np.isfinite(network.pin)]
        self._unit = common_multiple(self._pins) if len(self._pins) else 0.0
        self._relaxation = relax(network, self._tick)
        self.bound, self.relaxed = self._relaxation.solve()
        self._relaxed_cycle = float(self.relaxed[0])
        self._finest = _finest(network, self.relaxed)
        self.staggering_helps = (network.staggers & np.isfinite(network.room)).any()
        self.cost = math.inf
        self.plan = self._any_plan()
        self.offer(self.plan)

    @property
    def proved(self) -> bool:
        return self.cost <= self.bound * (1 + ROUNDING)

    def offer(self, plan: Plan | None) -> None:
        """Keep the plan, at its best scale, if it keeps every limit and is the cheapest yet."""
        if plan is None:
            return
        found = evaluate(self.network, plan)
        if not (self.network.whole_days or self._unit):
            low, high = self._scales(plan, found.peak)
            fixed, holding = found.delivery.sum(), found.holding.sum()
            scale = min(max(math.sqrt(fixed / holding) if holding else math.inf, low), high)
            if 0 < scale < math.inf:
                plan = plan.scaled(scale)
                found = evaluate(self.network, plan)
        if not found.broken and found.cost < self.cost:
            self.plan, self.cost = plan, found.cost

    def run(self) -> None:
        self._try([self._first_cycle()], self._together)
        low, high = self._cycle_range()
        cycles = self._cycles(low, high)
        self._advance(0.1)
        self._try(cycles, self._together)
        self._advance(0.3)
        if self.thorough and not (self.network.whole_days or self._unit):
            self._prove(*self._cycle_range())
        if self.staggering_helps:
            self._try_timings()

    def _advance(self, done: float) -> None:
        self._tick = self._progress.part(done, done)

    def _ladder(self, cycle: float) -> Ladder:
        if self.network.whole_days:
            needed = {*self._pins.tolist(), self._unit, math.ceil(self.network.shortest.max())}
            return day_ladder(cycle, self._dense, [round(days) for days in needed if days])
        parts = [round(cycle / pin) for pin in np.unique(self._pins).tolist()]
        return fraction_ladder(cycle, self._finest, self._dense, parts)

    def _first_cycle(self) -> float:
        if self.network.whole_days:
            return max(1.5 * self._relaxed_cycle, self._unit)
        if self._unit:
            return self._unit * max(math.floor(self._relaxed_cycle / self._unit + ROUNDING), 1)
        return self._relaxed_cycle

    def _any_plan(self) -> Plan:
        """A plan that fits, from the shortest root interval there can be."""
        network = self.network
        cycle = self._unit or float(network.shortest.max())
        if not cycle:
            rooms = quotient(network.room, network.own.sum(axis=1))
            cycle = min(rooms[rooms > 0].min(initial=1.0), network.longest.min())
        cycle = math.ceil(cycle) if network.whole_days else cycle
        # Below a longer root interval, a child that is short of room has more divisors to take.
        multiples = range(1, 5) if self._unit and np.isnan(network.pin[0]) else range(1, 2)
        plans = []
        for length in (cycle * n for n in multiples if n == 1 or cycle * n <= network.longest[0]):
            timings = phases(network, length, 4) if self.staggering_helps else []
            for phase in (self._together, *timings):
                self._tick(0.0)
                plans.append(tightest(Loads(network, self._ladder(length), phase)))
                if not evaluate(network, plans[-1]).broken:
                    return plans[-1]
        return least_overflowing(network, plans)

    def _cycle_range(self) -> tuple[float, float]:
        """The root intervals outside which the bound alone passes the cheapest plan so far."""
        relaxation, ends = self._relaxation, []
        reach = 24 if self.thorough else 3
        for step, limit in (
            (1 / _STEP, max(relaxation.low[0], self._relaxed_cycle / reach)),
            (_STEP, min(relaxation.high[0], max(self._relaxed_cycle, self._unit) * reach)),
        ):
            cycle = self._relaxed_cycle
            while (limit - cycle) * (step - 1) > 0:
                self._tick(0.0)
                cycle = min(cycle * step, limit) if step > 1 else max(cycle * step, limit)
                if self._bound_at(cycle, step) > self.cost:
                    break
            ends.append(float(cycle))
        return ends[0], ends[1]

    def _bound_at(self, cycle: float, step: float) -> float:
        if self.network.whole_days:
            cycle = math.floor(cycle) if step > 1 else math.ceil(cycle)
        return self._relaxation.cost_with_root_at(cycle)

    def _cycles(self, low: float, high: float) -> list[float]:
        """The root intervals to try. A ladder of whole days holds all the shorter ones too."""
        if self.network.whole_days:
            return [high]
        count = 24 if self.thorough else int(np.clip(16_000 / len(self.network), 4, 16))
        if not self._unit:
            count = min(count, 2 + int(40 * math.log(high / low)))
            return list(np.geomspace(low, high, count).tolist())
        first = max(math.ceil(low / self._unit - ROUNDING), 1)
        last = max(math.floor(high / self._unit + ROUNDING), first)
        multiples = np.unique(
            np.round(np.linspace(first, last, 8 * count if self.thorough else count))
        )
        return list((multiples * self._unit).tolist())

    def _table(self, cycle: float, phase: Floats) -> Table:
        return Table(Loads(self.network, self._ladder(cycle), phase), self._effort, self._tick)

    def _try(self, cycles: list[float], phase: Floats) -> None:
        self._try_each([(cycle, phase) for cycle in cycles])

    def _try_each(self, trials: list[tuple[float, Floats]]) -> None:
        """Settle the tables with the lowest estimates first: they rule most others out."""
        tables = (self._table(*trial) for trial in trials)
        count = len(trials) if self.thorough else 4
        # Rescaling can still make a winner of a plan that is a little dearer as it stands.
        margin = 1.0 if self.network.whole_days or self._unit else 1.002
        for table in heapq.nsmallest(count, tables, key=lambda table: table.estimate):
            self.offer(table.cheapest(self.cost * margin))

    def _try_timings(self) -> None:
        network = self.network
        count = 6 if self.thorough else 3
        low, high = self._cycle_range()
        if network.whole_days:
            # Staggering lets the root's interval grow to as much as twice what fits without.
            lengths = np.unique(np.round(self.plan.interval[0] * np.linspace(1, 2, 2 * count)))
            options = [phase for n in lengths for phase in phases(network, min(n, high), count)]
            distinct = list({tuple(phase.tolist()): phase for phase in options}.values())
            trials = [
                (high, phase)
                for phase in distinct[:: 1 if self.thorough else len(distinct) // 12 + 1]
            ]
        else:
            cycles = self._cycles(low, high)[::2]
            trials = [(n, phase) for n in cycles for phase in phases(network, n, count)]
        for third in range(3):
            self._advance(0.4 + 0.2 * third)
            self._try_each(trials[third::3])

    def _scales(self, plan: Plan, peak: Floats) -> tuple[float, float]:
        """The least and the greatest factor by which the whole plan may be stretched."""
        network = self.network
        high = np.minimum(quotient(network.room, peak), network.longest / plan.interval)
        return float((network.shortest / plan.interval).max()), float(high.min())

    def _prove(self, low: float, high: float) -> None:
        """Branch and bound on the root's interval, with suppliers arriving together."""
        edges = np.geomspace(low, high, 2 + int(math.log(high / low, _STEP))).tolist()
        spans = [(0.0, start, end) for start, end in pairwise(edges)]
        for _ in range(_MAX_SPLITS):
            if not spans or spans[0][0] >= self.cost * (1 - ROUNDING):
                return
            _, start, end = heapq.heappop(spans)
            bound, cut = self._span_bound(start, end)
            if bound < self.cost * (1 - ROUNDING) and end > start * (1 + 1e-7):
                heapq.heappush(spans, (bound, start, cut * (1 - 1e-8)))
                heapq.heappush(spans, (bound, cut * (1 + 1e-8), end))

    def _span_bound(self, start: float, end: float) -> tuple[float, float]:
        """A bound on the plans whose root interval is in a span, and where best to cut the span.

        A plan's cost times that interval is linear in the interval's square, so the least over all
        plans that fit somewhere in the span is concave, and lies above its chord.
        """
        loads = Loads(self.network, self._ladder(end).scaled(start / end), self._together)
        tables = [
            Table(loads, self._effort, self._tick, end / start, at) for at in (1, end / start)
        ]
        cut = math.sqrt(start * end)
        if (bound := _chord_least(start, end, *tables)) >= self.cost:
            return bound, cut
        for table in tables:
            if (plan := table.cheapest()) is not None:
                self.offer(plan)
                for scale in self._scales(plan, evaluate(self.network, plan).peak):
                    if 1 < scale < end / start:
                        cut = start * scale
        return _chord_least(start, end, *tables), cut


def _chord_least(start: float, end: float, *tables: Table) -> float:
    first, last = (table.estimate for table in tables)
    if math.isinf(first + last) or end <= start:
        return first
    holding = (last * end - first * start) / (end**2 - start**2)
    fixed = first * start - holding * start**2
    if holding > 0 and holding * start**2 < fixed < holding * end**2:
        return 2 * math.sqrt(fixed * holding)
    return min(first, last)


def _finest(network: Network, relaxed: Floats) -> float:
    """An interval below which no warehouse gains from going."""
    alone = np.sqrt(quotient(network.delivery_cost, network.slope))
    fitting = quotient(network.room, network.own.sum(axis=1))
    wishes = np.concatenate([relaxed, alone, fitting])
    return float(max(wishes[wishes > 0].min() / 2.5, network.shortest.min()))
