"""How a unit gets about: its speed, the streets closed to it, and so the graph that it uses."""

from dataclasses import dataclass, replace

import numpy as np

from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.town.network import Network, RoadClass, Segments
from patrolcube.solver.town.routing import LAST_RESORT_MIN, Graph

SPEED_BY_CLASS_KPH = {
    RoadClass.MOTORWAY: 90,
    RoadClass.MAIN: 50,
    RoadClass.COLLECTOR: 40,
    RoadClass.LOCAL: 30,
    RoadClass.SERVICE: 15,
    RoadClass.PATH: 5,
    RoadClass.PAVEMENT: 5,
}
"""For streets with no posted speed."""
_CLOSED_SPEED_SHARE = 0.25


@dataclass(frozen=True)
class Closure:
    """Streets closed for works or an event."""

    segments: frozenset[int]
    types: frozenset[str] = frozenset()
    """The unit types kept out. With none named, all are."""


@dataclass(frozen=True)
class Traveller:
    speed_kph: float
    """With `road_speeds`, its speed on a local street; on others it keeps the same proportion."""
    on_foot: bool = False
    road_speeds: bool = False
    avoids_motorways: bool = False
    closed: frozenset[int] = frozenset()
    start_min: float = 0.0
    """Added to every trip. The graph leaves it out."""

    @property
    def routing(self) -> "Traveller":
        """One stand-in for all who differ only in speed and start, and so in no route."""
        return replace(self, speed_kph=60, start_min=0.0)

    @property
    def has_one_speed(self) -> bool:
        """Whether every route's length is its time multiplied by `speed_kph`."""
        return not (self.road_speeds or self.avoids_motorways or self.closed or self.start_min)


def arcs_of(network: Network, traveller: Traveller) -> tuple[Ints, Ints]:
    """For each arc of the traveller's graph: its segment, and its first and last node."""
    segments = network.segments
    everywhere = np.ones(len(segments), dtype=bool)
    forward = np.flatnonzero(everywhere if traveller.on_foot else segments.drivable)
    backward = np.flatnonzero(
        everywhere if traveller.on_foot else segments.drivable & ~segments.one_way
    )
    arcs = np.concatenate([segments.ends[forward], segments.ends[backward, ::-1]])
    order = np.argsort(arcs[:, 0], kind="stable")
    return np.concatenate([forward, backward])[order], arcs[order]


def build_graph(network: Network, traveller: Traveller) -> Graph:
    segments, (segment, arcs) = network.segments, arcs_of(network, traveller)
    metres = segments.length_m[segment].astype(float)
    closed = _barred(segments, traveller)[segment]
    speed_kph = speeds_kph(segments, traveller)[segment]
    speed_kph[closed] = traveller.speed_kph * _CLOSED_SPEED_SHARE
    start = np.searchsorted(arcs[:, 0], np.arange(len(network.node_xy) + 1))
    minutes = metres * 60 / (speed_kph * 1000) + LAST_RESORT_MIN * closed
    return Graph(start.astype(np.uint32), arcs[:, 1].astype(np.uint32), minutes, metres)


def _barred(segments: Segments, traveller: Traveller) -> Bools:
    """By segment: whether this traveller takes it only as a last resort."""
    motorways = np.flatnonzero(segments.road_class == RoadClass.MOTORWAY).tolist()
    return segments.closed_with(
        traveller.closed.union(motorways) if traveller.avoids_motorways else traveller.closed
    )


def speeds_kph(segments: Segments, traveller: Traveller) -> Floats:
    if not traveller.road_speeds:
        return np.full(len(segments), float(traveller.speed_kph))
    speeds = np.array([SPEED_BY_CLASS_KPH[kind] for kind in RoadClass], float)[segments.road_class]
    if segments.speed_kph is not None:
        speeds = np.where(segments.speed_kph > 0, segments.speed_kph, speeds)
    return speeds * traveller.speed_kph / SPEED_BY_CLASS_KPH[RoadClass.LOCAL]
