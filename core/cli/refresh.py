"""`depotwise refresh`."""

import argparse
from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path

from depotwise.core.cli.common import Commands, print_warnings
from depotwise.core.cli.desktop import Desktop
from depotwise.core.cli.importing import add_shared_flags, check_rows, conclude, vocabulary_of
from depotwise.core.messages import InputError, Message, refusal
from depotwise.core.project.reading import load
from depotwise.core.project.schema import Project
from depotwise.core.project.writing import save
from depotwise.core.tables.columns.vocabulary import Vocabulary
from depotwise.core.tables.importing import ImportPlan, summary_of
from depotwise.core.tables.refresh.changes import changes
from depotwise.core.tables.refresh.checks import rivals, suspicions
from depotwise.core.tables.refresh.exports import (
    Export,
    about_file,
    recognised,
    remarks_on,
    remembered,
)
from depotwise.core.text import Text

_HINTS = {
    "suspect": "Nothing was changed. Export it again, or add --force if it is right.",
    "read-failed": "Nothing was changed. Name the files after the project if they have moved.",
    "bad-row": "Nothing was changed. Correct these rows, or add --skip-bad-rows.",
    "": "Nothing was changed. Import this file by itself: the choices are remembered.",
}


def add_command(commands: Commands) -> None:
    parser = commands.add_parser(
        "refresh",
        description="Read every imported file again with the same choices, and move the "
        "project's date. Nothing is saved if a file looks cut short or old.",
    )
    add = parser.add_argument
    add("project", type=Path, metavar="PROJECT", help="a project file")
    add("tables", type=Path, nargs="*", metavar="TABLE", help="read these exports instead")
    add("--today", type=date.fromisoformat, metavar="YYYY-MM-DD", help="the stock's morning")
    add("--force", action="store_true", help="take a file that looks cut short or old")
    add_shared_flags(parser)
    parser.set_defaults(run=_run)


def _run(options: argparse.Namespace, desktop: Desktop) -> None:
    path, vocabulary = options.project, vocabulary_of(desktop)
    is_new = options.tables and not path.exists()
    before = Project(name=path.stem) if is_new else load(path).project
    folder = path.absolute().parent
    exports = recognised(options.tables, before, folder, vocabulary) or remembered(before, folder)
    if not exports:
        raise refusal("nothing-imported", Text("No file has been imported into this project yet."))
    plans = _plans(exports, before, folder, vocabulary, options)
    signs = [about_file(plans[n].name, sign) for n, sign in suspicions(before, plans).items()]
    if signs and not options.force:
        raise InputError(*signs, _hint("suspect"))
    print_warnings(replace(sign, severity="warning") for sign in signs)
    print_warnings(remarks_on(plans))
    project = conclude(before, plans, options, is_refresh=True, today=options.today)
    if not options.dry_run:
        save(project, path)
    print(*(f"{plan.name}: {plan.layout.kind}" for plan in plans), sep="\n")
    print(*summary_of(plans), sep="\n")
    print(*(change.describe() for change in changes(before, project, plans)), sep="\n")


def _plans(
    exports: Sequence[Export],
    project: Project,
    folder: Path,
    vocabulary: Vocabulary,
    options: argparse.Namespace,
) -> list[ImportPlan]:
    chosen = {key: value for key in ("missing", "earlier") if (value := getattr(options, key))}
    plans: list[ImportPlan] = []
    for export in (export.choosing(**chosen) for export in exports):
        try:
            plan = export.plan(project, folder, vocabulary)
            if len(earlier := rivals(plan, plans)) == 1:  # to refresh is to replace
                plan = export.choosing(origin=earlier[0].origin).plan(project, folder, vocabulary)
            check_rows([plan], options)
        except InputError as error:
            if export.is_blank(error):
                continue
            named = (about_file(export.name, message) for message in error.messages)
            raise InputError(*named, _hint(error.messages[0].code)) from None
        plans.append(plan)
        project = plan.project
    if not plans:
        raise refusal("empty-table", Text("The table has a header but no rows."))
    return plans


def _hint(code: str) -> Message:
    return Message("hint", Text("{value}", value=_HINTS.get(code, _HINTS[""])))
