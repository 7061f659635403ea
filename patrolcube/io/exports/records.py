"""What every export says of each unit and of the plan, and those records as CSV.

Scripts rely on the field names.
"""

import csv
import io
import re
from typing import Any

from patrolcube.io.projection import to_lon_lat
from patrolcube.solver.analysis.briefs import unit_briefs
from patrolcube.solver.arrays import Floats
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.town.network import Network
from patrolcube.wording.words import tr

Cell = str | float | None
Record = dict[str, Cell]

DEGREE_DIGITS = 7
"""About a centimetre."""
_FIGURE_DIGITS = 4
_SAFE_NUMBER = re.compile(r"0|[1-9][0-9]{0,10}")
"""A spreadsheet shortens longer ones, and drops leading zeros."""
_FORMULA_OR_DATE = re.compile(r"\s*[=+\-@\d]")


class Verbatim(str):
    """A cell of our own making, such as a time, which a spreadsheet may take for what it seems."""

    __slots__ = ()


def post_records(evaluation: Evaluation) -> list[Record]:
    """By unit. The first fields are those of a plan table."""
    plan, network = evaluation.plan, evaluation.problem.network
    places = lon_lat(network, network.corner_xy[[unit.corner for unit in plan]])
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


def lon_lat(network: Network, xy: Floats) -> list[Any]:
    """Each point's longitude and latitude, or two Nones where the town has no place on Earth."""
    if network.crs is None:
        return [(None, None)] * len(xy)
    return list(to_lon_lat(xy, network.crs).round(DEGREE_DIGITS).tolist())


def _figure(value: float) -> float:
    return round(float(value), _FIGURE_DIGITS)


def as_csv(evaluation: Evaluation) -> bytes:
    """One row for each unit, which Excel opens and `read_plan` reads back."""
    totals = plan_record(evaluation)
    return records_as_csv([record | totals for record in post_records(evaluation)])


def records_as_csv(records: list[Record]) -> bytes:
    """A CSV file for Excel, with text kept as text. The first record's keys are the headings."""
    text = io.StringIO()
    # Where the decimal mark is a comma, Excel expects semicolons between cells.
    separator = ";" if "," in _cell(0.5) else ","
    writer = csv.writer(text, delimiter=separator, quoting=csv.QUOTE_ALL)
    writer.writerow(records[0])
    writer.writerows(map(_cell, record.values()) for record in records)
    return text.getvalue().encode("utf-8-sig")  # without the mark, Excel garbles accents


def _cell(value: Cell) -> str:
    if value is None:
        return ""
    if not isinstance(value, str):
        return tr("{number}", number=value)
    if isinstance(value, Verbatim):
        return value
    if _FORMULA_OR_DATE.match(value) and not _SAFE_NUMBER.fullmatch(value):
        return "\t" + value  # keeps it text; unlike an apostrophe, unseen and trimmed when read
    return value
