"""The best plan against brute force, and against stepping through time."""

import math

import numpy as np
import pytest

from depotwise.core.messages import InputError
from depotwise.core.models.cycles.evaluate import lags
from depotwise.core.models.cycles.result import solve, to_json
from depotwise.core.progress import Cancelled, Progress
from tests.core.models.cycles import reference
from tests.core.models.cycles.networks import branching, chain, network, random_parents
from tests.support import project_of

TIGHTNESS = [None, 0.5, 0.8]
LIMITS = [{}, {}, {"min_interval": 2}, {"max_interval": 6}]


def solved_and_played(sections):
    """The result, once its plan has run without shortage or overflow at the cost it reports."""
    result = solve(project_of(**sections))
    answer = to_json(result)
    cost, peaks, lowest = reference.played(sections, answer)
    assert cost == pytest.approx(answer["cost_per_day"], rel=1e-6)
    assert lowest > -1e-4
    for row, reported in zip(sections["warehouses"], answer["warehouses"], strict=True):
        assert peaks[row["id"]] == pytest.approx(reported["peak"], rel=1e-5, abs=1e-5)
        assert peaks[row["id"]] <= row.get("capacity", math.inf) * (1 + 1e-5)
    assert not result.evaluation.broken
    assert result.paper.broken or result.cost <= result.paper.cost * (1 + 1e-9)
    return result


def check_against(sections, cheapest):
    if math.isinf(cheapest):
        with pytest.raises(InputError):
            solve(project_of(**sections))
    else:
        assert solved_and_played(sections).cost == pytest.approx(cheapest, rel=1e-7)


@pytest.mark.parametrize("seed", range(48))
def test_whole_days_equal_brute_force(seed):
    rng = np.random.default_rng(seed)
    parents = random_parents(rng, rng.integers(1, 6))
    sections = network(rng, parents, tight=TIGHTNESS[seed % 3], **LIMITS[seed % 4])
    if seed % 5 == 0:
        sections["warehouses"][rng.integers(len(parents))]["pinned_interval"] = int(
            rng.integers(2, 7)
        )
    check_against(sections, reference.cheapest_in_whole_days(sections, longest=24))


@pytest.mark.parametrize("seed", range(36))
def test_continuous_time_equals_brute_force(seed):
    rng = np.random.default_rng(seed)
    parents = random_parents(rng, rng.integers(1, 5))
    sections = network(
        rng, parents, tight=TIGHTNESS[seed % 3], whole_days=False, **LIMITS[seed % 4]
    )
    check_against(sections, reference.cheapest_in_continuous_time(sections, largest_ratio=7))


@pytest.mark.parametrize("seed", range(12))
def test_two_staggered_suppliers_equal_brute_force(seed):
    rng = np.random.default_rng(seed)
    settings = {"mixed_loads": seed % 2 == 0, "max_interval": 5}
    sections = network(rng, [None, 0], suppliers=2, days=2.5, tight=0.8, **settings)
    check_against(sections, reference.cheapest_staggered(sections, longest=5))


@pytest.mark.parametrize("whole_days", [True, False])
@pytest.mark.parametrize("mixed_loads", [True, False])
@pytest.mark.parametrize(
    "parents",
    [branching(6, 2), branching(50, 1), branching(45, 45), [None, None, 0, 1, None, 2]],
    ids=["small", "chain", "star", "forest"],
)
def test_plans_with_three_suppliers_run_as_reported(parents, mixed_loads, whole_days):
    settings = {"mixed_loads": mixed_loads, "whole_days": whole_days}
    solved_and_played(network(np.random.default_rng(0), parents, 3, 3, tight=0.8, **settings))


@pytest.mark.parametrize("seed", range(8))
def test_without_capacities_the_plan_is_within_two_percent_of_the_bound(seed):
    rng = np.random.default_rng(seed)
    result = solve(project_of(**network(rng, random_parents(rng, 120), whole_days=False)))
    assert result.lower_bound < result.cost <= 1.0202 * result.lower_bound


@pytest.mark.parametrize("whole_days", [True, False])
def test_a_large_crowded_tree_comes_near_its_bound(whole_days):
    sections = network(
        np.random.default_rng(3), branching(150, 5), tight=0.7, whole_days=whole_days
    )
    result = solve(project_of(**sections))
    assert not result.evaluation.broken
    assert result.cost <= 1.0202 * result.lower_bound


@pytest.mark.parametrize("whole_days", [True, False])
def test_three_suppliers_in_a_large_crowded_tree_come_near_the_bound(whole_days):
    rng = np.random.default_rng(1)
    sections = network(rng, branching(111, 10), 12, 3, tight=0.7, whole_days=whole_days)
    result = solve(project_of(**sections))
    assert not result.evaluation.broken
    assert result.cost <= 1.03 * result.lower_bound


def test_children_take_turns_at_the_room_of_the_root():
    shop = {"parent": "W0", "demand": 30, "holding_cost": 1.1, "delivery_cost": 500}
    root = {"demand": 0, "holding_cost": 0.1, "capacity": 150, "pinned_interval": 10}
    sections = chain(root, shop | {"pinned_interval": 10}, shop)
    sections["suppliers"].append({"id": "S1"})
    sections["products"].append({"id": "P1", "supplier": "S1"})
    sections["items"] += [
        line | {"product": "P1", "demand": line["demand"] / 3} for line in sections["items"]
    ]
    # Five days apart, S0 leaves 150 for W2, and S1 leaves 100 for W1 and 50 for W2.
    result = solved_and_played(sections)
    assert result.intervals.tolist() == [10, 10, 5]
    assert result.plan.offset[0].tolist() in ([0, 5], [5, 0])


def test_separate_loads_wait_at_a_parent_where_that_lets_a_full_branch_fit():
    sections = network(
        np.random.default_rng(4), branching(31, 4), 4, 3, tight=0.7, mixed_loads=False
    )
    result = solved_and_played(sections)
    assert lags(result.problem.network, result.plan).any()
    assert result.cost <= 1.06 * result.lower_bound


def lone_warehouse(capacity):
    sections = chain({"delivery_cost": 4_000, "capacity": capacity}, whole_days=False)
    sections["products"].append({"id": "P1"})
    sections["items"].append({"warehouse": "W0", "product": "P1", "demand": 30, "holding_cost": 1})
    return sections


def test_a_full_warehouse_staggers_its_suppliers_by_their_volumes():
    result = solved_and_played(lone_warehouse(capacity=325))
    assert result.intervals == pytest.approx([10])  # 325 = 10 / 2 × (40 + (10² + 30²) / 40)
    offsets = {row["supplier"]: row["offset"] for row in to_json(result)["deliveries"]}
    assert (offsets["S0"] - offsets[None]) % 10 == pytest.approx(2.5)


def test_suppliers_are_staggered_when_nothing_binds_if_that_is_free():
    sections = network(np.random.default_rng(0), [None, 0], suppliers=2)
    for row, days in zip(sections["warehouses"], (8, 2), strict=True):
        row["pinned_interval"] = days
    result = solved_and_played(sections)
    assert result.cost == pytest.approx(reference.cheapest_in_whole_days(sections, longest=8))
    assert abs(np.diff(result.plan.offset[0])) in (2, 4, 6)


def test_the_search_can_be_cancelled():
    def listener(done, _):
        if done > 0.2:
            raise Cancelled

    project = project_of(**network(np.random.default_rng(0), branching(60, 3), tight=0.7))
    with pytest.raises(Cancelled):
        solve(project, "best", Progress(listener))
