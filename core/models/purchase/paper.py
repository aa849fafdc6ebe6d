"""The published method: a parabola for each product's profit, and limits met in closed form."""

from dataclasses import dataclass

import numpy as np

from depotwise.core.arrays import Floats, Mask
from depotwise.core.models.purchase.goods import Goods, trimmed
from depotwise.core.models.purchase.programmes import nonnegative_minimum
from depotwise.core.progress import SILENT, Progress

_GRID = np.linspace(0, 1, 21)
_FIT = np.linalg.pinv(np.vander(_GRID, 3))
_STRAIGHT = 1e-9


@dataclass(frozen=True, eq=False)
class Parabolas:
    """Profit ≈ height + slope × stock − bend × stock²."""

    height: Floats
    slope: Floats
    bend: Floats

    def at(self, stock: Floats) -> Floats:
        return self.height + (self.slope - self.bend * stock) * stock


@dataclass(frozen=True, eq=False)
class Published:
    quantity: Floats
    prices: Floats
    negative: Mask  # the products that the closed form would rather sell than buy


def parabolas(goods: Goods, progress: Progress = SILENT) -> Parabolas:
    """Least squares on 21 stocks, from none to the mean demand plus three deviations."""
    mean = goods.demand.mean
    span = np.where(mean > 0, mean + 3 * goods.demand.sd, 1.0)
    fitted = np.zeros((3, len(goods)))
    for share, weights in zip(_GRID, _FIT.T, strict=True):
        progress(share)
        fitted += weights[:, None] * goods.profit(share * span - goods.position)
    height, slope, bend = fitted[2], fitted[1] / span, -fitted[0] / span**2
    # Steady demand gives a straight line. Bend it to peak where the demand is met.
    straight = bend * span <= _STRAIGHT * np.abs(slope)
    need = mean - goods.position
    own_bend = np.abs(goods.sale_worth) / (2 * np.where(need > 0, need, span))
    return Parabolas(
        np.where(straight, goods.profit(need) - own_bend * mean**2, height),
        np.where(straight, 2 * own_bend * mean, slope),
        np.where(straight, own_bend, bend),
    )


def paper_plan(goods: Goods, fit: Parabolas, room: Floats, progress: Progress) -> Published:
    earns = goods.sale_worth > 0
    give = np.divide(0.5, fit.bend, np.zeros(len(goods)), where=earns)  # units per unit of charge
    peak = np.where(earns, fit.slope * give - goods.position, 0.0)
    live, kept = np.isfinite(room), earns.copy()
    prices = np.zeros(len(room))
    while True:
        progress(1)
        use = goods.use[live] * kept
        if use.any():  # a limit whose multiplier would be negative drops out
            prices[live] = nonnegative_minimum((use * give) @ use.T, use @ peak - room[live])
        quantity = np.where(kept, peak - give * (prices @ goods.use), 0.0)
        if (quantity >= 0).all():
            break
        kept &= quantity >= 0
    quantity = goods.rounded_down(trimmed(quantity, goods.use, room))
    return Published(quantity, prices, earns & ~kept)
