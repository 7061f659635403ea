"""The command line."""

import errno
import io
import os
import stat
import sys
from argparse import Namespace
from collections.abc import Sequence
from typing import TextIO

from patrolcube import log
from patrolcube.cli.arguments import parse, parse_language
from patrolcube.cli.commands import COMMANDS
from patrolcube.errors import InputError

_FAILED = 1
_BAD_INPUT = 2
_INTERRUPTED = 130


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command, by default the one in `sys.argv`, and return the exit status."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # an old console cannot show every street name
    try:
        arguments = sys.argv[1:] if arguments is None else arguments
        _choose_language(parse_language(arguments))
        options = parse(arguments)
        COMMANDS[options.command](options)
        print(end="", flush=True)  # or a closed pipe would show only as Python exits
    except InputError as error:
        print(f"patrolcube: {error}", file=sys.stderr)
        return _BAD_INPUT
    except KeyboardInterrupt:
        return _INTERRUPTED
    except Exception as error:
        if _is_closed_pipe(error):  # the reader, such as `head`, has had enough
            _discard_output()
        else:
            print(f"patrolcube: {log.record(error)}", file=sys.stderr)
        return _FAILED
    return 0


def _is_closed_pipe(error: Exception) -> bool:
    if sys.platform == "win32" and isinstance(error, OSError) and error.errno == errno.EINVAL:
        # Windows says only "invalid argument", as it does of a bad file name.
        return error.filename is None and any(map(_is_pipe, (sys.stdout, sys.stderr)))
    return isinstance(error, BrokenPipeError)


def _is_pipe(stream: TextIO) -> bool:
    return isinstance(stream, io.TextIOWrapper) and stat.S_ISFIFO(os.fstat(stream.fileno()).st_mode)


def _discard_output() -> None:
    """Python flushes both streams as it exits, and would complain of the closed one."""
    nowhere = os.open(os.devnull, os.O_WRONLY)
    for stream in (sys.stdout, sys.stderr):
        os.dup2(nowhere, stream.fileno())


def _choose_language(options: Namespace) -> None:
    if options.language or options.miles:
        from patrolcube.language import use_language  # English needs no Qt

        use_language(options.language or "en", miles=options.miles)
