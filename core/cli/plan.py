"""`depotwise plan`."""

import argparse
import sys
import time
from pathlib import Path
from typing import TYPE_CHECKING

from depotwise.core.cli.common import (
    Commands,
    load_chosen,
    print_json,
    print_tables,
    print_warnings,
)
from depotwise.core.cli.desktop import Desktop
from depotwise.core.files import ending_of
from depotwise.core.messages import refusal
from depotwise.core.models.answers import encoded
from depotwise.core.progress import SILENT
from depotwise.core.project.sending import Layout
from depotwise.core.text import Text

if TYPE_CHECKING:
    from depotwise.core.plan.planning import Plan


def add_command(commands: Commands) -> None:
    parser = commands.add_parser("plan", description="Plan what to order and to ship today.")
    add = parser.add_argument
    add("project", type=Path, metavar="PROJECT", help="a project file")
    add("--json", action="store_true", help="print the whole plan as one JSON object")
    add("--out", type=Path, metavar="FILE", help="write today's orders to a .csv or .xlsx file")
    add("--layout", metavar="NAME", help="plain (the default), odoo, erpnext, or one of your own")
    add("--scenario", metavar="NAME", help="a scenario, in place of the base")
    parser.set_defaults(run=_run)


def _run(options: argparse.Namespace, desktop: Desktop) -> None:
    # These bring SciPy, which --help need not wait for.
    from depotwise.core.orders.layouts import PLAIN, layout_named
    from depotwise.core.orders.present import present
    from depotwise.core.plan.answer import to_json
    from depotwise.core.plan.planning import make_plan
    from depotwise.core.tables.writing import SUFFIXES

    if options.out:
        ending_of(options.out, SUFFIXES)
    elif options.layout:
        raise refusal("missing", Text("--layout needs --out, the file to write."))
    loaded = load_chosen(options)
    layout = layout_named(loaded.project, options.layout or PLAIN.name)
    start = time.perf_counter()
    plan = make_plan(loaded.project)
    seconds, warnings = time.perf_counter() - start, (*loaded.warnings, *plan.warnings)
    if options.out:
        _export(plan, layout, options.out)
    if options.json:
        print_json(encoded(to_json(plan), seconds, warnings))
        return
    print_warnings(warnings)
    if not options.out:
        print_tables(present(plan), loaded.project.currency)


def _export(plan: "Plan", layout: Layout, out: Path) -> None:
    from depotwise.core.orders.consignments import consignments
    from depotwise.core.orders.export import exports, write_orders
    from depotwise.core.orders.proposals import Proposals

    project, orders = plan.lines.project, Proposals.of(plan).on(plan.today).as_open_orders()
    for path, (form, chosen) in exports(consignments(project, orders), layout, out).items():
        write_orders(project, form, chosen, path, SILENT)
        if path != out:
            print(f"note: this layout has no transfers, so they are in {path}", file=sys.stderr)
