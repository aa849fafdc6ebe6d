"""Suppliers on their own intervals, and weekly rhythms, against plans played day by day."""

import math

import numpy as np
import pytest

from depotwise.core.messages import InputError
from depotwise.core.models.cycles import MODEL
from depotwise.core.models.cycles.result import solve, to_json
from depotwise.core.progress import SILENT
from tests.core.models.cycles import by_day
from tests.core.models.cycles.networks import branching, chain, network
from tests.core.models.cycles.reference import Plain
from tests.support import project_of

OWN, WEEKLY = {"own_intervals": True}, {"weekly": True}


def unlike(seed, parents, suppliers=2, days=2.5, gaps=0.0, **options):
    """Suppliers that want different intervals. A share `gaps` of the lines sell nothing."""
    rng = np.random.default_rng(seed)
    sections = network(rng, parents, suppliers, suppliers, days, **options)
    dearer = rng.uniform(0.2, 4, suppliers)
    for item in sections["items"]:
        item["holding_cost"] *= dearer[int(item["product"][1:])]
        if item["warehouse"] != "W0" and rng.random() < gaps:
            item["demand"] = 0
    return sections


def checked(sections):
    """The result, once playing it has given its cost and its peaks."""
    result, plain = solve(project_of(**sections)), Plain(sections)
    answer = to_json(result)
    cost, peak = by_day.play(plain, by_day.rhythms_of(answer))
    assert not answer["limits_broken"]
    assert result.cost == pytest.approx(cost)
    assert [row["peak"] for row in answer["warehouses"]] == pytest.approx(list(peak.values()))
    assert all(peak[name] <= plain.capacity(name) + 1e-6 for name in peak)
    assert MODEL.simulate(result, 0, SILENT).agrees
    return result


@pytest.mark.parametrize("options", [OWN, WEEKLY, OWN | WEEKLY])
@pytest.mark.parametrize(
    ("seed", "parents", "gaps"),
    [(0, [None, 0, 0], 0), (1, [None, 0, 1], 0), (2, [None, 0, 0], 0.5), (5, [None, 0, 0], 0.4)],
)
def test_it_is_as_cheap_as_brute_force(options, seed, parents, gaps):
    days, longest = (4, 21) if "weekly" in options else (2, 8)
    sections = unlike(seed, parents, days=days, gaps=gaps, max_interval=longest, **options)
    result, least = checked(sections), by_day.cheapest(sections, longest)
    assert result.cost == pytest.approx(least)
    assert 0.93 * least <= result.lower_bound <= least * (1 + 1e-9)


@pytest.mark.parametrize("options", [OWN, WEEKLY, OWN | WEEKLY])
@pytest.mark.parametrize(("seed", "parents"), [(0, [None]), (1, [None, 0]), (2, [None, 0])])
def test_short_of_room_it_is_within_a_percent_of_brute_force(options, seed, parents):
    days, longest = (7, 21) if "weekly" in options else (3, 8)
    sections = unlike(seed, parents, days=days, tight=0.6, max_interval=longest, **options)
    result, least = checked(sections), by_day.cheapest(sections, longest)
    assert result.lower_bound <= least * (1 + 1e-9)
    assert result.cost <= 1.01 * least


def test_screws_and_cement_each_come_at_their_economic_interval():
    sections = unlike(0, [None], whole_days=False, **OWN)
    cost = sections["warehouses"][0]["delivery_cost"]
    economic = [math.sqrt(2 * cost / i["holding_cost"] / i["demand"]) for i in sections["items"]]
    result = solve(project_of(**sections))
    assert result.flow_intervals == pytest.approx(economic)
    assert result.lower_bound == pytest.approx(result.cost)


@pytest.mark.parametrize("options", [{"whole_days": False}, {"mixed_loads": False, "tight": 0.8}])
def test_own_intervals_never_cost_more_than_a_common_one(options):
    common, own = (
        solve(project_of(**unlike(3, [None, 0, 0, 1], 5, **options, own_intervals=flag)))
        for flag in (False, True)
    )
    assert own.lower_bound <= own.cost <= common.cost
    assert not own.evaluation.broken
    assert MODEL.simulate(own, 0, SILENT).agrees


@pytest.mark.parametrize("options", [OWN, WEEKLY, OWN | WEEKLY])
def test_200_suppliers_come_near_the_bound(options):
    sections = unlike(4, branching(7, 3), 200, days=3, gaps=0.2, **options)
    sections["warehouses"][0]["delivery_cost"] /= 10
    result = solve(project_of(**sections))
    assert not result.evaluation.broken
    assert result.cost <= 1.03 * result.lower_bound
    assert MODEL.simulate(result, 0, SILENT).agrees


@pytest.mark.parametrize(("whole_days", "gap"), [(True, 0.12), (False, 0.35)])
def test_many_suppliers_fill_a_cramped_root_and_come_near_the_bound(whole_days, gap):
    options = {"suppliers": 40, "tight": 0.7, "whole_days": whole_days, **OWN}
    result = solve(project_of(**network(np.random.default_rng(1), branching(51, 7), 40, **options)))
    assert not result.evaluation.broken
    assert result.evaluation.peak[0] > 0.97 * result.problem.network.room[0]
    assert result.lower_bound < result.cost <= (1 + gap) * result.lower_bound


def test_twice_a_week_brings_four_days_and_then_three_in_whole_packs():
    sections = chain({"delivery_cost": 500}, {"pinned_interval": 3.5, "demand": 5}, **WEEKLY)
    sections["products"][0]["pack"] = 10
    calendar = checked(sections).calendar
    below = calendar.node == 1
    assert [day.weekday() for day in calendar.dates(calendar.arrives[below])[:4]] == [0, 4, 0, 4]
    assert calendar.volume[below][:4].tolist() == [20, 20, 20, 10]


@pytest.mark.parametrize(
    ("sections", "code"),
    [
        (chain({"pinned_interval": 5}, **WEEKLY), "pin-conflict"),
        (chain({}, min_interval=8, max_interval=13, **WEEKLY), "out-of-range"),
        (chain({"capacity": 5}, **WEEKLY), "nothing-fits"),
    ],
)
def test_what_no_weekly_rhythm_can_keep_is_refused(sections, code):
    with pytest.raises(InputError) as caught:
        solve(project_of(**sections))
    assert caught.value.messages[0].code == code


def test_the_published_plan_is_judged_by_the_same_rules():
    sections = unlike(1, [None, 0], **OWN, **WEEKLY)
    paper, best = (solve(project_of(**sections), method) for method in ("paper", "best"))
    assert "weekly" in paper.evaluation.broken
    assert paper.lower_bound <= best.cost


def test_each_suppliers_own_interval_is_in_the_tables_and_the_words():
    result = solve(project_of(**unlike(0, [None, 0], 3, **OWN)))
    told = [row["interval"] for row in to_json(result)["deliveries"] if row["warehouse"] == "W0"]
    shown = MODEL.present(result)
    plan, by_supplier, lots = shown.tables[:3]
    assert len(set(told)) > 1
    assert list(by_supplier.columns[2].values) == list(lots.columns[3].values[:3]) == told
    assert f"every {min(told):g}–{max(told):g} days" in str(shown.summary)
    assert f"from {min(told):g} to {max(told):g} days" in str(plan.explain(0))
