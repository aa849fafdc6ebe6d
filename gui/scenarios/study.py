"""What the comparison and the sweep share: a job whose result fills in, and goes out of date."""

from typing import Any

from PySide6.QtWidgets import QWidget

from depotwise.core.messages import InputError
from depotwise.core.project.compare import same_figures
from depotwise.core.project.naming import by_name
from depotwise.gui.jobs import Job, Work
from depotwise.gui.theme import colours
from depotwise.gui.widgets.basics import label, tint
from depotwise.gui.widgets.result_table import ResultTable
from depotwise.gui.widgets.saving import export_table
from depotwise.gui.words import show_money, tr
from depotwise.gui.workspace import Workspace


class Study(QWidget):
    """A subclass says what it now asks (`question`) and draws what comes back (`show_result`)."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.workspace = workspace
        self.result: Any = None
        self.status = label(bold=True)
        self.job = Job(workspace.jobs, self, tr("Calculating…"))
        self._project = workspace.project
        self._asked: object = None
        self._failure = ""
        self._was_stopped = False
        self._tables: list[ResultTable] = []
        self.job.partial.connect(self._land)
        self.job.finished.connect(self._land)
        self.job.failed.connect(self.fail)
        self.job.cancelled.connect(self._on_cancelled)
        workspace.document.was_reset.connect(self.forget)

    @property
    def is_current(self) -> bool:
        """Whether what was last started answers the question as it now stands."""
        return self._asked == self.question() and same_figures(
            self._project, self.workspace.project
        )

    def question(self) -> object:
        raise NotImplementedError

    def show_result(self) -> None:
        raise NotImplementedError

    def new_table(self) -> ResultTable:
        view = ResultTable(self.workspace)
        view.add_command(
            tr("Export the table"), lambda: export_table(self.workspace, view.table, self)
        )
        self._tables.append(view)
        return view

    def run(self, work: Work[Any]) -> None:
        self._ask()
        self.job.start(work)
        self._land(None)

    def fail(self, error: InputError) -> None:
        self.forget()
        self._ask()
        self._failure = self.words(by_name(error.messages[0], self.workspace.project))
        self.show_status()

    def forget(self) -> None:
        self.job.cancel()
        self._asked, self._failure = None, ""
        self._land(None)

    def show_status(self) -> None:
        is_current = self.is_current
        if not is_current:
            self.job.cancel()
        if self.job.is_running:
            text = tr("Calculating…")
        elif not is_current:
            text = tr("Out of date. Press Calculate.") if self.result else ""
        else:
            text = self._failure or (tr("Stopped before the end.") if self._was_stopped else "")
        tint(self.status, colours().error if text == self._failure else colours().warning)
        self.status.setText(text)
        for view in self._tables:
            view.set_faded(not is_current)

    def words(self, text: object) -> str:
        return show_money(text, self.workspace.project.currency)

    def _ask(self) -> None:
        self._project, self._asked = self.workspace.project, self.question()
        self._failure, self._was_stopped = "", False

    def _land(self, result: object) -> None:
        if result is not self.result:
            self.result = result
            self.show_result()
        self.show_status()

    def _on_cancelled(self) -> None:
        self._was_stopped = True
        self.show_status()
