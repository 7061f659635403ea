"""Run as a process of its own, this compiles a share of the kernels into the cache.

Compiling on a thread would hold Python's lock and make the window sluggish, and a thread cannot
be ended when the window closes.
"""

import os
import subprocess
import sys
import threading
import time
from contextlib import suppress
from enum import StrEnum

from patrolcube.io.loading import load
from patrolcube.solver.districting.designer import compile_designer
from patrolcube.solver.evaluation import Method
from patrolcube.solver.queueing.evaluator import Evaluator
from patrolcube.solver.queueing.methods import evaluate
from patrolcube.solver.search.warm_up import (
    compile_annealing,
    compile_draft_and_descent,
    compiling_elsewhere,
)
from patrolcube.solver.staffing.search import compile_staffing
from patrolcube.solver.units import make_plan

__all__ = ["FROZEN_FLAG", "Share", "compile_checks", "compiling_elsewhere", "main", "start"]

FROZEN_FLAG = "--compile-ahead"
"""How the bundled program, which has no `python -m`, is asked for this."""
_PARENT = "PATROLCUBE_COMPILE_FOR"
_SHARES = "PATROLCUBE_COMPILE_SHARES"


class Share(StrEnum):
    """The parts of the work. The annealing takes one core as long as the others take a second."""

    ANNEALING = "annealing"
    REST = "rest"
    """Of what a search and its figures need."""
    BEATS = "beats"
    STAFFING = "staffing"


def command() -> list[str]:
    """The command line that runs this module as a process."""
    as_module = ["-P", "-m", __name__]  # -P: no code from "."
    return [sys.executable, *([FROZEN_FLAG] if hasattr(sys, "frozen") else as_module)]


def start(*shares: Share) -> subprocess.Popen[bytes] | None:
    """None if it cannot be started: whoever needs a missing kernel then compiles it."""
    orders = {_PARENT: str(os.getpid()), _SHARES: " ".join(shares), "PYTHONPATH": _path()}
    try:
        return subprocess.Popen(
            command(),
            env=os.environ | orders,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
    except OSError:
        return None


def _path() -> str:
    """The child must find this very copy of PatrolCube, even if it is not installed."""
    return os.pathsep.join(map(os.path.abspath, sys.path))


def main() -> None:
    """Compile the shares that the environment names, or else all of them."""
    if parent := os.environ.get(_PARENT):
        threading.Thread(target=_end_with, args=[int(parent)], daemon=True).start()
    shares = os.environ.get(_SHARES, "").split() or list(Share)
    if Share.ANNEALING in shares:
        compile_annealing()
    if Share.REST in shares:
        compile_checks(Method.EXACT)
        compile_draft_and_descent()
        compile_checks(Method.SIMULATION)  # last, as a search can start without it
    if Share.BEATS in shares:
        compile_designer()
    if Share.STAFFING in shares:
        compile_staffing()


def compile_checks(*methods: Method) -> None:
    """The kernels that follow a drag, and that check a plan by these methods."""
    problem = load().problem
    follow = Evaluator(problem)
    for last in (2, 3):
        plan = make_plan(["car"] * 3, [0, 1, last])
        follow(plan)
    for method in methods:
        evaluate(problem, plan, method=method)


def _end_with(parent: int) -> None:
    """A parent that is killed cannot end its child."""
    if sys.platform == "win32":
        import _winapi

        with suppress(OSError):  # it has gone already
            handle = _winapi.OpenProcess(_winapi.SYNCHRONIZE, False, parent)
            _winapi.WaitForSingleObject(handle, _winapi.INFINITE)
    else:
        while os.getppid() == parent:
            time.sleep(0.2)
    os._exit(0)


if __name__ == "__main__":
    main()
