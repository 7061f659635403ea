"""What the importer concludes from the values, and what it says when they make little sense."""

from dataclasses import replace
from datetime import UTC, datetime, timedelta
from random import Random
from zoneinfo import ZoneInfo

import pytest

import patrolcube
from patrolcube.io.calls.times.zone_database import UnknownTimeZoneError
from patrolcube.solver.editing.calls import with_calls
from tests.io.calls.logs import TOWN, made_calls, moments, read, said, write

CALLS = made_calls(count=60)
RECEIVED = [call.received for call in CALLS]


@pytest.fixture
def log_of(tmp_path):
    def log_of(columns, calls=CALLS, /, **options):
        """`columns` gives, by heading, the cell for a call."""
        rows = [[call.corner, *(cell(call) for cell in columns.values())] for call in calls]
        return read(write(tmp_path / "log.csv", list(columns), rows), **options)

    return log_of


def received(call):
    return call.received


def with_a_lull_before_dawn():
    random = Random(1)
    hours = random.choices(range(24), [4, 3, 2, 1, 1, 1, 2, 3] + [6] * 16, k=400)
    times = (datetime(2025, 1, 1 + i % 28, hour, i % 59) for i, hour in enumerate(hours))
    return [CALLS[i % 60]._replace(received=at) for i, at in enumerate(sorted(set(times)))]


def to_utc(call):
    return call.received.replace(tzinfo=ZoneInfo("America/Toronto")).astimezone(UTC)


def test_a_suggested_zone_is_said(log_of):
    found = log_of({"Received (UTC)": lambda call: f"{to_utc(call):%F %T}"})
    assert moments(found.log) == RECEIVED
    assert "America/Toronto" in said(found)


def test_the_zone_is_asked_for_where_the_town_is_nowhere_or_the_name_is_wrong(log_of):
    nowhere = replace(TOWN, network=replace(TOWN.network, crs=None))
    with pytest.raises(UnknownTimeZoneError, match="--time-zone"):
        log_of({"Received": to_utc}, town=nowhere)
    with pytest.raises(UnknownTimeZoneError, match="Atlantis"):
        log_of({"Received": to_utc}, time_zone="Atlantis")


def test_the_daily_rhythm_shows_utc_that_is_unmarked_or_falsely_marked(log_of):
    calls = with_a_lull_before_dawn()
    local = [call.received for call in calls]
    unmarked = {"Received": lambda call: f"{to_utc(call):%F %T}"}
    assert "--calls-answer in-utc=yes" in said(log_of(unmarked, calls))
    assert moments(log_of(unmarked, calls, time_zone="America/Toronto").log) == local
    assert moments(log_of({"Received": received}, calls, time_zone="America/Toronto").log) == local
    assert moments(log_of({"Received": lambda c: f"{c.received:%FT%TZ}"}, calls).log) == local


def test_am_and_pm_may_stand_apart_and_are_missed_when_absent(log_of):
    columns = {"Date": lambda c: c.received.date(), "Time": lambda c: f"{c.received:%I:%M}"}
    assert "13–24" in said(log_of(columns))
    assert moments(log_of(columns | {"X1": lambda c: f"{c.received:%p}"}).log) == RECEIVED


def test_a_clock_goes_with_its_own_date(log_of):
    found = log_of(
        {
            "Date Rptd": lambda call: call.received.date() + timedelta(days=call.number % 4),
            "DATE OCC": lambda call: call.received.date(),
            "TIME OCC": lambda call: f"{call.received:%H%M}",
        }
    )
    assert moments(found.log) == RECEIVED
    assert ("time", "TIME OCC", "HHMM clock") in found.readings
    assert found.example[1].understood == f"28 January 2025 at {RECEIVED[0]:%T}"


def at(stage, form="%H:%M"):
    return lambda call: getattr(call.visits[0], stage, call.received).strftime(form)


@pytest.mark.parametrize(
    "columns",
    [
        {"Data": at("received", "%F"), "Hora": at("received"),
         "Chegada": at("arrival"), "Saída": at("clear")},
        {"Date": at("received", "%F"), "Hour": at("received", "%H"), "Minute": at("received", "%M"),
         "Arrived": at("arrival", "%I:%M"), "Cleared": at("clear", "%I:%M")},
        {"Call Start": received, "Call End": received, "On Scene": at("arrival", "%F %I:%M %p"),
         "Cleared": at("clear", "%F %R")},
        {"Año": at("received", "%Y"), "Mes": at("received", "%b"), "Día": at("received", "%d"),
         "Hora": at("received", "%H"), "Horario": at("received"), "Llegada": at("arrival", "%F %R"),
         "Cierre": at("clear", "%F %R")},
    ],
    ids=["leaving the scene", "twelve hours", "end of the telephone call", "date in parts"],
)  # fmt: skip
def test_the_order_of_the_times_settles_a_doubtful_heading(log_of, columns):
    log = log_of(columns).log
    assert moments(log) == RECEIVED
    assert log.on_scene_min.tolist() == [call.on_scene_min for call in CALLS]


def test_months_with_hours_but_no_days_are_whole_months(log_of):
    found = log_of(
        {
            "ano": lambda c: 2023,
            "mes": lambda c: 1 + c.number % 12,
            "hora": lambda c: c.received.hour,
        }
    )
    assert (found.log.precision, len(set(moments(found.log)))) == ("month", 12)


def test_without_a_time_of_receipt_the_fullest_stage_dates_the_calls(log_of):
    found = log_of(
        {
            "At Scene": lambda call: (
                call.visits[0].arrival if call.number % 3 else "1900-01-01 0:00"
            ),
            "Clearance": lambda call: call.visits[0].clear,
        }
    )
    assert moments(found.log) == [call.visits[0].clear for call in CALLS]
    assert found.log.on_scene_min[0] == CALLS[0].on_scene_min
    assert "dated by “Clearance”" in said(found)


@pytest.mark.parametrize(
    "number",
    [
        lambda call: sum(
            at.date() == call.received.date() and at <= call.received for at in RECEIVED
        ),
        lambda call: "2.50128E+11",
        lambda call: call.number // 20 * 1000,
        lambda call: "NULL",
    ],
    ids=["restarts daily", "rounded", "cut short", "absent"],
)
def test_a_number_that_calls_share_does_not_join_them(log_of, number):
    assert log_of({"Incident No": number, "Received": received}).log.used == len(CALLS)


def test_copies_are_dropped_only_where_the_times_can_show_them(log_of):
    assert log_of({"Received": received}, CALLS * 2).log.skipped == {"repeated": len(CALLS)}
    by_day = log_of({"Date": lambda call: call.received.date()}, CALLS * 2)
    assert by_day.log.used == 2 * len(CALLS)
    assert "identical" in said(by_day)


def test_rows_that_often_share_a_minute_and_a_place_are_one_call(log_of):
    offences = iter(["Theft"] * 60 + ["Assault"] * 30)
    found = log_of({"Received": received, "Offence": lambda _: next(offences)}, CALLS + CALLS[:30])
    assert moments(found.log) == RECEIVED
    assert "one time and place" in said(found)


def test_each_file_may_have_its_own_order_of_day_and_month(tmp_path):
    rows = [[c.corner, f"{c.received:%d/%m/%Y %H:%M}"] for c in CALLS[::2]]
    others = [[c.corner, f"{c.received:%m/%d/%Y %H:%M}"] for c in CALLS[1::2]]
    paths = [write(tmp_path / f"{i}.csv", ["Date"], part) for i, part in enumerate([rows, others])]
    assert sorted(moments(read(paths).log)) == RECEIVED


def test_own_activity_is_marked_and_cancelled_calls_are_named(log_of):
    found = log_of(
        {
            "Received": received,
            "Origem": lambda call: "190" if call.number % 4 else "Iniciativa própria",
            "Desfecho": lambda call: "Atendida" if call.number % 6 else "Cancelada",
        }
    )
    assert found.log.own_activity.tolist() == [call.number % 4 == 0 for call in CALLS]
    assert "CANCELADA: 10" in said(found)


@pytest.mark.parametrize(("origin", "warned"), [("911", True), ("Officer initiated", False)])
def test_only_the_publics_calls_can_pile_up(log_of, origin, warned):
    at_station = [call._replace(corner=4) if call.number % 4 else call for call in CALLS]
    columns = {"Received": received, "Origin": lambda call: origin if call.number % 4 else "911"}
    assert ("pile up" in said(log_of(columns, at_station))) == warned


def test_the_final_priority_is_taken_and_an_order_against_the_response_times_is_doubted(log_of):
    found = log_of(
        {
            "Prioridad inicial": lambda call: 5,
            "Prioridad final": lambda call: 1 + call.number % 2,
            "Received": received,
            "Arrived": lambda call: call.received + timedelta(minutes=9 - call.number % 2 * 5),
        }
    )
    assert found.log.priorities == ("1", "2")
    assert "Priority 2 is reached sooner" in said(found)


def test_the_choices_made_read_the_next_export_the_same_way(log_of):
    columns = {"Date": lambda call: f"{call.received:%d/%m/%Y %H:%M}"}
    february = [call for call in CALLS if call.received.month == 2 and call.received.day < 9]
    again = log_of(columns, february, **vars(log_of(columns).options))
    assert moments(again.log) == [call.received for call in february]


def test_units_are_saved_with_the_project_but_not_a_persons_name(log_of, tmp_path):
    found = log_of(
        {
            "Received": received,
            "Crew": lambda call: "Constable Jane Doe" if call.number % 2 else "A1",
            "Arrived": lambda call: call.visits[0].arrival,
            "Cleared": lambda call: call.visits[0].arrival + timedelta(minutes=700),
        },
        columns={"unit": "Crew"},
    )
    patrolcube.save(
        with_calls(patrolcube.Project(title="", problem=TOWN), found.log), tmp_path / "a.patrol"
    )
    project = patrolcube.load(tmp_path / "a.patrol")
    assert project.calls.units.call_signs == ("A1", "#2")
    assert project.calls.units.arrival_s.tolist() == found.log.units.arrival_s.tolist()
    assert any("700.0 minutes on scene is unlikely" in note for note in project.warnings)
