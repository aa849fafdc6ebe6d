"""The project's lines as arrays, with inheritance applied: the view that every solver reads."""

from collections.abc import Sequence
from functools import cached_property
from itertools import repeat
from operator import attrgetter, is_

import numpy as np

from depotwise.core.arrays import Floats, Ints, Mask, Objects, first_known
from depotwise.core.fields import Record, fields_of
from depotwise.core.laws import Laws, demand_of_requests
from depotwise.core.messages import Message, Place
from depotwise.core.project.calendar import today
from depotwise.core.project.inherit import DAYS_PER_YEAR
from depotwise.core.project.records import Item, Row
from depotwise.core.project.rows import Rows
from depotwise.core.project.schema import Project, label_of
from depotwise.core.project.tree import Tree
from depotwise.core.text import Text

LISTED_AT_MOST = 200


def numbers(rows: Sequence[Record], name: str, blank: float = np.nan) -> Floats:
    """One numeric column of a table."""
    if all(map(is_, map(attrgetter(name), rows), repeat(None))):  # far quicker than converting
        return np.full(len(rows), blank, dtype=np.float64)
    values = np.fromiter(map(attrgetter(name), rows), np.float64, len(rows))  # None becomes NaN
    values[np.isnan(values)] = blank
    return values


def objects(rows: Sequence[Row], name: str) -> Objects:
    """One column of a table as it is: laws, text or None."""
    return np.fromiter(map(attrgetter(name), rows), dtype=object, count=len(rows))


def indices(rows: Sequence[Record], name: str, table: Rows[Row]) -> Ints:
    """A column of ids as positions in the table they refer to, -1 where blank."""
    found = map(table.positions.get, zip(map(attrgetter(name), rows)), repeat(-1))
    return np.fromiter(found, dtype=np.int64, count=len(rows))


class Lines:
    """The typed lines in the project's order, followed by the implied ones.

    A line is implied where an order or a batch names it, and where its product passes through on
    the way from a root. `tree` joins each line to the same product's line at the parent, so
    `tree.sum_below` gives echelon totals.
    """

    def __init__(self, project: Project) -> None:
        self.project = project
        self.warehouse_tree = Tree.of(project)
        self.typed_count = len(project.items)
        self._width = len(project.products)
        self._codes = _with_implied(_named_codes(project), self.warehouse_tree.parent, self._width)
        self._order = np.argsort(self._codes)
        self.warehouse: Ints = self._codes // self._width
        self.product: Ints = self._codes % self._width
        self.tree = Tree(self.line_at(self.warehouse_tree.parent[self.warehouse], self.product))

    def __len__(self) -> int:
        return len(self.warehouse)

    def line_at(self, warehouse: Ints, product: Ints) -> Ints:
        """The line of each warehouse and product, given by their positions. -1 if there is none."""
        codes = warehouse * self._width + product
        found = np.append(self._order, -1)[np.searchsorted(self._codes[self._order], codes)]
        return np.where((np.append(self._codes, -1)[found] == codes) & (product >= 0), found, -1)

    def locate(self, rows: Sequence[Row], at: str = "warehouse") -> Ints:
        """The line of each row's product, at the warehouse in its key `at`. -1 if there is none."""
        warehouse = indices(rows, at, self.project.warehouses)
        return self.line_at(warehouse, indices(rows, "product", self.project.products))

    def totals(self, line: Ints, amounts: Floats) -> Floats:
        """The amounts added up by line, leaving out those at -1."""
        return np.bincount(line + 1, amounts, len(self) + 1)[1:].astype(np.float64)

    def typed(self, name: str, blank: float = np.nan) -> Floats:
        """A numeric key of the lines themselves, such as "on_hand"."""
        implied = np.full(len(self) - self.typed_count, blank)
        return np.concatenate([numbers(self.project.items, name, blank), implied])

    def typed_objects(self, name: str, implied: object = None) -> Objects:
        """Any key of the lines themselves, such as "request_gap". Blank is None."""
        rest = np.full(len(self) - self.typed_count, implied, dtype=object)
        return np.concatenate([objects(self.project.items, name), rest])

    def of_product(self, name: str, blank: float = np.nan) -> Floats:
        """A numeric key of each line's product, such as "pack"."""
        return numbers(self.project.products, name, blank)[self.product]

    def cost(self, name: str) -> Floats:
        """A cost from the line, its product, its warehouse or the defaults. NaN if none has it."""
        defaults = self.project.defaults
        default = getattr(defaults, name)
        values = self.typed(name)
        if not np.isnan(values).any():
            return values
        by_warehouse = numbers(
            self.project.warehouses, name, np.nan if default is None else default
        )
        fallbacks = [self.of_product(name), by_warehouse[self.warehouse]]
        if name == "holding_cost" and defaults.holding_rate is not None:
            fallbacks.append(
                self.of_product("purchase_price") * defaults.holding_rate / DAYS_PER_YEAR
            )
        return first_known(values, *fallbacks)

    @cached_property
    def demand(self) -> Objects:
        """Own daily demand: a number, a law or None. An implied line has zero."""
        return self.typed_objects("demand", implied=0)

    @cached_property
    def typed_rate(self) -> Floats:
        """The mean of `typed_demand`, and zero where there is none."""
        return np.asarray(np.nan_to_num(self.typed_demand.mean).clip(0))

    @cached_property
    def typed_demand(self) -> Laws:
        """Own daily demand as the file states it: as such, or else by its requests.

        Requests at a warehouse that fills others include theirs, so they are not its own demand.
        """
        demand = Laws.of(self.demand)
        blank = demand.missing & self.tree.is_leaf
        if not blank.any() or (gap := self.request_gap).missing.all():
            return demand
        return demand.replaced(blank & ~gap.missing, demand_of_requests(gap, self.request_size))

    @cached_property
    def request_gap(self) -> Laws:
        return Laws.of(self.typed_objects("request_gap"))

    @cached_property
    def request_size(self) -> Floats:
        return self.typed("request_size", 1.0)

    @cached_property
    def is_forecast(self) -> Mask:
        """Where there is a history, and no demand but the one that an import fitted to it."""
        rows = self.project.items
        found = np.zeros(len(self), dtype=np.bool_)
        if any(map(attrgetter("history"), rows)):
            found[: len(rows)] = [row.is_forecast for row in rows]
        return found

    @cached_property
    def lead_time(self) -> Objects:
        """The line's; at a root its product's or supplier's; its warehouse's; the default; None."""
        project = self.project
        by_supplier = np.append(objects(project.suppliers, "lead_time"), [None])[self.supplier]
        bought = _first_given(objects(project.products, "lead_time")[self.product], by_supplier)
        bought[self.tree.parent >= 0] = None
        by_warehouse = objects(project.warehouses, "lead_time")
        by_warehouse[is_blank(by_warehouse)] = project.defaults.lead_time
        return _first_given(self.typed_objects("lead_time"), bought, by_warehouse[self.warehouse])

    @cached_property
    def lead_law(self) -> Laws:
        return Laws.of(self.lead_time)

    @cached_property
    def transit_time(self) -> Floats:
        """The mean days on the road from the root down to each line. A blank counts as none."""
        days = np.nan_to_num(self.lead_law.mean)
        return self.tree.sum_above(np.where(self.tree.parent < 0, 0.0, days))

    @cached_property
    def pack(self) -> Floats:
        """What arrives at each line comes in multiples of this. NaN where any quantity can."""
        pack, is_shipped = self.typed("pack"), self.tree.parent >= 0
        if is_shipped.any():
            pack = first_known(pack, np.where(is_shipped, self.of_product("ship_pack"), np.nan))
        return first_known(pack, self.of_product("pack"))

    @cached_property
    def supplier(self) -> Ints:
        """The position of each line's supplier, -1 for a product without one."""
        return indices(self.project.products, "supplier", self.project.suppliers)[self.product]

    @cached_property
    def volume(self) -> Floats:
        return self.of_product("volume", blank=1.0)

    @cached_property
    def is_counted(self) -> Mask:
        """Where the stock on hand is given, as a figure or as batches."""
        return ~np.isnan(self._typed_on_hand) | (self._in_batches > 0)

    @cached_property
    def on_hand(self) -> Floats:
        """A blank is what the line's batches add up to: zero, if it has none."""
        return first_known(self._typed_on_hand, self._in_batches)

    @cached_property
    def available(self) -> Floats:
        """On hand less reserved."""
        return self.on_hand - self.typed("reserved", 0.0)

    @cached_property
    def on_order(self) -> Floats:
        """The line's open orders, bar those long overdue. With no such rows, its own figure."""
        orders = self.project.orders
        line = self.locate(orders)
        listed = np.isin(np.arange(len(self)), line)
        return np.where(listed, self.totals(line, self._expected), self.typed("on_order", 0.0))

    @cached_property
    def to_ship(self) -> Floats:
        """Transfers that are on order elsewhere, and still on this line's shelf."""
        orders = self.project.orders
        unshipped = numbers(orders, "shipped") == 0
        return self.totals(self.locate(orders, at="source"), self._expected * unshipped)

    @cached_property
    def backorders(self) -> Floats:
        """Customer orders that were due before today. Later ones are part of future demand."""
        orders = self.project.customer_orders
        is_late = self.days_until_due(orders) < 0
        return self.totals(self.locate(orders), numbers(orders, "quantity", 0.0) * is_late)

    @cached_property
    def position(self) -> Floats:
        """The inventory position: available and on order, less what is owed to others."""
        return self.available + self.on_order - self.to_ship - self.backorders

    @cached_property
    def echelon_position(self) -> Floats:
        """The inventory position of each line and all below it."""
        return self.tree.sum_below(self.position)

    @cached_property
    def _typed_on_hand(self) -> Floats:
        return self.typed("on_hand")

    @cached_property
    def _in_batches(self) -> Floats:
        batches = self.project.batches
        return self.totals(self.locate(batches), numbers(batches, "quantity", 0.0))

    @cached_property
    def _expected(self) -> Floats:
        """Each open order's quantity, or zero once it is too long overdue to count on."""
        orders = self.project.orders
        given_up = self.days_until_due(orders) < -self.project.plan.overdue_days
        return numbers(orders, "quantity", 0.0) * ~given_up

    def days_until_due(self, rows: Sequence[Row]) -> Floats:
        """From today. NaN for a row without a date."""
        ordinals = (np.nan if due is None else due.toordinal() for due in objects(rows, "due"))
        return np.fromiter(ordinals, np.float64, len(rows)) - today(self.project).toordinal()

    @cached_property
    def warehouse_ids(self) -> Objects:
        return objects(self.project.warehouses, "id")[self.warehouse]

    @cached_property
    def product_ids(self) -> Objects:
        return objects(self.project.products, "id")[self.product]

    @cached_property
    def warehouse_labels(self) -> Objects:
        return np.array(list(map(label_of, self.project.warehouses)), dtype=object)[self.warehouse]

    @cached_property
    def product_labels(self) -> Objects:
        return np.array(list(map(label_of, self.project.products)), dtype=object)[self.product]

    def place(self, line: int, field: str = "") -> Place:
        return Place("items", (self.warehouse_ids[line], self.product_ids[line]), field)

    def missing(self, lacking: Mask, field: str) -> list[Message]:
        """An error for each line that lacks a figure, and one that counts the rest of many."""
        label = fields_of(Item)[field].about.label
        lines = np.flatnonzero(lacking)
        text = Text("{field} is missing.", field=label)
        messages = [Message("missing", text, self.place(n, field)) for n in lines[:LISTED_AT_MOST]]
        if len(lines) > LISTED_AT_MOST:
            text = Text(
                "{field} is missing on more lines: {count}.",
                field=label,
                count=len(lines) - LISTED_AT_MOST,
            )
            messages.append(Message("missing", text, Place("items", field=field)))
        return messages


def is_blank(values: Objects) -> Mask:
    return np.fromiter(map(is_, values, repeat(None)), dtype=np.bool_, count=len(values))


def _first_given(values: Objects, *fallbacks: Objects) -> Objects:
    for fallback in fallbacks:
        values = np.where(is_blank(values), fallback, values)
    return values


def _named_codes(project: Project) -> Ints:
    """Warehouse × width + product: of the typed lines, then of those that other tables name."""

    def codes(rows: Sequence[Row], at: str = "warehouse") -> Ints:
        product = indices(rows, "product", project.products)
        return indices(rows, at, project.warehouses) * len(project.products) + product

    unshipped = [row for row in project.orders if row.source is not None and not row.shipped]
    tables: list[Sequence[Row]] = [project.orders, project.customer_orders, project.batches]
    typed = codes(project.items)
    named = np.unique(np.concatenate([*map(codes, tables), codes(unshipped, "source")]))
    return np.concatenate([typed, named[~np.isin(named, typed)]])


def _with_implied(codes: Ints, parent: Ints, width: int) -> Ints:
    """Append the codes (warehouse × width + product) that the paths to the roots lack."""
    frontier = codes
    while len(frontier):
        above = parent[frontier // width]
        wanted = (above * width + frontier % width)[above >= 0]
        frontier = np.unique(wanted[~np.isin(wanted, codes)])
        codes = np.concatenate([codes, frontier])
    return codes
