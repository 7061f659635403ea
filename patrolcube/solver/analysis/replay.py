"""What would have happened to the logged calls under a plan."""

from dataclasses import dataclass

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.call_log import NO_PRIORITY, UNPLACED, CallLog
from patrolcube.solver.problem import Problem
from patrolcube.solver.project import Project
from patrolcube.solver.queueing.simulation.calls import CallStream, draw_durations
from patrolcube.solver.queueing.simulation.serve import LOST, serve
from patrolcube.solver.queueing.system import QueueingSystem
from patrolcube.solver.shift import Shift
from patrolcube.words import tr, tr_count


@dataclass(frozen=True, eq=False, kw_only=True)
class Replay:
    """The outcome of each logged call that has a place, in order of arrival."""

    shift: Shift
    time_s: Ints
    answered: Bools
    wait_min: Floats
    travel_min: Floats
    target_min: float
    unplaced: int
    drawn_durations: int

    @property
    def reached(self) -> Bools:
        """Within the target, the wait included."""
        return self.answered & (self.wait_min + self.travel_min <= self.target_min)

    @property
    def figures(self) -> dict[str, float]:
        """Times are of the answered calls."""
        wait_min, travel_min = self.wait_min[self.answered], self.travel_min[self.answered]
        return {
            "calls": len(self.answered),
            "answered": len(wait_min),
            "lost": len(self.answered) - len(wait_min),
            "mean_wait_min": float(wait_min.mean()),
            "mean_travel_min": float(travel_min.mean()),
            "p90_min": float(np.quantile(wait_min + travel_min, 0.9)),
            "target_min": self.target_min,
            "reached_share": float(self.reached.mean()),
            "unplaced": self.unplaced,
            "drawn_durations": self.drawn_durations,
        }

    @property
    def title(self) -> str:
        if self.shift.name:
            return tr("The logged calls of {shift}, under this plan", shift=self.shift.label)
        return tr("All the logged calls, under this plan")

    @property
    def rows(self) -> list[tuple[str, str]]:
        """Labels and values, as users read them."""
        figures = self.figures
        return [
            (tr("Calls answered"), tr("{n:,}", n=figures["answered"])),
            (tr("Calls lost: all units busy"), tr("{n:,}", n=figures["lost"])),
            (tr("Mean wait for a unit"), _minutes(figures["mean_wait_min"])),
            (tr("Mean travel time"), _minutes(figures["mean_travel_min"])),
            (tr("9 in 10 answered calls reached within"), _minutes(figures["p90_min"])),
            (
                tr("Calls reached within {minutes:g} min, wait included", minutes=self.target_min),
                tr("{share:.1%}", share=figures["reached_share"]),
            ),
        ]

    @property
    def notes(self) -> list[str]:
        unplaced = tr_count(
            "{n:,} call has no place. It keeps a unit busy at a corner drawn from the demand, "
            "and is left out of these figures.",
            "{n:,} calls have no place. They keep units busy at corners drawn from the demand, "
            "and are left out of these figures.",
            self.unplaced,
        )
        drawn = tr_count(
            "{n:,} call has no time on scene in the log, so one was drawn from the settings.",
            "{n:,} calls have no time on scene in the log, so theirs were drawn from the settings.",
            self.drawn_durations,
        )
        counted = ((unplaced, self.unplaced), (drawn, self.drawn_durations))
        hindsight = tr("A plan fitted to these same calls is likely to do less well on new ones.")
        return [*(note for note, count in counted if count), hindsight]


def replay(project: Project) -> Replay:
    """Serve the calls of the project's shift with the project's plan."""
    if not ((log := project.calls) and log.is_timed):
        raise InputError(tr("A replay needs a call log with times of day. Import one first."))
    if not project.plan:
        raise InputError(tr("There is no plan to replay. Optimise, or post some units, first."))
    problem, hours = project.problem, project.shift.hours
    calls = np.flatnonzero(log.not_outside(problem.in_area) & hours.hold(log.time_s))
    calls = calls[np.argsort(log.time_s[calls], kind="stable")]
    placed = log.corner[calls] != UNPLACED
    system = QueueingSystem(problem, project.plan)
    if placed.any():
        stream = _stream(log, calls, problem, np.random.default_rng(project.seed))
        served = serve(stream, system.zones, system.dispatch.minutes, system.calls_wait)
        if (answered := served.unit[placed] != LOST).any():
            return Replay(
                shift=project.shift,
                time_s=log.time_s[calls[placed]],
                answered=answered,
                wait_min=served.wait_min[placed],
                travel_min=served.travel_min[placed],
                target_min=problem.targets.t_max_min,
                unplaced=int((~placed).sum()),
                drawn_durations=int(np.isnan(log.on_scene_min[calls]).sum()),
            )
    raise InputError(tr("No call with a place was answered in these hours. Try another shift."))


def _stream(log: CallLog, calls: Ints, problem: Problem, rng: np.random.Generator) -> CallStream:
    """What the log lacks is drawn. A call with no priority comes after all that have one."""
    corner, priority, known_min = log.corner[calls], log.priority[calls], log.on_scene_min[calls]
    drawn_corner = rng.choice(len(problem.shares), len(calls), p=problem.shares)
    drawn_min = problem.on_scene_min * draw_durations(problem.service, len(calls), rng)
    return CallStream(
        arrival_min=(log.time_s[calls] - log.time_s[calls[0]]) / 60,
        corner=np.where(corner == UNPLACED, drawn_corner, corner).astype(np.int32),
        priority=np.where(priority == NO_PRIORITY, len(log.priorities), priority.astype(np.int32)),
        on_scene_min=np.where(np.isnan(known_min), drawn_min, known_min),
    )


def _minutes(minutes: float) -> str:
    return tr("{minutes:.2f} min", minutes=minutes)
