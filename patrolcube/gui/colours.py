"""The colours of text in the window, light or dark."""

from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QLabel, QWidget

_Shades = tuple[str, str]
"""On a light window, and on a dark one."""
_STATUS_COLOURS = {True: ("#005a9c", "#6cb8f0"), False: ("#b23c00", "#ff9a62")}
_QUIET_COLOURS = ("#5c636b", "#aab1b9")
"""Qt's own grey for hints is too faint to read at a small size."""


def ink_of(palette: QPalette) -> QColor:
    """The colour of text, even if the widget happens to be disabled when it is asked for."""
    return palette.color(QPalette.ColorGroup.Active, QPalette.ColorRole.WindowText)


def is_dark(widget: QWidget) -> bool:
    return widget.palette().window().color().lightness() < 128


def status_colour(widget: QWidget, good: bool) -> QColor:
    """Blue or vermilion: colour-blind readers can tell these apart."""
    return _shade_for(widget, _STATUS_COLOURS[good])


def tint(label: QLabel, good: bool) -> None:
    """Colour a label's text as good or bad."""
    _colour_text(label, _STATUS_COLOURS[good])


def hush(label: QLabel) -> None:
    """Grey a label's text, as for a hint."""
    _colour_text(label, _QUIET_COLOURS)


def untint(label: QLabel) -> None:
    """Give a label's text its usual colour again."""
    label.setPalette(QPalette())


def _shade_for(widget: QWidget, shades: _Shades) -> QColor:
    return QColor(shades[is_dark(widget)])


def _colour_text(label: QLabel, shades: _Shades) -> None:
    label.setForegroundRole(QPalette.ColorRole.WindowText)  # or a toolbar would choose another
    palette = QPalette()
    palette.setColor(label.foregroundRole(), _shade_for(label, shades))
    label.setPalette(palette)


def recolour_labels(window: QWidget) -> None:
    """Bring tinted labels up to date, after a change between light and dark."""
    for label in window.findChildren(QLabel):
        colour = label.palette().color(label.foregroundRole()).name()
        for shades in (*_STATUS_COLOURS.values(), _QUIET_COLOURS):
            if colour in shades:
                _colour_text(label, shades)
