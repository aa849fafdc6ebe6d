"""Perishable stock by expiry date. The first to expire is the first to go."""

from typing import NamedTuple

import numpy as np

from depotwise.core.arrays import Floats, Ints, Mask, running_totals, runs, totals_by
from depotwise.core.plan.network import ROUNDING

NEVER = 1 << 19  # the expiry day of what does not expire


class Dated(NamedTuple):
    """Batches, on the shelf or on their way."""

    row: Ints
    quantity: Floats
    arrives: Ints
    expires: Ints  # the last day on sale
    unsaleable: Floats  # the part that the plan expects to expire. It is shipped last

    @classmethod
    def of(cls, row: Ints, quantity: Floats, arrives: Ints, expires: Ints) -> "Dated":
        return cls(row, quantity, arrives, expires, np.zeros(len(row)))

    def take(self, chosen: Ints | Mask) -> "Dated":
        return Dated._make(column[chosen] for column in self)


def last_day(life: Ints, fresh_on: Ints | int) -> Ints:
    return np.where(life < NEVER, np.minimum(fresh_on + life - 1, NEVER), NEVER)


class Batches:
    """The dates of the engine's stock, for the rows that are `tracked`.

    The engine's stock stays the master. Stock of unknown age is taken to be fresh.
    """

    def __init__(self, life: Ints, tracked: Mask, dated: list[Dated]) -> None:
        self.life, self.tracked = life, tracked
        self.dated = _merged(dated)

    def buy(self, rows: Ints, quantity: Floats, arrives: Ints) -> None:
        new = Dated.of(rows, quantity, arrives, last_day(self.life[rows], arrives))
        self.dated = _merged([self.dated, new.take(self.tracked[rows])])

    def ship(self, day: int, sources: Ints, rows: Ints, quantity: Floats, arrives: Ints) -> None:
        """Those that are served together get the same mix of dates."""
        mine = np.flatnonzero(self.tracked[sources])
        if not len(mine):
            return
        dated = self.dated
        asked = totals_by(sources[mine], quantity[mine], len(self.life))
        on_shelf = dated.quantity * (dated.arrives <= day)
        taken = _first_out(dated.row, (on_shelf - dated.unsaleable).clip(0), asked)
        rest = asked - totals_by(dated.row, taken, len(asked))
        taken += _first_out(dated.row, on_shelf - taken, rest)
        used = np.flatnonzero(taken > ROUNDING)
        first, stop = np.searchsorted(dated.row[used], [sources[mine], sources[mine] + 1])
        owner, rank = runs(stop - first)
        order, batch = mine[owner], used[first[owner] + rank]
        share = quantity[order] / asked[sources[order]]
        new = Dated.of(rows[order], taken[batch] * share, arrives[order], dated.expires[batch])
        self.dated = _merged([dated._replace(quantity=dated.quantity - taken), new])

    def spare(self, day: int, until: Ints) -> Floats:
        """By row: what will expire unsold on its shelf, but keeps until a day for each."""
        dated = self.dated
        keeps = (dated.arrives <= day) & (dated.expires + 1 >= until[dated.row])
        return totals_by(dated.row, dated.unsaleable * keeps, len(self.life))

    def spare_until(self, day: int) -> Ints:
        """By row: the morning on which the last of what will expire on its shelf is gone."""
        spare = self.dated.take((self.dated.arrives <= day) & (self.dated.unsaleable > ROUNDING))
        gone = np.zeros(len(self.life), dtype=np.int64)
        np.maximum.at(gone, spare.row, spare.expires + 1)
        return gone

    def release(self, rows: Ints, until: Ints) -> None:
        """Let what some rows can `spare` be shipped in its turn."""
        dated = self.dated
        keeps = np.isin(dated.row, rows) & (dated.expires + 1 >= until[dated.row])
        self.dated = dated._replace(unsaleable=dated.unsaleable * ~keeps)

    def match(self, day: int, stock: Floats) -> None:
        """Take off the shelf what has been sold, and date what has no date."""
        dated = self.dated
        on_shelf = dated.quantity * (dated.arrives <= day)
        sold = totals_by(dated.row, on_shelf, len(stock)) - np.maximum(stock, 0)
        kept = dated._replace(
            quantity=dated.quantity - _first_out(dated.row, on_shelf, sold),
            arrives=np.maximum(dated.arrives, day),
        )
        rows = np.flatnonzero(self.tracked & (sold < -ROUNDING))
        if not len(rows):
            self.dated = kept.take(kept.quantity > ROUNDING)
            return
        fresh = Dated.of(rows, -sold[rows], np.full(len(rows), day), last_day(self.life[rows], day))
        self.dated = _merged([kept, fresh])

    def expire(self, day: int) -> Floats:
        """By row, what is thrown away on a morning."""
        is_past = (self.dated.expires < day) & (self.dated.arrives <= day)
        past, self.dated = self.dated.take(is_past), self.dated.take(~is_past)
        return totals_by(past.row, past.quantity, len(self.life))


def _first_out(row: Ints, held: Floats, asked: Floats) -> Floats:
    """How much each batch gives of what is asked of its row."""
    return np.clip(asked[row] - running_totals(held, row) + held, 0, held)


def _merged(parts: list[Dated]) -> Dated:
    """By row and expiry, with batches that are alike joined and empty ones dropped."""
    whole = Dated(*map(np.concatenate, zip(*parts, strict=True)))
    whole = whole.take(whole.quantity > ROUNDING)
    expires, arrives = (each.clip(-1, NEVER) + 1 for each in (whole.expires, whole.arrives))
    keys = (whole.row << 40) + (expires << 20) + arrives
    _, first, which = np.unique(keys, return_index=True, return_inverse=True)
    quantity, unsaleable = (totals_by(which, each) for each in (whole.quantity, whole.unsaleable))
    return whole.take(first)._replace(quantity=quantity, unsaleable=unsaleable)
