"""What a column can be, for each kind of table.

A role is a key of the table, or of what the row refers to (`product.name`). In
`on_hand/warehouse` the cells are the stock on hand, and the heading names the warehouse.
Other roles, such as `status`, only say how the rest of a row is read.
"""

from datetime import date
from functools import cache
from typing import Annotated

from depotwise.core.fields import (
    DAYS,
    UNITS,
    UNITS_PER_DAY,
    About,
    Amount,
    Field,
    Number,
    Positive,
    Record,
    fields_of,
)
from depotwise.core.project.entering import id_keys
from depotwise.core.project.import_records import Kind
from depotwise.core.project.records import Item, Product, Supplier, Warehouse
from depotwise.core.project.schema import TABLE_TITLES, TABLES
from depotwise.core.text import Text

IGNORE = "ignore"
KINDS: dict[Kind, Text] = {  # in the order in which they can be imported
    "suppliers": TABLE_TITLES["suppliers"],
    "products": TABLE_TITLES["products"],
    "warehouses": TABLE_TITLES["warehouses"],
    "items": TABLE_TITLES["items"],
    "lanes": TABLE_TITLES["lanes"],
    "history": Text("Sales history"),
    "orders": TABLE_TITLES["orders"],
    "customer_orders": TABLE_TITLES["customer_orders"],
    "batches": TABLE_TITLES["batches"],
    "events": TABLE_TITLES["events"],
}
KINDS_BY_LINE = ("items", "history", "orders", "customer_orders", "batches")
STOCKS = ("on_hand", "on_order", "reserved")  # figures that add up over batches and bins
SEVERAL = ("row_type", "status", "cancelled", "break_quantity", "break_price")  # come in sets
REPEATABLE = (*STOCKS, *SEVERAL)  # several columns may have one of these

_OF_PRODUCT = {
    "history": "name supplier unit purchase_price sale_price group",
    "items": "name supplier unit purchase_price sale_price group volume weight pack min_order "
    "ship_pack shelf_life discontinued",
}
_OF_SUPPLIER = ("name", "min_value", "order_days")
_AIDS = {
    "suppliers": "truck_volume truck_weight",
    "products": "status active break_quantity break_price price_unit pack_price",
    "warehouses": "truck_volume truck_weight",
    "items": "demand_sd available status as_of unit_factor price_unit",
    "history": "row_type status cancelled destination receipts closing_stock days_out days_in "
    "unit_factor",
    "orders": "supplier received receipt_date status cancelled unit_factor price_unit",
    "customer_orders": "received status cancelled unit_factor",
    "batches": "unit_factor",
}
_SPREADS = {
    "items": [f"{key}/warehouse" for key in (*STOCKS, "available", "demand")] + ["on_hand/product"],
    "history": ["quantity/date", "quantity/product", "quantity/warehouse"],
    "lanes": ["cost/to"],
    "orders": ["quantity/due"],
    "customer_orders": ["quantity/due"],
}


class _Sale(Record, frozen=True):
    date: Annotated[str, About(Text("Date or period"))]
    quantity: Annotated[Number, About(Text("Quantity sold"), UNITS)]
    returns: Annotated[Number, About(Text("Quantity returned"), UNITS)]
    out_of_stock: Annotated[bool, About(Text("Out of stock"))]
    year: Annotated[str, About(Text("Year"))]
    month: Annotated[str, About(Text("Month"))]


class _Aid(Record, frozen=True):
    demand_sd: Annotated[Amount, About(Text("Deviation of demand"), UNITS_PER_DAY)]
    available: Annotated[Number, About(Text("On hand, less reserved"), UNITS)]
    as_of: Annotated[date, About(Text("Date of the balance"))]
    row_type: Annotated[str, About(Text("Document type"))]
    status: Annotated[str, About(Text("Status"))]
    cancelled: Annotated[str, About(Text("Cancelled"))]
    active: Annotated[bool, About(Text("Active"))]
    destination: Annotated[str, About(Text("Moved to"))]
    receipts: Annotated[Number, About(Text("Quantity that came in"), UNITS)]
    closing_stock: Annotated[Number, About(Text("Closing stock"), UNITS)]
    days_out: Annotated[Amount, About(Text("Days out of stock"), DAYS)]
    days_in: Annotated[Amount, About(Text("Days in stock"), DAYS)]
    unit_factor: Annotated[Positive, About(Text("Base units in the row's unit"))]
    supplier: Annotated[str, About(Text("Supplier"), refers="suppliers")]
    received: Annotated[Number, About(Text("Already delivered"), UNITS)]
    receipt_date: Annotated[date, About(Text("Received on"))]
    break_quantity: Annotated[Amount, About(Text("Quantity of a price break"), UNITS)]
    break_price: Annotated[Amount, About(Text("Price of a price break"))]
    price_unit: Annotated[Positive, About(Text("Units that a price is for"))]
    pack_price: Annotated[Amount, About(Text("Purchase price of a pack"))]
    truck_volume: Annotated[Positive, About(Text("Truck's volume"))]
    truck_weight: Annotated[Positive, About(Text("Truck's weight"))]


@cache
def table_keys(kind: Kind) -> tuple[str, ...]:
    """The columns of the project's own table of this kind."""
    fields = fields_of(TABLES[kind]) if kind in TABLES else {}
    return tuple(key for key, field in fields.items() if not field.about.hidden and key != "origin")


@cache
def fields_for(kind: Kind) -> dict[str, Field]:
    """The roles of a column whose heading only says what its cells are."""
    if kind == "history":
        own = {key: fields_of(Item)[key] for key in id_keys("items")} | fields_of(_Sale)
    else:
        own = {key: fields_of(TABLES[kind])[key] for key in table_keys(kind)}
    own |= {key: fields_of(_Aid)[key] for key in _AIDS.get(kind, "").split()}
    if kind == "products":
        own |= {f"supplier.{key}": fields_of(Supplier)[key] for key in _OF_SUPPLIER}
    if kind not in KINDS_BY_LINE:
        return own
    keys = _OF_PRODUCT.get(kind, "name unit").split()
    own |= {f"product.{key}": fields_of(Product)[key] for key in keys}
    return own | {"warehouse.name": fields_of(Warehouse)["name"]}


def roles_for(kind: Kind) -> list[str]:
    return [IGNORE, *fields_for(kind), *_SPREADS.get(kind, ())]


def keys_that_name(kind: Kind) -> tuple[str, ...]:
    return id_keys("items" if kind in KINDS_BY_LINE else kind)


def main_figure(kind: Kind) -> str:
    return "on_hand" if kind == "items" else "quantity"


def role_label(kind: Kind, role: str) -> Text:
    if role == IGNORE:
        return Text("Not imported")
    fields = fields_for(kind)
    key, _, across = role.partition("/")
    label = fields[key].about.label
    if across:
        return Text("{figure} (heading: {owner})", figure=label, owner=fields[across].about.label)
    if "." in key:
        owner = fields[key.partition(".")[0]].about.label
        return Text("{label}: {value}", label=owner, value=label)
    return label
