"""Changes to a project. Each returns a new project, and leaves the one given as it was."""

import os
from collections.abc import Iterable
from functools import partial
from pathlib import Path
from typing import Any

import shapely

from patrolcube.io.areas import read_areas
from patrolcube.io.loading import load_backdrop
from patrolcube.io.projection import from_lon_lat, require_plane
from patrolcube.solver.analysis.comparison import (
    with_kept,
    with_kept_renamed,
    with_plans_as_today,
    with_today,
    with_today_in_beats,
    without_kept,
)
from patrolcube.solver.editing.area import (
    area_notice,
    with_area,
    with_built_up,
    with_exempt,
    with_outskirts,
    with_post_rules,
)
from patrolcube.solver.editing.calls import with_smoothing, without_calls
from patrolcube.solver.editing.closures import (
    closed_segments,
    cut_off_notice,
    street_named,
    with_closure,
    with_closures,
    with_reopened,
)
from patrolcube.solver.editing.default_names import DEFAULT_NAMES, with_default_names
from patrolcube.solver.editing.demand import (
    brush_strength,
    spread_counts,
    with_demand,
    with_stroke,
    without_painting,
)
from patrolcube.solver.editing.plans import (
    has_call_sign,
    with_call_signs_of,
    with_outcome,
    with_pins,
    with_plan,
    with_roster,
    with_suggestion,
    with_unit_added,
    with_unit_moved,
    with_unit_removed,
)
from patrolcube.solver.editing.shifts import (
    usual_shifts,
    with_shift_added,
    with_shifts_refitted,
    with_suggestions,
)
from patrolcube.solver.editing.unit_types import (
    with_call_signs,
    with_unit_named,
    with_unit_type,
    with_unit_types,
)
from patrolcube.solver.hours import Hours
from patrolcube.solver.project import Project
from patrolcube.solver.town.areas import Area
from patrolcube.solver.town.backdrop import Backdrop
from patrolcube.solver.town.travellers import Closure
from patrolcube.solver.units import Plan

__all__ = [
    "DEFAULT_NAMES",
    "add_shift",
    "area_notice",
    "brush_strength",
    "close_street",
    "closed_segments",
    "cut_off_notice",
    "has_call_sign",
    "reopen_streets",
    "set_area",
    "set_backdrop",
    "set_plan",
    "set_today",
    "spread_counts",
    "street_named",
    "usual_shifts",
    "with_built_up",
    "with_call_signs",
    "with_closure",
    "with_default_names",
    "with_demand",
    "with_exempt",
    "with_kept",
    "with_kept_renamed",
    "with_outcome",
    "with_outskirts",
    "with_pins",
    "with_plans_as_today",
    "with_post_rules",
    "with_reopened",
    "with_roster",
    "with_shifts_refitted",
    "with_smoothing",
    "with_stroke",
    "with_suggestions",
    "with_today",
    "with_today_in_beats",
    "with_unit_added",
    "with_unit_moved",
    "with_unit_named",
    "with_unit_removed",
    "with_unit_type",
    "with_unit_types",
    "without_calls",
    "without_kept",
    "without_painting",
]


def add_shift(project: Project, name: str, hours: str | Hours) -> Project:
    """Add a shift, such as `add_shift(project, "Night", "Mon-Fri 22:30-6")`.

    It starts with the roster and plan of the shift in view, and with the logged calls of its own
    hours. The same shift stays in view; `project.in_shift(name)` turns to the new one.
    """
    hours = Hours.parse(hours) if isinstance(hours, str) else hours
    return with_shift_added(project, name, hours)


def set_plan(project: Project, plan: Plan, *, suggested: bool = False) -> Project:
    """Put exactly these units on duty, at these posts. `suggested` marks a search's own plan."""
    return (with_suggestion if suggested else with_plan)(project, tuple(plan))


def set_today(project: Project, plan: Plan) -> Project:
    """Keep posts that were read from a table as today's, and take up their call signs."""
    return with_today(with_call_signs_of(project, plan), plan)


def set_area(project: Project, source: Any, *, crs: str | None = None) -> Project:
    """Set the area of responsibility, outside which there are no calls, targets or posts.

    Parameters
    ----------
    source
        A file of polygons; or a polygon in longitude and latitude, as any object that has a
        `__geo_interface__`; or None, for all the streets.
    crs
        The coordinate system of a file that names none.
    """
    network = project.problem.network
    if source is None or isinstance(source, Area):
        return with_area(project, source)
    if isinstance(source, str | os.PathLike):
        polygons = read_areas(Path(source), network, crs=crs)
        return with_area(project, Area.union(polygons, Path(source).stem))
    shape = shapely.transform(
        shapely.geometry.shape(source), partial(from_lon_lat, crs=require_plane(network.crs))
    )
    return with_area(project, Area.from_shape(shape))


def set_backdrop(
    project: Project, path: str | Path | Backdrop | None, *, crs: str | None = None
) -> Project:
    """Draw a file's water, parks, railways, district names and police stations on every map.

    Parameters
    ----------
    path
        An OpenStreetMap or GIS file. Each kind of thing in it replaces that kind in the project,
        so that several files add up. None clears the backdrop.
    crs
        The coordinate system of a file that names none.
    """
    if path is None:
        return project.edited(backdrop=Backdrop())
    network = project.problem.network
    found = path if isinstance(path, Backdrop) else load_backdrop(Path(path), network, crs=crs)
    return project.edited(backdrop=project.backdrop.updated(found))


def close_street(project: Project, name: str, *, types: Iterable[str] = ()) -> Project:
    """Close a whole street to these unit types or, if none is named, to all."""
    problem = project.problem
    barred = frozenset(problem.unit_type(each).name for each in types)
    return with_closure(project, Closure(street_named(problem.network, name), barred))


def reopen_streets(project: Project) -> Project:
    """Lift every closure."""
    return with_closures(project, ())
