"""The plan as a contender: forecast, calibrated and reviewed afresh on every order day."""

import numpy as np

from depotwise.core.backtest.playback import Playback
from depotwise.core.plan.calibration import Calibrator
from depotwise.core.plan.demand import Demand
from depotwise.core.plan.engine import Engine
from depotwise.core.plan.policy import PlanPolicy
from depotwise.core.progress import SILENT, Progress


class MorningPlans:
    def __init__(self, playback: Playback, progress: Progress) -> None:
        """`progress` is that of the replays which calibrate it."""
        self._basis, self._span = playback.basis, playback.span
        self._calibrator = Calibrator(playback.basis)
        self._calibrator.replay_for(range(self._span.first, self._span.stop), progress)
        self._expected = np.zeros(2)  # the value of the demand that was foreseen, and served

    @property
    def promised(self) -> float:
        """The targets, or under the cost goal what the plans expected, weighted by demand."""
        foreseen, served = self._expected
        return float(served / foreseen) if foreseen > 0 else self._basis.lines.project.plan.target

    def stock_up(self, engine: Engine) -> None:
        self._policy(engine).stock_up(engine)

    def place_orders(self, engine: Engine) -> None:
        if engine.is_ordering.any():
            self._policy(engine).place_orders(engine)

    def _policy(self, engine: Engine) -> PlanPolicy:
        basis, network, day = self._basis, self._basis.network, self._span.first + engine.day
        outlook = basis.forecaster.at(
            day, basis.days_ahead(engine.timetable, engine.day, engine.day)
        )
        demand = Demand.of(network, outlook, network.line, engine.day)
        calibration = self._calibrator.on(day, demand, SILENT)
        expected = calibration.by_row(basis, calibration.fill_rates)
        rates = np.where(basis.goal.is_by_cost, expected, basis.goal.targets[basis.goal.member])
        value = demand.total[-1, demand.column] * network.value * ~np.isnan(rates)
        self._expected += value.sum(), value @ np.nan_to_num(rates)
        return PlanPolicy(demand, calibration.odds(basis, demand), terms=basis.terms)
