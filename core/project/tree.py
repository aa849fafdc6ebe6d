"""The warehouse tree as arrays. Warehouses are numbered as in the project's table."""

from functools import cached_property

import numpy as np

from depotwise.core.arrays import Floats, Ints, Mask
from depotwise.core.project.schema import Project


class Tree:
    """A forest, given by each node's parent: -1 for a root."""

    def __init__(self, parent: Ints) -> None:
        self.parent = parent
        self.depth: Ints = np.zeros(len(parent), dtype=np.int64)
        above = parent
        while (inner := above >= 0).any():
            self.depth += inner
            above = np.where(inner, parent[above], -1)

    @classmethod
    def of(cls, project: Project) -> "Tree":
        rows = project.warehouses
        parents = [-1 if row.parent is None else rows.positions[row.parent,] for row in rows]
        return cls(np.array(parents, dtype=np.int64))

    def __len__(self) -> int:
        return len(self.parent)

    @cached_property
    def levels(self) -> list[Ints]:
        """The nodes of each depth, roots first."""
        return [np.flatnonzero(self.depth == d) for d in range(self.depth.max(initial=-1) + 1)]

    @cached_property
    def children(self) -> list[list[int]]:
        return list(map(self._children_of, range(len(self))))

    @cached_property
    def is_leaf(self) -> Mask:
        return np.isin(np.arange(len(self)), self.parent, invert=True)

    @cached_property
    def root(self) -> Ints:
        """The root above each node."""
        return self.sum_above(np.where(self.parent < 0, np.arange(len(self)), 0.0)).astype(np.int64)

    def among(self, nodes: Ints) -> "Tree":
        """These nodes, renumbered in this order. One whose parent is left out becomes a root."""
        position = np.full(len(self) + 1, -1)
        position[nodes] = np.arange(len(nodes))
        return Tree(position[self.parent[nodes]])

    def branch(self, node: int) -> list[int]:
        """The node and all below it, parents before their children."""
        nodes = [node]
        for member in nodes:
            nodes.extend(self._children_of(member))
        return nodes

    def sum_below(self, values: Floats) -> Floats:
        """Each node's value plus those of all below it. Further axes are carried along."""
        totals = np.array(values, dtype=np.float64)
        for level in reversed(self.levels[1:]):
            np.add.at(totals, self.parent[level], totals[level])
        return totals

    def any_below(self, marked: Mask) -> Mask:
        """Where a node or any below it is marked."""
        return self.sum_below(marked.astype(np.float64)) > 0

    def handed_down(self, values: Floats, level: Ints) -> Floats:
        """For the nodes of one level and all below them, the value of that level's node. Else 0."""
        at_level = np.zeros(len(self))
        at_level[level] = values[level]
        return self.sum_above(at_level)

    def sum_above(self, values: Floats) -> Floats:
        """Each node's value plus those on its path to the root."""
        totals = np.array(values, dtype=np.float64)
        for level in self.levels[1:]:
            totals[level] += totals[self.parent[level]]
        return totals

    def _children_of(self, node: int) -> list[int]:
        nodes, first = self._by_parent
        children: list[int] = nodes[first[node] : first[node + 1]].tolist()
        return children

    @cached_property
    def _by_parent(self) -> tuple[Ints, Ints]:
        """The nodes sorted by parent, and where each one's children start among them."""
        counts = np.bincount(self.parent + 1, minlength=len(self) + 1)
        return np.argsort(self.parent, kind="stable"), np.cumsum(counts)
