import numpy as np
import pytest

from depotwise.core.models.reorder.evaluate import share_up_to
from depotwise.core.models.reorder.result import solve
from depotwise.core.models.reorder.shortfall import Shortfall
from tests.core.models.reorder.samples import DURATIONS, duration, one_by_one, project_with

POINT, QUANTITY = 8, 13
PAIRS = list(zip(DURATIONS, DURATIONS[3:] + DURATIONS[:3], strict=True))


def priced(gap, lead):
    project = project_with(
        {
            "request_gap": duration(gap, 0.5),
            "lead_time": duration(lead, 4.1),
            "current_reorder_point": POINT,
            "current_order_quantity": QUANTITY,
        }
    )
    result = solve(project)
    terms, levels = result.problem.terms, np.arange(POINT + QUANTITY + 1.0)
    up_to = share_up_to(Shortfall(terms.gap, terms.lead), terms.rates, result.today.policy, levels)
    return project.items[0], result.today, np.diff(up_to, prepend=0)


@pytest.mark.parametrize("lead", DURATIONS)
@pytest.mark.parametrize("gap", DURATIONS)
def test_the_stationary_law_sums_to_one_with_the_stated_mean(gap, lead):
    _, found, shares = priced(gap, lead)
    assert shares.min() > -1e-7
    assert shares.sum() == pytest.approx(1)
    assert shares[0] == pytest.approx(found.empty_share[0])
    assert shares @ np.arange(len(shares)) == pytest.approx(found.mean_stock[0])


@pytest.mark.parametrize(("gap", "lead"), PAIRS)
def test_every_figure_matches_requests_taken_one_by_one(gap, lead):
    item, found, shares = priced(gap, lead)
    days, orders, stockouts = one_by_one(item, POINT, QUANTITY)
    assert days / days.sum() == pytest.approx(shares, abs=0.005)
    assert days.sum() / orders == pytest.approx(found.cycle[0], rel=0.01)
    assert stockouts / orders == pytest.approx(found.stockout_chance[0], abs=0.015)
    assert days[1:].sum() / stockouts == pytest.approx(found.between_stockouts[0], rel=0.04)


def test_the_time_to_the_first_stockout_matches_sampled_cycles():
    _, found, _ = priced("exponential", "constant")
    gaps = np.random.default_rng(0).exponential(0.5, (20_000, 25, QUANTITY))
    lasts, cycles = gaps[:, :, :POINT].sum(axis=2), gaps.sum(axis=2)
    first = (lasts < 4.1).argmax(axis=1)[:, None]
    times = np.take_along_axis(cycles.cumsum(axis=1) - cycles + lasts, first, axis=1)
    assert times.mean() == pytest.approx(found.first_stockout[0], rel=0.02)
