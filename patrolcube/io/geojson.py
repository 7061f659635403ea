"""What must be known of a JSON file before GDAL may open it."""

import json
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

_BETWEEN_DOCUMENTS = re.compile(r"[\s\0\x1a\x1e]*")
_ESRI_MEMBERS = {"geometrytype", "spatialreference", "fieldaliases"}


class Outline(NamedTuple):
    """All that is kept of an object, so that a large file takes little memory."""

    type: str
    is_link: bool
    """Whether GDAL would fetch it, if it were a `crs` member."""
    points_elsewhere: bool
    """Whether it has such a member, or any feature or geometry within it has."""
    is_esri: bool


def survey(text: str) -> tuple[str, bool]:
    """The GDAL driver for this JSON, and whether its coordinate system is kept elsewhere.

    Raises `ValueError` for text that is not JSON, in which GDAL might see what Python does not.
    """
    documents = list(_documents(text))
    elsewhere = any(document.points_elsewhere for document in documents)
    if len(documents) > 1:
        return "GeoJSONSeq", elsewhere
    if documents[0].is_esri and not documents[0].type:
        return "ESRIJSON", elsewhere
    return "TopoJSON" if documents[0].type == "topology" else "GeoJSON", elsewhere


def _documents(text: str) -> Iterator[Outline]:
    decoder, position = json.JSONDecoder(object_pairs_hook=_outline, strict=False), 0
    while (gap := _BETWEEN_DOCUMENTS.match(text, position)) and gap.end() < len(text):
        document, position = decoder.raw_decode(text, gap.end())
        if not isinstance(document, Outline):
            raise ValueError("not an object")
        yield document


def _outline(members: list[tuple[str, Any]]) -> Outline:
    kind, is_link, elsewhere, is_esri = "", False, False, False
    for key, value in members:
        name = key.partition("\0")[0].lower()  # as GDAL compares names
        if name == "type" and isinstance(value, str):
            kind = value.lower()
            is_link |= kind.startswith(("link", "url"))
        elif name in _ESRI_MEMBERS:
            is_esri = True
        elif isinstance(value, Outline):
            elsewhere |= name == "crs" and value.is_link
            elsewhere |= name != "properties" and value.points_elsewhere
        elif isinstance(value, list) and name != "coordinates":
            elsewhere |= any(isinstance(v, Outline) and v.points_elsewhere for v in value)
    return Outline(kind, is_link, elsewhere, is_esri)
