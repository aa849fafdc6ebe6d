"""A delivery plan as the user sees it."""

from collections.abc import Iterator

import numpy as np

from depotwise.core.arrays import Floats
from depotwise.core.models.base import METHODS
from depotwise.core.models.cycles.network import quotient
from depotwise.core.models.cycles.result import LIMITS, Result
from depotwise.core.models.cycles.tables import fills, tables
from depotwise.core.project.fields import MONEY, MONEY_PER_DAY
from depotwise.core.report.charts import Diagram, Shading
from depotwise.core.report.content import Figure, Presentation
from depotwise.core.text import Text, sentences

COST_PER_DAY = Text("Cost per day")


def present(result: Result) -> Presentation:
    return Presentation(
        _summary(result),
        list(_figures(result)),
        tables(result),
        diagram=_diagram(result),
        assumptions=[
            *_about_safety_stock(result),
            Text("The plan repeats without end, and takes no account of today's stock."),
            Text("The bound is loose where several suppliers share a full warehouse."),
            Text("Goods that go on to another warehouse on arrival are never stored."),
            Text(
                "Days of the plan that the calendar lists in full: {days}.",
                days=result.calendar.days,
            ),
        ],
    )


def _about_safety_stock(result: Result) -> Iterator[Text]:
    project = result.problem.project
    if not project.cycles.reserve_safety_stock:
        yield Text("Demand is steady at its daily mean. Safety stock is not included.")
        return
    yield Text("Demand is steady at its daily mean. Safety stock takes room, but is not costed.")
    if project.safety.cycle_from_plan:
        yield Text(
            "The bound leaves out the room for safety stock, so the true gap may be smaller."
        )


def _summary(result: Result) -> Text:
    problem, interval = result.problem, result.plan.interval
    roots = np.flatnonzero(problem.network.tree.parent < 0)
    below = np.delete(interval, roots)
    top = Text(
        "Suppliers deliver to {names} every {days} days.",
        names=[problem.name(root) for root in roots[:9]],
        days=_span(interval[roots]),
    )
    rest = (
        Text("The warehouses below are refilled every {days} days.", days=_span(below))
        if len(below)
        else None
    )
    fill = np.nan_to_num(fills(result))
    fullest = Text(
        "The fullest is {name}, at {fill:%} of its capacity.",
        name=problem.name(int(np.argmax(fill[problem.network.warehouse]))),
        fill=fill.max(),
    )
    kept = Text(
        "Room kept for the safety stock of the Safety tab: {volume}.",
        volume=problem.reserved.sum(),
    )
    reserves = problem.project.cycles.reserve_safety_stock
    return sentences(top, rest, kept if reserves else None, fullest if fill.any() else None)


def _span(days: Floats) -> Text | float:
    low, high = float(days.min()), float(days.max())
    return low if high - low < 1e-6 * high else Text("{low}–{high}", low=low, high=high)


def _figures(result: Result) -> Iterator[Figure]:
    found = result.evaluation
    parts = Text(
        "Deliveries {delivery}, holding {holding}",
        delivery=found.delivery.sum(),
        holding=found.holding.sum(),
    )
    yield Figure(COST_PER_DAY, result.cost, MONEY, parts)
    if found.broken:
        yield Figure(Text("Limits broken"), len(found.broken), note=_breaks(result))
    else:
        gap = result.cost / result.lower_bound - 1 if result.lower_bound > 0 else 0.0
        floor = Text("No plan can cost less than {cost}", cost=result.lower_bound)
        yield Figure(Text("Gap to the bound"), gap, note=floor, format="%")
    if result.method == "best":
        yield Figure(METHODS["paper"], result.paper.cost, MONEY_PER_DAY, _against_paper(result))
    if result.cost_unpinned is not None:
        free = Text("Without pins: {cost}", cost=result.cost_unpinned)
        yield Figure(
            Text("Cost of the pins"), result.cost - result.cost_unpinned, MONEY_PER_DAY, free
        )


def _against_paper(result: Result) -> Text:
    if result.paper.broken:
        return _breaks(result)
    saving = max(result.paper.cost - result.cost, 0.0)
    share = saving / result.paper.cost if saving else 0.0
    return Text("This plan saves {saving} ({share:%})", saving=saving, share=share)


def _breaks(result: Result) -> Text:
    return Text("It breaks: {limits}", limits=[LIMITS[limit] for limit in result.paper.broken])


def _diagram(result: Result) -> Diagram:
    network, found = result.problem.network, result.evaluation
    ids = [result.problem.warehouse(node).id for node in range(len(network))]
    fill, flow = fills(result)[network.warehouse], network.served.sum(axis=1)

    def by_id(values: Floats) -> dict[str, float]:
        pairs = zip(ids, values.tolist(), strict=True)
        return {name: value for name, value in pairs if np.isfinite(value)}

    captions = {
        name: Text("every {days} d", days=days)
        if np.isnan(share)
        else Text("every {days} d, {fill:%} full", days=days, fill=round(share, 2))
        for name, days, share in zip(ids, result.plan.interval.tolist(), fill.tolist(), strict=True)
    }
    shadings = [
        Shading(Text("Fill"), by_id(fill), "%"),
        Shading(COST_PER_DAY, by_id(found.delivery + found.holding)),
        Shading(Text("Days of cover at the peak"), by_id(quotient(found.peak, flow))),
    ]
    shown = [shading for shading in shadings if shading.values]
    return Diagram(Text("Delivery plan"), captions, shown, by_id(flow))
