"""Which rows of a table to show, and in what order."""

import math
import re
from collections.abc import Sequence, Set
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import NDArray

from depotwise.core.arrays import Floats, Ints, Mask
from depotwise.core.text import Language

Values = Sequence[Any] | NDArray[Any]

_DIGITS = re.compile(r"(\d{1,30})")


def is_numeric(values: Values) -> bool:
    """Whether a column holds numbers, judged by its first filled cell."""
    if isinstance(values, np.ndarray) and values.dtype != object:
        return values.dtype.kind in "fiu"
    first = next((value for value in values if value is not None), None)
    return isinstance(first, Real) and not isinstance(first, bool)


def among(values: Values, wanted: Set[Any]) -> Mask:
    return np.fromiter((value in wanted for value in values), bool, len(values))


def matching_rows(columns: Sequence[Values], words: str, language: Language) -> Ints:
    """The rows in which every word is found in some column of text, in any case."""
    keep = np.ones(len(columns[0]), dtype=bool)
    texts = [values for values in columns if not is_numeric(values)]
    for word in words.casefold().split():
        found = np.zeros_like(keep)
        for values in texts:
            hits = {value for value in set(values) if word in language.show(value).casefold()}
            if hits:
                found |= among(values, hits)
        keep &= found
    return np.flatnonzero(keep)


def sorted_rows(rows: Ints, values: Values, descending: bool, language: Language) -> Ints:
    """The rows ordered by one column: stable, with blanks last and W2 before W10."""
    ranks = _ranks(values, language)[rows]
    return rows[np.argsort(-ranks if descending else ranks, kind="stable")]


def _ranks(values: Values, language: Language) -> Floats:
    if isinstance(values, np.ndarray) and is_numeric(values) and values.dtype != object:
        return values.astype(np.float64)
    distinct = {value for value in values if value is not None and value == value}
    ordered = sorted(distinct, key=lambda value: _sort_key(value, language))
    rank = {value: position for position, value in enumerate(ordered)}
    return np.fromiter((rank.get(value, math.nan) for value in values), np.float64, len(values))


def _sort_key(value: object, language: Language) -> tuple[int, Any]:
    if isinstance(value, Real):
        return 0, value
    if hasattr(value, "toordinal"):
        return 0, value.toordinal()
    pieces = _DIGITS.split(language.show(value).casefold())
    return 1, [int(piece) if index % 2 else piece for index, piece in enumerate(pieces)]
