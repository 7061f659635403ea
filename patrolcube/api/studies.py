"""Questions about the shift in view: its best posts, its fleet, and how its plan holds.

`method` says how figures are worked out. "checked" is the exact model where that is quick and
complete, and otherwise a simulation; "jarvis" is the quick approximation. `stop` is asked often,
and ends the work once it returns true.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import shapely

from patrolcube.io.exports.geojson import on_earth, require_place_on_earth
from patrolcube.solver.advice import sizing
from patrolcube.solver.advice.changes import count_of, far_corners
from patrolcube.solver.advice.remedies import Remedy, advise
from patrolcube.solver.advice.sizing import SizePoint, Sizing
from patrolcube.solver.analysis.beats import Beats
from patrolcube.solver.analysis.briefs import beat_shares, spoken_name, unit_briefs
from patrolcube.solver.analysis.comparison import Comparison
from patrolcube.solver.analysis.districts import beats_caveat, outskirts_figures
from patrolcube.solver.analysis.findings import Findings, check, check_kept, findings_with_what_ifs
from patrolcube.solver.analysis.tradeoff import DispatchTradeoff, own_beat_tradeoff, tradeoff_of
from patrolcube.solver.analysis.what_if import Scenario, checked_count, what_ifs
from patrolcube.solver.editing.shifts import each_shift
from patrolcube.solver.evaluation import Method
from patrolcube.solver.progress import Stop, never
from patrolcube.solver.project import Project
from patrolcube.solver.queueing.evaluator import Evaluator
from patrolcube.solver.queueing.methods import (
    CHECKED,
    METHODS,
    carried_on,
    checking_method,
    default_method,
    evaluate,
    report_method,
)
from patrolcube.solver.search.task import Task
from patrolcube.solver.solve import Phase, Progress, Result, Verdict, solve, solve_task
from patrolcube.solver.town.network import Network
from patrolcube.solver.units import Plan, Unit

__all__ = [
    "CHECKED",
    "METHODS",
    "Beat",
    "Beats",
    "Comparison",
    "DispatchTradeoff",
    "Evaluator",
    "Findings",
    "Phase",
    "Post",
    "Progress",
    "Remedy",
    "Result",
    "Scenario",
    "SizePoint",
    "Sizing",
    "Verdict",
    "beats",
    "beats_caveat",
    "carried_on",
    "check",
    "check_kept",
    "check_search",
    "checked_count",
    "checking_method",
    "compare",
    "compare_dispatch",
    "count_of",
    "default_method",
    "each_shift",
    "evaluate",
    "far_corners",
    "fewest_units",
    "find_remedies",
    "findings_with_what_ifs",
    "optimise",
    "optimise_shifts",
    "outskirts_figures",
    "posts",
    "report_method",
    "solve",
    "spoken_name",
    "tradeoff_of",
    "unit_briefs",
    "what_if",
]


@dataclass(frozen=True)
class Post:
    """Where a unit stands. GeoPandas and Shapely take it through `__geo_interface__`."""

    unit: Unit
    place: str
    """Its corner, as an officer would say it."""
    _shape: shapely.Geometry
    _network: Network

    @property
    def __geo_interface__(self) -> dict[str, object]:
        """A GeoJSON feature in longitude and latitude."""
        shape = on_earth(self._shape, require_place_on_earth(self._network))
        properties = {"name": self.unit.name, "type": self.unit.type, "place": self.place}
        return {"type": "Feature", "geometry": shape.__geo_interface__, "properties": properties}


@dataclass(frozen=True)
class Beat(Post):
    """A unit's fixed beat, or else where it is first due. Its geometry is a multipolygon."""

    corners: frozenset[int]
    calls_share: float


def optimise(
    project: Project,
    *,
    max_moves: int | None = None,
    method: str = CHECKED,
    seconds: float | None = None,
    stop: Stop = never,
    on_progress: Callable[[Progress], None] | None = None,
) -> Result:
    """`solve`, with the project's own roster, pins, seed and choice of search.

    Parameters
    ----------
    max_moves
        At most this many units of the project's plan leave their posts.
    seconds
        A time limit. Without one, the project's seed fixes the plan.
    on_progress
        Is given each better plan.
    """
    task = Task.of(project, max_moves, method)
    return solve_task(task, seconds=seconds, stop=stop, on_progress=on_progress)


def optimise_shifts(
    project: Project,
    *,
    max_moves: int | None = None,
    method: str | None = CHECKED,
    seconds: float | None = None,
    stop: Stop = never,
    on_shift: Callable[[Project, dict[str, Result]], None] = lambda *_: None,
    on_progress: Callable[[Progress], None] | None = None,
) -> dict[str, Result]:
    """`optimise` each shift in turn. By name: the result of each that `stop` did not cut short.

    No `method` means each shift's `default_method`. Before each search, `on_shift` is given the
    project with that shift in view, and the results so far.
    """
    results: dict[str, Result] = {}

    def search(view: Project) -> None:
        if stop():
            return
        on_shift(view, dict(results))
        result = optimise(
            view,
            max_moves=max_moves,
            method=method or default_method(view.problem),
            seconds=seconds,
            stop=stop,
            on_progress=on_progress,
        )
        if not stop():
            results[view.shift.name] = result

    check_search(project, all_shifts=True)
    each_shift(project, search)
    return results


def check_search(
    project: Project, *, max_moves: int | None = None, all_shifts: bool = False
) -> None:
    """Refuse, before any work, what no search could do."""
    if all_shifts:
        each_shift(project, lambda view: Task.of(view, max_moves))
    else:
        Task.of(project, max_moves)


def find_remedies(
    project: Project,
    result: Result,
    *,
    max_moves: int | None = None,
    method: str = CHECKED,
    stop: Stop = never,
) -> Iterator[Remedy]:
    """Changes that would meet the targets that `result` misses, each with a plan that does.

    `project` and `max_moves` are those that were optimised. A result that meets its targets gets
    offers instead: to exempt a few far corners, or to drop a target, where that saves much time.
    """
    task = Task.of(project, max_moves, method)
    return advise(task, result.evaluation, result.nearest or result.evaluation, stop=stop)


def fewest_units(
    project: Project,
    type_name: str,
    *,
    max_moves: int | None = None,
    method: str = CHECKED,
    stop: Stop = never,
    on_point: Callable[[SizePoint], None] = lambda _: None,
) -> Sizing:
    """The fewest units of one type that meet the targets, with the other types as on the roster.

    Where no target is set, it is the fewest that are as quick as today's posts. `on_point` is
    given each number of units as it is tried.
    """
    if not any(project.roster.values()):  # a search needs someone on duty to start from
        project = project.edited(roster={type_name: 1})
    task, today = Task.of(project, max_moves, method), None
    if plan := project.today or project.plan:
        judged_by = CHECKED if method == Method.EXACT else method  # it may be too large for that
        today = check_kept(project, plan, method=judged_by)
    return sizing.fewest_units(task, type_name, today=today, stop=stop, on_point=on_point)


def what_if(project: Project, *, method: str = CHECKED, stop: Stop = never) -> Iterator[Scenario]:
    """The project's plan under other call rates and times on scene, and with each unit out."""
    return what_ifs(project.problem, project.plan, method=method, seed=project.seed, stop=stop)


def compare(
    project: Project, other: Plan, *, method: str = CHECKED, stop: Stop = never
) -> Comparison:
    """What changes from the plan `other` to the project's, under the same calls and settings."""
    before = check_kept(project, other, method=method, stop=stop)
    after = evaluate(project.problem, project.plan, method=method, seed=project.seed, stop=stop)
    return Comparison(before, after)


def compare_dispatch(
    project: Project, *, method: str = CHECKED, stop: Stop = never
) -> DispatchTradeoff:
    """The project's plan when the nearest unit goes first, and when the beat's own does."""
    problem, plan = project.problem, project.plan
    return own_beat_tradeoff(problem, plan, method=method, seed=project.seed, stop=stop)


def posts(project: Project) -> tuple[Post, ...]:
    """Where each unit of the project's plan stands."""
    network = project.problem.network
    return tuple(
        Post(
            unit, network.place(unit.corner), shapely.Point(network.corner_xy[unit.corner]), network
        )
        for unit in project.plan
    )


def beats(project: Project) -> tuple[Beat, ...]:
    """The beat of each unit of the project's plan. A unit that is first due nowhere has none."""
    if not project.plan:
        return ()
    problem, found = project.problem, []
    shapes = Beats(problem, project.plan)
    shares = beat_shares(problem, project.plan, shapes.first_due)
    for index, (post, area) in enumerate(zip(posts(project), shapes.areas, strict=True)):
        if area:
            own = ((shapes.first_due == index) & problem.in_area).nonzero()[0]
            corners, share = frozenset(own.tolist()), float(shares[index])
            found.append(Beat(post.unit, post.place, area.shape, problem.network, corners, share))
    return tuple(found)
