"""From UTC to the station's clock, with its summer time."""

from dataclasses import dataclass, field
from datetime import tzinfo

import numpy as np

from patrolcube.io.calls.times.plausible import fits_better, is_quiet_at_night, quietest_hour
from patrolcube.io.calls.times.time_column import Moments
from patrolcube.io.calls.times.zone_database import (
    Guess,
    UnknownTimeZoneError,
    guess_zone,
    offsets_s,
    put_back_s,
)
from patrolcube.io.projection import centre_of
from patrolcube.solver.arrays import Bools, Floats
from patrolcube.solver.call_log import DAY_S, HOUR_S
from patrolcube.wording.words import tr

OTHER_ZONE, IN_UTC = "other-time-zone", "in-utc"
_FARTHEST_FROM_THE_SUN_S = 3 * HOUR_S  # hardly any town's clock is farther
_ROUNDING_S = 60  # a stage without seconds may seem to come before the one that it follows
_RIVALS_NAMED = 3


@dataclass
class StationClock:
    """Moves times that are in UTC, or at another place's offset, to the station's clock."""

    zone: tzinfo | None
    plane: str | None
    in_utc: bool | None = None
    """Whether unmarked times are in UTC, if the user has said."""
    shift_s: Floats | float = 0.0
    """By row: what was added to the call's time as written."""
    as_written: bool = False
    """The log says UTC, but its daily rhythm shows that its clock is the station's."""
    local: Guess | None = None
    """The town's zone, for a log that is on the station's clock and was given none."""
    doubts: dict[str, str] = field(default_factory=dict)
    """By the key of a question: its evidence."""
    notes: list[str] = field(default_factory=list)

    def settle(self, call: Moments) -> tuple[Floats, Floats]:
        """The calls' times on the station's clock and on the steady one."""
        written_s, offset_s = call.seconds, call.offset_s
        if np.isnan(offset_s).all() and self._is_unmarked_utc(written_s):
            offset_s = np.zeros(len(written_s))
        if self.zone is None and self._is_foreign(offset_s[np.isfinite(offset_s)]):
            self._suggest_zone(written_s - offset_s, written_s)
        if self.zone is None:
            if self.plane and np.isnan(offset_s).all():
                self.local = _guess(self.plane, written_s)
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

    def in_turn(self, steady_s: Floats, precedes: Bools) -> tuple[Floats, bool]:
        """`in_order` for a call's known times, of which `precedes[i, j]` says that i came before j.

        If they are in order and outlast the hour, all came the second time, which is also told.
        """
        ordered_s, before_s = steady_s, steady_s[:0]
        while not np.array_equal(ordered_s, before_s):
            after_s = np.where(precedes, ordered_s[:, None], -np.inf).max(axis=0)
            ordered_s, before_s = self.in_order(steady_s, after_s), ordered_s
        back_s = self.put_back_s(steady_s)
        outlast = back_s[steady_s.argmin()] > 0 and back_s[steady_s.argmax()] == 0
        if outlast and np.array_equal(ordered_s, steady_s) and np.ptp(steady_s) > HOUR_S:
            return steady_s + back_s, True
        return ordered_s, False

    def note_changes(self, call_s: Floats, end_s: Floats) -> None:
        """Warn of calls that were open as the clocks changed, if the zone was too unsure to use."""
        if not (self.local and self.local.rivals):
            return
        first_s, last_s = (offsets_s(s, self.local.zone, local=True) for s in (call_s, end_s))
        twice = (put_back_s(call_s - first_s, self.local.zone) > 0) & (end_s < call_s - _ROUNDING_S)
        if count := int(((np.abs(last_s - first_s) > 0) | twice).sum()):
            note = tr(
                "If the town has summer time, the times of some rows are an hour out, as the "
                "clocks changed during the call (rows: {n:,}). To correct them, name the "
                "station's time zone (--time-zone).",
                n=count,
            )
            self.notes.append(note)

    @property
    def _written_in(self) -> tzinfo | None:
        """The zone whose clock, with its summer time, the log follows."""
        if self.local:
            return None if self.local.rivals else self.local.zone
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
            self.doubts[OTHER_ZONE] = tr(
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
        """Only the daily rhythm can show it, so the user must agree, or have named the zone."""
        if self.in_utc is not None:
            return self.in_utc
        if (quiet := quietest_hour(written_s)) is None or is_quiet_at_night(written_s):
            return False
        zone = self.zone or (_guess(self.plane, written_s).zone if self.plane else None)
        if not (zone and fits_better(written_s + offsets_s(written_s, zone), written_s)):
            note = tr(
                "The log is quietest at about {hour}:00, where most are quietest before dawn. "
                "Check the column taken for the time of day.",
                hour=quiet,
            )
            self.notes.append(note)
            return False
        if self.zone:
            note = tr(
                "The log is quietest at about {hour}:00, so its times were taken as UTC and "
                "moved to {zone}.",
                hour=quiet,
                zone=str(zone),
            )
            self.notes.append(note)
        else:
            self.doubts[IN_UTC] = tr(
                "The log is quietest at about {hour}:00. Moved from UTC to the time zone {zone}, "
                "it would be quietest before dawn, as most logs are.",
                hour=quiet,
                zone=str(zone),
            )
        return self.zone is not None


def _guess(plane: str, time_s: Floats) -> Guess:
    return guess_zone(*centre_of(plane), around_s=_usual(time_s))


def _usual(offset_s: Floats) -> float:
    known = offset_s[np.isfinite(offset_s)]
    return float(np.quantile(known, 0.5, method="lower")) if len(known) else 0.0
