"""The best moves where the lanes form trees, for many products at once and with no LP solver.

Each line's penalty is a chain of chords. What a branch would give up or take, and at what worth, is
the chords of its warehouses merged in order of worth, each less the fare across its lane. So one
pass up the tree and one down solve the problem on chords exactly. The prices of that solution give
a bound on the true problem, and say where the next pass needs its corners.
"""

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from depotwise.core.arrays import Floats, Ints, quotient, totals_by
from depotwise.core.models.redistribution.block import Block, least_at_stake
from depotwise.core.models.redistribution.moves import Moves
from depotwise.core.models.redistribution.problem import Arcs, Problem
from depotwise.core.progress import Progress

_DEEPEST = 10  # the mean depth. Each chord is sorted once for every warehouse above it
_FIRST_CHANCES = (0.95, 0.7, 0.4, 0.15, 0.02)
_PASSES_AT_MOST = 8
_PRUNED_PASSES = 3  # the few products left after them keep every corner, so as not to go in circles
_KEPT = np.arange(-2, 3)
_LEAST_FARE = 1e-9  # of a product's dearest shortage, so that nothing wanders along free lanes


@dataclass(frozen=True, eq=False)
class LaneTree:
    """By warehouse. A missing arc is -1."""

    order: Ints  # parents before their children
    parent: Ints
    down: Ints  # the arc from the parent
    up: Ints

    @classmethod
    def of(cls, arcs: Arcs) -> "LaneTree | None":
        """None if the lanes close a circle, or run too deep."""
        count = arcs.warehouse_count
        graph = sparse.csr_array((np.ones(len(arcs)), (arcs.source, arcs.target)), (count, count))
        trees, tree = csgraph.connected_components(graph, directed=False)
        if (graph + graph.T).nnz > 2 * (count - trees):
            return None
        roots = np.unique(tree, return_index=True)[1]
        depth, before, _ = csgraph.dijkstra(
            graph, directed=False, indices=roots, min_only=True, return_predecessors=True
        )
        if depth.mean() > _DEEPEST:
            return None
        parent, own = np.maximum(before, -1).astype(np.int64), np.arange(count)
        down, up = (
            np.where(parent < 0, -1, arcs.between(*e)) for e in ((parent, own), (own, parent))
        )
        return cls(np.argsort(depth, kind="stable"), parent, down, up)


def along_tree(
    problem: Problem,
    products: Ints,
    tree: LaneTree,
    rent: Floats,
    precision: float,
    progress: Progress,
) -> tuple[Moves, float, Ints]:
    """The moves and the bound of the products that come within `precision`; and the other products.

    `rent` is charged by warehouse for each unit of volume gained. None may have a fixed move.
    """
    block, moves, bound = Block(problem, products), [], 0.0
    inner = np.column_stack([block.gain_at(np.full(len(block.slot), c)) for c in _FIRST_CHANCES])
    for done in range(_PASSES_AT_MOST):
        progress(done / _PASSES_AT_MOST)
        count, charge = len(block.products), rent[block.warehouse] * block.unit_volume[block.slot]
        corners = np.column_stack([block.least, 0 * charge, block.most, inner])
        solution = _Pass(block, tree, corners, charge)
        gain, penalty = solution.gain, block.penalty(solution.gain)
        wanted, least = block.cheapest_gain(np.ones(len(gain)), solution.price + charge)
        gap = totals_by(block.slot, penalty + charge * gain - least, count) + solution.fares
        at_stake = penalty + least_at_stake(block.shortage_cost, block.demand.mean)
        is_solved = gap <= precision * totals_by(block.slot, at_stake, count)
        kept = is_solved[block.slot_of(solution.links)]
        moves.append(block.moves(solution.links[kept], solution.flow[kept]))
        bound += float(least[is_solved[block.slot]].sum())
        products = block.products[~is_solved]
        if not len(products):
            break
        new = wanted, (wanted + gain) / 2, (1.5 * wanted - 0.5 * gain).clip(block.least, block.most)
        inner = _around(inner, gain) if done < _PRUNED_PASSES else inner
        inner = np.column_stack([inner, *new])[~is_solved[block.slot]]
        block = Block(problem, products) if is_solved.any() else block
    return Moves.joined(*moves), bound, products


def _around(corners: Floats, gain: Floats) -> Floats:
    """Each line's corners next to its gain. The others no longer matter."""
    below = (corners < gain[:, None] - 1e-9).sum(axis=1, keepdims=True)
    nearest = (below + _KEPT).clip(0, corners.shape[1] - 1)
    return np.take_along_axis(np.sort(corners), nearest, axis=1)


@dataclass(frozen=True, eq=False)
class _Offer:
    """By product: a branch starts from giving up `given`, and takes back or on in these steps."""

    given: Floats
    worth: Floats  # of a unit
    length: Floats


class _Pass:
    """The exact solution on some corners. `gain` and `price` are by line, `fares` by product."""

    def __init__(self, block: Block, tree: LaneTree, corners: Floats, charge: Floats) -> None:
        self._block, self._tree = block, tree
        self._shape = len(block.products), len(tree.order)
        self._children: list[list[int]] = [[] for _ in tree.order]
        for child in np.flatnonzero(tree.parent >= 0).tolist():
            self._children[tree.parent[child]].append(child)
        self._fare_down, self._fare_up = self._fare(tree.down), self._fare(tree.up)
        self._given, self._alone = np.zeros((2, *self._shape))
        self._steps: dict[int, tuple[Floats, Ints]] = {}  # their lengths, and whose each one is
        self._merge_upwards(self._chords(corners, charge))
        net, price = self._share_downwards()
        own = net.copy()
        np.subtract.at(own.T, tree.parent[tree.parent >= 0], net.T[tree.parent >= 0])
        self.gain, self.price = own.ravel()[block.node], price.ravel()[block.node]
        slot, warehouse = np.nonzero(np.abs(net) > 1e-9)
        arc = np.where(net[slot, warehouse] > 0, tree.down[warehouse], tree.up[warehouse])
        self.links = (slot * len(block.problem.arcs) + arc)[arc >= 0]
        self.flow = np.abs(net[slot, warehouse])[arc >= 0]
        paid = block.link_cost[self.links] * self.flow
        self.fares = totals_by(block.slot_of(self.links), paid, len(net))

    def _fare(self, arc: Ints) -> Floats:
        block = self._block
        dearest = block.shortage_cost.max(initial=0) * block.unit[:, None]
        fare = np.outer(block.unit_volume, np.append(block.problem.arcs.cost, 0)[arc])
        return np.where(arc < 0, np.inf, np.maximum(fare, _LEAST_FARE * dearest))

    def _chords(self, corners: Floats, charge: Floats) -> _Offer:
        """By product and warehouse. Where there is no line, the steps have no length."""
        block = self._block
        corners = np.sort(np.where(block.is_packed[block.slot, None], corners.round(), corners))
        length = np.diff(corners)
        saving = -np.diff(block.penalty(corners))
        worth = quotient(saving, length * (length > 1e-9), 0.0) - charge[:, None]

        def by_node(values: Floats) -> Floats:
            spread = np.zeros((block.node_count, *values.shape[1:]))
            spread[block.node] = values
            return spread.reshape(*self._shape, *values.shape[1:])

        return _Offer(by_node(-block.least), by_node(worth), by_node(length))

    def _merge_upwards(self, own: _Offer) -> None:
        offers: dict[int, _Offer] = {}
        for node in self._tree.order[::-1].tolist():
            offer = _Offer(own.given[:, node], own.worth[:, node], own.length[:, node])
            if children := self._children[node]:
                offer = self._merged(node, [offer, *map(offers.pop, children)])
            self._given[:, node] = offer.given
            offers[node] = self._across_lane(node, offer)

    def _merged(self, node: int, parts: list[_Offer]) -> _Offer:
        worth = np.hstack([part.worth for part in parts])
        order = np.argsort(-worth, axis=1, kind="stable")
        cells = order + np.arange(0, worth.size, worth.shape[1])[:, None]
        length = np.hstack([part.length for part in parts]).take(cells)
        owner = np.repeat(np.arange(len(parts)), [part.worth.shape[1] for part in parts])
        self._steps[node] = length, owner.take(order)
        return _Offer(np.sum([part.given for part in parts], axis=0), worth.take(cells), length)

    def _across_lane(self, node: int, offer: _Offer) -> _Offer:
        """Keeping its own goods saves the fare up, and any more cost the fare down."""
        rows, steps = np.arange(len(offer.given)), np.arange(offer.worth.shape[1])
        beyond = np.cumsum(offer.length, axis=1) - offer.given[:, None]
        last_kept, cut = (np.minimum((beyond < x).sum(axis=1), steps[-1]) for x in (-1e-9, 1e-9))
        sides = offer.worth[rows, [last_kept, cut]]
        known = np.isfinite(sides) & [offer.given > 1e-9, beyond[:, -1] > 1e-9]
        self._alone[:, node] = np.where(known, sides, 0).sum(axis=0) / known.sum(axis=0).clip(1)
        up, down = self._fare_up[:, node, None], self._fare_down[:, node, None]
        with np.errstate(invalid="ignore"):  # only a step of no length can meet two missing lanes
            worth = offer.worth + np.where(steps < cut[:, None], up, -down)
            worth = np.hstack([worth, sides[1, :, None] + up])
        length = np.column_stack([offer.length, offer.length[rows, cut] - beyond[rows, cut]])
        length[rows, cut] = beyond[rows, cut]
        return _Offer(offer.given, worth, np.maximum(length, 0, out=length))

    def _share_downwards(self) -> tuple[Floats, Floats]:
        """By product and warehouse: what its whole branch gains, and the price of a unit there."""
        net, price = np.zeros(self._shape), self._alone.copy()
        for node in self._tree.order.tolist():
            if not (children := self._children[node]):
                continue
            length, owner = self._steps[node]
            taken = _first_units(length, self._given[:, node] + net[:, node])
            cells = owner + np.arange(len(net))[:, None] * (len(children) + 1)
            shares = totals_by(cells.ravel(), taken.ravel(), len(net) * (len(children) + 1))
            net[:, children] = shares.reshape(len(net), -1)[:, 1:] - self._given[:, children]
            low = price[:, node, None] - self._fare_up[:, children]
            high = price[:, node, None] + self._fare_down[:, children]
            price[:, children] = np.clip(price[:, children], low, high)
        return net, price


def _first_units(length: Floats, units: Floats) -> Floats:
    """How much of each step the first so many units take."""
    return np.clip(units[:, None] - (np.cumsum(length, axis=1) - length), 0, length)
