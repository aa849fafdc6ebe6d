"""The room that safety stock takes in each warehouse."""

from dataclasses import replace

import numpy as np

from depotwise.core.arrays import Floats, Ints
from depotwise.core.models.safety.best import best_levels
from depotwise.core.models.safety.exposure import exposures
from depotwise.core.models.safety.problem import Problem, Stocks
from depotwise.core.progress import Progress


def safety_room(problem: Problem, progress: Progress) -> Floats:
    """The volume in each of the project's warehouses, at the problem's own cycles."""
    return room_of(problem, problem.line, _safety_stock(problem.stocks, progress))


def room_of(problem: Problem, line: Ints, safety_stock: Floats) -> Floats:
    """A negative safety stock frees no room."""
    lines = problem.lines
    volume = np.maximum(safety_stock, 0) * lines.volume[line]
    count = len(lines.project.warehouses)
    return np.bincount(lines.warehouse[line], volume, count).astype(np.float64)


class RoomByInterval:
    """Remembers its answers, as a warehouse's safety stock depends on no interval but its own."""

    def __init__(self, daily: Problem, warehouses: Ints) -> None:
        """`daily` has a cycle of one day everywhere. Arrays follow the order of `warehouses`."""
        self._problem = daily
        self._warehouses = warehouses
        self.intervals = np.zeros((1, len(warehouses)))  # a row for each time it was asked
        self.volumes = np.zeros((1, len(warehouses)))

    def at(self, interval: Floats, progress: Progress) -> Floats:
        known = np.isclose(self.intervals, interval, rtol=1e-12, atol=0)
        volume: Floats = np.where(known, self.volumes, 0.0).max(axis=0)
        if (new := ~known.any(axis=0)).any():
            volume[new] = self._solved(self._warehouses[new], interval[new], progress)
            self.intervals = np.vstack([self.intervals, interval])
            self.volumes = np.vstack([self.volumes, volume])
        return volume

    def _solved(self, warehouses: Ints, interval: Floats, progress: Progress) -> Floats:
        problem = self._problem
        days = np.zeros(len(problem.lines.project.warehouses))
        days[warehouses] = interval
        cycle = days[problem.lines.warehouse[problem.line]]
        rows = np.flatnonzero(cycle)
        stocks = problem.stocks[rows]
        stocks = replace(stocks, cycle=cycle[rows], holding=stocks.holding * cycle[rows])
        return room_of(problem, problem.line[rows], _safety_stock(stocks, progress))[warehouses]


def _safety_stock(stocks: Stocks, progress: Progress) -> Floats:
    levels, done = np.zeros(len(stocks)), 0
    for rows, exposure in exposures(stocks):
        step = progress.part(done / len(stocks), (done + len(rows)) / len(stocks))
        step(0)
        levels[rows] = best_levels(exposure, step)
        done += len(rows)
    return levels - stocks.mean
