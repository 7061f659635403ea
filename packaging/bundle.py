"""Freezes the installed program, adds what goes with it, and packs the lot. Run by build.py."""

import json
import os
import platform
import shutil
import subprocess
import sys
from pathlib import Path

import notices
import PySide6
from PySide6.QtCore import QSize
from PySide6.QtGui import QImageReader

from patrolcube.solver import kernel_cache
from patrolcube.version import VERSION

PACKAGING = Path(__file__).resolve().parent
ROOT = PACKAGING.parent
BUILD, DIST = ROOT / "build", ROOT / "dist"
BUNDLE = BUILD / "bundle" / "PatrolCube"
ICON = ROOT / "patrolcube" / "resources" / "icon.svg"
MOST_BYTES = 250_000_000
_UNUSED_QT = (
    "opengl32sw.dll",
    "plugins/egldeviceintegrations/*",
    "plugins/generic/*",
    "plugins/imageformats/*qpdf.*",
    "plugins/platforminputcontexts/*virtualkeyboard*",
    "plugins/platforms/*egl*",
    "plugins/platforms/*linuxfb*",
    "plugins/platforms/*vkkhrdisplay*",
    "plugins/platforms/*vnc*",
    "plugins/platformthemes/*gtk3*",
    "plugins/wayland-graphics-integration-client/*-server.so",
    "plugins/wayland-shell-integration/libivi-shell.so",
    "plugins/wayland-shell-integration/libqt-shell.so",
)
"""Deleted before freezing, or they would drag in what they need, such as the whole of GTK."""


def main() -> None:
    freeze()
    collected = json.loads((BUILD / "collected.json").read_text())
    notices.write([notices.Shipped(*entry) for entry in collected], BUNDLE / "licences")
    precompile(BUNDLE / "_internal" / "patrolcube" / "solver" / kernel_cache.SHIPPED.name)
    shutil.copytree(ROOT / "docs", BUNDLE / "manual")
    (BUNDLE / "VERSION").write_text(VERSION)
    if sys.platform == "linux":
        shutil.copy(PACKAGING / "linux" / "add-to-menu.sh", BUNDLE)
        shutil.copy(ICON, BUNDLE / "patrolcube.svg")
        gather_fonts(BUNDLE / "_internal" / "fonts")
    archive = pack()
    print(f"{archive}: {archive.stat().st_size / 1e6:.0f} MB")
    if archive.stat().st_size > MOST_BYTES:
        sys.exit("That is over the limit of 250 MB.")


def freeze() -> None:
    for pattern in _UNUSED_QT:
        for file in Path(PySide6.__file__).parent.rglob(pattern):
            file.unlink()
    icon = QImageReader(str(ICON))
    icon.setScaledSize(QSize(256, 256))
    icon.read().save(str(BUILD / "icon.png"))
    folders = [f"--distpath={BUNDLE.parent}", f"--workpath={BUILD / 'work'}"]
    command = [sys.executable, "-I", "-m", "PyInstaller", "--noconfirm", "--log-level=WARN"]
    subprocess.run([*command, *folders, PACKAGING / "patrolcube.spec"], check=True)


def precompile(folder: Path) -> None:
    """For a common processor, which the builder's must match. Any other compiles its own."""
    if not kernel_cache.is_common_processor():
        print(f"This processor is not {kernel_cache.COMMON_PROCESSOR}, so no kernels are shipped.")
        return
    target = {
        "NUMBA_CPU_NAME": kernel_cache.COMMON_PROCESSOR,
        "NUMBA_CPU_FEATURES": kernel_cache.COMMON_FLAGS,
    }
    command = [sys.executable, "-Es", str(PACKAGING / "precompile.py"), str(folder)]
    subprocess.run(command, env=os.environ | target, check=True)


def gather_fonts(folder: Path) -> None:
    """A bare Linux has none, and would show a box for every letter."""
    folder.mkdir()
    shutil.copy(PACKAGING / "linux" / "fonts.conf", folder)
    for name in ("DejaVuSans.ttf", "DejaVuSans-Bold.ttf"):
        font = next(Path("/usr/share/fonts").rglob(name), None)
        if not (font and (notice := notices.debian_notice(font))):
            sys.exit("The bundle carries DejaVu Sans. Install fonts-dejavu-core, and build again.")
        shutil.copy(font, folder)
        shutil.copy(notice, BUNDLE / "licences" / "DejaVu.txt")


def pack() -> Path:
    """A tar keeps links and the right to run, and Windows opens a zip unaided."""
    shutil.rmtree(DIST, ignore_errors=True)
    name = f"PatrolCube-{VERSION}-{platform.system()}-{platform.machine()}"
    form = "zip" if sys.platform == "win32" else "gztar"
    return Path(shutil.make_archive(str(DIST / name), form, BUNDLE.parent, BUNDLE.name))


if __name__ == "__main__":
    main()
