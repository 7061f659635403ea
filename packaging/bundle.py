"""Freezes the installed program, adds what goes with it, and packs the lot. Run by build.py."""

import os
import platform
import shutil
import subprocess
import sys
import sysconfig
from importlib import metadata
from pathlib import Path

from PySide6.QtCore import QLibraryInfo, QSize
from PySide6.QtGui import QImageReader

from patrolcube.solver import kernel_cache
from patrolcube.version import VERSION

PACKAGING = Path(__file__).resolve().parent
ROOT = PACKAGING.parent
BUILD, DIST = ROOT / "build", ROOT / "dist"
BUNDLE = BUILD / "bundle" / "PatrolCube"
ICON = ROOT / "patrolcube" / "resources" / "icon.svg"
MOST_BYTES = 250_000_000
_LICENCE_NAMES = ("licen", "copying", "notice")


def main() -> None:
    freeze()
    precompile(BUNDLE / "_internal" / "patrolcube" / "solver" / kernel_cache.SHIPPED.name)
    shutil.copytree(ROOT / "docs", BUNDLE / "manual")
    (BUNDLE / "VERSION").write_text(VERSION)
    gather_licences(BUNDLE / "licences")
    if sys.platform == "linux":
        shutil.copy(PACKAGING / "linux" / "add-to-menu.sh", BUNDLE)
        shutil.copy(ICON, BUNDLE / "patrolcube.svg")
        gather_fonts(BUNDLE / "_internal" / "fonts")
    archive = pack()
    print(f"{archive}: {archive.stat().st_size / 1e6:.0f} MB")
    if archive.stat().st_size > MOST_BYTES:
        sys.exit("That is over the limit of 250 MB.")


def freeze() -> None:
    # Qt's GTK theme would drag in the whole of GTK, for the look of one file dialog.
    plugins = Path(QLibraryInfo.path(QLibraryInfo.LibraryPath.PluginsPath))
    (plugins / "platformthemes" / "libqgtk3.so").unlink(missing_ok=True)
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
    command = [sys.executable, "-I", str(PACKAGING / "precompile.py"), str(folder)]
    subprocess.run(command, env=os.environ | target, check=True)


def gather_fonts(folder: Path) -> None:
    """A bare Linux has none, and would show a box for every letter."""
    folder.mkdir()
    shutil.copy(PACKAGING / "linux" / "fonts.conf", folder)
    for name in ("DejaVuSans.ttf", "DejaVuSans-Bold.ttf"):
        if not (font := next(Path("/usr/share/fonts").rglob(name), None)):
            sys.exit("The bundle carries DejaVu Sans. Install it, and build again.")
        shutil.copy(font, folder)


def gather_licences(folder: Path) -> None:
    shutil.copytree(PACKAGING / "licences", folder)
    shutil.copy(ROOT / "LICENSE", folder / "PatrolCube.txt")
    homes = (Path(sysconfig.get_path("stdlib")), Path(sys.base_prefix))
    texts = (home / "LICENSE.txt" for home in homes)
    shutil.copy(next(text for text in texts if text.exists()), folder / "Python.txt")
    for library in metadata.distributions():
        for file in library.files or ():
            named = any(word in str(file).lower() for word in _LICENCE_NAMES)
            if named and file.suffix not in (".py", ".pyc") and ".." not in file.parts:
                target = folder / "libraries" / library.name / "-".join(file.parts[1:])
                target.parent.mkdir(parents=True, exist_ok=True)
                shutil.copy(str(file.locate()), target)
    if shutil.which("dpkg"):
        _gather_debian_licences(folder / "system")


def _gather_debian_licences(folder: Path) -> None:
    patterns = [f"*/{library.name}" for library in (BUNDLE / "_internal").glob("lib*.so*")]
    owners = subprocess.run(["dpkg", "-S", *patterns], capture_output=True, text=True).stdout
    shutil.copytree("/usr/share/common-licenses", folder / "common-licenses")
    for package in {"fonts-dejavu-core", *(line.partition(":")[0] for line in owners.splitlines())}:
        if (text := Path("/usr/share/doc", package, "copyright")).exists():
            shutil.copy(text, folder / f"{package}.txt")


def pack() -> Path:
    """A tar keeps links and the right to run, and Windows opens a zip unaided."""
    shutil.rmtree(DIST, ignore_errors=True)
    name = f"PatrolCube-{VERSION}-{platform.system()}-{platform.machine()}"
    form = "zip" if sys.platform == "win32" else "gztar"
    return Path(shutil.make_archive(str(DIST / name), form, BUNDLE.parent, BUNDLE.name))


if __name__ == "__main__":
    main()
