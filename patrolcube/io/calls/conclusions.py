"""What was concluded from a call log, in words, for the window and the command line alike."""

from collections.abc import Sequence
from datetime import date, timedelta

import numpy as np

from patrolcube.io.calls.importer import CallImport, skip_label
from patrolcube.io.calls.reading.columns import column_labels
from patrolcube.solver.arrays import Ints
from patrolcube.solver.call_log import DAY_S, HOUR_S, NO_TIME, CallLog, Precision
from patrolcube.solver.call_options import CallKind
from patrolcube.solver.from_calls.figures import LogFigures
from patrolcube.solver.from_calls.merging import IMPORTED_BEFORE
from patrolcube.solver.from_calls.span import observed_span
from patrolcube.wording.words import tr

Rows = list[Sequence[str]]


def column_rows(found: CallImport) -> Rows:
    """The heads, then each column that was used."""
    labels = column_labels()
    rows = [(labels[role], heading, how) for role, heading, how in found.readings]
    return [(tr("Meaning"), tr("Column"), tr("Read as")), *rows]


def example_rows(found: CallImport) -> Rows:
    """The heads, then one row of the file worked through."""
    return [(tr("One row"), tr("As written"), tr("As understood")), *found.example]


def account_rows(log: CallLog) -> Rows:
    """What became of the file's rows."""
    rows = tr("Rows in the made-up call log") if log.made_up else tr("Rows in the call log")
    counts = [(rows, log.rows), (tr("Placed at a corner"), log.used)]
    for reason, count in log.skipped.items():
        again = reason == IMPORTED_BEFORE
        counts.append((tr("Imported before") if again else skip_label(reason), count))
    return [(label, tr("{n:,}", n=count)) for label, count in counts]


def kind_labels() -> dict[CallKind, str]:
    return {
        CallKind.PUBLIC: tr("Call from the public"),
        CallKind.OWN: tr("Officers' own activity"),
        CallKind.LEFT_OUT: tr("Left out"),
    }


def type_rows(found: CallImport) -> Rows:
    """The heads, then each call type, the commonest first."""
    labels = kind_labels()
    rows = [(name, tr("{n:,}", n=calls), labels[kind]) for name, calls, kind in found.types]
    return [(tr("Call type"), tr("Calls"), tr("Counts as")), *rows]


def figure_rows(log: CallLog, figures: LogFigures) -> Rows:
    rows: Rows = []
    if span := figures.span:
        rows.append((tr("Period"), tr("{first} to {last}", first=span.first, last=span.last)))
    if figures.per_hour:
        rows.append((tr("Calls per hour"), tr("{rate:.3g}", rate=figures.per_hour)))
    if figures.on_scene:
        minutes = figures.on_scene.minutes
        spread = tr(
            "mean {mean:.1f} min, median {median:.1f} min",
            mean=minutes.mean(),
            median=np.median(minutes),
        )
        rows.append((tr("Time on scene"), spread))
    if units_per_call := log.public.units_per_call:
        rows.append((tr("Units sent to a call"), tr("{mean:.2f}", mean=units_per_call)))
    return rows


def calls_by_week(log: CallLog) -> tuple[list[date], Ints]:
    """The Monday of each week of the log's span, and its calls. Empty if the log has no days."""
    if log.precision == Precision.MONTH or (span := observed_span(log)) is None:
        return [], np.zeros(0, np.int64)
    monday = span.first - timedelta(days=span.first.weekday())
    time_s = log.time_s[(log.time_s >= span.start_s) & (log.time_s < span.end_s)]
    counts = np.bincount((time_s // DAY_S - (monday - date(1970, 1, 1)).days) // 7)
    return [monday + timedelta(weeks=week) for week in range(len(counts))], counts


def calls_by_hour_of_day(log: CallLog) -> Ints:
    """24 counts, from midnight. All are 0 if the log has no times of day."""
    timed = (log.time_s != NO_TIME) & (log.precision == Precision.MINUTE)
    return np.bincount(log.time_s[timed] % DAY_S // HOUR_S, minlength=24)
