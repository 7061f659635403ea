"""Who is on duty when, as the simulator takes it."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from patrolcube.solver.hours import WEEK_MIN
from patrolcube.solver.queueing.simulation.serve import BEGIN, BREAK, END, WIND_DOWN, Changes
from patrolcube.solver.shift import DutyRules, Tour
from patrolcube.solver.units import Plan, UnitType

_NONE = Changes(np.zeros(0), np.zeros(0, np.int64), np.zeros(0, np.int64), np.zeros(0))
_IN_TURN_MIN = 1e-6
"""Units leave a briefing one by one, and each takes the first waiting request, near or far."""


class Duties(NamedTuple):
    """Units, and when each is on duty. With no changes, all of them always are."""

    units: Plan
    """One for each unit on each tour. The same call sign may come again on another tour."""
    changes: Changes = _NONE
    called_out_by: frozenset[str] = frozenset()
    """The priorities that take a unit from a briefing, a break or the last minutes of its tour."""

    @classmethod
    def of(
        cls, tours: Sequence[Tour], weeks: int, rules: DutyRules, types: Sequence[UnitType] = ()
    ) -> "Duties":
        """The posted units of these tours, from the Monday that is minute 0 for so many weeks.

        The week before and the week after are worked too, so that no tour is cut short. The
        fastest of `types` leave a briefing first.
        """
        units = tuple(unit for tour in tours for unit in tour.plan)
        if all(tour.is_endless for tour in tours if tour.plan):
            return cls(units)
        firsts = np.cumsum([0, *(len(tour.plan) for tour in tours)])
        weekly, once = [], []
        for tour, first in zip(tours, firsts.tolist(), strict=False):
            if tour.is_endless:
                once += [(-WEEK_MIN, BEGIN, first + index, 0) for index in range(len(tour.plan))]
            else:
                weekly += _week_of(tour, first, rules.wind_down_min, types)
        week = np.array(weekly, float)
        week[:, 0] %= WEEK_MIN
        week = week[np.lexsort((week[:, 1], week[:, 0]))]
        rows = np.tile(week, (weeks + 2, 1))
        rows[:, 0] += np.repeat(np.arange(-1, weeks + 1) * WEEK_MIN, len(week))
        # What comes before a unit's first beginning is the end of a tour from a week before that.
        begins = np.flatnonzero(week[:, 1] == BEGIN)[::-1]
        first_begin = np.zeros(len(units), int)
        first_begin[week[begins, 2].astype(int)] = begins
        rows = rows[np.arange(len(rows)) >= first_begin[rows[:, 2].astype(int)]]
        at_min, kind, unit, length_min = np.vstack([np.reshape(once, (-1, 4)), rows]).T.copy()
        changes = Changes(at_min, kind.astype(np.int64), unit.astype(np.int64), length_min)
        return cls(units, changes, rules.called_out_by)


def _week_of(
    tour: Tour, first: int, wind_down_min: float, types: Sequence[UnitType]
) -> list[tuple[float, int, int, float]]:
    """The changes of one week, as rows of `Changes`. The tour's units are numbered from `first`."""
    length_min, rows = tour.hours.length_min, []
    speed_kph = {kind.name: np.inf if kind.road_speeds else kind.speed_kph for kind in types}
    in_turn = sorted(range(len(tour.plan)), key=lambda i: -speed_kph.get(tour.plan[i].type, 0))
    for turn, index in enumerate(in_turn):
        own = [(0.0, BEGIN, tour.briefing_min + turn * _IN_TURN_MIN), (length_min, END, 0.0)]
        own += [(rest.after_min, BREAK, rest.length_min) for rest in tour.breaks_of(index)]
        if wind_down_min:
            own.append((max(length_min - wind_down_min, 0.0), WIND_DOWN, 0.0))
        rows += [
            (start_min + after_min, kind, first + index, minutes)
            for start_min in tour.hours.starts_min.tolist()
            for after_min, kind, minutes in own
        ]
    return rows
