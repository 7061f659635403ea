"""The command line."""

import io
import sys
from collections.abc import Sequence

from patrolcube.cli.arguments import parse
from patrolcube.cli.commands import COMMANDS
from patrolcube.errors import InputError

_BAD_INPUT = 2
_INTERRUPTED = 130


def main(arguments: Sequence[str] | None = None) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # an old console cannot show every street name
    try:
        options = parse(sys.argv[1:] if arguments is None else arguments)
        COMMANDS[options.command](options)
    except InputError as error:
        print(f"patrolcube: {error}", file=sys.stderr)
        return _BAD_INPUT
    except KeyboardInterrupt:
        return _INTERRUPTED
    return 0
