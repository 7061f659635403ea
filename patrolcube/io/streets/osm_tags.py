"""What OpenStreetMap's tags mean to a patrol."""

import re
from collections.abc import Mapping

from patrolcube.io.streets.lines import CLOSED, UnknownValues
from patrolcube.solver.town.network import RoadClass
from patrolcube.wording.spelling import word_set
from patrolcube.wording.words import KM_PER_MILE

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
NOT_WAYS = word_set(
    "platform corridor elevator raceway bus_stop bus_guideway rest_area services escape "
    "emergency_bay via_ferrata ladder crossing traffic_island razed dismantled no"
)
"""Values of `highway` that are known, and are nothing to travel along."""

_CAR_MODES = ("motorcar", "motor_vehicle", "vehicle")
RULE_KEYS = (*_CAR_MODES, "access", "emergency", "foot", "service", "oneway", "junction")
"""How the keys begin that say who may go which way."""

_ALLOWED = ("yes", "designated", "permissive", "destination", "official")
_BARRED = ("no", "military")
_PRIVATE = word_set("private agricultural forestry")
_DIRECTIONS = (
    dict.fromkeys(("yes", "true", "1"), 1)
    | dict.fromkeys(("-1", "reverse"), -1)
    | dict.fromkeys(("no", "false", "0", "reversible", "alternating"), 0)
)
_WALLS = ("wall", "fence", "hedge", "retaining_wall", "ditch")
_FIXED_BARRIERS = word_set(
    "bollard block jersey_barrier planter log debris rock tyres guard_rail cable_barrier chain "
    "cycle_barrier motorcycle_barrier stile turnstile kissing_gate bus_trap sump_buster "
    "full-height_turnstile horse_stile wicket_gate"
).union(_WALLS)
_OPENINGS = word_set(
    "gate lift_gate swing_gate sliding_gate sliding_beam bump_gate hampshire_gate sally_port "
    "entrance arch coupure height_restrictor cattle_grid toll_booth border_control checkpoint no"
)


def road_class(tags: Tags) -> int | None:
    """A `RoadClass` or `CLOSED`; None for what is not a way to travel along at all."""
    kind = _class_of_highway(tags)
    if kind is None or tags.get("area") == "yes":
        return None
    # A reversible road runs one way for hours and then the other, so no route can count on it.
    if kind != CLOSED and tags["highway"] != "steps" and tags.get("oneway") != "reversible":
        if _open_to_emergencies(tags) or (kind == RoadClass.PATH and _admits_cars(tags)):
            return min(kind, RoadClass.LOCAL)
        if kind < RoadClass.PATH and (access := _car_access(tags)) not in _BARRED:
            return RoadClass.SERVICE if _PRIVATE.issuperset(access.split(";")) else kind
    may_walk = tags.get("foot", tags.get("access")) not in (*_BARRED, "private")
    return RoadClass.PATH if may_walk and kind not in (CLOSED, RoadClass.MOTORWAY) else CLOSED


def direction(tags: Tags) -> int:
    """1 if police cars may only follow the way, -1 if they may only go against it, 0 if both."""
    for mode in ("emergency", *_CAR_MODES):  # the most specific decides
        if (rule := tags.get(f"oneway:{mode}")) in _DIRECTIONS:
            return _DIRECTIONS[rule]
        forward, backward = tags.get(f"{mode}:forward"), tags.get(f"{mode}:backward")
        if (forward == "no") != (backward == "no"):
            return 1 if backward == "no" else -1
        if mode == "emergency" and backward in _ALLOWED:
            return 0
    if (rule := tags.get("oneway", "").lower()) in _DIRECTIONS:
        return _DIRECTIONS[rule]
    is_roundabout = tags.get("junction") in ("roundabout", "circular")
    return int(is_roundabout or tags.get("highway") == "motorway")


def stops_cars(barrier: Tags) -> bool:
    """Any barrier does, unless its kind or its tags let cars through.

    Police are let through a private gate, but not through a locked one.
    """
    kind = barrier["barrier"]
    if _open_to_emergencies(barrier) or barrier.get("bollard") == "rising":
        return False
    if kind in _FIXED_BARRIERS:
        return not _admits_cars(barrier)
    if _car_access(barrier) in _BARRED or barrier.get("locked") == "yes":
        return True
    if kind == "kerb":  # mostly drawn where a footway crosses, and not across the street
        return barrier.get("kerb") == "raised" and barrier.get("highway") != "crossing"
    return not (kind in _OPENINGS or _admits_cars(barrier) or barrier.get("access") in _ALLOWED)


def passable_on_foot(barrier: Tags) -> bool:
    if "foot" in barrier:
        return barrier["foot"] != "no"
    is_shut = barrier.get("locked") == "yes" or barrier.get("access") == "military"
    return barrier["barrier"] not in _WALLS and not is_shut


def count_unknown(tags: Tags, unknown: UnknownValues) -> None:
    """Add whatever is not understood in a way's class, one-way rule and speed limit."""
    if "highway" in tags and _class_of_highway(tags) is None:
        if tags["highway"] not in NOT_WAYS:
            unknown.left_out_classes[tags["highway"]] += 1
        return
    if (rule := tags.get("oneway")) and rule.lower() not in _DIRECTIONS:
        unknown.one_ways[rule] += 1
    if (posted := tags.get("maxspeed")) and speed_kph(posted) is None:
        unknown.speeds[posted] += 1


def street_name(tags: Tags) -> str:
    """The name, or else the road number. Not with OSM's semicolons, which part places in lists."""
    return " ".join((tags.get("name") or tags.get("ref", "")).replace(";", " / ").split())


def _class_of_highway(tags: Tags) -> int | None:
    return _CLASS_OF_HIGHWAY.get(tags.get("highway", "").removesuffix("_link"))


def _open_to_emergencies(tags: Tags) -> bool:
    if "emergency" in tags:
        return tags["emergency"] in _ALLOWED
    return tags.get("service") == "emergency_access" or _car_access(tags) == "emergency"


def _admits_cars(tags: Tags) -> bool:
    """By name. On a path or a bollard, a general `access=yes` speaks of those who fit."""
    return next((tags[mode] for mode in _CAR_MODES if mode in tags), "") in _ALLOWED


def _car_access(tags: Tags) -> str:
    """The most specific tag decides."""
    return next((tags[key] for key in (*_CAR_MODES, "access") if key in tags), "yes")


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
