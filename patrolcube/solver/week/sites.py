"""A quick model of travel, for placing many units: a sample of posts, and of the calls' corners.

A unit is busy by a fixed chance, apart from the others. What one more unit saves is then a sum
over the corners, and every site can be tried at once.
"""

import numpy as np

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.problem import Problem
from patrolcube.solver.search.best.sampling import sample_corners, spread_sites
from patrolcube.solver.search.task import Task
from patrolcube.solver.search.tidying import crossings_for
from patrolcube.solver.town.travel import travel_on

_POINTS, _SITES = 400, 300
_RANKS = 5
_USUAL_BUSY = 0.4


class Sites:
    """Where units of one type may stand, and their trips from there to a sample of the calls."""

    def __init__(self, problem: Problem, type_name: str) -> None:
        self.type_name, task = type_name, Task(problem, {type_name: 1})
        travel, traveller = travel_on(problem.network), problem.traveller(type_name)
        points = sample_corners(problem, _POINTS, including=np.zeros(0, int))
        spread = spread_sites(task, points, _SITES)
        self.corners: Ints = np.unique(crossings_for(problem, spread, task.open_posts))
        self.points: Ints = points.corners[points.shares > 0]
        self.shares: Floats = points.shares[points.shares > 0] / points.shares.sum()
        self.minutes: Floats = np.array(
            [travel.row(traveller, c).minutes[self.points] for c in self.corners]
        )
        """By site and point."""
        self.least_min: Floats = travel.from_nearest(traveller, task.open_posts)[0]
        """By corner: the trip from the nearest of all allowed posts."""

    def savings(self, others_min: Floats, busy: float) -> Floats:
        """By site: the minutes a call that one more unit there saves. `others_min` is by unit."""
        far_min = np.tile(self.minutes.max(axis=0), (_RANKS, 1))
        nearest_min = np.sort(np.vstack([others_min, far_min]), axis=0)[:_RANKS]
        answers = -np.diff(busy ** np.arange(_RANKS), append=0)
        shares = self.shares.astype(np.float32)
        saved = [
            np.einsum("sp,p->s", (rival - self.minutes).clip(min=0), shares)
            for rival in nearest_min
        ]
        return np.asarray((1 - busy) * answers @ saved)

    def spread(self, count: int) -> Ints:
        """So many sites, each the best addition to those before it."""
        chosen: list[int] = []
        for _ in range(count):
            chosen.append(int(self.savings(self.minutes[chosen], _USUAL_BUSY).argmax()))
        return np.array(chosen)
