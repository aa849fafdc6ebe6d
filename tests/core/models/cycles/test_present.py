"""What the user is shown."""

import json

import numpy as np
import pytest

from depotwise.core.models.cycles import MODEL
from depotwise.core.models.cycles.result import solve
from tests.core.models.cycles.networks import chain
from tests.support import case, project_of


def shown(project, method="best"):
    return MODEL.present(solve(project, method))


def figure(presentation, label):
    return next(one for one in presentation.figures if str(one.label) == label)


def column(table, label):
    return next(one for one in table.columns if str(one.label) == label)


def test_the_saving_is_shown_only_against_a_plan_that_keeps_the_limits():
    fair = figure(shown(case("cycles-2023-capacities")), "Published method (Khobotov)")
    assert str(fair.note) == "This plan saves 177.3 (0.27%)"
    unfair = figure(shown(case("cycles-whole-days")), "Published method (Khobotov)")
    assert (str(unfair.value), str(unfair.note)) == ("Breaks your limits", "Not kept: whole days")
    assert figure(shown(case("cycles-whole-days"), "paper"), "Limits broken").value == 1


def test_typing_a_pin_into_the_plan_changes_the_project_and_shows_its_cost():
    project = case("cycles-2023")
    before = shown(project)
    pin = column(before.tables[0], "Pinned").edit
    pinned = pin(project, 4, 7.0)
    after = shown(pinned)
    assert column(after.tables[0], "Interval").values[4] == pytest.approx(7)
    assert "You pinned this interval." in str(after.tables[0].explain(4))
    extra = after.figures[0].value - before.figures[0].value
    assert figure(after, "Cost of the pins").value == pytest.approx(extra)
    assert pin(pinned, 4, None) == project


@pytest.mark.parametrize(
    ("sections", "words"),
    [
        (chain({}), "balance at 4 days"),
        (chain({"capacity": 25}), "would not fit its capacity"),
        (chain({}, max_interval=2), "the longest interval allowed"),
        (chain({}, min_interval=6), "the shortest interval allowed"),
        (chain({}, {"demand": 0}), "needs no deliveries"),
        (chain({"delivery_cost": 2_000, "demand": 0, "capacity": 0}, {}), "relieve W0"),
    ],
)
def test_a_row_says_what_decides_its_interval(sections, words):
    plan = shown(project_of(**sections)).tables[0]
    assert words in str(plan.explain(len(plan) - 1))


@pytest.mark.parametrize("method", ["best", "paper"])
def test_the_chart_reaches_the_peak_and_shows_the_capacity(method):
    plan = shown(case("cycles-two-suppliers"), method).tables[0]
    for row in range(len(plan)):
        (chart,) = plan.charts(row)
        assert chart.series[0].y.max() == pytest.approx(column(plan, "Peak stock").values[row])
        assert chart.series[0].y.min() >= 0
        assert chart.marks[0].value == column(plan, "Capacity").values[row]


def test_the_tables_the_diagram_and_the_json_tell_the_same_plan():
    result = solve(case("cycles-two-suppliers"))
    presentation, answer = MODEL.present(result), json.loads(json.dumps(MODEL.to_json(result)))
    plan, by_supplier, lots, calendar, by_product = presentation.tables
    assert sum(np.sum(one.values) for one in plan.columns if one.total) == pytest.approx(
        answer["cost_per_day"]
    )
    offsets = [row["offset"] for row in answer["deliveries"]]
    assert list(column(by_supplier, "First delivery after").values) == offsets
    assert list(column(lots, "Lot").values) == [row["quantity"] for row in answer["lots"]]
    assert len(by_product) == 2 * len(calendar)  # each truck brings its supplier's two products
    assert str(presentation.diagram.captions["W4"]).startswith("every 1.29 d, ")
    costs = presentation.diagram.shadings[1].values
    assert sum(costs.values()) == pytest.approx(answer["cost_per_day"])
    for table in presentation.tables:
        assert {len(one.values) for one in table.columns} == {len(table)}
        assert table.place(len(table) - 1).ids[0] in costs


def test_a_hub_that_stores_nothing_says_so():
    sections = chain({"demand": 0, "capacity": 50, "pinned_interval": 4}, {"pinned_interval": 4})
    assert str(shown(project_of(**sections)).diagram.captions["W0"]).endswith("passes straight on")
