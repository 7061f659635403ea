"""What a zip holds, for every reader that takes one."""

import zlib
from pathlib import Path
from zipfile import BadZipFile, ZipFile, ZipInfo

from patrolcube.errors import InputError
from patrolcube.io.file_errors import MAX_UNPACKED_BYTES, damaged, require_size
from patrolcube.wording.words import tr

SIGNATURE = b"PK\x03\x04"
SIGNS_OF_DAMAGE = (
    BadZipFile,
    EOFError,
    RuntimeError,  # an unknown version or method
    UnicodeError,  # in a name
    zlib.error,
)
_ENCRYPTED = 0x1


def holds(path: Path, endings: tuple[str, ...]) -> bool:
    """Whether this is a zip with a file of one of these endings."""
    with path.open("rb") as file:
        if file.read(len(SIGNATURE)) != SIGNATURE:
            return False
    try:
        with ZipFile(path) as archive:
            return any(name.lower().endswith(endings) for name in archive.namelist())
    except SIGNS_OF_DAMAGE as error:
        raise damaged(path) from error


def members(path: Path, archive: ZipFile) -> list[ZipInfo]:
    """A zip's files, less a Mac's hidden ones. Python unpacks no more than a member declares."""
    entries = archive.infolist()
    if not all(entry.filename for entry in entries):
        raise damaged(path)
    if any(entry.flag_bits & _ENCRYPTED for entry in entries):
        raise InputError(
            tr("“{file}” has a password. Unpack it, and open what it holds.", file=path.name)
        )
    require_size(path, sum(entry.file_size for entry in entries), MAX_UNPACKED_BYTES)
    files = (entry for entry in entries if not entry.is_dir())
    return [file for file in files if not Path(file.filename).name.startswith(".")]
