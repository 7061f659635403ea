"""Each released format has a frozen file, beside the plans and figures that its release gave."""

import json
import re
from pathlib import Path
from zipfile import ZipFile

import pytest

import patrolcube
from patrolcube.solver.fit.evidence import fingerprint

FROZEN = sorted((Path(__file__).parent / "formats").glob("format-*.patrol"))

# Format 2's release counted a barred type and the reserve as cover on this shift. No corner has a
# unit that may go 90% of the time, and figures by corner, pooled from that cover, move a little.
CORRECTED = {("format-2", "Day", "checked"): {"coverage": 0.0}}


def spelt(plan):
    return [f"{unit.name} {unit.type} {unit.corner}{' pinned' * unit.pinned}" for unit in plan]


def assert_as_recorded(project, path):
    recorded = json.loads(path.with_suffix(".json").read_text())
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
            corrected = CORRECTED.get((path.stem, name, method), {})
            tolerance = 2e-4 if corrected else 1e-5
            assert figures == pytest.approx(expected[method] | corrected, rel=tolerance, abs=1e-8)


@pytest.mark.parametrize("path", FROZEN, ids=lambda path: path.stem)
def test_a_released_file_opens_with_the_same_plans_and_figures(path, tmp_path):
    project = patrolcube.load(path)
    assert_as_recorded(project, path)
    patrolcube.save(project, tmp_path / "again.patrol")
    assert_as_recorded(patrolcube.load(tmp_path / "again.patrol"), path)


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


def test_format_3_keeps_its_briefings_breaks_record_and_events():
    station = patrolcube.load(FROZEN[2]).station
    day = station.tours[0]
    assert (day.briefing_min, [rest.after_min for rest in day.breaks_of(0)]) == (15, [180])
    assert (station.duty_rules.called_out_by, station.duty_rules.wind_down_min) == ({"A"}, 10)
    assert [entry.since.isoformat() for entry in station.record] == ["2025-03-03"]
    assert [event.name for event in station.events] == ["Parade"]
