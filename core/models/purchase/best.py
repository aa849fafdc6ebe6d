"""The most profitable plan, with a bound that says how close it is."""

from dataclasses import dataclass

from depotwise.core.arrays import Floats
from depotwise.core.models.purchase.goods import Goods
from depotwise.core.models.purchase.prices import Relaxed
from depotwise.core.models.purchase.rounding import filled, settled
from depotwise.core.models.purchase.search import improved
from depotwise.core.progress import Progress


@dataclass(frozen=True, eq=False)
class Best:
    quantity: Floats
    bound: float  # on the gain of any plan


def best_plan(
    goods: Goods, room: Floats, relaxed: Relaxed, progress: Progress, *, thorough: bool
) -> Best:
    """Unless `thorough`, packs are only rounded: that is instant, and usually all but as good."""
    if not goods.lumpy.any():
        return Best(relaxed.quantity, relaxed.bound)
    prices = relaxed.prices
    quantity = goods.rounded_down(relaxed.quantity)
    quantity = filled(goods, room, quantity, prices, progress.part(0, 0))
    quantity = settled(goods, room, quantity, prices, progress.part(0, 0.2))
    if not thorough:
        return Best(quantity, relaxed.bound)
    return Best(*improved(goods, room, quantity, prices, relaxed.bound, progress.part(0.2, 1)))
