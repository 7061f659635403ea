import re
from pathlib import Path

import pytest

from patrolcube.cli import main
from patrolcube.cli.arguments import parse
from patrolcube.cli.commands import COMMANDS

MANUAL = Path(__file__).parents[2] / "docs" / "command-line.md"
OPTION = r"--[a-z][a-z-]*"


def help_of(capsys, *words):
    with pytest.raises(SystemExit):
        main([*words, "--help"])
    return capsys.readouterr().out


def test_the_manual_names_exactly_the_options_that_exist(capsys, monkeypatch):
    monkeypatch.setenv("COLUMNS", "1000")  # or a line could break within an option's name
    shown = help_of(capsys) + "".join(help_of(capsys, command) for command in COMMANDS)
    documented = re.findall(OPTION, MANUAL.read_text(encoding="utf-8"))
    assert set(re.findall(OPTION, shown)) == set(documented)


def test_the_language_may_come_before_the_command():
    options = parse(["--language", "es", "--miles", "solve", "town.osm"])
    assert (options.command, options.source) == ("solve", Path("town.osm"))
    assert (options.language, options.miles) == ("es", True)


def test_with_no_command_the_window_opens():
    options = parse(["--language", "es", "town.osm"])
    assert (options.command, options.source) == ("window", Path("town.osm"))
    assert parse([]).command == "window"
