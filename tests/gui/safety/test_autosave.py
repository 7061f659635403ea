import os
import sys
from dataclasses import replace
from pathlib import Path

import pytest

from patrolcube import Project
from patrolcube.gui.document import Document
from patrolcube.gui.safety import autosave
from patrolcube.gui.safety.autosave import Answer, Autosave
from patrolcube.io.project_file import read_project
from tests import processes
from tests.towns import grid, problem_on

STALLS_IN_ITS_SECOND_SAVE = """
import sys, time, zipfile
from dataclasses import replace
from pathlib import Path
from PySide6.QtCore import QCoreApplication
from patrolcube import Project
from patrolcube.gui.safety import autosave
from patrolcube.gui.document import Document
from tests.towns import grid, problem_on

def stall(*_):
    print("saving", flush=True)
    time.sleep(60)

app, document, folder = QCoreApplication(), Document(), Path(sys.argv[1])
autosave.DELAY_MS = 0
saver = autosave.Autosave(document, folder)
document.open(Project("Grid", problem_on(grid(3))), None)
document.edit("Seed", lambda project: replace(project, seed=1))
while not list(folder.glob("*/work.patrol")):
    app.processEvents()
zipfile.ZipFile.close = stall
document.edit("Seed", lambda project: replace(project, seed=2))
app.exec()
"""


class Desk:
    """Starts windows' documents on one computer, and answers their offers."""

    def __init__(self, folder):
        self.folder, self.savers, self.questions = folder, [], []

    def start(self, answer=Answer.AcceptRole):
        self.answer, document = answer, Document()
        self.savers.append(Autosave(document, self.folder))
        if not self.savers[-1].recover(None):
            document.open(Project("Fresh", problem_on(grid(3))), None)
        return document

    def ask(self, _parent, question, *, can_recover):
        self.questions.append((question, can_recover))
        return self.answer

    def copies(self):
        return list(self.folder.glob("*/work.patrol"))


@pytest.fixture
def desk(qapp, tmp_path, monkeypatch):
    desk = Desk(tmp_path / "autosave")
    monkeypatch.setattr(autosave, "DELAY_MS", 0)
    monkeypatch.setattr(autosave, "ask", desk.ask)
    yield desk
    for saver in desk.savers:
        saver.end()


def edit(document):
    document.edit("Seed", lambda project: replace(project, seed=project.seed + 1))


@pytest.fixture
def abandoned(desk, qtbot):
    edit(desk.start())
    qtbot.waitUntil(lambda: bool(desk.copies()))
    desk.savers.pop().end(keep=True)
    return desk.copies()[0]


def test_a_kill_in_mid_save_leaves_the_last_whole_copy_for_the_next_start(desk):
    command = [sys.executable, "-c", STALLS_IN_ITS_SECOND_SAVE, desk.folder]
    with processes.running(command, cwd=Path(__file__).parents[3]) as child:
        try:
            assert child.stdout.readline().strip() == b"saving"
            for lock in desk.folder.glob("*.lock"):
                os.utime(lock, (1e9, 1e9))  # however long it has been running
            assert desk.start().project.title == "Fresh"
        finally:
            child.kill()
    document = desk.start()
    assert (document.project.title, document.project.seed, document.modified) == ("Grid", 1, True)
    assert desk.start().project.title == "Fresh"


@pytest.mark.parametrize("saved_since", [False, True])
def test_recovered_work_remembers_its_file_unless_that_changed(desk, qtbot, tmp_path, saved_since):
    path = tmp_path / "plantão.patrol"
    path.touch()
    document = desk.start()
    document.mark_saved(path)
    if saved_since:
        path.write_text("another window's work, which is older than the spare copy")
    edit(document)
    qtbot.waitUntil(lambda: bool(desk.copies()))
    desk.savers.pop().end(keep=True)
    assert desk.start().path == (None if saved_since else path)


def test_two_windows_on_one_file_each_keep_their_own_copy(desk, qtbot, tmp_path):
    first, second = desk.start(), desk.start()
    for document in (first, second):
        document.mark_saved(tmp_path / "ours.patrol")
        edit(document)
    edit(second)
    qtbot.waitUntil(lambda: sorted(read_project(copy).seed for copy in desk.copies()) == [1, 2])
    first.mark_saved(first.path)
    qtbot.waitUntil(lambda: len(desk.copies()) == 1)
    desk.savers.pop().end(keep=True)
    assert desk.start().project.seed == 2


def test_saving_clears_the_copy(desk, abandoned, qtbot):
    desk.start().mark_saved(Path("a.patrol"))
    qtbot.waitUntil(lambda: not list(desk.folder.iterdir()))
    assert len(desk.questions) == 1


def test_closing_clears_the_copy(desk, abandoned):
    desk.start()
    desk.savers.pop().end()
    assert not list(desk.folder.iterdir())


def test_a_copy_is_kept_until_it_is_discarded(desk, abandoned):
    desk.start(Answer.RejectRole)
    desk.savers.pop().end()
    assert abandoned.exists()
    desk.start(Answer.DestructiveRole)
    assert not list(desk.folder.iterdir())


def test_a_damaged_copy_is_explained_and_not_offered(desk, abandoned):
    abandoned.write_bytes(abandoned.read_bytes()[:200])
    desk.start(Answer.RejectRole)
    [(question, can_recover)] = desk.questions
    assert "damaged" in question
    assert not can_recover


def test_autosave_says_when_it_cannot_write_and_resumes_when_it_can(desk, qtbot):
    desk.folder.write_text("a file in the folder's place")
    document = desk.start()
    with qtbot.waitSignal(desk.savers[0].failed, timeout=processes.PATIENCE_S * 1000):
        edit(document)
    desk.folder.unlink()
    edit(document)
    qtbot.waitUntil(lambda: bool(desk.copies()))
    assert len(desk.copies()) == 1
