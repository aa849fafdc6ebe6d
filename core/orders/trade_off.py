"""Stock against service: what the plan's own trials held at each target."""

from dataclasses import dataclass

import numpy as np

from depotwise.core.arrays import Floats
from depotwise.core.fields import MONEY, UNITS
from depotwise.core.plan.drawn import is_uncertain
from depotwise.core.plan.planning import Plan
from depotwise.core.plan.search import Search
from depotwise.core.plan.settings import best_settings, fill_rates, mean_stock
from depotwise.core.plan.trial import Tally
from depotwise.core.presentation.charts import Chart, Mark, Series
from depotwise.core.progress import Progress
from depotwise.core.text import Text

_STEP = 0.001
_TARGETS = np.arange(800, 1000) / 1000
_FACTORS = np.geomspace(1 / 27, 27, 7)  # of the setting, for typed demand


@dataclass(frozen=True, eq=False)
class TradeOff:
    """The mean stock in the long run, for each overall target that the trials could meet."""

    target: float
    targets: Floats
    stock: Floats
    unit: Text

    @classmethod
    def of(cls, plan: Plan, progress: Progress) -> "TradeOff | None":
        """None where nothing could be tried, or where no line keeps to the overall target."""
        basis, replay = plan.basis, plan.calibration.replay
        if replay is None and basis.has_history.any():
            return None
        drawn = Search(basis, plan.demand).around(_FACTORS, progress)
        tallies = [tally for tally in (replay, drawn) if tally is not None]
        if not any(tally.demand[:, 0].all() for tally in tallies):
            return None
        target = float(basis.goal.targets[0])
        targets = np.union1d(_TARGETS[::5], [*_TARGETS[-20:], target])
        stock = np.full(len(targets), _certain_stock(plan))
        for number, each in enumerate(targets):
            wanted = np.append(each, basis.goal.targets[1:])
            stock[number] += sum(_held(tally, wanted) for tally in tallies)
        if (is_met := ~np.isnan(stock)).sum() < 2:
            return None
        is_priced = plan.lines.of_product("purchase_price", 0.0).any()
        return cls(target, targets[is_met], stock[is_met], MONEY if is_priced else UNITS)

    @property
    def _nearest_target(self) -> float:
        """To the project's, which may lie beyond the curve."""
        return float(np.clip(self.target, self.targets[0], self.targets[-1]))

    def chart(self) -> Chart:
        ends = float(self.targets[0]), float(self.targets[-1])
        at = self._nearest_target
        mean = Text("Mean stock")
        return Chart(
            Text("Stock and service"),
            Text("Drag the line to set the target"),
            Text("Target"),
            Text("{label}, {unit}", label=mean, unit=self.unit),
            [Series(mean, self.targets, self.stock)],
            [Mark("x", at, self.read_out(at), self.read_out, ends, _STEP)],
            x_format="%",
        )

    def read_out(self, target: float) -> Text:
        stock, now = np.interp([target, self.target], self.targets, self.stock)
        amounts = {"target": target, "stock": stock, "unit": self.unit}
        if abs(target - self._nearest_target) < _STEP / 2:
            return Text("{target:%} takes a mean stock of {stock:0} {unit}.", **amounts)
        return Text(
            "{target:%} takes a mean stock of {stock:0} {unit}, against {now:0} now.",
            now=now,
            **amounts,
        )


def _held(tally: Tally, targets: Floats) -> float:
    """NaN if the overall target lies beyond the settings that were tried."""
    settings = best_settings(tally, targets)
    is_met = abs(fill_rates(tally, settings, targets)[0] - targets[0]) < _STEP
    return mean_stock(tally, settings) if is_met else np.nan


def _certain_stock(plan: Plan) -> float:
    """Of the families that no trial plays, since no target bears on them."""
    network = plan.basis.network
    rows = np.flatnonzero(~plan.basis.has_history & ~is_uncertain(plan.demand))
    held = plan.projection.closing[:, network.line[rows]].clip(0).mean(axis=0)
    return float(held @ network.value[rows])
