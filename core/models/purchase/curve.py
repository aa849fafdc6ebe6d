"""The profit that each budget can earn, with the other limits as they are."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from depotwise.core.arrays import Floats, quotient
from depotwise.core.laws import Family, Laws
from depotwise.core.models.purchase.goods import Goods
from depotwise.core.models.purchase.prices import relax
from depotwise.core.models.purchase.problem import Problem
from depotwise.core.progress import SILENT

_SHARES = np.linspace(0, 1, 17) ** 1.3  # closer together where the curve bends most
# As shares of what a sale is worth. The first units all but surely sell, and need the finer steps.
_CHARGES = np.array([0.9999, 0.995, 0.97, 0.92, *np.linspace(0.85, 0.15, 8), 0.07, 0.02, 0])[
    :, None
]
_PRECISION = 2e-3  # of the plans; their bounds, which are drawn, are far closer
_HEADROOM = 1.2
_SAMPLE = 1_000


@dataclass(frozen=True, eq=False)
class BudgetCurve:
    """Computed on first use. It ignores the problem's own budget, so replans can share it."""

    problem: Problem

    @property
    def sampled(self) -> bool:
        return int(self.problem.free.sum()) > _SAMPLE

    @property
    def top(self) -> float:
        """A budget safely past the most that is worth spending."""
        return float(self.points[0][-1])

    @cached_property
    def points(self) -> tuple[Floats, Floats]:
        """Rising budgets, and the profit of each."""
        spent, gains, _ = self._traced
        budgets = self.problem.committed[0] + spent
        profits = self.problem.assured_profit + gains
        return np.append(budgets, _HEADROOM * budgets[-1]), np.append(profits, profits[-1])

    def prices_near(self, budget: float) -> Floats:
        """Roughly what one more unit of each limit would earn under this budget."""
        spent, _, prices = self._traced
        room = budget - self.problem.committed[0]
        return np.array([np.interp(room, spent, of_limit) for of_limit in prices.T])

    @cached_property
    def _traced(self) -> tuple[Floats, Floats, Floats]:
        goods = self.problem.goods[self.problem.free]
        slices = _slices(goods.sample(_SAMPLE) if self.sampled else goods)
        return _trace(slices, self.problem.room[1:])


def _slices(goods: Goods) -> Goods:
    """Each gain as a run of straight pieces, each a product of steady demand: quick to plan."""
    orders, gains = goods.best_order(_CHARGES * np.maximum(goods.sale_worth, 0))
    lengths, rises = np.diff([orders, gains], axis=1, prepend=0)
    real = (lengths > 0) & (rises > 0)
    demand, none = Laws.from_moments(Family.CONSTANT, lengths[real]), np.zeros(real.sum())
    use = goods.use[:, np.nonzero(real)[1]]
    return Goods(demand, none, rises[real] / lengths[real], none, none, use, none, none)


def _trace(slices: Goods, other_room: Floats) -> tuple[Floats, Floats, Floats]:
    """Rising budgets, with the gain and the prices of the limits at each.

    Take the best value for money first. Only where that passes another limit, search.
    """
    ranked = slices[np.argsort(slices.use[0] / slices.margin)]
    amounts = np.vstack([ranked.use, ranked.margin]) * ranked.demand.mean
    spent, *taken, earned = np.pad(np.cumsum(amounts, axis=1), ((0, 0), (1, 0)))
    found = relax(slices, np.append(np.inf, other_room), SILENT, precision=_PRECISION)
    budgets = _SHARES * (slices.use[0] @ found.quantity)
    gains = np.interp(budgets, spent, earned)
    prices = np.zeros((len(budgets), len(found.prices)))
    returns = np.append(quotient(ranked.margin, ranked.use[0], 0), 0)
    prices[:, 0] = returns[np.searchsorted(spent[1:], budgets, side="right")]
    passes = np.zeros(len(budgets), dtype=np.bool_)
    for total, room in zip(taken, other_room, strict=True):
        passes |= np.interp(budgets, spent, total) > room
    for point in np.flatnonzero(passes)[::-1]:
        room = np.append(budgets[point], other_room)
        found = relax(slices, room, SILENT, found.prices, _PRECISION)
        gains[point], prices[point] = found.bound, found.prices
    return budgets, np.maximum.accumulate(gains), prices
