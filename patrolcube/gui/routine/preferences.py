"""What belongs to the person and the computer, not to a project."""

from functools import partial

from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QMenu

from patrolcube.gui import dialogs
from patrolcube.gui.routine.memory import settings
from patrolcube.gui.startup.language import LANGUAGES, system_language
from patrolcube.words import tr


def preferred_language() -> str:
    saved = settings().value("language")
    return str(saved) if saved in tuple(LANGUAGES) else system_language()


def prefers_miles() -> bool:
    return settings().value("distances") == "miles"


def add_preferences(menu: QMenu) -> None:
    _add_choice(menu.addMenu(tr("Language")), "language", LANGUAGES, preferred_language())
    distances = {"kilometres": tr("Kilometres"), "miles": tr("Miles")}
    chosen = "miles" if prefers_miles() else "kilometres"
    _add_choice(menu.addMenu(tr("Distances")), "distances", distances, chosen)


def _add_choice(menu: QMenu, key: str, labels: dict[str, str], chosen: str) -> None:
    def choose(value: str) -> None:
        settings().setValue(key, value)
        dialogs.inform(menu, tr("This takes effect the next time that PatrolCube starts."))

    group = QActionGroup(menu)
    for value, label in labels.items():
        action = group.addAction(menu.addAction(label, partial(choose, value)))
        action.setCheckable(True)
        action.setChecked(value == chosen)
