"""Every change to a project. Each returns a new, valid project or raises `InputError`."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from typing import Any, TypeVar

import msgspec

from depotwise.core.messages import InputError, Place, refusal
from depotwise.core.project.convert import to_plain, to_record, to_value
from depotwise.core.project.fields import Field, Record, fields_of
from depotwise.core.project.records import Row
from depotwise.core.project.rows import Ids, Rows, ids_of
from depotwise.core.project.schema import SECTIONS, SETTINGS, TABLES, Project
from depotwise.core.project.validate import references, repeated_id, validate
from depotwise.core.text import Text

R = TypeVar("R", bound=Record)
Renames = Mapping[str, str | None]  # old id → new id, or None for a row that is gone


def value_at(project: Project, place: Place) -> Any:
    """What is typed at a place: None if blank, or if its row is absent."""
    if not place.section:
        return getattr(project, place.field)
    if place.section in TABLES:
        record = project.table(place.section).get(*place.ids)
    else:
        record = getattr(project, place.section)
    return None if record is None else getattr(record, field_at(place).name)


def field_at(place: Place) -> Field:
    return fields_of(SECTIONS[place.section])[place.field]


def set_value(project: Project, place: Place, value: object) -> Project:
    """Set one cell or setting. None blanks it. A new id is carried through every reference."""
    return set_values(project, {place: value})


def set_values(project: Project, values: Mapping[Place, object]) -> Project:
    """Set many cells and settings at once: all of them, or none."""
    by_section: dict[str, dict[Ids, dict[str, Any]]] = {}
    for place, value in values.items():
        by_section.setdefault(place.section, {}).setdefault(place.ids, {})[place.field] = value
    renames: dict[str, Renames] = {}
    links_changed = False
    for section, changes in by_section.items():
        if section in TABLES:
            project = _with(project, section, _changed_rows(project, section, changes))
            links = {key for key, field in fields_of(TABLES[section]).items() if _is_link(field)}
            links_changed |= any(links & row.keys() for row in changes.values())
            renames[section] = {
                ids[0]: str(row["id"]) for ids, row in changes.items() if "id" in row
            }
        elif section in SETTINGS:
            project = _with(project, section, _changed_settings(project, section, changes[()]))
        else:
            texts: dict[str, Any] = {key: str(text or "") for key, text in changes[()].items()}
            project = replace(project, **texts)
    for section, new_ids in renames.items():
        project = _follow(project, section, new_ids)
    if links_changed:
        validate(project)
    return project


def add_rows(project: Project, section: str, rows: Iterable[Row]) -> Project:
    """Append rows to a table."""
    old = project.table(section)
    new = tuple(rows)
    if taken := next((ids for ids in map(ids_of, new) if ids in old.positions), None):
        raise InputError(repeated_id(section, taken))
    project = _with(project, section, Rows((*old, *new)))
    validate(project)
    return project


def remove_rows(project: Project, section: str, ids: Collection[Ids]) -> Project:
    """Remove rows, and the lines and lanes that depend on them.

    A removed warehouse hands its children to its parent. To drop a branch, list all of it.
    """
    gone = set(ids)
    if section == "warehouses":
        project = _adopt_orphans(project, {name for (name,) in gone})
    rows = project.table(section)
    positions = {rows.positions[key] for key in gone if key in rows.positions}
    kept = Rows(row for position, row in enumerate(rows) if position not in positions)
    return _follow(_with(project, section, kept), section, {key[0]: None for key in gone})


def unused_id(taken: Collection[Ids], prefix: str) -> str:
    """The first of W1, W2, … (for the prefix "W") past the rows there are."""
    number = len(taken) + 1
    while (f"{prefix}{number}",) in taken:
        number += 1
    return f"{prefix}{number}"


def _with(project: Project, section: str, content: Any) -> Project:
    return replace(project, **{section: content})


def _is_link(field: Field) -> bool:
    return field.key == "id" or bool(field.about.refers)


def _changed_rows(project: Project, section: str, changes: dict[Ids, dict[str, Any]]) -> Rows[Row]:
    rows = project.table(section)
    fields = fields_of(TABLES[section])
    changed = {}
    for ids, cells in changes.items():
        place = Place(section, ids)
        if ids not in rows.positions:
            raise refusal("unknown-id", Text("There is no such row."), place)
        position = rows.positions[ids]
        values = {
            fields[key].name: to_value(fields[key], value, place.at(key))
            for key, value in cells.items()
        }
        changed[position] = msgspec.structs.replace(rows[position], **values)
        if any(fields[key].about.keyed_by for key in cells):
            _check_references(project, changed[position], place)
    return rows.replaced(changed)


def _changed_settings(project: Project, section: str, changes: dict[str, Any]) -> Record:
    values = to_plain(getattr(project, section)) | changes
    settings = to_record(SETTINGS[section], values, Place(section))
    _check_references(project, settings, Place(section))
    return settings


def _check_references(project: Project, record: Record, place: Place) -> None:
    if messages := list(references(project, record, place)):
        raise InputError(*messages)


def _adopt_orphans(project: Project, gone: set[str]) -> Project:
    parents = {row.id: row.parent for row in project.warehouses}
    adopted = {}
    for position, row in enumerate(project.warehouses):
        parent = row.parent
        while parent in gone:
            parent = parents[parent]
        if parent != row.parent:
            adopted[position] = msgspec.structs.replace(row, parent=parent)
    return replace(project, warehouses=project.warehouses.replaced(adopted))


def _follow(project: Project, table: str, renames: Renames) -> Project:
    """Carry new or removed ids of one table through everything that refers to them."""
    if not renames:
        return project
    for section, record in TABLES.items():
        names = [
            field.name
            for field in fields_of(record).values()
            if table in (field.about.refers, field.about.keyed_by)
        ]
        if names:
            rows = project.table(section)
            followed = (
                _followed(row, table, renames) if _mentions(row, names, renames) else row
                for row in rows
            )
            kept = Rows(row for row in followed if row is not None)
            project = _with(project, section, rows if kept == rows else kept)
    for section in SETTINGS:
        project = _with(project, section, _followed(getattr(project, section), table, renames))
    return project


def _mentions(row: Row, names: list[str], renames: Renames) -> bool:
    for name in names:
        value = getattr(row, name)
        if isinstance(value, dict) or value in renames:
            return True
    return False


def _followed(record: R, table: str, renames: Renames) -> R | None:
    """The record with its references renamed, or None if it cannot stand without a removed row."""
    changes: dict[str, object] = {}
    for field in fields_of(type(record)).values():
        value = getattr(record, field.name)
        if field.about.refers == table and value in renames:
            if renames[value] is None and field.required:
                return None
            changes[field.name] = renames[value]
        elif field.about.keyed_by == table and isinstance(value, dict):
            pairs = ((renames.get(name, name), part) for name, part in value.items())
            changes[field.name] = {name: part for name, part in pairs if name is not None} or None
        elif isinstance(value, tuple) and value and isinstance(value[0], Record):
            parts = (_followed(part, table, renames) for part in value)
            changes[field.name] = tuple(part for part in parts if part is not None)
    return msgspec.structs.replace(record, **changes) if changes else record
