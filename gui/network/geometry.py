"""The shapes of a laid-out tree. Qt's objects are made once, as frames come to need them."""

from functools import cached_property

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QPainterPath

from depotwise.core.arrays import Floats, Ints
from depotwise.core.network.tidy import Layout

_CORNER = 6.0


def overlapping(boxes: Floats, area: QRectF) -> Ints:
    """The rows of left, top, right and bottom that touch the area. A row of NaN never does."""
    left, top, right, bottom = boxes.T
    inside = (right >= area.left()) & (left <= area.right())
    return np.flatnonzero(inside & (bottom >= area.top()) & (top <= area.bottom()))


def descent(start: QPointF, end: QPointF, turned: bool) -> QPainterPath:
    """An S-curve that leaves and arrives in the direction in which the tree grows."""
    along = end.x() - start.x() if turned else end.y() - start.y()
    reach = along / 2 if along > 0 else 40.0
    pull = QPointF(reach, 0) if turned else QPointF(0, reach)
    path = QPainterPath(start)
    path.cubicTo(start + pull, end - pull, end)
    return path


class Geometry:
    """Cards and edges by the card's number. An edge belongs to the child."""

    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        centres, half = layout.centres, np.array(layout.style.card) / 2
        along = np.array((1.0, 0.0) if layout.style.turned else (0.0, 1.0))
        self.boxes: Floats = np.hstack([centres - half, centres + half])
        self._is_stacked = ~np.isnan(layout.feeds[:, :1])
        feeds = np.nan_to_num(layout.feeds)
        start = np.where(layout.parent[:, None] >= 0, centres[layout.parent] + half * along, np.nan)
        arrival = centres + np.where(self._is_stacked, feeds, -half * along)
        corner = centres + feeds * along[::-1]
        end = np.where(self._is_stacked, centres - half * along[::-1], arrival)
        self._routes = np.stack([start, arrival, corner, end], axis=1)
        self.edge_boxes: Floats = np.hstack([self._routes.min(axis=1), self._routes.max(axis=1)])
        self._paths: dict[int, QPainterPath] = {}

    @cached_property
    def cards(self) -> list[QRectF]:
        width, height = self.layout.style.card
        return [QRectF(x, y, width, height) for x, y in self.boxes[:, :2].tolist()]

    @cached_property
    def bounds(self) -> QRectF:
        if not len(self.boxes):
            return QRectF()
        left, top = self.boxes[:, :2].min(axis=0).tolist()
        return QRectF(left, top, *self.layout.size)

    def straight_edges(self, nodes: Ints, with_stubs: bool) -> list[QLineF]:
        """Edges as they look from afar. Stubs join the cards of a stack to the line beside it."""
        is_stacked, lines = self._is_stacked[nodes, 0], self._straight
        trunks = np.unique(self._last_in_stack[nodes])
        wanted = [3 * trunks, 3 * trunks[self._is_stacked[trunks, 0]] + 1]
        if with_stubs:
            wanted.append(3 * nodes[is_stacked] + 2)
        return [lines[number] for number in np.concatenate(wanted).tolist()]

    @cached_property
    def _straight(self) -> list[QLineF]:
        """The three legs of every route."""
        legs = np.concatenate([self._routes[:, :-1], self._routes[:, 1:]], axis=2)
        return [QLineF(*leg) for leg in legs.reshape(-1, 4).tolist()]

    @cached_property
    def _last_in_stack(self) -> Ints:
        """The cards of a stack share a line, which is drawn once, down to the last of them."""
        keys = np.column_stack([self.layout.parent, self._routes[:, 1].round()])
        stacks = np.unique(keys, axis=0, return_inverse=True)[1].ravel()
        last = np.zeros(len(stacks), dtype=np.int64)
        np.maximum.at(last, stacks, np.arange(len(stacks)))
        return last[stacks]

    def edge(self, node: int) -> QPainterPath:
        if node not in self._paths:
            start, arrival, corner, end = (QPointF(*xy) for xy in self._routes[node].tolist())
            path = self._paths[node] = descent(start, arrival, self.layout.style.turned)
            if self._is_stacked[node, 0]:
                path.lineTo(_towards(corner, arrival))
                path.quadTo(corner, _towards(corner, end))
                path.lineTo(end)
        return self._paths[node]

    def card_at(self, point: QPointF, slack: float = 0.0) -> int | None:
        area = QRectF(point, point).adjusted(-slack, -slack, slack, slack)
        found = overlapping(self.boxes, area)
        if not len(found):
            return None
        distances = np.abs(self.layout.centres[found] - (point.x(), point.y())).sum(axis=1)
        return int(found[distances.argmin()])

    def neighbour(self, node: int, way: QPointF) -> int | None:
        """The nearest card in a direction. Up and down keep to the family where they can."""
        parent = self.layout.parent
        offsets = self.layout.centres - self.layout.centres[node]
        ahead, aside = offsets @ (way.x(), way.y()), np.abs(offsets @ (way.y(), way.x()))
        candidates = ahead > 1
        if way.y():
            is_above_or_below = (parent == parent[node]) & (aside < 1)
            family = (parent == node) | (np.arange(len(parent)) == parent[node]) | is_above_or_below
        else:
            family = aside < self.layout.style.card[1]
        if (candidates & family).any():
            candidates &= family
        distances = np.where(candidates, ahead + 2 * aside, np.inf)
        return int(distances.argmin()) if candidates.any() else None


def _towards(start: QPointF, goal: QPointF) -> QPointF:
    line = QLineF(start, goal)
    line.setLength(_CORNER)
    return line.p2()
