"""An integer search over packs and minimum orders: all of a few products, or the closest calls.

Each product's gain is capped by straight lines, which are exact at the orders they touch. More are
added where a solution lands, so the programme's bound is true and closes on the best plan.
"""

import numpy as np

from depotwise.core.arrays import Floats, Ints, Mask
from depotwise.core.models.purchase.goods import ROUNDING, Goods
from depotwise.core.models.purchase.programmes import Programme
from depotwise.core.models.purchase.rounding import settled
from depotwise.core.progress import Progress

_FEW = 40  # products, for which the plan is exact
# The products in a search, and the gap that spares it. Where a few packs take up most of a limit,
# prices say little about which calls are close, so the second search is wider.
_SEARCHES = ((_FEW, 1e-4), (200, 1e-3))
_ROUNDS = 6
_EXACT = 1e-7
_SCALE = 1_000.0  # of each limit and of the gain, in the programme
_AROUND = np.array([-32, -16, -8, -4, -3, -2, -1, 0, 1, 2, 3, 7, 15, 31])[:, None]


def improved(
    goods: Goods, room: Floats, quantity: Floats, prices: Floats, bound: float, progress: Progress
) -> tuple[Floats, float]:
    """A plan at least as good, and a bound on the gain at least as tight."""
    wanted = np.flatnonzero((_largest_orders(goods, room) > 0) | (quantity > 0))
    for turn, (size, near_enough) in enumerate(_SEARCHES):
        step = progress.step(turn, len(_SEARCHES))
        gap = bound - goods.gain(quantity).sum()
        if gap <= (_EXACT if len(wanted) <= _FEW else near_enough) * bound:
            break
        if len(wanted) <= size:
            found, bound = _search(goods[wanted], room, quantity[wanted], prices, bound, step)
            quantity = np.zeros(len(goods))
            quantity[wanted] = found
            break
        rows = wanted[_closest_calls(goods[wanted], quantity[wanted], prices, size)]
        quantity, start = quantity.copy(), quantity[rows]
        quantity[rows] = 0
        left = np.maximum(room - goods.use @ quantity, 0)
        most = bound - goods.gain(quantity).sum()
        quantity[rows], _ = _search(goods[rows], left, start, prices, most, step)
        quantity = settled(goods, room, quantity, prices, step.part(1, 1))
    return quantity, bound


def _closest_calls(goods: Goods, quantity: Floats, prices: Floats, size: int) -> Ints:
    """The products that lose least, at these prices, by a change of order."""
    fewer = goods.rounded_down(quantity - np.where(goods.pack > 0, goods.pack, quantity))
    others = np.array([np.zeros(len(goods)), fewer, goods.next_up(quantity)])
    change = goods.gain(others) - goods.gain(quantity) - (prices @ goods.use) * (others - quantity)
    best_change = np.where(others == quantity, -np.inf, change).max(axis=0)
    # A few large loose orders come along, to give way to a pack or to take up its slack.
    stretch = np.where(goods.pack == 0, (prices @ goods.use) * (quantity - goods.least), 0)
    elastic = np.argsort(-stretch)[: size // 5]
    best_change[elastic[stretch[elastic] > 0]] = np.inf
    return np.argsort(-best_change)[:size]


def _search(
    goods: Goods, room: Floats, quantity: Floats, prices: Floats, bound: float, progress: Progress
) -> tuple[Floats, float]:
    most = np.maximum(_largest_orders(goods, room), quantity)
    unit = np.where(goods.pack > 0, goods.pack, np.where(most > 0, most / 2_000, 1.0))
    money = bound / _SCALE
    points = np.vstack([np.linspace(0, most, 9), quantity + _AROUND * unit])
    whole: Mask = np.concatenate([goods.pack > 0, goods.lumpy, np.zeros(len(goods), dtype=bool)])
    gain = goods.gain(quantity).sum()
    for turn in range(_ROUNDS):
        step = progress.step(turn, _ROUNDS)
        solved = _programme(goods, room, points, unit, most, money).solve_whole(whole, step)
        if solved is None:
            break
        values, ceiling, complete = solved
        amount, placed, _ = np.where(whole, values.round(), values).reshape(3, -1)
        landed = np.where(goods.lumpy & (placed == 0), 0, np.maximum(amount * unit, goods.least))
        trial = settled(goods, room, landed, prices, step)
        fits = (goods.use @ trial <= room * (1 + ROUNDING)).all()
        if fits and (better := goods.gain(trial).sum()) > gain:
            quantity, gain = trial, better
        bound = min(bound, ceiling * money)
        if not complete or bound - gain <= _EXACT * bound:
            break
        points = np.vstack([points, landed, trial + _AROUND[4:10] * unit])
    return quantity, bound


def _largest_orders(goods: Goods, room: Floats) -> Floats:
    alone = np.divide(
        room[:, None], goods.use, np.full(goods.use.shape, np.inf), where=goods.use > 0
    )
    return np.minimum(
        goods.best_order(0.0)[0], goods.rounded_down(alone.min(axis=0).clip(max=1e30))
    )


def _programme(
    goods: Goods, room: Floats, points: Floats, unit: Floats, most: Floats, money: float
) -> Programme:
    """Its columns are each product's amount in `unit`s, whether it is ordered, and its gain."""
    count = len(goods)
    one, none = np.eye(count), np.zeros((count, count))
    product, height, slope = _caps(goods, points.clip(goods.least, np.maximum(most, goods.least)))
    own = one[product]
    caps = [own * (-slope * unit[product] / money)[:, None], own * -height[:, None] / money, own]
    live = np.isfinite(room) & (room > 0)
    takes = _SCALE * goods.use[live] * unit / room[live, None]
    rows = np.block(
        [
            caps,
            [one, -np.diag(most / unit), none],
            [-one, np.diag(goods.least / unit), none],
            [takes, np.zeros((len(takes), 2 * count))],
        ]
    )
    return Programme(
        worth=np.repeat([0.0, 0.0, 1.0], count),
        rows=rows,
        ceilings=np.append(np.zeros(len(rows) - len(takes)), np.full(len(takes), _SCALE)),
        low=np.zeros(3 * count),
        high=np.concatenate([most / unit + ROUNDING, np.ones(count), np.full(count, np.inf)]),
    )


def _caps(goods: Goods, points: Floats) -> tuple[Ints, Floats, Floats]:
    """Lines that no order's gain passes: tangents, or chords from one pack to the next."""
    points = np.sort(goods.rounded_down(points), axis=0)
    gain = goods.gain(points)
    chord = (goods.gain(points + goods.pack) - gain) / np.where(goods.pack > 0, goods.pack, 1.0)
    slope = np.where(goods.pack > 0, chord, goods.slope(points))
    fresh = np.diff(slope, axis=0, prepend=np.inf) != 0
    return np.nonzero(fresh)[1], (gain - slope * points)[fresh], slope[fresh]
