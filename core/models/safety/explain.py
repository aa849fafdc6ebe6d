"""Why a line's level is what it is."""

import numpy as np

from depotwise.core.models.safety.result import Result
from depotwise.core.text import Text, sentences


def explain(result: Result, row: int) -> Text:
    stocks = result.problem.stocks[np.array([row])]
    if stocks.daily.mean[0] == 0:
        return Text("There is no demand here or below, so it needs no stock.")
    if stocks.days[0] == 0:
        return Text("Deliveries arrive at once, so it needs no safety stock.")
    need = Text(
        "The level must last {days} days, in which demand is {mean} ± {sd} units.",
        days=stocks.days[0],
        mean=stocks.mean[0],
        sd=stocks.sd[0],
    )
    return sentences(need, _reason(result, row), _if_negative(result, row))


def _reason(result: Result, row: int) -> Text:
    stocks, level = result.problem.stocks, result.level[row]
    if stocks.kind.has_target:
        return Text(
            "The least level that meets the target of {target:%} is {level}.",
            target=stocks.target[row],
            level=level,
        )
    if result.method == "paper" and result.paper_level is not None:
        return Text("From these and the costs, the published rule gives {level}.", level=level)
    return Text(
        "Above {level}, more stock costs more to hold than it saves in shortages.", level=level
    )


def _if_negative(result: Result, row: int) -> Text | None:
    if result.safety_stock[row] >= 0:
        return None
    if result.problem.stocks.kind.has_target:
        return Text("The safety stock is negative: the lot alone gives the service asked for.")
    return Text("The safety stock is negative: here a shortage costs less than preventing it.")
