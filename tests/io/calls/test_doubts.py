"""Call types, and the questions that an import asks about its own result."""

import csv
from datetime import timedelta
from random import Random

import pytest

import patrolcube
from patrolcube.io.calls.conclusions import calls_by_hour_of_day, calls_by_week
from patrolcube.io.projection import to_lon_lat
from patrolcube.solver.from_calls.span import rate_per_hour
from tests.io.calls.logs import LON_LAT, PLANE, TOWN, made_calls, read, said

CALLS = made_calls(count=120)
TYPES = ["Traffic Stop", "Theft", "Alarm", "theft ", "Traffic Stop", "Test call"]


@pytest.fixture
def file_of(tmp_path):
    def file_of(calls=CALLS, **cells):
        """By heading, the cell for a call and its position."""
        cells = {
            "lon": lambda call, _: LON_LAT[call.corner][0],
            "lat": lambda call, _: LON_LAT[call.corner][1],
            "Received": lambda call, _: call.received,
        } | cells
        rows = [[cell(call, i) for cell in cells.values()] for i, call in enumerate(calls)]
        with (tmp_path / "log.csv").open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows([list(cells), *rows])
        return tmp_path / "log.csv"

    return file_of


def keys(found):
    return [question.key for question in found.questions]


def typed(_, i):
    return TYPES[i % 6]


def test_a_clean_log_gets_no_question(file_of):
    found = read(file_of(Nature=lambda _, i: TYPES[1 + i % 2]))
    assert found.warnings == ()
    mondays, counts = calls_by_week(found.log)
    weeks = [call.received.isocalendar().week for call in CALLS]
    assert counts.tolist() == [weeks.count(monday.isocalendar().week) for monday in mondays]


@pytest.mark.parametrize("heading", ["Nature", "Column7"])
def test_call_types_are_counted_and_guessed(file_of, heading):
    found = read(file_of(**{heading: typed}))
    assert set(found.types) == {
        ("TRAFFIC STOP", 40, "own"),
        ("THEFT", 40, "public"),
        ("ALARM", 20, "public"),
        ("TEST CALL", 20, "out"),
    }
    assert found.log.skipped == {"left out": 20}
    assert found.log.public.type_counts() == [("THEFT", 40), ("ALARM", 20)]


def test_marks_are_saved_and_read_the_next_export(file_of, tmp_path):
    marks = {"alarm": "out", "Traffic stop": "public", "Arson": "own"}
    project = patrolcube.Project("", TOWN)
    project = patrolcube.load_calls(project, file_of(CALLS[:60], Type=typed), call_types=marks)
    assert "no such call type: ARSON" in " ".join(project.warnings)
    patrolcube.save(project, tmp_path / "town.patrol")
    project = patrolcube.load(tmp_path / "town.patrol")
    project = patrolcube.load_calls(project, file_of(CALLS[60:], Type=typed), add=True)
    assert dict(project.calls.public.type_counts()) == {"THEFT": 40, "TRAFFIC STOP": 40}


@pytest.mark.parametrize("hour", [0, 9])
def test_a_pile_at_one_minute_can_be_kept_out_of_its_hour(file_of, hour):
    def received(call, i):
        return call.received if i % 8 else call.received.replace(hour=hour, minute=0)

    path, key = file_of(Received=received), f"time-{hour:02}:00"
    asked, agreed, denied = (read(path, answers=a) for a in ({}, {key: True}, {key: False}))
    assert f"--calls-answer {key}=yes" in said(asked)
    assert keys(agreed) == keys(denied) == []
    real = sum(call.received.hour == hour for i, call in enumerate(CALLS) if i % 8)
    assert calls_by_hour_of_day(agreed.log)[hour] == real
    assert calls_by_hour_of_day(denied.log)[hour] == real + 15
    assert rate_per_hour(agreed.log) == pytest.approx(rate_per_hour(denied.log), rel=0.05)


def test_times_rounded_to_the_hour_are_no_pile(file_of):
    calls = made_calls(count=900)
    assert keys(read(file_of(calls, Received=lambda c, _: c.received.replace(minute=0)))) == []


def test_a_pile_at_one_corner_can_be_kept_off_the_map(file_of):
    path = file_of([call._replace(corner=4 if call.number % 4 else 0) for call in CALLS])
    (key,) = keys(read(path))
    log = read(path, answers={key: True}).log
    assert (log.used, log.skipped, len(log.corner)) == (30, {"no place": 90}, 120)


def test_a_far_default_point_gives_way_to_the_address_or_is_asked_about(file_of):
    far = {
        "lon": lambda call, i: LON_LAT[call.corner][0] if i % 4 else -98.5795,
        "lat": lambda call, i: LON_LAT[call.corner][1] if i % 4 else 39.8283,
    }
    found = read(
        file_of(**far, Address=lambda c, _: TOWN.network.place(c.corner).replace("×", "&"))
    )
    assert found.log.corner.tolist() == [call.corner for call in CALLS]
    assert keys(read(file_of(**far))) == ["far-point"]
    assert read(file_of(**far), answers={"far-point": True}).log.skipped == {"no place": 30}


def test_in_a_regional_log_degrees_are_believed_over_codes_that_happen_to_fit(file_of):
    random = Random(0)
    found = read(
        file_of(
            lon=lambda call, i: LON_LAT[call.corner][0] + bool(i % 6) * random.uniform(0.1, 0.4),
            Code=lambda call, _: round(-1e6 * LON_LAT[call.corner][0]),
            Northing=lambda call, _: round(1e6 * LON_LAT[call.corner][1]),
            Easting=lambda *_: random.randrange(500_000, 560_000),
        )
    )
    assert (found.log.columns["x"], found.log.columns["y"], found.log.used) == ("lon", "lat", 20)
    assert keys(found) == ["too-far"]


def test_rows_merged_from_different_places_can_be_parted(file_of):
    calls = [CALLS[i // 3]._replace(corner=i % 9) for i in range(120)]
    path, columns = file_of(calls, Batch=lambda _, i: 100 + i // 3), {"incident": "Batch"}
    assert keys(read(path, columns=columns)) == ["separate-rows"]
    assert read(path, columns=columns, answers={"separate-rows": True}).log.used == 120


def test_a_second_pair_of_coordinates_is_offered_if_it_lies_elsewhere(file_of):
    def pair(shift_m):
        points = to_lon_lat(TOWN.network.corner_xy + shift_m, PLANE).round(6)
        return {
            "Geo lon": lambda call, _: points[call.corner][0],
            "Geo lat": lambda call, _: points[call.corner][1],
        }

    assert keys(read(file_of(**pair(10)))) == []
    (question,) = (found := read(file_of(**pair(250)))).questions
    assert {question.columns["x"], found.log.columns["x"]} == {"lon", "Geo lon"}


def test_a_second_time_is_offered_if_it_is_often_earlier(file_of):
    def created(call, i):
        return call.received + timedelta(hours=(-1) ** i * (2 + i % 5))

    (question,) = (found := read(file_of(Created=created))).questions
    assert {question.columns["date"], found.log.columns["date"]} == {"Received", "Created"}


@pytest.mark.parametrize(
    ("heading", "yes", "no"),
    [
        ("Cancelled", "Y", "N"),
        ("Result", "Car sent, but cancelled while on its way", "Not cancelled"),
    ],
)
def test_cancelled_calls_are_counted_however_they_are_marked(file_of, heading, yes, no):
    found = read(file_of(**{heading: lambda _, i: no if i % 4 else yes}))
    assert f"({yes.upper()}: 30)" in said(found)
