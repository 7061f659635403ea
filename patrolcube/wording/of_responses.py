"""The time from a call to the first arrival, over all calls and by priority."""

from patrolcube.solver.evaluation import Evaluation, Response
from patrolcube.solver.problem import Problem
from patrolcube.wording.words import minutes, tr

_LONGEST_CODE = 2


def leads_with_response(problem: Problem) -> bool:
    """A fitted model gives the response times that the station knows. Others lead with travel."""
    return problem.service.is_fitted


def tells_responses(problem: Problem) -> bool:
    """Whether response is any more than travel: there is a queue, or rules by priority."""
    return problem.service.calls_wait or bool(problem.service.priorities)


def priority_label(name: str) -> str:
    """With a word before it, where the name is only a number or a letter."""
    if not name:
        return tr("All calls")
    return tr("Priority {name}", name=name) if len(name) <= _LONGEST_CODE else name


def response_figure(evaluation: Evaluation) -> tuple[str, str]:
    return tr("Mean response, from call to first arrival"), minutes(evaluation.mean_response_min)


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


def urgent_response(evaluation: Evaluation) -> Response | None:
    """That of the most urgent priority. None if all calls are alike, or none was simulated."""
    kinds = evaluation.problem.service.kinds
    return responses_of(evaluation).get(kinds[0].name) if len(kinds) > 1 else None


def priority_changes_line(before: Evaluation, after: Evaluation) -> str:
    """Each priority's mean response under two plans. Empty unless both have several to show."""
    old = responses_of(before)
    changes = [
        tr(
            "{priority} from {before:.2f} to {after:.2f} min",
            priority=priority_label(name),
            before=old[name].mean_min,
            after=new.mean_min,
        )
        for name, new in responses_of(after).items()
        if name in old
    ]
    return tr("Response: {changes}.", changes="; ".join(changes)) if len(changes) > 1 else ""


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
