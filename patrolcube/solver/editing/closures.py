"""Closing and reopening streets."""

from collections.abc import Iterable
from dataclasses import replace
from difflib import get_close_matches

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Bools
from patrolcube.solver.problem import Problem
from patrolcube.solver.project import Project
from patrolcube.solver.town.network import Network
from patrolcube.solver.town.travellers import Closure, Traveller
from patrolcube.wording.words import tr, tr_count


def street_named(network: Network, name: str) -> frozenset[int]:
    """Every block of a street, whatever the letter case."""
    names, wanted = network.segments.names, name.strip().casefold()
    matching = [index for index, known in enumerate(names) if known and known.casefold() == wanted]
    if blocks := np.flatnonzero(np.isin(network.segments.name, matching)).tolist():
        return frozenset(blocks)
    if alike := get_close_matches(name.title(), names, n=1):
        raise InputError(
            tr("No street is named “{name}”. Did you mean “{alike}”?", name=name, alike=alike[0])
        )
    raise InputError(tr("No street is named “{name}”. Spell it as the map does.", name=name))


def with_closure(project: Project, closure: Closure) -> Project:
    closures = project.problem.closures
    if not closure.segments or closure in closures:
        return project
    return with_closures(project, (*closures, closure))


def with_reopened(project: Project, segments: frozenset[int]) -> Project:
    """Reopen these segments to every unit type."""
    rest = (replace(c, segments=c.segments - segments) for c in project.problem.closures)
    return with_closures(project, (closure for closure in rest if closure.segments))


def with_closures(project: Project, closures: Iterable[Closure]) -> Project:
    return project.edited(problem=replace(project.problem, closures=tuple(closures)))


def closed_segments(problem: Problem) -> frozenset[int]:
    """The segments that are closed to at least one unit type."""
    return frozenset().union(*(closure.segments for closure in problem.closures))


def cut_off(problem: Problem) -> Bools:
    """Corners of the area that some unit type cannot both reach and leave by open streets."""
    travellers = {problem.traveller(kind.name).routing for kind in problem.unit_types}
    stranded = np.zeros(problem.network.corner_count, dtype=bool)
    for traveller in travellers:
        if traveller.closed:
            stranded |= _stranded(problem.network, traveller)
    return stranded & problem.in_area


def cut_off_notice(problem: Problem) -> str:
    """A warning about corners that closures cut off. Empty if there are none."""
    corners = np.flatnonzero(cut_off(problem))
    if not len(corners):
        return ""
    return tr_count(
        "Closed streets cut off {place}. Units still answer there, "
        "along the closed street at a quarter of their speed.",
        "Closed streets cut off {n:,} corners, such as {place}. Units still answer there, "
        "along the closed street at a quarter of their speed.",
        len(corners),
        place=problem.network.place(int(corners[0])),
    )


def _stranded(network: Network, traveller: Traveller) -> Bools:
    segments, nodes = network.segments, len(network.node_xy)
    usable = ~segments.closed_with(traveller.closed) & (segments.drivable | traveller.on_foot)
    two_way = usable & (~segments.one_way | traveller.on_foot)
    tail, head = np.concatenate([segments.ends[usable], segments.ends[two_way, ::-1]]).T
    arcs = coo_array((np.ones(len(tail)), (tail, head)), shape=(nodes, nodes))
    piece = connected_components(arcs, connection="strong")[1][: network.corner_count]
    return piece != np.bincount(piece).argmax()
