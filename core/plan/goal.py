"""The goal as a price on running out, and the odds of running out that follow from it.

A row keeps one more unit while the shortage it may spare is worth more than holding it for a cycle.
Under a fill rate, every missed sale of a class is worth the same number of days of holding it:
that reaches the rate with the least stock value. Calibration finds the number, its *setting*.
Under the cost goal the price is the user's, and the setting only corrects it.
"""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from depotwise.core.arrays import Floats, Ints, Mask, first_known
from depotwise.core.messages import Message, Place, warning
from depotwise.core.models.class_targets import classes_of, unknown_classes
from depotwise.core.models.missing_figures import about_lines
from depotwise.core.plan.demand import Demand
from depotwise.core.plan.network import ROUNDING, Network
from depotwise.core.project.lines import Lines
from depotwise.core.text import Text

# A unit costs as much in a shop as in its depot, but can no longer go to another shop, and erratic
# sales are slow to clear it. A share of the holding cost stands for that loss: this much for each
# unit of the sales' coefficient of variation. It gave the least stock in simulated trees.
_COMMITMENT, _LEAST_COMMITMENT, _MOST_COMMITMENT = 0.2, 0.01, 0.3
_LEAST_ODDS, _MOST_ODDS = 1e-6, 400.0


@dataclass(frozen=True, eq=False)
class Goal:
    """By row, but for `targets`, which has the fill rate of each class, or NaN for least cost.

    A row's price is of one kind, and its other two are zero. Downtime is priced as in the Safety
    model: by the day while everything stops, or by the day and the unit while consumers wait.
    """

    targets: Floats
    customers_wait: bool
    member: Ints  # of which class
    holding: Floats  # of a unit, a day
    share_above: Floats  # the share of it that the unit would cost at the parent too
    rivalry: Floats  # the share of the parent's takers that are others
    per_unit: Floats
    per_day: Floats
    per_unit_day: Floats

    def take(self, rows: Ints) -> "Goal":
        names = vars(self).keys() - {"targets", "customers_wait"}
        return replace(self, **{name: getattr(self, name)[rows] for name in names})

    @property
    def is_by_cost(self) -> Mask:
        return np.isnan(self.targets)[self.member]

    def odds(self, demand: Demand, setting: Floats) -> Floats:
        """From each row's setting. A parent takes the geometric mean of the prices below it."""
        network = demand.network
        sells = ~demand.is_certain | (network.child_count == 0)
        logs = network.sum_below(np.log(self._last_unit(demand) * setting) * sells)
        price = np.exp(logs / network.sum_below(sells))
        return np.clip(self.holding * self.burden(demand) / price, _LEAST_ODDS, _MOST_ODDS)

    def burden(self, demand: Demand) -> Floats:
        """The days of holding that a unit costs here in a cycle, beyond its cost at the parent."""
        commitment = np.minimum(_COMMITMENT * demand.variation, _MOST_COMMITMENT) * self.rivalry
        kept = 1 - np.maximum(commitment, _LEAST_COMMITMENT)
        return np.asarray((1 - kept * self.share_above) * demand.network.interval)

    def _last_unit(self, demand: Demand) -> Floats:
        """What it costs to miss one more unit in a cycle. That depends on how long it is missed."""
        if not (self.per_day.any() or self.per_unit_day.any() or self.customers_wait):
            return self.per_unit
        rate, cycle, days, sd = exposure(demand)
        rate, sd = rate + ROUNDING, sd + ROUNDING
        # A customer who still waits from an earlier cycle is counted once.
        anew = np.maximum(cycle / days, -np.expm1(-1.8 * rate * cycle / sd))
        price = self.per_unit * np.where(self.customers_wait & self.is_by_cost, anew, 1)
        price += self.per_day * np.minimum(1 / rate, days / 3)
        return price + self.per_unit_day * np.clip(0.5 + 0.45 * sd / rate, 1, (cycle + 1) / 2)


class Exposure(NamedTuple):
    """Of each row's own demand, if it were bought for that row alone."""

    rate: Floats  # a day
    cycle: Floats  # the longest on the way down to the row
    days: Floats  # that cycle and all the lead times
    sd: Floats  # over those days


def exposure(demand: Demand) -> Exposure:
    network, day = demand.network, demand.first_day
    days = np.ceil(network.path_lead + network.path_cycle)
    mean, variance = demand.moments(np.arange(len(network)), day, day + days.astype(np.int64))
    rate = mean / days
    sd = np.sqrt(variance + rate**2 * network.sum_above(network.lead_variance))
    return Exposure(rate, network.path_cycle, days, sd)


def goal_of(lines: Lines, network: Network, has_customers: Mask) -> Goal:
    """Under the cost goal, a line that lacks its costs keeps to the fill rate."""
    settings = lines.project.plan
    targets, member = classes_of(lines, settings.target, settings.class_targets)
    member, holding, prices = member[network.line], network.value, np.zeros((3, len(network)))
    if settings.goal == "cost":
        holding = np.maximum(network.holding_cost, ROUNDING * network.value)
        prices = _shortage_prices(lines)[:, network.line]
        member = np.where(prices.any(axis=0), len(targets), member)
        targets = np.append(targets, np.nan)
    above = np.where(network.parent < 0, 0.0, np.minimum(holding[network.parent] / holding, 1))
    takers = network.child_count + has_customers[network.line]
    others = 1 - 1 / np.maximum(takers[network.parent], 1)
    per_unit = np.where(prices.any(axis=0), prices[0], holding)
    waits = settings.shortage == "wait"
    return Goal(targets, waits, member, holding, above, others, per_unit, prices[1], prices[2])


def doubts(lines: Lines, goal: Goal, demand: Demand) -> list[Message]:
    settings = lines.project.plan
    found = unknown_classes(settings.class_targets, "plan")
    if settings.goal == "cost":
        unpriced = np.sort(demand.network.line[~goal.is_by_cost & ~demand.is_certain])
        text = Text("A holding or shortage cost is missing, so the line keeps to the target.")
        place = Place("items", field="shortage_cost")
        found += about_lines(lines, unpriced, warning("missing", text, place))
    return found


def _shortage_prices(lines: Lines) -> Floats:
    """Per unit, per day and per unit and day. With no cost given, a lost sale costs its margin."""
    project = lines.project
    per_unit, downtime = lines.cost("shortage_cost"), lines.cost("downtime_cost")
    is_wanted = project.safety.shortage in ("plant_stops", "consumers_wait")
    by_downtime = ~np.isnan(downtime) & (is_wanted | np.isnan(per_unit))
    bought = lines.of_product("purchase_price")
    if project.plan.shortage == "lost":
        margin = lines.of_product("sale_price") - bought
        per_unit = first_known(per_unit, np.where(margin > 0, margin, np.nan))
    prices = np.full((3, len(lines)), np.nan)
    prices[0] = np.where(by_downtime, np.nan, per_unit)
    if project.safety.shortage == "consumers_wait":
        prices[2, by_downtime] = (downtime / lines.typed("units_per_consumer", 1.0))[by_downtime]
    else:
        prices[1, by_downtime] = downtime[by_downtime]
    prices[:, np.isnan(first_known(lines.cost("holding_cost"), bought))] = np.nan
    return np.asarray(np.nan_to_num(np.maximum(prices, ROUNDING**2)))
