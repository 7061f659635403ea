"""A table saved as JSON records: in a list, one to a line, or in a list within an object."""

import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from patrolcube.errors import InputError
from patrolcube.io.tables.grids import Grid, Row
from patrolcube.wording.words import tr

_OPENING = re.compile(r'\ufeff?\s*(\[\s*)?\{\s*"[^"]*"\s*:')
_OF_A_MAP = re.compile(r'"(elements|features|geometry|geometries|arcs)"\s*:')
_HEAD_BYTES = 2**16
_BETWEEN_DOCUMENTS = re.compile(r"[\s\ufeff]*")

Record = dict[str, Any]


def is_json(beginning: str) -> bool:
    return bool(_OPENING.match(beginning))


def holds_records(path: Path) -> bool:
    """Whether a file is JSON, but neither GeoJSON nor from Overpass. A record may have a point."""
    with path.open("rb") as file:
        head = file.read(_HEAD_BYTES).decode(errors="ignore")
    return is_json(head) and not _OF_A_MAP.search(head)


def json_grid(name: str, text: str) -> Grid:
    """Every key is a heading. One within another is called by both, as "location.latitude"."""
    try:
        documents = list(_documents(text))
        found = _longest_list(documents[0] if len(documents) == 1 else documents)
        records = [dict(_cells(record)) for record in found]
    except (ValueError, RecursionError) as error:
        raise InputError(
            tr("“{file}” is JSON that is damaged or cut short. Export it again.", file=name)
        ) from error
    headings = list(dict.fromkeys(key for record in records for key in record))

    def rows() -> Iterator[Row]:
        yield 0, headings
        for number, record in enumerate(records, 1):
            yield number, [record.get(heading, "") for heading in headings]

    return Grid(name, rows, len(records))


def _documents(text: str) -> Iterator[Any]:
    """Numbers are kept as they are written."""
    decoder, position = json.JSONDecoder(parse_float=str, parse_int=str, strict=False), 0
    while (gap := _BETWEEN_DOCUMENTS.match(text, position)) and gap.end() < len(text):
        document, position = decoder.raw_decode(text, gap.end())
        yield document


def _longest_list(value: Any) -> list[Record]:
    if isinstance(value, dict):
        return max(map(_longest_list, value.values()), key=len, default=[])
    return [item for item in value if isinstance(item, dict)] if isinstance(value, list) else []


def _cells(record: Record, prefix: str = "") -> Iterator[tuple[str, str]]:
    for key, value in record.items():
        if isinstance(value, dict):
            yield from _cells(value, f"{prefix}{key}.")
        else:
            yield prefix + key, _text(value)


def _text(value: Any) -> str:
    if isinstance(value, list):
        return ", ".join(map(_text, value))
    if isinstance(value, dict):
        return " ".join(map(_text, value.values()))
    return "" if value is None else str(value)
