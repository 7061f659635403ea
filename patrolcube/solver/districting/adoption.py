"""Taking up beats: which unit gets each, and where it stands."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from patrolcube.solver.beat_plan import BeatPlan
from patrolcube.solver.districting.figures import OneBeat, beat_figures, stored_beats
from patrolcube.solver.districting.zone_map import zone_map
from patrolcube.solver.editing.demand import spread_counts, with_demand
from patrolcube.solver.editing.plans import has_call_sign, with_suggestion
from patrolcube.solver.problem import Problem
from patrolcube.solver.project import Project
from patrolcube.solver.units import Plan, Unit


def adopt_beats(project: Project, beats: BeatPlan) -> Project:
    """Store beats, and post one unit at the centre of each, in place of the plan.

    A pinned unit keeps its post, and takes the beat of its name or else the one that it stands in.
    Where the roster has another number of units, the rest become of its commonest type. A beat
    that has no name takes the call sign of a unit posted near it. Counts by zone become the demand,
    if that rested only on the length of the streets.
    """
    zoning = beats.zoning
    if zoning.calls is not None and project.problem.demand.follows_streets:
        spread = spread_counts(project.problem.network, zoning.zones, zoning.calls)
        project = with_demand(project, spread.demand)
    problem = replace(project.problem, beat_plan=beats)
    figures = beat_figures(problem).beats
    pins = _pins_by_beat(problem, project.plan)
    types = _types_for(project, figures, pins)
    plan = [
        replace(pins[beat], name=name or pins[beat].name)
        if beat in pins
        else Unit(name, types[beat], _post(problem, beat, figures[beat], types[beat]))
        for beat, name in enumerate(beats.units)
    ]
    for beat, sign in _call_signs_by_beat(project, plan).items():
        plan[beat] = replace(plan[beat], name=sign)
    for beat, unit in enumerate(plan):
        plan[beat] = replace(unit, name=unit.name or problem.name_for(unit.type, plan))
    beats = replace(beats, units=tuple(unit.name for unit in plan))
    return with_suggestion(project.edited(problem=replace(problem, beat_plan=beats)), tuple(plan))


def _call_signs_by_beat(project: Project, plan: Sequence[Unit]) -> dict[int, str]:
    """For the nameless units of `plan`: the posted units' signs, so that they move least in all."""
    from scipy.optimize import linear_sum_assignment  # slow to import

    xy, taken = project.problem.network.corner_xy, {unit.name for unit in plan}
    signed = [unit for unit in project.plan if has_call_sign(unit) and unit.name not in taken]
    signs: dict[int, str] = {}
    for type_name in {unit.type for unit in signed}:
        units = [unit for unit in signed if unit.type == type_name]
        beats = [beat for beat, unit in enumerate(plan) if unit.type == type_name and not unit.name]
        offsets = xy[[unit.corner for unit in units], None] - xy[[plan[b].corner for b in beats]]
        rows, columns = linear_sum_assignment(np.linalg.norm(offsets, axis=2))
        signs |= {beats[column]: units[row].name for row, column in zip(rows, columns, strict=True)}
    return signs


def _pins_by_beat(problem: Problem, plan: Plan) -> dict[int, Unit]:
    """Where two are pinned in one beat, the second gets the nearest beat that is left."""
    beats, xy = stored_beats(problem), problem.network.corner_xy
    pinned = [unit for unit in plan if unit.pinned]
    pins = {beats.units.index(unit.name): unit for unit in pinned if unit.name in beats.units}
    for unit in pinned:
        if unit.name not in beats.units and (beat := beats.beat_of_corner[unit.corner]) >= 0:
            pins.setdefault(int(beat), unit)
    for unit in pinned:
        by_distance = beats.beat_of_corner[np.hypot(*(xy - xy[unit.corner]).T).argsort()]
        left = by_distance[(by_distance >= 0) & ~np.isin(by_distance, list(pins))]
        if unit not in pins.values() and len(left):
            pins[int(left[0])] = unit
    return pins


def _types_for(project: Project, beats: Sequence[OneBeat], pins: Mapping[int, Unit]) -> list[str]:
    """By beat. A posted unit keeps its type, and of the rest the slowest get the tightest beats."""
    problem, roster = project.problem, project.roster
    fleet = [kind for kind in problem.unit_types for _ in range(roster.get(kind.name, 0))]
    if len(fleet) != len(beats):
        commonest = max(problem.unit_types, key=lambda k: (roster.get(k.name, 0), not k.on_foot))
        return [commonest.name] * len(beats)
    free = [kind.name for kind in sorted(fleet, key=lambda kind: kind.speed_kph)]
    posted, types = {unit.name: unit.type for unit in project.plan}, {}
    wishes = [(index, unit.type) for index, unit in pins.items()]
    wishes += [(index, posted.get(beat.unit, "")) for index, beat in enumerate(beats)]
    for index, type_name in wishes:
        if index not in types and type_name in free:
            types[index] = free.pop(free.index(type_name))
    rest = sorted({*range(len(beats))} - {*types}, key=lambda index: beats[index].mean_travel_min)
    types |= dict(zip(rest, free, strict=True))
    return [types[index] for index in range(len(beats))]


def _post(problem: Problem, beat: int, figures: OneBeat, type_name: str) -> int:
    """The corner nearest to the beat's centre: an allowed one within the beat, if there is any."""
    plan, xy = stored_beats(problem), problem.network.corner_xy
    within, allowed = plan.beat_of_corner == beat, problem.allowed_posts
    choices = (within & problem.posts_for(type_name), within & allowed, allowed, problem.in_area)
    corners = np.flatnonzero(next(choice for choice in choices if choice.any()))
    centre = xy[zone_map(problem, plan.zoning).centres[figures.centre or 0]]
    return int(corners[np.linalg.norm(xy[corners] - centre, axis=1).argmin()])
