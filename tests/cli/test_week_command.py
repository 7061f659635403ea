import json
from dataclasses import replace

import numpy as np
import pytest

import patrolcube
from patrolcube import InputError, Project, Targets
from patrolcube.cli import main
from tests.towns import grid, problem_on

DUTIES = """type,corner,name,days,from,to,briefing_min,break_at,break_min
car,0,D1,Mon-Sun,07:00,19:00,20,12:00,40
car,15,D2,Mon-Sun,07:00,19:00,20,13:00,40
car,5,L1,Mon-Fri,15:00,23:00,0,,
"""
RATES = [1.0 if 8 <= hour % 24 < 18 else 0.0 if hour % 24 == 3 else 0.25 for hour in range(168)]


def rate_table(rates, first=0):
    return "hour,calls_per_hour\n" + "".join(f"{h},{r}\n" for h, r in enumerate(rates, first))


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    """Gives what a command on a small town prints, and its warnings."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setitem(patrolcube.simulate_week.__kwdefaults__, "calls", 20_000)
    monkeypatch.setattr("patrolcube.solver.week.posting._CALLS_TO_RANK_BY", 20_000)
    problem = problem_on(grid(4, 4), calls_per_hour=0.5, targets=Targets(t_max_min=20))
    patrolcube.save(Project("Grid", problem), "town.patrol")
    (tmp_path / "duties.csv").write_text(DUTIES)
    (tmp_path / "rates.csv").write_text(rate_table(RATES))

    def run(line, source="town.patrol", status=0):
        command, *options = line.split()
        assert main([command, source, *options]) == status
        out, err = capsys.readouterr()
        return json.loads(out, parse_constant=pytest.fail) if "--json" in line else out, err

    return run


def test_the_week_gives_each_hours_calls_and_units(run):
    week, _ = run("week --duties duties.csv --hourly-rates rates.csv --queue --json")
    hours = week["hours"]
    assert week["unit_hours"] == 2 * 12 * 7 + 8 * 5
    assert [hour["calls_per_hour"] for hour in hours] == pytest.approx(RATES)
    assert [hours[hour]["on_duty"] for hour in (2, 7, 16, 20, 5 * 24 + 20)] == [0, 2, 3, 1, 0]
    assert hours[3]["mean_response_min"] is None
    assert hours[2]["mean_response_min"] > 4.5 * 60 + 20  # until the briefing ends
    assert week["overtime_hours"] > 0


def test_hours_with_nobody_on_duty_are_reported(run):
    assert "Nobody is on duty" in run("week --duties duties.csv")[0]


def test_an_overloaded_week_is_strict_json(run):
    week, _ = run("week --duties duties.csv --queue --calls-per-hour 30 --json")
    assert (week["overloaded"], week["mean_response_min"]) == (True, None)


def test_a_saved_or_exported_week_gives_the_same_figures(run):
    options = "--hourly-rates rates.csv --called-out-by all --wind-down 15 --json"
    week, _ = run(f"week --duties duties.csv {options} --save week.patrol --export out.xlsx")
    assert run("week --json", "week.patrol")[0] == week
    assert run(f"week --duties out.xlsx {options}")[0] == week
    assert run("week --called-out-by none --json", "week.patrol")[0] != week


def test_a_typed_rate_reaches_every_tour_of_a_saved_week(run):
    run("week --duties duties.csv --save week.patrol")
    week, _ = run("week --calls-per-hour 0.7 --speed-factor 0.9 --json", "week.patrol")
    assert [hour["calls_per_hour"] for hour in week["hours"]] == pytest.approx([0.7] * 168)


def test_optimising_the_week_quickens_it(run):
    before, after = (run(f"week --duties duties.csv --json {o}")[0] for o in ("", "--optimise"))
    assert after["mean_response_min"] < before["mean_response_min"]


def test_a_command_for_one_shift_says_which_tour_it_took(run):
    first, told = run("evaluate --duties duties.csv --json")
    assert [unit["name"] for unit in first["units"]] == ["D1", "D2"]
    assert "for the tour Day" in told
    other, _ = run("evaluate --duties duties.csv --shift evening --json")
    assert [unit["name"] for unit in other["units"]] == ["L1"]


def test_a_duty_table_given_as_a_plan_is_pointed_out(run):
    assert "--duties" in run("evaluate --plan duties.csv")[1]


def test_the_week_asks_for_units_that_were_never_given(run):
    assert "--units" in run("week", status=2)[1]
    assert run("week --units car=2 --json")[0]["unit_hours"] == 2 * 168


def test_new_shifts_take_the_units_of_their_command(run):
    shifts = "--add-shift A=6-18 --add-shift B=18-6"
    found, told = run(f"solve {shifts} --units car=2 --all-shifts --json")
    assert [len(shift["units"]) for shift in found["shifts"].values()] == [2, 2]
    assert "take the same --units: B" in told


def test_a_shift_with_assumed_units_is_never_said_to_meet_the_targets(run):
    text, _ = run("solve --add-shift A=6-18 --save a.patrol")
    assert "only assumed" in text
    assert not {"met", "met."} & set(text.split())
    assert run("evaluate --json", "a.patrol")[0]["units_assumed"]
    assert "All targets met" in run("evaluate --units foot=7,car=7", "a.patrol")[0]


def test_overlapping_shifts_are_posted_apart(run):
    shifts = "--add-shift A=6-18 --add-shift B=7-19"
    found, told = run(f"solve {shifts} --units car=1 --all-shifts --json")
    assert len({shift["units"][0]["corner"] for shift in found["shifts"].values()}) == 2
    assert "posted together" in told


def test_a_table_gives_each_shift_its_mean_rate(run):
    run("inspect --hourly-rates rates.csv --add-shift A=8-18 --save a.patrol")
    assert patrolcube.load("a.patrol").problem.calls_per_hour == pytest.approx(1)


def test_the_typical_shape_keeps_the_mean_and_is_called_an_assumption(run):
    week, told = run("week --duties duties.csv --hourly-rates typical --json --save t.patrol")
    rates = np.array([hour["calls_per_hour"] for hour in week["hours"]])
    assert rates.mean() == pytest.approx(0.5)
    assert rates[17] > 3 * rates[4]
    assert "assumption" in told
    assert run("week --hourly-rates none --json", "t.patrol")[0]["rates_from"] == "shifts"


def test_a_table_and_a_log_say_which_of_them_counts():
    sample = patrolcube.load()
    logged = sample.edited(calls=replace(sample.calls, made_up=False))
    both = patrolcube.set_hourly_rates(logged, RATES)
    assert "the log only where" in patrolcube.edit_notes(logged, both)[0]
    assert "the log only where" in " ".join(patrolcube.edit_notes(both.edited(calls=None), both))


@pytest.mark.parametrize(
    ("table", "words"),
    [
        (rate_table(RATES[:100]), "no row for hour 100"),
        (rate_table(RATES, first=1), "Line 169 .* from 0"),
        (rate_table(RATES) + "5,1\n", "Line 170 .* twice"),
        (rate_table([-1, *RATES[1:]]), "Line 2 .* 0 or more"),
        (rate_table([0] * 168), "Every rate"),
    ],
    ids=["short", "from 1", "twice", "negative", "no calls"],
)
def test_a_faulty_table_of_rates_is_refused(tmp_path, table, words):
    (path := tmp_path / "rates.csv").write_text(table)
    with pytest.raises(InputError, match=words):
        patrolcube.set_hourly_rates(Project("Grid", problem_on(grid(2, 2))), path)
