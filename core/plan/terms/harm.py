"""What it costs to order another quantity than the one that the review asked for.

Too little risks a shortage before the next delivery, at the price that the goal puts on one. Too
much is held for as many cycles as it takes to sell, and may expire first.
"""

from dataclasses import dataclass, fields
from functools import cached_property

import numpy as np

from depotwise.core.arrays import Floats, Ints, Mask
from depotwise.core.laws.pearson import Pearson
from depotwise.core.plan.network import ROUNDING, rounded_down, rounded_up

# A missed unit counts this much more for each day that the shortage lasts. So like lines that share
# too little end with equal days of cover.
_TILT = 0.002
_SHARP = 1e-3  # units: the deviation of certain demand, which gives its corner two sides
_DEVIATIONS = np.array([-2.2, -1.2, -0.5, 0.2, 0.9, 1.7, 3.0])[:, None]
_EXPIRY_DEVIATIONS = np.array([-2.0, 2.0])[:, None]


@dataclass(frozen=True, eq=False)
class Harm:
    """By order, in money. Quantities may have a further, leading axis."""

    need: Floats  # the quantity that covers mean demand until the next delivery
    sd: Floats
    skewness: Floats
    enough: Floats  # the quantity beyond which a unit waits for further cycles
    shortage_price: Floats
    carrying: Floats  # of a unit for the coming cycle, as the goal weighs it against a shortage
    storing: Floats  # of a unit, for each further cycle
    usual: Floats  # the demand of a later cycle
    rate: Floats  # the demand of a day
    sellable: Floats  # before it expires
    sellable_sd: Floats
    value: Floats
    grain: Floats  # quantities are multiples of this
    least: Floats  # the smallest order

    def take(self, chosen: Ints | Mask) -> "Harm":
        return Harm(*(getattr(self, column.name)[chosen] for column in fields(self)))

    def cost(self, quantity: Floats) -> Floats:
        missed, spare = self.missed(quantity), quantity - self.need
        lasting = _TILT * np.minimum(spare, 0) ** 2 / (2 * self.rate)
        stored = (quantity - self.enough).clip(0) ** 2 / (2 * self.usual)
        held = self.carrying * (spare + missed) + self.storing * stored
        wasted = self.value * self.wasted(quantity)
        return np.asarray(self.shortage_price * (missed + lasting) + held + wasted)

    def gain(self, quantity: Floats) -> Floats:
        """Of one more unit. It falls as the quantity grows."""
        spare = quantity - self.need
        chance = self._law.excess(spare).chance
        spared = chance - _TILT * np.minimum(spare, 0) / self.rate
        stored = (quantity - self.enough).clip(0) / self.usual
        gain = self.shortage_price * spared - self.carrying * (1 - chance) - self.storing * stored
        if self._expires:
            gain -= self.value * self._expiry.excess(self._last_sold - quantity).chance
        return np.asarray(gain)

    def missed(self, quantity: Floats) -> Floats:
        return self._law.excess(quantity - self.need).mean

    def wasted(self, quantity: Floats) -> Floats:
        if not self._expires:
            return np.zeros(quantity.shape)
        return np.minimum(self._expiry.excess(self._last_sold - quantity).mean, quantity)

    def knots(self, low: Floats, high: Floats) -> Floats:
        """Rising quantities from low to high, between which the gain is nearly straight."""
        points = [low, self.need + _DEVIATIONS * self._law.sd, self.enough, high]
        points.append(self.enough + 4 * self.usual)
        if self._expires:
            points.append(self._last_sold + _EXPIRY_DEVIATIONS * self._expiry.sd)
        return np.sort(np.clip(np.vstack(points), low, high), axis=0)

    def down(self, quantity: Floats) -> Floats:
        """To the next quantity that can be ordered."""
        whole = rounded_down(quantity, self.grain)
        return whole * (whole >= self.least - ROUNDING)

    def up(self, quantity: Floats) -> Floats:
        return rounded_up(np.maximum(quantity, self.least), self.grain)

    def above(self, quantity: Floats) -> Floats:
        """One pack more."""
        return self.up(rounded_down(quantity, self.grain) + self.grain)

    @cached_property
    def _law(self) -> Pearson:
        return Pearson(np.maximum(self.sd, _SHARP), self.skewness)

    @cached_property
    def _expires(self) -> bool:
        return bool(np.isfinite(self.sellable).any())

    @cached_property
    def _last_sold(self) -> Floats:
        return np.minimum(self.sellable, 1e18)

    @cached_property
    def _expiry(self) -> Pearson:
        return Pearson(np.maximum(self.sellable_sd, _SHARP), np.zeros(len(self.need)))
