"""A made-up station writes a log by an event list of its own, and the fit must find its rules."""

import heapq
import json
from dataclasses import replace
from itertools import count

import numpy as np
import pytest

import patrolcube
from patrolcube import InputError, Project, Targets, UnitType
from patrolcube.cli import main
from patrolcube.solver.call_log import NO_PRIORITY, CallLog, Precision, UnitsSent
from patrolcube.solver.editing.calls import with_calls
from patrolcube.solver.fit.match import Stage
from patrolcube.solver.hours import Hours
from patrolcube.solver.project import SETTINGS
from patrolcube.solver.starting_points import StartingPoint
from patrolcube.solver.units import Unit
from patrolcube.wording.of_fits import reality_check
from tests.towns import grid, problem_on

SIDE, DAYS = 7, 40
POSTS = (8, 12, 24, 36, 40, 3)
TYPES = ("car",) * 5 + ("van",)
PLAN = tuple(Unit(f"P-{n}", TYPES[n], corner) for n, corner in enumerate(POSTS))
TOWN = Project(
    "Town", problem_on(grid(SIDE, SIDE), unit_types=(UnitType("car", 30), UnitType("van", 30))),
    roster={"car": 5, "van": 1},
)  # fmt: skip
URGENT = {"handling": 1, "start": 0.5, "speed": 1.3, "pairs": 0.6, "scene": (30, 12), "reserve": 0}
ROUTINE = {"handling": 4, "start": 2, "speed": 0.8, "pairs": 0, "scene": (15, 0), "reserve": 2}
DUTY_SHARE, DUTY_MIN, SCATTER = 0.2, 15, 0.3


def blocks(unit, corner):
    """A block takes one minute."""
    return int(np.abs(np.subtract(divmod(POSTS[unit], SIDE), divmod(corner, SIDE))).sum())


def run_station(rng):
    """Calls as (minute, corner, priority), and jobs as (call, unit, sent, there, clear)."""
    calls, jobs, events, queue, tick = [], [], [], [], count()
    free = dict.fromkeys(range(len(POSTS)))

    def at(minute, action, *details):
        heapq.heappush(events, (minute, next(tick), action, details))

    def occupy(call, unit, now, trip, stay):
        del free[unit]
        jobs.append((call, unit, now, now + trip, now + trip + stay))
        at(now + trip + stay, release, unit)

    def release(now, unit):
        free[unit] = now
        at(now + rng.exponential((1 - DUTY_SHARE) * DUTY_MIN / DUTY_SHARE), duty, unit, now)

    def duty(now, unit, since):
        if free.get(unit) == since and now < DAYS * 1440:
            calls.append((now, 0, NO_PRIORITY))
            occupy(len(calls) - 1, unit, now, 0, rng.exponential(DUTY_MIN))

    def ready(now, call, priority):
        needed = 1 + (rng.random() < (URGENT, ROUTINE)[priority]["pairs"])
        queue.extend((priority, now, place, call) for place in range(needed))

    for unit in range(len(POSTS)):
        release(0, unit)
    for minute in np.sort(rng.uniform(0, DAYS * 1440, 3 * 24 * DAYS)):
        calls.append((minute, rng.integers(SIDE**2), priority := int(rng.random() < 0.6)))
        handling = rng.exponential((URGENT, ROUTINE)[priority]["handling"])
        at(minute + handling, ready, len(calls) - 1, priority)
    while events:
        now, _, action, details = heapq.heappop(events)
        action(now, *details)
        for request in sorted(queue):
            priority, _, place, call = request
            rules, corner = (URGENT, ROUTINE)[priority], calls[call][1]
            able = [unit for unit in free if priority or TYPES[unit] == "car"]
            if able and len(free) > rules["reserve"]:
                queue.remove(request)
                unit = min(able, key=lambda unit: (blocks(unit, corner), unit))
                variance = np.log1p(SCATTER**2)
                trip = rules["start"] + blocks(unit, corner) / rules["speed"]
                trip *= rng.lognormal(-variance / 2, variance**0.5)
                occupy(call, unit, now, trip, rng.exponential(rules["scene"][place]))
    return np.array(calls), np.array(sorted(jobs, key=lambda job: job[0]))


@pytest.fixture(scope="module")
def log():
    """One stamp in ten is missing, and one in fifty is hours late."""
    calls, jobs = run_station(rng := np.random.default_rng(1))
    call = jobs[:, 0].astype(int)
    stamps = 60 * jobs[:, 2:].T - 60 * calls[call, 0]
    stamps[1:] += 50_000 * (rng.random(stamps[1:].shape) < 0.02)
    stamps[1][rng.random(len(call)) < 0.1] = np.nan
    return CallLog(
        corner=calls[:, 1].astype(int),
        time_s=1_700_000_000 + (60 * calls[:, 0]).astype(int),
        precision=Precision.MINUTE,
        priority=calls[:, 2].astype(int),
        priorities=("urgent", "routine"),
        on_scene_min=np.full(len(calls), np.nan),
        rows=len(jobs),
        own_activity=calls[:, 2] == NO_PRIORITY,
        units=UnitsSent(
            call=call,
            unit=jobs[:, 1].astype(int),
            call_signs=tuple(f"p{n}" for n in range(len(POSTS))),
            dispatch_s=stamps[0],
            arrival_s=stamps[1],
            clear_s=stamps[2],
        ),
    )


@pytest.fixture(scope="module")
def logged(log):
    return patrolcube.set_plan(with_calls(TOWN, log), PLAN)


@pytest.fixture(scope="module")
def fitted(logged):
    return patrolcube.fit(logged)


def test_own_activity_is_never_demand(logged):
    assert logged.problem.calls_per_hour == pytest.approx(3, rel=0.01)
    assert logged.problem.shares[0] < 2 / SIDE**2


@pytest.mark.parametrize(("index", "true"), [(0, URGENT), (1, ROUTINE)])
def test_each_priority_s_rules_are_found_through_missing_and_absurd_stamps(fitted, index, true):
    kind = fitted.project.problem.service.priorities[index]
    assert (kind.speed, kind.mean_units) == pytest.approx(
        (true["speed"], 1 + true["pairs"]), rel=0.05
    )
    assert (kind.on_scene_min, kind.backup_on_scene_min) == pytest.approx(true["scene"], rel=0.12)
    assert (kind.handling_min, kind.start_min) == pytest.approx(
        (true["handling"], true["start"]), rel=0.15
    )
    assert (kind.reserve, kind.types) == (true["reserve"], set() if index else {"car"})


def test_duties_and_scatter_are_found_and_the_later_calls_are_matched(fitted):
    service = fitted.project.problem.service
    found = service.other_duties, service.other_duty_min, service.scatter
    assert found == pytest.approx((DUTY_SHARE, DUTY_MIN, SCATTER), rel=0.08)
    assert service.calls_wait
    for before, after in zip(fitted.before.priorities, fitted.held_out.priorities, strict=True):
        assert before.stages[Stage.RESPONSE].quantile(0.5).differs
        assert abs(after.stages[Stage.RESPONSE].quantile(0.5).error) < 0.1
    assert abs(fitted.held_out.workload.error) < 0.15


def test_posts_that_the_trips_did_not_start_from_leave_speeds_alone(logged):
    elsewhere = tuple(replace(unit, name=f"Car {n}") for n, unit in enumerate(PLAN))
    fit = patrolcube.fit(patrolcube.set_plan(logged, elsewhere))
    assert [kind.speed for kind in fit.project.problem.service.priorities] == [1, 1]
    assert any("usual speeds" in note for note in fit.notes)
    assert abs(fit.held_out.priorities[0].stages[Stage.TRAVEL].mean.error) < 0.1


def test_a_log_with_only_the_times_of_call_says_what_it_cannot_tell(log):
    bare = with_calls(TOWN, replace(log.public, units=None, own_activity=None))
    fit = patrolcube.fit(patrolcube.set_plan(bare, PLAN))
    assert fit.project.problem.service.is_plain
    assert sum(note.startswith("The log") for note in fit.notes) == 5


def test_a_project_without_the_logs_priorities_gets_the_model_that_was_tested(logged, fitted):
    plain = replace(logged.problem, service=replace(logged.problem.service, priorities=()))
    fit = patrolcube.fit(replace(logged, problem=plain))
    assert fit.project.problem.service.priorities == fitted.project.problem.service.priorities
    assert "The priorities are taken from the log." in fit.notes


def test_a_short_log_or_none_is_refused(log):
    for project in (TOWN, with_calls(TOWN, log.of(np.arange(len(log.corner)) < 50))):
        with pytest.raises(InputError, match="A fit needs"):
            patrolcube.fit(project)


def test_the_figures_are_set_beside_the_log_or_called_best_cases(logged, fitted):
    def check(project):
        return reality_check(project, patrolcube.evaluate(project.problem, PLAN, method="checked"))

    assert (check(logged).differs, check(fitted.project).differs) == (True, False)
    assert "best cases" in check(TOWN).text
    service = StartingPoint.BUSY_CITY.applied_to(TOWN.problem.service)
    assumed = replace(TOWN, problem=replace(TOWN.problem, service=service))
    assert "assumptions" in reality_check(assumed, patrolcube.evaluate(assumed.problem, PLAN)).text
    assert StartingPoint.BEST_CASE.applied_to(service).is_plain


def with_settings(project, **values):
    for path, value in values.items():
        project = SETTINGS[f"problem.{path}"].changed(project, value)
    return project


def with_service(project, service):
    return replace(project, problem=replace(project.problem, service=service))


def settings(project):
    problem, service = project.problem, project.problem.service
    rules = replace(service, spread="fixed", records=None), service.records.minutes.tolist()
    return rules, problem.calls_per_hour, problem.speed_factor, project.today


@pytest.mark.parametrize("seed", range(3))
def test_a_fit_is_the_same_whatever_was_typed_or_optimised_before_it(fitted, seed):
    rng, project = np.random.default_rng(seed), fitted.project
    service = list(StartingPoint)[seed].applied_to(project.problem.service)
    service = service.with_rules("routine", reserve=int(rng.integers(4)), types={"van"})
    project = with_settings(
        with_service(replace(project, seed=seed + 1), service),
        calls_per_hour=rng.uniform(0, 6),
        speed_factor=rng.uniform(0.5, 2),
        on_scene_min=rng.uniform(5, 60),
    )
    moved = tuple(replace(unit, corner=int(rng.integers(SIDE**2))) for unit in PLAN[seed:])
    again = patrolcube.fit(patrolcube.set_plan(project, moved, suggested=seed > 0))
    assert settings(again.project) == settings(fitted.project)
    assert again.project.plan == moved
    assert again.held_out.workload == fitted.held_out.workload


def test_optimised_posts_never_pass_for_today_s(log):
    first = patrolcube.fit(with_calls(TOWN, log)).project
    proposal = tuple(replace(unit, corner=0) for unit in first.plan)
    again = patrolcube.fit(patrolcube.set_plan(first, proposal)).project
    assert settings(again) == settings(first)
    assert again.today == ()


def test_the_posts_given_are_kept_as_today_s(fitted):
    assert fitted.project.today == PLAN
    again = patrolcube.fit(fitted.project, today=PLAN[1:])
    assert (again.plan, again.project.today, len(again.project.kept)) == (PLAN[1:], PLAN[1:], 1)
    assert "in place of the earlier ones" in again.notes[0]


def test_a_refit_names_each_setting_that_it_replaces_and_keeps_the_targets(fitted):
    service = fitted.project.problem.service.with_rules("urgent", reserve=1, target_min=9)
    typed = with_service(fitted.project, service.with_rules("routine", types={"car"}))
    typed = with_settings(typed, calls_per_hour=9, speed_factor=0.8, **{"targets.coverage": 0.6})
    again = patrolcube.fit(typed)
    assert again.notes == (
        "The log's values replace these earlier ones: Calls per hour (9); Speed factor (0.8); "
        "Who may answer (Car for “routine”); Units kept in reserve (1 for “urgent”).",
    )
    assert again.project.problem.service.priorities[0].target_min == 9
    assert again.project.problem.targets == typed.problem.targets


def test_a_rule_that_the_log_cannot_tell_stays_and_is_named(logged):
    unnamed = tuple(replace(unit, name=f"Car {n}") for n, unit in enumerate(PLAN))
    typed = with_service(logged, logged.problem.service.with_rules("routine", reserve=1))
    fit = patrolcube.fit(typed, today=unnamed)
    assert [kind.reserve for kind in fit.project.problem.service.priorities] == [0, 1]
    assert any("stay as set" in note and "(1 for “routine”)" in note for note in fit.notes)


def test_shifts_keep_the_ratio_of_their_speed_factors(logged):
    day = replace(logged.shift.period, name="Day", hours=Hours.parse("6-18"), speed_factor=0.8)
    night = replace(day, name="Night", hours=Hours.parse("18-6"), speed_factor=1.2)
    tours = tuple(replace(logged.shift.tour, name=p.name, hours=p.hours) for p in (day, night))
    fit = patrolcube.fit(logged.edited(periods=(day, night), tours=tours))
    assert [period.speed_factor for period in fit.project.station.periods] == pytest.approx(
        [1, 1.5]
    )
    assert fit.project.in_shift("Night").today == ()


@pytest.mark.parametrize(
    ("typed", "expected", "options"),
    [
        ({}, Targets(coverage=0, beta=0), "--coverage 0.6 --beta 0.5"),
        ({"targets.coverage": 0.8}, Targets(coverage=0.8, beta=0), "add --beta 0.5"),
        ({"targets.t_max_min": 7}, Targets(t_max_min=7), ""),
        ({"model": "paper"}, Targets(), ""),
    ],
)
def test_a_fit_switches_off_only_the_targets_that_nobody_chose(log, typed, expected, options):
    bare = with_calls(TOWN, replace(log.public, units=None, own_activity=None))
    fit = patrolcube.fit(with_settings(bare, **typed), today=PLAN)
    assert fit.project.problem.targets == expected
    said = [options in note for note in fit.notes if "switched off" in note]
    assert said == ([True] if options else [])


def test_a_refit_is_advised_only_once_the_log_has_changed(fitted, log, tmp_path):
    def check(project):
        return reality_check(project, patrolcube.evaluate(project.problem, PLAN))

    patrolcube.save(with_settings(fitted.project, speed_factor=0.3), tmp_path / "slow.patrol")
    slow = patrolcube.load(tmp_path / "slow.patrol")
    assert "far apart" in check(slow).text
    assert not check(slow).differs
    newer = check(with_calls(slow, log.of(np.arange(len(log.corner)) > 50)))
    assert newer.differs
    assert "fit it again" in newer.text


def test_new_posts_may_differ_from_the_log_without_a_warning(fitted):
    project = fitted.project
    bunched = tuple(replace(unit, corner=0) for unit in PLAN)
    figures = patrolcube.evaluate(project.problem, bunched)
    assert "With these posts" in reality_check(project, figures).text
    assert not reality_check(project, figures).differs


def test_a_replay_of_the_fitted_model_comes_near_the_log(fitted):
    figures = patrolcube.replay(fitted.project).figures
    assert figures["calls"] == 3 * 24 * DAYS
    assert figures["on_calls_share"] == pytest.approx(fitted.held_out.workload.logged, rel=0.12)
    assert figures["mean_backup_min"] > 0


def test_the_command_line_fits_saves_and_sets_rules_by_priority(logged, tmp_path, capsys):
    patrolcube.save(logged, path := str(tmp_path / "town.patrol"))
    assert main(["fit", path, "--save", path]) == 0
    assert "Response, median" in capsys.readouterr().out
    rules = ["--reserve", "Routine=1", "--units-per-call", "urgent=1,1", "--units-per-call", "1"]
    assert main(["inspect", path, *rules, "--other-duties", "0.1:30", "--save", path]) == 0
    service = patrolcube.load(path).problem.service
    assert [(kind.reserve, kind.mean_units) for kind in service.priorities] == [(0, 1.5), (1, 1)]
    assert (service.other_duties, service.other_duty_min, service.calls_wait) == (0.1, 30, True)
    capsys.readouterr()
    assert main(["fit", path, "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["priorities"][1]["reserve"] == 2
    assert main(["evaluate", path, "--reserve", "later=1"]) == 2
    assert "urgent, routine" in capsys.readouterr().err
