"""The imports that a project remembers, and which of them a new file is the next export of."""

import glob
import re
from dataclasses import dataclass
from datetime import date
from itertools import count
from pathlib import Path

import msgspec

from depotwise.core.messages import InputError, Message
from depotwise.core.project.import_paths import located, placed, with_recipes
from depotwise.core.project.import_records import Recipe, Seen
from depotwise.core.project.schema import DATED_TABLES, Project
from depotwise.core.tables.columns.layout import Layout
from depotwise.core.tables.seen import days_in
from depotwise.core.text import Text

_DATE_IN_A_NAME = re.compile(r"20\d\d([-_. ]?\d\d){1,2}|(\d\d[-_.]){1,2}20\d\d")
# What else changes from week to week: a week's number, or the “(2)” of a second download.
_WEEK_IN_A_NAME = re.compile(
    r"(?<![^\W\d_])(week|wk|cw|kw|неделя|тиждень)[-_. ]?\d\d?|20\d\d-?w\d\d| ?\(\d+\)", re.I
)
_SHARED_CODES = 0.25  # of a file's codes come again in its next export, at the least


@dataclass(frozen=True)
class Lineage:
    """How a file stands to the remembered ones of its kind."""

    previous: Recipe | None  # the file whose place it takes
    others: list[Recipe]  # those that stay, and speak of the same warehouses
    origin: str

    @property
    def origins(self) -> set[str]:
        """Of the rows that it replaces."""
        return {self.origin, (self.previous and self.previous.origin) or self.origin}


def column_changes(layout: Layout) -> list[Text]:
    gone, new = layout.changed_columns()
    texts = (
        Text("Columns that are gone since the last import: {columns}.", columns=gone),
        Text("Columns that are new since the last import: {columns}.", columns=new),
    )
    return [text for text, columns in zip(texts, (gone, new), strict=True) if columns]


def check_columns(layout: Layout) -> None:
    if changes := column_changes(layout):
        raise InputError(*(Message("columns-changed", text) for text in changes))


def recalled(project: Project, layout: Layout, folder: Path | None) -> Recipe | None:
    """The recipe of this file, or of an earlier export that had the same columns."""
    given, headings = layout.recipe, set(layout.header.headings)
    path = located(given, None)
    recipes = [r for r in project.imports.recipes if given.kind in (None, r.kind)][::-1]
    for recipe in recipes:
        if located(recipe, folder) == path and recipe.sheet in (None, layout.sheet):
            return msgspec.structs.replace(recipe, path=given.path, full_path=None)
    for recipe in sorted(recipes, key=lambda r: _undated(Path(r.path).stem) != _undated(path.stem)):
        if set(recipe.columns or ()) == headings or _is_like_crosstab(recipe, layout):
            return _borrowed(recipe, located(recipe, folder), given)
    return None


def lineage_of(
    project: Project,
    recipe: Recipe,
    warehouses: tuple[str, ...],
    codes: set[str],
    folder: Path | None,
) -> Lineage:
    """`recipe` is the new file's, with every column's role."""
    path, recipes = located(recipe, None), project.imports.recipes[::-1]
    kin = [old for old in recipes if old.kind == recipe.kind and _meet(old, warehouses)]
    apart = [old for old in kin if located(old, folder) != path]  # not another sheet of this file
    alike = [old for old in apart if _are_namesakes(located(old, folder), path)]
    candidates = (
        *(old for old in recipes if recipe.origin and old.origin == recipe.origin),
        *(old for old in recipes if (located(old, folder), old.sheet) == (path, recipe.sheet)),
        *(old for old in alike if old.sheet == recipe.sheet),
        *(old for old in alike + apart if _continues(old, recipe, warehouses, codes)),
    )
    previous = next(iter(candidates), None)
    taken = {old.origin for old in recipes if old is not previous}
    names = (f"{path.name} ({n})" if n > 1 else path.name for n in count(1))
    origin = next(name for name in names if name not in taken)
    return Lineage(previous, [old for old in kin if old is not previous], origin)


def remembering(
    project: Project, recipe: Recipe, previous: Recipe | None, folder: Path | None
) -> Project:
    kept = [old for old in project.imports.recipes if old != previous]
    return with_recipes(project, [*kept, placed(recipe, located(recipe, None), folder)])


def forgetting(project: Project, origin: str | None, path: Path, folder: Path | None) -> Project:
    """Without a remembered file. One from the first release has no origin, only a path."""

    def is_meant(old: Recipe) -> bool:
        return old.origin == origin if origin else not old.origin and located(old, folder) == path

    return with_recipes(project, (old for old in project.imports.recipes if not is_meant(old)))


def newest(path: Path) -> Path:
    """Of the files whose paths differ from this one only in a date, the latest."""
    pattern = _DATE_IN_A_NAME.sub("*", glob.escape(str(path)))
    found = glob.glob(pattern) if _DATE_IN_A_NAME.search(str(path)) else []  # noqa: PTH207
    bare = _DATE_IN_A_NAME.sub("", str(path))
    twins = (Path(name) for name in found if _DATE_IN_A_NAME.sub("", name) == bare)
    return max([path, *twins], key=lambda each: (days_in(str(each), date.max, "dmy"), each))


def _is_like_crosstab(old: Recipe, layout: Layout) -> bool:
    """Crosstabs may share no more than “SKU”, so the name or the other columns must agree too."""
    known, roles = (
        set(old.columns or ()),
        dict(zip(layout.header.headings, layout.roles, strict=True)),
    )
    if not (old.other_columns and known and known < set(roles)):
        return False
    is_namesake = _undated(Path(old.path).stem) == _undated(Path(layout.recipe.path).stem)
    return is_namesake or {roles[name] for name in roles.keys() - known} == {old.other_columns}


def _borrowed(old: Recipe, old_path: Path, given: Recipe) -> Recipe:
    """Another file may be another warehouse's, and from another program."""
    path = located(given, None)
    if _undated(old_path.name) != _undated(path.name):
        return msgspec.structs.replace(
            given, kind=old.kind, columns=old.columns, other_columns=old.other_columns
        )
    is_same_place = _undated(str(old_path)) == _undated(str(path))
    own = dict.fromkeys(("full_path", "origin", "seen", "sheet", "start", "end"))
    warehouse = old.warehouse if is_same_place else None
    return msgspec.structs.replace(old, path=given.path, warehouse=warehouse, **own)


def _undated(name: str) -> str:
    return _DATE_IN_A_NAME.sub("", _WEEK_IN_A_NAME.sub("", name)).casefold()


def _are_namesakes(old: Path, new: Path) -> bool:
    """Whether the names differ only in a date, and the folders only in their numbers."""
    folders = {re.sub(r"\d+", "", str(path.parent)) for path in (old, new)}
    return len(folders) == 1 and _undated(old.name) == _undated(new.name)


def _meet(old: Recipe, warehouses: tuple[str, ...]) -> bool:
    """Whether they may speak of the same warehouse. A file that names none may."""
    known = (old.seen or Seen()).warehouses or ((old.warehouse,) if old.warehouse else ())
    return not (known and warehouses and set(known).isdisjoint(warehouses))


def _continues(old: Recipe, new: Recipe, warehouses: tuple[str, ...], codes: set[str]) -> bool:
    """Whether a file has an earlier one's columns, and much of what that listed."""
    if old.seen is None or old.columns != new.columns:
        return False
    sample, known = old.seen.sample.split(), old.seen.warehouses
    is_as_wide = not known or 2 * len(set(known) & set(warehouses)) > len(known)
    shares_codes = len(codes.intersection(sample)) >= max(1, _SHARED_CODES * len(sample))
    return shares_codes and (is_as_wide or new.kind in DATED_TABLES)
