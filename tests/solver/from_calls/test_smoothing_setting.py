from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from patrolcube import InputError, Project, add_shift, load, save
from patrolcube.solver.demand import Demand, DemandOrigin
from patrolcube.solver.editing import shifts
from patrolcube.solver.editing.area import with_area
from patrolcube.solver.editing.calls import with_calls, with_smoothing, without_calls
from patrolcube.solver.editing.demand import with_demand
from patrolcube.solver.editing.tours import shifted, with_tour_changed
from patrolcube.solver.from_calls.smoothing import DISTANCES_M, Smoothing, best_distance_m
from patrolcube.solver.hours import Hours
from patrolcube.solver.town.areas import Area
from tests.solver.from_calls.test_from_calls import log_at
from tests.towns import grid, problem_on

TOWN = Project("", problem_on(grid(30, 30, block_m=100)))
WEST = Area((np.array([(-50, -50), (1450, -50), (1450, 2950), (-50, 2950)], dtype=float),))
NIGHT = Hours.parse("18-6")


def scattered(count):
    """A call an hour, anywhere in town."""
    return log_at(np.arange(count), corner=np.random.default_rng(0).integers(900, size=count))


def by_day_and_night(project):
    return add_shift(add_shift(project, "Day", "6-18"), "Night", NIGHT)


def distances(project):
    return shifts.each_shift(project, lambda shown: shown.problem.demand.smoothed_m)


@pytest.mark.parametrize(("count", "spread_m"), [(150, 600), (150, 1500), (3000, 1000)])
def test_the_distance_is_near_the_best_for_a_known_bell_curve(count, spread_m):
    """The expected error is bias² plus variance, and both have closed forms by wave number."""
    wave = np.linspace(0, 0.06, 20_000)
    true = np.exp(-((wave * spread_m) ** 2))

    def expected_error(distance_m):
        kept = np.exp(-((wave * distance_m) ** 2) / 4)
        error = (1 - kept) ** 2 * true + kept**2 * (1 - true) / count
        return (error * wave / (1 + (250 * wave) ** 2) ** 1.5).sum()

    xy = np.random.default_rng(1).normal(0, spread_m, (count, 2))
    best_m = min(DISTANCES_M, key=expected_error)
    assert best_m / 1.5 <= best_distance_m(xy, np.arange(count)) <= best_m * 1.5


def test_smoothing_comes_nearer_to_a_known_density_than_the_counts_do():
    true = np.exp(-((TOWN.problem.network.corner_xy - 1450) ** 2).sum(axis=1) / (2 * 600**2))
    true /= true.sum()
    log = log_at(np.arange(150), corner=np.random.default_rng(0).choice(900, 150, p=true))
    raw, chosen = (
        with_calls(TOWN, log, smoothing=Smoothing(m)).problem.demand.weights / 150
        for m in (0, None)
    )
    assert chosen.sum() == pytest.approx(1)
    assert abs(chosen - true).sum() < abs(raw - true).sum() / 4


def test_lasting_hot_spots_stay_sharp_but_passing_spates_do_not():
    addresses = np.random.default_rng(0).uniform(0, 3000, (30, 2))
    xy = np.repeat(addresses, 10, axis=0)
    assert best_distance_m(xy, np.tile(np.arange(10), 30)) == 0
    assert best_distance_m(xy, np.arange(300)) >= 400


def test_the_default_smooths_from_100_calls_up_and_auto_smooths_fewer():
    assert with_calls(TOWN, scattered(100)).problem.demand.smoothed_m > 0
    few = with_calls(TOWN, scattered(99))
    assert few.problem.demand.smoothed_m == 0
    assert with_smoothing(few, Smoothing.of("auto")).problem.demand.smoothed_m > 0
    assert with_calls(few, scattered(100)).problem.demand.smoothed_m > 0
    lone = with_calls(TOWN, scattered(1), smoothing=Smoothing.of("auto"))
    assert lone.problem.demand.smoothed_m == 0


@pytest.mark.parametrize("distance_m", [0, 123])
def test_the_setting_survives_every_edit(distance_m, tmp_path):
    project = with_calls(TOWN, scattered(300), smoothing=Smoothing(distance_m))
    project = by_day_and_night(project)
    save(project, tmp_path / "a.patrol")
    for edited in (
        load(tmp_path / "a.patrol"),
        with_tour_changed(project, 1, shifted(project.station.tours[1], -120, 0)),
        shifts.with_shifts_refitted(project),
        with_area(project, WEST),
        with_calls(without_calls(project), scattered(400)),
    ):
        assert edited.smoothing == Smoothing(distance_m)
        assert distances(edited) == {"Day": distance_m, "Night": distance_m}


def test_each_shift_chooses_its_own_distance_and_survives_an_area_without_its_calls():
    log = scattered(300)
    log.corner[NIGHT.hold(log.time_s)] = 29
    project = by_day_and_night(with_calls(TOWN, log))
    assert distances(project)["Day"] > distances(project)["Night"] == 0
    assert distances(with_area(project, WEST))["Night"] > 0


def test_the_area_may_come_before_or_after_the_calls_and_a_painted_demand_stays():
    log = scattered(300)
    before, after = with_calls(with_area(TOWN, WEST), log), with_area(with_calls(TOWN, log), WEST)
    assert after.problem.shares == pytest.approx(before.problem.shares)
    painted = Demand(np.ones(900), DemandOrigin.PAINTED)
    assert with_area(with_demand(after, painted), None).problem.demand is painted


def test_a_project_saved_without_the_setting_keeps_the_smoothing_of_its_demand():
    released = load(Path(__file__).parents[2] / "io" / "formats" / "format-1.patrol")
    assert released.smoothing == Smoothing(max(distances(released).values()))


def test_a_log_is_thin_below_20_calls_for_each_unit_of_the_shift():
    project = replace(with_calls(TOWN, scattered(240)), roster={"car": 12})
    assert project.log_caveat == ""
    assert "240, where 260" in replace(project, roster={"car": 13}).log_caveat
    project = by_day_and_night(project)
    day = replace(project, roster={"car": 6})
    assert day.log_caveat == ""
    assert "120, where 240" in day.in_shift("Night").log_caveat


@pytest.mark.parametrize("choice", ["lots", "nan", -1, 5001])
def test_an_impossible_smoothing_is_refused(choice):
    with pytest.raises(InputError, match="smoothing"):
        Smoothing.of(choice)
