"""Why a line holds what it does, and how its product is spread over the network."""

from collections.abc import Sequence

import numpy as np

from depotwise.core.arrays import Floats
from depotwise.core.models.placement.result import Result
from depotwise.core.report.charts import Chart, Series
from depotwise.core.text import Text, sentences

_MOST_BARS = 20


def explain(result: Result, line: int) -> Text:
    problem, found = result.problem, result.evaluation
    has_own, has_others = problem.own.variance[line] > 0, problem.variance_below[line] > 0
    if not (has_own or has_others):
        return Text("Demand here and below does not vary, so it needs no safety stock.")
    waits = Text("It waits {days} days for its own orders.", days=found.wait[line])
    if not has_others:
        return sentences(waits, Text("Its safety stock covers its customers for that time."))
    if problem.must_hold[line]:
        why = Text("It ships at once from stock, because a line that it fills was skipped.")
    elif found.promise[line] == 0:
        why = Text("It ships at once from stock: one pooled stock here is the cheaper way.")
    else:
        why = Text("It passes that wait on: covering it in the warehouses below costs less.")
    only_own = Text("What it holds is for its own customers.")
    return sentences(waits, why, only_own if has_own and found.promise[line] else None)


def product_chart(result: Result, line: int) -> Chart:
    lines, solved = result.problem.lines, result.problem.line
    same = solved[lines.product[solved] == lines.product[line]]
    same = same[np.argsort(lines.warehouse[same])]
    return bars(
        Text("Product"),
        Text("Safety stock of {product}", product=lines.product_labels[line]),
        Text("units"),
        lines.warehouse_labels[same].tolist(),
        result.evaluation.safety_stock[same],
        result.everywhere.safety_stock[same],
    )


def bars(
    name: Text, title: Text, unit: Text, warehouses: Sequence[str], placed: Floats, own: Floats
) -> Chart:
    """This plan beside every warehouse holding its own. Of many, the largest are shown."""
    shown = np.sort(np.argsort(-np.maximum(placed, own), kind="stable")[:_MOST_BARS])
    x = np.arange(len(shown), dtype=np.float64)
    return Chart(
        name,
        title,
        Text("Warehouse") if len(shown) == len(placed) else Text("The warehouses that hold most"),
        unit,
        [
            Series(Text("This plan"), x, placed[shown], "bars"),
            Series(Text("If each held its own"), x, own[shown], "bars"),
        ],
        categories=[warehouses[number] for number in shown],
    )
