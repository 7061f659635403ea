"""One log, written in many shapes, reads back as the same calls."""

import zipfile
from datetime import UTC, datetime, timedelta
from random import Random
from zoneinfo import ZoneInfo

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.io.calls.logs import made_calls, moments, read, said, write

TORONTO = ZoneInfo("America/Toronto")
SEEDS = st.integers(0, 10_000)
QUICK = settings(max_examples=6, deadline=None, derandomize=True)


def spelt(form):
    return lambda moment: moment.strftime(form)


def in_utc(moment):
    return moment.replace(tzinfo=TORONTO).astimezone(UTC)


MOMENTS = st.sampled_from(
    [
        *map(spelt, ["%Y-%m-%d %H:%M:%S", "%m/%d/%Y %I:%M %p", "%d.%m.%y %H.%M", "%Y%m%d%H%M%S"]),
        *map(spelt, ["%d-%b-%Y %Hh%M", "%y/%m/%d %H:%M"]),
        lambda moment: (moment - datetime(1899, 12, 30)) / timedelta(days=1),
        lambda moment: in_utc(moment).strftime("%Y-%m-%dT%H:%M:%SZ"),
        lambda moment: moment.replace(tzinfo=TORONTO).isoformat(),
        lambda moment: int(in_utc(moment).timestamp()),
        lambda moment: int(in_utc(moment).timestamp()) * 1000,
    ]
)
DATES = st.sampled_from(
    ["%Y-%m-%d", "%d/%m/%Y", "%m%d%Y", "%Y%m%d", "%d%m%y", "%m/%d/%Y 12:00:00 AM", "%F 05:00"]
).map(spelt)
CLOCKS = st.sampled_from(
    [
        *map(spelt, ["%H:%M", "%I:%M:%S %p", "%H%M", "%H%M%S", "%H.%M", "%H.%M.%S", "%Hh%M"]),
        spelt("1899-12-30 %H:%M:%S"),
        lambda moment: moment.hour * 100 + moment.minute,
        lambda moment: (moment.hour * 60 + moment.minute) / 1440,
    ]
)
STAGE_HEADINGS = st.sampled_from(
    [
        ("CallReceived", "UnitDispatched", "AtScene", "UnitAvailable"),
        ("Abertura", "Empenho", "Chegada ao local", "Encerramento"),
        ("Recepción", "Despacho", "Arribo", "Cierre"),
        ("Time 1", "Time 2", "Time 3", "Time 4"),
    ]
)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("shapes")


def assert_same_calls(log, calls):
    found = zip(moments(log), log.corner.tolist(), log.on_scene_min.tolist(), strict=True)
    assert sorted(found) == [(call.received, call.corner, call.on_scene_min) for call in calls]
    assert log.rows == log.used + sum(log.skipped.values())


def assert_same_units(log, calls):
    units, received = log.units, moments(log)
    found = [
        (units.call_signs[unit], *(received[call] + timedelta(seconds=float(s)) for s in after_s))
        for call, unit, *after_s in zip(
            units.call, units.unit, units.dispatch_s, units.arrival_s, units.clear_s, strict=True
        )
    ]
    assert sorted(found) == sorted(visit for call in calls for visit in call.visits)


@QUICK
@given(SEEDS, MOMENTS, STAGE_HEADINGS, st.sampled_from(["Nº da ocorrência", "Folio", "Key", None]))
def test_a_row_for_each_unit(folder, seed, spell, stages, number):
    calls = made_calls(seed, most_units=3)
    rows = [
        [call.corner, call.number if number else "", unit, *map(spell, [call.received, *times])]
        for call in calls
        for unit, *times in call.visits
    ]
    Random(seed).shuffle(rows)
    log = read(write(folder / "log.csv", [number or "Notes", "Viatura", *stages], rows)).log
    assert_same_calls(log, calls)
    assert_same_units(log, calls)


@QUICK
@given(
    SEEDS,
    MOMENTS,
    st.booleans(),
    st.sampled_from(
        [
            ("Dispatched", "On Scene", "Available"),
            ("DSP", "ARV", "CLR"),
            ("Despachada", "No local", "Liberada"),
            ("Asignada", "En el lugar", "Disponible"),
        ]
    ),
)
def test_a_row_for_each_change_of_status(folder, seed, spell, receipt_apart, statuses):
    calls, rows = made_calls(seed, most_units=3), []
    for call in calls:
        changes = [] if receipt_apart else [("", "Received", call.received)]
        for unit, *times in call.visits:
            changes += zip([unit] * 3, statuses, times, strict=True)
        receipt = spell(call.received) if receipt_apart else ""
        rows += [[call.corner, call.number, receipt, *what, spell(at)] for *what, at in changes]
    Random(seed).shuffle(rows)
    log = read(write(folder / "log.csv", ["A", "Received", "B", "C", "Timestamp"], rows)).log
    assert_same_calls(log, calls)
    assert_same_units(log, calls)


@QUICK
@given(SEEDS, DATES, CLOCKS, st.booleans(), st.sampled_from(["", "NULL", "-1"]))
def test_dates_and_clocks_in_columns_of_their_own(folder, seed, date, clock, dated, blank):
    calls = made_calls(seed)
    headings = ["Hora de llegada", "Hora de cierre", "Hora", "Fecha"]
    headings += ["Fecha de llegada", "Fecha de cierre"] * dated
    rows = [
        [corner, *map(clock, [arrival, clear, received]), date(received)]
        + [date(arrival), date(clear)] * dated
        for _, received, corner, [(_, _, arrival, clear)] in calls
    ]
    rows[3][1] = blank
    log = read(write(folder / "log.csv", headings, rows)).log
    assert moments(log) == [call.received for call in calls]
    minutes = [float("nan") if call is calls[3] else call.on_scene_min for call in calls]
    assert log.on_scene_min.tolist() == pytest.approx(minutes, nan_ok=True)


@pytest.mark.parametrize(
    ("heading", "spell"),
    [
        ("Minutes on scene", str),
        ("Time On Scene (sec)", lambda minutes: f"{minutes * 60:,}"),
        ("Duração", lambda minutes: minutes * 60),
        ("Duration", lambda minutes: minutes / 1440),
        ("Horas no local", lambda minutes: f"{minutes / 60:.6f}".replace(".", ",")),
        ("Time on scene", lambda minutes: timedelta(minutes=minutes)),
        ("Time on scene", lambda minutes: f"{minutes}:00"),
        ("Tiempo en el lugar", lambda minutes: f"{minutes // 60}h {minutes % 60}m"),
    ],
)
def test_time_on_scene_in_any_unit(folder, heading, spell):
    calls = made_calls()
    rows = [[c.corner, c.received, 2, spell(int(c.on_scene_min))] for c in calls]
    log = read(write(folder / "log.csv", ["Received", "Units on scene", heading], rows)).log
    assert log.on_scene_min.tolist() == pytest.approx([c.on_scene_min for c in calls], abs=0.01)


@QUICK
@given(SEEDS, st.integers(5, 25), st.integers(0, 5), st.booleans())
def test_exports_that_overlap_count_each_call_once(folder, seed, cut, overlap, zipped):
    calls = made_calls(seed)
    first = [[c.corner, c.received, c.on_scene_min] for c in calls[: cut + overlap]]
    second = [[c.corner, c.on_scene_min, f"{c.received:%d %b %Y %H:%M}"] for c in calls[cut:]]
    paths = [
        write(folder / "first.csv", ["Received", "Minutes on scene"], first),
        write(folder / "second.csv", ["Minutos no local", "Data"], second),
        folder / "codes.csv",
    ]
    paths[2].write_text("code,meaning\n" + "A,Alarm\n" * 50)
    with zipfile.ZipFile(folder / "all.zip", "w") as archive:
        for path in paths:
            archive.write(path, path.name)
    found = read(folder / "all.zip" if zipped else paths)
    assert_same_calls(found.log, calls)
    assert "codes.csv" in said(found).partition("Not read")[2]
