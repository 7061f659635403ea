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
