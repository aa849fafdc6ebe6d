from dataclasses import replace

import pytest

from depotwise.core.models.purchase.evaluate import evaluate
from depotwise.core.models.purchase.result import solve
from depotwise.core.models.purchase.simulate import simulate
from depotwise.core.progress import SILENT
from tests.core.models.purchase.samples import LAWS, random_project
from tests.support import case


@pytest.mark.parametrize("law", LAWS)
def test_simulation_agrees_under_every_law(law):
    simulation = simulate(solve(random_project(2, 10, [law])), 1, SILENT)
    assert simulation.agrees
    assert simulation.margin < 0.01 * simulation.predicted


@pytest.mark.parametrize("figure", ["margin", "leftover_cost", "shortage_cost", "position"])
def test_simulation_disagrees_with_a_prediction_from_a_wrong_figure(figure):
    result = solve(random_project(2, 10, ["normal"], limits=()))
    goods = result.problem.goods
    wrong = replace(goods, **{figure: 3 * getattr(goods, figure)})
    predicted = evaluate(replace(result.problem, goods=wrong), result.quantity)
    assert not simulate(replace(result, evaluation=predicted), 1, SILENT).agrees


def test_a_seed_repeats():
    result = solve(case("purchase-two-limits"), "paper")
    first, again, other = (simulate(result, seed, SILENT).simulated for seed in (1, 1, 2))
    assert first == again != other
