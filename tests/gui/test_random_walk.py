"""Whatever is pressed, in whatever order, nothing breaks and nothing is lost.

For longer walks: WALK_SEEDS=1-20 WALK_STEPS=300 pytest tests/gui/test_random_walk.py
"""

import os

import pytest

from patrolcube import Project
from patrolcube.api.staffing import study_staffing
from patrolcube.api.week import with_tours
from patrolcube.gui.week import live_week
from patrolcube.io.project_file import read_project, write_project
from patrolcube.solver.week.calls import WeekCalls
from tests.gui.wanderer import Wanderer
from tests.logs import logged_town, tour
from tests.towns import grid, problem_on

FIRST_SEED, _, LAST_SEED = os.environ.get("WALK_SEEDS", "0").partition("-")
STEPS = int(os.environ.get("WALK_STEPS", "25"))
CALLS = [f"2025-05-{n % 9 + 13} {n % 24:02}:10,Street {n % 4} & Avenue {n % 3}" for n in range(60)]


def bare_town():
    """No units, no plan and no calls."""
    return Project("Grid", problem_on(grid(4, 4), calls_per_hour=1), roster={})


def working_station():
    tours = [tour("D", "6-18", 4, briefing_min=15, break_min=30), tour("N", "18-6", 3)]
    return with_tours(logged_town(tours, weeks=2), tours)


@pytest.fixture(autouse=True)
def _little_work(monkeypatch):
    draw = WeekCalls.__init__
    monkeypatch.setattr(
        WeekCalls,
        "__init__",
        lambda self, station, **given: draw(self, station, **given | {"count": 1}),
    )
    monkeypatch.setitem(study_staffing.__kwdefaults__, "effort", 0.01)
    monkeypatch.setattr(live_week, "REST_S", 0)


def saved(project, path):
    """Its file, whichever shift is in view."""
    write_project(project.edited(shift_index=0), path)
    return path.read_bytes()


@pytest.mark.parametrize("station", [bare_town, working_station])
@pytest.mark.parametrize("seed", range(int(FIRST_SEED), int(LAST_SEED or FIRST_SEED) + 1))
def test_a_random_walk(officer, monkeypatch, tmp_path_factory, station, seed):
    document, path, opened = officer.document, tmp_path_factory.mktemp("own") / "a.patrol", []
    document.opened.connect(lambda project: opened.append(saved(project, path)))
    document.open(station(), None)
    folder = tmp_path_factory.mktemp("walk")
    (folder / "calls.csv").write_text("\n".join(["time,address", *CALLS]))
    Wanderer(officer, monkeypatch, folder, seed=seed).walk(STEPS)

    assert saved(document.project, path) == saved(read_project(path), path)
    document.history.setIndex(0)
    assert saved(document.project, path) == opened[-1]
