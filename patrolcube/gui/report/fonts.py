"""Finding a typeface where Qt has none: without a screen, it knows no fonts on Windows."""

from pathlib import Path

from PySide6.QtCore import QStandardPaths
from PySide6.QtGui import QFontDatabase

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
    if not QFontDatabase.families():
        for path in _system_typeface():
            QFontDatabase.addApplicationFont(str(path))
    if not QFontDatabase.families():
        raise InputError(
            tr(
                "The report needs a font, and this computer has none. "
                "Install one, such as DejaVu Sans (on Debian or Ubuntu: fonts-dejavu-core)."
            )
        )


def _system_typeface() -> list[Path]:
    folders = QStandardPaths.standardLocations(QStandardPaths.StandardLocation.FontsLocation)
    for plain, bold in _PLAIN_AND_BOLD:
        for folder in folders:
            if found := next(Path(folder).rglob(plain), None):
                return [found, found.with_name(bold)]
    return []
