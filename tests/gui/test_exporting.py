from PySide6.QtGui import QImage

from patrolcube.io.durations import read_on_scene_times


def test_the_window_exports_its_map(at_work, tmp_path):
    at_work.use(at_work.commands.file.export, tmp_path / "a.png")
    assert QImage(str(tmp_path / "a.png")).size().toTuple() == (2400, 1800)


def test_a_pulled_drive_is_explained_once(at_work, tmp_path):
    at_work.use(at_work.commands.file.export, tmp_path / "gone" / "a.csv")
    [message] = at_work.messages
    assert "reconnect its drive" in message


def test_neither_an_export_nor_a_report_replaces_a_file_that_was_read(at_work, tmp_path):
    path = tmp_path / "minutes.csv"
    path.write_text("minutes\n30\n")
    read_on_scene_times(path)
    at_work.use(at_work.commands.file.export, path)
    at_work.use(at_work.commands.file.pdf, path)
    assert ["is an input file" in message for message in at_work.messages] == [True, True]
    assert path.read_text() == "minutes\n30\n"
