# PyInstaller's recipe. Run packaging/build.py, not this.

import json
import sys
from pathlib import Path

from PyInstaller.depend.bindepend import resolve_library_path
from PyInstaller.utils.hooks import collect_data_files, collect_submodules

packaging = Path(SPECPATH)

# PyInstaller leaves these to the system, but Qt will not load without them.
assumed = ("libEGL.so.1", "libGL.so.1", "libGLX.so.0", "libGLdispatch.so.0", "libxcb.so.1")
binaries = [(resolve_library_path(name), ".") for name in assumed if sys.platform == "linux"]

analysis = Analysis(
    [str(packaging / "frozen_main.py")],
    binaries=binaries,
    datas=[
        *collect_data_files("patrolcube"),
        *collect_data_files("pyogrio", excludes=["tests"]),
        *collect_data_files("tzdata"),
    ],
    hiddenimports=[
        *collect_submodules("pyogrio", lambda name: ".tests" not in name),
        *collect_submodules("tzdata"),
    ],
    excludes=[
        *("PIL", "PySide6.QtNetwork", "PySide6.QtQml", "PySide6.QtQuick"),
        *("curses", "_curses", "readline", "ssl", "_ssl", "tkinter"),
        *("_distutils_hack", "pkg_resources", "setuptools"),
    ],
    # Numba caches a kernel only if it can see the source file.
    module_collection_mode={"patrolcube.solver": "py"},
)
collected = [*analysis.binaries, *analysis.datas, *analysis.pure]
(packaging.parent / "build" / "collected.json").write_text(json.dumps(collected))  # for notices.py
code = PYZ(analysis.pure)


def program(name, *, console):
    icon = None if sys.platform == "linux" else str(packaging.parent / "build" / "icon.png")
    return EXE(code, analysis.scripts, exclude_binaries=True, name=name, console=console, icon=icon)


programs = [program("patrolcube", console=True)]
if sys.platform == "win32":  # where a program has a console always, or never
    programs.append(program("PatrolCube window", console=False))

COLLECT(*programs, analysis.binaries, analysis.datas, name="PatrolCube")
