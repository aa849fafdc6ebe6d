"""A window onto a scene, which can be panned and zoomed."""

from PySide6.QtCore import QEvent, QMarginsF, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QHelpEvent,
    QKeyEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QTransform,
    QWheelEvent,
)
from PySide6.QtWidgets import QToolTip, QWidget

from depotwise.core.network.arrange import arrange
from depotwise.core.project.schema import Project
from depotwise.gui.network.geometry import Geometry
from depotwise.gui.network.ink import Ink
from depotwise.gui.network.scene import Scene
from depotwise.gui.theme import colours
from depotwise.gui.words import tooltip

ZOOM_STEP = 1.25
ARROW_KEYS = {
    Qt.Key.Key_Left: QPointF(-1, 0),
    Qt.Key.Key_Right: QPointF(1, 0),
    Qt.Key.Key_Up: QPointF(0, -1),
    Qt.Key.Key_Down: QPointF(0, 1),
}

_ZOOM_KEYS = {
    Qt.Key.Key_Plus: ZOOM_STEP,
    Qt.Key.Key_Equal: ZOOM_STEP,
    Qt.Key.Key_Minus: 1 / ZOOM_STEP,
}
_PAN_STEP = 60
_LARGEST_SCALE = 3.0
_NOTCH = 120  # of a mouse wheel


class SceneView(QWidget):
    """It keeps the whole scene in sight until the user moves it."""

    moved = Signal()
    margins = QMarginsF(4, 4, 4, 4)

    def __init__(self) -> None:
        super().__init__()
        self.scene = Scene(Project(), (), Geometry(arrange(())))
        self.ink = Ink(colours())
        self.scale = 1.0
        self.origin = QPointF()  # where the scene's origin is in the widget
        self.is_fitted = True
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)

    @property
    def transform(self) -> QTransform:
        return QTransform(self.scale, 0, 0, self.scale, self.origin.x(), self.origin.y())

    @property
    def visible_area(self) -> QRectF:
        return QRectF(self.to_scene(QPointF()), self.size().toSizeF() / self.scale)

    def to_scene(self, point: QPointF) -> QPointF:
        return (point - self.origin) / self.scale

    def card_rect(self, warehouse: str) -> QRectF:
        return self.transform.mapRect(self.scene.card(warehouse))

    def warehouse_at(self, point: QPointF, reach: float = 0.0) -> str | None:
        number = self.scene.geometry.card_at(self.to_scene(point), reach + 2 / self.scale)
        return None if number is None else self.scene.warehouses[number].id

    def show_scene(self, scene: Scene) -> None:
        self.scene = scene
        if self.is_fitted:
            self.fit()
        self.update()

    def fit(self) -> None:
        scale = self._fitting_scale()
        self._look(scale, self._frame().center() - self.scene.bounds.center() * scale, fitted=True)

    def pan(self, by: QPointF) -> None:
        self._look(self.scale, self.origin + by)

    def centre_on(self, point: QPointF) -> None:
        self._look(self.scale, QRectF(self.rect()).center() - point * self.scale)

    def bring_into_view(self, warehouse: str) -> None:
        """Pan no further than it takes."""
        card, frame = self.card_rect(warehouse), self._frame()
        x = max(frame.left() - card.left(), 0) + min(frame.right() - card.right(), 0)
        y = max(frame.top() - card.top(), 0) + min(frame.bottom() - card.bottom(), 0)
        if x or y:
            self.pan(QPointF(x, y))

    def zoom(self, factor: float, around: QPointF | None = None) -> None:
        """What is under the given point stays under it."""
        around = QRectF(self.rect()).center() if around is None else around
        smallest = min(self._fitting_scale() / 2, self.scale)
        scale = min(max(self.scale * factor, smallest), _LARGEST_SCALE)
        self._look(scale, around - self.to_scene(around) * scale)

    def paint(self, painter: QPainter) -> None:
        """Draw on the cleared widget, in its own coordinates."""
        raise NotImplementedError

    def tip_at(self, point: QPointF) -> str:
        warehouse = self.warehouse_at(point)
        return self.scene.describe(warehouse) if warehouse else ""

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            QToolTip.showText(event.globalPos(), tooltip(self.tip_at(QPointF(event.pos()))), self)
            return True
        return super().event(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(self.ink.colours.stripe))
            self.paint(painter)

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self.is_fitted:
            self.fit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = Qt.Key(event.key())
        if key in ARROW_KEYS:
            self.pan(ARROW_KEYS[key] * -_PAN_STEP)
        elif key in _ZOOM_KEYS:
            self.zoom(_ZOOM_KEYS[key])
        elif key == Qt.Key.Key_Home:
            self.fit()
        else:
            super().keyPressEvent(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        turn, keys = event.angleDelta(), event.modifiers()
        is_swipe = event.phase() != Qt.ScrollPhase.NoScrollPhase  # two fingers on a touchpad
        if keys & Qt.KeyboardModifier.ShiftModifier:
            self.pan(QPointF(turn.x() + turn.y(), 0) / 2)
        elif (is_swipe or turn.x()) and not keys & Qt.KeyboardModifier.ControlModifier:
            self.pan(QPointF(turn) / 2)
        else:
            self.zoom(ZOOM_STEP ** (turn.y() / _NOTCH), event.position())

    def _frame(self) -> QRectF:
        return QRectF(self.rect()).marginsRemoved(self.margins)

    def _fitting_scale(self) -> float:
        frame, bounds = self._frame(), self.scene.bounds
        across, down = max(frame.width(), 1), max(frame.height(), 1)
        return min(across / bounds.width(), down / bounds.height(), 1.0)

    def _look(self, scale: float, origin: QPointF, fitted: bool = False) -> None:
        self.scale, self.origin, self.is_fitted = scale, origin, fitted
        self.update()
        self.moved.emit()
