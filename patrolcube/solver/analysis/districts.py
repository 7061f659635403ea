"""A plan's figures district by district, and posts for beats that are known only as polygons."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import count

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Bools
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.problem import Problem
from patrolcube.solver.town.areas import Area
from patrolcube.solver.units import Plan, Unit
from patrolcube.wording.spelling import natural_order
from patrolcube.wording.words import tr

_NOTABLE_SHARE_OUTSIDE = 0.05


@dataclass(frozen=True, kw_only=True)
class DistrictFigures:
    name: str
    share_of_calls: float
    posts: int
    corners_not_close: int
    mean_travel_min: float | None
    """None, like `reached_share`, where the district has no calls."""
    reached_share: float | None


@dataclass(frozen=True, kw_only=True)
class OutskirtsFigures:
    corners: int
    calls_share: float
    mean_travel_min: float
    """Over their calls or, where they have none, over their corners."""
    longest_travel_min: float
    farthest_corner: int


def outskirts_figures(evaluation: Evaluation) -> OutskirtsFigures | None:
    """How well a plan serves the outskirts. None where there are none."""
    corners = np.flatnonzero(evaluation.problem.outskirts)
    if not len(corners):
        return None
    shares, travel_min = evaluation.problem.shares[corners], evaluation.travel_min[corners]
    return OutskirtsFigures(
        corners=len(corners),
        calls_share=float(shares.sum()),
        mean_travel_min=float(np.average(travel_min, weights=shares if shares.any() else None)),
        longest_travel_min=float(travel_min.max()),
        farthest_corner=int(corners[travel_min.argmax()]),
    )


def by_district(evaluation: Evaluation, districts: Sequence[Area]) -> list[DistrictFigures]:
    """Each corner counts once: in the first district that holds it, or else in a last row.

    Polygons of the same name are one district.
    """
    problem = evaluation.problem
    left = np.ones(problem.network.corner_count, dtype=bool)
    corners: dict[str, Bools] = {}
    for district in districts:
        held = district.holds(problem.network.corner_xy) & left
        corners[district.name] = held | corners.get(district.name, False)
        left &= ~held
    rows = [
        _figures(evaluation, name, corners[name]) for name in sorted(corners, key=natural_order)
    ]
    if (left & problem.in_area).any():
        rows.append(_figures(evaluation, tr("In no district"), left))
    return rows


def posts_in_beats(problem: Problem, beats: Sequence[Area], type_name: str) -> Plan:
    """One unit for each beat, named after it, at the corner nearest the middle of its corners."""
    problem.unit_type(type_name)
    plan: list[Unit] = []
    for beat in sorted(beats, key=lambda beat: natural_order(beat.name)):
        plan.append(Unit(_call_sign(beat, plan), type_name, _central_corner(problem, beat)))
    return tuple(plan)


def beats_caveat(problem: Problem, beats: Sequence[Area]) -> str:
    """A warning where the beats leave out many of the area's calls or corners; else empty."""
    outside = ~np.any([beat.holds(problem.network.corner_xy) for beat in beats], axis=0)
    if (of_calls := float(problem.shares[outside].sum())) >= _NOTABLE_SHARE_OUTSIDE:
        return tr(
            "{share:.0%} of the calls lie outside today's beats, so the comparison may overstate "
            "the gain. If those calls are not yours, load the beats as the area of responsibility.",
            share=of_calls,
        )
    if (of_corners := float(outside[problem.in_area].mean())) >= _NOTABLE_SHARE_OUTSIDE:
        return tr(
            "{share:.0%} of the corners lie outside today's beats, so new posts and beats may "
            "serve other towns. If they are not yours, load the beats as the area of "
            "responsibility.",
            share=of_corners,
        )
    return ""


def _figures(evaluation: Evaluation, name: str, corners: Bools) -> DistrictFigures:
    shares = evaluation.problem.shares
    calling = corners & (shares > 0)

    def mean(by_corner: np.ndarray) -> float | None:
        if not calling.any():
            return None
        return round(float(np.average(by_corner[calling], weights=shares[calling])), 12)

    return DistrictFigures(
        name=name,
        share_of_calls=float(shares[corners].sum()),
        posts=sum(bool(corners[unit.corner]) for unit in evaluation.plan),
        corners_not_close=int(evaluation.not_close[corners].sum()),
        mean_travel_min=mean(evaluation.travel_min),
        reached_share=mean(evaluation.reached),
    )


def _central_corner(problem: Problem, beat: Area) -> int:
    xy = problem.network.corner_xy
    inside = beat.holds(xy)
    if not inside.any():
        raise InputError(
            tr(
                "The beat “{name}” holds no corner of this town. "
                "Take it out of the file, or give the posts as a table.",
                name=beat.name,
            )
        )
    allowed = inside & problem.allowed_posts
    choices = np.flatnonzero(allowed if allowed.any() else inside)
    return int(choices[np.linalg.norm(xy[choices] - xy[inside].mean(axis=0), axis=1).argmin()])


def _call_sign(beat: Area, plan: Sequence[Unit]) -> str:
    taken = {unit.name for unit in plan}
    names = (beat.name if number == 1 else f"{beat.name} ({number})" for number in count(1))
    return next(name for name in names if name not in taken)
