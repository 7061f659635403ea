"""Between the annealing's counts and a station's tours: rules go in, and duties come out."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain, count
from typing import NamedTuple

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.hours import DAY_MIN, EVERY_DAY, WEEK_MIN, Hours
from patrolcube.solver.queueing.evaluator import travel_minutes
from patrolcube.solver.shift import Break, Tour
from patrolcube.solver.staffing.annealing import STEPS_PER_HOUR, Layout, Schedule, manning_of
from patrolcube.solver.staffing.forward import LEAVING, ON_DUTY, ON_STREET, STEP_MIN, STEPS
from patrolcube.solver.staffing.rules import StaffingRules
from patrolcube.solver.station import Station
from patrolcube.solver.units import MAX_UNITS, Unit, roster_of, type_label
from patrolcube.solver.week.sites import Sites
from patrolcube.wording.words import tr

_BREAKS_FROM, _BREAKS_UNTIL = 0.25, 0.75
"""Of a tour: no meal is set in its first or last quarter, if it fits between them."""
_GOLDEN = (5**0.5 - 1) / 2
_MOMENTS_PER_UNIT = 8


class Seat(NamedTuple):
    """One unit's place in a schedule, with one post and one time of break on all its days."""

    hour: int
    length: int
    place: int


class TourMaker:
    """Makes tours that carry over today's briefing and breaks, beside the tours that are kept."""

    def __init__(self, station: Station, rules: StaffingRules, sites: Sites) -> None:
        self._station, self._rules, self._sites = station, rules, sites
        self.kept = tuple(_kept(station, rules))
        own = [
            (t, i) for t in station.tours for i, u in enumerate(t.plan) if u.type == rules.type_name
        ]
        briefings = Counter(tour.briefing_min for tour, _ in own)
        rests = Counter(tuple(rest.length_min for rest in tour.breaks_of(i)) for tour, i in own)
        self._briefing_min = max(briefings, key=briefings.__getitem__, default=0.0)
        self._break_lengths_min = max(rests, key=rests.__getitem__, default=())
        self.layout = self._layout()

    @property
    def kept_hours(self) -> float:
        """Of the staffed type."""
        return unit_hours_of(self.kept, self._rules.type_name)

    def schedule(self, counts: Ints) -> Schedule:
        """With breaks spread so that, however many units a tour has, theirs are staggered."""
        first, last = self.layout.break_window.T[:, :, None]
        spread = (0.5 + _GOLDEN * np.arange(MAX_UNITS)) % 1
        breaks = first + (spread * (last - first + 1)).astype(np.int64)
        return Schedule(counts.astype(np.int64), np.tile(breaks, (24, 1, 1)))

    def keeps_limits(self, schedule: Schedule) -> bool:
        """Whether it always has the fewest units on duty that it must, and no more than exist."""
        on_duty = manning_of(self.layout, schedule)[ON_DUTY]
        return self._rules.min_on_duty <= on_duty.min() and on_duty.max() <= self._rules.max_on_duty

    def posts(
        self,
        schedule: Schedule,
        busy: Floats,
        calls: Floats,
        known: dict[Seat, int],
        *,
        sweeps: int,
    ) -> dict[Seat, int]:
        """The site of each seat, filling the gaps between those on duty with it.

        Seats keep their `known` sites, and then all move in turn for so many sweeps. `busy` and
        `calls` are by step.
        """
        seats, sites = _seats(schedule.counts), self._sites
        if len(sites.corners) == 1 or len(sites.points) == 1:
            return dict.fromkeys(seats, int(sites.minutes[:, 0].argmin()))
        fixed = [(tour, unit) for tour in self.kept for unit in tour.plan if self._answers(unit)]
        hours = [
            *(self.hours(seat, days) for seat, days in seats.items()),
            *(t.hours for t, _ in fixed),
        ]
        on_duty: Bools = np.array([each.by_minute[::STEP_MIN] for each in hours])
        minutes = np.zeros((len(hours), len(sites.points)), np.float32)
        if fixed:
            units = tuple(unit for _, unit in fixed)
            minutes[len(seats) :] = travel_minutes(self._station.base, units)[:, sites.points]
        posted = np.array([*(seat in known for seat in seats), *[True] * len(fixed)])
        found = {seat: known[seat] for seat in seats if seat in known}
        minutes[np.flatnonzero(posted[: len(seats)])] = sites.minutes[list(found.values())]
        order = sorted(enumerate(seats), key=lambda each: each[1].place)
        for index, seat in [each for each in order if each[1] not in known] + order * sweeps:
            posted[index], so_far = (
                False,
                np.cumsum(calls * on_duty[index] + 1e-12 * on_duty[index]),
            )
            shares = (np.arange(_MOMENTS_PER_UNIT) * _GOLDEN + 0.3) % 1
            moments = so_far.searchsorted(so_far[-1] * shares)
            saved = sum(sites.savings(minutes[posted & on_duty[:, at]], busy[at]) for at in moments)
            found[seat], posted[index] = int(np.argmax(saved)), True
            minutes[index] = sites.minutes[found[seat]]
        return found

    def tours(self, schedule: Schedule, posts: dict[Seat, int]) -> tuple[Tour, ...]:
        """The kept tours, then one for each start, length and set of days."""
        crews = defaultdict[Hours, list[Seat]](list)
        taken = {unit.name for tour in self.kept for unit in tour.plan}
        for seat, days in _seats(schedule.counts).items():
            crews[self.hours(seat, days)].append(seat)
        tours = list(self.kept)
        for hours, seats in crews.items():
            plan = tuple(
                Unit(
                    self._call_sign(hours, taken),
                    self._rules.type_name,
                    int(self._sites.corners[posts[s]]),
                )
                for s in seats
            )
            breaks = {
                u.name: self._breaks(schedule.breaks[s]) for u, s in zip(plan, seats, strict=True)
            }
            name = hours.label if hours.days != EVERY_DAY else hours.label.rpartition(", ")[2]
            name += "+" * any(tour.name.casefold() == name.casefold() for tour in tours)
            tour = Tour(name, hours, briefing_min=self._briefing_min, breaks=breaks)
            tours.append(replace(tour, roster=roster_of(plan), plan=plan, suggested=plan))
        return tuple(tours)

    def _layout(self) -> Layout:
        rules, hours = self._rules, np.array(self._rules.tour_hours, np.int64)
        briefing, steps = _steps(self._briefing_min), hours * STEPS_PER_HOUR
        lengths = np.array([_steps(minutes) for minutes in self._break_lengths_min], np.int64)
        if briefing + lengths.sum() >= steps.min() * _BREAKS_UNTIL:
            raise InputError(
                tr(
                    "Today's briefing and breaks would fill a tour of {hours} hours. "
                    "Use longer tours.",
                    hours=hours.min(),
                )
            )
        spare = int(steps.min() * (_BREAKS_UNTIL - _BREAKS_FROM)) - lengths.sum()
        offsets = np.cumsum(lengths + max(spare, 0) // max(len(lengths), 1))
        offsets = np.r_[0, offsets[:-1]][: len(lengths)]
        span = offsets[-1] + lengths[-1] if len(lengths) else 0
        last = np.maximum((steps * _BREAKS_UNTIL).astype(np.int64) - span, briefing)
        first = np.clip((steps * _BREAKS_FROM).astype(np.int64), briefing, last)
        kept = self._kept_manning()
        return Layout(
            hours,
            np.isin(np.arange(24), list(rules.start_hours or range(24))),
            rules.starts,
            briefing,
            np.column_stack([offsets, lengths]).astype(np.int64),
            np.column_stack([first, last]),
            kept,
            rules.min_on_duty,
            rules.max_on_duty,
            np.inf if rules.unit_hours is None else float(rules.unit_hours - self.kept_hours),
        )

    def _kept_manning(self) -> Ints:
        """Only the staffed type counts as on duty, since the limits are on its number."""
        manning = np.zeros((3, STEPS), np.int64)
        for tour in self.kept:
            for index, unit in enumerate(tour.plan):
                street = np.arange(tour.hours.length_min) >= tour.briefing_min
                for rest in tour.breaks_of(index):
                    street[int(rest.after_min) : int(rest.after_min + rest.length_min)] = False
                minutes = (tour.hours.starts_min[:, None] + np.flatnonzero(street)) % WEEK_MIN
                ends = (tour.hours.starts_min + tour.hours.length_min) % WEEK_MIN // STEP_MIN
                if self._answers(unit):
                    manning[ON_STREET] += np.isin(
                        np.arange(STEPS) * STEP_MIN + STEP_MIN // 2, minutes
                    )
                    manning[LEAVING, ends] += not tour.is_endless
                if unit.type == self._rules.type_name:
                    manning[ON_DUTY] += tour.hours.by_minute[::STEP_MIN]
        return manning

    def _answers(self, unit: Unit) -> bool:
        return bool(self._station.base.takes_calls((unit,))[0])

    def hours(self, seat: Seat, days: frozenset[int]) -> Hours:
        """When a seat is worked."""
        start_min = 60 * seat.hour
        return Hours(
            start_min, (start_min + 60 * self._rules.tour_hours[seat.length]) % DAY_MIN, days
        )

    def _breaks(self, first_step: int) -> tuple[Break, ...]:
        starts_min = STEP_MIN * (first_step + self.layout.break_steps[:, 0])
        return tuple(map(Break, map(float, starts_min), self._break_lengths_min))

    def _call_sign(self, hours: Hours, taken: set[str]) -> str:
        """One of today's that works such hours, or else a number. It is added to `taken`.

        Each is used once, so that no unit is ever in two places.
        """
        type_name = self._rules.type_name
        shared_min = (
            (tour.hours.by_minute & hours.by_minute).sum() for tour in self._station.tours
        )
        alike = sorted(zip(shared_min, self._station.tours, strict=True), key=lambda each: -each[0])
        own = (u.name for minutes, t in alike if minutes for u in t.plan if u.type == type_name)
        label = type_label(type_name)
        numbered = (f"{label} {number}" for number in count(1))
        taken.add(name := next(name for name in chain(own, numbered) if name not in taken))
        return name


def unit_hours_of(tours: Sequence[Tour], type_name: str) -> float:
    """The hours a week that the posted units of one type are on duty."""
    own = (replace(t, plan=tuple(u for u in t.plan if u.type == type_name)) for t in tours)
    return sum(tour.unit_hours for tour in own)


def _kept(station: Station, rules: StaffingRules) -> Iterator[Tour]:
    """The named tours whole, and of the others their posted units of other types."""
    names = {tour.name.casefold() for tour in station.tours}
    if unknown := [name for name in sorted(rules.keep) if name.casefold() not in names]:
        known = ", ".join(tour.name for tour in station.tours)
        raise InputError(
            tr("There is no shift “{name}”. Use one of: {known}.", name=unknown[0], known=known)
        )
    for tour in station.tours:
        if tour.name.casefold() in map(str.casefold, rules.keep):
            yield tour
        elif plan := tuple(unit for unit in tour.plan if unit.type != rules.type_name):
            rests = {u.name: tour.breaks_of(i) for i, u in enumerate(tour.plan) if u in plan}
            name = tour.name or tr("All week")
            yield Tour(
                name,
                tour.hours,
                roster=roster_of(plan),
                plan=plan,
                briefing_min=tour.briefing_min,
                breaks=rests,
            )


def _seats(counts: Ints) -> dict[Seat, frozenset[int]]:
    """Each seat, with the days on which it is worked."""
    return {
        Seat(hour, length, place): frozenset(
            np.flatnonzero(counts[:, hour, length] > place).tolist()
        )
        for hour, length in np.argwhere(counts.any(axis=0)).tolist()
        for place in range(counts[:, hour, length].max())
    }


def _steps(minutes: float) -> int:
    return int(np.ceil(minutes / STEP_MIN - 0.25))
