"""When there is nobody to read what the program prints."""

import os
import runpy
import subprocess
import sys
from pathlib import Path

import pytest

from patrolcube.cli import main
from patrolcube.version import VERSION
from tests import processes

ROOT = Path(__file__).parents[2]
BUNDLED = runpy.run_path(str(ROOT / "packaging" / "frozen_main.py"))


def without_console(program):
    shown = []
    status = BUNDLED["run_without_console"](program, lambda text, icon: shown.append(text))
    return status, shown


def test_a_closed_pipe_ends_the_program_quietly():
    reader, writer = os.pipe()
    os.close(reader)
    command = [sys.executable, "-E", "-m", "patrolcube", "inspect"]  # -E: buffered, as by default
    ended = processes.run(command, cwd=ROOT, stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (ended.returncode, ended.stderr) == (1, b"")


@pytest.mark.parametrize(
    ("arguments", "status", "start"),
    [
        (["inspect", "absent.osm"], 2, "There is no file"),
        (["--version"], 0, f"PatrolCube {VERSION}"),
    ],
)
def test_with_no_console_a_refusal_or_an_answer_is_shown(arguments, status, start):
    ended, [text] = without_console(lambda: main(arguments))
    assert (ended, text[: len(start)]) == (status, start)


def test_with_no_console_the_notes_of_a_good_run_are_not_shown():
    assert without_console(lambda: print("a note", file=sys.stderr) or 0) == (0, [])


def test_a_bundle_that_lacks_a_file_says_what_to_do(monkeypatch):
    monkeypatch.setattr(os, "environ", dict(os.environ))
    monkeypatch.setitem(sys.modules, "patrolcube", None)
    status, [text] = without_console(BUNDLED["main"])
    assert status == 1
    assert "Unpack the whole archive again" in text
