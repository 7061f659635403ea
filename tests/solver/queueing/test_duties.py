"""The simulator under tours, on calls few enough to follow by hand."""

from dataclasses import replace

import numpy as np
import pytest

from patrolcube import Priority, Service
from patrolcube.solver.hours import Hours
from patrolcube.solver.queueing.evaluator import dispatch_of
from patrolcube.solver.queueing.simulation.calls import CallStream
from patrolcube.solver.queueing.simulation.duties import Duties
from patrolcube.solver.queueing.simulation.serve import BREAK, END
from patrolcube.solver.queueing.simulation.simulator import CallSet, TravelTimes, run_calls
from patrolcube.solver.shift import Break, DutyRules, Tour
from patrolcube.solver.units import make_plan
from tests.towns import grid, problem_on

SERVICE = Service(calls_wait=True, priorities=(Priority("Urgent", 1), Priority("Routine", 1)))
PROBLEM = problem_on(grid(2), service=SERVICE)
URGENT, ROUTINE = 0, 1


def tour(hours, units=1, **details):
    return Tour(hours, Hours.parse(hours), plan=make_plan(["car"] * units, [0] * units), **details)


def run(tours, *calls, **rules):
    """Each call is its minute of the week, its minutes on scene and its priority. None travels."""
    ready, scene, priority = np.array(calls, float).T
    zeros = np.zeros(len(calls), np.int32)
    stream = CallStream(
        ready.copy(), zeros, priority.astype(np.int32), scene.copy(), zeros * 0.0, zeros + 1
    )
    duties = Duties.of(tours, 1, DutyRules(**rules), PROBLEM.unit_types)
    travel = TravelTimes.of(dispatch_of(PROBLEM, duties.units))
    return run_calls(CallSet.of(PROBLEM, stream, np.random.default_rng(0)), duties, travel)


def late(found, kind, at_min):
    changes = found.duties.changes
    return found.late_min[(changes.kind == kind) & (changes.at_min == at_min)].tolist()


def test_a_tour_laid_over_another_adds_its_units():
    tours = tour("6-18", 12), tour("10-14", 4)
    assert np.count_nonzero(run(tours, *[(660, 30, URGENT)] * 20).served.wait_min == 0) == 16
    assert np.count_nonzero(run(tours, *[(480, 30, URGENT)] * 20).served.wait_min == 0) == 12


def test_sunday_nights_tour_is_on_duty_as_monday_begins():
    assert run([tour("Sun 22-6")], (1, 5, URGENT)).served.wait_min.tolist() == [0]


def test_calls_wait_through_an_empty_hour_and_a_briefing_and_then_go_by_priority():
    found = run([tour("6-14", briefing_min=20)], (300, 10, ROUTINE), (370, 10, URGENT))
    assert found.sent_min.tolist() == [390, 380]


def test_a_unit_finishes_its_job_on_overtime_and_its_relief_begins_on_time():
    found = run([tour("6-14"), tour("14-22")], (830, 45, URGENT), (835, 5, URGENT))
    assert (found.served.unit.tolist(), found.sent_min.tolist()) == ([0, 1], [830, 840])
    assert late(found, END, 840) == [35]


def test_a_break_waits_for_the_queue_to_clear_and_then_runs_its_full_length():
    day = tour("6-14", breaks={"Car 1": (Break(120, 40),)})
    found = run([day], (470, 20, URGENT), (485, 10, ROUTINE), (505, 5, URGENT))
    assert found.sent_min.tolist() == [470, 490, 540]
    assert late(found, BREAK, 480) == [20]


def test_a_break_not_begun_by_the_end_of_the_tour_is_missed():
    day = tour("6-14", breaks={"Car 1": (Break(400, 40),)})
    assert late(run([day], (750, 100, URGENT)), BREAK, 760) == [np.inf]


def test_two_breaks_that_are_both_due_are_taken_in_turn():
    day = tour("6-14", breaks={"Car 1": (Break(60, 10), Break(90, 15))})
    assert run([day], (400, 100, URGENT), (501, 5, URGENT), (516, 5, URGENT)).sent_min.tolist() == [
        400,
        510,
        530,
    ]


@pytest.mark.parametrize(("priority", "sent_min"), [(URGENT, [365, 830]), (ROUTINE, [380, 1820])])
def test_only_the_named_priorities_end_a_briefing_or_take_a_unit_near_its_end(priority, sent_min):
    rules = {"called_out_by": frozenset({"Urgent"}), "wind_down_min": 15}
    found = run([tour("6-14", briefing_min=20)], (365, 5, priority), (830, 5, priority), **rules)
    assert found.sent_min.tolist() == sent_min


def test_the_fastest_type_leaves_a_briefing_first_for_the_calls_that_waited():
    mixed = replace(tour("6-14", briefing_min=20), plan=make_plan(["foot", "car"], [0, 0]))
    assert run([mixed], (365, 5, URGENT)).served.unit.tolist() == [1]


def test_a_tour_of_24_hours_ends_each_day_unless_it_is_the_whole_week():
    assert late(run([tour("6-6")], (1790, 30, URGENT)), END, 1800) == [20]
    assert not len(run([tour("0-24")], (1790, 30, URGENT)).late_min)


def test_of_equally_near_units_the_one_free_longest_goes():
    calls = [(400 + 10 * turn, 5, URGENT) for turn in range(5)]
    assert run([tour("6-14", 3)], *calls).served.unit.tolist() == [0, 1, 2, 0, 1]


def test_a_unit_that_the_breaks_do_not_list_takes_those_of_the_unit_in_its_place():
    day = tour("6-14", 3, breaks={"A": (Break(60, 10),), "B": (), "Car 3": (Break(90, 10),)})
    assert [day.breaks_of(index) for index in range(3)] == [(Break(60, 10),), (), (Break(90, 10),)]
    assert replace(day, breaks={}).breaks_of(0) == ()
