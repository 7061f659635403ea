"""What OpenStreetMap's tags mean to a patrol."""

import re
from collections.abc import Mapping

from patrolcube.io.streets.lines import CLOSED
from patrolcube.solver.town.network import RoadClass
from patrolcube.words import KM_PER_MILE

Tags = Mapping[str, str]

_HIGHWAYS = {
    RoadClass.MOTORWAY: ("motorway",),
    RoadClass.MAIN: ("trunk", "primary"),
    RoadClass.COLLECTOR: ("secondary", "tertiary"),
    RoadClass.LOCAL: ("residential", "unclassified", "living_street", "road"),
    RoadClass.SERVICE: ("service", "track", "busway"),
    RoadClass.PATH: ("footway", "steps", "path", "pedestrian", "cycleway", "bridleway"),
    CLOSED: ("construction", "proposed", "planned", "abandoned", "disused"),
}
_CLASS_OF_HIGHWAY = {highway: kind for kind, highways in _HIGHWAYS.items() for highway in highways}
_CAR_ACCESS_KEYS = ("motorcar", "motor_vehicle", "vehicle", "access")


def road_class(tags: Tags) -> int | None:
    """A `RoadClass` or `CLOSED`; None for what is not a way to travel along at all."""
    kind = _CLASS_OF_HIGHWAY.get(tags.get("highway", "").removesuffix("_link"))
    if kind is None or tags.get("area") == "yes":
        return None
    if kind < RoadClass.PATH:
        access = _car_access(tags)
        if access == "private":
            return RoadClass.SERVICE
        if access != "no":
            return kind
    may_walk = tags.get("foot", tags.get("access")) not in ("no", "private")
    return RoadClass.PATH if may_walk and kind not in (CLOSED, RoadClass.MOTORWAY) else CLOSED


def direction(tags: Tags) -> int:
    """1 if cars may only follow the way, -1 if they may only go against it, 0 if both."""
    match tags.get("oneway", "").lower():
        case "yes" | "true" | "1":
            return 1
        case "-1" | "reverse":
            return -1
        case "no" | "false" | "0" | "reversible" | "alternating":
            return 0
    is_roundabout = tags.get("junction") in ("roundabout", "circular")
    return int(is_roundabout or tags.get("highway") in ("motorway", "motorway_link"))


def street_name(tags: Tags) -> str:
    """The name, or else the road number. Not with OSM's semicolons, which part places in lists."""
    return " ".join((tags.get("name") or tags.get("ref", "")).replace(";", " / ").split())


def _car_access(tags: Tags) -> str:
    """The most specific tag decides, and a road open to emergency vehicles is open to police."""
    if tags.get("emergency") in ("yes", "designated"):
        return "yes"
    return next((tags[key] for key in _CAR_ACCESS_KEYS if key in tags), "yes")


def speed_kph(posted: str, *, mph: bool = False) -> float | None:
    """The lowest of the limits in "50;80", "25 mph" or "['30', '40']"; None for "BR:urban"."""
    limits = [float(n) for n in re.findall(r"\d+(?:\.\d+)?", posted)]
    in_miles = "mph" in posted.lower() or (mph and "k" not in posted.lower())
    speeds = (limit * (KM_PER_MILE if in_miles else 1) for limit in limits)
    return min((speed for speed in speeds if 3 <= speed <= 200), default=None)


def listed(cell: str) -> list[str]:
    """OSMnx writes the values of merged ways as "['a', 'b']"."""
    quoted = re.findall(r"""(['"])(.*?)\1(?=[,\]])""", cell) if cell.startswith("[") else []
    return [text for _, text in quoted] or [cell]
