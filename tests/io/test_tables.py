import pytest
from hypothesis import given
from hypothesis import strategies as st

from patrolcube.errors import InputError
from patrolcube.io.tables import read_table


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
