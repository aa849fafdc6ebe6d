"""The plan in brief, for the pages that quote it: the Overview, the Network tab and Scenarios."""

from dataclasses import dataclass

import numpy as np

from depotwise.core.arrays import Floats, Mask
from depotwise.core.fields import DAYS, MONEY, UNITS
from depotwise.core.orders.proposals import Proposals
from depotwise.core.orders.stock import StockHealth
from depotwise.core.plan.planning import Plan
from depotwise.core.presentation.charts import Diagram, Shading
from depotwise.core.presentation.content import Column, Figure, Presentation, Table
from depotwise.core.project.lines import numbers
from depotwise.core.text import Text, sentences

KEY = "plan"
TITLE = Text("The plan")


def sentence_of(plan: Plan) -> Text:
    orders = plan.orders
    due = Proposals(plan, np.flatnonzero((orders.day == plan.today) & (orders.quantity > 0)))
    today = Text(
        "Lines to order today: {orders}; to ship: {transfers}.",
        orders=int(due.is_purchase.sum()),
        transfers=int((~due.is_purchase).sum()),
    )
    if np.isnan(plan.fill_rate):
        return today
    return sentences(today, Text("Expected service: {rate:%}.", rate=round(plan.fill_rate, 3)))


def digest(plan: Plan) -> Presentation:
    """What two plans are compared by. The mean stock stands for the whole."""
    lines, orders, health = plan.lines, plan.orders, StockHealth.of(plan)
    worth = _Worth.of(plan)
    stock = sum(day.clip(0).astype(np.float64) for day in plan.projection.closing)
    stock = np.asarray(stock) / len(plan.projection.closing)
    price = np.nan_to_num(orders.price) if worth.unit == MONEY else 1
    paid = orders.quantity * price * _is_bought(plan)
    figures = [
        Figure(Text("Mean stock"), float(stock @ worth.of_unit), worth.unit),
        Figure(Text("Expected service"), plan.fill_rate, format="%"),
        Figure(Text("Purchases today"), float(paid[orders.day == plan.today].sum()), worth.unit),
        Figure(Text("Purchases to the horizon"), float(paid.sum()), worth.unit),
        Figure(Text("Lines that run out"), int((health.short > 0).sum())),
    ]
    columns = [
        Column(Text("Warehouse"), lines.warehouse_labels),
        Column(Text("Product"), lines.product_labels),
        Column(Text("Mean stock"), stock * worth.of_unit, worth.unit, total=True),
        Column(Text("Ordered today"), _ordered_today(plan), UNITS),
        Column(Text("Safety stock"), plan.safety_stock.clip(0).round(3), UNITS),
        Column(Text("Demand missed"), health.short.round(3), UNITS),
    ]
    table = Table(Text("Lines"), columns, place=lines.place)
    return Presentation(sentence_of(plan), figures, [table])


def diagram_of(plan: Plan) -> Diagram:
    """On each card, the lines that it orders today and those that will run out."""
    lines, health, worth = plan.lines, StockHealth.of(plan), _Worth.of(plan)
    ids = [row.id for row in lines.project.warehouses]

    def total(values: Floats | Mask) -> Floats:
        return np.bincount(lines.warehouse, values, len(ids)).astype(np.float64)

    def per(top: Floats, bottom: Floats) -> Floats:
        return top / np.where(bottom > 0, bottom, np.nan)

    def shading(label: Text, values: Floats, style: str = "", unit: Text | None = None) -> Shading:
        pairs = zip(ids, values.tolist(), strict=True)
        return Shading(label, {k: v for k, v in pairs if np.isfinite(v)}, style, unit)

    ordering, short = total(_ordered_today(plan) > 0), total(health.short > 0)
    captions = {
        ids[n]: _caption(int(ordering[n]), int(short[n]))
        for n in np.unique(lines.warehouse).tolist()
    }
    peak = np.max([total(day.clip(0) * lines.volume) for day in plan.projection.closing], axis=0)
    capacity = numbers(lines.project.warehouses, "capacity")
    shadings = [shading(Text("Capacity used at the peak"), per(peak, capacity), "%")]
    if health.is_known:
        cover = per(total(health.held * worth.of_unit), total(health.daily * worth.of_unit))
        value = total(lines.on_hand.clip(0) * worth.of_unit)
        shadings = [
            shading(Text("Days of cover"), cover, "0", DAYS),
            shading(Text("Lines that run out"), short),
            shading(Text("Stock on hand"), value, "0", worth.unit),
            *shadings,
        ]
    flows = dict(zip(ids, total(health.daily * lines.volume).tolist(), strict=True))
    return Diagram(TITLE, captions, [each for each in shadings if each.values], flows)


def _caption(ordering: int, short: int) -> Text:
    if short:
        return Text("to order: {count}, run out: {short}", count=ordering, short=short)
    return Text("to order: {count}", count=ordering) if ordering else Text("no order today")


def _is_bought(plan: Plan) -> Mask:
    return (plan.lines.tree.parent[plan.orders.line] < 0) & (plan.orders.source < 0)


def _ordered_today(plan: Plan) -> Floats:
    orders = plan.orders
    return plan.lines.totals(orders.line, orders.quantity * (orders.day == plan.today))


@dataclass(frozen=True, eq=False)
class _Worth:
    """Purchase prices by line, or units where no product has a price."""

    of_unit: Floats
    unit: Text

    @classmethod
    def of(cls, plan: Plan) -> "_Worth":
        price = plan.lines.of_product("purchase_price", 0.0)
        return cls(price, MONEY) if price.any() else cls(np.ones(len(price)), UNITS)
