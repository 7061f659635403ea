"""Other columns that are as likely as the guessed ones, or make more sense, as questions."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import chain, islice

import numpy as np

from patrolcube.io.calls.account.questions import Question
from patrolcube.io.calls.headings import (
    ARRIVAL,
    BOOKKEEPING,
    CLOSE,
    DISPATCH,
    Columns,
    is_obscure,
)
from patrolcube.io.calls.places.place_columns import rival_coordinates
from patrolcube.io.calls.reading.columns import PLACE_ROLES, duration_column, typical_stay_min
from patrolcube.io.calls.reading.source import CallSource
from patrolcube.io.calls.times.plausible import is_likely_stay, is_quiet_at_night
from patrolcube.io.calls.times.stages import OF_THE_CALL, TimeSource, timed_columns
from patrolcube.solver.call_log import HOUR_S, NO_TIME, CallLog
from patrolcube.solver.town.network import Network
from patrolcube.wording.words import tr

_PLACES_COMPARED, _TIMES_COMPARED = 300, 1000
_OFTEN = 0.2


def second_readings(
    source: CallSource, log: CallLog, chosen: Mapping[str, str], network: Network
) -> Iterator[Question]:
    """What the user has `chosen`, by role, is not doubted."""
    columns, guessed = log.columns, log.columns.keys() - chosen.keys()
    if {"x", "y"} <= guessed:
        yield from _other_places(source.sample(_PLACES_COMPARED), columns, network)
    places = {columns.get(role) for role in PLACE_ROLES}
    sample = {h: cells for h, cells in source.sample(_TIMES_COMPARED).items() if h not in places}
    timed = {column.heading: column for column in timed_columns(sample) if column.timed}
    spare = [column for heading, column in timed.items() if heading not in columns.values()]
    call = timed.get(columns.get("time") or columns.get("date", ""))
    if call and log.is_timed and "date" in guessed:
        rivals = [c for c in spare if c.date and c.timed >= 0.9 * call.timed]
        yield from islice(chain(_earlier_times(call, rivals), _with_rhythm(log, call, rivals)), 1)
        if ARRIVAL not in chosen:
            yield from _call_as_arrival(call, timed.get(columns.get(CLOSE, "")), columns)
    arrival, close = (timed.get(columns.get(stage, "")) for stage in (ARRIVAL, CLOSE))
    if arrival and close and CLOSE in guessed and "duration" not in columns:
        unused = {h: cells for h, cells in sample.items() if h not in columns.values()}
        yield from _other_stays(arrival, close, spare, unused)


def _other_places(
    sample: Columns, columns: Mapping[str, str], network: Network
) -> Iterator[Question]:
    if rival := rival_coordinates(sample, columns["x"], columns["y"], network):
        x, y, apart_m = rival
        yield Question(
            "other-place",
            tr(
                "“{x}” and “{y}” also fall on the town, typically {metres:,.0f} m from the places "
                "that were read.",
                x=x,
                y=y,
                metres=apart_m,
            ),
            tr("Are those where the calls were?"),
            columns={"x": x, "y": y},
        )


def _earlier_times(call: TimeSource, rivals: Sequence[TimeSource]) -> Iterator[Question]:
    """A time that follows the call's is a later stage, and no rival."""
    for other in () if call.clock else rivals:
        if other.stage != call.stage or not len(lags_s := other.lags_s(call)):
            continue
        in_another_zone = np.ptp(lags_s) <= HOUR_S
        if (share := float((lags_s < -HOUR_S).mean())) >= _OFTEN and not in_another_zone:
            evidence = tr(
                "The calls were timed by “{used}”, but “{other}” is over an hour earlier in "
                "{share:.0%} of the rows.",
                used=call.heading,
                other=other.heading,
                share=share,
            )
            yield _other_time(other, evidence)


def _with_rhythm(
    log: CallLog, call: TimeSource, rivals: Sequence[TimeSource]
) -> Iterator[Question]:
    if is_quiet_at_night(log.time_s[log.time_s != NO_TIME].astype(float)):
        return
    for other in rivals:
        apart = np.abs(other.lags_s(call)) > HOUR_S
        differs = other.stage in OF_THE_CALL and apart.sum() > len(apart) / 2
        if differs and is_quiet_at_night(other.moments.clock_s):
            evidence = tr(
                "Timed by “{used}”, the calls have no lull before dawn, as nearly every log has. "
                "Timed by “{other}”, they have.",
                used=call.heading,
                other=other.heading,
            )
            yield _other_time(other, evidence)


def _other_time(other: TimeSource, evidence: str) -> Question:
    ask = tr("Is “{other}” when the calls came?", other=other.heading)
    return Question(
        "other-time", evidence, ask, {"date": other.date or "", "time": other.clock or ""}
    )


def _call_as_arrival(
    call: TimeSource, close: TimeSource | None, columns: Mapping[str, str]
) -> Iterator[Question]:
    """A log's first time may be the arrival, unless its heading or a later stage denies it."""
    unproved = is_obscure(call.heading) and columns.keys().isdisjoint(
        (DISPATCH, ARRIVAL, "duration")
    )
    if unproved and close and is_likely_stay(minutes := close.stay_min(call)):
        yield Question(
            "first-time-is-arrival",
            tr(
                "The calls were timed by “{used}”, whose heading does not say what time that is. "
                "“{close}” typically follows it by {minutes:,.0f} min.",
                used=call.heading,
                close=close.heading,
                minutes=minutes,
            ),
            tr("Is “{used}” when the unit arrived?", used=call.heading),
            _as_stage(call, ARRIVAL),
        )


def _other_stays(
    arrival: TimeSource, close: TimeSource, spare: Sequence[TimeSource], unused: Columns
) -> Iterator[Question]:
    """A case may be closed days after its unit left, or its paperwork begun at once."""
    if is_likely_stay(minutes := close.stay_min(arrival)):
        return
    rivals = [
        (c.heading, c.stay_min(arrival), _as_stage(c, CLOSE))
        for c in spare
        if c.stage != BOOKKEEPING and c.timed >= close.timed / 2
    ]
    if heading := duration_column(unused):
        stay_min = typical_stay_min(unused[heading], heading)
        rivals.insert(0, (heading, stay_min, {"duration": heading, CLOSE: ""}))
    for heading, other_min, columns in rivals:
        if is_likely_stay(other_min):
            yield Question(
                "other-close",
                tr(
                    "By “{used}”, a unit typically stays {minutes:,.1f} min on scene. By "
                    "“{other}”, it stays {other_minutes:,.1f} min.",
                    used=close.heading,
                    minutes=minutes,
                    other=heading,
                    other_minutes=other_min,
                ),
                tr("Does “{other}” tell when the unit was free again?", other=heading),
                columns,
            )
            return


def _as_stage(column: TimeSource, stage: str) -> dict[str, str]:
    return {role: heading for role, heading in column.roles(stage).items() if heading}
