"""Rotas as a spreadsheet: a row for each line, and a column for each day."""

from collections.abc import Sequence
from io import BytesIO
from pathlib import Path

from patrolcube.errors import InputError
from patrolcube.io.atomic import require_writable, write_whole
from patrolcube.io.exports.records import Cell, Record, records_as_csv
from patrolcube.solver.hours import day_names
from patrolcube.solver.rota.rotating import Rota
from patrolcube.solver.units import type_label
from patrolcube.wording.words import tr

_FIELDS = ("type", "line", "mon", "tue", "wed", "thu", "fri", "sat", "sun", "hours")
"""Scripts rely on these names."""


def check_rota_export(path: Path) -> None:
    """Refuse, before any work, a file that cannot be made."""
    if path.suffix.lower() not in _WRITERS:
        raise InputError(tr("“{path}” must end in .csv or .xlsx. Change its name.", path=path))
    require_writable(path)


def write_rotas(rotas: Sequence[Rota], path: Path) -> None:
    """One rota for each unit type. A day off is an empty cell."""
    check_rota_export(path)
    write_whole(path, _WRITERS[path.suffix.lower()](rotas))


def _rows(rota: Rota) -> list[list[Cell]]:
    lines = zip(rota.lines, rota.hours_by_line, strict=True)
    return [[number, *line, round(hours, 2)] for number, (line, hours) in enumerate(lines, 1)]


def _as_csv(rotas: Sequence[Rota]) -> bytes:
    records: list[Record] = [
        dict(zip(_FIELDS, [rota.type_name, *row], strict=True))
        for rota in rotas
        for row in _rows(rota)
    ]
    return records_as_csv(records)


def _as_xlsx(rotas: Sequence[Rota]) -> bytes:
    from xlsxwriter import Workbook  # slow to import

    from patrolcube.io.exports.workbook import add_sheet

    rows: list[list[tuple[Cell, str]]] = [
        [
            (cell, "@" if isinstance(cell, str) else "General")
            for cell in (type_label(rota.type_name), *row)
        ]
        for rota in rotas
        for row in _rows(rota)
    ]
    content = BytesIO()
    with Workbook(content, {"in_memory": True}) as book:
        add_sheet(book, tr("Rota"), [tr("Type"), tr("Line"), *day_names(), tr("Hours")], rows)
    return content.getvalue()


_WRITERS = {".csv": _as_csv, ".xlsx": _as_xlsx}
