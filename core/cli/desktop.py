"""What the command line borrows from the Qt side, which core may not import."""

from pathlib import Path
from typing import Protocol

from depotwise.core.report.assemble import Report
from depotwise.core.text import Language


class Desktop(Protocol):
    def open_window(self, project: Path | None, example: str | None) -> int: ...

    def language(self, code: str) -> Language: ...

    def write_report(self, report: Report, path: Path, language: Language) -> None:
        """In the format that the path's suffix names, with no need of a display."""
