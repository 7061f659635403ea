import pytest

from patrolcube.gui import dialogs
from patrolcube.gui.dialogs import Answer
from patrolcube.io.project_file import read_project, write_project


@pytest.fixture
def ours(at_work, tmp_path):
    """A file that is open in the window, whose unsaved work is titled "Mine"."""
    path = tmp_path / "ours.patrol"
    write_project(at_work.project, path)
    at_work.window.files.open(path)
    at_work.wait()
    at_work.document.edit("Rename", lambda project: project.edited(title="Mine"))
    return path


def titles(folder):
    return {path.stem: read_project(path).title for path in folder.iterdir()}


@pytest.mark.parametrize("command", ["save", "save_as"])
@pytest.mark.parametrize(
    ("answer", "left"),
    [
        (Answer.AcceptRole, {"ours": "Theirs", "ours (2)": "Mine"}),
        (Answer.DestructiveRole, {"ours": "Mine", "ours (2)": "Theirs"}),
        (Answer.RejectRole, {"ours": "Theirs"}),
    ],
)
def test_no_answer_loses_what_another_window_saved(
    at_work, ours, monkeypatch, command, answer, left
):
    write_project(at_work.project.edited(title="Theirs"), ours)
    monkeypatch.setattr(dialogs, "choose", lambda *_: answer)
    monkeypatch.setattr(dialogs, "file_to_write", lambda _, __, suggestion, ___: suggestion)
    saved = getattr(at_work.window.files, command)()
    assert titles(ours.parent) == left
    assert saved == (not at_work.document.modified) == (answer != Answer.RejectRole)


def test_a_file_that_was_only_touched_or_saved_here_raises_no_question(at_work, ours, monkeypatch):
    monkeypatch.setattr(dialogs, "choose", lambda *_: pytest.fail("asked"))
    ours.write_bytes(ours.read_bytes())
    assert at_work.window.files.save()
    assert at_work.window.files.save()
    assert titles(ours.parent) == {"ours": "Mine"}


def test_the_last_copy_of_a_deleted_file_is_not_closed_unasked(at_work, ours, monkeypatch):
    at_work.window.files.save()
    ours.unlink()
    monkeypatch.setattr(dialogs, "choose", lambda *_: Answer.DestructiveRole)
    at_work.answer = dialogs.Button.Save
    assert at_work.window.files.may_discard()
    assert "only copy" in at_work.messages[-1]
    assert titles(ours.parent) == {"ours": "Mine"}
