import numpy as np
import pytest
from PySide6.QtGui import QColor, QImage, QPainter

from patrolcube.drawing.corner_marks import paint_not_covered
from patrolcube.drawing.theme import theme_for


@pytest.mark.parametrize("ratio", [1, 2])
@pytest.mark.parametrize("smooth", [True, False])
def test_a_disc_has_the_same_place_and_size_in_motion_and_at_rest(qapp, smooth, ratio):
    image = QImage(40 * ratio, 40 * ratio, QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(ratio)
    image.fill(QColor("blue"))
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, smooth)
        paint_not_covered(painter, np.array([[15.0, 25.0]]), theme_for(qapp.palette()))
    pixels = np.frombuffer(image.constBits(), np.uint32).reshape(40 * ratio, -1)
    painted = (np.argwhere(pixels != pixels[0, 0]) + 0.5) / ratio
    assert painted.mean(axis=0) == pytest.approx([25, 15], abs=0.6)
    assert len(painted) / ratio**2 == pytest.approx(np.pi * 6.5**2, rel=0.25)
