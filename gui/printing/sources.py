"""Where a report's chapters come from."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from depotwise.core.models import model_named
from depotwise.core.models.base import Method
from depotwise.core.models.outcome import Outcome, attempt
from depotwise.core.progress import Progress
from depotwise.core.project.schema import Project
from depotwise.core.report.assemble import Chapter, chapter_of
from depotwise.core.text import Text
from depotwise.gui.workspace import Workspace


@dataclass(frozen=True)
class Source:
    """Something that the user can tick. `make` runs in a worker."""

    key: str
    title: Text
    make: Callable[[Progress], Chapter]


def model_sources(workspace: Workspace) -> list[Source]:
    """Each model for the project as it now stands. A result is reused only if it is current."""
    return [
        Source(
            key,
            model_named(key).title,
            partial(_reuse, calculation.outcome)
            if calculation.outcome and calculation.is_current
            else partial(_solve, key, workspace.project, calculation.method),
        )
        for key, calculation in workspace.calculations.items()
    ]


def _reuse(outcome: Outcome, progress: Progress) -> Chapter:
    return chapter_of(outcome)


def _solve(key: str, project: Project, method: Method, progress: Progress) -> Chapter:
    return chapter_of(attempt(key, project, method, progress))
