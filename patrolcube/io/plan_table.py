"""Tables of places: a plan, with one row for each unit, or a list of corners."""

import warnings
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

import numpy as np

from patrolcube.errors import InputError
from patrolcube.io.projection import from_lon_lat
from patrolcube.io.tables.table import LATITUDE, LONGITUDE, Table, read_table
from patrolcube.solver.problem import Problem
from patrolcube.solver.town.network import Network
from patrolcube.solver.units import MAX_UNITS, Plan, Unit, type_label
from patrolcube.wording.spelling import yes_or_no
from patrolcube.wording.words import tr

_FARTHEST_FROM_A_CORNER_M = 500
TYPE = ("type", "unit type", "tipo", "tipo de unidade", "tipo de unidad")
_NAME = ("name", "unit", "nome", "nombre", "unidade", "unidad", "call sign")
_CORNER = ("corner", "corner id", "esquina")
_PINNED = ("pinned", "pin", "fixo", "fixa", "fixado", "fixada", "fijo", "fija", "fijado", "fijada")
PLAN_HEADINGS = (*TYPE, *_NAME, *_CORNER, *_PINNED, *LONGITUDE, *LATITUDE)

OnNote = Callable[[str], object]


def read_plan(path: str | Path, problem: Problem, *, on_note: OnNote = warnings.warn) -> Plan:
    """Read a plan from a table of `type,corner` or `type,lon,lat`, and any `name` and `pinned`.

    `on_note` is given each warning, such as that another sheet was passed over.
    """
    table = read_table(Path(path), having=TYPE)
    if len(table.rows) > MAX_UNITS:
        raise table.row_error(MAX_UNITS, tr("A plan holds at most {n} units.", n=MAX_UNITS))
    plan = units_in(table, problem)
    names = [unit.name for unit in plan]
    for row, name in enumerate(names):
        if name in names[:row]:
            raise table.row_error(row, tr("Two units are called “{name}”. Rename one.", name=name))
    if table.find("from") is not None and table.find("to") is not None:
        note = tr(
            "“{file}” has hours, but was read as one plan with every unit on duty at once. "
            "To keep its tours, load it as a duty table (--duties).",
            file=table.file_name,
        )
        table.notes.append(note)
    for note in table.notes:
        on_note(note)
    return plan


def units_in(table: Table, problem: Problem) -> Plan:
    """The unit of each row. One without a name is given one that no other has."""
    types = _types(table, problem)
    corners = _corners(table, problem.network)
    rows = zip(table.texts(table.find(*_NAME)), types, corners, _pins(table), strict=True)
    units = [Unit(name, kind, corner, pinned=pinned) for name, kind, corner, pinned in rows]
    for row, unit in enumerate(units):
        if not unit.name:
            units[row] = replace(unit, name=problem.name_for(unit.type, units))
    return tuple(units)


def read_corners(
    path: str | Path, problem: Problem, *, on_note: OnNote = warnings.warn
) -> frozenset[int]:
    """Read the column `corner`, or the columns `lon,lat`. `on_note` is given each warning."""
    table = read_table(Path(path), having=_CORNER + LONGITUDE)
    corners = frozenset(_corners(table, problem.network))
    for note in table.notes:
        on_note(note)
    return corners


def _pins(table: Table) -> list[bool]:
    column = table.find(*_PINNED)
    pins = [yes_or_no(cell or "no") for cell in table.texts(column)]
    if column is not None and None in pins:
        raise table.cell_error(pins.index(None), column, tr("Write “yes” or “no” there."))
    return list(map(bool, pins))


def _types(table: Table, problem: Problem) -> list[str]:
    column = table.require(*TYPE)
    names = [unit_type.name for unit_type in problem.unit_types]
    spellings = {type_label(name).casefold(): name for name in names}
    spellings |= {name.casefold(): name for name in names}
    cells = [cell.casefold() for cell in table.texts(column)]
    for row, cell in enumerate(cells):
        if cell not in spellings:
            raise table.cell_error(row, column, tr("Use one of: {known}.", known=", ".join(names)))
    return [spellings[cell] for cell in cells]


def _corners(table: Table, network: Network) -> list[int]:
    if (column := table.find(*_CORNER)) is not None:
        remedy = tr("This town has no such corner. Use the id of a junction or a dead end.")
        return table.positions(column, network.corner_ids, remedy)
    lon, lat = table.find(*LONGITUDE), table.find(*LATITUDE)
    if lon is None or lat is None:
        raise InputError(
            tr(
                "“{file}” does not say which corners it means, or where the units stand. "
                "Give it a column “corner”, or the columns “lon” and “lat”.",
                file=table.file_name,
            )
        )
    return _corners_by_place(table, lon, lat, network)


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
