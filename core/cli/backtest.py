"""`depotwise backtest`."""

import argparse

from depotwise.core.backtest.present import present
from depotwise.core.backtest.result import backtest, to_json
from depotwise.core.cli.common import Commands, add_project_arguments, run_and_print, whole_number
from depotwise.core.cli.desktop import Desktop


def add_command(commands: Commands) -> None:
    parser = commands.add_parser(
        "backtest", description="Replay past sales under the plan and under a spreadsheet's rule."
    )
    add_project_arguments(parser)
    parser.add_argument(
        "--days", type=whole_number, metavar="N", help="default: a year, or what the history allows"
    )
    parser.set_defaults(run=_run)


def _run(options: argparse.Namespace, desktop: Desktop) -> None:
    run_and_print(options, lambda project: backtest(project, options.days), to_json, present)
