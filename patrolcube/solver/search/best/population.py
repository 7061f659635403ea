"""Population annealing: several placements are annealed side by side, and the best copied."""

from collections.abc import Sequence
from copy import deepcopy
from functools import partial

import numpy as np

from patrolcube.solver.arrays import Bools, Ints
from patrolcube.solver.queueing.erlang import busy_ratios
from patrolcube.solver.search.best.data import SearchData
from patrolcube.solver.search.best.descent import descend
from patrolcube.solver.search.best.local_search import Annealing, anneal
from patrolcube.solver.search.best.pool import WorkerPool
from patrolcube.solver.search.best.score import TARGETS, Score, sort_key
from patrolcube.solver.search.best.state import State, place
from patrolcube.solver.search.best.swaps import Draft, anneal_draft, blank_orders

_FIRST_WEIGHT = 3.0
_DRAFT_RANKS = 4
_DRAFT_TAIL = 0.02  # the share of calls that the draft may credit to too near a unit
_DRAFT_COOLING = 0.2


class Replica:
    """One annealing chain: a placement and its own penalty weights."""

    def __init__(self, data: SearchData, sites: Ints) -> None:
        self.placement, self.state = place(data, sites)
        self.weights = np.full(TARGETS, _FIRST_WEIGHT * _scale(data, self.state.score))
        self.best_sites, self.best = sites, self.state.score
        """Of its latest run."""
        self._draft_sites = sites.copy()
        """Where the chain stands on the draft, while the placement holds the run's best."""

    def anneal(self, data: SearchData, run: Annealing, cancelled: Bools) -> None:
        outcome = anneal(data, self.placement, self.state, self.weights, run, cancelled)
        self.state, self.best_sites, self.best = outcome

    def draft(self, data: SearchData, run: Annealing, cancelled: Bools) -> None:
        """Anneal on the draft, for `run.steps` of its work, and score the outcome in full."""
        unit_cost = run.scale / len(data.kind)
        draft, sites = draft_of(data, self.state, unit_cost), self._draft_sites
        self.best_sites, orders = sites.copy(), blank_orders(draft)
        temperature = _DRAFT_COOLING * run.temperature * unit_cost
        anneal_draft(
            draft, orders, sites, self.best_sites, temperature, run.steps, run.seed, cancelled
        )
        self.placement, self.state = place(data, self.best_sites)
        self.best = self.state.score

    def descend(self, data: SearchData, trials: int, cancelled: Bools) -> None:
        self.state = descend(data, self.placement, self.state, trials, cancelled)
        self.best_sites, self.best = self.placement.sites.copy(), self.state.score


class Population:
    """Each replica draws its own seed in turn, so the number of cores changes nothing."""

    def __init__(self, data: SearchData, starts: Sequence[Ints], pool: WorkerPool) -> None:
        self._data, self._pool = data, pool
        sites = [np.searchsorted(data.sites, corners) for corners in starts]
        self._replicas = pool.map(partial(Replica, data), sites)
        self._record_sites, self.record = self._replicas[0].best_sites, self._replicas[0].best
        self._rank()

    @property
    def record_corners(self) -> Ints:
        return self._data.sites[self._record_sites]

    @property
    def leader(self) -> Replica:
        """The best in the latest generation."""
        return self._replicas[0]

    def elite(self) -> list[Ints]:
        """The corners of the record, then of each replica's latest best."""
        return [self.record_corners, *(self._data.sites[w.best_sites] for w in self._replicas[1:])]

    def anneal(
        self,
        size: int,
        steps: int,
        temperature: tuple[float, float],
        rng: np.random.Generator,
        *,
        draft: bool = False,
    ) -> None:
        """The worst replicas drop out, and in a population of any size the best is copied."""
        replicas = self._replicas = self._replicas[:size]
        if len(replicas) > 2:
            replicas[-1] = deepcopy(replicas[0])
        scale = _scale(self._data, self.record)
        runs = [
            Annealing(steps // size, *temperature, scale, int(rng.integers(2**31)))
            for _ in replicas
        ]
        advance = Replica.draft if draft else Replica.anneal
        self._pool.map(
            lambda job: advance(job[0], self._data, job[1], self._pool.cancelled),
            zip(replicas, runs, strict=True),
        )
        self._rank()

    def descend(self, trials: int) -> None:
        """Run a descent from the best plan so far, and another from the runner-up."""

        def from_sites(sites: Ints) -> Replica:
            replica = Replica(self._data, sites)
            replica.descend(self._data, trials, self._pool.cancelled)
            return replica

        starts = [self._record_sites, self._replicas[1].best_sites]
        self._replicas[:2] = self._pool.map(from_sites, starts)
        self._rank()

    def _rank(self) -> None:
        self._replicas.sort(key=lambda replica: sort_key(replica.best))
        leader = self._replicas[0]
        if sort_key(leader.best) < sort_key(self.record):
            self._record_sites, self.record = leader.best_sites, leader.best


def draft_of(data: SearchData, state: State, far_cost: float) -> Draft:
    """Freeze the share of each point's calls that goes to each rank, as it is in `state`."""
    busy, order = state.workload.busy, state.zones.order[:, :_DRAFT_RANKS]
    ratios = busy_ratios(len(busy), data.model.calls.per_min * state.workload.service_min)
    all_busy = np.minimum(busy[order] * ratios[: order.shape[1]], 1).cumprod(axis=1)
    passed_on = all_busy[state.zones.of_corner, :-1] * data.shares[:, None]
    passed_on = passed_on[:, passed_on.sum(axis=0) > _DRAFT_TAIL]
    weights = np.ascontiguousarray(-np.diff(np.column_stack([data.shares, passed_on]), append=0))
    far_costs, far_min = far_cost * (data.beta > 0), 2 * data.model.t_max_min
    return Draft(data.minutes, data.is_open, data.kind, data.movable, weights, far_costs, far_min)


def _scale(data: SearchData, score: Score) -> float:
    """The objective's size. The paper's shrinks with coverage, so reckon it at the target."""
    model = data.model
    if not model.paper_model:
        return max(score.objective, 1e-3 * model.t_max_min)
    floor_m = 0.01 * model.t_max_min * data.metres_per_min.max()
    covered = max(model.coverage - score.shortfall, 1e-9)
    return max(score.objective * max(model.coverage / covered, 1), floor_m)
