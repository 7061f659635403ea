import zoneinfo
from datetime import datetime, timedelta
from importlib.resources import files

import numpy as np
import pytest

from patrolcube.io.calls.times import zone_database
from patrolcube.io.calls.times.zone_database import find_zone, guess_zone, offsets_s
from tests.io.calls.logs import moments, read, said, write

JUNE_2024_S = 1_718_000_000


def hours(zone):
    return [zone.utcoffset(datetime(2024, month, 15)) / timedelta(hours=1) for month in (1, 7)]


@pytest.fixture
def computer_in(monkeypatch):
    def set_zone(name):
        def offset_s(time_s):
            return datetime.fromtimestamp(time_s, find_zone(name)).utcoffset().total_seconds()

        monkeypatch.setattr(zone_database, "_computers_offset_s", offset_s)

    return set_zone


@pytest.mark.parametrize(
    ("lon", "lat", "zone", "expected"),
    [(-93.3, 45.0, "Chicago", [-6, -5]), (-90.1, 30.0, "Chicago", [-6, -5]),
     (-71.5, -16.4, "Lima", [-5, -5]), (-117.4, 47.7, "Los Angeles", [-8, -7]),
     (-8.7, 42.2, "Madrid", [1, 2])],
    ids=["Minneapolis", "New Orleans", "Arequipa", "Spokane", "Vigo"],
)  # fmt: skip
def test_the_computers_zone_is_used_where_it_fits(computer_in, lon, lat, zone, expected):
    computer_in(zone)
    guess = guess_zone(lon, lat, JUNE_2024_S)
    assert (hours(guess.zone), guess.rivals) == (expected, [])
    computer_in("Tokyo")
    guess = guess_zone(lon, lat, JUNE_2024_S)
    assert guess.rivals
    assert expected in map(hours, [guess.zone, *guess.rivals])


def test_a_computer_left_at_utc_does_not_settle_the_zone(computer_in):
    computer_in("UTC")
    guess = guess_zone(8.5, 12.0, JUNE_2024_S)  # Kano, not so far from zones that keep UTC
    assert (hours(guess.zone), bool(guess.rivals)) == ([1, 1], True)


@pytest.mark.parametrize(("zone", "kept"), [("New York", "America/Toronto"), ("UTC", None)])
def test_only_a_zone_that_fits_is_kept_for_the_next_export(
    tmp_path, monkeypatch, computer_in, zone, kept
):
    monkeypatch.setattr(zone_database, "_NEAR_DEGREES", 15)  # which brings Chicago near Toronto
    computer_in(zone)
    found = read(write(tmp_path / "log.csv", ["Received"], [[0, "2025-01-20T15:10Z"]]))
    assert (moments(found.log), found.options.time_zone) == ([datetime(2025, 1, 20, 10, 10)], kept)
    assert "--time-zone" in said(found)
    assert [question.key for question in found.questions] == ([] if kept else ["other-time-zone"])


@pytest.mark.parametrize(
    ("name", "key", "expected"),
    [("GMT-3", "UTC-03:00", [-3, -3]), ("utc +5:30", "UTC+05:30", [5.5, 5.5]),
     ("Etc/GMT-3", "Etc/GMT-3", [3, 3]), ("Pacific", "America/Los_Angeles", [-8, -7]),
     ("Mountain Time", "America/Denver", [-7, -6]), ("central", "America/Chicago", [-6, -5])],
)  # fmt: skip
def test_a_name_means_what_people_mean_by_it(name, key, expected):
    zone = find_zone(name)
    assert (str(zone), hours(zone), hours(find_zone(key))) == (key, expected, expected)


def test_the_systems_rules_are_not_used(tmp_path):
    (tmp_path / "Asia").mkdir()
    (tmp_path / "Asia/Thimphu").write_bytes((files("tzdata") / "zoneinfo" / "UTC").read_bytes())
    zoneinfo.reset_tzpath([str(tmp_path)])
    try:
        assert hours(find_zone("Asia/Thimphu")) == [6, 6]
    finally:
        zoneinfo.reset_tzpath()


@pytest.mark.parametrize("dated", [True, False])
@pytest.mark.parametrize(
    ("day", "clocks"),
    [("2025-03-09", "01:40 01:50 03:20"), ("2025-03-09", "01:55 03:05 03:35"),
     ("2025-11-02", "01:40 01:50 01:20"), ("2025-11-02", "01:55 01:05 01:35"),
     ("2025-11-02", "01:40 01:50 02:20"), ("2025-11-02", "00:55 01:05 01:35"),
     ("2025-11-02", "01:05 01:15 01:45")],
)  # fmt: skip
def test_a_stay_across_a_change_of_the_clocks_keeps_its_length(tmp_path, day, clocks, dated):
    def row(day, clocks):
        received, *stages = clocks.split()
        return [0, f"{day} {received}", *(f"{day} {stage}" if dated else stage for stage in stages)]

    usual = [row(f"2025-02-{hour}", f"{hour}:00 {hour}:10 {hour}:40") for hour in range(13, 23)]
    rows = [*usual, row(day, clocks)]
    path = write(tmp_path / "log.csv", ["Received", "Arrived", "Cleared"], rows)
    log = read(path, time_zone="America/New_York").log
    assert log.on_scene_min.tolist() == [30] * len(rows)
    assert moments(log)[-1] == datetime.fromisoformat(rows[-1][1])


def test_a_stay_in_utc_across_a_change_of_the_clocks_keeps_its_length(tmp_path):
    cells = "2025-03-09T06:40Z", "2025-03-09T06:50Z", "2025-03-09T07:20Z"
    path = write(tmp_path / "log.csv", ["Received", "Arrived", "Cleared"], [[0, *cells]])
    log = read(path, time_zone="toronto").log
    assert (moments(log), log.on_scene_min.tolist()) == ([datetime(2025, 3, 9, 1, 40)], [30])


@pytest.mark.parametrize("name", ["New York", "Santiago", "Lord Howe", "Chisinau"])
def test_offsets_are_those_of_each_moment_taken_alone(name):
    zone, utc_s = find_zone(name), JUNE_2024_S + np.arange(0, 366 * 86_400, 3000.0)
    alone = [datetime.fromtimestamp(time_s, zone).utcoffset().total_seconds() for time_s in utc_s]
    assert offsets_s(utc_s, zone).tolist() == alone


@pytest.mark.parametrize("own_column", [True, False])
@pytest.mark.parametrize(
    "clocks",
    ["01:40 01:50 01:20", "01:55 01:05 01:35", "01:40 01:50 02:20", "00:55 01:05 01:35",
     "01:05 01:15 01:45"],
)  # fmt: skip
def test_a_row_for_each_status_keeps_its_order_in_the_hour_that_comes_twice(
    tmp_path, clocks, own_column
):
    calls = [(f"2025-10-{hour}", f"{hour}:00 {hour}:10 {hour}:40") for hour in range(13, 23)]
    rows = [
        [0, number, "P1", status, f"{day} {clock}", *[f"{day} {times[:5]}"] * own_column]
        for number, (day, times) in enumerate([*calls, ("2025-11-02", clocks)], 1000)
        for status, clock in zip(["Dispatched", "On scene", "Cleared"], times.split(), strict=True)
    ]
    headings = ["Incident no", "Unit", "Status", "Status time", *["Received"] * own_column]
    log = read(write(tmp_path / "log.csv", headings, rows), time_zone="New York").log
    assert (log.on_scene_min.tolist(), log.units.arrival_s.tolist()) == ([30] * 11, [600] * 11)
    assert f"{moments(log)[-1]:%H:%M}" == clocks[:5]


@pytest.mark.parametrize(("zone", "minutes"), [("New York", [30, 30]), ("UTC", [90, -30])])
def test_with_no_zone_named_a_change_of_the_clocks_is_allowed_for_or_told(
    tmp_path, monkeypatch, computer_in, zone, minutes
):
    monkeypatch.setattr(zone_database, "_NEAR_DEGREES", 15)
    computer_in(zone)
    calls = {"2025-03-09": ("01:40", "01:50", "03:20"), "2025-11-02": ("01:40", "01:50", "01:20")}
    calls |= {f"2025-02-{h}": (f"{h}:00", f"{h}:10", f"{h}:40") for h in range(13, 23)}
    rows = [[0, *(f"{day} {clock}" for clock in clocks)] for day, clocks in calls.items()]
    found = read(write(tmp_path / "log.csv", ["Received", "Arrived", "Cleared"], rows))
    assert found.log.on_scene_min[:2].tolist() == minutes
    assert ("clocks changed during the call (rows: 2)" in said(found)) == (zone == "UTC")
    assert (found.questions, found.options.time_zone) == ((), None)
