"""What a plan still lacks once the exports are in: the things that no ERP's file tells."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import msgspec

from depotwise.core.messages import Place
from depotwise.core.project.edits import set_values, value_at
from depotwise.core.project.records import Product
from depotwise.core.project.rows import Ids
from depotwise.core.project.schema import Project, label_of
from depotwise.core.project.settings import PlanSettings
from depotwise.core.text import Text


@dataclass(frozen=True)
class Supply:
    """One way that goods come: from a supplier, from no named one, or down to the branches."""

    label: Text | str
    section: str  # where its terms are typed
    rows: tuple[Ids, ...]
    lacks_lead_time: bool
    lacks_order_days: bool
    has_times_by_product: bool = False  # every one of its products has its own lead time

    @property
    def supplier(self) -> str:
        return self.rows[0][0] if self.section == "suppliers" else ""

    def is_lacking(self, is_first_time: bool) -> bool:
        return self.lacks_lead_time or (is_first_time and self.lacks_order_days)

    def places(self, key: str) -> list[Place]:
        return [Place(self.section, ids, key) for ids in self.rows]

    def values(self, project: Project, key: str) -> set[Any]:
        """The different values that its rows have."""
        return {value_at(project, place) for place in self.places(key)}


@dataclass(frozen=True)
class Checklist:
    """What may stay blank is not lacking once the user has been through the list."""

    lacks_stock: bool
    lacks_demand: bool
    lacks_network: bool
    lacks_target: bool
    supplies: list[Supply]  # those that lack something

    @property
    def has_figures(self) -> bool:
        return not (self.lacks_stock or self.lacks_demand)

    @property
    def has_questions(self) -> bool:
        return self.lacks_network or self.lacks_target or bool(self.supplies)


def checklist(project: Project) -> Checklist:
    is_first, items = not project.imports.checklist_done, project.items
    return Checklist(
        lacks_stock=all(item.on_hand is None for item in items),
        lacks_demand=not any(i.history or i.request_gap or i.demand is not None for i in items),
        lacks_network=is_first and bool(loose_warehouses(project)),
        lacks_target=is_first and project.plan == PlanSettings(),
        supplies=[supply for supply in supplies(project) if supply.is_lacking(is_first)],
    )


def loose_warehouses(project: Project) -> list[str]:
    """Those that are not alone, but have neither a parent nor any warehouse below."""
    rows = project.warehouses
    parents = {row.parent for row in rows}
    return [row.id for row in rows if not row.parent and row.id not in parents and len(rows) > 1]


def supplies(project: Project) -> list[Supply]:
    """The branches first, and then the suppliers, from the one with the most products."""
    has_default = project.defaults.lead_time is not None
    roots_know = all(row.lead_time is not None for row in project.warehouses if not row.parent)
    sold = [product for product in project.products if not product.discontinued]
    inheriting = {product.supplier for product in sold if product.lead_time is None}
    untimed = set() if has_default or roots_know else inheriting
    found = []
    if branches := [row for row in project.warehouses if row.parent]:
        lacks_time = not has_default and any(row.lead_time is None for row in branches)
        lacks_days = not any(row.order_days or row.order_every for row in branches)
        rows = tuple((row.id,) for row in branches)
        found.append(Supply(Text("To the branches"), "warehouses", rows, lacks_time, lacks_days))
    for name, _ in Counter(product.supplier for product in sold).most_common():
        if name is None:
            names = [label_of(product) for product in sold if product.supplier is None]
            label = Text("Products with no supplier")
            if len(names) < len(sold):
                label = Text("No supplier, such as {product}", product=names[0])
            found.append(Supply(label, "defaults", ((),), None in untimed, False))
        elif supplier := project.suppliers.get(name):
            lacks_time = name in untimed and supplier.lead_time is None
            lacks_days = not (supplier.order_days or supplier.order_every)
            terms = lacks_time, lacks_days, name not in inheriting
            found.append(Supply(label_of(supplier), "suppliers", ((name,),), *terms))
    return found


def likely_depot(project: Project) -> str | None:
    """The one warehouse that suppliers deliver to; else the one that has stock but no sales."""
    delivered_to = {order.warehouse for order in project.orders if order.source is None}
    selling = {item.warehouse for item in project.items if item.history or item.demand}
    storing = {item.warehouse for item in project.items if item.on_hand} - selling
    return next((min(names) for names in (delivered_to, storing) if len(names) == 1), None)


def supplied_from(project: Project, depot: str) -> Project:
    """With every other loose warehouse under this one."""
    loose = (name for name in loose_warehouses(project) if name != depot)
    return set_values(project, {Place("warehouses", (name,), "parent"): depot for name in loose})


def completed(project: Project, answers: Mapping[Place, object]) -> Project:
    imports = msgspec.structs.replace(project.imports, checklist_done=True)
    return replace(set_values(project, answers), imports=imports)


def packed_products(project: Project) -> list[Product]:
    """Those that come in packs of several, if there are branches to ship them to."""
    has_branches = any(row.parent for row in project.warehouses)
    return [row for row in project.products if has_branches and (row.pack or 1) > 1]


def opens_packs(project: Project) -> bool:
    """Whether branches get single units, of all that has no shipping pack of another size."""
    sizes = {row.ship_pack for row in packed_products(project)}
    return 1 in sizes and None not in sizes


def with_packs_opened(project: Project, is_opened: bool = True) -> Project:
    old, new = (None, 1) if is_opened else (1, None)
    rows = (row for row in packed_products(project) if row.ship_pack == old)
    values: dict[Place, object] = {Place("products", (row.id,), "ship_pack"): new for row in rows}
    return set_values(project, values) if values else project
