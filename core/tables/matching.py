"""Finds the orders that were approved here among those that the ERP exports."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from depotwise.core.project.dated_records import OpenOrder

# How far an order may have been changed when it was typed into the ERP, the surest match first:
# a share of its quantity, and days of its due date.
_TOLERANCES = ((0.0, 7), (0.2, 1))


@dataclass
class Matches:
    """Approved orders by their position in the project, exported ones by theirs in the file."""

    approved: dict[int, int] = field(default_factory=dict)  # for each exported one that has a twin
    closed: set[int] = field(default_factory=set)  # the ERP knows the order, but not this line


def is_approved(order: OpenOrder) -> bool:
    return bool(order.number) and order.origin is None


def numbers_of(orders: Iterable[OpenOrder]) -> list[str]:
    """Each once, to be named in a message."""
    return list(dict.fromkeys(order.number or "" for order in orders))


def match(
    held: Sequence[OpenOrder], exported: Sequence[OpenOrder], replaced: Collection[str]
) -> Matches:
    """By number; else by line, quantity and date. `replaced` are the origins of the last export."""
    waiting: dict[tuple[str, str], dict[int, OpenOrder]] = defaultdict(dict)
    for position, order in enumerate(held):
        if is_approved(order):
            waiting[order.warehouse, order.product][position] = order
    matches = Matches()
    for row, order in enumerate(exported):
        line = waiting.get((order.warehouse, order.product), {})
        if twins := [n for n, own in line.items() if _number(own) == _number(order)]:
            matches.approved[row] = twins[0]
    numbers = set(map(_number, exported))
    for line in waiting.values():
        for position in [n for n, own in line.items() if _number(own) in numbers]:
            matches.closed.add(position)
            del line[position]
    matches.closed -= set(matches.approved.values())
    # An order that the ERP had before cannot be one that was approved since.
    known = {_identity(order) for order in held if order.origin in replaced}
    fresh = {
        row: order
        for row, order in enumerate(exported)
        if row not in matches.approved and _identity(order) not in known
    }
    for share, days in _TOLERANCES:
        for row, order in list(fresh.items()):
            line = waiting.get((order.warehouse, order.product), {})
            if (twin := _nearest(line, order, share, days)) is not None:
                matches.approved[row] = twin
                del line[twin], fresh[row]
    return matches


def _nearest(
    line: Mapping[int, OpenOrder], order: OpenOrder, share: float, days: int
) -> int | None:
    fitting = {
        position: _days_apart(own, order)
        for position, own in line.items()
        if abs(own.quantity - order.quantity) <= share * own.quantity
        and _days_apart(own, order) <= days
        and order.source in (None, own.source)
        and not (order.ordered and own.ordered and order.ordered < own.ordered)
    }
    return min(fitting, key=fitting.__getitem__, default=None)


def _days_apart(one: OpenOrder, other: OpenOrder) -> int:
    """An unknown date is near enough only where the quantities are equal."""
    return abs((one.due - other.due).days) if one.due and other.due else _TOLERANCES[0][1]


def _number(order: OpenOrder) -> str:
    return "".join((order.number or "").split()).casefold()


def _identity(order: OpenOrder) -> tuple[object, ...]:
    return order.warehouse, order.product, _number(order) or order.due
