"""The map's colours, pens and lettering."""

from dataclasses import dataclass, replace

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFont, QPalette, QPen


@dataclass(frozen=True, kw_only=True)
class Theme:
    ground: str
    town: str
    """The ground of the built-up town."""
    card: str
    rule: str
    ink: str
    quiet_ink: str
    street: str
    """A street with no figure to show."""
    path: str
    ramp: tuple[str, ...]
    """Each step stands out more from the ground, so that the order shows without colour too."""
    not_covered: str
    not_close: str


LIGHT = Theme(
    ground="#f7f6f2",
    town="#ebe9e1",
    card="#ffffff",
    rule="#d0cec6",
    ink="#1d232b",
    quiet_ink="#5c6570",
    street="#9aa1a9",
    path="#cfccc2",
    ramp=("#63c2ae", "#3a97c4", "#5d63bb", "#962a78", "#4f0c1f"),
    not_covered="#fadba6",
    not_close="#d62f0e",
)

DARK = Theme(
    ground="#171b21",
    town="#21262e",
    card="#232932",
    rule="#3d4551",
    ink="#e9ecf0",
    quiet_ink="#a3acb8",
    street="#69727e",
    path="#363d47",
    ramp=("#2b7a70", "#3f92c6", "#a19df2", "#f7b0d6", "#fff3c4"),
    not_covered="#654a1a",
    not_close="#ff6b4a",
)

PAPER = replace(LIGHT, ground="#ffffff", town="#f3f2ed")


def theme_for(palette: QPalette) -> Theme:
    return DARK if palette.window().color().lightness() < 128 else LIGHT


def pen(colour: str, width: float = 1.0, cap: Qt.PenCapStyle = Qt.PenCapStyle.RoundCap) -> QPen:
    return QPen(QColor(colour), width, Qt.PenStyle.SolidLine, cap, Qt.PenJoinStyle.RoundJoin)


def font(size_px: int, *, bold: bool = False) -> QFont:
    """The application's typeface, unhinted so that it measures alike on screen and on paper."""
    result = QFont()
    result.setPixelSize(size_px)
    result.setBold(bold)
    result.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    result.setFeature(QFont.Tag("liga"), 0)  # a search of a PDF misses joined letters
    return result
