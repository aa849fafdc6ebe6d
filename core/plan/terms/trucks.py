"""Trimming or topping up the last truck of a delivery, if it is nearly empty.

Freight that does not go today goes later, and pays its share of later trucks. On a busy route those
are full. On a quiet one they carry as many cycles as it pays to hold, and a top-up saves nothing
unless it spares the next delivery.
"""

import numpy as np

from depotwise.core.arrays import Floats, Mask, quotient
from depotwise.core.plan.network import ROUNDING
from depotwise.core.plan.terms.basket import Basket
from depotwise.core.plan.terms.exchange import REACH, exchanged
from depotwise.core.plan.terms.kinds import Term
from depotwise.core.plan.terms.limits import SLACK, Limit, cut_to, per_unit

NEARLY_EMPTY = 0.35
_SERVICE_AT_STAKE = 0.004  # of a cycle's demand: the most that a fill rate may lose to a truck
_MOST_MISSED = 0.3  # the same under least cost
_USUAL_FREIGHT = 0.02  # of a full load's value, where no delivery cost is given


def even_out_trucks(basket: Basket) -> None:
    routes = basket.contract.routes
    if not routes.has_truck[basket.route].any():
        return
    load = _load(basket, basket.quantity)
    trucks = np.ceil(load - SLACK)
    last = load - trucks + 1
    is_wasteful = (basket.by_route(basket.quantity) > 0) & (trucks > 0) & (last < NEARLY_EMPTY)
    if not is_wasteful.any():
        return
    harm, now = basket.harm, basket.quantity
    usual = _USUAL_FREIGHT * basket.by_route(now * harm.value) / np.maximum(load, SLACK)
    cost = np.where(np.isnan(routes.truck_cost), usual, routes.truck_cost)
    flow = np.maximum(_load(basket, harm.usual, approved=False), SLACK)
    is_quiet = flow < 1 - NEARLY_EMPTY
    later = np.where(is_quiet, _cost_of_a_cycle(basket, cost, flow) / flow, cost)
    fare = later[basket.route] * _share(basket)
    is_priced = ~np.isnan(routes.truck_cost)
    fewer = np.where(is_wasteful & ((trucks > 1) | is_priced), trucks - 1, np.inf)
    fuller = np.where(is_wasteful & is_priced, trucks, np.inf)
    best, saved = now, np.zeros(len(routes))
    for allowed, start in ((fewer, now), (fuller, _worth_carrying(basket, fare, fuller))):
        if np.isfinite(allowed).any():
            quantity = _loaded(basket, allowed, start, fare)
            sent, carried = np.minimum(allowed, trucks), _load(basket, quantity)
            saving = cost * (trucks - sent) + later * (carried - load)
            saving -= basket.by_route(harm.cost(quantity) - harm.cost(now))
            is_better = (saving > saved + SLACK) & (carried < sent + SLACK)
            is_better &= _keeps_promises(basket, quantity)
            if allowed is fuller:
                lasts = _further_misses(basket, quantity - harm.usual) <= _SERVICE_AT_STAKE
                is_better &= ~is_quiet | lasts
            best = np.where(is_better[basket.route], quantity, best)
            saved = np.where(is_better, saving, saved)
    basket.change(best, np.where(best < now, Term.SPARES_TRUCK, Term.FILLS_TRUCK))


def _load(basket: Basket, quantity: Floats, *, approved: bool = True) -> Floats:
    """By route, in trucks: by volume or by weight, whichever fills them first."""
    bulk = [basket.by_route(quantity * each) for each in basket.contract.bulk[:, basket.rows]]
    total = bulk + basket.approved[1:] * approved
    return np.asarray((total / basket.contract.routes.truck).max(axis=0))


def _cost_of_a_cycle(basket: Basket, cost: Floats, flow: Floats) -> Floats:
    """By route, in freight and further holding, if a truck carries the best number of cycles."""
    holding = np.maximum(basket.by_route(basket.harm.storing * basket.harm.usual), ROUNDING)
    cycles = np.clip(np.sqrt(2 * cost / holding), 1, np.maximum(1 / flow, 1))
    return np.asarray(cost / cycles + holding * cycles / 2)


def _share(basket: Basket) -> Floats:
    """Of a truck, that a unit takes."""
    bulk, truck = basket.contract.bulk[:, basket.rows], basket.contract.routes.truck
    return np.asarray((bulk / truck[:, basket.route]).max(axis=0))


def _worth_carrying(basket: Basket, fare: Floats, trucks: Floats) -> Floats:
    """With each further unit whose share of a truck costs more than holding it."""
    harm, now = basket.harm, basket.quantity
    worth = harm.enough + harm.usual * (fare - harm.carrying) / harm.storing + harm.grain / 2
    most = np.minimum(np.minimum(worth, _most(basket)), now + 1 / np.maximum(_share(basket), SLACK))
    pays = (fare > harm.carrying) & np.isfinite(trucks)[basket.route]
    return np.where(pays, np.maximum(harm.down(most), now), now)


def _most(basket: Basket) -> Floats:
    return np.minimum(basket.high, basket.harm.sellable - basket.harm.sellable_sd).clip(0, 1e15)


def _loaded(basket: Basket, trucks: Floats, start: Floats, fare: Floats) -> Floats:
    """The best load for so many trucks. An order that has reached a price break keeps it."""
    harm, routes, now = basket.harm, basket.contract.routes, basket.quantity
    is_left = np.isinf(trucks)[basket.route] | basket.is_fixed
    sure = harm.up(harm.need) * (harm.need > 0) * basket.review.is_sure[basket.rows]
    low = np.where(is_left | basket.is_discounted | (start is not now), now, np.minimum(sure, now))
    may_grow = ~is_left & ~np.isnan(routes.truck_cost)[basket.route]
    high = np.where(may_grow, np.maximum(harm.down(_most(basket)), now), now)
    room = np.where(np.isinf(routes.truck), 1, trucks) * routes.truck - basket.approved[1:]
    limits = [
        Limit(Term.SPARES_TRUCK, basket.route, left, per_unit(use))
        for left, use in zip(room, basket.contract.bulk[:, basket.rows], strict=True)
    ]
    limits += (basket.limits if start is now else basket.limits_ahead)(
        np.minimum(high, start + REACH * harm.up(harm.grain))
    )
    quantity, _ = cut_to(limits, harm, start, low)
    if not basket.is_due:
        return quantity
    return exchanged(harm, quantity, (low, high), basket.route, limits, charge=-fare)


def _keeps_promises(basket: Basket, quantity: Floats) -> Mask:
    """By route: the minimum value, the service, and the limits even if no other is cut."""
    value = basket.by_route(quantity * basket.price(quantity)) + basket.approved[0]
    is_kept = (value >= basket.contract.routes.min_value - SLACK) | (value == 0)
    is_by_cost = basket.contract.lines.project.plan.goal == "cost"
    is_kept &= _further_misses(basket, quantity) <= (
        _MOST_MISSED if is_by_cost else _SERVICE_AT_STAKE
    )
    is_raised = quantity > basket.quantity
    for limit in basket.limits(more := np.maximum(quantity, basket.quantity)):
        is_kept &= basket.by_route(limit.is_passed(more) & is_raised) == 0
    return np.asarray(is_kept)


def _further_misses(basket: Basket, quantity: Floats) -> Floats:
    """By route, as a share of a cycle's demand."""
    harm = basket.harm
    missed = basket.by_route((harm.missed(quantity) - harm.missed(basket.quantity)) * harm.value)
    return quotient(missed, basket.by_route(harm.usual * harm.value))
