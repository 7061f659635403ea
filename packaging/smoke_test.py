"""Tries the archive in dist/ as a station would. Run by `build.py --test`; needs a display."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
import osmium
import pyogrio
import shapely

DIST = Path(__file__).resolve().parents[1] / "dist"
_KEPT_VARIABLES = ("DISPLAY", "XAUTHORITY", "SYSTEMROOT", "TEMP", "LOCALAPPDATA", "USERPROFILE")
_NOBODY = 65534
_WINDOW_SECONDS = 12
_STAR = [[(0, 0), tip] for tip in ((1, 0), (0, 1), (-1, 0))]


def main() -> None:
    with TemporaryDirectory() as name:
        home, folder = Path(name, "home"), Path(name, "Batalhão de polícia")
        home.mkdir()
        shutil.unpack_archive(next(DIST.glob("PatrolCube-*-*-*")), folder)
        unpacked = files_in(folder)
        for path in [folder, *folder.rglob("*")] if sys.platform != "win32" else []:
            path.chmod(path.stat().st_mode & ~0o222)
        try_out(folder / "PatrolCube" / "patrolcube", home)
        require(files_in(folder) == unpacked, "nothing is written in the program's folder")


def try_out(program: Path, home: Path) -> None:
    environment = {name: os.environ[name] for name in _KEPT_VARIABLES if name in os.environ}
    environment["HOME"] = str(home)
    start: dict[str, Any] = {"cwd": home, "env": environment, "user": leave_root(home, environment)}

    def run(*arguments: str | Path) -> dict[str, object]:
        output = subprocess.check_output([program, *arguments, "--json"], **start)
        return json.loads(output)

    for streets in (write_pbf(home), write_shapefile(home)):
        require(run("inspect", streets)["corners"] == 4, f"it reads {streets.name}")
    job = ("solve", "--seconds", "1", "--report", "plan.pdf", "--export", "plan.xlsx")
    require(run(*job, "--language", "pt_BR")["verdict"] == "feasible", "it solves the sample")
    require((home / "plan.pdf").read_bytes().startswith(b"%PDF"), "it prints")
    if sys.platform != "win32":  # where the cache does not follow HOME
        compiled = files_in(home, "*.nb?")
        run(*job)
        require(bool(compiled) and files_in(home, "*.nb?") == compiled, "it compiles only once")

    with subprocess.Popen([program], **start) as window:
        try:
            window.wait(_WINDOW_SECONDS)
        except subprocess.TimeoutExpired:
            window.kill()
            stayed_open = True
        else:
            stayed_open = False
    logged = any(log.stat().st_size for log in home.rglob("*.log"))
    require(stayed_open and not logged, "its window opens, with no error")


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
    with osmium.SimpleWriter(str(folder / "town.osm.pbf")) as writer:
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


def files_in(folder: Path, pattern: str = "*") -> dict[Path, int]:
    return {path: path.stat().st_mtime_ns for path in folder.rglob(pattern) if path.is_file()}


def require(holds: bool, claim: str) -> None:
    print(f"{'ok' if holds else 'FAILED'}: {claim}", flush=True)
    if not holds:
        sys.exit(1)


if __name__ == "__main__":
    main()
