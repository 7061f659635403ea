import gc
from weakref import ref

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from patrolcube import Priority, Problem, Project, Spread, evaluate
from patrolcube.solver.call_log import NO_TIME, UNPLACED, CallLog, Precision
from patrolcube.solver.demand import DemandOrigin
from patrolcube.solver.editing.calls import with_calls, without_calls
from patrolcube.solver.from_calls.by_shift import logged_demand, once_for
from patrolcube.solver.from_calls.smoothing import Smoothing, smoothed
from patrolcube.solver.from_calls.span import chosen_span, observed_span, rate_per_hour
from patrolcube.solver.hours import Hours
from patrolcube.solver.units import make_plan
from tests.towns import grid, network_of, problem_on

MARCH = np.datetime64("2025-03-01", "s").astype(int)


def log_at(hours, precision=Precision.MINUTE, **columns):
    n = len(hours)
    plain = {
        "corner": np.zeros(n, dtype=int),
        "time_s": MARCH + (np.array(hours) * 3600).astype(int),
        "priority": np.full(n, -1),
        "on_scene_min": np.full(n, np.nan),
    }
    return CallLog(**plain | columns, precision=precision, rows=n)


def test_strays_at_both_ends_do_not_spoil_the_rate():
    strays = [-1e6, *-np.geomspace(5, 1200, 18), 9000]
    log = log_at([*strays, *np.arange(0, 48, 0.02)])
    assert observed_span(log).strays == 20
    assert rate_per_hour(log) == pytest.approx(50, rel=0.001)


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.integers(2, 3000), st.floats(0.005, 50), st.integers(0, 99))
def test_a_steady_log_loses_nothing(count, per_hour, seed):
    span = observed_span(
        log_at(np.random.default_rng(seed).exponential(1 / per_hour, count).cumsum())
    )
    assert (span.strays, span.gaps) == (0, ())


@pytest.mark.parametrize(
    ("precision", "days", "length", "last"),
    [
        (Precision.DAY, [0, 1, 2], 3, "2025-03-03"),
        (Precision.DAY, [0], 1, "2025-03-01"),
        (Precision.DAY, [0, 1, 100, 101], 4, "2025-06-10"),
        (Precision.MONTH, [0, 31], 61, "2025-04-30"),
        (Precision.MONTH, [0, 61], 62, "2025-05-31"),
    ],
)
def test_whole_days_and_months_count_and_gaps_do_not(precision, days, length, last):
    log = log_at(np.repeat(days, 60) * 24, precision)
    assert rate_per_hour(log) == pytest.approx(60 * len(days) / (24 * length))
    assert str(observed_span(log).last) == last


@pytest.mark.parametrize("hours", [[], [3], [3, 3.1, 3.2]])
def test_a_moment_gives_no_rate(hours):
    assert rate_per_hour(log_at(hours)) is None


def test_choosing_the_logs_own_dates_keeps_its_part_days():
    log = log_at(np.arange(9, 57, 0.1))
    seen = observed_span(log)
    assert chosen_span(log, seen.first, seen.last) == seen


def test_calls_without_place_or_date_count_but_not_those_outside_the_area():
    log = log_at([0] * 48, Precision.DAY, corner=np.tile([0, 1, UNPLACED], 16))
    log.time_s[:6] = NO_TIME
    assert rate_per_hour(log) == pytest.approx(2)
    assert rate_per_hour(log, np.array([True, False])) == pytest.approx(1)


def test_a_full_log_gives_every_figure_and_can_be_forgotten():
    log = log_at(
        [0] * 24,
        Precision.DAY,
        corner=np.tile([0, 2, 2], 8),
        priority=np.tile([0, 2, 2, -1], 6),
        priorities=("A", "B", "C"),
        on_scene_min=np.array([-5, 0, 5000, np.nan, *[10, 30] * 10]),
    )
    project = with_calls(Project("", problem_on(grid(3)), warnings=("streets",)), log, ["pile"])
    problem = project.problem
    assert (problem.calls_per_hour, problem.on_scene_min) == (1, 20)
    assert list(problem.demand.weights) == [8, 0, 16]
    assert problem.service.priorities == (Priority("A", 6), Priority("C", 12))
    assert "3 times on scene" in " ".join(project.warnings)
    assert evaluate(problem, make_plan(["car"], [1])).mean_travel_min > 0
    assert with_calls(project, log, ["pile"]).warnings == project.warnings
    bare = without_calls(project)
    assert (bare.calls, bare.warnings) == (None, ("streets",))
    assert bare.problem.demand.origin == DemandOrigin.STREET_LENGTH
    assert bare.problem.service.spread == Spread.EXPONENTIAL


def test_what_a_log_cannot_give_stays_and_is_named():
    before = Project("", problem_on(grid(3), calls_per_hour=3, on_scene_min=9))
    after = with_calls(before, log_at([0], Precision.NONE, corner=np.array([UNPLACED])))
    assert (after.problem.calls_per_hour, after.problem.on_scene_min) == (3, 9)
    assert after.problem.demand.equals(before.problem.demand)
    assert len(after.warnings) == 4


def test_smoothing_keeps_the_total_and_spreads_by_the_stated_distance():
    weights = smoothed(7.0 * (np.arange(201) == 100), problem_on(grid(201, block_m=50)), 200)
    assert weights.sum() == pytest.approx(7)
    assert weights @ (50 * (np.arange(201) - 100)) ** 2 / 7 == pytest.approx(200**2)


def test_smoothing_does_not_cross_a_river():
    banks = [(x, 0) for x in range(0, 3000, 100)] + [(x, 50) for x in range(2900, -1, -100)]
    problem = problem_on(network_of(banks, [(n, n + 1) for n in range(59)]))
    weights = smoothed(1.0 * (np.arange(60) == 0), problem, 200)
    assert weights[1] > 0.1
    assert weights[59] < 1e-12


def test_a_log_frees_old_answers_and_the_streets_that_it_was_drawn_on():
    log, problem = log_at(np.arange(60.0)), Problem(grid(3, 3))
    streets = ref(problem.network)
    first = ref(logged_demand(log, problem, Hours(), Smoothing(0)))
    assert logged_demand(log, problem, Hours(), Smoothing(0)) is first()
    del problem
    gc.collect()
    assert streets() is None
    for key in range(1000):
        assert once_for(log, key, lambda: None) is None
    assert first() is None
