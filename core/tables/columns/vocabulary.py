"""The words of exports, which resources/vocabulary keeps by language and by system."""

import re
import tomllib
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from copy import copy
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any
from unicodedata import combining, normalize

from depotwise.core.fields import fields_of
from depotwise.core.laws.records import LAW_NAMES
from depotwise.core.presentation.content import Column
from depotwise.core.project.numbers import Cell, as_text
from depotwise.core.project.term_cells import WEEKDAY_NAMES
from depotwise.core.project.terms import Truck
from depotwise.core.tables.columns.roles import KINDS, fields_for
from depotwise.core.text import ENGLISH, Language, Text
from depotwise.resources import FOLDER

Meanings = frozenset[str]

NOTHING: Meanings = frozenset()
LONGEST_PHRASE = 6  # words

# Any other key of ours is a meaning too.
_KEY_MEANINGS = {
    "id": "code",
    "number": "order_number",
    "source": "from",
    "destination": "to",
    "ordered": "ordered_on",
    "received": "receipts",
    "closing_stock": "on_hand",
    "as_of": "date",
}
_SIGNS = {"№": "no", "#": "no", "n°": "no", "nº": "no", "%": "percent"}
_SIGNS |= dict.fromkeys("$€£₽₴₹", "money")
_WORD = re.compile(
    r"\b[nN][°º]|[№#%$€£₽₴₹]|[A-Z]{2,}(?=[A-Z][a-z]{2})"  # the “PO” of “PONum”
    r"|[^\W_](?:(?<![a-zа-я])[^\W_]|[^\W_A-ZА-Я])*"
)
_LETTERS = re.compile(r"[^\W\d]+")
_DOCUMENT_NUMBER = re.compile(r"(?<=[^\W\d])[\s/:#№-]+\S*\d.*", re.DOTALL)


@dataclass(frozen=True)
class Word:
    text: str  # in lower case, and with no accents
    start: int
    end: int


@dataclass(frozen=True)
class Unit:
    measure: str  # such as “piece” or “kilogram”
    size: float  # in that measure; 0 where it differs by product, as a box does


def words_of(text: str) -> list[Word]:
    return [Word(_folded(found[0]), *found.span()) for found in _WORD.finditer(text)]


@lru_cache(maxsize=4096)
def plain(heading: str) -> str:
    """
    >>> plain("StockCode"), plain("Кол-во,  шт."), plain("Almacén №")
    ('stock code', 'кол во шт', 'almacen no')
    """
    return " ".join(word.text for word in words_of(heading))


def type_name(cell: Cell) -> str:
    """A document's type, without its number and date.

    >>> type_name("Delivery Note DN-0017 of 2 March"), type_name(261.0)
    ('Delivery Note', '261')
    """
    return _DOCUMENT_NUMBER.sub("", as_text(cell))


class Vocabulary:
    """The words of exports, and our own headings in each of the given languages."""

    def __init__(self, languages: Sequence[Language] = ()) -> None:
        self._languages = (ENGLISH, *languages)
        self._headings = dict(_listed("headings"))
        self._keys: dict[str, set[str]] = defaultdict(set)
        for kind in KINDS:
            for key, field in fields_for(kind).items():
                meaning = _KEY_MEANINGS.get(field.key, field.key)
                column = Column(field.about.label, (), field.about.unit)
                exported = (column.heading("", language) for language in self._languages)
                for spelling in (key, *self.spellings(field.about.label), *exported):
                    self._keys[_squashed(spelling)].add(key)
                    if spelling != key or "." not in key:  # “Warehouse name” is not just a name
                        self._headings.setdefault(_squashed(spelling), frozenset([meaning]))
        self.flags = dict.fromkeys(spelt("yes"), True) | dict.fromkeys(spelt("no"), False)
        for language in self._languages:
            self.flags |= {language.show(flag).casefold(): flag for flag in (True, False)}
        self.laws = {
            spelling.casefold(): str(law.__struct_config__.tag)
            for law, label in LAW_NAMES.items()
            for spelling in self.spellings(label)
        }
        terms = [*WEEKDAY_NAMES.values(), *(f.about.label for f in fields_of(Truck).values())]
        self._terms = {word.casefold(): str(t) for t in terms for word in self.spellings(t)}

    def in_english(self, terms: str) -> str:
        """Order days or a truck's limits, as an export in any of our languages spells them."""
        return _LETTERS.sub(lambda word: self._terms.get(word[0].casefold(), word[0]), terms)

    def spellings(self, text: Text) -> set[str]:
        return {language.show(text) for language in self._languages}

    def meanings(self, phrase: str) -> Meanings:
        return self._headings.get(_squashed(phrase), NOTHING)

    def own_keys(self, heading: str) -> Meanings:
        """The keys that our own exports would head so."""
        return frozenset(self._keys.get(_squashed(heading), ()))

    def for_report(self, headings: Iterable[str]) -> "Vocabulary":
        """With the meanings that words have only in the report that has these headings."""
        present, special = set(map(_squashed, headings)), copy(self)
        for report in (report for file in _files() for report in file.get("reports", ())):
            if any(present.issuperset(map(_squashed, _phrases(s))) for s in report["known_by"]):
                special._headings = special._headings | _by_phrase([report["headings"]])
        return special


def cell_meanings(cell: Cell) -> Meanings:
    """What a whole cell says: a document's type, a status, a place outside the firm."""
    return _listed("cells").get(_squashed(as_text(cell)), NOTHING)


def phrase_meanings(text: str) -> Meanings:
    """What the longest known phrases within a cell say. A number must stand alone."""
    words, listed = plain(text).split(), _listed("cells")
    for size in range(min(len(words), LONGEST_PHRASE), 0, -1):
        phrases = ("".join(words[at : at + size]) for at in range(len(words) - size + 1))
        is_whole = size == len(words)
        found = [listed.get(p, NOTHING) for p in phrases if is_whole or len(p) > 3]
        if any(found):
            return NOTHING.union(*found)
    return NOTHING


@cache
def spelt(meaning: str, section: str = "cells") -> frozenset[str]:
    """The phrases of one meaning, as the files spell them."""
    lists = (file.get(section, {}).get(meaning, "") for file in _files())
    return frozenset(phrase for listed in lists for phrase in _phrases(listed))


def is_placeholder(cell: Cell) -> bool:
    """Whether it stands where there is no figure, as a dash does."""
    return isinstance(cell, str) and cell.casefold() in spelt("no_figure")


def span_in(heading: str) -> str | None:
    """The unit of time that a heading names, if it is not the day."""
    spans = _listed("spans")
    return next((min(spans[word]) for word in plain(heading).split() if word in spans), None)


def unit_named(name: str) -> Unit | None:
    return _units().get(_squashed(name))


def is_pack(word: str) -> bool:
    """Whether it names a case, a box or the like."""
    unit = unit_named(word)
    return unit is not None and unit.measure == "pack"


def is_measure(word: str) -> bool:
    """Whether it is a unit of weight, volume or length."""
    unit = unit_named(word)
    return unit is not None and unit.measure not in ("piece", "pack")


@cache
def _files() -> list[dict[str, Any]]:
    paths = sorted((FOLDER / "vocabulary").glob("*/*.toml"))
    return [tomllib.loads(path.read_text(encoding="utf-8")) for path in paths]


@cache
def _listed(section: str) -> dict[str, Meanings]:
    return _by_phrase(file.get(section, {}) for file in _files())


@cache
def _units() -> dict[str, Unit]:
    return {
        _squashed(name): Unit(measure, float(size))
        for file in _files()
        for measure, sizes in file.get("units", {}).items()
        for size, names in sizes.items()
        for name in _phrases(names)
    }


def _by_phrase(tables: Iterable[Mapping[str, str]]) -> dict[str, Meanings]:
    found: dict[str, Meanings] = {}
    for table in tables:
        for meaning, listed in table.items():
            for phrase in filter(None, map(_squashed, _phrases(listed))):
                found[phrase] = found.get(phrase, NOTHING) | {meaning}
    return found


def _phrases(listed: str) -> list[str]:
    return [phrase.strip() for phrase in listed.split(",") if phrase.strip()]


def _squashed(phrase: str) -> str:
    return plain(phrase).replace(" ", "")


def _folded(word: str) -> str:
    word = word.casefold()
    if word in _SIGNS or word.isascii():
        return _SIGNS.get(word, word)
    return "".join(c for c in normalize("NFD", word.replace("ł", "l")) if not combining(c))
