"""A population of placements on one board, shaken side by side."""

from collections.abc import Sequence
from copy import deepcopy
from functools import partial

import numpy as np

from patrolcube.solver.arrays import Bools, Ints
from patrolcube.solver.search.best.board import Board
from patrolcube.solver.search.best.crew import Crew
from patrolcube.solver.search.best.descent import descend
from patrolcube.solver.search.best.score import TARGETS, Score, standing
from patrolcube.solver.search.best.shaking import Shake, shake
from patrolcube.solver.search.best.state import place

_FIRST_PRICE = 3.0


class Walker:
    def __init__(self, board: Board, sites: Ints) -> None:
        self.placement, self.state = place(board, sites)
        self.prices = np.full(TARGETS, _FIRST_PRICE * _scale(board, self.state.score))
        self.best_sites, self.best = sites, self.state.score
        """Of its latest shake."""

    def shake(self, board: Board, how: Shake, dismissed: Bools) -> None:
        self.state, self.best_sites, self.best = shake(
            board, self.placement, self.state, self.prices, how, dismissed
        )

    def descend(self, board: Board, trials: int, dismissed: Bools) -> None:
        self.state = descend(board, self.placement, self.state, trials, dismissed)
        self.best_sites, self.best = self.placement.sites.copy(), self.state.score


class Population:
    """Each walker draws its own seed in turn, so the number of cores changes nothing."""

    def __init__(self, board: Board, starts: Sequence[Ints], crew: Crew) -> None:
        self._board, self._crew = board, crew
        sites = [np.searchsorted(board.sites, corners) for corners in starts]
        self._walkers = crew.map(partial(Walker, board), sites)
        self._record_sites, self.record = self._walkers[0].best_sites, self._walkers[0].best
        self._rank()

    @property
    def record_corners(self) -> Ints:
        return self._board.sites[self._record_sites]

    def elite(self) -> list[Ints]:
        """The corners of the record, then of each walker's latest best."""
        return [self.record_corners, *(self._board.sites[w.best_sites] for w in self._walkers[1:])]

    def shake(
        self, size: int, steps: int, heat: tuple[float, float], rng: np.random.Generator
    ) -> None:
        """The worst walkers drop out, and in a population of any size the best is copied."""
        walkers = self._walkers = self._walkers[:size]
        if len(walkers) > 2:
            walkers[-1] = deepcopy(walkers[0])
        scale = _scale(self._board, self.record)
        shakes = [Shake(steps // size, *heat, scale, int(rng.integers(2**31))) for _ in walkers]
        self._crew.map(
            lambda job: job[0].shake(self._board, job[1], self._crew.dismissed),
            zip(walkers, shakes, strict=True),
        )
        self._rank()

    def descend(self, trials: int) -> None:
        """From the record, and from the runner-up."""

        def from_sites(sites: Ints) -> Walker:
            walker = Walker(self._board, sites)
            walker.descend(self._board, trials, self._crew.dismissed)
            return walker

        starts = [self._record_sites, self._walkers[1].best_sites]
        self._walkers[:2] = self._crew.map(from_sites, starts)
        self._rank()

    def _rank(self) -> None:
        self._walkers.sort(key=lambda walker: standing(walker.best))
        leader = self._walkers[0]
        if standing(leader.best) < standing(self.record):
            self._record_sites, self.record = leader.best_sites, leader.best


def _scale(board: Board, score: Score) -> float:
    """The objective's size. The paper's shrinks with coverage, so reckon it at the target."""
    goal = board.goal
    if not goal.paper_model:
        return max(score.objective, 1e-3 * goal.t_max_min)
    floor_m = 0.01 * goal.t_max_min * board.metres_per_min.max()
    covered = max(goal.coverage - score.shortfall, 1e-9)
    return max(score.objective * max(goal.coverage / covered, 1), floor_m)
