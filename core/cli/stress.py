"""`depotwise stress`."""

import argparse

from depotwise.core.cli.common import Commands, add_project_arguments, run_and_print, whole_number
from depotwise.core.cli.desktop import Desktop
from depotwise.core.stress import DEFAULT_DAYS
from depotwise.core.stress.present import present
from depotwise.core.stress.result import run, to_json


def add_command(commands: Commands) -> None:
    parser = commands.add_parser(
        "stress", description="Play the delivery plan and its safety stock under random demand."
    )
    add_project_arguments(parser)
    for name, default in (("--days", DEFAULT_DAYS), ("--seed", 0)):
        parser.add_argument(
            name, type=whole_number, default=default, metavar="N", help=f"default: {default}"
        )
    parser.set_defaults(run=_run)


def _run(options: argparse.Namespace, desktop: Desktop) -> None:
    run_and_print(
        options, lambda project: run(project, options.days, options.seed), to_json, present
    )
