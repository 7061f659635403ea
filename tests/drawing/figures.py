"""Made-up figures, so that drawing is tested apart from the maths."""

import numpy as np

from patrolcube.solver.evaluation import Evaluation


def figures_for(project, **by_corner):
    """Unless told otherwise, every corner is a minute away and always reached."""
    ones = np.ones(project.problem.network.corner_count)
    names = ("travel_min", "expected_m", "reliability", "close_reliability", "reached")
    return Evaluation(
        problem=project.problem,
        plan=project.plan,
        method="jarvis",
        converged=True,
        lost_share=0.012,
        busy=np.full(len(project.plan), 0.37),
        **{name: ones * by_corner.get(name, 1) for name in names},
    )
