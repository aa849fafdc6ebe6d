"""One table of the project: an immutable sequence of rows that can be looked up by id."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from operator import attrgetter
from typing import TypeVar, overload

from depotwise.core.project.records import Row

R_co = TypeVar("R_co", bound=Row, covariant=True)
Ids = tuple[str, ...]


def ids_of(row: Row) -> Ids:
    """What singles a row out: its id, a line's warehouse and product, or a lane's two ends."""
    return tuple(getattr(row, name) for name in row.ID_FIELDS)


class _Index:
    """Built on demand, and shared by all versions of a table that list the same ids."""

    positions: dict[Ids, int] | None = None


class Rows(Sequence[R_co]):
    """An edit makes new `Rows` that share the untouched rows, so snapshots are cheap."""

    __slots__ = ("_index", "_rows")

    def __init__(self, rows: Iterable[R_co] = ()) -> None:
        self._rows = tuple(rows)
        self._index = _Index()

    @overload
    def __getitem__(self, index: int) -> R_co: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[R_co]: ...
    def __getitem__(self, index: int | slice) -> R_co | Sequence[R_co]:
        return self._rows[index]

    def __len__(self) -> int:
        return len(self._rows)

    def __iter__(self) -> Iterator[R_co]:
        return iter(self._rows)

    def __eq__(self, other: object) -> bool:
        return self is other or (isinstance(other, Rows) and self._rows == other._rows)

    def __repr__(self) -> str:
        return f"Rows({list(self._rows)!r})"

    @property
    def positions(self) -> Mapping[Ids, int]:
        """Each row's position, by its ids."""
        return self._indexed()

    def get(self, *ids: str) -> R_co | None:
        position = self.positions.get(ids)
        return None if position is None else self._rows[position]

    def has_same_ids(self, other: "Rows[Row]") -> bool:
        """Whether both list the same ids in the same order. Instant after an edit of values."""
        if self._index is other._index:
            return True
        return len(self) == len(other) and self.positions == other.positions

    def replaced(self, rows: Mapping[int, R_co]) -> "Rows[R_co]":
        """A copy with other rows at the given positions."""
        changed = list(self._rows)
        for position, row in rows.items():
            changed[position] = row
        result = Rows(changed)
        renamed = [n for n, row in rows.items() if ids_of(row) != ids_of(self._rows[n])]
        if not renamed:
            result._index = self._index
        elif len(self._index.positions or ()) == len(self):  # built, and with no id repeated
            positions = self._indexed().copy()
            for position in renamed:
                del positions[ids_of(self._rows[position])]
            positions.update((ids_of(rows[position]), position) for position in renamed)
            result._index.positions = positions
        return result

    def extended(self, rows: Sequence[R_co]) -> "Rows[R_co]":
        """A copy with more rows at the end."""
        if not rows:
            return self
        result = Rows(self._rows + tuple(rows))
        positions = result._index.positions = self._indexed().copy()
        positions.update((ids_of(row), position) for position, row in enumerate(rows, len(self)))
        return result

    def make_way_for(self, successor: "Rows[Row]") -> None:
        """Free the index until it is next needed, unless the successor shares it.

        For rows that now only wait in the undo history: the index outweighs them many times.
        """
        if self._index is not successor._index:
            self._index.positions = None

    def _indexed(self) -> dict[Ids, int]:
        positions = self._index.positions
        if positions is None:
            names = self._rows[0].ID_FIELDS if self._rows else ()
            ids = zip(*(map(attrgetter(name), self._rows) for name in names), strict=True)
            positions = self._index.positions = {key: number for number, key in enumerate(ids)}
        return positions
