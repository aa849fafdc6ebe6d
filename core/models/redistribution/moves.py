"""A list of moves, as arrays."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from depotwise.core.arrays import Floats, Ints, Mask, totals_by

DECIMALS = 9  # what lies beyond is the solver's noise


@dataclass(frozen=True, eq=False)
class Moves:
    """Products and warehouses are numbered as in the project's tables."""

    product: Ints
    source: Ints
    target: Ints
    quantity: Floats
    day: Floats  # of leaving, counted from today

    @classmethod
    def today(cls, product: Ints, source: Ints, target: Ints, quantity: Floats) -> "Moves":
        return cls(product, source, target, quantity, np.zeros(len(quantity)))

    @classmethod
    def of(cls, rows: Iterable[tuple[int, int, int, float]] = ()) -> "Moves":
        table = np.array(list(rows), dtype=np.float64).reshape(-1, 4)
        product, source, target = table[:, :3].astype(np.int64).T
        return cls.today(product, source, target, table[:, 3])

    @classmethod
    def joined(cls, *parts: "Moves") -> "Moves":
        parts = (cls.of(), *parts)
        return cls(
            np.concatenate([part.product for part in parts]),
            np.concatenate([part.source for part in parts]),
            np.concatenate([part.target for part in parts]),
            np.concatenate([part.quantity for part in parts]),
            np.concatenate([part.day for part in parts]),
        )

    def __len__(self) -> int:
        return len(self.quantity)

    def __getitem__(self, rows: Ints | Mask) -> "Moves":
        return Moves(
            self.product[rows],
            self.source[rows],
            self.target[rows],
            self.quantity[rows],
            self.day[rows],
        )

    def netted(self) -> "Moves":
        """One move for each product and pair of warehouses: opposite ones cancel out."""
        ends = np.sort([self.source, self.target], axis=0)
        keys, group = np.unique(np.vstack([self.product, ends]), axis=1, return_inverse=True)
        signed = np.where(self.source < self.target, self.quantity, -self.quantity)
        net = totals_by(group.ravel(), signed, keys.shape[1]).round(DECIMALS)
        source, target = np.where(net > 0, keys[1:], keys[:0:-1])
        return Moves.today(keys[0], source, target, np.abs(net))[net != 0]


def peaks(group: Ints, values: Floats, count: int) -> Floats:
    """The largest value in each of `count` groups, and at least zero."""
    largest = np.zeros(count)
    np.maximum.at(largest, group, values)
    return largest


def least_of_each(group: Ints, values: Floats, count: int = 1) -> Ints:
    """The positions of the `count` least values in each group."""
    order = np.lexsort((values, group))
    rank = np.arange(len(order)) - np.searchsorted(group[order], group[order])
    return order[rank < count]


def find(codes: Ints, wanted: Ints) -> Ints:
    """The position of each wanted code among sorted ones, or -1."""
    found = np.searchsorted(codes, wanted)
    return np.where(np.append(codes, -1)[found] == wanted, found, -1)
