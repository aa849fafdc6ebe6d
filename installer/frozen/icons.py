"""The application's icon in each system's format, drawn from the one SVG."""

import struct
from pathlib import Path

from PySide6.QtCore import QBuffer, QSize
from PySide6.QtGui import QImageReader, QImageWriter

from depotwise.resources import FOLDER

SVG = FOLDER / "icons" / "depotwise.svg"
SIZES = (16, 24, 32, 48, 64, 128, 256)
_APPLE_SIZES = {b"ic11": 32, b"ic12": 64, b"ic07": 128, b"ic08": 256, b"ic09": 512, b"ic10": 1024}


def write_all(folder: Path) -> None:
    (folder / "depotwise.ico").write_bytes(_ico())
    (folder / "depotwise.icns").write_bytes(_icns())


def png(size: int) -> bytes:
    reader = QImageReader(str(SVG))
    reader.setScaledSize(QSize(size, size))
    buffer = QBuffer()
    QImageWriter(buffer, b"png").write(reader.read())
    return bytes(buffer.data().data())


# Qt's own writers of these two formats keep only one size.
def _ico() -> bytes:
    images = [png(size) for size in SIZES]
    header = struct.pack("<3H", 0, 1, len(SIZES))
    offset = len(header) + 16 * len(SIZES)
    for size, image in zip(SIZES, images, strict=True):
        header += struct.pack("<4B2H2I", size % 256, size % 256, 0, 0, 1, 32, len(image), offset)
        offset += len(image)
    return header + b"".join(images)


def _icns() -> bytes:
    def block(kind: bytes, content: bytes) -> bytes:
        return kind + struct.pack(">I", 8 + len(content)) + content

    return block(b"icns", b"".join(block(kind, png(size)) for kind, size in _APPLE_SIZES.items()))
