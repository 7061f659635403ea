"""Where the search for tours starts: each hour sized on its own, and covered by a program."""

from collections.abc import Callable

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.evaluation import IN_TIME_SHARE
from patrolcube.solver.staffing.annealing import STEPS_PER_HOUR, Layout
from patrolcube.solver.staffing.forward import ON_DUTY, ON_STREET, WeekQueue
from patrolcube.solver.staffing.rules import StaffingRules
from patrolcube.solver.units import MAX_UNITS
from patrolcube.wording.words import tr

_FEWEST_TABULATED = 8
_HEADROOM = 1.35
_MOST_NODES = 200
_JITTER = 0.08


def units_wanted(
    make_queue: Callable[[int], WeekQueue], layout: Layout, rules: StaffingRules
) -> tuple[WeekQueue, Floats]:
    """The queue, with tables large enough; and by hour, about how many units should be on duty."""
    most, kept = _FEWEST_TABULATED, layout.kept[:, ::STEPS_PER_HOUR]
    while True:
        queue = make_queue(most)
        per_min = queue.calls_per_min[::STEPS_PER_HOUR]
        units_per_call = queue.units_needed @ np.arange(1, len(queue.units_needed) + 1)
        load = per_min * units_per_call / queue.clears_per_min
        if rules.unit_hours is None:
            wanted = np.maximum(_sized_alone(queue, load), load / rules.max_busy)
        else:
            shape = load + 2 * np.sqrt(load) + 1
            wanted = shape * (layout.most_hours + kept[ON_STREET].sum()) / shape.sum()
        enough = int(min(_HEADROOM * wanted.max() + 3, MAX_UNITS))
        if enough <= most:
            return queue, np.maximum(wanted, 0.1)
        most = max(enough, int(load.max() + 2 * np.sqrt(load.max())) if most < MAX_UNITS else 0)
        most = min(most, MAX_UNITS)


def first_cover(wanted: Floats, layout: Layout, seed: int) -> Ints:
    """Counts by day, hour and length, alike every day. Any seed but 0 shakes the wants a little."""
    from scipy.optimize import Bounds, LinearConstraint, milp  # slow to import

    kept = layout.kept[:, ::STEPS_PER_HOUR].reshape(3, 7, 24)
    short = (wanted.reshape(7, 24) - kept[ON_STREET]).mean(axis=0)
    short *= 1 + _JITTER * bool(seed) * np.random.default_rng(seed).standard_normal(24)
    fewest = layout.fewest_on_duty - kept[ON_DUTY].min(axis=0)
    most = layout.most_on_duty - kept[ON_DUTY].max(axis=0)
    # Variables: the units on each tour; whether each start is used; each hour's shortfall.
    start, hours = np.repeat(np.arange(24), len(layout.hours)), np.tile(layout.hours, 24)
    covers = (np.arange(24)[:, None] - start) % 24 < hours
    begins, eye, none = np.arange(24)[:, None] == start, np.eye(24), np.zeros((24, 24))
    largest = 2 * max(short.max(), fewest.max(), 1) + 2
    on_tours, on_starts = np.r_[hours, np.zeros(48)], np.r_[0 * hours, np.ones(24), np.zeros(24)]
    answer = milp(
        on_tours + np.r_[0 * hours, np.zeros(24), np.full(24, 4)],
        constraints=[
            LinearConstraint(np.hstack([covers, none, eye]), short),
            LinearConstraint(np.hstack([covers, none, none]), fewest, most),
            LinearConstraint(np.hstack([begins, -largest * eye, none]), ub=0),
            LinearConstraint(on_starts, ub=layout.most_starts),
            LinearConstraint(7 * on_tours, ub=layout.most_hours),
        ],
        integrality=np.r_[np.ones(len(hours) + 24), np.zeros(24)],
        bounds=Bounds(
            0, np.r_[np.full(len(hours), MAX_UNITS), layout.may_start, np.full(24, np.inf)]
        ),
        options={"node_limit": _MOST_NODES, "mip_rel_gap": 0.02},
    )
    if answer.x is None:
        raise InputError(
            tr(
                "No such tours keep {fewest} on duty round the clock. Allow more start times, "
                "longer tours or more unit-hours, or lower the fewest on duty.",
                fewest=layout.fewest_on_duty,
            )
        )
    return np.tile(np.round(answer.x[: len(hours)]).reshape(24, -1), (7, 1, 1)).astype(np.int64)


def _sized_alone(queue: WeekQueue, load: Floats) -> Floats:
    """By hour: the fewest units that would meet the targets, if its load went on for ever."""
    most, states = queue.response_min.shape[0] - 1, np.arange(1, queue.response_min.shape[1])
    fewest = np.full(len(load), 1.5 * most)
    for units in range(most, 0, -1):
        ratios = np.log(load[:, None] + 1e-9) - np.log(np.minimum(states, units))
        logs = np.pad(ratios.cumsum(axis=1), [(0, 0), (1, 0)])
        chances = np.exp(logs - logs.max(axis=1, keepdims=True))
        chances[:, units + 1 :] *= queue.calls_wait
        late = chances @ queue.late[:, units].T / chances.sum(axis=1, keepdims=True)
        fewest[(late <= 1 - IN_TIME_SHARE).all(axis=1) & (load < units)] = units
    return fewest
