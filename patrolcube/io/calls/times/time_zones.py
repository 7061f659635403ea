"""From UTC to the station's clock, with its summer time."""

import math
import re
from dataclasses import dataclass, field
from datetime import UTC, datetime
from functools import cache
from importlib.resources import files
from zoneinfo import ZoneInfo

import numpy as np

from patrolcube.errors import InputError
from patrolcube.io.calls.times.time_column import Moments
from patrolcube.io.projection import centre_of
from patrolcube.solver.arrays import Floats
from patrolcube.solver.call_log import DAY_S, HOUR_S
from patrolcube.wording.words import tr

_STEP_S = HOUR_S // 2  # clocks are changed on the hour or the half hour
_FARTHEST_FROM_THE_SUN_S = 3 * HOUR_S  # hardly any town's clock is farther
_QUIET_HOURS = 4
_FEWEST_FOR_A_RHYTHM = 200


class UnknownTimeZoneError(InputError):
    """The log's times are in UTC, and the station's time zone is not known."""


@cache
def zone_names() -> tuple[str, ...]:
    return tuple(sorted(files("tzdata").joinpath("zones").read_text("utf-8").split()))


def find_zone(name: str) -> ZoneInfo:
    """By its name or its city's, in any case: "America/Sao_Paulo" or "sao paulo"."""
    wanted = name.strip().replace(" ", "_").casefold()
    whole = [zone for zone in zone_names() if zone.casefold() == wanted]
    by_city = [zone for zone in zone_names() if zone.casefold().endswith(f"/{wanted}")]
    if not (whole or by_city):
        raise UnknownTimeZoneError(
            tr("“{name}” is not a time zone. Give one such as America/Sao_Paulo.", name=name)
        )
    return ZoneInfo([*whole, *by_city][0])


def nearest_zone(lon: float, lat: float) -> ZoneInfo:
    """That of the nearest city in the time zone database. Near a border it may be wrong."""
    table = files("tzdata.zoneinfo").joinpath("zone.tab").read_text("utf-8")
    cities = re.findall(r"^\w\w\t([+-]\d{4})\d*([+-]\d{5})\d*\t(\S+)", table, re.MULTILINE)

    def remoteness(city: tuple[str, str, str]) -> float:
        north, east = (int(ddmm[:-2]) + int(ddmm[0] + ddmm[-2:]) / 60 for ddmm in city[:2])
        across = ((east - lon + 180) % 360 - 180) * math.cos(math.radians(lat))
        return math.hypot(2 * across, north - lat)  # zones run from north to south

    return ZoneInfo(min(cities, key=remoteness)[2])


def offsets_s(time_s: Floats, zone: ZoneInfo, *, local: bool = False) -> Floats:
    """How far the zone is ahead of UTC at each time, which is in UTC unless it is `local`."""

    def offset_s(step: float) -> float:
        if math.isnan(step):
            return math.nan
        moment = datetime.fromtimestamp(step * _STEP_S, UTC)
        offset = (moment.replace(tzinfo=zone) if local else moment.astimezone(zone)).utcoffset()
        return offset.total_seconds() if offset else 0.0

    steps, index = np.unique(time_s // _STEP_S, return_inverse=True)
    return np.array([offset_s(step) for step in steps.tolist()])[index]


def quietest_hour(time_s: Floats) -> int | None:
    """The middle of the day's quietest stretch. None if the log shows no clear rhythm."""
    hours = (time_s[np.isfinite(time_s)] % DAY_S // HOUR_S).astype(int)
    counts = np.bincount(hours, minlength=24)
    stretches = sum(np.roll(counts, _QUIET_HOURS // 2 - hour) for hour in range(_QUIET_HOURS))
    clear = np.min(stretches) < 0.6 * np.mean(stretches) and (counts == 0).sum() <= _QUIET_HOURS
    return int(np.argmin(stretches)) if clear and len(hours) >= _FEWEST_FOR_A_RHYTHM else None


def fits_better(time_s: Floats, than_s: Floats) -> bool:
    """Whether the first times, and plainly not the second, have their lull before dawn."""
    first, second = quietest_hour(time_s), quietest_hour(than_s)
    return first is not None and second is not None and 3 <= first <= 6 and not 2 <= second <= 7


@dataclass
class StationClock:
    """Moves times that are in UTC, or at another place's offset, to the station's clock."""

    zone: ZoneInfo | None
    plane: str | None
    shift_s: Floats | float = 0.0
    """By row: what was added to the call's time as written."""
    as_written: bool = False
    """The log says UTC, but its daily rhythm shows that its clock is the station's."""
    notes: list[str] = field(default_factory=list)

    def settle(self, call: Moments) -> tuple[Floats, Floats]:
        """The calls' times on the station's clock and on the steady one."""
        written_s, offset_s = call.seconds, call.offset_s
        if np.isnan(offset_s).all() and self._is_unmarked_utc(written_s):
            offset_s = np.zeros(len(written_s))
        elif self.zone is None and self._is_foreign(offset_s[np.isfinite(offset_s)]):
            self._suggest_zone(written_s - offset_s, written_s)
        if self.zone is None:
            steady_s = self.steady_s(call, np.full(len(written_s), _usual(offset_s)))
            return written_s, steady_s
        utc_s = written_s - offset_s
        local_s = np.where(np.isnan(utc_s), written_s, utc_s + offsets_s(utc_s, self.zone))
        self.shift_s = np.nan_to_num(local_s - written_s)
        unmarked_s = local_s - offsets_s(local_s, self.zone, local=True)
        return local_s, np.where(np.isnan(utc_s), unmarked_s, utc_s)

    def steady_s(self, moments: Moments, call_offset_s: Floats) -> Floats:
        """A time without an offset is taken to be on the same clock as its call's."""
        written_s, offset_s = moments.seconds, moments.offset_s
        if self.as_written:
            return written_s
        unmarked_s = np.nan_to_num(call_offset_s) - self.shift_s
        if self.zone and not np.any(self.shift_s) and np.isfinite(call_offset_s).any():
            unmarked_s = offsets_s(written_s, self.zone, local=True)
        return written_s - np.where(np.isnan(offset_s), unmarked_s, offset_s)

    def _is_foreign(self, offset_s: Floats) -> bool:
        """An offset that could be the town's own is believed. Zero is UTC wherever the town is."""
        if not len(offset_s) or (offset_s == 0).mean() > 0.9:
            return len(offset_s) > 0
        sun_s = centre_of(self.plane)[0] / 360 * DAY_S if self.plane else _usual(offset_s)
        return abs(_usual(offset_s) - sun_s) > _FARTHEST_FROM_THE_SUN_S

    def _suggest_zone(self, utc_s: Floats, written_s: Floats) -> None:
        if not self.plane:
            raise UnknownTimeZoneError(
                tr(
                    "The times are in UTC, and the streets have no place on Earth. Name the "
                    "station's time zone (--time-zone), such as America/Sao_Paulo."
                )
            )
        zone = nearest_zone(*centre_of(self.plane))
        offset_s = offsets_s(utc_s, zone)
        if fits_better(written_s, utc_s + offset_s):
            self.as_written = True
            note = tr(
                "The times look like UTC, but as written they are quietest before dawn, so they "
                "were left so. To move them, name the station's time zone (--time-zone)."
            )
        else:
            self.zone = zone
            note = tr(
                "The times were moved from UTC to {zone} (UTC{hours:+g}), the time zone nearest to "
                "the town. If the station's is another, name it (--time-zone).",
                zone=zone.key,
                hours=_usual(offset_s) / HOUR_S,
            )
        self.notes.append(note)

    def _is_unmarked_utc(self, written_s: Floats) -> bool:
        """Only the daily rhythm can show it, so it is acted on only with the user's time zone."""
        quiet = quietest_hour(written_s)
        if quiet is None or 2 <= quiet <= 7:
            return False
        zone = self.zone or (nearest_zone(*centre_of(self.plane)) if self.plane else None)
        if not (zone and fits_better(written_s + offsets_s(written_s, zone), written_s)):
            note = tr(
                "The log is quietest at about {hour}:00, where most are quietest before dawn. "
                "Check the column taken for the time of day.",
                hour=quiet,
            )
        elif self.zone:
            self.notes.append(
                tr(
                    "The log is quietest at about {hour}:00, so its times were taken as UTC and "
                    "moved to {zone}.",
                    hour=quiet,
                    zone=zone.key,
                )
            )
            return True
        else:
            note = tr(
                "The log is quietest at about {hour}:00, as if its times were in UTC. If they are, "
                "name the station's time zone (--time-zone {zone}) to move them.",
                hour=quiet,
                zone=zone.key,
            )
        self.notes.append(note)
        return False


def _usual(offset_s: Floats) -> float:
    known = offset_s[np.isfinite(offset_s)]
    return float(np.quantile(known, 0.5, method="lower")) if len(known) else 0.0
