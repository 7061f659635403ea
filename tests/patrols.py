"""A made-up town with hot spots."""

from dataclasses import replace

import numpy as np

from patrolcube import Project, RoundSetup
from patrolcube.solver.call_log import DAY_S, HOUR_S, CallLog, Precision
from patrolcube.solver.units import make_plan
from tests.towns import grid, problem_on

HOT = (9, 18, 33, 49, 14, 29, 46, 54)
"""Four in the west car's beat, and four in the east's."""


def log_at(corners, hour=10, **details):
    """One call a day."""
    count = len(corners)
    return CallLog(
        corner=np.array(corners),
        time_s=(19_000 + np.arange(count)) * DAY_S + hour * HOUR_S,
        precision=Precision.MINUTE,
        priority=np.full(count, -1),
        on_scene_min=np.full(count, np.nan),
        rows=count,
        **details,
    )


def patrolled_town():
    network = replace(grid(8, 8, block_m=300), crs="+proj=aeqd +lat_0=40 +lon_0=-80 +datum=WGS84")
    return Project(
        "Grid",
        problem_on(network, calls_per_hour=2),
        roster={"car": 2},
        plan=make_plan(["car"] * 2, [25, 30]),
        calls=log_at(np.tile(HOT, 30)),
        rounds=RoundSetup(street_share=0.2),
    )
