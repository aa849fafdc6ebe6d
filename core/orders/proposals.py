"""The plan's orders as a buyer reads them: by day, and within a day by supplier and by truck."""

from bisect import bisect_left
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from depotwise.core.arrays import Floats, Ints, Mask, Objects
from depotwise.core.plan.planning import Plan
from depotwise.core.plan.projection import Orders
from depotwise.core.project.calendar import date_of, day_of
from depotwise.core.project.dated_records import OpenOrder
from depotwise.core.project.lines import objects
from depotwise.core.project.schema import Project, label_of
from depotwise.core.text import Text

NO_SUPPLIER = Text("No supplier")


@dataclass(frozen=True, eq=False)
class Proposals:
    """Arrays are by order. A consignment is one day's orders from one party to one warehouse."""

    plan: Plan
    rows: Ints  # among the plan's orders, by date

    @classmethod
    def of(cls, plan: Plan) -> "Proposals":
        """Purchases come before transfers. A line that has been approved is left out.

        Lines that get nothing end their consignment, but one that is struck out keeps its place.
        """
        listed, orders = cls.every(plan), plan.orders
        is_unserved = (orders.quantity == 0) & ~orders.is_fixed
        order = np.lexsort((plan.lines.product[orders.line], is_unserved, *listed._keys[::-1]))
        return listed.take(order[~listed._is_placed()[order]])

    @classmethod
    def every(cls, plan: Plan) -> "Proposals":
        """In the plan's own order."""
        return cls(plan, np.arange(len(plan.orders)))

    def __len__(self) -> int:
        return len(self.rows)

    def take(self, chosen: Ints | Mask) -> "Proposals":
        return Proposals(self.plan, self.rows[chosen])

    def on(self, day: int) -> "Proposals":
        day_of_row = self.plan.orders.day.item
        first, end = (bisect_left(self.rows, each, key=day_of_row) for each in (day, day + 1))
        return Proposals(self.plan, self.rows[first:end])

    def of_line(self, line: int) -> "Proposals":
        return self.take((self.plan.orders.line == line)[self.rows])

    @property
    def days(self) -> Ints:
        """As `orders.day`, without a copy of every other column."""
        return self.plan.orders.day[self.rows]

    @cached_property
    def orders(self) -> Orders:
        is_every = len(self) == len(self.plan.orders) and (np.diff(self.rows) == 1).all()
        return self.plan.orders if is_every else self.plan.orders.take(self.rows)

    @property
    def project(self) -> Project:
        return self.plan.lines.project

    @cached_property
    def warehouse(self) -> Ints:
        return self.plan.lines.warehouse[self.orders.line]

    @cached_property
    def source(self) -> Ints:
        """The warehouse that sends the goods, or -1 for a purchase."""
        lines = self.plan.lines
        parent = lines.warehouse_tree.parent[self.warehouse]
        return np.where(self.is_move, lines.warehouse[self.orders.source], parent)

    @property
    def is_move(self) -> Mask:
        """Along a lane, and not from the parent."""
        return self.orders.source >= 0

    @cached_property
    def supplier(self) -> Ints:
        """-1 for a transfer, and for a product that names none."""
        return np.where(self.is_purchase, self.plan.lines.supplier[self.orders.line], -1)

    @property
    def is_purchase(self) -> Mask:
        return self.source < 0

    @cached_property
    def senders(self) -> Objects:
        """The name of each order's supplier or source."""
        project = self.project
        suppliers = np.array([*map(label_of, project.suppliers), NO_SUPPLIER], dtype=object)
        warehouses = np.array([*map(label_of, project.warehouses)], dtype=object)
        return np.where(self.is_purchase, suppliers[self.supplier], warehouses[self.source])

    @property
    def value(self) -> Floats:
        return self.orders.quantity * self.orders.price

    @cached_property
    def starts(self) -> Ints:
        """The first order of each consignment."""
        return np.flatnonzero(np.diff(self._keys, prepend=-2).any(axis=0))

    def as_open_orders(self) -> list[OpenOrder]:
        """Those with a quantity, as the project would hold them, but with no number yet."""
        lines, orders = self.plan.lines, self.orders
        sources = np.append(objects(self.project.warehouses, "id"), [None])[self.source]
        is_priced = self.is_purchase & ~np.isnan(self.orders.price)
        return [
            OpenOrder(
                lines.warehouse_ids[orders.line[row]],
                lines.product_ids[orders.line[row]],
                _plain(orders.quantity[row]),
                due=date_of(orders.due[row]),
                source=sources[row],
                shipped=sources[row] is None,
                ordered=date_of(orders.day[row]),
                price=_plain(self.orders.price[row]) if is_priced[row] else None,
            )
            for row in np.flatnonzero(orders.quantity > 0)
        ]

    @cached_property
    def _keys(self) -> Ints:
        return np.array([self.orders.day, self.source, self.supplier, self.warehouse])

    def _is_placed(self) -> Mask:
        """Where a fixed zero stands for an order that was placed for that line and day."""
        lines, orders = self.plan.lines, self.orders
        dated = [order for order in self.project.orders if order.ordered]
        days = np.array([day_of(when) for when in objects(dated, "ordered")], dtype=np.int64)
        placed = days * len(lines) + lines.locate(dated)
        is_struck = orders.is_fixed & (orders.quantity == 0)
        has_order: Mask = np.isin(orders.day * len(lines) + orders.line, placed)
        is_placed: Mask = is_struck & has_order
        return is_placed


def _plain(number: float) -> int | float:
    return int(number) if float(number).is_integer() else float(number)
