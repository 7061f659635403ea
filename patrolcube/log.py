"""The record of unexpected errors. It stays on this computer."""

import logging
import platform
import re
import traceback
from logging.handlers import RotatingFileHandler
from pathlib import Path

import platformdirs

from patrolcube.wording.words import tr

_MOST_BYTES = 2**20
_OLD_LOGS_KEPT = 2
_CALL_IMPORTER = re.compile("patrolcube/(io|gui)/calls/")


class _LogFile(RotatingFileHandler):
    def handleError(self, record: logging.LogRecord) -> None:  # noqa: N802
        raise  # logging would print it, traceback and all


def log_path() -> Path:
    return platformdirs.user_log_path("PatrolCube", appauthor=False) / "errors.log"


def record(error: BaseException) -> str:
    """Log the error, and return what to tell the user."""
    path = log_path()
    try:
        _append(path, error)
    except OSError:
        return tr(
            "An unexpected error ({kind}) stopped that step. Your saved files are unharmed. "
            "The details could not be written to “{path}”: check that its disk is not full.",
            kind=type(error).__name__,
            path=path,
        )
    return tr(
        "An unexpected error ({kind}) stopped that step. Your saved files are unharmed. "
        "If it happens again, give the log “{path}” to whoever looks after PatrolCube.",
        kind=type(error).__name__,
        path=path,
    )


def _details(error: BaseException) -> str:
    """The traceback. An error's own words may quote a call log's cell, and are then left out."""
    frames = traceback.extract_tb(error.__traceback__)
    if not any(_CALL_IMPORTER.search(Path(frame.filename).as_posix()) for frame in frames):
        return "".join(traceback.format_exception(error)).rstrip()
    return "".join(["Traceback (most recent call last):\n", *frames.format(), type(error).__name__])


def _append(path: Path, error: BaseException) -> None:
    """Open only for the moment, as Windows cannot rotate a log that another window holds."""
    path.parent.mkdir(parents=True, exist_ok=True)
    log = _LogFile(path, "a", _MOST_BYTES, _OLD_LOGS_KEPT, "utf-8", errors="backslashreplace")
    log.setFormatter(logging.Formatter("%(asctime)s %(message)s"))
    system = f"Python {platform.python_version()} on {platform.platform()}"
    try:
        log.handle(logging.makeLogRecord({"msg": f"{system}\n{_details(error)}"}))
    finally:
        log.close()
