"""From the base and a list of changes to the project that they describe."""

from collections.abc import Sequence
from contextlib import suppress

from depotwise.core.messages import InputError, Place, refusal
from depotwise.core.network.branches import reparent
from depotwise.core.progress import SILENT, Progress
from depotwise.core.project.scenario_records import Change
from depotwise.core.project.schema import Project
from depotwise.core.project.validate import references
from depotwise.core.scenarios.adjust import adjusted
from depotwise.core.scenarios.closing import closed
from depotwise.core.scenarios.wording import sentence
from depotwise.core.text import Text


def applied(base: Project, changes: Sequence[Change], progress: Progress = SILENT) -> Project:
    """A valid project, or an `InputError` that quotes the change which cannot be made."""
    project = base
    for number, change in enumerate(changes):
        try:
            project = _after(project, change, progress.step(number, len(changes)))
        except InputError as error:
            text = Text(
                "The change “{change}” cannot be made. {cause}",
                change=sentence(base, change),
                cause=error.messages[0].text,
            )
            raise refusal(error.messages[0].code, text, Place("what_if")) from None
    return project


def fault_of(
    base: Project, earlier: Sequence[Change], change: Change, progress: Progress = SILENT
) -> Text | None:
    """Why a change cannot follow the earlier ones, or None if it can."""
    with suppress(InputError):  # their own faults must not bar this one
        base = applied(base, earlier, progress.part(0, 0.5))
    try:
        _after(base, change, progress.part(0.5, 1))
    except InputError as error:
        return error.messages[0].text
    return None


def _after(project: Project, change: Change, progress: Progress) -> Project:
    if change.unknown:  # it may be a misspelt “warehouse”, without which all would change
        text = Text("Its key “{key}” is unknown to this version.", key=next(iter(change.unknown)))
        raise refusal("unknown-key", text)
    if any(references(project, change, Place())):
        raise refusal("unknown-id", Text("An earlier change closes a warehouse that it names."))
    if change.action in ("scale", "set"):
        return adjusted(project, change, progress)
    assert change.warehouse is not None
    if change.action == "move":
        return reparent(project, [change.warehouse], change.to)
    return closed(project, change.warehouse, change.to, progress)
