import pytest
from hypothesis import given
from hypothesis import strategies as st

from patrolcube.errors import InputError
from patrolcube.io.tables.table import read_table


@given(
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"]),
    separator=st.sampled_from(",;\t|"),
    newline=st.sampled_from(["\n", "\r\n", "\r"]),
    first=st.sampled_from(["", "sep={}", "{}"]),
)
def test_every_saved_form_reads_alike(tmp_path_factory, encoding, separator, newline, first):
    rows = [first, " NAME{}Length_M", '"Praça, 1"{}"2,5"', "{}", "", "B{}3.25{}"]
    path = tmp_path_factory.mktemp("table") / "table.csv"
    path.write_bytes(newline.join(rows).replace("{}", separator).encode(encoding))
    table = read_table(path)
    assert table.texts(table.require("name")) == ["Praça, 1", "B"]
    assert table.numbers(table.require("length m")).tolist() == [2.5, 3.25]
    assert table.line_numbers == [3, 6]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "row of headings"),
        (b"a,b\n", "row of headings"),
        (b"a,b\n1,2,5\n", "Line 2 .* more cells"),
        (b"PK\x03\x04\x14\x00\x00\x00\x08\x00", "not a text table"),
    ],
)
def test_what_is_not_a_table_is_refused(tmp_path, content, message):
    (tmp_path / "table.csv").write_bytes(content)
    with pytest.raises(InputError, match=message):
        read_table(tmp_path / "table.csv")


@given(
    numbers=st.lists(st.integers(0, 3_000_000) | st.integers(1000, 9999), min_size=1, max_size=6),
    marks=st.sampled_from([",.", ".,", " ,"]),
    decimals=st.sampled_from([0, 2]),
)
def test_a_column_s_thousands_and_decimals_are_settled_together(
    tmp_path_factory, numbers, marks, decimals
):
    rows = (f"{-45.4312};{number:,.{decimals}f}" for number in numbers)
    path = tmp_path_factory.mktemp("table") / "table.csv"
    path.write_text("\n".join(["lon;demand", *rows]).translate(str.maketrans(",.", marks)))
    assert read_table(path).numbers(1).tolist() == numbers


@pytest.mark.parametrize(
    ("cells", "numbers", "is_told"),
    [
        ("256 1,610 941", [256, 1610, 941], True),
        ("256 1.610 941", [256, 1610, 941], True),
        ("2 1,610 3", [2, 1.61, 3], True),
        ("0,5 1,610", [0.5, 1.61], False),
        ("1.250 2.125", [1.25, 2.125], False),
        ("100 123.456", [100, 123.456], False),
    ],
)
def test_a_doubtful_number_is_judged_by_its_column_and_told(tmp_path, cells, numbers, is_told):
    (tmp_path / "a.csv").write_text("\n".join(["demand;", *(f"{c};" for c in cells.split())]))
    table = read_table(tmp_path / "a.csv")
    assert (table.numbers(0).tolist(), bool(table.notes)) == (numbers, is_told)


@pytest.mark.parametrize("cells", ["1.0 1000.0", "1,00 1000,00", "1.000 1000.000", "1 1,000"])
def test_ids_match_whatever_a_spreadsheet_made_of_them(tmp_path, cells):
    (tmp_path / "a.csv").write_text("\n".join(["id;", *(f"{c};" for c in cells.split())]))
    assert read_table(tmp_path / "a.csv").positions(0, ["1000", "01", "1"], "") == [2, 0]
