import csv
import json
import math
import re
from collections import Counter
from pathlib import Path

import numpy as np
import pytest

import patrolcube
from patrolcube import Project
from patrolcube.cli import main
from tests.towns import grid, problem_on

TODAY = "type,corner,from,to,briefing_min,break_at,break_min\n" + 3 * (
    "car,0,06:00,14:00,15,10:00,30\ncar,0,14:00,22:00,15,18:00,30\ncar,0,22:00,06:00,15,02:00,30\n"
)
RATES = "hour,calls_per_hour\n" + "".join(f"{h},{2.5 if h >= 14 else 0.6}\n" for h in range(24))


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    """Gives what a command prints on a town where nobody travels, and its warnings."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setitem(patrolcube.simulate_week.__kwdefaults__, "calls", 20_000)
    monkeypatch.setattr("patrolcube.solver.staffing.study._STEPS_EACH_WAY", 1)
    problem = problem_on(grid(2), np.array([1.0, 0]), on_scene_min=40)
    patrolcube.save(Project("Desk", problem), "town.patrol")
    Path("today.csv").write_text(TODAY)
    Path("rates.csv").write_text(RATES)

    def run(line, source="town.patrol", status=0):
        command, *options = line.split()
        options += ["--effort", "0.02", "--start-hours", "2,6,14,18,22"] * (command == "staff")
        assert main([command, source, "--hourly-rates", "rates.csv", *options]) == status
        out, err = capsys.readouterr()
        return json.loads(out, parse_constant=pytest.fail) if "--json" in line else out, err

    return run


def test_the_tours_the_rota_and_the_exports_all_tell_of_one_week(run):
    rules = "--queue --response-target 10 --json"
    found, err = run(
        f"staff {rules} --crew 2 --officer-cost 1000 --export d.csv --export-rota r.csv"
    )
    assert "change nothing" not in err
    on_duty, starts = np.zeros(168), Counter()
    for tour in found["tours"]:
        day, hour = divmod(tour["first_hour"], 24)
        on_duty[(tour["first_hour"] + np.arange(tour["hours"])) % 168] += tour["units"]
        starts[day, f"{hour:02}:00-{(hour + 8) % 24:02}:00"] = tour["units"]
    assert on_duty == pytest.approx([hour["on_duty"] for hour in found["hours"]])
    assert starts == Counter(each for line in found["rota"] for each in enumerate(line) if each[1])
    assert found["officers"] == math.ceil(len(found["rota"]) * 2 * 2080 / 1720)
    assert found["cost"] == 1000 * found["officers"]
    rows = list(csv.reader(Path("r.csv").read_text(encoding="utf-8-sig").splitlines()))[1:]
    assert [[cell.strip() or None for cell in row[2:9]] for row in rows] == found["rota"]
    week, _ = run(f"week {rules} --duties d.csv")
    assert week.keys() < found.keys()
    assert (week["responses"], week["hours"]) == (found["responses"], found["hours"])


def test_todays_tours_stay_known_after_the_proposal_is_saved(run):
    first, _ = run("staff --queue --duties today.csv --unit-hours today --json --save new.patrol")
    assert first["unit_hours"] <= first["today"]["unit_hours"] == 3 * 168
    assert first["mean_response_min"] < first["today"]["mean_response_min"]
    assert run("week --json", "new.patrol")[0]["responses"] == first["responses"]
    again, _ = run("staff --officers 11 --json --save newer.patrol", "new.patrol")
    assert again["today"] == first["today"]
    assert again["unit_hours"] <= 9 * 40
    for words in ("slower than today", "leans on more overtime"):
        assert words in " ".join(again["warnings"])
        assert words not in " ".join(first["warnings"])
    assert len(patrolcube.load("newer.patrol").station.record) == 1


def test_it_says_what_is_lost_missed_and_assumed(run):
    text, err = run("staff --response-target 10 --max-on-duty 2 --same-every-day")
    assert "Add --queue" in err
    assert re.search(r"at worst \(.*\), \d+\.\d% are reached within 10 min", text)
    for words in ("lost, not queued", "1.21 is assumed", "not fitted", "No briefings or breaks"):
        assert words in text


def test_where_no_rota_keeps_the_rules_the_longer_one_is_given(run):
    found, _ = run("staff --queue --unit-hours 504 --days-running 1 --json")
    assert "days running" in found["rota_obstacle"]
    assert any(found["rota_obstacle"] in line for line in found["warnings"])
    days = [duty for line in found["rota"] for duty in line]
    assert not any(days[day] and days[day - 1] for day in range(len(days)))


def test_patterns_of_one_length_share_their_tours(run):
    line = "staff --queue --unit-hours 504 --tour-hours 12 --starts 2 --json"
    pitman, typed, short = run(f"{line} --patterns pitman,DD--:12,5-2")[0]["patterns"]
    assert pitman["mean_response_min"] == typed["mean_response_min"]
    assert (pitman["weekends_off"], typed["weekends_off"]) == (0.5, 0.25)
    assert "round the clock" in short["refusal"]


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("", "set a response target"),
        ("--unit-hours today", "Today's tours have no unit"),
        ("--unit-hours 500 --officers 20", "Give one budget"),
        ("--officers 1", "It takes 2 officers"),
        ("--tour-hours 7.5", "whole hours"),
        ("--patterns DDNN--", "its tour's hours"),
        ("--patterns Kelly", "no pattern “Kelly”"),
        ("--export-rota r.pdf", ".csv or .xlsx"),
        ("--duties today.csv --export-rota today.csv", "today.csv"),
    ],
)
def test_bad_options_are_refused_before_any_search(run, options, words):
    assert words in run(f"staff {options}", status=2)[1]
