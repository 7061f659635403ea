"""Patrol rounds as GPX for a navigator, as GeoJSON, and as a table of stops."""

import re
from collections.abc import Iterator
from pathlib import Path
from xml.etree.ElementTree import Element, SubElement, tostring

from shapely import LineString, Point

from patrolcube.errors import InputError
from patrolcube.io.atomic import require_writable, write_whole
from patrolcube.io.exports.geojson import feature, feature_collection
from patrolcube.io.exports.records import Record, lon_lat, records_as_csv
from patrolcube.solver.arrays import Floats
from patrolcube.solver.rounds.planning import Round, Rounds
from patrolcube.solver.town.network import Network
from patrolcube.wording.words import tr

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def check_rounds_export(network: Network, path: Path) -> None:
    """Refuse, before any work, a file that cannot be made."""
    if path.suffix.lower() not in _WRITERS:
        raise InputError(
            tr("“{path}” must end in .gpx, .geojson or .csv. Change its name.", path=path)
        )
    if path.suffix.lower() != ".csv" and network.crs is None:
        raise InputError(
            tr(
                "These streets have no known place on Earth, which GPX and GeoJSON need. "
                "Open them again and name their coordinate system, or export CSV."
            )
        )
    require_writable(path)


def write_rounds(rounds: Rounds, path: Path) -> None:
    """`path` has passed `check_rounds_export`."""
    if not rounds.visited:
        raise InputError(tr("No unit has a round, so there is nothing to export."))
    write_whole(path, _WRITERS[path.suffix.lower()](rounds))


def stop_records(network: Network, each: Round) -> list[Record]:
    """Minutes count from leaving the post."""
    records: list[Record] = []
    for number, stop in enumerate(each.stops, start=1):
        corner = stop.place.corner
        lon, lat = lon_lat(network, network.corner_xy[[corner]])[0]
        records.append(
            {
                "stop": number,
                "corner": network.corner_ids[corner],
                "place": network.place(corner),
                "lon": lon,
                "lat": lat,
                "arrive_min": round(stop.arrive_min, 2),
                "leave_min": round(stop.leave_min, 2),
                "calls": stop.place.calls,
                "by_way_of": " > ".join(stop.leg.streets),
            }
        )
    return records


def _numbered(rounds: Rounds) -> Iterator[tuple[Record, Round]]:
    for own in rounds.units:
        for number, each in enumerate(own.rounds, start=1):
            yield {"unit": own.unit.name, "round": number}, each


def _as_csv(rounds: Rounds) -> bytes:
    network = rounds.evaluation.problem.network
    return records_as_csv(
        [which | stop for which, each in _numbered(rounds) for stop in stop_records(network, each)]
    )


def _as_geojson(rounds: Rounds) -> bytes:
    network, features = rounds.evaluation.problem.network, []
    for which, each in _numbered(rounds):
        if len(each.xy) > 1:  # else its one stop is the post
            totals = {"minutes": round(each.minutes, 2), "metres": round(each.metres)}
            route = LineString(lon_lat(network, each.xy))
            features.append(feature(route, {"kind": "round", **which, **totals}))
        for stop in stop_records(network, each):
            features.append(
                feature(Point(stop["lon"], stop["lat"]), {"kind": "stop", **which, **stop})
            )
    return feature_collection(network, features)


def _as_gpx(rounds: Rounds) -> bytes:
    """A waypoint for each place. Rounds are tracks, as a navigator would reroute a GPX route."""
    network = rounds.evaluation.problem.network
    gpx = Element(
        "gpx", version="1.1", creator="PatrolCube", xmlns="http://www.topografix.com/GPX/1/1"
    )

    def points(parent: Element, tag: str, xy: Floats) -> list[Element]:
        places = lon_lat(network, xy)
        return [SubElement(parent, tag, lat=f"{lat:f}", lon=f"{lon:f}") for lon, lat in places]

    def write(parent: Element, tag: str, text: str) -> None:
        SubElement(parent, tag).text = _NOT_IN_XML.sub(" ", text)

    write(SubElement(gpx, "metadata"), "desc", network.credit)
    corners = sorted(place.corner for place in rounds.visited)
    for corner, point in zip(corners, points(gpx, "wpt", network.corner_xy[corners]), strict=True):
        write(point, "name", network.place(corner))
    for which, each in _numbered(rounds):
        track = SubElement(gpx, "trk")
        write(track, "name", tr("{unit}, round {round}", **which))
        write(track, "desc", " > ".join(network.place(stop.place.corner) for stop in each.stops))
        points(SubElement(track, "trkseg"), "trkpt", each.xy)
    return bytes(tostring(gpx, encoding="utf-8", xml_declaration=True))


_WRITERS = {".gpx": _as_gpx, ".geojson": _as_geojson, ".csv": _as_csv}
