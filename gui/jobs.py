"""The one way to run core off the GUI thread."""

import logging
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar

from PySide6.QtCore import QEventLoop, QObject, Qt, QThread, QTimer, Signal
from PySide6.QtWidgets import QProgressDialog, QWidget
from shiboken6 import isValid

from depotwise.core.messages import InputError, Message
from depotwise.core.progress import Cancelled, Progress
from depotwise.core.text import Text
from depotwise.gui.right_of_way import RightOfWay
from depotwise.gui.words import tr

T = TypeVar("T")
Work = Callable[[Progress], T]

_SECONDS_BETWEEN_REPORTS = 0.05
_MILLISECONDS_BEFORE_DIALOG = 400
_STACK_BYTES = 16 * 2**20  # OpenBLAS overflows the 512 KB that macOS gives a thread


def as_input_error(error: BaseException) -> InputError:
    """Any exception as messages for the user. An unforeseen one is logged in full."""
    if isinstance(error, InputError):
        return error.with_traceback(None)  # the frames would keep the whole computation alive
    logging.getLogger("depotwise").error("Unexpected failure", exc_info=error)
    text = Text(
        "Depotwise failed unexpectedly ({cause}). Your project is unchanged.",
        cause=f"{type(error).__name__}: {error}",
    )
    return InputError(Message("internal-error", text))


@dataclass(frozen=True)
class _Done:
    value: Any


class _Run(QThread):
    reported = Signal(object, float, object)
    ended = Signal(object)

    def __init__(self, job: "Job", work: Work[Any], after: "_Run | None") -> None:
        super().__init__()
        self.setStackSize(_STACK_BYTES)
        self.job = job
        self.outcome: _Done | InputError | None = None
        self.abandoned = False
        self.done = 0.0
        self._work = work
        self._after = after
        self._give_way = job._runner._right_of_way.give_way
        self._last_report = 0.0
        self._has_shown_partial = False

    def run(self) -> None:
        if self._after is not None:
            self._after.wait()
        self._give_way()
        try:
            self.outcome = _Done(self._work(Progress(self._listen)))
        except Cancelled:
            pass
        except Exception as error:
            self.outcome = as_input_error(error)
        self.ended.emit(self)

    def _listen(self, done: float, partial: object) -> None:
        self._give_way()
        if self.abandoned:
            raise Cancelled
        now, is_first_partial = (
            time.monotonic(),
            partial is not None and not self._has_shown_partial,
        )
        if is_first_partial or now - self._last_report >= _SECONDS_BETWEEN_REPORTS:
            self._last_report = now
            self._has_shown_partial |= is_first_partial
            self.reported.emit(self, done, partial)


class JobRunner(QObject):
    """Owns the threads, so that they outlive whichever widget asked for them."""

    changed = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._runs: list[_Run] = []
        self._ahead: _Run | None = None
        self._right_of_way = RightOfWay(self)

    @property
    def is_idle(self) -> bool:
        return not self._runs

    def status(self) -> tuple[str, float] | None:
        """The title and the share done of the latest job that the user should see."""
        shown = self._shown()
        return (shown[-1].job.title, shown[-1].done) if shown else None

    def cancel_all(self) -> None:
        """What the status bar's Cancel does."""
        for run in self._shown():
            run.job.declined.emit()
            run.job.cancel()

    def shut_down(self) -> None:
        """Stop every thread and wait for it: Qt aborts if one outlives the program."""
        for run in self._runs:
            run.abandoned = True
        for run in self._runs:
            run.wait()
        self._runs.clear()
        self._right_of_way.set_needed(False)

    def wait_for(self, title: str, work: Work[T], window: QWidget | None) -> T:
        """Run work that the user must wait for, such as a save, with the window still painting.

        Returns its result, or raises `InputError` or `Cancelled`.
        """
        job = Job(self, None)
        loop = QEventLoop()
        run = self._launch(job, work)
        run.finished.connect(loop.quit, Qt.ConnectionType.QueuedConnection)
        if not run.isFinished():
            QTimer.singleShot(_MILLISECONDS_BEFORE_DIALOG, loop, loop.quit)
            loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
        if not run.isFinished():
            dialog = _progress_dialog(title, run, window)
            job.progressed.connect(lambda done: dialog.setValue(int(100 * done)))
            while not run.isFinished():
                loop.exec()
            dialog.hide()
            dialog.deleteLater()
        if isinstance(run.outcome, _Done):  # even if Cancel came too late to stop it
            value: T = run.outcome.value
            return value
        raise run.outcome or Cancelled()

    def _shown(self) -> list[_Run]:
        return [r for r in self._runs if not r.abandoned and isValid(r.job) and r.job.title]

    def _launch(self, job: "Job", work: Work[Any]) -> _Run:
        run = _Run(job, work, self._ahead)
        # Methods of a QObject that lives in the GUI thread: a lambda would run in the worker.
        run.reported.connect(self._on_reported)
        run.ended.connect(self._on_ended)
        self._runs.append(run)
        self._right_of_way.set_needed(True)
        run.start()
        self.changed.emit()
        return run

    def _on_reported(self, run: _Run, done: float, partial: object) -> None:
        run.abandoned |= not isValid(run.job)
        if not run.abandoned:
            run.done = done
            run.job.progressed.emit(done)
            if partial is not None:
                run.job.partial.emit(partial)
            self.changed.emit()

    def _on_ended(self, run: _Run) -> None:
        run.wait()
        if run in self._runs:
            self._runs.remove(run)
        self._right_of_way.set_needed(not self.is_idle)
        if not run.abandoned and isValid(run.job):
            run.job._land(run)
        self.changed.emit()


class Job(QObject):
    """A place for one piece of work at a time. Starting anew abandons the run before.

    The work must read only immutable values. All signals are emitted in the GUI thread, and
    never for an abandoned run. A job with a title shows in the status bar, with Cancel.
    """

    finished = Signal(object)
    failed = Signal(object)  # an InputError
    cancelled = Signal()
    declined = Signal()  # just before `cancelled`, if it is the user who cancels
    progressed = Signal(float)
    partial = Signal(object)

    def __init__(self, runner: JobRunner, parent: QObject | None, title: str = "") -> None:
        super().__init__(parent)
        self.title = title
        self._runner = runner
        self._run: _Run | None = None

    @property
    def is_running(self) -> bool:
        return self._run is not None

    def start(self, work: Work[Any]) -> None:
        self._abandon()
        self._run = self._runner._launch(self, work)

    def start_ahead(self, work: Work[Any]) -> None:
        """Start work that every run started later waits for."""
        self.start(work)
        self._runner._ahead = self._run

    def cancel(self) -> None:
        if self.is_running:
            self._abandon()
            self._runner.changed.emit()
            self.cancelled.emit()

    def _abandon(self) -> None:
        if self._run is not None:
            self._run.abandoned = True
            self._run = None

    def _land(self, run: _Run) -> None:
        self._run = None
        if isinstance(run.outcome, _Done):
            self.finished.emit(run.outcome.value)
        elif run.outcome is not None:
            self.failed.emit(run.outcome)


def _progress_dialog(title: str, run: _Run, window: QWidget | None) -> QProgressDialog:
    dialog = QProgressDialog(title, tr("Cancel"), 0, 100, window)
    dialog.setWindowTitle("Depotwise")
    dialog.setWindowModality(Qt.WindowModality.ApplicationModal)
    dialog.setAutoReset(False)
    dialog.canceled.connect(lambda: setattr(run, "abandoned", True))
    dialog.show()
    return dialog
