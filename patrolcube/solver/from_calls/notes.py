"""What the user should know about the figures drawn from a log."""

from collections.abc import Iterator

from patrolcube.solver.from_calls.figures import LogFigures
from patrolcube.solver.from_calls.period import Period
from patrolcube.solver.service import MAX_PRIORITIES
from patrolcube.words import tr, tr_count

_NEARLY_A_WEEK_HOURS = 6 * 24
_LIKELY_ON_SCENE_MIN = 3, 180


def figure_notes(figures: LogFigures) -> Iterator[str]:
    if figures.period is None:
        yield tr("The log has no dates, so the call rate is not taken from it.")
    elif figures.per_hour is None:
        yield tr("The log is too short, so the call rate is not taken from it.")
    else:
        yield from _period_notes(figures.period)
    if not figures.priorities:
        yield tr(
            "The log has no priorities, or over {most}, so their mix is not taken from it.",
            most=MAX_PRIORITIES,
        )
    if figures.on_scene is None:
        yield tr("The log has too few times on scene, or none, so that time is not taken from it.")
    shortest, longest = _LIKELY_ON_SCENE_MIN
    if figures.on_scene_min and not shortest <= figures.on_scene_min <= longest:
        yield tr(
            "A mean of {minutes:,.1f} minutes on scene is unlikely. Check the columns taken for "
            "arrival, close and time on scene.",
            minutes=figures.on_scene_min,
        )
    if figures.absurd_durations:
        yield tr_count(
            "{n} time on scene was left out, being 0 or less, or over a day.",
            "{n:,} times on scene were left out, being 0 or less, or over a day.",
            figures.absurd_durations,
        )


def _period_notes(period: Period) -> Iterator[str]:
    if period.strays:
        yield tr_count(
            "{n} stray call lies outside the log's period, {first} to {last}. "
            "It is left out of the call rate.",
            "{n:,} stray calls lie outside the log's period, {first} to {last}. "
            "They are left out of the call rate.",
            period.strays,
            first=period.first,
            last=period.last,
        )
    if period.gaps:
        yield tr_count(
            "The log has {n} gap without calls, of {days:,.0f} days. "
            "That time is left out of the call rate.",
            "The log has {n:,} gaps without calls, of {days:,.0f} days in all. "
            "That time is left out of the call rate.",
            len(period.gaps),
            days=period.gap_hours / 24,
        )
    if period.hours < _NEARLY_A_WEEK_HOURS:
        yield tr(
            "The log covers only {hours:.0f} h. Other days of the week may be busier or quieter.",
            hours=period.hours,
        )
