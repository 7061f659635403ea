"""A call log's files, opened but not yet read through."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import NamedTuple

import numpy as np
import shapely

from patrolcube.errors import InputError
from patrolcube.io.calls.headings import Columns
from patrolcube.io.calls.places.place_columns import guess_place_columns
from patrolcube.io.calls.reading.categories import is_category
from patrolcube.io.calls.reading.columns import PLACE_ROLES, guess_columns
from patrolcube.io.file_errors import no_such_column, unreadable
from patrolcube.io.gis import is_gis_file, read_layer
from patrolcube.io.tables.grids import Row
from patrolcube.io.tables.json_records import holds_records
from patrolcube.io.tables.sheets import Sheet, open_sheets
from patrolcube.solver.arrays import Ints
from patrolcube.solver.call_options import CallColumns, Filter
from patrolcube.solver.progress import OnProgress, quietly
from patrolcube.solver.town.network import Network
from patrolcube.wording.spelling import plain_heading
from patrolcube.wording.words import tr

MAX_CALLS = 5_000_000
_PREVIEW_ROWS = 50
_ROWS_JUDGED = 5000
_ROWS_COUNTED = 20_000
_MOST_CELLS_HELD = 1_000_000
_CHUNK_ROWS = 500  # few enough to stay in the processor's cache
_MOST_VALUES = 200
_GEOMETRY = "(geometry)"


class Chunk(NamedTuple):
    """Some rows of one table."""

    table: int
    columns: Columns
    row_hash: Ints
    """Equal for rows that are the same in every cell."""
    from_1904: bool
    """Whether its workbook counts days from 1904."""


@dataclass(eq=False)
class _Table:
    """A file, worksheet or member of a zip."""

    sheet: Sheet
    crs: str | None = None
    _guesses: dict[frozenset[tuple[str, str]], CallColumns] = field(default_factory=dict)
    """By the place columns, which are all that the town can change."""

    @cached_property
    def headings(self) -> tuple[str, ...]:
        """A blank or repeated heading takes its column's number."""
        first: dict[str, int] = {}
        return tuple(
            heading
            if heading and first.setdefault(heading, index) == index
            else f"{heading} #{index + 1}".strip()
            for index, heading in enumerate(self.sheet.headings)
        )

    @property
    def name(self) -> str:
        file, part = self.sheet.path.name, self.sheet.name
        return file if part in ("", file) else f"{file}: {part}"

    def top(self, rows: int) -> Columns:
        rows = max(1, min(rows, _MOST_CELLS_HELD // len(self.headings)))
        indices = {heading: index for index, heading in enumerate(self.headings)}
        return self.columns(list(islice(self.sheet.rows(), rows)), indices)

    def columns(self, rows: list[Row], indices: Mapping[str, int | None]) -> Columns:
        """By heading. A column whose index is None is blank."""
        width = len(self.headings)
        full = [cells if len(cells) >= width else cells + [""] * width for _, cells in rows]
        return {
            heading: [""] * len(full) if index is None else [row[index].strip() for row in full]
            for heading, index in indices.items()
        }

    @cached_property
    def sample(self) -> Columns:
        """The first rows of the columns that hold anything."""
        top = self.top(_ROWS_JUDGED)
        return {heading: cells for heading, cells in top.items() if any(cells)} or top

    def guess(self, network: Network | None) -> CallColumns:
        places = self._places(network)
        if (key := frozenset(places.items())) not in self._guesses:
            self._guesses[key] = guess_columns(self.sample, places)
        return self._guesses[key]

    def _places(self, network: Network | None) -> Mapping[str, str]:
        if self.headings[0] == _GEOMETRY:
            return {"point": _GEOMETRY}
        stride = 1 + len(next(iter(self.sample.values()))) // 1000
        thinned = {heading: cells[::stride] for heading, cells in self.sample.items()}
        return guess_place_columns(thinned, network)

    @cached_property
    def roles(self) -> dict[str, str]:
        return self.guess(None).by_role()


class CallSource:
    """Several tables read as one log, under the headings of the largest that looks like a log."""

    def __init__(self, tables: Sequence[_Table]) -> None:
        self._tables = tables
        layouts = {table.headings: table for table in sorted(tables, key=lambda t: t.sheet.size)}
        self._main = max(
            layouts.values(),
            key=lambda t: (_has_place(t.roles), _has_date(t.roles), t.sheet.size),
        )
        self.path, self.crs = self._main.sheet.path, self._main.crs
        self.headings = self._main.headings
        self._top = self._main.top(_ROWS_COUNTED)
        self.preview = list(islice(zip(*self._top.values(), strict=True), _PREVIEW_ROWS))
        self.guess = CallColumns(**self._main.roles)
        """Made without the town's streets. `guess_for` may find more."""

    def guess_for(self, network: Network) -> CallColumns:
        return self._main.guess(network)

    def values(self, heading: str) -> list[tuple[str, int]]:
        """The commonest values among the first rows, and their counts."""
        return Counter(self._top[heading]).most_common(_MOST_VALUES)

    def is_category(self, heading: str) -> bool:
        return is_category(heading, self._top[heading])

    def may_keep(self, rule: Filter) -> bool:
        """Whether a project may store a filter, whose values might be names or addresses."""
        return not rule.values or self.is_category(rule.heading)

    def sample(self, rows: int) -> Columns:
        """About so many of the first rows, evenly spread."""
        return {heading: cells[:: 1 + len(cells) // rows] for heading, cells in self._top.items()}

    def chunks(
        self, columns: CallColumns, others: Iterable[str], on_progress: OnProgress
    ) -> Iterator[Chunk]:
        """Read only these columns and the `others`, some rows at a time, to spare memory."""
        wanted, done = list(dict.fromkeys([*columns.by_role().values(), *others])), 0
        for heading in set(wanted) - set(self.headings):
            raise no_such_column(heading, self.headings)
        tables = [table for table in self._tables if self._belongs(table, columns)]
        size = max(sum(table.sheet.size for table in tables), 1)
        for position, table in enumerate(tables):
            indices = {heading: self._index(table, heading) for heading in wanted}
            rows = table.sheet.rows()
            while chunk := list(islice(rows, _CHUNK_ROWS)):
                done += len(chunk)
                _require_few_enough(self.path, done)
                on_progress(tr("Reading the calls"), 0.9 * min(done / size, 1))
                row_hash = np.array([hash(tuple(cells)) for _, cells in chunk])
                yield Chunk(
                    position, table.columns(chunk, indices), row_hash, table.sheet.from_1904
                )

    def notes(self, columns: CallColumns, others: Iterable[str]) -> Iterator[str]:
        """What was read and what was not. Complete once the chunks have been read through."""
        read = [table for table in self._tables if self._belongs(table, columns)]
        if len(read) > 1:
            yield tr("Read as one log: {names}.", names=_names(read))
        if unread := [table for table in self._tables if table not in read]:
            yield tr(
                "Not read, for lack of the log's place or date columns: {names}.",
                names=_names(unread),
            )
        for heading in dict.fromkeys([*columns.by_role().values(), *others]):
            if lacking := [table for table in read if self._index(table, heading) is None]:
                yield tr(
                    "The column “{heading}” is missing from {names}, and was taken as blank there.",
                    heading=heading,
                    names=_names(lacking),
                )
        yield from dict.fromkeys(note for table in read for note in table.sheet.notes)

    def _index(self, table: _Table, heading: str) -> int | None:
        """Where a table has a column of the main one: by its heading, or else by its role."""
        if heading in table.headings:
            return table.headings.index(heading)
        alike = [own for own in table.headings if plain_heading(own) == plain_heading(heading)]
        roles = [role for role, main in self._main.roles.items() if main == heading]
        found = alike or [table.roles[role] for role in roles if role in table.roles]
        return table.headings.index(found[0]) if found else None

    def _belongs(self, table: _Table, columns: CallColumns) -> bool:
        wanted = columns.by_role()
        has = [role for role, heading in wanted.items() if self._index(table, heading) is not None]
        return _has_place(has) == _has_place(wanted) and _has_date(has) == _has_date(wanted)


def open_calls(
    paths: Sequence[Path] | Path, *, encoding: str | None = None, on_progress: OnProgress = quietly
) -> CallSource:
    """Every table in these files. `encoding` overrules the guess at their text's."""
    tables: list[_Table] = []
    for path in [paths] if isinstance(paths, Path) else paths:
        on_progress(tr("Opening the file"), 0.0)
        try:
            is_gis = is_gis_file(path) and not holds_records(path)
        except OSError as error:
            raise unreadable(path, error) from error
        tables += (
            [_points(path, encoding)]
            if is_gis
            else map(_Table, open_sheets(path, encoding=encoding))
        )
        # The size is a rough count, so refuse only what is plainly too large.
        _require_few_enough(path, sum(table.sheet.size for table in tables) // 3)
    if len({table.crs for table in tables} - {None}) > 1:
        raise InputError(
            tr("These files are in different coordinate systems. Import them one at a time.")
        )
    return CallSource(tables)


def _points(path: Path, encoding: str | None) -> _Table:
    layer = read_layer(path, "points", encoding=encoding)
    places = [text or "" for text in shapely.to_wkt(shapely.centroid(layer.geometries), 8)]

    def rows() -> Iterator[Row]:
        return enumerate(map(list, zip(places, *layer.columns.values(), strict=True)), 1)

    return _Table(Sheet(path, (_GEOMETRY, *layer.columns), rows, len(places)), layer.crs)


def _has_place(roles: Iterable[str]) -> bool:
    return not set(roles).isdisjoint(PLACE_ROLES)


def _has_date(roles: Iterable[str]) -> bool:
    return not set(roles).isdisjoint(("date", "year"))


def _names(tables: Sequence[_Table]) -> str:
    return ", ".join(f"“{table.name}”" for table in tables[:12]) + "…" * (len(tables) > 12)


def _require_few_enough(path: Path, rows: int) -> None:
    if rows > MAX_CALLS:
        raise InputError(
            tr(
                "“{file}” has more than {limit:,} rows, the limit. Export a shorter period.",
                file=path.name,
                limit=MAX_CALLS,
            )
        )
