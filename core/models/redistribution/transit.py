"""Goods on the road: when each move can leave, and the sales lost while a line waits for it."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from depotwise.core.arrays import Floats, Ints, totals_by
from depotwise.core.laws import Laws
from depotwise.core.models.redistribution.moves import Moves, peaks
from depotwise.core.models.redistribution.problem import Problem

_LEGS_AT_MOST = 100  # only fixed moves can go round in a circle
_SLICES = 37  # of a law, each of the same chance. A prime, so that any stride visits them all
_STRIDE = 17


def arrival_days(problem: Problem, moves: Moves) -> Floats:
    arc = problem.arcs.between(moves.source, moves.target)
    return np.asarray(moves.day + np.append(problem.arcs.days, 0)[arc]).round(6)


def dated(problem: Problem, moves: Moves) -> Moves:
    """A warehouse ships today if it has all that it is to send, and else once all has come."""
    ends = moves.product * problem.warehouse_count + np.array([moves.source, moves.target])
    codes, inverse = np.unique(ends, return_inverse=True)
    source, target = inverse.reshape(2, -1)
    own = np.append(problem.movable, 0)[problem.line_at(*np.divmod(codes, problem.warehouse_count))]
    waits = totals_by(source, moves.quantity, len(codes)) > own + 1e-6
    moves = replace(moves, day=np.zeros(len(moves)))
    for _ in range(_LEGS_AT_MOST):
        day = (peaks(target, arrival_days(problem, moves), len(codes)) * waits)[source]
        if (day == moves.day).all():
            break
        moves = replace(moves, day=day)
    return moves


@dataclass(frozen=True, eq=False)
class Waits:
    """The lines that get goods after today, with a column for each day on which some arrive.

    A line with fewer such days than others repeats its last. Demand that finds no stock is lost,
    so the shortage is the most by which demand has passed supply on those days or at the end.
    """

    problem: Problem
    line: Ints
    day: Floats
    supply: Floats  # what it has had to sell before that day

    @classmethod
    def of(cls, problem: Problem, moves: Moves) -> "Waits":
        line, day, change = events(problem, moves)
        is_late = (day > 0) & (change > 0) & (problem.shortage_cost[line] > 0)
        arrivals = np.unique([line[is_late], day[is_late]], axis=1)
        lines, first, count = np.unique(arrivals[0], return_index=True, return_counts=True)
        turn = np.minimum(np.arange(count.max(initial=0)), count[:, None] - 1)
        lines, days = lines.astype(np.int64), arrivals[1][first[:, None] + turn]
        supply = np.maximum(problem.stock[lines, None], 0 * days)
        theirs = np.isin(line, lines)
        row = np.searchsorted(lines, line[theirs])
        np.add.at(supply, row, change[theirs, None] * (day[theirs, None] < days[row]))
        return cls(problem, lines, days, supply)

    def shortage(self, stock: Floats, supply: Floats | None = None) -> Floats:
        """The expected units short, given the stock after all moves, and perhaps another supply."""
        lost = self._lost(self.supply if supply is None else supply)
        left = stock[:, None] + lost - self._sold[..., -1]
        return np.asarray((lost + self._rest.loss(left)).mean(axis=1))

    def slopes(self, stock: Floats) -> Floats:
        """The shortage saved by a unit more before each of the days, and by one more at the end."""
        lost, worst_day = (
            self._lost(self.supply),
            (self._sold - self.supply[:, None]).argmax(axis=2),
        )
        chance = self._rest.sf(stock[:, None] + lost - self._sold[..., -1])
        saved = (1 - chance) * (lost > 0)
        by_day = (saved * (worst_day == turn) for turn in range(self.day.shape[1]))
        return np.column_stack([each.mean(axis=1) for each in (*by_day, chance)])

    def risk(self, stock: Floats) -> Floats:
        """The chance of any shortage."""
        later = self._rest.sf(stock[:, None] - self._sold[..., -1] + 1e-7)
        return np.asarray(np.where(self._lost(self.supply) > 1e-7, 1, later).mean(axis=1))

    def _lost(self, supply: Floats) -> Floats:
        return np.asarray((self._sold - supply[:, None]).max(axis=2).clip(0))

    @cached_property
    def _sold(self) -> Floats:
        """By line, slice and day: the demand until then. The slices of the days form a lattice."""
        daily, spans = self.problem.daily[self.line], []
        for turn, days in enumerate(np.diff(self.day, prepend=0).T):
            order = np.arange(_SLICES) * pow(_STRIDE, turn, _SLICES) % _SLICES
            laws, law = daily.over(days).distinct()
            spans.append(_slice_means(laws)[:, order][law])
        return np.cumsum(np.stack(spans, axis=2), axis=2)

    @cached_property
    def _rest(self) -> Laws:
        return self.problem.daily[self.line].over(self.problem.horizon - self.day[:, -1])


def quickest(problem: Problem) -> Floats:
    """By line: the days of the quickest lane into its warehouse."""
    days = np.full(problem.warehouse_count, problem.horizon)
    np.minimum.at(days, problem.arcs.target, problem.arcs.days)
    return days[problem.lines.warehouse]


def events(problem: Problem, moves: Moves) -> tuple[Ints, Floats, Floats]:
    """The line, the day and the change of each departure and arrival where there is a line."""
    line = problem.line_at(np.tile(moves.product, 2), np.append(moves.source, moves.target))
    day = np.minimum(np.append(moves.day, arrival_days(problem, moves)), problem.horizon)
    return line[line >= 0], day[line >= 0], np.append(-moves.quantity, moves.quantity)[line >= 0]


def after_waiting(problem: Problem, days: Floats) -> tuple[Problem, float]:
    """A problem with no transit for the lines' time after so many days, and the cost until then.

    Where no goods can come sooner, the two together are no dearer than the true problem: a line
    that is likely to run out in those days starts again from its mean stock, and the others stay.
    """
    days, on_shelf = np.minimum(days, problem.horizon), np.maximum(problem.stock, 0)
    meanwhile = problem.daily.over(days)
    restarts = (meanwhile.sf(on_shelf) > 0.3) & (not problem.worst_item)
    lost = meanwhile.loss(on_shelf) * restarts
    later = replace(
        problem,
        arcs=problem.arcs.without_terms(),
        demand=problem.demand.replaced(restarts, problem.daily.over(problem.horizon - days)),
        stock=problem.stock + lost - meanwhile.mean * restarts,
    )
    return later, float(lost @ problem.shortage_cost)


def _slice_means(laws: Laws) -> Floats:
    chance = np.arange(1, _SLICES) / _SLICES
    level = laws.upper_quantile(chance[None])
    above = np.column_stack([0 * laws.mean, laws.loss(level) + chance * level, laws.mean])
    return np.diff(above) * _SLICES
