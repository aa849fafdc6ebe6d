"""The past's sales, played through the engine under any policy."""

from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

import numpy as np

from depotwise.core.arrays import Floats, Ints, Mask
from depotwise.core.backtest.span import Span
from depotwise.core.plan.basis import Basis
from depotwise.core.plan.engine import Engine, Policy, Receipts, drawn_lead_times
from depotwise.core.plan.opening import batches_for
from depotwise.core.plan.past_sales import PastSales
from depotwise.core.plan.projection import Daily
from depotwise.core.progress import Progress
from depotwise.core.project.calendar import closed_warehouses

_DAYS_AFTER = 7


class Contender(Policy, Protocol):
    def stock_up(self, engine: Engine) -> None:
        """Put on the shelves what the policy would have held."""


@dataclass(frozen=True, eq=False)
class Ledger:
    """What a policy gave, by scored day and row, in units."""

    demand: Daily
    missed: Daily
    stock: Daily  # in the evening, on the shelf
    value: Floats  # of a unit, by row

    @property
    def service(self) -> tuple[Daily, Daily]:
        return self.demand, self.missed

    @cached_property
    def fill_rate(self) -> float:
        """1 if nothing was asked for."""
        asked, missed = (self.by_row(each) @ self.value for each in self.service)
        return float(1 - missed / asked) if asked > 0 else 1.0

    @cached_property
    def mean_stock(self) -> float:
        return float(self.by_row(self.stock) @ self.value / len(self.stock))

    @staticmethod
    def by_row(daily: Daily) -> Floats:
        return np.asarray(daily.sum(axis=0, dtype=np.float64))

    def by_day(self, daily: Daily, rows: Ints | None = None) -> Floats:
        """The value of some rows, or of all."""
        chosen = slice(None) if rows is None else rows
        return (daily[:, chosen] @ self.value[chosen].astype(np.float32)).astype(np.float64)


class Playback:
    """A line with a typed demand and no history sells its mean, and its service is not scored."""

    def __init__(self, basis: Basis, span: Span) -> None:
        self.basis, self.span, self.past = basis, span, PastSales(basis.forecaster)
        lines, network, days = basis.lines, basis.network, span.stop - span.first
        self.timetable = network.timetable(span.first, days + _DAYS_AFTER)
        self.is_real: Mask = self.past.is_known[network.line]
        self.typed_rate: Floats = basis.typed_rate[network.line] * ~self.is_real
        is_open = ~closed_warehouses(lines.project, span.first, days)
        self._sales = np.empty((days, len(network)), dtype=np.float32)
        for day, sold in enumerate(self.past.days(span.first, span.stop, network.line)):
            self._sales[day] = sold + self.typed_rate * is_open[day, lines.warehouse[network.line]]
        self._scored = self._sales[span.start - span.first :] * self.is_real
        self._lead_times = drawn_lead_times(network, 0)

    @property
    def is_too_soon(self) -> Mask:
        """By scored day and row: before an order can come that follows the row's first sale."""
        network, first = self.basis.network, self.span.first
        seen = self.past.first_seen[network.line] - first
        arrival = self.timetable.next_arrival[seen.clip(0, len(self._sales)), network.schedule]
        days = np.arange(self.span.start - first, len(self._sales))[:, None]
        return np.asarray((days < arrival) & (seen > 0))

    def engine(self) -> Engine:
        """On the first morning, with nothing in it."""
        network = self.basis.network
        return Engine(
            network,
            self.timetable,
            np.zeros(len(network)),
            Receipts.none(),
            customers_wait=self.basis.goal.customers_wait,
            lead_times=self._lead_times,
            batches=batches_for(self.basis.contract, Receipts.none()),
        )

    def play(self, policy: Contender, progress: Progress) -> Ledger:
        engine = self.engine()
        policy.stock_up(engine)
        if engine.batches:
            engine.batches.match(0, engine.stock)
        missed, stock = np.empty((2, *self._sales.shape), dtype=np.float32)
        for number, sales in enumerate(self._sales):
            progress(number / len(self._sales))
            day = engine.step(policy, sales.astype(np.float64))
            missed[number], stock[number] = day.missed * self.is_real, np.maximum(day.stock, 0)
        scored = slice(self.span.start - self.span.first, None)
        return Ledger(self._scored, missed[scored], stock[scored], self.basis.network.value)
