"""No output takes the place of an input or of another output, however their names are spelt."""

import hashlib
import os
import tempfile
from collections.abc import Iterable
from contextlib import suppress
from itertools import combinations, count
from pathlib import Path

from patrolcube.errors import InputError
from patrolcube.io.atomic import require_writable
from patrolcube.io.endings import PROJECT_ENDING, SHAPEFILE_ENDINGS, street_table_role
from patrolcube.wording.words import tr

_DATABASE_COMPANIONS = ("-wal", "-shm", "-journal")

_inputs_read: set[Path] = set()


def remember_input(path: Path) -> None:
    """Count a file, or a folder of node and edge tables, among the `inputs_read`."""
    _inputs_read.add(path.absolute())


def inputs_read() -> list[Path]:
    """What has been read since the program started."""
    return list(_inputs_read)


def file_digest(path: Path | None) -> str:
    """Differs once the file's content does. Empty if there is no file that can be read."""
    with suppress(OSError):
        if path and path.is_file():
            with path.open("rb") as file:
                return hashlib.file_digest(file, "sha256").hexdigest()
    return ""


def unused_name(path: Path) -> Path:
    """The first of "name (2)", "name (3)"… that no file beside `path` has."""
    names = (path.with_stem(f"{path.stem} ({number})") for number in count(2))
    return next(name for name in names if not os.path.lexists(name))


def check_destinations(
    outputs: Iterable[Path], inputs: Iterable[Path] = (), *, project: Path | None = None
) -> None:
    """Refuse, before any work, outputs that cannot be written or that would replace what is needed.

    `project` is one more output: a saved project, which alone may replace a project that was read.
    """
    paths = [*outputs, project] if project else list(outputs)
    for path in paths:
        require_writable(path)
    for source in inputs:
        for path in paths:
            is_saved_again = path is project and source.suffix.lower() == PROJECT_ENDING
            if not is_saved_again and _is_part_of(path, source):
                raise InputError(tr("{path} is an input file. Write to another name.", path=path))
    for first, second in combinations(paths, 2):
        if is_same_file(first, second):
            raise InputError(
                tr("Two outputs would be saved as “{path}”. Give each its own name.", path=second)
            )


def _is_part_of(path: Path, source: Path) -> bool:
    """Whether opening `source` reads `path`, or would do so once that is written."""
    try:
        parts = _parts(source, path.name)
    except OSError:  # a folder that may not be listed
        parts = [source]
    return any(is_same_file(path, part) for part in parts)


def _parts(source: Path, new_name: str) -> list[Path]:
    """The files that are read with `source`, were there one called `new_name` beside them."""
    folder = source if source.is_dir() else source.parent
    if source.is_dir() or street_table_role(source) in ("nodes", "edges"):
        return [path for path in (*folder.iterdir(), folder / new_name) if street_table_role(path)]
    if source.suffix.lower() in SHAPEFILE_ENDINGS:
        names = {source.stem.lower() + ending for ending in SHAPEFILE_ENDINGS}
        return [p for p in (*folder.iterdir(), folder / new_name) if p.name.lower() in names]
    return [source, *(Path(f"{source}{ending}") for ending in _DATABASE_COMPANIONS)]


def is_same_file(output: Path, other: Path) -> bool:
    """`output` is in a folder that can be written. Either file may be yet to come."""
    first, second = Path(os.path.realpath(output)), Path(os.path.realpath(other))
    try:
        if first.exists() or second.exists():
            return first.samefile(second)
        if first.name.casefold() != second.name.casefold():
            return False
        return first.parent.samefile(second.parent) and (
            first.name == second.name or _ignores_case(first.parent)
        )
    except OSError:
        return False


def _ignores_case(folder: Path) -> bool:
    """As on Windows, and on a USB stick anywhere."""
    with tempfile.NamedTemporaryFile(prefix=".saving-", dir=folder) as probe:
        return (folder / Path(probe.name).name.upper()).exists()
