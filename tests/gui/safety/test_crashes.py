import sys
import threading

import pytest
from PySide6.QtCore import QTimer

from patrolcube import cli, log
from patrolcube.gui.safety.crashes import CrashHandler
from patrolcube.gui.worker import Worker


@pytest.fixture(autouse=True)
def log_file(tmp_path, monkeypatch):
    path = tmp_path / "log" / "errors.log"
    monkeypatch.setattr(log, "log_path", lambda: path)
    return path


def fail(*_):
    raise RuntimeError("a fault")


@pytest.mark.qt_no_exception_capture
def test_a_storm_of_errors_is_logged_explained_once_and_survived(at_work, monkeypatch, log_file):
    for module, hook in ((sys, "excepthook"), (sys, "unraisablehook"), (threading, "excepthook")):
        monkeypatch.setattr(module, hook, getattr(module, hook))
    CrashHandler(at_work.window).install()
    for _ in range(5):
        QTimer.singleShot(0, fail)
    Worker(at_work.window).submit(fail, print)
    at_work.wait()
    at_work.drag(0, 20)
    [message] = at_work.messages
    assert str(log_file) in message
    assert log_file.read_text().count("RuntimeError: a fault") == 6
    assert at_work.project.plan[0].corner == 20


@pytest.mark.parametrize("writable", [True, False])
def test_the_command_line_names_the_log_in_one_line(monkeypatch, capsys, log_file, writable):
    if not writable:
        log_file.parent.touch()
    monkeypatch.setitem(cli.COMMANDS, "inspect", fail)
    assert cli.main(["inspect"]) == 1
    [line] = capsys.readouterr().err.splitlines()
    assert str(log_file) in line
    assert log_file.exists() == writable == ("could not be written" not in line)


def test_the_log_does_not_grow_without_end(log_file):
    for _ in range(9):
        log.record(RuntimeError("x" * 400_000))
    sizes = [file.stat().st_size for file in log_file.parent.iterdir()]
    assert len(sizes) == 3
    assert max(sizes) <= 2**20
