"""Why a file is refused: it cannot be opened, is damaged, or is far larger than any real one."""

from collections.abc import Iterable
from pathlib import Path

from patrolcube.errors import InputError
from patrolcube.wording.words import tr

MAX_UNPACKED_BYTES = 4 * 2**30
MAX_IN_MEMORY_BYTES = 2**30
"""For formats that must be held whole: GraphML, GeoJSON, KML and workbooks."""


def unreadable(path: Path, error: OSError) -> InputError:
    """The message for a file that the system will not hand over."""
    if isinstance(error, FileNotFoundError):
        return InputError(tr("There is no file “{path}”. Check its name and folder.", path=path))
    return InputError(
        tr(
            "“{path}” cannot be read ({reason}). Check that it is a file you may open.",
            path=path,
            reason=error.strerror or error,
        )
    )


def damaged(path: Path) -> InputError:
    return InputError(
        tr("“{file}” is damaged or cut short. Copy or export it again.", file=path.name)
    )


def not_a_table(path: Path) -> InputError:
    return InputError(
        tr("“{file}” is damaged or is not a text table. Save it again as CSV.", file=path.name)
    )


def no_such_column(name: str, headings: Iterable[str]) -> InputError:
    known = ", ".join(headings)
    return InputError(
        tr("There is no column “{name}”. The columns are: {headings}.", name=name, headings=known)
    )


def require_size(path: Path, size: int, limit: int) -> None:
    if size > limit:
        raise InputError(
            tr(
                "“{file}” holds more than {limit:,} MB once unpacked, which is the limit. "
                "Export a smaller area or a shorter period.",
                file=path.name,
                limit=limit // 2**20,
            )
        )


def refuse_entities(path: Path, head: bytes) -> None:
    """XML entities can swell a small file without bound, and no map export uses them."""
    if b"<!ENTITY" in head.replace(b"\0", b""):
        raise InputError(
            tr(
                "“{file}” defines XML entities, which are not read. Export it again.",
                file=path.name,
            )
        )
