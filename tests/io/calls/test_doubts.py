"""Call types, and the questions that an import asks about its own result."""

import csv
import json
from datetime import UTC, date, timedelta
from random import Random

import pytest

import patrolcube
from patrolcube.io.calls.conclusions import calls_by_hour_of_day, calls_by_week
from patrolcube.io.calls.times.zone_database import find_zone
from patrolcube.io.projection import to_lon_lat
from patrolcube.solver.from_calls.span import rate_per_hour
from tests.io.calls.logs import LON_LAT, PLANE, TOWN, made_calls, moments, read, said, write

CALLS = made_calls(count=120)
TYPES = ["Traffic Stop", "Theft", "Alarm", "theft ", "Traffic Stop", "Test call"]
NIGHTLY = [  # quiet from 02:00 to 07:00
    call
    for call in made_calls(count=330)
    if not 2 <= call.received.hour < 7 or call.number % 8 == 0
]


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
        ("CXL_FLAG", "-1", "0"),
        ("Result", "Car sent, but cancelled while on its way", "Not cancelled"),
    ],
)
def test_cancelled_calls_are_counted_however_they_are_marked(file_of, heading, yes, no):
    found = read(file_of(**{heading: lambda _, i: no if i % 4 else yes}))
    assert f"({yes.upper()}: 30)" in said(found)


def arrived(call, _):
    return call.visits[0].arrival


def cleared(call, _):
    return call.visits[0].clear


def minutes(call, _):
    return call.on_scene_min


def case_closed(call, i):
    return call.visits[0].clear + timedelta(hours=5 + i % 40)


def as_answered(path, key):
    """The log, once its only question has been answered with yes."""
    (question,) = read(path).questions
    found = read(path, columns=question.columns, answers={} if question.columns else {key: True})
    assert (question.key, found.questions) == (key, ())
    return found.log


@pytest.mark.parametrize(
    ("key", "cells"),
    [
        ("other-close", {"Arrived": arrived, "Closed": case_closed, "Unit done": cleared}),
        ("other-close", {"Arrived": arrived, "Closed": case_closed, "Minutes on scene": minutes}),
        ("other-unit", {"Duration (min)": lambda call, _: 60 * call.on_scene_min}),
    ],
)
def test_an_unlikely_time_on_scene_is_set_against_a_likely_one(file_of, key, cells):
    log = as_answered(file_of(**cells), key)
    assert log.on_scene_min.tolist() == [call.on_scene_min for call in CALLS]


def test_of_two_closes_the_one_that_gives_likely_stays_is_read(file_of):
    found = read(file_of(Arrived=arrived, Completed=arrived, Cleared=cleared))
    assert (found.log.columns["close"], found.questions) == ("Cleared", ())


def test_a_first_time_under_an_unknown_heading_is_asked_about(tmp_path):
    rows = [[call.corner, *call.visits[0][2:]] for call in CALLS]
    path = write(tmp_path / "log.csv", ["First unit time", "Cleared"], rows)
    log = as_answered(path, "first-time-is-arrival")
    assert log.on_scene_min.tolist() == [call.on_scene_min for call in CALLS]
    assert read(write(path, ["Date and time", "Cleared"], rows)).warnings == ()
    alone = write(path, ["First unit time"], [row[:2] for row in rows])
    assert "does not say what time that is" in said(read(alone))


def test_a_time_with_a_daily_rhythm_is_offered_or_preferred(file_of):
    def file_with(stamp):
        return file_of(NIGHTLY, Received=stamp, When=lambda call, _: call.received)

    times = [call.received for call in NIGHTLY]
    flat = file_with(lambda call, i: call.received.replace(hour=i % 24))
    assert moments(as_answered(flat, "other-time")) == times
    by_a_clerk = read(file_with(lambda call, i: call.received.replace(hour=9 + i % 8)))
    assert (moments(by_a_clerk.log), by_a_clerk.questions) == (times, ())


def test_times_that_are_quiet_as_in_utc_are_moved_once_the_user_agrees(file_of):
    def in_utc(call, _):
        return (
            call.received.replace(tzinfo=find_zone("Toronto")).astimezone(UTC).replace(tzinfo=None)
        )

    calls = [call for call in NIGHTLY if call.received.date() != date(2025, 3, 9)]
    path = file_of(calls, Received=in_utc)
    assert moments(as_answered(path, "in-utc")) == [call.received for call in calls]
    denied = read(path, answers={"in-utc": False}, time_zone="Toronto")
    assert moments(denied.log) == [in_utc(call, 0) for call in calls]


def test_leaving_the_scene_for_a_hospital_is_not_being_free(file_of):
    def later(by_min):
        return lambda call, _: call.visits[0].clear + timedelta(minutes=by_min)

    cells = {"Arrived": arrived, "Left Scene": cleared, "At Hospital": later(10)}
    assert "“At Hospital” shows that some were still busy" in said(read(file_of(**cells)))
    found = read(file_of(**cells, **{"Hospital clear": later(25)}))
    assert found.log.on_scene_min.tolist() == [call.on_scene_min + 25 for call in CALLS]
    assert "still busy" not in said(found)


@pytest.mark.parametrize(
    ("heading", "values", "expected"),
    [("Grade", "3 1 2", "1 2 3"), ("Grade", "Sgt Cpl Ofc", ""), ("Grade", "9 10 11", ""),
     ("Grade", "F1 M1 M2", ""), ("MPDS level", "A E D", "ECHO DELTA ALPHA"),
     ("Dispatch code", "26A1 9E1 10D2", "ECHO DELTA ALPHA"),
     ("Nivel", "Alfa Eco Delta", "ECO DELTA ALFA")],
)  # fmt: skip
def test_grades_and_levels_are_judged_by_their_values(file_of, heading, values, expected):
    log = read(file_of(**{heading: lambda _, i: values.split()[i % 3]})).log
    assert log.priorities == tuple(expected.split())


@pytest.mark.parametrize(
    "cells",
    [{"UNIT_A": "P1", "UNIT_B": "P2", "UNIT_C": "P3"}, {"Viaturas": "P1, P2 e P3"},
     {"Lead unit": "P1", "Support unit": "P2", "Other unit": "P3", "Assisted": "Y"},
     {"Units": '["P1", "P2", "P3"]'}],
)  # fmt: skip
def test_every_further_unit_is_found(file_of, cells):
    def cell(heading, text):
        return lambda _, i: text if i % 2 else "P2" * (heading == next(iter(cells)))

    log = read(file_of(**{heading: cell(heading, text) for heading, text in cells.items()})).log
    assert (log.units_per_call, log.units.call_signs) == (2, ("P1", "P2", "P3"))


@pytest.mark.parametrize("heading", ["# of Calls", "Call Volume", "Total de casos"])
def test_a_count_of_calls_has_many_names(file_of, heading):
    assert read(file_of(**{heading: lambda _, i: 1 + i % 3})).log.used == 2 * len(CALLS)


@pytest.mark.parametrize(
    "shape",
    [
        lambda records: dict(enumerate(records)),
        lambda records: {key: [each[key] for each in records] for key in records[0]},
        lambda records: {"columns": [*records[0]], "data": [[*r.values()] for r in records]},
        lambda records: {"features": [{"attributes": each} for each in records]},
    ],
    ids=["by key", "by column", "split", "Esri"],
)
def test_json_need_not_be_a_list_of_records(file_of, tmp_path, shape):
    records = list(csv.DictReader(file_of().read_text().splitlines()))
    (path := tmp_path / "log.json").write_text(json.dumps(shape(records)))
    assert moments(read(path).log) == [call.received for call in CALLS]
