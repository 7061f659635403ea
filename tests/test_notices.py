"""The build's check of licence notices, on lists of files such as PyInstaller makes."""

import runpy
from pathlib import Path
from types import SimpleNamespace

import pytest
import shapely

notices = SimpleNamespace(**runpy.run_path(str(Path(__file__).parents[1] / "packaging/notices.py")))


def library(name, source="elsewhere"):
    return notices.Shipped(name, source, "BINARY")


def names_of_notices(file):
    return {Path(name).stem for name in notices.notices_of(file)}


@pytest.fixture(autouse=True)
def no_debian(monkeypatch):
    monkeypatch.setattr("shutil.which", lambda _: None)


@pytest.mark.parametrize("name", ["libnew.so.1", r"pyogrio.libs\freexl-1-0a1b.dll"])
def test_a_library_with_no_notice_fails_the_build(name, tmp_path):
    files = [library("pyproj.libs/libproj-1eb8.so.25"), library(name)]
    with pytest.raises(SystemExit) as failure:
        notices.write(files, tmp_path)
    assert f"no licence notice for {name}." in str(failure.value)


def test_a_wheels_licence_covers_its_modules_but_not_the_libraries_that_it_brings():
    assert "licenses-LICENSE" in names_of_notices(
        notices.Shipped("shapely", shapely.__file__, "PYMODULE")
    )
    assert not notices.notices_of(library("shapely.libs/libnew.so", shapely.__file__))


def test_a_wheel_with_no_licence_fails_the_build(monkeypatch, tmp_path):
    monkeypatch.setattr("importlib.metadata.files", lambda _: [])
    with pytest.raises(SystemExit, match="no licence notice for pytest"):
        notices.write([notices.Shipped("pytest", pytest.__file__, "PYMODULE")], tmp_path)


def test_readline_fails_the_build(tmp_path):
    with pytest.raises(SystemExit, match="may not hold libreadline"):
        notices.write([library("libreadline.so.8")], tmp_path)


def test_what_is_linked_inside_a_library_has_its_notice_too():
    gdal = library("pyogrio.libs/libgdal-253d08a6.so.38.3.12.4")
    assert names_of_notices(gdal) >= {"GDAL", "GEOS", "SpatiaLite", "OpenSSL", "curl"}


def test_every_rule_has_its_text_and_every_text_its_rule():
    texts = {text.stem for text in (notices.LICENCES / "libraries").iterdir()}
    assert texts == set(notices._RULES["notices"])
