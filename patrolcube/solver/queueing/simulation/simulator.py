"""The one simulator: calls, duties and travel times go in, and what befell each call comes out.

Steady figures, a replay, the fit's test and the week differ only in those inputs.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.priority import Priority
from patrolcube.solver.problem import Problem
from patrolcube.solver.queueing.dispatch import Dispatch, Zones, find_zones
from patrolcube.solver.queueing.evaluator import dispatch_of
from patrolcube.solver.queueing.simulation.calls import CallStream, draw_calls, requests_of
from patrolcube.solver.queueing.simulation.duties import Duties
from patrolcube.solver.queueing.simulation.serve import LOST, DispatchRules, Requests, Served, serve
from patrolcube.solver.units import Plan


class CallSet(NamedTuple):
    """Calls with every chance settled, so that any number of plans can meet the very same ones."""

    problem: Problem
    """Whose rules they are served by."""
    kinds: Sequence[Priority]
    stream: CallStream
    requests: Requests
    seed: int
    """For the units' other duties."""

    @classmethod
    def of(
        cls,
        problem: Problem,
        stream: CallStream,
        rng: np.random.Generator,
        kinds: Sequence[Priority] = (),
    ) -> "CallSet":
        """`kinds` are the priorities that the stream indexes, if they are not the problem's."""
        kinds = kinds or problem.service.kinds
        requests = requests_of(problem, stream, kinds, rng)
        return cls(problem, kinds, stream, requests, int(rng.integers(2**31)))

    @classmethod
    def steady(cls, problem: Problem, count: int, seed: int) -> "CallSet":
        """So many calls at the problem's one rate."""
        rng = np.random.default_rng(seed)
        return cls.of(problem, draw_calls(problem, count, rng), rng)


class TravelTimes(NamedTuple):
    """From each unit's post to each corner, and the order in which the units are asked."""

    minutes: Floats
    zones: Zones

    @classmethod
    def of(cls, dispatch: Dispatch) -> "TravelTimes":
        units, corners = dispatch.rank.shape
        return cls(dispatch.minutes, find_zones(dispatch, np.zeros(corners), units))


class Outcomes(NamedTuple):
    """By call. Response is handling, wait and travel."""

    unit: Ints
    """The first one sent, or LOST."""
    handling_min: Floats
    wait_min: Floats
    travel_min: Floats
    """From the first dispatch to the first arrival."""
    backup_min: Floats
    """From the call to the second arrival. Infinite if there was none."""
    units_sent: Ints

    @property
    def answered(self) -> Bools:
        return self.unit != LOST

    @property
    def response_min(self) -> Floats:
        return self.handling_min + self.wait_min + self.travel_min

    def of(self, chosen: Bools | Ints | slice) -> "Outcomes":
        return Outcomes._make(column[chosen] for column in self)


@dataclass(frozen=True, eq=False)
class Run:
    """What happened in one simulation."""

    calls: CallSet
    duties: Duties
    served: Served
    """By request."""
    late_min: Floats
    """By change of duty: the overtime at an END, or the delay of a BREAK (infinite if missed)."""
    away: Ints
    """By unit: a bit for each watched call, set if it found the unit on a call or another duty."""

    @cached_property
    def outcomes(self) -> Outcomes:
        """By call."""
        return _outcomes(self.calls.stream, self.served, _first_requests(self.calls.stream))

    @property
    def sent_min(self) -> Floats:
        """By request: the moment of its dispatch."""
        return self.calls.requests.ready_min + self.served.wait_min

    @property
    def work_min(self) -> Floats:
        """By request: how long it kept a unit. 0 for one that was lost."""
        return (self.served.travel_min + self.calls.requests.on_scene_min) * (
            self.served.unit != LOST
        )


def run_calls(
    calls: CallSet, duties: Duties, travel: TravelTimes, watched: Ints | None = None
) -> Run:
    """Serve the calls. `watched` lists some of them, a multiple of 64, for `Run.away`."""
    looks = np.zeros(0, np.int64) if watched is None else _first_requests(calls.stream)[watched]
    rules = _rules(calls, duties)
    outcome = serve(calls.requests, travel.zones, travel.minutes, duties.changes, rules, looks)
    return Run(calls, duties, *outcome)


def run_plan(calls: CallSet, plan: Plan) -> Run:
    """Serve the calls with units that are always on duty."""
    return run_calls(calls, Duties(plan), TravelTimes.of(dispatch_of(calls.problem, plan)))


def _rules(calls: CallSet, duties: Duties) -> DispatchRules:
    service, kinds, units = calls.problem.service, calls.kinds, duties.units
    may_answer = np.array([[not k.types or u.type in k.types for u in units] for k in kinds], bool)
    reserve = np.array([kind.reserve for kind in kinds], np.int64)
    takes_calls = may_answer.any(axis=0) & calls.problem.takes_calls(units)
    ever_answered = may_answer.any(axis=1) & (reserve < takes_calls.sum())
    return DispatchRules(
        may_answer & takes_calls,
        takes_calls,
        reserve,
        ever_answered & service.calls_wait,
        np.array([kind.name in duties.called_out_by for kind in kinds]),
        len(duties.changes.kind) > 0,
        float(service.other_duties),
        float(service.other_duty_min),
        calls.seed,
    )


def _first_requests(calls: CallStream) -> Ints:
    return np.cumsum(calls.units_needed, dtype=np.int64) - calls.units_needed


def _outcomes(calls: CallStream, served: Served, first: Ints) -> Outcomes:
    """`first` is each call's first request. With scatter, a backup may be the first to arrive."""
    has_backups = len(first) < len(served.unit)
    firsts = Served._make(column[first] for column in served) if has_backups else served
    unit, wait_min, travel_min = firsts
    second_min, sent = np.full(len(first), np.inf), (unit != LOST).astype(np.int32)
    for place in range(1, calls.units_needed.max(initial=1)):
        call = np.flatnonzero(calls.units_needed > place)
        call = call[served.unit[first[call] + place] != LOST]
        request = first[call] + place
        after_min = served.wait_min[request] - wait_min[call] + served.travel_min[request]
        second_min[call] = np.minimum(second_min[call], np.maximum(travel_min[call], after_min))
        travel_min[call] = np.minimum(travel_min[call], after_min)
        sent[call] += 1
    backup_min = calls.handling_min + wait_min + second_min
    return Outcomes(unit, calls.handling_min, wait_min, travel_min, backup_min, sent)
