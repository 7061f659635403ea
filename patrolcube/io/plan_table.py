"""Tables of places: a plan, with one row for each unit, or a list of corners."""

from dataclasses import replace
from pathlib import Path

import numpy as np

from patrolcube.errors import InputError
from patrolcube.io.projection import from_lon_lat
from patrolcube.io.tables import Table, read_table
from patrolcube.solver.problem import Problem
from patrolcube.solver.town.network import Network
from patrolcube.solver.units import MAX_UNITS, Plan, Unit, type_label
from patrolcube.words import tr

_FARTHEST_FROM_A_CORNER_M = 500
_YES = ("yes", "y", "true", "1", "x")
_NO = ("no", "n", "false", "0", "")


def read_plan(path: str | Path, problem: Problem) -> Plan:
    """Read the columns `type,corner` or `type,lon,lat`, and any `name` and `pinned`."""
    table = read_table(Path(path))
    if len(table.rows) > MAX_UNITS:
        raise table.row_error(MAX_UNITS, tr("A plan holds at most {n} units.", n=MAX_UNITS))
    types = _types(table, problem)
    corners = _corners(table, problem.network)
    names = table.texts(table.find("name", "unit"))
    rows = zip(names, types, corners, _pins(table), strict=True)
    units = [Unit(name, kind, corner, pinned=pinned) for name, kind, corner, pinned in rows]
    for row, unit in enumerate(units):
        if not unit.name:
            units[row] = replace(unit, name=problem.name_for(unit.type, units))
        elif unit.name in names[:row]:
            problem_text = tr("Two units are called “{name}”. Rename one.", name=unit.name)
            raise table.row_error(row, problem_text)
    return tuple(units)


def read_corners(path: str | Path, problem: Problem) -> frozenset[int]:
    """Read the column `corner`, or the columns `lon,lat`."""
    return frozenset(_corners(read_table(Path(path)), problem.network))


def _pins(table: Table) -> list[bool]:
    column = table.find("pinned", "pin")
    cells = [cell.casefold() for cell in table.texts(column)]
    for row, cell in enumerate(cells):
        if column is not None and cell not in _YES + _NO:
            raise table.cell_error(row, column, tr("Write “yes” or “no” there."))
    return [cell in _YES for cell in cells]


def _types(table: Table, problem: Problem) -> list[str]:
    column = table.require("type", "unit type")
    names = [unit_type.name for unit_type in problem.unit_types]
    spellings = {type_label(name).casefold(): name for name in names}
    spellings |= {name.casefold(): name for name in names}
    cells = [cell.casefold() for cell in table.texts(column)]
    for row, cell in enumerate(cells):
        if cell not in spellings:
            raise table.cell_error(row, column, tr("Use one of: {known}.", known=", ".join(names)))
    return [spellings[cell] for cell in cells]


def _corners(table: Table, network: Network) -> list[int]:
    if (column := table.find("corner", "corner id")) is not None:
        return _corners_by_id(table, column, network)
    lon, lat = table.find("lon", "longitude", "lng", "long"), table.find("lat", "latitude")
    if lon is None or lat is None:
        raise InputError(
            tr(
                "“{file}” does not say which corners it means, or where the units stand. "
                "Give it a column “corner”, or the columns “lon” and “lat”.",
                file=table.file_name,
            )
        )
    return _corners_by_place(table, lon, lat, network)


def _corners_by_id(table: Table, column: int, network: Network) -> list[int]:
    corners = {corner_id: corner for corner, corner_id in enumerate(network.corner_ids)}
    cells = table.texts(column)
    for row, cell in enumerate(cells):
        if cell not in corners:
            remedy = tr("This town has no such corner. Use the id of a junction or a dead end.")
            raise table.cell_error(row, column, remedy)
    return [corners[cell] for cell in cells]


def _corners_by_place(table: Table, lon: int, lat: int, network: Network) -> list[int]:
    if network.crs is None:
        raise InputError(
            tr(
                "These streets have no known place on Earth, so “lon” and “lat” cannot be used. "
                "Give the table a column “corner”, or name the streets’ coordinate system."
            )
        )
    xy = from_lon_lat(np.column_stack([table.numbers(lon), table.numbers(lat)]), network.crs)
    # A point that is nowhere on Earth projects to infinity, which is merely very far.
    corners, distance_m = network.nearest_corners(np.nan_to_num(xy, nan=1e9).clip(-1e9, 1e9))
    too_far = distance_m > _FARTHEST_FROM_A_CORNER_M
    if too_far.any():
        problem = tr(
            "The point is more than {metres} m from every corner. "
            "Check that it is in this town, and that “lon” and “lat” are not swapped.",
            metres=_FARTHEST_FROM_A_CORNER_M,
        )
        raise table.row_error(int(too_far.argmax()), problem)
    return corners.tolist()
