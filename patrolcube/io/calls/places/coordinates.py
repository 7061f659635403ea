"""The numbers in a log's coordinate cells, however they are spelt."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from patrolcube.solver.arrays import Bools, Floats
from patrolcube.wording.spelling import number

_DECIMAL = r"\d+(?:[.,]\d+)?"
_HEMISPHERE = "[NSEWOL]"  # O and L are oeste and leste
_TICKS = "'’\N{PRIME}\N{ACUTE ACCENT}"
_ANGLE = re.compile(
    rf"(?P<before>{_HEMISPHERE})?\s*(?P<minus>[-−–])?\+?\s*(?P<degrees>{_DECIMAL})"
    rf"(?:(?:\s*[°º˚d:]\s*|[ -]+)(?P<minutes>{_DECIMAL})"
    rf"(?:(?:\s*[{_TICKS}m:]\s*|[ -]+)(?P<seconds>{_DECIMAL}))?)?"
    rf"[\s°º˚{_TICKS}\"″”]*(?:s(?=\s*{_HEMISPHERE}))?\s*(?P<after>(?i:{_HEMISPHERE}))?"
)
_GROUPED = re.compile(r"-?\d{1,3}([., ])\d{3}(?:\1\d{1,3})+")
_METRES = re.compile(r"(.*\d)\s*m\s*[EN]?")

_POINT = r"[-−]?\d+[.,]\d+"
_WHOLE = r"[-−]?\d{5,}"
_WKT = r"[-−]?\d+(?:\.\d+)?"
_PAIRS = (
    re.compile(rf"POINT\s*Z?M?\s*\(\s*({_WKT})\s+({_WKT})", re.IGNORECASE),
    re.compile(rf"[(\[]\s*({_POINT}|{_WHOLE})°?\s*[,; ]\s*({_POINT}|{_WHOLE})°?\s*[)\]]"),
    re.compile(rf"^({_POINT}|{_WHOLE})°?\s*[,;/| ]\s*({_POINT}|{_WHOLE})°?$"),
    re.compile(r"^(-?\d[^NSEWOL]{2,20}[NSEWOL])[,;/ ]*(-?\d[^NSEWOL]{2,20}[NSEWOL])$"),
    re.compile(r"^([NSEWOL] ?\d[^NSEWOL]{2,20}?)[,;/ ]+([NSEWOL] ?\d[^NSEWOL]{2,20})$"),
    re.compile(r"^(-?\d+ ?[°º].{2,20}?)(?:[;/ ]|, )+(-?\d+ ?[°º].{2,20})$"),
    # As in JSON or in the address of a map. Only degrees have so many decimals.
    re.compile(r"(?<![\d.])(-?\d{1,3}\.\d{4,})\D{1,20}?(-?\d{1,3}\.\d{4,})"),
    re.compile(r"^[(\[]\s*(-?\d)\s*[,; ]\s*(-?\d)\s*[)\]]$"),
)
_LONGEST_NUMBER, _LONGEST_PAIR = 40, 400
_PLACEHOLDERS = (0, 1, *(10**digits - 1 for digits in range(2, 10)))


@dataclass(frozen=True)
class Coordinates:
    """Rows by columns, as written. What is blank or cannot be read is NaN."""

    values: Floats
    maybe_thousands: Bools
    """The cell is like "728,841", read here as a decimal. Only its whole column can tell."""

    @classmethod
    def from_columns(cls, columns: Sequence[Sequence[str]]) -> "Coordinates":
        values = np.column_stack([_read_column(cells) for cells in columns])
        marked = [[cell[-4:-3] in (",", ".") for cell in cells] for cells in columns]
        return cls(values, np.array(marked, dtype=bool).T & (np.abs(values) < 1000))

    @classmethod
    def from_pairs(cls, cells: Sequence[str]) -> "Coordinates":
        """Read points from one column that holds both coordinates."""
        return cls.from_columns(list(zip(*map(split_pair, cells), strict=True)) or [(), ()])

    @classmethod
    def joined(cls, parts: Sequence["Coordinates"]) -> "Coordinates":
        return cls(
            np.concatenate([part.values for part in parts]),
            np.concatenate([part.maybe_thousands for part in parts]),
        )

    def __getitem__(self, rows: Bools | slice) -> "Coordinates":
        return Coordinates(self.values[rows], self.maybe_thousands[rows])

    @property
    def filled(self) -> Bools:
        return np.asarray(np.isfinite(self.values).all(axis=1))

    @property
    def like_placeholders(self) -> Bools:
        """By row of a pair of columns: such as 0, 0 or -1, -1 or 999, 999, or at a pole."""
        size = np.abs(self.values)
        at_pole = (size == 90).any(axis=1)
        return is_placeholder(self.values).any(axis=1) | (size[:, 0] == size[:, 1]) | at_pole


def is_placeholder(values: Floats) -> Bools:
    return np.isin(np.abs(values), _PLACEHOLDERS)


def read_coordinate(cell: str) -> float:
    """A number, or an angle such as 20°27'33.8"S in degrees. NaN stands for anything else."""
    if not cell or len(cell) > _LONGEST_NUMBER:
        return math.nan
    try:
        return float(cell.replace(",", "."))
    except ValueError:
        pass
    if angle := _ANGLE.fullmatch(cell):
        parts = angle.group("degrees", "minutes", "seconds")
        degrees, minutes, seconds = (float(part.replace(",", ".")) if part else 0 for part in parts)
        spaced_thousands = parts[1] and parts[1][:3].isdigit() and len(parts[1]) >= 3
        if minutes < 60 and seconds <= 60 and not spaced_thousands:
            negative = angle["minus"] or (angle["before"] or angle["after"] or "N") in "SWOswo"
            return (degrees + minutes / 60 + seconds / 3600) * (-1 if negative else 1)
    if grouped := _GROUPED.fullmatch(cell):
        return float(cell.replace(grouped[1], ""))
    return number(metres[1] if (metres := _METRES.fullmatch(cell)) else cell)


def split_pair(cell: str) -> tuple[str, str]:
    """The two coordinates in one cell, in the order written, or two blanks."""
    if 0 < len(cell) <= _LONGEST_PAIR:
        for pattern in _PAIRS:
            if found := pattern.search(cell):
                return found[1].strip(), found[2].strip()
    return "", ""


def _read_column(cells: Sequence[str]) -> Floats:
    try:
        values = np.fromiter(map(float, cells), float, len(cells))
    except ValueError:
        values = np.fromiter(map(read_coordinate, cells), float, len(cells))
    return np.where(np.abs(values) < 1e30, values, np.nan)
