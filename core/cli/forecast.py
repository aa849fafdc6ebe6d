"""`depotwise forecast`."""

import argparse
import time
from pathlib import Path

from depotwise.core.cli.common import Commands, print_json, print_tables, print_warnings
from depotwise.core.cli.desktop import Desktop
from depotwise.core.files import ending_of
from depotwise.core.models.answers import encoded
from depotwise.core.progress import SILENT
from depotwise.core.project.reading import load
from depotwise.core.text import ENGLISH


def add_command(commands: Commands) -> None:
    parser = commands.add_parser("forecast", description="Forecast what each line will sell.")
    add = parser.add_argument
    add("project", type=Path, metavar="PROJECT", help="a project file")
    add("--json", action="store_true", help="print one JSON object")
    add(
        "--out", type=Path, metavar="FILE", help="write each line's periods to a .csv or .xlsx file"
    )
    parser.set_defaults(run=_run)


def _run(options: argparse.Namespace, desktop: Desktop) -> None:
    # These bring SciPy, which --help need not wait for.
    from depotwise.core.forecast.answer import by_period, to_json
    from depotwise.core.forecast.present import present
    from depotwise.core.forecast.result import make_forecast
    from depotwise.core.report.workbook import write_table
    from depotwise.core.tables.writing import SUFFIXES

    if options.out:
        ending_of(options.out, SUFFIXES)
    loaded, start = load(options.project), time.perf_counter()
    result, currency = make_forecast(loaded.project), loaded.project.currency
    warnings = (*loaded.warnings, *result.warnings)
    if options.out:
        write_table(by_period(result), options.out, currency, ENGLISH, SILENT)
    if options.json:
        print_json(encoded(to_json(result), time.perf_counter() - start, warnings))
        return
    print_warnings(warnings)
    if not options.out:
        print_tables(present(result), currency)
