"""The tours and posts that were really worked, so far as a log's call signs show them.

The adopted duties stand wherever the log does not plainly speak against them.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.call_log import NO_CALL_SIGN, UNPLACED
from patrolcube.solver.editing.tours import retimed
from patrolcube.solver.fit.in_force import duties_at
from patrolcube.solver.fit.logged_posts import guessed_post, posted_tours
from patrolcube.solver.fit.logged_tours import LoggedTour, tours_from_log
from patrolcube.solver.fit.stamps import FEWEST_VALUES, Stamps, plausible
from patrolcube.solver.fit.trips import Trips, plain_call_sign
from patrolcube.solver.hours import DAY_MIN
from patrolcube.solver.project import Project
from patrolcube.solver.queueing.evaluator import travel_minutes
from patrolcube.solver.review.logged import LoggedDays
from patrolcube.solver.shift import Tour
from patrolcube.solver.station import Station
from patrolcube.solver.units import Unit, posts_of

_MORE_STRANGERS = 0.03
"""The rise in the share of jobs done by units off the duty table, at which it no longer holds."""
_WHOLE_ROSTER = 0.9
_START_MIN = 0.5  # keeps the logarithm of a trip to the post itself finite
_REGULAR = 0.2
"""Of a usual call sign's jobs."""
_EVIDENCE_FOR_A_MOVE = 10.0
"""The log-likelihood that another post must gain, as the best of many that were tried."""


class Worked(NamedTuple):
    """The duties as worked, and how they differ from those adopted."""

    tours: tuple[Tour, ...]
    other_tours: bool = False
    """Whether the call signs or their hours are not the adopted ones."""
    earlier_tours: bool = False
    """Whether they are those that were in force before."""
    elsewhere: tuple[str, ...] = ()
    """The call signs whose trips start from no adopted post of their tour."""
    absent: tuple[str, ...] = ()
    """Those that often had no job for a whole tour."""


def as_worked(
    model: Station, earlier: tuple[Tour, ...], before: LoggedDays | None, after: LoggedDays
) -> Worked | None:
    """None if the log cannot tell. `model` has the adopted tours, which followed `earlier`."""
    stamps, adopted = after.stamps, model.tours
    if not stamps.jobs.call_signs:
        return None
    usual = Trips(before.stamps, model.base, earlier).matched_share if before and earlier else 0.0
    shares = [Trips(stamps, model.base, t).matched_share if t else 0 for t in (adopted, earlier)]
    if max(usual, *shares) < _WHOLE_ROSTER:
        is_traced = Trips(stamps, model.base, adopted).start_from_posts
        return Worked(adopted) if is_traced else None
    project = Project(station=model.edited(calls=after.counted, record=()))
    least = max(usual, _WHOLE_ROSTER) - _MORE_STRANGERS
    tours = adopted if shares[0] >= least else earlier if shares[1] >= least else None
    tours = tours or _shown_by_call_signs(project, stamps, adopted)
    known = sorted({unit.corner for tour in (*adopted, *earlier) for unit in tour.plan})
    worked, elsewhere, absent = list[Tour](), list[str](), list[str]()
    for tour in tours:
        posted = [_at_its_post(project, stamps, tour, unit, known) for unit in tour.plan]
        elsewhere += [u.name for u in posted if not posts_of((u,)) <= posts_of(tour.plan)]
        held = 60 * after.span.hours_of(tour.hours) / tour.hours.length_min
        missed = np.array([_share_missed(stamps, tour, unit, held) for unit in tour.plan])
        absent += [unit.name for unit, share in zip(posted, missed, strict=True) if share]
        # The simulation has no part-time units, so those most often away stand for all absences.
        off = np.argsort(-missed, kind="stable")[: round(missed.sum())]
        breaks = {unit.name: tour.breaks_of(index) for index, unit in enumerate(posted)}
        if plan := tuple(unit for index, unit in enumerate(posted) if index not in off):
            worked.append(replace(duties_at(tour, plan), breaks=breaks if tour.breaks else {}))
    if not worked:
        return None
    names = (tuple(dict.fromkeys(each)) for each in (elsewhere, absent))
    return Worked(tuple(worked), tours is not adopted, tours is earlier, *names)


def _shown_by_call_signs(
    project: Project, stamps: Stamps, adopted: tuple[Tour, ...]
) -> tuple[Tour, ...]:
    """A log shows no breaks, so each tour takes those of the adopted one that is most like it."""
    shown = tours_from_log(project).tours
    if not shown and len(adopted) == 1:
        jobs = np.bincount(stamps.jobs.unit[stamps.jobs.unit != NO_CALL_SIGN])
        regular = np.flatnonzero(jobs >= _REGULAR * np.quantile(jobs[jobs > 0], 0.75))
        signs = tuple(stamps.jobs.call_signs[sign] for sign in regular)
        shown = (LoggedTour(adopted[0].hours, signs, len(signs), adopted[0].briefing_min),)

    def with_breaks(tour: Tour) -> Tour:
        like = min(adopted, key=lambda t: (t.hours.by_minute ^ tour.hours.by_minute).sum())
        briefing_min = like.briefing_min if like.hours == tour.hours else tour.briefing_min
        breaks = retimed(replace(like, briefing_min=0), tour.hours).breaks
        return replace(tour, briefing_min=briefing_min, breaks=breaks)

    return tuple(map(with_breaks, posted_tours(project, shown))) or adopted


def _jobs_of(stamps: Stamps, tour: Tour, unit: Unit) -> Bools:
    name, jobs = plain_call_sign(unit.name), stamps.jobs
    signs = [index for index, sign in enumerate(jobs.call_signs) if plain_call_sign(sign) == name]
    return np.isin(jobs.unit, signs) & tour.hours.hold(stamps.sent_s)


def _at_its_post(
    project: Project, stamps: Stamps, tour: Tour, unit: Unit, known: Sequence[int]
) -> Unit:
    """At the post whose routes best tell its short trips from its long ones.

    Only that pattern counts, and not the trips' level, so that slower trips move no post.
    """
    log, jobs, base = stamps.log, stamps.jobs, project.station.base
    own = _jobs_of(stamps, tour, unit) & ~stamps.is_own[jobs.call] & (stamps.trip_min > 0)
    own &= log.corner[jobs.call] != UNPLACED
    own &= stamps.trip_min <= plausible(stamps.trip_min[own]).max(initial=0)
    if (trips := np.count_nonzero(own)) < FEWEST_VALUES:
        return unit
    guess = guessed_post(project, stamps, jobs.call_signs[jobs.unit[own][0]], tour.hours)
    tried = tuple(replace(unit, corner=corner) for corner in (unit.corner, *known, guess.corner))
    priority, route_min = log.priority[jobs.call[own]], travel_minutes(base, tried)
    expected = np.log(route_min[:, log.corner[jobs.call[own]]].astype(float) + _START_MIN)
    expected, logged = (_centred(x, priority) for x in (expected, np.log(stamps.trip_min[own])))
    correlation = (
        expected @ logged / (np.linalg.norm(expected, axis=1) * np.linalg.norm(logged) + 1e-9)
    )
    gain = -trips / 2 * np.log(1 - np.nan_to_num(correlation).clip(0, 0.98) ** 2)
    best = int(gain.argmax())
    return tried[best] if gain[best] - gain[0] > _EVIDENCE_FOR_A_MOVE + 0.1 * gain[0] else unit


def _centred(values: Floats, group: Ints) -> Floats:
    """Less the mean of their group, along the last axis."""
    centred = values.copy()
    for each in np.unique(group):
        centred[..., group == each] -= values[..., group == each].mean(axis=-1, keepdims=True)
    return centred


def _share_missed(stamps: Stamps, tour: Tour, unit: Unit, held: float) -> float:
    """Of the `held` tours, the share without a job beyond what quiet days explain; or 0."""
    sent_min = stamps.sent_s[_jobs_of(stamps, tour, unit)] // 60
    if held < 2 or not len(sent_min):
        return float(held >= 2)
    idle = held - len(np.unique((sent_min - tour.hours.start_min) // DAY_MIN))
    by_chance = held * np.exp(-len(sent_min) / held)
    return float(idle - by_chance) / held if idle > by_chance + 3 * np.sqrt(by_chance) + 1 else 0.0
