"""Stock against service: what the plan would hold at each target that its trials could meet."""

from dataclasses import dataclass

import numpy as np

from depotwise.core.arrays import Floats
from depotwise.core.fields import MONEY, UNITS
from depotwise.core.plan.drawn import is_uncertain
from depotwise.core.plan.planning import Plan
from depotwise.core.plan.search import Search
from depotwise.core.plan.settings import best_settings, fill_rates, mean_stock
from depotwise.core.plan.trial import Tally
from depotwise.core.plan.usual_stock import usual_stock
from depotwise.core.presentation.charts import Chart, Mark, Series
from depotwise.core.progress import Progress
from depotwise.core.text import Text

_STEP = 0.001
_TARGETS = np.arange(800, 1000) / 1000
_REVIEWED_EVERY = 6
_FACTORS = np.geomspace(1 / 27, 27, 7)  # of the setting, for typed demand


@dataclass(frozen=True, eq=False)
class TradeOff:
    """The mean stock in the long run, for each overall target."""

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
        if not any(each is not None and each.demand[:, 0].all() for each in (replay, drawn)):
            return None
        target = float(basis.goal.targets[0])
        targets = np.union1d(_TARGETS[::5], [*_TARGETS[-20:], target])
        wanted = [np.append(each, basis.goal.targets[1:]) for each in targets]
        stock = np.full(len(targets), _certain_stock(plan))
        if drawn is not None:
            found = (_settings(drawn, each) for each in wanted)
            stock += [np.nan if each is None else mean_stock(drawn, each) for each in found]
        if replay is not None:
            stock += _forecast_stock(plan, [_settings(replay, each) for each in wanted], progress)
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


def _settings(tally: Tally, targets: Floats) -> Floats | None:
    """None if the overall target lies beyond the settings that were tried."""
    settings = best_settings(tally, targets)
    return settings if abs(fill_rates(tally, settings, targets)[0] - targets[0]) < _STEP else None


def _forecast_stock(plan: Plan, settings: list[Floats | None], progress: Progress) -> Floats:
    """Of the families with a history. A few settings are reviewed, and the rest lie between."""
    stock = np.full(len(settings), np.nan)
    met = [(at, each) for at, each in enumerate(settings) if each is not None]
    if not met:
        return stock
    reviewed, held = [*met[:-1:_REVIEWED_EVERY], met[-1]], []
    for number, (_, each) in enumerate(reviewed):
        progress(number / len(reviewed))
        held.append(usual_stock(plan.basis, plan.demand, each))
    asked, known = ([np.log(each[0]) for _, each in pairs] for pairs in (met, reviewed))
    stock[[at for at, _ in met]] = np.interp(asked, known, held)
    return stock


def _certain_stock(plan: Plan) -> float:
    """Of the families that no trial plays, since no target bears on them."""
    network = plan.basis.network
    rows = np.flatnonzero(~plan.basis.has_history & ~is_uncertain(plan.demand))
    held = plan.projection.closing[:, network.line[rows]].clip(0).mean(axis=0)
    return float(held @ network.value[rows])
