"""Charts and the network, for a page or as SVG."""

import re
from uuid import uuid4

from PySide6.QtCore import QBuffer, QRectF, QSize
from PySide6.QtGui import QPainter
from PySide6.QtSvg import QSvgGenerator

from depotwise.core.report.blocks import Network, Picture, Words
from depotwise.gui.network.drawing import PAGE_WIDTH, fitted_scene, paint_network
from depotwise.gui.network.ink import Ink
from depotwise.gui.network.scene import SUPPLIER_ROOM
from depotwise.gui.printing.canvas import DOTS_PER_INCH, Canvas, Ruler, Strip
from depotwise.gui.printing.chart import chart_strip
from depotwise.gui.theme import LIGHT

_NETWORK_HEIGHTS = (300, 480, 760)
_READABLE_SCALE = 0.75
_LEGEND_AND_MARGINS = 34


def picture_strip(picture: Picture, words: Words, ruler: Ruler, room: float) -> Strip:
    if not isinstance(picture, Network):
        return chart_strip(picture, words, ruler, room)
    height = _network_height(picture) * room / PAGE_WIDTH

    def paint(canvas: Canvas, top: float) -> None:
        rect = QRectF(0, top, room, height)
        paint_network(canvas.painter, rect, picture.project, picture.diagram, LIGHT)

    return Strip(height, paint, gap=4)


def as_svg(picture: Picture, words: Words) -> str:
    """An <svg> element that can share a page with others."""
    strip = picture_strip(picture, words, Ruler(), PAGE_WIDTH)
    content = QBuffer()
    generator = QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)
    generator.setOutputDevice(content)
    generator.setResolution(DOTS_PER_INCH)
    generator.setSize(QSize(int(PAGE_WIDTH), int(strip.height) + 1))
    generator.setViewBox(QRectF(0, 0, PAGE_WIDTH, strip.height + 1))
    with QPainter(generator) as painter:
        strip.paint(Canvas(painter), 0)
    markup = bytes(content.data().data()).decode()
    markup = markup[markup.index("<svg") :]
    markup = re.sub(r"<g [^>]*>\s*</g>\s*", "", markup)  # Qt writes one for each change of pen
    markup = re.sub(r'(font-family="[^"]*)"', r'\1, Verdana, sans-serif"', markup)
    return re.sub(r'( id="|="url\(#)', rf"\1p{uuid4().hex[:8]}", markup)


def _network_height(network: Network) -> float:
    """As much of a page as it takes to read the cards."""
    ink = Ink(LIGHT)
    for height in _NETWORK_HEIGHTS:
        bounds = fitted_scene(network.project, network.diagram, (PAGE_WIDTH, height), ink).bounds
        scale = min(PAGE_WIDTH / max(bounds.width(), 1), height / max(bounds.height(), 1), 1)
        if scale >= _READABLE_SCALE:
            break
    above = SUPPLIER_ROOM if network.project.suppliers else 0
    return bounds.height() * scale + above + _LEGEND_AND_MARGINS
