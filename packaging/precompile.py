"""Compiles the kernels that the bundle ships, into the folder given. Run by bundle.py."""

import sys
from contextlib import redirect_stdout
from io import StringIO
from pathlib import Path
from tempfile import TemporaryDirectory

from patrolcube import cli
from patrolcube.gui.startup.compile_ahead import compile_checks
from patrolcube.solver import kernel_cache


def main(folder: Path) -> None:
    kernel_cache.user_folder = lambda: folder
    compile_checks()
    with TemporaryDirectory() as scratch, redirect_stdout(StringIO()):
        outputs = ["--report", f"{scratch}/plan.pdf", "--export", f"{scratch}/plan.xlsx"]
        for options in (outputs, ["--search", "paper"]):
            if cli.main(["solve", "--seconds", "2", *options]):
                sys.exit("The kernels could not be compiled.")
        if cli.main(["beats", "--seconds", "0.1"]):
            sys.exit("The kernels could not be compiled.")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
