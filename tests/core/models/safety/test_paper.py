import numpy as np
import pytest
from scipy import integrate, optimize, stats

from depotwise.core.models.safety import paper
from depotwise.core.models.safety.result import solve
from tests.core.models.safety.samples import DEMANDS, KINDS, REVIEWS, every_pairing, shop
from tests.support import EXPECTED, case


def test_the_reference_case_matches():
    expected = EXPECTED["safety-consumers-wait"]
    levels = solve(case("safety-consumers-wait"), "paper").level
    assert levels == pytest.approx([expected[p]["paper_level"] for p in ("P1", "P2", "P3")], 1e-6)


@pytest.mark.parametrize("ratio", [1e-4, 0.05, 3])
def test_the_score_minimises_the_integrals_of_equation_9(ratio):
    def cost(score):
        short = integrate.quad(lambda x: (score - x) ** 2 * stats.norm.pdf(x), -12, score)[0]
        spare = integrate.quad(lambda x: (x - score) * stats.norm.pdf(x), score, 12)[0]
        return short / 2 + ratio * spare

    expected = optimize.minimize_scalar(cost, bounds=(-6, 6)).x
    assert paper.score_of("consumers_wait", np.array(ratio)) == pytest.approx(expected, abs=1e-4)


def test_when_everything_stops_the_level_solves_equation_3():
    level = solve(shop([{"demand": DEMANDS[0]}], "plant_stops"), "paper").level[0]
    cover, held = level / 72, 0.2 * 7 * 12
    score = (1 - cover) * cover**0.5 * 12 * 6**0.5 / 4
    assert stats.norm.cdf(score) == pytest.approx(held / (held + 150))


def test_the_cover_is_the_largest_root_or_a_third():
    sides = np.array([-500, -1, -0.3, 0, 0.2, 0.38, 0.39, 5])
    cover = paper.cover(sides, np.ones(8))
    assert ((1 - cover) * cover**0.5)[:6] == pytest.approx(sides[:6])
    assert (cover[:6] > 1 / 3).all()
    assert cover[6:] == pytest.approx(1 / 3)


def test_the_power_law_is_a_rough_guide_for_lumpy_demand_only():
    steadiness = np.append(np.geomspace(0.01, 1, 21), 30)
    guide, exact = np.log([paper.power_law(-2, steadiness), paper.cover(np.array(-2), steadiness)])
    assert np.polyfit(np.log(steadiness), guide, 1)[0] == pytest.approx(-0.7)
    assert (guide - exact)[:-1].mean() == pytest.approx(0)
    assert guide[-1] < exact[-1] - 1


def test_the_papers_density_is_that_of_its_time_to_run_out():
    times = 90**2 / (12 * (90 + np.random.default_rng(0).normal(0, 10, 200_000)))
    chance = integrate.quad(lambda t: paper.run_out_density(np.array(t), 90, 12, 10), 6, 7)[0]
    assert chance == pytest.approx(np.mean((times > 6) & (times < 7)), rel=0.02)


@pytest.mark.parametrize("review", REVIEWS)
@pytest.mark.parametrize("shortage", KINDS[1:3])
def test_best_never_costs_more_than_the_paper(shortage, review):
    result = solve(shop(every_pairing()[::3], shortage, review))
    assert (result.evaluation.cost <= result.paper_cost * (1 + 1e-4) + 1e-9).all()
    assert result.cost < 0.99 * result.paper_cost.sum()


@pytest.mark.parametrize("shortage", ["per_unit", "service_level", "fill_rate"])
def test_for_the_other_kinds_both_methods_agree(shortage):
    project = shop([{"demand": demand} for demand in DEMANDS], shortage)
    assert solve(project, "paper").level.tolist() == solve(project).level.tolist()
