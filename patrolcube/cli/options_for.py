"""From a remedy back to the options that apply it."""

from patrolcube.solver.advice.remedies import Remedy
from patrolcube.solver.search.task import Task

_TARGET_OPTIONS = {
    "t_max_min": "--t-max",
    "alpha": "--alpha",
    "beta": "--beta",
    "coverage": "--coverage",
    "reached": "--reached",
    "max_busy": "--max-busy",
}


def options_for(remedy: Remedy, task: Task) -> list[str]:
    """To add to the command that set the task."""
    old, new = task.problem, remedy.evaluation.problem
    options = []
    if len(remedy.evaluation.plan) != len(task.units):
        options += ["--units", ",".join(f"{name}={n}" for name, n in remedy.roster.items())]
    for target, option in _TARGET_OPTIONS.items():
        if (value := getattr(new.targets, target)) != getattr(old.targets, target):
            options += [option, f"{value:g}"]
    if new.exempt != old.exempt:
        ids = ",".join(new.network.corner_ids[corner] for corner in sorted(new.exempt))
        options.append(f"--exempt={ids}")  # in one word, as an id may begin with a minus sign
    return options
