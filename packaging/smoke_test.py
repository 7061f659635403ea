"""Tries the archive in dist/ as a station would. Run by `build.py --test`; needs a display."""

import ctypes
import json
import os
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
import osmium
import pyogrio
import shapely
from rehearsal import STUDIES, write_station

import patrolcube
from patrolcube.io.streets.osm import osmium_file

DIST = Path(__file__).resolve().parents[1] / "dist"
_KEPT_VARIABLES = ("DISPLAY", "XAUTHORITY", "SYSTEMROOT", "USERPROFILE")
_HOME_VARIABLES = ("HOME", "TEMP", "WIN_PD_OVERRIDE_LOCAL_APPDATA")
"""The last tells platformdirs where the log and the cache go on Windows."""
_NOBODY = 65534
_WINDOW_SECONDS = 30
_MESSAGE_BOX_CLASS = "#32770"
_STAR = [[(0, 0), tip] for tip in ((1, 0), (0, 1), (-1, 0))]


def main() -> None:
    with TemporaryDirectory(ignore_cleanup_errors=True) as name:
        home, folder = Path(name, "João Łukasz"), Path(name, "Batalhão de polícia 東京")
        home.mkdir()
        shutil.unpack_archive(next(DIST.glob("PatrolCube-*-*-*")), folder)
        unpacked = files_in(folder)
        for path in [folder, *folder.rglob("*")] if sys.platform != "win32" else []:
            path.chmod(path.stat().st_mode & ~0o222)
        require(not missing_resources(folder), "it holds the sample, the guide and all the rest")
        try_out(folder / "PatrolCube" / "patrolcube", home)
        require(files_in(folder) == unpacked, "nothing is written in the program's folder")


def try_out(program: Path, home: Path) -> None:
    environment = {name: os.environ[name] for name in _KEPT_VARIABLES if name in os.environ}
    environment |= dict.fromkeys(_HOME_VARIABLES, str(home))
    start: dict[str, Any] = {"cwd": home, "env": environment, "user": leave_root(home, environment)}

    def run(*arguments: str | Path) -> dict[str, Any]:
        output = subprocess.check_output([program, *arguments, "--json"], **start)
        return json.loads(output)

    for streets in (write_shapefile(home), write_pbf(home)):
        require(run("inspect", streets)["corners"] == 4, f"it reads {streets.name}")
    calls = ("--calls", write_calls(home), "--time-zone", "Asia/Tokyo")
    require(run("inspect", streets, *calls)["calls"]["by_hour"][21] == 28, "it knows time zones")
    write_station(home)
    for study, command in STUDIES.items():
        require(bool(run(*command.split())), f"it {study}")
    require({pdf.read_bytes()[:4] for pdf in home.glob("*.pdf")} == {b"%PDF"}, "it prints")
    compiled = kernels_in(home)
    require(window_faults(program, start) == set(), "its window opens, with no error")
    if kernels_in(program.parent):
        own = [kernel.name for kernel in kernels_in(home)]
        require(not own, f"command and window run the shipped kernels, and no others {own or ''}")
    else:
        run("solve", "--seconds", "1")
        kept = compiled.items() <= kernels_in(home).items()
        require(bool(compiled) and kept, "command and window share what either compiled")

    with out_of_reach(next(program.parent.rglob("PySide6/QtWidgets.*"))):
        told = {"no window", "message box"} if sys.platform == "win32" else {"ended"}
        faults = window_faults(program, start)
        require(faults == {"logged", *told}, "without Qt, it says so and logs why")


def missing_resources(folder: Path) -> set[Path]:
    """Those of the checkout that were lost on the way, through the wheel, into the bundle."""

    def resources(root: Path) -> set[Path]:
        return {path.relative_to(root) for path in files_in(root / "patrolcube" / "resources")}

    return resources(DIST.parent) - resources(folder / "PatrolCube" / "_internal")


def window_faults(program: Path, start: dict[str, Any]) -> set[str]:
    """Start the program that a user double-clicks, and name what goes wrong."""
    if sys.platform == "win32":
        program = program.with_name("PatrolCube window.exe")
        start = {**start, "creationflags": subprocess.DETACHED_PROCESS}  # with no stream of ours
    with subprocess.Popen([program], **start) as window:
        with suppress(subprocess.TimeoutExpired):
            window.wait(_WINDOW_SECONDS)
        faults = {
            "ended": window.poll() is not None,
            "logged": any(start["cwd"].rglob("errors.log")),
        }
        if sys.platform == "win32":
            find = ctypes.windll.user32.FindWindowW
            faults["no window"] = not find(None, f"{patrolcube.load().title} – PatrolCube")
            faults["message box"] = bool(find(_MESSAGE_BOX_CLASS, "PatrolCube"))
        window.kill()
    return {fault for fault, seen in faults.items() if seen}


@contextmanager
def out_of_reach(file: Path) -> Iterator[None]:
    file.parent.chmod(0o755)
    hidden = file.rename(file.with_name("hidden"))
    try:
        yield
    finally:
        hidden.rename(file)


def leave_root(home: Path, environment: dict[str, str]) -> int | None:
    """The user to run as. Root could write to a read-only folder, and so would prove nothing."""
    if sys.platform == "win32" or os.geteuid():
        return None
    home.parent.chmod(0o755)
    os.chown(home, _NOBODY, _NOBODY)
    if key := environment.get("XAUTHORITY"):
        environment["XAUTHORITY"] = str(shutil.copyfile(key, home / "Xauthority"))
    return _NOBODY


def write_pbf(folder: Path) -> Path:
    with osmium.SimpleWriter(osmium_file(folder / "town.osm.pbf", "pbf")) as writer:
        for node, (x, y) in enumerate([(0, 0), *(tip for _, tip in _STAR)], 1):
            writer.add_node(osmium.osm.mutable.Node(id=node, location=(x / 200 - 45, y / 200 - 20)))
        for tip in (2, 3, 4):
            writer.add_way(osmium.osm.mutable.Way(id=tip, nodes=[1, tip], tags={"highway": "road"}))
    return folder / "town.osm.pbf"


def write_shapefile(folder: Path) -> Path:
    lines = shapely.to_wkb(shapely.linestrings(np.array(_STAR) * 500.0 + (500_000, 7_700_000)))
    path = folder / "town.shp"
    pyogrio.raw.write(path, lines, [], [], crs="EPSG:31983", geometry_type="LineString")
    return path


def write_calls(folder: Path) -> Path:
    """One a day at noon UTC, which is 21:00 in Tokyo."""
    rows = [f"2025-02-{day:02}T12:{day:02}:00Z,-45,-20" for day in range(1, 29)]
    (folder / "calls.csv").write_text("\n".join(["time,lon,lat", *rows]))
    return folder / "calls.csv"


def files_in(folder: Path) -> dict[Path, int]:
    return {path: path.stat().st_mtime_ns for path in folder.rglob("*") if path.is_file()}


def kernels_in(folder: Path) -> dict[Path, int]:
    """With each file's number on the disk, which changes if it is written anew."""
    return {path: path.stat().st_ino for path in folder.rglob("*.kernel")}


def require(holds: bool, claim: str) -> None:
    print(f"{'ok' if holds else 'FAILED'}: {claim}", flush=True)
    if not holds:
        sys.exit(1)


if __name__ == "__main__":
    main()
