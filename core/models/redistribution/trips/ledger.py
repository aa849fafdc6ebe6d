"""The warehouses' side of a programme for trips: each line's stock by stage, and its penalty."""

from dataclasses import replace

import numpy as np
from scipy import sparse

from depotwise.core.arrays import Floats, Ints, totals_by
from depotwise.core.models.redistribution.block import Block
from depotwise.core.models.redistribution.linear import Linear, Matrix, matrix_of
from depotwise.core.models.redistribution.moves import peaks
from depotwise.core.models.redistribution.programme import typical_cost
from depotwise.core.models.redistribution.trips.shortages import Shortages
from depotwise.core.models.redistribution.trips.timetable import Timetable


class Ledger:
    """Rows: each node's balance at each stage; the room; the fixed moves; each line's penalty.
    Columns: the pieces of the shortages; goods that wait where they have no line; the penalties.

    A load is a product on a trip. Loads are not among the columns: `entries` says where they go.
    Costs are in units of `money`.
    """

    def __init__(
        self, block: Block, timetable: Timetable, most: Floats, likely_stock: Floats | None = None
    ) -> None:
        """`most` is the largest load worth having, by product and arc.

        The costs are never above the true ones, and `planes` bring them nearer. With each line's
        `likely_stock`, they are instead about right near that, and need no planes.
        """
        self.block, self.timetable, self._problem = block, timetable, block.problem
        self.money, self.stages = typical_cost(block), len(timetable.days)
        self.trip_cost = block.problem.arcs.trip_cost[timetable.arc] / self.money
        self.most = _trimmed(block, timetable, most)
        nodes = np.unique(block.ends(np.flatnonzero(most)))
        self.is_reached = np.isin(block.node, nodes)  # by line. The others keep their stock
        self.shortages = Shortages(
            block, timetable, self.is_reached, self.money, likely_stock is not None
        )
        self._balance_row = np.full((self.stages + 1, block.node_count), -1)
        self._balance_row[:-1, nodes] = np.arange(self.stages * len(nodes)).reshape(self.stages, -1)
        self._fixed_row = np.full(most.shape, -1)
        self._limits = self._with_penalties(self._with_limits(self._balances(nodes)))
        self.linear = self._priced(likely_stock)

    def planes(self, values: Floats, precision: float) -> tuple[Floats, Matrix]:
        """Rows and their lower limits, for the lines whose penalties in a solution are too low."""
        allowed = values[self._penalty]
        allowed += precision * allowed.mean() + 1e-7
        used = values[: len(self.shortages.pieces)]
        line, height, slopes = self.shortages.planes(used, allowed)
        return height, self._penalties_less(line, slopes)

    def fare(self, slot: Ints, trip: Ints) -> Floats:
        cost = self._problem.arcs.cost[self.timetable.arc[trip]]
        return self.block.unit_volume[slot] * cost / self.money

    def ends(self, slot: Ints, trip: Ints) -> tuple[Ints, Ints]:
        """The nodes that each load leaves and enters."""
        arcs, arc = self._problem.arcs, self.timetable.arc[trip]
        first = slot * arcs.warehouse_count
        return first + arcs.source[arc], first + arcs.target[arc]

    def entries(self, slot: Ints, trip: Ints) -> list[tuple[Ints, float]]:
        """The rows in which a unit of each load counts, or -1, and how."""
        (source, target), table = self.ends(slot, trip), self.timetable
        entries = [
            (self._balance_row[table.leaves[trip], source], -1.0),
            (self._balance_row[table.arrives[trip], target], 1.0),
        ]
        if self.block.fixed.quantity.any():
            entries.append((self._fixed_row[slot, table.arc[trip]], 1.0))
        return entries

    def margins(self, prices: Floats, slot: Ints, trip: Ints) -> Floats:
        """What a unit of each load earns, where a price is the cost of raising a row's limits."""
        margin, price = -self.fare(slot, trip), np.append(prices, 0)
        for row, sign in self.entries(slot, trip):
            margin += sign * price[row]
        return margin

    def sound(self, linear: Linear, prices: Floats) -> Floats:
        """The prices of `linear`'s rows, lowered so that no penalty counts more than once."""
        penalties = linear.matrix[:, self._penalty.min() :]
        return np.asarray(prices / (1 + penalties @ np.maximum(prices @ penalties - 1, 0)))

    def _priced(self, likely_stock: Floats | None) -> Linear:
        limits, line = self._limits, np.flatnonzero(self.is_reached)
        height, slopes = self.shortages.added_up(likely_stock)
        if likely_stock is None or self._problem.worst_item:
            return limits.with_rows(height[line], np.inf, self._penalties_less(line, slopes[line]))
        # With no planes to come, the pieces bear the costs. A pure network is quicker to solve.
        cost, low, high = limits.cost.copy(), limits.low.copy(), limits.high.copy()
        cost[: slopes.shape[1]] = slopes.sum(axis=0)
        low[self._penalty] = high[self._penalty] = height * self.is_reached
        return replace(limits, cost=cost, low=low, high=high)

    def _penalties_less(self, line: Ints, slopes: Matrix) -> Matrix:
        first = slopes.shape[1]
        entries = np.arange(len(line)), self._penalty[line] - first, 1.0
        penalties = matrix_of((len(line), len(self._limits.cost) - first), entries)
        return sparse.hstack([-slopes, penalties], format="csr")

    def _balances(self, nodes: Ints) -> Linear:
        block, pieces, none = self.block, self.shortages.pieces, np.zeros(self.stages * len(nodes))
        linear = Linear(none[:0], none[:0], none[:0], matrix_of((len(none), 0)), none, none)
        node = block.node[pieces.line]
        linear = self._with_stock(linear, pieces.stage, node, pieces.sign, pieces.length)
        relays = np.setdiff1d(nodes, block.node)
        stage, relay = (each.ravel() for each in np.meshgrid(np.arange(self.stages - 1), relays))
        held = totals_by(block.slot, -block.least, len(block.products))
        return self._with_stock(linear, stage, relay, 1.0, held[relay // len(self._problem.room)])

    def _with_stock(
        self, linear: Linear, stage: Ints, node: Ints, sign: Floats | float, most: Floats
    ) -> Linear:
        """What a node has gained by the end of one stage, it brings into the next."""
        row, following = self._balance_row[stage, node], self._balance_row[stage + 1, node]
        each = np.arange(len(node))
        return linear.with_columns(0 * most, most, (row, each, -sign), (following, each, sign))

    def _with_limits(self, linear: Linear) -> Linear:
        block, room = self.block, self._problem.room
        volumes = block.warehouse, np.arange(len(block.node)), block.unit_volume[block.slot]
        filling = matrix_of((len(room), len(block.node)), volumes) @ self.shortages.final_gains
        limited = np.flatnonzero(np.isfinite(room))
        linear = linear.with_rows(-np.inf, room[limited], filling[limited])
        sent = block.fixed[block.fixed.quantity > 0]
        links = block.links_of(sent)
        self._fixed_row.ravel()[links] = len(linear.row_low) + np.arange(len(links))
        quantity = sent.quantity / block.unit[block.slot_of(links)]
        return linear.with_rows(quantity, quantity, matrix_of((len(links), 0)))

    def _with_penalties(self, linear: Linear) -> Linear:
        """One for each line and one for all idle lines; or one for each warehouse's worst."""
        problem, block, highest = self._problem, self.block, self.shortages.highest
        idle = problem.penalty_now / self.money
        idle[problem.lines_of(block.products)[self.is_reached]] = 0
        if problem.worst_item:
            owner, width = block.warehouse, problem.warehouse_count
            low = peaks(problem.lines.warehouse, idle, width)
            high = np.maximum(peaks(owner, highest, width), low)
        else:
            owner = np.arange(len(highest))
            low, high = np.append(0 * highest, idle.sum()), np.append(highest, idle.sum())
        self._penalty = len(linear.cost) + owner
        return replace(linear.with_columns(np.ones(len(low)), high), low=np.append(linear.low, low))


def _trimmed(block: Block, timetable: Timetable, most: Floats) -> Floats:
    """By product and trip. Until a warehouse can have got anything, it sends only its own stock."""
    arcs = block.problem.arcs
    own = totals_by(block.node, -block.least, block.node_count).reshape(len(most), -1)
    first_arrival = np.full(arcs.warehouse_count, len(timetable.days))
    np.minimum.at(first_arrival, arcs.target[timetable.arc], timetable.arrives)
    source = arcs.source[timetable.arc]
    ready = np.where(timetable.leaves < first_arrival[source], own[:, source], np.inf)
    return np.minimum(most[:, timetable.arc], ready)
