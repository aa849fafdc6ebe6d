"""The status bar's progress and Cancel."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QProgressBar, QWidget

from depotwise.gui.jobs import JobRunner
from depotwise.gui.widgets.basics import button, label, row
from depotwise.gui.words import tr

_MILLISECONDS_BEFORE_SHOWING = 200  # quick work would only flicker


class Activity(QWidget):
    def __init__(self, runner: JobRunner) -> None:
        super().__init__()
        self._runner = runner
        self._title = label()
        self._title.setWordWrap(False)
        self._bar = QProgressBar(maximum=100, textVisible=False)
        self._bar.setFixedSize(160, 12)
        self.cancel_button = button(tr("Cancel"), runner.cancel_all)
        self.setLayout(row(None, self._title, self._bar, self.cancel_button))
        policy = self.sizePolicy()
        policy.setRetainSizeWhenHidden(True)
        self.setSizePolicy(policy)
        self._delay = QTimer(self, singleShot=True, interval=_MILLISECONDS_BEFORE_SHOWING)
        self._delay.timeout.connect(self.show)
        runner.changed.connect(self._follow)
        self.hide()

    def _follow(self) -> None:
        status = self._runner.status()
        if status is None:
            self._delay.stop()
            self.hide()
            return
        self._title.setText(status[0])
        self._bar.setValue(int(100 * status[1]))
        if self.isHidden() and not self._delay.isActive():
            self._delay.start()
