"""A plan's figures in the officer's words, for the window, the report and the command line."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from patrolcube.solver.advice.changes import far_corners, name_places
from patrolcube.solver.analysis.briefs import Brief
from patrolcube.solver.analysis.districts import outskirts_figures
from patrolcube.solver.beat_plan import DispatchRule
from patrolcube.solver.evaluation import IN_TIME_SHARE, Evaluation, Method, Response
from patrolcube.solver.problem import Model, Problem
from patrolcube.solver.project import Project
from patrolcube.solver.solve import Result, Verdict
from patrolcube.solver.units import Plan, posts_of
from patrolcube.wording.of_edits import barred_units_note
from patrolcube.wording.words import length, minutes, tr, tr_count

_MANY_WAIT = 1 / 3
"""The share of calls that wait, beyond which the pull towards the middle is explained."""
_LEAST_PRINTED_MIN = 0.005


class TargetLine(NamedTuple):
    met: bool
    label: str
    value: str
    target: str
    short_target: str
    is_set: bool = True
    """False for a target that is off. Its figure is then neither met nor missed."""


def reached_label(problem: Problem) -> str:
    return tr("Calls reached within {minutes:g} min", minutes=problem.targets.t_max_min)


def coverage_label() -> str:
    return tr("Calls from dependably served corners")


def reached_line(evaluation: Evaluation) -> TargetLine:
    share = 100 * evaluation.problem.targets.reached
    return TargetLine(
        evaluation.meets_reached,
        reached_label(evaluation.problem),
        percent_down(evaluation.reached_share),
        tr("at least {share:g}%", share=share),
        tr("target {share:g}%", share=share),
        is_set=share > 0,
    )


def workload_line(evaluation: Evaluation) -> TargetLine:
    share = 100 * evaluation.problem.targets.max_busy
    return TargetLine(
        evaluation.meets_workload,
        tr("Workload of the busiest unit"),
        _percent_up(evaluation.busy.max(initial=0)),
        tr("at most {share:g}% of its time on calls", share=share),
        tr("at most {share:g}%", share=share),
        is_set=share < 100,
    )


def coverage_line(evaluation: Evaluation) -> TargetLine:
    targets = evaluation.problem.targets
    return TargetLine(
        evaluation.meets_coverage,
        coverage_label(),
        percent_down(evaluation.coverage),
        tr(
            "at least {share:g}%, from corners with a unit free within {minutes:g} min "
            "{alpha:g}% of the time",
            share=100 * targets.coverage,
            minutes=targets.t_max_min,
            alpha=100 * targets.alpha,
        ),
        tr("target {share:g}%", share=100 * targets.coverage),
        is_set=targets.coverage > 0,
    )


def closeness_line(evaluation: Evaluation) -> TargetLine:
    targets = evaluation.problem.targets
    return TargetLine(
        evaluation.corners_not_close == 0,
        tr("Town corners with help within {minutes:g} min", minutes=2 * targets.t_max_min)
        if evaluation.problem.outskirts.any()
        else tr("Corners with help within {minutes:g} min", minutes=2 * targets.t_max_min),
        percent_down(evaluation.closeness),
        tr("all, with a unit free {beta:g}% of the time", beta=100 * targets.beta),
        tr("target {share:g}%", share=100),
        is_set=targets.beta > 0,
    )


def target_lines(evaluation: Evaluation) -> list[TargetLine]:
    """One for each target that is set. Those of the priorities need a simulation."""
    lines = (of(evaluation) for of in (coverage_line, closeness_line, workload_line, reached_line))
    return [line for line in lines if line.is_set] + response_target_lines(evaluation)


def has_travel_target(problem: Problem) -> bool:
    """Whether any target that is set depends on the target travel time."""
    return any((problem.targets.coverage, problem.targets.beta, problem.targets.reached))


def is_judged(evaluation: Evaluation) -> bool:
    """Whether the plan earns a tick or a cross. With no target, one that works earns neither."""
    return evaluation.problem.has_targets or not evaluation.feasible


def leads_with_response(problem: Problem) -> bool:
    """A fitted model gives the response times that the station knows. Others lead with travel."""
    return problem.service.is_fitted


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
    """How the plan stands against today's posts, in a few words."""
    if posts_of(evaluation.plan) == posts_of(today.plan):
        return tr("These are today's posts")
    line = _gain_on_today(evaluation, today)
    if (units := len(evaluation.plan)) == len(today.plan):
        return line
    return tr(
        "{gain} (units: {units}, today {today})", gain=line, units=units, today=len(today.plan)
    )


def _gain_on_today(evaluation: Evaluation, today: Evaluation) -> str:
    if not is_clear_change(today, evaluation):
        return tr("About as quick as today's posts")
    if math.isinf(saved_min := lead_min(today) - lead_min(evaluation)):
        return tr("Today's units are overloaded") if saved_min > 0 else verdict_line(evaluation)
    if saved_min > 0:
        return tr("{minutes:.2f} min quicker than today's posts", minutes=saved_min)
    return tr("{minutes:.2f} min slower than today's posts", minutes=-saved_min)


def headline(evaluation: Evaluation, today: Evaluation | None) -> str:
    """The verdict on the targets or, where there is none to give, on today's posts."""
    if today and not is_judged(evaluation):
        return today_line(evaluation, today)
    return verdict_line(evaluation)


def response_figure(evaluation: Evaluation) -> tuple[str, str]:
    return tr("Mean response, from call to first arrival"), minutes(evaluation.mean_response_min)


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


def method_line(evaluation: Evaluation) -> str:
    if evaluation.method == Method.JARVIS:
        return tr("Approximate, by Jarvis's method.")
    if evaluation.method == Method.EXACT:
        return tr("Checked by the exact hypercube model.")
    if (run := evaluation.simulated) and run.calls:
        return tr(
            "Checked by a simulation of {calls:,} calls, with seed {seed}. "
            "Mean travel is within {margin:.3f} min, with 95% confidence.",
            calls=run.calls,
            seed=run.seed,
            margin=run.margins["mean_travel_min"],
        )
    return tr("Checked: the outcome is certain, so no call had to be simulated.")


def queue_figures(evaluation: Evaluation) -> list[tuple[str, str]]:
    """Labels and values of the mean wait and response. Empty where calls do not wait."""
    if not (waiting := evaluation.waiting):
        return []
    if waiting.mean_min is None:
        return [(tr("Mean wait for a unit"), tr("grows without end"))]
    return [
        (tr("Mean wait for a unit"), tr("{minutes:.2f} min", minutes=waiting.mean_min)),
        response_figure(evaluation),
    ]


def responses_of(evaluation: Evaluation | None) -> dict[str, Response]:
    """By the name of the priority. Empty unless calls were simulated."""
    run = evaluation.simulated if evaluation else None
    return {response.priority: response for response in run.responses} if run else {}


def response_table(evaluation: Evaluation, today: Evaluation | None = None) -> list[list[str]]:
    """The heads, then a row for each priority. Empty unless calls were simulated."""
    responses = responses_of(evaluation).values()
    today_min = {name: response.mean_min for name, response in responses_of(today).items()}
    handled = any(response.handling_min for response in responses)
    backed_up = any(response.backup_min for response in responses)
    rows = [
        [
            response.priority or tr("All calls"),
            *[minutes(response.handling_min)] * handled,
            minutes(response.wait_min),
            minutes(response.travel_min),
            tr("{mean:.2f} ± {margin:.2f} min", mean=response.mean_min, margin=response.margin_min),
            *[minutes(today_min.get(response.priority))] * bool(today_min),
            tr("{minutes:.1f} min", minutes=response.p90_min),
            *[minutes(response.backup_min)] * backed_up,
        ]
        for response in responses
    ]
    heads = [tr("Priority"), *[tr("Handling")] * handled, tr("Wait"), tr("Travel"), tr("Response")]
    heads += [tr("Response today")] * bool(today_min)
    heads += [tr("90% within"), *[tr("Backup there")] * backed_up]
    return [heads, *rows] if rows else []


def in_time_label(response: Response) -> str:
    return tr(
        "{name}: a unit there within {minutes:g} min of the call",
        name=response.priority or tr("All calls"),
        minutes=response.target_min,
    )


def response_target_lines(evaluation: Evaluation) -> list[TargetLine]:
    """One for each priority that has a target of its own, once calls have been simulated."""
    return [
        TargetLine(
            response.meets_target,
            in_time_label(response),
            percent_down(response.in_time_share),
            tr("at least {share:g}%", share=100 * IN_TIME_SHARE),
            tr("target {share:g}%", share=100 * IN_TIME_SHARE),
        )
        for response in responses_of(evaluation).values()
        if response.target_min
    ]


def verdict_line(evaluation: Evaluation) -> str:
    problem = evaluation.problem
    if evaluation.feasible:
        if not evaluation.simulated and any(kind.target_min for kind in problem.service.kinds):
            return tr("The response targets are not checked")
        return tr("All targets met") if problem.has_targets else tr("No target is set")
    if evaluation.overloaded:
        return tr("Overloaded: the queue grows faster than the units can clear it")
    first, *others = _misses(evaluation)
    return "; ".join([first, *(miss[0].lower() + miss[1:] for miss in others)])


def _misses(evaluation: Evaluation) -> Iterator[str]:
    if any(evaluation.unanswered):
        yield tr("No unit may go to priority {names}", names=", ".join(evaluation.unanswered))
    elif evaluation.unanswered:
        yield tr("No unit on duty may answer a call")
    if not evaluation.meets_reached:
        yield tr("Too few calls are reached in time")
    late = [name for name, each in responses_of(evaluation).items() if not each.meets_target]
    if any(late):
        yield tr_count(
            "Priority {names} misses its response target",
            "Priorities {names} miss their response targets",
            len(late),
            names=", ".join(late),
        )
    elif not evaluation.meets_responses:
        yield tr("The response target is missed")
    if not evaluation.meets_coverage:
        yield tr("Too few calls come from dependably served corners")
    if far := evaluation.corners_not_close:
        yield tr_count(
            "{n} corner is too far from help", "{n:,} corners are too far from help", far
        )
    if overworked := int((evaluation.busy > evaluation.problem.targets.max_busy).sum()):
        yield tr_count("{n} unit is too busy", "{n} units are too busy", overworked)


def search_verdict(result: Result) -> str:
    if result.verdict == Verdict.IMPOSSIBLE:
        return tr("The targets are impossible to meet. {proof}", proof=result.reason)
    if result.verdict == Verdict.NOT_FOUND:
        return tr(
            "A plan that meets every target was not found. "
            "One may still exist: nothing proves it impossible."
        )
    return verdict_line(result.evaluation)


def failing_places(evaluation: Evaluation, limit: int = 5) -> str:
    """Names the corners that are too far from help, the worst first. Empty if there are none."""
    if not evaluation.corners_not_close:
        return ""
    places = name_places(evaluation.problem.network, far_corners(evaluation), limit)
    return tr("Too far from help: {places}.", places=places)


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


def exemption_line(problem: Problem) -> str:
    """A sentence on the exempt corners. Empty if there are none, or the target is off."""
    if not (problem.exempt and problem.targets.beta):
        return ""
    return tr_count(
        "{n} corner is exempt from the {minutes:g} min target. Its calls still count.",
        "{n:,} corners are exempt from the {minutes:g} min target. Their calls still count.",
        len(problem.exempt),
        minutes=2 * problem.targets.t_max_min,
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


def reading_summary(project: Project) -> str:
    """One line on whether any of `project.warnings` needs the user."""
    if not project.warnings:
        return tr("The files were read with nothing repaired, assumed or left out.")
    if project.calls and project.calls.made_up and len(project.warnings) == 1:
        return project.warnings[0]  # the sample's one note, that its log is made up
    if not (pressing := [n for n in project.warnings if n not in project.routine_warnings]):
        return tr("Nothing in the files needs your attention. The repairs were all routine.")
    return tr_count(
        "{n} note on the files needs a look, as it may affect the figures.",
        "{n:,} notes on the files need a look, as they may affect the figures.",
        len(pressing),
    )


def caveats(evaluation: Evaluation) -> list[str]:
    """What a reader must know before acting on these figures."""
    return [evaluation.problem.demand.caveat, *method_caveats(evaluation)]


def week_caveat(project: Project) -> str:
    """What one shift's steady figures leave out of the station's tours. Empty if nothing."""
    if not project.station.has_handovers:
        return ""
    return tr(
        "These figures leave out briefings, breaks and overlapping tours. The week includes them."
    )


def method_caveats(evaluation: Evaluation) -> list[str]:
    lines = []
    if evaluation.problem.model == Model.PAPER:
        lines.append(
            tr("The paper's model gains by abandoning streets: it covers no more than it must.")
        )
    lines += estimate_caveats(evaluation)
    if (start_min := evaluation.problem.mean_start_min) and not evaluation.meets_coverage:
        lines.append(
            tr(
                "Travel times now include a start delay of {start:.1f} min on average. The "
                "travel-time target of {target:g} min may need raising to match.",
                start=start_min,
                target=evaluation.problem.targets.t_max_min,
            )
        )
    if evaluation.waiting and evaluation.waiting.share > _MANY_WAIT and len(evaluation.plan) > 1:
        lines.append(
            tr(
                "Many calls wait for whichever unit clears first, and it is taken to set out from "
                "its post. That favours central posts. With more units, the best posts spread out."
            )
        )
    barred = barred_units_note(evaluation.problem.service, (unit.type for unit in evaluation.plan))
    lines += filter(None, [barred, dispatch_caveat(evaluation.problem, evaluation.plan)])
    if not evaluation.converged:
        lines.append(tr("The calculation did not settle, so these figures are rough."))
    return lines


def estimate_caveats(evaluation: Evaluation) -> list[str]:
    """What the method left out, if anything."""
    if not evaluation.left_out:
        return []
    return [tr("These figures leave out: {rules}.", rules="; ".join(evaluation.left_out))]


def dispatch_caveat(problem: Problem, plan: Plan) -> str:
    """A warning where some calls have no unit of their own beat to go to; else empty."""
    if not problem.beat_plan:
        if problem.dispatch == DispatchRule.OWN_BEAT:
            return tr("There are no fixed beats, so the nearest free unit is sent first.")
        return ""
    on_duty = {unit.name for unit in plan}
    if absent := [name for name in problem.beat_plan.units if name not in on_duty]:
        return tr(
            "Beats whose unit is not in the plan go to the nearest units: {units}.",
            units=", ".join(absent),
        )
    return ""


def share_down(share: float) -> float:
    """A share rounded down to a tenth of a per cent, so that a missed target never reads as met."""
    return int(share * 1000 + 1e-9) / 1000


def percent_down(share: float) -> str:
    return tr("{share:.1%}", share=share_down(share))


def _percent_up(share: float) -> str:
    return tr("{share:.1%}", share=math.ceil(share * 1000 - 1e-9) / 1000)
