"""Each incident's type, and whether that makes it a call, officers' own activity or neither."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from patrolcube.io.calls.incidents.grouping import Incidents
from patrolcube.io.calls.reading.call_types import guess_kind
from patrolcube.io.calls.reading.categories import is_label, is_private
from patrolcube.io.calls.reading.cells import Cells
from patrolcube.solver.arrays import Bools, Floats, Ints
from patrolcube.solver.call_log import NO_TYPE
from patrolcube.solver.call_options import CallKind, type_name


class TypeCount(NamedTuple):
    name: str
    calls: int
    kind: CallKind


@dataclass(frozen=True)
class IncidentTypes:
    """The arrays are by incident."""

    listed: tuple[TypeCount, ...]
    """The commonest first. A type that may not be kept is not among them."""
    index: Ints
    """Into `listed`, or NO_TYPE."""
    own: Bools
    left_out: Bools


def read_types(
    cells: Cells,
    heading: str | None,
    incidents: Incidents,
    time_s: Floats,
    marks: Mapping[str, CallKind],
) -> IncidentTypes:
    """An incident has the type of its latest row. `marks` overrule the guess at a type's kind."""
    codes: Ints = np.zeros(len(incidents.chief_row), np.int32)
    names = [""]
    if heading and not is_private(heading):
        coded = cells.coded[heading]
        spellings, spelling = np.unique([*map(type_name, coded.names)], return_inverse=True)
        codes, names = spelling[incidents.last_known(coded.codes, time_s)], spellings.tolist()
    marks = {type_name(name): kind for name, kind in marks.items()}
    kinds = [marks.get(name) or guess_kind(name) for name in names]
    calls = np.bincount(codes, minlength=len(names))
    order = np.argsort(-calls, kind="stable").tolist()
    kept = [code for code in order if names[code] and is_label(names[code], calls[code])]
    index = np.full(len(names), NO_TYPE, np.int32)
    index[kept] = range(len(kept))
    return IncidentTypes(
        tuple(TypeCount(names[code], int(calls[code]), kinds[code]) for code in kept),
        index[codes],
        own=np.array([kind == CallKind.OWN for kind in kinds])[codes],
        left_out=np.array([kind == CallKind.LEFT_OUT for kind in kinds])[codes],
    )
