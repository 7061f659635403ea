"""Compiles the search's kernels ahead of need, so that no time limit is spent on that."""

from functools import cache
from subprocess import Popen

import numpy as np

from patrolcube.solver.demand import Demand
from patrolcube.solver.kernel_cache import awaiting
from patrolcube.solver.problem import Problem
from patrolcube.solver.progress import Stop, never, raise_on
from patrolcube.solver.search.best.data import SearchData
from patrolcube.solver.search.best.local_search import Annealing
from patrolcube.solver.search.best.pool import WorkerPool
from patrolcube.solver.search.best.population import Replica
from patrolcube.solver.search.best.sampling import sample_corners
from patrolcube.solver.search.best.search import best_search
from patrolcube.solver.search.best.tables import build_search_data
from patrolcube.solver.search.paper import paper_search
from patrolcube.solver.search.task import Task
from patrolcube.solver.search_choice import SearchChoice
from patrolcube.solver.town.network import Network, RoadClass, Segments
from patrolcube.solver.units import make_plan

_NO_STEPS = Annealing(steps=0, temperature=1.0, penalty_temperature=1.0, scale=1.0, seed=0)

compiling_elsewhere: list[Popen[bytes]] = []
"""Processes that are filling the cache, and whose work is not to be done twice."""


def warm_up(search: SearchChoice, stop: Stop = never) -> None:
    """Raises CancelledError if `stop` comes while it waits for another process's kernels."""

    def worth_waiting() -> bool:
        if under_way := any(child.poll() is None for child in compiling_elsewhere):
            raise_on(stop)
        return under_way

    if search == SearchChoice.BEST:
        with awaiting(worth_waiting):
            compile_annealing()  # first, as a second core may be compiling the rest meanwhile
            compile_draft_and_descent()
    _search_once(search)


@cache
def compile_annealing() -> None:
    """The largest kernels, which share most of their code: about half of all the work."""
    data, replica = _tiny_replica()
    replica.anneal(data, _NO_STEPS, np.zeros(1, dtype=bool))


@cache
def compile_draft_and_descent() -> None:
    """Best called late: they need `evaluate_state`, which `compile_annealing` makes first."""
    data, replica = _tiny_replica()
    cancelled = np.zeros(1, dtype=bool)
    replica.draft(data, _NO_STEPS, cancelled)
    replica.descend(data, trials=10, cancelled=cancelled)


@cache
def _search_once(search: SearchChoice) -> None:
    if search == SearchChoice.BEST:
        best_search(_tiny_task(search), effort=0.01)
    else:
        paper_search(_tiny_task(search), stop=never, on_best=lambda _: None)


def _tiny_replica() -> tuple[SearchData, Replica]:
    task, corners = _tiny_task(SearchChoice.BEST), np.arange(2)
    points = sample_corners(task.problem, len(corners), including=corners)
    with WorkerPool(never) as pool:
        data = build_search_data(task, points, corners, pool)
    return data, Replica(data, corners[:1])


def _tiny_task(search: SearchChoice) -> Task:
    problem = Problem(one_street(), Demand(np.ones(2)))
    return Task(problem, {"car": 1}, make_plan(["car"], [0]), search=search)


def one_street() -> Network:
    """The smallest town: two corners, 100 m apart."""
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
