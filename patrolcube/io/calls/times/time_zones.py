"""From UTC to the station's clock, with its summer time."""

from dataclasses import dataclass, field
from datetime import tzinfo

import numpy as np

from patrolcube.io.calls.times.time_column import Moments
from patrolcube.io.calls.times.zone_database import (
    Guess,
    UnknownTimeZoneError,
    guess_zone,
    offsets_s,
    put_back_s,
)
from patrolcube.io.projection import centre_of
from patrolcube.solver.arrays import Floats
from patrolcube.solver.call_log import DAY_S, HOUR_S
from patrolcube.wording.words import tr

_FARTHEST_FROM_THE_SUN_S = 3 * HOUR_S  # hardly any town's clock is farther
_QUIET_HOURS = 4
_FEWEST_FOR_A_RHYTHM = 200
_ROUNDING_S = 60  # a stage without seconds may seem to come before the one that it follows
_RIVALS_NAMED = 3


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

    zone: tzinfo | None
    plane: str | None
    shift_s: Floats | float = 0.0
    """By row: what was added to the call's time as written."""
    as_written: bool = False
    """The log says UTC, but its daily rhythm shows that its clock is the station's."""
    doubt: str = ""
    """Why `zone` may be wrong, if it is only a guess."""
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
        if (zone := self._written_in) and np.isfinite(call_offset_s).any():
            unmarked_s = offsets_s(written_s, zone, local=True)
        return written_s - np.where(np.isnan(offset_s), unmarked_s, offset_s)

    def written_s(self, steady_s: Floats, call_offset_s: Floats) -> Floats:
        """What the log would write for these steady times, if it gave no offset."""
        if (zone := self._written_in) and np.isfinite(call_offset_s).any():
            return steady_s + offsets_s(steady_s, zone)
        return steady_s + np.nan_to_num(call_offset_s) - self.shift_s

    def put_back_s(self, steady_s: Floats) -> Floats:
        """How far the log's clock is put back in the hour after each time. Nearly always 0."""
        zone = self._written_in
        return put_back_s(steady_s, zone) if zone else np.zeros(len(steady_s))

    def in_order(self, steady_s: Floats, after_s: Floats) -> Floats:
        """In the hour that comes twice, a time before the one that it follows is the second."""
        return steady_s + self.put_back_s(steady_s) * (steady_s < after_s - _ROUNDING_S)

    @property
    def _written_in(self) -> tzinfo | None:
        """The zone whose clock, with its summer time, the log follows."""
        return None if np.any(self.shift_s) else self.zone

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
        zone, rivals = _guess(self.plane, utc_s)
        offset_s = offsets_s(utc_s, zone)
        if fits_better(written_s, utc_s + offset_s):
            self.as_written = True
            note = tr(
                "The times look like UTC, but as written they are quietest before dawn, so they "
                "were left so. To move them, name the station's time zone (--time-zone)."
            )
            self.notes.append(note)
        elif rivals:
            self.zone = zone
            self.doubt = tr(
                "The times were moved from UTC to {zone} (UTC{hours:+g}). That is only a guess: "
                "this computer's time zone does not fit the town, and there are others nearby, "
                "such as {others}.",
                zone=str(zone),
                hours=_usual(offset_s) / HOUR_S,
                others=", ".join(map(str, rivals[:_RIVALS_NAMED])),
            )
        else:
            self.zone = zone
            note = tr(
                "The times were moved from UTC to the town's clock, taken to be that of {zone} "
                "(UTC{hours:+g}). If the station's time zone is another, name it (--time-zone).",
                zone=str(zone),
                hours=_usual(offset_s) / HOUR_S,
            )
            self.notes.append(note)

    def _is_unmarked_utc(self, written_s: Floats) -> bool:
        """Only the daily rhythm can show it, so it is acted on only with the user's time zone."""
        quiet = quietest_hour(written_s)
        if quiet is None or 2 <= quiet <= 7:
            return False
        zone = self.zone or (_guess(self.plane, written_s).zone if self.plane else None)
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
                    zone=str(zone),
                )
            )
            return True
        else:
            note = tr(
                "The log is quietest at about {hour}:00, as if its times were in UTC. If they are, "
                "name the station's time zone (--time-zone {zone}) to move them.",
                hour=quiet,
                zone=str(zone),
            )
        self.notes.append(note)
        return False


def _guess(plane: str, time_s: Floats) -> Guess:
    return guess_zone(*centre_of(plane), around_s=_usual(time_s))


def _usual(offset_s: Floats) -> float:
    known = offset_s[np.isfinite(offset_s)]
    return float(np.quantile(known, 0.5, method="lower")) if len(known) else 0.0
