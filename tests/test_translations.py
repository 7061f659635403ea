import datetime
import runpy
from pathlib import Path
from string import Formatter

import pytest
from PySide6.QtCore import QLocale, QTranslator

from patrolcube import load
from patrolcube.cli import main
from patrolcube.language import CONTEXT, use_language
from patrolcube.wording import words

SCRIPT = runpy.run_path(str(Path(__file__).parents[1] / "packaging" / "translations.py"))


@pytest.fixture(autouse=True)
def back_to_english():
    before = QLocale()
    yield
    words.use(words.Locale())
    QLocale.setDefault(before)


def fields(template):
    return {(name, form) for _, name, form, _ in Formatter().parse(template) if name is not None}


@pytest.mark.parametrize("language", SCRIPT["LANGUAGES"])
def test_every_text_is_translated_and_compiled_with_its_fields_intact(language):
    written, compiled = SCRIPT["read_translations"](language), QTranslator()
    assert compiled.load(str(SCRIPT["FOLDER"] / f"{language}.qm"))
    texts = SCRIPT["source_texts"]()
    assert [text for text in texts if not written.get(text)] == [], "run packaging/translations.py"
    assert [text for text in texts if compiled.translate(CONTEXT, text) != written[text]] == []
    assert [text for text in texts if fields(written[text]) != fields(text)] == []


def test_numbers_and_dates_take_local_forms_and_names_are_left_alone():
    use_language("pt_BR")
    assert words.tr("{name} {x:,.1f}", name="Av. 1,5", x=1234.5) == "Av. 1,5 1.234,5"
    assert words.date(datetime.date(2025, 3, 25)) == "25 de março de 2025"


def test_distances_can_be_in_miles():
    use_language("en", miles=True)
    assert (words.length(16_093.44), words.length(304.8)) == ("10.0 mi", "1,000 ft")
    assert words.speed(48.28) == "30 mph"


def test_the_samples_units_are_named_in_the_chosen_language():
    use_language("pt_BR")
    assert load().plan[-1].name == "Viatura 6"


def test_the_command_line_complains_in_the_chosen_language(capsys):
    assert main(["inspect", "nowhere.osm", "--language", "es"]) == 2
    assert "No existe el archivo" in capsys.readouterr().err


def test_help_is_in_the_chosen_language(capsys):
    with pytest.raises(SystemExit):
        main(["solve", "--help", "--language", "pt_BR"])
    shown = " ".join(capsys.readouterr().out.split())
    assert shown.startswith("uso: ")
    assert "imprimir JSON em vez de uma tabela" in shown
