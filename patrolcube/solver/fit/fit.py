"""The fit as a whole: estimate on the earlier calls, test on the later, then estimate on all."""

from dataclasses import dataclass, replace
from datetime import date

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.call_log import CallLog
from patrolcube.solver.editing.calls import with_calls
from patrolcube.solver.editing.plans import with_plan
from patrolcube.solver.evaluation import Method
from patrolcube.solver.fit.estimates import Estimator
from patrolcube.solver.fit.match import Match, calls_in_view, match
from patrolcube.solver.fit.stamps import Stamps
from patrolcube.solver.fit.trips import Trips
from patrolcube.solver.from_calls.figures import log_figures
from patrolcube.solver.from_calls.period import Period, observed_period
from patrolcube.solver.progress import Stop, never, raise_on
from patrolcube.solver.project import Project
from patrolcube.solver.search.task import Task
from patrolcube.solver.solve import solve_task
from patrolcube.solver.units import Plan
from patrolcube.words import tr

_EARLIER_SHARE = 0.7
_FEWEST_CALLS = 100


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
    """What the log cannot tell, and what was assumed instead."""


def fit(project: Project, *, stop: Stop = never) -> Fit:
    """Fit the station's model to the logged calls of the shift in view.

    Start delays and speeds come from the logged trips where the call signs match the project's
    plan or a kept one, such as today's posts. Raises CancelledError once `stop` is true.
    """
    log, period = _log_and_period(project)
    notes = []
    service, mix = project.problem.service, log_figures(log, project.problem).priorities
    if mix and [kind.name for kind in mix] != [kind.name for kind in service.priorities]:
        project = replace(project, problem=replace(project.problem, service=service.with_mix(mix)))
        notes.append(tr("The priorities are taken from the log."))
    if not (project.plan or project.kept):
        project = with_plan(
            project, solve_task(Task.of(project), method=Method.JARVIS, stop=stop).plan
        )
        notes.append(tr("No posts were given, so the log is modelled under optimised ones."))
    stamps = _stamps(project, log)
    plans = [*(kept.plan for kept in project.kept), project.plan]
    trips = Trips.best_of(stamps, project.problem, plans)
    plan = trips.plan if trips else next(filter(None, plans))

    def estimated(start: Project, stamps: Stamps, period: Period) -> Estimator:
        raise_on(stop)
        own_trips = trips and Trips(stamps, start.problem, plan)
        estimator = Estimator(stamps, _hours(project, period), start.problem, plan, own_trips)
        estimator.estimate(project.seed)
        raise_on(stop)
        return estimator

    split_s = int(np.quantile(stamps.log.time_s[period.holds(stamps.log.time_s)], _EARLIER_SHARE))
    earlier, later = replace(period, end_s=split_s), replace(period, start_s=split_s)
    earlier_log = log.of(earlier.holds(log.time_s))
    trial = estimated(with_calls(project, earlier_log), _stamps(project, earlier_log), earlier)
    unseen = _stamps(project, log.of(later.holds(log.time_s)))
    before, held_out = (
        match(unseen, _hours(project, later), problem, plan, project.seed)
        for problem in (project.problem, trial.problem)
    )
    whole = estimated(project, _stamps(project, log.of(period.holds(log.time_s))), period)
    whole.ease_default_target(project.seed, stop)
    return Fit(
        project=replace(project, problem=whole.problem),
        plan=plan,
        before=before,
        held_out=held_out,
        later_from=later.first,
        later_until=later.last,
        notes=(*notes, *whole.notes),
    )


def _log_and_period(project: Project) -> tuple[CallLog, Period]:
    log = project.calls
    if not (log and log.is_timed and (period := observed_period(log))):
        raise InputError(tr("A fit needs a call log with times of day. Import one first."))
    in_view = calls_in_view(log.public, project.problem.in_area, project.shift.hours)
    calls = np.count_nonzero(period.holds(in_view.time_s))
    if calls < _FEWEST_CALLS or period.hours < 24 or not project.problem.calls_per_hour:
        raise InputError(
            tr(
                "A fit needs a day or more, with at least {least} calls from the public, and here "
                "are {calls}. Import a longer log.",
                least=_FEWEST_CALLS,
                calls=calls,
            )
        )
    return log, period


def _stamps(project: Project, log: CallLog) -> Stamps:
    return Stamps(calls_in_view(log, project.problem.in_area, project.shift.hours))


def _hours(project: Project, period: Period) -> float:
    """Of the shift in view, within the period and outside its gaps."""
    hours, ends = project.shift.hours, (period.start_s, period.end_s)
    gaps_h = sum(hours.between(*np.clip(gap, *ends)) for gap in period.gaps)
    return max(hours.between(*ends) - gaps_h, 1.0)
