"""What the importer concluded, set out for the user to check."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from patrolcube.io.calls.incidents.grouping import NO_CALL
from patrolcube.io.calls.incidents.timing import Timeline
from patrolcube.io.calls.reading.cells import Cells
from patrolcube.io.calls.reading.columns import PLACE_ROLES, column_labels
from patrolcube.io.calls.times.stages import STAGES
from patrolcube.solver.arrays import Ints
from patrolcube.solver.call_log import NO_PRIORITY, NO_TIME, UNPLACED, CallLog, Precision
from patrolcube.solver.town.network import Network
from patrolcube.wording.words import tr


class Reading(NamedTuple):
    """A column that was used, and how it was read, in the user's language."""

    role: str
    heading: str
    how: str


class ExampleLine(NamedTuple):
    label: str
    written: str
    understood: str


def readings(log: CallLog, phrases: Mapping[str, str]) -> tuple[Reading, ...]:
    """`phrases` tells, by role, how places and times were read."""
    plain = {
        "minute": tr("minutes"),
        "am_pm": tr("the half of the day"),
        "incident": tr("rows with one number are one call"),
        "priority": ", ".join(log.priorities) or tr("left out"),
        "unit": tr("call signs"),
        "backup": tr("call signs, with any like columns after it"),
        "count": tr("each row is so many calls"),
        "status": tr("a row for each change of status"),
        "origin": tr("marks officers' own activity"),
        "call_type": tr("call types") if log.call_types else tr("left out"),
    } | dict.fromkeys(("year", "month", "day"), tr("part of the date"))
    return tuple(
        Reading(role, heading, phrases.get(role) or plain.get(role, ""))
        for role, heading in log.columns.items()
    )


def worked_example(
    log: CallLog, cells: Cells, times: Timeline, call_of_row: Ints, network: Network
) -> Iterator[ExampleLine]:
    """The fullest of the first rows."""
    calls = call_of_row[: len(next(iter(cells.first_rows.values())))]
    known = [log.time_s[calls] != NO_TIME, log.on_scene_min[calls] > 0]
    known += [np.isfinite(stage_s[: len(calls)]) for stage_s in times.stages.values()]
    fullness = np.sum(known, axis=0) + 10 * (log.corner[calls] != UNPLACED)
    row = int(np.argmax(np.where(calls == NO_CALL, -1, fullness)))
    if (call := calls[row]) == NO_CALL:
        return
    labels = column_labels()

    def written(*roles: str) -> str:
        headings = dict.fromkeys(log.columns[role] for role in roles if role in log.columns)
        return " | ".join(" ".join(cells.first_rows[h][row].split()) for h in headings)

    if log.corner[call] != UNPLACED:
        yield ExampleLine(tr("Place"), written(*PLACE_ROLES), network.place(int(log.corner[call])))
    if np.isfinite(time_s := times.time_s[row]):
        spelt = written("date", "year", "month", "day", "time", "minute", "am_pm")
        yield ExampleLine(tr("Call received"), spelt, _spell(time_s, log.precision))
    for stage in STAGES:
        if stage in times.stages and np.isfinite(times.stages[stage][row]):
            local_s = times.stages[stage][row] + np.nan_to_num(time_s - times.steady_s[row])
            spelt = written(f"{stage}_date", stage) or written("status", "status_time")
            yield ExampleLine(labels[stage], spelt, _clock(local_s))
    if np.isfinite(minutes := log.on_scene_min[call]):
        understood = tr("{minutes:,.1f} min", minutes=float(minutes))
        yield ExampleLine(labels["duration"], written("duration"), understood)
    if (rank := log.priority[call]) != NO_PRIORITY:
        understood = tr(
            "{name}: {rank} of {count} in urgency",
            name=log.priorities[rank],
            rank=int(rank) + 1,
            count=len(log.priorities),
        )
        yield ExampleLine(labels["priority"], written("priority"), understood)


def _spell(time_s: float, precision: Precision) -> str:
    day = np.datetime64(int(time_s), "s").item().date()
    if precision == Precision.MINUTE:
        return tr("{day} at {clock}", day=day, clock=_clock(time_s))
    return f"{day:%Y-%m}" if precision == Precision.MONTH else tr("{day}, hour unknown", day=day)


def _clock(time_s: float) -> str:
    return f"{np.datetime64(int(time_s), 's').item():%H:%M:%S}"
