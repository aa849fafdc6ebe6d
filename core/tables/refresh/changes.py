"""What a refresh changes, in the figures that a planner checks against the ERP."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date

from depotwise.core.project.schema import Project
from depotwise.core.tables.importing import ImportPlan
from depotwise.core.tables.refresh.morning import last_sale
from depotwise.core.text import Text

Figure = float | date | None  # None is unknown


@dataclass(frozen=True)
class Change:
    label: Text
    before: Figure
    after: Figure

    def describe(self) -> Text:
        if self.before in (None, self.after):
            return Text("{label}: {value}", label=self.label, value=self.after)
        return Text(
            "{label}: {before} → {after}", label=self.label, before=self.before, after=self.after
        )


def changes(before: Project, after: Project, plans: Sequence[ImportPlan]) -> list[Change]:
    """Every total that either project has."""
    found = [
        Change(label, old, new)
        for (label, old), (_, new) in zip(_totals(before), _totals(after), strict=True)
    ]
    earlier = (plan.seen_before.day for plan in plans if plan.layout.kind == "history")
    found += [
        Change(Text("Sales up to"), max(filter(None, earlier), default=None), last_sale(plans)),
        Change(Text("Purchase prices changed"), None, _repriced(before, after)),
    ]
    return [change for change in found if change.before or change.after]


def _totals(project: Project) -> Iterator[tuple[Text, Figure]]:
    prices = {row.id: row.purchase_price for row in project.products if row.purchase_price}
    stock = [(item.on_hand, item.product) for item in project.items if item.on_hand is not None]
    value = math.fsum(units * prices.get(product, 0) for units, product in stock)

    def known(figure: float, table: Sequence[object]) -> float | None:
        return figure if table else None

    yield Text("Today"), project.today
    yield Text("Stock, units"), known(math.fsum(units for units, _ in stock), stock)
    yield Text("Stock value"), value if stock and prices else None
    yield Text("Lines in stock"), known(sum(units > 0 for units, _ in stock), stock)
    for rows, count, units in (
        (project.orders, Text("Open orders"), Text("On order, units")),
        (project.customer_orders, Text("Customer orders"), Text("Promised to customers, units")),
    ):
        yield count, known(len(rows), project.items)
        yield units, known(math.fsum(row.quantity for row in rows), project.items)
    yield Text("Products"), known(len(project.products), project.products)
    yield (
        Text("Discontinued"),
        known(sum(p.discontinued for p in project.products), project.products),
    )


def _repriced(before: Project, after: Project) -> int:
    old = {row.id: row.purchase_price for row in before.products}
    return sum(old.get(row.id) not in (None, row.purchase_price) for row in after.products)
