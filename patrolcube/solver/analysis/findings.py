"""The checked figures behind a report, an export or the What-if view."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from patrolcube.solver.analysis.comparison import problem_of_kept
from patrolcube.solver.analysis.what_if import Scenario, checked_count, what_ifs
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.progress import Stop, never
from patrolcube.solver.project import Project
from patrolcube.solver.queueing.methods import CHECKED, evaluate, report_method
from patrolcube.solver.units import Plan


@dataclass(frozen=True)
class Findings:
    evaluation: Evaluation
    scenarios: tuple[Scenario, ...] = ()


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
