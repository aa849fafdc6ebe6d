"""The linear programme for a block of products. Lanes and corners are added as its prices ask."""

from dataclasses import dataclass

import numpy as np

from depotwise.core.arrays import Floats, Ints, totals_by
from depotwise.core.models.redistribution.block import Block, least_at_stake
from depotwise.core.models.redistribution.chords import Chords
from depotwise.core.models.redistribution.moves import least_of_each
from depotwise.core.models.redistribution.solver import REACH, TOLERANCE, Solver
from depotwise.core.progress import Progress

_ROUNDS_AT_MOST = 200
_USUAL_ROUNDS = 8
_LOOSE_STEP = 0.05  # of the mean stock, between the corners offered to a search for packs
_FIRST_LANES = 3  # the cheapest, into and out of each warehouse
_LEAST_LINK_COST = 20 * TOLERANCE  # so that nothing wanders along free lanes


class Impossible(Exception):
    """No plan has the fixed moves in it."""


@dataclass(frozen=True)
class Terms:
    """What the other products leave to a block, by warehouse."""

    room: Floats | None = None  # the volume it may gain; None leaves capacities out
    rent: Floats | float = 0.0  # charged for each unit of volume gained


@dataclass
class _Rounds:
    """Apart from the programme: a cycle through its solver would keep HiGHS's memory in use."""

    progress: Progress
    done: int = 0

    def report(self) -> None:
        self.progress(self.done / (self.done + _USUAL_ROUNDS))


class Links:
    """The links that a programme has opened so far. Its first rows are the nodes' balances."""

    def __init__(self, block: Block, solver: Solver, money: float) -> None:
        self.open: Ints = np.arange(0)
        self.columns: Ints = np.arange(0)
        self._block, self._solver, self._money = block, solver, money
        self._add(_first_links(block))

    @property
    def flow(self) -> Floats:
        return np.maximum(self._solver.values[self.columns], 0)

    @property
    def prices(self) -> Floats:
        """Of a unit at each node."""
        return self._solver.prices[: self._block.node_count] * self._money

    def sound_prices(self) -> Floats:
        """Lowered until no link would pay, open or not. A bound can rest on these."""
        block, price = self._block, self.prices
        for _ in range(block.problem.warehouse_count):
            links = np.flatnonzero(block.margins(price) < -1e-14 * np.abs(price).max())
            if not len(links):
                break
            source, target = block.ends(links)
            np.minimum.at(price, target, price[source] + block.link_cost[links])
        return price

    def open_paying(self) -> bool:
        """Open the links that would pay best at each node. Returns whether any would."""
        margin = self._block.margins(self.prices)
        margin[self.open] = 0
        paying = np.flatnonzero(margin < -_LEAST_LINK_COST * self._money)
        best = [least_of_each(end, margin[paying], 2) for end in self._block.ends(paying)]
        self._add(paying[np.union1d(*best)])
        return len(paying) > 0

    def open_all(self) -> None:
        self._add(np.setdiff1d(np.arange(len(self._block.link_cost)), self.open))

    def _add(self, links: Ints) -> None:
        links = links[np.isfinite(self._block.link_cost[links])]
        source, target = self._block.ends(links)
        cost = np.maximum(self._block.link_cost[links] / self._money, _LEAST_LINK_COST)
        low, high = np.zeros(len(links)), np.full(len(links), np.inf)
        columns = self._solver.add_columns(cost, low, high, [(source, 1.0), (target, -1.0)])
        self.open, self.columns = np.append(self.open, links), np.append(self.columns, columns)


class Programme:
    """Rows: each node's balance; each warehouse's room; each line's penalty against its
    warehouse's worst. Columns: those worst penalties, the chords and the links in use.
    """

    def __init__(self, block: Block, terms: Terms, precision: float, progress: Progress) -> None:
        self.block = block
        self._terms = terms
        self._precision = precision
        self._rounds = _Rounds(progress)
        self._worst_item = block.problem.worst_item
        self._money = typical_cost(block)
        self._penalty_now = block.penalty(np.zeros(len(block.node)))
        width = block.problem.warehouse_count
        self._rent = np.broadcast_to(terms.rent, width)
        room = np.zeros(0) if terms.room is None else terms.room
        self._first_penalty_row = block.node_count + len(room)
        limits = np.append(room, -self._penalty_now / self._money if self._worst_item else [])
        self._solver = Solver(
            np.append(block.fixed_gain, np.full(len(limits), -np.inf)),
            np.append(block.fixed_gain, limits),
            self._rounds.report,
        )
        self._add_worst_penalties()
        self._chords = Chords(block)
        self._chord_columns = np.arange(0)
        self._add_chords(np.arange(len(self._chords.line)))
        self._links = Links(block, self._solver, self._money)

    @property
    def links(self) -> Ints:
        return self._links.open

    @property
    def flow(self) -> Floats:
        """Along each of `links`."""
        return self._links.flow

    @property
    def room_price(self) -> Floats:
        """What one more unit of volume at each warehouse would save."""
        if self._terms.room is None:
            return np.zeros(len(self._rent))
        prices = self._solver.prices[self.block.node_count : self._first_penalty_row]
        return np.where(np.isfinite(self._terms.room), np.maximum(prices, 0) * self._money, 0)

    def optimise(self) -> None:
        """Refine until the flows are within the precision of the best that split packs allow."""
        for rounds_left in reversed(range(_ROUNDS_AT_MOST)):
            self._rounds.done += 1
            if not self._solver.solve():
                self._links.open_all()
                if not self._solver.solve():
                    raise Impossible
            if not rounds_left or not self._refine():
                return

    def stop_round_trips(self) -> None:
        """A circle would undo a fixed move, or feed it with goods that do not exist."""
        while (is_return := self.block.round_trips(self.links, self.flow)).any():
            closed = self._links.columns[is_return]
            self._solver.set_bounds(closed, np.zeros(len(closed)), np.zeros(len(closed)))
            self.optimise()

    def make_packs_whole(self, gap: float) -> bool:
        """Search near the optimum for flows in whole packs. Returns whether it found some."""
        block, gain = self.block, self._along_chords(1.0)
        for step in range(-REACH, REACH + 1):
            self._split(gain + step * np.where(block.is_packed[block.slot], 1, _LOOSE_STEP))
        if len(block.link_cost) <= 10 * block.node_count:
            self._links.open_all()
        if not self._solver.solve():
            return False
        columns = self._links.columns[block.is_packed[block.slot_of(self.links)]]
        whole = self._solver.solve_whole(columns, self._solver.values[columns].round(), gap)
        if whole is None:
            return False
        self._solver.set_bounds(columns, whole, whole)
        for _ in range(_ROUNDS_AT_MOST):  # let the loose goods settle around the packs
            if not self._solver.solve():
                return False
            if not self._refine_chords():
                return not block.round_trips(self.links, self.flow).any()
        return False

    def lower_bound(self) -> float:
        """The Lagrangian bound at the present prices, on the true penalties and all lanes.

        It holds however rough the chords are. It includes the rent.
        """
        block, price = self.block, self._links.sound_prices()
        _, values = block.cheapest_gain(self._weight(), self._line_price(price))
        room = 0.0 if self._terms.room is None else np.nan_to_num(self._terms.room, posinf=0)
        paid = price @ block.fixed_gain + np.sum(self.room_price * room)
        return float(values.sum() - paid + block.fixed_cost)

    def _refine(self) -> bool:
        has_split = self._refine_chords()
        return self._links.open_paying() or has_split

    def _refine_chords(self) -> bool:
        block, weight = self.block, self._weight()
        price = self._line_price(self._links.prices)
        gain = self._along_chords(1.0)
        slope = self._chords.slope(np.arange(len(self._chords.line)))
        penalty = self._penalty_now + self._along_chords(slope)
        wanted, least = block.cheapest_gain(weight, price)
        at_stake = weight * (penalty + least_at_stake(block.shortage_cost, block.demand.mean))
        is_tied = self._worst_item or self._terms.room is not None
        group = np.zeros_like(block.slot) if is_tied else block.slot
        allowed = self._precision * np.bincount(group, at_stake)[group] / np.bincount(group)[group]
        is_rough = weight * penalty + price * gain - least > allowed + 1e-13 * self._money
        if not is_rough.any():
            return False
        corners = (wanted, (wanted + gain) / 2, 1.5 * wanted - 0.5 * gain)
        return sum(self._split(np.where(is_rough, corner, np.nan)) for corner in corners) > 0

    def _along_chords(self, rate: Floats | float) -> Floats:
        used = self._solver.values[self._chord_columns]
        return totals_by(self._chords.line, used * rate, len(self.block.node))

    def _line_price(self, node_price: Floats) -> Floats:
        block, rent = self.block, self._rent + self.room_price
        price: Floats = (
            node_price[block.node] + rent[block.warehouse] * block.unit_volume[block.slot]
        )
        return price

    def _weight(self) -> Floats:
        """How much each line's penalty counts. Under the worst item, at most 1 a warehouse."""
        warehouse = self.block.warehouse
        if not self._worst_item:
            return np.ones(len(warehouse))
        weight = np.maximum(self._solver.prices[self._first_penalty_row :], 0)
        return weight / np.maximum(np.bincount(warehouse, weight), 1)[warehouse]

    def _add_worst_penalties(self) -> None:
        if self._worst_item:
            for number in range(len(self._rent)):
                rows = self._first_penalty_row + np.flatnonzero(self.block.warehouse == number)
                self._solver.add_ceiling(rows)

    def _chord_cost(self, chords: Ints) -> Floats:
        block, line = self.block, self._chords.line[chords]
        rent: Floats = self._rent[block.warehouse[line]] * block.unit_volume[block.slot[line]]
        return (rent if self._worst_item else rent + self._chords.slope(chords)) / self._money

    def _add_chords(self, chords: Ints) -> None:
        block, line = self.block, self._chords.line[chords]
        entries: list[tuple[Ints, Floats | float]] = [(block.node[line], 1.0)]
        if self._terms.room is not None:
            volume = block.unit_volume[block.slot[line]]
            entries.append((block.node_count + block.warehouse[line], volume))
        if self._worst_item:
            slope = self._chords.slope(chords) / self._money
            entries.append((self._first_penalty_row + line, slope))
        low, high = self._chords.span(chords)
        columns = self._solver.add_columns(self._chord_cost(chords), low, high, entries)
        self._chord_columns = np.append(self._chord_columns, columns)

    def _split(self, gain: Floats) -> int:
        changed, new = self._chords.split(gain)
        if len(new):
            columns = self._chord_columns[changed]
            self._solver.set_bounds(columns, *self._chords.span(changed))
            self._solver.set_costs(columns, self._chord_cost(changed))
            if self._worst_item:
                rows = self._first_penalty_row + self._chords.line[changed]
                self._solver.set_entries(rows, columns, self._chords.slope(changed) / self._money)
            self._add_chords(new)
        return len(new)


def _first_links(block: Block) -> Ints:
    arcs = block.problem.arcs
    cheap = [least_of_each(end, arcs.cost, _FIRST_LANES) for end in (arcs.source, arcs.target)]
    return np.add.outer(np.arange(len(block.products)) * len(arcs), np.union1d(*cheap)).ravel()


def typical_cost(block: Block) -> float:
    """A sum of money midway between the costs of shortage and of transport."""
    kinds = (block.shortage_cost * block.unit[block.slot], block.link_cost)
    known = [costs[(costs > 0) & np.isfinite(costs)] for costs in kinds]
    logs = [np.log(costs).mean() for costs in known if len(costs)]
    return float(np.exp(np.mean(logs))) if logs else 1.0
