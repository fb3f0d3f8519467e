"""The Windows icon, drawn from the program's SVG."""

import struct
from pathlib import Path

from PySide6.QtCore import QBuffer, Qt
from PySide6.QtGui import QImage, QImageWriter, QPainter
from PySide6.QtSvg import QSvgRenderer

_SIZES = (16, 20, 24, 32, 40, 48, 64, 256)


def write_ico(svg: Path, ico: Path) -> None:
    """Qt writes only one size into an icon file, so the directory is put together here."""
    pictures = [_png(svg, size) for size in _SIZES]
    directory = struct.pack("<3H", 0, 1, len(_SIZES))
    offset = len(directory) + 16 * len(_SIZES)
    for size, picture in zip(_SIZES, pictures, strict=True):
        directory += struct.pack("<2B2x2H2I", size % 256, size % 256, 1, 32, len(picture), offset)
        offset += len(picture)
    ico.write_bytes(directory + b"".join(pictures))


def _png(svg: Path, size: int) -> bytes:
    image = QImage(size, size, QImage.Format.Format_ARGB32)
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        QSvgRenderer(str(svg)).render(painter)
    buffer = QBuffer()
    QImageWriter(buffer, b"png").write(image)
    return bytes(buffer.data().data())
