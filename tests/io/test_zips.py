import io
import zipfile

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from patrolcube import InputError
from patrolcube.io.calls.reading.source import open_calls
from patrolcube.io.loading import load

TABLE = "date,lon,lat\n2025-03-25 14:30,1,2\n"
STREET = '{"type": "LineString", "coordinates": [[0, 0], [0.01, 0]]}'
READERS = pytest.mark.parametrize(
    ("read", "name", "content"),
    [(open_calls, "ocorrências.csv", TABLE), (load, "praças.geojson", STREET)],
    ids=["calls", "streets"],
)
VERSION, FLAGS, NAME = 6, 8, 46
"""Offsets in an entry of a zip's directory."""


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return tmp_path_factory.mktemp("zips") / "download.zip"


def zipped(name, content, offset=0, patch=b""):
    """A zip of one file, with `patch` written over its directory at `offset`."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(name, content)
    buffer.seek(buffer.getvalue().rindex(b"PK\x01\x02") + offset)
    buffer.write(patch)
    return buffer.getvalue()


@READERS
@given(offset=st.integers(-60, 80), patch=st.binary(min_size=1, max_size=4))
@example(offset=VERSION, patch=b"\xa1")
@example(offset=NAME, patch=b"\x00")
@example(offset=NAME, patch=b"\xff")
def test_a_changed_zip_is_read_or_refused_by_name(path, read, name, content, offset, patch):
    path.write_bytes(zipped(name, content, offset, patch))
    message = refusal(read, path)
    assert message is None or "download.zip" in message


def refusal(read, path):
    try:
        read(path)
    except InputError as error:
        return str(error)
    return None


@READERS
def test_a_zip_that_was_cut_short_is_called_so(path, read, name, content):
    path.write_bytes(zipped(name, content))
    assert refusal(read, path) is None
    path.write_bytes(zipped(name, content)[:-30])
    assert "cut short" in refusal(read, path)


@READERS
def test_a_password_is_named_as_the_cause(path, read, name, content):
    path.write_bytes(zipped(name, content, FLAGS, b"\x01"))
    assert "has a password" in refusal(read, path)
