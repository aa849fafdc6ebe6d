"""The figures that redistribution needs, checked and as arrays."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from depotwise.core.arrays import Floats, Ints, Mask, first_known, totals_by
from depotwise.core.laws import Laws
from depotwise.core.messages import InputError, Message, Place, note, warning
from depotwise.core.models.demand import demand_of, negative_demand_warnings
from depotwise.core.models.missing_figures import blank_stock, skipped
from depotwise.core.models.redistribution.moves import Moves, find, least_of_each
from depotwise.core.progress import SILENT, Progress
from depotwise.core.project.lines import LISTED_AT_MOST, Lines, indices, numbers
from depotwise.core.project.records import Item
from depotwise.core.project.rows import Rows, ids_of
from depotwise.core.project.schema import Project
from depotwise.core.text import Text


@dataclass(frozen=True, eq=False)
class Arcs:
    """Each direction in which a lane can be used, sorted by its ends. The cost is per volume."""

    source: Ints
    target: Ints
    cost: Floats
    trip_cost: Floats
    days: Floats
    warehouse_count: int

    def __len__(self) -> int:
        return len(self.cost)

    def __getitem__(self, rows: Ints | Mask) -> "Arcs":
        figures = self.cost[rows], self.trip_cost[rows], self.days[rows]
        return Arcs(self.source[rows], self.target[rows], *figures, self.warehouse_count)

    @property
    def has_terms(self) -> bool:
        """Whether any trip costs something of its own, or takes time."""
        return bool(self.trip_cost.any() or self.days.any())

    def without_terms(self) -> "Arcs":
        return replace(self, trip_cost=0 * self.trip_cost, days=0 * self.days)

    def between(self, source: Ints, target: Ints) -> Ints:
        """The arc for each pair of warehouses, or -1."""
        width = self.warehouse_count
        return find(self.source * width + self.target, source * width + target)


@dataclass(frozen=True, eq=False)
class Problem:
    lines: Lines
    arcs: Arcs
    worst_item: bool
    fixed: Moves  # decided by the user; zero for a move struck out
    # By line:
    daily: Laws
    demand: Laws  # until the next delivery
    shortage_cost: Floats
    stock: Floats  # what counts against that demand; negative for a backlog
    movable: Floats
    # By product:
    volume: Floats
    pack: Floats  # zero where any quantity can move
    # By warehouse:
    room: Floats  # the volume it may gain
    warnings: tuple[Message, ...]

    @property
    def project(self) -> Project:
        return self.lines.project

    @property
    def horizon(self) -> float:
        """The days until the next delivery."""
        return float(self.project.redistribution.horizon or 0)

    @property
    def warehouse_count(self) -> int:
        return len(self.room)

    @property
    def product_count(self) -> int:
        return len(self.volume)

    @cached_property
    def penalty_now(self) -> Floats:
        """By line: the expected cost of its shortage if nothing moves."""
        return self.shortage_cost * self.demand.loss(self.stock)

    @property
    def most_stock(self) -> Floats:
        """By line: its stock if all of the product came to it."""
        product = self.lines.product
        return self.stock - self.movable + totals_by(product, self.movable, len(self.pack))[product]

    def line_at(self, product: Ints, warehouse: Ints) -> Ints:
        """The line of each product at each warehouse, or -1."""
        codes, order = self._index
        return np.append(order, -1)[find(codes, product * self.warehouse_count + warehouse)]

    def lines_of(self, products: Ints) -> Ints:
        codes, order = self._index
        starts, ends = np.searchsorted(codes, np.add.outer([0, 1], products) * self.warehouse_count)
        return np.concatenate([order[start:end] for start, end in zip(starts, ends, strict=True)])

    def change(self, moves: Moves) -> Floats:
        """What each line gains."""
        ends = [self.line_at(moves.product, end) + 1 for end in (moves.target, moves.source)]
        arrives, leaves = (totals_by(end, moves.quantity, len(self.lines) + 1)[1:] for end in ends)
        return arrives - leaves

    def volume_gained(self, moves: Moves) -> Floats:
        """By warehouse."""
        volume, count = moves.quantity * self.volume[moves.product], self.warehouse_count
        return totals_by(moves.target, volume, count) - totals_by(moves.source, volume, count)

    def after(self, moves: Moves) -> "Problem":
        """What is left to decide once the moves, the fixed ones among them, are made."""
        change = self.change(moves)
        return replace(
            self,
            stock=self.stock + change,
            movable=np.maximum(self.movable + change, 0),
            room=np.maximum(self.room - self.volume_gained(moves), 0),
        )

    @cached_property
    def _index(self) -> tuple[Ints, Ints]:
        codes = self.lines.product * self.warehouse_count + self.lines.warehouse
        order = np.argsort(codes)
        return codes[order], order


def problem_of(project: Project, progress: Progress = SILENT) -> Problem:
    """A line that lacks a figure keeps its stock, with a warning, unless all lines do."""
    settings = project.redistribution
    lines = Lines(_with_lines_for_fixed_moves(project))
    progress(0.3)
    demand = demand_of(lines, settings.horizon or np.nan, progress.part(0.3, 0.6))
    stock = demand.position - (0 if settings.count_on_order else lines.on_order)
    shortage_cost = lines.cost("shortage_cost")
    can_run_short = (demand.own.mean > 0) | (stock < 0)
    unpriced = np.isnan(shortage_cost) & can_run_short
    blanks = [*demand.errors, *lines.missing(unpriced, "shortage_cost")]
    if (faults := _missing_in_general(lines)) or settings.horizon is None:
        raise InputError(*faults, *blanks)
    is_planned = ~(demand.lacking | unpriced)
    warnings = skipped(blanks, is_planned & can_run_short if blanks else is_planned)
    progress(0.8)
    until_delivery = demand.own.over(settings.horizon)
    return Problem(
        lines,
        _arcs(project),
        settings.penalty == "worst_item",
        _fixed_moves(project),
        demand.own,
        until_delivery,
        np.nan_to_num(shortage_cost) * is_planned,
        stock,
        np.maximum(lines.available - lines.to_ship - lines.backorders, 0) * is_planned,
        numbers(project.products, "volume", blank=1),
        first_known(numbers(project.products, "ship_pack"), numbers(project.products, "pack", 0)),
        np.maximum(_free_volume(lines), 0),
        (*warnings, *demand.notes, *_doubts(lines, until_delivery)),
    )


def _doubts(lines: Lines, demand: Laws) -> list[Message]:
    project = lines.project
    messages = [*negative_demand_warnings(lines, demand), *blank_stock(lines)]
    if not project.lanes:
        text = Text("There are no lanes yet, so nothing can move.")
        messages.append(warning("no-lanes", text, Place("lanes")))
    for number in np.flatnonzero(_free_volume(lines) < -1e-6)[:LISTED_AT_MOST]:
        text = Text("It already holds more than its capacity, so it gains no volume.")
        place = Place("warehouses", ids_of(project.warehouses[number]), "capacity")
        messages.append(note("over-capacity", text, place))
    return messages


def _missing_in_general(lines: Lines) -> list[Message]:
    project, messages = lines.project, []
    if not project.items:
        text = Text("There are no lines yet. Add the products that each warehouse holds.")
        messages.append(Message("missing", text, Place("items")))
    elif not lines.is_counted.any():
        text = Text("No line has its stock on hand.")
        messages.append(Message("missing", text, lines.place(0, "on_hand")))
    if project.redistribution.horizon is None:
        text = Text("The number of days until the next delivery is missing.")
        messages.append(Message("missing", text, Place("redistribution", field="horizon")))
    text = Text("{field} is missing.", field=Text("Transport cost"))
    unpriced = [lane for lane in project.lanes if lane.cost is lane.trip_cost is None][
        :LISTED_AT_MOST
    ]
    places = (Place("lanes", ids_of(lane), "cost") for lane in unpriced)
    return messages + [Message("missing", text, place) for place in places]


def _with_lines_for_fixed_moves(project: Project) -> Project:
    """Goods only pass through a warehouse with no line for them, unless the user sends them."""
    moves = project.redistribution.fixed_moves
    ends = sorted({(move.target, move.product) for move in moves if move.quantity})
    new = [Item(*ids, demand=0, on_hand=0) for ids in ends if ids not in project.items.positions]
    return replace(project, items=Rows((*project.items, *new))) if new else project


def _fixed_moves(project: Project) -> Moves:
    by_route = {(m.product, m.source, m.target): m for m in project.redistribution.fixed_moves}
    moves = list(by_route.values())
    products, warehouses = project.products.positions, project.warehouses.positions
    return Moves.of(
        (products[m.product,], warehouses[m.source,], warehouses[m.target,], m.quantity)
        for m in moves
    )


def _arcs(project: Project) -> Arcs:
    lanes, count = project.lanes, len(project.warehouses)
    one, other = (indices(lanes, end, project.warehouses) for end in ("source", "target"))
    back = np.flatnonzero(numbers(lanes, "one_way") == 0)
    source, target = np.append(one, other[back]), np.append(other, one[back])
    lane = np.append(np.arange(len(lanes)), back)
    cost, trip_cost, days = (numbers(lanes, key, 0)[lane] for key in ("cost", "trip_cost", "days"))
    arcs = Arcs(source, target, cost, trip_cost, days, count)
    return arcs[least_of_each(source * count + target, cost)]


def _free_volume(lines: Lines) -> Floats:
    """Reserved stock takes room, and so does stock on order where it is counted on."""
    project = lines.project
    capacity = numbers(project.warehouses, "capacity", blank=np.inf)
    if np.isinf(capacity).all():
        return capacity
    held = np.maximum(lines.on_hand, 0)
    if project.redistribution.count_on_order:
        held += lines.on_order - lines.to_ship
    return capacity - totals_by(lines.warehouse, held * lines.volume, len(capacity))
