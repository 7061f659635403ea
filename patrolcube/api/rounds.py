"""Patrol rounds."""

from pathlib import Path

from patrolcube.errors import InputError
from patrolcube.io.exports.round_files import check_rounds_export, stop_records, write_rounds
from patrolcube.io.overwriting import check_destinations
from patrolcube.solver.analysis.findings import check
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.progress import Stop, never
from patrolcube.solver.project import Project
from patrolcube.solver.queueing.methods import CHECKED
from patrolcube.solver.rounds.planning import Round, Rounds, UnitRounds, find_rounds
from patrolcube.wording.words import tr

__all__ = [
    "Round",
    "Rounds",
    "UnitRounds",
    "check_rounds_export",
    "export_rounds",
    "plan_rounds",
    "stop_records",
]


def plan_rounds(
    project: Project, *, method: str = CHECKED, stop: Stop = never, known: Evaluation | None = None
) -> Rounds:
    """Rounds from the posts of `project.plan` through its hot spots, as `project.rounds` asks.

    `method` works out each unit's free time, unless the plan's figures are already `known`.
    """
    if not project.plan:
        raise InputError(tr("Rounds start from the units' posts. Find or give a plan first."))
    evaluation = known or check(project, project.plan, method=method, stop=stop)
    return find_rounds(project, evaluation, stop)


def export_rounds(rounds: Rounds, *paths: str | Path) -> None:
    """Write the rounds to each .gpx, .geojson or .csv file."""
    check_destinations(map(Path, paths))
    for path in paths:
        check_rounds_export(rounds.evaluation.problem.network, Path(path))
    for path in paths:
        write_rounds(rounds, Path(path))
