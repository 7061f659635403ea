from collections import Counter

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from patrolcube import InputError
from patrolcube.solver.call_log import CallLog, Precision, UnitsSent
from patrolcube.solver.from_calls.merging import merged

CALLS = st.lists(st.tuples(st.integers(0, 5), st.integers(0, 2)), min_size=1, max_size=12)


def log_of(calls, priority, precision=Precision.MINUTE):
    """Each call has one unit, whose call sign is the priority and whose arrival is the corner."""
    time_s, corner = np.array(calls).T
    zeros = np.zeros(len(calls), dtype=int)
    units = UnitsSent(
        call=np.arange(len(calls)),
        unit=zeros,
        call_signs=(priority,),
        dispatch_s=zeros * 1.0,
        arrival_s=corner * 1.0,
        clear_s=zeros * 1.0,
    )
    return CallLog(
        corner=corner,
        time_s=time_s,
        precision=precision,
        priority=zeros,
        priorities=(priority,),
        on_scene_min=zeros * 1.0,
        rows=len(calls),
        units=units,
    )


@given(CALLS, CALLS)
def test_a_merge_is_the_union_of_two_multisets_and_every_row_is_accounted_for(stored, later):
    log, twice = merged(log_of(stored, "A"), log_of(later, "B"))
    assert Counter(zip(log.time_s, log.corner, strict=True)) == Counter(stored) | Counter(later)
    assert twice == (Counter(stored) & Counter(later)).total()
    assert log.used + sum(log.skipped.values()) == log.rows == len(stored) + len(later)
    assert [log.priorities[rank] for rank in log.priority].count("B") == len(later)
    assert (log.units.arrival_s == log.corner[log.units.call]).all()
    assert (log.units.unit == log.priority[log.units.call]).all()


def test_logs_that_tell_the_time_differently_are_not_merged():
    with pytest.raises(InputError, match="same detail"):
        merged(log_of([(0, 0)], "A", Precision.DAY), log_of([(0, 0)], "A"))
