from argparse import Namespace
from pathlib import Path

import pytest

from patrolcube import InputError
from patrolcube.cli.before_and_after import check_outputs
from patrolcube.io import overwriting
from patrolcube.io.overwriting import check_destinations

FILES = "town/nodes.csv town/edges.csv town/plan.csv roads.shp roads.DBF a.gpkg a.patrol log.csv"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("town").mkdir()
    for name in FILES.split():
        Path(name).write_text("kept")


@pytest.mark.parametrize(
    ("source", "output"),
    [
        ("log.csv", "town/../log.csv"),
        ("town", "town/nodes.csv"),
        ("town/nodes.csv", "town/edges.csv"),
        ("town", "town/config.csv"),
        ("roads.shp", "roads.DBF"),
        ("roads.shp", "roads.prj"),
        ("a.gpkg", "a.gpkg-wal"),
        ("a.patrol", "a.patrol"),
    ],
)
def test_no_part_of_an_input_is_replaced(source, output):
    with pytest.raises(InputError, match="is an input file"):
        check_destinations([Path(output)], [Path(source)])


@pytest.mark.parametrize("link", [Path.symlink_to, Path.hardlink_to])
def test_a_link_is_the_file_that_it_leads_to(link):
    try:
        link(Path("b.patrol"), "town/nodes.csv")
        Path("b.patrol").stat()  # Wine reports success, and makes no symbolic link
    except OSError:
        pytest.skip("needs leave to make links")
    with pytest.raises(InputError, match="is an input file"):
        check_destinations([], [Path("town")], project=Path("b.patrol"))


def test_what_loses_nothing_is_allowed_and_leaves_no_trace(tmp_path):
    before = set(tmp_path.rglob("*"))
    outputs = map(Path, ["town/plan.csv", "roads.csv", "nodes.csv"])
    inputs = map(Path, ["town", "roads.shp", "a.patrol"])
    check_destinations(outputs, inputs, project=Path("a.patrol"))
    assert set(tmp_path.rglob("*")) == before


def test_two_outputs_need_two_names(monkeypatch):
    with pytest.raises(InputError, match="Two outputs"):
        check_destinations([Path("x.pdf")], project=Path("town/../x.pdf"))
    monkeypatch.setattr(overwriting, "_ignores_case", lambda _: True)
    with pytest.raises(InputError, match="Two outputs"):
        check_destinations([Path("x.csv"), Path("X.CSV")])


@pytest.mark.parametrize(
    ("output", "cause"),
    [("town", "is a folder"), ("gone/a.csv", "does not exist"), ("a" * 300, "was not saved")],
    ids=["folder", "no folder", "long name"],
)
def test_a_destination_that_cannot_be_written_is_found_at_once(output, cause):
    with pytest.raises(InputError, match=cause):
        check_destinations([Path(output)])


@pytest.mark.parametrize("value", ["log.csv", Path("log.csv"), [Path("a.gpkg"), Path("log.csv")]])
def test_every_option_that_names_a_file_is_an_input(value):
    with pytest.raises(InputError, match="is an input file"):
        check_outputs(Namespace(option=value, exempt="1," * 999, export=[Path("log.csv")]))
