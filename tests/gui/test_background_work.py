import time
from dataclasses import replace

import pytest
from PySide6.QtWidgets import QProgressDialog

from patrolcube import Progress, Result, Verdict, evaluate
from patrolcube.gui import dialogs, optimiser
from patrolcube.solver.units import make_plan

FOUND = make_plan(["car"] * 3, [1, 2, 3])


@pytest.fixture
def searching(at_work, monkeypatch):
    """A search that finds one plan, and then runs until it is stopped."""

    def endless(project, *, stop, on_progress, **_):
        best = evaluate(project.problem, FOUND)
        on_progress(Progress(0.0, best))
        while not stop():
            time.sleep(0.001)
        return Result(best, Verdict.FEASIBLE, 1.0)

    monkeypatch.setattr(optimiser, "optimise", endless)
    at_work.use(at_work.commands.plan.optimise, wait=False)
    at_work.qtbot.waitUntil(lambda: at_work.document.shown_plan == FOUND)
    return at_work


def test_stop_keeps_the_best_plan_so_far(searching):
    assert not searching.commands.file.open.isEnabled()
    searching.use(searching.commands.plan.stop)
    assert searching.project.plan == searching.project.suggested == FOUND


def test_the_window_closes_in_mid_search(searching):
    assert searching.window.close()
    assert not searching.window.optimiser.running


def test_a_cancelled_opening_leaves_the_open_work(at_work):
    before = at_work.project

    def endless(on_progress):
        while True:
            on_progress("Reading", 0.5)
            time.sleep(0.001)

    at_work.window.files.load(endless, None)
    at_work.window.findChild(QProgressDialog).canceled.emit()
    at_work.wait()
    assert (at_work.project, at_work.messages) == (before, [])


def test_a_damaged_file_is_named_and_leaves_the_open_work(at_work, tmp_path):
    before = at_work.project
    (tmp_path / "broken.patrol").write_bytes(b"PK\x03\x04 and no more")
    at_work.use(at_work.commands.file.open, tmp_path / "broken.patrol")
    assert "broken.patrol" in at_work.messages[0]
    assert at_work.project is before


@pytest.mark.parametrize(
    ("answer", "folder", "closes", "saved"),
    [
        (dialogs.Button.Cancel, "", False, False),
        (dialogs.Button.Discard, "", True, False),
        (dialogs.Button.Save, "", True, True),
        (dialogs.Button.Save, "missing", False, False),
    ],
)
def test_unsaved_work_goes_only_by_choice(at_work, tmp_path, answer, folder, closes, saved):
    at_work.document.edit("Rename", lambda project: replace(project, title="Night"))
    at_work.answer, at_work.file = answer, tmp_path / folder / "night.patrol"
    assert (at_work.window.close(), at_work.file.exists()) == (closes, saved)
