"""Means and their margins, from calls that are not independent of their neighbours."""

import numpy as np

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.evaluation import Response
from patrolcube.solver.queueing.simulation.serve import LOST, Served
from patrolcube.solver.service import Priority

_BATCHES = 30
_STUDENTS_T = 2.045  # two-sided 95%, for 29 degrees of freedom


def margin(values: Floats) -> float:
    """Half a 95% confidence interval for the mean, from the means of consecutive batches."""
    if len(values) < _BATCHES:
        return float(np.ptp(values)) if len(values) else 0.0
    means = values[len(values) % _BATCHES :].reshape(_BATCHES, -1).mean(axis=1)
    return float(_STUDENTS_T * means.std(ddof=1) / np.sqrt(_BATCHES))


def responses(served: Served, priority: Ints, kinds: tuple[Priority, ...]) -> tuple[Response, ...]:
    """For each priority that had a call answered."""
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
