"""Gathers the licence notices of all that the bundle holds, and fails on a library with none."""

import shutil
import subprocess
import sys
import sysconfig
import tomllib
from collections.abc import Iterable
from functools import cache
from importlib import metadata
from pathlib import Path, PurePosixPath
from typing import NamedTuple

LICENCES = Path(__file__).resolve().with_name("licences")
_RULES_FILE = LICENCES / "libraries.toml"
_RULES = tomllib.loads(_RULES_FILE.read_text(encoding="utf-8"))
_LICENCE_NAMES = ("licen", "copying", "notice")

Notices = dict[str, Path]
"""Each text's name in the bundle's folder of licences, and where it is copied from."""


class Shipped(NamedTuple):
    """A file or a module of the bundle, as PyInstaller lists it."""

    name: str
    source: str
    kind: str

    @property
    def is_library(self) -> bool:
        """A shared library, as against a Python module, compiled or not."""
        return self.kind == "BINARY"

    def matches(self, patterns: Iterable[str]) -> bool:
        path = PurePosixPath(self.name.replace("\\", "/").lower())
        return self.kind != "PYMODULE" and any(map(path.match, patterns))


def write(files: Iterable[Shipped], folder: Path) -> None:
    """Fill the folder, or end the build and name what may not be shipped as it is."""
    files = [file for file in files if file.kind != "SYMLINK"]
    if barred := [f.name for f in files if f.is_library and f.matches(_RULES["barred"])]:
        sys.exit(f"The bundle may not hold {', '.join(barred)}. Exclude it in patrolcube.spec.")
    found = {file: notices_of(file) for file in files}
    if lacking := _lacking(found):
        sys.exit(
            f"There is no licence notice for {', '.join(lacking)}. Add one to {_RULES_FILE}, "
            "or leave the library out."
        )
    texts = _own_notices() | {name: text for each in found.values() for name, text in each.items()}
    for name, text in texts.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(text, folder / name)
    index = sorted(f"{f.name}: {', '.join(found[f])}\n" for f in files if f.is_library)
    (folder / "INDEX.txt").write_text("".join(index), encoding="utf-8")


def notices_of(file: Shipped) -> Notices:
    """A wheel's own licence does not count for the libraries that it brings along."""
    wheel = _wheel_of(file)
    if file.is_library and not wheel and (text := debian_notice(file.source)):
        return {f"system/{text.parent.name}.txt": text}
    names = (name for name, patterns in _RULES["notices"].items() if file.matches(patterns))
    listed = {f"libraries/{name}.txt": LICENCES / "libraries" / f"{name}.txt" for name in names}
    if wheel and (not file.is_library or file.matches(_RULES["noticed_by_wheel"])):
        return listed | _wheel_notices(wheel)
    return listed


def debian_notice(file: str | Path) -> Path | None:
    """The copyright file of the Debian package that installed a library or a font, if any did."""
    package = _debian_packages().get(str(Path(file).resolve()).removeprefix("/usr"))
    return Path("/usr/share/doc", package, "copyright") if package else None


def _lacking(found: dict[Shipped, Notices]) -> list[str]:
    """The shared libraries with no notice, and the wheels of which no file has one."""
    libraries = {file.name for file, texts in found.items() if file.is_library and not texts}
    noticed = {_wheel_of(file) for file, texts in found.items() if texts}
    return sorted(libraries | {wheel for file in found if (wheel := _wheel_of(file))} - noticed)


def _own_notices() -> Notices:
    """Those that go with every bundle. Debian's copyright files refer to its common licences."""
    homes = (Path(sysconfig.get_path("stdlib")), Path(sys.base_prefix))
    python = next(text for home in homes if (text := home / "LICENSE.txt").exists())
    common = Path("/usr/share/common-licenses").glob("*")
    return {
        "PatrolCube.txt": LICENCES.parents[1] / "LICENSE",
        "Python.txt": python,
        **{text.name: text for text in LICENCES.glob("*.txt")},
        **{f"system/common-licenses/{text.name}": text for text in common},
        **_wheel_notices("pyinstaller"),  # whose code starts the program
    }


@cache
def _debian_packages() -> dict[str, str]:
    """By path, less any /usr: /lib is a link to /usr/lib, and a package may name either."""
    if not shutil.which("dpkg"):
        return {}
    listing = subprocess.run(["dpkg", "-S", "*.so*", "*.ttf"], capture_output=True, text=True)
    lines = (line.partition(": ") for line in listing.stdout.splitlines())
    return {path.removeprefix("/usr"): owners.partition(":")[0] for owners, _, path in lines}


def _wheel_of(file: Shipped) -> str | None:
    return _wheels_by_file().get(Path(file.source))


@cache
def _wheels_by_file() -> dict[Path, str]:
    wheels = ((wheel.name, wheel.files or ()) for wheel in metadata.distributions())
    return {Path(str(file.locate())): name for name, files in wheels for file in files}


@cache
def _wheel_notices(wheel: str) -> Notices:
    return {
        f"python/{wheel}/{'-'.join(file.parts[1:])}": Path(str(file.locate()))
        for file in metadata.files(wheel) or ()
        if any(word in str(file).lower() for word in _LICENCE_NAMES)
        and file.suffix not in (".py", ".pyc")
        and ".." not in file.parts
    }
