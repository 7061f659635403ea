"""Which duties a log was written under, where a fit can work through the week."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from typing import NamedTuple

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.analysis.comparison import with_plans_as_today, with_today_of
from patrolcube.solver.call_log import CallLog
from patrolcube.solver.editing.tours import with_tours
from patrolcube.solver.fit.evidence import is_optimised
from patrolcube.solver.fit.logged_posts import posted_tours
from patrolcube.solver.fit.logged_tours import tours_from_log
from patrolcube.solver.fit.stamps import Stamps
from patrolcube.solver.fit.trips import Trips
from patrolcube.solver.from_calls.span import Span, chosen_span
from patrolcube.solver.project import Project
from patrolcube.solver.shift import Tour
from patrolcube.solver.units import Plan, roster_of
from patrolcube.wording.words import tr

_MOST_SENT_OFF_DUTY = 0.1


class Worked(NamedTuple):
    """Duties, and the part of the log that was written under them."""

    project: Project
    """With the duties in its record."""
    tours: tuple[Tour, ...]
    span: Span
    notes: tuple[str, ...]


def duties_in_force(
    project: Project, log: CallLog, span: Span, given: Sequence[Tour]
) -> Worked | None:
    """Those given; else the record's; else the project's own; else those that the log shows.

    None where the project has one plan for all hours, or knows the posts of only some shifts.
    """
    if given:
        _require_usable(given, log)
        note = tr("The duties given are kept as the project's tours, and their posts as today's.")
        return _recorded(_in_force_from(project, given, span.first), log, span, span.first, note)
    if days := {e.since for e in project.station.record if e.since <= span.last}:
        longest = max(sorted(days), key=lambda day: _under_entry(project, log, span, day).hours)
        return _recorded(project, log, span, longest)
    if own := _own_duties(project, log):
        for index, tour in enumerate(own):
            project = with_today_of(project, index, tour.plan)
        project = project.edited(station=project.station.with_in_force(span.first, own))
        return _recorded(project, log, span, span.first)
    (first, *others) = project.station.tours
    knows_nothing = first.is_endless and not (others or first.today or _is_by_hand(first))
    if knows_nothing and (shown := tours_from_log(project)).tours:
        note = tr(
            "No duties were given, so the log is modelled under the tours that its call signs "
            "show, with posts guessed from its trips: {tours}. Check them.",
            tours="; ".join(tour.hours.label for tour in shown.tours),
        )
        guessed = posted_tours(project, shown.tours)
        if _sent_off_duty(guessed, log) <= _MOST_SENT_OFF_DUTY:
            project = _in_force_from(project, guessed, span.first)
            return _recorded(project, log, span, span.first, note, *shown.notes)
    return None


def present_duties(project: Project) -> tuple[Tour, ...]:
    """The project's tours as they stand, in the form that the record keeps."""
    return tuple(duties_at(tour, tour.plan) for tour in project.station.tours)


def _recorded(project: Project, log: CallLog, span: Span, since: date, *notes: str) -> Worked:
    """Under the record's entry of that day."""
    tours, part = project.station.tours_on(since), _under_entry(project, log, span, since)
    if tours != present_duties(project):
        notes += (
            tr(
                "The log is modelled under the duties in force from {day}, and not under the "
                "present tours.",
                day=since,
            ),
        )
    if not any(tour.is_endless or any(tour.breaks.values()) for tour in tours):
        notes += (
            tr(
                "These duties have no breaks, and a log shows none. If units take any, add them "
                "and fit again: the model is too hopeful in those hours."
            ),
        )
    if part.hours < span.hours:
        notes += (
            tr(
                "Those duties held from {first} to {last}, so the fit uses only those days.",
                first=part.first,
                last=part.last,
            ),
        )
    return Worked(project, tours, part, notes)


def _under_entry(project: Project, log: CallLog, span: Span, since: date) -> Span:
    """The part of the span from the record's entry of that day until the next."""
    later = [entry.since for entry in project.station.record if since < entry.since <= span.last]
    first = max(since, span.first)
    last = date.fromordinal(max(min(later), first).toordinal() - 1) if later else span.last
    return span if (first, last) == (span.first, span.last) else chosen_span(log, first, last)


def _own_duties(project: Project, log: CallLog) -> tuple[Tour, ...]:
    """The project's tours at today's posts, if all have them and they answer for the log."""
    station = project.station
    if len(station.tours) == 1 and station.tours[0].is_endless:
        return ()
    # The plans of a duty table pass for today's, as one plan does. Those of mere shifts do not.
    periods = {period.name for period in station.periods}
    is_table = any(t.briefing_min or t.breaks or t.name not in periods for t in station.tours)
    tours = tuple(
        duties_at(tour, tour.today or (tour.plan if is_table and _is_by_hand(tour) else ()))
        for tour in station.tours
    )
    if not all(tour.plan for tour in tours) or _sent_off_duty(tours, log) > _MOST_SENT_OFF_DUTY:
        return ()
    is_proposal = project.fitted_to and not all(tour.today for tour in station.tours)
    borne_out = not is_proposal or Trips(Stamps(log), station.base, tours).start_from_posts
    return tours if borne_out else ()


def _is_by_hand(tour: Tour) -> bool:
    return bool(tour.plan) and not is_optimised(tour)


def duties_at(tour: Tour, plan: Plan) -> Tour:
    """The tour at these posts, in the form that the record keeps."""
    return replace(tour, roster=roster_of(plan), plan=plan, suggested=(), kept=())


def with_duties(project: Project, tours: Sequence[Tour]) -> Project:
    """With these as its tours. A tour's kept plans go by its name."""
    kept = {tour.name: tour.kept for tour in project.station.tours}
    return with_tours(project, [replace(t, kept=kept.get(t.name, t.kept)) for t in tours])


def _in_force_from(project: Project, tours: Sequence[Tour], since: date) -> Project:
    """With these as its tours, today's posts and record."""
    project = with_plans_as_today(with_duties(project, tours))
    if project.station.tours_on(since) == (duties := present_duties(project)):
        return project  # an adoption keeps its forecast
    return project.edited(station=project.station.with_in_force(since, duties))


def _require_usable(tours: Sequence[Tour], log: CallLog) -> None:
    for tour in tours:
        if not tour.plan:
            raise InputError(
                tr("{tour} has no units at posts. Post them, and fit again.", tour=tour.label)
            )
    is_stamped = np.isfinite(Stamps(log).sent_min).any()
    if is_stamped and (share := _sent_off_duty(tours, log)) > _MOST_SENT_OFF_DUTY:
        raise InputError(
            tr(
                "These duties have nobody on duty when {share:.0%} of the log's units were sent. "
                "Give all the tours that were worked while the log was written.",
                share=share,
            )
        )


def _sent_off_duty(tours: Sequence[Tour], log: CallLog) -> float:
    """The share of the log's jobs that began when none of these tours was on duty."""
    sent_s = Stamps(log).sent_s
    on_duty = np.any([tour.hours.hold(sent_s) for tour in tours], axis=0)
    return float(1 - on_duty.mean()) if len(sent_s) else 0.0
