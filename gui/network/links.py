"""Lanes and arrows: arcs between any two cards. Their shapes are made when first drawn."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QPainterPath

HIGHEST_BOW = 110.0

_BOW = 0.22  # how far an arc leaves the straight line, for its length


@dataclass(eq=False)
class Link:
    ids: tuple[str, str]
    source: QRectF
    target: QRectF
    width: float
    label: object  # a text, a number or None
    has_head: bool

    @cached_property
    def path(self) -> QPainterPath:
        return bow(self.source, self.target)

    @cached_property
    def strokes(self) -> list[QLineF]:
        """The path in a few straight lines."""
        points = [self.path.pointAtPercent(step / 6) for step in range(7)]
        return [QLineF(start, end) for start, end in pairwise(points)]

    @cached_property
    def chord(self) -> QLineF:
        return QLineF(self.source.center(), self.target.center())


def bow(source: QRectF, target: QRectF) -> QPainterPath:
    """An arc from the rim of one card to that of another. The way back bends the other way."""
    span = target.center() - source.center()
    length = max(QLineF(source.center(), target.center()).length(), 1.0)
    is_level = abs(span.y()) < source.height()
    rise = max(min(_BOW * length, HIGHEST_BOW), 1.1 * source.height() if is_level else 0)
    control = source.center() + span / 2 + QPointF(-span.y(), span.x()) * (rise / length)
    path = QPainterPath(_rim(source, control))
    path.quadTo(control, _rim(target, control))
    return path


def _rim(card: QRectF, towards: QPointF) -> QPointF:
    way = towards - card.center()
    return card.center() + way / max(
        2 * abs(way.x()) / card.width(), 2 * abs(way.y()) / card.height(), 1.0
    )
