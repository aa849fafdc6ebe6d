"""The project's lines as arrays, with inheritance applied: the view that every solver reads."""

from collections.abc import Sequence
from functools import cached_property
from itertools import repeat
from operator import attrgetter, is_

import numpy as np
from numpy.typing import NDArray

from depotwise.core.arrays import Floats, Ints, Mask
from depotwise.core.messages import Message, Place
from depotwise.core.project.fields import fields_of
from depotwise.core.project.inherit import DAYS_PER_YEAR
from depotwise.core.project.records import Item, Row
from depotwise.core.project.rows import Rows
from depotwise.core.project.schema import Project, label_of
from depotwise.core.project.tree import Tree
from depotwise.core.text import Text

Objects = NDArray[np.object_]

LISTED_AT_MOST = 200


def numbers(rows: Sequence[Row], name: str, blank: float = np.nan) -> Floats:
    """One numeric column of a table."""
    values = np.fromiter(map(attrgetter(name), rows), np.float64, len(rows))  # None becomes NaN
    return np.where(np.isnan(values), blank, values)


def objects(rows: Sequence[Row], name: str) -> Objects:
    """One column of a table as it is: laws, text or None."""
    return np.fromiter(map(attrgetter(name), rows), dtype=object, count=len(rows))


def indices(rows: Sequence[Row], name: str, table: Rows[Row]) -> Ints:
    """A column of ids as positions in the table they refer to, -1 where blank."""
    positions = {ids[0]: position for ids, position in table.positions.items()}
    found = map(positions.get, map(attrgetter(name), rows), repeat(-1))
    return np.fromiter(found, dtype=np.int64, count=len(rows))


class Lines:
    """The typed lines in the project's order, followed by the implied ones.

    A warehouse that a product passes through has a line for it, typed or not. `tree` joins each
    line to the same product's line at the parent, so `tree.sum_below` gives served totals.
    """

    def __init__(self, project: Project) -> None:
        self.project = project
        self.warehouse_tree = Tree.of(project)
        self.typed_count = len(project.items)
        width = max(len(project.products), 1)
        codes = indices(project.items, "warehouse", project.warehouses) * width
        codes += indices(project.items, "product", project.products)
        codes = _with_implied(codes, self.warehouse_tree.parent, width)
        self.warehouse: Ints = codes // width
        self.product: Ints = codes % width
        parents = self.warehouse_tree.parent[self.warehouse]
        order = np.argsort(codes)
        found = np.searchsorted(codes[order], parents * width + self.product)
        self.tree = Tree(np.where(parents >= 0, order[found], -1))

    def __len__(self) -> int:
        return len(self.warehouse)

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
        for fallback in fallbacks:
            values = np.where(np.isnan(values), fallback, values)
        return values

    @cached_property
    def demand(self) -> Objects:
        """Own daily demand: a number, a law or None. An implied line has zero."""
        return self.typed_objects("demand", implied=0)

    @cached_property
    def lead_time(self) -> Objects:
        """From the line, the supplier (at a root), the warehouse or the defaults; else None."""
        project = self.project
        by_supplier = np.append(objects(project.suppliers, "lead_time"), [None])
        by_warehouse = objects(project.warehouses, "lead_time")
        by_warehouse[is_blank(by_warehouse)] = project.defaults.lead_time
        inherited = by_warehouse[self.warehouse]
        supplied = (self.tree.parent < 0) & ~is_blank(by_supplier)[self.supplier]
        inherited[supplied] = by_supplier[self.supplier[supplied]]
        typed = self.typed_objects("lead_time")
        return np.where(is_blank(typed), inherited, typed)

    @cached_property
    def supplier(self) -> Ints:
        """The position of each line's supplier, -1 for a product without one."""
        return indices(self.project.products, "supplier", self.project.suppliers)[self.product]

    @cached_property
    def volume(self) -> Floats:
        return self.of_product("volume", blank=1.0)

    @cached_property
    def available(self) -> Floats:
        """On hand less reserved, counting blanks as zero."""
        return self.typed("on_hand", 0.0) - self.typed("reserved", 0.0)

    @cached_property
    def position(self) -> Floats:
        """Available plus on order. A negative position is a backlog."""
        return self.available + self.typed("on_order", 0.0)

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


def _with_implied(codes: Ints, parent: Ints, width: int) -> Ints:
    """Append the codes (warehouse × width + product) that the paths to the roots lack."""
    frontier = codes
    while len(frontier):
        above = parent[frontier // width]
        wanted = (above * width + frontier % width)[above >= 0]
        frontier = np.unique(wanted[~np.isin(wanted, codes)])
        codes = np.concatenate([codes, frontier])
    return codes
