"""main.py in a toy checkout, with a real virtual environment and a stand-in for pip."""

import ast
import json
import os
import platform
import runpy
import shutil
import signal
import sys
import sysconfig
import venv
from pathlib import Path

import pytest

from tests import processes

MAIN = Path(__file__).parents[1] / "main.py"
APP = """
import json, sys, time
try:
    print(json.dumps(sys.argv[1:]), flush=True)
    for _ in range(3000 if "wait" in sys.argv else 0):
        time.sleep(0.01)
except KeyboardInterrupt:
    sys.exit(7)
sys.exit(2 if "bad" in sys.argv else 0)
"""
PIP = """
import sys
if "install" in sys.argv:
    print("pip got", *sys.argv[4:])
    print("Installing collected packages: numpy")
    with open(sys.prefix + "/asked", "w") as asked:
        print(*sys.argv[4:], end="", file=asked)
    sys.exit("unobtainable" in sys.argv)
"""
TOOL = """
import os, pathlib, sys
if not (name := pathlib.Path(sys.executable).stem).startswith("python"):
    print(name, flush=True)
    os._exit(name == "mypy")
"""
"""Turns a copy of Python into a stand-in for the tool that it is named after."""
IN_THE_FOREGROUND = """
import os, signal, sys
signal.signal(signal.SIGINT, signal.SIG_DFL)
os.execv(sys.executable, [sys.executable, *sys.argv[1:]])
"""
"""Runs a script that hears Ctrl-C even if pytest, as a background job, ignores it."""
WINDOWS = os.name == "nt"


@pytest.fixture
def checkout(tmp_path):
    root = tmp_path / "Polícia Militar"
    venv.create(root / ".venv", symlinks=not WINDOWS)
    shutil.copy(MAIN, root)
    for package, code in [(root / "patrolcube", APP), (site_packages(root) / "pip", PIP)]:
        package.mkdir()
        (package / "__main__.py").write_text(code)
    depend_on(root, "numpy")
    return root


def site_packages(root):
    return next(root.glob(".venv/**/site-packages"))


def depend_on(root, requirement):
    (root / "pyproject.toml").write_text(
        f'[project]\ndependencies = ["{requirement}"]\noptional-dependencies.dev = ["ruff"]'
    )


def asked_of_pip(root):
    return (root / ".venv" / "asked").read_text()


def start(root, *arguments):
    command = [sys.executable, root / "main.py", *arguments]
    return processes.run(command, cwd=root.parent, capture_output=True, text=True)


def test_only_the_first_start_sets_up_and_it_keeps_standard_output_clean(checkout):
    first, second = start(checkout, "a b", "--json"), start(checkout, "bad")
    assert "Setting up" in first.stderr
    assert "Installing them" in first.stderr
    assert "pip got" not in first.stderr
    assert asked_of_pip(checkout) == "numpy"
    assert (first.returncode, json.loads(first.stdout)) == (0, ["a b", "--json"])
    assert (second.returncode, second.stderr) == (2, "")


def test_a_changed_dependency_is_installed(checkout):
    start(checkout)
    depend_on(checkout, "numpy>=3")
    start(checkout)
    assert asked_of_pip(checkout) == "numpy>=3"


def test_a_failed_set_up_is_explained_and_tried_again(checkout):
    depend_on(checkout, "unobtainable")
    for result in (start(checkout), start(checkout)):
        assert (result.returncode, result.stdout) == (1, "")
        assert "pip got unobtainable" in result.stderr
        assert "Check the internet connection" in result.stderr


def test_only_half_installed_packages_are_forgotten(checkout):
    half, whole = (site_packages(checkout) / f"{name}-1.dist-info" for name in ("half", "whole"))
    half.mkdir()
    whole.mkdir()
    (whole / "INSTALLER").touch()
    start(checkout)
    assert (half.exists(), whole.exists()) == (False, True)


def test_a_python_without_ensurepip_is_told_which_package_to_install(checkout):
    (site_packages(checkout) / "hide.pth").write_text(
        "import sys; sys.modules.update(pip=None, ensurepip=None)"
    )
    assert f"apt install python3.{sys.version_info.minor}-venv" in start(checkout).stderr


def test_code_in_the_working_folder_is_not_imported(checkout):
    (checkout.parent / "json.py").write_text("raise SystemExit(9)")
    assert start(checkout).returncode == 0


@pytest.mark.skipif(WINDOWS, reason="Windows sends Ctrl-C to a whole console, pytest included")
def test_ctrl_c_reaches_the_app(checkout):
    command = [sys.executable, "-c", IN_THE_FOREGROUND, checkout / "main.py", "wait"]
    with processes.running(command) as app:
        app.stdout.readline()
        app.send_signal(signal.SIGINT)
        assert app.wait(processes.PATIENCE_S) == 7


def test_check_runs_every_tool_and_fails_if_one_does(checkout):
    python = checkout / ".venv" / ("Scripts/python.exe" if WINDOWS else "bin/python")
    for tool in ("ruff", "mypy", "lint-imports", "pytest"):
        shutil.copy(python, python.with_stem(tool), follow_symlinks=False)
    (site_packages(checkout) / "tool.py").write_text(TOOL)
    (site_packages(checkout) / "tool.pth").write_text("import tool")
    result = start(checkout, "check")
    assert asked_of_pip(checkout) == "numpy ruff"
    assert result.stdout.split() == ["ruff", "ruff", "mypy", "lint-imports", "pytest"]
    assert (result.returncode, result.stderr.splitlines()[-1]) == (1, "Failed: mypy")


def test_an_old_python_gets_a_message_not_a_syntax_error(monkeypatch):
    ast.parse(MAIN.read_text(encoding="utf-8"), feature_version=(3, 6))
    with monkeypatch.context() as patch:
        patch.setattr(sys, "version_info", (3, 10, 0))
        with pytest.raises(SystemExit, match=r"needs Python 3\.11"):
            runpy.run_path(str(MAIN))


def main_on(monkeypatch, root, computer):
    """main.py's names, as on a computer described by its system, machine, version and Python."""
    system, machine, version, python = computer.split()
    names = runpy.run_path(shutil.copy(MAIN, root))
    monkeypatch.setattr(platform, "system", lambda: system)
    monkeypatch.setattr(platform, "machine", lambda: machine)
    monkeypatch.setattr(platform, "mac_ver", lambda: (version, (), machine))
    monkeypatch.setattr(platform, "libc_ver", lambda: version.split("-"))
    monkeypatch.setattr(sysconfig, "get_platform", lambda: f"win-{machine}")
    monkeypatch.setattr(sys, "version_info", tuple(map(int, python.split("."))))
    return names


@pytest.mark.parametrize(
    ("computer", "cause"),
    [
        ("Darwin x86_64 15.1 3.12", "not for Intel"),
        ("Darwin arm64 13.7 3.12", "macOS 14"),
        ("Windows arm64 11 3.12", "not for ARM"),
        ("Windows amd64 11 3.16", "Python 3.11 to 3.15"),
        ("Linux x86_64 glibc-2.17 3.11", "glibc 2.28"),
        ("Linux x86_64 glibc-2.31 3.14", "glibc 2.34"),
        ("Linux x86_64 musl-1.2.5 3.11", "glibc 2.28"),
        ("Linux aarch64 glibc-2.36 3.11", "glibc 2.39"),
        ("FreeBSD amd64 14 3.11", "Windows, macOS or Linux"),
    ],
)
def test_a_computer_with_no_wheels_is_told_why_and_left_alone(
    monkeypatch, tmp_path, capsys, computer, cause
):
    depend_on(tmp_path, "numpy")
    with monkeypatch.context() as patch:
        status = main_on(patch, tmp_path, computer)["main"]([])
    complaint = capsys.readouterr().err
    assert (status, (tmp_path / ".venv").exists()) == (1, False)
    assert cause in complaint
    assert "internet" not in complaint


@pytest.mark.parametrize(
    "computer",
    [
        "Darwin arm64 14.0 3.11",
        "Windows amd64 10 3.15",
        "Linux x86_64 glibc-2.28 3.13",
        "Linux aarch64 glibc-2.39 3.15",
    ],
)
def test_the_oldest_systems_with_wheels_are_accepted(monkeypatch, tmp_path, computer):
    with monkeypatch.context() as patch:
        lack = main_on(patch, tmp_path, computer)["what_is_lacking"]()
    assert not lack
