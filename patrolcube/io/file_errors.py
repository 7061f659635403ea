"""What every reader says about a file that it cannot get through."""

from pathlib import Path

from patrolcube.errors import InputError
from patrolcube.words import tr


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
