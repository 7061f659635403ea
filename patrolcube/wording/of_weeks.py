"""A week's figures in the officer's words, for the window, the report and the command line."""

import math
from collections import defaultdict
from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Bools, Floats
from patrolcube.solver.hours import DAY_MIN, EVERY_DAY, WEEK_HOURS, Hours, day_names
from patrolcube.solver.shift import Break, Tour
from patrolcube.solver.units import type_label
from patrolcube.solver.week.figures import Week
from patrolcube.solver.week.rates import RateOrigin
from patrolcube.solver.week.stretches import Cause, Stretch, runs_of, worst_stretches
from patrolcube.wording.words import NO_FIGURE, minutes, percent_down, tr, tr_count

_MOST_TIMES_NAMED = 4
_FEWEST_MISSED_BREAKS = 0.5
_MANY_ON_BREAK = 0.1
"""For each unit on the street."""


class Bad(Enum):
    """Which end of a measure is the bad one."""

    NEITHER = auto()
    HIGH = auto()
    LOW = auto()


class HourlyMeasure(NamedTuple):
    """One figure for each hour of the week, in the unit that its title names. NaN is none."""

    title: str
    values: Floats
    bad: Bad = Bad.NEITHER
    is_percent: bool = False

    def text(self, hour: int) -> str:
        if not math.isfinite(value := self.values[hour]):
            return NO_FIGURE
        if self.is_percent:
            return tr("{share:.0%}", share=math.floor(value + 1e-9) / 100)
        return tr("{value:.1f}", value=value)


def hourly_measures(week: Week) -> list[HourlyMeasure]:
    """Calls, units, time on calls, response (then by priority, if there are several), in time."""
    kinds = week.station.base.service.kinds
    by_priority = [
        response_measure(week, kind.name) for kind in kinds if len(kinds) > 1 and kind.name
    ]
    return [
        HourlyMeasure(tr("Calls per hour"), week.calls_per_hour),
        HourlyMeasure(tr("Units on the street"), week.on_street),
        HourlyMeasure(tr("Share of time on calls (%)"), 100 * week.busy, Bad.HIGH, True),
        response_measure(week),
        *by_priority,
        HourlyMeasure(_in_time_title(week), 100 * week.in_time_by_hour(), Bad.LOW, True),
    ]


def response_measure(week: Week, priority: str | None = None) -> HourlyMeasure:
    """Under overload it has no figures, as they would only tell how long the simulation ran."""
    title = tr("Mean response (min)")
    if priority:
        title = tr("Mean response, priority {name} (min)", name=priority)
    values = np.full(WEEK_HOURS, np.nan) if week.overloaded else week.response_by_hour(priority)
    return HourlyMeasure(title, values, Bad.HIGH)


def _in_time_title(week: Week) -> str:
    if any(kind.target_min for kind in week.station.base.service.kinds):
        return tr("Calls reached within their priority's target (%)")
    return tr(
        "Calls reached within {minutes:g} min (%)", minutes=week.station.base.targets.t_max_min
    )


def hour_label(hour: int) -> str:
    """Such as "Fri 23:00–24:00"."""
    return when(frozenset({hour // 24}), hour % 24 * 60, 60)


def when(days: frozenset[int], start_min: int, length_min: int) -> str:
    """Such as "07:00–07:30 daily", "Mon–Fri 23:00–01:00" or "Sat 07:00–Mon 07:00"."""
    start, end = clock(start_min), clock((start_min + length_min - 1) % DAY_MIN + 1)
    if length_min > DAY_MIN:
        names, later = day_names(), (start_min + length_min - 1) // DAY_MIN
        return ", ".join(f"{names[d]} {start}–{names[(d + later) % 7]} {end}" for d in sorted(days))
    if days == EVERY_DAY:
        return tr("{start}–{end} daily", start=start, end=end)
    return f"{Hours(days=days).label.rpartition(', ')[0]} {start}–{end}"


def clock(after_midnight_min: float) -> str:
    return "{:02}:{:02}".format(*divmod(round(after_midnight_min), 60))


def stretch_lines(week: Week) -> list[str]:
    """The three worst stretches, or one line on why there are none."""
    if week.overloaded:
        return [tr("The queue never clears, so every hour is a bad one.")]
    lines = [stretch_line(stretch) for stretch in worst_stretches(week)]
    return lines or [tr("No stretch of the week is clearly worse than the rest.")]


def stretch_line(stretch: Stretch) -> str:
    times = when(stretch.days, stretch.start_min, stretch.length_min)
    line = tr("{when}: {cause}.", when=times, cause=_cause(stretch))
    if math.isnan(stretch.mean_response_min):
        return f"{line} {tr('No call is answered.')}"
    effects = [tr("Mean response is {minutes:.1f} min.", minutes=stretch.mean_response_min)]
    if stretch.lost_share >= 0.005:
        effects.append(tr("{share:.0%} of calls get no unit.", share=stretch.lost_share))
    return " ".join([line, *effects])


def _cause(stretch: Stretch) -> str:
    names = [tour.name for tour in stretch.tours if tour.name]
    match stretch.cause:
        case Cause.NOBODY:
            return tr("nobody is on duty")
        case Cause.BRIEFING if names:
            return tr_count(
                "the whole {tours} tour is in briefing",
                "the tours {tours} are in briefing",
                len(names),
                tours=", ".join(names),
            )
        case Cause.BRIEFING:
            return tr("every unit is in briefing")
        case Cause.WIND_DOWN:
            return tr("a tour is about to end, and its units take few new calls or none")
        case Cause.BREAKS:
            return tr(
                "breaks take {away:.1f} units off the street on average, and leave {units:.1f}",
                away=stretch.on_break,
                units=stretch.on_street,
            )
        case Cause.CALLS if stretch.on_break > _MANY_ON_BREAK * stretch.on_street:
            return tr(
                "calls are many, at {calls:.1f} an hour, just as breaks take {away:.1f} units off "
                "the street and leave {units:.1f}",
                calls=stretch.calls_per_hour,
                away=stretch.on_break,
                units=stretch.on_street,
            )
        case Cause.CALLS:
            return tr(
                "{calls:.1f} calls an hour are more than the {units:.1f} units on the street can "
                "take promptly",
                calls=stretch.calls_per_hour,
                units=stretch.on_street,
            )
        case Cause.BACKLOG:
            return tr("the units are still clearing calls that came in earlier")
        case Cause.TRAVEL:
            return tr("trips are longer, from these posts and on the roads of these hours")


def key_figures(week: Week) -> list[tuple[str, str]]:
    """Labels and values for the whole week."""
    figures = [(tr("Mean response, from call to first arrival"), minutes(week.mean_response_min))]
    if not week.station.base.service.calls_wait:
        figures.append((tr("Calls that get no unit"), tr("{share:.1%}", share=week.lost_share)))
    return [
        *figures,
        (tr("Calls a week"), tr("{value:,.0f}", value=week.calls_per_hour.sum())),
        (tr("Unit-hours a week"), tr("{value:,.0f}", value=week.unit_hours)),
        (tr("Hours of overtime a week"), tr("{value:,.1f}", value=week.overtime_hours)),
    ]


def response_table(week: Week) -> list[list[str]]:
    """The heads, then a row for each priority. Empty under overload."""
    if week.overloaded or not week.responses:
        return []
    aims = any(response.target_min for response in week.responses)
    handled = any(response.handling_min for response in week.responses)
    heads = [
        tr("Priority"),
        *[tr("Handling")] * handled,
        tr("Wait"),
        tr("Travel"),
        tr("Response"),
        tr("90% within"),
    ]
    rows = [[*heads, *[tr("Target"), tr("In time")] * aims]]
    for each in week.responses:
        target = [tr("{minutes:g} min", minutes=each.target_min), percent_down(each.in_time_share)]
        rows.append(
            [
                each.priority or tr("All calls"),
                *[minutes(each.handling_min)] * handled,
                minutes(each.wait_min),
                minutes(each.travel_min),
                tr("{mean:.2f} ± {margin:.2f} min", mean=each.mean_min, margin=each.margin_min),
                tr("{minutes:.1f} min", minutes=each.p90_min),
                *(target if each.target_min else [NO_FIGURE] * 2) * aims,
            ]
        )
    return rows


def duty_table(week: Week) -> list[list[str]]:
    """The heads, then a row for each tour."""
    heads = [tr("Tour"), tr("Hours"), tr("Units"), tr("Briefing"), tr("Breaks due")]
    rows = [
        [
            tour.name or NO_FIGURE,
            when(tour.hours.days, tour.hours.start_min, tour.hours.length_min),
            str(len(tour.plan)),
            tr("{minutes:g} min", minutes=tour.briefing_min) if tour.briefing_min else NO_FIGURE,
            _breaks_due(tour),
            tr("{value:,.0f}", value=tour.unit_hours),
            tr("{value:,.1f}", value=overtime),
        ]
        for tour, overtime in zip(week.tours, week.overtime_by_tour, strict=True)
    ]
    return [[*heads, tr("Unit-hours"), tr("Overtime (h)")], *rows]


def posts_table(week: Week) -> list[list[str]]:
    """The heads, then a row for each unit of each tour."""
    rows = [
        [
            tour.name or NO_FIGURE,
            unit.name,
            type_label(unit.type),
            week.station.base.network.place(unit.corner),
            unit_breaks(tour, index) or NO_FIGURE,
        ]
        for tour in week.tours
        for index, unit in enumerate(tour.plan)
    ]
    return [[tr("Tour"), tr("Unit"), tr("Type"), tr("Post"), tr("Breaks due")], *rows]


def unit_breaks(tour: Tour, index: int) -> str:
    """When the unit at this place in the tour's plan is due its breaks. Empty if it has none."""
    return ", ".join(_break_times(tour, rest) for rest in tour.breaks_of(index))


def _break_times(tour: Tour, rest: Break) -> str:
    due_min = tour.hours.start_min + rest.after_min
    return f"{clock(due_min % DAY_MIN)}–{clock((due_min + rest.length_min) % DAY_MIN)}"


def _breaks_due(tour: Tour) -> str:
    due = sorted({rest.after_min for i in range(len(tour.plan)) for rest in tour.breaks_of(i)})
    ends = due[:1] + due[1:][-1:]
    return "–".join(clock((tour.hours.start_min + at) % DAY_MIN) for at in ends) or NO_FIGURE


def warnings(week: Week) -> list[str]:
    """What is amiss in the week, the gravest first. Empty if nothing is."""
    lines = (
        overload_line,
        unposted_line,
        assumed_line,
        unfitted_line,
        nobody_line,
        missed_target_line,
        missed_breaks_line,
    )
    return [text for line in lines if (text := line(week))]


def overload_line(week: Week) -> str:
    if not week.overloaded:
        return ""
    return tr("Overloaded: calls pile up from week to week. Add units or lengthen the tours.")


def unposted_line(week: Week) -> str:
    if not (names := [tour.name for tour in week.tours if not tour.plan]):
        return ""
    return tr("Left out, as they have no units at posts: {tours}.", tours=", ".join(names))


def assumed_line(week: Week) -> str:
    if not any(tour.plan and tour.roster_assumed for tour in week.tours):
        return ""
    return tr("Some of these units are only assumed. Say who is on duty in each tour.")


def unfitted_line(week: Week) -> str:
    log = week.station.calls
    if not log or log.made_up or week.station.base.service.is_fitted:
        return ""
    return tr("The model is not fitted to the log. Fit it before you act on these times.")


def nobody_line(week: Week) -> str:
    empty = ~np.any([tour.hours.by_minute for tour in week.tours if tour.plan], axis=0)
    return tr("Nobody is on duty: {when}.", when=_times(empty)) if empty.any() else ""


def missed_target_line(week: Week) -> str:
    if not len(hours := week.hours_missing_a_target):
        return ""
    return tr(
        "A response target is missed in {n} of the week's 168 hours: {when}.",
        n=len(hours),
        when=_times(np.repeat(np.isin(np.arange(WEEK_HOURS), hours), 60)),
    )


def missed_breaks_line(week: Week) -> str:
    if week.missed_breaks < _FEWEST_MISSED_BREAKS:
        return ""
    return tr(
        "{count:.1f} breaks a week are missed, as the unit is never free before its tour ends.",
        count=week.missed_breaks,
    )


def _times(by_minute: Bools) -> str:
    """Names these minutes of the week, those that take up most of it first."""
    if by_minute.all():
        return tr("all the week")
    days = defaultdict[tuple[int, int], set[int]](set)
    for first, length in runs_of(by_minute):
        days[first % DAY_MIN, length].add(first // DAY_MIN)
    longest = sorted(days, key=lambda times: -times[1] * len(days[times]))
    named = "; ".join(when(frozenset(days[t]), *t) for t in longest[:_MOST_TIMES_NAMED])
    return tr("{times}; and others", times=named) if len(days) > _MOST_TIMES_NAMED else named


def rates_line(origin: RateOrigin) -> str:
    """Where the calls of each hour come from."""
    return {
        RateOrigin.LOG: tr("The calls of each hour come from the call log."),
        RateOrigin.TABLE: tr("The calls of each hour come from a table of rates."),
        RateOrigin.TYPICAL: tr(
            "The calls of each hour follow a typical week. That is an assumption: import a call "
            "log to use the station's own."
        ),
        RateOrigin.SHIFTS: tr(
            "Calls come at one steady rate in each shift, so the busiest hours do not show. "
            "Import a call log or a table of rates."
        ),
    }[origin]


def method_line(week: Week) -> str:
    simulated = tr("Simulated for {weeks:,} weeks.", weeks=week.weeks)
    if week.overloaded:
        return simulated
    margin_min = max(week.margin_min, 0.01)  # the least that two decimals can say
    margin = tr("Mean response is within {margin:.2f} min, with 95% confidence.", margin=margin_min)
    return f"{simulated} {margin}"
