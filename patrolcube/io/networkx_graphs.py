"""Towns to and from NetworkX, in OSMnx's conventions. NetworkX is imported at first use."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
import shapely

from patrolcube.errors import InputError
from patrolcube.io.gis import MissingCrsError
from patrolcube.io.loading import new_project
from patrolcube.io.projection import LON_LAT, to_lon_lat
from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.problem import Problem
from patrolcube.solver.progress import quietly
from patrolcube.solver.project import Project
from patrolcube.solver.town.network import Network, RoadClass
from patrolcube.solver.town.travellers import build_graph
from patrolcube.wording.words import tr

if TYPE_CHECKING:
    import networkx as nx

_HIGHWAY = {
    RoadClass.MOTORWAY: "motorway",
    RoadClass.MAIN: "primary",
    RoadClass.COLLECTOR: "secondary",
    RoadClass.LOCAL: "residential",
    RoadClass.SERVICE: "service",
}
_BARRED_MIN = 1e6  # routing adds more than this to a street that is only a last resort


def from_networkx(
    graph: "nx.Graph", *, crs: str | None = None, service_roads: bool = False, title: str = ""
) -> Project:
    """A project on the streets of a graph, read as its GraphML file would be.

    Nodes need `x` and `y`, in `crs`, or else in the graph's own "crs", or else in degrees. Edges
    may have `length` in metres, `geometry`, `oneway`, `name`, `highway` and `maxspeed`. A graph
    from `to_networkx` keeps its corners, their shares of the calls, and its service roads.
    """
    import networkx as nx

    from patrolcube.io.streets.graphml import NotAStreetGraphError, graph_lines

    if not isinstance(graph, nx.Graph):
        raise InputError(tr("Give a NetworkX graph, such as OSMnx makes."))
    for node, data in graph.nodes.items():
        if data.get("x") is None or data.get("y") is None:
            raise InputError(
                tr("Node {node} has no place. Give every node “x” and “y”.", node=node)
            )
    try:
        lines = graph_lines(graph, crs=crs and str(crs), path=Path(), on_progress=quietly)
    except NotAStreetGraphError as error:
        raise InputError(
            tr(
                "This is not a street graph: it needs edges, a number for “x” and “y” at every "
                "node, lengths of 0 or more, and a line for each “geometry”."
            )
        ) from error
    except MissingCrsError as error:
        if crs or graph.graph.get("crs"):
            raise
        raise MissingCrsError(
            tr("The graph does not name its coordinate system. Give one, as in crs='EPSG:31983'.")
        ) from error
    service_roads = service_roads or lines.given_corners > 0
    return new_project(title or graph.name or tr("Untitled"), lines, service_roads=service_roads)


def to_networkx(problem: Problem, *, footways: bool = True) -> "nx.MultiDiGraph":
    """The town as a graph, with an edge for each way that a street can be travelled.

    Nodes are keyed by corner id and have `x`, `y`, `is_corner` and `calls_share`. Places are
    longitude and latitude, or metres where the graph's "crs" is None. Edges have `length` in
    metres, `oneway`, `name`, `highway`, `geometry`, any `maxspeed` in km/h, and the minutes of
    each unit type, as in `car_min`. These are infinite where the type may not go, or would go only
    as a last resort, as through a closure.

    Units on foot also take footways, and walk against one-way streets by edges marked
    `contraflow`. `footways=False` leaves out those edges, and the minutes of those units.
    """
    import networkx as nx

    network = problem.network
    graph = nx.MultiDiGraph(crs=network.crs and LON_LAT, credit=network.credit)
    count = len(network.node_xy) if footways else network.corner_count
    ids = [*network.corner_ids, *(f"path {node}" for node in range(network.corner_count, count))]
    for node, (x, y) in enumerate(_on_earth(network, network.node_xy[:count]).tolist()):
        is_corner = node < network.corner_count
        share = float(problem.shares[node]) if is_corner else 0.0
        graph.add_node(ids[node], x=x, y=y, is_corner=is_corner, calls_share=share)
    for tail, head, data in _edges(problem, footways):
        graph.add_edge(ids[tail], ids[head], **data)
    return graph


def _edges(problem: Problem, footways: bool) -> Iterator[tuple[int, int, dict[str, Any]]]:
    """Every segment forwards, then every segment backwards."""
    network, segments = problem.network, problem.network.segments
    ends = np.concatenate([segments.ends, segments.ends[:, ::-1]])
    by_car = np.concatenate([segments.drivable, segments.drivable & ~segments.one_way])
    on_foot = np.ones(len(ends), bool)
    minutes = {
        f"{kind.name}_min": _minutes(problem, kind.name, ends, on_foot if kind.on_foot else by_car)
        for kind in problem.unit_types
        if footways or not kind.on_foot
    }
    shapes = shapely.transform(segments.shapes, partial(_on_earth, network))
    shapes = np.concatenate([shapes, shapely.reverse(shapes)])
    for arc in np.flatnonzero(on_foot if footways else by_car).tolist():
        segment = arc % len(segments)
        data = {
            "length": float(segments.length_m[segment]),
            "oneway": bool(segments.one_way[segment]),
            "name": segments.names[segments.name[segment]],
            "highway": _HIGHWAY[segments.road_class[segment]] if by_car[arc] else "footway",
            "geometry": shapes[arc],
            **{key: float(by_arc[arc]) for key, by_arc in minutes.items()},
        }
        if segments.drivable[segment] and not by_car[arc]:
            data["contraflow"] = True
        elif segments.speed_kph is not None and segments.speed_kph[segment] > 0:
            data["maxspeed"] = f"{segments.speed_kph[segment]:.7g}"
        yield ends[arc, 0], ends[arc, 1], data


def _minutes(problem: Problem, type_name: str, ends: Ints, usable: Bools) -> Floats:
    """By arc. Routing lists the usable arcs in the same order, sorted by where they start."""
    arcs = np.flatnonzero(usable)
    routed = build_graph(problem.network, problem.traveller(type_name)).minutes
    minutes = np.full(len(ends), np.inf)
    minutes[arcs[np.argsort(ends[arcs, 0], kind="stable")]] = routed
    return np.where(minutes < _BARRED_MIN, minutes, np.inf)


def _on_earth(network: Network, xy: Floats) -> Floats:
    return to_lon_lat(xy, network.crs) if network.crs else xy
