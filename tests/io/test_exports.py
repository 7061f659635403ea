import csv
import errno
import json
import os
from dataclasses import replace
from zipfile import ZipFile

import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from python_calamine import CalamineWorkbook

from patrolcube import InputError, Project, Unit, export, read_plan, save
from patrolcube.cli import main
from patrolcube.wording import words
from tests.towns import grid, problem_on

PLANE = "+proj=aeqd +lat_0=-20 +lon_0=-45 +datum=WGS84 +units=m"
NAMES = ["=1+1", "<b>x</b>", "São; João, 1", "007", "<r>&</r>"]


def project_with(names, *, crs=PLANE):
    problem = problem_on(replace(grid(5, 2), crs=crs), calls_per_hour=2)
    plan = tuple(Unit(name, "car", 2 * i, pinned=i == 1) for i, name in enumerate(names))
    return Project("Grid", problem, roster={"car": len(plan)}, plan=plan)


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


@pytest.mark.parametrize("decimal_comma", [False, True])
def test_the_csv_reads_back_as_the_same_plan(tmp_path, monkeypatch, decimal_comma):
    monkeypatch.setattr(words, "_locale", words.Locale(decimal_comma=decimal_comma))
    project, path = project_with(NAMES), tmp_path / "a.csv"
    export(project, path)
    assert read_plan(path, project.problem) == project.plan
    assert path.read_bytes().startswith(b'\xef\xbb\xbf"name"' + (b";" if decimal_comma else b","))


@given(st.text('=+-@1a;,"é ', min_size=1, max_size=8).filter(lambda name: name == name.strip()))
def test_no_name_becomes_a_formula_or_is_changed(tmp_path_factory, name):
    project, path = project_with([name]), tmp_path_factory.getbasetemp() / "names.csv"
    export(project, path)
    assert rows_of(path)[0]["name"][0] not in "=+-@"
    assert read_plan(path, project.problem) == project.plan


def test_a_lone_unit_is_busy_as_often_as_calls_find_it_so(tmp_path):
    export(project_with(["A"]), tmp_path / "a.csv")
    [row] = rows_of(tmp_path / "a.csv")
    assert float(row["workload"]) == pytest.approx(float(row["plan_all_busy"]))
    assert (row["calls_in_beat"], row["plan_method"]) == ("1.0", "exact")


def test_the_workbook_holds_names_as_text_and_figures_as_numbers(tmp_path):
    path = tmp_path / "a.xlsx"
    export(project_with(NAMES), path)
    _, *rows = CalamineWorkbook.from_path(path).get_sheet_by_name("Posts").to_python()
    assert [row[0].strip() for row in rows] == NAMES
    assert sum(row[4] for row in rows) == pytest.approx(1, abs=1e-3)
    with ZipFile(path) as book:
        assert b"<f>" not in book.read("xl/worksheets/sheet1.xml")


def test_the_workbook_reads_back_with_its_pins(tmp_path):
    project, path = project_with(["A", "B"]), tmp_path / "a.xlsx"
    export(project, path)
    assert read_plan(path, project.problem, on_note=lambda note: None) == project.plan


def test_each_unit_stands_in_its_beat_on_earth(tmp_path):
    export(project_with(NAMES), tmp_path / "a.geojson")
    shapes = {
        (f["properties"]["kind"], f["properties"]["name"]): shapely.geometry.shape(f["geometry"])
        for f in json.loads((tmp_path / "a.geojson").read_bytes())["features"]
    }
    assert shapes["unit", "=1+1"].coords[0] == (-45, -20)
    for name in NAMES:
        beat = shapes["beat", name]
        assert beat.is_valid
        assert beat.geoms[0].exterior.is_ccw
        assert beat.contains(shapes["unit", name])


@pytest.mark.parametrize(
    ("names", "file", "cause"),
    [
        (NAMES, "a.geojson", "place on Earth"),
        (NAMES, "a.doc", "must end"),
        ([], "a.csv", "no units"),
    ],
)
def test_a_refusal_names_its_cause_and_writes_nothing(tmp_path, names, file, cause):
    with pytest.raises(InputError, match=cause):
        export(project_with(names, crs=None), tmp_path / "first.csv", tmp_path / file)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("name", ["a.csv", "a.xlsx", "a.geojson", "a.png"])
def test_a_full_disk_leaves_the_old_export_whole(qapp, tmp_path, monkeypatch, name):
    def full(_):
        raise OSError(errno.ENOSPC, "full")

    (path := tmp_path / name).write_text("old")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(InputError, match="disk is full"):
        export(project_with(NAMES), path)
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]


def test_the_command_line_writes_each_export_but_never_over_its_input(tmp_path, capsys):
    source, table, book = (str(tmp_path / name) for name in ("a.patrol", "a.csv", "a.xlsx"))
    save(project_with(NAMES), source)
    assert main(["evaluate", source, "--export", table, "--export", book]) == 0
    assert len(list(tmp_path.iterdir())) == 3
    assert main(["evaluate", source, "--plan", table, "--export", table]) == 2
    assert "is an input file" in capsys.readouterr().err
