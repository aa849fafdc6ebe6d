"""The demand that a plan looks ahead to: the forecast, with customer orders in their places."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from depotwise.core.arrays import Floats, Ints, Mask
from depotwise.core.forecast.outlook import Outlook
from depotwise.core.plan.network import ROUNDING, Network
from depotwise.core.project.calendar import day_of
from depotwise.core.project.lines import Lines, numbers

_MONTH = 28  # days: a period this long is a calendar month


@dataclass(frozen=True, eq=False)
class Demand:
    """Each row's own customers. Days are the engine's; after the last one known, none is sold."""

    network: Network
    outlook: Outlook
    column: Ints  # of each row, in the outlook and in the totals
    first_day: int
    total: Floats  # by day and column: all that is expected before that day
    promised: Floats | None = None  # the part of `total` that customers have ordered

    @classmethod
    def of(cls, network: Network, outlook: Outlook, column: Ints, first_day: int = 0) -> "Demand":
        daily = outlook.mean_of(np.arange(len(outlook.rows)))  # not kept: the totals hold it all
        return cls(network, outlook, column, first_day, _totals(daily))

    def with_customer_orders(self, lines: Lines) -> "Demand":
        """An order uses up the forecast of its period. For columns that are the project's lines."""
        orders, days = lines.project.customer_orders, len(self.total) - 1
        day = np.nan_to_num(lines.days_until_due(orders)).astype(np.int64)
        ahead = np.flatnonzero((day >= 0) & (day < days))
        if not len(ahead):
            return self
        named, column = np.unique(lines.locate(orders)[ahead], return_inverse=True)
        mean, ordered = self.outlook.mean_of(named), np.zeros((days, len(named)))
        np.add.at(ordered, (day[ahead], column), numbers(orders, "quantity")[ahead])
        period = _periods(lines, self.outlook, named, days) * len(named) + np.arange(len(named))
        forecast = np.bincount(period.ravel(), mean.ravel())
        used = np.bincount(period.ravel(), ordered.ravel()) / np.where(forecast > 0, forecast, 1)
        total, promised = self.total.copy(), np.zeros(self.total.shape)
        total[:, named] = _totals(mean * (1 - used).clip(0)[period] + ordered)
        promised[:, named] = _totals(ordered)
        return replace(self, total=total, promised=promised)

    def on(self, day: int) -> Floats:
        """The mean of one day, for every row."""
        at = day - self.first_day
        return np.asarray((self.total[at + 1] - self.total[at]).take(self.column))

    def mean(self, rows: Ints, day: int, until: Ints) -> Floats:
        """From a morning to each row's own later one."""
        return self._between(self.total, rows, day, until)

    def branch_rate(self, rows: Ints, since: Ints, until: Ints) -> Floats:
        """A day's mean of some rows and all below them, between two days each. NaN if not known."""
        until = np.minimum(until, self.first_day + len(self.total) - 1)
        sold = self.mean(rows, self.first_day, until) - self.mean(rows, self.first_day, since)
        rate = sold / np.where(until > since, until - since, np.nan)
        owner, children = self.network.children_of(rows)
        if len(children):
            below = self.branch_rate(children, since[owner], until[owner])
            rate += np.bincount(owner, below, len(rows))
        return np.asarray(rate)

    def ordered(self, rows: Ints, day: int, until: Ints) -> Floats:
        """The part of `mean` that customers have ordered."""
        if self.promised is None:
            return np.zeros(len(rows))
        return self._between(self.promised, rows, day, until)

    def moments(self, rows: Ints, day: int, until: Ints) -> tuple[Floats, Floats]:
        """The mean and the variance. What customers have ordered is certain."""
        mean = self.mean(rows, day, until)
        unsure = mean if self.promised is None else (mean - self.ordered(rows, day, until)).clip(0)
        days = np.maximum(until - day, 1).astype(np.float64)
        return mean, self.outlook.variance(unsure, days, self.column[rows])

    @cached_property
    def is_certain(self) -> Mask:
        """Where the row's own demand holds no chance."""
        return self.outlook.certain[self.column]

    @cached_property
    def is_random_below(self) -> Mask:
        return self.network.sum_below(~self.is_certain) > 0

    @cached_property
    def unit(self) -> Floats:
        """1 where the whole branch sells by chance and in whole units; else 0."""
        in_parts = ~self.is_certain & ~self.outlook.whole[self.column]
        return np.asarray(
            (self.is_random_below & (self.network.sum_below(in_parts) == 0)).astype(np.float64)
        )

    @cached_property
    def skew(self) -> Floats:
        """The skewness of the branch's demand over its coefficient of variation."""
        is_random, add = ~self.is_certain, self.network.sum_below
        return add(self.outlook.skew[self.column] * is_random) / np.maximum(add(is_random), 1)

    @cached_property
    def dispersion(self) -> Floats:
        """The variance of the branch's demand over its mean, in a lead time and a cycle."""
        mean, variance = self._branch_moments
        return variance / (mean + ROUNDING)

    @cached_property
    def variation(self) -> Floats:
        """The deviation of that demand over its mean."""
        mean, variance = self._branch_moments
        return np.sqrt(variance) / (mean + ROUNDING)

    @cached_property
    def _branch_moments(self) -> tuple[Floats, Floats]:
        network, day = self.network, self.first_day
        days = np.ceil(network.lead + network.interval).astype(np.int64)
        mean, variance = self.moments(np.arange(len(network)), day, day + days)
        return network.sum_below(mean / days) * days, network.sum_below(variance / days) * days

    @cached_property
    def correlation(self) -> Floats:
        return self.outlook.correlation[self.column]

    def _between(self, totals: Floats, rows: Ints, day: int, until: Ints) -> Floats:
        columns, last = self.column[rows], len(totals) - 1
        cells = np.minimum(until - self.first_day, last) * totals.shape[1] + columns
        return np.asarray(totals.take(cells) - totals[day - self.first_day].take(columns))


def _totals(daily: Floats) -> Floats:
    totals = np.zeros((len(daily) + 1, daily.shape[1]))
    for day, amounts in enumerate(daily):  # several times quicker than a cumsum down the columns
        np.add(totals[day], amounts, out=totals[day + 1])
    return totals


def _periods(lines: Lines, outlook: Outlook, chosen: Ints, count: int) -> Ints:
    """By day and chosen line, the number of the period of its history that the day falls in."""
    days = outlook.start + np.arange(count)[:, None]
    histories = lines.typed_objects("history")[chosen]
    starts = [day_of(each.start) if each and each.start else outlook.start for each in histories]
    length = outlook.period_days[chosen].astype(np.int64)
    months = days.astype("datetime64[D]").astype("datetime64[M]").astype(np.int64)
    period = np.where(length >= _MONTH, months, (days - np.array(starts)) // length)
    numbered: Ints = period - period[0]
    return numbered
