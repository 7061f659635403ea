"""Plans kept under a name, and what changes from one plan to another."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain, count

import shapely

from patrolcube.errors import InputError
from patrolcube.solver.analysis.districts import posts_in_beats
from patrolcube.solver.arrays import Bools
from patrolcube.solver.beat_plan import BeatPlan, Zoning
from patrolcube.solver.compiled import weighted_sum
from patrolcube.solver.districting.adoption import adopt_beats
from patrolcube.solver.districting.design import beats_from_areas
from patrolcube.solver.districting.zoning import nearest_areas
from patrolcube.solver.editing.plans import with_plan
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.problem import Problem
from patrolcube.solver.project import Project
from patrolcube.solver.town.areas import Area
from patrolcube.solver.units import NamedPlan, Plan
from patrolcube.wording.spelling import natural_order
from patrolcube.wording.words import tr

NOTICEABLE_MIN = 0.25
"""A corner whose mean travel time moves by less is served about the same."""
NAMES_OF_TODAY = frozenset({"today", "atual", "actual"})
"""What PatrolCube itself calls today's posts, in each of its languages."""


@dataclass(frozen=True, eq=False)
class Comparison:
    """What changes from one plan to another, under the same calls and settings."""

    before: Evaluation
    after: Evaluation

    @property
    def saved_min(self) -> float:
        return self.before.mean_travel_min - self.after.mean_travel_min

    @cached_property
    def better(self) -> Bools:
        return _noticeably_quicker(self.after, self.before)

    @cached_property
    def worse(self) -> Bools:
        return _noticeably_quicker(self.before, self.after)

    def share_of_calls(self, corners: Bools) -> float:
        return weighted_sum(self.after.problem.shares, corners)


def with_kept(project: Project, name: str, plan: Plan, *, numbered: bool = False) -> Project:
    """Keep a plan. A name that is taken is refused, unless it may be `numbered`."""
    name = _numbered(name, project.kept) if numbered else name
    kept = NamedPlan(_free(name, project.kept), _not_empty(plan))
    return project.edited(kept=(*project.kept, kept))


def with_today(project: Project, plan: Plan) -> Project:
    """Keep these as today's posts. Earlier ones go, unless the user has given them a name."""
    others = tuple(
        replace(kept, is_today=False)
        for kept in project.kept
        if not (kept.is_today and kept.name.casefold() in NAMES_OF_TODAY)
    )
    free = _numbered(tr("Today"), others)
    return project.edited(kept=(NamedPlan(free, _not_empty(plan), is_today=True), *others))


def with_today_of(project: Project, tour_index: int, plan: Plan) -> Project:
    """`with_today` for any tour. The shift in view stays so."""
    if project.station.tours[tour_index].today == plan:
        return project
    changed = with_today(project.edited(shift_index=tour_index), plan)
    return changed.edited(shift_index=project.shift_index)


def with_plans_as_today(project: Project) -> Project:
    """Keep the plan of each tour that has one as its posts of today."""
    for index, tour in enumerate(project.station.tours):
        project = with_today_of(project, index, tour.plan or tour.today)
    return project


def with_today_in_beats(
    project: Project, polygons: Sequence[Area], type_name: str, *, adopt: bool = False
) -> Project:
    """Today's beats, with a unit in the middle of each. `adopt` also makes them the project's."""
    problem = project.problem
    plan = posts_in_beats(problem, polygons, type_name)
    in_order = sorted(polygons, key=lambda polygon: natural_order(polygon.name))
    areas = tuple(replace(area, name=unit.name) for area, unit in zip(in_order, plan, strict=True))
    if adopt:  # made of street blocks, so that they can be redrawn
        beats = beats_from_areas(project, areas)
        project = with_plan(project.edited(problem=replace(problem, beat_plan=beats)), plan)
    else:
        zoning = Zoning(areas, nearest_areas(areas, shapely.points(problem.network.corner_xy)))
        beats = BeatPlan(zoning, tuple(unit.name for unit in plan), tuple(range(len(plan))))
    return with_today(project, plan).edited(today_beats=beats)


def with_todays_beats(project: Project, beats: BeatPlan) -> Project:
    """Keep these as what a design is compared with, unless today's posts are already kept.

    A unit is supposed to stand at the centre of each. The plan and the beats in use do not change.
    """
    if project.today:
        return project
    today = adopt_beats(project.edited(plan=()), beats)
    return with_today(project, today.plan).edited(today_beats=today.problem.beat_plan)


def problem_of_kept(project: Project, plan: Plan) -> Problem:
    """What a kept plan is judged by. Where beats are fixed, today's posts have today's beats."""
    problem, beats = project.problem, project.today_beats
    if problem.beat_plan and beats and plan == project.today:
        is_todays = {unit.name for unit in plan} >= set(beats.units)
        return replace(problem, beat_plan=beats) if is_todays else problem
    return problem


def with_kept_renamed(project: Project, index: int, name: str) -> Project:
    kept = list(project.kept)
    kept[index] = replace(kept[index], name=_free(name, without_kept(project, index).kept))
    return project.edited(kept=tuple(kept))


def without_kept(project: Project, index: int) -> Project:
    return project.edited(kept=project.kept[:index] + project.kept[index + 1 :])


def _not_empty(plan: Plan) -> Plan:
    if not plan:
        raise InputError(tr("There are no posts to keep. Put units on the map first."))
    return plan


def _numbered(name: str, others: tuple[NamedPlan, ...]) -> str:
    """The name, followed by a number if that is needed to tell it from the others."""
    taken = {kept.name.casefold() for kept in others}
    names = chain([name], (f"{name} {number}" for number in count(2)))
    return next(each for each in names if each.casefold() not in taken)


def _free(name: str, taken: tuple[NamedPlan, ...]) -> str:
    name = name.strip()
    if not name:
        raise InputError(tr("Give the plan a name."))
    if any(kept.name.casefold() == name.casefold() for kept in taken):
        raise InputError(tr("A plan is already called “{name}”. Choose another name.", name=name))
    return name


def _noticeably_quicker(one: Evaluation, other: Evaluation) -> Bools:
    return (one.travel_min + NOTICEABLE_MIN < other.travel_min) & one.problem.in_area
