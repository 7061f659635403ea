import os
import subprocess
import sys
from pathlib import Path

from patrolcube.gui.startup import compile_ahead

ROOT = Path(__file__).parents[3]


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
