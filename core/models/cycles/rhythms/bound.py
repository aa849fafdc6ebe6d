"""A cost that no plan with each supplier on its own interval can beat.

Whole ratios are dropped, and no child's interval may pass that of a supplier whose goods it takes.
That condition is priced, as in Roundy, "98%-effective integer-ratio lot-sizing for one-warehouse
multi-retailer systems" (1985): each supplier hands a share of its holding cost to its children, and
all then choose alone. Any shares give a bound, and so does any rent on the root's mean stock.
"""

from dataclasses import replace

import numpy as np

from depotwise.core.arrays import Floats, quotient
from depotwise.core.models.cycles.network import Network
from depotwise.core.models.cycles.relaxation import FAR, Relaxation, nearest_day, relax
from depotwise.core.progress import Progress

_WORK = 40_000  # rounds times warehouses
_LIMIT_ROUNDS = 20


def own_interval_bound(network: Network, progress: Progress) -> tuple[float, Floats]:
    """For one tree: the bound, and its intervals for the suppliers and the warehouses below."""
    suppliers, children = np.flatnonzero(network.handles[0]), np.array(network.tree.children[0])
    below, rows = _below_the_root(network, progress), children.astype(np.int64) - 1
    fixed, holding = network.supplier_cost[0, suppliers], network.supplier_holding[0, suppliers]
    volume, flow = network.echelon[0, suppliers], network.echelon[rows + 1].sum(axis=1)
    low, high = _limits(network, network.own[0, suppliers])
    # By supplier: its own share of its holding cost, then each child's.
    weight = np.column_stack([np.ones(len(suppliers)), network.handles[rows + 1][:, suppliers].T])
    weight[:, 1:] /= 10 * max(len(rows), 1)
    rent, stride, last_excess = 0.0, holding.sum() / (4 * volume.sum() or 1), 0.0
    room = room_for_mean_stock(network)
    best, intervals = -np.inf, np.zeros(0)
    for done in range(int(np.clip(_WORK // len(network), 20, 120))):
        progress(0.0)
        share = weight / weight.sum(axis=1, keepdims=True) if done else np.eye(1, len(rows) + 1)
        parts = share * (holding + rent * volume)[:, None] / 2
        above = np.clip(np.sqrt(quotient(fixed, parts[:, 0], FAR)), low, high)
        above = nearest_day(above) if network.whole_days else above
        slope = below.slope.copy()
        slope[rows] += parts[:, 1:].sum(axis=0) - rent * flow / 2
        cost, rest = replace(below, slope=slope).solve() if len(rows) else (0.0, np.zeros(0))
        cost += (fixed / above + parts[:, 0] * above).sum() - (rent and rent * room)
        if cost > best:
            best, intervals = cost, np.append(above, rest)
        wish = np.clip(rest[rows] / above[:, None], 0.5, 2)
        excess = np.sign((volume @ above - flow @ rest[rows]) / 2 - room)
        if not done and excess < 0 and (wish * (weight[:, 1:] > 0) <= 1).all():
            break
        weight[:, 1:] *= wish ** (2 / (1 + done / 20))
        excess *= rent > 0 or excess > 0
        stride *= 0.5 if excess * last_excess < 0 else 1.2 if excess else 1
        rent, last_excess = max(rent + stride * excess, 0.0), excess
    return float(best), intervals


def room_for_mean_stock(network: Network) -> float:
    """The root's. In whole days its mornings hold half a day's sales more than its mean stock."""
    return float(network.room[0] - network.whole_days * network.own[0].sum() / 2)


def _below_the_root(network: Network, progress: Progress) -> Relaxation:
    """The usual relaxation, with a root that costs nothing and limits nothing, and then none."""
    is_root = np.arange(len(network)) == 0
    free = replace(
        network,
        delivery_cost=np.where(is_root, 0.0, network.delivery_cost),
        supplier_holding=network.supplier_holding * ~is_root[:, None],
        room=np.where(is_root, np.inf, network.room),
    )
    whole, rest = relax(free, progress), network.branch(np.flatnonzero(~is_root))
    high = np.maximum(_longest_that_fits(free, whole.high)[1:], whole.low[1:])
    return Relaxation(rest, whole.slope[1:], whole.rebate, whole.low[1:], high)


def _longest_that_fits(network: Network, high: Floats) -> Floats:
    """A warehouse also holds a child's goods for the days by which its own interval is longer.

    Without this limit, a rent on the root's stock would push it down to children that have no room.
    """
    parent, flow = network.tree.parent, network.echelon.sum(axis=1)
    room = network.room * np.where(network.staggers, 2, 1)  # staggering at best halves the peak
    for _ in range(_LIMIT_ROUNDS):  # each gives a true limit
        waiting = flow * (high < high[parent])
        rate = network.own.sum(axis=1) + network.sum_children(waiting)
        fits = quotient(room + network.sum_children(waiting * high), rate)
        high = np.minimum(high, np.floor(fits + 1e-6) if network.whole_days else fits)
    for level in network.tree.levels[1:]:
        high[level] = np.minimum(high[level], high[parent[level]])
    return high


def _limits(network: Network, own: Floats) -> tuple[float, Floats]:
    """What the settings allow, and the room for each supplier's lot alone."""
    low = max(float(network.shortest[0]), 1 / FAR)
    high = np.minimum(quotient(network.room[:1], own), min(network.longest[0], FAR))
    if network.whole_days:
        low, high = float(np.ceil(low)), np.floor(high + 1e-6)
    return low, np.maximum(high, low)
