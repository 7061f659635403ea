"""Puts Qt's translations and local forms behind `patrolcube.wording.words`. Needs no screen."""

import datetime
from functools import cache
from importlib import resources

from PySide6.QtCore import QCoreApplication, QDate, QLibraryInfo, QLocale, QTranslator

from patrolcube.wording import words

CONTEXT = "PatrolCube"
LANGUAGES = {"en": "English", "pt_BR": "Português (Brasil)", "es": "Español"}


def system_language() -> str:
    return {"pt": "pt_BR", "es": "es"}.get(QLocale.system().name()[:2], "en")


def translator_for(language: str) -> QTranslator:
    translator, folder = QTranslator(), resources.files("patrolcube") / "resources"
    translator.load(str(folder / "translations" / f"{language}.qm"))
    return translator


def use_language(language: str, *, miles: bool = False) -> None:
    locale = _locale_for(language)
    QLocale.setDefault(locale)
    translator = translator_for(language)

    def spell_date(day: datetime.date) -> str:
        pattern = locale.dateFormat(QLocale.FormatType.LongFormat).replace("dddd", "").strip(", ")
        return locale.toString(QDate(day.year, day.month, day.day), pattern)

    words.use(
        words.Locale(
            language=language,
            translate=cache(lambda text: translator.translate(CONTEXT, text) or text),
            decimal_comma=locale.decimalPoint() == ",",
            spell_date=spell_date,
            miles=miles,
        )
    )


def _locale_for(language: str) -> QLocale:
    """Numbers and dates follow the computer's country, where that speaks this language."""
    system = QLocale.system()
    if system.name().startswith(language):
        return system
    return QLocale("en_GB" if language == "en" else language)


def translate_qts_own_dialogs() -> None:
    app = QCoreApplication.instance()
    assert app, "there are no dialogs without an application"
    translator = app.findChild(QTranslator) or QTranslator(app)
    app.removeTranslator(translator)
    folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    if translator.load(QLocale(), "qtbase", "_", folder):
        app.installTranslator(translator)
