"""For many products under the worst item: what each warehouse's worst penalty should be.

Once those levels are set, each product only has to bring its lines down to them, which is a
transport problem of its own. Its prices say how its cost falls as each level rises. The levels are
chosen on those planes, within a trust region: Benders's decomposition, with a cut for each product.
"""

from collections.abc import Sequence

import numpy as np

from depotwise.core.arrays import Floats, Ints, quotient, totals_by
from depotwise.core.models.redistribution.block import Block
from depotwise.core.models.redistribution.evaluate import lowest_stock
from depotwise.core.models.redistribution.moves import peaks
from depotwise.core.models.redistribution.problem import Problem
from depotwise.core.models.redistribution.programme import Impossible, Links, typical_cost
from depotwise.core.models.redistribution.solver import Solver
from depotwise.core.progress import Progress

_ROUNDS_AT_MOST = 40
_CLOSE_ENOUGH = 0.005
_WIDEST_STEP = 2.0  # the factor by which a level may move in one round
_LOWEST_LEVEL = 1e-6  # of the mean worst penalty now


def worst_levels(
    problem: Problem, batches: Sequence[Ints], progress: Progress
) -> tuple[Floats, float]:
    """The levels, and a bound on the cost of any plan. Capacities and fixed moves are left out."""
    warehouse, width = problem.lines.warehouse, problem.warehouse_count
    now = peaks(warehouse, problem.penalty_now, width)
    if not now.any():
        return now, 0.0
    unavoidable = problem.shortage_cost * problem.demand.loss(problem.most_stock)
    floor = np.maximum(peaks(warehouse, unavoidable, width), _LOWEST_LEVEL * now.mean())
    hauls = [_Haul(Block(problem, batch), progress.part(0, 0)) for batch in batches]
    planes = _Planes(problem, float(now.mean()), progress.part(0, 0))
    best = levels = np.maximum(now / 2, floor)
    least, bound, step = np.inf, 0.0, _WIDEST_STEP
    for done in range(_ROUNDS_AT_MOST):
        progress(done / (done + 5))
        cost = levels.sum() + planes.add(levels, hauls)
        if cost < least:
            best, least, step = levels, cost, min(step**1.3, _WIDEST_STEP)
        else:
            step **= 0.7
        levels = planes.lowest_within(np.maximum(best / step, floor), best * step)
        bound = max(bound, planes.bound(hauls))
        if least - bound <= _CLOSE_ENOUGH * least:
            break
    return best, bound


class _Haul:
    """Some products' cheapest way to meet each line's need. A unit unmet costs a whole shortage."""

    def __init__(self, block: Block, progress: Progress) -> None:
        self.block, self._money = block, typical_cost(block)
        self.rows = block.problem.lines_of(block.products)
        balance = np.zeros(block.node_count)
        self._solver = Solver(balance, balance, lambda: progress(0))
        self._penalty = block.shortage_cost * block.unit[block.slot]
        none, entries = np.zeros(len(block.node)), [(block.node, 1.0)]
        self._met = self._solver.add_columns(-self._penalty / self._money, none, none, entries)
        self._solver.add_columns(none, none, none + np.inf, entries)
        self._links = Links(block, self._solver, self._money)

    def meet(self, stock: Floats) -> tuple[Floats, Floats, Floats]:
        """By product its cost; and by line the price of a unit, and of one more unit of need."""
        block, unit = self.block, self.block.unit[self.block.slot]
        need = np.maximum((stock[self.rows] - block.stock) / unit, block.least)
        self._solver.set_bounds(self._met, block.least, need)
        while True:
            if not self._solver.solve():
                raise Impossible
            if not self._links.open_paying():
                break
        unmet, links = need - self._solver.values[self._met], self._links
        count, price = len(block.products), links.sound_prices()[block.node]
        cost = totals_by(block.slot, unmet * self._penalty, count)
        cost += totals_by(
            block.slot_of(links.open), links.flow * block.link_cost[links.open], count
        )
        return cost, price, np.clip(price, 0, self._penalty) * (need > block.least) / unit


class _Planes:
    """The dual of the choice of levels. Rows: each warehouse's weights add up to one, and each
    product's planes to one at most. The levels are the first rows' prices.
    """

    def __init__(self, problem: Problem, money: float, progress: Progress) -> None:
        self._problem, self._money, self._progress = problem, money, progress
        width, count = problem.warehouse_count, problem.product_count
        low = np.append(np.ones(width), np.full(count, -np.inf))
        self._solver = Solver(low, np.ones(width + count), lambda: progress(0))
        none, rows = np.zeros(width), np.arange(width)
        self._floors = self._solver.add_columns(none, none, none + np.inf, [(rows, 1.0)])
        self._ceilings = self._solver.add_columns(none, none, none + np.inf, [(rows, -1.0)])
        self._rounds: list[tuple[Ints, Floats, Floats]] = []  # columns; prices and weights by line

    def add(self, levels: Floats, hauls: Sequence[_Haul]) -> float:
        """Lay a plane under each product's cost at these levels, and return the sum of those."""
        problem, lines = self._problem, self._problem.lines
        stock = lowest_stock(problem, levels[lines.warehouse], problem.most_stock, self._progress)
        cost, (price, worth) = np.zeros(problem.product_count), np.zeros((2, len(lines)))
        for haul in hauls:
            cost[haul.block.products], price[haul.rows], worth[haul.rows] = haul.meet(stock)
        weight = quotient(worth, problem.shortage_cost * problem.demand.sf(stock - 1e-9), 0.0)
        slopes = np.zeros((len(levels), len(cost)))
        slopes[lines.warehouse, lines.product] = weight
        entries: list[tuple[Ints, Floats | float]] = [(len(levels) + np.arange(len(cost)), 1.0)]
        entries += [(np.full(len(cost), row), each) for row, each in enumerate(slopes)]
        height, none = (cost + levels @ slopes) / self._money, np.zeros(len(cost))
        columns = self._solver.add_columns(-height, none, none + np.inf, entries)
        self._rounds.append((columns, price, weight))
        return float(cost.sum())

    def lowest_within(self, low: Floats, high: Floats) -> Floats:
        self._solver.set_costs(self._floors, -low / self._money)
        self._solver.set_costs(self._ceilings, high / self._money)
        if not self._solver.solve():
            raise Impossible
        return np.clip(self._solver.prices[: len(low)] * self._money, low, high)

    def bound(self, hauls: Sequence[_Haul]) -> float:
        """The Lagrangian bound at the blend of prices and weights that the planes chose."""
        lines = self._problem.lines
        price, weight = np.zeros((2, len(lines)))
        for columns, prices, weights in self._rounds:
            share = self._solver.values[columns].clip(0)[lines.product]
            price += share * prices
            weight += share * weights
        weight /= np.maximum(np.bincount(lines.warehouse, weight), 1)[lines.warehouse]
        values = (h.block.cheapest_gain(weight[h.rows], price[h.rows])[1].sum() for h in hauls)
        return float(sum(values))
