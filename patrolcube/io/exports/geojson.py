"""Units as points and beats as polygons, in WGS 84, as RFC 7946 asks."""

import json
from functools import partial

import shapely
from shapely.geometry import mapping

from patrolcube.errors import InputError
from patrolcube.io.exports.records import DEGREE_DIGITS, Record, plan_record, post_records
from patrolcube.io.projection import to_lon_lat
from patrolcube.solver.analysis.beats import Beats
from patrolcube.solver.evaluation import Evaluation
from patrolcube.solver.town.network import Network
from patrolcube.wording.words import tr


def as_geojson(evaluation: Evaluation) -> bytes:
    problem = evaluation.problem
    plane = require_place_on_earth(problem.network)
    records = post_records(evaluation)
    beats = [
        feature(on_earth(area.shape, plane), {"kind": "beat", **record})
        for area, record in zip(Beats(problem, evaluation.plan).areas, records, strict=True)
        if area
    ]
    units = [feature(shapely.Point(r["lon"], r["lat"]), {"kind": "unit", **r}) for r in records]
    features = [*beats, *units]  # viewers draw the last on top
    return feature_collection(problem.network, features, figures=plan_record(evaluation))


def feature(shape: shapely.Geometry, properties: Record) -> dict[str, object]:
    return {"type": "Feature", "geometry": mapping(shape), "properties": properties}


def feature_collection(
    network: Network, features: list[dict[str, object]], **more: object
) -> bytes:
    """A GeoJSON file that credits the source of the streets."""
    whole = {
        "type": "FeatureCollection",
        "attribution": network.credit,
        **more,
        "features": features,
    }
    return json.dumps(whole, ensure_ascii=False, allow_nan=False).encode()


def require_place_on_earth(network: Network) -> str:
    """The network's plane."""
    if network.crs is None:
        raise InputError(
            tr(
                "These streets have no known place on Earth, which GeoJSON needs. "
                "Open them again and name their coordinate system, or export CSV, XLSX or PNG."
            )
        )
    return network.crs


def on_earth(shape: shapely.Geometry, plane: str) -> shapely.Geometry:
    """A point or an area of the town's plane, in longitude and latitude."""
    projected = shapely.transform(shape, partial(to_lon_lat, crs=plane))
    if isinstance(shape, shapely.Point):
        return projected
    sound = shapely.make_valid(projected, method="structure", keep_collapsed=False)
    rounded = shapely.set_precision(sound, 10.0**-DEGREE_DIGITS)
    return shapely.orient_polygons(shapely.multipolygons(shapely.get_parts(rounded)))
