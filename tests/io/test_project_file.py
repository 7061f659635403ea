import json
from dataclasses import fields, is_dataclass, replace
from enum import Enum
from io import BytesIO
from typing import get_args, get_type_hints
from zipfile import ZIP_BZIP2, ZIP_DEFLATED, ZipFile

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from patrolcube.errors import InputError
from patrolcube.io import project_file
from patrolcube.io.project_file import read_project, write_project
from patrolcube.solver.editing.unit_types import with_unit_types
from patrolcube.solver.project import Project
from patrolcube.solver.station import Station
from patrolcube.solver.units import make_plan
from tests.towns import grid, network_of, problem_on

MANIFEST = "patrolcube.json"
PROJECT = Project("São João", problem_on(grid(3, 2)), plan=make_plan(["car", "foot"], [0, 5]))

# Saved files hold these names. Add to them freely; to rename or drop one, raise the file's version
# and convert older files.
STORED_NAMES = {
    "Station": "routine_warnings title search seed calls call_options smoothing"
    " events districts report warnings payroll"
    " base periods tours record hourly_rates duty_rules today_beats fitted_to rounds backdrop",
    "SearchChoice": "best paper-tabu paper-random",
    "Smoothing": "distance_m fewest_calls",
    "Backdrop": "water parks rivers railways districts stations credit",
    "Polylines": "xy start",
    "Landmark": "name x_m y_m",
    "NamedPlan": "name plan is_today",
    "ReportSetup": "station logo paper sections",
    "RoundSetup": "every_min stop_min max_cost_min street_share alternatives added struck printed"
    " call_types",
    "PayrollSetup": "paid_hours leave_hours sick_hours training_hours court_hours rota",
    "RotaRules": "rest_hours days_running weekly_hours spare_lines",
    "Logo": "png",
    "Paper": "a4 letter",
    "Section": "summary posts streets comparison week sheets method",
    "Problem": "network demand calls_per_hour speed_factor shift_name"
    " on_scene_min service targets model tolerance unit_types closures area"
    " posts exempt built_up outskirts_apart beat_plan dispatch",
    "BeatPlan": "zoning units beat_of_zone tolerance balance",
    "Zoning": "zones of_corner calls",
    "Balance": "calls workload",
    "DispatchRule": "nearest own-beat",
    "Period": "name hours demand calls_per_hour speed_factor closures",
    "Tour": "name hours roster roster_assumed plan suggested kept briefing_min breaks",
    "Event": "name day start_min end_min closures corner calls_per_hour tied_up added",
    "Break": "after_min length_min",
    "HourlyRates": "per_hour assumed",
    "DutyRules": "called_out_by wind_down_min",
    "InForce": "since tours forecast",
    "Forecast": "responses before service on_scene_min rates",
    "ResponseTime": "priority mean_min p90_min margin_min",
    "Hours": "start_min end_min days",
    "DemandSource": "from_log given painting",
    "Painting": "kept added",
    "Closure": "segments types",
    "CallLog": "corner time_s precision priority priorities on_scene_min rows skipped notes"
    " columns units own_activity call_type call_types made_up",
    "HouseNumbers": "streets street number xy",
    "CallOptions": "columns crs day_first time_zone encoding priorities max_distance_m filters"
    " call_types answers",
    "CallKind": "public own out",
    "Filter": "heading values keep",
    "UnitsSent": "call unit call_signs dispatch_s arrival_s clear_s",
    "Precision": "none month day minute",
    "Service": "calls_wait priorities spread variation records basis scatter other_duties"
    " other_duty_min",
    "Priority": "name weight units_per_call types handling_min start_min speed on_scene_min"
    " backup_on_scene_min reserve target_min",
    "Basis": "set assumed fitted adjusted",
    "Spread": "exponential fixed lognormal records",
    "Durations": "minutes",
    "PostRules": "forbidden forbidden_areas only on_motorways",
    "Area": "rings name",
    "Network": "node_xy corner_ids segments crs credit source_crs repairs "
    "added_corner_count house_numbers",
    "Repairs": "closed_gaps duplicate_strokes left_out_strokes near_misses",
    "Segments": "ends length_m one_way road_class name names shape_xy shape_start speed_kph along",
    "Demand": "weights origin smoothed_m",
    "DemandOrigin": "street length built-up streets population given calls areas painted made-up",
    "Targets": "t_max_min alpha coverage beta max_busy reached",
    "Model": "response paper",
    "UnitType": "name speed_kph on_foot road_speeds call_signs posted avoids_motorways crew"
    " officer_cost",
    "PostZone": "anywhere town busiest",
    "Unit": "name type corner pinned",
}


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return tmp_path_factory.mktemp("projects") / "town.patrol"


@pytest.fixture(scope="module")
def saved(path):
    write_project(PROJECT, path)
    return path.read_bytes()


def contents(value):
    """Comparable with ==, which objects that hold arrays are not."""
    if is_dataclass(value):
        return {field.name: contents(getattr(value, field.name)) for field in fields(value)}
    if isinstance(value, np.ndarray):
        return value.dtype, value.tolist()
    return [contents(item) for item in value] if isinstance(value, tuple) else value


def stored_names(hint):
    if isinstance(hint, type) and issubclass(hint, Enum):
        return {hint.__name__: " ".join(str(member.value) for member in hint)}
    names, inner = {}, get_args(hint)
    if is_dataclass(hint):
        names = {hint.__name__: " ".join(field.name for field in fields(hint))}
        inner = get_type_hints(hint).values()
    for part in inner:
        names |= stored_names(part)
    return names


def npy(array):
    stream = BytesIO()
    np.save(stream, array)
    return stream.getvalue()


def edited(saved, path, key, change, method=ZIP_DEFLATED):
    """A well-formed zip in which one value, or the array that it names, has been changed."""
    with ZipFile(BytesIO(saved)) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    manifest = holder = json.loads(members[MANIFEST])
    *parents, last = key.split(".")
    for parent in parents:
        holder = holder[int(parent) if parent.isdigit() else parent]
    if callable(change):
        result = change(np.load(BytesIO(members[holder[last]])))
        members[holder[last]] = result if isinstance(result, bytes) else npy(result)
    else:
        holder[last] = change
    with ZipFile(path, "w", method) as archive:
        for name, content in (members | {MANIFEST: json.dumps(manifest)}).items():
            archive.writestr(name, content)
    return path


@st.composite
def projects(draw):
    network = grid(draw(st.integers(2, 5)), draw(st.integers(1, 4)), jitter=0.3)
    network = replace(network, crs=draw(st.none() | st.text()), credit=draw(st.text()))
    corners = draw(st.lists(st.integers(0, network.corner_count - 1), max_size=5))
    return Project(
        draw(st.text()),
        problem_on(network, calls_per_hour=draw(st.floats(0, 1000))),
        roster=draw(st.dictionaries(st.sampled_from(["car", "foot"]), st.integers(0, 9))),
        plan=make_plan(["car"] * len(corners), corners),
        warnings=tuple(draw(st.lists(st.text(), max_size=2))),
    )


@given(projects())
def test_a_project_comes_back_the_same_and_saves_to_the_same_bytes(path, project):
    write_project(project, path)
    first, reopened = path.read_bytes(), read_project(path)
    assert contents(reopened.station) == contents(project.station)
    write_project(reopened, path)
    assert path.read_bytes() == first


def test_the_stored_names_are_those_of_files_already_saved():
    stored = {name: set(names.split()) for name, names in stored_names(Station).items()}
    assert stored == {name: set(names.split()) for name, names in STORED_NAMES.items()}


def test_the_file_is_a_plain_zip_that_records_no_time(saved):
    with ZipFile(BytesIO(saved)) as archive:
        manifest = json.loads(archive.read(MANIFEST))
        xy = np.load(archive.open(manifest["station"]["base"]["network"]["node_xy"]))
        assert {entry.date_time for entry in archive.infolist()} == {(1980, 1, 1, 0, 0, 0)}
    assert manifest["version"] == 3
    assert manifest["station"]["tours"][0]["roster"] == [["car", 7], ["foot", 7]]
    assert manifest["station"]["tours"][0]["plan"][0] == {
        "name": "Car 1",
        "type": "car",
        "pinned": False,
        "corner": 0,
    }
    assert xy[5].tolist() == [1000, 500]


@given(st.data())
def test_a_file_cut_short_anywhere_is_called_damaged(saved, path, data):
    path.write_bytes(saved[: data.draw(st.integers(0, len(saved) - 1))])
    with pytest.raises(InputError, match="damaged"):
        read_project(path)


@settings(max_examples=300)
@given(st.data())
def test_a_changed_byte_gives_the_same_project_or_a_message(saved, path, data):
    content = bytearray(saved)
    content[data.draw(st.sampled_from(range(len(saved))))] ^= data.draw(st.integers(1, 255))
    path.write_bytes(content)
    try:
        reopened = read_project(path)
    except InputError:
        return
    assert contents(reopened.station) == contents(PROJECT.station)


def test_other_kinds_of_file_are_called_foreign(path):
    path.write_text("type,corner\ncar,1\n")
    with pytest.raises(InputError, match="not a PatrolCube project"):
        read_project(path)
    with ZipFile(path, "w") as archive:
        archive.writestr("streets.shp", "")
    with pytest.raises(InputError, match="not a PatrolCube project"):
        read_project(path)


def test_a_missing_file_and_a_folder_are_explained(tmp_path):
    with pytest.raises(InputError, match="There is no file"):
        read_project(tmp_path / "gone.patrol")
    with pytest.raises(InputError, match="cannot be read"):
        read_project(tmp_path)


@pytest.mark.parametrize(
    ("key", "value"), [("version", 4), ("station.drones", 3), ("station.base.model", "later")]
)
def test_a_later_version_field_or_choice_is_called_newer(saved, path, key, value):
    with pytest.raises(InputError, match="newer PatrolCube"):
        read_project(edited(saved, path, key, value))


@pytest.mark.parametrize(
    ("key", "change", "cause"),
    [
        ("segments.ends", lambda ends: ends + 1, "does not exist"),
        ("segments.ends", lambda ends: ends - 1, "does not exist"),
        ("segments.ends", np.ravel, "differ in size"),
        ("segments.name", lambda name: name + 99, "does not exist"),
        ("segments.road_class", lambda road_class: road_class + 9, "does not exist"),
        ("segments.length_m", np.negative, "impossible length"),
        ("segments.length_m", lambda length: length * np.nan, "impossible length"),
        ("segments.length_m", lambda length: length * np.inf, "impossible length"),
        ("segments.one_way", np.ones_like, "cannot drive"),
        ("segments.one_way", lambda one_way: one_way[1:], "differ in size"),
        ("segments.shape_start", np.flip, "impossible shape"),
        ("segments.shape_xy", lambda xy: xy[1:], "impossible shape"),
        ("node_xy", lambda xy: xy * np.nan, "position"),
        ("corner_ids", ["0", "1"], "does not exist"),
        ("corner_ids", [], "differ in size"),
    ],
)
def test_streets_that_would_mislead_a_kernel_are_refused(saved, path, key, change, cause):
    with pytest.raises(InputError, match=f"damaged.*{cause}"):
        read_project(edited(saved, path, f"station.base.network.{key}", change))


@pytest.mark.parametrize(
    ("key", "change"),
    [
        ("version", "1"),
        ("station", None),
        ("shift", 1),
        ("station.tours", []),
        ("station.periods.0.demand", {"given": {"weights": "arrays/0.npy"}}),
        ("station.tours.0.plan", [{"name": "Car 1", "type": "car", "corner": 6}]),
        ("station.tours.0.roster", [["car", -1]]),
        ("station.periods.0.calls_per_hour", float("nan")),
        ("station.base.network.node_xy", "arrays/absent.npy"),
        ("station.base.network.node_xy", np.ravel),
        ("station.base.network.node_xy", lambda xy: xy.astype(object)),
        (
            "station.base.network.node_xy",
            lambda xy: npy(xy).replace(b"(6, 2), }" + b" " * 12, b"(6000000000000, 2), }"),
        ),
    ],
)
def test_impossible_contents_are_called_damaged(saved, path, key, change):
    with pytest.raises(InputError, match="damaged"):
        read_project(edited(saved, path, key, change))


def test_a_project_that_was_saved_with_no_unit_types_is_given_some_and_told(path):
    write_project(Project("Bare", problem_on(grid(3)), roster={}), path)
    project = read_project(edited(path.read_bytes(), path, "station.base.unit_types", []))
    assert [kind.name for kind in project.problem.unit_types] == ["foot", "motorcycle", "car"]
    assert "no unit types" in project.warnings[0]
    with pytest.raises(InputError, match="at least one unit type"):
        with_unit_types(project, (), {})


def test_a_packing_method_with_no_bound_on_its_output_is_refused(saved, path):
    assert read_project(edited(saved, path, "station.title", "Edited")).title == "Edited"
    with pytest.raises(InputError, match="damaged"):
        read_project(edited(saved, path, "station.title", "Edited", ZIP_BZIP2))


@pytest.mark.parametrize("limit", ["_MAX_MANIFEST_BYTES", "_MAX_UNPACKED_BYTES"])
def test_a_project_over_a_limit_is_neither_opened_nor_saved(saved, path, monkeypatch, limit):
    path.write_bytes(saved)
    monkeypatch.setattr(project_file, limit, 500)
    with pytest.raises(InputError, match="larger than"):
        read_project(path)
    with pytest.raises(InputError, match="larger than"):
        write_project(PROJECT, path)


def test_a_project_that_could_not_be_reopened_does_not_replace_a_good_file(saved, path):
    path.write_bytes(saved)
    dead_end = network_of([(0, 0), (9, 0)], [(0, 1)], one_way=True)
    with pytest.raises(InputError, match="cannot drive"):
        write_project(Project("", problem_on(dead_end)), path)
    assert path.read_bytes() == saved
