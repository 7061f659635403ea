"""What osmium does not read: an editor's deletions, Overpass's remarks, and Overpass's JSON."""

import bz2
import gzip
import json
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from xml.parsers import expat
from xml.sax.saxutils import escape, quoteattr

from patrolcube.io.file_errors import damaged

_OPENERS: Mapping[str, Callable[..., Any]] = {"osm": open, "osm.gz": gzip.open, "osm.bz2": bz2.open}
_CHUNK_BYTES = 2**22
_FAILURE = re.compile(r"error|timed out|out of memory", re.IGNORECASE)


@dataclass
class Markup:
    deleted_nodes: set[int] = field(default_factory=set)
    deleted_ways: set[int] = field(default_factory=set)
    remark: str = ""

    @property
    def failure(self) -> str:
        """The server's own words, if it gave up before the end."""
        return " ".join(self.remark.split())[:150] if _FAILURE.search(self.remark) else ""


def read_markup(path: Path, file_format: str) -> Markup:
    """`file_format` is osmium's name for it. Most files have none, and are not parsed here."""
    markup = Markup()
    if file_format not in _OPENERS or not _may_have_markup(path, file_format):
        return markup
    parser = expat.ParserCreate()

    def add_to_remark(text: str) -> None:
        markup.remark += text

    def start(name: str, attributes: dict[str, str]) -> None:
        parser.CharacterDataHandler = add_to_remark if name == "remark" else None
        if attributes.get("action") == "delete" and name in ("node", "way"):
            deleted = markup.deleted_ways if name == "way" else markup.deleted_nodes
            deleted.add(int(attributes["id"]))

    parser.StartElementHandler = start
    try:
        with _OPENERS[file_format](path, "rb") as stream:
            parser.ParseFile(stream)
    except (expat.ExpatError, LookupError, ValueError) as error:
        raise damaged(path) from error
    return markup


def _may_have_markup(path: Path, file_format: str) -> bool:
    with _OPENERS[file_format](path, "rb") as stream:
        text = b""
        while chunk := stream.read(_CHUNK_BYTES):
            text = text[-8:] + chunk.replace(b"\0", b"")  # UTF-16 read as ASCII
            if b"<remark" in text or b'"delete"' in text or b"'delete'" in text:
                return True
    return False


def write_json_as_xml(path: Path, target: Path) -> None:
    """Overpass's JSON holds just what its XML does."""
    try:
        answer = json.loads(path.read_bytes())
        with target.open("w", encoding="utf-8") as xml:
            xml.write('<osm version="0.6">')
            for element in answer["elements"]:
                xml.writelines(_element_xml(element))
            if remark := answer.get("remark"):
                xml.write(f"<remark>{escape(remark)}</remark>")
            xml.write("</osm>")
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
        raise damaged(path) from error


def _element_xml(element: dict[str, Any]) -> Iterator[str]:
    if (kind := element["type"]) not in ("node", "way"):
        return
    yield f'<{kind} id="{int(element["id"])}"{_place_xml(element)}>'
    nodes, places = element.get("nodes", []), element.get("geometry", [])
    for node, place in zip(nodes or [0] * len(places), places or [None] * len(nodes), strict=True):
        yield f'<nd ref="{int(node)}"{_place_xml(place or {})}/>'
    for key, value in element.get("tags", {}).items():
        yield f"<tag k={quoteattr(key)} v={quoteattr(str(value))}/>"
    yield f"</{kind}>"


def _place_xml(place: dict[str, Any]) -> str:
    return f' lon="{place["lon"]:.7f}" lat="{place["lat"]:.7f}"' if "lon" in place else ""
