"""`depotwise import`."""

import argparse
import sys
from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from functools import partial
from pathlib import Path
from typing import Any

from depotwise.core.cli.common import Commands, print_warnings, whole_number
from depotwise.core.cli.desktop import Desktop
from depotwise.core.fields import fields_of
from depotwise.core.messages import InputError, Message, refusal
from depotwise.core.progress import SILENT, Progress
from depotwise.core.project.dates import ORDERS
from depotwise.core.project.history import PERIOD_NAMES
from depotwise.core.project.import_records import ImportSettings, Recipe
from depotwise.core.project.reading import load
from depotwise.core.project.schema import Project
from depotwise.core.project.validate import MAX_MESSAGES
from depotwise.core.project.writing import save
from depotwise.core.tables import lead_times
from depotwise.core.tables.columns.layout import Layout, lay_out
from depotwise.core.tables.columns.roles import KINDS
from depotwise.core.tables.columns.vocabulary import Vocabulary
from depotwise.core.tables.findings import SIGNS, Question
from depotwise.core.tables.importing import (
    ImportPlan,
    open_table,
    plan_import,
    plan_workbook,
    summary_of,
)
from depotwise.core.tables.memory import check_columns
from depotwise.core.tables.refresh.changes import Change
from depotwise.core.tables.refresh.checks import rivals
from depotwise.core.tables.refresh.closing import concluded
from depotwise.core.tables.rows.movements import ROW_TYPES
from depotwise.core.tables.rows.units import unit_size
from depotwise.core.tables.rows.values import LEAD_TIME_UNITS
from depotwise.core.text import ENGLISH, Text

_SEPARATORS = {"tab": "\t", "\\t": "\t", "comma": ",", "semicolon": ";", "space": " "}
_ANSWERS_HINTED = 4
_WIDEST_HINT = 300
_HINTS = {
    "missing-column": "Name it with --column HEADING=ROLE, or the header with --header-row.",
    "bad-row": "Nothing was imported. Correct these rows, or add --skip-bad-rows.",
    "columns-changed": "Name the columns with --column HEADING=ROLE, or add --afresh.",
}


def add_command(commands: Commands) -> None:
    parser = commands.add_parser(
        "import",
        description="Merge a table into a project, by id. What no flag says is taken from the "
        "last import of the same file, or worked out from the file.",
    )
    add = parser.add_argument
    add("table", type=Path, metavar="TABLE", help="a CSV, TSV, XLSX, XLS or ODS file")
    add("--as", dest="kind", choices=KINDS, metavar="KIND", help=", ".join(KINDS))
    add("--into", type=Path, required=True, metavar="PROJECT", help="created if it is missing")
    add("--sheet", metavar="NAME")
    add("--all-sheets", action="store_true", help="also every sheet that is named after a table")
    add("--encoding", metavar="NAME", help="such as cp1251")
    add("--separator", type=lambda text: _SEPARATORS.get(text, text), help="a character, or tab")
    add("--header-row", type=whole_number, metavar="N", help="the header's first row, from 1")
    add(
        "--header-rows",
        type=whole_number,
        metavar="N",
        help="how many rows it has; 0 for no header",
    )
    add(
        "--column",
        action="append",
        default=[],
        metavar="HEADING=ROLE",
        help="such as SKU=product, C=on_hand or Notes=ignore; may be repeated",
    )
    add("--other-columns", metavar="ROLE", help="such as on_hand/warehouse or quantity/date")
    add("--warehouse", metavar="ID", help="for a table that names none")
    add("--groups", choices=("warehouse", "ignore"), help="what the groups of an outline are")
    add("--decimal", choices=("point", "comma"), help="the decimal mark")
    add("--dates", choices=ORDERS, help="the order of day, month and year")
    add("--repeats", choices=("add", "last"), help="for a line that is listed twice")
    add("--blanks", choices=("keep", "clear", "zero"), help="what a blank cell does; default: keep")
    add("--similar-codes", choices=("apart", "same"), help="whether 712 is the project's 00712")
    add("--period", choices=PERIOD_NAMES, help="what each date or row of a history stands for")
    add("--start", type=date.fromisoformat, metavar="YYYY-MM-DD", help="of the history's window")
    add("--end", type=date.fromisoformat, metavar="YYYY-MM-DD")
    _add_row_flags(parser)
    add("--replaces", metavar="NAME", help="the earlier file whose rows this one replaces")
    add("--afresh", action="store_true", help="ignore the choices of earlier imports")
    add_shared_flags(parser)
    parser.set_defaults(run=_run)


def _add_row_flags(parser: argparse.ArgumentParser) -> None:
    add = partial(parser.add_argument, action="append", type=_pair)
    add("--only", metavar="HEADING=VALUE", help="read only such rows; may be repeated")
    add("--without", metavar="HEADING=VALUE", help="leave such rows out; may be repeated")
    add(
        "--row-type",
        dest="row_types",
        type=_row_type,
        metavar="TYPE=" + "|".join(ROW_TYPES),
        help="what a document type or a status means",
    )
    add(
        "--unit",
        dest="units",
        type=_unit,
        metavar="UNIT=N",
        help="such as Box=12, Box=pack or A-1/Box=6",
    )
    parser.add_argument("--signs", choices=SIGNS, help="reversed or ledger: sales are negative")
    parser.add_argument("--lead-time-unit", choices=LEAD_TIME_UNITS)


def _pair(text: str) -> tuple[str, str]:
    name, sign, value = text.rpartition("=")
    if not (sign and name):
        raise argparse.ArgumentTypeError(f"expected NAME=VALUE, not {text!r}")
    return name.strip(), value.strip()


def _row_type(text: str) -> tuple[str, str]:
    name, meaning = _pair(text)
    if meaning not in ROW_TYPES:
        raise argparse.ArgumentTypeError(f"expected {', '.join(ROW_TYPES)}, not {meaning!r}")
    return name, meaning


def _unit(text: str) -> tuple[str, float | str]:
    name, size = _pair(text)
    if (found := unit_size(size, ENGLISH)) is None:
        raise argparse.ArgumentTypeError(f"expected a number above 0, or pack, not {size!r}")
    return name, found


def add_shared_flags(parser: argparse.ArgumentParser) -> None:
    """Those that `refresh` has too."""
    add = parser.add_argument
    add("--missing", choices=("keep", "zero"), help="lines that a stock list lacks; default: keep")
    add("--earlier", choices=("drop", "keep"), help="sales before a file's first; default: drop")
    add("--use-lead-times", action="store_true", help="take those measured from past purchases")
    add("--skip-bad-rows", action="store_true", help="import the rest, rather than refuse")
    add("--dry-run", action="store_true", help="say what would change, and save nothing")


def vocabulary_of(desktop: Desktop) -> Vocabulary:
    return Vocabulary([desktop.language(code) for code in ("ru", "uk", "en")])


def check_rows(plans: Sequence[ImportPlan], options: argparse.Namespace) -> None:
    faults = [fault for plan in plans for fault in plan.faults()]
    if faults and not options.skip_bad_rows:
        count = sum(plan.findings.bad_rows for plan in plans)
        total = Message("bad-row", Text("Bad rows: {count}.", count=count))
        raise InputError(*faults[:MAX_MESSAGES], total)


def conclude(
    before: Project,
    plans: Sequence[ImportPlan],
    options: argparse.Namespace,
    is_refresh: bool = False,
    today: date | None = None,
) -> Project:
    """The project to save. What there is to remark on it is printed."""
    conclusion = concluded(before, plans[-1].project, plans, is_refresh=is_refresh, today=today)
    print_warnings(conclusion.remarks)
    if options.use_lead_times:
        return lead_times.using(conclusion.project, lead_times.measured(conclusion.project))
    if any(remark.code == "lead-time" for remark in conclusion.remarks):
        print("note: Add --use-lead-times to plan with the measured ones.", file=sys.stderr)
    return conclusion.project


def _run(options: argparse.Namespace, desktop: Desktop) -> None:
    project = Project(name=options.into.stem)
    if options.into.exists():
        project = load(options.into).project
    progress = Progress(_show_progress) if sys.stderr.isatty() else SILENT
    try:
        plans = _plans(options, project, vocabulary_of(desktop), progress)
        check_rows(plans, options)
    except InputError as error:
        raise _with_hint(error) from None
    finally:
        if progress is not SILENT:
            print("\r    \r", end="", file=sys.stderr)
    for plan in plans:
        _print(plan)
        _warn_of_rivals(plan)
    after = conclude(project, plans, options)
    if not options.dry_run:
        save(after, options.into)
    print(*summary_of(plans), sep="\n")
    if after.today != project.today:
        print(Change(Text("Today"), project.today, after.today).describe())


def _plans(
    options: argparse.Namespace, project: Project, vocabulary: Vocabulary, progress: Progress
) -> list[ImportPlan]:
    folder = options.into.absolute().parent
    given: dict[str, Any] = {key: getattr(options, key, None) for key in fields_of(Recipe)}
    given |= {"path": str(options.table), "origin": _origin_named(project, options.replaces)}
    given |= {key: given[key] and dict(given[key]) for key in ("row_types", "units")}
    given |= {key: given[key] and _by_heading(given[key]) for key in ("only", "without")}
    recipe = Recipe(**given)
    memory = replace(project, imports=ImportSettings()) if options.afresh else project
    opened = open_table(recipe, memory, folder, vocabulary, progress.part(0, 0.5))
    source, layout = opened.source, opened.layout
    if options.sheet is not None:
        source.grid(options.sheet)  # refuses a name that the workbook lacks
    if chosen := _chosen_columns(options.column, layout):
        layout = lay_out(source, layout.with_roles(chosen), project, vocabulary)
    elif opened.is_recalled:
        check_columns(layout)
    if options.all_sheets:
        return plan_workbook(project, source, layout, folder, progress.part(0.5, 1))
    return [plan_import(project, layout, folder, progress.part(0.5, 1))]


def _origin_named(project: Project, name: str | None) -> str | None:
    known = [recipe.origin for recipe in project.imports.recipes if recipe.origin]
    if name is not None and Path(name).name not in known:
        text = Text(
            "No file “{name}” has been imported. These have: {names}.", name=name, names=known
        )
        raise refusal("unknown-file", text)
    return name and Path(name).name


def _warn_of_rivals(plan: ImportPlan) -> None:
    for old in rivals(plan):
        print(
            f"warning: The rows of “{old.origin}” were kept. If this file is meant to take its "
            f'place, import it again with --replaces "{old.origin}".',
            file=sys.stderr,
        )


def _by_heading(pairs: Sequence[tuple[str, str]]) -> dict[str, tuple[str, ...]]:
    return {name: tuple(value for own, value in pairs if own == name) for name, _ in pairs}


def _chosen_columns(flags: Sequence[str], layout: Layout) -> dict[str, str]:
    headings, pairs = layout.header.headings, (flag.rpartition("=") for flag in flags)
    return {headings[layout.column_named(name or role)]: role.strip() for name, _, role in pairs}


def _with_hint(error: InputError) -> InputError:
    hints = [_HINTS[code]] if (code := error.messages[0].code) in _HINTS else []
    if isinstance(error, Question):
        hints = [f"  {choice.flags}: {choice.words}" for choice in error.choices]
    lines = (Message("hint", Text("{value}", value=hint)) for hint in hints[:MAX_MESSAGES])
    return InputError(*error.messages, *lines)


def _show_progress(done: float, _: object) -> None:
    print(f"\r{done:4.0%}", end="", file=sys.stderr, flush=True)


def _print(plan: ImportPlan) -> None:
    layout, findings = plan.layout, plan.findings
    columns = dict(zip(layout.header.headings, layout.roles, strict=True))
    plain_roles = [f"{h}={role}" for h, role in columns.items() if role != "ignore"]
    print(Text("Columns: {columns}", columns=plain_roles))
    for skip in sorted(findings.skips, key=lambda skip: (not skip.is_bad, skip.row))[:MAX_MESSAGES]:
        print(f"{'warning' if skip.is_bad else 'note'}: {skip.describe()}", file=sys.stderr)
    print_warnings(findings.remarks)
    for doubt in findings.doubts:
        others = [
            f"  {c.flags}: {c.words}" for c in doubt.choices[1:] if len(c.flags) < _WIDEST_HINT
        ]
        print(f"{doubt.text} Other answers:", *others[:_ANSWERS_HINTED], sep="\n", file=sys.stderr)
    for title, totals in findings.totals():
        print(f"{title}.", "; ".join(map(str, totals.describe())))
