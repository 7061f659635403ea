"""What is remembered between runs: language, distances, layout and recent files."""

from functools import cache
from pathlib import Path

from PySide6.QtCore import QByteArray, QSettings
from PySide6.QtWidgets import QSplitter, QWidget

from patrolcube.api.edits import DEFAULT_NAMES
from patrolcube.language import CONTEXT, LANGUAGES, system_language, translator_for, use_language
from patrolcube.wording.words import Text

_MOST_RECENT_FILES = 8


def settings() -> QSettings:
    """The user's own file of preferences."""
    return QSettings(
        QSettings.Format.IniFormat, QSettings.Scope.UserScope, "PatrolCube", "PatrolCube"
    )


def last_folder() -> Path:
    folder = Path(str(settings().value("folder", Path.home())))
    return folder if folder.is_dir() else Path.home()


def remember_folder(folder: Path) -> None:
    settings().setValue("folder", str(folder))


def recent_files() -> list[Path]:
    """Latest first. A file on a drive that is out today stays on the list."""
    names = settings().value("recent_files") or []
    return [Path(str(name)) for name in (names if isinstance(names, list) else [names])]


def remember_file(path: Path) -> None:
    paths = dict.fromkeys([path.absolute(), *recent_files()])
    settings().setValue("recent_files", [str(path) for path in paths][:_MOST_RECENT_FILES])


def forget_files() -> None:
    settings().remove("recent_files")


def remember_layout(window: QWidget, panels: QSplitter) -> None:
    settings().setValue("window", window.saveGeometry())
    settings().setValue("side_panel", panels.saveState())


def restore_layout(window: QWidget, panels: QSplitter) -> None:
    geometry, widths = settings().value("window"), settings().value("side_panel")
    if isinstance(widths, QByteArray):
        panels.restoreState(widths)
    if isinstance(geometry, QByteArray):
        window.restoreGeometry(geometry)


def use_preferences(language: str | None, *, miles: bool) -> None:
    """Apply the saved language and distances, unless the command line names others."""
    saved = settings().value("language")
    usual = str(saved) if saved in tuple(LANGUAGES) else system_language()
    use_language(language or usual, miles=miles or settings().value("distances") == "miles")


@cache
def default_names_in_every_language() -> dict[str, Text]:
    """Each translation of a name such as "Car", with that name."""
    names: dict[str, Text] = {}
    for language in LANGUAGES:
        translator = translator_for(language)
        names |= {translator.translate(CONTEXT, name) or name: name for name in DEFAULT_NAMES}
    return names


def prefer(language: str, *, miles: bool) -> None:
    """Use this language and these distances, now and in later runs."""
    settings().setValue("language", language)
    settings().setValue("distances", "miles" if miles else "kilometres")
    use_language(language, miles=miles)
