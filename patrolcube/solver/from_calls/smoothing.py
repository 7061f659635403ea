"""Spreads sparse demand along the streets, so never across a river or a railway."""

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from patrolcube.solver.arrays import Floats
from patrolcube.solver.problem import Problem

DIFFUSION_STEPS = 4
"""Implicit steps of diffusion. Four come close to a bell curve."""


def smoothed(weights: Floats, problem: Problem, distance_m: float) -> Floats:
    """Diffuse each weight, with a standard deviation of `distance_m` along a lone street.

    The total is kept, inside the area of responsibility and outside it.
    """
    if not distance_m:
        return weights
    streets, count = problem.network.segments, problem.network.corner_count
    ends = streets.ends[streets.drivable]
    length_m = np.maximum(streets.length_m[streets.drivable], 1.0)
    street_m = np.maximum(np.bincount(ends.ravel(), np.repeat(length_m / 2, 2), count), 0.5)
    one_side = problem.in_area[ends[:, 0]] == problem.in_area[ends[:, 1]]
    flow = one_side * distance_m**2 / (2 * DIFFUSION_STEPS * length_m)
    links = sparse.coo_array((flow, tuple(ends.T)), shape=(count, count))
    links = links + links.T
    step = splu(
        sparse.csc_array(sparse.diags_array(street_m + links.sum(axis=1)) - links),
        permc_spec="MMD_AT_PLUS_A",
        options={"SymmetricMode": True},
    )
    for _ in range(DIFFUSION_STEPS):
        weights = street_m * step.solve(weights)
    return np.maximum(weights, 0)
