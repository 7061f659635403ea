"""What a log shows, beside what the model gives."""

from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.call_log import CallLog
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.fit.stamps import FEWEST_VALUES, Stamps, plausible
from patrolcube.solver.from_calls.by_shift import once_for
from patrolcube.solver.hours import Hours
from patrolcube.solver.problem import Problem
from patrolcube.solver.project import Project
from patrolcube.solver.queueing.simulation.simulator import CallSet, Outcomes, run_plan
from patrolcube.solver.units import Plan
from patrolcube.wording.words import tr

GRAVE_GAP = 0.25
_MODELLED_CALLS = 200_000


class Stage(StrEnum):
    WAIT = "wait"
    """From the call to the first dispatch, handling included."""
    TRAVEL = "travel"
    RESPONSE = "response"

    @property
    def label(self) -> str:
        return {
            Stage.WAIT: tr("Call to dispatch"),
            Stage.TRAVEL: tr("Travel"),
            Stage.RESPONSE: tr("Response"),
        }[self]


class Beside(NamedTuple):
    """One figure. `logged` is None where the log cannot give it."""

    logged: float | None
    modelled: float

    @property
    def error(self) -> float | None:
        """Of the model, as a share of the logged figure."""
        return self.modelled / self.logged - 1 if self.logged else None

    @property
    def differs(self) -> bool:
        return abs(self.error or 0) > GRAVE_GAP


@dataclass(frozen=True, eq=False)
class Distributions:
    """The minutes that one stage took, call by call. The log may have none."""

    logged: Floats
    modelled: Floats

    def quantile(self, share: float) -> Beside:
        logged = float(np.quantile(self.logged, share)) if len(self.logged) else None
        return Beside(logged, float(np.quantile(self.modelled, share)))

    @property
    def mean(self) -> Beside:
        logged = float(self.logged.mean()) if len(self.logged) else None
        return Beside(logged, float(self.modelled.mean()))


@dataclass(frozen=True, eq=False)
class PriorityMatch:
    name: str
    calls: int
    stages: dict[Stage, Distributions]
    units_per_call: Beside


@dataclass(frozen=True, eq=False)
class Match:
    priorities: tuple[PriorityMatch, ...]
    workload: Beside
    """The share of the plan's units' time that goes on calls."""


class Modelled(NamedTuple):
    outcomes: Outcomes
    priority: Ints
    workload: float

    def answered(self, priority: int) -> Outcomes:
        return self.outcomes.of(
            np.flatnonzero((self.priority == priority) & self.outcomes.answered)
        )


def model_calls(problem: Problem, plan: Plan, seed: int) -> Modelled:
    run = run_plan(CallSet.steady(problem, _MODELLED_CALLS, seed), plan)
    calls = run.calls.stream
    workload = min(float(run.work_min.sum() / calls.ready_min[-1]) / len(plan), 1.0)
    return Modelled(run.outcomes, calls.priority, workload)


def match(stamps: Stamps, hours: float, problem: Problem, plan: Plan, seed: int) -> Match:
    """Set a log that spans so many hours beside a simulation of the plan."""
    modelled, priorities = model_calls(problem, plan, seed), []
    for index, kind in enumerate(problem.service.kinds):
        own, calls = modelled.answered(index), stamps.calls_of(kind.name)
        if not len(own.unit):
            continue
        sent = stamps.units_sent[calls & (stamps.units_sent > 0)]
        stages = {
            Stage.WAIT: Distributions(logged_waits(stamps, calls), own.handling_min + own.wait_min),
            Stage.TRAVEL: Distributions(plausible(stamps.travel_min[calls]), own.travel_min),
            Stage.RESPONSE: Distributions(_responses(stamps, calls), own.response_min),
        }
        counted = float(sent.mean()) if stamps.log.units_per_call and len(sent) else None
        units = Beside(counted, float(own.units_sent.mean()))
        priorities.append(PriorityMatch(kind.name, int(calls.sum()), stages, units))
    work_min = busy_minutes(stamps, ~stamps.is_own[stamps.jobs.call])
    logged = work_min / (60 * hours * len(plan)) if work_min else None
    return Match(tuple(priorities), Beside(logged, modelled.workload))


def logged_waits(stamps: Stamps, calls: Bools) -> Floats:
    """Waits of 0 count, as a log kept to the minute has many. A queue's long tail is no outlier."""
    wait_min = stamps.wait_min[calls & ~np.isnan(stamps.wait_min)]
    return wait_min if len(wait_min) >= FEWEST_VALUES else wait_min[:0]


def busy_minutes(stamps: Stamps, jobs: Bools) -> float:
    """The total length of these jobs. One without usable stamps counts as an average one."""
    lengths = plausible(stamps.job_min[jobs])
    return float(lengths.mean() * jobs.sum()) if len(lengths) else 0.0


def _responses(stamps: Stamps, calls: Bools) -> Floats:
    """Of the calls whose travel is plausible, where the log tells it apart from the wait."""
    longest_min = plausible(stamps.travel_min[calls]).max(initial=0)
    if not longest_min:
        return plausible(stamps.response_min[calls])
    return stamps.response_min[calls & (stamps.travel_min <= longest_min)]


def calls_in_view(log: CallLog, in_area: Bools, hours: Hours) -> CallLog:
    """The log's calls in an area and in some hours. Own activity counts wherever it was."""
    chosen = log.not_outside(in_area) | (False if log.own_activity is None else log.own_activity)
    return log.of(chosen & hours.hold(log.time_s) if log.is_timed else chosen)


def response_beside_log(project: Project, evaluation: Evaluation) -> Beside:
    """The mean minutes from call to first arrival, in the shift in view."""
    log, problem, hours = project.calls, project.problem, project.shift.hours
    if log is None or log.units is None:
        return Beside(None, evaluation.mean_response_min)

    def logged_min() -> float | None:
        stamps = Stamps(calls_in_view(log, problem.in_area, hours))
        response_min = _responses(stamps, stamps.calls_of(""))
        return float(response_min.mean()) if len(response_min) else None

    logged = once_for(log, ("response", problem.area, hours), logged_min)
    return Beside(logged, evaluation.mean_response_min)
