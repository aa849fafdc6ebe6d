"""The share of units served where demand comes in lumps, by simulation.

A large order can empty the shelf and still go partly unmet, so time in stock overstates the
service. Here customers come at random, and take a geometric number of requests each, so that daily
demand has the line's mean and variance. What is not on the shelf is lost.
"""

import numpy as np

from depotwise.core.arrays import Floats
from depotwise.core.models.reorder.terms import Policy, Terms
from depotwise.core.progress import Progress

_CYCLES_IN_ALL = 400_000
_FEWEST_CYCLES, _MOST_CYCLES = 300, 50_000
_CYCLES_AT_A_TIME = 200_000


def fill_rates(terms: Terms, policy: Policy, progress: Progress) -> Floats:
    """The fewer the lines, the more cycles each is given. The same lines give the same result."""
    generator = np.random.default_rng(0)
    cycles = int(np.clip(_CYCLES_IN_ALL // max(len(terms), 1), _FEWEST_CYCLES, _MOST_CYCLES))
    lost, size = np.empty(len(terms)), _CYCLES_AT_A_TIME // cycles
    for start in range(0, len(terms), size):
        progress(start / len(terms))
        rows = np.arange(start, min(start + size, len(terms)))
        lost[rows] = _lost_per_cycle(terms.take(rows), policy.point[rows], generator, cycles)
    return policy.quantity / (policy.quantity + lost)


def _lost_per_cycle(
    terms: Terms, point: Floats, generator: np.random.Generator, cycles: int
) -> Floats:
    gap, varies = terms.gap.mean[:, None], ~terms.lead.constant
    lump = (1 + terms.gap.variance[:, None] / gap**2) / 2
    lead_times = np.repeat(terms.lead.mean[:, None], cycles, axis=1)
    lead_times[varies] = terms.lead[varies].sample(generator, cycles)
    # The customer who took the stock to the point counts too, and may have gone well past it.
    customers = 1 + generator.poisson(lead_times / (gap * lump))
    # Any request may be a customer's last. Whoever is not served in full misses a lump on average.
    served = generator.binomial(point[:, None].astype(np.int64) + 1, 1 / lump, customers.shape)
    lost: Floats = lump[:, 0] * np.maximum(customers - served, 0).mean(axis=1)
    return lost
