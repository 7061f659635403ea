"""The what-if table's order and words, the same in the window and on paper."""

import math
from collections.abc import Sequence

from patrolcube.solver.analysis.what_if import Kind, Scenario, severity
from patrolcube.solver.evaluation import Evaluation, Method
from patrolcube.wording import of_plans, of_responses
from patrolcube.wording.of_targets import verdict_line
from patrolcube.wording.words import NO_FIGURE, minutes, percent_down, share_down, tr, tr_count

_MOST_LOSSES_NAMED, _MOST_LOSSES_SHOWN = 2, 6


def checked_only(scenarios: Sequence[Scenario]) -> list[Scenario]:
    """The cases that were checked, and not merely estimated."""
    return [scenario for scenario in scenarios if scenario.evaluation.method != Method.JARVIS]


def worth_showing(scenarios: Sequence[Scenario]) -> list[Scenario]:
    """The checked cases, the worst first. Of the losses of a unit, only the worst few are in."""
    cases = sorted(checked_only(scenarios), key=harm, reverse=True)
    losses = [case for case in cases if case.kind == Kind.UNIT_OUT]
    lesser = sorted(losses, key=lambda case: case.evaluation.feasible)[_MOST_LOSSES_SHOWN:]
    return [case for case in cases if case not in lesser]


def in_reading_order(scenarios: Sequence[Scenario]) -> list[Scenario]:
    """Call-rate and on-scene cases first, then units out of service, the worst first."""
    losses = [scenario for scenario in scenarios if scenario.kind == Kind.UNIT_OUT]
    losses.sort(key=lambda scenario: severity(scenario.evaluation), reverse=True)
    return [*(scenario for scenario in scenarios if scenario.kind != Kind.UNIT_OUT), *losses]


def headline(planned: Evaluation, scenarios: Sequence[Scenario]) -> str:
    """The case that does most harm, and how much."""
    if planned.overloaded or planned.unanswered:
        return verdict_line(planned)
    worst = max((case for case in checked_only(scenarios) if case.evaluation.plan), key=harm)
    if worst.evaluation.unanswered:
        return tr("The greatest risk is “{case}”: some calls get no unit.", case=worst.label)
    if worst.evaluation.overloaded:
        return tr("The greatest risk is “{case}”: the queue grows without end.", case=worst.label)
    if of_responses.leads_with_response(planned.problem):
        if worst.evaluation.mean_response_min <= planned.mean_response_min:
            return tr("None of these cases slows the mean response.")
        return tr(
            "The greatest risk is “{case}”: mean response rises from {before} to {after}.",
            case=worst.label,
            before=minutes(planned.mean_response_min),
            after=minutes(worst.evaluation.mean_response_min),
        )
    if share_down(worst.evaluation.reached_share) >= share_down(planned.reached_share):
        return tr("None of these cases lowers the share of calls reached in time.")
    return tr(
        "The greatest risk is “{case}”: calls reached within {minutes:g} min fall from {before} "
        "to {after}.",
        case=worst.label,
        minutes=planned.problem.targets.t_max_min,
        before=percent_down(planned.reached_share),
        after=percent_down(worst.evaluation.reached_share),
    )


def margin_line(planned: Evaluation, scenarios: Sequence[Scenario]) -> str:
    """How little it takes to miss a target: the mildest such case of each kind. Empty with none."""
    if not planned.problem.has_targets:
        return ""
    if not planned.feasible:
        return tr("The plan misses a target even as planned.")
    missed = [case for case in checked_only(scenarios) if not case.evaluation.feasible]
    if not missed:
        return tr("Every target is still met in each case that was checked.")
    by_kind = {kind: [case for case in missed if case.kind == kind] for kind in Kind}
    losses = by_kind.pop(Kind.UNIT_OUT)
    cases = [min(own, key=harm).label for own in by_kind.values() if own]
    if len(losses) <= _MOST_LOSSES_NAMED:
        cases += [case.label for case in losses]
    elif len(losses) == len(planned.plan):
        cases.append(tr("any one unit out of service"))
    else:
        cases.append(tr("any one of {n} units out of service", n=len(losses)))
    return tr("A target is missed with: {cases}.", cases="; ".join(cases))


def harm(scenario: Scenario) -> tuple[bool, float, float]:
    """A sort key, greater where fewer calls are reached in time or, once fitted, more slowly."""
    figures = scenario.evaluation
    breaks_down = figures.overloaded or bool(figures.unanswered)
    if of_responses.leads_with_response(figures.problem):
        return breaks_down, figures.mean_response_min if figures.plan else math.inf, 0.0
    return breaks_down, -figures.reached_share, figures.mean_travel_min


def explanation(scenarios: Sequence[Scenario]) -> str:
    """Small print on how the cases were tried."""
    text = tr("In each case, the units keep their posts.")
    if unchecked := len(scenarios) - len(checked_only(scenarios)):
        rest = tr_count(
            "The loss of {n} other unit did less harm in a quick estimate, and was not checked.",
            "The loss of any of {n} other units did less harm in a quick estimate, and was not "
            "checked.",
            unchecked,
        )
        return f"{text} {rest}"
    return text


def row(label: str, evaluation: Evaluation, *, judged: bool) -> dict[str, tuple[str, bool]]:
    """One case, by heading: the text, and whether it shows a miss. Targets that are off are out.

    Unless it is `judged`, it has no verdict and shows no miss.
    """
    problem, posted = evaluation.problem, bool(evaluation.plan)
    cells = {tr("What if"): (label, False)}
    if judged and problem.has_targets:
        cells[tr("Targets")] = result(evaluation), not evaluation.feasible
    if of_responses.leads_with_response(problem):
        response = minutes(evaluation.mean_response_min if posted else None)
        cells[tr("Mean response")] = response, not evaluation.meets_responses
    if of_plans.shows_reached(problem):
        reached = percent_down(evaluation.reached_share)
        cells[tr("Calls reached")] = reached, not evaluation.meets_reached
    if problem.targets.coverage:
        covered = percent_down(evaluation.coverage)
        cells[tr("Well covered")] = covered, not evaluation.meets_coverage
    if problem.targets.beta:
        far = evaluation.corners_not_close
        cells[tr("Corners too far")] = tr("{n:,}", n=far), far > 0
    unserved = tr("Mean wait") if problem.service.calls_wait else tr("Calls lost")
    busiest = tr("{share:.0%}", share=evaluation.busy.max()) if posted else NO_FIGURE
    cells |= {
        tr("Mean travel"): (minutes(evaluation.mean_travel_min if posted else None), False),
        unserved: (_unserved(evaluation), evaluation.overloaded),
        tr("Busiest unit"): (busiest, not evaluation.meets_workload),
    }
    return {title: (text, judged and missed) for title, (text, missed) in cells.items()}


def result(evaluation: Evaluation) -> str:
    """Whether the targets are met, in a word or two."""
    if not evaluation.plan:
        return tr("No unit left")
    if evaluation.method == Method.JARVIS:
        return tr("Not checked")
    if evaluation.overloaded:
        return tr("Overloaded")
    return tr("Met") if evaluation.feasible else tr("Missed")


def _unserved(evaluation: Evaluation) -> str:
    if waiting := evaluation.waiting:
        return tr("endless") if waiting.overloaded else minutes(waiting.mean_min)
    if evaluation.problem.service.calls_wait:
        return NO_FIGURE  # the approximation knows no queue
    return tr("{share:.1%}", share=evaluation.lost_share)
