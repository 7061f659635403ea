import json

import pytest

import patrolcube
from patrolcube.cli import main

MINUTES = {
    "roundabout": 3.0,
    "roundabout-on-foot": 2.5,
    "reversed-one-way": 3.0,
    "clipped-way": 3.0,
    "odd-speed-limits": 2.0,
    "bridge": 3.0,
    "side-street-gap": 2.0,
}
ROWS = {"text-named-xls": 30, "swapped-columns": 30, "unplaced-calls": 33}
STREETS = """<osm version="0.6">
<node id="1" lat="10" lon="20"/><node id="2" lat="10" lon="20.01"/>
<way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="residential"/></way></osm>"""


@pytest.fixture
def run(capsys):
    def run(*words):
        assert main([*map(str, words), "--json"]) == 0, capsys.readouterr().err
        return json.loads(capsys.readouterr().out)

    return run


@pytest.fixture
def files(tmp_path):
    """48 calls on the 3rd and 4th, half of them for the police."""
    rows = [f"0{3 + n // 24}/05/2025,20,10,{('Police', 'Fire')[n % 2]}" for n in range(48)]
    (tmp_path / "calls.csv").write_text("\n".join(["date,lon,lat,agency", *rows]))
    (tmp_path / "town.osm").write_text(STREETS)
    return tmp_path / "town.osm", "--calls", tmp_path / "calls.csv"


@pytest.mark.parametrize("case", [*MINUTES, *ROWS])
def test_each_hard_case_gives_its_known_result(shared, run, case):
    folder = shared / "cases" / case
    given = (*folder.glob("streets.*"), "--calls", *folder.glob("calls.*"))
    if case in MINUTES:
        found = run("evaluate", *given, "--plan", folder / "plan.csv", "--calls-per-hour", 1)
        assert found["mean_travel_min"] == pytest.approx(MINUTES[case], rel=0.005)
    else:
        calls = run("inspect", *given)["calls"]
        assert (calls["used"], calls["first"], calls["last"]) == (30, "2025-03-01", "2025-03-30")
        assert calls["rows"] == 30 + sum(calls["skipped"].values()) == ROWS[case]


@pytest.mark.parametrize("rule", ["agency=Police", "agency!=Fire", "agency=Police,Other"])
def test_a_filter_halves_the_rate_and_every_row_is_accounted_for(run, files, rule):
    calls = run("inspect", *files, "--day-first", "--calls-filter", rule)["calls"]
    assert (calls["rows"], calls["used"], sum(calls["skipped"].values())) == (48, 24, 24)
    assert (calls["per_hour"], calls["first"], calls["last"]) == (0.5, "2025-05-03", "2025-05-04")


def test_typed_figures_override_the_log(run, files, tmp_path):
    typed = ("--calls-per-hour", 9, "--on-scene", 4, "--priorities", "X=1", "--smooth", 300)
    run("inspect", *files, "--day-first", *typed, "--save", tmp_path / "a.patrol")
    problem = patrolcube.load(tmp_path / "a.patrol").problem
    assert (problem.calls_per_hour, problem.on_scene_min) == (9, 4)
    assert problem.service.priorities == (patrolcube.Priority("X", 1),)
    assert problem.demand.weights.all()
    assert problem.demand.weights.sum() == pytest.approx(48)


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ((), "--day-first"),
        (("--calls-filter", "agency"), "COLUMN=VALUE"),
        (("--day-first", "--calls-filter", "unit=7"), "unit"),
        (("--calls-column", "colour=lon"), "priority"),
        (("--day-first", "--smooth", "-1"), "smoothing"),
    ],
)
def test_bad_options_are_refused_with_their_cause(files, capsys, words, cause):
    assert main(["inspect", *map(str, files), *words]) == 2
    assert cause in capsys.readouterr().err


def test_python_imports_calls_in_one_step(files):
    town, _, calls = files
    project = patrolcube.load_calls(
        patrolcube.load(town), calls, day_first=True, keep={"agency": ["Police"]}
    )
    assert project.problem.calls_per_hour == 0.5


def test_auto_smooths_alike_from_the_command_line_and_the_api(run, files, tmp_path):
    run("inspect", *files, "--day-first", "--smooth", "auto", "--save", tmp_path / "a.patrol")
    saved, town = patrolcube.load(tmp_path / "a.patrol"), patrolcube.load(files[0])
    loaded = patrolcube.load_calls(town, files[2], day_first=True, smooth="auto")
    assert saved.smoothing == loaded.smoothing
    assert saved.smoothing.distance_for(saved.calls.used) is None
    assert saved.problem.shares == pytest.approx(loaded.problem.shares)
