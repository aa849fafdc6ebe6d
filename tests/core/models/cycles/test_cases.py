"""The published example and the reference cases."""

import pytest

from depotwise.core.models.cycles.result import solve
from tests.support import EXPECTED, case


@pytest.mark.parametrize("method", ["best", "paper"])
@pytest.mark.parametrize("name", ["cycles-2023", "cycles-2023-capacities"])
def test_the_ten_warehouses(name, method):
    result = solve(case(name), method)
    assert result.cost == pytest.approx(EXPECTED[name][f"{method}_cost_per_day"], rel=1e-7)
    assert result.intervals == pytest.approx(list(EXPECTED[name][f"{method}_intervals"].values()))


def test_the_paper_method_gives_the_printed_intervals_and_best_beats_it():
    project = case("cycles-2023-capacities")
    paper, best = solve(project, "paper"), solve(project)
    assert paper.intervals == pytest.approx([48, 16, 24, 16, 8, 8, 8, 8, 5.3, 5.3], abs=0.06)
    assert not paper.evaluation.broken
    assert best.lower_bound < best.cost < best.paper.cost == paper.cost


def test_whole_days():
    result = solve(case("cycles-whole-days"))
    assert result.cost == pytest.approx(EXPECTED["cycles-whole-days"]["best_cost_per_day"])
    assert list(result.paper.broken) == ["whole_days"]


def test_two_suppliers_gain_from_staggering_where_the_paper_overflows():
    project = case("cycles-two-suppliers")
    result = solve(project)
    assert result.cost <= EXPECTED["cycles-two-suppliers"]["best_cost_per_day_at_most"]
    assert not result.evaluation.broken
    assert result.plan.offset[0].min() == 0
    overflows = [m.place.ids for m in solve(project, "paper").warnings if m.code == "overflow"]
    assert overflows == [("W1",)]
