"""What belongs to the person and the computer, not to a project."""

from patrolcube.gui.routine.memory import settings
from patrolcube.language import LANGUAGES, system_language, use_language


def use_preferences(language: str | None, *, miles: bool) -> None:
    """What the command line asks for goes ahead of what was last chosen."""
    saved = settings().value("language")
    usual = str(saved) if saved in tuple(LANGUAGES) else system_language()
    use_language(language or usual, miles=miles or settings().value("distances") == "miles")


def prefer(language: str, *, miles: bool) -> None:
    settings().setValue("language", language)
    settings().setValue("distances", "miles" if miles else "kilometres")
    use_language(language, miles=miles)
