"""The fit as a whole: estimate on the earlier calls, test on the later, then estimate on all."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.advice.trials import SHORT_EFFORT
from patrolcube.solver.analysis.comparison import with_today
from patrolcube.solver.call_log import CallLog
from patrolcube.solver.editing.plans import with_suggestion
from patrolcube.solver.fit.adoption import adopted
from patrolcube.solver.fit.estimates import Estimator
from patrolcube.solver.fit.evidence import Evidence, fingerprint, from_log_alone, is_optimised
from patrolcube.solver.fit.in_force import duties_in_force
from patrolcube.solver.fit.logged_tours import LoggedTour, tours_from_log
from patrolcube.solver.fit.match import Match, match, model_calls
from patrolcube.solver.fit.stamps import calls_in_view
from patrolcube.solver.from_calls.by_shift import logged_rate
from patrolcube.solver.from_calls.span import Span, chosen_span, observed_span
from patrolcube.solver.hours import Hours
from patrolcube.solver.progress import Stop, never, raise_on
from patrolcube.solver.project import Project
from patrolcube.solver.search.default import default_search
from patrolcube.solver.search.task import Task
from patrolcube.solver.shift import Period, Tour
from patrolcube.solver.units import Plan
from patrolcube.solver.week.rates import week_rates
from patrolcube.wording.words import tr

_EARLIER_SHARE = 0.7
_FEWEST_CALLS = 100
_SEED = 0
"""Not the project's, which is a setting like any other."""


@dataclass(frozen=True, eq=False, kw_only=True)
class Fit:
    """A project fitted to its log, and how well such a fit foretold the log's later calls."""

    project: Project
    """With the settings fitted to the whole log. Its calls wait."""
    plan: Plan
    """The posts under which the log is modelled: those of each tour in turn."""
    duties: tuple[Tour, ...]
    """Those through whose week the log is modelled. Empty for a fit to one steady shift."""
    logged_tours: tuple[LoggedTour, ...]
    """Those that the log shows, where a fit to one steady shift has passed them by."""
    before: Match
    """The later calls, beside the model as it was set before the fit."""
    held_out: Match
    """The later calls, beside the model fitted to the earlier ones alone."""
    later_from: date
    later_until: date
    notes: tuple[str, ...]
    """What the log cannot tell, what was assumed instead, and which settings were replaced."""


def fit(
    project: Project,
    *,
    today: Plan = (),
    duties: Sequence[Tour] = (),
    since: date | None = None,
    stop: Stop = never,
) -> Fit:
    """Fit the station's model to its log: through the week, or else in the shift in view.

    The estimates depend on the log and on the duties or posts under which it was written, and on
    no other setting. `duties` become the project's tours, and are recorded as in force from the
    log's first day. `today` gives the posts of the shift in view, which is then fitted alone.
    Without either, the project's own are used. `since` leaves out the calls before that day, also
    from the calls per hour. Raises CancelledError once `stop` is true.
    """
    if today and duties:
        raise InputError(tr("Give a fit either today's posts or the duties, not both."))
    whole, notes = _evidence(project, today, duties, since, stop)
    project, span = whole.project, whole.span
    from_posts = bool(project.today or not whole.is_steady) and whole.trips.start_from_posts

    def estimated(evidence: Evidence) -> Estimator:
        raise_on(stop)
        estimator = Estimator(evidence, from_posts=from_posts)
        estimator.estimate(_SEED)
        raise_on(stop)
        return estimator

    split_s = int(np.quantile(whole.stamps.log.time_s, _EARLIER_SHARE))
    trial = estimated(replace(whole, span=replace(span, end_s=split_s)))
    later = replace(whole, span=replace(span, start_s=split_s))
    service, mix = project.problem.service, whole.station.base.service.priorities
    unfitted = replace(project.problem, service=service.with_mix(mix) if mix else service)
    station = whole.with_duties(project.edited(problem=unfitted))
    if not week_rates(station).per_hour.any():  # a rate of 0 was typed
        station = whole.station.edited(base=station.base)
    as_set = model_calls(station, _SEED)
    found = estimated(whole)
    fitted, changes = adopted(project, found, through_week=not whole.is_steady)
    fitted = _at_the_rates_of(fitted, whole.log) if since else fitted
    if (log := project.calls) and (seen := observed_span(log)) and span.last < seen.last:
        # So that the later calls, which this fit has not seen, can still speak against it.
        fitted = fitted.edited(fitted_to=fingerprint(project.station.edited(calls=whole.log)))
    passed_by = tours_from_log(project).tours if whole.is_steady else ()
    return Fit(
        project=fitted,
        plan=whole.trips.plan,
        duties=() if whole.is_steady else whole.tours,
        logged_tours=passed_by,
        before=match(later.stamps, later.on_duty_min, as_set),
        held_out=match(later.stamps, later.on_duty_min, trial.modelled(_SEED)),
        later_from=later.span.first,
        later_until=later.span.last,
        notes=tuple(filter(None, (*notes, _on_tours(passed_by), *found.notes, *changes))),
    )


def _evidence(
    project: Project, today: Plan, duties: Sequence[Tour], since: date | None, stop: Stop
) -> tuple[Evidence, tuple[str, ...]]:
    """What the fit goes by, and notes on how that was chosen."""
    log = project.calls
    if not (log and log.is_timed and (span := observed_span(log))):
        raise InputError(tr("A fit needs a call log with times of day. Import one first."))
    if since and since > span.first:
        span = chosen_span(log, since, span.last)
    _require_calls(project, log, span, Hours())
    if not today and (worked := duties_in_force(project, log, span, duties)):
        _require_calls(project, log, worked.span, Hours())
        is_steady = not duties and len(worked.tours) == 1 and worked.tours[0].is_endless
        return Evidence(worked.project, worked.span, worked.tours, is_steady), worked.notes
    _require_calls(project, log, span, project.shift.hours)
    project, plan, note = _with_posts(project, today, log, span, stop)
    return _steady(project, span, plan), (note,)


def _at_the_rates_of(project: Project, log: CallLog) -> Project:
    def rated(period: Period) -> Period:
        return replace(period, calls_per_hour=logged_rate(log, project.station.base, period.hours))

    return project.edited(station=project.station.with_each_period(rated))


def _steady(project: Project, span: Span, plan: Plan) -> Evidence:
    return Evidence(project, span, (Tour(hours=project.shift.hours, plan=plan),), is_steady=True)


def _with_posts(
    project: Project, given: Plan, log: CallLog, span: Span, stop: Stop
) -> tuple[Project, Plan, str]:
    """The project with today's posts kept, the posts to model the log under, and a note on them."""
    if not (given or project.today or is_optimised(project.shift.tour)) and project.plan:
        # After a fit that had no posts, a plan is a proposal, unless the log bears it out.
        trips = _steady(project, span, project.plan).trips
        given = project.plan if not project.fitted_to or trips.start_from_posts else ()
    if given and given != project.today:
        if project.today:
            note = tr("The posts given are kept as today's, in place of the earlier ones.")
        else:
            note = tr("The posts given are kept as today's, to compare other plans with.")
        return with_today(project, given), given, note
    if today := project.today:
        note = tr("The log is modelled under today's posts, and not under the present plan.")
        return project, today, note if project.plan not in ((), today) else ""
    logged = from_log_alone(project, log, project.shift.hours)
    plan = default_search(Task.of(logged), effort=SHORT_EFFORT, stop=stop).plan
    note = tr(
        "Today's posts are not known, so the log is modelled under optimised posts for the units "
        "on duty ({n}). Enter them from the Plan menu, or with --plan, for a closer fit.",
        n=len(plan),
    )
    return project if project.plan else with_suggestion(project, plan), plan, note


def _on_tours(shown: Sequence[LoggedTour]) -> str:
    if not shown:
        return ""
    return tr(
        "The log's call signs show tours: {tours}. This fit knows no handover or break, and so "
        "takes their queues for call handling. For a closer one, fit with those tours or with a "
        "duty table.",
        tours="; ".join(tour.hours.label for tour in shown),
    )


def _require_calls(project: Project, log: CallLog, span: Span, hours: Hours) -> None:
    in_view = calls_in_view(log.public, project.problem.in_area, hours)
    calls = np.count_nonzero(span.holds(in_view.time_s))
    if calls < _FEWEST_CALLS or span.hours < 24:
        raise InputError(
            tr(
                "A fit needs a day or more, with at least {least} calls from the public, and here "
                "are {calls}. Import a longer log.",
                least=_FEWEST_CALLS,
                calls=calls,
            )
        )
