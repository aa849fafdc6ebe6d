"""What the colours of the cards mean."""

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QLinearGradient, QPainter

from depotwise.gui.network.ink import Ink, pen
from depotwise.gui.network.scene import Scene
from depotwise.gui.words import show

LEGEND_HEIGHT = 18.0

_RAMP_WIDTH = 90.0
_GAP = 6.0


def paint_legend(painter: QPainter, scene: Scene, ink: Ink, corner: QPointF) -> None:
    """One line, from the given top left corner."""
    if scene.shading is None or scene.shade_range is None:
        return
    low, high = (show(value, scene.shading.format) for value in scene.shade_range)
    start = f"{scene.words(scene.shading.label)}:  {low}"
    before = QRectF(corner.x(), corner.y(), ink.small.width(start), LEGEND_HEIGHT)
    bar = QRectF(before.right() + _GAP, corner.y() + 4, _RAMP_WIDTH, LEGEND_HEIGHT - 8)
    after = QRectF(bar.right() + _GAP, corner.y(), ink.small.width(high), LEGEND_HEIGHT)
    painter.fillRect((before | after).adjusted(-4, 0, 4, 0), QColor(ink.colours.surface))
    ramp = QLinearGradient(bar.topLeft(), bar.topRight())
    ramp.setStops([(0.0, ink.shades[1]), (1.0, ink.shades[-1])])
    painter.setPen(pen(ink.outline, 0.7))
    painter.setBrush(ramp)
    painter.drawRect(bar)
    painter.setPen(QColor(ink.colours.text))
    ink.small.write(painter, before, start)
    ink.small.write(painter, after, high)
