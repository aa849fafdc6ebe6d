"""The one judge of a purchase plan, whoever made it."""

from dataclasses import dataclass

from depotwise.core.arrays import Floats, Mask
from depotwise.core.models.purchase.goods import ROUNDING
from depotwise.core.models.purchase.problem import Problem


@dataclass(frozen=True, eq=False)
class Evaluation:
    profit: float  # the objective: the cash profit less the cost of shortage
    cash_profit: float
    gain: Floats  # what each order adds to the objective
    unmet: Floats  # each product's expected demand beyond its stock
    used: Floats  # of each limit
    broken: Mask  # by limit


def evaluate(problem: Problem, quantity: Floats) -> Evaluation:
    goods = problem.goods
    unmet = goods.unmet(quantity)
    gain = goods.profit_given(quantity, unmet) - goods.idle_profit
    profit = float((goods.idle_profit + gain).sum())
    used = goods.use @ quantity
    return Evaluation(
        profit=profit,
        cash_profit=profit + float(goods.shortage_cost @ unmet),
        gain=gain,
        unmet=unmet,
        used=used,
        broken=used > problem.limits * (1 + 2 * ROUNDING),
    )
