"""Sums of gaps that have no closed form, by the fast Fourier transform."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from depotwise.core.arrays import Floats, Mask
from depotwise.core.laws import Family, Laws

Spectrum = NDArray[np.complex128]

_LEAD_TAIL = 1e-8  # the chance of a lead time beyond the grid
_CELLS_PER_GAP = 32
_FEWEST_CELLS, _MOST_CELLS = 2**9, 2**15
_DAMPING = 20.0  # a sum that wraps around the grid returns exp(−20) times as likely


def needs_convolution(gap: Laws) -> Mask:
    return ~gap.is_of(Family.CONSTANT, Family.GAMMA)


@dataclass(frozen=True, eq=False)
class Convolution:
    """One line. A sum of gaps is a power of the gap's transform, whatever their number."""

    log_gap: Spectrum
    against_lead: Spectrum  # two rows: to the empty days, and to the chance of a stock-out

    @classmethod
    def of(cls, gap: Laws, lead: Laws) -> "Convolution | None":
        """None where a lead time spans too many gaps for the grid, or none at all."""
        horizon = float(lead.upper_quantile(_LEAD_TAIL)[0])
        if horizon <= 0:
            return None
        widest = min(min(gap.mean[0], gap.sd[0]) / _CELLS_PER_GAP, horizon / _FEWEST_CELLS)
        step = 2.0 ** math.floor(math.log2(widest))  # so that whole days lie on the grid
        if horizon / step > _MOST_CELLS:
            return None
        days = step * np.arange(math.ceil(horizon / step) + 1.0)
        size = 2 ** math.ceil(math.log2(2 * len(days)))
        damping = np.exp(-_DAMPING / size * np.arange(len(days)))
        # Second differences share each value between its two cells, which keeps the mean.
        edges = np.concatenate([[-step], days, [days[-1] + step]])
        weights = np.diff(gap.leftover(edges), 2) / step
        outcomes = np.stack([lead.loss(days), _late_chance(gap, lead, days, step)])
        against_lead = np.fft.rfft(outcomes / damping, size).conj() / size
        against_lead[:, 1:-1] *= 2  # for the mirrored half of the spectrum
        transform = np.fft.rfft(weights * damping, size)
        return cls(np.log(np.where(transform == 0, 1e-300, transform)), against_lead)

    def at(self, point: float) -> Floats:
        """The empty days and the chance of a stock-out at one reorder point."""
        felt = point * self.log_gap.real > -60
        terms = self.against_lead.compress(felt, axis=1) * np.exp(point * self.log_gap[felt])
        both: Floats = terms.real.sum(axis=1)
        return both


def _late_chance(gap: Laws, lead: Laws, days: Floats, step: float) -> Floats:
    """The chance that the delivery comes after each cell."""
    if gap.discrete[0]:
        return lead.sf(days)
    return (lead.loss(days - step / 2) - lead.loss(days + step / 2)) / step
