"""What the simulations of safety stock and of its placement share."""

from collections.abc import Callable

import numpy as np

from depotwise.core.arrays import Floats
from depotwise.core.laws import Family, Laws
from depotwise.core.models.simulation import Simulation, estimate
from depotwise.core.progress import Progress
from depotwise.core.text import Text

Pause = Callable[[], None]

_MOST_DAYS_REPLAYED = 400


def draw_demand(daily: Laws, days: Floats, generator: np.random.Generator) -> Floats:
    """One draw for each law of its demand over some days. Recorded days are drawn one by one."""
    replayed = daily.is_of(Family.EMPIRICAL) & (days % 1 == 0) & (days <= _MOST_DAYS_REPLAYED)
    demand = daily.over(np.where(replayed, 0, days)).sample(generator, 1)[:, 0]
    for count in np.unique(days[replayed & (days > 0)]).tolist():
        rows = np.flatnonzero(replayed & (days == count))
        demand[rows] = daily[rows].sample(generator, int(count)).sum(axis=1)
    return demand


def estimate_with_pauses(
    label: Text,
    predicted: float,
    play: Callable[[np.random.Generator, Pause], float],
    seed: int,
    progress: Progress,
) -> Simulation:
    """`estimate`, for batches so long that they must pause to let a Cancel through."""
    done = 0.0

    def report(share: float, so_far: object) -> None:
        nonlocal done
        done = share
        progress(share, so_far)

    def batch(generator: np.random.Generator) -> float:
        return play(generator, lambda: progress(done))

    return estimate(label, predicted, batch, seed, Progress(report))
