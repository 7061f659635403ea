"""Each released format has a frozen file, beside the plans and figures that its release gave."""

import json
import re
from pathlib import Path
from zipfile import ZipFile

import pytest

import patrolcube
from patrolcube.solver.fit.evidence import fingerprint

FROZEN = sorted((Path(__file__).parent / "formats").glob("format-*.patrol"))


def spelt(plan):
    return [f"{unit.name} {unit.type} {unit.corner}{' pinned' * unit.pinned}" for unit in plan]


def assert_as_recorded(project, recorded):
    assert project.shift_names == tuple(recorded)
    for name, expected in recorded.items():
        shift = project.in_shift(name)
        assert shift.problem.calls_per_hour == pytest.approx(expected["calls_per_hour"])
        assert spelt(shift.plan) == expected["plan"]
        assert spelt(shift.suggested) == expected["suggested"]
        assert {kept.name: spelt(kept.plan) for kept in shift.kept} == expected["kept"]
        for method in {"jarvis", "checked"} & expected.keys():
            found = patrolcube.evaluate(shift.problem, shift.plan, method=method)
            figures = {key: getattr(found, key) for key in expected[method]}
            assert figures == pytest.approx(expected[method], rel=1e-5, abs=1e-8)


@pytest.mark.parametrize("path", FROZEN, ids=lambda path: path.stem)
def test_a_released_file_opens_with_the_same_plans_and_figures(path, tmp_path):
    recorded = json.loads(path.with_suffix(".json").read_text())
    project = patrolcube.load(path)
    assert_as_recorded(project, recorded)
    patrolcube.save(project, tmp_path / "again.patrol")
    assert_as_recorded(patrolcube.load(tmp_path / "again.patrol"), recorded)


def test_format_1_keeps_its_calls_area_closures_and_rules():
    project = patrolcube.load(FROZEN[0])
    problem = project.problem
    assert (problem.network.corner_count, problem.in_area.sum()) == (64, 55)
    assert (project.calls.rows, project.calls.priorities) == (600, ("A", "B"))
    assert [closure.types for closure in problem.closures] == [{"car"}]
    assert (problem.exempt, problem.posts.forbidden) == ({63}, {3, 4})
    assert (project.shift.name, problem.speed_factor, project.seed) == ("Night", 1.2, 5)
    assert [district.name for district in project.districts] == ["Oeste", "Leste"]


@pytest.mark.parametrize("name", ["Today", "Atual", "ACTUAL", "Renamed"])
@pytest.mark.parametrize("path", FROZEN[:2], ids=lambda path: path.stem)
def test_the_plan_that_stood_for_today_takes_that_role(path, name, tmp_path):
    with ZipFile(path) as old, ZipFile(copy := tmp_path / "old.patrol", "w") as new:
        for member in old.namelist():
            new.writestr(member, old.read(member).replace(b'"Today"', f'"{name}"'.encode()))
    patrolcube.save(patrolcube.load(copy), copy)
    for shift_name, expected in json.loads(path.with_suffix(".json").read_text()).items():
        kept = expected["kept"]
        today = patrolcube.load(copy).in_shift(shift_name).today
        assert spelt(today) == kept.get("Today", next(iter(kept.values()), []))


def test_a_fitted_file_keeps_its_targets_and_counts_as_fitted_to_its_own_log(tmp_path):
    with ZipFile(FROZEN[1]) as old, ZipFile(copy := tmp_path / "old.patrol", "w") as new:
        for member in old.namelist():
            new.writestr(member, re.sub(rb'"basis":"\w+"', b'"basis":"fitted"', old.read(member)))
    project = patrolcube.load(copy)
    assert project.fitted_to == fingerprint(project.station) != ""
    assert project.problem.targets == patrolcube.load(FROZEN[1]).problem.targets
