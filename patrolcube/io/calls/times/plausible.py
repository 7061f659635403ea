"""What every station's log shows, by which a reading of its times is judged."""

import numpy as np

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.call_log import DAY_S, HOUR_S
from patrolcube.solver.from_calls.figures import LIKELY_ON_SCENE_MIN

_QUIET_HOURS = 4
_FEWEST_FOR_A_RHYTHM = 200
_FEWEST_TO_FILL_THE_DAY = 60
_LONGEST_NIGHT_HOURS = 9


def is_likely_stay(typical_min: float) -> bool:
    shortest, longest = LIKELY_ON_SCENE_MIN
    return shortest <= typical_min <= longest


def by_hour(time_s: Floats | Ints) -> Ints:
    """How many of the known times fall in each hour of the day."""
    return np.bincount((time_s[np.isfinite(time_s)] % DAY_S // HOUR_S).astype(int), minlength=24)


def quietest_hour(time_s: Floats) -> int | None:
    """The middle of the day's quietest stretch. None if the log shows no clear rhythm."""
    counts = by_hour(time_s)
    stretches = sum(np.roll(counts, _QUIET_HOURS // 2 - hour) for hour in range(_QUIET_HOURS))
    clear = np.min(stretches) < 0.6 * np.mean(stretches) and (counts == 0).sum() <= _QUIET_HOURS
    return int(np.argmin(stretches)) if clear and counts.sum() >= _FEWEST_FOR_A_RHYTHM else None


def is_quiet_at_night(time_s: Floats) -> bool:
    return quietest_hour(time_s) in range(2, 8)


def fits_better(time_s: Floats, than_s: Floats) -> bool:
    """Whether the first times, and plainly not the second, have their lull before dawn."""
    elsewhen = quietest_hour(than_s) is not None and not is_quiet_at_night(than_s)
    return elsewhen and quietest_hour(time_s) in range(3, 7)


def keeps_office_hours(time_s: Floats | Ints) -> bool:
    """Whether much of the day is empty, as when a clerk or a nightly job wrote the times."""
    counts = by_hour(time_s)
    return bool(
        counts.sum() >= _FEWEST_TO_FILL_THE_DAY and (counts == 0).sum() > _LONGEST_NIGHT_HOURS
    )
