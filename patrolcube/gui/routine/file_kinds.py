"""Tells what a dropped file is for."""

from contextlib import suppress
from enum import Enum, auto
from pathlib import Path

from patrolcube.errors import InputError
from patrolcube.io import zips
from patrolcube.io.endings import PROJECT_ENDING, TABLE_ENDINGS
from patrolcube.io.gis import Kind, is_gis_file, read_layer
from patrolcube.io.streets.node_edge_tables import is_node_or_edge_table


class FileKind(Enum):
    TOWN = auto()
    CALLS = auto()
    AREA = auto()


def kind_of(path: Path) -> FileKind:
    """Anything unknown counts as a town, whose reader explains best what is wrong."""
    with suppress(InputError, OSError):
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
    return FileKind.CALLS if zips.holds(path, TABLE_ENDINGS) else FileKind.TOWN
