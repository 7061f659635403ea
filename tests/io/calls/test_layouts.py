"""Layouts that could be misread with no sign of it, each with the values that were written."""

import csv
import json
from datetime import timedelta

import numpy as np
import pytest

from patrolcube.errors import InputError
from patrolcube.io.projection import to_plane
from tests.io.calls.logs import LON_LAT, made_calls, moments, read, said, write

CALLS = made_calls(count=60)
CORNERS, RECEIVED = [call.corner for call in CALLS], [call.received for call in CALLS]


def minutes(count):
    return timedelta(minutes=count)


def table(path, headings, rows):
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([headings, *rows])
    return path


@pytest.fixture
def path(tmp_path):
    return tmp_path / "calls.csv"


@pytest.mark.parametrize(
    ("left", "free"),
    [("Left Scene", "Available"), ("Depart Scene", "Cleared"), ("Cleared", "In Service")],
)
def test_a_unit_is_busy_until_it_is_free_again(path, left, free):
    rows = [(c.corner, *(c.received + minutes(n) for n in (0, 6, 26, 38, 61))) for c in CALLS]
    found = read(write(path, ["Received", "At Scene", left, "At Hospital", free], rows))
    assert set(found.log.on_scene_min) == {55}


@pytest.mark.parametrize("arrival", ["At Incident", "Attended", "Incident Contact", "T3"])
def test_an_arrival_under_an_odd_heading_does_not_date_the_call(path, arrival):
    rows = [(c.corner, *(c.received + minutes(n) for n in (7, 0, 37))) for c in CALLS]
    log = read(write(path, [arrival, "Logged", "Cleared"], rows)).log
    assert (moments(log), set(log.on_scene_min)) == (RECEIVED, {30})


def test_a_date_takes_the_earliest_of_the_clocks_beside_it(path):
    rows = [
        (c.corner, c.received.date(), *((c.received + minutes(n)).time() for n in (7, 0)))
        for c in CALLS
    ]
    assert moments(read(write(path, ["Date", "Contact Time", "Alarm Time"], rows)).log) == RECEIVED


@pytest.mark.parametrize(
    ("heading", "levels"),
    [("Grade", ("1", "2", "3")), ("Response Level", ("ECHO", "CHARLIE", "ALPHA")), ("Sector", ())],
)
def test_priorities_under_other_headings(path, heading, levels):
    values = levels or ("ALPHA", "BRAVO", "DELTA")
    rows = [(c.corner, c.received, values[c.number % 3]) for c in CALLS]
    assert read(write(path, ["Received", heading], rows)).log.priorities == levels


@pytest.mark.parametrize(
    ("rewrite", "words"),
    [
        (lambda point: point[::-1], "swapped"),
        (lambda point: to_plane(np.array([point]), "EPSG:4326", "EPSG:32617")[0], "second system"),
    ],
)
def test_some_rows_write_their_coordinates_in_another_way(path, rewrite, words):
    points = [(list if c.number % 4 else rewrite)(LON_LAT[c.corner]) for c in CALLS]
    rows = [(*point, received) for point, received in zip(points, RECEIVED, strict=True)]
    found = read(table(path, ["X", "Y", "Received"], rows))
    assert found.log.corner.tolist() == CORNERS
    assert words in said(found)


def test_numbers_that_cannot_be_degrees_count_but_a_far_place_does_not(path):
    points = [[5123.5, 7456.5], [-70.5, 41.5], *(LON_LAT[corner] for corner in CORNERS[2:])]
    rows = [(*point, received) for point, received in zip(points, RECEIVED, strict=True)]
    found = read(table(path, ["X", "Y", "Received"], rows))
    assert found.log.skipped == {"no place": 1, "too far": 1}
    assert "different system" in said(found)


@pytest.mark.parametrize(
    "dump",
    [
        lambda records: json.dumps(records, indent=1),
        lambda records: "\n".join(map(json.dumps, records)),
        lambda records: json.dumps({"fields": [{"id": "at"}], "result": {"records": records}}),
    ],
)
def test_json_records(path, dump):
    records = [
        {"received": str(c.received), "at": dict(zip("xy", LON_LAT[c.corner], strict=True))}
        | ({"priority": 1} if c.number % 2 else {})
        for c in CALLS
    ]
    path.write_text(dump(records))
    log = read(path).log
    assert (log.corner.tolist(), moments(log), log.priorities) == (CORNERS, RECEIVED, ("1",))
    path.write_text(dump(records)[:-9])
    with pytest.raises(InputError, match="cut short"):
        read(path)


@pytest.mark.parametrize(
    "heading",
    ["Duration", "Hours On Scene", "Time On Scene", "OnSceneHrs", "Total Hours", "Time Spent"],
)
@pytest.mark.parametrize("hours", [(0.25, 0.5, 0.75, 1.5), (0.3, 0.45, 1.15, 1.2)])
def test_durations_in_decimal_hours(path, heading, hours):
    rows = [(c.corner, c.received, f"{hours[c.number % 4]:.2f}") for c in CALLS]
    log = read(write(path, ["Received", heading], rows)).log
    assert log.on_scene_min.mean() == pytest.approx(60 * np.mean(hours))


def test_a_filler_number_joins_no_calls(path):
    rows = [(c.corner, c.received, f"25-{c.number % 4 and c.number:05}") for c in CALLS]
    found = read(write(path, ["Received", "Case Number"], rows))
    assert moments(found.log) == RECEIVED
    assert "15 rows have a number" in said(found)


def test_two_agencies_whose_numbers_run_in_step_stay_apart(path):
    rows = [(c.corner, c.received, c.number) for c in CALLS]
    rows += [((c.corner + 4) % 9, c.received + minutes(17), c.number) for c in CALLS]
    assert read(write(path, ["Received", "Incident Number"], rows)).log.used == 120


def test_numbers_that_count_the_days_calls_are_not_one_incident(path):
    rows = [(c.corner, c.received, f"{c.received:%y%m%d}-{c.number % 100:02}") for c in CALLS]
    assert read(write(path, ["Received", "Incident Number"], rows)).log.used == 60


SENT = made_calls(count=300, most_units=3)  # more rows than are read at a time


def assert_units_are_those_sent(log):
    assert moments(log) == [call.received for call in SENT]
    signs = [log.units.call_signs[unit] for unit in log.units.unit]
    sent = [(n, visit.unit) for n, call in enumerate(SENT) for visit in call.visits]
    assert list(zip(log.units.call.tolist(), signs, strict=True)) == sent


@pytest.mark.parametrize("number", ["25-{0:05}-{1:02}", "{0}.{1}", "{0}{2}", None])
def test_units_sent_in_turn_with_numbers_of_their_own_or_none(path, number):
    rows = [
        (c.corner, v.unit, c.received + timedelta(seconds=40 * n), v.clear)
        + ((number.format(c.number, n + 1, "ABC"[n]),) if number else ())
        for c in SENT
        for n, v in enumerate(c.visits)
    ]
    headings = ["Unit", "Dispatched", "Cleared", *["Incident No"] * bool(number)]
    assert_units_are_those_sent(read(write(path, headings, rows)).log)


@pytest.mark.parametrize("width", [5, 7])
def test_a_report_leaves_a_calls_own_cells_blank_for_further_units(path, width):
    rows = [
        [*([""] * 4 if n else [c.number, c.received, *LON_LAT[c.corner]]), *visit][:width]
        for c in SENT
        for n, visit in enumerate(c.visits)
    ]
    headings = ["Run No", "Alarm", "Lon", "Lat", "Apparatus", "Toned", "On Scene"][:width]
    assert_units_are_those_sent(read(table(path, headings, rows)).log)


@pytest.mark.parametrize(
    ("headings", "spell"),
    [
        (["Units"], lambda units: [", ".join(units)]),
        (["Unit"], lambda units: [" ".join(units)]),
        (["Primary Unit", "Backup Units"], lambda units: [units[0], ";".join(units[1:])]),
        (["Unit 1", "Unit 2", "Unit 3"], lambda units: [*units, "", ""][:3]),
    ],
)
def test_backup_units_in_the_calls_own_row(path, headings, spell):
    rows = [(c.corner, c.received, *spell([v.unit for v in c.visits])) for c in SENT]
    assert_units_are_those_sent(read(write(path, ["Received", *headings], rows)).log)


def test_rows_with_their_time_and_place_withheld_are_not_copies(path):
    rows = [(*LON_LAT[c.corner], c.received) for c in CALLS]
    rows += [(0, 0, "2025-02-01 00:00:00")] * 5 + rows[:1]
    log = read(table(path, ["X", "Y", "Received"], rows)).log
    assert log.skipped == {"zero": 5, "repeated": 1}


@pytest.mark.parametrize("heading", ["Count", "Number of Calls", "Quantidade"])
def test_a_column_counts_the_calls_in_each_row(path, heading):
    rows = [(c.corner, c.received, c.number % 4) for c in CALLS]
    log = read(write(path, ["Received", heading], rows)).log
    assert log.corner.tolist() == [c.corner for c in CALLS for _ in range(c.number % 4)]
    assert read(path, columns={"count": ""}).log.used == 60
    with pytest.raises(InputError, match="whole number of calls"):
        read(path, columns={"count": "lat"})


def test_the_calls_about_one_incident_are_no_count(path):
    rows = [(c.corner, c.received, c.number, 1 + c.number % 3) for c in CALLS]
    assert read(write(path, ["Received", "Incident No", "NumCalls"], rows)).log.used == 60


def test_json_records_that_each_have_a_point_are_no_geojson(path):
    records = [
        {"received": str(c.received), "point": {"type": "Point", "coordinates": LON_LAT[c.corner]}}
        for c in CALLS
    ]
    path.write_text("\n".join(map(json.dumps, records)))
    assert read(path).log.corner.tolist() == CORNERS


def test_a_flag_says_which_calls_were_cancelled(path):
    rows = [(c.corner, c.received, "N" if c.number % 4 else "Y") for c in CALLS]
    assert "no real call (Y: 15)" in said(read(write(path, ["Received", "Cancelled"], rows)))
