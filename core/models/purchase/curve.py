"""The profit that each budget can earn, with the other limits as they are."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from depotwise.core.arrays import Floats
from depotwise.core.models.purchase.goods import Goods
from depotwise.core.models.purchase.prices import relax
from depotwise.core.models.purchase.problem import Problem
from depotwise.core.progress import SILENT

_SHARES = np.linspace(1, 0, 13)[1:] ** 1.5  # closer together where the curve bends most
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
        problem = self.problem
        goods = problem.goods[problem.free]
        spent, gains = _gains(goods.sample(_SAMPLE) if self.sampled else goods, problem.room[1:])
        budgets = problem.committed[0] + spent
        profits = problem.goods.profit(np.nan_to_num(problem.fixed)).sum() + gains
        return np.append(budgets, _HEADROOM * budgets[-1]), np.append(profits, profits[-1])


def _gains(goods: Goods, other_room: Floats) -> tuple[Floats, Floats]:
    found = relax(goods, np.append(np.inf, other_room), SILENT, precision=_PRECISION)
    budgets = np.append(1, _SHARES) * (goods.use[0] @ found.quantity)
    gains = [found.bound]
    for budget in budgets[1:]:
        found = relax(goods, np.append(budget, other_room), SILENT, found.prices, _PRECISION)
        gains.append(found.bound)
    return budgets[::-1], np.maximum.accumulate(gains[::-1])
