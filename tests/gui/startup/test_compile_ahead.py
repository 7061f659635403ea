import os
import sys
from pathlib import Path

import patrolcube
from patrolcube.api import compile_ahead
from tests import processes

ROOT = Path(__file__).parents[3]
NOTE_THE_COPY = """
import importlib.util, pathlib, sys
pathlib.Path(sys.argv[1]).write_text(importlib.util.find_spec("patrolcube").origin, "utf-8")
"""
NEVER_DONE = """
import threading
from patrolcube.solver.search import warm_up
warm_up.compile_annealing = threading.Event().wait
"""


def test_the_child_imports_the_same_copy_as_its_parent(monkeypatch, tmp_path):
    note = tmp_path / "imported.txt"
    command = [sys.executable, "-P", "-c", NOTE_THE_COPY, note]
    monkeypatch.setattr(compile_ahead, "command", lambda: command)
    monkeypatch.delenv("PYTHONPATH", raising=False)
    assert compile_ahead.start(compile_ahead.Share.REST).wait(processes.PATIENCE_S) == 0
    assert Path(note.read_text("utf-8")).samefile(patrolcube.__file__)


def test_the_child_ends_when_its_parent_has_gone(tmp_path):
    (tmp_path / "sitecustomize.py").write_text(NEVER_DONE)
    with processes.running([sys.executable, "-c", ""]) as parent:
        pass
    variables = {
        "PYTHONPATH": os.pathsep.join(map(str, [ROOT, tmp_path])),
        compile_ahead._PARENT: str(parent.pid),
    }
    assert processes.run(compile_ahead.command(), env=os.environ | variables).returncode == 0
