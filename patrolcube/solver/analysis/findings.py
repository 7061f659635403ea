"""The checked figures behind a report or the What-if view. Nothing here imports Qt."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from patrolcube.solver.analysis.what_if import Scenario, what_ifs
from patrolcube.solver.evaluation import Evaluation, Method
from patrolcube.solver.project import Project
from patrolcube.solver.queueing.methods import CHECKED, evaluate
from patrolcube.solver.stopping import Stop, never


@dataclass(frozen=True)
class Findings:
    evaluation: Evaluation
    scenarios: tuple[Scenario, ...] = ()


def work_out(
    project: Project,
    *,
    method: str = CHECKED,
    stop: Stop = never,
    on_progress: Callable[[Findings], None] = lambda _: None,
) -> Findings:
    """Jarvis's approximation is never signed for: asking for it gets a checked method."""
    method = CHECKED if method == Method.JARVIS else method
    problem, plan, seed = project.problem, project.plan, project.seed
    findings = Findings(evaluate(problem, plan, method=method, seed=seed, stop=stop))
    for scenario in what_ifs(problem, plan, method=method, seed=seed, stop=stop):
        findings = replace(findings, scenarios=(*findings.scenarios, scenario))
        if scenario.evaluation.method != Method.JARVIS:  # the rest come all at once, at the end
            on_progress(findings)
    return findings
