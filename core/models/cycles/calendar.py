"""A plan on real dates: when to order, when it arrives, and lots in whole packs."""

from dataclasses import dataclass
from datetime import date

import numpy as np

from depotwise.core.arrays import Floats, Ints, Objects, running_totals, runs
from depotwise.core.models.cycles.evaluate import stock_at
from depotwise.core.models.cycles.network import ROUNDING, Plan
from depotwise.core.models.cycles.problem import Problem
from depotwise.core.models.cycles.recurrence import (
    WEEK,
    Recurrence,
)
from depotwise.core.progress import Progress
from depotwise.core.project.calendar import date_of, today_of

MIN_DAYS = 28
MAX_DELIVERIES = 2_000  # besides the first of each truck, which is always listed
MAX_LOTS = 300_000


@dataclass(frozen=True)
class Calendar:
    """Deliveries in order of arrival, and their lots. Times are days after `start`."""

    start: date
    days: float  # the part of the plan that is listed in full, before transit is added
    node: Ints
    supplier: Ints  # -1 for a mixed load
    ordered: Floats
    arrives: Floats
    volume: Floats
    lot_delivery: Ints  # sorted
    lot_flow: Ints
    lot_quantity: Floats
    peak: Floats  # by warehouse, over the listed days, with lots in whole packs

    def dates(self, times: Floats) -> Objects:
        ordinals = np.clip(self.start.toordinal() + np.floor(times + 1e-6), 1, date.max.toordinal())
        days, position = np.unique(ordinals, return_inverse=True)
        return np.array([date.fromordinal(int(day)) for day in days], dtype=object)[position]


@dataclass(frozen=True)
class Trucks:
    """Each warehouse's regular deliveries: one for each supplier, or a single mixed load."""

    node: Ints
    supplier: Ints
    of_flow: Ints
    lead_time: Floats
    transit: Floats  # summed along the path below the root


def calendar_of(problem: Problem, plan: Plan, progress: Progress) -> Calendar:
    trucks = trucks_of(problem)
    rhythm = plan.recurrence[trucks.node, np.maximum(trucks.supplier, 0)]
    days = min(
        max(2 * float(rhythm.interval.max()), MIN_DAYS),
        MAX_DELIVERIES / float((1 / rhythm.interval).sum()),
        MAX_LOTS / float((1 / rhythm.interval[trucks.of_flow]).sum()),
    )
    count = np.maximum(rhythm.turn_from(days), 1).astype(np.int64)
    truck, turn = runs(count)
    time = rhythm[truck].time_of(turn)
    progress(0.3)
    flow, lot_turn = runs(count[trucks.of_flow])
    delivery = (np.cumsum(count) - count)[trucks.of_flow[flow]] + lot_turn
    even = problem.flows.echelon[flow] * rhythm[truck].lasts(turn)[delivery]
    quantity = _in_packs(problem, rhythm[trucks.of_flow], count[trucks.of_flow], even)
    progress(0.7)
    unit_volume = problem.lines.volume[problem.flows.line[flow]]
    extra = (quantity - even) * unit_volume
    arrives = time + trucks.transit[truck]
    # A truck that would carry nothing, because all its products skip a turn, is left out.
    listed = np.flatnonzero(np.bincount(delivery, quantity) > 0)
    listed = listed[np.argsort(arrives[listed], kind="stable")]
    row = np.zeros(len(truck), dtype=np.int64)
    row[listed] = np.arange(len(listed))
    lots = np.flatnonzero(quantity > 0)
    lots = lots[np.argsort(row[delivery[lots]], kind="stable")]
    ordered = (arrives - trucks.lead_time[truck])[listed]
    return Calendar(
        start=problem.project.cycles.start or _earliest_start(problem, ordered),
        days=days,
        node=trucks.node[truck[listed]],
        supplier=trucks.supplier[truck[listed]],
        ordered=ordered,
        arrives=arrives[listed],
        volume=np.bincount(delivery, quantity * unit_volume).astype(np.float64)[listed],
        lot_delivery=row[delivery[lots]],
        lot_flow=flow[lots],
        lot_quantity=quantity[lots],
        peak=_peaks(problem, plan, days, _Lots(flow, delivery, extra), trucks.node[truck], time),
    )


def _earliest_start(problem: Problem, ordered: Floats) -> date:
    """The first day that leaves no order in the past: a Monday, in a weekly rhythm."""
    day = today_of(problem.project) - int(np.floor(ordered.min(initial=0) + 1e-6))
    return date_of(day + (-date_of(day).weekday() % WEEK if problem.network.weekly else 0))


def trucks_of(problem: Problem) -> Trucks:
    network, flows = problem.network, problem.flows
    width = len(problem.suppliers) + 1
    column = np.where(network.separate[flows.node], flows.supplier + 1, 0)
    codes, of_flow = np.unique(flows.node * width + column, return_inverse=True)
    node, supplier = codes // width, codes % width - 1
    lead_time = np.zeros(len(codes))  # a truck is as slow as its slowest line
    np.maximum.at(lead_time, of_flow, np.nan_to_num(problem.lines.lead_law.mean[flows.line]))
    transit = np.zeros(len(codes))
    transit[of_flow] = flows.tree.sum_above(
        np.where(flows.tree.parent < 0, 0.0, lead_time[of_flow])
    )
    return Trucks(node, supplier, of_flow, lead_time, transit)


def _in_packs(problem: Problem, rhythm: Recurrence, count: Ints, even: Floats) -> Floats:
    """Each flow's first `count` lots, laid end to end. `even` has them before rounding.

    What a warehouse has received so far is its own demand and its children's lots, rounded up to
    whole packs. So a parent always has the packs that its children are sent.
    """
    flows, above = problem.flows, problem.flows.tree.parent
    pack = problem.lines.pack[flows.line]
    if np.isnan(pack).all():
        return even
    flow, turn = runs(count)
    starts = np.cumsum(count) - count
    received = flows.own[flow] * (rhythm[flow].time_of(turn + 1) - rhythm.offset[flow])

    def received_before(lines: Ints, time: Floats) -> Floats:
        deliveries = np.maximum(rhythm[lines].turn_from(time), 0)
        known = np.minimum(deliveries, count[lines]).astype(np.int64)
        so_far = np.where(known > 0, received[starts[lines] + known - 1], 0.0)
        days = rhythm[lines].time_of(deliveries) - rhythm.offset[lines]
        return np.maximum(so_far, _whole_packs(flows.echelon[lines] * days, pack[lines]))

    for level in reversed(flows.tree.levels):
        owner, rank = runs(count[level])
        cells = starts[level][owner] + rank
        received[cells] = _whole_packs(received[cells], pack[level][owner])
        level = level[above[level] >= 0]
        owner, rank = runs(count[above[level]])
        child = level[owner]
        parent = rhythm[above[child]]
        # What leaves before the parent's first delivery is sent from the opening stock.
        sent = received_before(child, parent.time_of(rank + 1))
        sent -= received_before(child, parent.offset)
        np.add.at(received, starts[above[child]] + rank, sent)
    lots = received - np.where(turn > 0, np.roll(received, 1), 0.0)
    lots = np.where(np.isnan(pack[flow]), lots, np.round(lots / pack[flow]) * pack[flow])
    return np.where(flows.tree.any_below(np.isfinite(pack))[flow], lots, even)


def _whole_packs(quantity: Floats, pack: Floats) -> Floats:
    return np.where(np.isnan(pack), quantity, np.ceil(quantity / pack * (1 - ROUNDING)) * pack)


@dataclass(frozen=True)
class _Lots:
    flow: Ints
    delivery: Ints
    extra: Floats  # the volume that rounding added


def _peaks(
    problem: Problem, plan: Plan, days: float, lots: _Lots, node: Ints, time: Floats
) -> Floats:
    """The even plan's stock after each delivery, plus what rounding has left there."""
    network, flows = problem.network, problem.flows
    parent = network.tree.parent[node]
    parents_first = plan.offset[network.tree.parent[flows.node], flows.supplier][lots.flow]
    from_listed = time[lots.delivery] >= parents_first - 1e-7
    brought = np.bincount(lots.delivery, lots.extra)
    taken = np.bincount(lots.delivery, lots.extra * from_listed)
    where, when = np.concatenate([parent, node]), np.round(np.concatenate([time, time]), 6)
    order = np.lexsort((when, where))
    change = np.concatenate([-taken, brought], dtype=np.float64)[order]
    where, when = where[order], when[order]
    extra = running_totals(change, where)
    last_at_its_time = np.append((np.diff(where) != 0) | (np.diff(when) != 0), True)
    checked = last_at_its_time & (order >= len(node)) & (when < days)
    nodes, times = where[checked], time[order[checked] - len(node)]
    peak = np.zeros(len(network))
    np.maximum.at(peak, nodes, stock_at(network, plan, nodes, times) + extra[checked])
    return peak
