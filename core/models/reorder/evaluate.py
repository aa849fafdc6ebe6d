"""The one evaluator: what any policy costs, and which limits it breaks."""

from typing import Literal, NamedTuple

import numpy as np

from depotwise.core.arrays import Floats, Mask
from depotwise.core.models.reorder.shortfall import Shortfall, Uncovered
from depotwise.core.models.reorder.terms import Policy, Rates

Limit = Literal["one_order", "pack", "min_order", "time_in_stock"]

SLACK = 1e-9  # by this share, rounding may pass a limit


class Evaluation(NamedTuple):
    """Policies and what comes of them. Stock is in requests, and costs are per day."""

    point: Floats
    quantity: Floats
    cycle: Floats
    empty_days: Floats
    stockout_chance: Floats
    mean_stock: Floats
    holding: Floats
    downtime: Floats
    ordering: Floats

    @property
    def policy(self) -> Policy:
        return Policy(self.point, self.quantity)

    @property
    def cost(self) -> Floats:
        return self.holding + self.downtime + self.ordering

    @property
    def empty_share(self) -> Floats:
        return self.empty_days / self.cycle

    @property
    def between_stockouts(self) -> Floats:
        """The mean days from the end of one stock-out to the next. NaN if there is never one."""
        chance = np.where(self.stockout_chance > 1e-12, self.stockout_chance, np.nan)
        return (self.cycle - self.empty_days) / chance

    @property
    def first_stockout(self) -> Floats:
        """The mean days from an order to the first stock-out."""
        before_order = (self.cycle - self.empty_days) * (1 - self.point / self.quantity)
        return self.between_stockouts - before_order


def evaluate(rates: Rates, policy: Policy, uncovered: Uncovered) -> Evaluation:
    """With a quantity below the point, orders overlap and the figures are only estimates."""
    quantity, empty_days = policy.quantity, uncovered.days
    cycle = quantity * rates.gap + empty_days
    mean_stock = _stock_days(rates, policy, empty_days) / cycle
    return Evaluation(
        *policy,
        cycle,
        *uncovered,
        mean_stock,
        holding=rates.holding_cost * mean_stock,
        downtime=rates.downtime_cost * empty_days / cycle,
        ordering=(rates.order_cost + rates.unit_cost * quantity) / cycle,
    )


def cycle_cost(rates: Rates, policy: Policy, empty_days: Floats) -> Floats:
    ordering = rates.order_cost + rates.unit_cost * policy.quantity
    holding = rates.holding_cost * _stock_days(rates, policy, empty_days)
    return holding + ordering + rates.downtime_cost * empty_days


def daily_cost(rates: Rates, policy: Policy, empty_days: Floats) -> Floats:
    return cycle_cost(rates, policy, empty_days) / (policy.quantity * rates.gap + empty_days)


def broken_limits(
    rates: Rates, policy: Policy, empty_days: Floats, pack: Floats
) -> dict[Limit, Mask]:
    """Where each limit is broken. `pack` is in requests, and NaN for goods without one."""
    packs = policy.quantity / pack
    ample = policy.quantity * (1 + 2 * SLACK)
    return {
        "one_order": ample < policy.point,
        "pack": np.abs(packs - packs.round()) > SLACK * packs,
        "min_order": ample < rates.least,
        "time_in_stock": ample < rates.per_empty_day * empty_days,
    }


def share_up_to(shortfall: Shortfall, rates: Rates, policy: Policy, levels: Floats) -> Floats:
    """The stationary law of a single line: the share of time at or below each whole level."""
    point, quantity = policy

    def empty_days(points: Floats) -> Floats:
        return shortfall(np.zeros(len(points), dtype=np.int64), points).days

    empty = empty_days(point)
    waiting = empty_days(np.maximum(point - levels, 0))
    # An early delivery finds some stock left, and lifts it above the quantity.
    not_lifted = empty_days(np.clip(quantity + point - levels, 0, point)) - empty
    refilled = rates.gap * np.clip(levels - point, 0, quantity) - not_lifted
    share: Floats = (waiting + refilled) / (quantity * rates.gap + empty)
    return share


def _stock_days(rates: Rates, policy: Policy, empty_days: Floats) -> Floats:
    point, quantity = policy
    return quantity * (rates.gap * (quantity + 2 * point + 1) / 2 - rates.lead + empty_days)
