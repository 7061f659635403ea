"""The units that were sent to each call, from its rows."""

import numpy as np

from patrolcube.io.calls.cells import Cells
from patrolcube.io.calls.columns import LONGEST_CALL_SIGN
from patrolcube.io.calls.incidents import NO_CALL, group_numbers
from patrolcube.io.calls.stages import STAGES
from patrolcube.io.calls.timing import Timeline
from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.call_log import NO_CALL_SIGN, Precision, UnitsSent
from patrolcube.solver.call_options import CallColumns


def read_units(
    cells: Cells, columns: CallColumns, times: Timeline, call_of_row: Ints, start_s: Floats
) -> tuple[UnitsSent | None, Floats]:
    """The units sent, and by call the minutes on scene of the first to arrive.

    `call_of_row` indexes `start_s`, each call's time on the steady clock, or is NO_CALL.
    """
    unknown = np.full(len(call_of_row), np.nan)
    dispatch_s, arrival_s, clear_s = (times.stages.get(stage, unknown) for stage in STAGES)
    stay_min = unknown if times.duration_min is None else times.duration_min
    coded = cells.coded[columns.unit] if columns.unit else None
    sign = coded.codes if coded else np.zeros(len(call_of_row), np.int32)
    timed = np.isfinite([dispatch_s, arrival_s, clear_s, stay_min]).any(axis=0)
    rows = np.flatnonzero((call_of_row != NO_CALL) & ((sign > 0) | timed))
    if columns.status and coded:  # a row without a unit is the incident's own, such as its close
        has_unit = np.bincount(call_of_row[rows], sign[rows] > 0, len(start_s)) > 0
        rows = rows[(sign[rows] > 0) | ~has_unit[call_of_row[rows]]]

    keys: list[np.ndarray] = [call_of_row[rows], sign[rows]]
    if not (coded or columns.status):  # only their times tell one unit from another
        keys += [dispatch_s[rows], arrival_s[rows]]
    sent = group_numbers(*keys)
    first_row = rows[np.unique(sent, return_index=True)[1]]

    def gathered(choose: np.ufunc, values: Floats) -> Floats:
        result = values[first_row]
        choose.at(result, sent, values[rows])
        return result

    call = call_of_row[first_row]
    dispatch_s, arrival_s = gathered(np.fmin, dispatch_s), gathered(np.fmin, arrival_s)
    clear_s, stay_min = gathered(np.fmax, clear_s), gathered(np.fmax, stay_min)
    clear_s = np.where(np.isnan(clear_s), arrival_s + 60 * stay_min, clear_s)
    stay_min = np.where(np.isnan(stay_min), (clear_s - arrival_s) / 60, stay_min)

    by_arrival = np.lexsort((-stay_min, arrival_s, call))  # NaN sorts last
    answered, first = np.unique(call[by_arrival], return_index=True)
    on_scene_min = np.full(len(start_s), np.nan, np.float32)
    on_scene_min[answered] = stay_min[by_arrival[first]]
    if not len(call) or not (coded or times.stages):
        return None, on_scene_min

    unit, call_signs = _call_signs(sign[first_row], coded.names if coded else [""])
    since_s = start_s[call] if times.precision == Precision.MINUTE else np.nan
    units = UnitsSent(
        call=call.astype(np.int32),
        unit=unit,
        call_signs=call_signs,
        dispatch_s=(dispatch_s - since_s).astype(np.float32),
        arrival_s=(arrival_s - since_s).astype(np.float32),
        clear_s=(clear_s - since_s).astype(np.float32),
    )
    return units, on_scene_min


def _call_signs(codes: Ints, names: list[str]) -> tuple[Ints, tuple[str, ...]]:
    """A long value may be a person's name, so it is kept only as a number."""
    present = sorted(np.unique(codes[codes > 0]).tolist(), key=names.__getitem__)
    position = np.full(len(names), NO_CALL_SIGN, np.int32)
    position[present] = range(len(present))
    return position[codes], tuple(
        names[code] if len(names[code]) <= LONGEST_CALL_SIGN else f"#{index}"
        for index, code in enumerate(present, 1)
    )
