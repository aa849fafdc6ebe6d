"""Play cycles out with sampled lead times and demand, and none of the solver's cost formulas."""

from dataclasses import dataclass

import numpy as np

from depotwise.core.arrays import Floats, Ints
from depotwise.core.laws import Family
from depotwise.core.models.safety.problem import Stocks
from depotwise.core.models.safety.result import Result
from depotwise.core.models.safety.sampling import Pause, draw_demand, estimate_with_pauses
from depotwise.core.models.simulation import Simulation
from depotwise.core.progress import Progress
from depotwise.core.text import Text

_CYCLES_AT_ONCE = 8_000


@dataclass(frozen=True, eq=False)
class Cycles:
    """What happened in one cycle of each line."""

    left_over: Floats
    ran_out: Floats
    missing: Floats
    days_short: Floats  # these two from a look at the shelf at one random moment
    unit_days_short: Floats


def simulate(result: Result, seed: int, progress: Progress) -> Simulation:
    stocks, levels = result.problem.stocks, result.level
    label, predicted, holding = Text("Cost per cycle"), result.cost, np.nan_to_num(stocks.holding)
    if not holding.any() and stocks.kind.has_target:  # no costs are known: check the stock itself
        label, holding = Text("Units left before a delivery"), np.ones(len(stocks))
        predicted = float(result.evaluation.left_over.sum())
    rounds = max(_CYCLES_AT_ONCE // len(stocks), 1)
    played = np.tile(np.arange(len(stocks)), rounds)
    batches = np.array_split(played, -(-len(played) // _CYCLES_AT_ONCE))

    def paid(rows: Ints, generator: np.random.Generator, pause: Pause) -> float:
        pause()
        cycles = play_cycles(stocks[rows], levels[rows], generator)
        short = {
            "plant_stops": cycles.days_short,
            "consumers_wait": cycles.unit_days_short,
        }.get(stocks.shortage, cycles.missing)
        return float(holding[rows] @ cycles.left_over + stocks.penalty[rows] @ short)

    def play(generator: np.random.Generator, pause: Pause) -> float:
        return sum(paid(rows, generator, pause) for rows in batches) / rounds

    return estimate_with_pauses(label, predicted, play, seed, progress)


def play_cycles(stocks: Stocks, levels: Floats, generator: np.random.Generator) -> Cycles:
    """Order at the level, and follow the stock through the time that this order answers for.

    That is until it arrives or, on a fixed schedule, from then until the next one does.
    """
    lead = stocks.lead.sample(generator, 1)[:, 0]
    start, end = (lead, lead + stocks.cycle) if stocks.periodic else (np.zeros(len(lead)), lead)
    look = generator.uniform(start, end)
    # Part days of these laws do not add up to whole ones, so each reading is drawn from the order.
    afresh = stocks.daily.is_of(Family.EMPIRICAL, Family.TWO_PIECE_NORMAL)
    readings, stock, now = [], levels, np.zeros(len(lead))
    for moment in (start, look, end):
        sold = draw_demand(stocks.daily, np.where(afresh, moment, moment - now), generator)
        stock, now = np.where(afresh, levels, stock) - sold, moment
        readings.append(np.where(np.abs(stock) > 1e-9 * levels, stock, 0))
    owed_at_start, owed_at_look, owed_at_end = np.maximum(-np.array(readings), 0)
    return Cycles(
        left_over=np.maximum(readings[-1], 0),
        ran_out=(owed_at_end > 0) * 1.0,
        missing=owed_at_end - owed_at_start,
        days_short=(owed_at_look > 0) * (end - start),
        unit_days_short=owed_at_look * (end - start),
    )
