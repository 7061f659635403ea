import threading

import pytest
from PySide6.QtCore import QCoreApplication, QEvent, QSettings

from patrolcube import Project
from patrolcube.gui import dialogs, live_figures
from patrolcube.gui.window import MainWindow
from patrolcube.solver.editing.plans import with_suggestion
from patrolcube.solver.units import make_plan
from tests.gui.officer import Officer
from tests.processes import PATIENCE_S
from tests.towns import grid, problem_on


@pytest.fixture(autouse=True)
def own_settings(tmp_path_factory):
    """Each test starts on its first day, and never sees the real user's settings."""
    folder = str(tmp_path_factory.mktemp("settings"))
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, folder)


@pytest.fixture(autouse=True)
def _brief_checks(brief_simulation):
    """The window's tests are of what it shows, and the solver's of how precise that is."""


@pytest.fixture
def officer(qtbot, monkeypatch):
    """Someone at an empty window. Fails the test if a thread goes on without that window."""
    monkeypatch.setattr(live_figures, "REST_S", 0)
    window = MainWindow()
    window.show()
    qtbot.waitExposed(window)
    officer = Officer(window, qtbot)
    monkeypatch.setattr(dialogs, "_show", officer.read_message)
    monkeypatch.setattr(dialogs, "file_to_open", officer.choose_file)
    monkeypatch.setattr(dialogs, "files_to_open", lambda *_: [officer.file])
    monkeypatch.setattr(dialogs, "file_to_write", officer.choose_file)
    yield officer
    officer.answer = dialogs.Button.Discard
    window.close()
    window.deleteLater()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    for thread in threading.enumerate():
        if "patrolcube" in thread.name:
            thread.join(PATIENCE_S)
            assert not thread.is_alive()


@pytest.fixture
def at_work(officer):
    """The same, with three cars posted in a small town."""
    project = Project("Grid", problem_on(grid(8, 8, block_m=300), calls_per_hour=2))
    officer.document.open(with_suggestion(project, make_plan(["car"] * 3, [18, 29, 51])), None)
    officer.wait()
    return officer
