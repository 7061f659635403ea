from datetime import time

import pytest
from xlsxwriter import Workbook

import patrolcube
from patrolcube import InputError, Project, Unit, read_duties, set_tours, write_duties
from patrolcube.io.tables.clock import Clock, days_in, days_text
from patrolcube.solver.editing.plans import with_plan
from patrolcube.solver.hours import Hours
from patrolcube.solver.shift import Break, Tour
from patrolcube.solver.units import NamedPlan
from tests.towns import grid, problem_on

HEADINGS = "type,corner,name,days,from,to,briefing_min,break_at,break_min"
DAY, NIGHT = "car,1,A,Mon-Fri,07:00,19:00,20,12:00,40", "car,2,B,Mon-Fri,19:00,07:00,0,00:20,30"
PROJECT = Project("Grid", problem_on(grid(3, 3)))


@pytest.fixture
def read(tmp_path):
    def read(*rows, headings=HEADINGS, project=PROJECT, **options):
        path = tmp_path / "duties.csv"
        path.write_text("\n".join([headings, *rows]), encoding="utf-8")
        return read_duties(path, project, **options)

    return read


def test_rows_with_the_same_days_hours_and_briefing_make_one_tour(read):
    day, night = read(DAY, NIGHT, "foot,3,C,Mon-Fri,07:00,19:00,20,,")
    assert (day.name, day.hours, day.briefing_min) == ("Day", Hours.parse("Mon-Fri 7-19"), 20)
    assert day.roster == {"car": 1, "foot": 1}
    assert day.breaks == {"A": (Break(300, 40),), "C": ()}
    assert (night.name, night.breaks) == ("Night", {"B": (Break(320, 30),)})


@pytest.mark.parametrize(
    "cells",
    [
        "7:00;19:00;0:20",
        "0700;1900;0020",
        "700;1900;20",
        "700.0;1900.0;20.0",
        "7 am;7 PM;12:20 a.m.",
        "7h;19h00;0h20",
        "7.00;19.00;0.20",
        "07:00:00;18:59:59.9;1899-12-31 00:20:00",
        "0,291666667;0,791666667;0,013888889",
    ],
)
def test_times_read_the_same_however_they_are_written(read, cells):
    end, start, due = cells.split(";")
    row = f"car;2;B;seg a sex;{start};{end};;{due};30 min"
    assert read(row, headings=HEADINGS.replace(",", ";")) == read(NIGHT)


@pytest.mark.parametrize("cell", ["24:00", "2400", "0:00", "12 am", "midnight", "1 day, 0:00:00"])
def test_midnight_has_many_names(cell):
    assert [minute % 1440 for minute in Clock.of([cell]).minutes(cell)] == [0]


@pytest.mark.parametrize("cell", ["25:00", "7:60", "13 pm", "7.5", "-7", "soon", "7-15", "12345"])
def test_what_is_no_time_is_refused(read, cell):
    with pytest.raises(InputError, match=f"Line 2 .*“{cell}” under “from”"):
        read(DAY.replace("07:00", cell))


@pytest.mark.parametrize(
    ("cells", "days"),
    [
        ("Mon–Fri|MONDAY to Friday|weekdays|2ª a 6ª|de lunes a viernes|dias úteis", "Mon-Fri"),
        ("segunda-feira à sexta-feira|Mo Tu We Th Fr|lun-mié, jue y vie", "Mon-Fri"),
        ("daily|Every day|todos os dias|todos los días|diario|Sun-Sat|seg-dom", "Mon-Sun"),
        ("Fri-Mon|sex/sáb/dom/seg|Mon, Fri - Sun", "Mon,Fri-Sun"),
        ("weekends|sábado e domingo|fin de semana|Sat & Sun", "Sat-Sun"),
    ],
)
def test_days_are_read_in_three_languages(cells, days):
    assert {days_text(days_in(cell)) for cell in cells.split("|")} == {days}


@pytest.mark.parametrize("cell", ["", "S", "Mon-", "1-5", "Mon-Fry", "not Sun"])
def test_unclear_days_are_not_guessed(cell):
    assert days_in(cell) is None


def test_a_spreadsheets_own_times_are_read(read, tmp_path):
    with Workbook(path := tmp_path / "duties.xlsx") as book:
        sheet, clock = book.add_worksheet(), book.add_format({"num_format": "hh:mm"})
        sheet.write_row(0, 0, HEADINGS.split(","))
        sheet.write_row(1, 0, ["car", 1, "A", "daily"])
        sheet.write_row(1, 4, [time(16), 1, time(0, 20), time(20, 10), time(0, 40)], clock)
    assert read_duties(path, PROJECT) == read("car,1,A,Mon-Sun,16:00,24:00,20,20:10,40")


@pytest.mark.parametrize("cells", ["9:00 15:00,15 40", '"3 pm, 9 am","40,15"', "9h e 15h,15+40"])
def test_a_cell_may_hold_several_breaks(read, cells):
    (tour,) = read(f"car,1,A,daily,7:00,19:00,0,{cells}")
    assert tour.breaks["A"] == (Break(120, 15), Break(480, 40))


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("car,3,b,Sat,06:00,14:00,0,,", "two places at once: line 3"),
        (DAY, "two places at once: line 2"),
        ("car,3,C,Sat,06:00,14:00,0,13:30,40", "13:30 lies outside its tour"),
        ("car,3,C,Sat,06:00,14:00,0,05:00,40", "05:00 lies outside its tour"),
        ("car,3,C,Sat,06:00,14:00,0,9:00 9:30,40", "overlap"),
        ("car,3,C,Sat,06:00,14:00,0,,40", "time of day"),
        ("car,3,C,Sat,06:00,14:00,480,,", "shorter than its tour"),
        ("car,3,C,Sat,06:00,14:00,-5,,", "number of minutes"),
    ],
)
def test_a_fault_names_its_row(read, row, words):
    with pytest.raises(InputError, match=f"Line 4 .*{words}"):
        read(DAY, NIGHT, row)


def test_a_unit_may_work_one_tour_straight_after_another(read):
    assert len(read(DAY, NIGHT.replace(",B,", ",A,"))) == 2


def test_a_misspelt_heading_is_named(read):
    notes = []
    read(DAY, headings=HEADINGS.replace("days", "dyas"), on_note=notes.append)
    assert "dyas" in notes[0]


def test_a_tour_takes_the_name_and_kept_plans_of_the_shift_with_its_hours(read):
    kept = (NamedPlan("Old", (Unit("X", "car", 4),), is_today=True),)
    project = patrolcube.add_shift(PROJECT, "Late", "Mon-Fri 19-7").edited(kept=kept)
    day, night = read(DAY, NIGHT, project=project)
    assert (day.kept, night.name, night.kept) == ((), "Late", kept)


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_what_is_written_reads_back_the_same_and_text_stays_text(tmp_path, suffix):
    plan = (Unit("=1+1", "car", 1, pinned=True), Unit("007", "car", 2), Unit("São", "foot", 3))
    breaks = {"=1+1": (Break(60, 15), Break(400, 37.5)), "007": (), "São": (Break(90, 20),)}
    hours, roster = Hours.parse("Fri-Mon 17:15-2:15"), {"car": 2, "foot": 1}
    tour = Tour("@late", hours, roster=roster, plan=plan, briefing_min=7.5, breaks=breaks)
    write_duties(set_tours(PROJECT, [tour]), path := tmp_path / f"duties{suffix}")
    assert read_duties(path, PROJECT) == (tour,)
    assert b'"=' not in path.read_bytes() or suffix == ".xlsx"


def test_overlapping_shifts_that_number_their_cars_alike_read_back(tmp_path):
    project = with_plan(PROJECT, (Unit("Car 1", "car", 1),))
    project = patrolcube.add_shift(patrolcube.add_shift(project, "A", "6-18"), "B", "12-24")
    write_duties(project, path := tmp_path / "duties.csv")
    assert [tour.plan[0].name for tour in read_duties(path, project)] == ["Car 1", "Car 1 (B)"]
