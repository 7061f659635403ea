from dataclasses import replace

import numpy as np
import pytest

from patrolcube import InputError, Priority, Project, Service
from patrolcube.solver.editing.tours import with_hourly_rates, with_tours
from patrolcube.solver.hours import HourlyRates, Hours
from patrolcube.solver.shift import Break, Tour
from patrolcube.solver.staffing.forward import FIRST_LATE
from patrolcube.solver.staffing.rules import StaffingRules
from patrolcube.solver.staffing.search import TourSearch
from patrolcube.solver.staffing.study import staff
from patrolcube.solver.units import make_plan
from patrolcube.solver.week.calls import WeekCalls
from patrolcube.solver.week.figures import hourly, week_of
from tests.towns import grid, problem_on

QUICK = {"effort": 0.03, "with_curve": False}
BUSY_EVENINGS = np.tile(np.repeat([1.0, 3, 9], 8), 7)


def desk(per_hour=BUSY_EVENINGS, **rules):
    """All calls come from one corner, so nobody travels."""
    service = Service(calls_wait=True, priorities=(Priority("", 1, **{"target_min": 10} | rules),))
    problem = problem_on(grid(2), np.array([1.0, 0]), on_scene_min=40, service=service)
    return with_hourly_rates(Project("Desk", problem), HourlyRates(per_hour))


def tour(hours, types, **details):
    plan = make_plan(types, [0] * len(types))
    return Tour(hours, Hours.parse(hours), roster={"car": len(types)}, plan=plan, **details)


def test_the_weeks_queue_gives_erlangs_delay_formula_where_nothing_changes():
    """Four erlangs on six units: C is 0.2848, and e^(-0.5) of those calls wait over 10 min."""
    project = with_tours(desk(np.full(168, 6.0)), [replace(tour("0-24", ["car"] * 6), name="All")])
    search = TourSearch(project.station, StaffingRules(keep=frozenset({"All"})))
    figures = search.figures_of(search.maker.schedule(np.zeros((7, 24, 1))))
    assert hourly(figures[:, FIRST_LATE]) / 6 == pytest.approx(0.2848 * np.exp(-0.5), abs=0.003)


def test_the_weeks_queue_agrees_with_the_simulation_through_handovers():
    station = desk().station
    search, counts = TourSearch(station, StaffingRules()), np.zeros((7, 24, 1))
    counts[:, [0, 8, 14, 17], 0] = 2, 3, 3, 4
    schedule = search.maker.schedule(counts)
    tours = search.maker.tours(schedule, search.posted(schedule, {}, sweeps=0))
    late = 1 - week_of(WeekCalls(station, count=300_000), tours).in_time_by_hour()
    believed = hourly(search.figures_of(schedule)[:, FIRST_LATE]) / BUSY_EVENINGS
    assert believed.reshape(7, 24).mean(0) == pytest.approx(late.reshape(7, 24).mean(0), abs=0.04)


def test_the_least_staffing_holds_every_hour_on_fewer_hours_than_erlangs_table():
    """For 1, 3 and 9 calls an hour the table asks for 3, 5 and 10 units."""
    station = desk().station
    found = staff(station, StaffingRules(starts=6, same_every_day=True), **QUICK | {"effort": 0.1})
    unseen = week_of(WeekCalls(station, count=400_000, seed=77), found.tours)
    assert found.meets_rules
    assert unseen.in_time_by_hour().reshape(7, 24).mean(axis=0).min() > 0.89
    assert found.unit_hours == sum(s.hours * s.units for s in found.starts) < 56 * (3 + 5 + 10)


@pytest.mark.parametrize("seed", range(3))
def test_a_proposal_keeps_every_rule(seed):
    rng = np.random.default_rng(seed)
    rules = StaffingRules(
        unit_hours=int(rng.integers(700, 900)),
        tour_hours=[(8,), (8, 10), (12,)][seed],
        starts=3 + seed,
        start_hours=frozenset(range(0, 24, 2)),
        same_every_day=seed == 1,
        min_on_duty=2,
        max_on_duty=7,
        keep=frozenset({"Mon-Fri 9-17"}),
    )
    rests = {"Car 1": (Break(200, 30),)}
    kept, day = (
        tour("Mon-Fri 9-17", ["car"]),
        tour("6-18", ["car"] * 2, briefing_min=15, breaks=rests),
    )
    found = staff(with_tours(desk(), [kept, day]).station, rules, **QUICK)
    first, *new = found.tours
    assert first == kept
    assert 0.85 * rules.unit_hours < found.unit_hours <= rules.unit_hours
    assert 2 <= found.week.on_duty.min() <= found.week.on_duty.max() <= 7
    assert len({each.hours.start_min for each in new}) <= rules.starts
    for each in new:
        assert each.hours.start_min / 60 in rules.start_hours
        assert each.hours.length_min / 60 in rules.tour_hours
        assert len(each.hours.days) == 7 or not rules.same_every_day
        assert each.briefing_min == 15
        assert {rest.length_min for rests in each.breaks.values() for rest in rests} == {30}
    names = [unit.name for each in found.tours for unit in each.plan]
    assert len(set(names)) == len(names)
    assert found.week.mean_response_min < found.today.mean_response_min


def test_units_on_duty_together_get_posts_apart_and_more_hours_buy_a_quicker_response():
    problem = problem_on(grid(15), calls_per_hour=1, service=Service(calls_wait=True))
    rules = StaffingRules(unit_hours=3 * 168, tour_hours=(12,), starts=2)
    found = staff(Project("Road", problem).station, rules, effort=0.05)
    for each in found.tours:
        assert (np.diff(sorted(unit.corner for unit in each.plan)) >= 3).all()
    responses = [point.mean_response_min for point in found.curve]
    assert len(responses) == 7
    assert responses == sorted(responses, reverse=True)


def test_a_ceiling_on_time_on_calls_sets_the_staffing_by_itself():
    """Four erlangs under a ceiling of 45% need nine units."""
    rules = StaffingRules(max_busy=0.45, scope="week", starts=3, same_every_day=True)
    found = staff(desk(np.full(168, 6.0), target_min=0).station, rules, **QUICK)
    assert found.unit_hours == 9 * 168


@pytest.mark.parametrize(
    ("project", "rules", "words"),
    [
        (desk(handling_min=6), {}, "call handling"),
        (desk(target_min=0), {}, "set a response target"),
        (desk(), {"starts": 2}, "round the clock"),
        (desk(), {"keep": frozenset({"Dawn"})}, "no shift “Dawn”"),
    ],
)
def test_what_no_staffing_can_do_is_refused_with_its_reason(project, rules, words):
    with pytest.raises(InputError, match=words):
        staff(project.station, StaffingRules(**rules), **QUICK)


def test_stop_keeps_the_first_answer():
    seen = []
    found = staff(
        desk().station,
        StaffingRules(),
        stop=lambda: bool(seen),
        on_progress=lambda *told: seen.append(told),
    )
    assert (found.is_rough, found.tours) == (True, seen[0][0].tours)
