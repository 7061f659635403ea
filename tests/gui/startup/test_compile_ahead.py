import os
import subprocess
import sys
from pathlib import Path

import patrolcube
from patrolcube.api import compile_ahead

ROOT = Path(__file__).parents[3]


def test_the_child_imports_the_same_copy_as_its_parent(monkeypatch, tmp_path):
    note = tmp_path / "imported.txt"
    code = "import sys, patrolcube; open(sys.argv[1], 'wb').write(patrolcube.__file__.encode())"
    monkeypatch.setattr(compile_ahead, "command", lambda: [sys.executable, "-P", "-c", code, note])
    monkeypatch.delenv("PYTHONPATH", raising=False)
    assert compile_ahead.start(compile_ahead.Share.REST).wait() == 0
    assert Path(note.read_text("utf-8")).samefile(patrolcube.__file__)


def test_the_child_ends_when_its_parent_has_gone(tmp_path):
    with subprocess.Popen([sys.executable, "-c", ""]) as parent:
        pass
    variables = {
        "PYTHONPATH": str(ROOT),
        compile_ahead._PARENT: str(parent.pid),
        "XDG_CACHE_HOME": str(tmp_path),
    }
    subprocess.run(compile_ahead.command(), env=os.environ | variables, check=True)
    assert not [*tmp_path.rglob("*.kernel")]
