"""Accounts for every row of a call log, as placed at a corner or skipped for a reason."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from patrolcube.errors import InputError
from patrolcube.io.calls.account import notes, questions
from patrolcube.io.calls.account.questions import FAR_POINT, SEPARATE_ROWS, Question
from patrolcube.io.calls.account.second_readings import second_readings
from patrolcube.io.calls.account.summary import ExampleLine, Reading, readings, worked_example
from patrolcube.io.calls.headings import has_word
from patrolcube.io.calls.incidents.grouping import NO_CALL, Incidents, find_incidents, read_units
from patrolcube.io.calls.incidents.kinds import TypeCount, read_types
from patrolcube.io.calls.incidents.priorities import medical_level, rank_priorities
from patrolcube.io.calls.incidents.timing import Timeline, read_timeline
from patrolcube.io.calls.places.placing import OUTSIDE_TOWN, Places, place_skip_labels
from patrolcube.io.calls.reading.cells import Cells, read_cells
from patrolcube.io.calls.reading.columns import MEDICAL_DISPATCH, is_own_activity
from patrolcube.io.calls.reading.source import CallSource
from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.call_log import NO_TIME, UNPLACED, CallLog, Precision
from patrolcube.solver.call_options import ROLES, CallColumns, CallOptions
from patrolcube.solver.problem import Problem
from patrolcube.solver.progress import OnProgress, quietly
from patrolcube.solver.settings import require_between
from patrolcube.wording.words import tr


@dataclass(frozen=True)
class CallImport:
    log: CallLog
    warnings: tuple[str, ...]
    points_xy: Floats
    """Where the public's placed calls lie, in the town's metres."""
    readings: tuple[Reading, ...]
    example: tuple[ExampleLine, ...]
    """One row of the log, worked through."""
    options: CallOptions
    """The choices made, by which the next export can be read the same way."""
    types: tuple[TypeCount, ...]
    questions: tuple[Question, ...]
    """Those still unanswered. Each is among the warnings too."""


def skip_label(reason: str) -> str:
    labels = {
        "filtered": tr("Filtered out"),
        "left out": tr("Of a call type that is left out"),
        "repeated": tr("Further rows of the same call"),
        "not a call": tr("Neither a place nor a date"),
    }
    return (labels | place_skip_labels()).get(reason, reason)


def import_calls(
    source: CallSource,
    problem: Problem,
    options: CallOptions | None = None,
    *,
    on_progress: OnProgress = quietly,
) -> CallImport:
    """Read the source through, and make one call of each incident."""
    options, network = options or CallOptions(), problem.network
    answers = options.answers
    require_between(tr("The distance to a corner (metres)"), options.max_distance_m, 0, 100_000)
    columns = _corrected(source.guess_for(network), options.columns)
    _require_place(source, columns)
    outcomes = [h for h in notes.outcome_headings(source) if h != columns.status]
    cells = read_cells(source, columns, options.filters, outcomes, network, on_progress)
    times = read_timeline(cells, columns, options, network.crs)
    on_progress(tr("Placing the calls"), 0.9)
    places = cells.places.finish(
        options.crs or source.crs, options.max_distance_m, answers.get(FAR_POINT)
    )
    incidents = find_incidents(cells, columns, times, places.corner)
    if answers.get(SEPARATE_ROWS):
        incidents = _one_for_each_row(incidents, cells.passes)
    places = _without(places, questions.at_default_place(places.corner, network, answers))
    types = read_types(cells, columns.call_type, incidents, times.time_s, options.call_types)
    is_call, skipped = _account_for_rows(cells, times, places, incidents, types.left_out)
    if (places.corner[is_call] == UNPLACED).all():
        raise _nothing_used(source, columns, skipped, places.notes(is_call))

    kept = is_call[incidents.chief_row]
    call_of_row = np.append(np.where(kept, np.cumsum(kept) - 1, NO_CALL), NO_CALL)[incidents.of_row]
    time_s, steady_s = (
        first_s[kept] for first_s in incidents.earliest(times.time_s, times.steady_s)
    )
    unknown = questions.at_default_time(time_s, answers) & (times.precision == Precision.MINUTE)
    time_s[unknown] = steady_s[unknown] = np.nan
    units, on_scene_min = read_units(
        cells, columns, times, call_of_row, steady_s, problem.unit_types
    )
    codes: Ints = np.zeros(len(kept), np.int32)
    names = [""]
    if columns.priority:
        coded = cells.coded[columns.priority]
        codes, names = incidents.last_known(coded.codes, times.time_s), coded.names
        if has_word(columns.priority, MEDICAL_DISPATCH):
            names = list(map(medical_level, names))
    priority, priorities = rank_priorities(codes[kept] - 1, names[1:], options.priorities)
    by_origin = _own_activity(cells, columns.origin, incidents.chief_row[kept])
    own = types.own[kept] if by_origin is None else types.own[kept] | by_origin
    log = CallLog(
        corner=places.corner[is_call].astype(np.int32),
        time_s=np.where(np.isnan(time_s), NO_TIME, np.nan_to_num(time_s).astype(np.int64)),
        precision=times.precision,
        priority=priority,
        priorities=priorities,
        on_scene_min=on_scene_min,
        rows=len(is_call),
        skipped=skipped,
        columns=columns.by_role(),
        units=units,
        own_activity=own if columns.origin or own.any() else None,
        call_type=types.index[kept] if types.listed else None,
        call_types=tuple(each.name for each in types.listed),
    )
    doubts = (
        *second_readings(source, log, options.columns, network),
        *questions.doubted_times(times.doubts),
        *questions.dropped_rows(log, places),
        *questions.merged_rows(log, incidents, places.corner),
        *questions.place_piles(log.public, network),
        *questions.time_piles(log.public),
    )
    asked = tuple(question for question in doubts if question.key not in answers)
    warnings = (
        *(question.warning for question in asked),
        *places.notes(is_call),
        *source.notes(columns, (rule.heading for rule in options.filters)),
        *times.notes,
        *notes.column_notes(log, options.columns, times.readings.get("duration", "")),
        *notes.unit_notes(source, log),
        *notes.repeat_notes(log, cells, incidents),
        *notes.sense_notes(log),
        *notes.origin_notes(log, by_origin),
        *notes.type_notes(log, types.listed),
        *notes.outcome_notes(cells, outcomes, np.flatnonzero(is_call)),
        *notes.agency_notes(source, options.filters),
        *notes.filter_notes(source, options.filters),
    )
    return CallImport(
        log,
        warnings,
        places.xy[is_call][(log.corner != UNPLACED) & ~own],
        readings(log, places.readings | times.readings),
        tuple(worked_example(log, cells, times, call_of_row, network)),
        replace(
            options,
            columns=dict.fromkeys(ROLES, "") | columns.by_role(),
            day_first=times.day_first,
            time_zone=times.time_zone,
            filters=tuple(r if source.may_keep(r) else r.emptied() for r in options.filters),
            call_types={**options.call_types, **{each.name: each.kind for each in types.listed}},
        ),
        types.listed,
        asked,
    )


def _one_for_each_row(incidents: Incidents, passes: Bools) -> Incidents:
    of_row = np.where(passes, np.cumsum(passes) - 1, NO_CALL)
    return replace(
        incidents, of_row=of_row, chief_row=np.flatnonzero(passes), copies=np.zeros_like(passes)
    )


def _without(places: Places, rows: Bools) -> Places:
    """These rows lose their place, and still count in the rate."""
    skipped = places.skipped | {"no place": places.skipped["no place"] | rows}
    return replace(places, corner=np.where(rows, UNPLACED, places.corner), skipped=skipped)


def _corrected(guess: CallColumns, corrections: Mapping[str, str]) -> CallColumns:
    """A stage that is given another column also loses the date that was guessed to go with it."""
    changed = [role for role, heading in corrections.items() if heading != getattr(guess, role)]
    stale = {f"{role}_date": None for role in changed if f"{role}_date" in ROLES}
    return replace(guess, **stale | {role: name or None for role, name in corrections.items()})


def _account_for_rows(
    cells: Cells, times: Timeline, places: Places, incidents: Incidents, left_out: Bools
) -> tuple[Bools, dict[str, int]]:
    """Which rows stand for a call that counts in the rate, and the rows not placed, by reason.

    `left_out` is by incident.
    """
    repeated = np.ones(len(cells.passes), bool)
    repeated[incidents.chief_row] = False
    undated = np.isnan(times.time_s) & (times.precision != Precision.NONE)
    no_call = {  # the first reason that applies is the row's
        "filtered": ~cells.passes,
        "repeated": repeated,
        "left out": np.append(left_out, False)[incidents.of_row],
        **{why: rows for why, rows in places.skipped.items() if why in OUTSIDE_TOWN},
        "not a call": (places.corner == UNPLACED) & undated,
    }
    reasons = no_call | places.skipped
    reason = np.select(list(reasons.values()), list(range(len(reasons))), len(reasons))
    counts = np.bincount(reason, minlength=len(reasons)).tolist()
    return reason >= len(no_call), {why: n for why, n in zip(reasons, counts, strict=False) if n}


def _own_activity(cells: Cells, heading: str | None, rows: Ints) -> Bools | None:
    if not heading:
        return None
    return cells.coded[heading].where(lambda value: is_own_activity(heading, value))[rows]


def _require_place(source: CallSource, columns: CallColumns) -> None:
    if not ((columns.x and columns.y) or columns.point or columns.crossing):
        raise InputError(
            tr(
                "No column of “{file}” was recognised as a place. Choose the columns that hold "
                "longitude and latitude, a point or a crossing. The headings are: {headings}.",
                file=source.path.name,
                headings=", ".join(source.headings)[:300],
            )
        )


def _nothing_used(
    source: CallSource, columns: CallColumns, skipped: dict[str, int], place_notes: tuple[str, ...]
) -> InputError:
    reasons = "; ".join(f"{skip_label(reason)}: {n}" for reason, n in skipped.items())
    if columns.x or columns.point:
        problem = tr(
            "No call in “{file}” could be placed on these streets ({reasons}). Check the filters, "
            "that it is this town's log, and its coordinate system (--calls-crs).",
            file=source.path.name,
            reasons=reasons,
        )
    else:
        problem = tr(
            "No call in “{file}” could be placed by its address ({reasons}). Check the filters, "
            "that it is this town's log, and that the street file names its streets.",
            file=source.path.name,
            reasons=reasons,
        )
    return InputError(" ".join((problem, *place_notes)))
