"""Builds one archive in dist/ for a computer with no internet and no Python.

    python3 packaging/build.py [--test]

It builds for the system that it runs on, in an environment of its own under build/.
"""

import os
import shutil
import subprocess
import sys
import venv
from argparse import ArgumentParser
from pathlib import Path

PACKAGING = Path(__file__).resolve().parent
ROOT = PACKAGING.parent
ENVIRONMENT = ROOT / "build" / "environment"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if sys.platform == "win32" else "bin/python")
QT_ON_DEBIAN = (
    "libdbus-1-3 libegl1 libfontconfig1 libgl1 libx11-xcb1 libxcb-cursor0 libxcb-icccm4 "
    "libxcb-image0 libxcb-keysyms1 libxcb-randr0 libxcb-render-util0 libxcb-shape0 libxcb-sync1 "
    "libxcb-xfixes0 libxkbcommon-x11-0 binutils fonts-dejavu-core"
)


def main() -> None:
    parser = ArgumentParser(description="Builds the bundle.")
    parser.add_argument("--test", action="store_true", help="then unpack and try it")
    test = parser.parse_args().test
    install_system_libraries()
    if not PYTHON.exists():
        venv.create(ENVIRONMENT, with_pip=True)
    shutil.rmtree(ROOT / "build" / "lib", ignore_errors=True)  # or deleted modules would live on
    python("-Im", "pip", "install", "--quiet", ROOT, "pyinstaller>=6,<7", "pillow")
    python(PACKAGING / "bundle.py")
    if test:
        python(PACKAGING / "smoke_test.py")


def install_system_libraries() -> None:
    """The bundle can carry only the libraries that this computer has."""
    if not shutil.which("apt-get"):
        return
    packages = QT_ON_DEBIAN.split()
    if subprocess.run(["dpkg", "-s", *packages], capture_output=True).returncode:
        as_root = [] if os.geteuid() == 0 else ["sudo"]
        subprocess.run([*as_root, "apt-get", "update"], check=True)
        subprocess.run([*as_root, "apt-get", "install", "-y", *packages], check=True)


def python(*arguments: str | Path) -> None:
    if subprocess.run([PYTHON, "-Es", *arguments]).returncode:
        sys.exit("The build failed. The reason is above.")


if __name__ == "__main__":
    main()
