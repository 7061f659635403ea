"""The map as a picture."""

from PySide6.QtCore import QRectF
from PySide6.QtGui import QImage, QPainter

from patrolcube.drawing.geometry import StreetGeometry
from patrolcube.drawing.layers import Layer
from patrolcube.drawing.picture import Picture
from patrolcube.drawing.theme import PAPER
from patrolcube.report.fonts import require_fonts
from patrolcube.report.logo import png_bytes
from patrolcube.report.maps import PrintedMap
from patrolcube.solver.evaluation import Evaluation

_WIDTH_PX, _HEIGHT_PX, _MARGIN_PX = 1200, 900, 16
_SHARPNESS = 2


def as_png(evaluation: Evaluation) -> bytes:
    """Needs a `QGuiApplication`, but neither a screen nor the main thread."""
    require_fonts()
    problem = evaluation.problem
    picture = Picture(
        StreetGeometry(problem.network), problem, evaluation, Layer.TRAVEL_TIME, PAPER
    )
    image = QImage(_WIDTH_PX * _SHARPNESS, _HEIGHT_PX * _SHARPNESS, QImage.Format.Format_RGB32)
    image.fill(PAPER.ground)
    inside = QRectF(_MARGIN_PX, _MARGIN_PX, _WIDTH_PX - 2 * _MARGIN_PX, _HEIGHT_PX - 2 * _MARGIN_PX)
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.scale(_SHARPNESS, _SHARPNESS)
        PrintedMap(picture, evaluation.plan, picture.extent_with(evaluation.plan)).paint(
            painter, inside
        )
    return png_bytes(image)  # Qt would not tell us of a full disk, so Python writes the file
