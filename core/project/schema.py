"""The project: five tables and the settings of each model, as one immutable value."""

from dataclasses import dataclass, field
from typing import Any

from depotwise.core.project.fields import Record
from depotwise.core.project.import_records import ImportSettings
from depotwise.core.project.records import Defaults, Item, Lane, Product, Row, Supplier, Warehouse
from depotwise.core.project.rows import Rows
from depotwise.core.project.scenario_records import WhatIf
from depotwise.core.project.settings import (
    CyclesSettings,
    PlacementSettings,
    PurchaseSettings,
    RedistributionSettings,
    ReorderSettings,
    SafetySettings,
)
from depotwise.core.text import Text

TABLES: dict[str, type[Row]] = {
    "suppliers": Supplier,
    "products": Product,
    "warehouses": Warehouse,
    "items": Item,
    "lanes": Lane,
}
SETTINGS: dict[str, type[Record]] = {
    "defaults": Defaults,
    "cycles": CyclesSettings,
    "redistribution": RedistributionSettings,
    "safety": SafetySettings,
    "placement": PlacementSettings,
    "purchase": PurchaseSettings,
    "reorder": ReorderSettings,
    "what_if": WhatIf,
    "imports": ImportSettings,
}
SECTIONS: dict[str, type[Record]] = {**TABLES, **SETTINGS}

TABLE_TITLES = {
    "suppliers": Text("Suppliers"),
    "products": Text("Products"),
    "warehouses": Text("Warehouses"),
    "items": Text("Lines"),
    "lanes": Text("Lanes"),
}


@dataclass(frozen=True)
class Project:
    """Everything in a project file. Any instance can be handed to another thread as it is."""

    name: str = ""
    currency: str = ""
    suppliers: Rows[Supplier] = field(default_factory=Rows)
    products: Rows[Product] = field(default_factory=Rows)
    warehouses: Rows[Warehouse] = field(default_factory=Rows)
    items: Rows[Item] = field(default_factory=Rows)
    lanes: Rows[Lane] = field(default_factory=Rows)
    defaults: Defaults = field(default_factory=Defaults)
    cycles: CyclesSettings = field(default_factory=CyclesSettings)
    redistribution: RedistributionSettings = field(default_factory=RedistributionSettings)
    safety: SafetySettings = field(default_factory=SafetySettings)
    placement: PlacementSettings = field(default_factory=PlacementSettings)
    purchase: PurchaseSettings = field(default_factory=PurchaseSettings)
    reorder: ReorderSettings = field(default_factory=ReorderSettings)
    what_if: WhatIf = field(default_factory=WhatIf)
    imports: ImportSettings = field(default_factory=ImportSettings)
    unknown: dict[str, Any] = field(default_factory=dict)

    def table(self, section: str) -> Rows[Any]:
        """One of `TABLES`, by its key in the file."""
        rows: Rows[Any] = getattr(self, section)
        return rows


def label_of(row: Supplier | Product | Warehouse) -> str:
    """What to call a row on screen: its name, or its id if it has none."""
    return row.name or row.id
