from PySide6.QtGui import QImage


def test_the_window_exports_its_map(at_work, tmp_path):
    at_work.use(at_work.commands.file.export, tmp_path / "a.png")
    assert QImage(str(tmp_path / "a.png")).size().toTuple() == (2400, 1800)


def test_a_pulled_drive_is_explained_once(at_work, tmp_path):
    at_work.use(at_work.commands.file.export, tmp_path / "gone" / "a.csv")
    [message] = at_work.messages
    assert "reconnect its drive" in message
