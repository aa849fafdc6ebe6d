"""The morning that a plan starts from: stock, what is on its way, and the user's own quantities."""

from dataclasses import dataclass, fields

import numpy as np

from depotwise.core.arrays import Floats, Ints
from depotwise.core.messages import Message, Place, warning
from depotwise.core.models.missing_figures import about_lines
from depotwise.core.plan.batches import NEVER, Batches, Dated, last_day
from depotwise.core.plan.engine import Engine, Receipts
from depotwise.core.plan.network import ROUNDING, Network
from depotwise.core.plan.terms.contract import Contract
from depotwise.core.project.calendar import Timetable, day_of, today_of
from depotwise.core.project.lines import Lines, indices, numbers
from depotwise.core.text import Text

_FURTHEST = 500_000  # days: beyond any date that a project may hold


@dataclass(frozen=True, eq=False)
class OpenOrders:
    """The rows of the project's `orders`, and after them the `on_order` of lines with none."""

    line: Ints
    quantity: Floats  # zero once it is too long overdue to count on
    late: Ints  # days past its due date; below zero before it
    expected: Ints  # the day it is counted from, as days from today

    @classmethod
    def of(cls, lines: Lines, network: Network, timetable: Timetable) -> "OpenOrders":
        orders = lines.project.orders
        listed = lines.locate(orders)
        typed = np.setdiff1d(np.flatnonzero(lines.on_order), listed)
        line = np.concatenate([listed, typed])
        row = network.row_of_line[line]
        due = np.append(lines.days_until_due(orders), np.full(len(typed), np.nan))
        due = np.where(np.isnan(due), network.lead[row], due).astype(np.int64)
        quantity = np.append(numbers(orders, "quantity"), lines.on_order[typed])
        quantity *= -due <= lines.project.plan.overdue_days
        day = np.where(due < 0, 1, due).clip(max=_FURTHEST)
        opens = timetable.next_open[day.clip(max=len(timetable) - 1), network.schedule[row]]
        return cls(line, quantity, -due, np.maximum(opens, day))

    def first(self, count: int) -> "OpenOrders":
        return OpenOrders(*(getattr(self, column.name)[:count] for column in fields(self)))


def opening_stock(lines: Lines) -> Floats:
    """By line: on hand, less what is promised to customers and to other warehouses.

    Where sales are lost nobody is waiting, so a count below zero is only a miscount.
    """
    miscounted = np.minimum(lines.on_hand, 0) * (lines.project.plan.shortage == "lost")
    return np.asarray(lines.available - miscounted - lines.to_ship - lines.backorders)


def overpromised(lines: Lines) -> list[Message]:
    """Where unshipped transfers ask for goods that their source neither has nor expects."""
    held = np.maximum(lines.available, 0) + lines.on_order
    text = Text(
        "Its unshipped transfers are more than it has in stock and on order. The plan counts on "
        "them all the same, so correct their quantities or dates."
    )
    first = warning("overpromised", text, Place("items", field="on_hand"))
    return about_lines(lines, np.flatnonzero(lines.to_ship > held + ROUNDING), first)


def engine_for(contract: Contract, timetable: Timetable, orders: OpenOrders) -> Engine:
    lines, network = contract.lines, contract.network
    row = network.row_of_line[orders.line]
    pipeline = Receipts(row, orders.quantity, orders.expected, orders.expected)
    return Engine(
        network,
        timetable,
        opening_stock(lines)[network.line],
        pipeline.take(orders.quantity > 0),
        customers_wait=lines.project.plan.shortage == "wait",
        batches=batches_for(contract, pipeline),
    )


def batches_for(contract: Contract, pipeline: Receipts) -> Batches | None:
    """None if nothing expires. A transfer on its way is as fresh as its way down allows."""
    if not contract.is_perishable.any():
        return None
    lines, network = contract.lines, contract.network
    listed = lines.project.batches
    rows = network.row_of_line[lines.locate(listed)]
    days = (
        day_of(each.expires) - today_of(lines.project) if each.expires else NEVER for each in listed
    )
    expires = np.fromiter(days, np.int64)
    on_shelf = Dated.of(rows, numbers(listed, "quantity", 0.0), np.zeros_like(rows), expires)
    coming = pipeline.take(contract.is_perishable[pipeline.row])
    below_root = network.path_lead - network.lead[network.family]
    fresh_on = coming.arrives - below_root[coming.row].astype(np.int64)
    fresh_on = np.where(network.parent[coming.row] < 0, fresh_on, np.minimum(fresh_on, 0))
    last = np.maximum(last_day(contract.life[coming.row], fresh_on), coming.arrives)
    on_the_way = Dated.of(coming.row, coming.quantity, coming.arrives, last)
    return Batches(contract.life, contract.is_perishable, [on_shelf, on_the_way])


def approved_transfers(lines: Lines, network: Network, orders: OpenOrders) -> dict[int, Receipts]:
    """By day from today: those ordered for it from a parent that still holds the goods."""
    rows, now = lines.project.orders, today_of(lines.project)
    days = (
        day_of(each.ordered) - now if each.ordered and not each.shipped else -1 for each in rows
    )
    day = np.fromiter(days, np.int64, len(rows))
    at = np.flatnonzero((day >= 0) & (day <= orders.expected[: len(rows)]))
    source = lines.locate([rows[each] for each in at.tolist()], at="source")
    at = at[
        (source >= 0) & (source == lines.tree.parent[orders.line[at]]) & (orders.quantity[at] > 0)
    ]
    row, due = network.row_of_line[orders.line[at]], orders.expected[at]
    found = Receipts(row, orders.quantity[at], due, due)
    return {each: found.take(day[at] == each) for each in np.unique(day[at]).tolist()}


def fixed_orders(lines: Lines, network: Network) -> dict[int, tuple[Ints, Floats]]:
    """By day from today: the rows whose quantity the user has set, and those quantities."""
    project, found = lines.project, {}
    for when in {each.date for each in project.plan.fixed_orders}:
        fixed = [each for each in project.plan.fixed_orders if each.date == when]
        at = indices(fixed, "warehouse", project.warehouses)
        row = network.row_of_line[lines.line_at(at, indices(fixed, "product", project.products))]
        found[day_of(when) - today_of(project)] = (
            row[row >= 0],
            numbers(fixed, "quantity")[row >= 0],
        )
    return found
