"""Adding and removing shifts, and fitting them to the call log."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import TypeVar

from patrolcube.errors import InputError
from patrolcube.solver.demand import DemandOrigin
from patrolcube.solver.from_calls.by_shift import logged_rate
from patrolcube.solver.hours import Hours
from patrolcube.solver.project import Project
from patrolcube.solver.shift import Period, Tour
from patrolcube.solver.station import Station
from patrolcube.solver.units import Plan, roster_of
from patrolcube.wording.words import tr

Made = TypeVar("Made")
Named = TypeVar("Named", Period, Tour)


def usual_shifts() -> dict[str, Hours]:
    spans = {tr("Day"): "6-14", tr("Evening"): "14-22", tr("Night"): "22-6"}
    return {name: Hours.parse(span) for name, span in spans.items()}


def with_shift_added(project: Project, name: str, hours: Hours) -> Project:
    """Add a copy of the shift in view, with the logged calls of its own hours."""
    station, (period, tour), name = project.station, project.shift, _required(name)
    periods, tours = (station.periods, station.tours) if project.shift_names else ((), ())
    return project.edited(
        periods=(*_without(periods, name), _retimed(station, replace(period, name=name), hours)),
        tours=(*tours, replace(tour, name=name, hours=hours)),
    )


def with_shift_removed(project: Project, name: str) -> Project:
    """Remove a shift. Removing the last keeps its units, with the whole week's calls."""
    station, (period, tour) = project.station, project.in_shift(name).shift
    tours, periods = _without(station.tours, tour.name), _without(station.periods, tour.name)
    if not tours:
        whole_week = _retimed(station, replace(period, name=""), Hours())
        return project.edited(periods=(whole_week,), tours=(replace(tour, name="", hours=Hours()),))
    in_view = 0 if project.shift.name == tour.name else tours.index(project.shift.tour)
    return project.edited(periods=periods or station.periods, tours=tours, shift_index=in_view)


def with_suggestions(project: Project, plans: Mapping[str, Plan]) -> Project:
    """Take up a search's plan for each shift that `plans` names."""

    def planned(tour: Tour) -> Tour:
        plan = plans.get(tour.name)
        return replace(tour, plan=plan, suggested=plan, roster=roster_of(plan)) if plan else tour

    return project.edited(tours=tuple(map(planned, project.station.tours)))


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
    """Take every period's demand and rate from the log again. Painted hot spots stay."""
    station = project.station
    return project.edited(station=station.with_each_period(partial(following_log, station)))


def following_log(station: Station, period: Period) -> Period:
    """The period with its demand and, if the log can tell it, its rate taken from the log."""
    if station.calls is None:
        return period
    if logged_rate(station.calls, station.base, period.hours) is not None:
        period = replace(period, calls_per_hour=None)
    given = period.demand.given
    if given and given.origin == DemandOrigin.PAINTED:  # format 1 kept no strokes to lay on again
        return period
    return replace(period, demand=replace(period.demand, from_log=True))


def _retimed(station: Station, period: Period, hours: Hours) -> Period:
    """Where the log cannot tell the rate of the new hours, that of the old ones stays."""
    if station.calls and station.calls.is_timed:
        typed = replace(period, hours=hours, calls_per_hour=station.rate(period))
        return following_log(station, typed)
    return replace(period, hours=hours)


def _without(items: tuple[Named, ...], name: str) -> tuple[Named, ...]:
    return tuple(each for each in items if each.name.casefold() != name.casefold())


def _required(name: str) -> str:
    if not name.strip():
        raise InputError(tr("Give every shift a name."))
    return name.strip()
