"""Compiles the kernels that the bundle ships, into the folder given. Run by bundle.py."""

import sys
from contextlib import chdir, redirect_stderr, redirect_stdout
from io import StringIO
from pathlib import Path
from tempfile import TemporaryDirectory

from rehearsal import STUDIES, write_station

from patrolcube import Method, cli
from patrolcube.api import compile_ahead
from patrolcube.solver import kernel_cache


def main(folder: Path) -> None:
    kernel_cache.user_folder = lambda: folder
    compile_ahead.main()
    compile_ahead.compile_checks(*Method)
    with TemporaryDirectory() as scratch, chdir(scratch):
        write_station(Path())
        for command in STUDIES.values():
            with redirect_stdout(StringIO()), redirect_stderr(StringIO()) as complaint:
                failed = cli.main(command.split())
            if failed:
                sys.exit(f"{complaint.getvalue()}The kernels could not be compiled.")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
