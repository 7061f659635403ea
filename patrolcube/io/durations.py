"""Times on scene, from a table of the station's own records."""

import re
from pathlib import Path

from patrolcube.errors import InputError
from patrolcube.io.tables.table import Table, read_table
from patrolcube.solver.service import Durations, usable_durations
from patrolcube.wording.words import tr, tr_count

_ON_SCENE = re.compile(r"scene|no.?local|en.?(el.?)?lugar|en.?escena", re.IGNORECASE)
_ANY_DURATION = re.compile(r"dura|minut", re.IGNORECASE)


def read_on_scene_times(path: Path) -> tuple[Durations, tuple[str, ...]]:
    """The usable times, taken as minutes, and what the user should know about them."""
    table = read_table(path)
    index = _on_scene_column(table)
    minutes = table.numbers_or_nan(index)
    usable = usable_durations(minutes)
    if not len(usable):
        raise table.cell_error(0, index, tr("Write the minutes spent on scene there."))
    notes = [
        *table.notes,
        tr(
            "Times on scene are read from “{heading}” as minutes. Their mean is {mean:.1f} min.",
            heading=table.headings[index],
            mean=usable.mean(),
        ),
    ]
    if left_out := len(minutes) - len(usable):
        notes.append(
            tr_count(
                "{n} time was left out, being blank, not a number, 0 or less, or over a day.",
                "{n:,} times were left out, being blank, not numbers, 0 or less, or over a day.",
                left_out,
            )
        )
    return Durations(usable), tuple(notes)


def _on_scene_column(table: Table) -> int:
    for pattern in (_ON_SCENE, _ANY_DURATION, re.compile("")):
        matches = [index for index, heading in enumerate(table.headings) if pattern.search(heading)]
        if len(matches) == 1:
            return matches[0]
    raise InputError(
        tr(
            "It is not clear which column of “{file}” holds the minutes on scene. "
            "Head that column, and no other, “on scene”. The headings are: {headings}.",
            file=table.file_name,
            headings=", ".join(table.headings)[:200],
        )
    )
