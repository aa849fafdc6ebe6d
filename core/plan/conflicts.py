"""The limits that cannot all be met, and which of them gave way."""

from collections.abc import Iterator

import numpy as np

from depotwise.core.arrays import Mask
from depotwise.core.messages import Message, Place, warning
from depotwise.core.plan.loads import Loads
from depotwise.core.plan.projection import Orders, Projection
from depotwise.core.plan.terms.contract import Contract
from depotwise.core.plan.terms.kinds import Term
from depotwise.core.project.calendar import date_of
from depotwise.core.project.inherit import DAYS_PER_YEAR
from depotwise.core.text import Text

_NOTICED = 0.01  # units, money or volume
_CODE = "terms-conflict"


def conflicts(contract: Contract, projection: Projection, today: int) -> list[Message]:
    orders = projection.orders.take(projection.orders.day == today)
    return [
        *_service(contract, orders),
        *_shelf_life(contract, orders),
        *_overstock(contract, projection, orders),
        *_money(contract, Loads.of(contract, orders, today)),
        *_capacity(contract, projection, today),
    ]


def _service(contract: Contract, orders: Orders) -> Iterator[Message]:
    """Where a limit leaves even mean demand unmet."""
    short = orders.demand - orders.stock - orders.receipts - orders.lost
    is_failed = np.minimum(short, orders.wanted) > orders.quantity + _NOTICED
    texts = {
        Term.SHELF_LIFE: Text("The shelf life and the demand cannot both be met."),
        Term.CAPACITY: Text("The capacity and the demand cannot both be met."),
        Term.BUDGET: Text("The budget and the demand cannot both be met."),
        Term.AWAITS_MINIMUM: Text(
            "The supplier's minimum value cannot be reached within the budget, the capacity and "
            "the shelf life, or costs more than the shortage."
        ),
    }
    for term, cause in texts.items():
        if (chosen := is_failed & (orders.term == term)).any():
            text = Text(
                "{cause} Service gave way. Lines that get less than they will sell: {count}.",
                cause=cause,
                count=int(chosen.sum()),
            )
            yield warning(_CODE, text, _first(contract, orders, chosen))


def _shelf_life(contract: Contract, orders: Orders) -> Iterator[Message]:
    if (chosen := (orders.wasted >= 1) & (orders.quantity > 0)).any():
        text = Text(
            "A pack, a minimum or your own quantity is more than will sell in time. The shelf life "
            "gave way: units that will expire: {units:0}, on lines: {count}.",
            units=orders.wasted[chosen].sum(),
            count=int(chosen.sum()),
        )
        yield warning(_CODE, text, _first(contract, orders, chosen))


def _overstock(contract: Contract, projection: Projection, orders: Orders) -> Iterator[Message]:
    """Service comes first, so a minimum is filled even with what will hardly sell."""
    network, is_filled = contract.network, orders.term == Term.FILLS_MINIMUM
    if not is_filled.any():
        return
    sales = network.sum_below(projection.demand.mean(axis=0)[network.line])
    rate = np.maximum(
        sales[network.row_of_line[orders.line]], orders.demand / (orders.until - orders.day).clip(1)
    )
    held = orders.stock + orders.receipts + orders.quantity
    if (chosen := is_filled & (held > rate * DAYS_PER_YEAR)).any():
        text = Text(
            "Filling the supplier's minimum leaves more than a year's sales in stock, on lines: "
            "{count}. Ask for a lower minimum, or strike the order out.",
            count=int(chosen.sum()),
        )
        yield warning(_CODE, text, _first(contract, orders, chosen))


def _money(contract: Contract, loads: Loads) -> Iterator[Message]:
    routes, project = contract.routes, contract.lines.project

    def place(route: int) -> Place:
        return Place("suppliers", (project.suppliers[routes.supplier[route]].id,), "min_value")

    for route in np.flatnonzero(contract.is_unpriced).tolist():
        text = Text("Its products have no purchase price, so its minimum value is not applied.")
        yield warning("missing", text, place(route))
    least = routes.min_value[loads.route]
    for load in np.flatnonzero((loads.value > 0) & (loads.value < least - _NOTICED)):
        text = Text(
            "Your own quantities come to {value:0} ¤, and no more can be added. The minimum value "
            "of {least:0} ¤ gave way.",
            value=loads.value[load],
            least=least[load],
        )
        yield warning(_CODE, text, place(loads.route[load]))
    is_bought = contract.lines.warehouse_tree.parent[routes.warehouse[loads.route]] < 0
    if (spent := loads.value[is_bought].sum()) > contract.budget + _NOTICED:
        text = Text("Your own quantities come to {value:0} ¤. The budget gave way.", value=spent)
        yield warning(_CODE, text, Place("plan", field="budget"))


def _capacity(contract: Contract, projection: Projection, today: int) -> Iterator[Message]:
    lines = contract.lines
    for warehouse in np.flatnonzero(np.isfinite(contract.capacity)).tolist():
        here = np.flatnonzero(lines.warehouse == warehouse)
        held = projection.closing[:, here].clip(0) @ lines.volume[here]
        over = np.flatnonzero(held > contract.capacity[warehouse] * (1 + 1e-5) + _NOTICED)
        if len(over):
            text = Text(
                "Its stock, its open orders and your own quantities do not fit on {day}. The "
                "capacity gave way: {volume:0} against {capacity:0}.",
                day=date_of(today + over[0]),
                volume=held[over[0]],
                capacity=contract.capacity[warehouse],
            )
            ids = (lines.project.warehouses[warehouse].id,)
            yield warning(_CODE, text, Place("warehouses", ids, "capacity"))


def _first(contract: Contract, orders: Orders, chosen: Mask) -> Place:
    return contract.lines.place(orders.line[chosen][0])
