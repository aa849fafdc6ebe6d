"""From a relaxed plan to one in whole packs and minimum orders."""

import numpy as np

from depotwise.core.arrays import Floats
from depotwise.core.models.purchase.goods import ROUNDING, Goods
from depotwise.core.models.purchase.prices import relax
from depotwise.core.progress import Progress

_ROUNDS = 200


def filled(
    goods: Goods, room: Floats, quantity: Floats, prices: Floats, progress: Progress
) -> Floats:
    """Spend what is left on further packs, the best for their share of the limits first."""
    quantity = quantity.copy()
    # A limit without a price still counts a little, to rank packs that take nothing else.
    charge = (prices + ROUNDING / np.maximum(room, ROUNDING)) @ goods.use
    rows = np.flatnonzero(goods.lumpy)
    some = goods[rows]
    for _ in range(_ROUNDS):
        progress(1)
        spare = (room * (1 + ROUNDING) - goods.use @ quantity)[:, None]
        now = quantity[rows]
        more = some.next_up(now)
        gain = np.diff(some.profit(np.array([now, more])), axis=0)[0]
        takes = some.use * (more - now)
        useful = np.flatnonzero((gain > 0) & (takes <= spare).all(axis=0))
        if not len(useful):
            break
        ranked = useful[np.argsort((charge[rows] * (more - now))[useful] / gain[useful])]
        taken = ranked[(np.cumsum(takes[:, ranked], axis=1) <= spare).all(axis=0)]
        quantity[rows[taken]] = more[taken]
        rows, some = rows[useful], some[useful]
    return quantity


def settled(
    goods: Goods, room: Floats, quantity: Floats, prices: Floats, progress: Progress
) -> Floats:
    """Keep the packs, and which minimum orders are placed. Replan the loose goods around them."""
    loose = (goods.pack == 0) & ((quantity > 0) | ~goods.lumpy)
    if not loose.any():
        return quantity
    kept = np.where(loose, goods.least, quantity)
    left = np.maximum(room - goods.use @ kept, 0)
    kept[loose] += relax(goods.after(kept)[loose], left, progress, prices).quantity
    return kept
