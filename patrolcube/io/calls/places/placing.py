"""Where each row of a call log is: by its coordinates, or failing those by its address."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import chain

import numpy as np

from patrolcube.io.calls.headings import Columns
from patrolcube.io.calls.places.addresses import NOT_FOUND, AddressFinder, PlacedBy
from patrolcube.io.calls.places.coordinates import Coordinates
from patrolcube.io.calls.places.frames import Fit, best_fit
from patrolcube.io.calls.places.place_columns import ADDRESS_ROLES
from patrolcube.io.calls.places.snapping import Snapper
from patrolcube.io.projection import LON_LAT
from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.call_log import UNPLACED
from patrolcube.solver.town.network import Network
from patrolcube.wording.words import Routine, tr, tr_count

OUTSIDE_TOWN = ("too far", "cut off")
"""The skip reasons that leave a row out of the call rate. The others count in it."""
_MOST_DEGREES = 180
_FEWEST_TO_FIT = 5
_FEWEST_AT_A_DEFAULT, _DEFAULT_SHARE, _DEFAULT_RATIO = 10, 0.01, 3


def place_skip_labels() -> dict[str, str]:
    """By key of `Places.skipped`."""
    return {
        "too far": tr("Too far from any corner"),
        "cut off": tr("On streets that were left out"),
        "zero": tr("At 0, 0 (counted in the rate)"),
        "street only": tr("Somewhere along a long street (counted in the rate)"),
        "no place": tr("No place (counted in the rate)"),
    }


@dataclass(frozen=True, kw_only=True)
class Places:
    """Where each row of a log is."""

    corner: Ints
    """UNPLACED where the row is skipped."""
    xy: Floats
    """In the town's metres; NaN where the row is skipped."""
    skipped: dict[str, Bools]
    """By reason. Each unplaced row has exactly one."""
    by: Ints
    """A `PlacedBy`: what the row's address gave. NOTHING where its coordinates were used."""
    loosely_named: Bools
    """Its street's name was taken as shortened or misspelt."""
    readings: dict[str, str]
    """By role: how its column was read, for the user."""
    coordinate_notes: tuple[str, ...]
    has_house_numbers: bool
    """Whether the street file has any."""
    at_far_point: int
    """Rows that are too far and all at one point, which may be a geocoder's default."""

    def notes(self, rows: Bools) -> tuple[str, ...]:
        """What the user should know. Only these rows, one for each call, are counted."""
        return (*self.coordinate_notes, *self._address_notes(rows))

    def _address_notes(self, rows: Bools) -> Iterator[str]:
        placed = rows & (self.corner != UNPLACED)
        counts = np.bincount(self.by[placed], minlength=len(PlacedBy)).tolist()
        if counts[PlacedBy.CROSSING]:
            yield Routine(
                tr_count(
                    "{n} call with no coordinates was placed by its street names.",
                    "{n:,} calls with no coordinates were placed by their street names.",
                    counts[PlacedBy.CROSSING],
                )
            )
        if counts[PlacedBy.NUMBER]:
            yield Routine(
                tr_count(
                    "{n} call was placed by its house or block number.",
                    "{n:,} calls were placed by their house or block numbers.",
                    counts[PlacedBy.NUMBER],
                )
            )
        if counts[PlacedBy.SHORT_STREET]:
            yield Routine(
                tr_count(
                    "{n} call on a short street was placed at its middle, for want of a known "
                    "number.",
                    "{n:,} calls on short streets were placed at their middles, for want of a "
                    "known number.",
                    counts[PlacedBy.SHORT_STREET],
                )
            )
        if loose := int((self.loosely_named & placed).sum()):
            yield tr_count(
                "In {n} call, a street's name was taken as shortened or misspelt.",
                "In {n:,} calls, a street's name was taken as shortened or misspelt.",
                loose,
            )
        if (self.skipped["street only"] & rows).any() and not self.has_house_numbers:
            yield tr(
                "The street file has no house numbers, so calls along long streets were not "
                "placed. Use one with address ranges, or export the log with coordinates."
            )


class PlaceReader:
    """Reads a log's place columns, some rows at a time. Only numbers are kept of each row."""

    def __init__(self, columns: Mapping[str, str], network: Network) -> None:
        """`columns` holds headings by role, as `guess_place_columns` gives them."""
        self._network = network
        self._columns = {role: heading for role, heading in columns.items() if heading}
        self._written: dict[tuple[str, ...], list[Coordinates]] = {
            roles: [] for roles in (("x", "y"), ("point",)) if set(roles) <= set(self._columns)
        }
        self._addresses: list[Floats] = [np.empty((0, len(NOT_FOUND)))]
        self._common_points: set[complex] = set()

    def read(self, chunk: Columns) -> None:
        """The next rows' cells, by heading."""
        count = len(next(iter(chunk.values())))
        lacking = np.ones(count, dtype=bool)
        for roles, parts in self._written.items():
            cells = [chunk[self._columns[role]] for role in roles]
            if len(cells) == 2:
                parts.append(Coordinates.from_columns(cells))
            else:
                # Points are slow to read. After the first rows, only those that are needed are.
                needed = zip(cells[0], lacking.tolist(), strict=True)
                points = [cell if lacks or not parts else "" for cell, lacks in needed]
                parts.append(Coordinates.from_pairs(points))
            lacking &= ~parts[-1].filled | parts[-1].like_placeholders
        if "crossing" in self._columns and self._written:
            lacking |= self._at_common_points(next(iter(self._written.values()))[-1].values)
        found = np.tile(NOT_FOUND, (count, 1))
        if "crossing" in self._columns and lacking.any():
            found[lacking] = self._find_addresses(chunk, np.flatnonzero(lacking).tolist())
        self._addresses.append(found)

    def finish(self, crs: str | None, reach_m: float, far_is_default: bool | None = None) -> Places:
        """`crs` is the declared coordinate system, and `reach_m` the farthest from a corner.

        Many rows at one far point are taken to have no coordinates if `far_is_default`. Left at
        None, they are if their addresses are in the town.
        """
        snapper, addresses = Snapper(self._network), np.concatenate(self._addresses)
        by, xy, exact = addresses[:, 0].astype(np.int8), addresses[:, 1:3].copy(), addresses[:, 3]
        located, zero = np.zeros((2, len(xy)), dtype=bool)
        readings, notes = self._address_readings(), []
        for roles, parts in self._written.items():
            if parts:
                written = Coordinates.joined(parts)
                fit, real = _fit_and_real_rows(written, snapper, crs, reach_m)
                rows = real & ~located
                xy[rows], by[rows] = fit.to_town(written[rows], self._network), PlacedBy.NOTHING
                for other, strays in _other_fits(written, rows, fit, snapper, reach_m):
                    xy[strays] = other.to_town(written[strays], self._network) if other else np.nan
                    real[strays] = other is not None
                    notes.append(_stray_note(other, fit, int(strays.sum())))
                located |= real
                zero |= (written.values == 0).all(axis=1)
                readings |= dict.fromkeys(roles, fit.frame.description)
                if rows.any():
                    notes += _fit_notes(fit, declared=crs, two_columns=len(roles) == 2)
        known = located | (by >= PlacedBy.SHORT_STREET)
        corner, cut_off = np.full(len(xy), UNPLACED), np.zeros(len(xy), dtype=bool)
        corner[known], cut_off[known] = snapper.snap(xy[known], reach_m)
        piled = _far_pile(xy, located & (corner == UNPLACED) & ~cut_off)
        in_town = piled & (addresses[:, 0] >= PlacedBy.SHORT_STREET)
        if far_is_default is None:
            far_is_default = bool(in_town.sum() > piled.sum() / 2)
        if far_is_default and piled.any():
            notes.append(_default_point_note(int(piled.sum())))
            by[piled], xy[piled] = addresses[piled, 0], addresses[piled, 1:3]
            located[piled], known[piled] = False, in_town[piled]
            corner[in_town], cut_off[in_town] = snapper.snap(xy[in_town], reach_m)
        xy[corner == UNPLACED] = np.nan
        street_only = by == PlacedBy.LONG_STREET
        return Places(
            corner=corner,
            xy=xy,
            skipped={
                "too far": known & (corner == UNPLACED) & ~cut_off,
                "cut off": cut_off,
                "zero": ~known & ~street_only & zero,
                "street only": street_only,
                "no place": ~known & ~street_only & ~zero,
            },
            by=by,
            loosely_named=~located & (exact == 0),
            readings=readings,
            coordinate_notes=tuple(dict.fromkeys(notes)),
            has_house_numbers=self._network.house_numbers is not None,
            at_far_point=0 if far_is_default else int(piled.sum()),
        )

    def _at_common_points(self, values: Floats) -> Bools:
        """Any of them may prove to be a default, and then its rows' addresses are needed."""
        points = values[:, 0] + 1j * values[:, 1]
        distinct, counts = np.unique(points, return_counts=True, equal_nan=False)
        if counts.max() > max(2, _DEFAULT_SHARE * len(points)):
            self._common_points.add(distinct[counts.argmax()])
        return np.isin(points, list(self._common_points))

    @cached_property
    def _finder(self) -> AddressFinder:
        return AddressFinder(self._network)

    def _find_addresses(self, chunk: Columns, rows: list[int]) -> Floats:
        """Rows of `Located`."""
        cells = (
            [chunk[heading][row] for row in rows] if heading else [""] * len(rows)
            for heading in map(self._columns.get, ADDRESS_ROLES)
        )
        found = chain.from_iterable(map(self._finder.find, *cells))
        return np.fromiter(found, float).reshape(len(rows), -1)

    def _address_readings(self) -> dict[str, str]:
        phrases = {
            "crossing": tr("an address or a crossing, for rows with no coordinates")
            if self._written
            else tr("an address or a crossing"),
            "cross_street": tr("the street that crosses it"),
            "house_number": tr("the number on that street"),
        }
        return {role: phrase for role, phrase in phrases.items() if role in self._columns}


def _fit_and_real_rows(
    written: Coordinates, snapper: Snapper, crs: str | None, reach_m: float
) -> tuple[Fit, Bools]:
    """How a pair of columns is to be read, and which rows hold a place and no placeholder."""
    filled, suspect = written.filled, written.like_placeholders
    fit = best_fit(written[filled & ~suspect], snapper, crs, reach_m)
    # In a town's own plain metres, 0, 0 may well be a corner.
    real = filled & ~suspect
    rows = filled & suspect & (written.values.any(axis=1) | (snapper.network.crs is None))
    real[rows] = fit.within_bounds(written[rows])
    return fit, real


def _other_fits(
    written: Coordinates, rows: Bools, fit: Fit, snapper: Snapper, reach_m: float
) -> Iterator[tuple[Fit | None, Bools]]:
    """Those of `rows` that are written in another way than the rest, and how, if that is found."""
    strays = rows & ~fit.within_bounds(written)
    if not (fit.frame.crs and fit.rows and strays.any()):
        return
    (west, east), (south, north) = fit.frame.town
    swapped = fit._replace(x_column=fit.y_column, y_column=fit.x_column)
    if (east < south or north < west) and (turned := strays & swapped.within_bounds(written)).any():
        yield swapped, turned
    like_degrees = np.abs(written.values).max(axis=1) <= _MOST_DEGREES
    unlike = strays & (like_degrees != (like_degrees[rows & ~strays].mean() > 0.5))
    # A few points fall on the town by chance in one system or another.
    if len(np.unique(written.values[unlike], axis=0)) >= _FEWEST_TO_FIT:
        other = best_fit(written[unlike], snapper, None, reach_m)
        if other.within_bounds(written[unlike]).mean() > 0.5:
            yield other, unlike
            return
    if unlike.any():
        yield None, unlike


def _stray_note(other: Fit | None, usual: Fit, count: int) -> str:
    if other is None:
        return tr(
            "Rows with coordinates in a different system, which could not be found: {n:,}. They "
            "count in the rate, but are not on the map.",
            n=count,
        )
    if other.frame == usual.frame:
        return tr("Rows whose two coordinates were swapped, and were put right: {n:,}.", n=count)
    return tr(
        "Rows with coordinates in a second system, read as {crs}: {n:,}.",
        crs=other.frame.description,
        n=count,
    )


def _far_pile(xy: Floats, far: Bools) -> Bools:
    """Those of the far rows that share one point, if it has many more than any other."""
    far = far & np.isfinite(xy).all(axis=1)
    points = np.where(far, xy[:, 0], 0) + 1j * np.where(far, xy[:, 1], 0)
    distinct, counts = np.unique(points[far], return_counts=True, equal_nan=False)
    *_, second, most = 0, 0, *np.sort(counts)[-2:]
    if most < max(_FEWEST_AT_A_DEFAULT, _DEFAULT_SHARE * len(xy), _DEFAULT_RATIO * second):
        return np.zeros(len(xy), dtype=bool)
    return np.asarray(far & (points == distinct[counts.argmax()]))


def _default_point_note(count: int) -> str:
    return tr(
        "{n:,} rows share one point far from the town, which was taken as a default for an unknown "
        "place. They count in the rate, and are on the map only if their addresses were found.",
        n=count,
    )


def _fit_notes(fit: Fit, *, declared: str | None, two_columns: bool) -> list[str]:
    notes = []
    if fit.x_column > fit.y_column and two_columns:
        notes.append(tr("The two coordinates fit the town only when swapped, and were read so."))
    if not fit.frame.is_plainly_in(declared, LON_LAT, None):
        name = fit.frame.description
        notes.append(tr("The coordinates fit the town as {crs}, and were read so.", crs=name))
    return notes
