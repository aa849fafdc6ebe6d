"""What the commands share: their arguments, and how they print."""

import argparse
import sys
import time
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol, TypeAlias, TypeVar

import msgspec

from depotwise.core.messages import Message
from depotwise.core.models import MODEL_KEYS
from depotwise.core.models.base import METHODS
from depotwise.core.project.reading import Loaded, load
from depotwise.core.project.schema import Project
from depotwise.core.text import ENGLISH

if TYPE_CHECKING:
    from depotwise.core.presentation.content import Presentation

Commands: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"


class _Warned(Protocol):
    @property
    def warnings(self) -> Sequence[Message]: ...


Result = TypeVar("Result", bound=_Warned)


def add_project_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("project", type=Path, metavar="PROJECT", help="a project file")
    parser.add_argument("--json", action="store_true", help="print one JSON object")
    parser.add_argument("--scenario", metavar="NAME", help="a scenario, in place of the base")


def add_model_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("model", choices=MODEL_KEYS, metavar="MODEL", help=", ".join(MODEL_KEYS))
    add_project_arguments(parser)
    parser.add_argument("--method", choices=METHODS, default="best", help="default: best")


def load_chosen(options: argparse.Namespace) -> Loaded:
    """The project, with the changes of the scenario if one is named."""
    loaded = load(options.project)
    if options.scenario is None:
        return loaded
    from depotwise.core.scenarios.keeping import make_base  # it brings SciPy, which --help need not

    return replace(loaded, project=make_base(loaded.project, options.scenario))


def run_and_print(
    options: argparse.Namespace,
    run: Callable[[Project], Result],
    to_json: Callable[[Result], dict[str, Any]],
    present: Callable[[Result], "Presentation"],
) -> None:
    """One calculation on the chosen project, printed as JSON or as tables."""
    from depotwise.core.models.answers import encoded

    loaded, start = load_chosen(options), time.perf_counter()
    result = run(loaded.project)
    warnings = (*loaded.warnings, *result.warnings)
    if options.json:
        print_json(encoded(to_json(result), time.perf_counter() - start, warnings))
    else:
        print_warnings(warnings)
        print_tables(present(result), loaded.project.currency)


def whole_number(text: str) -> int:
    if not text.isdecimal():
        raise argparse.ArgumentTypeError("must be a whole number, 0 or more")
    return int(text)


def print_json(content: bytes) -> None:
    """Always UTF-8, whatever the console's code page."""
    sys.stdout.buffer.write(msgspec.json.format(content, indent=1) + b"\n")


def print_tables(presentation: "Presentation", currency: str) -> None:
    from depotwise.core.report.plain_text import plain_text

    for line in plain_text(presentation, currency, ENGLISH):
        print(line)


def print_warnings(warnings: Iterable[Message]) -> None:
    for message in warnings:
        print(f"{'note' if message.severity == 'note' else 'warning'}: {message}", file=sys.stderr)
