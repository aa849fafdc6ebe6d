"""The canvas as a picture file, on white whatever the theme."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QBuffer, QRectF, QSizeF, Qt
from PySide6.QtGui import QImage, QImageWriter, QPaintDevice, QPainter
from PySide6.QtSvg import QSvgGenerator

from depotwise.core.files import replacing
from depotwise.gui.network.drawing import paint_fitted
from depotwise.gui.network.geometry import Geometry
from depotwise.gui.network.ink import Ink
from depotwise.gui.network.scene import Scene
from depotwise.gui.theme import LIGHT

_MARGIN = 20.0
_NARROWEST = 420.0  # room for the legend
_SHARPNESS = 2.0
_LONGEST_SIDE = 6_000.0  # pixels of a PNG


def write_picture(scene: Scene, path: Path) -> None:
    """SVG if the path says so, otherwise PNG. It may run in a worker."""
    scene = replace(scene, geometry=Geometry(scene.geometry.layout), badges={})  # no shared caches
    bounds = scene.bounds
    size = QSizeF(max(bounds.width(), _NARROWEST) + 2 * _MARGIN, bounds.height() + 3 * _MARGIN + 4)
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    if path.suffix.lower() == ".svg":
        generator = QSvgGenerator()
        generator.setOutputDevice(buffer)
        generator.setResolution(96)
        generator.setSize(size.toSize())
        generator.setViewBox(QRectF(0, 0, size.width(), size.height()))
        generator.setTitle(scene.project.name)
        generator.setDescription("")
        _paint(generator, scene, size, 1.0)
    else:
        scale = min(_SHARPNESS, _LONGEST_SIDE / max(size.width(), size.height()))
        pixels = (size * scale).expandedTo(QSizeF(1, 1)).toSize()
        image = QImage(pixels, QImage.Format.Format_RGB32)
        image.fill(Qt.GlobalColor.white)
        _paint(image, scene, size, scale)
        QImageWriter(buffer, b"png").write(image)
    with replacing(path) as draft:
        draft.write_bytes(buffer.data().data())


def _paint(device: QPaintDevice, scene: Scene, size: QSizeF, scale: float) -> None:
    sheet = QRectF(0, 0, size.width(), size.height())
    with QPainter(device) as painter:
        painter.scale(scale, scale)
        painter.fillRect(sheet, Qt.GlobalColor.white)
        paint_fitted(
            painter, sheet.adjusted(_MARGIN, _MARGIN, -_MARGIN, -_MARGIN), scene, Ink(LIGHT)
        )
