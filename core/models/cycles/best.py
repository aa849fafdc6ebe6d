"""The cheapest plan that keeps every limit. Each tree of the forest is planned alone."""

import numpy as np

from depotwise.core.arrays import Floats
from depotwise.core.models.cycles.evaluate import evaluate
from depotwise.core.models.cycles.fit import NothingFits
from depotwise.core.models.cycles.ladder import common_multiple
from depotwise.core.models.cycles.network import ROUNDING, Network, Plan
from depotwise.core.models.cycles.paper import paper_plan
from depotwise.core.models.cycles.polish import polish
from depotwise.core.models.cycles.search import SMALL, Search
from depotwise.core.models.cycles.timing import phases, spread, timed
from depotwise.core.progress import Progress

_THOROUGH_TREES = 8


def best_plan(network: Network, progress: Progress) -> tuple[Plan, float]:
    """The plan, and a cost that none can beat. Raises `NothingFits`."""
    interval, offset = np.zeros(len(network)), np.zeros(network.own.shape)
    bound, done = 0.0, 0
    short: dict[int, float] = {}
    roots = np.flatnonzero(network.tree.parent < 0).tolist()
    for root in roots:
        nodes = np.array(network.tree.branch(root))
        thorough = len(nodes) <= SMALL and len(roots) <= _THOROUGH_TREES
        part = progress.part(done / len(network), (done + len(nodes)) / len(network))
        done += len(nodes)
        try:
            plan, least = _plan_tree(network.branch(nodes), thorough, part)
        except NothingFits as error:
            short |= error.needs
        else:
            interval[nodes], offset[nodes] = plan.interval, plan.offset
            bound += least
    if short:
        raise NothingFits(np.array(list(short)), np.array(list(short.values())))
    return Plan(interval, offset), bound


def _plan_tree(network: Network, thorough: bool, progress: Progress) -> tuple[Plan, float]:
    search = Search(network, thorough, progress.part(0, 0.8))
    if len(network) == 1:  # the relaxation is the problem itself, if its offsets can be had
        search.offer(timed(network, search.relaxed, _even_peaks(network, search.relaxed[0], 0.0)))
    if not search.proved:
        search.offer(paper_plan(network))
        search.run()
    if thorough and search.staggering_helps and not search.proved:
        search.offer(polish(network, search.plan, progress.part(0.8, 1)))
    return _staggered(network, search.plan), min(search.bound, search.cost)


def _staggered(network: Network, plan: Plan) -> Plan:
    """The same intervals with the lowest peaks that other offsets give at no cost."""
    if not network.staggers.any():
        return plan
    cycle = float(plan.interval[0])
    if network.mixed_loads and len(network) > 1:
        # Nothing waits if suppliers come only on days when every child's truck leaves.
        timings = [
            _even_peaks(
                network,
                cycle,
                common_multiple(plan.interval[network.tree.levels[1]] / cycle) * cycle,
            )
        ]
    else:
        timings = [_even_peaks(network, cycle, 0.0), *phases(network, cycle, 6)]
    best = evaluate(network, plan)
    for phase in timings:
        other = timed(network, plan.interval, phase)
        found = evaluate(network, other)
        free = not found.broken and found.cost <= best.cost * (1 + ROUNDING)
        if free and found.peak.sum() < best.peak.sum() * (1 - ROUNDING):
            plan, best = other, found
    return plan


def _even_peaks(network: Network, cycle: float, grain: float) -> Floats:
    """The phases that keep the root's peaks level, in multiples of `grain` and of whole days."""
    phase = spread(network.served[0]) * cycle
    if grain:
        phase = np.round(phase / grain) * grain
    return np.round(phase) if network.whole_days else phase
