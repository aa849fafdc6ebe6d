"""The stock that settings lead to under today's forecast. A replay's is that of past sales."""

import numpy as np

from depotwise.core.arrays import Floats, totals_by
from depotwise.core.plan.basis import Basis
from depotwise.core.plan.demand import Demand
from depotwise.core.plan.engine import Engine, Receipts
from depotwise.core.plan.goal import exposure
from depotwise.core.plan.policy import PlanPolicy
from depotwise.core.plan.review import cycle_of


def usual_stock(basis: Basis, demand: Demand, settings: Floats) -> float:
    """The mean value in the families with a history. A class with no setting counts as 1."""
    network, goal = basis.network, basis.goal
    timetable, nothing = network.timetable(demand.outlook.start, 1), np.zeros(len(network))
    engine = Engine(
        network, timetable, nothing, Receipts.none(), customers_wait=goal.customers_wait
    )
    odds = goal.odds(demand, np.nan_to_num(settings, nan=1)[goal.member])
    PlanPolicy(demand, odds).stock_up(engine)
    # Those levels include what is on its way, and what sells before the middle of a cycle.
    days = network.path_lead + network.path_cycle / 2 + cycle_of(engine).order_day[network.family]
    value = (engine.stock - exposure(demand).rate * days) * network.value * basis.has_history
    return float(totals_by(network.family, value).clip(0).sum())
