import errno
import os
import stat

import pytest

from patrolcube.errors import CancelledError, InputError
from patrolcube.io.atomic import replacing

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX modes and links")


@pytest.fixture
def old(tmp_path):
    path = tmp_path / "plan.pdf"
    path.write_text("old")
    return path


def save(path, then_raise=None):
    with replacing(path) as draft:
        draft.write_text("new")
        if then_raise:
            raise then_raise


def folder_of(path):
    return {file.name: file.read_text() for file in path.parent.iterdir()}


def test_the_old_file_stands_until_the_new_one_is_whole(old):
    with replacing(old) as draft:
        draft.write_text("new")
        assert (draft.parent, draft.suffix, old.read_text()) == (old.parent, ".pdf", "old")
    assert folder_of(old) == {"plan.pdf": "new"}


@pytest.mark.parametrize(
    ("code", "cause"),
    [(errno.ENOSPC, "disk is full"), (errno.EROFS, "read-only"), (errno.EIO, "Try another")],
)
def test_a_failed_write_is_explained_and_leaves_only_the_old_file(old, code, cause):
    with pytest.raises(InputError, match=cause):
        save(old, OSError(code, os.strerror(code)))
    assert folder_of(old) == {"plan.pdf": "old"}


@pytest.mark.parametrize("step", ["fsync", "replace"])
def test_a_failure_after_the_write_leaves_only_the_old_file(old, monkeypatch, step):
    def fail(*_):
        raise OSError(errno.ENOSPC, "full")

    monkeypatch.setattr(os, step, fail)
    with pytest.raises(InputError, match="disk is full"):
        save(old)
    assert folder_of(old) == {"plan.pdf": "old"}


@pytest.mark.parametrize("error", [CancelledError, KeyboardInterrupt])
def test_other_errors_pass_through_and_leave_no_litter(old, error):
    with pytest.raises(error):
        save(old, error)
    assert folder_of(old) == {"plan.pdf": "old"}


def test_a_missing_folder_and_a_folder_as_target_are_told_apart(tmp_path):
    with pytest.raises(InputError, match="folder does not exist"):
        save(tmp_path / "gone" / "plan.pdf")
    with pytest.raises(InputError, match="is a folder"):
        save(tmp_path)
    assert not any(tmp_path.iterdir())


def test_a_read_only_file_is_not_replaced(old, monkeypatch):
    monkeypatch.setattr(os, "access", lambda *_: False)  # A mode would not stop root.
    with pytest.raises(InputError, match="read-only"):
        save(old)
    assert folder_of(old) == {"plan.pdf": "old"}


@posix_only
def test_a_new_file_gets_the_usual_mode_and_an_old_one_keeps_its_own(old):
    new = old.with_name("n" * 250)
    save(new)
    assert new.stat().st_mode == old.stat().st_mode
    old.chmod(0o640)
    save(old)
    assert stat.S_IMODE(old.stat().st_mode) == 0o640


@posix_only
def test_a_link_is_written_through(old):
    link = old.with_name("link.pdf")
    link.symlink_to(old)
    save(link)
    assert link.is_symlink()
    assert old.read_text() == "new"
