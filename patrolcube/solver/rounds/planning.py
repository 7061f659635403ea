"""Rounds for every unit of a plan, within its free time and the station's limit on their cost."""

import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache, partial
from itertools import islice, pairwise

import numpy as np

from patrolcube.solver.analysis.beats import Beats
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.problem import Problem
from patrolcube.solver.progress import Stop, never
from patrolcube.solver.project import Project
from patrolcube.solver.round_setup import RoundSetup
from patrolcube.solver.rounds.circuits import (
    Circuit,
    alternatives,
    best_within,
    quickest_orders,
    weighted_minutes,
)
from patrolcube.solver.rounds.cost import AwayCost, Whereabouts
from patrolcube.solver.rounds.hot_spots import HotSpot, HotSpots, find_hot_spots
from patrolcube.solver.rounds.routes import Leg, Router
from patrolcube.solver.units import Plan, Unit

MOST_PLACES = 8
"""For one unit. Every set of them is tried."""
_SHARE_FOR_BEST_CIRCUITS = 0.9
"""Of the budget. The rest lets the alternatives cost a little more."""
_MOST_TRIES = 8
_SHORT_WALK_M = 400


@dataclass(frozen=True)
class Place:
    corner: int
    calls: int
    """Logged in its hot spot; 0 for an added place that lies in none."""
    added: bool = False
    spot: HotSpot | None = None


@dataclass(frozen=True)
class Visit:
    place: Place
    leg: Leg
    """The way there."""
    arrive_min: float
    leave_min: float
    """Both count from leaving the post."""


@dataclass(frozen=True)
class Round:
    stops: tuple[Visit, ...]
    way_back: Leg

    @property
    def legs(self) -> tuple[Leg, ...]:
        return (*(stop.leg for stop in self.stops), self.way_back)

    @property
    def minutes(self) -> float:
        return self.stops[-1].leave_min + self.way_back.minutes

    @property
    def metres(self) -> float:
        return sum(leg.metres for leg in self.legs)

    @property
    def xy(self) -> np.ndarray:
        """The whole route, on the town's plane."""
        return np.vstack([self.legs[0].xy[:1], *(leg.xy[1:] for leg in self.legs)])


@dataclass(frozen=True)
class UnitRounds:
    unit: Unit
    free_min: float
    """Of each `RoundSetup.every_min`."""
    places: tuple[Place, ...]
    """Those given to it that it can legally reach and leave."""
    could_go: bool
    """Whether any round fits its free time, whatever the cost."""
    rounds: tuple[Round, ...]


@dataclass(frozen=True)
class Rounds:
    evaluation: Evaluation
    """Of the plan, with every unit at its post."""
    setup: RoundSetup
    hot_spots: HotSpots
    units: tuple[UnitRounds, ...]
    """In the order of the plan."""
    cost_min: float
    """Added to the mean response, when each unit takes its rounds equally often."""

    @property
    def visited(self) -> set[Place]:
        return {stop.place for own in self.units for each in own.rounds for stop in each.stops}

    @property
    def missed(self) -> list[int]:
        """The added corners at which no round stops."""
        return sorted(self.setup.added - {place.corner for place in self.visited})


def find_rounds(project: Project, evaluation: Evaluation, stop: Stop = never) -> Rounds:
    """Rounds for the evaluated plan. The same project and seed give the same rounds."""
    problem, plan, setup = evaluation.problem, evaluation.plan, project.rounds
    hot_spots = find_hot_spots(
        project.calls, problem, project.shift.hours, setup.street_share, setup.call_types
    )
    shared_out = _shared_out(_places(hot_spots, setup), problem, plan)
    cost, router = AwayCost(problem, plan, stop), cache(partial(Router, problem))
    patrols = [
        _Patrol(
            unit,
            shared_out[index],
            router(unit.type),
            free_min=max(float(evaluation.free[index]), 0) * setup.every_min,
            stop_min=setup.stop_min,
            cost_at=partial(cost.alone, index),
        )
        for index, unit in enumerate(plan)
    ]
    # Circuits are chosen by each unit's own cost. Together they may cost more, and are then cut.
    budget_min = setup.max_cost_min
    for attempt in range(_MOST_TRIES):
        units, planned_min = _within(budget_min, patrols, setup.alternatives, project.seed)
        if not any(own.rounds for own in units):
            break
        cost_min = cost.together([whereabouts(own) for own in units], project.seed)
        if cost_min <= setup.max_cost_min:
            return Rounds(evaluation, setup, hot_spots, units, cost_min)
        budget_min = min(budget_min, planned_min) * setup.max_cost_min / cost_min
        budget_min *= 0.97 ** (1 + attempt**2)
    return Rounds(evaluation, setup, hot_spots, tuple(each.taking([]) for each in patrols), 0.0)


def whereabouts(own: UnitRounds) -> Whereabouts:
    """Where a unit spends its free time. The time on a leg counts at the leg's middle."""
    shares: dict[int, float] = defaultdict(float)
    for each in own.rounds:
        per_min = 1 / (own.free_min * len(own.rounds))
        for leg in each.legs:
            shares[leg.halfway] += leg.minutes * per_min
        for stop in each.stops:
            shares[stop.place.corner] += (stop.leave_min - stop.arrive_min) * per_min
    shares[own.unit.corner] += max(1 - sum(shares.values()), 0)
    return shares


def _places(hot_spots: HotSpots, setup: RoundSetup) -> list[Place]:
    """The added places, then the hot spots. A place added in a hot spot stands for it."""
    spot_at = {corner: spot for spot in hot_spots.spots for corner in spot.corners}
    within = ((corner, spot_at.get(corner)) for corner in sorted(setup.added))
    added = [Place(at, spot.calls if spot else 0, added=True, spot=spot) for at, spot in within]
    left = (spot for spot in hot_spots.spots if not spot.corners & (setup.struck | setup.added))
    return added + [Place(spot.corner, spot.calls, spot=spot) for spot in left]


def _shared_out(places: Sequence[Place], problem: Problem, plan: Plan) -> list[list[Place]]:
    """By unit: the places of its beat. Unless beats are fixed, foot units take those near them.

    A vehicle is first due nearly everywhere, which would leave those who walk with no round.
    """
    first_due, xy = Beats(problem, plan).first_due, problem.network.corner_xy
    walkers = [index for index, unit in enumerate(plan) if problem.unit_type(unit.type).on_foot]
    own: list[list[Place]] = [[] for _ in plan]
    for place in places:
        away_m = {index: math.dist(xy[plan[index].corner], xy[place.corner]) for index in walkers}
        near = [i for i in walkers if away_m[i] <= _SHORT_WALK_M and len(own[i]) < MOST_PLACES]
        on_foot = near and not problem.beat_plan
        own[min(near, key=away_m.__getitem__) if on_foot else first_due[place.corner]].append(place)
    return own


class _Patrol:
    """One unit's places, and every circuit of them that fits its free time."""

    def __init__(
        self,
        unit: Unit,
        places: Sequence[Place],
        router: Router,
        *,
        free_min: float,
        stop_min: float,
        cost_at: Callable[[int], float],
    ) -> None:
        self._unit, self._router, self._free_min, self._stop_min = unit, router, free_min, stop_min
        legal = (place for place in places if router.can_visit(unit.corner, place.corner))
        self._places = tuple(islice(legal, MOST_PLACES))
        self._corners = [unit.corner, *(place.corner for place in self._places)]
        minutes, costs = router.minutes_between(self._corners), [*map(cost_at, self._corners)]
        self.circuits = [
            Circuit(
                order,
                travel_min,
                cost_min=max(weighted_minutes(order, minutes, stop_min, costs), 0) / free_min,
                calls=sum(self._places[at - 1].calls for at in order),
                added=sum(self._places[at - 1].added for at in order),
            )
            for order, travel_min in quickest_orders(minutes, stop_min, free_min)
        ]

    def taking(self, circuits: Sequence[Circuit]) -> UnitRounds:
        rounds = tuple(map(self._round, circuits))
        return UnitRounds(self._unit, self._free_min, self._places, bool(self.circuits), rounds)

    def _round(self, circuit: Circuit) -> Round:
        corners = [self._corners[at] for at in (0, *circuit.order, 0)]
        *legs, way_back = (self._router.leg(*ends) for ends in pairwise(corners))
        stops, clock_min = [], 0.0
        for at, leg in zip(circuit.order, legs, strict=True):
            arrive_min = clock_min + leg.minutes
            clock_min = arrive_min + self._stop_min
            stops.append(Visit(self._places[at - 1], leg, arrive_min, clock_min))
        return Round(tuple(stops), way_back)


def _within(
    budget_min: float, patrols: Sequence[_Patrol], count: int, seed: int
) -> tuple[tuple[UnitRounds, ...], float]:
    """The units' rounds, and the sum of their own costs."""
    rng = np.random.default_rng(seed)
    best = best_within(
        [patrol.circuits for patrol in patrols], _SHARE_FOR_BEST_CIRCUITS * budget_min
    )
    going = max(sum(bool(circuit.order) for circuit in best), 1)
    spare_min = (budget_min - sum(circuit.cost_min for circuit in best)) / going
    chosen = [
        alternatives(circuit, patrol.circuits, count, circuit.cost_min + spare_min, rng)
        for circuit, patrol in zip(best, patrols, strict=True)
    ]
    planned_min = sum(
        circuit.cost_min / len(circuits) for circuits in chosen for circuit in circuits
    )
    return tuple(map(_Patrol.taking, patrols, chosen)), planned_min
