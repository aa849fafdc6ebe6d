"""The whole network in a corner of the canvas, while some of it is out of sight."""

from dataclasses import replace

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QPixmap, QTransform
from PySide6.QtWidgets import QWidget

from depotwise.gui.network.ink import pen
from depotwise.gui.network.painting import paint_scene
from depotwise.gui.network.scene import Scene
from depotwise.gui.network.scene_view import SceneView
from depotwise.gui.words import tr

_MARGIN = 8
_NO_DETAIL = 0.1


class Minimap(QWidget):
    def __init__(self, view: SceneView) -> None:
        super().__init__(view)
        self._view = view
        self._pictured: Scene | None = None
        self._picture = QPixmap()
        self.setFixedSize(168, 104)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setAccessibleName(tr("Minimap"))
        self.hide()
        view.moved.connect(self.follow)

    def follow(self) -> None:
        view = self._view
        self.move(view.width() - self.width() - _MARGIN, view.height() - self.height() - _MARGIN)
        cards = view.scene.geometry.bounds
        self.setVisible(not cards.isEmpty() and not view.visible_area.contains(cards))

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._pictured is not self._view.scene:
            self._take_picture()
        colours = self._view.ink.colours
        with QPainter(self) as painter:
            painter.drawPixmap(0, 0, self._picture)
            inside = QRectF(self.rect()).adjusted(0, 0, -1, -1)
            painter.setPen(pen(colours.border))
            painter.drawRect(inside)
            colour = QColor(colours.accent)
            painter.setPen(pen(colour))
            colour.setAlphaF(0.15)
            painter.setBrush(colour)
            seen = self._transform().mapRect(self._view.visible_area)
            painter.drawRect(seen.adjusted(-1, -1, 1, 1) & inside)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.mouseMoveEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if event.buttons() & Qt.MouseButton.LeftButton:
            self._view.centre_on(self._transform().inverted()[0].map(event.position()))

    def _transform(self) -> QTransform:
        bounds, frame = self._view.scene.bounds, QRectF(self.rect()).adjusted(4, 4, -4, -4)
        scale = min(frame.width() / bounds.width(), frame.height() / bounds.height())
        origin = frame.center() - bounds.center() * scale
        return QTransform(scale, 0, 0, scale, origin.x(), origin.y())

    def _take_picture(self) -> None:
        scene = self._pictured = self._view.scene
        self._picture = QPixmap(self.size() * self.devicePixelRatio())
        self._picture.setDevicePixelRatio(self.devicePixelRatio())
        self._picture.fill(QColor(self._view.ink.colours.surface))
        transform = self._transform()
        with QPainter(self._picture) as painter:
            painter.setTransform(transform)
            scale = min(transform.m11(), _NO_DETAIL)
            paint_scene(
                painter, replace(scene, shows_lanes=False), self._view.ink, scene.bounds, scale
            )
