"""What the user should know about an import: what was assumed, and what makes little sense."""

import re
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from patrolcube.io.calls.headings import CLOSE, has_word, heading_words, is_obscure, named_stage
from patrolcube.io.calls.incidents.grouping import Incidents
from patrolcube.io.calls.incidents.kinds import TypeCount
from patrolcube.io.calls.reading.categories import NAME_WITHHELD, is_label
from patrolcube.io.calls.reading.cells import Cells
from patrolcube.io.calls.reading.columns import column_labels
from patrolcube.io.calls.reading.source import CallSource
from patrolcube.io.calls.times.plausible import by_hour, keeps_office_hours
from patrolcube.io.calls.times.stages import STAGES, busy_elsewhere
from patrolcube.solver.arrays import Bools, Ints
from patrolcube.solver.call_log import DAY_S, HOUR_S, NO_TIME, CallLog, Precision
from patrolcube.solver.call_options import CallKind, Filter
from patrolcube.wording.spelling import plain_words, yes_or_no
from patrolcube.wording.words import tr, tr_count

_AGENCY = r"agency|agencia|orgao|corporac"
_NO_VISIT = re.compile(
    r"cancel|^(can|canc|cxl|dup|dupe|test|teste|prueba)$|duplic|anulad|\bvoid|trote"
)
_MOST_OUTCOMES = 150
_MOST_NAMED = 6
_FEWEST_TO_JUDGE = 30
_CALLS_TO_FILL_EACH_HOUR = 500
_ROWS_SEARCHED = 1000


def outcome_headings(source: CallSource) -> list[str]:
    """The categories in which some values say that a call was cancelled or a duplicate."""
    values = {heading: source.values(heading) for heading in source.headings}
    return [
        heading
        for heading, counts in values.items()
        if len(counts) <= _MOST_OUTCOMES
        and any(_is_no_visit(heading, value) for value, _ in counts)
        and source.is_category(heading)
    ]


def outcome_notes(cells: Cells, headings: Sequence[str], rows: Ints) -> Iterator[str]:
    """`rows` has one row for each call."""
    for heading in headings:
        names = cells.coded[heading].names
        counts = np.bincount(cells.coded[heading].codes[rows], minlength=len(names))
        found = [c for c in np.argsort(-counts) if counts[c] and _is_no_visit(heading, names[c])]
        quoted = [(names[c], counts[c]) for c in found if is_label(names[c], counts[c])][:4]
        if others := counts[found].sum() - sum(n for _, n in quoted):
            quoted.append((tr("in other words") if quoted else tr("calls"), others))
        if found:
            yield tr(
                "By “{heading}”, some calls were cancelled or were no real call ({values}). They "
                "count as calls unless you filter them out.",
                heading=heading,
                values="; ".join(tr("{why}: {n:,}", why=why, n=n) for why, n in quoted),
            )


def _is_no_visit(heading: str, value: str) -> bool:
    """In words, or as a yes under a heading such as "Cancelled"."""
    words = plain_words(value)
    subject = re.sub(r"^(is|was|call) | (flag|flg|ind|yn|y n)$", "", heading_words(heading))
    if _NO_VISIT.search(subject) and (yes_or_no(words) or words == "t"):
        return True
    return bool(_NO_VISIT.search(words)) and not re.match("(not?|non|nao) (cancel|dup)", words)


def type_notes(log: CallLog, types: Sequence[TypeCount]) -> Iterator[str]:
    if "call_type" in log.columns and not types:
        yield tr(
            "“{heading}” does not hold a list of call types, so none of its text was kept.",
            heading=log.columns["call_type"],
        )
    if own := _listed(types, CallKind.OWN):
        yield tr(
            "Taken as officers' own activity, and so not as demand: {types}. To change that, mark "
            "the call types (--call-type).",
            types=own,
        )
    if left_out := _listed(types, CallKind.LEFT_OUT):
        yield tr("Left out by their call type: {types}.", types=left_out)


def _listed(types: Sequence[TypeCount], kind: CallKind) -> str:
    named = [tr("{value} ({n:,})", value=t.name, n=t.calls) for t in types if t.kind == kind]
    return ", ".join(named[:_MOST_NAMED]) + "…" * (len(named) > _MOST_NAMED)


def agency_notes(source: CallSource, filters: Sequence[Filter]) -> Iterator[str]:
    filtered = {rule.heading for rule in filters}
    for heading in source.headings:
        if (
            has_word(heading, _AGENCY)
            and heading not in filtered
            and len(source.values(heading)) > 1
        ):
            yield tr(
                "The column “{heading}” suggests that other agencies' calls are mixed in. Filter "
                "on it to leave them out.",
                heading=heading,
            )


def filter_notes(source: CallSource, filters: Sequence[Filter]) -> Iterator[str]:
    for heading in dict.fromkeys(rule.heading for rule in filters if not source.may_keep(rule)):
        yield tr(
            "The filter on “{heading}” is not kept for the next export, as that column may hold "
            "private text.",
            heading=heading,
        )
    for heading in dict.fromkeys(rule.heading for rule in filters if rule == rule.emptied()):
        yield tr(
            "An earlier import was filtered on “{heading}”, but its values were not kept. Set that "
            "filter again if you still need it.",
            heading=heading,
        )


def column_notes(log: CallLog, chosen: Mapping[str, str], how_long: str) -> Iterator[str]:
    """What was taken from a column whose heading does not say so. `how_long` is its unit."""
    columns = log.columns
    called = columns.get("time") or columns.get("date")
    if called and named_stage(called) in STAGES:
        yield tr(
            "No column tells when the calls came, so they are dated by “{heading}”.", heading=called
        )
    elif (
        called
        and "date" not in chosen
        and log.is_timed
        and is_obscure(called)
        and columns.keys().isdisjoint((*STAGES, "status"))
    ):
        yield tr(
            "The calls are dated by “{heading}”. Its heading does not say what time that is, so "
            "check that it is when they came.",
            heading=called,
        )
    for stage in STAGES:
        heading = columns.get(stage)
        if heading and stage not in chosen and named_stage(heading) != stage:
            yield tr(
                "“{heading}” was taken as “{role}”, from the order of the times in each row.",
                heading=heading,
                role=column_labels()[stage],
            )
    if heading := columns.get("duration"):
        yield tr("Time on scene is from “{heading}”, read as {how}.", heading=heading, how=how_long)
    if len(log.priorities) > 1:
        yield tr("Priorities, the most urgent first: {names}.", names=", ".join(log.priorities))
    elif "priority" in columns and not log.priorities:
        yield tr(
            "“{heading}” does not hold a few short priorities, and was left out.",
            heading=columns["priority"],
        )


def unit_notes(source: CallSource, log: CallLog) -> Iterator[str]:
    signs = log.units.call_signs if log.units else ()
    if withheld := sum(sign.startswith(NAME_WITHHELD) for sign in signs):
        yield tr(
            "Some values of “{heading}” may be people's names, so numbers are kept instead "
            "(values: {n:,}). To keep a real call sign, first give it to a unit type.",
            heading=log.columns["unit"],
            n=withheld,
        )
    close = log.columns.get(CLOSE)
    if close and (there := busy_elsewhere(source.sample(_ROWS_SEARCHED), close)):
        yield tr(
            "Units are taken as free from “{close}”, but “{there}” shows that some were still "
            "busy. Export the time at which they were available again, or they will seem freer "
            "than they are.",
            close=close,
            there=there,
        )


def origin_notes(log: CallLog, by_origin: Bools | None) -> Iterator[str]:
    if by_origin is not None and (own := int(by_origin.sum())):
        yield tr(
            "By “{heading}”, officers began {n:,} of the calls themselves ({share:.0%}). Those "
            "are not demand. A fit counts them as other duties.",
            heading=log.columns["origin"],
            n=own,
            share=own / len(log.corner),
        )


def repeat_notes(log: CallLog, cells: Cells, incidents: Incidents) -> Iterator[str]:
    if copies := int(incidents.copies.sum()):
        yield tr_count(
            "{n} row is a duplicate of another, and was left out.",
            "{n:,} rows are duplicates of others, and were left out.",
            copies,
        )
    if "incident" not in log.columns and log.skipped.get("repeated", 0) > copies:
        yield tr("The log has no incident numbers, so rows with one time and place are one call.")
    if cells.counted_rows:
        yield tr(
            "“{heading}” was taken as the number of calls in each of the {n:,} rows. Each call is "
            "counted here as a row, and a row of no calls as filtered out.",
            heading=log.columns["count"],
            n=cells.counted_rows,
        )
    if cells.filled_down:
        yield tr(
            "Rows with a unit but no call of their own, taken as further units of the call above: "
            "{n:,}.",
            n=cells.filled_down,
        )
    if incidents.by_stem:
        yield tr(
            "Numbers in “{heading}” that differ only in their last part are one call, as their "
            "rows agree in time and place.",
            heading=log.columns["incident"],
        )
    if incidents.filler_rows:
        yield tr(
            "{n:,} rows have a number in “{heading}” that stands at many times and places. It was "
            "taken as a blank.",
            n=incidents.filler_rows,
            heading=log.columns["incident"],
        )
    if incidents.lookalikes > max(1, len(log.corner) / 5):
        yield tr(
            "{n:,} rows are identical to others. They were kept, as the log has no minutes or "
            "incident numbers to show that they are copies.",
            n=incidents.lookalikes,
        )
    if cells.rounded_numbers:
        yield tr(
            "A spreadsheet has rounded numbers in “{heading}”, as in 2.4E+11, so they cannot show "
            "which rows are one call. Export that column as text.",
            heading=log.columns["incident"],
        )
    elif incidents.numbers_reused and "incident" in log.columns:
        yield tr(
            "Numbers in “{heading}” are used again for other calls, so rows are one call only if "
            "they also agree in time and place.",
            heading=log.columns["incident"],
        )


def sense_notes(log: CallLog) -> Iterator[str]:
    """What no real station's log would show, and so points to a column that was misread."""
    calls = len(log.corner) + log.skipped.get("too far", 0)
    if log.used < calls / 2:
        yield tr(
            "Only {used:,} of {calls:,} calls could be placed, and the map rests on those. Check "
            "the place columns, and that the streets cover the log's area.",
            used=log.used,
            calls=calls,
        )
    undated = int((log.time_s == NO_TIME).sum())
    if undated and ("date" in log.columns or "year" in log.columns):
        yield tr_count(
            "{n} call has no date and time that can be read.",
            "{n:,} calls have no date and time that can be read.",
            undated,
        )
    if log.precision == Precision.MINUTE and len(log.corner) - undated >= _FEWEST_TO_JUDGE:
        yield from _clock_notes(log.time_s[log.time_s != NO_TIME] % DAY_S)
        yield from _urgency_notes(log)


def _clock_notes(clock_s: Ints) -> Iterator[str]:
    empty = np.flatnonzero(by_hour(clock_s) == 0)
    twelve_hours = clock_s.max() < 13 * HOUR_S
    many = keeps_office_hours(clock_s)
    if twelve_hours or many or (len(empty) and len(clock_s) >= _CALLS_TO_FILL_EACH_HOUR):
        runs = np.split(empty, np.flatnonzero(np.diff(empty) > 1) + 1)
        yield tr(
            "No call came in these hours on any day: {hours}. Check the column taken for the time "
            "of day, and that it has not lost its AM and PM.",
            hours=", ".join(f"{run[0]}–{run[-1] + 1}" for run in runs),
        )


def _urgency_notes(log: CallLog) -> Iterator[str]:
    """Some stations number their priorities upwards, which shows in how soon units arrive."""
    if log.units is None:
        return
    rank, arrival_s = log.priority[log.units.call], log.units.arrival_s
    waits_s = {
        name: arrival_s[(rank == i) & (arrival_s > 0)] for i, name in enumerate(log.priorities)
    }
    medians_s = {
        name: np.median(wait_s)
        for name, wait_s in waits_s.items()
        if len(wait_s) >= max(_FEWEST_TO_JUDGE, len(rank) / 20)
    }
    if len(medians_s) > 1:
        first, *_, last = medians_s
        if medians_s[first] > 1.2 * medians_s[last]:
            yield tr(
                "Priority {last} is reached sooner than priority {first}. If it is the more "
                "urgent, change the order of the priorities.",
                first=first,
                last=last,
            )
