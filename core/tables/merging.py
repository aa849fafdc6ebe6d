"""Lays imported rows over a project's, by id, and counts what that changes."""

import re
from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from typing import Any
from unicodedata import normalize

import msgspec
import numpy as np

from depotwise.core.fields import fields_of
from depotwise.core.progress import SILENT, Progress
from depotwise.core.project.entering import Names
from depotwise.core.project.import_records import Deliveries
from depotwise.core.project.rows import Ids
from depotwise.core.project.schema import TABLES, Project
from depotwise.core.project.validate import check_size
from depotwise.core.tables.columns.roles import fields_for
from depotwise.core.tables.formats.grid import BLANK
from depotwise.core.tables.rows.entries import Entries
from depotwise.core.tables.rows.values import Values
from depotwise.core.text import Text, sentences

Updates = dict[Ids, dict[str, Any]]  # each row's new values, by key

_ADDED_AT_ONCE = 100_000
_MANGLED = re.compile(
    r"\d[.,]\d+E\+\d\d|\d{1,2}[-.](Jan|Feb|Mar|Apr|янв|фев|мар|апр)|\d{4}-\d\d-\d\d"
)


@dataclass
class Tally:
    """Rows, by table."""

    added: Counter[str] = field(default_factory=Counter)
    changed: Counter[str] = field(default_factory=Counter)
    same: Counter[str] = field(default_factory=Counter)
    removed: Counter[str] = field(default_factory=Counter)


@dataclass
class Facts:
    """What merging has learnt of a file, beyond its rows."""

    counted: set[Ids] | None = None  # the lines that it names, if it is a stock list
    ending: list[Ids] = field(default_factory=list)  # the last of those
    last_sale: date | None = None
    units_held: float = 0  # what the project had sold on the days that the file covers too
    units_brought: float = 0  # what it has sold on them now
    deliveries: tuple[Deliveries, ...] = ()


class Merger:
    """Gathers the ids that a table names, and then merges its rows."""

    def __init__(self, project: Project, entries: Entries, values: Values) -> None:
        self.project = project
        self.tally = Tally()
        self.facts = Facts()
        self._entries = entries
        self._values = values
        self._new: dict[str, dict[str, str]] = defaultdict(dict)  # the first spelling of each

    def ids(self, key: str, table: str) -> dict[int, str]:
        """A column of ids or names as the project's ids, by code. Unknown ones stay as typed."""
        texts, rows = self._values.of(key), self.project.table(table)
        typed, known = set(texts.values()), Names(self.project, table)
        spelt = {_tidied(row.id): row.id for row in rows}
        # Codes of products that differ in case may be different codes; names of places are not.
        fold = str if table == "products" or key == "id" else str.casefold
        alike: dict[str, list[str]] = defaultdict(list)
        if self._entries.layout.recipe.similar_codes == "same":
            for row in rows:
                alike[_gist(row.id)].append(row.id)
        ids, faults = {}, {}
        for code, text in texts.items():
            text = text if rows.get(text) else spelt.get(_tidied(text), _tidied(text))
            found = known.ids_for(text)
            if fold is str:
                found = [name for name in found if name == text or name not in typed]
            if alike and not found:
                found = alike.get(_gist(text), [])
            ids[code] = found[0] if found else self._new[table].setdefault(fold(text), text)
            if len(found) > 1:
                faults[code] = Text(
                    "{name} fits several rows. Type the id: {ids}.", name=f"“{text}”", ids=found
                )
        self._entries.reject(key, faults)
        self._doubt(key, table, [*ids.values()])
        return ids

    def details(self, owner: str, ids: Mapping[int, str], overwrite: bool) -> Updates:
        """What a table says of each product, warehouse or supplier: its commonest value."""
        entries, fields = self._entries, fields_for(self._entries.layout.kind)
        keys = [key for key in entries.cells if key.startswith(f"{owner}.")]
        columns = {
            key: self.ids(key, table)
            if (table := fields[key].about.refers)
            else self._values.of(key)
            for key in keys
        }
        owners = entries.cells[owner][entries.is_good]
        updates: Updates = {(ids[code],): {} for code in entries.grid.distinct(owners)}
        rows, size = self.project.table(f"{owner}s"), len(entries.grid.values)
        for key, values in columns.items():
            name, cells = fields[key].name, entries.cells[key][entries.is_good]
            telling = np.isin(cells, [code for code, value in values.items() if value or overwrite])
            telling &= owners != BLANK
            pairs, counts = np.unique(
                (owners.astype(np.int64) * size + cells)[telling], return_counts=True
            )
            for pair in pairs[::-1][np.argsort(counts[::-1], kind="stable")].tolist():
                row_id = ids[pair // size]
                if overwrite or getattr(rows.get(row_id), name, None) is None:
                    updates[row_id,][name] = values[pair % size]
        return updates

    def merge(self, section: str, updates: Updates, progress: Progress = SILENT) -> None:
        """Rows that the values refer to are created too."""
        record, rows = TABLES[section], self.project.table(section)
        fields = fields_of(record)
        positions, changed, added = rows.positions, {}, []
        for done, (ids, values) in enumerate(updates.items()):
            if done % 2_000 == 0:
                progress(0.7 * done / len(updates))
            values = {fields[key].name: value for key, value in values.items()}
            if (position := positions.get(ids)) is None:
                values.update(zip(record.ID_FIELDS, ids, strict=True))
                added.append(record(**values))
            elif (row := msgspec.structs.replace(rows[position], **values)) != rows[position]:
                changed[position] = row
        check_size(section, len(rows) + len(added))
        if changed or added:
            table: Any = rows.replaced(changed)
            for start in range(0, len(added), _ADDED_AT_ONCE):
                progress(0.7 + 0.3 * start / len(added))
                table = table.extended(added[start : start + _ADDED_AT_ONCE])
            self.project = replace(self.project, **{section: table})
        self.tally.added[section] += len(added)
        self.tally.changed[section] += len(changed)
        self.tally.same[section] += len(updates) - len(added) - len(changed)
        progress(1)
        self.create_referred(section, [*added, *changed.values()])

    def create_referred(self, section: str, rows: list[Any]) -> None:
        for link in fields_of(TABLES[section]).values():
            if table := link.about.refers or link.about.keyed_by:
                cells = (getattr(row, link.name) for row in rows)
                if link.about.keyed_by:
                    cells = (name for cell in cells if isinstance(cell, dict) for name in cell)
                known = self.project.table(table)
                if new := [name for name in dict.fromkeys(cells) if name and not known.get(name)]:
                    self.merge(table, {(name,): {} for name in new})

    def _doubt(self, key: str, table: str, ids: list[str]) -> None:
        """Warn of new ids that look like slips: twins of others, or codes that Excel has spoilt."""
        rows, findings = self.project.table(table), self._entries.findings
        new = [name for name in dict.fromkeys(ids) if not rows.get(name)]
        old = {_gist(row.id): row.id for row in rows} if new else {}
        first = {_look(name): name for name in reversed(new)}
        pairs = ((old.get(_gist(name)) or first[_look(name)], name) for name in new)
        twins = [f"{twin} / {name}" for twin, name in pairs if twin != name]
        if twins:
            text = Text(
                "Codes that are nearly the same were kept apart: {pairs}.",
                pairs=twins,
            )
            advice = Text("To match the project's codes, set “Similar codes” to “Are the same”.")
            can_match = any(_gist(name) in old for name in new)
            findings.warn("twin-codes", sentences(text, advice if can_match else None))
        if mangled := [name for name in new if _MANGLED.fullmatch(name)]:
            text = Text(
                "A spreadsheet may have turned codes in “{column}” into numbers or dates: {codes}.",
                column=self._entries.heading(key),
                codes=mangled,
            )
            findings.warn("mangled-codes", text)


def _tidied(code: str) -> str:
    return " ".join(normalize("NFC", code).split())


def _gist(code: str) -> str:
    """What is left of a code once a spreadsheet has had it."""
    return _look(code).lstrip("0")


def _look(code: str) -> str:
    return normalize("NFKC", code).casefold().rstrip(".")
