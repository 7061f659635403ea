import sys
import threading
from dataclasses import replace

from PySide6.QtCore import QLocale

from patrolcube import Project
from patrolcube.gui.startup import session
from patrolcube.language import translate_qts_own_dialogs
from patrolcube.wording import words
from tests.towns import grid, problem_on


def test_another_language_shows_at_once_and_keeps_unsaved_work(qtbot, monkeypatch, tmp_path):
    monkeypatch.setattr(session, "autosave_folder", lambda: tmp_path)
    monkeypatch.setattr(session.Precompiler, "start", lambda _: None)
    for owner, hook in ((sys, "excepthook"), (sys, "unraisablehook"), (threading, "excepthook")):
        monkeypatch.setattr(owner, hook, getattr(owner, hook))  # so that each is put back
    before = QLocale()
    running = session.Session()
    first = running.window
    try:
        first.document.open(Project("Grid", problem_on(grid(3, 3))), tmp_path / "a.patrol")
        first.document.edit("Rename", lambda project: replace(project, title="Night"))
        first.commands.file.languages.actions()[1].trigger()
        qtbot.waitUntil(lambda: running.window is not first)
        document = running.window.document
        assert running.window.commands.file.title() == "&Arquivo"
        assert (document.project.title, document.path.name) == ("Night", "a.patrol")
        assert document.modified
        qtbot.waitUntil(lambda: any(tmp_path.glob("*/work.patrol")))
    finally:
        running.window.retire()
        running.end()
        running.window.deleteLater()
        words.use(words.Locale())
        QLocale.setDefault(before)
        translate_qts_own_dialogs()
        qtbot.wait(1)
