import json
import zipfile
from contextlib import suppress
from dataclasses import replace
from datetime import datetime
from pathlib import Path

import numpy as np
import pytest
import xlsxwriter
from hypothesis import given, settings
from hypothesis import strategies as st

from patrolcube import InputError
from patrolcube.errors import CancelledError
from patrolcube.io.calls.importer import import_calls
from patrolcube.io.calls.incidents.timing import AmbiguousDatesError
from patrolcube.io.calls.reading import source
from patrolcube.io.projection import from_lon_lat, to_lon_lat
from patrolcube.solver.call_options import CallOptions, Filter
from tests.towns import grid, problem_on

PLANE = "+proj=aeqd +lat_0=-20.46 +lon_0=-45.43 +datum=WGS84 +units=m"
TOWN = problem_on(replace(grid(3, 3), crs=PLANE))
LON_LAT = to_lon_lat(TOWN.network.corner_xy, PLANE).round(6).tolist()
AT = [f"{lon},{lat}" for lon, lat in LON_LAT]
MOMENT = datetime(2025, 3, 25, 14, 30)


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    path = tmp_path_factory.mktemp("calls") / "export.dat"

    def read(content, **options):
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return import_calls(source.open_calls(path), TOWN, CallOptions(**options))

    return read


def moments(log):
    return log.time_s.astype("datetime64[s]").tolist()


@settings(max_examples=10)
@given(
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252", "cp850", "mac_roman"]),
    st.sampled_from([",", ";", "\t", "|"]),
    st.sampled_from(["\n", "\r\n", "\r"]),
    st.sampled_from([[], ["Relatório de ocorrências", ""]]),
    st.sampled_from([str.upper, str.lower]),
    st.sampled_from(
        ["%Y-%m-%dT%H:%M:%S", "%d/%m/%Y %Hh%M", "%m/%d/%y %I:%M %p", "%d %b %Y %H:%M", "%c"]
    ),
)
def test_a_log_reads_the_same_however_it_was_saved(
    read, encoding, separator, end, title, case, spelling
):
    mark = "." if separator == "," else ","
    rows = [
        [case(heading) for heading in ("Data da ocorrência", "Prioridade", "Longitude", "Latitude")]
    ]
    for corner, priority in ((4, "Média"), (8, "Emergência")):
        place = (str(degrees).replace(".", mark) for degrees in LON_LAT[corner])
        rows.append([MOMENT.strftime(spelling), priority, *place])
    log = read(end.join([*title, *map(separator.join, rows), ""]).encode(encoding)).log
    assert (log.corner.tolist(), moments(log)) == ([4, 8], [MOMENT] * 2)
    assert log.priorities == ("EMERGÊNCIA", "MÉDIA")


@settings(max_examples=10)
@given(
    st.binary(max_size=200)
    | st.text(',;"\n -.019/:&', max_size=80).map(lambda t: f"date,lon,lat\n{t}")
)
def test_rubbish_is_refused_or_accounted_for(read, content):
    with suppress(InputError):
        log = read(content).log
        assert log.rows == log.used + sum(log.skipped.values())


@pytest.mark.parametrize(
    "cell", ["25 de março de 2025 14:30", "martes, 25 mar. 2025 2:30 p. m.",
    "45741,604167", "1742923800", "20250325 14:30", "2025-03-25 14:30:00-03:00", "202503251430",
    "20250325T143000", "25-MAR-25 02.30.00.000000 PM", "25MAR2025:14:30:00", "25/03/2025 1430",
    "March 25, 2025 2:30pm", "2025-03-25T17:30:00.000Z", "2025-03-26 02:30+09", "14:30 25/03/2025"]
)  # fmt: skip
def test_other_spellings_of_a_moment(read, cell):
    assert moments(read(f'date,lon,lat\n"{cell}",{AT[0]}\n').log) == [MOMENT]


def test_a_workbook_in_a_zip_is_known_by_its_content(read, tmp_path):
    with xlsxwriter.Workbook(
        tmp_path / "a.xlsx", {"default_date_format": "dd/mm/yy hh:mm"}
    ) as book:
        book.add_worksheet().write(0, 0, "Notes")
        sheet = book.add_worksheet()
        for row, cells in enumerate([["March"], ["fecha", "lon", "lat"], [MOMENT, *LON_LAT[2]]]):
            sheet.write_row(row, 0, cells)
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        archive.write(tmp_path / "a.xlsx", "a.xlsx")
    log = read((tmp_path / "a.zip").read_bytes()).log
    assert (log.corner.tolist(), moments(log)) == ([2], [MOMENT])


@pytest.mark.parametrize("name", ["calls.xls", "calls.ods"])
def test_a_workbook_from_libreoffice_gives_its_dates_and_times(read, name):
    """Each has a sheet of notes, then one with a title over three calls in date and time cells."""
    log = read((Path(__file__).parent / "workbooks" / name).read_bytes()).log
    assert moments(log) == [MOMENT, datetime(2025, 3, 26), datetime(2025, 3, 26, 23, 59, 59)]
    assert (log.corner.tolist(), log.priorities) == ([4, 8, 2], ("EMERGÊNCIA", "MÉDIA"))


def test_gis_points_are_calls(read):
    point = {"type": "Point", "coordinates": LON_LAT[5]}
    feature = {"type": "Feature", "properties": {"date": str(MOMENT)}, "geometry": point}
    log = read(json.dumps({"type": "FeatureCollection", "features": [feature]})).log
    assert (log.corner.tolist(), moments(log)) == ([5], [MOMENT])


@pytest.mark.parametrize(
    "cell", ["POINT ({0} {1})", '"12 Oak St\nTown\n({1}, {0})"', '"{1},{0}"', "AVE 1 & STREET 2"]
)
def test_a_place_may_be_one_cell(read, cell):
    town = cell.format(*LON_LAT[7])
    assert read(f"id,location\n1,{town}\n").log.corner.tolist() == [7]


@pytest.mark.parametrize(
    ("crs", "flip", "told"), [("EPSG:32723", 1, "UTM zone 23S"), ("EPSG:4326", -1, "swapped")]
)
def test_the_reading_that_fits_the_town_is_used_and_named(read, crs, flip, told):
    x, y = from_lon_lat(np.array(LON_LAT[3]), crs)[0][::flip]
    found = read(f"x,y\n{x},{y}\n")
    assert found.log.corner.tolist() == [3]
    assert told in found.warnings[0]


def test_an_ambiguous_date_is_named_unless_another_row_settles_it(read):
    text = f"date,lon,lat\n03/04/2025,{AT[0]}\n"
    with pytest.raises(AmbiguousDatesError, match="03/04/2025"):
        read(text)
    assert moments(read(text, day_first=True).log)[0].month == 4
    assert moments(read(f"{text}03/14/2025,{AT[0]}\n").log)[0].month == 3


@pytest.mark.parametrize(
    ("headings", "cells", "moment", "precision"),
    [("date,hora", "03/25/2025 12:00:00 AM,1430", MOMENT, "minute"),
     ("ano,mes,dia,hora", "2025,3,25,14h30", MOMENT, "minute"),
     ("month", "2025-03", datetime(2025, 3, 1), "month")],
)  # fmt: skip
def test_a_time_may_span_several_columns(read, headings, cells, moment, precision):
    log = read(f"{headings},lon,lat\n{cells},{AT[0]}\n").log
    assert (moments(log), log.precision) == ([moment], precision)


def test_every_row_is_used_or_skipped_for_one_reason(read):
    rows = [
        f"1,Police,{AT[0]}",
        "2,Police,,",
        f"2,Police,{AT[1]}",
        f"3,Fire,{AT[2]}",
        "4,Police,0,0",
    ]
    rows += ["5,Police,,", "6,Police,-44,-20"]
    text = (
        "date,case no,agency,lon,lat\n" + "".join(f"{MOMENT},{row}\n" for row in rows) + "Total,7\n"
    )
    log = read(text, filters=(Filter("agency", ["fire"], keep=False),)).log
    assert log.corner.tolist() == [0, 1, -1, -1]
    assert log.skipped == dict.fromkeys(
        ["filtered", "repeated", "too far", "not a call", "zero", "no place"], 1
    )


def test_time_on_scene_runs_from_arrival_to_close_across_midnight(read):
    text = f"date,arrived,cleared,lon,lat\n{MOMENT},23:50,00:15,{AT[0]}\n"
    assert read(text).log.on_scene_min.tolist() == [25]


def test_a_pile_on_one_corner_is_named(read):
    assert "Street 1 × Avenue 1" in read("\n".join(["lon,lat", *AT, *[AT[4]] * 30])).warnings[0]


def test_free_text_under_priority_is_not_kept(read):
    found = read(f"priority,lon,lat\nthe caller at number 12 asks for haste,{AT[0]}\n")
    assert "caller" not in repr(found).lower()


def test_too_many_rows_are_refused(read, monkeypatch):
    monkeypatch.setattr(source, "MAX_CALLS", 5)
    with pytest.raises(InputError, match="more than 5 rows"):
        read("\n".join(["lon,lat", *AT]))


def test_an_import_can_be_cancelled(tmp_path):
    def cancel(*_):
        raise CancelledError

    (tmp_path / "calls.csv").write_text("\n".join(["lon,lat", *AT]))
    with pytest.raises(CancelledError):
        import_calls(source.open_calls(tmp_path / "calls.csv"), TOWN, on_progress=cancel)
