"""Compiles the kernels that the bundle ships, into the folder given. Run by bundle.py."""

import sys
from contextlib import chdir, redirect_stderr, redirect_stdout
from io import StringIO
from pathlib import Path
from tempfile import TemporaryDirectory

from patrolcube import Method, cli
from patrolcube.api.compile_ahead import compile_checks
from patrolcube.solver import kernel_cache

_COMMANDS = (
    "solve --seconds 2 --report plan.pdf --export plan.xlsx",
    "solve --seconds 2 --search paper",
    "solve --seconds 1 --units car=30 --method checked",
    "staff --unit-hours 840 --effort 0.02 --queue",
    "beats --seconds 0.1 --save beats.patrol",
    "evaluate beats.patrol --dispatch own-beat --method checked",
)
"""Between them, these call every kernel."""


def main(folder: Path) -> None:
    kernel_cache.user_folder = lambda: folder
    compile_checks(*Method)
    with TemporaryDirectory() as scratch, chdir(scratch):
        for command in _COMMANDS:
            with redirect_stdout(StringIO()), redirect_stderr(StringIO()) as complaint:
                failed = cli.main(command.split())
            if failed:
                sys.exit(f"{complaint.getvalue()}The kernels could not be compiled.")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
