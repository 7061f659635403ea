import json
from unittest.mock import Mock

import pytest
from PySide6.QtWidgets import QInputDialog

from patrolcube.drawing.highlights import paint_repairs
from patrolcube.gui.street_file_dialogs import StreetColumnsDialog
from patrolcube.io.loading import load
from tests.io.streets.drawn import LADDER, ORIGIN, UTM, write


def test_a_missing_coordinate_system_is_asked_for_and_a_column_can_be_corrected(
    officer, tmp_path, monkeypatch
):
    def choose(dialog):
        dialog.boxes["name"].setCurrentText("toponym")
        return True

    path = write(tmp_path / "s.shp", LADDER, toponym=["High St", "Low St", "Cross St"])
    path.with_suffix(".prj").unlink()
    monkeypatch.setattr(QInputDialog, "getText", lambda *_: (UTM, True))
    monkeypatch.setattr(StreetColumnsDialog, "exec", choose)
    officer.use(officer.commands.file.open, path)
    assert officer.project.problem.network.segments.names == ("",)
    officer.use(officer.commands.streets.correct_columns)
    assert "High St" in officer.project.problem.network.segments.names


def projected_geojson(folder):
    line = {"type": "LineString", "coordinates": [ORIGIN.tolist(), (ORIGIN + 300).tolist()]}
    (folder / "s.geojson").write_text(json.dumps(line))
    return folder / "s.geojson"


def projected_tables(folder):
    (folder / "nodes.csv").write_text("id,x,y\na,500000,7700000\nb,500300,7700300\n")
    (folder / "edges.csv").write_text("from,to\na,b\n")
    return folder


@pytest.mark.parametrize("make", [projected_geojson, projected_tables])
def test_the_question_is_put_again_until_the_system_is_a_known_one(
    officer, tmp_path, monkeypatch, make
):
    answers = iter(["Mars", "31983"])
    monkeypatch.setattr(QInputDialog, "getText", lambda *_: (next(answers), True))
    officer.use(officer.commands.file.open, make(tmp_path))
    assert officer.project.problem.network.source_crs == UTM


def test_a_near_miss_is_marked_on_the_map(tmp_path):
    def shown(gap_m):
        path = write(tmp_path / f"{gap_m}.gpkg", [*LADDER, [(0, 300), (250, gap_m)]])
        repairs = load(path).problem.network.repairs
        painter, frame = Mock(), Mock(to_pixels=lambda xy: xy, shows=lambda xy, margin: xy[:, 0])
        paint_repairs(repairs, painter, frame, Mock(ink="black", not_close="red"))
        return painter.drawRect.call_count

    assert (shown(4), shown(40)) == (1, 0)


def test_the_encoding_can_be_corrected(officer, tmp_path, monkeypatch):
    def choose(dialog):
        dialog.encoding.setCurrentText("DOS 850")
        return True

    path = write(tmp_path / "s.shp", LADDER, name=["S_o", "B", "C"])
    table = path.with_suffix(".dbf")
    table.write_bytes(table.read_bytes().replace(b"S_o", "São".encode("cp850")))
    path.with_suffix(".cpg").write_text("1252")
    monkeypatch.setattr(StreetColumnsDialog, "exec", choose)
    officer.use(officer.commands.file.open, path)
    assert "SÆo" in officer.project.problem.network.segments.names
    officer.use(officer.commands.streets.correct_columns)
    assert "São" in officer.project.problem.network.segments.names
