"""From a plan to its figures, by simulation."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import compress

import numpy as np

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.evaluation import Evaluation, Method, Response, Simulated
from patrolcube.solver.priority import Priority
from patrolcube.solver.problem import Problem
from patrolcube.solver.progress import Stop, never, raise_on
from patrolcube.solver.queueing.simulation.calls import Outcomes, Run, draw_calls, run_calls
from patrolcube.solver.queueing.simulation.serve import (
    LOST,
    all_busy_shares,
    take_snapshots,
)
from patrolcube.solver.queueing.simulation.tally import tallied
from patrolcube.solver.queueing.system import QueueingSystem
from patrolcube.solver.service import Service
from patrolcube.solver.settings import require_between
from patrolcube.solver.units import Plan
from patrolcube.wording.words import tr

DEFAULT_CALLS = 1_000_000
_WARM_UP_SHARE = 0.05
_CALLS_PER_SNAPSHOT = 4
_SNAPSHOTS_PER_LOOK = 4  # other duties are seen only by looking, which costs more
_WORDS_PER_BATCH = 200_000_000  # of snapshots read between looks at Stop
_MOST_ZONE_WORDS = 40_000_000
_LEAST_CALLS_PER_MIN = 1e-6  # below this, the clock would lose the length of a call to rounding
_BRINK = 0.98
_MOST_BACKLOG_SHARE = 0.005
_BATCHES = 30
_STUDENTS_T = 2.045  # two-sided 95%, for 29 degrees of freedom


def simulate(
    problem: Problem, plan: Plan, *, seed: int = 0, stop: Stop = never, calls: int = DEFAULT_CALLS
) -> Evaluation:
    """Simulate `calls` calls after a warm-up. Raises CancelledError once `stop` is true."""
    require_between(tr("The seed"), seed, 0, 2**63)
    working = tuple(compress(plan, problem.takes_calls(plan)))
    if 0 < len(working) < len(plan):
        problem.check_plan(plan)
        return simulate(problem, working, seed=seed, stop=stop, calls=calls).within(tuple(plan))
    system = QueueingSystem(problem, plan)
    if system.overloaded or system.calls_per_min < _LEAST_CALLS_PER_MIN:
        certain = system.overloaded_figures if system.overloaded else system.idle_figures
        nothing_drawn = Simulated(calls=0, seed=seed, margins={}, responses=())
        return replace(certain(Method.SIMULATION), simulated=nothing_drawn)

    raise_on(stop)
    service, rng, warm_up = (
        problem.service,
        np.random.default_rng(seed),
        int(calls * _WARM_UP_SHARE),
    )
    drawn = draw_calls(problem, warm_up + calls, rng)
    raise_on(stop)
    words = min(calls // (64 * _CALLS_PER_SNAPSHOT), _MOST_ZONE_WORDS // len(system.zones.order))
    looks = 64 * (words // _SNAPSHOTS_PER_LOOK)
    watched = warm_up + np.arange(looks) * (calls // max(looks, 1))
    run = run_calls(system, drawn, service.kinds, rng, watched if service.other_duties else None)
    raise_on(stop)
    start_min = drawn.ready_min[warm_up]
    on_calls = take_snapshots(run.requests, run.served, len(plan), start_min, words + 1)
    barred = _barred(problem, plan, run.away if run.away.size else on_calls)

    outcomes, priority = run.outcomes.of(slice(warm_up, None)), drawn.priority[warm_up:]
    waited = outcomes.wait_min > 0
    waits_min = np.sort(outcomes.wait_min[waited])
    figures = system.figures(
        Method.SIMULATION,
        all_busy_of=lambda orders: np.sum([s * _all_busy(b, orders, stop) for s, b in barred], 0),
        busy=np.bitwise_count(on_calls).mean(axis=1) / 64,
        queue_split=np.bincount(outcomes.unit[waited], minlength=len(plan)) + 1e-9,
        mean_wait_min=float(outcomes.wait_min.mean()),
        wait_within=lambda minutes: np.searchsorted(waits_min, minutes) / max(len(waits_min), 1),
    )
    by_priority = responses(outcomes, priority, service.kinds)
    if not service.is_plain:
        starved = _starved(run, service) if service.calls_wait else set()
        by_priority = tuple(each for each in by_priority if each.priority not in starved)
        figures = tallied(figures, system, outcomes, drawn.corner[warm_up:], bool(starved))
    if problem.beat_plan and outcomes.answered.any():
        by_own = outcomes.unit == problem.beat_plan.own_unit(plan)[drawn.corner[warm_up:]]
        figures = replace(figures, own_unit_share=float(by_own[outcomes.answered].mean()))
    margins = {
        "mean_travel_min": margin(outcomes.travel_min[outcomes.answered]),
        "lost_share": margin((~outcomes.answered).astype(float)),
        "wait_share": margin(waited.astype(float)),
        "mean_wait_min": margin(outcomes.wait_min),
    }
    return replace(
        figures,
        # A queue on the brink of overload wanders too slowly for any run to pin down.
        converged=system.queue_load < _BRINK,
        simulated=Simulated(calls=calls, seed=seed, margins=margins, responses=by_priority),
    )


def _starved(run: Run, service: Service) -> set[str]:
    """The priorities whose queues had grown long when the calls ended: they grow without end."""
    requests, served, kinds = run.requests, run.served, service.kinds
    left = (served.unit == LOST) | (requests.ready_min + served.wait_min > requests.ready_min[-1])
    backlog, total = (np.bincount(requests.priority, w, len(kinds)) for w in (left, None))
    too_long = backlog > _MOST_BACKLOG_SHARE * total + _BATCHES
    return {kind.name for kind, starved in zip(kinds, too_long, strict=True) if starved}


def _barred(problem: Problem, plan: Plan, away: Ints) -> list[tuple[float, Ints]]:
    """For each set of rules: its share of the calls, and snapshots of who could not be sent.

    A unit that is free is still no cover for a call that it may not take, or is held back from.
    """
    service, shares = problem.service, defaultdict[tuple[bytes, int], float](float)
    for kind, share, may in zip(
        service.kinds, service.shares, problem.may_answer(plan), strict=True
    ):
        shares[may.tobytes(), kind.reserve] += share
    barred = []
    for (may, reserve), share in shares.items():
        bits = np.where(np.frombuffer(may, bool)[:, None], away, ~np.uint64(0))
        if reserve:
            free = sum(np.unpackbits(row.view(np.uint8)).astype(np.int16) for row in ~away)
            bits |= np.packbits(free <= reserve).view(np.uint64)
        barred.append((share, bits))
    return barred


def _all_busy(snapshots: Ints, orders: Ints, stop: Stop) -> Floats:
    batch = max(1, _WORDS_PER_BATCH // snapshots.size)
    shares = np.empty((len(orders), len(snapshots) + 1))
    for first in range(0, len(orders), batch):
        raise_on(stop)
        shares[first : first + batch] = all_busy_shares(snapshots, orders[first : first + batch])
    return shares


def margin(values: Floats) -> float:
    """Half a 95% confidence interval for the mean, from the means of consecutive batches."""
    if len(values) < _BATCHES:
        return float(np.ptp(values)) if len(values) else 0.0
    means = values[len(values) % _BATCHES :].reshape(_BATCHES, -1).mean(axis=1)
    return float(_STUDENTS_T * means.std(ddof=1) / np.sqrt(_BATCHES))


def responses(
    outcomes: Outcomes, priority: Ints, kinds: Sequence[Priority]
) -> tuple[Response, ...]:
    """The figures of each priority that had a call answered. `priority` is by call."""
    found, answered = [], outcomes.answered
    for index, kind in enumerate(kinds):
        chosen = priority == index
        own = outcomes.of(np.flatnonzero(chosen & answered))
        if not len(response_min := own.response_min):
            continue
        backup_min, calls = own.backup_min[own.units_sent > 1], np.count_nonzero(chosen)
        in_time = np.count_nonzero(response_min <= kind.target_min) if kind.target_min else calls
        found.append(
            Response(
                priority=kind.name,
                handling_min=float(own.handling_min.mean()),
                wait_min=float(own.wait_min.mean()),
                travel_min=float(own.travel_min.mean()),
                p90_min=float(np.quantile(response_min, 0.9)),
                margin_min=margin(response_min),
                backup_min=float(backup_min.mean()) if len(backup_min) else None,
                lost_share=float(1 - len(response_min) / calls),
                target_min=kind.target_min,
                in_time_share=float(in_time / calls),
            )
        )
    return tuple(found)
