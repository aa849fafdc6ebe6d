"""The sum of several independent days of a tabulated demand."""

import numpy as np

from depotwise.core.arrays import Floats, Ints
from depotwise.core.laws.tables import Tables

_MOST_POINTS = 2**16
_TICKS = 1e6  # per unit: values of up to six decimals lie on a common grid
_WIDEST = 1e9  # so that the ticks are exact as floats
_NOISE = 1e-15  # of the transform, per day, against the likeliest value


def convolve(tables: Tables, table: Ints, days: Floats) -> tuple[Tables, Ints]:
    """The tables of sums over whole `days`, and the number of each: -1 if its grid is too fine.

    Sums with a chance below about 1e-14 are lost in the noise of the transform, and left out.
    """
    jobs, back = np.unique(table + 1j * days, return_inverse=True)
    table, days = jobs.real.astype(np.int64), jobs.imag
    step = _grid_steps(tables, table)
    lowest = tables.value[tables.first[table]]
    points = np.round((tables.value[tables.last[table]] - lowest) * _TICKS / step) * days + 1
    possible = points <= _MOST_POINTS
    number = np.where(possible, np.cumsum(possible) - 1, -1)
    table, days, step, lowest = table[possible], days[possible], step[possible], lowest[possible]

    def build(members: Ints, width: int) -> Tables:
        row, entry = tables.entries(table[members])
        cell = (tables.value[entry] - lowest[members][row]) * _TICKS / step[members][row]
        daily = np.zeros((len(members), width))
        np.add.at(daily, (row, np.round(cell).astype(np.int64)), tables.mass(entry))
        count = days[members, None]
        weights = np.fft.irfft(np.fft.rfft(daily) ** count, width)
        weights[weights < _NOISE * count * weights.max(axis=1, keepdims=True)] = 0
        used = np.flatnonzero(weights.any(axis=0))
        offsets = used * step[members, None] / _TICKS
        return Tables.of_rows(lowest[members, None] * count + offsets, weights.take(used, axis=1))

    widths = 2 ** np.ceil(np.log2(points[possible])).astype(np.int64)
    return Tables.in_batches(widths, build), number[back]


def _grid_steps(tables: Tables, table: Ints) -> Floats:
    """The widest spacing, in ticks, of a grid that holds all of a table's values. NaN if none."""
    distinct, back = np.unique(table, return_inverse=True)
    owner, entry = tables.entries(distinct)
    offset = tables.value[entry] - tables.value[tables.first[distinct]][owner]
    ticks = np.minimum(offset, _WIDEST) * _TICKS
    on_grid = (offset < _WIDEST) & np.isclose(ticks, np.round(ticks), rtol=1e-14, atol=1e-4)
    starts = np.searchsorted(owner, np.arange(len(distinct)))
    step = np.gcd.reduceat(np.round(ticks).astype(np.int64), starts)
    return np.where(np.logical_and.reduceat(on_grid, starts) & (step > 0), step, np.nan)[back]
