from PySide6.QtWidgets import QInputDialog

from patrolcube.gui.streets.columns_dialog import StreetColumnsDialog
from tests.io.streets.test_gis_lines import LADDER, UTM, write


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
