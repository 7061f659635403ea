"""Run as a process of its own, this fills the kernel cache while the user looks at the map.

Compiling on a thread would hold Python's lock and make the window sluggish, and a thread cannot
be ended when the window closes.
"""

import os
import sys

from patrolcube.io.loading import load
from patrolcube.solver.evaluation import Method
from patrolcube.solver.queueing.methods import evaluate
from patrolcube.solver.search.warm_up import warm_up
from patrolcube.solver.search_choice import SearchChoice
from patrolcube.solver.units import make_plan

FROZEN_FLAG = "--compile-ahead"
"""How the bundled program, which has no `python -m`, is asked for this."""


def main() -> None:
    if sys.platform != "win32":
        os.nice(10)
    warm_up(SearchChoice.BEST)
    problem = load().problem
    for method in Method:
        evaluate(problem, make_plan(["car"] * 3, range(3)), method=method)


if __name__ == "__main__":
    main()
