"""Sizes well above real use, refused before memory is spent."""

import io
from pathlib import Path

from patrolcube.errors import InputError
from patrolcube.words import tr

MAX_UNPACKED_BYTES = 4 * 2**30
MAX_IN_MEMORY_BYTES = 2**30
"""For formats that must be held whole: GraphML, GeoJSON, KML and workbooks."""
_CHUNK_BYTES = 2**24


def require_size(path: Path, size: int, limit: int) -> None:
    if size > limit:
        raise InputError(
            tr(
                "“{file}” holds more than {limit:,} MB once unpacked, which is the limit. "
                "Export a smaller area or a shorter period.",
                file=path.name,
                limit=limit // 2**20,
            )
        )


def require_stream_size(path: Path, stream: io.BufferedIOBase, limit: int) -> None:
    """For gzip and bzip2, which do not declare their size."""
    size = 0
    while chunk := stream.read(_CHUNK_BYTES):
        size += len(chunk)
        require_size(path, size, limit)


def refuse_entities(path: Path, head: bytes) -> None:
    """XML entities can swell a small file without bound, and no map export uses them."""
    if b"<!ENTITY" in head.replace(b"\0", b""):
        raise InputError(
            tr(
                "“{file}” defines XML entities, which are not read. Export it again.",
                file=path.name,
            )
        )
