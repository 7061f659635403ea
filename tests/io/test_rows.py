import csv
import io
import zipfile
from html import escape

import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

from patrolcube import InputError
from patrolcube.io.tables.sheets import MAX_COLUMNS, open_sheet, open_sheets

HEADINGS = ["id", "name", "minutes"]
BODY = [["1", "Oak", "35"], ["2", "Elm", "12.5"], ["3", "Ash", "8"]]


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return tmp_path_factory.mktemp("rows") / "export.xls"


def as_csv(rows):
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    return text.getvalue().encode()


def as_html(rows):
    """With the end tags left out, as browsers allow."""
    lines = ("<TR>" + "".join(f"<td><b>{escape(cell)}</b>" for cell in row) for row in rows)
    return f"<html><style>td {{}}</style><!-- <td> --><table>{''.join(lines)}</table>".encode()


def as_excel_xml(rows):
    cell = '<Cell ss:Index="{}"><Data ss:Type="String">{}</Data></Cell>'
    cells = ((cell.format(i, escape(c)) for i, c in enumerate(row, 1) if c) for row in rows)
    table = "".join(f"<Row>{''.join(row)}</Row>" for row in cells)
    sheet = f'<Worksheet ss:Name="Calls"><Table>{table}</Table></Worksheet>'
    return f'<?xml version="1.0"?><Workbook>{sheet}</Workbook>'.encode()


def as_xlsx(rows, stray=None, **more_sheets):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        for name, cells in {"First": rows, **more_sheets}.items():
            sheet = book.add_worksheet(name)
            for line, row in enumerate(cells):
                sheet.write_row(line, 0, row)
        if stray:
            sheet.write(stray, "x")
    return content.getvalue()


def as_zip(members):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, member in members.items():
            archive.writestr(name, member)
    return content.getvalue()


def opened(path, content):
    path.write_bytes(content)
    return open_sheet(path)


def cells(sheet):
    return [row[:3] for _, row in sheet.rows()]


@given(
    names=st.lists(st.text('aç<&",;', min_size=1, max_size=5), min_size=2, max_size=6),
    above=st.sampled_from(
        [
            [],
            [["Report", "", ""]],
            [["Details", "", "Values"]],
            [["Details", "Details", "Values"]],
            [["Posts", "Night shift", "2025-01-01"]],
            [["Station", "12", ""], ["From", "2025-01-01", ""], ["Details", "", "Values"]],
        ]
    ),
    save=st.sampled_from([as_csv, as_html, as_excel_xml, as_xlsx]),
)
def test_a_table_reads_alike_in_every_form_and_under_any_titles(path, names, above, save):
    body = [[str(row), name, f"{row}.5"] for row, name in enumerate(names)]
    sheet = opened(path, save([*above, HEADINGS, *body]))
    assert (list(sheet.headings), cells(sheet), sheet.notes) == (HEADINGS, body, [])


@pytest.mark.parametrize(
    "first", [["A", "Fir", "unknown"], ["NULL", "Fir", "NULL"], ["", "", "min"], HEADINGS]
)
def test_an_odd_first_row_is_not_taken_for_the_headings(path, first):
    body = [["B", "Oak", "35"], ["C", "Elm", "12"], ["D", "Ash", "8"]]
    sheet = opened(path, as_csv([HEADINGS, first, *body]))
    assert (list(sheet.headings), cells(sheet)) == (HEADINGS, [first, *body])


def test_groups_tell_repeated_headings_apart(path):
    text = b"No,Received,,Arrived,\n,Date,Time,Date,Time\n" + b"1,2025-01-01,9:00,2025-01-01,9:10\n"
    headings = ("No", "Received Date", "Received Time", "Arrived Date", "Arrived Time")
    assert opened(path, text).headings == headings


@given(opens=st.sets(st.integers(0, 9), min_size=1), column=st.integers(0, 2))
def test_a_quote_left_open_swallows_no_row(path, opens, column):
    body = [[f"{row}", "Oak", f"{row}.5"] for row in range(10)]
    lines = [HEADINGS] + [
        ['"' * (row in opens and i == column) + cell for i, cell in enumerate(line)]
        for row, line in enumerate(body)
    ]
    sheet = opened(path, "\n".join(map(",".join, [*lines, ["10", "Elm", "1"]])).encode())
    assert list(sheet.rows()) == list(enumerate([*body, ["10", "Elm", "1"]], 2))
    [note] = sheet.notes
    assert f"line {min(opens) + 2}" in note.lower()


@pytest.mark.parametrize("rest", ["2,Elm,5\n" * 20_000, '2,Elm,5\n3,Ash,6"\n'], ids=["far", "inch"])
def test_a_quote_is_open_though_it_never_ends_or_ends_by_chance(path, rest):
    sheet = opened(path, f'id,name,note\n1,Oak,"Man with\n{rest}'.encode())
    assert len(cells(sheet)) == 1 + rest.count("\n")


@pytest.mark.parametrize("column", range(3))
def test_a_cell_of_several_lines_stays_one_cell(path, column):
    body = [list(row) for row in BODY]
    body[1][column] = 'Said "go", left\n\nthen, came back'
    sheet = opened(path, as_csv([HEADINGS, *body]))
    assert (cells(sheet), sheet.notes) == (body, [])


@pytest.mark.parametrize("stray", ["XFD1048576", "Z1048576", "XFD9", "H20"])
def test_a_stray_cell_is_passed_over_aloud(path, stray):
    sheet = opened(path, as_xlsx([HEADINGS, *BODY], stray))
    assert [(line, row[:3]) for line, row in sheet.rows()] == list(enumerate(BODY, 2))
    assert sheet.notes


def test_a_stray_cell_in_an_open_document_is_passed_over(path):
    cell = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
    rows = ["".join(map(cell.format, row)) for row in [HEADINGS, *BODY]]
    table = "".join(f"<table:table-row>{row}</table:table-row>" for row in rows) + (
        '<table:table-row table:number-rows-repeated="1000000"><table:table-cell/>'
        '</table:table-row><table:table-row><table:table-cell table:number-columns-repeated="9000"'
        f"/>{cell.format('x')}</table:table-row>"
    )
    members = {
        "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
        "META-INF/manifest.xml": "<manifest:manifest/>",
        "content.xml": f'<table:table table:name="A">{table}</table:table>',
    }
    assert cells(opened(path, as_zip(members))) == BODY


def test_columns_past_the_limit_are_left_aloud_unless_blank(path):
    sheet = opened(path, as_csv(row + [""] * 100_000 for row in [HEADINGS, *BODY]))
    assert (list(sheet.headings), [row for _, row in sheet.rows()]) == (HEADINGS, BODY)
    assert not sheet.notes
    sheet = opened(path, as_csv([[f"c{i}" for i in range(100_000)], ["1"] * 100_000]))
    assert len(sheet.headings) == MAX_COLUMNS
    assert "Only the first" in sheet.notes[0]


def test_every_sheet_and_member_is_opened_in_order(path):
    table = [HEADINGS, *BODY]
    members = {
        "b.csv": as_csv(table),
        "a.xlsx": as_xlsx(table, Blank=[], Last=table),
        "c.txt": as_csv(table),
        "readme.txt": "Calls\nof 2025",
    }
    path.write_bytes(as_zip(members))
    sheets = open_sheets(path)
    assert [sheet.name for sheet in sheets] == ["b.csv", "a.xlsx: First", "a.xlsx: Last", "c.txt"]
    assert "readme.txt" in sheets[0].notes[0]


def test_a_reader_of_one_sheet_names_those_it_passed_over(path):
    sheet = opened(path, as_xlsx([HEADINGS, *BODY], Posts=[["type"], ["car"]]))
    assert sheet.notes == ["Of “export.xls”, only “First” was read. Passed over: Posts."]
    assert open_sheet(path, having=["Type"]).name == "Posts"


def test_a_web_page_is_read_across_its_pages_and_merged_cells(path):
    table = "<table><tr><th>id<th>name<th>minutes<tr><td rowspan=2>1<td colspan='2'>Oak<br>St"
    table += "<tr><td>Elm&nbsp;St<td>5</table>"
    sheet = opened(path, f"<table><tr><td>Report<tr><td>{table}{table}</table>".encode())
    assert cells(sheet) == [["1", "Oak St", ""], ["1", "Elm St", "5"]] * 2


def test_the_dates_of_excel_xml_are_written_as_usual(path):
    rows = [["day", "time"], ["2025-03-04T00:00:00.000", "1899-12-31T09:30:00.000"]]
    assert cells(opened(path, as_excel_xml(rows))) == [["2025-03-04 00:00:00", "09:30:00"]]


def test_a_web_page_with_no_table_is_called_so(path):
    with pytest.raises(InputError, match="web page"):
        opened(path, b"<html>\n<frameset><frame src='sheet001.htm'></frameset>\n</html>")
