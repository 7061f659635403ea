"""What a spreadsheet does to a call log."""

import struct
from contextlib import contextmanager
from datetime import datetime, timedelta
from pathlib import Path

import pytest
import xlsxwriter

from patrolcube.errors import InputError
from tests.io.calls.binary_workbook import write_xlsb
from tests.io.calls.logs import LON_LAT, moments, read, said

TIMES = [datetime(2024, 4, 1, 1) + timedelta(hours=7 * n, minutes=n) for n in range(90)]
AWKWARD = Path(__file__).parent / "workbooks" / "awkward"
"""Saved by LibreOffice: the first 20 TIMES, with merged dates that count from 1904, and 1e10 days
on scene in the first row. The XLS also has a very hidden sheet, which ODS cannot have."""


@pytest.fixture
def path(tmp_path):
    return tmp_path / "log.xlsx"


@contextmanager
def workbook(path, *headings, **options):
    """The table begins at B3, with a place for each of TIMES. Its own columns begin at D."""
    with xlsxwriter.Workbook(path, {"default_date_format": "yyyy-mm-dd hh:mm", **options}) as book:
        sheet = book.add_worksheet()
        sheet.write_row("B3", ["lon", "lat", *headings])
        for row in range(len(TIMES)):
            sheet.write_row(3 + row, 1, LON_LAT[row % 9])
        yield book, sheet


def test_a_date_merged_downwards_is_that_of_each_row(path):
    with workbook(path, "Date", "Time") as (_, sheet):
        sheet.write_column("E4", [f"{time:%H:%M}" for time in TIMES])
        for day in {time.date() for time in TIMES}:
            rows = [3 + row for row, time in enumerate(TIMES) if time.date() == day]
            if len(rows) > 1:
                sheet.merge_range(rows[0], 3, rows[-1], 3, "")
            sheet.write(rows[0], 3, str(day))
    assert moments(read(path).log) == TIMES


@pytest.mark.parametrize("form", ["%d/%m/%Y %H:%M", "%m/%d/%y %H:%M"])
@pytest.mark.parametrize("swapped", [True, False])
def test_days_and_months_are_swapped_back_only_if_they_were_swapped(path, form, swapped):
    def cell(time):
        if time.day > 12:
            return time.strftime(form)
        return time.replace(month=time.day, day=time.month) if swapped else time

    with workbook(path, "Received") as (_, sheet):
        sheet.write_column("D4", map(cell, TIMES))
    found = read(path)
    assert (moments(found.log), "swapped" in said(found)) == (TIMES, swapped)


def test_bare_day_numbers_count_from_the_workbooks_own_first_day(path):
    with workbook(path, "Received", date_1904=True) as (_, sheet):
        sheet.write_column("D4", [(t - datetime(1904, 1, 1)) / timedelta(days=1) for t in TIMES])
        sheet.write("D4", TIMES[0])
    assert moments(read(path).log) == TIMES


def test_a_very_hidden_sheet_is_not_read(path):
    with workbook(path, "Received") as (book, sheet):
        sheet.write_column("D4", TIMES)
        workings = book.add_worksheet()
        workings.write_row("A1", ["lon", "lat", "Received"])
        workings.write_row("A2", [*LON_LAT[0], datetime(2024, 5, 20, 8, 15)])
        workings.very_hidden()
    assert moments(read(path).log) == TIMES


@pytest.mark.parametrize(("form", "usual"), [("[h]:mm:ss", 1 / 48), ("0", 30)])
def test_an_absurd_duration_costs_only_itself(path, form, usual):
    with workbook(path, "Received", "Time on scene") as (book, sheet):
        sheet.write_column("D4", TIMES)
        lengths = [1e10] + [usual * (1 + n % 2) for n in range(len(TIMES) - 1)]
        sheet.write_column("E4", lengths, book.add_format({"num_format": form}))
    log = read(path).log
    assert (moments(log), log.on_scene_min[1:3].tolist()) == (TIMES, [30, 60])
    assert not log.on_scene_min[0] > 0


def test_an_awkward_ods_reads_as_an_xlsx_would():
    log = read(AWKWARD.with_suffix(".ods")).log
    assert (moments(log), log.on_scene_min[1:3].tolist()) == (TIMES[:20], [30, 60])


def test_an_awkward_xls_is_read_once_its_absurd_duration_is_mended(tmp_path):
    with pytest.raises(InputError, match="row 4 has a duration too long"):
        read(AWKWARD.with_suffix(".xls"))
    absurd, usual = (struct.pack("<d", days) for days in (1e10, 1 / 48))
    mended = tmp_path / "log.xls"
    mended.write_bytes(AWKWARD.with_suffix(".xls").read_bytes().replace(absurd, usual))
    assert moments(read(mended).log) == TIMES[:20]


@pytest.mark.parametrize("first_day", [datetime(1904, 1, 1), datetime(1899, 12, 30)])
def test_an_xlsb_has_its_own_first_day_and_very_hidden_sheets(tmp_path, first_day):
    def saved(stay_days):
        rows = [[*LON_LAT[0], (time - first_day) / timedelta(days=1), stay_days] for time in TIMES]
        table, path = [["lon", "lat", "Received", "Time on scene"], *rows], tmp_path / "log.xlsb"
        hidden = [table[0], [*LON_LAT[1], *table[1][2:]]]
        write_xlsb(path, table, hidden, from_1904=first_day.year == 1904, lengths_in=3)
        return path

    assert moments(read(saved(1 / 48)).log) == TIMES
    with pytest.raises(InputError, match="row 2 has a duration too long"):
        read(saved(1e10))
