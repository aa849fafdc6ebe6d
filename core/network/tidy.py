"""A tidy layout of a forest. Each branch owns a rectangle, so no two cards can overlap."""

import math
from dataclasses import dataclass, replace

import numpy as np

from depotwise.core.arrays import Floats, Ints
from depotwise.core.project.tree import Tree

Size = tuple[float, float]

_LEAVES_IN_A_ROW = 6
_INDENT = 14.0  # room beside a stack for the line that feeds it
_STACK_GAP = 8.0
_FAN_SLOPE = 0.02  # a wide family hangs lower, so that its edges can be told apart


@dataclass(frozen=True)
class Style:
    """Children stand side by side under their parent. Too many are stacked in columns."""

    card: Size
    gap: Size  # between neighbours, and between a parent and its children
    turned: bool = False  # roots on the left, not at the top
    leaf_rows: int | None = None  # leaves to a stack; None stacks only many, to suit `aspect`
    cards_abreast: int = 30  # branches that would be wider than this are stacked too
    aspect: float = 1.6  # the width over the height that stacking aims for


@dataclass(frozen=True, eq=False)
class Layout:
    style: Style
    parent: Ints
    centres: Floats  # x and y of each card
    feeds: Floats  # for a stacked card, from its centre to the top of the line beside; else NaN

    @property
    def size(self) -> Size:
        if not len(self.centres):
            return self.style.card
        width, height = np.ptp(self.centres, axis=0) + self.style.card
        return float(width), float(height)


def tidy(tree: Tree, style: Style) -> Layout:
    """The first root stands at the origin, and siblings keep their order."""
    if style.turned:
        upright = replace(style, card=style.card[::-1], turned=False, aspect=1 / style.aspect)
        layout = tidy(tree, upright)
        return Layout(style, tree.parent, layout.centres[:, ::-1], layout.feeds[:, ::-1])
    packer = _Packer(len(tree), style)
    for level in reversed(tree.levels):
        for node in level.tolist():
            if children := tree.children[node]:
                packer.hang(node, children)
    roots = np.flatnonzero(tree.parent < 0)
    packer.pack(roots.tolist())
    centres = tree.sum_above(np.array([packer.x, packer.y]).T)
    return Layout(style, tree.parent, centres - centres[roots[:1]], packer.feeds)


class _Packer:
    """Measures branches from the leaves up, and places each card relative to its parent's."""

    def __init__(self, count: int, style: Style) -> None:
        self._style = style
        self._widths = [style.card[0]] * count
        self._heights = [style.card[1]] * count
        self._anchors = [style.card[0] / 2] * count  # from a branch's left side to its card
        self._is_leaf = [True] * count
        self.x = [0.0] * count
        self.y = [0.0] * count
        self.feeds = np.full((count, 2), np.nan)

    def hang(self, node: int, children: list[int]) -> None:
        width, height = self.pack(children)
        across = [self.x[child] for child in children]
        middle = (min(across) + max(across)) / 2
        drop = self._style.card[1] + max(self._style.gap[1], _FAN_SLOPE * width)
        for child in children:
            self.x[child] -= middle
            self.y[child] += drop
        self._widths[node], self._heights[node] = width, drop + height
        self._anchors[node], self._is_leaf[node] = middle, False

    def pack(self, siblings: list[int]) -> Size:
        """Place sibling branches in columns from the left, and return the room they take."""
        left = height = 0.0
        for column, is_stack in self._columns(siblings):
            indent, top = _INDENT if is_stack else 0.0, 0.0
            for node in column:
                self.x[node], self.y[node] = left + indent + self._anchors[node], top
                if is_stack:
                    self.feeds[node] = (
                        -self._anchors[node] - 0.8 * indent,
                        -top - self._style.card[1] / 2,
                    )
                height = max(height, top + self._heights[node])
                top += self._heights[node] + self._gap_below(node)
            left += indent + max(self._widths[node] for node in column) + self._style.gap[0]
        return left - self._style.gap[0], height

    def _gap_below(self, node: int) -> float:
        between, below = self._style.gap
        return max(_STACK_GAP, 0.7 * between) if self._is_leaf[node] else below

    def _columns(self, siblings: list[int]) -> list[tuple[list[int], bool]]:
        style = self._style
        leaves = [node for node in siblings if self._is_leaf[node]]
        branches = [node for node in siblings if not self._is_leaf[node]]
        leaf_rows = style.leaf_rows or self._rows_for(leaves, _LEAVES_IN_A_ROW)
        columns = []
        for nodes, most in (
            (leaves, leaf_rows),
            (branches, self._rows_for(branches, style.cards_abreast)),
        ):
            if nodes:
                rows = math.ceil(len(nodes) / math.ceil(len(nodes) / most))
                columns += [(nodes[n : n + rows], rows > 1) for n in range(0, len(nodes), rows)]
        return sorted(columns)

    def _rows_for(self, nodes: list[int], cards_abreast: int) -> int:
        width = sum(self._widths[node] for node in nodes)
        if width <= cards_abreast * self._style.card[0]:
            return 1
        height = sum(self._heights[node] for node in nodes) / len(nodes)
        return max(1, round(math.sqrt(width / (self._style.aspect * height))))
