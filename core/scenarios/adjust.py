"""Sets or scales one figure wherever a change reaches."""

from dataclasses import replace
from typing import Any

import msgspec
import numpy as np

from depotwise.core.arrays import Mask
from depotwise.core.messages import InputError, Place, refusal
from depotwise.core.network.branches import with_all_below
from depotwise.core.progress import Progress
from depotwise.core.project.cells import parse_cell
from depotwise.core.project.convert import to_plain, to_value
from depotwise.core.project.edits import set_value, set_values, value_at
from depotwise.core.project.lines import Lines
from depotwise.core.project.records import Item
from depotwise.core.project.rows import ids_of
from depotwise.core.project.scenario_records import Change
from depotwise.core.project.schema import TABLES, Project
from depotwise.core.scenarios.figures import INHERITED, SCOPES, Variable, variable_named
from depotwise.core.scenarios.forecasts import forecast_lines, with_factor
from depotwise.core.scenarios.scaling import scaled
from depotwise.core.text import ENGLISH, Text

_LINES_BETWEEN_REPORTS = 2_000
_REPLACED = {"order_days": ("order_every", "order_on"), "order_every": ("order_days",)}


def adjusted(project: Project, change: Change, progress: Progress) -> Project:
    variable = variable_named(change.figure)
    scopes = {scope for scope in SCOPES if getattr(change, scope) is not None}
    if not scopes.issubset(variable.scopes):
        raise refusal("wrong-scope", Text("This figure cannot be narrowed in that way."))
    if change.action == "scale" and not variable.is_number:
        raise refusal("wrong-type", Text("This setting is not a number, so it cannot be scaled."))
    if variable.section not in TABLES:
        return _setting_adjusted(project, change, variable)
    if change.action == "set":
        change = msgspec.structs.replace(change, value=_checked(variable, change.value))
    if variable.section != "items":
        return _rows_adjusted(project, change, variable, progress)
    if variable.field.key in INHERITED and not scopes:
        return _adjusted_where_typed(project, change, variable.field.key, progress)
    return _lines_adjusted(project, change, variable.field.key, progress)


def _checked(variable: Variable, value: object) -> Any:
    if variable.is_text and isinstance(value, str):
        return to_plain(parse_cell(variable.field, value, Place(), ENGLISH))
    return to_value(variable.field, value, Place())


def _new_value(change: Change, old: Any) -> Any:
    return scaled(old, _factor(change)) if change.action == "scale" else change.value


def _rounded(variable: Variable, change: Change, value: Any) -> Any:
    """Days that must be whole stay so when they are scaled."""
    return round(value) if value and variable.is_whole and change.action == "scale" else value


def _factor(change: Change) -> float:
    assert isinstance(change.value, int | float)
    return change.value


def _nothing_there() -> InputError:
    return refusal("nothing-to-change", Text("The project has no such figure there to change."))


def _reaches(change: Change, olds: list[Any]) -> bool:
    return bool(olds) if change.action == "set" else any(old is not None for old in olds)


def _warehouses(project: Project, change: Change) -> set[str]:
    ids = {row.id for row in project.warehouses if change.warehouse in (None, row.id)}
    return ids.intersection(with_all_below(project, [change.branch])) if change.branch else ids


def _products(project: Project, change: Change) -> set[str]:
    return {
        row.id
        for row in project.products
        if change.product in (None, row.id) and change.supplier in (None, row.supplier)
    }


def _suppliers(project: Project, change: Change) -> set[str]:
    return {row.id for row in project.suppliers if change.supplier in (None, row.id)}


def _setting_adjusted(project: Project, change: Change, variable: Variable) -> Project:
    place = Place(variable.section, (), variable.field.key)
    whole = value_at(project, place)
    old = (whole or {}).get(variable.entry) if variable.entry else whole
    if not _reaches(change, [old]):
        raise _nothing_there()
    new = _rounded(variable, change, _new_value(change, old))
    if variable.entry:
        entries = (whole or {}) | {variable.entry: new}
        new = {name: value for name, value in entries.items() if value is not None} or None
    return set_value(project, place, new)


def _rows_adjusted(
    project: Project, change: Change, variable: Variable, progress: Progress
) -> Project:
    """Products, suppliers, warehouses, or the lanes with an end at one of the warehouses."""
    section, field = variable.section, variable.field
    wanted = {"products": _products, "suppliers": _suppliers}.get(section, _warehouses)(
        project, change
    )
    olds = {
        Place(section, ids_of(row), field.key): getattr(row, field.name)
        for row in project.table(section)
        if not wanted.isdisjoint(ids_of(row))
    }
    if change.action == "scale" and isinstance(field.about.blank, int | float):
        olds = {place: field.about.blank if old is None else old for place, old in olds.items()}
    if not _reaches(change, list(olds.values())):
        raise _nothing_there()
    news = {
        place: _rounded(variable, change, _new_value(change, old)) for place, old in olds.items()
    }
    if change.action == "set" and change.value:
        news |= {place.at(key): None for place in olds for key in _REPLACED.get(field.key, ())}
    return set_values(project, news, progress=progress)


def _adjusted_where_typed(
    project: Project, change: Change, key: str, progress: Progress
) -> Project:
    """An inherited figure for all lines. They go on inheriting it."""
    default = Place("defaults", (), key)
    places = [default, default.at("holding_rate")] if key == "holding_cost" else [default]
    for section in ("warehouses", "products", *["suppliers"] * (key == "lead_time")):
        places += [Place(section, (row.id,), key) for row in project.table(section)]
    olds = {place: old for place in places if (old := value_at(project, place)) is not None}
    typed = {
        n: old for n, item in enumerate(project.items) if (old := getattr(item, key)) is not None
    }
    if change.action == "scale" and not (olds or typed):
        raise _nothing_there()
    elsewhere = change if change.action == "scale" else Change("set", change.figure)
    news = {place: _new_value(elsewhere, old) for place, old in olds.items()}
    if change.action == "set":
        news[default] = change.value
    return _written(set_values(project, news), elsewhere, key, typed, progress)


def _lines_adjusted(project: Project, change: Change, key: str, progress: Progress) -> Project:
    """What the lines in reach would inherit is written on them, so that no others change."""
    lines = Lines(project)
    progress(0)
    reached = _among(project.warehouses, _warehouses(project, change))[lines.warehouse]
    reached &= _among(project.products, _products(project, change))[lines.product]
    forecast = reached & forecast_lines(lines) & (key == "demand" and change.action == "scale")
    if forecast.any():
        project, reached = (
            with_factor(project, lines, forecast, _factor(change)),
            reached & ~forecast,
        )
    if key not in INHERITED:
        values = lines.typed_objects(key)
        reached[lines.typed_count :] = False
    elif key == "lead_time":
        values = lines.lead_time
    else:
        costs = lines.cost(key)
        values = costs.astype(object)
        values[np.isnan(costs)] = None
    olds = {n: values[n] for n in np.flatnonzero(reached).tolist()}
    has_requests = key == "demand" and any(project.items[n].request_gap for n in olds)
    if not (has_requests or forecast.any() or _reaches(change, list(olds.values()))):
        raise _nothing_there()
    # Goods only pass through these, and their figures need a row to stand in.
    implied = [n for n in olds if n >= lines.typed_count]
    rows = [Item(lines.warehouse_ids[n], lines.product_ids[n], demand=0) for n in implied]
    olds |= {lines.typed_count + n: old for n, old in enumerate([olds.pop(n) for n in implied])}
    return _written(
        replace(project, items=project.items.extended(rows)), change, key, olds, progress
    )


def _among(rows: Any, wanted: set[str]) -> Mask:
    return np.array([row.id in wanted for row in rows], dtype=np.bool_)


def _written(
    project: Project, change: Change, key: str, olds: dict[int, Any], progress: Progress
) -> Project:
    items = list(project.items)
    changed = {}
    for done, (position, old) in enumerate(olds.items()):
        if done % _LINES_BETWEEN_REPORTS == 0:
            progress(done / len(olds))
        item, values = items[position], {key: _new_value(change, old)}
        if key == "demand" and item.request_gap is not None:  # it would override the demand
            keeps_pattern = change.action == "scale" and _factor(change) > 0
            values["request_gap"] = (
                scaled(item.request_gap, 1 / _factor(change)) if keeps_pattern else None
            )
            values[key] = values[key] if keeps_pattern else values[key] or 0
        changed[position] = msgspec.structs.replace(item, **values)
    return replace(project, items=project.items.replaced(changed))
