"""What a table is: stock, sales, orders, or a list of products, warehouses or suppliers."""

from collections.abc import Sequence
from datetime import date

import numpy as np

from depotwise.core.project.calendar import computer_date, today
from depotwise.core.project.dates import is_period, readings
from depotwise.core.project.import_records import Kind, Recipe
from depotwise.core.tables.columns.arithmetic import largest, parts_of, units_priced
from depotwise.core.tables.columns.guesses import Guesses, choice, shown
from depotwise.core.tables.columns.headings import FLOWS, STOCK_FIGURES
from depotwise.core.tables.columns.identities import PRODUCTS, WAREHOUSES
from depotwise.core.tables.columns.profiles import Column, combinations
from depotwise.core.tables.columns.roles import KINDS, main_figure, table_keys
from depotwise.core.tables.columns.vocabulary import Vocabulary, plain
from depotwise.core.tables.findings import Choice, Question
from depotwise.core.text import Text

DATES = ("sale_date", "date", "ordered_on", "created", "delivery_date")
PERIODS = ("period", "day", "week", "month")

_STOCK = ("on_hand", "stock", "available", "reserved")
_QUANTITIES = ("quantity", "base_quantity", "outstanding", *FLOWS)


def kind_named(sheet: str, vocabulary: Vocabulary) -> Kind | None:
    """The kind that a sheet is named after, as in our own workbooks."""
    names = {
        plain(name): kind
        for kind, title in KINDS.items()
        for name in (kind, *vocabulary.spellings(title))
    }
    return names.get(plain(sheet))


def is_own_table(kind: Kind, columns: Sequence[Column]) -> bool:
    """Whether each heading is one that our own export of this kind has."""
    keys = set(table_keys(kind))
    is_known = all(column.own_keys & keys and not column.means("value") for column in columns)
    return is_known and len(columns) >= min(len(keys), 5) > 0


def is_own_export(kind: Kind, columns: Sequence[Column]) -> bool:
    """Whether it has all our columns too, so that its cells are as we wrote them."""
    return len(columns) == len(table_keys(kind)) and is_own_table(kind, columns)


def guess_kind(columns: Sequence[Column], now: date) -> Kind:
    table = _Table(columns, now)
    for kind in KINDS:
        if is_own_export(kind, columns):
            return kind
    if sum(column.is_of_a_period for column in columns) > 1:
        return table.kind_by_period()
    return table.dated_kind() or table.undated_kind()


def doubt_kind(guesses: Guesses, looks_like: Kind, recipe: Recipe) -> None:
    """Orders read as stock would overwrite it, and a stock list read as sales would be demand."""
    kind, column = guesses.kind, guesses.column(main_figure(guesses.kind))
    if kind in ("products", "warehouses") and not recipe.kind:
        _doubt_list(guesses)
    if kind == "orders" and not recipe.kind:
        _doubt_direction(guesses)
    if kind == "history" and not recipe.kind:
        _doubt_periods_ahead(guesses)
    if column is None or column.heading in (recipe.columns or ()):
        return
    role = main_figure(kind)
    stays = choice(
        {column: role}, Text("{kind}, from {column}", kind=KINDS[kind], column=shown(column))
    )
    text = Text(
        "The table looks like “{kind}”. What is it to be imported as?", kind=KINDS[looks_like]
    )
    other = Choice("kind", looks_like, KINDS[looks_like])
    is_stock = kind == "items" and not column.means("on_hand", "stock")
    is_bought = kind == "history" and looks_like == "orders" and not column.means("sold", "sales")
    if (is_stock and looks_like in ("orders", "customer_orders")) or (
        is_bought
        and not any(c.holds_dates and c.means("sale_date", "date") for c in guesses.columns)
    ):
        guesses.questions.insert(0, Question("kind", text, {}, other, stays))
    elif is_bought or (is_stock and looks_like == "history" and _has_sales_words(guesses)):
        guesses.doubts.insert(0, Question("kind", text, {}, stays, other))
    elif kind == "history" and not recipe.kind and _may_be_stock(guesses, column):
        text = Text("Each line has one row. Is the table sales or stock?")
        guesses.doubts.insert(
            0, Question("kind", text, {}, stays, Choice("kind", "items", KINDS["items"]))
        )


def _doubt_list(guesses: Guesses) -> None:
    """Counts under a heading that we do not know may be the stock."""
    numbers = (c for c in guesses.free if c.is_unknown and c.holds_numbers)
    if counts := [c for c in numbers if not (c.has_cents or c.counts_rows or c.holds_flags)]:
        text = Text(
            "Is the table only a list, or does it hold stock, such as {column}?",
            column=shown(counts[0]),
        )
        kinds = {kind: KINDS[kind] for kind in (guesses.kind, "items", "history", "orders")}
        guesses.doubts.insert(0, Question("kind", text, kinds))


def _doubt_direction(guesses: Guesses) -> None:
    """Tally and 1C call suppliers and customers alike."""
    is_bought = any(column.means("purchase_order", "supplier") for column in guesses.columns)
    if not is_bought and (parties := [c for c in guesses.columns if c.means("party")]):
        text = Text(
            "Are these orders to suppliers, or from customers? See {column}.",
            column=shown(parties[0]),
        )
        kinds: tuple[Kind, ...] = ("orders", "customer_orders")
        guesses.doubts.insert(0, Question("kind", text, {kind: KINDS[kind] for kind in kinds}))


def _doubt_periods_ahead(guesses: Guesses) -> None:
    """They may be orders, but a forecast looks the same, and must not pass for goods to come."""
    ahead = _periods_ahead(guesses.columns, today(guesses.project))
    if 2 * sum(ahead) > len(ahead):
        text = Text("Its columns are dates that lie ahead. What does the table hold?")
        kinds: tuple[Kind, ...] = ("history", "orders", "customer_orders")
        guesses.doubts.insert(0, Question("kind", text, {kind: KINDS[kind] for kind in kinds}))


def _has_sales_words(guesses: Guesses) -> bool:
    return any(c.means("sale_date", "customer", "document", "row_type") for c in guesses.columns)


def _may_be_stock(guesses: Guesses, quantity: Column) -> bool:
    line = [column for key in ("product", "warehouse") if (column := guesses.column(key))]
    is_vague = quantity.means("quantity") and not _has_sales_words(guesses)
    return (
        is_vague and guesses.column("product") is not None and combinations(*line) == line[0].filled
    )


def _periods_ahead(columns: Sequence[Column], now: date) -> list[bool]:
    """For each period with a figure, whether it is still to come, however its heading is read."""
    now = max(now, computer_date())
    used = (c for c in columns if c.is_of_a_period and np.nan_to_num(c.figures).any())
    stamps = (readings(column.sense.owner).values() for column in used)
    return [all(isinstance(s.when, date) and s.when > now for s in each) for each in stamps]


class _Table:
    def __init__(self, columns: Sequence[Column], now: date) -> None:
        self._columns, self._today = columns, now
        self._has_product = self._has("product", "product_code", "product_name")
        self._unknown_figures = sum(c.may_spread and c.holds_numbers for c in columns)

    def kind_by_period(self) -> Kind:
        if all(c.means(*_STOCK) for c in self._columns if is_period(c.sense.owner)):
            return "items"
        is_ordered = self._says("purchase_order", "sales_order", "order", "order_number")
        if not (is_ordered and any(_periods_ahead(self._columns, self._today))):
            return "history"
        return "customer_orders" if self._says("customer", "sales_order") else "orders"

    def dated_kind(self) -> Kind | None:
        has_stock, has_quantity = self._has(*_STOCK), self._has(*_QUANTITIES)
        if self._has("start") and self._has("end") and self._has("factor", "event"):
            return "events"
        if orders := self._orders():
            return orders
        days = [c for c in self._columns if c.means(*DATES, *PERIODS) and not c.is_empty]
        days += [c for c in self._columns if c.is_unknown and c.holds_dates]
        if has_stock or self._has("on_order", "inbound"):
            is_ledger = self._has("sold", "sales", "issues", "row_type")
            is_invoiced = self._has("customer") and has_quantity and bool(days)
            return "history" if is_ledger and (is_invoiced or self._runs_by_date(days)) else None
        expiry = [c for c in self._columns if c.means("shelf_life") and c.holds_dates]
        expiry += [c for c in self._columns if c.means("expires") and not c.holds_text]
        if has_quantity and expiry and not self._has("sale_date", "customer", *FLOWS):
            return "batches"
        is_template = self._has("date") and all(column.is_empty for column in self._columns)
        has_figure = has_quantity or self._has("demand") or self._unknown_figures
        return "history" if (days or is_template) and has_figure else None

    def undated_kind(self) -> Kind:
        has_figure = self._has(*STOCK_FIGURES, *FLOWS, "opening")
        if self._has("from") and self._has("to") and not self._has_product:
            return "lanes"
        has_place = self._has(*WAREHOUSES) and not self._has_product and not has_figure
        places = [column for column in self._columns if column.means(*WAREHOUSES)]
        has_place &= any(column.distinct >= 0.7 * column.filled for column in places)
        is_network = self._has("parent", "capacity", "delivery_cost") and not self._has_product
        if has_place or (is_network and not has_figure):
            return "warehouses"
        is_catalogue = self._has("purchase_price", "sale_price", "price", "supplier", "lead_time")
        if self._lists_suppliers():
            return "suppliers"
        is_spread = self._unknown_figures > 1 and (not is_catalogue or self._adds_up())
        is_valued = self._has("value") and units_priced(self._columns) is not None
        if has_figure or self._has(*WAREHOUSES) or is_spread or is_valued:
            return "items"
        is_suppliers = self._has("lead_time", "order_days", "min_value")
        is_suppliers |= self._columns[0].means("supplier", "supplier_name")
        return "suppliers" if is_suppliers and not self._lists_products() else "products"

    def _lists_products(self) -> bool:
        """Under vague headings too, where a supplier is named again and again."""
        recurs = any(c.means("supplier") and c.distinct < c.filled for c in self._columns[1:])
        return recurs or self._has_product or self._has("purchase_price", "sale_price", "pack")

    def _lists_suppliers(self) -> bool:
        first = self._columns[0]
        has_terms = self._has("lead_time", "order_days", "min_value", "address")
        is_named = first.means("supplier", "supplier_name", "supplier_code")
        is_each_once = is_named and first.distinct == first.filled
        return has_terms and is_each_once and not (self._lists_products() or self._has(*PRODUCTS))

    def _orders(self) -> Kind | None:
        """Sales have an order number and a due date too, but theirs are past, with nothing open."""
        is_split = self._has("ordered") and self._has("receipts")
        is_stock = self._has("on_hand", "available") or (self._has("stock") and not is_split)
        is_posted = self._has("row_type") and not self._has("outstanding")
        if is_stock or is_posted or not self._has(*PRODUCTS, "purchase_order"):
            return None
        dues = [c for c in self._columns if c.means("due", "delivery_date", "date", "receipt_date")]
        is_ahead = any(column.share_ahead(self._today) > 0.5 for column in dues)
        is_invoiced = self._has("sale_date", "sold", "sales")
        is_open = self._has("outstanding") or (is_ahead and not is_invoiced)
        is_due = self._has("due") and not self._has(*DATES)
        is_plain = self._has("purchase_order", "due") and self._unknown_figures
        if not (is_plain or self._has(*_QUANTITIES, "on_order", "inbound", "receipts")):
            return None
        if self._says("customer", "sales_order"):
            return "customer_orders" if is_open or is_due else None
        is_awaited = self._has("due", "receipt_date") and not is_invoiced
        is_bought = self._says("purchase_order") or (self._says("supplier") and is_awaited)
        is_moved = self._has("from") and self._has("to") and self._has("due")
        is_sent = is_moved or (self._has("from", "to") and is_awaited)
        is_named = self._has("due", "delivery_date", "outstanding", "order_number", "supplier")
        return (
            "orders"
            if is_bought or is_split or is_sent or is_due or (is_open and is_named)
            else None
        )

    def _adds_up(self) -> bool:
        parts = [column for column in self._columns if column.may_spread]
        totals = [column for column in self._columns if column.sense.is_total]
        return any(parts_of(column, parts) for column in totals or largest(parts))

    def _runs_by_date(self, days: Sequence[Column]) -> bool:
        """Whether products recur on different dates, as in a ledger and not in a stock list."""
        products = [c for c in self._columns if c.means(*PRODUCTS) and not c.is_empty]
        recurs = all(column.distinct < column.filled for column in products[:1])
        return recurs and any(not c.is_unknown and c.distinct > 1 for c in days)

    def _has(self, *meanings: str) -> bool:
        return any(column.means(*meanings) for column in self._columns)

    def _says(self, *words: str) -> bool:
        filled = (column for column in self._columns if not column.means("other"))
        return any((c.sense.words | c.sense.meanings) & set(words) for c in filled)
