"""Adopting a plan a few moves at a time."""

from patrolcube.errors import InputError
from patrolcube.solver.analysis.comparison import with_kept
from patrolcube.solver.analysis.findings import check_kept
from patrolcube.solver.analysis.steps import Step, Steps, rank_steps
from patrolcube.solver.progress import OnProgress, Stop, never, quietly
from patrolcube.solver.project import Project
from patrolcube.solver.queueing.methods import CHECKED, evaluate
from patrolcube.solver.settings import require_between
from patrolcube.solver.units import Plan, posts_of
from patrolcube.wording.of_steps import required_line
from patrolcube.wording.words import tr

__all__ = ["Step", "Steps", "plan_steps", "rank_steps", "take_steps"]


def plan_steps(
    project: Project,
    *,
    start: Plan = (),
    method: str = CHECKED,
    stop: Stop = never,
    on_progress: OnProgress = quietly,
) -> Steps:
    """Rank the moves from today's posts, or else those of `start`, to the project's plan."""
    if not (start := tuple(start) or project.today):
        raise InputError(tr("The steps start from today's posts. Enter those first."))
    if not project.plan:
        raise InputError(tr("There is no plan to move to. Find posts first."))
    before = check_kept(project, start, method=method, stop=stop)
    after = evaluate(project.problem, project.plan, method=method, seed=project.seed, stop=stop)
    return rank_steps(
        before, after, method=method, seed=project.seed, stop=stop, on_progress=on_progress
    )


def take_steps(project: Project, steps: Steps, count: int) -> Project:
    """Make the plan what the first `count` steps lead to. The whole plan is kept under a name."""
    if steps.goal.plan != project.plan:
        raise InputError(tr("These steps lead to another plan. Work them out again."))
    require_between(tr("The number of steps"), count, 0, len(steps.steps))
    if count < steps.required:
        raise InputError(required_line(steps))
    whole = posts_of(project.plan)
    if count < len(steps.steps) and all(posts_of(kept.plan) != whole for kept in project.kept):
        project = with_kept(project, tr("Whole plan"), project.plan, numbered=True)
    return project.edited(plan=steps.plan_after(count))
