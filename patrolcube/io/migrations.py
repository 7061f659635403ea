"""Brings the projects of earlier releases up to today's format."""

from dataclasses import replace
from typing import Any

from patrolcube.solver.analysis.comparison import NAMES_OF_TODAY
from patrolcube.solver.demand import DemandSource
from patrolcube.solver.fit.evidence import fingerprint
from patrolcube.solver.service import Basis
from patrolcube.solver.shift import Period, Tour
from patrolcube.solver.station import Station
from patrolcube.wording.words import tr

Json = dict[str, Any]
_OWN_TO_A_PERIOD = ("demand", "calls_per_hour", "speed_factor")
_OWN_TO_A_TOUR = ("roster", "plan", "suggested", "kept")
_OWN_TO_A_SHIFT = _OWN_TO_A_PERIOD + _OWN_TO_A_TOUR
_SECTIONS_OF_FORMAT_2 = {"summary", "posts", "streets", "comparison", "sheets", "method"}


def manifest_from_format_1(manifest: Json) -> Json:
    """Format 1 kept the shift on show in the project's and the problem's own keys.

    Each shift's demand and rate come across as they were stored; `with_sources_restored` follows.
    """
    station = dict(manifest["project"])
    base = dict(station.pop("problem"))
    on_show = {
        key: owner.pop(key) for owner in (station, base) for key in _OWN_TO_A_SHIFT if key in owner
    }
    old_shifts = station.pop("shifts", None) or [{"name": "", "hours": {"start": 0, "end": 24}}]
    shifts = []
    for shift in old_shifts:
        duty, hours = dict(shift.get("duty") or on_show), dict(shift["hours"])
        hours |= {"start_min": 60 * hours.pop("start"), "end_min": 60 * hours.pop("end")}
        shifts.append(
            duty | {"name": shift["name"], "hours": hours, "demand": {"given": duty["demand"]}}
        )
    if station.get("calls"):
        smoothed_m = max(shift["demand"]["given"].get("smoothed_m", 0) for shift in shifts)
        station["smoothing"] = {"distance_m": smoothed_m}
    shown = [shift.get("duty") for shift in old_shifts].index(None)
    return {"shift": shown, "station": station | {"base": base, "shifts": shifts}}


def manifest_from_format_2(manifest: Json) -> Json:
    """Format 2 kept shifts, each of which was both a period and a tour."""
    station = dict(manifest["station"])
    shifts = station.pop("shifts")
    station["periods"] = [{k: v for k, v in s.items() if k not in _OWN_TO_A_TOUR} for s in shifts]
    station["tours"] = [{k: v for k, v in s.items() if k not in _OWN_TO_A_PERIOD} for s in shifts]
    if set((report := station.get("report", {})).get("sections", ())) == _SECTIONS_OF_FORMAT_2:
        station["report"] = report | {"sections": [*report["sections"], "week"]}  # still all
    return manifest | {"station": station}


def with_some_unit_type(station: Json) -> Json:
    """Earlier releases let the last unit type be removed, after which nothing could be done."""
    base = dict(station["base"])
    if base.pop("unit_types", None) != []:
        return station
    note = tr("The project had no unit types, so it was given the usual three.")
    return station | {"base": base, "warnings": [*station.get("warnings", ()), note]}


def with_sources_restored(station: Station) -> Station:
    """A stored demand or rate that the streets or the log give again follows them from now on."""

    def restored(period: Period) -> Period:
        stored = station.problem(period)
        for source in (DemandSource(), DemandSource(from_log=True)):
            if station.unpainted_demand(replace(period, demand=source)).equals(stored.demand):
                period = replace(period, demand=source)
                break
        logged = replace(period, calls_per_hour=None)
        return logged if station.calls and station.rate(logged) == stored.calls_per_hour else period

    return station.with_each_period(restored)


def with_today_marked(station: Station) -> Station:
    """Formats 1 and 2 knew today's posts by their name, or else as the first kept plan."""

    def marked(tour: Tour) -> Tour:
        if not tour.kept:
            return tour
        named = (kept for kept in tour.kept if kept.name.casefold() in NAMES_OF_TODAY)
        today = next(named, tour.kept[0])
        others = (kept for kept in tour.kept if kept is not today)
        return replace(tour, kept=(replace(today, is_today=True), *others))

    return station.with_each_tour(marked)


def with_fit_marked(station: Station) -> Station:
    """Formats 1 and 2 did not say what a fit went by. It is taken to be what the file holds."""
    is_fitted = station.base.service.basis == Basis.FITTED
    return replace(station, fitted_to=fingerprint(station)) if is_fitted else station
