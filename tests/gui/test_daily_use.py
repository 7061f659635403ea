from dataclasses import replace

from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtPrintSupport import QPrintPreviewDialog
from PySide6.QtWidgets import QApplication, QDialog, QPushButton

from patrolcube.gui import dialogs
from patrolcube.gui.calls.import_dialog import ImportDialog
from patrolcube.gui.file_drops import FileKind, kind_of
from patrolcube.gui.files import suggested_path
from patrolcube.gui.preferences import recent_files, restore_layout
from patrolcube.io.project_file import write_project


def drop(path, widget):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(path)])
    rest = (Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier(0))
    for kind in (QDragEnterEvent, QDropEvent):
        QApplication.sendEvent(widget, kind(QPointF(50, 50), *rest))


def test_a_project_dropped_on_the_map_opens_and_becomes_recent(at_work, tmp_path):
    path = tmp_path / "night.patrol"
    write_project(at_work.project, path)
    drop(path, at_work.map.viewport())
    at_work.qtbot.waitUntil(lambda: at_work.document.path == path)
    assert recent_files() == [path]


def test_berkeleys_files_are_told_apart(shared):
    names = ["Centerlines.zip", "calls.csv", "current_beats.zip"]
    kinds = [kind_of(shared / "data/berkeley" / name) for name in names]
    assert kinds == [FileKind.TOWN, FileKind.CALLS, FileKind.AREA]


def test_a_crossing_that_is_found_comes_to_the_middle_of_the_map(at_work):
    at_work.type_into(at_work.commands.search, "street 2 & avenue 5")
    assert at_work.map.corner_at(at_work.map.frame.rect.center()) == 2 * 8 + 5


def test_panel_widths_are_remembered(officer):
    officer.workspace.setSizes([900, 450])
    widths = officer.workspace.sizes()
    officer.window.close()
    officer.workspace.setSizes([1000, 350])
    restore_layout(officer.window, officer.workspace)
    assert officer.workspace.sizes() == widths


def test_streets_area_and_calls_can_all_be_dropped(officer, shared, monkeypatch):
    folder, until = shared / "data/berkeley", officer.qtbot.waitUntil
    monkeypatch.setattr(QDialog, "exec", lambda _: True)  # every beat is ours
    officer.answer = dialogs.Button.Yes
    drop(folder / "Centerlines.zip", officer.window)
    until(lambda: officer.document.is_open)
    drop(folder / "current_beats.zip", officer.window)
    until(lambda: officer.project.problem.area is not None)
    drop(folder / "calls.csv", officer.window)
    until(lambda: officer.window.findChild(ImportDialog) is not None)
    assert officer.messages == ["Use “current_beats.zip” as the area of responsibility?"]
    officer.window.findChild(ImportDialog).reject()


def test_the_sample_opens_calmly_and_offers_the_last_project(at_work, tmp_path):
    at_work.use(at_work.commands.file.save, tmp_path / "ours.patrol")
    at_work.window.files.open(None)
    at_work.wait()
    steps, summary = at_work.commands.steps, at_work.workspace.summary
    assert "made up" in steps.lead.text()
    assert "Your log" not in summary.reality.text()
    assert summary.fit.isHidden()
    assert steps.reopen.text() == "Open ours.patrol"
    steps.reopen.click()
    at_work.wait()
    assert at_work.document.path == tmp_path / "ours.patrol"


def test_units_named_in_another_language_open_in_the_users(at_work):
    names = ("Viatura 1", "Patrulla 2", "Alfa 3")
    plan = tuple(replace(u, name=name) for u, name in zip(at_work.project.plan, names, strict=True))
    at_work.document.open(replace(at_work.project, plan=plan), None)
    assert [unit.name for unit in at_work.project.plan] == ["Car 1", "Car 2", "Alfa 3"]
    assert not at_work.document.modified


def test_shifts_are_added_from_their_chooser_and_name_the_reports(at_work):
    chooser = at_work.workspace.roster.shift
    chooser.activated.emit(chooser.findText("Add shifts…"))
    at_work.window.pages.week.next_step.button.click()
    chooser.activated.emit(chooser.findText("Night"))
    assert suggested_path(at_work.document, ".pdf").name == "Grid - Night.pdf"
    assert suggested_path(at_work.document, ".patrol").name == "Grid.patrol"


def test_the_preview_saves_the_pdf(at_work, tmp_path, monkeypatch):
    def press_save(dialog):
        [save] = [it for it in dialog.findChildren(QPushButton) if it.text() == "Save as PDF…"]
        save.click()

    monkeypatch.setattr(QPrintPreviewDialog, "exec", press_save)
    at_work.use(at_work.commands.file.preview, tmp_path / "report.pdf")
    assert (tmp_path / "report.pdf").read_bytes().startswith(b"%PDF")
