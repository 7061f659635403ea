"""The report's fonts and text styles. Nothing here reads markup."""

import re
from dataclasses import dataclass
from pathlib import Path

from PySide6.QtCore import QPointF, QRectF, QStandardPaths, Qt
from PySide6.QtGui import (
    QFont,
    QFontDatabase,
    QFontInfo,
    QFontMetricsF,
    QPainter,
    QTextLayout,
    QTextOption,
)

from patrolcube.drawing.theme import PAPER, font
from patrolcube.errors import InputError
from patrolcube.wording.words import tr

_NO_BREAK = "\N{NO-BREAK SPACE}"
_SPACE_BY_A_NUMBER = re.compile(r"(?<=[^\W\d]) (?=\d{1,3}(?:[,.]? |\.?$))|(?<=\d) (?=min\b)")
"""No line ends within "Car 12" or "4 min"."""
_PLAIN_AND_BOLD = (
    ("segoeui.ttf", "segoeuib.ttf"),
    ("arial.ttf", "arialbd.ttf"),
    ("Arial.ttf", "Arial Bold.ttf"),
    ("DejaVuSans.ttf", "DejaVuSans-Bold.ttf"),
    ("LiberationSans-Regular.ttf", "LiberationSans-Bold.ttf"),
)


@dataclass(frozen=True)
class Style:
    """A size, weight and colour of text. Lengths are in pixels."""

    size_px: int
    bold: bool = False
    colour: str = PAPER.ink

    @property
    def font(self) -> QFont:
        """The application's typeface in this style."""
        return font(self.size_px, bold=self.bold)

    @property
    def line_px(self) -> float:
        """The distance from one line to the next."""
        return 1.4 * self.size_px

    def width(self, text: str) -> float:
        """The width of the text on one line, in pixels."""
        return QFontMetricsF(self.font).horizontalAdvance(text)

    def longest_word(self, text: str) -> float:
        """The least width at which the text wraps without breaking a word."""
        return max(map(self.width, _glued(text).split(" ")))

    def elided(self, text: str, width: float) -> str:
        """The text, cut short with an ellipsis if it is wider."""
        return QFontMetricsF(self.font).elidedText(text, Qt.TextElideMode.ElideRight, width)

    def wrap(self, text: str, width: float) -> list[str]:
        """The text as lines no wider than `width`."""
        text = _glued(text)
        option = QTextOption()
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        layout = QTextLayout(text, self.font)
        layout.setTextOption(option)
        layout.beginLayout()
        utf16 = text.encode("utf-16-le", errors="replace")  # what Qt counts in
        lines = []
        while (line := layout.createLine()).isValid():
            line.setLineWidth(width)
            start, end = line.textStart(), line.textStart() + line.textLength()
            lines.append(utf16[2 * start : 2 * end].decode("utf-16-le").rstrip())
        layout.endLayout()
        return [line.replace(_NO_BREAK, " ") for line in lines]

    def paint(self, text: str, painter: QPainter, rect: QRectF, *, right: bool = False) -> None:
        """One line, at the top of `rect`."""
        painter.setFont(self.font)
        painter.setPen(self.colour)
        painter.setLayoutDirection(Qt.LayoutDirection.LeftToRight)  # whatever the first word is
        x = rect.right() - self.width(text) if right else rect.left()
        painter.drawText(QPointF(x, rect.top() + 1.05 * self.size_px), text)


def _glued(text: str) -> str:
    return _SPACE_BY_A_NUMBER.sub(_NO_BREAK, " ".join(text.split()))


TITLE = Style(26, bold=True)
HEADING = Style(16, bold=True)
BODY = Style(12)
STRONG = Style(12, bold=True)
SMALL = Style(10)
NOTE = Style(11, colour=PAPER.quiet_ink)


def require_fonts() -> None:
    """Refuse to go on without fonts, as every letter would print as a box."""
    if not _letters_show():
        for path in _system_typeface():
            added = QFontDatabase.addApplicationFont(str(path))
            QFont.insertSubstitutions(
                QFont().family(), QFontDatabase.applicationFontFamilies(added)
            )
    if not _letters_show():
        raise InputError(
            tr(
                "The report needs a font, and this computer has none. "
                "Install one, such as DejaVu Sans (on Debian or Ubuntu: fonts-dejavu-core)."
            )
        )


def _letters_show() -> bool:
    """Qt lists stand-in families even when it has no fonts, so ask what it would really use."""
    return bool(QFontInfo(font(12)).family())


def _system_typeface() -> list[Path]:
    folders = QStandardPaths.standardLocations(QStandardPaths.StandardLocation.FontsLocation)
    for plain, bold in _PLAIN_AND_BOLD:
        for folder in folders:
            if found := next(Path(folder).rglob(plain), None):
                return [found, found.with_name(bold)]
    return []
