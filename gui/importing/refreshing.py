"""Brings one file or several into the project as one undo step, asking only what it must.

Everything here raises `Cancelled` when the user backs out, and the project is then unchanged.
"""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import TypeVar

from PySide6.QtWidgets import QMessageBox, QWidget

from depotwise.core.progress import Cancelled, Progress
from depotwise.core.project.checklist import checklist
from depotwise.core.project.import_paths import moved
from depotwise.core.project.import_records import Recipe
from depotwise.core.project.naming import line_names
from depotwise.core.project.schema import Project
from depotwise.core.tables.importing import summary_of
from depotwise.core.tables.refresh.changes import changes
from depotwise.core.tables.refresh.checks import suspicions
from depotwise.core.tables.refresh.closing import (
    Conclusion,
    concluded,
    unsettled_lines,
    with_missing,
)
from depotwise.core.tables.refresh.exports import Export, recognised, remarks_on, remembered
from depotwise.core.text import Text
from depotwise.gui.importing.checklist import run_checklist, show_orders
from depotwise.gui.importing.intake import Intake
from depotwise.gui.importing.summary import Summary
from depotwise.gui.widgets.basics import ask, message_box
from depotwise.gui.words import show, tr
from depotwise.gui.workspace import Workspace

T = TypeVar("T")

_LINES_NAMED = 5


def import_one(workspace: Workspace, parent: QWidget, path: Path) -> None:
    """Through the wizard, whether or not the file has a question."""
    intake = Intake(workspace, parent)
    intake.take_by_wizard(Export(Recipe(path=str(path.absolute()))))
    if intake.plans:
        conclusion = _checked(intake, is_refresh=False)
        _commit(intake, tr("Import “{name}”", name=path.name), conclusion)
        if warnings := [show(r.describe()) for r in conclusion.remarks if r.severity == "warning"]:
            box = message_box(parent, QMessageBox.Icon.Information, "\n\n".join(warnings))
            box.addButton(QMessageBox.StandardButton.Ok)
            box.exec()
        _lead_on(intake, conclusion, is_whole=False)


def import_all(workspace: Workspace, parent: QWidget, paths: Sequence[Path]) -> None:
    intake = Intake(workspace, parent)
    work = partial(recognised, paths, intake.before, intake.folder, intake.vocabulary)
    _take_all(intake, _waiting(intake, work))


def refresh_all(workspace: Workspace, parent: QWidget) -> None:
    intake = Intake(workspace, parent)
    _take_all(intake, _waiting(intake, lambda _: remembered(intake.before, intake.folder)))


def _take_all(intake: Intake, exports: Sequence[Export]) -> None:
    for export in exports:
        intake.take(export)
    is_refresh = not intake.plans or any(plan.lineage.previous for plan in intake.plans)
    title = tr("Refresh imported data") if is_refresh else tr("Import files")
    conclusion = _checked(intake, is_refresh=True)
    while intake.plans and (number := _file_to_review(intake, title, conclusion)) is not None:
        intake.review(number)
        conclusion = _checked(intake, is_refresh=True)
    _commit(intake, title, conclusion)
    if intake.plans:
        _lead_on(intake, conclusion, is_whole=True)


def _checked(intake: Intake, is_refresh: bool) -> Conclusion:
    _stop_at_suspects(intake)
    if not intake.plans:
        return Conclusion(intake.project, [])
    _ask_of_missing_lines(intake)
    plans = with_missing(intake.plans, intake.missing)
    return _waiting(
        intake, lambda _: concluded(intake.before, intake.project, plans, is_refresh=is_refresh)
    )


def _stop_at_suspects(intake: Intake) -> None:
    while True:
        signs = _waiting(intake, lambda _: suspicions(intake.before, intake.plans))
        number = next((n for n in signs if intake.plans[n].recipe.path not in intake.trusted), None)
        if number is None:
            return
        plan, sign = intake.plans[number], signs[number]
        if sign.code == "old-file":
            headline = tr("“{name}” looks old.", name=plan.name)
        else:
            headline = tr("“{name}” looks cut short.", name=plan.name)
        answers = (tr("Leave this file out"), tr("Use it anyway"), tr("Cancel"))
        match ask(intake.parent, f"{headline}\n\n{show(sign.text)}", *answers):
            case 0:
                intake.leave_out(number)
            case 1:
                intake.trusted.add(plan.recipe.path)
            case _:
                raise Cancelled


def _ask_of_missing_lines(intake: Intake) -> None:
    lines = [] if intake.missing else _waiting(intake, lambda _: unsettled_lines(intake.plans))
    if not lines:
        return
    question = tr(
        "Lines that are not in the stock list: {count}, such as {lines}.\n\n"
        "Are such lines sold out? The answer is remembered for this list.",
        count=len(lines),
        lines=line_names(lines[:_LINES_NAMED], intake.plans[-1].project),
    )
    answer = ask(intake.parent, question, tr("Sold out"), tr("Keep their stock"), tr("Cancel"))
    if answer == 2:
        raise Cancelled
    intake.missing = "keep" if answer else "zero"


def _file_to_review(intake: Intake, title: str, conclusion: Conclusion) -> int | None:
    """Shows the summary. None if the user agrees to it."""
    plans = with_missing(intake.plans, intake.missing)
    found = _waiting(intake, lambda _: changes(intake.before, conclusion.project, plans))
    summary = Summary(intake.parent, title, plans, found, [*conclusion.remarks, *remarks_on(plans)])
    is_agreed, number = summary.exec(), summary.to_review
    summary.deleteLater()
    if not is_agreed and number is None:
        raise Cancelled
    return number


def _commit(intake: Intake, step: str, conclusion: Conclusion) -> None:
    """With full paths, which stay right whatever is saved where, or undone."""
    project: Project = moved(conclusion.project, intake.folder, None)
    intake.workspace.try_edit(step, lambda _: project)
    names = list(dict.fromkeys(plan.name for plan in intake.plans))
    told = [Text("Imported: {names}.", names=names)] if len(names) > 1 else summary_of(intake.plans)
    intake.workspace.announced.emit(" ".join(map(show, told)))


def _lead_on(intake: Intake, conclusion: Conclusion, is_whole: bool) -> None:
    """To the checklist if a plan has just become possible, and after a refresh to the orders."""
    then, now = checklist(intake.before), checklist(conclusion.project)
    is_offered = any(p.seen.deliveries and not p.seen_before.deliveries for p in intake.plans)
    if is_offered or (now.has_figures and now.has_questions and not then.has_figures):
        run_checklist(intake.workspace, intake.parent)
    elif is_whole and now.has_figures:
        show_orders(intake.workspace)


def _waiting(intake: Intake, work: Callable[[Progress], T]) -> T:
    return intake.workspace.jobs.wait_for(tr("Reading the table…"), work, intake.parent)
