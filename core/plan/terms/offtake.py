"""How much a row can pass on by a day: to its customers, and to the warehouses below it."""

from dataclasses import dataclass

import numpy as np

from depotwise.core.arrays import Floats, Ints
from depotwise.core.plan.batches import NEVER
from depotwise.core.plan.demand import Demand
from depotwise.core.plan.engine import Engine
from depotwise.core.plan.terms.contract import SIGHT


def own_sales(demand: Demand, rows: Ints, day: int, until: Ints) -> Floats:
    """To any day, however far ahead."""
    if until.max(initial=0) <= day + SIGHT:
        return demand.mean(rows, day, np.maximum(until, day))
    seen = np.minimum(np.maximum(until, day), day + SIGHT)
    return demand.mean(rows, day, seen) * (1 + np.maximum(until - seen, 0) / SIGHT)


@dataclass(frozen=True, eq=False)
class Offtake:
    """By mean demand."""

    engine: Engine
    demand: Demand
    covered: Floats  # by row: how much of its offtake it has provided for
    passing: Floats | None = None  # by row: the share of its offtake that it has room for
    kept: Floats | None = None  # by row: what it orders to have left over

    def shipped(self, rows: Ints, until: Ints) -> Floats:
        """What leaves each row before a day. Its children order for some time after that."""
        today, never = np.full(len(rows), self.engine.day), np.full(len(rows), NEVER)
        return self._total(rows, today, until, never)

    def around(self, rows: Ints, arrives: Ints, expires: Ints) -> tuple[Floats, Floats]:
        """The offtake before some goods can reach the customers, and up to their last day."""
        today, gone = np.full(len(rows), self.engine.day), expires + 1
        if self.engine.customers_wait:
            first, last = np.full(len(rows), -np.inf), self._total(rows, arrives, gone, gone)
        else:
            first, last = (self._total(rows, today, until, gone) for until in (arrives, gone))
        return first, np.where(expires < NEVER, last, np.inf)

    def _total(self, rows: Ints, since: Ints, until: Ints, gone: Ints) -> Floats:
        """Of goods that are there `since` a day, and of no use from the day they are `gone`."""
        engine = self.engine
        total = own_sales(self.demand, rows, engine.day, np.minimum(until, gone))
        if not engine.network.child_count[rows].any():
            return total
        owner, children = engine.network.children_of(rows)
        table, schedule = engine.timetable, engine.network.schedule[children]

        def passed_on(day: Ints) -> Ints:
            cells = day.clip(engine.day, len(table) - 1) * table.next_arrival.shape[1]
            arrival = table.next_arrival.take(cells[owner] + schedule)
            return np.asarray(np.maximum(arrival, day[owner]))

        soonest, gone, covered = passed_on(since), gone[owner], self.covered[children]
        lasting = np.minimum(passed_on(until), gone)
        below = soonest if engine.customers_wait else since[owner]
        asked = self._total(children, below, lasting, gone)
        missed = self._total(children, below, soonest, gone)
        if not engine.customers_wait:
            covered = np.maximum(covered, missed)
        if self.kept is not None:
            asked += self.kept[children]
        if self.passing is not None:
            asked -= (asked - missed).clip(0) * (1 - self.passing[children])
        asked = (asked - covered).clip(0) * (lasting > soonest)
        return total + np.bincount(owner, asked, len(rows))
