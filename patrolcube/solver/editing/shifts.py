"""Adding, changing and switching shifts, and fitting them to the call log."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import TypeVar

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Bools, Ints
from patrolcube.solver.call_log import HOUR_S, NO_TIME, UNPLACED, CallLog, Precision
from patrolcube.solver.demand import Demand
from patrolcube.solver.editing.plans import with_suggestion
from patrolcube.solver.from_calls.logged_demand import demand_from_calls, thin_log_caveat
from patrolcube.solver.from_calls.period import Period, observed_period, rate_per_hour
from patrolcube.solver.problem import Problem
from patrolcube.solver.project import Project
from patrolcube.solver.shift import WEEK_HOURS, Duty, Hours, Shift, hour_of_week
from patrolcube.solver.units import Plan
from patrolcube.words import tr, tr_count

Made = TypeVar("Made")
_FEWEST_CALLS_FOR_A_MAP = 50
_WHOLE_WEEK = Hours(0, 24)


def usual_shifts() -> tuple[Shift, ...]:
    return (
        Shift(tr("Day"), Hours(6, 14)),
        Shift(tr("Evening"), Hours(14, 22)),
        Shift(tr("Night"), Hours(22, 6)),
    )


def with_shift_shown(project: Project, name: str) -> Project:
    chosen = _find(project, name)
    if (duty := chosen.duty) is None:
        return project
    leaving = _duty_on_show(project)
    shifts = tuple(
        replace(shift, duty=None if shift is chosen else shift.duty or leaving)
        for shift in project.shifts
    )
    return replace(
        project,
        problem=duty.applied_to(project.problem),
        roster=duty.roster,
        plan=duty.plan,
        suggested=duty.suggested,
        kept=duty.kept,
        shifts=shifts,
    )


def with_shift_added(project: Project, shift: Shift) -> Project:
    """It starts with the roster and plan on show, and with the calls of its own hours."""
    added = replace(shift, duty=_duty_on_show(project) if project.shifts else None)
    return _in_shift(replace(project, shifts=(*project.shifts, added)), shift.name, _fitted)


def with_shift_changed(project: Project, name: str, changed: Shift) -> Project:
    """Take another name or other hours. Only other hours replace the demand and the rate."""
    old = _find(project, name)
    shifts = tuple(replace(changed, duty=s.duty) if s is old else s for s in project.shifts)
    project = replace(project, shifts=shifts)
    return project if changed.hours == old.hours else _in_shift(project, changed.name, _fitted)


def with_shift_removed(project: Project, name: str) -> Project:
    """When the last one goes, its units stay, and take the calls of the whole week."""
    gone = _find(project, name)
    others = [shift.name for shift in project.shifts if shift is not gone]
    if not others:
        return _fitted(replace(project, shifts=()))
    if gone.duty is None:
        project = with_shift_shown(project, others[0])
    return replace(project, shifts=tuple(s for s in project.shifts if s.name in others))


def with_suggestions(project: Project, plans: Mapping[str, Plan]) -> Project:
    """`plans` is by the name of the shift."""
    for name, plan in plans.items():
        project = _in_shift(project, name, partial(with_suggestion, plan=plan))
    return project


def each_shift(project: Project, make: Callable[[Project], Made]) -> dict[str, Made]:
    """By name: what `make` gives with that shift on show. A refusal names its shift."""
    _require_shifts(project)
    made = {}
    for shift in project.shifts:
        try:
            made[shift.name] = make(with_shift_shown(project, shift.name))
        except InputError as error:
            raise InputError(tr("{shift}: {fault}", shift=shift.name, fault=error)) from error
    return made


def refresh_shifts(project: Project) -> Project:
    """Take every shift's demand and rate from the log again, as after an import."""
    return _in_each_shift(project, _fitted)


def with_logged_rates(project: Project) -> Project:
    """Take every shift's calls per hour from the log again, and leave its demand."""
    return _in_each_shift(project, _with_logged_rate)


def with_each_demand(
    project: Project, change: Callable[[Shift | None, Demand], Demand | None]
) -> Project:
    """`change` is given each shift, or None if there are none, and its demand. None keeps that."""

    def changed(shift: Shift) -> Shift:
        if (duty := shift.duty) is None:
            return shift
        return replace(shift, duty=replace(duty, demand=change(shift, duty.demand) or duty.demand))

    problem = project.problem
    problem = replace(problem, demand=change(project.shift, problem.demand) or problem.demand)
    return replace(project, problem=problem, shifts=tuple(map(changed, project.shifts)))


def logged_demand(project: Project, shift: Shift | None) -> Demand | None:
    """What the log gives this shift, smoothed as the project's setting says."""
    if project.calls is None or project.smoothing is None:
        return None
    distance_m = project.smoothing.distance_for(project.calls)
    return demand_from_calls(*calls_for_demand(project, shift), project.problem, distance_m)


def calls_for_demand(project: Project, shift: Shift | None) -> tuple[Ints, Ints]:
    """The corners and times of the shift's own calls, or of all if it has too few for a map."""
    log = project.calls
    assert log, "there is a log to take calls from"
    placed = _placed_count(log, project.problem, shift.hours) if shift and timed_log(project) else 0
    if shift is None or placed < _FEWEST_CALLS_FOR_A_MAP:
        return log.corner, log.time_s
    own = shift.hours.hold(log.time_s)
    return log.corner[own], log.time_s[own]


def timed_log(project: Project) -> CallLog | None:
    """The project's log, if it tells the time of day."""
    log = project.calls
    timed = log and log.precision == Precision.MINUTE and (log.time_s != NO_TIME).any()
    return log if timed else None


def calls_within(log: CallLog, problem: Problem, hours: Hours | None) -> Bools:
    """Those of these hours that are not known to lie outside the area."""
    return log.not_outside(problem.in_area) & (hours or _WHOLE_WEEK).hold(log.time_s)


def calls_by_hour(project: Project) -> Ints:
    """By hour of the week."""
    if (log := timed_log(project)) is None:
        return np.zeros(WEEK_HOURS, np.int64)
    time_s = log.time_s[calls_within(log, project.problem, None)]
    return np.bincount(hour_of_week(time_s), minlength=WEEK_HOURS)


def shift_caveat(project: Project, shift: Shift | None) -> str:
    """What the log is too thin to tell about this shift, or about the whole week; else empty."""
    caveats = _no_map_caveat(project, shift), thin_log_caveat(project, shift)
    return " ".join(filter(None, caveats))


def _no_map_caveat(project: Project, shift: Shift | None) -> str:
    """Why the log cannot give this shift a demand of its own; else empty."""
    if shift is None or project.calls is None:
        return ""
    if (log := timed_log(project)) is None:
        return tr("The call log has no times of day, so it cannot tell the shifts apart.")
    if _hours_observed(shift.hours, observed_period(log)) < 1:
        return tr("The call log does not span this shift's hours. Enter its calls per hour.")
    placed = _placed_count(log, project.problem, shift.hours)
    if placed >= _FEWEST_CALLS_FOR_A_MAP:
        return ""
    return tr_count(
        "This shift has {n} call with a place, too few for a map. It uses the whole week's.",
        "This shift has {n} calls with a place, too few for a map. It uses the whole week's.",
        placed,
    )


def _require_shifts(project: Project) -> None:
    if not project.shifts:
        raise InputError(tr("This project has no shifts. Add one first."))


def _find(project: Project, name: str) -> Shift:
    for shift in project.shifts:
        if shift.name.casefold() == name.casefold():
            return shift
    _require_shifts(project)
    known = ", ".join(shift.name for shift in project.shifts)
    raise InputError(tr("There is no shift “{name}”. Use one of: {known}.", name=name, known=known))


def _in_shift(project: Project, name: str, change: Callable[[Project], Project]) -> Project:
    """Change any one shift, and leave the same one on show."""
    changed = change(with_shift_shown(project, name))
    assert project.shift, "the named shift was found"
    return with_shift_shown(changed, project.shift.name)


def _in_each_shift(project: Project, change: Callable[[Project], Project]) -> Project:
    for shift in project.shifts:
        project = _in_shift(project, shift.name, change)
    return project


def _duty_on_show(project: Project) -> Duty:
    return Duty(
        demand=project.problem.demand,
        calls_per_hour=project.problem.calls_per_hour,
        speed_factor=project.problem.speed_factor,
        roster=project.roster,
        plan=project.plan,
        suggested=project.suggested,
        kept=project.kept,
    )


def _fitted(project: Project) -> Project:
    """The shift on show takes whatever the log can tell of its demand and rate."""
    if timed_log(project) is None:
        return project
    demand = logged_demand(project, project.shift) or project.problem.demand
    return _with_logged_rate(replace(project, problem=replace(project.problem, demand=demand)))


def _with_logged_rate(project: Project) -> Project:
    log, hours = timed_log(project), project.shift.hours if project.shift else _WHOLE_WEEK
    if log is None or (rate := _rate_per_hour(log, project.problem, hours)) is None:
        return project
    return replace(project, problem=replace(project.problem, calls_per_hour=rate))


def _placed_count(log: CallLog, problem: Problem, hours: Hours) -> int:
    return int(np.count_nonzero(calls_within(log, problem, hours) & (log.corner != UNPLACED)))


def _rate_per_hour(log: CallLog, problem: Problem, hours: Hours) -> float | None:
    """The log's own count, shared out by the hours of its dated calls, so that shifts add up."""
    period = observed_period(log)
    overall = rate_per_hour(log, problem.in_area, period=period)
    if period is None or overall is None or (observed := _hours_observed(hours, period)) < 1:
        return None
    time_s = log.time_s[calls_within(log, problem, None) & period.holds(log.time_s)]
    share = int(np.count_nonzero(hours.hold(time_s))) / max(len(time_s), 1)
    return overall * period.hours * share / observed


def _hours_observed(hours: Hours, period: Period | None) -> float:
    if period is None:
        return 0
    in_gaps = sum(_hours_between(hours, *gap) for gap in period.gaps)
    return _hours_between(hours, period.start_s, period.end_s) - in_gaps


def _hours_between(hours: Hours, start_s: int, end_s: int) -> float:
    marks_s = np.arange(start_s // HOUR_S, end_s // HOUR_S + 2) * HOUR_S
    lengths_s = np.diff(marks_s.clip(start_s, end_s))
    return float(lengths_s[hours.hold(marks_s[:-1])].sum() / HOUR_S)
