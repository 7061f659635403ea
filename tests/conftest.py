import faulthandler
import gc
import os
import sys
from functools import partial
from pathlib import Path

import pytest
from hypothesis import settings

from patrolcube.report.text import require_fonts
from patrolcube.solver.queueing.simulation.steady import simulate
from patrolcube.solver.search.best import schedule
from tests.processes import PATIENCE_S

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")

NATURAL_SECONDS = schedule.natural_seconds


def pytest_collection_finish():
    """As in the app, only the main thread collects garbage: on another, a widget's end can hang."""
    gc.disable()
    gc.collect()
    gc.freeze()


def pytest_runtest_setup():
    """What the last test left, and now and then all that is older."""
    *_, young_collections = gc.get_count()
    gc.collect(2 if young_collections >= 50 else 1)


def pytest_unconfigure():
    """The tests' own time limit does not cover the exit, where Python waits for every thread."""
    faulthandler.dump_traceback_later(PATIENCE_S, exit=True, file=sys.__stderr__)


@pytest.fixture(scope="session", autouse=True)
def brief_search():
    """A tenth of the usual work is ample in a toy town. Unlike `seconds=`, it needs no clock."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(schedule, "natural_seconds", lambda task: NATURAL_SECONDS(task) / 10)
        yield


@pytest.fixture
def full_search(monkeypatch):
    """For a test of how good a plan the user gets."""
    monkeypatch.setattr(schedule, "natural_seconds", NATURAL_SECONDS)


@pytest.fixture
def brief_simulation(monkeypatch):
    """For a test that does not hold simulated figures against exact ones."""
    monkeypatch.setitem(simulate.__kwdefaults__, "calls", 50_000)


@pytest.fixture(scope="session")
def qapp(qapp):
    """Off screen on Windows, Qt finds no font by itself, and would lay out boxes for letters."""
    require_fonts()
    return qapp


@pytest.fixture
def qtbot(qtbot):
    """Its usual 5 seconds are too few on a busy machine."""
    qtbot.waitUntil = partial(qtbot.waitUntil, timeout=PATIENCE_S * 1000)
    return qtbot


@pytest.fixture(scope="session")
def shared():
    """The folder of real data beside the checkout."""
    folder = Path(__file__).parents[2] / "shared"
    if not folder.is_dir():
        pytest.skip("needs the real data in ../shared")
    return folder
