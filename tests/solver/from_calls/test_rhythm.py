"""Logs are drawn from known hourly rates, which the smoothed counts must come near."""

from dataclasses import replace

import numpy as np
import pytest

from patrolcube.solver.call_log import CallLog, Precision
from patrolcube.solver.from_calls.rhythm import logged_rhythm
from tests.logs import A_MONDAY_S, rhythm

EVERYWHERE = np.ones(1, bool)


def drawn(per_hour, weeks, seed=0):
    """A log, and its calls per hour as counted."""
    rng = np.random.default_rng(seed)
    counts = rng.poisson(np.tile(per_hour, weeks))
    hour = np.repeat(np.arange(len(counts)), counts)
    log = CallLog(
        corner=np.zeros(len(hour), int),
        time_s=A_MONDAY_S + np.sort(3600 * hour + rng.integers(3600, size=len(hour))),
        precision=Precision.MINUTE,
        priority=np.full(len(hour), -1),
        on_scene_min=np.full(len(hour), np.nan),
        rows=len(hour),
    )
    return log, counts.reshape(weeks, 168).mean(axis=0)


def error(rates, true):
    return np.sqrt(np.mean((rates - true) ** 2))


@pytest.mark.parametrize("seed", range(3))
def test_a_flat_week_is_smoothed_much(seed):
    log, raw = drawn(np.full(168, 3.0), 8, seed)
    rates = logged_rhythm(log, EVERYWHERE)
    assert error(rates, 3) < 0.45 * error(raw, 3)
    assert rates.mean() == pytest.approx(raw.mean(), rel=0.005)


def test_a_sharp_peak_in_a_large_log_is_kept():
    true = rhythm(20)
    true[5 * 24 + 1] = 90  # the bars close
    rates = logged_rhythm(drawn(true, 26)[0], EVERYWHERE)
    assert rates[5 * 24 : 5 * 24 + 3] == pytest.approx(true[5 * 24 : 5 * 24 + 3], rel=0.15)


@pytest.mark.parametrize(("per_hour", "weeks"), [(0.3, 26), (4, 1), (4, 6)])
def test_it_foretells_later_weeks_better_than_the_counts_do(per_hour, weeks):
    (log, raw), (_, later) = drawn(rhythm(per_hour), weeks), drawn(rhythm(per_hour), 50, seed=1)
    assert error(logged_rhythm(log, EVERYWHERE), later) < 0.75 * error(raw, later)


def test_weeks_missing_from_the_log_do_not_lower_the_rates():
    log, _ = drawn(rhythm(4), 12)
    day = (log.time_s - A_MONDAY_S) // 86400
    rates = logged_rhythm(log.of((day < 20) | (day > 45)), EVERYWHERE)
    assert error(rates, rhythm(4)) < 0.4


def test_a_log_without_times_of_day_has_no_rhythm():
    log = replace(drawn(rhythm(4), 2)[0], precision=Precision.DAY)
    assert logged_rhythm(log, EVERYWHERE) is None
