"""The API's edits and studies, on a street whose blocks take a car one minute each."""

from dataclasses import replace

import numpy as np
import pytest
import shapely

import patrolcube
from patrolcube import InputError, Project, Targets
from patrolcube.api.studies import optimise_shifts
from patrolcube.solver.units import make_plan
from tests.fixed_beats import with_beats
from tests.towns import grid, problem_on

STREET = Project(
    "Street",
    problem_on(grid(9), calls_per_hour=0.001, targets=Targets(t_max_min=1, coverage=0.95)),
    roster={"car": 1},
)
AT_THE_END = patrolcube.set_plan(STREET, make_plan(["car"], [0]))


def test_optimising_and_comparing_give_the_medians_gain():
    best = patrolcube.set_plan(STREET, patrolcube.optimise(STREET).plan, suggested=True)
    assert best.plan[0].corner == 4
    change = patrolcube.compare(best, AT_THE_END.plan)
    assert change.before.mean_travel_min == pytest.approx(4, rel=0.06)
    assert change.after.mean_travel_min == pytest.approx(2.1, rel=0.06)


def test_stopping_the_search_of_all_shifts_keeps_those_that_are_done():
    project = patrolcube.add_shift(patrolcube.add_shift(STREET, "Day", "6-18"), "Night", "18-6")
    begun = []
    results = optimise_shifts(
        project,
        on_shift=lambda view, _: begun.append(view.shift.name),
        stop=lambda: "Night" in begun,
    )
    assert {name: result.plan[0].corner for name, result in results.items()} == {"Day": 4}


def test_a_fixed_beats_share_of_calls_is_that_of_its_zones():
    project = patrolcube.set_plan(STREET, make_plan(["car"] * 2, [0, 8]))
    problem = with_beats(project.problem, [0] * 4 + [1] * 5)
    fixed = problem.beat_plan
    calls = np.where(np.array(fixed.beat_of_zone) == 0, 15.0, 4.0)
    fixed = replace(fixed, zoning=replace(fixed.zoning, calls=calls))
    project = replace(project, problem=replace(problem, beat_plan=fixed))
    assert [beat.calls_share for beat in patrolcube.beats(project)] == pytest.approx([0.75, 0.25])


def test_three_cars_are_the_fewest_that_put_nine_corners_within_a_block():
    assert patrolcube.fewest_units(STREET, "car").fewest == 3
    remedies = list(patrolcube.find_remedies(STREET, patrolcube.optimise(STREET)))
    assert all(remedy.evaluation.feasible for remedy in remedies)
    assert 3 in [len(remedy.evaluation.plan) for remedy in remedies]


def test_more_calls_keep_the_car_busier():
    cases = [case.evaluation for case in patrolcube.what_if(AT_THE_END) if case.evaluation.plan]
    busiest = max(cases, key=lambda case: case.busy[0])
    assert busiest.problem.calls_per_hour > STREET.problem.calls_per_hour


def test_a_closure_slows_the_car_until_the_street_reopens():
    def travel_min(project):
        return patrolcube.evaluate(project.problem, project.plan).mean_travel_min

    closed = patrolcube.close_street(AT_THE_END, "Street 0", types=["car"])
    assert travel_min(closed) > travel_min(AT_THE_END)
    assert travel_min(patrolcube.reopen_streets(closed)) == travel_min(AT_THE_END)


def test_posts_and_beats_are_features_on_earth_and_a_beat_can_be_the_area():
    sample = patrolcube.load()
    posts, beats = patrolcube.posts(sample), patrolcube.beats(sample)
    longitude, latitude = posts[0].__geo_interface__["geometry"]["coordinates"]
    assert (longitude, latitude) == pytest.approx((-71.3, -29.95), abs=0.15)  # Coquimbo
    assert sum(beat.calls_share for beat in beats) == pytest.approx(1)
    largest = max(beats, key=lambda beat: len(beat.corners))
    assert shapely.geometry.shape(largest).is_valid
    inside = set(patrolcube.set_area(sample, largest).problem.in_area.nonzero()[0])
    assert len(inside ^ largest.corners) <= 0.02 * len(inside)


def test_streets_with_no_place_on_earth_give_no_features():
    with pytest.raises(InputError, match="Earth"):
        shapely.geometry.shape(patrolcube.posts(AT_THE_END)[0])
