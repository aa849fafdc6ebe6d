"""Some products on the whole network, measured in units that suit a solver."""

import numpy as np

from depotwise.core.arrays import Floats, Ints
from depotwise.core.models.redistribution.moves import DECIMALS, Moves, find, ratio, totals
from depotwise.core.models.redistribution.problem import Problem

_LEAST_SHARE_AT_STAKE = 1e-4


class Block:
    """A node is a product at a warehouse, with a line or without. A link is a product on an arc.

    Both are numbered product by product. A line's `gain` and a link's `flow` are in the product's
    `unit`: its pack, or else its mean stock.
    """

    def __init__(self, problem: Problem, products: Ints) -> None:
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

        pack = problem.pack[self.products]
        mean_stock = totals(self.slot, problem.movable[rows], count) / width
        self.is_packed = pack > 0
        self.unit = np.where(self.is_packed, pack, np.where(mean_stock > 0, mean_stock, 1.0))
        self.unit_volume = self.unit * problem.volume[self.products]
        movable = problem.movable[rows] / self.unit[self.slot]
        self.least = -np.where(self.is_packed[self.slot], np.floor(movable + 1e-9), movable)
        self.most = self.least - totals(self.slot, self.least, count)[self.slot]

        self.fixed = problem.fixed[np.isin(problem.fixed.product, products)]
        slot = find(self.products, self.fixed.product)
        flow = self.fixed.quantity / self.unit[slot]
        flow = np.where(self.is_packed[slot], flow.round(), flow)
        ends = slot * width + self.fixed.source, slot * width + self.fixed.target
        self.fixed_gain = self.balance(*ends, flow)
        self.link_cost = np.outer(self.unit_volume, problem.arcs.cost).ravel()
        self.fixed_cost = float(self.link_cost[self.links_of(self.fixed)] @ flow)
        self._close_fixed_links()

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
        return totals(target, flow, self.node_count) - totals(source, flow, self.node_count)

    def margins(self, price: Floats) -> Floats:
        """By link: its cost less the rise in the nodes' price along it. Negative where it pays."""
        arcs, grid = self.problem.arcs, price.reshape(len(self.products), -1)
        return self.link_cost - (grid[:, arcs.target] - grid[:, arcs.source]).ravel()

    def penalty(self, gain: Floats) -> Floats:
        """By line, for one gain or for a row of them."""
        level = (self.stock + gain.T * self.unit[self.slot]).T
        return (self.shortage_cost * self.demand.loss(level).T).T

    def gain_at(self, chance: Floats) -> Floats:
        """The gain, within reach, that leaves each line the given chance of running short."""
        level = np.where(chance >= 1, -np.inf, self.demand.upper_quantile(chance))
        gain = (np.where(chance < 0, np.inf, level) - self.stock) / self.unit[self.slot]
        return np.clip(gain, self.least, self.most)

    def cheapest_gain(self, weight: Floats, price: Floats) -> tuple[Floats, Floats]:
        """By line: the gain with the least `weight × penalty + price × gain`, and that sum."""
        slope = weight * self.shortage_cost * self.unit[self.slot]
        gain = self.gain_at(np.where(slope > 0, ratio(price, slope), np.where(price < 0, -1, 1)))
        options = np.where(self.is_packed[self.slot], [np.floor(gain), np.ceil(gain)], gain)
        values = weight * self.penalty(options.T).T + price * options
        return np.where(values[0] <= values[1], options[0], options[1]), values.min(axis=0)

    def moves(self, links: Ints, flow: Floats) -> Moves:
        """The flows as moves, together with the fixed ones."""
        slot, width = self.slot_of(links), self.problem.warehouse_count
        source, target = self.ends(links)
        is_whole = self.is_packed[slot] & (np.abs(flow - flow.round()) < 1e-6)
        quantity = (np.where(is_whole, flow.round(), flow) * self.unit[slot]).round(DECIMALS)
        found = Moves(self.products[slot], source % width, target % width, quantity)
        return Moves.joined(
            found[(flow > 1e-9) & (quantity > 0)], self.fixed[self.fixed.quantity > 0]
        )

    def _close_fixed_links(self) -> None:
        """Nothing is added to a fixed move, and nothing is sent straight back."""
        sent = self.fixed[self.fixed.quantity > 0]
        back = Moves(sent.product, sent.target, sent.source, sent.quantity)
        links = self.links_of(Moves.joined(self.fixed, back))
        self.link_cost[links[links >= 0]] = np.inf


def least_at_stake(shortage_cost: Floats, mean_demand: Floats) -> Floats:
    """Added to a line's cost when judging precision, so that a cost near zero is not chased."""
    return _LEAST_SHARE_AT_STAKE * shortage_cost * np.abs(mean_demand)
