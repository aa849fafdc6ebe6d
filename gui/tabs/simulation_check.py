"""The "Check by simulation" button of a model's tab, and its verdict."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QSpinBox, QWidget

from depotwise.core.models import model_named
from depotwise.core.models.outcome import Outcome
from depotwise.core.models.simulation import Simulation
from depotwise.gui.calculation import Calculation
from depotwise.gui.jobs import Job
from depotwise.gui.theme import colours
from depotwise.gui.widgets.basics import button, column, label, row, tint
from depotwise.gui.words import show, tooltip, tr
from depotwise.gui.workspace import Workspace


class SimulationCheck(QWidget):
    started = Signal()
    changed = Signal()

    def __init__(self, workspace: Workspace, calculation: Calculation) -> None:
        super().__init__()
        self.simulation: Simulation | None = None
        self._calculation = calculation
        self._checked: Outcome | None = None
        self._job = Job(workspace.jobs, self, tr("Simulating…"))
        self._job.partial.connect(self._show)
        self._job.finished.connect(self._show)
        self._job.cancelled.connect(self._clear)
        self._job.failed.connect(workspace.refused)
        self._job.failed.connect(self._clear)
        self.button = button(tr("Check by simulation"), self.start)
        self._seed = QSpinBox(maximum=999)
        self._seed.setAccessibleName(tr("Random seed"))
        self._seed.setToolTip(tooltip(tr("The same number gives the same random demand.")))
        self._verdict = label()
        self._verdict.hide()
        seed = row(label(tr("Random seed"), muted=True), self._seed)
        seed.setStretch(0, 1)
        self.setLayout(column(self.button, seed, self._verdict, spacing=4))
        calculation.changed.connect(self._follow)
        self._follow()

    def start(self) -> None:
        outcome = self._checked = self._calculation.outcome
        if outcome is not None and outcome.result is not None:
            simulate = model_named(outcome.key).simulate
            self._job.start(partial(simulate, outcome.result, self._seed.value()))
            self.started.emit()

    def _follow(self) -> None:
        outcome = self._calculation.outcome
        usable = self._calculation.is_current and outcome is not None and outcome.result is not None
        self.button.setEnabled(usable)
        if self._checked is not None and (not usable or outcome is not self._checked):
            self._job.cancel()
            self._clear()

    def _show(self, simulation: Simulation) -> None:
        self.simulation = simulation
        self._verdict.setText(show(simulation.verdict()))
        tint(self._verdict, colours().good if simulation.agrees else colours().error)
        self._verdict.setVisible(not self._job.is_running)
        self.changed.emit()

    def _clear(self) -> None:
        self.simulation = self._checked = None
        self._verdict.hide()
        self.changed.emit()
