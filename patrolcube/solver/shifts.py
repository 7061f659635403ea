"""Adding, changing and switching shifts, and fitting them to the call log."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Bools, Ints
from patrolcube.solver.call_log import NO_TIME, UNPLACED, CallLog, Precision
from patrolcube.solver.demand import Demand, DemandOrigin
from patrolcube.solver.edits import with_suggestion
from patrolcube.solver.from_calls.period import observed_period
from patrolcube.solver.problem import Problem
from patrolcube.solver.project import Project
from patrolcube.solver.shift import WEEK_HOURS, Duty, Hours, Shift, hour_of_week
from patrolcube.solver.units import Plan
from patrolcube.words import tr, tr_count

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


def refresh_shifts(project: Project) -> Project:
    """Take every shift's demand and rate from the log again, as after an import."""
    for shift in project.shifts:
        project = _in_shift(project, shift.name, _fitted)
    return project


def timed_log(project: Project) -> CallLog | None:
    """The project's log, if it tells the time of day."""
    log = project.calls
    timed = log and log.precision == Precision.MINUTE and (log.time_s != NO_TIME).any()
    return log if timed else None


def calls_within(log: CallLog, problem: Problem, hours: Hours | None) -> Bools:
    """Those of these hours that are not known to lie outside the area."""
    in_area = (log.corner == UNPLACED) | problem.in_area[log.corner]
    return in_area & (hours or _WHOLE_WEEK).hold(log.time_s)


def calls_by_hour(project: Project) -> Ints:
    """By hour of the week."""
    if (log := timed_log(project)) is None:
        return np.zeros(WEEK_HOURS, np.int64)
    time_s = log.time_s[calls_within(log, project.problem, None)]
    return np.bincount(hour_of_week(time_s), minlength=WEEK_HOURS)


def shift_caveat(project: Project) -> str:
    """Why the log cannot give the shift on show a demand of its own; else empty."""
    if project.shift is None or project.calls is None:
        return ""
    if (log := timed_log(project)) is None:
        return tr("The call log has no times of day, so it cannot tell the shifts apart.")
    if not _observed_hours(log, project.shift.hours):
        return tr("The call log does not span this shift's hours. Enter its calls per hour.")
    placed = len(_corners(log, project.problem, project.shift.hours))
    if placed >= _FEWEST_CALLS_FOR_A_MAP:
        return ""
    return tr_count(
        "This shift has {n} call with a place, too few for a map. It uses the whole week's.",
        "This shift has {n} calls with a place, too few for a map. It uses the whole week's.",
        placed,
    )


def _find(project: Project, name: str) -> Shift:
    for shift in project.shifts:
        if shift.name.casefold() == name.casefold():
            return shift
    if not project.shifts:
        raise InputError(tr("This project has no shifts. Add one first."))
    known = ", ".join(shift.name for shift in project.shifts)
    raise InputError(tr("There is no shift “{name}”. Use one of: {known}.", name=name, known=known))


def _in_shift(project: Project, name: str, change: Callable[[Project], Project]) -> Project:
    """Change any one shift, and leave the same one on show."""
    changed = change(with_shift_shown(project, name))
    assert project.shift, "the named shift was found"
    return with_shift_shown(changed, project.shift.name)


def _duty_on_show(project: Project) -> Duty:
    return Duty(
        demand=project.problem.demand,
        calls_per_hour=project.problem.calls_per_hour,
        speed_factor=project.problem.speed_factor,
        roster=project.roster,
        plan=project.plan,
        suggested=project.suggested,
    )


def _fitted(project: Project) -> Project:
    """The shift on show takes whatever the log can tell of its demand and rate."""
    if (log := timed_log(project)) is None:
        return project
    problem, hours = project.problem, project.shift.hours if project.shift else _WHOLE_WEEK
    if observed_hours := _observed_hours(log, hours):
        start_s, end_s = _period_s(log)
        counted = calls_within(log, problem, hours) & (log.time_s >= start_s) & (log.time_s < end_s)
        problem = replace(problem, calls_per_hour=int(counted.sum()) / observed_hours)
    if len(_corners(log, problem, hours)) < _FEWEST_CALLS_FOR_A_MAP:
        hours = _WHOLE_WEEK
    if len(_corners(log, problem, hours)):
        # Calls outside the area keep their weight, in case the area grows.
        corners = log.corner[hours.hold(log.time_s) & (log.corner != UNPLACED)]
        weights = np.bincount(corners, minlength=problem.network.corner_count).astype(np.float64)
        problem = replace(problem, demand=Demand(weights, DemandOrigin.CALLS))
    return replace(project, problem=problem)


def _corners(log: CallLog, problem: Problem, hours: Hours) -> Ints:
    return log.corner[calls_within(log, problem, hours) & (log.corner != UNPLACED)]


def _period_s(log: CallLog) -> tuple[int, int]:
    period = observed_period(log)
    return (period.start_s, period.end_s) if period else (0, 0)


def _observed_hours(log: CallLog, hours: Hours) -> float:
    start_s, end_s = _period_s(log)
    marks_s = np.arange(start_s // 3600, end_s // 3600 + 2) * 3600
    lengths_s = np.diff(marks_s.clip(start_s, end_s))
    return float(lengths_s[hours.hold(marks_s[:-1])].sum() / 3600)
