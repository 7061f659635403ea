"""The command line."""

import io
import os
import sys
from argparse import Namespace
from collections.abc import Sequence

from patrolcube import log
from patrolcube.cli.arguments import parse, parse_language
from patrolcube.cli.commands import COMMANDS
from patrolcube.errors import InputError

_FAILED = 1
_BAD_INPUT = 2
_INTERRUPTED = 130


def main(arguments: Sequence[str] | None = None) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # an old console cannot show every street name
    try:
        arguments = sys.argv[1:] if arguments is None else arguments
        _choose_language(parse_language(arguments))
        options = parse(arguments)
        COMMANDS[options.command](options)
    except InputError as error:
        print(f"patrolcube: {error}", file=sys.stderr)
        return _BAD_INPUT
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:  # the reader, such as `head`, has had enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return _FAILED
    except Exception as error:
        print(f"patrolcube: {log.record(error)}", file=sys.stderr)
        return _FAILED
    return 0


def _choose_language(options: Namespace) -> None:
    if options.language or options.miles:
        from patrolcube.language import use_language  # English needs no Qt

        use_language(options.language or "en", miles=options.miles)
