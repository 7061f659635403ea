"""Fixed beats for a test town, with a zone around each corner."""

from dataclasses import replace

import numpy as np
import shapely

from patrolcube.solver.beat_plan import BeatPlan, DispatchRule, Zoning
from patrolcube.solver.town.areas import Area


def with_beats(problem, beat_of_corner, rule=DispatchRule.OWN_BEAT):
    """Beat 0 is that of "Car 1", and so on."""
    xy = problem.network.corner_xy
    half_m = np.linalg.norm(xy[1] - xy[0]) / 2
    zones = tuple(Area.from_shape(shapely.box(*(at - half_m), *(at + half_m)), "") for at in xy)
    units = tuple(f"Car {beat + 1}" for beat in range(max(beat_of_corner) + 1))
    beats = BeatPlan(Zoning(zones, np.arange(len(xy))), units, tuple(map(int, beat_of_corner)))
    return replace(problem, beat_plan=beats, dispatch=rule)
