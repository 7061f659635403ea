from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QTextBrowser

from patrolcube.gui.routine.file_kinds import FileKind, kind_of
from patrolcube.gui.routine.memory import recent_files, restore_layout
from patrolcube.io.project_file import write_project


def test_a_project_dropped_on_the_map_opens_and_becomes_recent(at_work, tmp_path):
    path = tmp_path / "night.patrol"
    write_project(at_work.project, path)
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(path)])
    rest = (Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier(0))
    for kind in (QDragEnterEvent, QDropEvent):
        QApplication.sendEvent(at_work.map.viewport(), kind(QPointF(50, 50), *rest))
    at_work.qtbot.waitUntil(lambda: at_work.document.path == path)
    assert recent_files() == [path]
    marks = [button.text()[0] for button in at_work.commands.steps.buttons]
    assert marks == ["✔", "2", "3", "✔", "5"]


def test_berkeleys_files_are_told_apart(shared):
    names = ["Centerlines.zip", "calls.csv", "current_beats.zip"]
    kinds = [kind_of(shared / "data/berkeley" / name) for name in names]
    assert kinds == [FileKind.TOWN, FileKind.CALLS, FileKind.AREA]


def test_a_crossing_that_is_found_comes_to_the_middle_of_the_map(at_work):
    at_work.type_into(at_work.commands.search, "street 2 & avenue 5")
    assert at_work.map.corner_at(at_work.map.frame.rect.center()) == 2 * 8 + 5


def test_help_lists_the_shortcuts(officer):
    officer.use(officer.commands.help.guide)
    pages = officer.window.findChildren(QTextBrowser)
    assert any("Ctrl+F" in page.toPlainText() for page in pages)


def test_panel_widths_are_remembered(officer):
    officer.workspace.setSizes([300, 600, 450])
    widths = officer.workspace.sizes()
    officer.window.close()
    officer.workspace.setSizes([236, 800, 330])
    restore_layout(officer.window, officer.workspace)
    assert officer.workspace.sizes() == widths
