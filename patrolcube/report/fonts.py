"""Finding a typeface where Qt has none: without a screen, it knows no fonts on Windows."""

from pathlib import Path

from PySide6.QtCore import QStandardPaths
from PySide6.QtGui import QFont, QFontDatabase, QFontInfo

from patrolcube.drawing.theme import font
from patrolcube.errors import InputError
from patrolcube.words import tr

_PLAIN_AND_BOLD = (
    ("segoeui.ttf", "segoeuib.ttf"),
    ("arial.ttf", "arialbd.ttf"),
    ("Arial.ttf", "Arial Bold.ttf"),
    ("DejaVuSans.ttf", "DejaVuSans-Bold.ttf"),
    ("LiberationSans-Regular.ttf", "LiberationSans-Bold.ttf"),
)


def require_fonts() -> None:
    """Better no report than one with boxes for letters."""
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
