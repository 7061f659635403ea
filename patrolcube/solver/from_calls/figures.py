"""The figures that a log gives. Each is None or empty where the log cannot give it."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from patrolcube.solver.arrays import Bools
from patrolcube.solver.call_log import NO_PRIORITY, CallLog
from patrolcube.solver.from_calls.span import Span, observed_span, rate_per_hour
from patrolcube.solver.priority import Priority
from patrolcube.solver.problem import Problem
from patrolcube.solver.service import MAX_PRIORITIES, Durations, usable_durations
from patrolcube.wording.words import tr, tr_count

_FEWEST_DURATIONS = 10


@dataclass(frozen=True, kw_only=True)
class LogFigures:
    span: Span | None
    per_hour: float | None
    priorities: tuple[Priority, ...]
    on_scene: Durations | None
    absurd_durations: int
    """Times on scene of 0 or less, or of over a day."""

    @property
    def on_scene_min(self) -> float | None:
        return float(self.on_scene.minutes.mean()) if self.on_scene else None


def log_figures(log: CallLog, problem: Problem) -> LogFigures:
    log = log.public
    counted = log.not_outside(problem.in_area)
    minutes = log.on_scene_min[counted & ~np.isnan(log.on_scene_min)]
    usable = usable_durations(minutes)
    span = observed_span(log)
    return LogFigures(
        span=span,
        per_hour=rate_per_hour(log, problem.in_area, span=span),
        priorities=_priority_mix(log, counted),
        on_scene=Durations(usable) if len(usable) >= _FEWEST_DURATIONS else None,
        absurd_durations=len(minutes) - len(usable),
    )


def _priority_mix(log: CallLog, counted: Bools) -> tuple[Priority, ...]:
    known = log.priority[counted & (log.priority != NO_PRIORITY)]
    counts = np.bincount(known, minlength=len(log.priorities))
    mix = [Priority(name, float(n)) for name, n in zip(log.priorities, counts, strict=True) if n]
    return tuple(mix) if len(mix) <= MAX_PRIORITIES else ()


_NEARLY_A_WEEK_HOURS = 6 * 24
LIKELY_ON_SCENE_MIN = 3, 180


def figure_notes(figures: LogFigures) -> Iterator[str]:
    if figures.span is None:
        yield tr("The log has no dates, so the call rate is not taken from it.")
    elif figures.per_hour is None:
        yield tr("The log is too short, so the call rate is not taken from it.")
    else:
        yield from _span_notes(figures.span)
    if not figures.priorities:
        yield tr(
            "The log has no priorities, or over {most}, so their mix is not taken from it.",
            most=MAX_PRIORITIES,
        )
    if figures.on_scene is None:
        yield tr("The log has too few times on scene, or none, so that time is not taken from it.")
    shortest, longest = LIKELY_ON_SCENE_MIN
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


def _span_notes(span: Span) -> Iterator[str]:
    if span.strays:
        yield tr_count(
            "{n} stray call lies outside the log's period, {first} to {last}. "
            "It is left out of the call rate.",
            "{n:,} stray calls lie outside the log's period, {first} to {last}. "
            "They are left out of the call rate.",
            span.strays,
            first=span.first,
            last=span.last,
        )
    if span.gaps:
        yield tr_count(
            "The log has {n} gap without calls, of {days:,.0f} days. "
            "That time is left out of the call rate.",
            "The log has {n:,} gaps without calls, of {days:,.0f} days in all. "
            "That time is left out of the call rate.",
            len(span.gaps),
            days=span.gap_hours / 24,
        )
    if span.hours < _NEARLY_A_WEEK_HOURS:
        yield tr(
            "The log covers only {hours:.0f} h. Other days of the week may be busier or quieter.",
            hours=span.hours,
        )
