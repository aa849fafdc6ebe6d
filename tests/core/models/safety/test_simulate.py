from dataclasses import replace

import numpy as np
import pytest

from depotwise.core.models.safety.problem import problem_of
from depotwise.core.models.safety.result import solve
from depotwise.core.models.safety.simulate import play_cycles, simulate
from depotwise.core.progress import SILENT
from tests.core.models.safety.samples import DEMANDS, KINDS, LEAD_TIMES, REVIEWS, shop

# Every law of demand and of lead time once, and recorded days over a whole lead time too.
LINES = [{"demand": d, "lead_time": t} for d, t in zip(DEMANDS, LEAD_TIMES[::-1], strict=True)]
LINES += [{"demand": DEMANDS[5]}]


@pytest.mark.parametrize("review", REVIEWS)
@pytest.mark.parametrize("shortage", KINDS)
def test_the_simulation_agrees_with_the_prediction(shortage, review):
    simulation = simulate(solve(shop(LINES, shortage, review)), 1, SILENT)
    assert simulation.agrees
    assert simulation.margin <= 0.02 * simulation.simulated


@pytest.mark.parametrize("review", REVIEWS)
def test_each_line_gets_the_service_that_was_predicted(review):
    result, count = solve(shop(LINES, "service_level", review, target=0.8)), 30_000
    stocks, found = result.problem.stocks, result.evaluation
    rows = np.repeat(np.arange(len(LINES)), count)
    played = play_cycles(stocks[rows], result.level[rows], np.random.default_rng(2))
    ran_out, missing = (
        each.reshape(-1, count).mean(1) for each in (played.ran_out, played.missing)
    )
    assert ran_out == pytest.approx(found.stockout_chance, abs=0.01)
    assert 1 - missing / (7 * stocks.daily.mean) == pytest.approx(found.fill_rate, abs=0.015)


@pytest.mark.parametrize("shortage", KINDS)
@pytest.mark.parametrize("truth", [{"lead_time": 7}, {"demand": DEMANDS[0] | {"sd": 8}}])
def test_a_prediction_from_a_wrong_figure_is_caught(shortage, truth):
    line = {"demand": DEMANDS[0]}
    result = replace(
        solve(shop([line], shortage)), problem=problem_of(shop([line | truth], shortage))
    )
    assert not simulate(result, 1, SILENT).agrees


def test_with_no_costs_known_the_stock_itself_is_checked():
    line = {"demand": DEMANDS[2], "holding_cost": None}
    simulation = simulate(solve(shop([line], "service_level", cycle=None)), 1, SILENT)
    assert simulation.agrees
    assert simulation.simulated > 5


def test_a_seed_gives_the_same_run_again():
    result = solve(shop([{"demand": DEMANDS[0]}]))
    first, again, other = (simulate(result, seed, SILENT).simulated for seed in (4, 4, 5))
    assert first == again != other
