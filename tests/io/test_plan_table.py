from dataclasses import replace

import pytest
import xlsxwriter

from patrolcube.errors import InputError
from patrolcube.io.loading import load
from patrolcube.io.plan_table import read_plan
from patrolcube.solver.units import Unit


@pytest.fixture
def problem(tmp_path):
    (tmp_path / "nodes.csv").write_text("id,lon,lat\n70,10,50\n30,10.01,50\n")
    (tmp_path / "edges.csv").write_text("from,to\n70,30\n")
    return load(tmp_path).problem


@pytest.fixture
def plan_of(tmp_path):
    def read(text, problem):
        (tmp_path / "plan.csv").write_text(text)
        return read_plan(tmp_path / "plan.csv", problem)

    return read


def test_corners_are_source_ids_and_made_up_names_avoid_given_ones(plan_of, problem):
    plan = plan_of("Type;Corner;Name\nCAR;30;\ncar;70;Car 1\n", problem)
    assert plan == (Unit("Car 2", "car", 1), Unit("Car 1", "car", 0))


def test_a_point_goes_to_its_nearest_corner(plan_of, problem):
    assert plan_of("type,lat,lon\nfoot,50.001,10.008\n", problem) == (Unit("Foot 1", "foot", 1),)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("type,corner\nhorse,30", "“horse”.* foot, motorcycle, car"),
        ("type,corner\ncar,1", "no such corner"),
        ("type,lon,lat\ncar,10,50\ncar,50,10", "Line 3 .* swapped"),
        ("type,lon,lat\ncar,10,500", "more than 500 m"),
        ("type\ncar", "where the units stand"),
        ("type,corner,name\ncar,30,A\ncar,70,A", "Two units"),
        pytest.param("type,corner" + "\ncar,30" * 501, "at most 500", id="too many"),
    ],
)
def test_a_bad_plan_is_refused_with_its_cause(plan_of, problem, text, message):
    with pytest.raises(InputError, match=message):
        plan_of(text, problem)


def test_points_need_streets_with_a_place_on_earth(plan_of, problem):
    nowhere = replace(problem, network=replace(problem.network, crs=None))
    with pytest.raises(InputError, match="no known place"):
        plan_of("type,lon,lat\ncar,10,50", nowhere)


def test_a_plan_in_portuguese_is_found_among_other_sheets(tmp_path, problem):
    rows = [("Tipo", "Esquina", "Fixada"), ("car", "30,0", "Sim"), ("car", "70,0", "não")]
    with xlsxwriter.Workbook(tmp_path / "plan.xlsx") as book:
        book.add_worksheet("Escala").write_column(0, 0, ["nome", *range(50)])
        sheet = book.add_worksheet("Postos")
        for line, row in enumerate(rows):
            sheet.write_row(line, 0, row)
    notes = []
    plan = read_plan(tmp_path / "plan.xlsx", problem, on_note=notes.append)
    assert [(unit.corner, unit.pinned) for unit in plan] == [(1, True), (0, False)]
    assert notes == ["Of “plan.xlsx”, only “Postos” was read. Passed over: Escala."]
