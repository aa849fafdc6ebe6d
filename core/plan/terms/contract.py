"""A project's terms as arrays: by the network's row, by warehouse and by route."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from depotwise.core.arrays import Floats, Ints, Mask
from depotwise.core.plan.batches import NEVER
from depotwise.core.plan.goal import Goal
from depotwise.core.plan.network import ROUNDING, Network
from depotwise.core.project.calendar import today
from depotwise.core.project.lines import Lines, numbers
from depotwise.core.project.records import Supplier, Warehouse

SIGHT = 119  # days of the forecast that terms look at. Beyond them, their mean goes on


@dataclass(frozen=True, eq=False)
class Routes:
    """A route is a root with one supplier, or any other warehouse with its parent."""

    warehouse: Ints
    supplier: Ints  # -1 if there is none
    min_value: Floats
    truck: Floats  # its volume and its weight, each by route. Infinite for no limit
    truck_cost: Floats  # NaN if it is not given

    @classmethod
    def of(cls, lines: Lines, warehouse: Ints, supplier: Ints) -> "Routes":
        project = lines.project
        sellers = [project.suppliers[each] if each >= 0 else None for each in supplier]
        buyers = [project.warehouses[each] for each in warehouse]
        terms = np.array(list(map(_route_terms, buyers, sellers)), dtype=np.float64).T
        truck = np.where(np.isnan(terms[1:3]), np.inf, terms[1:3])
        return cls(warehouse, supplier, np.nan_to_num(terms[0]), truck, terms[3])

    def __len__(self) -> int:
        return len(self.warehouse)

    @cached_property
    def has_truck(self) -> Mask:
        return np.asarray(np.isfinite(self.truck).any(axis=0))


def _route_terms(buyer: Warehouse, seller: Supplier | None) -> list[float | None]:
    truck, cost = (seller and seller.truck) or buyer.truck, buyer.delivery_cost
    if isinstance(cost, dict):
        cost = cost.get(seller.id) if seller else None
    carries = (truck.volume, truck.weight) if truck else (None, None)
    return [seller.min_value if seller else None, *carries, cost]


class Contract:
    def __init__(self, lines: Lines, network: Network, goal: Goal) -> None:
        project, line = lines.project, network.line
        self.lines, self.network, self.goal = lines, network, goal
        self.warehouse: Ints = lines.warehouse[line]
        self.product: Ints = lines.product[line]
        self.capacity = numbers(project.warehouses, "capacity", np.inf)
        self.budget = np.inf if project.plan.budget is None else float(project.plan.budget)
        self.list_price = lines.of_product("purchase_price", 0.0)[line]
        self.bulk: Floats = np.array([lines.volume[line], lines.of_product("weight", 0.0)[line]])
        life = np.ceil(lines.of_product("shelf_life", NEVER)[line])
        self.life: Ints = life.clip(max=NEVER).astype(np.int64)
        width = len(project.suppliers) + 1
        bought_from = np.where(network.parent < 0, lines.supplier[line] + 1, 0)
        codes, self.route = np.unique(self.warehouse * width + bought_from, return_inverse=True)
        routes = Routes.of(lines, codes // width, codes % width - 1)
        is_priced = np.bincount(self.route, self.list_price, len(routes)) > 0
        self.is_unpriced: Mask = (routes.min_value > 0) & ~is_priced  # by route
        self.routes = replace(routes, min_value=routes.min_value * is_priced)

    @cached_property
    def is_binding(self) -> bool:
        """Whether the project has any term at all."""
        limits = np.isfinite([self.budget, *self.capacity]).any() or self.routes.has_truck.any()
        prices = self.routes.min_value.any() or self.is_unpriced.any() or len(self.breaks[0])
        return bool(limits or prices or self.is_perishable.any() or self.lines.project.lanes)

    @property
    def sight(self) -> int:
        """The days of forecast that one morning's terms need."""
        return SIGHT * self.is_binding

    @property
    def volume(self) -> Floats:
        return np.asarray(self.bulk[0])

    @cached_property
    def is_perishable(self) -> Mask:
        """By row: whether its product has a shelf life, or a dated batch anywhere."""
        dated = self.lines.product[self.lines.locate(self.lines.project.batches)]
        return (self.life < NEVER) | np.isin(self.product, dated)

    @cached_property
    def breaks(self) -> tuple[Floats, Floats]:
        """Quantities and prices, by rising break and product. A missing quantity is infinite."""
        products = self.lines.project.products
        count = max((len(each.price_breaks or ()) for each in products), default=0)
        table = np.full((2, count, len(products)), np.inf)
        for number, product in enumerate(products):
            if pairs := sorted((each.quantity, each.price) for each in product.price_breaks or ()):
                table[:, : len(pairs), number] = np.transpose(pairs)
        return table[0], table[1]

    def price(self, rows: Ints, quantity: Floats) -> Floats:
        """Of each unit of a purchase. Zero where there is no price."""
        price, product = self.list_price[rows], self.product[rows]
        for least, offered in zip(*self.breaks, strict=True):
            price = np.where(quantity >= least[product] - ROUNDING, offered[product], price)
        return price

    @cached_property
    def approved(self) -> Floats:
        """The money, volume and weight, each by route, of the orders already placed today."""
        day = today(self.lines.project)
        orders = [each for each in self.lines.project.orders if each.ordered == day]
        rows = self.network.row_of_line[self.lines.locate(orders)]
        source = self.network.row_of_line[self.lines.locate(orders, at="source")]
        quantity = numbers(orders, "quantity", 0.0)
        quantity *= (source < 0) | (source == self.network.parent[rows])
        paid = numbers(orders, "price")
        paid = np.where(np.isnan(paid), self.price(rows, quantity), paid)
        uses = (paid * (self.network.parent[rows] < 0), *self.bulk[:, rows])
        totals = [np.bincount(self.route[rows], quantity * use, len(self.routes)) for use in uses]
        return np.array(totals, dtype=np.float64)
