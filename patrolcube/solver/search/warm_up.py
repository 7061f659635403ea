"""Compiles the search's kernels ahead of need, so that no time limit is spent on that."""

from functools import cache

import numpy as np

from patrolcube.solver.demand import Demand
from patrolcube.solver.problem import Problem
from patrolcube.solver.progress import never
from patrolcube.solver.search.best.search import best_search
from patrolcube.solver.search.paper import paper_search
from patrolcube.solver.search.task import Task
from patrolcube.solver.search_choice import SearchChoice
from patrolcube.solver.town.network import Network, RoadClass, Segments
from patrolcube.solver.units import make_plan


@cache
def warm_up(search: SearchChoice) -> None:
    problem = Problem(_one_street(), Demand(np.ones(2)))
    task = Task(problem, {"car": 1}, make_plan(["car"], [0]), search=search)
    if search == SearchChoice.BEST:
        best_search(task, effort=0.01)
    else:
        paper_search(task, stop=never, on_best=lambda _: None)


def _one_street() -> Network:
    xy = np.array([[0.0, 0.0], [100.0, 0.0]])
    street = Segments(
        ends=np.array([[0, 1]]),
        length_m=np.array([100.0]),
        one_way=np.array([False]),
        road_class=np.array([RoadClass.LOCAL]),
        name=np.array([0]),
        names=("",),
        shape_xy=xy,
        shape_start=np.array([0, 2]),
    )
    return Network(xy, ("1", "2"), street)
