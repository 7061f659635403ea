"""A call log's file, opened but not yet read through."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path

import shapely

from patrolcube.errors import InputError
from patrolcube.io.calls.columns import guess_columns
from patrolcube.io.file_errors import unreadable
from patrolcube.io.gis import is_gis_file, read_layer
from patrolcube.io.rows import Row, Sheet, open_sheet
from patrolcube.solver.progress import OnProgress, quietly
from patrolcube.words import tr

MAX_CALLS = 5_000_000
_PREVIEW_ROWS = 50
_SAMPLE_ROWS = 1000
_ROWS_COUNTED = 20_000
_CHUNK_ROWS = 500  # few enough to stay in the processor's cache
_MOST_VALUES = 200
_GEOMETRY = "(geometry)"

Chunk = Mapping[str, Sequence[str]]


class CallSource:
    def __init__(self, sheet: Sheet, crs: str | None = None) -> None:
        """`crs` is what the file declares."""
        self.path, self.crs, self._sheet = sheet.path, crs, sheet
        self.headings = _distinct(sheet.headings)
        self._top = self._columns(list(islice(sheet.rows(), _ROWS_COUNTED)), self.headings)
        self.preview = list(islice(zip(*self._top.values(), strict=True), _PREVIEW_ROWS))
        stride = 1 + len(self._top[self.headings[0]]) // _SAMPLE_ROWS
        self.guess = guess_columns(
            {heading: cells[::stride] for heading, cells in self._top.items()}
        )

    def values(self, heading: str) -> list[tuple[str, int]]:
        """The commonest values among the first rows, and their counts."""
        return Counter(self._top[heading]).most_common(_MOST_VALUES)

    def chunks(self, headings: Iterable[str], on_progress: OnProgress) -> Iterator[Chunk]:
        """Only these columns, some rows at a time, so that the rest is never held."""
        wanted, rows, done = list(dict.fromkeys(headings)), self._sheet.rows(), 0
        for heading in set(wanted) - set(self.headings):
            raise InputError(
                tr(
                    "There is no column “{name}”. The columns are: {headings}.",
                    name=heading,
                    headings=", ".join(self.headings),
                )
            )
        while chunk := list(islice(rows, _CHUNK_ROWS)):
            done += len(chunk)
            _require_few_enough(self.path, done)
            on_progress(tr("Reading the calls"), 0.9 * min(done / max(self._sheet.size, 1), 1))
            yield self._columns(chunk, wanted)

    def _columns(self, rows: list[Row], headings: Sequence[str]) -> Chunk:
        width = len(self.headings)
        full = [cells if len(cells) >= width else cells + [""] * width for _, cells in rows]
        indices = {heading: self.headings.index(heading) for heading in headings}
        return {heading: [cells[i].strip() for cells in full] for heading, i in indices.items()}


def open_calls(
    paths: Sequence[Path] | Path, *, encoding: str | None = None, on_progress: OnProgress = quietly
) -> CallSource:
    (path,) = [paths] if isinstance(paths, Path) else paths
    on_progress(tr("Opening the file"), 0.0)
    try:
        is_gis = is_gis_file(path)
    except OSError as error:
        raise unreadable(path, error) from error
    if is_gis:
        return _from_points(path)
    sheet = open_sheet(path)
    # The size is a rough count, so refuse only what is plainly too large.
    _require_few_enough(path, sheet.size // 3)
    return CallSource(sheet)


def _from_points(path: Path) -> CallSource:
    layer = read_layer(path, "points")
    places = [text or "" for text in shapely.to_wkt(shapely.centroid(layer.geometries), 8)]

    def rows() -> Iterator[Row]:
        return enumerate(map(list, zip(places, *layer.columns.values(), strict=True)), 1)

    source = CallSource(Sheet(path, (_GEOMETRY, *layer.columns), rows, len(places)), layer.crs)
    source.guess = replace(source.guess, x=None, y=None, point=_GEOMETRY)
    return source


def _distinct(headings: Sequence[str]) -> tuple[str, ...]:
    """A blank or repeated heading takes its column's number."""
    return tuple(
        heading
        if heading and headings.index(heading) == index
        else f"{heading} #{index + 1}".strip()
        for index, heading in enumerate(headings)
    )


def _require_few_enough(path: Path, rows: int) -> None:
    if rows > MAX_CALLS:
        raise InputError(
            tr(
                "“{file}” has more than {limit:,} rows, the limit. Export a shorter period.",
                file=path.name,
                limit=MAX_CALLS,
            )
        )
