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
_OF_A_MAP = re.compile(  # Esri's features are mere records until one has a geometry
    r'"(elements|geometry|geometries|arcs)"\s*:|"features"\s*:(?!\s*\[\s*\{\s*"attributes")'
)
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
        whole = documents[0] if len(documents) == 1 else documents
        found = _longest_list(whole) or (_unlisted(whole) if isinstance(whole, dict) else [])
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


def _unlisted(table: Record) -> list[Record]:
    """The records of a table that is kept by column, by key, or as "columns" and "data"."""
    if isinstance(table.get("columns"), list) and isinstance(table.get("data"), list):
        rows = (row for row in table["data"] if isinstance(row, list))
        return [dict(zip(map(_text, table["columns"]), row, strict=False)) for row in rows]
    parts: Record = {
        key: dict(enumerate(v)) if isinstance(v, list) else v for key, v in table.items()
    }
    if not all(isinstance(part, dict) for part in parts.values()):
        return []
    if all(re.search(r"\d", key) for key in parts):
        return list(parts.values())
    keys = dict.fromkeys(key for part in parts.values() for key in part)
    return [{heading: part.get(key) for heading, part in parts.items()} for key in keys]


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
