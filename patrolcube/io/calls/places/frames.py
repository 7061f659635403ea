"""The coordinate system, and the notation, in which a log's numbers fall on the town."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from patrolcube.io.calls.places.coordinates import Coordinates
from patrolcube.io.calls.places.snapping import Snapper
from patrolcube.io.projection import (
    LON_LAT,
    Box,
    box_in,
    crs_name,
    is_in_degrees,
    projected_systems,
    require_plane,
    to_plane,
)
from patrolcube.solver.arrays import Bools, Floats
from patrolcube.solver.town.network import Network
from patrolcube.wording.words import tr

_POINTS_TRIED = 2000
_MARGIN_M = 1000
_LEAST_SHARE = 0.1  # of the points; fewer than this may fall on the town by chance
_MOST_SHARE = 0.8  # with so many on the town in degrees, nothing else is tried
_NEAR_BEST = 0.9
_MOST_FINALISTS = 12
_SAME_FIT_M = 3  # the versions of one datum differ by less


class Notation(Enum):
    PLAIN = auto()
    THOUSANDS = auto()
    """728,841 is a whole number."""
    UNSIGNED = auto()
    """South and west have no minus sign."""
    NO_DECIMAL_MARK = auto()
    """-2045939 and -20.459.390 are both -20.45939, as a spreadsheet leaves them."""
    PACKED_MINUTES = auto()
    """2027.56 is 20° 27.56'."""
    PACKED_SECONDS = auto()
    """202733.8 is 20° 27' 33.8"."""


@dataclass(frozen=True)
class Frame:
    """One way of reading a log's numbers as places."""

    crs: str | None
    """None for the streets' own plain metres."""
    town: Box
    """Where the town lies in `crs`."""
    notation: Notation = Notation.PLAIN
    divisor: int = 1
    """1,000,000 where degrees are written in millionths."""

    def along(self, axis: int, written: Coordinates) -> Floats:
        """Every column, read as if it held x (axis 0) or y (axis 1)."""
        values, centre = written.values / self.divisor, sum(self.town[axis]) / 2
        match self.notation:
            case Notation.PLAIN:
                return values
            case Notation.THOUSANDS:
                return np.where(written.maybe_thousands, values * 1000, values)
            case Notation.NO_DECIMAL_MARK:
                with np.errstate(divide="ignore", invalid="ignore"):
                    values = values / 10 ** np.round(np.log10(np.abs(values / centre))).clip(0)
            case Notation.PACKED_MINUTES:
                degrees, minutes = np.divmod(np.abs(values), 100)
                values = degrees + minutes / 60
            case Notation.PACKED_SECONDS:
                degrees, rest = np.divmod(np.abs(values), 10_000)
                values = degrees + rest // 100 / 60 + rest % 100 / 3600
        return np.copysign(values, centre)

    def on_town(self, axis: int, written: Coordinates) -> Bools:
        """By row and column: whether the number lies within the town's span on that axis."""
        values, (low, high) = self.along(axis, written), self.town[axis]
        if low > high:  # across the 180th meridian
            return ((low <= values) | (values <= high)) & (np.abs(values) <= 180)
        return (low <= values) & (values <= high)

    def is_plainly_in(self, *systems: str | None) -> bool:
        """Whether it is one of these coordinate systems, with its numbers taken as written."""
        return self.crs in systems and self.notation is Notation.PLAIN and self.divisor == 1

    @property
    def system_name(self) -> str:
        if self.crs is None:
            return tr("metres, like the streets")
        return tr("degrees") if self.crs == LON_LAT else crs_name(self.crs)

    @property
    def description(self) -> str:
        """The frame in the user's words: "degrees, with no minus sign"."""
        system = self.system_name
        if self.divisor > 1:
            return tr("{system}, multiplied by {n:,}", system=system, n=self.divisor)
        return {
            Notation.PLAIN: system,
            Notation.THOUSANDS: tr("{system}, with thousands marks", system=system),
            Notation.UNSIGNED: tr("{system}, with no minus sign", system=system),
            Notation.NO_DECIMAL_MARK: tr("{system}, with no decimal mark", system=system),
            Notation.PACKED_MINUTES: tr("degrees and minutes, run together"),
            Notation.PACKED_SECONDS: tr("degrees, minutes and seconds, run together"),
        }[self.notation]


class Fit(NamedTuple):
    """Two columns, and a frame in which some of their rows lie within the town's bounds."""

    frame: Frame
    x_column: int
    y_column: int
    rows: int

    def within_bounds(self, written: Coordinates) -> Bools:
        """By row."""
        as_x, as_y = (self.frame.on_town(axis, written) for axis in (0, 1))
        return as_x[:, self.x_column] & as_y[:, self.y_column]

    def to_town(self, written: Coordinates, network: Network) -> Floats:
        """Rows of x and y in the town's metres."""
        frame = self.frame
        x, y = frame.along(0, written)[:, self.x_column], frame.along(1, written)[:, self.y_column]
        xy = np.column_stack([x, y])
        return to_plane(xy, frame.crs, network.crs) if frame.crs and network.crs else xy


def possible_fits(written: Coordinates, network: Network, crs: str | None = None) -> list[Fit]:
    """Among any number of columns, the likeliest frames first. `crs` is the declared system."""
    fits = list(_fits(written, _plain_frames(network, crs)))
    settled = any(fit.rows >= _MOST_SHARE * len(written.values) for fit in fits)
    large = (np.abs(written.values) > 1000) | written.maybe_thousands
    if network.crs and not crs and not settled and (large.any(axis=0).sum() > 1):
        fits += _fits(written, _projected_frames(network, network.crs))
    return fits


def best_fit(written: Coordinates, snapper: Snapper, crs: str | None, reach_m: float) -> Fit:
    """The reading of two columns that puts their points on the streets; the plainest, in a tie."""
    network = snapper.network
    if crs:
        require_plane(network.crs)
    sample = written[:: 1 + len(written.values) // _POINTS_TRIED]
    fits = [
        fit
        for fit in possible_fits(sample, network, crs)
        if fit.rows >= _LEAST_SHARE * len(sample.values)
        or fit.frame.is_plainly_in(crs, LON_LAT, network.source_crs, None)
    ]
    if not fits:
        return Fit(next(_plain_frames(network, crs)), 0, 1, 0)
    most = max(fit.rows for fit in fits)
    in_a_region = most < _MOST_SHARE * len(sample.values)
    if in_a_region and fits[0].frame.is_plainly_in(LON_LAT) and fits[0].rows > most / 3:
        return fits[0]  # of many points out of town, another notation brings some in by chance
    finalists = [fit for fit in fits if fit.rows >= _NEAR_BEST * most][:_MOST_FINALISTS]
    if finalists[0].frame.is_plainly_in(crs or LON_LAT):
        # Dividing draws any number towards 0, 0, and so onto a town that lies there.
        finalists = [fit for fit in finalists if fit.frame.divisor == 1]
    if len(finalists) == 1:
        return finalists[0]
    # Datums differ by tens of metres, which only the distance to the streets can tell.
    limit_m = max(reach_m, _MARGIN_M / 2)
    off_m = [
        snapper.off_street_m(fit.to_town(sample, network)).clip(0, limit_m) for fit in finalists
    ]
    least_m = min(off_m, key=np.sum)
    return next(
        fit for fit, m in zip(finalists, off_m, strict=True) if not _clearly_positive(m - least_m)
    )


def _clearly_positive(excess_m: Floats) -> bool:
    """By more than three standard errors."""
    return bool(excess_m.mean() > _SAME_FIT_M + 3 * excess_m.std() / np.sqrt(len(excess_m)))


def _fits(written: Coordinates, frames: Iterator[Frame]) -> Iterator[Fit]:
    for frame in frames:
        if frame.notation is Notation.THOUSANDS and not written.maybe_thousands.any():
            continue
        if (as_x := frame.on_town(0, written)).any():
            rows = as_x.T.astype(np.float32) @ frame.on_town(1, written)
            for x, y in np.argwhere(rows).tolist():
                if x != y:
                    yield Fit(frame, x, y, int(rows[x, y]))


def _plain_frames(network: Network, crs: str | None) -> Iterator[Frame]:
    """In the declared system, or else in degrees, or else in the streets' plain metres."""
    bounds = _bounds(network)
    if not network.crs:
        yield from (Frame(None, bounds), Frame(None, bounds, Notation.THOUSANDS))
        return
    crs = crs or LON_LAT
    town = box_in(bounds, network.crs, crs)
    if not is_in_degrees(crs):
        yield from _in_lengths(crs, town)
        return
    yield from (Frame(crs, town), Frame(crs, town, Notation.UNSIGNED))
    yield from (Frame(crs, town, divisor=10**digits) for digits in range(4, 9))
    for notation in (Notation.NO_DECIMAL_MARK, Notation.PACKED_MINUTES, Notation.PACKED_SECONDS):
        yield Frame(crs, town, notation)


def _projected_frames(network: Network, plane: str) -> Iterator[Frame]:
    bounds = _bounds(network)
    if (own := network.source_crs) and not is_in_degrees(own):
        yield from _in_lengths(own, box_in(bounds, plane, own))
    for crs, town in projected_systems(bounds, plane):
        yield from _in_lengths(crs, town)


def _in_lengths(crs: str, town: Box) -> Iterator[Frame]:
    yield from (Frame(crs, town), Frame(crs, town, Notation.THOUSANDS))
    yield from (Frame(crs, town, divisor=divisor) for divisor in (10, 100, 1000))


def _bounds(network: Network) -> Box:
    (west, south) = (network.corner_xy.min(axis=0) - _MARGIN_M).tolist()
    (east, north) = (network.corner_xy.max(axis=0) + _MARGIN_M).tolist()
    return (west, east), (south, north)
