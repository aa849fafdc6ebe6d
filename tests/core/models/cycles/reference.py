"""Slow, plain answers from the sections of a project file, with no code of the model's."""

import itertools
import math
from collections import defaultdict


class Plain:
    """A file whose parents are listed before their children, with every line typed."""

    def __init__(self, sections):
        self.rows = {row["id"]: row for row in sections["warehouses"]}
        self.parent = {name: row.get("parent") for name, row in self.rows.items()}
        self.products = {row["id"]: row for row in sections["products"]}
        self.lines = {(row["warehouse"], row["product"]): row for row in sections["items"]}
        self.settings = sections.get("cycles", {})
        self.served = defaultdict(float)
        for (name, product), line in self.lines.items():
            while name is not None:
                self.served[name, product] += line["demand"]
                name = self.parent[name]

    def capacity(self, name):
        return self.rows[name].get("capacity", math.inf)

    def volume(self, product):
        return self.products[product].get("volume", 1)

    def paid(self, name):
        cost = self.rows[name]["delivery_cost"]
        suppliers = {row.get("supplier") for row in self.products.values()}
        quotes = [cost[one] if isinstance(cost, dict) else cost for one in suppliers]
        mixed = self.parent[name] is not None and self.settings.get("mixed_loads", True)
        return max(quotes) if mixed else sum(quotes)


def step_through(plain, interval, offset):
    """Cost per day, each warehouse's peak and the lowest stock, from moving every lot.

    `offset` is by warehouse and supplier. Shelves start empty. Once all are running, each
    warehouse's books are kept for one of its intervals.
    """
    cycle = max(interval.values())
    opens = 2 * cycle
    moves = defaultdict(list)
    for name, product in plain.lines:
        first = offset[name, plain.products[product].get("supplier")]
        lot = plain.served[name, product] * interval[name]
        for turn in range(round(3 * cycle / interval[name]) + 1):
            moves[first + turn * interval[name]].append((name, product, lot))
    closes = {name: opens + days for name, days in interval.items()}
    times = sorted([*moves, opens, *closes.values()])
    stock, running, cost = defaultdict(float), set(), 0.0
    peak, lowest = dict.fromkeys(plain.rows, 0.0), 0.0
    batch = []
    for now, later in itertools.pairwise(times):
        batch += moves.pop(now, [])
        if later - now < 1e-7 * cycle:
            continue
        running |= {(name, product) for name, product, _ in batch}
        for name, product, lot in batch:
            stock[name, product] += lot
            if (plain.parent[name], product) in running:
                stock[plain.parent[name], product] -= lot
        batch = []
        held = defaultdict(float)
        for key in running:
            name, line, before = key[0], plain.lines[key], stock[key]
            stock[key] -= line["demand"] * (later - now)
            if opens < (now + later) / 2 < closes[name]:
                held[name] += before * plain.volume(key[1])
                lowest = min(lowest, stock[key])
                unit_days = (before + stock[key]) / 2 * (later - now)
                cost += line["holding_cost"] * unit_days / interval[name]
        peak = {name: max(peak[name], held[name]) for name in peak}
    return cost + sum(plain.paid(name) / interval[name] for name in peak), peak, lowest


def played(sections, answer):
    """`step_through` for the JSON of a result."""
    interval = {row["warehouse"]: row["interval"] for row in answer["deliveries"]}
    offset = {(row["warehouse"], row["supplier"]): row["offset"] for row in answer["deliveries"]}
    return step_through(Plain(sections), interval, offset)


def _joint_plan(plain, interval):
    """Delivery cost, holding cost and peaks when all trucks arrive together, stock by stock."""
    holding, peak = 0.0, dict.fromkeys(plain.rows, 0.0)
    for (name, product), line in plain.lines.items():
        kept = plain.served[name, product] * interval[name] - sum(
            plain.served[child, product] * interval[child]
            for child, parent in plain.parent.items()
            if parent == name
        )
        holding += line["holding_cost"] * kept / 2
        peak[name] += kept * plain.volume(product)
    return sum(plain.paid(name) / days for name, days in interval.items()), holding, peak


def _all_intervals(plain, tops, options):
    plans = [{}]
    for name, parent in plain.parent.items():
        plans = [
            plan | {name: days}
            for plan in plans
            for days in (tops if parent is None else options(plan[parent]))
        ]
    return plans


def _whole_day_intervals(plain, longest):
    low = plain.settings.get("min_interval", 1)
    tops = range(1, min(longest, plain.settings.get("max_interval", longest)) + 1)
    return [
        plan
        for plan in _all_intervals(
            plain, tops, lambda n: [d for d in range(1, n + 1) if n % d == 0]
        )
        if all(days >= low for days in plan.values())
        and all(row.get("pinned_interval", plan[n]) == plan[n] for n, row in plain.rows.items())
    ]


def _fits(plain, peak):
    return all(volume <= plain.capacity(name) + 1e-7 for name, volume in peak.items())


def cheapest_in_whole_days(sections, longest):
    """One supplier. Infinite if nothing fits."""
    plain = Plain(sections)
    priced = (_joint_plan(plain, plan) for plan in _whole_day_intervals(plain, longest))
    return min((paid + held for paid, held, peak in priced if _fits(plain, peak)), default=math.inf)


def cheapest_in_continuous_time(sections, largest_ratio):
    """One supplier: every set of ratios, each at its best root interval."""
    plain, best = Plain(sections), math.inf
    for plan in _all_intervals(
        plain, [1.0], lambda t: [t / n for n in range(1, largest_ratio + 1)]
    ):
        paid, held, peak = _joint_plan(plain, plan)
        low = plain.settings.get("min_interval", 0) / min(plan.values())
        high = min(plain.capacity(name) / volume for name, volume in peak.items())
        high = min(high, plain.settings.get("max_interval", math.inf))
        if low <= high:
            root = min(max(math.sqrt(paid / held), low), high)
            best = min(best, paid / root + held * root)
    return best


def cheapest_staggered(sections, longest):
    """Two suppliers, S0 and S1, in whole days: every interval and every offset, stepped through."""
    plain, best = Plain(sections), math.inf
    mixed = plain.settings.get("mixed_loads", True)
    plans = _whole_day_intervals(plain, longest)
    for floor, plan in sorted(
        ((sum(_joint_plan(plain, p)[:2]), p) for p in plans), key=lambda x: x[0]
    ):
        if floor >= best:  # waiting only adds to the cost
            break
        choices = [
            [(0, day) for day in range(days)]
            if plain.parent[name] is None
            else [
                pair
                for pair in itertools.product(range(days), repeat=2)
                if not mixed or pair[0] == pair[1]
            ]
            for name, days in plan.items()
        ]
        for chosen in itertools.product(*choices):
            offset = {
                (name, f"S{n}"): pair[n]
                for name, pair in zip(plan, chosen, strict=True)
                for n in (0, 1)
            }
            cost, peak, _ = step_through(plain, plan, offset)
            if _fits(plain, peak):
                best = min(best, cost)
    return best
