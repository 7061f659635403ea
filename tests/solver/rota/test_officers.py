from itertools import combinations_with_replacement, count

import pytest

from patrolcube import InputError
from patrolcube.solver.hours import Hours
from patrolcube.solver.payroll_setup import PayrollSetup
from patrolcube.solver.rota.patterns import Pattern, cover_with, pattern_named
from patrolcube.solver.rota.payroll import payroll_for, unit_hours_from, workload_of
from patrolcube.solver.shift import Tour
from patrolcube.solver.units import UnitType

CAR = UnitType("car", 30, crew=2, officer_cost=90_000)
SETUP = PayrollSetup(paid_hours=2200, leave_hours=120, sick_hours=40, training_hours=20)


def tours(units_by_hours):
    return [Tour(hours=Hours.parse(text), roster={"car": n}) for text, n in units_by_hours.items()]


@pytest.mark.parametrize(
    ("name", "hours", "weekends"),
    [
        ("5-2", 40, 1),
        ("4-10", 40, 1),
        ("pitman", 42, 1 / 2),
        ("DuPont", 42, 1 / 2),
        ("4-on-4-off", 42, 3 / 8),
        ("2-2-2", 37.8, 3 / 10),
        ("12x36", 42, 0),
        ("12x24/12x48", 42, 1 / 4),
    ],
)
def test_a_pattern_has_its_known_hours_and_weekends(name, hours, weekends):
    pattern = pattern_named(name)
    assert (pattern.weekly_hours, pattern.weekends_off) == pytest.approx((hours, weekends))


@pytest.mark.parametrize("name", ["Pitman", "DuPont", "4-on-4-off", "12x36", "12x24/12x48"])
def test_twelve_hour_patterns_keep_a_car_out_with_four_crews(name):
    cover = cover_with(pattern_named(name), tours({"7-19": 3, "19-7": 3}), "car")
    assert (cover.lines, cover.spare_hours) == (12, 0)


def test_a_rotating_cycle_puts_as_many_on_nights_as_on_days():
    given = tours({"7-19": 3, "19-7": 1})
    cover = cover_with(Pattern.parse("dn --", 12), given, "car")
    assert (cover.lines, cover.spare_hours) == (12, 2 * 84)
    assert (cover.asked, cover.pattern.balance) == ({"D": 0.75, "N": 0.25}, {"D": 0.5, "N": 0.5})
    assert cover_with(pattern_named("12x36"), given, "car").lines == 8


def test_five_two_needs_as_many_crews_as_brute_force_finds():
    needs = [2, 2, 3, 1, 4, 4, 1]
    given = [
        Tour(hours=Hours(480, 960, frozenset({d})), roster={"car": needs[d]}) for d in range(7)
    ]

    def covers(firsts):
        return all(sum((day - first) % 7 < 5 for first in firsts) >= needs[day] for day in range(7))

    fewest = next(
        n for n in count(1) if any(map(covers, combinations_with_replacement(range(7), n)))
    )
    assert cover_with(pattern_named("5-2"), given, "car").lines == fewest
    assert cover_with(pattern_named("5-2"), tours({"8-16": 5}), "car").weekends_off == 1 / 7


@pytest.mark.parametrize(
    ("attempt", "message"),
    [
        (lambda: Pattern.parse("DDX--", 8), "cannot hold “X”"),
        (lambda: Pattern.parse("", 8), "a working day and a day off"),
        (lambda: Pattern.parse("DDD", 8), "a working day and a day off"),
        (lambda: Pattern.parse("D-" * 50, 8), "between 2 and 84"),
        (lambda: pattern_named("Panama"), "Use one of: 5-2"),
        (lambda: cover_with(pattern_named("Pitman"), tours({"8-16": 1}), "car"), "08:00-16:00"),
        (lambda: PayrollSetup(paid_hours=1000, leave_hours=900), "all the paid hours"),
        (lambda: UnitType("car", 30, crew=0), "crew of car"),
        (lambda: UnitType("car", 30, officer_cost=-1), "yearly cost"),
    ],
)
def test_bad_input_is_refused_with_its_cause(attempt, message):
    with pytest.raises(InputError, match=message):
        attempt()


def test_the_payroll_follows_the_arithmetic_by_hand():
    payroll = payroll_for(1008, CAR, SETUP)  # six cars at all hours
    assert (payroll.on_street, payroll.lines, payroll.on_rota) == (12, 26, 52)
    assert (payroll.relief_factor, payroll.officers, payroll.cost) == (1.1, 58, 5_220_000)
    assert payroll_for(1008, CAR, SETUP, lines=25).officers == 55
    assert payroll_for(1008, UnitType("car", 30), SETUP).cost is None
    workload = workload_of(payroll, 252)
    assert (workload.share, workload.by_rule.lines, workload.by_rule.officers) == (0.25, 11, 25)


def test_officers_give_the_most_unit_hours_that_need_no_more_of_them():
    for officers in range(200):
        hours = unit_hours_from(officers, CAR, SETUP)
        assert payroll_for(hours, CAR, SETUP).officers <= officers
        assert payroll_for(hours + 1, CAR, SETUP).officers > officers
