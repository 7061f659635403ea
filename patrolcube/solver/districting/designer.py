"""The search for balanced, compact beats: many short annealings, the best of them reheated."""

import heapq
import time
from dataclasses import dataclass
from itertools import count
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.beat_plan import NOBODY
from patrolcube.solver.districting.annealing import Cooling, Districting, anneal
from patrolcube.solver.districting.figures import ROUNDING, best_centre
from patrolcube.solver.districting.zone_map import pieces_of
from patrolcube.solver.progress import OnProgress, Stop, never, quietly
from patrolcube.wording.words import tr

_USUAL_ROUNDS = 60
_ROUNDS_WITHOUT_GAIN = 300
_STEPS_PER_ZONE = 4000
_MOST_STEPS = 1_500_000
_FRESH_SHARE = 0.25
"""Of the search, spent on new starts."""
_LARGEST_POOL = 8
_MOVE_COST = 50.0
"""Against the travel that a typical move saves, so that travel only settles ties."""
_BORDER_COST, _BORDER_COST_FROM_TODAY = 0.3, 0.8
"""For a border of the usual weight, against a typical move. Blocks would fray without it."""
_HEAT_WITH_BORDERS = 3.5
"""Borders stiffen the beats, which would else set before they had found their shapes."""
_EMPTY_ZONE_CALLS = 1e-9
"""So that a zone without calls still prefers the nearer centre."""


@dataclass(frozen=True, kw_only=True)
class Brief:
    """What is to be designed. Arrays are by zone."""

    minutes: Floats
    calls: Floats
    """Shares that add up to 1."""
    neighbours: csr_array
    beat_count: int
    tolerance: float
    on_scene_min: float | None = None
    """Given where workload is balanced, and not calls."""
    today: Ints | None = None
    """Beats to stay close to; NOBODY for a zone that has none."""
    border_weights: Floats | None = None
    """For each entry of `neighbours`: how much a beat's border there is to be avoided."""


class _Trial(NamedTuple):
    excess: float
    cost: float
    beat_of_zone: Ints

    @property
    def rank(self) -> tuple[float, float]:
        return round(self.excess, 8), round(self.cost, 10)


def share_zones(
    brief: Brief,
    *,
    seed: int = 0,
    seconds: float | None = None,
    stop: Stop = never,
    on_progress: OnProgress = quietly,
) -> Ints:
    """By zone: its beat. Without `seconds` the effort is fixed, and a seed gives one answer."""
    if brief.beat_count == 1:
        return np.zeros(len(brief.calls), dtype=int)
    on_progress(tr("Preparing the design. The first on a computer can need a few seconds…"), 0.0)
    search = _Search(brief, seed)
    pool = [search.polished(search.new_start())]
    began, last_gain = time.monotonic(), 0  # after any compiling
    for turn in count():
        done = turn / _USUAL_ROUNDS if seconds is None else (time.monotonic() - began) / seconds
        if done >= 1 or turn - last_gain > _ROUNDS_WITHOUT_GAIN or stop():
            break
        on_progress(tr("Designing beats…"), done)
        if done < _FRESH_SHARE:
            trial = search.annealed(search.new_start(), heat=1.0)
            pool.append(trial)
        else:  # each is reheated in turn, and fewer are kept as time runs out
            pool = pool[: int(np.ceil(_LARGEST_POOL * (1 - done)))]
            place = turn % len(pool)
            trial = search.annealed(pool[place].beat_of_zone, heat=search.rng.uniform(0.25, 1))
            pool.append(min(trial, pool.pop(place), key=lambda each: each.rank))
        if all(trial.rank < other.rank for other in pool if other is not trial):
            last_gain = turn
        pool.sort(key=lambda each: each.rank)
    return search.polished(pool[0].beat_of_zone).beat_of_zone


def compile_designer() -> None:
    """Share two zones, so that the annealing is compiled ahead of need."""
    apart = 1 - np.eye(2)
    brief = Brief(
        minutes=apart, calls=np.full(2, 0.5), neighbours=csr_array(apart), beat_count=2, tolerance=0
    )
    share_zones(brief, stop=lambda: True)


class _Search:
    def __init__(self, brief: Brief, seed: int) -> None:
        self.rng = np.random.default_rng(seed)
        self._brief, zones = brief, len(brief.calls)
        self._calls = brief.calls + _EMPTY_ZONE_CALLS
        self._per_beat = zones / brief.beat_count
        step_cost = max(float(brief.minutes[brief.neighbours.nonzero()].mean()), 1e-3) / zones
        move_cost = 0.0 if brief.today is None else _MOVE_COST * step_cost
        borders = brief.border_weights
        self._scale = move_cost / 2 or step_cost * (1 if borders is None else _HEAT_WITH_BORDERS)
        border_cost = _BORDER_COST if brief.today is None else _BORDER_COST_FROM_TODAY
        borders = np.zeros(0) if borders is None else borders / borders.mean()
        self._strictness = 1.0
        by_workload = brief.on_scene_min is not None
        load = _within_reach(brief.calls, brief.beat_count, brief.tolerance)
        self._task = Districting(
            minutes_to=np.ascontiguousarray(brief.minutes.T, dtype=np.float32),
            calls=self._calls,
            load=load * (1.0 if brief.on_scene_min is None else brief.on_scene_min),
            travel_load=float(by_workload),
            tolerance=brief.tolerance + (-1e-5 if by_workload else ROUNDING / 2),
            start=brief.neighbours.indptr.astype(np.uint32),
            neighbour=brief.neighbours.indices.astype(np.uint32),
            today=np.full(zones, NOBODY) if brief.today is None else brief.today.astype(np.int64),
            move_cost=move_cost,
            border_cost=border_cost * self._scale * borders,
            beat_count=brief.beat_count,
        )

    def annealed(self, first: Ints, *, heat: float) -> _Trial:
        """Imbalance is made dearer after each try that ends out of balance, and else cheaper."""
        penalty = self._strictness * self._scale * self._per_beat
        steps = min(_STEPS_PER_ZONE * len(first), _MOST_STEPS)
        hottest = 1.2 * heat * self._scale
        trial = self._run(first, Cooling(steps, hottest, 0.04 * self._scale, penalty, 8 * penalty))
        self._strictness *= 1.5 if trial.excess > 0 else 0.93
        if self._strictness > 1000:  # balance may be out of reach, so try gentle ones again
            self._strictness = 1.0
        return trial

    def polished(self, first: Ints) -> _Trial:
        """The beats that result from `first` by a descent that takes only improvements."""
        return self._run(first, Cooling(200 * len(first), 0.0, 0.0, 1e6, 1e6))

    def new_start(self) -> Ints:
        """Beats grown from the largest piece of each of today's, or from scattered centres."""
        brief, beats = self._brief, np.full(len(self._calls), NOBODY)
        if brief.today is not None:
            piece = pieces_of(brief.neighbours, brief.today)
            for beat in np.unique(brief.today[brief.today != NOBODY]):
                beats[piece == np.bincount(piece[brief.today == beat]).argmax()] = beat
        centres = [
            best_centre(brief.minutes, self._calls, np.flatnonzero(beats == beat))[0]
            for beat in range(brief.beat_count)
        ]
        for beat in range(brief.beat_count):
            if centres[beat] is None:
                centres[beat] = self._new_centre([c for c in centres if c is not None])
                beats[centres[beat]] = beat
        from_centre = brief.minutes[np.array(centres)]
        piece = pieces_of(brief.neighbours, beats)  # a new centre may have cut a beat in two
        beats[~np.isin(piece, piece[np.array(centres)])] = NOBODY
        return _grown(beats, brief.neighbours, from_centre)

    def _new_centre(self, taken: list[int]) -> int:
        """Likelier where there are many calls, far from the other centres."""
        chance = self._calls.copy()
        if taken:
            chance *= self._brief.minutes[taken].min(axis=0) + 1e-6
            chance[taken] = 0
        return int(self.rng.choice(len(chance), p=chance / chance.sum()))

    def _run(self, first: Ints, cooling: Cooling) -> _Trial:
        seed = int(self.rng.integers(2**31))
        return _Trial(*anneal(self._task, first.astype(np.int64), cooling, seed))


def _grown(beats: Ints, neighbours: csr_array, from_centre: Floats) -> Ints:
    """Each zone without a beat joins that of a neighbour, those nearest to a centre first."""
    grown = np.full(len(beats), NOBODY)
    frontier = [(-1.0, zone, beat) for zone, beat in enumerate(beats.tolist()) if beat != NOBODY]
    while frontier:
        _, zone, beat = heapq.heappop(frontier)
        if grown[zone] == NOBODY:
            grown[zone] = beat
            for other in neighbours.indices[neighbours.indptr[zone] : neighbours.indptr[zone + 1]]:
                if grown[other] == NOBODY:
                    heapq.heappush(frontier, (float(from_centre[beat, other]), int(other), beat))
    return grown


def _within_reach(calls: Floats, beat_count: int, tolerance: float) -> Floats:
    """A zone too busy for any beat counts as one full beat, so that the rest are shared evenly."""
    if np.count_nonzero(calls) < beat_count:
        return calls
    load = calls
    for _ in range(200):
        load = np.minimum(calls, (1 + tolerance) * load.sum() / beat_count)
    return load
