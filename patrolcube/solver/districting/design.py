"""Beats for a project: designed, taken from today's, or changed by hand."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Ints
from patrolcube.solver.beat_plan import NOBODY, Balance, BeatPlan, Zoning
from patrolcube.solver.districting.adoption import adopt_beats
from patrolcube.solver.districting.designer import Brief, share_zones
from patrolcube.solver.districting.figures import BeatFigures, beat_figures, stored_beats
from patrolcube.solver.districting.zone_map import zone_calls, zone_map, zones_in_area
from patrolcube.solver.districting.zoning import block_zoning, nearest_areas, zone_label
from patrolcube.solver.editing.plans import has_call_sign, with_suggestion
from patrolcube.solver.numbering import reading_order
from patrolcube.solver.problem import Problem
from patrolcube.solver.progress import OnProgress, Stop, never, quietly
from patrolcube.solver.project import Project
from patrolcube.solver.settings import require_between, require_one_of
from patrolcube.solver.town.areas import Area
from patrolcube.wording.spelling import natural_order
from patrolcube.wording.words import tr


@dataclass(frozen=True, kw_only=True)
class BeatDesign:
    project: Project
    """With the beats stored, and the unit of each posted at its centre unless it is pinned."""
    figures: BeatFigures
    moved: tuple[int, ...]
    """The zones that leave their beat of today."""
    reason: str
    """Why the beats are not balanced; empty if they are."""


def design_beats(
    project: Project,
    *,
    zones: Zoning | None = None,
    tolerance: float = 0.05,
    balance: str = Balance.CALLS,
    from_today: BeatPlan | None = None,
    seconds: float | None = None,
    stop: Stop = never,
    on_progress: OnProgress = quietly,
) -> BeatDesign:
    """One beat for each unit on duty: each in one piece, balanced, and with the least travel.

    Parameters
    ----------
    zones
        By default those of `from_today`, or of the project's beats, or else street blocks.
    tolerance
        How far a beat may be from an equal share, as a share of that.
    balance
        "calls", or "workload" for time on scene and travel.
    from_today
        Beats from which to move as few zones as possible.
    seconds
        A time limit for the search. Without one, the project's seed decides the result.
    stop
        Once it returns true, the best beats so far are returned.
    """
    require_between(tr("The balance"), tolerance, 0, 1)
    require_one_of(balance, list(Balance))
    if seconds is not None:
        require_between(tr("The time limit"), seconds, 0.001, 86_400)
    problem, known = project.problem, from_today or project.problem.beat_plan
    beat_count = len(problem.fleet(project.roster))
    on_progress(tr("Measuring travel between the zones…"), 0.0)
    zoning = zones or (known.zoning if known else block_zoning(problem))
    inside, town = zones_in_area(problem, zoning), zone_map(problem, zoning)
    calls = zone_calls(problem, zoning)[inside]
    _require_enough(len(calls), beat_count, has_calls=bool(calls.any()))
    today = from_today and on_zones(problem, from_today, zoning)
    kept = _busiest_beats(problem, today, beat_count) if today else []
    beats_today = _renumbered(today.beat_of_zone, kept)[inside] if today else None
    links = town.links_for_design(inside, beats_today)
    brief = Brief(
        minutes=town.minutes[np.ix_(inside, inside)],
        calls=calls / calls.sum(),
        neighbours=links,
        beat_count=beat_count,
        tolerance=tolerance,
        on_scene_min=problem.request_on_scene_min if balance == Balance.WORKLOAD else None,
        today=beats_today,
        border_weights=town.border_weights(inside, links),
    )
    beat_of_zone = np.full(len(inside), NOBODY)
    beat_of_zone[inside] = share_zones(
        brief, seed=project.seed, seconds=seconds, stop=stop, on_progress=on_progress
    )
    names = [today.units[beat] for beat in kept] if today else []
    nameless = BeatPlan(
        zoning, ("",) * beat_count, tuple(beat_of_zone.tolist()), tolerance, Balance(balance)
    )
    plan = nameless if today else _in_reading_order(problem, nameless)
    project = adopt_beats(project, replace(plan, units=(*names, *plan.units[len(names) :])))
    if not today and all(map(has_call_sign, project.plan)):
        project = _in_order_of_signs(project)
    figures = beat_figures(project.problem)
    return BeatDesign(
        project=project,
        figures=figures,
        moved=moved_zones(today, stored_beats(project.problem)) if today else (),
        reason="" if figures.balanced else _why_unbalanced(project.problem, figures),
    )


def beats_from_names(zoning: Zoning, names: Sequence[str]) -> BeatPlan:
    """`names` gives the beat of each zone, or "" for none."""
    units = sorted(set(names) - {""}, key=lambda name: (natural_order(name), name))
    if not units:
        raise InputError(tr("No zone lies in one of today's beats. Check the file or the column."))
    number = {name: beat for beat, name in enumerate(units)}
    return BeatPlan(zoning, tuple(units), tuple(number.get(name, NOBODY) for name in names))


def beats_from_areas(
    project: Project, areas: Sequence[Area], zones: Zoning | None = None
) -> BeatPlan:
    """Each zone, or street block, goes to the polygon that holds it, or else to the nearest."""
    problem = project.problem
    zoning = zones or block_zoning(problem)
    holders = nearest_areas(areas, shapely.point_on_surface(zone_map(problem, zoning).shapes))
    names = [area.name or tr("Area {number}", number=n) for n, area in enumerate(areas, 1)]
    inside = zones_in_area(problem, zoning)
    return beats_from_names(
        zoning, [names[area] if held else "" for area, held in zip(holders, inside, strict=True)]
    )


def move_zones(project: Project, zones: Iterable[int], beat: int) -> Project:
    """Give these zones to a beat. Both are positions, from 0. The posts stay where they are."""
    plan = stored_beats(project.problem)
    require_between(tr("A beat number"), beat, 0, len(plan.units) - 1)
    beat_of_zone = list(plan.beat_of_zone)
    for zone in zones:
        require_between(tr("A zone number"), zone, 0, len(beat_of_zone) - 1)
        beat_of_zone[zone] = int(beat)
    plan = replace(plan, beat_of_zone=tuple(beat_of_zone))
    return project.edited(problem=replace(project.problem, beat_plan=plan))


def clear_beats(project: Project) -> Project:
    """Remove the fixed beats, so that a unit's beat is again wherever it is nearest."""
    return project.edited(problem=replace(project.problem, beat_plan=None))


def _require_enough(zone_count: int, beat_count: int, *, has_calls: bool) -> None:
    if zone_count < beat_count:
        raise InputError(
            tr(
                "There are fewer zones ({zones}) than units ({units}), and each unit needs a beat. "
                "Put fewer units on duty, or use smaller zones.",
                zones=zone_count,
                units=beat_count,
            )
        )
    if not has_calls:
        raise InputError(tr("The area holds no corner that has calls. Choose another area."))


def on_zones(problem: Problem, today: BeatPlan, zoning: Zoning) -> BeatPlan:
    """Today's beats in terms of these zones, which need not be those that they were made of."""
    if today.zoning is zoning:
        return today
    points = shapely.point_on_surface(zone_map(problem, zoning).shapes)
    beats = np.array(today.beat_of_zone)[nearest_areas(today.zoning.zones, points)]
    return replace(today, zoning=zoning, beat_of_zone=tuple(beats.tolist()))


def _busiest_beats(problem: Problem, today: BeatPlan, most: int) -> list[int]:
    """Those that remain where there are fewer units than today."""
    beats = beat_figures(replace(problem, beat_plan=today)).beats
    return sorted(sorted(range(len(beats)), key=lambda beat: -beats[beat].calls_share)[:most])


def _renumbered(beat_of_zone: Sequence[int], order: Iterable[int]) -> Ints:
    number = {old: new for new, old in enumerate(order)}
    return np.array([number.get(beat, NOBODY) for beat in beat_of_zone])


def _in_reading_order(problem: Problem, plan: BeatPlan) -> BeatPlan:
    """Numbered across the map, as the units of any plan are."""
    xy, beats = zone_map(problem, plan.zoning).xy, np.array(plan.beat_of_zone)
    middles = np.array([xy[beats == beat].mean(axis=0) for beat in range(len(plan.units))])
    order = reading_order(middles).tolist()
    return replace(plan, beat_of_zone=tuple(_renumbered(plan.beat_of_zone, order).tolist()))


def _in_order_of_signs(project: Project) -> Project:
    """With the beats, and their units, listed from P1 to P12."""
    beats = stored_beats(project.problem)
    order = sorted(range(len(beats.units)), key=lambda beat: natural_order(beats.units[beat]))
    plan = tuple(project.plan[beat] for beat in order)
    beats = replace(
        beats,
        units=tuple(unit.name for unit in plan),
        beat_of_zone=tuple(_renumbered(beats.beat_of_zone, order).tolist()),
    )
    project = project.edited(problem=replace(project.problem, beat_plan=beats))
    return with_suggestion(project, plan)


def moved_zones(today: BeatPlan, new: BeatPlan) -> tuple[int, ...]:
    """The zones whose beat has another name than today. Both plans must have the same zones."""
    pairs = enumerate(zip(today.beat_of_zone, new.beat_of_zone, strict=True))
    return tuple(
        zone
        for zone, (before, after) in pairs
        if after != NOBODY and (before == NOBODY or today.units[before] != new.units[after])
    )


def _why_unbalanced(problem: Problem, figures: BeatFigures) -> str:
    plan = stored_beats(problem)
    calls = zone_calls(problem, plan.zoning) * (np.array(plan.beat_of_zone) != NOBODY)
    share, most = calls.max() / calls.sum(), (1 + plan.tolerance) / len(plan.units)
    if share > most:
        cause = tr(
            "The zone “{zone}” alone has {share:.1%} of the calls, and a beat may have {most:.1%}. "
            "Split that zone, use fewer beats, or allow a wider balance.",
            zone=zone_label(plan.zoning.zones[calls.argmax()], problem.network) or calls.argmax(),
            share=share,
            most=most,
        )
    else:
        cause = tr(
            "No way was found to share these zones so evenly with every beat in one piece. "
            "Use smaller zones, or allow a wider balance."
        )
    nearest = tr(
        "These are the nearest beats found: within {worst:.1%} of an equal share.",
        worst=np.ceil(figures.worst_imbalance * 1000) / 1000,
    )
    return f"{cause} {nearest}"
