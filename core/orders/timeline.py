"""One line, day by day: what comes and goes, and the stock that it leaves."""

from dataclasses import dataclass

import numpy as np

from depotwise.core.arrays import Floats, Ints
from depotwise.core.fields import UNITS
from depotwise.core.laws.pearson import Pearson
from depotwise.core.plan.network import ROUNDING
from depotwise.core.plan.planning import Plan
from depotwise.core.presentation.charts import Chart, Series
from depotwise.core.text import Text

SAFETY_STOCK = Text("Safety stock")
WRITTEN_OFF = Text("Written off")
_BAND_ODDS = 9.0  # nine days in ten lie on the inner side of each edge


@dataclass(frozen=True, eq=False)
class Timeline:
    """By day from today. closing = opening + receipts − shipments − demand + lost − expired."""

    plan: Plan
    line: int
    open_receipts: Floats
    proposed_receipts: Floats
    shipments: Floats  # to other warehouses
    demand: Floats
    lost: Floats
    expired: Floats
    closing: Floats
    safety: Floats

    @classmethod
    def of(cls, plan: Plan, line: int) -> "Timeline":
        projection, orders, coming = plan.projection, plan.orders, plan.open_orders
        count = len(projection.closing)

        def by_day(day: Ints, quantity: Floats) -> Floats:
            return np.bincount(day.clip(max=count), quantity, count + 1)[:count].astype(np.float64)

        to_child = (plan.lines.tree.parent == line)[orders.line] & (orders.source < 0)
        own, sent = map(np.flatnonzero, (orders.line == line, to_child | (orders.source == line)))
        is_coming, is_lost = coming.line == line, plan.lines.project.plan.shortage == "lost"
        return cls(
            plan,
            line,
            open_receipts=by_day(coming.expected[is_coming], coming.quantity[is_coming]),
            proposed_receipts=by_day(orders.due[own] - plan.today, orders.quantity[own]),
            shipments=by_day(orders.day[sent] - plan.today, orders.quantity[sent]),
            demand=projection.demand[:, line].astype(np.float64),
            lost=projection.missed[:, line].astype(np.float64) * is_lost,
            expired=projection.expired[:, line].astype(np.float64),
            closing=projection.closing[:, line].astype(np.float64),
            safety=projection.safety[:, line].astype(np.float64).clip(0),
        )

    @property
    def title(self) -> Text:
        lines = self.plan.lines
        return Text(
            "{product} at {warehouse}",
            product=lines.product_labels[self.line],
            warehouse=lines.warehouse_labels[self.line],
        )

    @property
    def days(self) -> Ints:
        return self.plan.today + np.arange(len(self.closing))

    @property
    def opening(self) -> Floats:
        return np.append(self.plan.opening[self.line], self.closing[:-1])

    def rows(self) -> list[tuple[Text, Floats]]:
        """The time-phased table. What the line never does has no row."""
        rare = [
            (Text("Sent on"), self.shipments),
            (Text("Lost sales"), self.lost),
            (WRITTEN_OFF, self.expired),
        ]
        return [
            (Text("Opening stock"), self.opening),
            (Text("Open orders"), self.open_receipts),
            (Text("Proposed receipts"), self.proposed_receipts),
            (Text("Demand"), self.demand),
            *((label, amounts) for label, amounts in rare if amounts.any()),
            (Text("Closing stock"), self.closing),
            (SAFETY_STOCK, self.safety),
        ]

    def band(self) -> tuple[Floats, Floats]:
        """The middle 80% of the closing stock.

        An order makes up for what was sold before it was placed. So the stock is off by the
        forecast's error since the last order day whose goods can have arrived.
        """
        plan, network = self.plan, self.plan.basis.network
        row, count = network.row_of_line[self.line], len(self.closing)
        table, day = network.timetable(plan.today, count), np.arange(count)
        schedule = network.schedule[row]
        placed = np.flatnonzero(table.is_order_day[:count, schedule] & ~network.is_stopped[row])
        arrived = np.searchsorted(table.next_arrival[placed, schedule], day, side="right")
        mean, variance = self._sales_below(np.append(0, placed)[arrived])
        sd = np.sqrt(variance)
        law = Pearson(sd, plan.demand.skew[row] * sd / (mean + ROUNDING))
        most, least = (law.level(np.full(count, odds)) for odds in (1 / _BAND_ODDS, _BAND_ODDS))
        floor = 0 if plan.lines.project.plan.shortage == "lost" else -np.inf
        low, high = (np.maximum(self.closing - error, floor) for error in (most, least))
        received = np.cumsum(self.open_receipts + self.proposed_receipts)
        high = np.minimum(high, self.opening[0] + received)  # if nothing at all is sold
        return np.minimum(low, self.closing), np.maximum(high, self.closing)

    def chart(self) -> Chart:
        x = self.days.astype(np.float64)
        low, high = self.band()
        series = [Series(Text("Stock"), x, self.closing, colour=0)]
        if (high - low).max() > 1e-3:
            series.insert(0, Series(Text("Likely range"), x, low, "band", high, colour=0))
        if (self.safety > 0).any():
            series.append(Series(SAFETY_STOCK, x, self.safety, "dashed", colour=1))
        for label, amounts, colour in (
            (Text("Open orders"), self.open_receipts, 2),
            (Text("Proposed receipts"), self.proposed_receipts, 3),
        ):
            if (comes := amounts > 0).any():
                series.append(Series(label, x[comes], self.closing[comes], "points", colour=colour))
        return Chart(Text("Projected stock"), self.title, Text("Date"), UNITS, series, dated=True)

    def _sales_below(self, since: Ints) -> tuple[Floats, Floats]:
        """The mean and variance of the branch's sales, from a morning each to each evening."""
        demand, network = self.plan.demand, self.plan.basis.network
        row = network.row_of_line[self.line]
        rows = network.branch(row)
        mean, variance = np.zeros((2, len(since)))
        together = demand.correlation[row]
        for start in np.unique(since):
            days = np.flatnonzero(since == start)
            each = demand.moments(np.tile(rows, len(days)), start, np.repeat(days + 1, len(rows)))
            means, variances = (part.reshape(len(days), -1) for part in each)
            mean[days] = means.sum(axis=1)
            variance[days] = (1 - together) * variances.sum(axis=1)
            variance[days] += together * np.sqrt(variances).sum(axis=1) ** 2
        return mean, variance
