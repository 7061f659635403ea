from PySide6.QtGui import QImage

from patrolcube.gui.output import exporting


def export_to(officer, monkeypatch, path):
    monkeypatch.setattr(exporting, "choose_file", lambda *_: path)
    exporting.Exporting(officer.document, officer.window).choose_and_export()
    officer.wait()


def test_the_window_exports_its_map(at_work, monkeypatch, tmp_path):
    export_to(at_work, monkeypatch, tmp_path / "a.png")
    assert QImage(str(tmp_path / "a.png")).size().toTuple() == (2400, 1800)


def test_a_pulled_drive_is_explained_once(at_work, monkeypatch, tmp_path):
    export_to(at_work, monkeypatch, tmp_path / "gone" / "a.csv")
    [message] = at_work.messages
    assert "reconnect its drive" in message
