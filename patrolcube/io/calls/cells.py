"""The few numbers that are kept of each row."""

from collections.abc import Callable, Sequence
from dataclasses import astuple, dataclass
from functools import cache, cached_property
from typing import Any

import numpy as np

from patrolcube.io.calls.crossings import Crossings
from patrolcube.io.calls.dates import read_clock, read_moment
from patrolcube.io.calls.places import read_pair
from patrolcube.io.calls.source import CallSource, Chunk
from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.call_options import CallColumns, Filter
from patrolcube.solver.progress import OnProgress
from patrolcube.solver.town.network import Network
from patrolcube.spelling import number

_CELLS_GLANCED_AT = 200


@dataclass(frozen=True, kw_only=True)
class Cells:
    """By row. What is blank or cannot be read is NaN, or -1 in whole numbers."""

    passes: Bools
    xy: Floats
    crossing: Ints
    moment: Floats
    arrival: Floats
    close: Floats
    """These three are rows of `dates.Reading`."""
    duration_min: Floats
    incident: Ints
    priority: Ints
    priorities: list[str]
    doubtful_date: str
    """The first that reads differently day first and month first."""


def read_cells(
    source: CallSource,
    columns: CallColumns,
    filters: Sequence[Filter],
    network: Network,
    on_progress: OnProgress,
) -> Cells:
    reader = _Reader(columns, filters, network)
    headings = [*filter(None, astuple(columns)), *(rule.heading for rule in filters)]
    parts = [reader.read(chunk) for chunk in source.chunks(headings, on_progress)]
    joined = {name: np.concatenate([part.pop(name) for part in parts]) for name in list(parts[0])}
    return Cells(
        **joined, priorities=list(reader.priorities)[1:], doubtful_date=reader.doubtful_date
    )


class _Reader:
    def __init__(self, columns: CallColumns, filters: Sequence[Filter], network: Network) -> None:
        self._columns, self._filters, self._network = columns, filters, network
        self.priorities = {"": -1}
        self.doubtful_date = ""
        self._corner_of = cache(lambda text: self._crossings.find(text))

    @cached_property
    def _crossings(self) -> Crossings:
        return Crossings(self._network)

    def read(self, chunk: Chunk) -> dict[str, Any]:
        columns, count = self._columns, len(next(iter(chunk.values())))

        def column(heading: str | None, parse: Callable[[str], Any]) -> Any:
            return (
                _parsed(chunk[heading], parse) if heading else np.repeat([parse("")], count, axis=0)
            )

        xy = np.column_stack([column(columns.x, number), column(columns.y, number)])
        xy = np.where(
            np.isfinite(xy).all(axis=1, keepdims=True), xy, column(columns.point, read_pair)
        )
        moment = self._moments(chunk, count)
        if columns.time:
            moment[:, 2] = column(columns.time, read_clock)
        return {
            "passes": np.all(
                [np.ones(count, bool), *(_passes(f, chunk[f.heading]) for f in self._filters)],
                axis=0,
            ),
            "xy": xy,
            "crossing": column(columns.crossing, self._corner),
            "moment": moment.astype(np.float32),
            "arrival": column(columns.arrival, read_moment).astype(np.float32),
            "close": column(columns.close, read_moment).astype(np.float32),
            "duration_min": column(columns.duration, number),
            "incident": column(columns.incident, _incident),
            "priority": column(columns.priority, self._priority),
        }

    def _moments(self, chunk: Chunk, count: int) -> Floats:
        columns = self._columns
        parts = [columns.date] if columns.date else [columns.year, columns.month, columns.day]
        texts = list(map(" ".join, zip(*(chunk[part] for part in parts if part), strict=True)))
        moment = _parsed(texts or [""] * count, read_moment).astype(float)
        if not self.doubtful_date and (doubtful := np.abs(moment[:, 0] - moment[:, 1]) > 0).any():
            self.doubtful_date = texts[doubtful.argmax()]
        return moment

    def _corner(self, text: str) -> int:
        return -1 if not text or (corner := self._corner_of(text)) is None else corner

    def _priority(self, cell: str) -> int:
        return self.priorities.setdefault(cell.upper(), len(self.priorities) - 1)


def _passes(rule: Filter, cells: Sequence[str]) -> Bools:
    values = {value.strip().casefold() for value in rule.values}
    return np.array([cell.casefold() in values for cell in cells]) == rule.keep


def _parsed(cells: Sequence[str], parse: Callable[[str], Any]) -> Any:
    """Filled straight into an array: a list of millions of tuples would keep the collector busy."""
    blank = np.array(parse(""))
    mostly_repeats = len(set(cells[:_CELLS_GLANCED_AT])) < _CELLS_GLANCED_AT / 2
    values = map(cache(parse) if mostly_repeats else parse, cells)
    return np.fromiter(values, np.dtype((blank.dtype, blank.shape)), len(cells))


def _incident(cell: str) -> int:
    """The number itself is not kept."""
    return (
        hash(cell) % 2**62 if cell.strip("0-") and cell.upper() not in ("NULL", "N/A", "NA") else -1
    )
