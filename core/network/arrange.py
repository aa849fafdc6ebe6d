"""Where cards go: on the canvas, among those placed by hand, and in a frame of a given size."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product

import numpy as np

from depotwise.core.arrays import Floats, Mask
from depotwise.core.network.tidy import Layout, Size, Style, tidy
from depotwise.core.project.records import Warehouse
from depotwise.core.project.tree import Tree

CANVAS_STYLE = Style(card=(128.0, 64.0), gap=(14.0, 48.0))

_CANVAS = (1100.0, 720.0)  # not the real size: cards must not move when the window does
_CLEARANCE = 6.0
_FARTHEST = 1e7  # a position typed into the file must stay within what can be drawn
_LEAF_ROWS = (1, 2, 3, 4, 6, 8, 12, None)
_TRY_EVERY_STYLE_UP_TO = 400
_WORTH_A_CHANGE = 1.12  # how much larger a less usual style must draw the cards
_WORTH_STACKING_BRANCHES = 1.3
_FEW_ABREAST = 4


def tree_of(warehouses: Sequence[Warehouse]) -> Tree:
    """The forest of these warehouses. One whose parent is not among them is a root."""
    number = {row.id: index for index, row in enumerate(warehouses)}
    parents = [number.get(row.parent or "", -1) for row in warehouses]
    return Tree(np.array(parents, dtype=np.int64))


def arrange(warehouses: Sequence[Warehouse]) -> Layout:
    """Hand-placed cards stay put. The others hang tidily under them, and step out of their way."""
    tree = tree_of(warehouses)
    layout = fitted(tree, CANVAS_STYLE, _CANVAS, may_turn=False)
    by_hand = np.array([row.position is not None for row in warehouses], dtype=np.bool_)
    if not by_hand.any():
        return layout
    wanted = np.array([row.position for row in warehouses if row.position], dtype=np.float64)
    shifts = np.zeros_like(layout.centres)
    shifts[by_hand] = wanted.clip(-_FARTHEST, _FARTHEST) - layout.centres[by_hand]
    for level in tree.levels[1:]:
        following = level[~by_hand[level]]
        shifts[following] = shifts[tree.parent[following]]
    centres = layout.centres + shifts
    spread = _without_overlaps(centres, by_hand)
    moved = by_hand | (spread != centres).any(axis=1)
    return replace(layout, centres=spread, feeds=np.where(moved[:, None], np.nan, layout.feeds))


def fitted(tree: Tree, style: Style, frame: Size, may_turn: bool = True) -> Layout:
    """The plainest layout that draws the cards about as large in the frame as any can."""
    best: Layout | None = None
    for candidate in _styles(len(tree), replace(style, aspect=frame[0] / frame[1]), may_turn):
        layout = tidy(tree, candidate)
        is_usual = candidate.cards_abreast > _FEW_ABREAST
        gain = _WORTH_A_CHANGE if is_usual else _WORTH_STACKING_BRANCHES
        if best is None or scale_in(layout, frame) > gain * scale_in(best, frame):
            best = layout
        if _WORTH_A_CHANGE * scale_in(best, frame) >= 1:
            break
    assert best is not None
    return best


def scale_in(layout: Layout, frame: Size) -> float:
    width, height = layout.size
    return min(frame[0] / width, frame[1] / height, 1.0)


def _styles(count: int, style: Style, may_turn: bool) -> Iterator[Style]:
    if count > _TRY_EVERY_STYLE_UP_TO:
        yield style
        return
    for abreast, rows, turned in product(
        (_TRY_EVERY_STYLE_UP_TO, _FEW_ABREAST), _LEAF_ROWS, (False, True)
    ):
        if may_turn or not turned:
            yield replace(style, turned=turned, leaf_rows=rows, cards_abreast=abreast)


def _without_overlaps(centres: Floats, by_hand: Mask) -> Floats:
    """Cards claim their places, the hand-placed first. Those that find theirs taken go lower."""
    floor = _Floor()
    places = centres.tolist()
    displaced = []
    for node in np.argsort(~by_hand, kind="stable").tolist():
        if floor.blocker(*places[node]) is None:
            floor.take(*places[node])
        else:
            displaced.append(node)
    reached: dict[tuple[float, float], float] = {}  # many at one place must not each start over
    for node in displaced:
        x, start = places[node]
        y = reached.get((x, start), start)
        while (blocker := floor.blocker(x, y)) is not None:
            y = blocker + CANVAS_STYLE.card[1] + 2 * _CLEARANCE
        floor.take(x, y)
        places[node][1] = reached[x, start] = y
    return np.array(places)


class _Floor:
    """The places taken so far, filed in cells of the size of a card."""

    def __init__(self) -> None:
        self._width, self._height = (side + _CLEARANCE for side in CANVAS_STYLE.card)
        self._cells: dict[tuple[float, float], list[tuple[float, float]]] = defaultdict(list)

    def take(self, x: float, y: float) -> None:
        self._cells[x // self._width, y // self._height].append((x, y))

    def blocker(self, x: float, y: float) -> float | None:
        """The y of a card that one at this place would overlap."""
        column, row = x // self._width, y // self._height
        for cell in product((column - 1, column, column + 1), (row - 1, row, row + 1)):
            for other_x, other_y in self._cells.get(cell, ()):
                if abs(x - other_x) < self._width and abs(y - other_y) < self._height:
                    return other_y
        return None
