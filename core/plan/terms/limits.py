"""Sharing out what is scarce, and filling up to what is required, by the gain of each pack.

Units go to the orders in which they gain most for what they use, as in the greedy solution of a
knapsack. Several limits at once are weighed against one another by their shadow prices.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from depotwise.core.arrays import Floats, Ints, Mask, running_totals
from depotwise.core.plan.network import ROUNDING
from depotwise.core.plan.terms.harm import Harm
from depotwise.core.plan.terms.kinds import Term

SLACK = 1e-6  # of any limit: less than this is an error of arithmetic
_HALVINGS = 22
_PRICE_ROUNDS = 3
_PACK_ROUNDS = 24
_FINEST = 1e-4  # of the usual gain: below it, gains are told apart on a straight scale


@dataclass(frozen=True, eq=False)
class Limit:
    """Each group of orders may use so much of something: room, money or a truck."""

    term: Term
    group: Ints  # by order
    room: Floats  # by group
    use: Callable[[Floats], Floats]  # of each unit, by order, when so many are ordered
    free: Floats | float = 0.0  # units that use none, being sold before it counts

    def used(self, quantity: Floats) -> Floats:
        return np.asarray(self.use(quantity) * np.maximum(quantity - self.free, 0))

    def left(self, quantity: Floats) -> Floats:
        return self.room - np.bincount(self.group, self.used(quantity), len(self.room))

    def is_passed(self, quantity: Floats) -> Mask:
        """By order."""
        used = self.used(quantity)
        total = np.bincount(self.group, used, len(self.room))
        return (total > self.room + SLACK)[self.group] & (used > 0)


def per_unit(use: Floats) -> Callable[[Floats], Floats]:
    """A use that does not depend on the quantity."""
    return lambda _: use


def cut_to(limits: Sequence[Limit], harm: Harm, wanted: Floats, low: Floats) -> tuple[Floats, Ints]:
    """Quantities between `low` and `wanted` that keep to the limits, and which term cut each."""
    terms = np.zeros(len(wanted), dtype=np.int64)
    passed = [limit for limit in limits if limit.is_passed(wanted).any()]
    if not passed:
        return wanted, terms
    charges = np.zeros((len(passed), len(wanted)))
    for _ in range(_PRICE_ROUNDS * (len(passed) > 1)):
        for number, limit in enumerate(passed):
            charges[number] = 0
            charges[number] = _cut(limit, harm, wanted, low, charges.sum(axis=0))[1]
    quantity = wanted
    for number, limit in enumerate(passed):
        others = charges.sum(axis=0) - charges[number]
        while (limit.is_passed(quantity) & (quantity > low)).any():  # a cut may lose a discount
            less, charges[number] = _cut(limit, harm, quantity, low, others)
            terms[less < quantity] = limit.term
            if np.array_equal(less, quantity):
                break
            quantity = less
    quantity = _refilled(limits, harm, quantity, wanted, charges.sum(axis=0))
    return quantity, terms * (quantity < wanted)


def filled_to(
    target: Limit, harm: Harm, quantity: Floats, high: Floats, charge: Floats | float = 0.0
) -> Floats:
    """With the least harm, so that no room is left in the target, as far as `high` allows."""
    gap, use = target.left(quantity), target.use(quantity)
    at = np.flatnonzero((gap > SLACK)[target.group] & (high > quantity) & (use > 0))
    if not len(at):
        return quantity
    quantity, part, group = quantity.copy(), harm.take(at), target.group[at]
    charge = np.broadcast_to(charge, quantity.shape)[at]
    most = np.minimum(high[at], quantity[at] + gap[group] / use[at])
    poured, _ = _poured(part, quantity[at], most, group, use[at], gap, charge)
    quantity[at] = np.maximum(part.down(poured), quantity[at])
    for _ in range(_PACK_ROUNDS):
        gap, now, price = target.left(quantity)[group], quantity[at], target.use(quantity)[at]
        stride = part.down(np.minimum(now + gap / (3 * np.maximum(price, ROUNDING)), high[at]))
        more = np.maximum(part.above(now), stride)
        able = np.flatnonzero((gap > SLACK) & (more <= high[at] + ROUNDING) & (price > 0))
        if not len(able):
            break
        added = (more - now) * price
        loss = part.cost(more) - part.cost(now) + charge * (more - now)
        worth = loss[able] / np.minimum(added, gap)[able]
        able = able[np.lexsort((worth, group[able]))]
        so_far = running_totals(added[able], group[able])
        chosen = able[(so_far <= gap[able]) | (so_far - added[able] <= SLACK)]
        quantity[at[chosen]] = more[chosen]
    return quantity


def fitting(limits: Sequence[Limit], quantity: Floats, more: Floats, order: Ints) -> Ints:
    """Those of some orders, best first, that can be raised together within the limits."""
    added = []
    for limit in limits:
        used, count = limit.used(quantity), len(limit.room)
        extra, left = limit.used(more) - used, limit.room - np.bincount(limit.group, used, count)
        if (np.bincount(limit.group, np.maximum(extra, 0), count) > left).any():
            added.append((limit, extra, left))
    for limit, extra, left in added:
        order = order[extra[order] <= np.maximum(left[limit.group[order]], 0) + SLACK]
    for limit, extra, left in added:
        by_group = np.argsort(limit.group[order], kind="stable")
        group, taken = limit.group[order[by_group]], extra[order[by_group]].clip(0)
        fits = running_totals(taken, group) <= np.maximum(left[group], 0) + SLACK
        order = order[np.sort(by_group[fits | (taken == 0)])]
    return order


def _cut(
    limit: Limit, harm: Harm, quantity: Floats, low: Floats, charge: Floats
) -> tuple[Floats, Floats]:
    """The quantities within one limit, and its shadow price on a unit of each."""
    floor = np.minimum(np.maximum(low, limit.free), quantity)
    at = np.flatnonzero(limit.is_passed(quantity) & (quantity > floor))
    less, price = quantity.copy(), np.zeros(len(quantity))
    if len(at):
        part, group, use = harm.take(at), limit.group[at], limit.use(quantity)[at]
        spare = limit.left(quantity) + np.bincount(
            group, use * (quantity - floor)[at], len(limit.room)
        )
        poured, shadow = _poured(part, floor[at], quantity[at], group, use, spare, charge[at])
        is_cut = poured < quantity[at] - ROUNDING
        less[at] = np.where(is_cut, np.maximum(part.down(poured), low[at]), quantity[at])
        price[at] = shadow.clip(0) * use
    return less, price


def _poured(
    harm: Harm, low: Floats, high: Floats, group: Ints, use: Floats, amount: Floats, charge: Floats
) -> tuple[Floats, Floats]:
    """Each group's amount, given out above `low` until all its last units gain alike; that gain."""
    knots = harm.knots(low, high)
    worth = np.minimum.accumulate((harm.gain(knots) - charge) / use, axis=0)
    scale = _FINEST * np.median(harm.carrying / use) + 1e-300
    levels = np.arcsinh(worth / scale)
    sizes, widths = np.diff(knots, axis=0), np.maximum(-np.diff(levels, axis=0), 1e-9)
    groups, group = np.unique(group, return_inverse=True)
    amount = amount[groups].clip(0)

    def given(level: Floats) -> Floats:
        return np.asarray((((levels[:-1] - level[group]) / widths).clip(0, 1) * sizes).sum(axis=0))

    lean, rich = np.full(len(groups), levels.max()), np.full(len(groups), levels.min() - 1e-6)
    for _ in range(_HALVINGS):
        middle = (lean + rich) / 2
        fits = np.bincount(group, given(middle) * use) <= amount
        lean, rich = np.where(fits, middle, lean), np.where(fits, rich, middle)
    less, more = given(lean), given(rich)
    between = np.bincount(group, (more - less) * use)
    share = (amount - np.bincount(group, less * use)) / np.maximum(between, 1e-300)
    return low + less + (more - less) * share.clip(0, 1)[group], np.sinh(lean[group]) * scale


def _refilled(
    limits: Sequence[Limit], harm: Harm, quantity: Floats, high: Floats, charge: Floats
) -> Floats:
    """Rounding down leaves room. Give it out a pack at a time."""
    quantity = quantity.copy()
    for _ in range(_PACK_ROUNDS):
        more = np.minimum(harm.above(quantity), high)
        gain = harm.cost(quantity) - harm.cost(more)
        able = np.flatnonzero((more > quantity) & (gain > 0))
        scarcity = (more - quantity) * (charge + ROUNDING * harm.carrying)
        chosen = fitting(limits, quantity, more, able[np.argsort(-gain[able] / scarcity[able])])
        if not len(chosen):
            break
        quantity[chosen] = more[chosen]
    return quantity
