import re
import runpy
from pathlib import Path

import pytest

from patrolcube.gui.help import GUIDE, PICTURE, HelpDialog, tasks_in
from patrolcube.language import LANGUAGES

SCRIPT = runpy.run_path(str(Path(__file__).parents[2] / "packaging" / "translations.py"))


def guide(language):
    return "\n".join(tasks_in(language).values())


def outline(language):
    """The kind of each heading, step and bullet, and the name of each picture."""
    text = PICTURE.sub(lambda it: "@" + it[1].removeprefix(f"{language}/"), guide(language))
    return re.findall(r"^(#+ |\d\. |- |@.*)", text, re.MULTILINE)


def labels(language):
    bold = re.findall(r"\*\*(.+?)\*\*", guide(language), re.DOTALL)
    return [label for path in bold for label in " ".join(path.split()).split(" ▸ ")]


def as_shown(text):
    return text.replace("&", "").replace("…", "").strip()


@pytest.mark.parametrize("language", SCRIPT["LANGUAGES"])
def test_a_translation_has_the_same_headings_steps_and_pictures(language):
    assert outline(language) == outline("en")


@pytest.mark.parametrize("language", SCRIPT["LANGUAGES"])
def test_each_bold_label_is_the_windows_own_in_english_and_in_translation(language):
    texts = SCRIPT["read_translations"](language)
    in_window = {(as_shown(english), as_shown(text)) for english, text in texts.items()}
    pairs = zip(labels("en"), labels(language), strict=True)
    assert [pair for pair in pairs if pair not in in_window] == []


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_pictures_are_just_those_that_the_guide_shows(language):
    kept = {f"{language}/{picture.name}" for picture in (GUIDE / language).iterdir()}
    assert kept == set(PICTURE.findall(guide(language)))


def test_help_shows_each_task_within_its_width_and_then_the_shortcuts(officer):
    officer.use(officer.commands.help.guide)
    dialog = officer.window.findChild(HelpDialog)
    dialog.resize(700, 500)
    for row, title in enumerate([*tasks_in("en"), "Shortcuts"]):
        dialog.contents.setCurrentRow(row)
        assert dialog.page.toPlainText().startswith(title.lstrip("# "))
        assert dialog.page.document().size().width() <= dialog.page.viewport().width()
    assert "Ctrl+F" in dialog.page.toPlainText()
