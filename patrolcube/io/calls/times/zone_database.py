"""Time zones by name and by place, under the rules that PatrolCube ships with."""

import math
import re
import time
from datetime import UTC, datetime, timedelta, timezone, tzinfo
from functools import cache
from importlib.resources import files
from typing import NamedTuple
from zoneinfo import ZoneInfo

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Bools, Floats
from patrolcube.solver.call_log import DAY_S, HOUR_S
from patrolcube.wording.words import tr

_STEP_S = HOUR_S // 2  # clocks are changed on the hour or the half hour
_OFFSET = re.compile(r"(?:utc|gmt)?_?([-+−])_?(0?\d|1[0-4])(?::?([0-5]\d))?")
_COMMON_NAMES = {  # the database has these words under both Canada and the US
    r"eastern|ed?t": "America/New_York",
    r"central|c[sd]?t": "America/Chicago",
    r"mountain|md?t": "America/Denver",
    r"pacific|p[sd]?t": "America/Los_Angeles",
}
_NEAR_DEGREES = 8


class UnknownTimeZoneError(InputError):
    """The log's times are in UTC, and the station's time zone is not known."""


class Guess(NamedTuple):
    zone: tzinfo
    rivals: list[tzinfo]
    """Zones nearby with other clocks. There are none if `zone` is the computer's own."""


@cache
def zone_names() -> tuple[str, ...]:
    return tuple(sorted(files("tzdata").joinpath("zones").read_text("utf-8").split()))


def find_zone(name: str) -> tzinfo:
    """By name, city or offset, in any case: "America/Sao_Paulo", "sao paulo" or "GMT-3".

    A zone's `str` finds it again.
    """
    wanted = name.strip().replace(" ", "_").casefold()
    if offset := _OFFSET.fullmatch(wanted):  # not the database's Etc/GMT-3, which is ahead of UTC
        ahead = timedelta(hours=int(offset[2]), minutes=int(offset[3] or 0))
        return timezone(ahead if offset[1] == "+" else -ahead)
    short = re.sub(r"(_standard|_daylight)?_time$", "", wanted)
    found = [
        *(zone for zone in zone_names() if zone.casefold() == wanted),
        *(zone for pattern, zone in _COMMON_NAMES.items() if re.fullmatch(pattern, short)),
        *(zone for zone in zone_names() if zone.casefold().endswith(f"/{short}")),
    ]
    if not found:
        raise UnknownTimeZoneError(
            tr("“{name}” is not a time zone. Give one such as America/Sao_Paulo.", name=name)
        )
    return _shipped(found[0])


def guess_zone(lon: float, lat: float, around_s: float) -> Guess:
    """The zone near a town that keeps this computer's clock, or else that of the nearest city.

    Clocks are compared through the year `around_s`, since a zone's name differs between systems.
    """
    moments = [around_s + month * 30 * DAY_S for month in range(-6, 6)]
    by_clock: dict[tuple[float, ...], tzinfo] = {}
    for zone in map(_shipped, zones_near(lon, lat)):
        by_clock.setdefault(tuple(_offset_s(moment, zone) for moment in moments), zone)
    nearest, *rivals = by_clock.values()
    computers = tuple(map(_computers_offset_s, moments))
    own = by_clock.get(computers)
    # A computer that keeps UTC may never have been set.
    return Guess(own, []) if own and (any(computers) or own is nearest) else Guess(nearest, rivals)


def offsets_s(time_s: Floats, zone: tzinfo, *, local: bool = False) -> Floats:
    """How far the zone is ahead of UTC at each time, which is in UTC unless it is `local`.

    A local time in the hour that is repeated in autumn is taken as the earlier one.
    """
    offset_s, changes = _at_midnight(time_s, zone, local)
    rows = np.flatnonzero(changes)
    offset_s[rows] = _each(time_s[rows] // _STEP_S * _STEP_S, zone, local)
    return offset_s


def put_back_s(utc_s: Floats, zone: tzinfo) -> Floats:
    """How far the zone's clocks are put back in the hour after each time."""
    found, rows = np.zeros(len(utc_s)), _at_midnight(utc_s, zone, local=False)[1]
    found[rows] = offsets_s(utc_s[rows], zone) - offsets_s(utc_s[rows] + HOUR_S, zone)
    return found.clip(0)


def _at_midnight(time_s: Floats, zone: tzinfo, local: bool) -> tuple[Floats, Bools]:
    """The offset as each time's day begins, and whether it changes by an hour after it ends."""
    day = np.nan_to_num(time_s / DAY_S).clip(0).astype(np.int64)
    is_used = np.bincount(day) > 0
    midnights_s = np.flatnonzero(is_used) * float(DAY_S)
    first_s, last_s = (_each(midnights_s + lag_s, zone, local) for lag_s in (0, DAY_S + HOUR_S))
    index = (np.cumsum(is_used) - 1)[day]
    return np.where(np.isnan(time_s), np.nan, first_s[index]), (first_s != last_s)[index]


def _each(time_s: Floats, zone: tzinfo, local: bool) -> Floats:
    distinct, index = np.unique(time_s, return_inverse=True)
    return np.array([_offset_s(t, zone, local=local) for t in distinct.tolist()])[index]


def _offset_s(time_s: float, zone: tzinfo, *, local: bool = False) -> float:
    if math.isnan(time_s):
        return math.nan
    moment = datetime.fromtimestamp(time_s, UTC)
    offset = (moment.replace(tzinfo=zone) if local else moment.astimezone(zone)).utcoffset()
    return offset.total_seconds() if offset else 0.0


def _computers_offset_s(time_s: float) -> float:
    return time.localtime(time_s).tm_gmtoff


@cache
def _shipped(name: str) -> ZoneInfo:
    """`ZoneInfo(name)` would prefer the system's rules, which may be years old when offline."""
    with files("tzdata").joinpath("zoneinfo", *name.split("/")).open("rb") as file:
        return ZoneInfo.from_file(file, key=name)


def zones_near(lon: float, lat: float) -> list[str]:
    """Those that a town here might keep, the nearest city's first. Borders are not known."""
    table = files("tzdata").joinpath("zoneinfo", "zone.tab").read_text("utf-8")
    cities = re.findall(r"^\w\w\t([+-]\d{4})\d*([+-]\d{5})\d*\t(\S+)", table, re.MULTILINE)

    def remoteness(city: tuple[str, str, str]) -> float:
        north, east = (int(ddmm[:-2]) + int(ddmm[0] + ddmm[-2:]) / 60 for ddmm in city[:2])
        across = ((east - lon + 180) % 360 - 180) * math.cos(math.radians(lat))
        return math.hypot(2 * across, north - lat)  # zones run from north to south

    cities.sort(key=remoteness)
    reach = 2 * remoteness(cities[0]) + _NEAR_DEGREES
    return [city[2] for city in cities if remoteness(city) <= reach]
