"""Keeping to the room and the budget while each supplier gets its minimum value, or no order.

An order below the minimum is filled or waits. Filling holds extra stock for all the cycles that the
order lasts, and waiting only puts that off. So waiting one cycle is set against the mean harm of a
cycle, as the reorder level of an (s, S) policy is.
"""

import numpy as np

from depotwise.core.arrays import Floats, Ints, Mask
from depotwise.core.plan.network import ROUNDING
from depotwise.core.plan.terms.basket import Basket
from depotwise.core.plan.terms.exchange import REACH, exchanged
from depotwise.core.plan.terms.kinds import Term
from depotwise.core.plan.terms.limits import SLACK, Limit, cut_to, filled_to
from depotwise.core.plan.terms.price_breaks import at_price_breaks

_TRIALS = 8  # of giving suppliers money or room that others could use
# Waiting may cost this many times the misses that the target allows for the order's cycles. A
# filled order misses less than its share, which makes up for it.
_ALLOWANCES = 2.5
_MOST_MISSED = 0.3  # of a cycle's demand: an order does not wait longer, whatever it costs


def meet_limits_and_minimums(basket: Basket) -> None:
    search, aim = _Search(basket), basket.quantity
    for left in range(_TRIALS, 0, -1):
        if not search.is_short.any():
            break
        search.decide(left)
    waits = search.is_short[basket.route] & ~search.is_bound[basket.route]
    basket.change(search.quantity, search.term)
    basket.change(search.quantity * ~waits, Term.AWAITS_MINIMUM)
    if basket.is_due:
        _exchange(basket, aim, search.minimum)


def _exchange(basket: Basket, aim: Floats, minimum: Limit) -> None:
    """Among the orders of the routes that a limit has cut or a minimum has filled."""
    now, term = basket.quantity, basket.term

    def routes_with(*terms: Term) -> Mask:
        return (basket.by_route(np.isin(term, terms)) > 0)[basket.route]

    is_filled, is_cut = routes_with(Term.FILLS_MINIMUM), np.isin(term, [Term.BUDGET, Term.CAPACITY])
    if not (is_filled | is_cut).any():
        return
    place = basket.contract.warehouse[basket.rows] * (Term.BUDGET not in term)
    is_cramped = np.isin(place, place[is_cut])
    is_open = (basket.by_route(now) > 0) | (minimum.room <= SLACK)
    is_kept = (
        basket.is_fixed | basket.is_discounted | ~is_open[basket.route] | ~(is_filled | is_cramped)
    )
    low = np.where(basket.review.is_sure[basket.rows] & ~is_cramped, np.minimum(aim, now), 0)
    high = np.maximum(
        np.where(is_filled, basket.harm.down(np.minimum(basket.high, 1e15)), aim), now
    )
    bounds = np.where(is_kept, now, low), np.where(is_kept, now, high)
    group = np.where(is_cramped, len(is_open) + place, basket.route)
    limits = basket.limits(np.minimum(bounds[1], now + REACH * basket.harm.up(basket.harm.grain)))
    better = exchanged(basket.harm, now, bounds, group, limits, minimum)
    limit = Term.BUDGET if Term.BUDGET in term else Term.CAPACITY
    basket.change(better, np.where((better > aim) | ~is_cramped, Term.FILLS_MINIMUM, limit))


class _Search:
    def __init__(self, basket: Basket) -> None:
        self._basket = basket
        least = basket.contract.routes.min_value - basket.approved[0]
        self.minimum = Limit(Term.FILLS_MINIMUM, basket.route, least, basket.price)
        self._aim, self._low = basket.quantity, basket.quantity * basket.is_fixed
        self._needed = basket.quantity
        self._decided = np.zeros(len(least), dtype=np.bool_)
        self._reason = np.zeros(len(basket.rows), dtype=np.int64)
        # The user's own quantities are ordered anyway.
        self.is_bound: Mask = basket.by_route(self._low) + basket.approved[0] > 0
        self.quantity, self.term = self._within_limits(self._aim, self._low)

    @property
    def is_short(self) -> Mask:
        """By route."""
        is_ordered = self._basket.by_route(self.quantity) > 0
        return is_ordered & self._is_below(self.quantity) & ~self._decided

    def decide(self, trials_left: int) -> None:
        """For those below their minimum: all at once, unless they compete for a limit."""
        basket, is_short = self._basket, self.is_short
        filled = self._filled(is_short)
        benefit = np.where(self._is_below(filled), -np.inf, self._benefit(filled))
        fills, waits = is_short & (benefit > 0), is_short & (benefit <= 0)
        settled = np.where(waits[basket.route], self._low, filled)
        if fills.any() and self._passes(settled):
            ranked = np.flatnonzero(fills)[np.argsort(-benefit[fills], kind="stable")]
            tried = np.isin(np.arange(len(fills)), ranked[: -(-len(ranked) // trials_left)])
            fills = self._worth_the_limits(tried, filled, benefit)
            waits |= tried & ~fills
        self._settle(fills, filled, Term.FILLS_MINIMUM)
        self._settle(waits, self._low, Term.AWAITS_MINIMUM)
        self.quantity, terms = self._within_limits(self._aim, self._low)
        self.term = np.where(self._decided[basket.route], self._reason, terms)

    def _settle(self, routes: Mask, quantity: Floats, term: Term) -> None:
        chosen = routes[self._basket.route]
        if term == Term.AWAITS_MINIMUM:
            quantity = np.where(self.is_bound[self._basket.route], self.quantity, quantity)
        is_moved = np.abs(quantity - self.quantity) > ROUNDING
        self._reason = np.where(chosen, np.where(is_moved, term, self.term), self._reason)
        self._low = np.where(chosen, quantity, self._low)
        self._aim = np.where(chosen, quantity, self._aim)
        self._decided |= routes

    def _within_limits(self, aim: Floats, low: Floats) -> tuple[Floats, Ints]:
        basket, terms = self._basket, np.zeros(len(aim), dtype=np.int64)
        if self._passes(aim):
            aim, terms = cut_to(basket.limits(aim), basket.harm, aim, low)
        raised = at_price_breaks(basket, aim * ~self._decided[basket.route])
        return np.maximum(raised, aim), np.where(raised > aim, Term.PRICE_BREAK, terms)

    def _passes(self, quantity: Floats) -> bool:
        return any(limit.is_passed(quantity).any() for limit in self._basket.limits(quantity))

    def _is_below(self, quantity: Floats) -> Mask:
        return self.minimum.left(quantity) > SLACK

    def _filled(self, routes: Mask) -> Floats:
        """Where room is short, with what is worth most for its volume."""
        basket, harm = self._basket, self._basket.harm
        high = np.where(routes[basket.route], basket.high, self.quantity)
        filled = filled_to(self.minimum, harm, self.quantity, high)
        cramped = np.zeros(len(filled), dtype=np.bool_)
        for limit in basket.limits(filled):
            if limit.term == Term.CAPACITY:
                cramped |= limit.is_passed(filled)
        if not cramped.any():
            return filled
        volume = basket.contract.volume[basket.rows]
        rent = np.max(harm.shortage_price[cramped] / volume[cramped])
        return filled_to(self.minimum, harm, self.quantity, high, rent * volume * cramped)

    def _benefit(self, filled: Floats) -> Floats:
        """By route: of ordering this now, over waiting a cycle."""
        basket, harm, total = self._basket, self._basket.harm, self._basket.by_route
        now, nothing = self.quantity, np.zeros(len(filled))
        cycle = total(harm.usual * harm.value) + ROUNDING
        cycles = np.maximum(total((filled - harm.wasted(filled)) * harm.value) / cycle, 1)
        waiting = total(harm.cost(nothing) - harm.cost(np.minimum(now, self._needed)))
        filling = total(harm.cost(filled) - harm.cost(now)) / cycles
        missed = total((harm.missed(nothing) - harm.missed(filled)) * harm.value)
        plan = basket.contract.lines.project.plan
        allowed = _ALLOWANCES * (1 - plan.target) * cycles if plan.goal == "fill_rate" else np.inf
        bearable = np.minimum(allowed, _MOST_MISSED)
        must = basket.misses_sure_demand(nothing) | (missed > bearable * cycle)
        benefit = np.where(must, np.maximum(waiting, ROUNDING), waiting - filling)
        # A unit thrown away weighs as much as a sale that is missed.
        wasted = total((harm.wasted(filled) - harm.wasted(now)) * harm.value) / cycles
        return np.where(self.is_bound, np.inf, np.where(wasted > missed + SLACK, -np.inf, benefit))

    def _worth_the_limits(self, tried: Mask, filled: Floats, benefit: Floats) -> Mask:
        """Those of some routes that may push other orders out: all of them, or none."""
        basket, chosen = self._basket, tried[self._basket.route]
        low = np.where(chosen, filled, self._low)
        if any((each.is_passed(low) & chosen).any() for each in basket.limits(low)):
            return tried & False
        with_them, _ = self._within_limits(np.where(chosen, filled, self._aim), low)
        without, _ = self._within_limits(np.where(chosen, self._low, self._aim), self._low)
        pushed_out = basket.by_route(basket.harm.cost(with_them) - basket.harm.cost(without))
        return np.asarray(tried & (benefit[tried].sum() > pushed_out[~tried].sum()))
