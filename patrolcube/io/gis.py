"""Shapefiles, GeoJSON, GeoPackages and KML, plain or zipped."""

import re
import shutil
import string
import warnings
import zipfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Literal, get_args

import numpy as np
import shapely

from patrolcube.errors import InputError
from patrolcube.io import geojson, zips
from patrolcube.io.endings import SHAPEFILE_COMPANIONS, SHAPEFILE_ENDINGS
from patrolcube.io.file_errors import (
    MAX_IN_MEMORY_BYTES,
    MAX_UNPACKED_BYTES,
    damaged,
    refuse_entities,
    require_size,
    unreadable,
)
from patrolcube.io.overwriting import remember_input
from patrolcube.io.projection import LON_LAT, on_earth
from patrolcube.io.text import guess_encoding, require_encoding
from patrolcube.wording.spelling import plain_heading
from patrolcube.wording.words import tr

_MAIN_ENDINGS = (".shp", ".gpkg", ".geojson", ".kml", ".json")
_HEAD_BYTES = 2**16
# GDAL would take a file with one of these for a list of other files, or of network addresses.
_OTHER_DRIVERS = re.compile(rb"<OGRVRT|<OGRWFS|WFS_Capabilities|gdal_streamed_alg", re.IGNORECASE)
_OSM_ID = re.compile(r"(node|way|relation)/\d+")
_JOURNALS = ("-wal", "-journal")
"""Changes to a GeoPackage that is still open in another program lie beside it, in these."""
_BYTES_AS_TEXT = "ISO-8859-1"
_CODE_PAGE_BYTE, _NO_CODE_PAGE = 29, (b"\0", b"\x57")  # in a .dbf; 0x57 is "this computer's"

Kind = Literal["points", "lines", "polygons"]
"""In the order of their dimensions."""


class MissingCrsError(InputError):
    """The user may know what the file does not say."""


@dataclass(frozen=True, eq=False)
class Layer:
    geometries: np.ndarray
    """One for each feature; None where it is missing, broken or of another kind."""
    columns: Mapping[str, list[str]]
    crs: str | None
    name: str = ""

    def __len__(self) -> int:
        return int(np.count_nonzero(shapely.is_geometry(self.geometries)))

    @property
    def has_osm_ids(self) -> bool:
        """As in exports from OpenStreetMap. Overpass writes "way/17" under `@id`."""
        return any(
            plain_heading(heading) in ("osmid", "osmwayid")
            or (heading in ("id", "@id") and any(map(_OSM_ID.fullmatch, cells[:1])))
            for heading, cells in self.columns.items()
        )

    def known_crs(self, path: Path) -> str:
        """The layer's coordinate system, or degrees where the numbers can be nothing else."""
        if self.crs:
            return self.crs
        if on_earth(shapely.get_coordinates(self.geometries)):
            return LON_LAT
        raise missing_crs(path, "--area-crs")


def missing_crs(path: Path, option: str) -> MissingCrsError:
    """`option` is the one that names this file's system on the command line."""
    return MissingCrsError(
        tr(
            "“{file}” does not say which coordinate system it uses. Name the coordinate system "
            "with {option}, such as EPSG:31983, or put a shapefile’s .prj file beside it.",
            file=path.name,
            option=option,
        )
    )


def is_gis_file(path: Path) -> bool:
    if path.suffix.lower() in SHAPEFILE_COMPANIONS or _ending_by_content(path):
        return True
    return zips.holds(path, _MAIN_ENDINGS[:-1])


def read_layer(
    path: Path, kind: Kind, *, crs: str | None = None, encoding: str | None = None
) -> Layer:
    """The layer with the most features of this kind. `crs` and `encoding` override its own."""
    if not (layers := read_layers(path, kind, crs=crs, encoding=encoding)):
        wanted = {"points": tr("points"), "lines": tr("lines"), "polygons": tr("polygons")}
        raise InputError(
            tr("“{file}” holds no {kind}. Choose another file.", file=path.name, kind=wanted[kind])
        )
    return max(layers, key=len)


def read_layers(
    path: Path, kind: Kind, *, crs: str | None = None, encoding: str | None = None
) -> list[Layer]:
    """Every layer that has features of this kind."""
    from pyogrio.errors import DataLayerError, DataSourceError

    encoding = encoding and require_encoding(encoding)
    remember_input(path)
    try:
        with _staged(path) as files, warnings.catch_warnings(action="ignore"):
            layers = [layer for file in files for layer in _layers(path, file, kind, encoding)]
    except OSError as error:
        raise unreadable(path, error) from error
    except (DataSourceError, DataLayerError, *zips.SIGNS_OF_DAMAGE) as error:
        raise damaged(path) from error
    return [replace(layer, crs=crs or _credible_crs(layer)) for layer in layers if layer]


def _credible_crs(layer: Layer) -> str | None:
    """GDAL calls any GeoJSON or KML degrees, and has names for a system that is undefined."""
    if not layer.crs or layer.crs.startswith(("LOCAL_CS", "ENGCRS")) or "Undefined" in layer.crs:
        return None
    if layer.crs in (LON_LAT, "EPSG:4979"):
        middle = np.median(np.abs(shapely.get_coordinates(layer.geometries)), axis=0)
        return None if middle.max() > 360 else layer.crs
    return layer.crs


def _ending_by_content(path: Path) -> str:
    with path.open("rb") as file:
        head = file.read(_HEAD_BYTES)
    text = head.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe").lstrip()  # UTF-16 as ASCII
    if head.startswith(b"\0\0\x27\x0a"):
        return ".shp"
    if head.startswith(b"SQLite format 3") and head[68:70] == b"GP":
        return ".gpkg"
    if text.startswith(b"{") and re.search(rb'"(features|coordinates)"', text):
        return ".geojson"
    return ".kml" if text.startswith(b"<") and b"<kml" in text else ""


@contextmanager
def _staged(path: Path) -> Iterator[list[Path]]:
    """Copies under true endings, so that GDAL neither guesses nor writes beside the original."""
    with TemporaryDirectory() as name:
        folder = Path(name)
        if zipfile.is_zipfile(path) and not _ending_by_content(path):
            _unzip(path, folder)
        elif path.suffix.lower() in SHAPEFILE_ENDINGS:
            for other in path.parent.iterdir():
                same_name = other.stem.lower() == path.stem.lower()
                if same_name and other.suffix.lower() in SHAPEFILE_ENDINGS:
                    shutil.copyfile(other, folder / f"0{other.suffix.lower()}")
        else:
            require_size(path, path.stat().st_size, MAX_UNPACKED_BYTES)
            shutil.copyfile(path, folder / "0.json")
            for journal in _JOURNALS:
                if (beside := path.with_name(path.name + journal)).is_file():
                    require_size(beside, beside.stat().st_size, MAX_UNPACKED_BYTES)
                    shutil.copyfile(beside, folder / f"0.gpkg{journal}")
        found = [(file, _ending_by_content(file)) for file in sorted(folder.iterdir())]
        files = [
            file.rename(file.with_suffix(end))
            for file, end in found
            if end and file.suffix != ".shx"
        ]
        for prj in folder.glob("*.prj"):  # an accent in a system's name may be in any code page
            prj.write_bytes(prj.read_bytes().decode(errors="ignore").encode())
        yield files


def _unzip(path: Path, folder: Path) -> None:
    numbers: dict[str, int] = {}
    with zipfile.ZipFile(path) as archive:
        for member in zips.members(path, archive):
            stem, _, ending = member.filename.lower().rpartition(".")
            if f".{ending}" in (*_MAIN_ENDINGS, *SHAPEFILE_COMPANIONS, ".gpkg-wal"):
                target = folder / f"{numbers.setdefault(stem, len(numbers))}.{ending}"
                with archive.open(member) as packed, target.open("wb") as unpacked:
                    shutil.copyfileobj(packed, unpacked)


def _safe_source(path: Path, file: Path) -> str:
    """What to ask GDAL to open, once it is sure to read that staged file and nothing else."""
    is_text = file.suffix in (".geojson", ".kml")
    if is_text:
        require_size(path, file.stat().st_size, MAX_IN_MEMORY_BYTES)
    with file.open("rb") as stream:
        head = stream.read(_HEAD_BYTES)
    refuse_entities(path, head)
    source, elsewhere = str(file), bool(_OTHER_DRIVERS.search(head))
    if is_text and b"\0" in head:
        text = file.read_bytes().decode(guess_encoding(head), "replace")
        file.write_bytes(re.sub(r"^<\?xml.*?\?>", "", text.replace("\0", "")).encode())
        return _safe_source(path, file)
    if file.suffix == ".geojson":
        try:
            driver, linked = geojson.survey(file.read_text(_BYTES_AS_TEXT).removeprefix("ï»¿"))
        except (ValueError, RecursionError) as error:
            raise damaged(path) from error
        source, elsewhere = f"{driver}:{file}", linked  # the prefix keeps other drivers off
    if elsewhere:
        raise InputError(
            tr("“{file}” refers to data kept elsewhere. Export it as one file.", file=path.name)
        )
    return source


def _layers(path: Path, file: Path, kind: Kind, encoding: str | None) -> list[Layer]:
    import pyogrio

    source = _safe_source(path, file)
    pyogrio.set_gdal_config_options({"SHAPE_RESTORE_SHX": not file.with_suffix(".shx").exists()})
    layers = []
    for index, (layer_name, _) in enumerate(pyogrio.list_layers(source)):
        read = partial(pyogrio.raw.read, source, layer=index, datetime_as_string=True)
        as_bytes = file.suffix == ".shp" and (bool(encoding) or not _names_its_code_page(file))
        try:
            about, _, shapes, columns = read(encoding=_BYTES_AS_TEXT if as_bytes else None)
        except UnicodeDecodeError:  # not the UTF-8 that it claims
            as_bytes, (about, _, shapes, columns) = True, read(encoding=_BYTES_AS_TEXT)
        if shapes is not None:
            geometries = shapely.force_2d(shapely.from_wkb(shapes, on_invalid="ignore"))
            geometries[
                (shapely.get_dimensions(geometries) != get_args(Kind).index(kind))
                | shapely.is_empty(geometries)
            ] = None
            texts = {
                name: [_text(cell) for cell in cells.tolist()]
                for name, cells in zip(about["fields"], columns, strict=True)
            }
            texts = _decoded(texts, as_bytes, encoding)
            layers.append(Layer(geometries, texts, about["crs"], layer_name))
    return [_joined(layers)] if file.suffix == ".kml" and layers else layers


def _names_its_code_page(shapefile: Path) -> bool:
    if shapefile.with_suffix(".cpg").exists() or not shapefile.with_suffix(".dbf").exists():
        return True
    with shapefile.with_suffix(".dbf").open("rb") as table:
        return table.read(_CODE_PAGE_BYTE + 1)[-1:] not in _NO_CODE_PAGE


def _joined(folders: list[Layer]) -> Layer:
    """KML keeps one layer in many folders."""
    names = dict.fromkeys(name for folder in folders for name in folder.columns)
    columns = {
        name: [cell for f in folders for cell in f.columns.get(name, [""] * len(f.geometries))]
        for name in names
    }
    return Layer(np.concatenate([folder.geometries for folder in folders]), columns, LON_LAT)


def _text(cell: object) -> str:
    if isinstance(cell, float):
        return "" if np.isnan(cell) else f"{cell:.15g}"
    return "" if cell is None else str(cell).strip(string.whitespace)


def _decoded(
    columns: dict[str, list[str]], as_bytes: bool, encoding: str | None
) -> dict[str, list[str]]:
    """Text that is sound UTF-8 is read so. If `as_bytes`, one code page is found for the rest."""
    accented = {t for cells in (columns, *columns.values()) for t in cells if not t.isascii()}
    decoded, undecoded = {text: text for text in accented}, {}
    for text in sorted(accented):
        with suppress(UnicodeEncodeError):
            data = text.encode(_BYTES_AS_TEXT)
            try:
                decoded[text] = data.decode()
            except UnicodeDecodeError:
                undecoded[text] = data
    if as_bytes and undecoded:
        encoding = encoding or guess_encoding(b"\n".join(undecoded.values()))
        decoded |= {text: data.decode(encoding, "replace") for text, data in undecoded.items()}
    decoded = {text: right.strip() for text, right in decoded.items()}
    return {
        decoded.get(name, name): [decoded.get(cell, cell) for cell in cells]
        for name, cells in columns.items()
    }
