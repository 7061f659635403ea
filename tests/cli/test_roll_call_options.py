import json
import shlex

import pytest

import patrolcube
from patrolcube.cli import main
from tests.solver.analysis.test_roll_call import GRID


@pytest.fixture
def run(tmp_path, monkeypatch, capsys, full_search):
    monkeypatch.chdir(tmp_path)
    patrolcube.save(GRID, "town.patrol")

    def run(command, status=0):
        assert main(shlex.split(command)) == status
        return capsys.readouterr()

    return run


def test_evaluate_gives_the_figures_of_those_who_are_left(run):
    printed = json.loads(run("evaluate town.patrol --absent 'Car 1,Car 3' --json").out)
    left = patrolcube.evaluate(GRID.problem, GRID.plan[1::2])
    assert [unit["name"] for unit in printed["units"]] == ["Car 2", "Car 4"]
    assert printed["mean_travel_min"] == pytest.approx(left.mean_travel_min)


def test_solve_orders_moves_and_saves_the_standing_plan(run):
    printed = json.loads(run("solve town.patrol --absent 'Car 1,Car 3' --json --save s.patrol").out)
    [stretch] = printed["tonight"]["stretches"]
    posts = {unit["name"]: unit["corner"] for unit in printed["units"]}
    assert stretch["moves"]
    assert all(posts[move["unit"]] == move["to"] for move in stretch["moves"])
    assert printed["mean_travel_min"] < stretch["unmoved"]["mean_travel_min"]
    assert patrolcube.load("s.patrol").station.tours == GRID.station.tours


def test_an_event_is_taken_up_on_its_date_and_fits_on_the_sheet(run, qapp, tmp_path):
    run(
        "inspect town.patrol --event 'Parade=2027-05-01 10-14' --event-tied-up 'Car 2' "
        "--event-close 'Street 2=Avenue 1..Avenue 3' --event-calls 14=2 --save e.patrol"
    )
    told = run("solve e.patrol --date 2027-05-01 --absent 'Car 1' --report sheet.pdf").out
    assert "10:00–14:00: Parade" in told
    assert (tmp_path / "sheet.pdf").read_bytes().count(b"/Type /Page\n") == 1
    assert "No event falls" in run("evaluate e.patrol --date 2027-05-02").err
    assert "--date" in run("evaluate e.patrol --absent 'Car 1'").err


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("--absent P3", "Car 1, Car 2, Car 3, Car 4"),
        ("--date 1/5/27", "2027-05-01"),
        ("--event-units car=1", "--event"),
        ("--event 'Fair=2027-05-01 noon'", "18:30-23"),
        ("--event 'Fair=2027-05-01 9-17' --event-close 'Street 2=Avenue 1..Oak'", "Avenue 5"),
        ("--repeat-event Fair=2028-05-01", "no events"),
        ("--extra car=1 --all-shifts", "one shift"),
    ],
)
def test_bad_options_are_refused_with_the_remedy(run, options, words):
    assert words in run(f"solve town.patrol {options}", status=2).err
