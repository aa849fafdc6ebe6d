from itertools import product

import numpy as np
import pytest

from depotwise.core.messages import InputError, Place
from depotwise.core.models import cycles, model_named, safety
from depotwise.core.models.cycles.evaluate import evaluate
from depotwise.core.models.cycles.network import Plan
from depotwise.core.models.cycles.problem import problem_of
from depotwise.core.models.safety import problem as safety_problem
from depotwise.core.models.safety import result as safety_result
from depotwise.core.progress import SILENT
from tests.core.models.cycles.networks import chain
from tests.core.stress.samples import random_network, uncertain
from tests.support import project_of

GAMMA = {"law": "gamma", "mean": 10, "sd": 10}
LONGEST = 8


def solved(key, project, method="best"):
    return model_named(key).solve(project, method, SILENT)


def volumes(levels):
    lines = levels.problem.lines
    held = np.maximum(levels.safety_stock, 0) * lines.volume[levels.line]
    return np.bincount(lines.warehouse[levels.line], held)


def shop(follow=True, reserve=True, safety=(), **row):
    row = {"demand": GAMMA, "lead_time": 1, "delivery_cost": 2_000} | row
    settings = {"shortage": "service_level", "target": 0.99, "cycle": 30, "cycle_from_plan": follow}
    return project_of(**chain(row, reserve_safety_stock=reserve), safety=settings | dict(safety))


def crowded(seed, count=4, pin=None, **settings):
    rng, sections = random_network(seed, count, tight=1.1, reserve_safety_stock=True, **settings)
    kind = "fill_rate" if seed % 3 == 0 else "service_level"
    sections = uncertain(rng, sections, spread=0.6, shortage=kind)
    for row in sections["warehouses"]:
        row["capacity"] += 25
    sections["warehouses"][-1]["pinned_interval"] = pin
    return project_of(**sections)


def cheapest_by_brute_force(project):
    network = problem_of(project).network
    problems = (
        safety_problem.problem_of(project, np.full(len(network), float(days)))
        for days in range(1, LONGEST + 1)
    )
    room = np.array([volumes(safety_result.solve_problem(problem)) for problem in problems])
    least, parent = np.inf, network.tree.parent
    for days in map(np.array, product(range(1, LONGEST + 1), repeat=len(network))):
        if not (days[parent] % days)[1:].any():
            found = evaluate(network, Plan(days * 1.0, np.zeros((len(days), 1))))
            needed = found.peak + room[days - 1, np.arange(len(days))]
            if not found.broken and (needed <= network.room).all():
                least = min(least, found.cost)
    return least


def test_with_the_links_off_the_models_are_the_plain_ones():
    project = shop(follow=False, reserve=False, capacity=100)
    for plain in (cycles.MODEL, safety.MODEL):
        expected = plain.to_json(plain.solve(project, "best", SILENT))
        assert plain.to_json(solved(plain.key, project)) == expected


def test_safety_stock_and_placement_follow_the_plan():
    sections = chain({"demand": GAMMA, "lead_time": 1, "pinned_interval": 6})
    sections["placement"] = {"service_level": 0.9}
    settings = {"shortage": "fill_rate", "target": 0.9}
    linked = project_of(**sections, safety=settings | {"cycle_from_plan": True, "cycle": 30})
    typed = project_of(**sections, safety=settings | {"cycle": 6, "review": "periodic"})
    for model in map(model_named, ("safety", "placement")):
        result = solved(model.key, linked)
        assert model.to_json(result) == model.to_json(solved(model.key, typed))
        assert "delivery plan" in str(model.present(result).summary)


def test_the_plan_leaves_room_for_the_safety_tabs_own_stock_and_shows_it():
    project = shop(follow=False, capacity=100)
    result, room = solved("cycles", project), volumes(solved("safety", project))[0]
    assert result.intervals == [(100 - room) // 10]
    shown = cycles.MODEL.present(result)
    columns = {str(column.label): column.values[0] for column in shown.tables[0].columns}
    assert columns["Safety"] == pytest.approx(room)
    assert columns["Peak stock"] == pytest.approx(10 * result.intervals[0] + room)
    assert shown.tables[0].charts(0)[0].marks[-1].value == pytest.approx(room)
    assert "safety stock" in str(shown.summary)


@pytest.mark.parametrize("seed", range(12))
def test_with_both_links_the_plan_is_near_the_cheapest_that_fits(seed):
    project = crowded(seed, max_interval=LONGEST, pin=2 if seed % 4 == 1 else None)
    least = cheapest_by_brute_force(project)
    if np.isinf(least):
        with pytest.raises(InputError, match="No plan"):
            solved("cycles", project)
        return
    result = solved("cycles", project)
    assert result.lower_bound <= least * (1 + 1e-9)
    assert least * (1 - 1e-9) <= result.cost <= least * 1.01


@pytest.mark.parametrize(
    ("seed", "suppliers", "whole_days"), [(0, 2, True), (2, 2, True), (4, 2, True), (3, 1, False)]
)
def test_both_tabs_show_one_plan_and_it_fits(seed, suppliers, whole_days):
    project = crowded(seed, count=6, suppliers=suppliers, whole_days=whole_days)
    plan, levels = solved("cycles", project), solved("safety", project)
    warehouse = levels.problem.lines.warehouse[levels.line]
    assert np.array_equal(levels.problem.stocks.cycle, plan.intervals[warehouse])
    assert plan.problem.reserved == pytest.approx(volumes(levels))
    capacity = np.array([row.capacity for row in project.warehouses])
    assert np.all(plan.evaluation.peak + volumes(levels) <= capacity + 1e-6)
    assert not plan.evaluation.broken


def test_a_first_pass_whose_safety_stock_alone_overflows_is_not_the_end():
    unreserved = shop(reserve=False, capacity=70, safety={"target": 0.999})
    assert volumes(solved("safety", unreserved))[0] > 70
    assert solved("cycles", shop(capacity=85, safety={"target": 0.999})).intervals == [1]


def test_when_nothing_fits_the_capacity_that_is_named_is_enough():
    with pytest.raises(InputError) as refusal:
        solved("cycles", shop(capacity=30))
    (message,) = refusal.value.messages
    assert message.place == Place("warehouses", ("W0",), "capacity")
    needed = message.text.params["needed"]
    assert solved("cycles", shop(capacity=needed)).intervals == [1]
    with pytest.raises(InputError):
        solved("cycles", shop(capacity=needed - 0.1))


def test_the_published_plan_is_judged_with_its_own_safety_stock():
    project = shop(capacity=150)
    paper = solved("cycles", project, "paper")
    levels = safety_result.solve_problem(safety_problem.problem_of(project, paper.intervals))
    assert paper.problem.reserved == pytest.approx(volumes(levels))
    assert paper.cost == solved("cycles", project).paper.cost


@pytest.mark.parametrize(
    ("key", "project", "place", "reason"),
    [
        ("cycles", shop(safety={"target": None}), Place("safety", (), "target"), "leaves room"),
        ("safety", shop(safety={"target": None}), Place("safety", (), "target"), "leaves room"),
        (
            "safety",
            shop(delivery_cost=None),
            Place("warehouses", ("W0",), "delivery_cost"),
            "safety stock follows",
        ),
    ],
)
def test_what_the_other_model_lacks_is_named_with_its_place(key, project, place, reason):
    with pytest.raises(InputError) as refusal:
        solved(key, project)
    (message,) = refusal.value.messages
    assert message.place == place
    assert reason in str(message)
    assert str(message).count("This concerns") == 1
