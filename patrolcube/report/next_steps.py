"""What the first page advises, drawn from figures that are already known."""

import math
from collections.abc import Iterator

from patrolcube.report.comparison import speed_gain
from patrolcube.report.targets import shortfalls
from patrolcube.report.what_if_table import checked_only, harm, margin_line
from patrolcube.solver.advice.changes import far_corners
from patrolcube.solver.analysis.briefs import spoken_name
from patrolcube.solver.analysis.comparison import Comparison
from patrolcube.solver.analysis.findings import Findings
from patrolcube.solver.analysis.steps import Steps
from patrolcube.solver.analysis.what_if import Kind
from patrolcube.solver.districting.redrawing import Redrawing
from patrolcube.solver.evaluation import Evaluation
from patrolcube.wording import of_plans, of_steps
from patrolcube.wording.words import tr, tr_count

_MOST_STEPS_NAMED = 5
_MOST_PAID_FOR_BALANCE = 0.1
"""Of the mean time. Beats that cost more are not advised, however even they are."""


def next_steps(findings: Findings) -> list[str]:
    """What to change first, what to do about missed targets, and how to prepare for a bad day."""
    planned = findings.evaluation
    steps = [*_first_change(findings), *_for_missed_targets(planned), *_for_bad_days(findings)]
    return steps or [tr("Post the units as the map shows.")]


def _first_change(findings: Findings) -> Iterator[str]:
    """One piece of advice: on the beats if they are redrawn, and otherwise on the posts."""
    for name, today in findings.kept[:1]:
        if findings.redrawing:
            yield _on_beats(findings.redrawing, Comparison(today, findings.evaluation))
        elif findings.steps:
            yield _on_posts(findings.steps, name)


def _on_beats(redrawing: Redrawing, change: Comparison) -> str:
    before, after = change.before, change.after
    speed, balance = speed_gain(change), redrawing.balance_gain
    cost_min = of_plans.lead_min(after) - of_plans.lead_min(before)
    is_dear = speed < 0 and cost_min > _MOST_PAID_FOR_BALANCE * of_plans.lead_min(before)
    mends_balance = balance > 0 and not redrawing.before.balanced and not is_dear
    is_needed = len(after.plan) != len(before.plan) or after.feasible > before.feasible
    if mends_balance or is_needed or (speed > 0 and (balance >= 0 or redrawing.after.balanced)):
        advice = tr("Redraw the beats, and post the units as the map shows.")
    else:
        advice = tr("Keep today's beats and posts: the new ones gain too little.")
    if not speed or math.isinf(cost_min):
        time = "" if speed else tr("Help comes about as fast.")
    elif speed < 0:
        time = tr("Help comes {minutes:.2f} min later, on average.", minutes=cost_min)
    else:
        time = tr("Help comes {minutes:.2f} min sooner, on average.", minutes=-cost_min)
    return f"{advice} {of_steps.balance_line(redrawing)} {time}".rstrip()


def _on_posts(steps: Steps, today_name: str) -> str:
    first, network = steps.steps[: steps.worthwhile], steps.goal.problem.network
    orders = [of_steps.step_sentence(step, network) for step in first[:_MOST_STEPS_NAMED]]
    if len(first) == len(steps.steps) == 1:
        return orders[0]
    if rest := len(first) - len(orders):
        orders.append(tr_count("{n} more follows.", "{n} more follow.", rest))
    if 0 < len(first) < len(steps.steps):
        orders.append(tr("The map shows the whole plan."))
    return " ".join([of_steps.advice_line(steps, today_name), *orders])


def _for_missed_targets(planned: Evaluation) -> Iterator[str]:
    if planned.overloaded:
        yield tr("Add units: no choice of posts makes up for too few.")
        return
    if planned.unanswered:
        yield tr("Put units on duty that may answer every priority, or ease the reserve.")
        return
    if far := far_corners(planned):
        yield tr_count(
            "Bring a unit nearer to {place}, or exempt that corner if it needs no patrol.",
            "Bring a unit nearer to the corners crossed on the map, or exempt those that need no "
            "patrol.",
            len(far),
            place=planned.problem.network.place(far[0]),
        )
    if shortfalls(planned):
        yield tr("Put more units on duty, or agree on easier targets.")


def _for_bad_days(findings: Findings) -> Iterator[str]:
    planned, cases = findings.evaluation, checked_only(findings.scenarios)
    losses = [case for case in cases if case.kind == Kind.UNIT_OUT and case.evaluation.plan]
    if losses and not planned.overloaded:
        breaking = [case for case in losses if not case.evaluation.feasible]
        left = max(breaking or losses, key=harm).evaluation.plan
        if unit := next((unit for unit in planned.plan if unit not in left), None):
            yield tr("When short of units, fill the post of {unit} first.", unit=spoken_name(unit))
    if planned.feasible and not all(case.evaluation.feasible for case in cases):
        yield f"{tr('Have a spare unit ready.')} {margin_line(planned, cases)}".rstrip()
