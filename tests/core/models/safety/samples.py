"""Small projects of unrelated lines, and the model's formulas by plain integration."""

import math

import numpy as np
from scipy import integrate, stats

from tests.support import project_of

KINDS = ("per_unit", "plant_stops", "consumers_wait", "service_level", "fill_rate")
REVIEWS = ("continuous", "periodic")
COSTS = {"holding_cost": 0.2, "shortage_cost": 40, "downtime_cost": 150}
DEMANDS = [
    {"law": "normal", "mean": 12, "sd": 4},
    {"law": "gamma", "mean": 3, "sd": 7},
    {"law": "poisson", "mean": 2.5},
    {"law": "negative_binomial", "mean": 0.4, "sd": 1.5},
    {"law": "two_piece_normal", "mode": 8, "scale": 3, "skew": -0.4},
    {"law": "empirical", "values": [0, 0, 0, 1, 2, 2, 9]},
    {"law": "empirical", "values": [0, 0.5, 1.25, 4]},
    6.5,
]
LEAD_TIMES = [
    6,
    2.5,
    {"law": "gamma", "mean": 8, "sd": 3},
    {"law": "exponential", "mean": 4},
    {"law": "lognormal", "mean": 6, "sd": 2},
    {"law": "weibull", "mean": 5, "sd": 2},
    {"law": "uniform", "low": 3, "high": 9},
    {"law": "empirical", "values": [3, 4, 4, 20]},
]


def shop(lines, shortage="per_unit", review="continuous", product=None, **settings):
    """One warehouse with a product for each line. None leaves a figure or a setting blank."""
    safety = {"shortage": shortage, "review": review, "cycle": 7, "target": 0.95} | settings
    items = [
        {"warehouse": "W", "product": f"P{n}", "lead_time": 6, **COSTS, **line}
        for n, line in enumerate(lines)
    ]
    return project_of(
        warehouses=[{"id": "W"}],
        products=[{"id": item["product"], **(product or {})} for item in items],
        items=[_without_blanks(item) for item in items],
        safety=_without_blanks(safety),
    )


def every_pairing():
    return [{"demand": demand, "lead_time": lead} for demand in DEMANDS for lead in LEAD_TIMES]


def integrated_cost(demand, lead, shortage, review, level):
    """For one cycle of seven days and a fixed lead time, by SciPy's laws and quadrature."""
    start, end = (lead, lead + 7) if review == "periodic" else (0, lead)
    holding = 0.2 * 7 * (level - demand["mean"] * end + _loss(demand, end, level))
    if shortage == "per_unit":
        return holding + 40 * (_loss(demand, end, level) - _loss(demand, start, level))

    def short(days):
        if shortage == "plant_stops":
            return law_over(demand, days).sf(level)
        return _loss(demand, days, level)

    turn, blur = level / demand["mean"], law_over(demand, end).std() / demand["mean"]
    points = [t for t in (turn - 6 * blur, turn, turn + 6 * blur) if start < t < end]
    return holding + 150 * integrate.quad(short, start, end, points=points, epsrel=1e-6)[0]


def law_over(demand, days):
    mean = demand["mean"] * days
    if demand["law"] == "poisson":
        return stats.poisson(mean)
    variance = demand["sd"] ** 2 * days
    if demand["law"] == "normal":
        return stats.norm(mean, math.sqrt(variance))
    if demand["law"] == "gamma":
        return stats.gamma(mean**2 / variance, scale=variance / mean)
    return stats.nbinom(mean**2 / (variance - mean), mean / variance)


def _loss(demand, days, level):
    if days == 0:
        return 0
    law, mean = law_over(demand, days), demand["mean"] * days
    if demand["law"] == "normal":
        return law.var() * law.pdf(level) + (mean - level) * law.sf(level)
    if demand["law"] == "gamma":
        weighted = stats.gamma.sf(level, law.args[0] + 1, **law.kwds)
        return mean * weighted - level * law.sf(level)
    return mean - level + law.cdf(np.arange(level)).sum()


def _without_blanks(record):
    return {key: value for key, value in record.items() if value is not None}
