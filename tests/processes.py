"""Other programs, run so that none can stall the suite or outlive its test."""

import subprocess
from contextlib import contextmanager

PATIENCE_S = 200
"""Enough to compile every kernel on a busy machine, and less than a test's own time limit."""


def run(command, **options):
    return subprocess.run(command, stdin=subprocess.DEVNULL, timeout=PATIENCE_S, **options)


def output_of(command, **options):
    return run(command, stdout=subprocess.PIPE, check=True, **options).stdout


@contextmanager
def running(command, **options):
    """A program whose output can be read meanwhile. It is ended on leaving the block."""
    pipes = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE}
    with subprocess.Popen(command, **pipes, **options) as program:
        try:
            yield program
        finally:
            program.terminate()
            try:
                program.wait(PATIENCE_S)
            finally:
                program.kill()
