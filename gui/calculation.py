"""Keeps the plan, or one model's result, in step with the project, for every page that shows it."""

import time
from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QTimer, Signal

from depotwise.core.messages import InputError, Message
from depotwise.core.progress import Progress
from depotwise.core.project.compare import same_figures
from depotwise.core.project.schema import Project
from depotwise.gui.document import Document
from depotwise.gui.jobs import Job, JobRunner, Work
from depotwise.gui.words import tr

if TYPE_CHECKING:
    from depotwise.core.models.base import Method
    from depotwise.core.models.outcome import Outcome
    from depotwise.core.plan.planning import Plan

PAUSE_MILLISECONDS = 20  # after an edit, in case another follows at once, as a held Ctrl+Z does
SLOW_SECONDS = 5.0  # a model that took longer waits for Calculate
SLOW_PLAN_SECONDS = 60.0  # its first run fits the forecast, and says little about the next
_SECONDS_TO_SHOW = 0.12  # in which the window draws a provisional plan with no worker in its way


class Calculation(QObject):
    """While some visible page watches it, an edit recomputes it. Otherwise it goes out of date.

    Once the user has cancelled it, or it has proved slow, it waits for Calculate.
    """

    changed = Signal()  # the outcome, or whether it is current or being computed

    def __init__(self, key: str, document: Document, runner: JobRunner, parent: QObject) -> None:
        super().__init__(parent)
        self.key = key
        self.method: Method = "best"
        self.outcome: Outcome | None = None
        self._document = document
        self._watchers = 0
        self._is_declined = False
        self._snapshot = document.project
        self._pause = QTimer(self, singleShot=True, interval=PAUSE_MILLISECONDS)
        self._pause.timeout.connect(self.start)
        self._job = Job(runner, self)
        self._job.finished.connect(self._land)
        self._job.failed.connect(self._land_failure)
        self._job.cancelled.connect(self.changed)
        self._job.declined.connect(self._hold)
        document.was_reset.connect(self._forget)
        document.changed.connect(self._follow)

    @property
    def is_current(self) -> bool:
        return (
            self.outcome is not None
            and self.outcome.method == self.method
            and same_figures(self.outcome.project, self._document.project)
        )

    @property
    def is_busy(self) -> bool:
        return self._job.is_running or self._pause.isActive()

    @property
    def messages(self) -> Sequence[Message]:
        return self.outcome.messages if self.outcome else ()

    def watch(self, watching: bool) -> None:
        """Call with True when a page that shows this result appears, and False when it goes."""
        self._watchers += 1 if watching else -1
        if watching and self._wants_rerun() and not self.is_busy:
            self._pause.start()  # the page paints first, with no worker to share the interpreter
            self.changed.emit()

    def set_method(self, method: "Method") -> None:
        self.method = method
        self.start()

    def start(self) -> None:
        self._pause.stop()
        self._is_declined = False
        self._snapshot = self._document.project
        self._job.title = tr("Calculating…")
        self._job.start(self._work())
        self.changed.emit()

    def stop(self) -> None:
        self._pause.stop()
        self._job.cancel()

    def _work(self) -> Work["Outcome"]:
        return partial(_attempt, self.key, self._snapshot, self.method)

    def _is_slow(self, outcome: "Outcome") -> bool:
        return outcome.seconds > SLOW_SECONDS

    def _wants_rerun(self) -> bool:
        is_slow = self.outcome is not None and self._is_slow(self.outcome)
        return self._watchers > 0 and not (is_slow or self._is_declined or self.is_current)

    def _hold(self) -> None:
        self._is_declined = True

    def _follow(self) -> None:
        if self._job.is_running and same_figures(self._snapshot, self._document.project):
            return
        self.stop()
        if self._wants_rerun():
            self._pause.start()
        self.changed.emit()

    def _forget(self) -> None:
        self.outcome = None
        self._is_declined = False
        self._snapshot = self._document.project
        self.stop()

    def _land(self, outcome: "Outcome") -> None:
        self.outcome = outcome
        self.changed.emit()

    def _land_failure(self, error: InputError) -> None:
        from depotwise.core.models.outcome import Outcome

        self._land(Outcome(self.key, self._snapshot, self.method, error.messages))


class PlanCalculation(Calculation):
    """The one dated plan. After an edit, a provisional plan stands in until it is whole."""

    def __init__(self, document: Document, runner: JobRunner, parent: QObject) -> None:
        super().__init__("plan", document, runner, parent)
        self._job.partial.connect(self._land)

    @property
    def plan(self) -> "Plan | None":
        """The latest one, which may be out of date."""
        return self.outcome.result if self.outcome else None

    @property
    def is_current(self) -> bool:
        """A provisional plan is current only while the final one is being made."""
        is_left_over = self.plan is not None and self.plan.is_provisional and not self.is_busy
        return super().is_current and not is_left_over

    def _work(self) -> Work["Outcome"]:
        return partial(_attempt_plan, self._snapshot, self.plan)

    def _is_slow(self, outcome: "Outcome") -> bool:
        return outcome.seconds > SLOW_PLAN_SECONDS


class ForecastCalculation(Calculation):
    """Its result is the `Forecast` with its levels."""

    def __init__(self, document: Document, runner: JobRunner, parent: QObject) -> None:
        super().__init__("forecast", document, runner, parent)

    def _work(self) -> Work["Outcome"]:
        return partial(_attempt_forecast, self._snapshot)

    def _is_slow(self, outcome: "Outcome") -> bool:
        return False  # what takes the time is learned once, and kept


class BacktestCalculation(Calculation):
    """No page watches it: it runs when it is started."""

    def __init__(self, document: Document, runner: JobRunner, parent: QObject) -> None:
        super().__init__("backtest", document, runner, parent)
        self.days: int | None = None
        self._days_run: int | None = None

    @property
    def is_current(self) -> bool:
        return super().is_current and self._days_run == self.days

    def set_days(self, days: int | None) -> None:
        self.days = days
        self.stop()
        self.changed.emit()

    def _work(self) -> Work["Outcome"]:
        return partial(_attempt_backtest, self._snapshot, self.days)

    def _land(self, outcome: "Outcome") -> None:
        self._days_run = self.days
        super()._land(outcome)


def _attempt_backtest(project: Project, days: int | None, progress: Progress) -> "Outcome":
    from depotwise.core.backtest.outcome import attempt_backtest

    return attempt_backtest(project, days, progress)


def _attempt_forecast(project: Project, progress: Progress) -> "Outcome":
    from depotwise.core.forecast.present import present
    from depotwise.core.forecast.result import make_forecast
    from depotwise.core.forecast.selections import levels_of
    from depotwise.core.models.outcome import Outcome

    forecast = make_forecast(project, progress.part(0, 0.8))
    levels = levels_of(forecast)
    presentation = present(forecast, levels, progress.part(0.8, 1))
    return Outcome("forecast", project, "best", forecast.warnings, (forecast, levels), presentation)


def _attempt_plan(project: Project, earlier: "Plan | None", progress: Progress) -> "Outcome":
    from depotwise.core.orders.outcome import attempt_plan

    def pass_on(done: float, provisional: object) -> None:
        progress(done, provisional)
        if provisional is not None:
            time.sleep(_SECONDS_TO_SHOW)

    return attempt_plan(project, earlier, Progress(pass_on))


def _attempt(key: str, project: Project, method: "Method", progress: Progress) -> "Outcome":
    from depotwise.core.models.outcome import attempt  # SciPy loads in the worker

    return attempt(key, project, method, progress)
