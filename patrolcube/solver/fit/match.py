"""What a log shows, beside what the model gives.

`match` takes any log and any simulated station, so it serves to test a fit or a forecast.
A replay and a review take their logged and modelled response times from here too.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

import numpy as np
from scipy.special import stdtrit

from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.call_log import DAY_S
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.fit.stamps import FEWEST_VALUES, Stamps, calls_in_view, plausible
from patrolcube.solver.forecast import ALL_CALLS, ResponseTime
from patrolcube.solver.from_calls.by_shift import once_for
from patrolcube.solver.hours import minute_of_week
from patrolcube.solver.priority import Priority
from patrolcube.solver.project import Project
from patrolcube.solver.queueing.simulation.simulator import Outcomes
from patrolcube.solver.queueing.simulation.tally import margin, starved_priorities
from patrolcube.solver.station import Station
from patrolcube.solver.week.calls import WARM_UP_WEEKS, WeekCalls
from patrolcube.wording.words import tr

GRAVE_GAP = 0.25
MODELLED_CALLS = 200_000
_FEWEST_WEEKS = 4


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


class LoggedAndModelled(NamedTuple):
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

    def quantile(self, share: float) -> LoggedAndModelled:
        logged = float(np.quantile(self.logged, share)) if len(self.logged) else None
        return LoggedAndModelled(logged, float(np.quantile(self.modelled, share)))

    @property
    def mean(self) -> LoggedAndModelled:
        logged = float(self.logged.mean()) if len(self.logged) else None
        return LoggedAndModelled(logged, float(self.modelled.mean()))


@dataclass(frozen=True, eq=False)
class PriorityMatch:
    name: str
    calls: int
    stages: dict[Stage, Distributions]
    units_per_call: LoggedAndModelled


@dataclass(frozen=True, eq=False)
class Match:
    """A log's figures, each beside the model's."""

    priorities: tuple[PriorityMatch, ...]
    workload: LoggedAndModelled
    """The share of the time on duty that goes on calls."""
    by_hour: dict[int, LoggedAndModelled]
    """The mean minutes of response in each hour of the day in which the model has calls."""


class Modelled(NamedTuple):
    """What befell each simulated call."""

    kinds: Sequence[Priority]
    outcomes: Outcomes
    priority: Ints
    hour_of_day: Ints
    workload: float
    overloaded: bool
    """Whether some priority's calls pile up without end."""

    def answered(self, priority: int) -> Outcomes:
        return self.outcomes.of(
            np.flatnonzero((self.priority == priority) & self.outcomes.answered)
        )

    def responses(self) -> tuple[ResponseTime, ...]:
        """Of all answered calls, and then of each priority that has a name."""
        minutes = {kind.name: self.answered(i).response_min for i, kind in enumerate(self.kinds)}
        minutes = {ALL_CALLS: self.outcomes.response_min[self.outcomes.answered]} | minutes
        return tuple(
            _response_time(name, each, margin(each)) for name, each in minutes.items() if len(each)
        )


def model_calls(station: Station, seed: int, count: int = MODELLED_CALLS) -> Modelled:
    """Run the station's tours through many weeks, of about so many calls in all."""
    calls = WeekCalls(station, count=count, seed=seed)
    run, unit_hours = calls.run(station.tours), sum(tour.unit_hours for tour in station.tours)
    workload = run.work_min.sum() / (60 * unit_hours * (WARM_UP_WEEKS + calls.weeks))
    priority, hour = run.calls.stream.priority, calls.hour % 24
    overloaded = station.base.service.calls_wait and bool(starved_priorities(run))
    busy = min(float(workload), 1.0)
    return Modelled(run.calls.kinds, run.outcomes, priority, hour, busy, overloaded)


def match(stamps: Stamps, on_duty_min: float, modelled: Modelled) -> Match:
    """Set a log, whose units were on duty for so many minutes in all, beside a simulation."""
    priorities, with_response = [], np.zeros(len(stamps.is_own), bool)
    for index, kind in enumerate(modelled.kinds):
        own, calls = modelled.answered(index), stamps.calls_of(kind.name)
        if not len(own.unit):
            continue
        timed = _with_response(stamps, calls)
        with_response |= timed
        sent = stamps.units_sent[calls & (stamps.units_sent > 0)]
        stages = {
            Stage.WAIT: Distributions(logged_waits(stamps, calls), own.handling_min + own.wait_min),
            Stage.TRAVEL: Distributions(plausible(stamps.travel_min[calls]), own.travel_min),
            Stage.RESPONSE: Distributions(stamps.response_min[timed], own.response_min),
        }
        counted = float(sent.mean()) if stamps.log.units_per_call and len(sent) else None
        units = LoggedAndModelled(counted, float(own.units_sent.mean()))
        priorities.append(PriorityMatch(kind.name, int(calls.sum()), stages, units))
    work_min = busy_minutes(stamps, ~stamps.is_own[stamps.jobs.call])
    workload = LoggedAndModelled(work_min / on_duty_min if work_min else None, modelled.workload)
    return Match(tuple(priorities), workload, _by_hour(stamps, with_response, modelled))


def _by_hour(stamps: Stamps, calls: Bools, modelled: Modelled) -> dict[int, LoggedAndModelled]:
    def means(hour: Ints, minutes: Floats, chosen: Bools) -> dict[int, float]:
        count, total = (np.bincount(hour[chosen], w) for w in (None, minutes[chosen]))
        enough = np.flatnonzero(count >= FEWEST_VALUES).tolist()
        return {each: float(total[each] / count[each]) for each in enough}

    logged = means(minute_of_week(stamps.log.time_s) // 60 % 24, stamps.response_min, calls)
    outcomes = modelled.outcomes
    simulated = means(modelled.hour_of_day, outcomes.response_min, outcomes.answered)
    return {hour: LoggedAndModelled(logged.get(hour), mean) for hour, mean in simulated.items()}


def logged_minutes(stamps: Stamps) -> Floats:
    """The response of each call from the public that has a usable one."""
    return stamps.response_min[_with_response(stamps, stamps.calls_of(ALL_CALLS))]


def logged_response(stamps: Stamps, priority: str) -> ResponseTime | None:
    """Of the logged calls of one priority, or of all. None where too few have an arrival time."""
    calls = _with_response(stamps, stamps.calls_of(priority))
    if not calls.any():
        return None
    minutes = stamps.response_min[calls]
    return _response_time(priority, minutes, _margin_by_days(minutes, stamps.log.time_s[calls]))


def _response_time(priority: str, minutes: Floats, margin_min: float) -> ResponseTime:
    p90_min = float(np.quantile(minutes, 0.9))
    return ResponseTime(priority, float(minutes.mean()), p90_min, margin_min)


def _margin_by_days(minutes: Floats, time_s: Ints) -> float:
    """Half a 95% confidence interval for the mean.

    Calls that share a queue or the weather are slow together, so what counts as independent is
    days or, where they differ by more than their days explain, weeks.
    """
    day = np.unique(time_s // DAY_S, return_inverse=True)[1]
    if (days := day.max() + 1) < 2:
        return float(minutes.mean())

    def standard_error(stretch: Ints) -> float:
        excess = np.bincount(stretch, minutes - minutes.mean())
        count = len(excess)
        return float(np.sqrt(excess @ excess * count / (count - 1)) / len(minutes))

    stretches = (day, day // 7) if days >= 7 * _FEWEST_WEEKS else (day,)
    return float(stdtrit(days - 1, 0.975) * max(map(standard_error, stretches)))


def logged_waits(stamps: Stamps, calls: Bools) -> Floats:
    """Waits of 0 count, as a log kept to the minute has many. A queue's long tail is no outlier."""
    wait_min = stamps.wait_min[calls & ~np.isnan(stamps.wait_min)]
    return wait_min if len(wait_min) >= FEWEST_VALUES else wait_min[:0]


def busy_minutes(stamps: Stamps, jobs: Bools) -> float:
    """The total length of these jobs. One without usable stamps counts as an average one."""
    lengths = plausible(stamps.job_min[jobs])
    return float(lengths.mean() * jobs.sum()) if len(lengths) else 0.0


def _with_response(stamps: Stamps, calls: Bools) -> Bools:
    """Those of the calls whose travel is plausible or, where the log hides that, whose response."""
    for minutes in (stamps.travel_min, stamps.response_min):
        if longest_min := plausible(minutes[calls]).max(initial=0):
            return np.asarray(calls & (minutes <= longest_min))
    return np.zeros(len(calls), bool)


def response_beside_log(project: Project, evaluation: Evaluation) -> LoggedAndModelled:
    """The mean minutes from call to first arrival, in the shift in view."""
    log, problem, hours = project.calls, project.problem, project.shift.hours
    if log is None or log.units is None:
        return LoggedAndModelled(None, evaluation.mean_response_min)

    def logged_min() -> float | None:
        response = logged_response(Stamps(calls_in_view(log, problem.in_area, hours)), ALL_CALLS)
        return response.mean_min if response else None

    logged = once_for(log, ("response", problem.area, hours), logged_min)
    return LoggedAndModelled(logged, evaluation.mean_response_min)
