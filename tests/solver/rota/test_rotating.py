import csv
from collections import Counter
from itertools import groupby, pairwise, permutations, product

import numpy as np
import pytest
from python_calamine import CalamineWorkbook

from patrolcube import InputError
from patrolcube.io.exports.rota_table import write_rotas
from patrolcube.solver.hours import Hours
from patrolcube.solver.payroll_setup import RotaRules
from patrolcube.solver.rota.flow import OFF, Run, Workforce, rotate
from patrolcube.solver.rota.rotating import NoRotaError, rota_for
from patrolcube.solver.shift import Tour

RULES = RotaRules()


def tours(units_by_hours, kind="car"):
    return [Tour(hours=Hours.parse(text), roster={kind: n}) for text, n in units_by_hours.items()]


def runs(cycle):
    first = next((at for at, value in enumerate(cycle) if value != cycle[at - 1]), 0)
    return [(value, len(list(run))) for value, run in groupby(cycle[first:] + cycle[:first])]


def keeps(rules, days):
    bounded = [(rules.work if on else rules.off, n) for on, n in runs([d != OFF for d in days])]
    bounded += [(rules.shift_runs[shift], n) for shift, n in runs(days) if shift != OFF]
    return all(run.least <= n <= run.most for run, n in bounded) and not any(
        (days[at - 1], shift) in rules.forbidden
        or (days[at - 1] == OFF and (days[at - 2], shift) in rules.forbidden_round_day_off)
        for at, shift in enumerate(days)
    )


def assert_sound(rota, given, rules):
    days = [duty for line in rota.duties for duty in line]
    wanted = Counter()
    for tour in given:
        for day in tour.hours.days:
            wanted[day, tour.hours.start_min, tour.hours.length_min] += tour.roster["car"]
    assert Counter((at % 7, *duty) for at, duty in enumerate(days) if duty) == wanted
    assert max(n for on, n in runs([bool(duty) for duty in days]) if on) <= rules.days_running
    spells = [(1440 * at + duty[0], duty[1]) for at, duty in enumerate(2 * days) if duty]
    assert min(b - a - length for (a, length), (b, _) in pairwise(spells)) >= 60 * rules.rest_hours
    assert rota.mean_hours <= rules.weekly_hours


def test_the_flow_finds_one_cycle_just_where_brute_force_does():
    random, outcomes = np.random.default_rng(1), Counter()
    for _ in range(60):
        columns = random.choice([0, 1, OFF], (7, 2), p=[0.4, 0.25, 0.35]).tolist()
        required = np.array([[column.count(shift) for column in columns] for shift in (0, 1)])
        work, off, *own = (Run(1 + (random.random() < 0.15), random.integers(3, 7)) for _ in "1234")
        pairs = (frozenset({(1, 0)} if random.random() < 0.5 else ()) for _ in "12")
        rules = Workforce(required, work, off, own, *pairs)
        every = (np.array(each).T.ravel().tolist() for each in product(*map(permutations, columns)))
        valid = [days for days in every if keeps(rules, days)]
        found = rotate(rules, 2, seconds=60)
        assert found.ravel().tolist() in valid if valid else found is None
        outcomes[bool(valid)] += 1
    assert min(outcomes[True], outcomes[False]) >= 10


def test_office_hours_give_the_office_week():
    rota = rota_for(tours({"Mon-Fri 9-17": 3}), "car", RULES)
    assert rota.lines == 3 * [5 * ["09:00-17:00"] + [None, None]]
    assert (rota.mean_hours, rota.weekends_off) == (40, 1)


def test_three_tours_get_days_off_together_and_never_an_earlier_start():
    given = tours({"7-15": 3, "15-23": 4, "23-7": 3})
    rota = rota_for(given, "car", RULES, seconds=60)
    assert_sound(rota, given, RULES)
    days = [duty for line in rota.duties for duty in line]
    assert len(rota.lines) == 14
    assert min(n for on, n in runs([bool(duty) for duty in days]) if not on) >= 2
    assert all(a <= b for a, b in pairwise(days + days[:1]) if a and b)


@pytest.mark.parametrize("seed", range(6))
def test_with_no_time_for_the_flow_any_tours_still_get_a_sound_rota(seed):
    random = np.random.default_rng(seed)
    rules = RotaRules(rest_hours=8 + 3 * seed, days_running=7 - seed, spare_lines=500)
    given = [
        Tour(hours=Hours(60 * start, 60 * ((start + length) % 24), frozenset({day})),
             roster={"car": int(random.integers(0, 4))})
        for start in random.choice(24, 4, replace=False).tolist()
        for length in random.choice([8, 10, 12, 16], 2).tolist()
        for day in range(7)
    ]  # fmt: skip
    assert_sound(rota_for(given, "car", rules, seconds=0), given, rules)


@pytest.mark.parametrize(
    ("units", "rules", "named", "lines"),
    [
        ({"Sat 18-2": 10}, {}, "10 tours begin on Sat", 10),
        ({"9-17": 5}, {"days_running": 1}, "days running, which is 1", 10),
        ({"Mon 22-6": 4, "Tue 8-16": 4}, {}, "11 hours of rest", 8),
    ],
)
def test_the_rule_in_the_way_is_named(units, rules, named, lines):
    rules = RotaRules(**rules)
    with pytest.raises(NoRotaError, match=named) as refusal:
        rota_for(tours(units), "car", rules, seconds=60)
    assert len(refusal.value.longer.lines) == lines
    assert_sound(refusal.value.longer, tours(units), rules)


def test_a_type_that_works_no_tour_is_refused():
    with pytest.raises(InputError, match="Foot"):
        rota_for(tours({"9-17": 1}), "foot", RULES)


def test_the_spreadsheet_has_a_row_for_each_line_and_keeps_text_as_text(tmp_path):
    rota = rota_for(tours({"Mon-Fri 22-6": 1}, "=1+1"), "=1+1", RULES)
    week = 5 * ["22:00-06:00"] + ["", ""]
    write_rotas([rota], tmp_path / "a.xlsx")
    sheet = CalamineWorkbook.from_path(tmp_path / "a.xlsx").get_sheet_by_index(0).to_python()
    assert sheet[1:] == [["=1+1", 1, *week, 40]]
    write_rotas([rota], tmp_path / "a.csv")
    _, row = csv.reader((tmp_path / "a.csv").read_text("utf-8-sig").splitlines())
    assert (row[0], [cell.strip() for cell in row[2:9]]) == ("\t=1+1", week)
    with pytest.raises(InputError, match="must end in"):
        write_rotas([rota], tmp_path / "a.pdf")
