"""How much of a drawn trial's misses was luck, found by regression on control variates.

The draws have a known mean and variance, and the formula's misses are known for every line, drawn
or not. What the departures from those explain is taken out, so a far shorter trial will do.
"""

from dataclasses import replace

import numpy as np

from depotwise.core.arrays import Floats, quotient, totals_by
from depotwise.core.plan.network import Network
from depotwise.core.plan.trial import Tally, Trial


def surprises(network: Network, errors: Floats, variance: Floats, first_day: int) -> Floats:
    """Controls by row, in its units: how high and how wild demand ran in each branch it is in.

    `errors` are the draws less their means, by day and row. Only days from `first_day` are scored.
    """
    so_far = np.vstack([np.zeros(len(network)), errors]).cumsum(axis=0)
    for level in reversed(network.levels[1:]):
        parents, first = np.unique(network.parent[level], return_index=True)
        so_far[:, parents] += np.add.reduceat(so_far[:, level], first, axis=1)
    exposed = network.lead + network.interval + network.span_below / 2
    spans, pooled = exposed.clip(1, first_day).astype(np.int64), network.sum_below(variance)
    figures = np.zeros((2, len(network) + 1))  # the last is for a root's parent
    for span in np.unique(spans).tolist():
        rows = np.flatnonzero((spans == span) & (pooled > 0))
        totals = so_far[first_day - span + 1 :, rows]
        scores = (totals[span:] - totals[:-span]) / np.sqrt(span * pooled[rows])
        figures[:, rows] = scores.mean(axis=0), (scores**2).mean(axis=0) - 1
    controls, above = [], np.arange(len(network))
    for _ in network.levels:
        controls.append(figures[:, above] * np.sqrt(variance))
        above = np.append(network.parent, -1)[above]
    return np.vstack(controls)


def without_luck(trial: Trial, controls: Floats) -> Tally:
    """Each control is by row, and has a mean of zero."""
    tally, network, cell = trial.tally(), trial.network, trial.cell
    demand, missed = trial.by_row[:2] * network.value
    share = quotient(tally.missed, tally.demand, 0).take(cell)
    surplus = missed - share * demand
    weighted = controls * trial.weight * network.value * share * (demand > 0)
    luck = np.linalg.lstsq(weighted.T, surplus, rcond=None)[0] @ weighted
    by_cell = totals_by(cell, luck, tally.missed.size).reshape(tally.missed.shape)
    # As a factor, so that rare misses stay above zero.
    factor = np.exp(-quotient(by_cell, tally.missed, 0).clip(-1, 1))

    classes = tally.missed.shape[1]
    left = totals_by(network.family * classes + cell % classes, surplus - luck, len(cell) * classes)
    scatter = np.linalg.norm(left.reshape(-1, classes), axis=0)
    error = quotient(scatter, tally.demand.sum(axis=0), 0)
    return replace(tally, missed=tally.missed * factor, error=error)
