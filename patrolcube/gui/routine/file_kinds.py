"""Tells what a dropped file is for."""

import zipfile
from contextlib import suppress
from enum import Enum, auto
from pathlib import Path

from patrolcube.errors import InputError
from patrolcube.io.endings import PROJECT_ENDING, TABLE_ENDINGS
from patrolcube.io.gis import Kind, is_gis_file, read_layer
from patrolcube.io.streets.node_edge_tables import is_node_or_edge_table


class FileKind(Enum):
    TOWN = auto()
    CALLS = auto()
    AREA = auto()


def kind_of(path: Path) -> FileKind:
    """Anything unknown counts as a town, whose reader explains best what is wrong."""
    with suppress(InputError, OSError, zipfile.BadZipFile):
        if path.suffix.lower() in TABLE_ENDINGS:
            return FileKind.TOWN if is_node_or_edge_table(path) else FileKind.CALLS
        if path.suffix.lower() != PROJECT_ENDING and path.is_file() and is_gis_file(path):
            return _kind_of_map_file(path)
    return FileKind.TOWN


def _kind_of_map_file(path: Path) -> FileKind:
    kinds: dict[Kind, FileKind] = {
        "lines": FileKind.TOWN,
        "polygons": FileKind.AREA,
        "points": FileKind.CALLS,
    }
    for shapes, kind in kinds.items():
        with suppress(InputError):
            if len(read_layer(path, shapes)):
                return kind
    with zipfile.ZipFile(path) as archive:
        has_table = any(name.lower().endswith(TABLE_ENDINGS) for name in archive.namelist())
    return FileKind.CALLS if has_table else FileKind.TOWN
