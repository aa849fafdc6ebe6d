"""One morning's terms, in the order in which they act."""

import numpy as np

from depotwise.core.arrays import Floats, Ints, Mask
from depotwise.core.plan.demand import Demand
from depotwise.core.plan.engine import Engine, Receipts
from depotwise.core.plan.network import ROUNDING
from depotwise.core.plan.review import Review
from depotwise.core.plan.terms.basket import Basket
from depotwise.core.plan.terms.contract import Contract
from depotwise.core.plan.terms.kinds import Term
from depotwise.core.plan.terms.minimums import meet_limits_and_minimums
from depotwise.core.plan.terms.shelf_life import ShelfLife
from depotwise.core.plan.terms.trucks import even_out_trucks

_HALVINGS = 16
# Cycles of holding. Every unit of a large lot loses one, so only a greater loss is due to waste.
_BEARABLE_LOSS = 1.2


class Morning:
    """A review that leaves out what will expire, and what the terms then make of its quantities."""

    def __init__(
        self,
        engine: Engine,
        demand: Demand,
        odds: Floats,
        reviewed: Mask,
        approved: Receipts | None = None,
    ) -> None:
        """The review is made as before the `approved` transfers, so approving changes no other."""
        self._engine, self._demand = engine, demand
        self._shelf = ShelfLife(engine, engine.batches, demand) if engine.batches else None
        seen = engine.without(self._shelf.unsaleable) if self._shelf else engine
        if approved is not None:
            seen = seen.without(approved)
            np.add.at(seen.stock, engine.network.parent[approved.row], approved.quantity)
        later = self._shelf.expiring_later if self._shelf else None
        self.review = Review(seen, demand, odds, reviewed, later)
        count = len(engine.network)
        self.term = np.zeros(count, dtype=np.int64)
        self.wasted = np.zeros(count)  # of each row's order
        self.expiring = self._shelf.expiring if self._shelf else np.zeros(count)

    def agreed(self, contract: Contract, rows: Ints, wanted: Floats, is_fixed: Mask) -> Floats:
        """For the rows of one level whose order day it is."""
        engine, review = self._engine, self.review
        sellable = np.full(len(rows), np.inf)
        if self._shelf:
            sellable = self._shelf.sellable(rows, review.arrival[rows])
        basket = Basket(contract, engine, self._demand, review, rows, wanted, is_fixed, sellable)
        safety = engine.network.sum_below(review.safety.clip(0))[rows] if self._shelf else 0.0
        if (wanted > sellable + safety + ROUNDING).any():
            basket.change(_before_expiry(basket, sellable + safety), Term.SHELF_LIFE)
        is_weighed = (
            contract.goal.is_by_cost[rows] & np.isfinite(sellable) & (review.sd[rows] > ROUNDING)
        )
        if basket.is_bought and is_weighed.any():
            basket.change(_worth_the_waste(basket, is_weighed & ~is_fixed), Term.SHELF_LIFE)
        meet_limits_and_minimums(basket)
        even_out_trucks(basket)
        self.term[rows] = basket.term * (np.abs(basket.quantity - wanted) > ROUNDING)
        self.wasted[rows] = (basket.quantity - sellable - safety).clip(0)
        return basket.quantity


def _before_expiry(basket: Basket, most: Floats) -> Floats:
    """A last pack that would partly expire is bought only if it saves more sales than it wastes."""
    harm, wanted, review, rows = basket.harm, basket.quantity, basket.review, basket.rows
    most = np.minimum(most, wanted)
    less, more = harm.down(most), np.minimum(harm.up(most), wanted)
    short = (review.demand + review.safety - review.position)[rows]
    saved = np.where(less > 0, np.minimum(short, most) - less, most)
    # A single unit is what its safety stock comes to, for a line that seldom sells.
    is_worth = (saved > more - most + ROUNDING) | ((more - less <= 1) & (harm.sd > ROUNDING))
    is_free = basket.is_fixed | (most >= wanted - ROUNDING)
    return np.where(is_free, wanted, np.where(is_worth, more, less))


def _worth_the_waste(basket: Basket, is_weighed: Mask) -> Floats:
    """Without the last units whose likely write-off costs more than the shortage they may spare."""
    harm, quantity = basket.harm, basket.quantity
    least_gain = -_BEARABLE_LOSS * harm.carrying
    at = np.flatnonzero(is_weighed & (quantity > 0) & (harm.gain(quantity) < least_gain))
    if not len(at):
        return quantity
    harm, low, high = harm.take(at), np.zeros(len(at)), quantity[at]
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        pays = harm.gain(middle) >= least_gain[at]
        low, high = np.where(pays, middle, low), np.where(pays, high, middle)
    less, more = harm.down(low), np.minimum(harm.up(high), quantity[at])
    trimmed = quantity.copy()
    trimmed[at] = np.where(harm.cost(less) < harm.cost(more), less, more)
    return trimmed
