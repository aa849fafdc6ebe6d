"""Edits to a project's list of scenarios. Each returns a new project or raises `InputError`."""

from collections.abc import Sequence
from dataclasses import replace

import msgspec

from depotwise.core.messages import InputError, Place, refusal
from depotwise.core.progress import SILENT, Progress
from depotwise.core.project.scenario_records import Change, Scenario, WhatIf
from depotwise.core.project.schema import Project
from depotwise.core.project.validate import references
from depotwise.core.scenarios.apply import applied
from depotwise.core.text import Text


def names_of(project: Project) -> list[str]:
    return [scenario.name for scenario in project.what_if.scenarios]


def scenario_named(project: Project, name: str) -> Scenario:
    names = names_of(project)
    if name in names:
        return project.what_if.scenarios[names.index(name)]
    if not names:
        raise refusal("unknown-scenario", Text("The project has no scenarios."))
    text = Text("There is no scenario “{name}”. The project has: {names}.", name=name, names=names)
    raise refusal("unknown-scenario", text)


def unused_name(project: Project, wanted: str) -> str:
    """The name itself, or else the first of “Name 2”, “Name 3”, … that is free."""
    taken, name, number = names_of(project), wanted, 1
    while name in taken:
        number += 1
        name = f"{wanted} {number}"
    return name


def add_scenario(project: Project, name: str, changes: Sequence[Change] = ()) -> Project:
    return _with(project, [*project.what_if.scenarios, Scenario(name, tuple(changes))])


def remove_scenario(project: Project, name: str) -> Project:
    return _with(project, [each for each in project.what_if.scenarios if each.name != name])


def rename_scenario(project: Project, name: str, new_name: str) -> Project:
    return _revised(project, name, {"name": new_name})


def set_changes(project: Project, name: str, changes: Sequence[Change]) -> Project:
    return _revised(project, name, {"changes": tuple(changes)})


def make_base(project: Project, name: str, progress: Progress = SILENT) -> Project:
    """Write a scenario's changes into the project. It goes, and the others build on the result."""
    return remove_scenario(applied(project, scenario_named(project, name).changes, progress), name)


def _revised(project: Project, name: str, values: dict[str, object]) -> Project:
    old = scenario_named(project, name)
    new = msgspec.structs.replace(old, **values)
    return _with(project, [new if each is old else each for each in project.what_if.scenarios])


def _with(project: Project, scenarios: Sequence[Scenario]) -> Project:
    if not all(scenario.name.strip() for scenario in scenarios):
        raise refusal("missing", Text("{field} is empty.", field=Text("Name")))
    what_if = WhatIf(tuple(scenarios), unknown=project.what_if.unknown)
    if messages := list(references(project, what_if, Place("what_if"))):
        raise InputError(*messages)
    return replace(project, what_if=what_if)
