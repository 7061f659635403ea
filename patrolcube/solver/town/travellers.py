"""All that decides how a unit gets about."""

from dataclasses import dataclass, replace

from patrolcube.solver.town.network import RoadClass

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

    @property
    def routing(self) -> "Traveller":
        """One stand-in for all who differ only in speed, and so in no route."""
        return replace(self, speed_kph=60)
