"""From a plan to its figures, by simulation."""

from dataclasses import replace

import numpy as np

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.evaluation import Evaluation, Method, Response, Simulated
from patrolcube.solver.problem import Problem
from patrolcube.solver.progress import Stop, never, raise_on
from patrolcube.solver.queueing.simulation.calls import draw_calls
from patrolcube.solver.queueing.simulation.serve import (
    LOST,
    Served,
    all_busy_shares,
    serve,
    take_snapshots,
)
from patrolcube.solver.queueing.system import QueueingSystem
from patrolcube.solver.service import Priority
from patrolcube.solver.settings import require_between
from patrolcube.solver.units import Plan
from patrolcube.words import tr

DEFAULT_CALLS = 1_000_000
_WARM_UP_SHARE = 0.05
_CALLS_PER_SNAPSHOT = 4
_WORDS_PER_BATCH = 200_000_000  # of snapshots read between looks at Stop
_MOST_ZONE_WORDS = 40_000_000
_LEAST_CALLS_PER_MIN = 1e-6  # below this, the clock would lose the length of a call to rounding
_BRINK = 0.98
_BATCHES = 30
_STUDENTS_T = 2.045  # two-sided 95%, for 29 degrees of freedom


def simulate(
    problem: Problem, plan: Plan, *, seed: int = 0, stop: Stop = never, calls: int = DEFAULT_CALLS
) -> Evaluation:
    """Simulate `calls` calls after a warm-up. Raises CancelledError once `stop` is true."""
    require_between(tr("The seed"), seed, 0, 2**63)
    system = QueueingSystem(problem, plan)
    if system.overloaded or system.calls_per_min < _LEAST_CALLS_PER_MIN:
        certain = system.overloaded_figures if system.overloaded else system.idle_figures
        nothing_drawn = Simulated(calls=0, seed=seed, margins={}, responses=())
        return replace(certain(Method.SIMULATION), simulated=nothing_drawn)

    raise_on(stop)
    warm_up = int(calls * _WARM_UP_SHARE)
    stream = draw_calls(problem, warm_up + calls, np.random.default_rng(seed))
    raise_on(stop)
    served = serve(stream, system.zones, system.dispatch.minutes, system.calls_wait)
    raise_on(stop)
    words = min(calls // (64 * _CALLS_PER_SNAPSHOT), _MOST_ZONE_WORDS // len(system.zones.order))
    snapshots = take_snapshots(stream, served, len(plan), stream.arrival_min[warm_up], words + 1)

    served = Served._make(column[warm_up:] for column in served)
    waited = served.wait_min > 0
    mean_wait_min = float(served.wait_min.mean())
    waits_min = np.sort(served.wait_min[waited])
    figures = system.figures(
        Method.SIMULATION,
        all_busy_of=lambda orders: _all_busy(snapshots, orders, stop),
        busy=np.bitwise_count(snapshots).mean(axis=1) / 64,
        queue_split=np.bincount(served.unit[waited], minlength=len(plan)) + 1e-9,
        mean_wait_min=mean_wait_min,
        wait_within=lambda minutes: np.searchsorted(waits_min, minutes) / max(len(waits_min), 1),
    )
    margins = {
        "mean_travel_min": margin(served.travel_min[served.unit != LOST]),
        "lost_share": margin((served.unit == LOST).astype(float)),
        "wait_share": margin(waited.astype(float)),
        "mean_wait_min": margin(served.wait_min),
    }
    by_priority = responses(served, stream.priority[warm_up:], problem.service.priorities)
    return replace(
        figures,
        # A queue on the brink of overload wanders too slowly for any run to pin down.
        converged=system.queue_load < _BRINK,
        simulated=Simulated(calls=calls, seed=seed, margins=margins, responses=by_priority),
    )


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


def responses(served: Served, priority: Ints, kinds: tuple[Priority, ...]) -> tuple[Response, ...]:
    """Wait and travel, in minutes, for each priority that had a call answered."""
    found = []
    for index, name in enumerate([kind.name for kind in kinds] or [""]):
        own = np.flatnonzero((priority == index) & (served.unit != LOST))
        if len(own):
            wait_min, travel_min = served.wait_min[own], served.travel_min[own]
            found.append(
                Response(
                    priority=name,
                    wait_min=float(wait_min.mean()),
                    travel_min=float(travel_min.mean()),
                    p90_min=float(np.quantile(wait_min + travel_min, 0.9)),
                    margin_min=margin(wait_min + travel_min),
                )
            )
    return tuple(found)
