from dataclasses import replace
from datetime import datetime, timedelta

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from patrolcube import Project, add_shift, set_area
from patrolcube.cli import main
from patrolcube.errors import InputError
from patrolcube.io.project_file import read_project, write_project
from patrolcube.solver.call_log import NO_PRIORITY, UNPLACED, CallLog, Precision
from patrolcube.solver.editing import shifts
from patrolcube.solver.editing.demand import with_stroke, without_painting
from patrolcube.solver.editing.plans import with_plan
from patrolcube.solver.editing.tours import shifted, with_tour_changed
from patrolcube.solver.editing.unit_types import with_call_signs, with_unit_types
from patrolcube.solver.fit.replay import replay
from patrolcube.solver.hours import DAY_MIN, Hours
from patrolcube.solver.service import Service
from patrolcube.solver.town.areas import Area
from patrolcube.solver.units import UnitType, make_plan
from tests.towns import grid, problem_on

MONDAY_S = int(np.datetime64("2024-01-01T00:00:00").astype(int))


def town_with(minutes, corners, priorities=None, **settings):
    """One car at the end of a street whose blocks take a minute each. Calls last ten minutes."""
    log = CallLog(
        corner=np.array(corners),
        time_s=MONDAY_S + 60 * np.array(minutes),
        precision=Precision.MINUTE,
        priority=np.array(priorities or [NO_PRIORITY] * len(corners)),
        priorities=("urgent", "routine"),
        on_scene_min=np.full(len(corners), 10.0),
        rows=len(corners),
    )
    project = Project("Line", problem_on(grid(6), **settings), calls=log)
    return with_plan(project, make_plan(["car"], [0]))


@pytest.fixture
def three_shifts():
    """For four weeks: a call an hour at corner 1, but by night three an hour at corner 4."""
    minutes = [m for m in range(0, 28 * 1440, 20) if m % 60 == 0 or not 6 <= m // 60 % 24 < 22]
    corners = [1 if 6 <= m // 60 % 24 < 22 else 4 for m in minutes]
    project = town_with(minutes, corners)
    for name, hours in shifts.usual_shifts().items():
        project = add_shift(project, name, hours)
    return project


@settings(derandomize=True)
@given(st.integers(0, 1439), st.integers(1, 1440), st.integers(0, 6), st.integers(0, 2 * 10**9))
def test_the_small_hours_belong_to_the_day_on_which_the_shift_began(start, length, day, time_s):
    since_start = datetime(1970, 1, 1) + timedelta(seconds=time_s, minutes=-start)
    expected = since_start.weekday() == day and 60 * since_start.hour + since_start.minute < length
    hours = Hours(start, (start + length) % DAY_MIN, frozenset({day}))
    assert hours.hold(np.array([time_s]))[0] == expected


@pytest.mark.parametrize(("name", "rate", "corner"), [("Day", 1, 1), ("Night", 3, 4)])
def test_a_shift_takes_the_demand_and_rate_of_its_own_hours(three_shifts, name, rate, corner):
    problem = three_shifts.in_shift(name).problem
    assert problem.calls_per_hour == pytest.approx(rate, rel=0.005)
    assert problem.shares[corner] == 1


def test_switching_there_and_back_changes_nothing(three_shifts):
    night = three_shifts.in_shift("night")
    assert night.in_shift("Day") == three_shifts


def test_renaming_keeps_a_rate_that_was_typed(three_shifts):
    typed = replace(three_shifts, problem=replace(three_shifts.problem, calls_per_hour=9))
    renamed = with_tour_changed(typed, 0, replace(typed.shift.tour, name="Early"))
    assert (renamed.shift.name, renamed.problem.calls_per_hour) == ("Early", 9)


def test_a_shift_with_too_few_calls_says_so_and_takes_the_whole_map(three_shifts):
    project = add_shift(three_shifts, "Brief", "Mon 9-10").in_shift("Brief")
    assert "has 4 calls" in project.log_caveat
    assert project.problem.shares[4] == pytest.approx(24 / 40)


def test_a_renamed_unit_type_is_renamed_in_every_shift(three_shifts):
    project = with_unit_types(three_shifts, (UnitType("van", 30),), {"car": "van"})
    assert project.in_shift("Night").roster == {"van": 1}


def test_a_shift_that_begins_on_the_half_hour_counts_only_its_own_calls(three_shifts):
    late = add_shift(three_shifts, "Late", "21:30-22:30").in_shift("Late")  # 22:00 and 22:20
    assert late.problem.calls_per_hour == pytest.approx(2, rel=0.005)


def test_call_signs_reach_every_shift(three_shifts):
    project = with_call_signs(three_shifts, "car", ("Alfa",))
    assert {tour.plan[0].name for tour in project.station.tours} == {"Alfa"}


def test_an_area_without_the_nights_calls_leaves_the_night_workable(three_shifts):
    west = Area((np.array([(-9, -9), (1200, -9), (1200, 9), (-9, 9)], dtype=float),))
    night = set_area(three_shifts, west).in_shift("Night")
    assert (night.problem.shares[1], night.problem.calls_per_hour) == (1, 0)
    assert "too few for a map" in night.log_caveat


def test_painted_hot_spots_survive_a_refit_and_other_hours_and_can_be_removed(three_shifts):
    painted = with_stroke(three_shifts, np.eye(6)[5], erase=False)
    assert painted.problem.shares[5] == pytest.approx(4 / (4 + 6))
    for edited in (
        shifts.with_shifts_refitted(painted),
        with_tour_changed(painted, 0, shifted(painted.shift.tour, 60, 0)),
    ):
        assert edited.problem.shares[5] == pytest.approx(0.4)
        assert edited.in_shift("Night").problem.shares[5] == 0
        assert without_painting(edited).problem.shares[1] == 1


def test_replace_edits_the_shift_in_view_and_shares_the_rest(three_shifts):
    problem = replace(three_shifts.problem, calls_per_hour=9, on_scene_min=33)
    edited = replace(three_shifts, problem=problem, plan=make_plan(["car"], [3]))
    night = edited.in_shift("Night")
    assert (night.plan[0].corner, night.problem.on_scene_min) == (0, 33)
    assert night.problem.calls_per_hour == pytest.approx(3, rel=0.005)
    day = night.in_shift("Day")
    assert (day.plan[0].corner, day.problem.calls_per_hour) == (3, 9)


def test_a_log_from_other_streets_is_refused():
    with pytest.raises(InputError, match="other streets"):
        town_with([0], [6])


def test_the_command_line_adds_solves_saves_and_replays_shifts(three_shifts, tmp_path, capsys):
    write_project(three_shifts, path := tmp_path / "line.patrol")
    options = ["--add-shift", "Weekend=Sat-Mon 22-6", "--all-shifts"]
    assert main(["solve", str(path), *options, "--save", str(path)]) == 0
    posts = shifts.each_shift(read_project(path), lambda project: project.plan[0].corner)
    assert posts == {"Day": 1, "Evening": 1, "Night": 4, "Weekend": 4}
    assert main(["replay", str(path), "--shift", "Weekend", "--json"]) == 0
    assert f'"answered": {4 * 3 * 8 * 3},' in capsys.readouterr().out


def test_a_replay_loses_the_call_that_finds_the_car_busy():
    figures = replay(town_with([0, 5, 30], [2, 1, 5])).figures
    assert (figures["answered"], figures["lost"]) == (2, 1)
    assert (figures["mean_travel_min"], figures["reached_share"]) == pytest.approx((3.5, 1 / 3))


def test_in_a_replay_the_urgent_call_overtakes_the_routine_one():
    project = town_with([0, 1, 2], [2, 1, 3], [1, 1, 0], service=Service(calls_wait=True))
    assert replay(project).wait_min == pytest.approx([0, 24, 10])


def test_a_call_with_no_place_keeps_the_car_busy_but_is_not_scored():
    figures = replay(town_with([0, 5, 60], [UNPLACED, 1, 1])).figures
    assert (figures["calls"], figures["lost"], figures["unplaced"]) == (2, 1, 1)
