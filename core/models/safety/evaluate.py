"""Prices any levels, whichever method they come from."""

from dataclasses import dataclass, fields

import numpy as np

from depotwise.core.arrays import Floats, Ints
from depotwise.core.models.safety.exposure import Exposure


@dataclass(frozen=True, eq=False)
class Evaluation:
    """By line. Costs are for one cycle, and NaN where a target is met with no costs known."""

    level: Floats
    left_over: Floats  # just before a delivery
    holding: Floats
    shortage: Floats
    stockout_chance: Floats
    fill_rate: Floats

    @classmethod
    def blank(cls, count: int) -> "Evaluation":
        return cls(*np.full((len(fields(cls)), count), np.nan))

    @property
    def cost(self) -> Floats:
        return self.holding + self.shortage

    def fill_in(self, rows: Ints, part: "Evaluation") -> None:
        for field in fields(self):
            getattr(self, field.name)[rows] = getattr(part, field.name)


def evaluate(exposure: Exposure, levels: Floats) -> Evaluation:
    stocks = exposure.stocks
    left_over = exposure.left_over(levels)
    lot = stocks.daily.mean * stocks.cycle
    return Evaluation(
        levels,
        left_over,
        stocks.holding * left_over,
        _shortage_cost(exposure, levels),
        np.minimum(exposure.runs_out(levels), 1),
        np.maximum(1 - exposure.missing(levels) / np.where(lot == 0, 1, lot), 0),
    )


def cost(exposure: Exposure, levels: Floats) -> Floats:
    holding, shortage = cost_parts(exposure, levels)
    return holding + shortage


def cost_parts(exposure: Exposure, levels: Floats) -> tuple[Floats, Floats]:
    """Holding, which rises with the level, and shortage, which falls."""
    return exposure.stocks.holding * exposure.left_over(levels), _shortage_cost(exposure, levels)


def _shortage_cost(exposure: Exposure, levels: Floats) -> Floats:
    measure = {
        "per_unit": exposure.missing,
        "plant_stops": exposure.days_short,
        "consumers_wait": exposure.unit_days_short,
    }.get(exposure.stocks.shortage)
    return exposure.stocks.penalty * measure(levels) if measure else np.zeros(len(levels))
