"""Changes to who works when. The periods, and so the calls, stay as they are."""

from collections.abc import Sequence
from dataclasses import replace

from patrolcube.errors import InputError
from patrolcube.solver.hours import HourlyRates
from patrolcube.solver.project import Project
from patrolcube.solver.shift import Period, Tour
from patrolcube.wording.words import tr


def with_tours(project: Project, tours: Sequence[Tour]) -> Project:
    """Put these tours in place of the project's, and go on looking at the one in view if it stays.

    A period that shared its name with a tour keeps its own hours, and so is named by them.
    """
    if not tours:
        raise InputError(tr("Give at least one tour."))
    hours = {tour.name: tour.hours for tour in tours}
    periods = tuple(
        replace(period, name=f"{period.name} ({period.hours.label})")
        if hours.get(period.name, period.hours) != period.hours
        else period
        for period in project.station.periods
    )
    in_view = next((i for i, tour in enumerate(tours) if tour.name == project.shift.name), 0)
    return project.edited(periods=periods, tours=tuple(tours), shift_index=in_view)


def with_hourly_rates(project: Project, rates: HourlyRates | None) -> Project:
    """A table's rates replace those typed for each period. An assumed shape leaves their means."""
    station = project.station

    def rated(period: Period) -> Period:
        if rates and not rates.assumed:
            return replace(period, calls_per_hour=None)
        return period if station.calls else replace(period, calls_per_hour=station.rate(period))

    return project.edited(station=station.with_each_period(rated, hourly_rates=rates))
