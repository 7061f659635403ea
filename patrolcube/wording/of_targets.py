"""Each target beside what a plan achieves, and the verdict on them all."""

from collections.abc import Iterator
from typing import NamedTuple

from patrolcube.solver.advice.changes import far_corners, name_places
from patrolcube.solver.evaluation import IN_TIME_SHARE, Evaluation, Response
from patrolcube.solver.problem import Problem
from patrolcube.solver.solve import Result, Verdict
from patrolcube.wording.of_responses import priority_label, responses_of
from patrolcube.wording.words import percent_down, percent_up, tr, tr_count


class TargetLine(NamedTuple):
    met: bool
    label: str
    value: str
    target: str
    short_target: str
    is_set: bool = True
    """False for a target that is off. Its figure is then neither met nor missed."""
    in_the_paper: str = ""
    """A sentence that gives the paper's term, for a tooltip."""

    @property
    def explanation(self) -> str:
        return f"{self.label}: {self.target}. {self.in_the_paper}".rstrip()

    @property
    def marked_value(self) -> str:
        return marked(self.value, self.met)


def marked(text: str, met: bool) -> str:
    """After a tick or a cross, so that the verdict needs no colour."""
    return f"{'✔' if met else '✘'} {text}"


def reached_label(problem: Problem) -> str:
    return tr("Calls reached within {minutes:g} min", minutes=problem.targets.t_max_min)


def coverage_label() -> str:
    return tr("Calls from well-covered streets")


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
        percent_up(evaluation.busy.max(initial=0)),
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
            "at least {share:g}%, from streets with a unit free within {minutes:g} min "
            "{alpha:g}% of the time",
            share=100 * targets.coverage,
            minutes=targets.t_max_min,
            alpha=100 * targets.alpha,
        ),
        tr("target {share:g}%", share=100 * targets.coverage),
        is_set=targets.coverage > 0,
        in_the_paper=tr("The paper calls this coverage (c), at reliability α."),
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
        in_the_paper=tr("The paper calls this closeness, at reliability β."),
    )


def target_lines(evaluation: Evaluation) -> list[TargetLine]:
    """One for each target that is set. Those of the priorities need a simulation."""
    lines = (of(evaluation) for of in (coverage_line, closeness_line, workload_line, reached_line))
    return [*(line for line in lines if line.is_set), *response_target_lines(evaluation).values()]


def has_travel_target(problem: Problem) -> bool:
    """Whether any target that is set depends on the target travel time."""
    return any((problem.targets.coverage, problem.targets.beta, problem.targets.reached))


def is_judged(evaluation: Evaluation) -> bool:
    """Whether the plan earns a tick or a cross. With no target, one that works earns neither."""
    return evaluation.problem.has_targets or not evaluation.feasible


def in_time_label(response: Response) -> str:
    return tr(
        "{name}: a unit there within {minutes:g} min of the call",
        name=priority_label(response.priority),
        minutes=response.target_min,
    )


def response_target_lines(evaluation: Evaluation) -> dict[str, TargetLine]:
    """By name, for each priority that has a target of its own, once calls have been simulated."""
    return {
        name: TargetLine(
            response.meets_target,
            in_time_label(response),
            percent_down(response.in_time_share),
            tr("at least {share:g}%", share=100 * IN_TIME_SHARE),
            tr("target {share:g}%", share=100 * IN_TIME_SHARE),
        )
        for name, response in responses_of(evaluation).items()
        if response.target_min
    }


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
        yield tr("Too few calls come from well-covered streets")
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
