"""Each column's role: from its heading where that is plain, checked against its cells."""

from collections.abc import Callable, Mapping

from msgspec import inspect as types

from depotwise.core.project.calendar import today
from depotwise.core.project.import_records import Kind
from depotwise.core.project.schema import Project
from depotwise.core.tables.columns import crosstabs, identities, quantities
from depotwise.core.tables.columns.guesses import BY_CELLS, Guesses
from depotwise.core.tables.columns.identities import WAREHOUSES
from depotwise.core.tables.columns.kinds import DATES, PERIODS, is_own_table
from depotwise.core.tables.columns.profiles import Column, combinations
from depotwise.core.tables.columns.roles import IGNORE, fields_for, main_figure, table_keys
from depotwise.core.tables.columns.vocabulary import cell_meanings, phrase_meanings, type_name
from depotwise.core.text import Text

# The meanings that suit a role, the best first. Any other role takes its own key.
_SUITED = {
    "products.name": ("product_name", "name", "product"),
    "products.purchase_price": ("purchase_price", "cost", "fare", "price"),
    "products.sale_price": ("sale_price", "price"),
    "warehouses.name": ("warehouse_name", "location_name", "name", "warehouse", "location"),
    "suppliers.name": ("supplier_name", "name", "supplier"),
    "suppliers.min_value": ("min_value", "min_order"),
    "warehouses.lead_time": ("lead_time", "days"),
    "lanes.cost": ("cost", "fare"),
    "lanes.days": ("days", "lead_time"),
    "events.name": ("event", "name"),
    "history.product.sale_price": ("sale_price", "price"),
    "items.product.purchase_price": ("purchase_price", "cost", "price"),
    "items.product.sale_price": ("sale_price", "price"),
    "items.on_order": ("on_order", "ordered"),
    "orders.price": ("purchase_price", "price", "cost"),
    "orders.number": ("purchase_order", "order_number", "document", "no", "code"),
    "orders.ordered": ("ordered_on", "sale_date", "date", "created"),
    "orders.due": ("due", "delivery_date"),
    "customer_orders.due": ("due", "delivery_date", "date"),
    "batches.expires": ("expires", "shelf_life", "due", "date"),
    "product.name": ("product_name", "product", "name"),
    "warehouse.name": ("warehouse_name", "warehouse", "location_name"),
    "supplier": ("supplier", "supplier_name"),
    "supplier.name": ("supplier_name", "supplier"),
    "product.supplier": ("supplier", "supplier_name"),
}
# Each of these has a search of its own, or is found only in our own exports.
_NOT_BY_HEADING = {
    *("product", "warehouse", "id", "quantity", "on_hand", "available", "date", "as_of"),
    *("received", "source", "shipped", "row_type", "status", "closing_stock", "receipts"),
    *("destination", "break_price", "break_quantity", "items.pack", "pack_price"),
}
_ONLY_EXACT = {"group", "cancelled", "active", "discontinued", "year", "number", "like", "closed"}
_MOVEMENTS = {"sale", "return", "no_sale"}
_MOST_STATUSES = 12
_CHOSEN = Text("You chose this, or it is remembered from the last import.")
_AHEAD = Text("Its dates lie ahead.")


def guess_roles(
    kind: Kind, columns: list[Column], project: Project, chosen: Mapping[Column, str]
) -> Guesses:
    guesses = Guesses(kind, columns, project, dict(chosen))
    if is_own_table(kind, columns):
        for column in guesses.free:
            key = next(
                (k for k in table_keys(kind) if k in column.own_keys and not guesses.has(k)), IGNORE
            )
            guesses.give(column, key)
    else:
        _BY_KIND.get(kind, _list)(guesses)
    guesses.evidence |= dict.fromkeys(chosen, _CHOSEN)
    return guesses


def _list(guesses: Guesses) -> None:
    """Suppliers, products or warehouses."""
    identities.find_own_id(guesses)
    if guesses.kind == "products":
        identities.find_supplier(guesses)
        _price_breaks(guesses)
        _pack_price(guesses)
        _statuses(guesses, {"discontinued", "active"})
    _by_headings(guesses)
    identities.doubt_product(guesses, "id")


def _lanes(guesses: Guesses) -> None:
    _by_headings(guesses)
    if not guesses.has("from") and guesses.free and guesses.free[0].holds_text:
        guesses.give(guesses.free[0], "from", BY_CELLS)
    crosstabs.find_lanes(guesses)


def _stock(guesses: Guesses) -> None:
    identities.find_product(guesses)
    has_place = any(not c.holds_numbers and not c.is_empty for c in guesses.meaning(*WAREHOUSES))
    if not has_place and not any(c.holds_numbers for c in guesses.meaning("warehouse_code")):
        _warehouses_across(guesses)
    identities.find_warehouse(guesses)
    if guesses.has("warehouse") and not any(column.holds_text for column in guesses.free):
        crosstabs.find_owners(guesses, "product")
    quantities.find_stock(guesses)
    quantities.doubt_packs(guesses)
    _statuses(guesses, {"unsellable", "held"}, only_by_cells=True)
    _statuses(guesses, {"discontinued"}, only_by_cells=True)
    _by_headings(guesses)
    quantities.find_more_reserved(guesses)
    for column in [] if guesses.has("on_order") else _all_meaning(guesses, "inbound"):
        guesses.give(column, "on_order")
    _snapshot_date(guesses)
    identities.doubt_product(guesses)
    identities.doubt_warehouse(guesses)
    if not guesses.has("on_hand", "available"):
        quantities.doubt_missing(guesses, "on_hand", is_needed=False)


def _warehouses_across(guesses: Guesses) -> None:
    """Unless a column of numbered stores is there, or one that can be a warehouse's name."""
    product = guesses.column("product")
    is_listed_once = product is None or product.distinct >= 0.7 * product.filled
    has_numbered = any(column.holds_numbers for column in guesses.meaning(*WAREHOUSES))
    if is_listed_once or not has_numbered:
        is_sought = product is None and not identities.has_codes_in_text(guesses)
        first = guesses.free[:1] if is_sought else []
        if held := [column for column in first if column.is_unknown and not column.is_empty]:
            guesses.give(held[0], IGNORE)  # it may be the product, however numeric
        crosstabs.find_owners(guesses, "warehouse")
        for column in held:
            del guesses.roles[column], guesses.evidence[column]


def _sales(guesses: Guesses) -> None:
    identities.find_product(guesses)
    identities.find_warehouse(guesses, *_shipping_place(guesses))
    crosstabs.find_periods(guesses)
    if not guesses.has("date"):
        _sale_date(guesses)
    _row_types(guesses)
    _statuses(guesses, {"cancelled"})
    if guesses.has("date") and not guesses.has("quantity"):
        has_words = any(column.holds_text and column.is_unknown for column in guesses.free)
        if guesses.has("product"):
            crosstabs.find_owners(guesses, "warehouse")
        elif not has_words:
            crosstabs.find_owners(guesses, "product")
    quantities.find_sales(guesses)
    quantities.doubt_packs(guesses)
    sold = guesses.column("quantity")
    if sold and sold.means("issues") and guesses.has("row_type"):
        _first(guesses, "receipts", "receipts")
    if sold:
        _first(guesses, "closing_stock", "on_hand", "stock")
    _by_headings(guesses)
    identities.doubt_product(guesses)
    identities.doubt_warehouse(guesses)
    if not guesses.has("date"):
        guesses.ask_which("date", [column for column in guesses.free if not column.is_empty])
    elif not guesses.has("quantity"):
        quantities.doubt_missing(guesses, "quantity", is_needed=True)


def _sale_date(guesses: Guesses) -> None:
    named = [*guesses.meaning(*DATES), *guesses.meaning(*DATES, is_exact=False)]
    named = [column for column in named if not column.holds_text and not column.is_empty]
    periods = [c for c in guesses.meaning(*PERIODS) if not c.holds_text and not c.is_empty]
    unnamed = [column for column in guesses.free if column.holds_dates]
    unnamed.sort(key=lambda column: not column.is_unknown)
    fullest = max((column.filled for column in named), default=0)
    named.sort(key=lambda column: column.filled < 0.9 * fullest)
    if found := [*named, *periods] or guesses.meaning(*DATES, *PERIODS):
        guesses.give(found[0], "date")
    elif len(unnamed) == 1 and unnamed[0].is_unknown:
        guesses.give(unnamed[0], "date", BY_CELLS)
    elif unnamed:
        guesses.doubt_which("date", unnamed[0], unnamed)


def _shipping_place(guesses: Guesses) -> tuple[str, ...]:
    """In a list of moves from one place to another, a sale is a move to the customers."""
    for column in guesses.meaning("to") if guesses.meaning("from") else ():
        if any("customer" in cell_meanings(cell) for cell in column.samples):
            guesses.give(column, "destination", BY_CELLS)
            return ("from",)
    return ()


def _orders(guesses: Guesses) -> None:
    is_inbound = guesses.kind == "orders"
    identities.find_product(guesses)
    has_destination = is_inbound and bool(guesses.meaning("to"))
    if has_destination:
        _first(guesses, "source", "from")
    identities.find_warehouse(guesses, *(("to",) if is_inbound else ("from",)))
    crosstabs.find_due_dates(guesses)
    is_open = guesses.has("quantity") or quantities.find_figure(
        guesses, "quantity", ("outstanding",)
    )
    ordered = ["ordered", "base_quantity", "quantity", "on_order", "inbound"]
    if guesses.meaning("receipts", "sold"):  # what has come is in the order's own unit
        ordered.sort(key=lambda meaning: meaning not in ("ordered", "quantity"))
    sent = ("sold",) if guesses.has("source") else ()
    if not is_open and quantities.find_figure(guesses, "quantity", (*ordered, *sent)):
        _first(guesses, "received", "receipts", "sold")
    confirmed = [column for column in guesses.meaning("confirmed") if column.holds_dates]
    if confirmed and not guesses.has("due") and len(guesses.meaning("due", "delivery_date")) > 1:
        guesses.doubt_which("due", confirmed[0], guesses.meaning("due", "delivery_date"))
    if not guesses.has("due") and not guesses.meaning("due", "delivery_date"):
        days = [c for c in guesses.free if c.holds_dates and not c.means("other", "expires")]
        ahead = [c for c in days if c.share_ahead(today(guesses.project)) > 0.5]
        for column in ahead[:1]:
            guesses.give(column, "due", _AHEAD)
    _statuses(guesses, {"cancelled", "closed"})
    _finish_lines(guesses)


def _batches(guesses: Guesses) -> None:
    identities.find_product(guesses)
    identities.find_warehouse(guesses)
    if not guesses.has("quantity"):
        quantities.find_figure(guesses, "quantity", (*quantities.STOCK, "available"))
    _finish_lines(guesses)


def _finish_lines(guesses: Guesses) -> None:
    quantities.doubt_packs(guesses)
    _by_headings(guesses)
    identities.doubt_product(guesses)
    identities.doubt_warehouse(guesses)
    if not guesses.has("quantity"):
        quantities.doubt_missing(guesses, "quantity", is_needed=True)
    day = "expires" if guesses.kind == "batches" else "due"
    days = [column for column in guesses.free if column.holds_dates and column.is_unknown]
    if days and not guesses.has(day):
        guesses.doubt_which(day, days[-1], days)


def _events(guesses: Guesses) -> None:
    _first(guesses, "product", "product_code", "product", "product_name")
    _first(guesses, "warehouse", *WAREHOUSES)
    _first(guesses, "quantity", "quantity", "demand", "sold")
    _first(guesses, "start", "start", "from", "date")
    _first(guesses, "end", "end", "to")
    _by_headings(guesses)


def _by_headings(guesses: Guesses) -> None:
    """The roles that a heading is enough for, where the cells do not belie it."""
    kind = guesses.kind
    for is_exact in (True, False):
        for role, field in fields_for(kind).items():
            is_barred = {role, f"{kind}.{role}"} & _NOT_BY_HEADING
            is_given = guesses.has(role) or (role == "purchase_price" and guesses.has("pack_price"))
            if is_barred or is_given or (not is_exact and field.key in _ONLY_EXACT):
                continue
            suited = _SUITED.get(f"{kind}.{role}") or _SUITED.get(role) or (field.key,)
            found = guesses.meaning(*suited, is_exact=is_exact)
            if fitting := [column for column in found if _fits(guesses, column, role)]:
                guesses.give(fitting[0], role)


def _fits(guesses: Guesses, column: Column, role: str) -> bool:
    field = fields_for(guesses.kind)[role]
    if role == "warehouse.name":
        code = guesses.column("warehouse")
        if code is None or column.holds_numbers:
            return False
        return column.is_empty or identities.is_name_of(column, code)
    if role.startswith("supplier."):
        code = guesses.column("supplier")
        if not (code and (column.means("supplier_name") or identities.is_name_of(column, code))):
            return False
    if role == "product.name" and "orders" in guesses.kind and column.sense.words == {"name"}:
        # On an order it may be the other party's.
        code = guesses.column("product")
        return code is None or column.is_empty or identities.is_name_of(column, code)
    if field.key.endswith("price") and column.is_in_packs:
        counted = guesses.column(main_figure(guesses.kind))
        return counted is not None and counted.is_in_packs
    if column.sense.owner and any(given.endswith("/warehouse") for given in guesses.roles.values()):
        return False  # it is one warehouse's figure, and not all of theirs
    if field.key == "unit":
        return not column.holds_numbers
    if role == "month":
        day = guesses.column("date")
        return day is not None and day.means("day") and not day.holds_dates
    if field.accepts(types.DateType):
        return not column.holds_text and (column.holds_dates or not column.means("shelf_life"))
    if field.accepts(types.FloatType):
        is_vague = "." in role or not column.sense.is_exact
        return not column.holds_dates and not (is_vague and column.holds_text)
    return True


def _first(guesses: Guesses, role: str, *meanings: str) -> None:
    if not guesses.has(role) and (found := guesses.meaning(*meanings)):
        guesses.give(found[0], role)


def _all_meaning(guesses: Guesses, meaning: str) -> list[Column]:
    found = [*guesses.meaning(meaning), *guesses.meaning(meaning, is_exact=False)]
    return [column for column in found if not column.holds_text and not column.holds_dates]


def _snapshot_date(guesses: Guesses) -> None:
    """Balances listed for several dates: only each line's latest is its stock."""
    stock, product = guesses.column("on_hand"), guesses.column("product")
    days = [column for column in guesses.meaning("sale_date", "date") if column.holds_dates]
    if guesses.has("as_of") or not (stock and product and days and stock.means("on_hand", "stock")):
        return
    line = [product, *filter(None, [guesses.column("warehouse")])]
    has_batches = any(column.filled for column in guesses.meaning("batch", "bin"))
    is_ledger = bool(guesses.meaning("issues", "row_type"))
    if combinations(*line, days[0]) > combinations(*line) and (is_ledger or not has_batches):
        guesses.give(days[0], "as_of")


def _row_types(guesses: Guesses) -> None:
    """By the heading; or, under a vague one, where nearly every cell names a movement."""
    for column in guesses.free:
        if column.means("row_type") and not column.is_empty:
            guesses.give(column, "row_type")
        elif column.holds_text and (column.is_unknown or column.means("type", "document")):
            look_up = phrase_meanings if column.means("type", "document") else cell_meanings
            said = [look_up(type_name(cell)) & _MOVEMENTS for cell in column.samples]
            if sum(map(bool, said)) >= 0.8 * len(said):
                guesses.give(column, "row_type", BY_CELLS)


def _statuses(guesses: Guesses, telling: set[str], only_by_cells: bool = False) -> None:
    for column in guesses.free:
        if column.means("status") and column.sense.is_exact and not only_by_cells:
            guesses.give(column, "status")
        elif column.holds_text and (column.is_unknown or column.means("status")):
            is_telling = any(cell_meanings(cell) & telling for cell in column.samples)
            if is_telling and column.distinct <= _MOST_STATUSES:
                guesses.give(column, "status", BY_CELLS)


def _price_breaks(guesses: Guesses) -> None:
    """Pairs of a quantity and a price, or prices headed “Price 100+”."""
    for column in guesses.free:
        is_from = column.sense.owner.isdigit() and (
            "+" in column.heading or "from" in column.sense.words
        )
        if column.means("break_price") or (
            column.means("price", "purchase_price", "cost") and is_from
        ):
            guesses.give(column, "break_price")
        elif column.means("break_quantity"):
            guesses.give(column, "break_quantity")


def _pack_price(guesses: Guesses) -> None:
    """“Case cost”, where no column has what a unit costs."""
    packs = guesses.meaning("pack")
    for meanings in (("purchase_price", "cost"), ("price", "pack_price")):
        found = [*guesses.meaning(*meanings), *guesses.meaning(*meanings, is_exact=False)]
        if guesses.has("purchase_price", "pack_price") or not all(c.is_in_packs for c in found):
            return
        if found and packs and found[0].pack_words & packs[0].pack_words:
            guesses.give(found[0], "pack_price")
        elif found and packs:  # it may be a pallet's
            guesses.doubt_which("pack_price", found[0], found)


_BY_KIND: dict[Kind, Callable[[Guesses], None]] = {
    "lanes": _lanes,
    "items": _stock,
    "history": _sales,
    "orders": _orders,
    "customer_orders": _orders,
    "batches": _batches,
    "events": _events,
}
