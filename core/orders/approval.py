"""The planner's say over the plan: change a quantity, approve it, withdraw it, or call it sent."""

from collections.abc import Collection, Iterable
from dataclasses import replace
from datetime import date

import numpy as np
from msgspec.structs import replace as changed

from depotwise.core.arrays import Mask
from depotwise.core.fields import fields_of
from depotwise.core.messages import Place, refusal
from depotwise.core.orders.consignments import Route, route_of
from depotwise.core.orders.proposals import Proposals
from depotwise.core.plan.network import ROUNDING
from depotwise.core.project.calendar import date_of, today
from depotwise.core.project.convert import to_value
from depotwise.core.project.dated_records import OpenOrder
from depotwise.core.project.edits import add_rows
from depotwise.core.project.rows import Rows
from depotwise.core.project.schema import Project
from depotwise.core.project.settings import FixedOrder
from depotwise.core.text import Text

Slot = tuple[str, str, date]  # a warehouse, a product and an order date
TYPED_NUMBER = "on-order"  # with a number, Refresh takes it as received once it falls due
_SINGLE_PRECISION = 1e-6  # of the projection


def slots_of(proposals: Proposals) -> list[Slot]:
    lines, orders = proposals.plan.lines, proposals.orders
    days = map(date_of, orders.day.tolist())
    ids = lines.warehouse_ids[orders.line], lines.product_ids[orders.line]
    return list(zip(*ids, days, strict=True))


def with_quantity(project: Project, slots: Iterable[Slot], quantity: float | None) -> Project:
    """Zero strikes the orders out, and None gives them back to the plan."""
    if quantity is not None:
        quantity = to_value(fields_of(FixedOrder)["quantity"], quantity, Place("plan"))
    now = today(project)
    fixed = {(o.warehouse, o.product, o.date): o for o in project.plan.fixed_orders}
    for slot in slots:
        warehouse, product, when = slot
        if quantity is None:
            fixed.pop(slot, None)
        elif project.warehouses.get(warehouse) and project.products.get(product):
            fixed[slot] = FixedOrder(warehouse, product, quantity, when)
    kept = tuple(order for order in fixed.values() if order.date >= now)
    return replace(project, plan=changed(project.plan, fixed_orders=kept))


def overruled(project: Project, proposals: Proposals, quantity: float | None) -> Project:
    """`with_quantity`, for proposals. A move along a lane can only be struck out.

    No move goes to a line whose order is fixed, so that order is fixed as it stands.
    """
    moves, usual = proposals.take(proposals.is_move), proposals.take(~proposals.is_move)
    if len(moves) and quantity:
        text = Text("A move along a lane can be struck out, but not changed.")
        raise refusal("fixed-move", text)
    if len(moves) and quantity is not None:
        planned = _orders_beside(moves)
        standing = dict(zip(slots_of(planned), planned.orders.quantity.tolist(), strict=True))
        for slot in slots_of(moves):
            project = with_quantity(project, [slot], standing.get(slot, 0))
    return with_quantity(project, slots_of(usual), quantity)


def approved(project: Project, proposals: Proposals) -> Project:
    """With the proposals as numbered open orders.

    Lines join their consignment's order until that is sent. Each is also fixed at zero for its
    day, or the plan would propose again whatever the planner had taken off it.
    """
    _check_held(proposals)
    orders, sending = proposals.as_open_orders(), project.sending
    if not orders:
        return project
    numbers = _unsent_numbers(project)
    taken, count = {order.number for order in project.orders}, sending.last_number
    routes = [route_of(project, order) for order in orders]
    for route in routes:
        while route not in numbers:
            count += 1
            if (number := route.numbered(count)) not in taken:
                numbers[route] = number
    rows = [changed(o, number=numbers[route]) for o, route in zip(orders, routes, strict=True)]
    project = add_rows(project, "orders", [*_typed_orders(proposals), *rows])
    # Fixing a slot would strike out a move, or an order beside one, that is still to be approved.
    every = proposals.plan.orders
    beside = np.flatnonzero(np.isin(every.line, proposals.orders.line) & (every.quantity > 0))
    others = Proposals(proposals.plan, np.setdiff1d(beside, proposals.rows))
    settled = set(slots_of(proposals.take(proposals.orders.quantity > 0))) - set(slots_of(others))
    project = with_quantity(project, sorted(settled), 0)
    sending = changed(sending, last_number=count, unsent=tuple(numbers.values()))
    return replace(project, sending=sending)


def awaits_goods(proposals: Proposals) -> Mask:
    """An approved transfer reserves its goods at once, so a later day's must be there already."""
    plan, orders = proposals.plan, proposals.orders
    lines, is_later = plan.lines, ~proposals.is_purchase & (orders.day > plan.today)
    source = lines.line_at(proposals.source, lines.product[orders.line])
    asked = lines.totals(source, orders.quantity * is_later)
    spare = plan.projection.closing[0].clip(0) * (1 + _SINGLE_PRECISION)
    is_waiting: Mask = is_later & (asked > spare + ROUNDING)[source]
    return is_waiting


def withdrawn(project: Project, orders: Collection[OpenOrder]) -> Project:
    """Without some approved lines, which the plan may then propose again."""
    gone = set(map(id, orders))
    kept = Rows(order for order in project.orders if id(order) not in gone)
    return with_quantity(replace(project, orders=kept), _slots(orders), None)


def as_sent(project: Project, numbers: Collection[str | None]) -> Project:
    unsent = tuple(number for number in project.sending.unsent if number not in numbers)
    return replace(project, sending=changed(project.sending, unsent=unsent))


def _orders_beside(moves: Proposals) -> Proposals:
    """The plan's other orders for the lines that these moves go to."""
    orders = moves.plan.orders
    is_beside = np.isin(orders.line, moves.orders.line) & (orders.source < 0)
    return Proposals(moves.plan, np.flatnonzero(is_beside))


def _slots(orders: Iterable[OpenOrder]) -> list[Slot]:
    return [(order.warehouse, order.product, order.ordered) for order in orders if order.ordered]


def _unsent_numbers(project: Project) -> dict[Route, str]:
    unsent = set(project.sending.unsent)
    return {
        route_of(project, order): order.number
        for order in project.orders
        if order.number and order.number in unsent and order.origin is None
    }


def _typed_orders(proposals: Proposals) -> list[OpenOrder]:
    """A line's open orders count in place of its `on_order`, so that figure must join them."""
    plan, orders = proposals.plan, proposals.orders
    lines, coming, listed = plan.lines, plan.open_orders, len(proposals.project.orders)
    is_touched = np.isin(coming.line[listed:], orders.line[orders.quantity > 0])
    return [
        OpenOrder(
            lines.warehouse_ids[line],
            lines.product_ids[line],
            float(coming.quantity[order]),
            due=date_of(plan.today + coming.expected[order]),
            number=TYPED_NUMBER,
            source=lines.project.warehouses[int(lines.warehouse[line])].parent,
        )
        for order in listed + np.flatnonzero(is_touched)
        for line in [coming.line[order]]
    ]


def _check_held(proposals: Proposals) -> None:
    for row in np.flatnonzero(awaits_goods(proposals))[:1]:
        text = Text(
            "{warehouse} does not hold enough {product} yet. Approve that transfer on its day.",
            warehouse=proposals.senders[row],
            product=proposals.plan.lines.product_labels[proposals.orders.line[row]],
        )
        raise refusal("not-in-stock", text)
