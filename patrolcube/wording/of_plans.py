"""A plan's own figures, how it stands against today's posts, and what each unit does."""

import math

from patrolcube.solver.analysis.briefs import Brief, seldom_first_due, spoken_name
from patrolcube.solver.analysis.districts import outskirts_figures
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.problem import Model, Problem
from patrolcube.solver.units import Plan, Unit, posts_of
from patrolcube.wording.of_responses import (
    leads_with_response,
    urgent_response,
)
from patrolcube.wording.of_targets import (
    reached_line,
    verdict_line,
)
from patrolcube.wording.words import length, minutes, tr, tr_count

_LEAST_PRINTED_MIN = 0.005


def shows_reached(problem: Problem) -> bool:
    """A fitted station has no use for the share reached in a time that it never chose."""
    return problem.targets.reached > 0 or not leads_with_response(problem)


def lead_min(evaluation: Evaluation) -> float:
    """The mean time by which plans are compared. A response is infinite under overload."""
    by_response = leads_with_response(evaluation.problem)
    return evaluation.mean_response_min if by_response else evaluation.mean_travel_min


def lead_label(problem: Problem) -> str:
    return tr("Mean response") if leads_with_response(problem) else tr("Mean travel")


def is_clear_change(before: Evaluation, after: Evaluation) -> bool:
    """Whether `lead_min` changes by more than rounding and the simulations' margins."""
    figures = ["mean_travel_min", *["mean_wait_min"] * leads_with_response(after.problem)]
    runs = [run for run in (before.simulated, after.simulated) if run and run.calls]
    margin_min = sum(run.margins[figure] for run in runs for figure in figures)
    return abs(lead_min(after) - lead_min(before)) > _LEAST_PRINTED_MIN + margin_min


def today_line(evaluation: Evaluation, today: Evaluation) -> str:
    """How the plan stands against today's posts over all calls, in a few words."""
    clear = is_clear_change(today, evaluation)
    return _gain_line(evaluation, today, lead_min(today) - lead_min(evaluation) if clear else 0)


def response_headline(evaluation: Evaluation, today: Evaluation | None) -> list[str]:
    """A fitted station's urgent response, and then how that stands against today's, if known.

    It is the response to all calls where those are alike, or where the figures are rough.
    """
    if not (urgent := urgent_response(evaluation)):
        lead = tr("Mean response: {time}", time=minutes(evaluation.mean_response_min))
        return [lead, today_line(evaluation, today)] if today else [lead]
    lead = tr("Urgent response: {time}", time=minutes(urgent.mean_min))
    if not today:
        return [lead]
    if not (before := urgent_response(today)):
        return [lead, tr("Today's units are overloaded")] if today.overloaded else [lead]
    saved_min = before.mean_min - urgent.mean_min
    clear = abs(saved_min) > _LEAST_PRINTED_MIN + before.margin_min + urgent.margin_min
    return [lead, _gain_line(evaluation, today, saved_min if clear else 0)]


def _gain_line(evaluation: Evaluation, today: Evaluation, saved_min: float) -> str:
    if posts_of(evaluation.plan) == posts_of(today.plan):
        return tr("These are today's posts")
    if math.isinf(saved_min):
        return tr("Today's units are overloaded") if saved_min > 0 else verdict_line(evaluation)
    rival = tr("today's posts")
    if len(today.plan) != len(evaluation.plan):
        rival = tr_count("today's {n} unit", "today's {n} units", len(today.plan))
    if saved_min > 0:
        return tr("{minutes:.2f} min quicker than {today}", minutes=saved_min, today=rival)
    if saved_min < 0:
        return tr("{minutes:.2f} min slower than {today}", minutes=-saved_min, today=rival)
    return tr("About as quick as {today}", today=rival)


def has_response_headline(evaluation: Evaluation) -> bool:
    """A fitted station's plan has, unless it leaves some calls with no response to tell."""
    works = not (evaluation.overloaded or evaluation.unanswered)
    return works and leads_with_response(evaluation.problem)


def travel_figure(evaluation: Evaluation) -> tuple[str, str]:
    return tr("Mean travel time"), tr("{minutes:.2f} min", minutes=evaluation.mean_travel_min)


def paper_figure(evaluation: Evaluation) -> tuple[str, str]:
    return tr("The paper's objective"), length(evaluation.paper_objective_m)


def holds_units_back(problem: Problem) -> bool:
    """Whether a call may get no unit while some are free."""
    return any(kind.types or kind.reserve for kind in problem.service.kinds)


def all_busy_label(problem: Problem) -> str:
    if holds_units_back(problem):
        return tr("Calls that find no unit to send")
    return tr("Calls that find every unit busy")


def key_figures(evaluation: Evaluation) -> list[tuple[str, str]]:
    """Labels and values of the figures that have no target."""
    problem, reached = evaluation.problem, reached_line(evaluation)
    figures = [
        travel_figure(evaluation),
        (all_busy_label(problem), tr("{share:.1%}", share=evaluation.all_busy_share)),
    ]
    if shows_reached(problem) and not reached.is_set:
        figures.insert(1, (reached.label, reached.value))
    if evaluation.problem.model == Model.PAPER:
        figures.append(paper_figure(evaluation))
    return figures


def brief_line(plan: Plan, unit: int, brief: Brief) -> str:
    if not brief.may_answer:
        return tr("{unit} may answer no call, by the station's rules.", unit=plan[unit].name)
    if not brief.calls_share:
        return tr("{unit} has no beat of its own: it only backs up others.", unit=plan[unit].name)
    values = {
        "unit": plan[unit].name,
        "own": brief.calls_share,
        "outside": brief.outside_share,
        "backups": ", ".join(plan[other].name for other in brief.backups) or tr("None"),
    }
    if not brief.always_first:
        return tr(
            "The beat of {unit} has {own:.1%} of all calls. About {outside:.0%} of those that it "
            "answers are outside its beat. Backed up by: {backups}.",
            **values,
        )
    return tr(
        "{unit} is first due for {own:.1%} of all calls. About {outside:.0%} of those that it "
        "answers are outside its beat. Backed up by: {backups}.",
        **values,
    )


def unit_flags(evaluation: Evaluation) -> dict[Unit, str]:
    """A sentence for each unit that is first due for almost no calls."""
    seldom = seldom_first_due(evaluation.problem, evaluation.plan)
    return dict.fromkeys(seldom, tr("It is first due for almost no calls."))


def seldom_first_line(evaluation: Evaluation) -> str:
    """A sentence on those units. Empty if there are none."""
    if not (seldom := seldom_first_due(evaluation.problem, evaluation.plan)):
        return ""
    return tr_count(
        "{units} is first due for almost no calls, and mostly backs up others.",
        "{units} are first due for almost no calls, and mostly back up others.",
        len(seldom),
        units=", ".join(map(spoken_name, seldom)),
    )


def outskirts_line(evaluation: Evaluation) -> str:
    """How well the outskirts are served. Empty if there are none."""
    if not (outskirts := outskirts_figures(evaluation)):
        return ""
    values = {
        "limit": 2 * evaluation.problem.targets.t_max_min,
        "share": outskirts.calls_share,
        "mean": outskirts.mean_travel_min,
        "longest": outskirts.longest_travel_min,
        "place": evaluation.problem.network.place(outskirts.farthest_corner),
    }
    if not evaluation.problem.targets.beta:
        return tr(
            "The outskirts and motorways have {share:.1%} of the calls. Travel there averages "
            "{mean:.1f} min, and is {longest:.0f} min at worst ({place}).",
            **values,
        )
    if outskirts.calls_share:
        return tr(
            "The outskirts and motorways have {share:.1%} of the calls and no {limit:g} min "
            "target. Travel there averages {mean:.1f} min, and is {longest:.0f} min at worst "
            "({place}).",
            **values,
        )
    return tr(
        "The outskirts and motorways have no calls on record and no {limit:g} min target. "
        "Travel there averages {mean:.1f} min, and is {longest:.0f} min at worst ({place}).",
        **values,
    )
