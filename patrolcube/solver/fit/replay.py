"""What would have happened to the logged calls under a plan."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.call_log import NO_PRIORITY, UNPLACED, CallLog
from patrolcube.solver.fit.match import Distributions, logged_minutes
from patrolcube.solver.fit.stamps import Stamps
from patrolcube.solver.priority import MAX_UNITS_PER_CALL, Priority
from patrolcube.solver.problem import Problem
from patrolcube.solver.project import Project
from patrolcube.solver.queueing.simulation.calls import (
    CallStream,
    draw_durations,
    draw_handling,
    draw_units_needed,
)
from patrolcube.solver.queueing.simulation.serve import LOST
from patrolcube.solver.queueing.simulation.simulator import CallSet, Run, run_plan
from patrolcube.solver.shift import Shift
from patrolcube.wording.words import minutes, tr, tr_count


@dataclass(frozen=True, eq=False, kw_only=True)
class Replay:
    """The outcome of each logged call that has a place, in order of arrival."""

    shift: Shift
    time_s: Ints
    answered: Bools
    handling_min: Floats
    wait_min: Floats
    travel_min: Floats
    backup_min: Floats
    """From the call to the second arrival, for the calls that had one."""
    busy: Floats
    """By unit: the share of time spent on calls."""
    duty_share: float
    target_min: float
    unplaced: int
    drawn_durations: int
    logged_min: Floats
    """The response that the same calls really had, where the log tells it."""

    @property
    def response_min(self) -> Floats:
        return self.handling_min + self.wait_min + self.travel_min

    @property
    def response(self) -> Distributions:
        """As logged, beside that of the calls answered under the plan."""
        return Distributions(self.logged_min, self.response_min[self.answered])

    @property
    def reached(self) -> Bools:
        """Within the target, handling and wait included."""
        return self.answered & (self.response_min <= self.target_min)

    @property
    def figures(self) -> dict[str, float]:
        """Times are of the answered calls."""
        wait_min, travel_min = self.wait_min[self.answered], self.travel_min[self.answered]
        busy, mean, p90 = float(self.busy.mean()), self.response.mean, self.response.quantile(0.9)
        logged = {"logged_mean_response_min": mean.logged, "logged_p90_min": p90.logged}
        return {
            "calls": len(self.answered),
            "answered": len(wait_min),
            "lost": len(self.answered) - len(wait_min),
            "mean_wait_min": float(wait_min.mean()),
            "mean_travel_min": float(travel_min.mean()),
            "p90_min": p90.modelled,
            "mean_response_min": mean.modelled,
            **{key: value for key, value in logged.items() if value is not None},
            **({"mean_backup_min": float(self.backup_min.mean())} if self.backup_min.size else {}),
            "on_calls_share": busy,
            "other_duties_share": self.duty_share * (1 - busy),
            "free_share": (1 - self.duty_share) * (1 - busy),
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
        backup = (
            [(tr("Mean time until backup is there"), minutes(self.backup_min.mean()))]
            if self.backup_min.size
            else []
        )
        logged_min = self.response.mean.logged
        logged = [(tr("Mean response as logged"), minutes(logged_min))] if logged_min else []
        split = {name: figures[f"{name}_share"] for name in ("on_calls", "other_duties", "free")}
        return [
            (tr("Calls answered"), tr("{n:,}", n=figures["answered"])),
            (tr("Calls lost: all units busy"), tr("{n:,}", n=figures["lost"])),
            (tr("Mean wait for a unit"), minutes(figures["mean_wait_min"])),
            (tr("Mean travel time"), minutes(figures["mean_travel_min"])),
            (
                tr("Mean response, from call to first arrival"),
                minutes(figures["mean_response_min"]),
            ),
            *logged,
            *backup,
            (tr("9 in 10 answered calls reached within"), minutes(figures["p90_min"])),
            (
                tr("Calls reached within {minutes:g} min, wait included", minutes=self.target_min),
                tr("{share:.1%}", share=figures["reached_share"]),
            ),
            (
                tr("Units' time: on calls, on other duties, free"),
                tr("{on_calls:.0%}, {other_duties:.0%}, {free:.0%}", **split),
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
    if not ((log := project.calls and project.calls.public) and log.is_timed):
        raise InputError(tr("A replay needs a call log with times of day. Import one first."))
    if not project.plan:
        raise InputError(tr("There is no plan to replay. Optimise, or post some units, first."))
    problem, hours = project.problem, project.shift.hours
    calls = np.flatnonzero(log.not_outside(problem.in_area) & hours.hold(log.time_s))
    in_order = calls[np.argsort(log.time_s[calls], kind="stable")]
    if (log.corner[calls] != UNPLACED).any():
        rng = np.random.default_rng(project.seed)
        # A call with no priority comes after all that have one.
        kinds = [problem.service.kind_named(name) for name in (*log.priorities, "")]
        served, stream = _stream(log, in_order, kinds, problem, rng)
        run = run_plan(CallSet.of(problem, stream, rng, kinds), project.plan)
        placed = np.flatnonzero(log.corner[served] != UNPLACED)
        placed = placed[np.argsort(log.time_s[served[placed]], kind="stable")]
        if (outcomes := run.outcomes.of(placed)).answered.any():
            return Replay(
                shift=project.shift,
                time_s=log.time_s[served[placed]],
                answered=outcomes.answered,
                handling_min=outcomes.handling_min,
                wait_min=outcomes.wait_min,
                travel_min=outcomes.travel_min,
                backup_min=outcomes.backup_min[outcomes.units_sent > 1],
                busy=_busy(run, project),
                duty_share=problem.service.other_duties,
                target_min=problem.targets.t_max_min,
                unplaced=len(calls) - len(placed),
                drawn_durations=int(np.isnan(log.on_scene_min[calls]).sum()),
                logged_min=logged_minutes(
                    Stamps(log.of(np.isin(np.arange(len(log.corner)), served[placed])))
                ),
            )
    raise InputError(tr("No call with a place was answered in these hours. Try another shift."))


def _stream(
    log: CallLog, calls: Ints, kinds: Sequence[Priority], problem: Problem, rng: np.random.Generator
) -> tuple[Ints, CallStream]:
    """The calls in the order in which they are ready for dispatch. What the log lacks is drawn."""
    corner, priority, known_min = log.corner[calls], log.priority[calls], log.on_scene_min[calls]
    priority = np.where(priority == NO_PRIORITY, len(kinds) - 1, priority.astype(np.int32))
    drawn_corner = rng.choice(len(problem.shares), len(calls), p=problem.shares)
    first_min = np.array([kind.scene_minutes(problem.on_scene_min)[0] for kind in kinds])
    drawn_min = first_min[priority] * draw_durations(problem.service, len(calls), rng)
    handling_min, needed = (
        draw_handling(kinds, priority, rng),
        draw_units_needed(kinds, priority, rng),
    )
    if log.units and log.units_per_call and any(kind.mean_units > 1 for kind in kinds):
        sent = np.bincount(log.units.call, minlength=len(log.corner))[calls]
        needed = np.where(sent > 0, sent.clip(max=MAX_UNITS_PER_CALL), needed).astype(np.int32)
    stream = CallStream(
        ready_min=(log.time_s[calls] - log.time_s[calls[0]]) / 60 + handling_min,
        corner=np.where(corner == UNPLACED, drawn_corner, corner).astype(np.int32),
        priority=priority,
        on_scene_min=np.where(np.isnan(known_min), drawn_min, known_min),
        handling_min=handling_min,
        units_needed=needed,
    )
    order = np.argsort(stream.ready_min, kind="stable")
    return calls[order], CallStream._make(column[order] for column in stream)


def _busy(run: Run, project: Project) -> Floats:
    """By unit: the share of the shift's hours, from first call to last clear, spent on calls."""
    assert project.calls, "there was a log to replay"
    sent, hours = run.served.unit != LOST, project.shift.hours
    work_min = run.served.travel_min + run.calls.requests.on_scene_min
    start_s = int(project.calls.time_s[hours.hold(project.calls.time_s)].min())
    end_min = (run.sent_min + work_min).max()
    span_min = max(60 * hours.between(start_s, start_s + int(60 * end_min)), 1)
    by_unit = np.bincount(run.served.unit[sent], work_min[sent], len(project.plan))
    return np.minimum(by_unit / span_min, 1)
