"""Changes to a project. Each returns a new project, and leaves the one given as it was."""

import os
from collections.abc import Iterable
from functools import partial
from pathlib import Path
from typing import Any

import shapely

from patrolcube.errors import InputError
from patrolcube.io.areas import read_areas
from patrolcube.io.loading import load_backdrop
from patrolcube.io.projection import from_lon_lat
from patrolcube.solver.editing import area, closures, plans, shifts
from patrolcube.solver.hours import Hours
from patrolcube.solver.project import Project
from patrolcube.solver.town.areas import Area
from patrolcube.solver.town.backdrop import Backdrop
from patrolcube.solver.town.travellers import Closure
from patrolcube.solver.units import Plan
from patrolcube.wording.words import tr


def add_shift(project: Project, name: str, hours: str | Hours) -> Project:
    """Add a shift, such as `add_shift(project, "Night", "Mon-Fri 22:30-6")`.

    It starts with the roster and plan of the shift in view, and with the logged calls of its own
    hours. The same shift stays in view; `project.in_shift(name)` turns to the new one.
    """
    hours = Hours.parse(hours) if isinstance(hours, str) else hours
    return shifts.with_shift_added(project, name, hours)


def set_plan(project: Project, plan: Plan, *, suggested: bool = False) -> Project:
    """Put exactly these units on duty, at these posts. `suggested` marks a search's own plan."""
    return (plans.with_suggestion if suggested else plans.with_plan)(project, tuple(plan))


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
        return area.with_area(project, source)
    if isinstance(source, str | os.PathLike):
        polygons = read_areas(Path(source), network, crs=crs)
        return area.with_area(project, Area.union(polygons, Path(source).stem))
    if network.crs is None:
        raise InputError(
            tr("The streets have no place on Earth. Name their coordinate system with --crs.")
        )
    shape = shapely.transform(
        shapely.geometry.shape(source), partial(from_lon_lat, crs=network.crs)
    )
    return area.with_area(project, Area.from_shape(shape))


def set_backdrop(project: Project, path: str | Path | None, *, crs: str | None = None) -> Project:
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
    found = load_backdrop(Path(path), project.problem.network, crs=crs)
    return project.edited(backdrop=project.backdrop.updated(found))


def close_street(project: Project, name: str, *, types: Iterable[str] = ()) -> Project:
    """Close a whole street to these unit types or, if none is named, to all."""
    problem = project.problem
    barred = frozenset(problem.unit_type(each).name for each in types)
    return closures.with_closure(
        project, Closure(closures.street_named(problem.network, name), barred)
    )


def reopen_streets(project: Project) -> Project:
    """Lift every closure."""
    return closures.with_closures(project, ())
