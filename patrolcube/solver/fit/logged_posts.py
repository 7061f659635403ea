"""Turns the tours that a log shows into tours with posts, so that nobody need type a roster."""

from collections.abc import Sequence
from itertools import chain, count

import numpy as np

from patrolcube.solver.call_log import UNPLACED
from patrolcube.solver.fit.logged_tours import LoggedTour
from patrolcube.solver.fit.stamps import FEWEST_VALUES, Stamps, plausible
from patrolcube.solver.fit.trips import plain_call_sign
from patrolcube.solver.hours import DAY_MIN, Hours
from patrolcube.solver.project import Project
from patrolcube.solver.queueing.evaluator import travel_minutes
from patrolcube.solver.shift import Tour
from patrolcube.solver.units import Unit, roster_of
from patrolcube.wording.words import tr

_MOST_TRIPS = 1000
_ROUTES_FOR_A_SMALL_TOWN, _FEWEST_ROUTES = 40_000, 4
"""Over the number of corners, the first is how many posts are tried by their true routes."""


def posted_tours(project: Project, logged: Sequence[LoggedTour]) -> tuple[Tour, ...]:
    """Each call sign at its post of today, or else where its logged trips seem to start."""
    assert project.calls, "logged tours come from a log"
    stamps, tours = Stamps(project.calls), list[Tour]()
    for each in logged:
        plan = tuple(
            _known(project, sign, each.hours) or guessed_post(project, stamps, sign, each.hours)
            for sign in each.call_signs[: each.units]
        )
        name = _unused(_time_of_day(each.hours), {tour.name for tour in tours})
        tours.append(
            Tour(
                name, each.hours, roster=roster_of(plan), plan=plan, briefing_min=each.briefing_min
            )
        )
    return tuple(tours)


def _known(project: Project, sign: str, hours: Hours) -> Unit | None:
    tours = sorted(
        project.station.tours, key=lambda t: -(t.hours.by_minute & hours.by_minute).sum()
    )
    units = (unit for tour in tours for unit in tour.today)
    return next((u for u in units if plain_call_sign(u.name) == plain_call_sign(sign)), None)


def guessed_post(project: Project, stamps: Stamps, sign: str, hours: Hours) -> Unit:
    """At the corner whose distances best follow its trips' times, or else amid its calls."""
    problem, log, jobs = project.station.base, stamps.log, stamps.jobs
    corner, xy = log.corner[jobs.call], problem.network.corner_xy
    own = (jobs.unit == jobs.call_signs.index(sign)) & hours.hold(log.time_s)[jobs.call]
    own &= (corner != UNPLACED) & problem.in_area[corner]
    posts = np.unique(corner[own]) if own.any() else np.flatnonzero(problem.in_area)
    type_name = _type_of(project, sign)
    timed = own & (stamps.trip_min > 0) & ~stamps.is_own[jobs.call]
    timed &= stamps.trip_min <= plausible(stamps.trip_min[timed]).max(initial=0)
    trips = np.flatnonzero(timed)[-_MOST_TRIPS:]
    if len(trips) < FEWEST_VALUES:
        middle = np.median(xy[corner[own] if own.any() else posts], axis=0)
        return Unit(sign, type_name, int(posts[np.hypot(*(xy[posts] - middle).T).argmin()]))

    # Each priority has its own speed, and scatter multiplies a trip: compare logarithms.
    priority, slowness = log.priority[jobs.call[trips]] + 1, np.log(stamps.trip_min[trips])
    means = np.bincount(priority, slowness) / np.maximum(np.bincount(priority), 1)
    slowness -= means[priority]

    def likeliest_first(distances: np.ndarray) -> np.ndarray:
        far = np.log(distances + distances.mean(axis=1, keepdims=True) / 2 + 1e-9)
        far -= far.mean(axis=1, keepdims=True)
        return np.asarray(np.argsort(-(far @ slowness) / (np.linalg.norm(far, axis=1) + 1e-9)))

    posts, ends = posts[:: 1 + len(posts) // _MOST_TRIPS], corner[trips]
    straight = np.linalg.norm(xy[posts, None] - xy[ends], axis=2)
    tried = max(_ROUTES_FOR_A_SMALL_TOWN // len(xy), _FEWEST_ROUTES)
    units = tuple(Unit(sign, type_name, int(p)) for p in posts[likeliest_first(straight)[:tried]])
    return units[int(likeliest_first(travel_minutes(problem, units)[:, ends])[0])]


def _type_of(project: Project, sign: str) -> str:
    """The type that lists this call sign; else the vehicle of which most are on duty."""
    return max(
        project.problem.unit_types,
        key=lambda kind: (
            plain_call_sign(sign) in map(plain_call_sign, kind.call_signs),
            not kind.on_foot,
            project.roster.get(kind.name, 0),
            kind.name == "car",
        ),
    ).name


def _time_of_day(hours: Hours) -> str:
    middle_h = (hours.start_min + hours.length_min / 2) % DAY_MIN / 60
    return (
        tr("Day") if 6 <= middle_h < 16 else tr("Evening") if 16 <= middle_h < 23 else tr("Night")
    )


def _unused(name: str, taken: set[str]) -> str:
    return next(n for n in chain([name], (f"{name} {i}" for i in count(2))) if n not in taken)
