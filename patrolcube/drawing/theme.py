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
    """A footpath, or a street that does not bear on the figures."""
    ramp: tuple[str, ...]
    """Three quiet steps for what is well, then three loud ones for what is not.

    Each stands out more from the ground than the last, so that the order shows without colour too.
    """
    water: str
    park: str
    railway: str
    station: str
    not_covered: str
    not_close: str


LIGHT = Theme(
    ground="#f5f4f0",
    town="#ffffff",
    card="#ffffff",
    rule="#d0cec6",
    ink="#1d232b",
    quiet_ink="#5c6570",
    street="#9aa1a9",
    path="#cfccc2",
    ramp=("#9fd0c6", "#84b4d2", "#7e97bf", "#cf6200", "#b3261e", "#4f0c2f"),
    water="#bcdaec",
    park="#d3e7c6",
    railway="#aaa69e",
    station="#27478f",
    not_covered="#fbdfae",
    not_close="#d62f0e",
)

DARK = Theme(
    ground="#171b21",
    town="#1e232a",
    card="#232932",
    rule="#3d4551",
    ink="#e9ecf0",
    quiet_ink="#a3acb8",
    street="#69727e",
    path="#363d47",
    ramp=("#2c625d", "#3b6f92", "#647fb0", "#e8793a", "#ffab5e", "#fff3c4"),
    water="#183a58",
    park="#203a29",
    railway="#5d636c",
    station="#9dbcff",
    not_covered="#4d3a1a",
    not_close="#ff6b4a",
)

PAPER = replace(LIGHT, ground="#ffffff")


def theme_for(palette: QPalette) -> Theme:
    return DARK if palette.window().color().lightness() < 128 else LIGHT


def mixed(colour: str, ground: str, strength: float) -> str:
    """The opaque colour that a share of `colour` gives on this ground."""
    pairs = zip(QColor(colour).toTuple(), QColor(ground).toTuple(), strict=True)  # type: ignore[call-overload]
    return QColor(*(round(strength * top + (1 - strength) * under) for top, under in pairs)).name()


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
