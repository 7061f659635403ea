"""Shapefiles, GeoJSON, GeoPackages and KML, plain or zipped."""

import re
import shutil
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
from patrolcube.io import zips
from patrolcube.io.endings import SHAPEFILE_COMPANIONS
from patrolcube.io.file_errors import damaged, unreadable
from patrolcube.io.limits import (
    MAX_IN_MEMORY_BYTES,
    MAX_UNPACKED_BYTES,
    refuse_entities,
    require_size,
)
from patrolcube.io.projection import LON_LAT, on_earth
from patrolcube.words import tr

_MAIN_ENDINGS = (".shp", ".gpkg", ".geojson", ".kml", ".json")
_HEAD_BYTES = 2**16
# GDAL would follow these to other files, or onto the network.
_REFERENCES = re.compile(rb'<OGRVRT|gdal_streamed_alg|"crs"\s*:\s*\{[^\[]{0,400}"(link|url)"', re.I)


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

    def __len__(self) -> int:
        return int(np.count_nonzero(shapely.is_geometry(self.geometries)))

    def known_crs(self, path: Path) -> str:
        """Its own, or degrees where the numbers can be nothing else."""
        if self.crs:
            return self.crs
        if on_earth(shapely.get_coordinates(self.geometries)):
            return LON_LAT
        raise MissingCrsError(
            tr(
                "“{file}” does not say which coordinate system it uses. Put its .prj file beside "
                "it, or name the system with --crs, such as EPSG:31983.",
                file=path.name,
            )
        )


def is_gis_file(path: Path) -> bool:
    if path.suffix.lower() in SHAPEFILE_COMPANIONS or _ending_by_content(path):
        return True
    return zips.holds(path, _MAIN_ENDINGS[:-1])


def read_layer(path: Path, kind: Kind, *, crs: str | None = None) -> Layer:
    """The layer with the most features of this kind. `crs` overrides the file's own."""
    from pyogrio.errors import DataLayerError, DataSourceError

    try:
        with _staged(path) as files, warnings.catch_warnings(action="ignore"):
            layers = [layer for file in files for layer in _layers(file, kind)]
    except OSError as error:
        raise unreadable(path, error) from error
    except (DataSourceError, DataLayerError, *zips.SIGNS_OF_DAMAGE) as error:
        raise damaged(path) from error
    if not any(layers):
        wanted = {"points": tr("points"), "lines": tr("lines"), "polygons": tr("polygons")}
        raise InputError(
            tr("“{file}” holds no {kind}. Choose another file.", file=path.name, kind=wanted[kind])
        )
    layer = max(layers, key=len)
    return replace(layer, crs=crs or layer.crs)


def _ending_by_content(path: Path) -> str:
    with path.open("rb") as file:
        head = file.read(_HEAD_BYTES)
    text = head.removeprefix(b"\xef\xbb\xbf").lstrip()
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
        elif path.suffix.lower() in (".shp", *SHAPEFILE_COMPANIONS):
            for other in path.parent.iterdir():
                same_name = other.stem.lower() == path.stem.lower()
                if same_name and other.suffix.lower() in (".shp", *SHAPEFILE_COMPANIONS):
                    shutil.copyfile(other, folder / f"0{other.suffix.lower()}")
        else:
            require_size(path, path.stat().st_size, MAX_UNPACKED_BYTES)
            shutil.copyfile(path, folder / "0.json")
        found = [(file, _ending_by_content(file)) for file in sorted(folder.iterdir())]
        files = [
            file.rename(file.with_suffix(end))
            for file, end in found
            if end and file.suffix != ".shx"
        ]
        for file in files:
            _refuse_hazards(path, file)
        for prj in folder.glob("*.prj"):  # an accent in a system's name may be in any code page
            prj.write_bytes(prj.read_bytes().decode(errors="ignore").encode())
        yield files


def _unzip(path: Path, folder: Path) -> None:
    numbers: dict[str, int] = {}
    with zipfile.ZipFile(path) as archive:
        for member in zips.members(path, archive):
            stem, _, ending = member.filename.lower().rpartition(".")
            if f".{ending}" in (*_MAIN_ENDINGS, *SHAPEFILE_COMPANIONS):
                target = folder / f"{numbers.setdefault(stem, len(numbers))}.{ending}"
                with archive.open(member) as packed, target.open("wb") as unpacked:
                    shutil.copyfileobj(packed, unpacked)


def _refuse_hazards(path: Path, file: Path) -> None:
    is_text = file.suffix in (".geojson", ".kml")
    if is_text:
        require_size(path, file.stat().st_size, MAX_IN_MEMORY_BYTES)
    with file.open("rb") as stream:
        content = stream.read(-1 if is_text else _HEAD_BYTES)
    refuse_entities(path, content[:_HEAD_BYTES])
    if _REFERENCES.search(content):
        raise InputError(
            tr("“{file}” refers to data kept elsewhere. Export it as one file.", file=path.name)
        )


def _layers(file: Path, kind: Kind) -> list[Layer]:
    import pyogrio

    pyogrio.set_gdal_config_options({"SHAPE_RESTORE_SHX": not file.with_suffix(".shx").exists()})
    layers = []
    for index in range(len(pyogrio.list_layers(file))):
        read = partial(pyogrio.raw.read, file, layer=index, datetime_as_string=True)
        try:
            about, _, shapes, columns = read()
        except UnicodeDecodeError:  # not the UTF-8 that it claims; `_text` restores cells that are
            about, _, shapes, columns = read(encoding="ISO-8859-1")
        if shapes is not None:
            geometries = shapely.force_2d(shapely.from_wkb(shapes, on_invalid="ignore"))
            geometries[
                (shapely.get_dimensions(geometries) != get_args(Kind).index(kind))
                | shapely.is_empty(geometries)
            ] = None
            texts = {
                name: _texts(cells) for name, cells in zip(about["fields"], columns, strict=True)
            }
            layers.append(Layer(geometries, texts, about["crs"]))
    return [_joined(layers)] if file.suffix == ".kml" and layers else layers


def _joined(folders: list[Layer]) -> Layer:
    """KML keeps one layer in many folders."""
    names = dict.fromkeys(name for folder in folders for name in folder.columns)
    columns = {
        name: [cell for f in folders for cell in f.columns.get(name, [""] * len(f.geometries))]
        for name in names
    }
    return Layer(np.concatenate([folder.geometries for folder in folders]), columns, LON_LAT)


def _texts(cells: np.ndarray) -> list[str]:
    return [_text(cell) for cell in cells.tolist()]


def _text(cell: object) -> str:
    if isinstance(cell, float):
        return "" if np.isnan(cell) else f"{cell:.15g}"
    text = "" if cell is None else str(cell).strip()
    if not text.isascii():
        with suppress(UnicodeError):  # with no .cpg, UTF-8 arrives read as Latin-1
            return text.encode("latin-1").decode()
    return text
