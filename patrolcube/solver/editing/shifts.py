"""Adding, changing and removing shifts, and fitting them to the call log."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import TypeVar

from patrolcube.errors import InputError
from patrolcube.solver.demand import DemandOrigin
from patrolcube.solver.from_calls.by_shift import logged_rate
from patrolcube.solver.project import Project
from patrolcube.solver.shift import Hours, Shift
from patrolcube.solver.station import Station
from patrolcube.solver.units import Plan, roster_of
from patrolcube.words import tr

Made = TypeVar("Made")


def usual_shifts() -> dict[str, Hours]:
    spans = {tr("Day"): "6-14", tr("Evening"): "14-22", tr("Night"): "22-6"}
    return {name: Hours.parse(span) for name, span in spans.items()}


def with_shift_added(project: Project, name: str, hours: Hours) -> Project:
    """Add a copy of the shift in view, with the logged calls of its own hours."""
    added = _retimed(project.station, replace(project.shift, name=_required(name)), hours)
    others = project.station.shifts if project.shift_names else ()
    return project.with_station(shifts=(*others, added))


def with_shift_changed(project: Project, old_name: str, name: str, hours: Hours) -> Project:
    """Rename a shift or change its hours. New hours refit its demand and rate."""
    old = project.in_shift(old_name).shift
    new = replace(old, name=_required(name))
    new = new if hours == old.hours else _retimed(project.station, new, hours)
    return project.with_each_shift(lambda shift: new if shift.name == old.name else shift)


def with_shift_removed(project: Project, name: str) -> Project:
    """Remove a shift. Removing the last keeps its units, with the whole week's calls."""
    gone = project.in_shift(name).shift
    others = tuple(shift for shift in project.station.shifts if shift.name != gone.name)
    if not others:
        whole_week = _retimed(project.station, replace(gone, name=""), Hours())
        return project.with_station(shifts=(whole_week,))
    in_view = 0 if project.shift.name == gone.name else others.index(project.shift)
    return Project.of(replace(project.station, shifts=others), in_view)


def with_suggestions(project: Project, plans: Mapping[str, Plan]) -> Project:
    """Take up a search's plan for each shift that `plans` names."""

    def planned(shift: Shift) -> Shift:
        plan = plans.get(shift.name)
        return replace(shift, plan=plan, suggested=plan, roster=roster_of(plan)) if plan else shift

    return project.with_each_shift(planned)


def each_shift(project: Project, make: Callable[[Project], Made]) -> dict[str, Made]:
    """By name: what `make` gives with that shift in view. A refusal names its shift."""
    made = {}
    for name in project.shift_names or [project.in_shift("").shift.name]:  # which refuses
        try:
            made[name] = make(project.in_shift(name))
        except InputError as error:
            raise InputError(tr("{shift}: {fault}", shift=name, fault=error)) from error
    return made


def with_shifts_refitted(project: Project) -> Project:
    """Take every shift's demand and rate from the log again. Painted hot spots stay."""
    return project.with_each_shift(partial(fitted, project.station))


def fitted(station: Station, shift: Shift) -> Shift:
    """The shift with its demand and, if the log can tell it, its rate taken from the log."""
    if station.calls is None:
        return shift
    if logged_rate(station.calls, station.base, shift.hours) is not None:
        shift = replace(shift, calls_per_hour=None)
    given = shift.demand.given
    if given and given.origin == DemandOrigin.PAINTED:  # format 1 kept no strokes to lay on again
        return shift
    return replace(shift, demand=replace(shift.demand, from_log=True))


def _retimed(station: Station, shift: Shift, hours: Hours) -> Shift:
    """Where the log cannot tell the rate of the new hours, that of the old ones stays."""
    rate = station.problem(shift).calls_per_hour
    if station.calls and station.calls.is_timed:
        return fitted(station, replace(shift, hours=hours, calls_per_hour=rate))
    return replace(shift, hours=hours)


def _required(name: str) -> str:
    if not name.strip():
        raise InputError(tr("Give every shift a name."))
    return name.strip()
