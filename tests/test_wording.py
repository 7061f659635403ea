from dataclasses import replace

import numpy as np

from patrolcube import Priority, Result, Service, Targets, Unit, Verdict, evaluate
from patrolcube.solver.units import make_plan
from patrolcube.wording import of_caveats, of_plans, of_responses, of_targets
from tests.towns import grid, network_of, problem_on


def one_car(corners=2, **settings):
    """Every call is at its post, and keeps it busy for a third of the time."""
    problem = problem_on(grid(corners), np.eye(corners)[0], calls_per_hour=2, **settings)
    return evaluate(problem, (Unit("Car 1", "car", 0),))


def test_the_workload_line_appears_only_under_a_ceiling():
    assert len(of_targets.target_lines(one_car())) == 2
    line = of_targets.target_lines(one_car(targets=Targets(max_busy=0.333)))[2]
    assert (line.met, line.value) == (False, "33.4%")


def test_the_verdict_names_overwork_alone_and_with_other_misses():
    alone = one_car(targets=Targets(alpha=0.5, max_busy=0.3))
    assert of_targets.verdict_line(alone) == "1 unit is too busy"
    both = one_car(targets=Targets(max_busy=0.3))
    assert (
        of_targets.verdict_line(both)
        == "Too few calls come from well-covered streets; 1 unit is too busy"
    )


def test_failing_places_start_with_the_farthest_and_count_the_rest():
    unnamed = network_of([(500 * x, 0) for x in range(13)], [(x, x + 1) for x in range(12)])
    places = of_targets.failing_places(evaluate(problem_on(unnamed), one_car().plan), 2)
    assert places.startswith("Too far from help: Corner 12; Corner 11; and ")
    assert of_targets.failing_places(one_car(), 1) == ""


def test_exemptions_are_stated_only_where_there_are_some():
    problem = one_car().problem
    assert of_targets.exemption_line(problem) == ""
    line = of_targets.exemption_line(replace(problem, exempt=frozenset({0, 1})))
    assert line.startswith("2 corners are exempt from the 8 min target")


def test_only_a_proof_is_worded_as_impossible():
    proved = Result(one_car(), Verdict.IMPOSSIBLE, 1, "Too few.")
    assert of_targets.search_verdict(proved) == "The targets are impossible to meet. Too few."
    assert "may still exist" in of_targets.search_verdict(Result(one_car(), Verdict.NOT_FOUND, 1))


def test_a_target_that_is_off_has_no_line_and_earns_no_verdict():
    off = one_car(targets=Targets(coverage=0, beta=0))
    assert of_targets.target_lines(off) == []
    assert (of_targets.verdict_line(off), of_targets.is_judged(off)) == ("No target is set", False)
    [line] = of_targets.target_lines(one_car(targets=Targets(coverage=0)))
    assert line.label == "Corners with help within 8 min"


def test_with_no_target_a_plan_is_judged_against_today():
    plan = one_car(targets=Targets(coverage=0, beta=0))
    today = evaluate(plan.problem, (Unit("Car 1", "car", 1),))
    saved = f"{today.mean_travel_min:.2f} min"
    assert of_plans.today_line(plan, today) == f"{saved} quicker than today's posts"
    assert of_plans.today_line(today, plan) == f"{saved} slower than today's posts"
    two = evaluate(plan.problem, (*today.plan, Unit("Car 2", "car", 1)))
    assert of_plans.today_line(plan, two).endswith("today's 2 units")
    assert of_plans.today_line(plan, plan) == "These are today's posts"


def test_each_priority_is_compared_and_an_idle_unit_is_named(brief_simulation):
    """All calls are at corner 0, which is two minutes from corner 2 at the usual speed."""
    service = Service(priorities=(Priority("1", 1, speed=2), Priority("Routine", 1)))
    problem = problem_on(grid(3), [1, 0, 0], service=service)
    far, near = (evaluate(problem, make_plan(["car"], [c]), method="simulation") for c in (2, 0))
    assert of_responses.priority_changes_line(far, near) == (
        "Response: Priority 1 from 1.00 to 0.00 min; Routine from 2.00 to 0.00 min."
    )
    assert of_plans.seldom_first_line(far) == ""
    both = evaluate(problem, make_plan(["car", "car"], [2, 0]))
    assert of_plans.seldom_first_line(both).startswith("Car 1 is first due for almost no calls")


def test_the_verdict_names_a_priority_that_no_unit_may_answer():
    kinds = Priority("A", 1, types={"foot"}), Priority("B", 1)
    found = one_car(targets=Targets(coverage=0, beta=0), service=Service(priorities=kinds))
    assert of_targets.verdict_line(found) == "No unit may go to priority A"
    assert of_caveats.estimate_caveats(found) == ["These figures leave out: who may answer."]


def test_central_posts_are_explained_where_many_calls_wait():
    def caveats(calls_per_hour):
        service = Service(calls_wait=True)
        problem = problem_on(grid(2), calls_per_hour=calls_per_hour, service=service)
        plan = (Unit("Car 1", "car", 0), Unit("Car 2", "car", 1))
        return " ".join(of_caveats.method_caveats(evaluate(problem, plan, method="exact")))

    # By Erlang's C formula, 64% of calls wait at 6 an hour, and 10% at 2.
    assert "central posts" in caveats(6)
    assert "central posts" not in caveats(2)
