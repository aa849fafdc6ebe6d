"""What the reorder model reads from a project."""

from dataclasses import dataclass

import numpy as np

from depotwise.core.arrays import Floats, Ints, Mask
from depotwise.core.laws import Family, Laws
from depotwise.core.messages import Message, Place
from depotwise.core.models.reorder.evaluate import SLACK
from depotwise.core.models.reorder.terms import Policy, Rates, Terms
from depotwise.core.models.unfinished import about_lines, skipped
from depotwise.core.progress import SILENT, Progress
from depotwise.core.project.lines import Lines
from depotwise.core.project.schema import Project
from depotwise.core.text import Text

_COSTS = ("holding_cost", "downtime_cost", "shortage_cost", "order_cost", "order_unit_cost")
_MOST_REQUESTS = 1e12  # in a day or a lead time; beyond it, floats lose count of them
_LUMPY_REQUESTS = 2  # the daily variance over the mean; Poisson requests give 1
_LUMPY_DEVIATION = 0.5  # the daily deviation over the mean


@dataclass(frozen=True, eq=False)
class Problem:
    """The lines with demand and every figure. All arrays but `idle` run over these."""

    lines: Lines
    line: Ints  # the position in `lines`
    terms: Terms
    request_size: Floats
    pack: Floats  # in requests; NaN without one
    today: Policy  # NaN unless both of its figures are typed
    lumpy: Mask
    shortage_is_priced: Mask  # if not, only the floor on time in stock keeps goods on the shelf
    idle: Ints  # the lines with no demand, which need no figures
    skipped: int
    warnings: tuple[Message, ...]


def problem_of(project: Project, progress: Progress = SILENT) -> Problem:
    """Lines that lack a figure are left out with a warning, unless that leaves none."""
    lines = Lines(project)
    progress(0.2)
    size = lines.typed("request_size", 1.0)
    typed_gap = Laws.of(lines.typed_objects("request_gap"))
    progress(0.3)
    demand, variance, no_demand = _served(lines, typed_gap, size)
    progress(0.4)
    gap = typed_gap.replaced(typed_gap.missing, _gaps(demand / size, variance / size**2))
    idle = typed_gap.missing & (demand == 0)
    progress(0.5)
    lead = Laws.of(lines.lead_time)
    rates = _rates(lines, gap, lead, size, demand, progress.part(0.6, 0.9))
    priced = ~np.isnan(rates.downtime_cost)
    if project.reorder.time_in_stock is not None:
        rates = rates._replace(downtime_cost=np.nan_to_num(rates.downtime_cost))
    progress(0.9)
    lacking, reasons = _lacking(lines, rates, ~idle, no_demand)
    line = np.flatnonzero(~idle & ~lacking)
    warnings = skipped(reasons, ~idle & ~lacking if reasons else ~lacking)
    progress(0.95)
    uneven = (variance > _LUMPY_REQUESTS * size * demand) & (
        variance > (_LUMPY_DEVIATION * demand) ** 2
    )
    return Problem(
        lines,
        line,
        Terms(gap, lead, rates).take(line),
        size[line],
        (lines.of_product("pack") / size)[line],
        _today(lines, size).take(line),
        (uneven & typed_gap.missing)[line],
        priced[line],
        np.flatnonzero(idle),
        int(lacking.sum()),
        tuple(warnings),
    )


def _served(lines: Lines, gap: Laws, size: Floats) -> tuple[Floats, Floats, Mask]:
    """The mean and the variance of served daily demand, and the lines that must state theirs.

    A blank adds nothing. Served demand is NaN where there are only blanks to go by.
    """
    own = Laws.of(lines.demand)
    # A line that passes goods on need not say that it has no customers of its own.
    is_last = ~np.isin(np.arange(len(lines)), lines.tree.parent)
    rate = size / np.where(is_last & (gap.mean > 1 / _MOST_REQUESTS), gap.mean, np.nan)
    mean = np.where(own.missing, rate, own.mean)
    variance = np.where(own.missing, gap.variance * rate**3 / size, own.variance)
    unstated = is_last & own.missing & gap.missing
    served = lines.tree.sum_below(np.nan_to_num(np.column_stack([mean, variance, unstated])))
    mean, variance, blanks = served.T
    return np.where((mean == 0) & (blanks > 0), np.nan, mean), variance, unstated


def _gaps(requests: Floats, variance: Floats) -> Laws:
    """The gamma gaps that give this mean and variance of requests a day."""
    with np.errstate(all="ignore"):
        return Laws.from_moments(Family.GAMMA, 1 / requests, variance / requests**3)


def _rates(
    lines: Lines, gap: Laws, lead: Laws, size: Floats, demand: Floats, progress: Progress
) -> Rates:
    costs = {}
    for done, name in enumerate(_COSTS):
        progress(done / len(_COSTS))
        costs[name] = lines.cost(name)
    days = np.where(gap.mean > 0, gap.mean, 1e-300)
    downtime = costs["downtime_cost"]
    with np.errstate(over="ignore", invalid="ignore"):
        lost = costs["shortage_cost"] * np.where(demand > 0, demand, size / days)
    floor = lines.project.reorder.time_in_stock or 0.0
    pack = lines.of_product("pack") / size
    packs = 1 / pack  # in one request
    is_divided = np.abs(packs - packs.round()) > SLACK * packs
    return Rates(
        gap=gap.mean,
        lead=lead.mean,
        holding_cost=costs["holding_cost"] * size,
        downtime_cost=np.where(np.isnan(downtime), lost, downtime),
        order_cost=costs["order_cost"],
        unit_cost=np.nan_to_num(costs["order_unit_cost"]) * size,
        step=np.where(is_divided, pack, 1),
        least=np.maximum(lines.of_product("min_order", 0.0) / size, 1),
        per_empty_day=floor / (1 - floor) / np.maximum(days, 1 / _MOST_REQUESTS),
    )


def _lacking(
    lines: Lines, rates: Rates, wanted: Mask, no_demand: Mask
) -> tuple[Mask, list[Message]]:
    """The wanted lines that cannot be solved, and why."""
    no_gap = np.isnan(rates.gap)
    blanks = {
        "demand": no_demand,
        "lead_time": np.isnan(rates.lead),
        "holding_cost": np.isnan(rates.holding_cost),
        "order_cost": np.isnan(rates.order_cost),
    }
    reasons = [one for key, blank in blanks.items() for one in lines.missing(wanted & blank, key)]
    unpriced = Text(
        "Give a downtime cost or a shortage cost, or set the least share of time in stock."
    )
    too_fast = Text("Requests come too often to be counted one by one. Give a request size.")
    others = [
        (np.isnan(rates.downtime_cost) & ~no_gap, "missing", unpriced, "shortage_cost"),
        (
            rates.gap * _MOST_REQUESTS < np.fmax(rates.lead, 1),
            "out-of-range",
            too_fast,
            "request_size",
        ),
    ]
    for mask, code, text, field in others:
        message = Message(code, text, Place("items", field=field))
        reasons += about_lines(lines, np.flatnonzero(wanted & mask), message)
    masks = [no_gap, *blanks.values(), *(mask for mask, *_ in others)]
    return wanted & np.logical_or.reduce(masks), reasons


def _today(lines: Lines, size: Floats) -> Policy:
    point = np.floor(lines.typed("current_reorder_point") / size * (1 + SLACK))
    quantity = lines.typed("current_order_quantity") / size
    untyped = np.isnan(point + quantity)
    return Policy(np.where(untyped, np.nan, point), np.where(untyped, np.nan, quantity))
