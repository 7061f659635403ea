import pytest

from patrolcube import InputError, Targets, UnitType
from tests.towns import grid, problem_on

TOWN = grid(3)


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: Targets(coverage=60), "--coverage. must be between 0 and 1, not 60"),
        (lambda: Targets(alpha=float("nan")), "alpha"),
        (lambda: UnitType("boat", 0), "speed of boat"),
        (lambda: problem_on(TOWN, calls_per_hour=-1), "Calls per hour"),
        (lambda: problem_on(TOWN, [0, 0, 0]), "above 0 at some"),
        (lambda: problem_on(TOWN, [1, 1]), "one weight for each corner"),
        (lambda: problem_on(TOWN, unit_types=(UnitType("a", 9), UnitType("A", 9))), "same name"),
        (lambda: problem_on(TOWN).fleet({"horse": 1}), "foot, motorcycle, car"),
        (lambda: problem_on(TOWN).fleet({"car": 0}), "between 1 and 500"),
    ],
)
def test_a_bad_setting_is_refused_by_name(make, cause):
    with pytest.raises(InputError, match=cause):
        make()
