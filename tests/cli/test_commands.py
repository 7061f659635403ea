import json
import os
import sys
from dataclasses import replace

import pytest

from patrolcube import Priority, Service, Unit, evaluate, load
from patrolcube.cli import main
from patrolcube.cli.as_json import options_for
from patrolcube.solver.advice.remedies import Remedy
from tests import processes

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
            "pinned": False,
            "busy": pytest.approx(0.5),
            "other_duties": 0,
            "free": 0.5,
        }
    ]


def test_a_solved_and_saved_project_evaluates_to_the_same_figures(run):
    solved = run("solve . --unit-type van=20 --units van=1 --calls-per-hour 0.1 --save a.patrol")
    assert (solved["verdict"], solved["units"][0]["corner"]) == ("feasible", "C")
    assert solved.items() >= run("evaluate a.patrol").items()
    assert load("a.patrol").roster == {"van": 1}


QUIET = "--calls-per-hour 0.1"


def test_call_signs_and_the_choice_of_search_outlast_a_save(run):
    run(f"solve . --units car=1 {QUIET} --call-signs car=Alfa,Bravo --search paper --save a.patrol")
    assert load("a.patrol").search == "paper-tabu"
    names = [unit["name"] for unit in run("solve a.patrol --units car=3")["units"]]
    assert names == ["Alfa", "Bravo", "Car 1"]


@pytest.mark.parametrize(
    ("options", "post"),
    [
        ("--forbid C", 20),
        ("--only-posts plan.csv", 10),
        ("--plan plan.csv", "C"),
        ("--plan plan.csv --max-moves 0", 10),
        ("--plan pinned.csv", 20),
    ],
)
def test_the_officers_rules_decide_the_post(run, tmp_path, options, post):
    (tmp_path / "pinned.csv").write_text("type,corner,pinned\ncar,20,Yes\n")
    assert run(f"solve . --units car=1 {QUIET} {options}")["units"][0]["corner"] == post


def test_an_impossible_task_gives_its_proof_and_its_failing_corners(run):
    solved = run(f"solve . --units car=1 {QUIET} --t-max 1.5 --only-posts C")
    assert solved["verdict"] == "impossible"
    assert "more than 3 min from every post" in solved["reason"]
    assert solved["failing_corners"] == [{"corner": 10, "place": "Corner 10"}]


def test_the_options_of_each_remedy_make_the_task_feasible(run):
    line = f"solve . --units car=1 {QUIET} --t-max 1.5"
    remedies = run(f"{line} --remedies")["remedies"]
    options = [" ".join(remedy["options"]) for remedy in remedies]
    assert {"--exempt=10", "--units car=2", "--t-max 2"} <= set(options)
    assert all(run(f"{line} {more}")["feasible"] for more in options)


def test_exemptions_are_saved_and_can_be_cleared(run):
    run(f"solve . --units car=1 {QUIET} --exempt 10,20 --save a.patrol")
    assert [c["corner"] for c in run("evaluate a.patrol")["exempt_corners"]] == [10, 20]
    assert run("evaluate a.patrol --exempt none")["exempt_corners"] == []


def test_size_agrees_with_erlangs_table(run, capsys):
    # One erlang: three units lose 6.25% of calls, and two lose 20%.
    line = "size . --type car --units car=1 --calls-per-hour 4"
    assert run(line)["fewest"] == 3
    main(line.split())
    assert "meet the targets: 3 cars." in capsys.readouterr().out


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
        ("solve . --max-moves 1", "needs a plan"),
        ("solve . --exempt 10,99", "“99” is neither"),
        ("solve . --forbid 10,20,C", "Every corner is forbidden"),
        ("solve . --forbid plan.csv --save plan.csv", "Write to another name"),
        ("solve . --max-busy 40", "between 0 and 1"),
        ("size .", "--type"),
        ("size . --type horse", "no unit type “horse”"),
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
    processes.run(command, cwd=pytestconfig.rootpath, env=environment, check=True)
    assert (tmp_path / "plan.pdf").read_bytes().startswith(b"%PDF")


def test_a_simulated_queue_gives_wait_and_travel_apart_by_priority(run, tmp_path):
    (tmp_path / "times.csv").write_text("unit;time on scene\nA;16,0\nB;-3\n")
    options = "--queue --priorities A=1,B=3 --on-scene-records times.csv --calls-per-hour 1.5"
    figures = run(f"evaluate . --plan plan.csv --method simulation {options}")
    assert figures["mean_wait_min"] == pytest.approx(10, rel=0.02)  # M/D/1, half loaded
    urgent, routine = figures["simulation"]["responses"]
    assert urgent["travel_min"] == routine["travel_min"] == 4
    assert urgent["wait_min"] < routine["wait_min"]


def test_what_if_covers_load_and_the_loss_of_the_only_unit(run, capsys):
    cases = run("evaluate . --plan plan.csv --method exact --what-if")["what_if"]
    assert [case["kind"] for case in cases] == ["calls"] * 3 + ["on_scene"] * 3 + ["unit_out"]
    assert (cases[-1]["mean_travel_min"], cases[-1]["lost_share"]) == (None, 1)
    assert main(["evaluate", ".", "--plan", "plan.csv", "--what-if"]) == 0
    assert "What if" in capsys.readouterr().out


def test_with_a_report_the_plan_is_checked_and_json_stays_jarvis(run, qapp):
    solved = run("solve . --units car=2 --calls-per-hour 1 --report plan.pdf")
    assert (solved["method"], solved["checked"]["method"]) == ("jarvis", "exact")


def test_the_default_method_sees_the_queue_and_jarvis_says_that_it_does_not(run, capsys):
    line = "evaluate . --plan plan.csv --calls-per-hour 1.5 --on-scene 16"
    assert [run(line)[key] for key in ("method", "left_out")] == ["jarvis", []]
    checked = run(f"{line} --queue")
    # Pollaczek and Khinchine: half busy, with service of 4 min plus an exponential 16.
    assert checked["mean_wait_min"] == pytest.approx(0.025 * (20**2 + 16**2), rel=0.03)
    assert checked["left_out"] == []
    assert run(f"{line} --queue --method jarvis")["left_out"] == ["the queue"]
    main(f"{line} --queue --method jarvis".split())
    assert "These figures leave out: the queue." in capsys.readouterr().out


def test_solve_keeps_its_checked_key_where_the_default_is_checked(run):
    found = run("solve . --units car=1 --calls-per-hour 1 --queue --export posts.csv")
    assert found["method"] == found["checked"]["method"] == "simulation"


def test_an_offer_to_drop_targets_names_the_options_that_do_so():
    town = load(".")
    service = Service(priorities=(Priority("A", 1, target_min=5), Priority("B", 1)))
    project = replace(town, problem=replace(town.problem, service=service), roster={"car": 1})
    quicker = evaluate(project.problem.without_targets(), (Unit("Car 1", "car", 2),))
    options = options_for(Remedy("", quicker), project)
    assert " ".join(options) == "--coverage 0 --beta 0 --response-target A=0"
