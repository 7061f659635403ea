"""Each probe runs in a process of its own, as libraries cannot be unloaded."""

import os
import shutil
import socket
import sys
from pathlib import Path

import pytest

from patrolcube.qt_support import require_display, require_qt_libraries
from tests import processes

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the checks are for Linux")

PROBE = """
import sys, types
if sys.argv[2] == "alone":  # the package's own imports take most of the time
    sys.modules["patrolcube"] = package = types.ModuleType("patrolcube")
    package.__path__ = ["patrolcube"]
from patrolcube.errors import InputError
from patrolcube import qt_support as display
try:
    getattr(display, sys.argv[1])()
except InputError as error:
    print(error)
assert "PySide6.QtGui" not in sys.modules
"""
SCREEN_SETTINGS = ("DISPLAY", "QT_QPA_PLATFORM", "WAYLAND_", "XDG_SESSION_TYPE")


def refusal(check="require_display", *, loaded="alone", **settings):
    kept = {key: value for key, value in os.environ.items() if not key.startswith(SCREEN_SETTINGS)}
    return processes.output_of(
        [sys.executable, "-c", PROBE, check, loaded],
        cwd=Path(__file__).parents[3],
        env=kept | settings,
        text=True,
    )


def hiding(folder, *libraries):
    """Empty files, found ahead of the real libraries."""
    for library in libraries:
        (folder / library).touch()
    return {"LD_LIBRARY_PATH": str(folder)}


@pytest.fixture(scope="module")
def screen():
    if not shutil.which("Xvfb"):
        pytest.skip("needs Xvfb")
    with processes.running(["Xvfb", "-displayfd", "1"], text=True) as server:
        yield f":{int(server.stdout.readline())}"


def test_with_no_screen_the_message_offers_the_command_line():
    assert "patrolcube solve" in refusal(loaded="with the package")


def test_a_screen_that_cannot_be_opened_is_named():
    assert "“nonsense” cannot be opened" in refusal(DISPLAY="nonsense")


def test_a_working_screen_is_accepted(screen):
    assert refusal(DISPLAY=screen) == ""


@pytest.mark.parametrize("platform", ["offscreen", "xcb;offscreen", "offscreen:option=1"])
def test_offscreen_needs_neither_a_screen_nor_the_x_plugin(tmp_path, platform):
    assert refusal(QT_QPA_PLATFORM=platform, **hiding(tmp_path, "libxcb-cursor.so.0")) == ""


def test_all_missing_x_libraries_are_named_with_their_packages(screen, tmp_path):
    message = refusal(DISPLAY=screen, **hiding(tmp_path, "libxcb-cursor.so.0", "libxcb-icccm.so.4"))
    assert "libxcb-cursor.so.0, libxcb-icccm.so.4." in message
    assert message.endswith("apt install libxcb-cursor0 libxcb-icccm4\n")


def test_a_report_needs_qts_libraries_but_no_screen(tmp_path):
    assert refusal("require_qt_libraries") == ""
    assert "install libegl1\n" in refusal("require_qt_libraries", **hiding(tmp_path, "libEGL.so.1"))


def test_a_library_with_no_known_package_is_still_named(tmp_path):
    assert "libGLX.so.0" in refusal("require_qt_libraries", **hiding(tmp_path, "libGLX.so.0"))


def test_wayland_needs_no_x_screen(tmp_path):
    with socket.socket(socket.AF_UNIX) as compositor:
        compositor.bind(str(tmp_path / "w"))
        compositor.listen()
        message = refusal(WAYLAND_DISPLAY="w", XDG_RUNTIME_DIR=str(tmp_path))
    assert message == "" or "apt install libwayland" in message


def test_a_dead_wayland_screen_falls_back_to_x_as_qt_does(screen, tmp_path):
    dead = {"WAYLAND_DISPLAY": "w", "XDG_RUNTIME_DIR": str(tmp_path)}
    assert "“w” cannot be opened" in refusal(**dead)
    assert refusal(DISPLAY=screen, **dead) == ""


@pytest.mark.parametrize("system", ["win32", "darwin"])
def test_other_systems_are_not_checked(monkeypatch, system):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", system)
        patch.setenv("QT_QPA_PLATFORM", "xcb")
        patch.delenv("DISPLAY", raising=False)
        assert (require_display(), require_qt_libraries()) == (None, None)
