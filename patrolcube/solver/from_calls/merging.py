"""Adds a later export to the stored log, without counting a call twice."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Bools, Ints
from patrolcube.solver.call_log import UNPLACED, CallLog, Precision, UnitsSent
from patrolcube.wording.words import tr

IMPORTED_BEFORE = "imported before"
"""The key in `CallLog.skipped` for calls that both logs hold."""


def merged(stored: CallLog, later: CallLog) -> tuple[CallLog, int]:
    """Both logs as one, and how many calls were in both.

    Two calls are the same if they have one time and one corner. The later export's version stays,
    since a call may have been closed or regraded meanwhile.
    """
    if stored.precision != later.precision or later.precision == Precision.NONE:
        raise InputError(
            tr(
                "These calls cannot be added, because the two logs do not both tell the time in "
                "the same detail. Replace the stored calls, or import both files together."
            )
        )
    kept = ~_also_in(stored, later)
    twice = int(np.count_nonzero(~kept & (stored.corner != UNPLACED)))
    regraded = set(stored.priorities) <= set(later.priorities)
    priorities = later.priorities if regraded else _union(stored.priorities, later.priorities)
    ranks = [_renumbered(log.priority, log.priorities, priorities) for log in (stored, later)]
    own = [_own_activity(log) for log in (stored, later)]
    marked = stored.own_activity is not None or later.own_activity is not None
    call_types = _union(stored.call_types, later.call_types)
    types = [_renumbered(log.type_or_none, log.call_types, call_types) for log in (stored, later)]
    log = replace(
        later,
        corner=np.r_[stored.corner[kept], later.corner],
        time_s=np.r_[stored.time_s[kept], later.time_s],
        priority=np.r_[ranks[0][kept], ranks[1]],
        priorities=priorities,
        on_scene_min=np.r_[stored.on_scene_min[kept], later.on_scene_min],
        own_activity=np.r_[own[0][kept], own[1]] if marked else None,
        call_type=np.r_[types[0][kept], types[1]] if call_types else None,
        call_types=call_types,
        units=_merged_units(stored.units, kept, later.units),
        rows=stored.rows + later.rows,
        skipped=dict(Counter(stored.skipped) + Counter({**later.skipped, IMPORTED_BEFORE: twice})),
    )
    return log, int(np.count_nonzero(~kept))


def _also_in(stored: CallLog, later: CallLog) -> Bools:
    """By stored call. Where several share a time and a corner, they pair off one for one."""
    time_s, corner = np.r_[later.time_s, stored.time_s], np.r_[later.corner, stored.corner]
    order = np.lexsort((corner, time_s))  # stable, so the later log leads each group
    starts = np.r_[True, (np.diff(time_s[order]) != 0) | (np.diff(corner[order]) != 0)]
    group = np.cumsum(starts) - 1
    place_in_group = np.arange(len(order)) - np.flatnonzero(starts)[group]
    paired = np.empty(len(order), dtype=bool)
    paired[order] = place_in_group < 2 * np.bincount(group, order < len(later.corner))[group]
    return paired[len(later.corner) :]


def _merged_units(
    stored: UnitsSent | None, kept: Bools, later: UnitsSent | None
) -> UnitsSent | None:
    parts = []
    if stored:
        parts.append((stored, kept[stored.call], (np.cumsum(kept) - 1)[stored.call]))
    if later:
        parts.append((later, np.ones(len(later.call), dtype=bool), later.call + kept.sum()))
    if not parts:
        return None
    signs = _union(*(units.call_signs for units, _, _ in parts))
    return UnitsSent(
        call=np.concatenate([call[rows] for _, rows, call in parts]).astype(np.int32),
        unit=np.concatenate(
            [_renumbered(u.unit, u.call_signs, signs)[rows] for u, rows, _ in parts]
        ),
        call_signs=signs,
        **{
            stage: np.concatenate([getattr(units, stage)[rows] for units, rows, _ in parts])
            for stage in ("dispatch_s", "arrival_s", "clear_s")
        },
    )


def _own_activity(log: CallLog) -> Bools:
    return np.zeros(len(log.corner), dtype=bool) if log.own_activity is None else log.own_activity


def _union(*names: Sequence[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(name for some in names for name in some))


def _renumbered(indices: Ints, names: Sequence[str], new_names: Sequence[str]) -> Ints:
    """Indices into `names` as indices into `new_names`. -1 stays -1."""
    position = {name: index for index, name in enumerate(new_names)}
    return np.array([*(position[name] for name in names), -1], dtype=np.int32)[indices]
