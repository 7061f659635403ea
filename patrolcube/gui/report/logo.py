"""The station's badge."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from PySide6.QtCore import QBuffer, QRectF, Qt
from PySide6.QtGui import QImage, QImageWriter, QPainter

from patrolcube.errors import InputError
from patrolcube.gui.report.flow import Strip
from patrolcube.solver.report_setup import Logo
from patrolcube.words import tr

LOGO_ROOM_PX = 110
_HEIGHT_PX = 64
_STORED_PX = 400


def read_logo(path: Path) -> Logo:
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
    png = QBuffer()
    QImageWriter(png, b"png").write(image)
    return Logo(np.frombuffer(bytes(png.data().data()), np.uint8))


@dataclass(frozen=True)
class Badge:
    """Hangs at the right of whatever follows, and takes no height."""

    logo: Logo

    def strips(self, width: float) -> Iterator[Strip]:
        yield Strip(0, self._paint, keep_with_next=True)

    def _paint(self, painter: QPainter, rect: QRectF) -> None:
        image = QImage.fromData(self.logo.png.tobytes())
        size = (
            image.size()
            .toSizeF()
            .scaled(LOGO_ROOM_PX - 10, _HEIGHT_PX, Qt.AspectRatioMode.KeepAspectRatio)
        )
        painter.drawImage(
            QRectF(rect.right() - size.width(), rect.top(), size.width(), size.height()), image
        )
