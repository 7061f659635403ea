"""A plan's figures by simulation, with one rate and the same units on duty for ever."""

from collections import defaultdict
from dataclasses import replace
from itertools import compress

import numpy as np

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.evaluation import Evaluation, Method, Simulated
from patrolcube.solver.problem import Problem
from patrolcube.solver.progress import Stop, never, raise_on
from patrolcube.solver.queueing.simulation.duties import Duties
from patrolcube.solver.queueing.simulation.serve import (
    all_busy_shares,
    take_snapshots,
)
from patrolcube.solver.queueing.simulation.simulator import CallSet, TravelTimes, run_calls
from patrolcube.solver.queueing.simulation.tally import (
    margin,
    responses,
    starved_priorities,
    with_calls_counted,
)
from patrolcube.solver.queueing.system import QueueingSystem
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
    service, warm_up = problem.service, int(calls * _WARM_UP_SHARE)
    settled = CallSet.steady(problem, warm_up + calls, seed)
    raise_on(stop)
    words = min(calls // (64 * _CALLS_PER_SNAPSHOT), _MOST_ZONE_WORDS // len(system.zones.order))
    looks = 64 * (words // _SNAPSHOTS_PER_LOOK)
    watched = warm_up + np.arange(looks) * (calls // max(looks, 1))
    drawn, travel = settled.stream, TravelTimes(system.dispatch.minutes, system.zones)
    run = run_calls(settled, Duties(plan), travel, watched if service.other_duties else None)
    raise_on(stop)
    start_min = drawn.ready_min[warm_up]
    on_calls = take_snapshots(settled.requests, run.served, len(plan), start_min, words + 1)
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
        starved = starved_priorities(run) if service.calls_wait else set()
        by_priority = tuple(each for each in by_priority if each.priority not in starved)
        figures = with_calls_counted(
            figures, system, outcomes, drawn.corner[warm_up:], bool(starved)
        )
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
