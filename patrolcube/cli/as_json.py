"""Output for scripts. They rely on these keys: add to them, rename none."""

import json

from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.project import Project
from patrolcube.solver.search.result import Result


def town(project: Project) -> str:
    network = project.problem.network
    return _dump(
        corners=network.corner_count,
        segments=network.segments.street_count,
        one_way_segments=network.segments.one_way_count,
        street_km=network.segments.street_km,
        warnings=project.warnings,
        calls={"rows": 0, "used": 0, "per_hour": None, "first": None, "last": None, "skipped": {}},
    )


def result(found: Result) -> str:
    return figures(found.evaluation, verdict=found.verdict, seconds=found.seconds)


def figures(evaluation: Evaluation, **more: object) -> str:
    network = evaluation.problem.network
    return _dump(
        feasible=evaluation.feasible,
        mean_travel_min=evaluation.mean_travel_min,
        paper_objective_m=evaluation.paper_objective_m,
        coverage=evaluation.coverage,
        corners_not_close=evaluation.corners_not_close,
        lost_share=evaluation.lost_share,
        method=evaluation.method,
        converged=evaluation.converged,
        **more,
        units=[
            {
                "name": unit.name,
                "type": unit.type,
                "corner": _as_in_source(network.corner_ids[unit.corner]),
                "place": network.place(unit.corner),
                "busy": float(busy),
            }
            for unit, busy in zip(evaluation.plan, evaluation.busy, strict=True)
        ],
    )


def _as_in_source(corner_id: str) -> int | str:
    """A number where the id is plainly one; "007" and "A12" stay text."""
    plain = corner_id.removeprefix("-").isdecimal() and str(int(corner_id)) == corner_id
    return int(corner_id) if plain else corner_id


def _dump(**fields: object) -> str:
    return json.dumps(fields, indent=2, allow_nan=False)
