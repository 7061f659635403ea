"""Run as a process of its own, this fills the kernel cache on a second core.

Compiling on a thread would hold Python's lock and make the window sluggish, and a thread cannot
be ended when the window closes.
"""

import os
import sys
import threading
import time
from contextlib import suppress

from patrolcube.io.loading import load
from patrolcube.solver.evaluation import Method
from patrolcube.solver.queueing.evaluator import Evaluator
from patrolcube.solver.queueing.methods import evaluate
from patrolcube.solver.search.warm_up import warm_up
from patrolcube.solver.search_choice import SearchChoice
from patrolcube.solver.units import make_plan

FROZEN_FLAG = "--compile-ahead"
"""How the bundled program, which has no `python -m`, is asked for this."""
_PARENT = "PATROLCUBE_COMPILE_FOR"
_JOB = "PATROLCUBE_COMPILE_JOB"


def command() -> list[str]:
    as_module = ["-P", "-m", __name__]  # -P: no code from "."
    return [sys.executable, *([FROZEN_FLAG] if hasattr(sys, "frozen") else as_module)]


def variables(*, search: bool) -> dict[str, str]:
    """To add to the child's environment. With no `search` it compiles the checks alone."""
    return {_PARENT: str(os.getpid()), _JOB: "all" if search else "checks"}


def main() -> None:
    if parent := os.environ.get(_PARENT):
        threading.Thread(target=_end_with, args=[int(parent)], daemon=True).start()
    if sys.platform != "win32":
        os.nice(10)
    if os.environ.get(_JOB) != "checks":
        warm_up(SearchChoice.BEST)
    compile_checks()


def compile_checks() -> None:
    """The kernels that follow a drag and that check a plan."""
    problem = load().problem
    follow = Evaluator(problem)
    for last in (2, 3):
        plan = make_plan(["car"] * 3, [0, 1, last])
        follow(plan)
    for method in Method:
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
