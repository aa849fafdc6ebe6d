"""Which batches will expire unsold, and how much of a new order would not."""

import numpy as np

from depotwise.core.arrays import Floats, Ints, runs, totals_by
from depotwise.core.plan.batches import NEVER, Batches, last_day
from depotwise.core.plan.demand import Demand
from depotwise.core.plan.engine import Engine, Receipts
from depotwise.core.plan.review import cycle_of
from depotwise.core.plan.terms.offtake import Offtake


class ShelfLife:
    """One morning's batches, sold first to expire first, against mean demand."""

    def __init__(self, engine: Engine, batches: Batches, demand: Demand) -> None:
        self._engine, self._batches = engine, batches
        network, dated = engine.network, batches.dated
        # While customers wait, a backlog takes the first goods.
        self._offtake = Offtake(engine, demand, np.minimum(engine.stock, 0))
        unsaleable = np.zeros(len(dated.row))
        _, rank = runs(np.bincount(dated.row))
        for level in reversed(network.levels):
            here = np.flatnonzero((dated.row >= level.start) & (dated.row < level.stop))
            if not len(here):
                continue
            first, last = self._offtake.around(
                dated.row[here], dated.arrives[here], dated.expires[here]
            )
            for turn in range(rank[here].max() + 1):
                at = np.flatnonzero(rank[here] == turn)
                rows, quantity = dated.row[here[at]], dated.quantity[here[at]]
                start = np.maximum(self._offtake.covered[rows], first[at])
                sold = np.clip(last[at] - start, 0, quantity)
                unsaleable[here[at]] = quantity - sold
                self._offtake.covered[rows] = start + sold
        # What expires after the coming cycle still serves as safety stock until then. But the
        # root buys for a later day, and must see by now what will be gone by that.
        until, gone = cycle_of(engine).until, dated.expires + 1
        is_soon = gone < (until + network.span_below)[dated.row]
        is_later = ~is_soon & (gone < network.passed_down(engine.timetable, until)[dated.row])
        batches.dated = dated._replace(unsaleable=unsaleable * is_soon)
        self.expiring: Floats = totals_by(dated.row, unsaleable * is_soon, len(network))
        self.expiring_later: Floats = totals_by(dated.row, unsaleable * is_later, len(network))

    @property
    def unsaleable(self) -> Receipts:
        dated = self._batches.dated.take(self._batches.dated.unsaleable > 0)
        return Receipts(dated.row, dated.unsaleable, dated.arrives, dated.arrives)

    def sellable(self, rows: Ints, arrival: Ints) -> Floats:
        """How much of what some rows order now can be sold in time. Infinite if it keeps."""
        batches, parent = self._batches, self._engine.network.parent[rows]
        shelved = batches.dated.take(batches.dated.arrives <= self._engine.day)
        freshest = np.full(len(batches.life), -1)
        np.maximum.at(freshest, shelved.row, shelved.expires)
        is_shipped = (parent >= 0) & (freshest[parent] >= 0)
        expires = np.where(is_shipped, freshest[parent], last_day(batches.life[rows], arrival))
        sellable, at = np.full(len(rows), np.inf), np.flatnonzero(expires < NEVER)
        first, last = self._offtake.around(rows[at], arrival[at], expires[at])
        sellable[at] = (last - np.maximum(self._offtake.covered[rows[at]], first)).clip(0)
        return sellable
