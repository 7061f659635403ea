"""`.patrol` files: a zip of one JSON manifest and NumPy arrays. See docs/project-file.md."""

import json
import math
import os
import zlib
from functools import cache, partial
from io import BytesIO
from pathlib import Path
from tokenize import TokenError
from typing import BinaryIO
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile, ZipInfo

import numpy as np
from numpy.lib import format as npy

from patrolcube.errors import InputError
from patrolcube.io import zips
from patrolcube.io.atomic import replacing
from patrolcube.io.codec import Decoder, Encoder, UnknownNameError
from patrolcube.io.file_errors import unreadable
from patrolcube.io.migrations import (
    manifest_from_format_1,
    manifest_from_format_2,
    with_fit_marked,
    with_some_unit_type,
    with_sources_restored,
    with_today_marked,
)
from patrolcube.io.network_check import check_network
from patrolcube.solver.problem import OF_THE_PERIOD, Problem
from patrolcube.solver.project import Project
from patrolcube.solver.station import Station
from patrolcube.solver.town.network import Network
from patrolcube.wording.words import tr

_VERSION = 3
"""Rises when a stored field changes its name or meaning. A new field needs only a default."""
_MANIFEST = "patrolcube.json"
_MAX_MANIFEST_BYTES = 32 * 2**20
_MAX_UNPACKED_BYTES = 2**30
_ZIP_FIRST_NAME_OFFSET = 30
_SIGNS_OF_DAMAGE = (
    AttributeError,
    BadZipFile,
    EOFError,
    LookupError,
    OSError,  # A damaged offset makes zipfile seek before the start.
    OverflowError,
    RuntimeError,  # Encryption, an unknown zip feature, or JSON nested too deeply.
    SyntaxError,
    TokenError,  # This and the one above come from the header of an array.
    TypeError,
    ValueError,
    zlib.error,
)


def write_project(project: Project, path: str | os.PathLike[str]) -> None:
    """Write a project file, whole or not at all. The same project gives the same bytes."""
    # Never replace a good file with one that would be refused when opened.
    check_network(project.problem.network)
    members = _members(project)
    _require_within_limits({name: len(content) for name, content in members.items()}, Path(path))
    with replacing(path) as draft, ZipFile(draft, "w") as archive:
        for name, content in members.items():
            entry = ZipInfo(name)  # Dated 1980, not today.
            entry.create_system = 3  # Unix, wherever it was written.
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, content, ZIP_DEFLATED)


def read_project(path: str | os.PathLike[str]) -> Project:
    """Open a project, or raise an `InputError` that says why the file cannot be used."""
    path = Path(path)
    try:
        with path.open("rb") as file:
            return _read(file, path)
    except OSError as error:
        raise unreadable(path, error) from error


def _members(project: Project) -> dict[str, bytes]:
    arrays: dict[str, bytes] = {}

    def store(array: np.ndarray) -> str:
        name, content = f"arrays/{len(arrays)}.npy", BytesIO()
        npy.write_array(content, array, version=(1, 0), allow_pickle=False)
        arrays[name] = content.getvalue()
        return name

    station = Encoder(store, left_out={Problem: OF_THE_PERIOD}).encode(project.station, Station)
    manifest = {"version": _VERSION, "shift": project.shift_index, "station": station}
    text = json.dumps(manifest, allow_nan=False, separators=(",", ":"))
    return {_MANIFEST: text.encode(), **arrays}


def _read(file: BinaryIO, path: Path) -> Project:
    try:
        archive = ZipFile(file)
    except _SIGNS_OF_DAMAGE as error:
        raise (_damaged(path) if _starts_like_a_project(file) else _foreign(path)) from error
    with archive:
        if _MANIFEST not in archive.namelist():
            raise _damaged(path) if _starts_like_a_project(file) else _foreign(path)
        _require_within_limits({item.filename: item.file_size for item in archive.filelist}, path)
        try:
            return _decode(archive)
        except UnknownNameError as error:
            raise _newer(path) from error
        except InputError as error:
            raise _damaged(path, str(error)) from error
        except _SIGNS_OF_DAMAGE as error:
            raise _damaged(path) from error


def _starts_like_a_project(file: BinaryIO) -> bool:
    """The manifest comes first, so even a file that was cut short can be recognised."""
    file.seek(0)
    head = file.read(_ZIP_FIRST_NAME_OFFSET + len(_MANIFEST))
    signature, name = head[: len(zips.SIGNATURE)], head[_ZIP_FIRST_NAME_OFFSET:]
    return zips.SIGNATURE.startswith(signature) and _MANIFEST.encode().startswith(name)


def _require_within_limits(sizes: dict[str, int], path: Path) -> None:
    if sizes[_MANIFEST] > _MAX_MANIFEST_BYTES or sum(sizes.values()) > _MAX_UNPACKED_BYTES:
        raise InputError(
            tr(
                "“{path}” is larger than a project may be: {total} MB unpacked, with {text} MB of "
                "text. Use a smaller area or, if the file is damaged, an earlier copy.",
                path=path,
                total=_MAX_UNPACKED_BYTES // 2**20,
                text=_MAX_MANIFEST_BYTES // 2**20,
            )
        )


def _decode(archive: ZipFile) -> Project:
    manifest = json.loads(_unpack(archive, _MANIFEST))
    version = manifest["version"]
    if type(version) is not int or version < 1:
        raise ValueError("The version is not a counting number")
    if version > _VERSION:
        raise UnknownNameError(f"There is no version {version}")
    load_once = cache(partial(_load_array, archive))  # However often the manifest names it.
    decode = Decoder(load_once, {Network: check_network}).decode
    if version == 1:
        manifest = manifest_from_format_1(manifest)
    if version <= 2:
        manifest = manifest_from_format_2(manifest)
    station = decode(with_some_unit_type(manifest["station"]), Station)
    if version == 1:
        station = with_sources_restored(station)
    if version <= 2:
        station = with_fit_marked(with_today_marked(station))
    for period in station.periods:  # so that none turns out to be damaged later
        station.problem(period)
    shown = range(len(station.tours)).index(decode(manifest["shift"], int))
    return Project(station=station, shift_index=shown)


def _unpack(archive: ZipFile, name: str) -> bytes:
    """Never more than the declared size, which only these two methods can be held to."""
    entry = archive.getinfo(name)
    if entry.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
        raise ValueError(f"{name} is packed by an unknown method")
    with archive.open(entry) as member:
        return member.read(entry.file_size)


def _load_array(archive: ZipFile, name: str) -> np.ndarray:
    content = _unpack(archive, name)
    stream = BytesIO(content)
    if npy.read_magic(stream) != (1, 0):
        raise ValueError(f"{name} is not in .npy format 1.0")
    shape, _, dtype = npy.read_array_header_1_0(stream)
    # NumPy would allocate whatever the header asks for.
    if math.prod(shape) * dtype.itemsize != len(content) - stream.tell():
        raise ValueError(f"{name} is not the size that it declares")
    stream.seek(0)
    return npy.read_array(stream, allow_pickle=False)


def _damaged(path: Path, detail: str = "") -> InputError:
    advice = tr(
        "“{path}” is damaged or incomplete. Copy it again, or open an earlier copy.", path=path
    )
    return InputError(f"{advice} ({detail})" if detail else advice)


def _foreign(path: Path) -> InputError:
    return InputError(
        tr("“{path}” is not a PatrolCube project. Choose a file that PatrolCube saved.", path=path)
    )


def _newer(path: Path) -> InputError:
    return InputError(
        tr("“{path}” was saved by a newer PatrolCube. Update this one to open it.", path=path)
    )
