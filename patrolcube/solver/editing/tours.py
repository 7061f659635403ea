"""Changes to who works when. The periods, and so the calls, stay as they are."""

import math
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import replace
from itertools import count

from patrolcube.errors import InputError
from patrolcube.solver.editing.shifts import with_shift_removed
from patrolcube.solver.hours import DAY_MIN, HourlyRates, Hours
from patrolcube.solver.project import Project
from patrolcube.solver.shift import Break, Period, Tour
from patrolcube.wording.words import tr

BreakKey = tuple[int, int]
"""A unit's place in its tour's plan, and which of its breaks."""
_USUAL_BREAK_MIN = 30


def with_tours(project: Project, tours: Sequence[Tour]) -> Project:
    """Put these tours in place of the project's, and go on looking at the one in view if it stays.

    A period that shared its name with a tour keeps its own hours, and so is named by them until
    the tour comes back to those hours.
    """
    if not tours:
        raise InputError(tr("Give at least one tour."))
    hours = {tour.name: tour.hours for tour in tours}
    name_of = {tour.label: tour.name for tour in tours}

    def named(period: Period) -> Period:
        if hours.get(period.name, period.hours) != period.hours:
            return replace(period, name=Tour(period.name or tr("Calls"), period.hours).label)
        return replace(period, name=name_of.get(period.name, period.name))

    periods = tuple({each.name: each for each in map(named, project.station.periods)}.values())
    in_view = next((i for i, tour in enumerate(tours) if tour.name == project.shift.name), 0)
    return project.edited(periods=periods, tours=tuple(tours), shift_index=in_view)


def with_tour_changed(project: Project, index: int, tour: Tour) -> Project:
    """Put this in place of the tour at `index`. A period that shared its name is renamed too."""
    station, name = project.station, tour.name.strip()
    old = station.tours[index]
    if old.name and not name:
        raise InputError(tr("Give every shift a name."))
    tours = (*station.tours[:index], replace(tour, name=name), *station.tours[index + 1 :])
    periods = tuple(replace(p, name=name) if p.name == old.name else p for p in station.periods)
    return with_tours(project.edited(periods=periods, tours=tours), tours)


def with_tour_added(project: Project, *, copy: bool = False) -> Project:
    """Add a tour with no units, or a copy of that in view, from when that ends; and turn to it.

    A station's first tour takes the place, and the units, of its one plan for the whole week.
    """
    like, taken = project.shift.tour, {name.casefold() for name in project.shift_names}
    names = (tr("Tour {number}", number=number) for number in count(len(taken) + 1))
    name = next(name for name in names if name.casefold() not in taken)
    if not taken:
        return with_tours(project, [retimed(replace(like, name=name), Hours.parse("6-14"))])
    next_one = shifted(like, like.hours.length_min, like.hours.length_min)
    new = replace(next_one, name=name, kept=()) if copy else Tour(name, next_one.hours)
    return with_tours(project, (*project.station.tours, new)).in_shift(name)


def with_tour_removed(project: Project) -> Project:
    """Take the tour in view off the week. The last one's units stay, on duty all the week."""
    others = [tour for tour in project.station.tours if tour is not project.shift.tour]
    if others:
        return with_tours(project, others)
    alone = with_shift_removed(project, project.shift.name)
    return with_tours(alone, [replace(alone.shift.tour, briefing_min=0.0, breaks={})])


def shifted(tour: Tour, start_by_min: int, end_by_min: int) -> Tour:
    """The tour with each end so much later. A start that crosses midnight changes its days."""
    days_on, start_min = divmod(tour.hours.start_min + start_by_min, DAY_MIN)
    days = frozenset((day + days_on) % 7 for day in tour.hours.days)
    return retimed(tour, Hours(start_min, (tour.hours.end_min + end_by_min) % DAY_MIN, days))


def retimed(tour: Tour, hours: Hours) -> Tour:
    """Breaks move with a tour that keeps its length. Else they keep their times if they can."""
    length_min = hours.length_min
    gained_min = length_min - tour.hours.length_min if hours.end_min == tour.hours.end_min else 0
    breaks = {
        name: tuple(
            _within(replace(rest, after_min=rest.after_min + gained_min), length_min)
            for rest in rests
        )
        for name, rests in tour.breaks.items()
    }
    return replace(tour, hours=hours, breaks=breaks)


def breaks_in(tour: Tour) -> Iterator[tuple[BreakKey, Break]]:
    """Every break of every posted unit."""
    for unit in range(len(tour.plan)):
        for which, rest in enumerate(tour.breaks_of(unit)):
            yield (unit, which), rest


def with_breaks_changed(
    tour: Tour, keys: Collection[BreakKey], change: Callable[[BreakKey, Break], Break | None]
) -> Tour:
    """Change these breaks, but no further than the tour's ends. None removes one."""
    breaks: dict[str, tuple[Break, ...]] = {unit.name: () for unit in tour.plan}
    for key, old in breaks_in(tour):
        if new := change(key, old) if key in keys else old:
            breaks[tour.plan[key[0]].name] += (_within(new, tour.hours.length_min),)
    return replace(tour, breaks=breaks if any(breaks.values()) else {})


def with_break_added(tour: Tour) -> Tour:
    """Give each unit one more break, in the middle of its longest stretch without one."""

    def with_one_more(rests: tuple[Break, ...]) -> tuple[Break, ...]:
        begins = sorted([tour.briefing_min, *(rest.after_min + rest.length_min for rest in rests)])
        ends = sorted([tour.hours.length_min, *(rest.after_min for rest in rests)])
        begin, end = max(zip(begins, ends, strict=True), key=lambda gap: gap[1] - gap[0])
        due_min = (begin + end - _USUAL_BREAK_MIN) // 2 // 15 * 15
        return (*rests, _within(Break(due_min, _USUAL_BREAK_MIN), tour.hours.length_min))

    breaks = {unit.name: with_one_more(tour.breaks_of(i)) for i, unit in enumerate(tour.plan)}
    return replace(tour, breaks=breaks)


def with_breaks_staggered(tour: Tour, keys: Collection[BreakKey]) -> Tour:
    """Take these breaks in turn, about their present middle, over at most half of the tour.

    Where that is too short for one at a time, as few units as possible go together.
    """
    rests = {key: rest for key, rest in breaks_in(tour) if key in keys}
    longest_min, length_min = max(r.length_min for r in rests.values()), tour.hours.length_min
    together = math.ceil(len(rests) / max(length_min / 2 // longest_min, 1))
    turns = math.ceil(len(rests) / together)
    middle_min = sum(r.after_min + r.length_min / 2 for r in rests.values()) / len(rests)
    first_min = round((middle_min - turns * longest_min / 2) / 5) * 5
    first = max(min(first_min, length_min - turns * longest_min), tour.briefing_min)
    due_min = {key: first + n // together * longest_min for n, key in enumerate(rests)}
    return with_breaks_changed(tour, keys, lambda key, rest: replace(rest, after_min=due_min[key]))


def _within(rest: Break, tour_min: int) -> Break:
    length_min = min(rest.length_min, tour_min)
    return Break(min(max(rest.after_min, 0), tour_min - length_min), length_min)


def with_hourly_rates(project: Project, rates: HourlyRates | None) -> Project:
    """A table's rates replace those typed for each period. An assumed shape leaves their means."""
    station = project.station

    def rated(period: Period) -> Period:
        if rates and not rates.assumed:
            return replace(period, calls_per_hour=None)
        return period if station.calls else replace(period, calls_per_hour=station.rate(period))

    return project.edited(station=station.with_each_period(rated, hourly_rates=rates))
