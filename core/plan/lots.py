"""The sizes that orders come in: packs, minimums, and economic order quantities."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from depotwise.core.arrays import Floats, Ints, Mask
from depotwise.core.plan.network import ROUNDING, Network, rounded_up
from depotwise.core.project.inherit import DAYS_PER_YEAR

LOT_SIGHT = 56  # days beyond the coming cycle in which a lot looks for certain demand to fall


@dataclass(frozen=True, eq=False)
class Lots:
    """For some rows, in units."""

    pack: Floats
    minimum: Floats
    usual: Floats  # the demand from one order day to the next
    ahead: Floats  # the demand of the further order days that it pays to skip
    yearly: Floats
    # A parent provides for whole lots. An order cut to the exact need keeps in step with those only
    # where all cycles are alike.
    in_whole_lots: Mask

    @classmethod
    def of(cls, network: Network, rows: Ints, rate: Floats, unit: Floats) -> "Lots":
        """`unit` stands in for a blank pack. An EOQ is a whole number of cycles, within a year."""
        pack, interval = network.pack[rows], network.interval[rows]
        pack = np.where(pack > 0, pack, unit)
        usual, ahead, in_lots = rate * interval, np.zeros(len(rows)), np.zeros(len(rows), np.bool_)
        if (order_cost := network.order_cost[rows]).any():
            # m cycles cost K/m + m × carrying/2 each: least at the first m with m(m + 1) ≥ ratio.
            carrying = network.holding_cost[rows] * usual * interval
            ratio = 2 * order_cost / np.maximum(carrying, ROUNDING**2)
            cycles = np.ceil(np.sqrt(ratio + 0.25) - 0.5 - ROUNDING)
            ahead = (np.minimum(cycles, np.floor(DAYS_PER_YEAR / interval)) - 1).clip(0) * usual
            is_uneven = (network.child_count[rows] > 0) | ~network.has_even_cycles[rows]
            is_uneven |= rounded_up(usual + ahead, pack) > usual + ahead + ROUNDING
            in_lots = (network.parent[rows] >= 0) & (is_uneven | network.is_eventful)
        return cls(pack, network.min_order[rows], usual, ahead, rate * DAYS_PER_YEAR, in_lots)

    @cached_property
    def least(self) -> Floats:
        economic = (self.usual + self.ahead) * (self.ahead > 0)
        return rounded_up(np.maximum(self.minimum, economic), self.pack)

    @cached_property
    def step(self) -> Floats:
        """How far above its reorder level an order may lift the inventory position.

        A least quantity that is near the usual one is passed anyway, and hardly counts.
        """
        least = self.least
        return np.maximum(self.pack, np.minimum(least, 2 * (least - self.usual)))

    def least_safety(self, demand: Floats) -> Floats:
        """A large lot must not talk the plan out of a product that sells it within a year.

        `demand` leaves out what will be lost anyway. Otherwise an empty shelf would never order.
        """
        step = self.step
        return -demand * np.where((step > 1) & (step <= self.yearly), 0.5, 1.0)

    def covering(self, short: Floats, is_random: Mask) -> Floats:
        """The order for a row that is so many units short of its level."""
        exact = np.maximum(short + self.ahead, self.minimum)
        if (in_lots := self.in_whole_lots & (self.ahead > 0)).any():
            exact = np.where(in_lots, rounded_up(short, self.step), exact)
        wanted = np.where(is_random, np.maximum(short, self.least), exact)
        return rounded_up(np.maximum(wanted, self.pack), self.pack) * (short > ROUNDING)
