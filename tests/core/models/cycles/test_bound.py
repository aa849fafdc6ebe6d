"""Each bound against brute force, before a result caps it at the cost of its own plan."""

import math

import numpy as np
import pytest

from depotwise.core.models.cycles.bound import relax
from depotwise.core.models.cycles.problem import problem_of
from depotwise.core.models.cycles.proof import whole_ratio_bound
from depotwise.core.progress import SILENT
from tests.core.models.cycles import reference
from tests.core.models.cycles.networks import chain, network, random_parents
from tests.support import project_of


def bounds(sections):
    relaxation = relax(problem_of(project_of(**sections)).network, SILENT)
    simple, intervals = relaxation.solve()
    span = intervals[0] / 3, min(intervals[0] * 3, relaxation.high[0])
    finest = intervals.min() / 4
    return simple, whole_ratio_bound(relaxation, span, finest, math.inf, SILENT, thorough=False)


def test_a_child_that_wants_longer_than_its_parent_is_pooled_with_it():
    sections = chain({"delivery_cost": 10}, {"delivery_cost": 530}, whole_days=False)
    assert bounds(sections)[0] == pytest.approx(2 * math.sqrt(540 * 15))


@pytest.mark.parametrize("seed", range(24))
def test_no_plan_of_one_supplier_beats_a_bound(seed):
    rng = np.random.default_rng(seed)
    whole_days = seed % 2 == 0
    sections = network(rng, random_parents(rng, 4), tight=0.6, whole_days=whole_days)
    if whole_days:
        cheapest = reference.cheapest_in_whole_days(sections, longest=24)
    else:
        cheapest = reference.cheapest_in_continuous_time(sections, largest_ratio=6)
    assert 0.8 * cheapest < max(bounds(sections)) <= cheapest * (1 + 1e-8)


@pytest.mark.parametrize("seed", range(6))
def test_no_staggered_plan_beats_a_bound(seed):
    settings = {"mixed_loads": seed % 2 == 0, "max_interval": 4}
    sections = network(np.random.default_rng(seed), [None, 0], 2, 2, 2.5, 0.7, **settings)
    assert 0 < max(bounds(sections)) <= reference.cheapest_staggered(sections, 4) * (1 + 1e-8)
