import numpy as np
import pytest
import shapely

from patrolcube import Project
from patrolcube.errors import InputError
from patrolcube.solver.analysis.comparison import (
    Comparison,
    with_kept,
    with_kept_renamed,
    with_today,
)
from patrolcube.solver.analysis.districts import beats_caveat, by_district, posts_in_beats
from patrolcube.solver.analysis.findings import check
from patrolcube.solver.town.areas import Area
from patrolcube.solver.units import make_plan
from tests.towns import grid, problem_on

STREET = Project("Street", problem_on(grid(5), np.ones(5), calls_per_hour=0.1))
"""Five corners, a minute's drive apart."""
AT_THE_END, IN_THE_MIDDLE = make_plan(["car"], [0]), make_plan(["car"], [2])


def corners(first, last, name):
    return Area.from_shape(shapely.box(500 * first - 9, -9, 500 * last + 9, 9), name)


def test_moving_to_the_middle_helps_the_far_end_and_costs_the_near_one():
    change = Comparison(check(STREET, AT_THE_END), check(STREET, IN_THE_MIDDLE))
    assert change.saved_min == pytest.approx(10 / 5 - 6 / 5)
    assert np.flatnonzero(change.better).tolist() == [2, 3, 4]
    assert np.flatnonzero(change.worse).tolist() == [0]
    assert change.share_of_calls(change.better) == pytest.approx(0.6)


def test_overlapping_districts_count_each_corner_once_and_leave_none_out():
    districts = [corners(0, 1, "West"), corners(1, 3, "East"), corners(8, 9, "Lake")]
    rows = by_district(check(STREET, AT_THE_END), districts)
    assert [row.share_of_calls for row in rows] == pytest.approx([0.4, 0, 0.4, 0.2])
    assert [row.mean_travel_min for row in rows] == pytest.approx([2.5, None, 0.5, 4])
    assert [row.posts for row in rows] == [0, 0, 1, 0]


def test_each_beat_gets_a_unit_of_its_own_name_at_its_central_corner():
    plan = posts_in_beats(STREET.problem, [corners(0, 2, "A"), corners(2, 4, "A")], "foot")
    assert [(unit.name, unit.corner) for unit in plan] == [("A", 1), ("A (2)", 3)]


def test_beats_that_leave_calls_out_are_flagged_as_an_unfair_comparison():
    assert beats_caveat(STREET.problem, [corners(0, 2, "A")]).startswith("40% of the calls")
    assert not beats_caveat(STREET.problem, [corners(0, 2, "A"), corners(3, 4, "B")])


def test_a_beat_with_no_corner_is_refused_by_name():
    with pytest.raises(InputError, match="Lake"):
        posts_in_beats(STREET.problem, [corners(8, 9, "Lake")], "car")


def test_today_goes_first_and_replaces_the_earlier_today():
    project = with_today(with_today(with_kept(STREET, "B", AT_THE_END), AT_THE_END), IN_THE_MIDDLE)
    kept = [(kept.name, kept.plan) for kept in project.kept]
    assert kept == [("Today", IN_THE_MIDDLE), ("B", AT_THE_END)]


@pytest.mark.parametrize("name", [" ", "b "])
def test_a_blank_or_taken_name_is_refused(name):
    with pytest.raises(InputError, match="name"):
        with_kept(with_kept(STREET, "B", AT_THE_END), name, IN_THE_MIDDLE)


def test_todays_posts_are_a_role_that_no_name_gives_or_takes_away():
    named = with_kept(STREET, "Today", AT_THE_END)
    assert named.today == ()
    renamed = with_kept_renamed(with_today(named, IN_THE_MIDDLE), 0, "Since May")
    assert renamed.today == IN_THE_MIDDLE
    again = with_today(renamed, AT_THE_END)
    assert again.today == AT_THE_END
    assert [kept.name for kept in again.kept] == ["Today 2", "Since May", "Today"]
