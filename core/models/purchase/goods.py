"""The products on offer as arrays: what each earns, and the quantities it comes in."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from depotwise.core.arrays import Floats, Ints, Mask
from depotwise.core.laws import Laws

ROUNDING = 1e-9  # relative: a limit or a pack passed by no more than this is met
# Where leftovers cost nothing, profit rises without end. Buying stops at this chance of a sale.
_LEAST_CHANCE = 1e-9


@dataclass(frozen=True, eq=False)
class Goods:
    """A quantity is one number for each product, or several rows of such numbers."""

    demand: Laws  # over the selling period
    position: Floats
    margin: Floats  # less the cost of selling
    shortage_cost: Floats
    leftover_cost: Floats
    use: Floats  # what a unit takes, with a row for each limit
    pack: Floats  # 0 for goods sold in any amount
    least: Floats  # the smallest order but none, in whole packs

    def __len__(self) -> int:
        return len(self.position)

    def __getitem__(self, rows: Ints | Mask) -> "Goods":
        return Goods(
            self.demand[rows],
            self.position[rows],
            self.margin[rows],
            self.shortage_cost[rows],
            self.leftover_cost[rows],
            self.use[:, rows],
            self.pack[rows],
            self.least[rows],
        )

    @cached_property
    def sale_worth(self) -> Floats:
        """What meeting one more unit of demand earns, with the shortage that it avoids."""
        return self.margin + self.shortage_cost

    @property
    def lumpy(self) -> Mask:
        return self.least > 0

    def profit(self, quantity: Floats) -> Floats:
        return self.profit_given(quantity, self.unmet(quantity))

    def unmet(self, quantity: Floats) -> Floats:
        """The expected demand beyond the stock."""
        return self.demand.loss((self.position + quantity).T).T

    def profit_given(self, quantity: Floats, unmet: Floats) -> Floats:
        stock, sold = self.position + quantity, self.demand.mean - unmet
        return self.margin * sold - self.leftover_cost * (stock - sold) - self.shortage_cost * unmet

    def gain(self, quantity: Floats) -> Floats:
        """The profit over that of buying nothing."""
        return self.profit(quantity) - self.idle_profit

    def slope(self, quantity: Floats) -> Floats:
        """What the next unit would add to the profit."""
        sells = self.demand.sf((self.position + quantity).T).T
        return self.sale_worth * sells - self.leftover_cost * (1 - sells)

    def ideal(self, charge: Floats | float) -> Floats:
        """The best amount, packs and minimums aside, if each unit also cost `charge`."""
        pays = self.sale_worth > charge
        at_stake = np.where(pays, self.sale_worth + self.leftover_cost, 1.0)
        chance = np.where(pays, (self.leftover_cost + charge) / at_stake, 1.0)
        stock = self.demand.upper_quantile(np.maximum(chance, _LEAST_CHANCE).T).T
        return np.where(pays, np.maximum(stock - self.position, 0), 0.0)

    def best_order(self, charge: Floats | float) -> tuple[Floats, Floats]:
        """The best order that can be placed if each unit also cost `charge`, and its gain."""
        ideal = self.ideal(charge)
        if not self.lumpy.any():
            return ideal, self.gain(ideal)
        # Profit is concave, so the best order is next to the ideal one.
        low, high = orders = np.array([self.rounded_down(ideal), self.rounded_up(ideal)])
        at_low, at_high = self.gain(orders)
        higher = at_high - at_low > charge * (high - low)
        return np.where(higher, high, low), np.where(higher, at_high, at_low)

    def rounded_down(self, quantity: Floats) -> Floats:
        reach = quantity * (1 + ROUNDING / 10)
        whole = np.where(self.pack > 0, np.floor(reach / self._step) * self.pack, quantity)
        return np.where(reach >= self.least, np.maximum(whole, self.least), 0.0)

    def rounded_up(self, quantity: Floats) -> Floats:
        return np.where(quantity > 0, np.maximum(in_packs(quantity, self.pack), self.least), 0.0)

    def next_up(self, quantity: Floats) -> Floats:
        """One pack more, or the minimum after none. Loose goods past their minimum stay."""
        return self.rounded_down(np.maximum(quantity + self.pack, self.least))

    def after(self, quantity: Floats) -> "Goods":
        """The choice that remains once this much is bought."""
        least = np.where(quantity > 0, self.pack, self.least)
        return replace(self, position=self.position + quantity, least=least)

    def sample(self, size: int) -> "Goods":
        """About `size` products, scaled up to stand for all. Big ones are the likelier."""
        need = np.maximum(self.demand.mean - self.position, self.demand.sd / 2)
        amounts = np.vstack([self.use, np.maximum(self.sale_worth, 0)]) * need
        bulk = shares(amounts).sum(axis=0) + 0.1 / len(self)
        expected = size * bulk / bulk.sum()
        # Even steps through a ranking keep the mix: by return, then by what else a product takes.
        ranked = np.argsort(shares(amounts[-1]) / bulk)
        band = np.cumsum(expected[ranked]) // np.sqrt(size)
        order = ranked[np.lexsort([(shares(amounts[0]) / bulk)[ranked] * (-1) ** band, band])]
        hits = np.diff(np.floor(np.cumsum(expected[order]) + 0.5), prepend=0)
        rows = order[hits > 0]
        some, weight = self[rows], hits[hits > 0] / expected[rows]
        return replace(
            some,
            margin=some.margin * weight,
            shortage_cost=some.shortage_cost * weight,
            leftover_cost=some.leftover_cost * weight,
            use=some.use * weight,
        )

    @cached_property
    def idle_profit(self) -> Floats:
        return self.profit(np.zeros(len(self)))

    @cached_property
    def _step(self) -> Floats:
        return np.where(self.pack > 0, self.pack, 1.0)


def in_packs(quantity: Floats, pack: Floats) -> Floats:
    """Rounded up to whole packs, where there are packs."""
    packs = np.ceil(quantity * (1 - ROUNDING / 10) / np.where(pack > 0, pack, 1.0))
    return np.where(pack > 0, packs * pack, quantity)


def shares(amounts: Floats) -> Floats:
    """Each amount over the total of its row. A row of zeros stays so."""
    totals = amounts.sum(axis=-1, keepdims=True)
    return np.asarray(amounts / np.where(totals > 0, totals, 1.0))


def trimmed(quantity: Floats, use: Floats, room: Floats) -> Floats:
    """Cut down, in proportion, the orders that draw on a limit that is passed."""
    used = use @ quantity
    over = used > room * (1 + ROUNDING / 100)
    factors = np.where(use[over] > 0, (room[over] / used[over])[:, None], 1.0)
    return np.asarray(quantity * factors.min(axis=0, initial=1.0))
