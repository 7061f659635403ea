"""The figures that a log gives. Each is None or empty where the log cannot give it."""

from dataclasses import dataclass

import numpy as np

from patrolcube.solver.arrays import Bools
from patrolcube.solver.call_log import NO_PRIORITY, CallLog
from patrolcube.solver.from_calls.period import Period, observed_period, rate_per_hour
from patrolcube.solver.problem import Problem
from patrolcube.solver.service import MAX_PRIORITIES, Durations, Priority, usable_durations

_FEWEST_DURATIONS = 10


@dataclass(frozen=True, kw_only=True)
class LogFigures:
    period: Period | None
    per_hour: float | None
    priorities: tuple[Priority, ...]
    on_scene: Durations | None
    absurd_durations: int
    """Times on scene of 0 or less, or of over a day."""

    @property
    def on_scene_min(self) -> float | None:
        return float(self.on_scene.minutes.mean()) if self.on_scene else None


def log_figures(log: CallLog, problem: Problem) -> LogFigures:
    counted = log.not_outside(problem.in_area)
    minutes = log.on_scene_min[counted & ~np.isnan(log.on_scene_min)]
    usable = usable_durations(minutes)
    period = observed_period(log)
    return LogFigures(
        period=period,
        per_hour=rate_per_hour(log, problem.in_area, period=period),
        priorities=_priority_mix(log, counted),
        on_scene=Durations(usable) if len(usable) >= _FEWEST_DURATIONS else None,
        absurd_durations=len(minutes) - len(usable),
    )


def _priority_mix(log: CallLog, counted: Bools) -> tuple[Priority, ...]:
    known = log.priority[counted & (log.priority != NO_PRIORITY)]
    counts = np.bincount(known, minlength=len(log.priorities))
    mix = [Priority(name, float(n)) for name, n in zip(log.priorities, counts, strict=True) if n]
    return tuple(mix) if len(mix) <= MAX_PRIORITIES else ()
