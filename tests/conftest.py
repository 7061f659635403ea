import os
from pathlib import Path

import pytest
from hypothesis import settings

from patrolcube.report.text import require_fonts

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def qapp(qapp):
    """Off screen on Windows, Qt finds no font by itself, and would lay out boxes for letters."""
    require_fonts()
    return qapp


@pytest.fixture(scope="session")
def shared():
    """The folder of real data beside the checkout."""
    folder = Path(__file__).parents[2] / "shared"
    if not folder.is_dir():
        pytest.skip("needs the real data in ../shared")
    return folder
