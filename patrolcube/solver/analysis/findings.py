"""The checked figures behind a report, an export or the What-if view."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from patrolcube.solver.analysis.comparison import problem_of_kept
from patrolcube.solver.analysis.steps import Steps, rank_steps
from patrolcube.solver.analysis.tradeoff import DispatchTradeoff, tradeoff_of
from patrolcube.solver.analysis.what_if import Scenario, checked_count, what_ifs
from patrolcube.solver.districting.redrawing import Redrawing, redrawing_of
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.progress import OnProgress, Stop, never, quietly, raise_on
from patrolcube.solver.project import Project
from patrolcube.solver.queueing.methods import CHECKED, evaluate, report_method
from patrolcube.solver.report_setup import Section
from patrolcube.solver.units import Plan
from patrolcube.solver.week.calls import WeekCalls
from patrolcube.solver.week.figures import Week, week_of
from patrolcube.wording.words import tr

_MOST_STEPS_CHECKED = 4
"""In a report, besides the one at the mark. Each takes as long as a what-if case."""


@dataclass(frozen=True)
class Findings:
    evaluation: Evaluation
    scenarios: tuple[Scenario, ...] = ()
    kept: tuple[tuple[str, Evaluation], ...] = ()
    """The name and figures of each kept plan."""
    tradeoff: DispatchTradeoff | None = None
    """Where beats are fixed."""
    week: Week | None = None
    """Where the station has tours of its own."""
    redrawing: Redrawing | None = None
    """Where the beats differ from today's."""
    steps: Steps | None = None
    """From today's posts. New beats are taken up whole, so a report on them has no steps."""


def check(project: Project, plan: Plan, *, method: str = CHECKED, stop: Stop = never) -> Evaluation:
    """Evaluate a plan with the project's problem and seed, by the checking method."""
    method = report_method(method)
    return evaluate(project.problem, plan, method=method, seed=project.seed, stop=stop)


def check_kept(
    project: Project, plan: Plan, *, method: str = CHECKED, stop: Stop = never
) -> Evaluation:
    """Evaluate a kept plan, such as today's posts, with the project's calls and seed."""
    problem = problem_of_kept(project, plan)
    return evaluate(problem, plan, method=method, seed=project.seed, stop=stop)


def findings_with_what_ifs(
    project: Project,
    *,
    method: str = CHECKED,
    stop: Stop = never,
    on_progress: Callable[[Findings], None] = lambda _: None,
) -> Findings:
    """Evaluate the project's plan, and then each what-if case."""
    problem, plan, method = project.problem, project.plan, report_method(method)
    findings = Findings(check(project, plan, method=method, stop=stop))
    for scenario in what_ifs(problem, plan, method=method, seed=project.seed, stop=stop):
        findings = replace(findings, scenarios=(*findings.scenarios, scenario))
        if len(findings.scenarios) <= checked_count(plan):  # the rest come all at once, at the end
            on_progress(findings)
    return findings


def for_report(
    project: Project,
    *,
    method: str = CHECKED,
    steps: Steps | None = None,
    stop: Stop = never,
    on_progress: OnProgress = quietly,
) -> Findings:
    """Work out only the findings that the report's chosen sections need, and that are not given."""

    def tell(so_far: Findings) -> None:
        done = len(so_far.scenarios) / checked_count(project.plan)
        on_progress(tr("Working out the what-if cases…"), done)

    if Section.COMPARISON in project.report.sections:
        findings = findings_with_what_ifs(project, method=method, stop=stop, on_progress=tell)
        others = project.kept
    else:
        findings = Findings(check(project, project.plan, method=method, stop=stop))
        others = project.kept[:1]  # for the gain on the first page
    # Kept plans may be too large for the method that was asked for.
    kept = tuple((other.name, check_kept(project, other.plan, stop=stop)) for other in others)
    if Section.POSTS in project.report.sections:
        findings = replace(findings, tradeoff=tradeoff_of(findings.evaluation, project.seed, stop))
    if Section.WEEK in project.report.sections and project.station.has_own_tours:
        on_progress(tr("Simulating the week…"), 1.0)
        calls = WeekCalls(project.station, seed=project.seed)
        raise_on(stop)
        findings = replace(findings, week=week_of(calls, project.station.tours))
    redrawing, sections = redrawing_of(project), project.report.sections
    if (
        project.today
        and not (steps or redrawing)
        and {Section.SUMMARY, Section.COMPARISON} & sections
    ):
        steps = rank_steps(
            kept[0][1],
            findings.evaluation,
            seed=project.seed,
            most_checked=_MOST_STEPS_CHECKED if Section.COMPARISON in sections else 0,
            stop=stop,
            on_progress=on_progress,
        )
    return replace(findings, kept=kept, redrawing=redrawing, steps=steps)
