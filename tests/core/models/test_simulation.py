import numpy as np
import pytest
from scipy import stats

from depotwise.core.models.simulation import MAX_BATCHES, MIN_BATCHES, PRECISION, estimate
from depotwise.core.progress import SILENT, Progress
from depotwise.core.text import Text


def simulate(play, predicted=100.0, seed=0, progress=SILENT):
    return estimate(Text("Cost"), predicted, play, seed, progress)


def noisy(generator):
    return generator.normal(100, 8)


def test_the_interval_is_students_and_narrow_enough():
    result = simulate(noisy)
    samples = np.random.default_rng(0).normal(100, 8, len(result.means) + 1)
    low, high = stats.ttest_1samp(samples, 0).confidence_interval(0.95)
    assert result.simulated - result.margin == pytest.approx(low)
    assert result.simulated + result.margin == pytest.approx(high)
    assert result.margin <= PRECISION * result.simulated


def test_the_interval_holds_the_truth_about_95_times_in_100():
    results = [simulate(noisy, seed=seed) for seed in range(200)]
    assert 180 <= sum(abs(r.simulated - 100) <= r.margin for r in results) <= 198
    assert all(result.agrees for result in results)


def test_a_wrong_prediction_does_not_agree():
    assert not simulate(noisy, predicted=110).agrees
    assert not simulate(lambda _: 100.01).agrees


@pytest.mark.parametrize("value", [0.0, 0.1, -5.0])
def test_a_plan_with_nothing_random_stops_early_and_agrees(value):
    result = simulate(lambda _: value, predicted=value)
    assert result.agrees
    assert len(result.means) + 1 == MIN_BATCHES


def test_noise_around_zero_still_ends():
    assert len(simulate(lambda generator: generator.normal()).means) + 1 == MAX_BATCHES


def test_every_partial_result_can_be_drawn():
    heard = []
    result = simulate(noisy, progress=Progress(lambda *report: heard.append(report)))
    assert heard[-1][0] == 1 and heard[-1][1] is result
    for _, partial in heard:
        assert partial.chart().series[-1].y[-1] == partial.simulated
