"""stockpyl's side of bench_peers, run in its own environment: `python stockpyl_side.py TASK`.

It reads the task's arguments as JSON, and prints the seconds taken and the answer. Imports and
the building of networks are not timed.
"""

import json
import sys
import time

from stockpyl.gsm_tree import optimize_committed_service_times
from stockpyl.newsvendor import newsvendor_normal
from stockpyl.sim import simulation
from stockpyl.supply_chain_network import network_from_edges


def newsvendor(items):
    start = time.perf_counter()
    answers = [newsvendor_normal(*item) for item in items]  # it takes no arrays
    return time.perf_counter() - start, answers


def placement(parents, **figures):
    network = _network(parents, **figures)
    start = time.perf_counter()
    promises, cost = optimize_committed_service_times(network)
    seconds = time.perf_counter() - start
    return seconds, {"cost": cost, "promises": [int(promises[n]) for n in range(len(parents))]}


def fill_rates(parents, days, settling, **figures):
    """Of the warehouses that sell, in their order."""
    network = _network(parents, policy_type="BS", **figures)
    start = time.perf_counter()
    simulation(network, settling + days, rand_seed=1, progress_bar=False, consistency_checks="N")
    seconds = time.perf_counter() - start
    rates = []
    for shop in sorted(network.sink_nodes, key=lambda node: node.index):
        states = shop.state_vars[settling : settling + days]
        met = sum(state.get_demand_met_from_stock() for state in states)
        rates.append(met / sum(state.get_inbound_order() for state in states))
    return seconds, rates


def _network(parents, **figures):
    edges = [(parent, child) for child, parent in enumerate(parents) if parent >= 0]
    return network_from_edges(edges, list(range(len(parents))), **figures)


if __name__ == "__main__":
    task = {"newsvendor": newsvendor, "placement": placement, "fill_rates": fill_rates}[sys.argv[1]]
    json.dump(task(**json.load(sys.stdin)), sys.stdout)
