"""The balance and the travel of fixed beats."""

from dataclasses import dataclass

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.beat_plan import NOBODY, Balance, BeatPlan
from patrolcube.solver.districting.zone_map import pieces_of, zone_calls, zone_map
from patrolcube.solver.problem import Problem
from patrolcube.wording.words import tr

ROUNDING = 1e-9


@dataclass(frozen=True, kw_only=True)
class OneBeat:
    unit: str
    zones: tuple[int, ...]
    calls_share: float
    workload_share: float
    """Of all time on scene and travel."""
    mean_travel_min: float
    """From its best centre to its calls."""
    pieces: int
    """1 for a beat in one piece, and 0 for one with no zones."""
    centre: int | None
    """The zone from which its calls are soonest reached."""
    imbalance: float
    """Its share of what is balanced, against an equal share: 0.04 is 4% over."""


@dataclass(frozen=True, kw_only=True)
class BeatFigures:
    beats: tuple[OneBeat, ...]
    mean_travel_min: float
    """Over all calls, each answered from the centre of its own beat."""
    worst_imbalance: float
    """The farthest that a beat is from an equal share, as a share of that."""
    balanced: bool


def stored_beats(problem: Problem) -> BeatPlan:
    if problem.beat_plan is None:
        raise InputError(tr("There are no fixed beats. Design them, or load today's, first."))
    return problem.beat_plan


def beat_figures(problem: Problem) -> BeatFigures:
    """The figures of the problem's fixed beats. Only the first call on new zones is slow."""
    plan = stored_beats(problem)
    town, beat_of_zone = zone_map(problem, plan.zoning), np.array(plan.beat_of_zone)
    assigned = beat_of_zone != NOBODY
    calls = _as_shares(zone_calls(problem, plan.zoning) * assigned)
    piece = np.full(len(calls), NOBODY)
    if assigned.any():
        piece[assigned] = pieces_of(town.neighbours(assigned), beat_of_zone[assigned])
    members = [np.flatnonzero(beat_of_zone == beat) for beat in range(len(plan.units))]
    centres, trips = zip(*(best_centre(town.minutes, calls, z) for z in members), strict=True)
    shares = np.array([calls[zones].sum() for zones in members])
    workloads = _as_shares(shares * problem.request_on_scene_min + trips)
    imbalances = (shares if plan.balance == Balance.CALLS else workloads) * len(members) - 1
    beats = tuple(
        OneBeat(
            unit=plan.units[beat],
            zones=tuple(zones.tolist()),
            calls_share=float(shares[beat]),
            workload_share=float(workloads[beat]),
            mean_travel_min=float(trips[beat] / shares[beat]) if shares[beat] else 0.0,
            pieces=len(np.unique(piece[zones])),
            centre=centres[beat],
            imbalance=float(imbalances[beat]),
        )
        for beat, zones in enumerate(members)
    )
    worst = float(np.abs(imbalances).max())
    return BeatFigures(
        beats=beats,
        mean_travel_min=float(sum(trips)),
        worst_imbalance=worst,
        balanced=worst <= plan.tolerance + ROUNDING,
    )


def best_centre(minutes: Floats, calls: Floats, zones: Ints) -> tuple[int | None, float]:
    """The one of these zones with the least call-weighted travel to them all, and that travel."""
    if not len(zones):
        return None, 0.0
    travel = (minutes[np.ix_(zones, zones)] * calls[zones]).sum(axis=1)
    return int(zones[travel.argmin()]), float(travel.min())


def _as_shares(amounts: Floats) -> Floats:
    return amounts / (amounts.sum() or 1.0)
