"""What the canvas draws over the scene: the selection, a card's handles and hints."""

from dataclasses import replace
from typing import Literal

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from depotwise.gui.network.geometry import overlapping
from depotwise.gui.network.ink import CENTRE, Ink, pen
from depotwise.gui.network.painting import CARD_RADIUS, DETAIL_SCALE, fold_handle, paint_link
from depotwise.gui.network.scene import Scene
from depotwise.gui.network.selection import Selection

Handle = Literal["add", "fold", "lane"]

HANDLE_REACH = 12.0  # how far handles stick out of their card


def handles_of(scene: Scene, warehouse: str) -> dict[Handle, QRectF]:
    card = scene.card(warehouse)
    handles: dict[Handle, QRectF] = {
        "add": QRectF(card.right() - 30, card.bottom() - 8, 20, 20),
        "lane": QRectF(card.right() - 7, card.center().y() - 7, 14, 14),
    }
    if warehouse in scene.folded or scene.numbers[warehouse] in scene.geometry.layout.parent:
        handles["fold"] = fold_handle(card)
    return handles


def paint_handles(painter: QPainter, scene: Scene, ink: Ink, warehouse: str) -> None:
    colours = ink.colours
    for kind, rect in handles_of(scene, warehouse).items():
        x, y = rect.center().x(), rect.center().y()
        if kind == "add":
            _paint_disc(painter, rect.center(), 9, colours.accent, colours.accent)
            painter.setPen(pen(colours.on_accent, 1.8))
            painter.drawLines([QLineF(x - 4.5, y, x + 4.5, y), QLineF(x, y - 4.5, x, y + 4.5)])
        elif kind == "lane":
            _paint_disc(painter, rect.center(), 4.5, colours.good, colours.surface)
        elif warehouse not in scene.folded:
            _paint_disc(painter, rect.center(), 7.5, colours.muted, colours.surface)
            painter.drawPolyline(
                [QPointF(x - 3.5, y + 2), QPointF(x, y - 2), QPointF(x + 3.5, y + 2)]
            )


def paint_selected(
    painter: QPainter, scene: Scene, ink: Ink, selection: Selection, area: QRectF, scale: float
) -> None:
    for lane in scene.lanes if selection.lane else ():
        if lane.ids == selection.lane:
            bold = replace(lane, width=max(3.0, 2 / scale))
            paint_link(painter, bold, QColor(ink.colours.accent))
    chosen = set(selection.ids)
    in_sight = overlapping(scene.geometry.boxes, area).tolist() if chosen else []
    cards = [scene.geometry.cards[n] for n in in_sight if scene.warehouses[n].id in chosen]
    if scale >= DETAIL_SCALE or len(cards) < 20:
        for card in cards:
            paint_ring(painter, card, QColor(ink.colours.accent), scale)
    else:
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        painter.setPen(pen(ink.colours.accent, 0))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRects(cards)
        painter.restore()


def paint_ring(painter: QPainter, card: QRectF, colour: QColor, scale: float) -> None:
    width = max(2.2, 2 / scale)
    painter.setPen(pen(colour, width))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    radius = CARD_RADIUS + 2
    painter.drawRoundedRect(card.adjusted(-2.5, -2.5, 2.5, 2.5), radius, radius)


def paint_hint(
    painter: QPainter, ink: Ink, text: str, near: QPointF, frame: QRectF, is_refusal: bool
) -> None:
    """A label under a point, kept within the frame."""
    rect = QRectF(0, 0, min(ink.name.width(text) + 20, frame.width() - 8), 26)
    rect.moveLeft(max(min(near.x() - rect.width() / 2, frame.right() - rect.width() - 4), 4))
    rect.moveTop(max(min(near.y() + 44, frame.bottom() - rect.height() - 4), 4))
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(ink.colours.error if is_refusal else ink.colours.text))
    painter.drawRoundedRect(rect, 5, 5)
    painter.setPen(QColor(ink.colours.surface))
    ink.name.write(painter, rect.adjusted(8, 0, -8, 0), text, CENTRE)


def _paint_disc(painter: QPainter, centre: QPointF, radius: float, rim: str, fill: str) -> None:
    painter.setPen(pen(rim, 1.4))
    painter.setBrush(QColor(fill))
    painter.drawEllipse(centre, radius, radius)
