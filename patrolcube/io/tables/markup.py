"""Tables in a web page or in Excel's XML of 2003, which many systems export as ".xls"."""

import io
import re
from collections.abc import Callable, Iterator
from functools import partial
from html import unescape
from itertools import islice

from patrolcube.io.tables.grids import Grid, Row

_BEGINNING = re.compile(r"\s*<(?:[?!]|(?:html|head|meta|body|table|div|style|workbook)\b)", re.I)
_CHARSET = re.compile(rb"<(?:meta|\?xml)[^<>]*(?:charset|encoding)=[\"']?([\w-]+)", re.I)
# These pages are seldom well formed, and a pattern for their few tags is quick and lenient.
_PART = re.compile(
    r"<(?:(?P<closing>/?)(?:ss:)?(?P<tag>td|tr|th|cell|row|table|worksheet)\b(?P<rest>[^<>]*)>"
    r"|!\[CDATA\[(?P<literal>.*?)(?:]]>|\Z)|!--.*?(?:-->|\Z)"
    r"|(?P<unseen>script|style|(?:ss:)?comment)\b(?![^<>]*/>).*?(?:</(?P=unseen)>|\Z))",
    re.I | re.S,
)
_BREAK = re.compile(r"<(?:br|/p|/div)\b[^<>]*>", re.I)
_TAG = re.compile(r"</?[a-z!][^<>]*>", re.I)
_COUNT = re.compile(r"\b(colspan|rowspan|index|mergeacross|mergedown)\s*=\s*[\"']?(\d{1,9})", re.I)
_NAME = re.compile(r'\bName="([^"]*)"')
_EXCEL_DATE = re.compile(r"(?:1899-12-3[01]T|(\d{4}-\d\d-\d\d)T)(\d\d:\d\d:\d\d)(?:\.\d+)?")
_WIDEST_GAP = 1000


def is_markup(head: str) -> bool:
    return bool(_BEGINNING.match(head))


def declared_encoding(head: bytes) -> str | None:
    found = _CHARSET.search(head)
    return found[1].decode() if found else None


def markup_grids(open_text: Callable[[], io.TextIOBase]) -> list[Grid]:
    """A grid for each table. Tables that repeat the first row of the last are its next pages."""
    with open_text() as file:
        tables = _parse(file.read())
    pages: list[_Table] = []
    for table in (table for table in tables if table.rows):
        if pages and not table.name and table.rows[0] == pages[-1].rows[0]:
            pages[-1].rows += islice(table.rows, 1, None)
        else:
            pages.append(table)
    return [
        Grid(table.name or (str(number) if len(pages) > 1 else ""), table.read, len(table.rows))
        for number, table in enumerate(pages, 1)
    ]


class _Table:
    def __init__(self, name: str) -> None:
        self.name = name
        self.rows: list[str] = []
        """Each is its cells with NUL between them, which takes far less memory than a list."""
        self._cells: list[str] = []
        self._span = self._down = 1
        self._from_above: dict[int, tuple[int, str]] = {}
        """By column: the row before which a tall cell ends, and its text."""

    def read(self) -> Iterator[Row]:
        return enumerate(map(partial(str.split, sep="\0"), self.rows), 1)

    def begin_cell(self, attributes: str) -> None:
        self._fill_from_above()
        self._span = self._down = 1
        if not attributes:
            return
        counts = {name.lower(): int(count) for name, count in _COUNT.findall(attributes)}
        self._cells += [""] * min(counts.get("index", 0) - 1 - len(self._cells), _WIDEST_GAP)
        self._span = min(counts.get("colspan", 1 + counts.get("mergeacross", 0)), _WIDEST_GAP)
        self._down = counts.get("rowspan", 1 + counts.get("mergedown", 0))

    def end_cell(self, text: str) -> None:
        if self._down > 1:
            self._from_above[len(self._cells)] = len(self.rows) + self._down, text
        self._cells += [text] + [""] * (self._span - 1)

    def end_row(self) -> None:
        if self._cells:
            self._fill_from_above()
            self.rows.append("\0".join(self._cells))
            self._cells = []

    def _fill_from_above(self) -> None:
        while (tall := self._from_above.get(len(self._cells))) and len(self.rows) < tall[0]:
            self._cells.append(tall[1])


def _parse(page: str) -> list[_Table]:
    """End tags may be missing, and a table may be laid out inside another's cell."""
    tables: list[_Table] = []
    inside: list[_Table] = []
    pieces: list[str] | None = None  # of the cell that is open
    name, position = "", 0
    for part in _PART.finditer(page):
        closing, tag, attributes, literal, _ = part.groups()
        if pieces is not None:
            pieces += _plain(page[position : part.start()]), literal or ""
        position = part.end()
        if tag is None:
            continue
        if pieces is not None:
            inside[-1].end_cell(_cell_text(pieces))
            pieces = None
        match tag.lower(), bool(closing), bool(inside):
            case "td" | "th" | "cell", False, True:
                inside[-1].begin_cell(attributes)
                pieces = []
            case "tr" | "row", _, True:
                inside[-1].end_row()
            case "table", False, _:
                tables.append(_Table(name))
                inside.append(tables[-1])
            case "table", True, True:
                inside.pop().end_row()
            case "worksheet", False, _:
                name = unescape("".join(_NAME.findall(attributes)))
    if pieces is not None:
        inside[-1].end_cell(_cell_text([*pieces, _plain(page[position:])]))
    for table in inside:
        table.end_row()
    return tables


def _plain(markup: str) -> str:
    return unescape(_TAG.sub("", _BREAK.sub(" ", markup)) if "<" in markup else markup)


def _cell_text(pieces: list[str]) -> str:
    text = " ".join("".join(pieces).split())
    date = _EXCEL_DATE.fullmatch(text)  # a time of day alone is written with the day before 1900
    return " ".join(filter(None, date.groups())) if date else text
