"""Fixed beats for other programs: the zone-to-beat table, and the beats' outlines."""

from io import BytesIO
from pathlib import Path

from patrolcube.io.atomic import write_whole
from patrolcube.io.exports.geojson import (
    feature,
    feature_collection,
    on_earth,
    require_place_on_earth,
)
from patrolcube.io.exports.records import Cell, Record, records_as_csv
from patrolcube.solver.beat_plan import NOBODY
from patrolcube.solver.districting.figures import OneBeat, beat_figures, stored_beats
from patrolcube.solver.problem import Problem
from patrolcube.solver.town.areas import Area
from patrolcube.wording.words import tr

SUFFIXES = (".csv", ".xlsx", ".geojson")


def write_beats(problem: Problem, path: Path) -> None:
    """`path` ends in one of `SUFFIXES`."""
    writers = {".csv": _as_csv, ".xlsx": _as_xlsx, ".geojson": _as_geojson}
    write_whole(path, writers[path.suffix.lower()](problem))


def beat_record(beat: OneBeat) -> Record:
    """Scripts rely on the field names."""
    return {
        "unit": beat.unit,
        "calls_share": beat.calls_share,
        "workload_share": beat.workload_share,
        "mean_travel_min": beat.mean_travel_min,
        "pieces": beat.pieces,
    }


def _zone_records(problem: Problem) -> list[Record]:
    plan = stored_beats(problem)
    return [
        {"zone": zone.name, "beat": None if beat == NOBODY else plan.units[beat]}
        for zone, beat in zip(plan.zoning.zones, plan.beat_of_zone, strict=True)
    ]


def _as_csv(problem: Problem) -> bytes:
    return records_as_csv(_zone_records(problem))


def _as_xlsx(problem: Problem) -> bytes:
    from xlsxwriter import Workbook  # slow to import

    from patrolcube.io.exports.workbook import add_sheet

    def rows(records: list[Record], *forms: str) -> list[list[tuple[Cell, str]]]:
        return [list(zip(record.values(), forms, strict=True)) for record in records]

    beats = [beat_record(beat) for beat in beat_figures(problem).beats]
    content = BytesIO()
    with Workbook(content, {"in_memory": True}) as book:
        zones = rows(_zone_records(problem), "@", "@")
        add_sheet(book, tr("Zones"), [tr("Zone"), tr("Beat")], zones)
        add_sheet(book, tr("Beats"), beat_headings(), rows(beats, "@", "0.0%", "0.0%", "0.00", "0"))
    return content.getvalue()


def beat_headings() -> list[str]:
    """A translated heading for each field of `beat_record`."""
    return [
        tr("Beat"),
        tr("Share of calls"),
        tr("Share of workload"),
        tr("Travel from its centre (min)"),
        tr("Pieces"),
    ]


def _as_geojson(problem: Problem) -> bytes:
    plane, zones = require_place_on_earth(problem.network), stored_beats(problem).zoning.zones
    features = [
        feature(
            on_earth(Area.union([zones[z] for z in beat.zones]).shape, plane),
            {"name": beat.unit, **beat_record(beat)},
        )
        for beat in beat_figures(problem).beats
        if beat.zones
    ]
    return feature_collection(problem.network, features)
