"""Reads and paints the station's logo."""

from pathlib import Path

import numpy as np
from PySide6.QtCore import QBuffer, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QImage, QImageWriter, QPainter

from patrolcube.errors import InputError
from patrolcube.solver.report_setup import Logo
from patrolcube.wording.words import tr

LOGO_SIZE_PX = QSizeF(100, 64)
_STORED_PX = 400


def read_logo(path: Path) -> Logo:
    """Read a picture, and shrink it to a size fit to keep in a project."""
    image = QImage(str(path))
    if image.isNull():
        raise InputError(
            tr("“{file}” cannot be read as a picture. Choose a PNG or JPEG file.", file=path.name)
        )
    if max(image.width(), image.height()) > _STORED_PX:
        image = image.scaled(
            _STORED_PX,
            _STORED_PX,
            Qt.AspectRatioMode.KeepAspectRatio,
            Qt.TransformationMode.SmoothTransformation,
        )
    return Logo(np.frombuffer(png_bytes(image), np.uint8))


def png_bytes(image: QImage) -> bytes:
    """The image as a PNG file."""
    png = QBuffer()
    QImageWriter(png, b"png").write(image)
    return bytes(png.data().data())


def paint_logo(logo: Logo, painter: QPainter, room: QRectF) -> None:
    """Paint it as large as fits, at the top right of `room`."""
    image = QImage.fromData(logo.png.tobytes())
    size = image.size().toSizeF().scaled(room.size(), Qt.AspectRatioMode.KeepAspectRatio)
    painter.drawImage(QRectF(room.topRight() - QPointF(size.width(), 0), size), image)
