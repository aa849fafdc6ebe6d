"""The stress run as a clerk would do it: one line and one day at a time, counting every parcel."""

import math

import numpy as np

from depotwise.core.stress.play import draws


def play_slowly(policy, seed, days):
    """For plans in whole days. Yields each day's missed and unsent units, and the peaks."""
    demands, leads, route = draws(policy, seed)
    lines, parent = range(len(policy)), policy.tree.parent.tolist()
    stock, owed, parcels = [0.0 for _ in lines], [0.0 for _ in lines], []

    def position(line):
        below = policy.tree.branch(line)
        on_the_road = sum(units for _, to, units in parcels if to in below)
        return sum(stock[one] for one in below) + on_the_road + owed[line]

    def unload(today):
        for day, to, units in parcels:
            stock[to] += units * (day == today)
        parcels[:] = [parcel for parcel in parcels if parcel[0] > today]

    def order(line, today):
        is_due = round(today - policy.first_order[line]) % round(policy.interval[line]) == 0
        return max(policy.order_up_to[line] - position(line), 0) if is_due else 0.0

    def send(line, units, today):
        parcels.append((today + math.floor(lead[route[line]]), line, units))

    def share_out(line, wanted, today):
        total = sum(wanted.values())
        share = min(max(stock[line], 0) / total, 1) if total else 1
        for child, units in wanted.items():
            send(child, units * share, today)
            stock[line] -= units * share
        return {child: units * (1 - share) for child, units in wanted.items()}

    for today in range(days):
        lead, unsent = next(leads), np.zeros(len(policy))
        for line in lines:
            if parent[line] < 0:
                send(line, order(line, today), today)
            unload(today)
            children = policy.tree.children[line]
            orders = {child: order(child, today) for child in children}
            old = share_out(line, {child: owed[child] for child in children}, today)
            new = share_out(line, orders, today)
            for child in children:
                owed[child] = old[child] + new[child]
            unsent[line] = sum(new.values())
        on_shelf = np.maximum(stock, 0)
        bought = next(demands)
        stock[:] = np.array(stock) - bought
        yield (
            np.maximum(bought - on_shelf, 0),
            unsent,
            np.bincount(policy.node, on_shelf * policy.volume),
        )
