import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from patrolcube import InputError
from patrolcube.io.tables.table import read_table
from patrolcube.io.text import guess_encoding, guess_file_encoding, require_encoding

NAMES = [
    "Praça da Sé",
    "Avenida São João",
    "RUA CONCEIÇÃO",
    "Rua Antônio Gonçalves",
    "Calle Muñoz",
    "AVENIDA ESPAÑA",
    "Estación Central",
    "Paseo Martínez",
    "Calle 1º de Mayo",
    "José Martí",
]


@given(
    names=st.lists(st.sampled_from(NAMES), min_size=2, max_size=5, unique=True),
    encoding=st.sampled_from(["utf-8", "utf-16", "cp1252", "cp850", "mac_roman"]),
)
def test_two_accented_names_are_enough_to_tell_the_encoding(names, encoding):
    text = "name\n" + "\n".join(names)
    data = text.encode(encoding)
    assert data.decode(guess_encoding(data)) == text


@pytest.mark.parametrize(
    "name",
    ["O’Brien St", "Chief’s car", "Route 9 – North", "Oak\xa0Street", "“Old” Mill", "5\xa0PM"],
)
def test_windows_punctuation_is_not_taken_for_letters(name):
    assert guess_encoding(f"id,name\n1,{name}\n".encode("cp1252")) == "cp1252"


def test_another_script_is_not_taken_for_accents():
    text = "id,name\n1,улица Ленина\n2,Садовая улица\n3,проспект Победы\n4,Школьный переулок\n"
    data = text.encode("cp1251")
    assert data.decode(guess_encoding(data)) == text


def test_an_accent_far_into_a_file_is_found():
    assert guess_file_encoding(io.BytesIO(b"a,b\n" * 2**21 + "São".encode("cp850"))) == "cp850"


def test_exports_joined_in_two_encodings_are_both_read(tmp_path):
    path = tmp_path / "a.csv"
    path.write_bytes("name\nConceição\n".encode() + "Muñoz\n".encode("cp1252"))
    assert read_table(path).texts(0) == ["Conceição", "Muñoz"]


def test_an_uncommon_guess_is_told_and_can_be_overruled(tmp_path):
    path = tmp_path / "a.csv"
    path.write_bytes("name\nSão João\n".encode("cp850"))
    assert "cp850" in read_table(path).notes[0]
    path.write_bytes("name\nŁódź\n".encode("cp1250"))
    table = read_table(path, encoding="Windows-1250")
    assert (table.texts(0), table.notes) == (["Łódź"], [])


@pytest.mark.parametrize("name", ["klingon", "", "zlib", "rot13", "idna", "unicode_escape", "a\0"])
def test_what_is_no_text_encoding_is_refused(name):
    with pytest.raises(InputError, match="not a text encoding"):
        require_encoding(name)
