"""What a spreadsheet does to a call log."""

from contextlib import contextmanager
from datetime import datetime, timedelta

import pytest
import xlsxwriter

from tests.io.calls.logs import LON_LAT, moments, read, said

TIMES = [datetime(2024, 4, 1, 1) + timedelta(hours=7 * n, minutes=n) for n in range(90)]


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
