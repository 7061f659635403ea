"""Open whatever the user picked."""

import bz2
import gzip
import re
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from enum import Enum, auto
from io import BufferedIOBase
from pathlib import Path

from patrolcube.errors import InputError
from patrolcube.io import zips
from patrolcube.io.backdrop import Feature, build_backdrop, read_gis_features
from patrolcube.io.endings import PROJECT_ENDING, STREET_ENDINGS
from patrolcube.io.file_errors import (
    MAX_IN_MEMORY_BYTES,
    MAX_UNPACKED_BYTES,
    damaged,
    refuse_entities,
    require_size,
    unreadable,
)
from patrolcube.io.gis import is_gis_file, read_layer
from patrolcube.io.network_check import check_network
from patrolcube.io.overwriting import remember_input
from patrolcube.io.project_file import read_project
from patrolcube.io.projection import require_plane
from patrolcube.io.sample import load_sample
from patrolcube.io.streets.build import build_network
from patrolcube.io.streets.columns import Columns, StreetColumns
from patrolcube.io.streets.gis_lines import read_gis_lines
from patrolcube.io.streets.lines import OSM_CREDIT, Lines
from patrolcube.io.streets.node_edge_tables import (
    edge_table,
    is_node_or_edge_table,
    read_node_edge_tables,
)
from patrolcube.solver.demand import Demand
from patrolcube.solver.problem import Problem
from patrolcube.solver.progress import OnProgress, quietly
from patrolcube.solver.project import Project
from patrolcube.solver.town.backdrop import Backdrop
from patrolcube.solver.town.built_up import find_built_up
from patrolcube.solver.town.network import Network
from patrolcube.solver.units import TOWN_UNIT_TYPES
from patrolcube.wording.words import Routine, tr

_NAMES_OF_NO_TOWN = re.compile(r"cent(er|re)lines?$|^(roads|graph)$", re.IGNORECASE)
_OVERPASS_JSON = re.compile(rb'\W*\{[^\[]*"elements"\s*:\s*\[')
_HEAD_BYTES, _CHUNK_BYTES = 2**12, 2**24
_READING_SHARE = 0.8


class _Format(Enum):
    PROJECT = auto()
    TABLES = auto()
    GIS = auto()
    GRAPHML = auto()
    OSM_XML = auto()
    OSM_PBF = auto()
    OSM_JSON = auto()


def load(
    source: str | Path | None = None,
    *,
    crs: str | None = None,
    service_roads: bool = False,
    columns: StreetColumns | None = None,
    on_progress: OnProgress = quietly,
) -> Project:
    """Open a street file, a folder of node and edge tables, a project, or else the sample town.

    `crs` overrides the file's coordinate system, and `columns` the guess at what its columns mean.
    `service_roads` keeps alleys, driveways and tracks.
    `on_progress(what, fraction)` is called often, and may raise `CancelledError`.
    """
    on_progress(tr("Opening the file"), 0.0)
    if source is None:
        return load_sample()
    path = Path(source).absolute()
    remember_input(path)
    try:
        file_format, compression = _recognise(path)
        if file_format is _Format.PROJECT:
            return read_project(path)
        reading = _part(on_progress, 0, _READING_SHARE)
        lines = _read(path, file_format, compression, crs, columns or StreetColumns(), reading)
    except OSError as error:
        raise unreadable(path, error) from error
    named = path.parent if is_node_or_edge_table(path) else path
    return new_project(
        _title(named),
        replace(lines, credit=lines.credit or tr("Streets: {file}", file=named.resolve().name)),
        service_roads=service_roads,
        real_streets=file_format is not _Format.TABLES,
        on_progress=_part(on_progress, _READING_SHARE, 1),
    )


def new_project(
    title: str,
    lines: Lines,
    *,
    service_roads: bool,
    real_streets: bool = True,
    on_progress: OnProgress = quietly,
) -> Project:
    """A project on these streets. `real_streets` get outskirts; others, the paper's unit types."""
    town = build_network(lines, service_roads=service_roads, on_progress=on_progress)
    check_network(town.network)
    problem = Problem(town.network, Demand.from_street_length(town.network))
    if real_streets:
        problem = replace(problem, built_up=find_built_up(town.network), unit_types=TOWN_UNIT_TYPES)
    given = lines.point_demand
    demand = problem.street_demand() if given is None else Demand(given[town.corner_points])
    backdrop = build_backdrop(lines.backdrop, town.network.corner_xy)
    problem = replace(problem, demand=demand)
    routine = frozenset(str(note) for note in town.warnings if isinstance(note, Routine))
    return Project(
        title, problem, backdrop=backdrop, warnings=town.warnings, routine_warnings=routine
    )


def load_backdrop(
    path: Path, network: Network, *, crs: str | None = None, on_progress: OnProgress = quietly
) -> Backdrop:
    """What an OpenStreetMap or GIS file has to draw beneath these streets."""
    plane = require_plane(network.crs)
    remember_input(path)
    features: list[Feature] = []
    credit = ""
    try:
        file_format, compression = _recognise(path)
        if file_format is _Format.GIS:
            features, from_osm = read_gis_features(path, plane, crs=crs)
            credit = OSM_CREDIT if from_osm else ""
        elif file_format in (_Format.OSM_XML, _Format.OSM_PBF, _Format.OSM_JSON):
            from patrolcube.io.streets.osm import read_osm_backdrop

            _require_within_limit(path, file_format, compression)
            name, credit = _osm_format(file_format, compression), OSM_CREDIT
            features = read_osm_backdrop(path, plane, file_format=name, on_progress=on_progress)
    except OSError as error:
        raise unreadable(path, error) from error
    if not features:
        raise InputError(
            tr(
                "No water, parks, railways, districts or police stations were recognised in "
                "“{file}”. Choose an OpenStreetMap file, or a GIS file whose name or “type” "
                "column says what it holds, such as parks.shp.",
                file=path.name,
            )
        )
    if not (backdrop := build_backdrop(features, network.corner_xy, credit)):
        raise InputError(
            tr(
                "“{file}” has nothing to draw in or near this town. Check that it is of the same "
                "town, that it names its coordinate system, and that its districts have names.",
                file=path.name,
            )
        )
    return backdrop


def _read(
    path: Path,
    file_format: _Format,
    compression: str,
    crs: str | None,
    columns: StreetColumns,
    on_progress: OnProgress,
) -> Lines:
    """Each heavy library is imported only for a file that needs it."""
    if file_format is _Format.TABLES:
        return read_node_edge_tables(path, crs=crs, columns=columns, on_progress=on_progress)
    if file_format is _Format.GIS:
        return read_gis_lines(path, crs=crs, columns=columns, on_progress=on_progress)
    _require_within_limit(path, file_format, compression)
    if file_format is _Format.GRAPHML:
        from patrolcube.io.streets.graphml import read_graphml

        return read_graphml(path, crs=crs, on_progress=on_progress)
    from patrolcube.io.streets.osm import read_osm

    name = _osm_format(file_format, compression)
    return read_osm(path, file_format=name, on_progress=on_progress)


def _osm_format(file_format: _Format, compression: str) -> str:
    return {_Format.OSM_PBF: "pbf", _Format.OSM_JSON: "json"}.get(file_format, f"osm{compression}")


def street_file_columns(path: Path, *, encoding: str | None = None) -> Columns:
    """The cells under each heading; none for a format whose meanings are fixed."""
    file_format, _ = _recognise(path)
    if file_format is _Format.TABLES:
        return edge_table(path, encoding=encoding).by_heading()
    if file_format is _Format.GIS:
        return read_layer(path, "lines", encoding=encoding).columns
    return {}


def _require_within_limit(path: Path, file_format: _Format, compression: str) -> None:
    held_whole = file_format in (_Format.GRAPHML, _Format.OSM_JSON)
    limit = MAX_IN_MEMORY_BYTES if held_whole else MAX_UNPACKED_BYTES
    require_size(path, path.stat().st_size, limit)
    if compression:  # gzip and bzip2 do not declare their size
        with _unpacked(path, compression) as stream:
            while stream.read(_CHUNK_BYTES):
                require_size(path, stream.tell(), limit)


def _recognise(path: Path) -> tuple[_Format, str]:
    """A file's format and compression, by its content wherever that tells."""
    if path.is_dir():
        return _Format.TABLES, ""
    head, compression = _unpacked_head(path)
    markup = head.replace(b"\0", b"")  # UTF-16 read as ASCII
    if not head.strip():
        raise InputError(tr("“{file}” is empty. Copy or export it again.", file=path.name))
    refuse_entities(path, head)
    if b"<osm" in markup:
        return _Format.OSM_XML, compression
    if not compression:
        if b"OSMHeader" in head[:32]:
            return _Format.OSM_PBF, ""
        if b"<graphml" in markup:
            return _Format.GRAPHML, ""
        if _OVERPASS_JSON.match(markup):
            return _Format.OSM_JSON, ""
        if path.suffix.lower() != PROJECT_ENDING and is_gis_file(path):
            return _Format.GIS, ""
        is_zip = head.startswith(zips.SIGNATURE)
        if path.suffix.lower() == PROJECT_ENDING or (is_zip and b".json" in head[:128]):
            return _Format.PROJECT, ""
        if is_node_or_edge_table(path):
            return _Format.TABLES, ""
    raise InputError(
        tr(
            "“{file}” is not a street file that PatrolCube can read. Open an OpenStreetMap file "
            "(.osm, .osm.gz, .osm.bz2, .osm.pbf), a shapefile, GeoJSON, GeoPackage, KML or GraphML "
            "file, a folder with nodes.csv and edges.csv, or a .patrol project.",
            file=path.name,
        )
    )


def _unpacked_head(path: Path) -> tuple[bytes, str]:
    with path.open("rb") as file:
        head = file.read(_HEAD_BYTES)
    if (
        compression := ".gz"
        if head.startswith(b"\x1f\x8b")
        else ".bz2"
        if head[:3] == b"BZh"
        else ""
    ):
        with _unpacked(path, compression) as stream:
            head = stream.read(_HEAD_BYTES)
    return head, compression


@contextmanager
def _unpacked(path: Path, compression: str) -> Iterator[BufferedIOBase]:
    try:
        with gzip.open(path) if compression == ".gz" else bz2.open(path) as stream:
            yield stream
    except (OSError, EOFError, zlib.error) as error:
        raise damaged(path) from error


def _title(path: Path) -> str:
    """The name "campo-grande.osm.gz" gives "Campo Grande"."""
    path = path.resolve()
    while path.suffix.lower() in STREET_ENDINGS:
        path = path.with_suffix("")
    if _NAMES_OF_NO_TOWN.search(path.name):
        path = path.parent
    title = path.name.replace("-", " ").replace("_", " ").strip()
    return (title.title() if title.islower() else title) or tr("Untitled")


def _part(on_progress: OnProgress, start: float, end: float) -> OnProgress:
    """Report one stage's progress as a part of the whole."""
    return lambda what, fraction: on_progress(what, start + (end - start) * fraction)
