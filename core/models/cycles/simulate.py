"""Play a plan out, delivery by delivery, with none of the solver's cost formulas."""

import numpy as np

from depotwise.core.arrays import Floats
from depotwise.core.models.cycles.network import runs
from depotwise.core.models.cycles.result import Result
from depotwise.core.models.simulation import Simulation, estimate
from depotwise.core.progress import Progress
from depotwise.core.text import Text

_MAX_EVENTS = 1_000_000  # played at once


def simulate(result: Result, seed: int, progress: Progress) -> Simulation:
    """Demand is steady, so one cycle of each warehouse says all, and every run is the same."""
    own, lots, lots_above = _worth(result)
    cost = 0.0
    for node in range(len(own)):
        progress(0.9 * node / len(own))
        paid = result.problem.network.delivery_cost[node]
        paid += _holding_over_a_cycle(result, node, own[node], lots[node], lots_above)
        cost += float(paid / result.plan.interval[node])
    return estimate(Text("Cost per day"), result.cost, lambda _: cost, seed, progress.part(0.9, 1))


def _worth(result: Result) -> tuple[Floats, Floats, Floats]:
    """By warehouse and supplier, goods measured by what holding them for a day costs.

    These are a day's own sales, a lot, and the same lot while it is still at the parent.
    """
    flows = result.problem.flows
    totals = np.zeros((3, *result.plan.offset.shape))
    above = np.where(flows.tree.parent >= 0, flows.holding_cost[flows.tree.parent], 0.0)
    parts = flows.own * flows.holding_cost, result.lots * flows.holding_cost, result.lots * above
    for total, part in zip(totals, parts, strict=True):
        np.add.at(total, (flows.node, flows.supplier), part)
    return totals[0], totals[1], totals[2]


def _holding_over_a_cycle(
    result: Result, node: int, sales: Floats, lot: Floats, lots_above: Floats
) -> float:
    """Follow each supplier's goods from their arrival on an empty shelf until the next."""
    plan, network = result.plan, result.problem.network
    cycle = plan.interval[node]
    children = np.array(network.tree.children[node], dtype=np.int64)
    step = plan.interval[children]
    departures = np.round(cycle / step).astype(np.int64)
    # Beyond what memory holds, neighbouring departures of one child are played as one.
    bundle = np.ceil(departures / max(_MAX_EVENTS // (len(children) + 1), 1)).astype(np.int64)
    child, turn = runs(-(-departures // bundle))
    trucks = np.minimum(bundle[child], departures[child] - turn * bundle[child])
    paid = 0.0
    for supplier in np.flatnonzero(network.handles[node]):
        wait = plan.offset[children, supplier] - plan.offset[node, supplier]
        first = wait + step * np.ceil(-wait / step - 1e-7)
        times = first[child] + (turn * bundle[child] + (trucks - 1) / 2) * step[child]
        order = np.argsort(times)
        moments = np.concatenate([[0.0], times[order], [cycle]])
        sent = np.cumsum(np.append(0.0, (lots_above[children, supplier][child] * trucks)[order]))
        opening = lot[supplier] - sent - sales[supplier] * moments[:-1]
        closing = lot[supplier] - sent - sales[supplier] * moments[1:]
        paid += float(np.diff(moments) @ (opening + closing)) / 2
    return paid
