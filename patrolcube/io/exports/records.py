"""What every export says of each unit, and of the plan. Scripts rely on these field names."""

from patrolcube.io.projection import to_lon_lat
from patrolcube.solver.analysis.briefs import unit_briefs
from patrolcube.solver.evaluation import Evaluation

Cell = str | float | None
Record = dict[str, Cell]

DEGREE_DIGITS = 7
"""About a centimetre."""
_FIGURE_DIGITS = 4


def post_records(evaluation: Evaluation) -> list[Record]:
    """By unit. The first fields are those of a plan table."""
    plan, network = evaluation.plan, evaluation.problem.network
    places = _lon_lat(evaluation)
    return [
        {
            "name": unit.name,
            "type": unit.type,
            "corner": network.corner_ids[unit.corner],
            "pinned": "yes" if unit.pinned else "no",
            "place": network.place(unit.corner),
            "lon": lon,
            "lat": lat,
            "workload": _figure(busy),
            "calls_in_beat": _figure(brief.calls_share),
            "answered_outside_beat": _figure(brief.outside_share),
            "backups": ", ".join(plan[backup].name for backup in brief.backups),
        }
        for unit, (lon, lat), busy, brief in zip(
            plan, places, evaluation.busy, unit_briefs(evaluation), strict=True
        )
    ]


def plan_record(evaluation: Evaluation) -> Record:
    return {
        "plan_meets_targets": "yes" if evaluation.feasible else "no",
        "plan_mean_travel_min": _figure(evaluation.mean_travel_min),
        "plan_coverage": evaluation.coverage,  # unrounded: a near miss must not read as met
        "plan_reached_share": evaluation.reached_share,
        "plan_corners_too_far": evaluation.corners_not_close,
        "plan_all_busy": _figure(evaluation.all_busy_share),
        "plan_method": evaluation.method.value,
    }


def _lon_lat(evaluation: Evaluation) -> list[tuple[Cell, Cell]]:
    network = evaluation.problem.network
    if network.crs is None:
        return [(None, None)] * len(evaluation.plan)
    xy = network.corner_xy[[unit.corner for unit in evaluation.plan]]
    return [(lon, lat) for lon, lat in to_lon_lat(xy, network.crs).round(DEGREE_DIGITS).tolist()]


def _figure(value: float) -> float:
    return round(float(value), _FIGURE_DIGITS)
