"""How well stocked the lines and the warehouses are, in a planner's terms."""

from dataclasses import dataclass

import numpy as np

from depotwise.core.arrays import Floats, quotient, totals_by
from depotwise.core.models.redistribution.evaluate import Evaluation
from depotwise.core.models.redistribution.moves import DECIMALS
from depotwise.core.models.redistribution.problem import Problem
from depotwise.core.models.redistribution.transit import Waits


@dataclass(frozen=True, eq=False)
class Outlook:
    stock: Floats
    cover: Floats  # days at the mean demand; NaN without demand
    chance: Floats  # of running short before the next delivery
    shortage: Floats  # its expected cost


def by_line(problem: Problem, found: Evaluation) -> Outlook:
    stock = found.stock.round(DECIMALS)
    cover = quotient(np.maximum(stock, 0), _daily_demand(problem), np.nan)
    chance = problem.demand.sf(stock + 1e-7)  # exactly enough must not fail by a rounding error
    if problem.arcs.days.any() and len((waits := Waits.of(problem, found.moves)).line):
        chance[waits.line] = np.maximum(chance[waits.line], waits.risk(stock[waits.line]))
    return Outlook(stock, cover, chance, found.penalty)


def by_warehouse(problem: Problem, found: Evaluation, lines: Outlook) -> Outlook:
    """Stock and cover go by volume. The chance is the mean over the products in demand."""

    def total(values: Floats) -> Floats:
        return totals_by(problem.lines.warehouse, values, problem.warehouse_count)

    volume, daily = problem.lines.volume, _daily_demand(problem)
    in_demand = ((daily > 0) | (problem.stock < 0)).astype(np.float64)
    return Outlook(
        total(lines.stock * volume),
        quotient(total(np.maximum(lines.stock, 0) * volume), total(daily * volume), np.nan),
        quotient(total(lines.chance * in_demand), total(in_demand), np.nan),
        found.shortage,
    )


def _daily_demand(problem: Problem) -> Floats:
    return problem.daily.mean


@dataclass(frozen=True, eq=False)
class Change:
    now: Outlook
    after: Outlook


def changes(problem: Problem, before: Evaluation, after: Evaluation) -> tuple[Change, Change]:
    """By line and by warehouse."""
    lines = Change(by_line(problem, before), by_line(problem, after))
    return lines, Change(
        by_warehouse(problem, before, lines.now), by_warehouse(problem, after, lines.after)
    )
