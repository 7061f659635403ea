"""Writing a file so that a failure, at any moment, leaves the old one whole."""

import errno
import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from patrolcube.errors import InputError
from patrolcube.wording.words import tr


@contextmanager
def replacing(path: str | os.PathLike[str]) -> Iterator[Path]:
    """Yield an empty file with the same suffix, which takes the place of `path` if all goes well.

    Close the file before the block ends. An `OSError`, in the block too, becomes an `InputError`.
    """
    try:
        target, draft = _begin(Path(path))
        try:
            with suppress(OSError):  # There may be no old file, and USB sticks keep no modes.
                shutil.copymode(target, draft)
            yield draft
            _flush_to_disk(draft, os.O_RDWR)
            draft.replace(target)
        finally:
            with suppress(OSError):
                draft.unlink()
    except OSError as error:
        raise InputError(_explain(error, Path(path))) from error
    with suppress(OSError):  # Makes the new name survive a power cut, where folders can be opened.
        _flush_to_disk(target.parent, os.O_RDONLY)


def write_whole(path: str | os.PathLike[str], content: bytes | bytearray | memoryview) -> None:
    with replacing(path) as draft:
        draft.write_bytes(content)


def require_writable(path: Path) -> None:
    """Raise now, before the work, the `InputError` that `replacing` would raise."""
    try:
        target, draft = _begin(path)
        draft.unlink()
        if not path.exists():  # Windows refuses a name, such as "a?.pdf", only when it is used.
            target.touch(exist_ok=False)
            target.unlink()
    except OSError as error:
        raise InputError(_explain(error, path)) from error


def _begin(path: Path) -> tuple[Path, Path]:
    """The file to replace, and a new empty one beside it."""
    target = Path(os.path.realpath(path))  # Write through a link, not over it.
    _require_replaceable(path)
    draft = target.with_name(f".saving-{secrets.token_hex(6)}{target.suffix}")
    draft.touch(exist_ok=False)
    return target, draft


def _require_replaceable(path: Path) -> None:
    """Renaming asks only the folder's leave, so it would replace a read-only file or a device."""
    if not path.exists():
        return
    if not path.is_file():
        raise InputError(
            tr("“{path}” is a folder or a device. Give the name of a file to save.", path=path)
        )
    if not os.access(path, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))


def _flush_to_disk(path: Path, flags: int) -> None:
    descriptor = os.open(path, flags)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)


def _explain(error: OSError, path: Path) -> str:
    match error.errno:
        case errno.ENOENT | errno.ENOTDIR:
            return tr(
                "“{path}” was not saved: its folder does not exist. "
                "Create the folder, reconnect its drive, or save somewhere else.",
                path=path,
            )
        case errno.EACCES | errno.EPERM | errno.EROFS:
            return tr(
                "“{path}” was not saved: the file or its folder is read-only, or another program "
                "has the file open. Close it there, or save somewhere else.",
                path=path,
            )
        case errno.ENOSPC | errno.EDQUOT | errno.EFBIG:
            return tr(
                "“{path}” was not saved: the disk is full. "
                "Free some space, or save somewhere else.",
                path=path,
            )
        case _:
            return tr(
                "“{path}” was not saved ({reason}). Try another name, folder or drive.",
                path=path,
                reason=error.strerror or error,
            )
