"""Every option that is accepted changes the result, or is reported."""

import random
from argparse import ArgumentParser
from dataclasses import replace

import numpy as np
import pytest

import patrolcube
from patrolcube import Priority, Service, Unit
from patrolcube.cli import main
from patrolcube.cli.project_arguments import add_project_options
from patrolcube.solver.queueing.simulation.steady import simulate
from patrolcube.solver.service import Basis
from tests.fixed_beats import with_beats
from tests.towns import grid, problem_on

PLAN = tuple(Unit(f"P{n}", "car", corner) for n, corner in enumerate([0, 9, 14], 1))
RULES = {"handling_min": 1, "start_min": 1, "on_scene_min": 20}
FITTED = Service(
    calls_wait=True,
    priorities=(Priority("1", 1, units_per_call=(1, 1), **RULES), Priority("2", 3, **RULES)),
    scatter=0.3,
    other_duties=0.1,
    basis=Basis.FITTED,
)
VALUES = {
    "--units": "foot=1,car=3",
    "--unit-type": "van=25",
    "--call-signs": "car=A,B,C",
    "--road-speeds": "motorcycle",
    "--avoid-motorways": "motorcycle",
    "--posted": "car=busiest",
    "--calls-per-hour": "2",
    "--speed-factor": "0.5",
    "--on-scene": "9",
    "--queue": "",
    "--priorities": "A=1,B=1,C=1",
    "--t-max": "1",
    "--reached": "0.999",
    "--coverage": "1",
    "--alpha": "0.999",
    "--beta": "0.999",
    "--max-busy": "0.01",
    "--on-scene-spread": "fixed",
    "--on-scene-variation": "0.2",
    "--on-scene-records": "minutes.csv",
    "--scatter": "0.6",
    "--work-like": "small-town",
    "--other-duties": "0.2:10",
    "--units-per-call": "1,2",
    "--answered-by": "foot",
    "--handling": "3",
    "--start-delay": "3",
    "--priority-speed": "2",
    "--first-on-scene": "5",
    "--backup-on-scene": "5",
    "--reserve": "1",
    "--response-target": "0.5",
    "--dispatch": "own-beat",
    "--round-every": "20",
    "--round-stop": "15",
    "--round-cost": "0",
    "--hot-streets": "0.5",
    "--alternatives": "1",
    "--seed": "5",
    "--model": "paper",
    "--tolerance": "0.5",
    "--crs": "EPSG:31983",
    "--service-roads": "",
    "--street-name": "name",
    "--street-one-way": "way",
    "--street-speed": "speed",
    "--street-class": "class",
    "--street-speed-unit": "mph",
    "--encoding": "cp850",
    "--area-crs": "EPSG:31983",
    "--close": "Street 1",
    "--demand-column": "people",
    "--calls-crs": "EPSG:31983",
    "--calls-filter": "a=b",
    "--calls-column": "date=a",
    "--day-first": "",
    "--month-first": "",
    "--time-zone": "America/Toronto",
    "--priority-order": "2,1",
    "--snap-distance": "50",
    "--smooth": "300",
    "--shift": "Night",
    "--hourly-rates": "typical",
    "--called-out-by": "all",
    "--wind-down": "10",
    "--exempt": "3",
    "--forbid": "5,6,9,10",
    "--only-posts": "0,1,2",
    "--today": "today.csv",
    "--today-type": "foot",
    "--station": "North",
    "--town": "Springfield",
    "--paper": "letter",
    "--sections": "summary",
}
NEED_MORE = {"--area", "--built-up", "--backdrop", "--demand-areas", "--districts", "--logo"}
NEED_MORE |= {"--calls", "--add-calls", "--motorway-posts", "--add-shift"}
NEED_MORE |= {"--call-type", "--calls-answer"}
"""These need files or streets that the grid lacks, and have tests of their own."""


def projects():
    problem = problem_on(grid(4, 4, jitter=0.2, block_m=600), calls_per_hour=3)
    plain = patrolcube.set_plan(patrolcube.Project("Grid", problem), PLAN)
    shifts = patrolcube.add_shift(patrolcube.add_shift(plain, "Day", "6-18"), "Night", "18-6")
    beats = with_beats(problem, np.arange(16) // 6, "nearest")
    beats = replace(beats, beat_plan=replace(beats.beat_plan, units=("P1", "P2", "P3")))
    return {
        "plain": plain,
        "fitted": replace(plain, problem=replace(problem, service=FITTED, calls_per_hour=1.5)),
        "shifts": shifts.in_shift("Night").with_period(calls_per_hour=1).in_shift("Day"),
        "beats": replace(plain, problem=beats),
    }


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("projects")
    for name, project in projects().items():
        patrolcube.save(project, folder / f"{name}.patrol")
    (folder / "minutes.csv").write_text("minutes\n" + "3\n9\n" * 10)
    (folder / "today.csv").write_text("type,corner,name\ncar,1,T1\ncar,2,T2\n")
    return folder


@pytest.fixture
def run(folder, capsys, monkeypatch):
    """Gives the result and the warnings of a command."""
    monkeypatch.chdir(folder)
    monkeypatch.setitem(simulate.__kwdefaults__, "calls", 3000)  # a change shows in a short run

    def run(command, project, *options):
        main([command, f"{project}.patrol", *options])
        return capsys.readouterr()

    return run


def test_every_option_is_tried():
    parser = ArgumentParser(add_help=False)
    add_project_options(parser)
    assert {action.option_strings[0] for action in parser._actions} == {*VALUES, *NEED_MORE}


def misreported(run, command, project, options):
    """The options that do nothing in silence, and those said to do nothing that do something."""
    # A second missed target shows only in the table, and a small change only in JSON.
    usual = {form: run(command, project, *form) for form in [("--json",), ()]}

    def is_wrong(option):
        switch = "--no-queue" if (project, option) == ("fitted", "--queue") else option
        for form, before in usual.items():
            after = run(command, project, *form, switch, *filter(None, [VALUES[option]]))
            if after != before:
                return f"“{command}”: {option}." in after.err and after.out != before.out
        return True

    return list(filter(is_wrong, options))


@pytest.mark.parametrize("project", ["plain", "fitted", "shifts", "beats"])
@pytest.mark.parametrize(("command", "count"), [("evaluate", 18), ("inspect", 4)])
def test_an_option_changes_the_result_or_is_reported(run, command, count, project):
    options = random.Random(command + project).sample(sorted(VALUES), count)
    assert misreported(run, command, project, options) == []


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("--on-scene 30", "--first-on-scene"),
        ("--units foot=3,car=3", "leave them out: foot=3"),
        ("--units car=2", "off duty: P3"),
        ("--units foot=1,car=3 --answered-by car", "change no figure: Foot"),
        ("--units car=3 --plan today.csv", "--plan says who"),
        ("--priorities A=1,B=3", "A, B took over the rules of 1, 2"),
        ("--priorities A=1,B=3,C=1", "no longer fitted"),
        ("--work-like small-town", "no longer fitted"),
        ("--handling 1=2", "differ from those that were fitted"),
        ("--backup-on-scene 2=5", "needs a second unit"),
        ("--station North --forbid 3", "“evaluate”: --forbid, --station."),
    ],
)
def test_what_has_no_effect_on_a_fitted_project_or_is_reset_is_named(run, options, words):
    assert words in run("evaluate", "fitted", *options.split())[1]


def test_options_that_are_used_or_saved_draw_no_note(run):
    usual = run("evaluate", "plain")[1]
    assert run("evaluate", "plain", "--on-scene", "9", "--t-max", "3")[1] == usual
    assert run("evaluate", "plain", "--station", "North", "--save", "north.patrol")[1] == usual


def test_beats_name_rules_that_leave_the_mean_speed_and_time_on_scene_alone(run):
    # A small town's speeds cancel out: 0.2 / 1.2 + 0.5 + 0.3 / 0.9 = 1.
    assert "“beats”: --work-like." in run("beats", "plain", "--work-like", "small-town").err
    assert "change nothing" not in run("beats", "plain", "--work-like", "busy-city").err


def test_rounds_name_the_options_that_need_somewhere_to_stop(run):
    options = ["--round-stop", "15", "--alternatives", "1", "--hot-streets", "0.5", "--seed", "5"]
    nowhere = run("rounds", "plain", *options)
    assert nowhere.out == run("rounds", "plain").out
    assert "“rounds”: --alternatives, --hot-streets, --round-stop, --seed." in nowhere.err
    assert "“rounds”: --hot-streets." in run("rounds", "plain", *options, "--add-places", "5").err
