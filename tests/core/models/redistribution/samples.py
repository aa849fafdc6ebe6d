"""Small projects, and a second opinion on them that shares nothing with the model."""

from collections import Counter
from functools import cache
from itertools import combinations, pairwise

import numpy as np
from scipy import optimize, special, stats

from depotwise.core.models.redistribution import MODEL
from depotwise.core.progress import SILENT
from tests.support import project_of

HORIZON = 4


def solve(file, method="best"):
    return MODEL.solve(project_of(**file) if isinstance(file, dict) else file, method, SILENT)


def moves_of(result):
    moves = MODEL.to_json(result)["moves"]
    return {(move["product"], move["from"], move["to"]): move["quantity"] for move in moves}


def chain(*lines, lane_cost=1, product=(), **settings):
    """One product at A, B, C, … in a row. A line is (on hand, daily demand), or None."""
    names = "ABCDEF"[: len(lines)]
    return {
        "products": [{"id": "P", "shortage_cost": 10, **dict(product)}],
        "warehouses": [{"id": name} for name in names],
        "items": [
            {"warehouse": name, "product": "P", "on_hand": line[0], "demand": line[1]}
            for name, line in zip(names, lines, strict=True)
            if line
        ],
        "lanes": [{"from": a, "to": b, "cost": lane_cost} for a, b in pairwise(names)],
        "redistribution": {"horizon": 1, **settings},
    }


def random_file(seed, warehouses=5, products=3, penalty="sum", packs=False, capacities=False):
    """Sparse, one-way and free lanes, missing lines, backlogs, and demand of every kind."""
    generator = np.random.default_rng(seed)
    pick = lambda *options: options[generator.integers(len(options))]  # noqa: E731
    sites = [f"W{number}" for number in range(warehouses)]
    goods = [
        {"id": f"P{n}", "volume": pick(0.5, 1, 2.3), "pack": pick(1, 4, None) if packs else None}
        for n in range(products)
    ]
    items = []
    for site in sites:
        for each in goods:
            mean = round(generator.uniform(1, 6), 1)
            laws = [{"law": law, "mean": mean, "sd": mean / 2} for law in ("normal", "gamma")]
            line = {
                "warehouse": site,
                "product": each["id"],
                "demand": pick(*laws, *laws, {"law": "poisson", "mean": mean}, mean, 0),
                "on_hand": int(generator.integers(40)),
                "reserved": pick(0, 0, 0, 12),
                "on_order": pick(0, 5),
                "shortage_cost": round(generator.uniform(4, 30), 1),
            }
            if not items or generator.random() < 0.85:
                items.append(line)
    lanes = [
        {"from": a, "to": b, "cost": pick(0, 0.5, 1, 2, 5), "one_way": pick(False, False, True)}
        for a, b in (pair[:: pick(1, -1)] for pair in combinations(sites, 2))
        if generator.random() < 0.6
    ]
    file = {
        "products": goods,
        "warehouses": [{"id": site} for site in sites],
        "items": items,
        "lanes": lanes,
        "redistribution": {
            "horizon": HORIZON,
            "penalty": penalty,
            "count_on_order": pick(False, False, True),
        },
    }
    for site in file["warehouses"] if capacities else ():
        site["capacity"] = max(_held(file, site["id"]) + pick(-5, 0, 3, 10, 500), 0)
    return file


def _volumes(file):
    return {each["id"]: each.get("volume", 1) for each in file["products"]}


def _on_order(file, item):
    return item.get("on_order", 0) * file["redistribution"].get("count_on_order", False)


def _held(file, site):
    items = (item for item in file["items"] if item["warehouse"] == site)
    return sum((i["on_hand"] + _on_order(file, i)) * _volumes(file)[i["product"]] for i in items)


def _room(file, site):
    return max(site.get("capacity", np.inf) - _held(file, site["id"]), 0)


def available(item):
    return item["on_hand"] - item.get("reserved", 0)


def fares(file, key="cost"):
    ways = {(lane["from"], lane["to"]): lane.get(key, 0) for lane in file["lanes"]}
    back = {(n["to"], n["from"]): n.get(key, 0) for n in file["lanes"] if not n.get("one_way")}
    return ways | back


@cache
def _counts(mean):
    values = np.arange(120)
    return values, stats.poisson.pmf(values, mean)


def unmet(file, item, gain):
    """The expected cost of the line's shortage, for any array of gains."""
    level = available(item) + _on_order(file, item) + np.asarray(gain, dtype=float)
    law, days = item["demand"], file["redistribution"]["horizon"]
    if not isinstance(law, dict):
        loss = np.maximum(law * days - level, 0)
    elif law["law"] == "poisson":
        values, chances = _counts(law["mean"] * days)
        loss = np.maximum(values - level[..., None], 0) @ chances
    else:
        mean, sd = law["mean"] * days, law["sd"] * days**0.5
        if law["law"] == "normal":
            z = (level - mean) / sd
            loss = sd * (np.exp(-(z**2) / 2) / np.sqrt(2 * np.pi) - z * special.ndtr(-z))
        else:
            tail = lambda k: stats.gamma.sf(level, k, scale=sd**2 / mean)  # noqa: E731
            loss = mean * tail((mean / sd) ** 2 + 1) - level * tail((mean / sd) ** 2)
    return item.get("shortage_cost", 10) * loss


def gains(moves):
    gain = Counter()
    for (product, source, target), quantity in moves.items():
        gain[target, product] += quantity
        gain[source, product] -= quantity
    return gain


def checked_cost(file, moves):
    """What the moves cost, having asserted that they keep every limit."""
    gain, volume = gains(moves), _volumes(file)
    packs = {each["id"]: each.get("pack") for each in file["products"]}
    for (product, _, _), quantity in moves.items():
        assert quantity > 0
        assert not packs[product] or quantity % packs[product] == 0
    cost = sum(q * volume[p] * fares(file)[a, b] for (p, a, b), q in moves.items())
    cost += sum(fares(file, "trip_cost")[way] for way in {move[1:] for move in moves})
    for site in file["warehouses"]:
        name = site["id"]
        assert sum(gain[name, p] * volume[p] for p in volume) <= _room(file, site) + 1e-6
        penalties = [0.0]
        for item in (item for item in file["items"] if item["warehouse"] == name):
            change = gain.pop((name, item["product"]), 0)
            assert max(available(item), 0) + change >= -1e-6
            penalties.append(float(unmet(file, item, change)))
        is_worst = file["redistribution"].get("penalty") == "worst_item"
        cost += max(penalties) if is_worst else sum(penalties)
    assert all(abs(left) < 1e-6 for left in gain.values()), "stock left where there is no line"
    return cost


def reference_moves(file, step=0.5):
    """The optimum by one plain mixed-integer programme on a fixed grid, with every lane in it."""
    items, sites, volume = file["items"], file["warehouses"], _volumes(file)
    packs = {each["id"]: each.get("pack") for each in file["products"]}
    links = [(product, *way) for product in volume for way in fares(file)]
    unit = np.array([packs[product] or 1 for product, _, _ in links], dtype=float)
    is_worst = file["redistribution"]["penalty"] == "worst_item"
    names = [site["id"] for site in sites]
    penalties = len(sites) if is_worst else len(items)
    trips = {way: cost for way, cost in fares(file, "trip_cost").items() if cost}
    extra = penalties + len(trips)

    def gain(site, product):
        signs = [(p == product) * ((b == site) - (a == site)) for p, a, b in links]
        return np.append(signs * unit, np.zeros(extra))

    limits, alone = [], np.eye(len(links) + extra)
    for number, way in enumerate(trips, len(links) + penalties):
        loads = (alone[n] for n, link in enumerate(links) if link[1:] == way)
        limits += [(load - 200 * alone[number], -np.inf, 0) for load in loads]
    for site in sites:
        filling = sum(volume[product] * gain(site["id"], product) for product in volume)
        limits.append((filling, -np.inf, _room(file, site)))
        stocked = {item["product"] for item in items if item["warehouse"] == site["id"]}
        limits += [(gain(site["id"], product), 0, 0) for product in volume.keys() - stocked]
    for number, item in enumerate(items):
        row, least = gain(item["warehouse"], item["product"]), -max(available(item), 0)
        limits.append((row, least, np.inf))
        width = packs[item["product"]] or step
        grid = np.arange(np.ceil(least / width), 70 / width) * width
        heights = unmet(file, item, grid)
        ceiling = np.eye(len(row))[
            len(links) + (names.index(item["warehouse"]) if is_worst else number)
        ]
        for x, y, slope in zip(grid, heights, np.diff(heights) / width, strict=False):
            if y > 1e-5:
                limits.append((ceiling - slope * row, y - slope * x, np.inf))
    cost = [volume[product] * fares(file)[a, b] for product, a, b in links] * unit
    found = optimize.milp(
        np.concatenate([cost, np.ones(penalties), [*trips.values()]]),
        constraints=optimize.LinearConstraint(*map(np.array, zip(*limits, strict=True))),
        integrality=[bool(packs[product]) for product, _, _ in links]
        + [False] * penalties
        + [True] * len(trips),
        options={"mip_rel_gap": 1e-6},
    )
    flows = zip(links, found.x, unit, strict=False)
    moves = {link: (round(x) if packs[link[0]] else x) * size for link, x, size in flows}
    return {link: quantity for link, quantity in moves.items() if quantity > 1e-9}


def least_cost_day_by_day(file):
    """The optimum for steady demand and whole days in transit, among all lanes and days."""
    days, horizon = fares(file, "days"), file["redistribution"]["horizon"]
    volume, lines = _volumes(file), {(i["warehouse"], i["product"]): i for i in file["items"]}
    trips = [(*way, day) for way in days for day in range(horizon) if day + days[way] < horizon]
    loads, names = [(p, *trip) for p in volume for trip in trips], file["warehouses"]
    is_worst = file["redistribution"]["penalty"] == "worst_item"
    payers = [site["id"] for site in names] if is_worst else list(lines)
    column = dict(zip([*loads, *trips, *payers], np.eye(len(loads + trips + payers)), strict=True))
    limits = [(column[load] - 200 * column[load[1:]], -np.inf, 0) for load in loads]
    for site, product in ((site["id"], product) for site in names for product in volume):
        line, gain = lines.get((site, product)), 0 * column[payers[0]]
        for today in range(horizon):
            for _, a, b, day in (load for load in loads if load[0] == product):
                sign = (b == site and day + days[a, b] == today) - (a == site and day == today)
                gain = gain + sign * column[product, a, b, day]
            stays = np.inf if line or today < horizon - 1 else 0
            limits.append((gain, -line["on_hand"] if line else 0, stays))
            if line:
                missed = column[site if is_worst else (site, product)] / line["shortage_cost"]
                limits.append(
                    (missed + gain, line["demand"] * (today + 1) - line["on_hand"], np.inf)
                )
    cost = [volume[product] * fares(file)[a, b] for product, a, b, _ in loads]
    cost += [fares(file, "trip_cost")[a, b] for a, b, _ in trips]
    return optimize.milp(
        cost + [1] * len(payers),
        constraints=optimize.LinearConstraint(*map(np.array, zip(*limits, strict=True))),
        integrality=[False] * len(loads) + [True] * len(trips) + [False] * len(payers),
        options={"mip_rel_gap": 1e-6},
    ).fun
