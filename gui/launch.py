"""The `depotwise` command. Qt is imported only by the commands that need it."""

import os
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from depotwise.core import cli
from depotwise.core.messages import refusal
from depotwise.core.progress import SILENT
from depotwise.core.text import Language, Text
from depotwise.resources import EXAMPLES, example_path

if TYPE_CHECKING:
    from depotwise.core.report.assemble import Report

_NO_DISPLAY = """\
There is no display to open the window on. These commands work without one:

  {command} solve cycles "{project}"
  {command} report "{project}" --out plan.pdf
"""


def main(arguments: Sequence[str] | None = None) -> int:
    return cli.main(sys.argv[1:] if arguments is None else arguments, _Desktop())


class _Desktop:
    def open_window(self, project: Path | None, example: str | None) -> int:
        default = next(iter(EXAMPLES))
        if example and example not in EXAMPLES:
            text = Text(
                "There is no example “{name}”. There are: {names}.", name=example, names=[*EXAMPLES]
            )
            raise refusal("unknown-example", text)
        if not _has_display():
            shown = project or example_path(example or default)
            print(_NO_DISPLAY.format(command=cli.own_command(), project=shown), file=sys.stderr)
            return 1
        from depotwise.gui.application import run

        return run(project, default if example == "" else example)

    def language(self, code: str) -> Language:
        from depotwise.gui.languages import language_named

        return language_named(code)

    def write_report(self, report: "Report", path: Path, language: Language) -> None:
        from depotwise.gui.printing.output import start_without_display, write_report
        from depotwise.gui.words import set_language

        start_without_display()
        set_language(language)  # the network's cards are drawn by the window's code
        write_report(report, path, language, SILENT)


def _has_display() -> bool:
    names = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    return sys.platform in ("win32", "darwin") or any(map(os.environ.get, names))
