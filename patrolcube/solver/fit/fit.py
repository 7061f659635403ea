"""The fit as a whole: estimate on the earlier calls, test on the later, then estimate on all."""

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
from patrolcube.solver.fit.evidence import from_log_alone, is_optimised
from patrolcube.solver.fit.match import Match, calls_in_view, match
from patrolcube.solver.fit.stamps import Stamps
from patrolcube.solver.fit.trips import Trips
from patrolcube.solver.from_calls.span import Span, observed_span
from patrolcube.solver.progress import Stop, never, raise_on
from patrolcube.solver.project import Project
from patrolcube.solver.search.default import default_search
from patrolcube.solver.search.task import Task
from patrolcube.solver.units import Plan
from patrolcube.wording.words import tr

_EARLIER_SHARE = 0.7
_FEWEST_CALLS = 100
_SEED = 0
"""Not the project's, which is a setting like any other."""


@dataclass(frozen=True, eq=False, kw_only=True)
class Fit:
    project: Project
    """With the settings fitted to the whole log. Its calls wait."""
    plan: Plan
    """The posts under which the log is modelled."""
    before: Match
    """The later calls, beside the model as it was set before the fit."""
    held_out: Match
    """The later calls, beside the model fitted to the earlier ones alone."""
    later_from: date
    later_until: date
    notes: tuple[str, ...]
    """What the log cannot tell, what was assumed instead, and which settings were replaced."""


def fit(project: Project, *, today: Plan = (), stop: Stop = never) -> Fit:
    """Fit the station's model to the logged calls of the shift in view.

    The estimates depend on the log and today's posts, and on no setting. Those posts are `today`,
    or else the project's, or else its plan unless a search found it; the fitted project keeps them.
    Raises CancelledError once `stop` is true.
    """
    log, span = _log_and_span(project)
    logged = from_log_alone(project, log)
    project, plan, note = _with_posts(project, today, logged, stop)
    traced = bool(project.today) and _starts_from(plan, logged)

    def estimated(start: Project, calls: CallLog, span: Span) -> Estimator:
        raise_on(stop)
        stamps = _stamps(project, calls)
        trips = Trips(stamps, start.problem, plan) if traced else None
        estimator = Estimator(stamps, _hours(project, span), start.problem, plan, trips)
        estimator.estimate(_SEED)
        raise_on(stop)
        return estimator

    time_s = _stamps(project, log).log.time_s
    split_s = int(np.quantile(time_s[span.holds(time_s)], _EARLIER_SHARE))
    earlier, later = replace(span, end_s=split_s), replace(span, start_s=split_s)
    earlier_log = log.of(earlier.holds(log.time_s))
    trial = estimated(from_log_alone(project, earlier_log), earlier_log, earlier)
    unseen = _stamps(project, log.of(later.holds(log.time_s)))
    service, mix = project.problem.service, logged.problem.service.priorities
    unfitted = replace(project.problem, service=service.with_mix(mix) if mix else service)
    before, held_out = (
        match(unseen, _hours(project, later), problem, plan, _SEED)
        for problem in (unfitted, trial.problem)
    )
    whole = estimated(logged, log.of(span.holds(log.time_s)), span)
    fitted, changes = adopted(project, whole)
    return Fit(
        project=fitted,
        plan=plan,
        before=before,
        held_out=held_out,
        later_from=later.first,
        later_until=later.last,
        notes=tuple(filter(None, (note, *whole.notes, *changes))),
    )


def _with_posts(
    project: Project, given: Plan, logged: Project, stop: Stop
) -> tuple[Project, Plan, str]:
    """The project with today's posts kept, the posts to model the log under, and a note on them."""
    if not (given or project.today or is_optimised(project)) and project.plan:
        # After a fit that had no posts, a plan is a proposal, unless the log bears it out.
        is_held = not project.fitted_to or _starts_from(project.plan, logged)
        given = project.plan if is_held else ()
    if given and given != project.today:
        if project.today:
            note = tr("The posts given are kept as today's, in place of the earlier ones.")
        else:
            note = tr("The posts given are kept as today's, to compare other plans with.")
        return with_today(project, given), given, note
    if today := project.today:
        note = tr("The log is modelled under today's posts, and not under the present plan.")
        return project, today, note if project.plan not in ((), today) else ""
    plan = default_search(Task.of(logged), effort=SHORT_EFFORT, stop=stop).plan
    note = tr(
        "Today's posts are not known, so the log is modelled under optimised posts for the units "
        "on duty ({n}). Enter them from the Plan menu, or with --plan, for a closer fit.",
        n=len(plan),
    )
    return project if project.plan else with_suggestion(project, plan), plan, note


def _starts_from(plan: Plan, logged: Project) -> bool:
    assert logged.calls, "a fit has a log"
    return Trips(_stamps(logged, logged.calls), logged.problem, plan).start_from_posts


def _log_and_span(project: Project) -> tuple[CallLog, Span]:
    log = project.calls
    if not (log and log.is_timed and (span := observed_span(log))):
        raise InputError(tr("A fit needs a call log with times of day. Import one first."))
    in_view = calls_in_view(log.public, project.problem.in_area, project.shift.hours)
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
    return log, span


def _stamps(project: Project, log: CallLog) -> Stamps:
    return Stamps(calls_in_view(log, project.problem.in_area, project.shift.hours))


def _hours(project: Project, span: Span) -> float:
    """Of the shift in view, within the span and outside its gaps."""
    hours, ends = project.shift.hours, (span.start_s, span.end_s)
    gaps_h = sum(hours.between(*np.clip(gap, *ends)) for gap in span.gaps)
    return max(hours.between(*ends) - gaps_h, 1.0)
