import json
import os
import subprocess
import sys

import pytest

from patrolcube import load
from patrolcube.cli import main

FIGURES = {"feasible", "mean_travel_min", "paper_objective_m", "coverage", "corners_not_close"}
FIGURES |= {"lost_share", "method", "units"}


@pytest.fixture(autouse=True)
def street(tmp_path, monkeypatch):
    """Three corners a kilometre apart, with every call at the last."""
    monkeypatch.chdir(tmp_path)
    (tmp_path / "nodes.csv").write_text("id,x,y,demand\n10,0,0,0\n20,1000,0,0\nC,2000,0,1\n")
    (tmp_path / "edges.csv").write_text("from,to,length\n10,20,1000\n20,C,1000\n")
    (tmp_path / "plan.csv").write_text("type,corner\ncar,10\n")


@pytest.fixture
def run(capsys):
    def run(line):
        assert main([*line.split(), "--json"]) == 0
        return json.loads(capsys.readouterr().out)

    return run


def test_inspect_counts_a_two_way_street_once(run):
    town = run("inspect .")
    assert [town[key] for key in ("corners", "segments", "one_way_segments")] == [3, 2, 0]
    assert town["street_km"] == 2


def test_evaluate_gives_the_closed_form(run):
    figures = run("evaluate . --plan plan.csv --calls-per-hour 3 --on-scene 16")
    assert figures.keys() >= FIGURES
    assert (figures["mean_travel_min"], figures["lost_share"]) == pytest.approx((4, 0.5))
    assert figures["units"] == [
        {
            "name": "Car 1",
            "type": "car",
            "corner": 10,
            "place": "Corner 10",
            "busy": pytest.approx(0.5),
        }
    ]


def test_a_solved_and_saved_project_evaluates_to_the_same_figures(run):
    solved = run("solve . --unit-type van=20 --units van=1 --calls-per-hour 0.1 --save a.patrol")
    assert (solved["verdict"], solved["units"][0]["corner"]) == ("feasible", "C")
    assert solved.items() >= run("evaluate a.patrol").items()
    assert load("a.patrol").roster == {"van": 1}


def test_an_infeasible_plan_is_still_a_result(capsys):
    assert main(["evaluate", ".", "--plan", "plan.csv"]) == 0
    assert "MISSED" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("solve nowhere.osm", "nowhere.osm"),
        ("solve . --units horse=2", "no unit type “horse”"),
        ("solve . --units car", "foot=7,car=7"),
        ("solve . --units car=0", "between 1 and 500"),
        ("solve . --unit-type van=fast", "van=25"),
        ("solve . --coverage 60", "between 0 and 1"),
        ("solve . --seed -1", "seed"),
        ("solve . --report missing/plan.pdf", "does not exist"),
        ("inspect nodes.csv --save nodes.csv", "Write to another name"),
        ("evaluate .", "--plan"),
    ],
)
def test_bad_input_gets_one_message_and_status_2(line, cause, capsys):
    assert main(line.split()) == 2
    out, error = capsys.readouterr()
    assert (out, error.count("patrolcube:")) == ("", 1)
    assert cause in error


def test_the_main_job_needs_no_screen(tmp_path, pytestconfig):
    hidden = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    environment = {name: value for name, value in os.environ.items() if name not in hidden}
    command = [sys.executable, "-m", "patrolcube", "solve", "--seconds", "0.5"]
    command += ["--report", tmp_path / "plan.pdf"]
    subprocess.run(command, cwd=pytestconfig.rootpath, env=environment, check=True)
    assert (tmp_path / "plan.pdf").read_bytes().startswith(b"%PDF")
