"""Some products on the whole network, measured in units that suit a solver."""

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from depotwise.core.arrays import Floats, Ints, Mask, quotient, totals_by
from depotwise.core.memory import fingerprint
from depotwise.core.models.redistribution.moves import DECIMALS, Moves, find, peaks
from depotwise.core.models.redistribution.problem import Problem

_LEAST_SHARE_AT_STAKE = 1e-4


class Block:
    """A node is a product at a warehouse, with a line or without. A link is a product on an arc.

    Both are numbered product by product. A line's `gain` and a link's `flow` are in the product's
    `unit`: its pack, or else its mean stock. Stock past `enough` saves nothing more.
    """

    def __init__(self, problem: Problem, products: Ints, enough: Floats | float = np.inf) -> None:
        self.problem = problem
        self.products = np.sort(products)
        width, count = problem.warehouse_count, len(products)
        self.node_count = count * width
        rows = problem.lines_of(self.products)
        self.slot = find(self.products, problem.lines.product[rows])
        self.warehouse = problem.lines.warehouse[rows]
        self.node = self.slot * width + self.warehouse
        self.demand = problem.demand[rows]
        self.shortage_cost = problem.shortage_cost[rows]
        self.stock = problem.stock[rows]
        self._enough = np.broadcast_to(enough, len(rows))

        pack = problem.pack[self.products]
        mean_stock = totals_by(self.slot, problem.movable[rows], count) / width
        self.is_packed = pack > 0
        self.unit = np.where(self.is_packed, pack, np.where(mean_stock > 0, mean_stock, 1.0))
        self.unit_volume = self.unit * problem.volume[self.products]
        movable = problem.movable[rows] / self.unit[self.slot]
        self.least = -np.where(self.is_packed[self.slot], np.floor(movable + 1e-9), movable)
        self.most = self.least - totals_by(self.slot, self.least, count)[self.slot]

        self.fixed = problem.fixed[np.isin(problem.fixed.product, products)]
        slot = find(self.products, self.fixed.product)
        flow = self.fixed.quantity / self.unit[slot]
        flow = np.where(self.is_packed[slot], flow.round(), flow)
        ends = slot * width + np.array([self.fixed.source, self.fixed.target])
        self._fixed_ends = ends[:, flow > 0]
        self.fixed_gain = self.balance(ends[0], ends[1], flow)
        self.link_cost = np.outer(self.unit_volume, problem.arcs.cost).ravel()
        self.fixed_cost = float(self.link_cost[self.links_of(self.fixed)] @ flow)
        self._close_fixed_links()

    def fingerprint(self) -> bytes:
        """Of all that decides its plan, where nothing ties its products to the others."""
        lines = (
            self.node,
            self.demand.columns,
            self.shortage_cost,
            self.stock,
            self._enough,
            self.least,
        )
        products = self.products, self.is_packed, self.unit, self.unit_volume, self.fixed
        return fingerprint(lines, products, self.problem.arcs)

    def links_of(self, moves: Moves) -> Ints:
        """The link of each move, or -1 where there is no lane."""
        arc = self.problem.arcs.between(moves.source, moves.target)
        slot = find(self.products, moves.product)
        return np.where(arc >= 0, slot * len(self.problem.arcs) + arc, -1)

    def slot_of(self, links: Ints) -> Ints:
        return links // max(len(self.problem.arcs), 1)

    def ends(self, links: Ints) -> tuple[Ints, Ints]:
        """The nodes that each link leaves and enters."""
        arcs, slot = self.problem.arcs, self.slot_of(links)
        first, arc = slot * arcs.warehouse_count, links - slot * len(arcs)
        return first + arcs.source[arc], first + arcs.target[arc]

    def balance(self, source: Ints, target: Ints, flow: Floats) -> Floats:
        """What each node gains."""
        return totals_by(target, flow, self.node_count) - totals_by(source, flow, self.node_count)

    def margins(self, price: Floats) -> Floats:
        """By link: its cost less the rise in the nodes' price along it. Negative where it pays."""
        arcs, grid = self.problem.arcs, price.reshape(len(self.products), -1)
        return self.link_cost - (grid[:, arcs.target] - grid[:, arcs.source]).ravel()

    def penalty(self, gain: Floats, lines: Ints | None = None) -> Floats:
        """For all lines or some, at one gain each or at a row of them."""
        demand, rows = (self.demand, slice(None)) if lines is None else (self.demand[lines], lines)
        level = self.stock[rows] + gain.T * self.unit[self.slot[rows]]
        level = np.minimum(level, self._enough[rows])
        return (self.shortage_cost[rows] * demand.loss(level.T).T).T

    def cost(self, links: Ints, flow: Floats) -> float:
        """Of these flows and the shortages they leave, not counting the fixed moves' transport."""
        penalty = self.penalty((self.balance(*self.ends(links), flow) + self.fixed_gain)[self.node])
        if self.problem.worst_item:
            penalty = peaks(self.warehouse, penalty, self.problem.warehouse_count)
        return float(penalty.sum() + self.link_cost[links] @ flow)

    def gain_at(self, chance: Floats) -> Floats:
        """The gain, within reach, that leaves each line the given chance of running short."""
        level = np.where(chance >= 1, -np.inf, self.demand.upper_quantile(chance))
        level = np.where(chance < 0, np.inf, np.minimum(level, self._enough))
        return np.clip((level - self.stock) / self.unit[self.slot], self.least, self.most)

    def cheapest_gain(self, weight: Floats, price: Floats) -> tuple[Floats, Floats]:
        """By line: the gain with the least `weight × penalty + price × gain`, and that sum."""
        slope = weight * self.shortage_cost * self.unit[self.slot]
        chance = np.where(slope > 0, quotient(price, slope), np.where(price < 0, -1, 1))
        gain = self.gain_at(chance)
        below = np.where(self.is_packed[self.slot], np.floor(gain), gain)
        value = weight * self.penalty(below) + price * below
        if len(rows := np.flatnonzero(below < gain)):  # between two packs
            above = below[rows] + 1
            other = weight[rows] * self.penalty(above, rows) + price[rows] * above
            below[rows] += other < value[rows]
            value[rows] = np.minimum(value[rows], other)
        return below, value

    def moves(self, links: Ints, flow: Floats) -> Moves:
        """The flows as moves, together with the fixed ones."""
        slot, width = self.slot_of(links), self.problem.warehouse_count
        source, target = self.ends(links)
        is_whole = self.is_packed[slot] & (np.abs(flow - flow.round()) < 1e-6)
        quantity = (np.where(is_whole, flow.round(), flow) * self.unit[slot]).round(DECIMALS)
        found = Moves.today(self.products[slot], source % width, target % width, quantity)
        return Moves.joined(
            found[(flow > 1e-9) & (quantity > 0)], self.fixed[self.fixed.quantity > 0]
        )

    def round_trips(self, links: Ints, flow: Floats) -> Mask:
        """The links that send a fixed move's goods on their way back to where they came from."""
        source, target = self.ends(links)
        is_used = flow > 1e-9
        edges = np.hstack([self._fixed_ends, [source[is_used], target[is_used]]])
        graph = sparse.csr_array((np.ones(edges.shape[1]), tuple(edges)), (self.node_count,) * 2)
        _, loop = csgraph.connected_components(graph, connection="strong")
        is_return: Mask = is_used & (loop[source] == loop[target])
        return is_return & np.isin(source, self._fixed_ends[1])

    def _close_fixed_links(self) -> None:
        """Nothing is added to a fixed move, and nothing is sent straight back."""
        sent = self.fixed[self.fixed.quantity > 0]
        back = Moves.today(sent.product, sent.target, sent.source, sent.quantity)
        links = self.links_of(Moves.joined(self.fixed, back))
        self.link_cost[links[links >= 0]] = np.inf


def least_at_stake(shortage_cost: Floats, mean_demand: Floats) -> Floats:
    """Added to a line's cost when judging precision, so that a cost near zero is not chased."""
    return _LEAST_SHARE_AT_STAKE * shortage_cost * np.abs(mean_demand)
