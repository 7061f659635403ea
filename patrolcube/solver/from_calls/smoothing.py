"""Spreads sparse demand along the streets, so never across a river or a railway."""

from dataclasses import dataclass

import numpy as np
from scipy import fft, sparse
from scipy.sparse.linalg import splu

from patrolcube.errors import InputError
from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.problem import Problem
from patrolcube.solver.settings import require_between
from patrolcube.wording.words import tr

DIFFUSION_STEPS = 4
"""Implicit steps of diffusion. Four come close to a bell curve."""


MAX_SMOOTHING_M = 5000


@dataclass(frozen=True)
class Smoothing:
    """How far logged calls are spread along the streets."""

    distance_m: float | None = None
    """0 is off. None is automatic: each shift's distance is chosen from its own calls."""
    fewest_calls: int = 100
    """Automatic smoothing leaves a log with fewer placed calls as it is."""

    def __post_init__(self) -> None:
        what = tr("The smoothing distance (metres)")
        require_between(what, self.distance_m or 0, 0, MAX_SMOOTHING_M)

    @classmethod
    def of(cls, choice: str | float) -> "Smoothing":
        """Read the setting from "auto", which holds for a log of any size, or from metres."""
        if choice == "auto":
            return cls(fewest_calls=0)
        try:
            distance_m = float(choice)
        except (TypeError, ValueError):
            raise InputError(tr("The smoothing must be “auto” or a distance in metres.")) from None
        return cls(distance_m)

    def distance_for(self, placed_calls: int) -> float | None:
        """The smoothing distance in metres, or None where it is to be chosen from the calls."""
        too_few = self.distance_m is None and placed_calls < self.fewest_calls
        return 0.0 if too_few else self.distance_m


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


DISTANCES_M = (0, 100, 150, 200, 250, 300, 400, 500, 600, 800, 1000, 1500, 2000)
_FOLDS = 5
_FEWEST_CALLS = 2 * _FOLDS
_NEAR_M = 250
_CELL_M = 50
_CELLS = 512
"""Along each side of the grid. A wider town wraps round, which only samples its spectrum."""


def best_distance_m(xy: Floats, time_s: Ints) -> float:
    """The smoothing with which any four fifths of these calls best foretell the other fifth.

    The fifths follow one another in time, so that a week's spate at one address is not taken for
    a lasting hot spot. `xy` is in metres. Too few calls to compare give 0.
    """
    if len(xy) < _FEWEST_CALLS:
        return 0.0
    folds = np.array_split(xy[np.argsort(time_s, kind="stable")], _FOLDS)
    held_out = np.array([_spectrum(fold) for fold in folds])
    fitted = (held_out.sum(axis=0) - held_out) / (_FOLDS - 1)
    wave_squared = np.add.outer(*[(2 * np.pi * fft.fftfreq(_CELLS, _CELL_M)) ** 2] * 2)
    nearness = (1 + wave_squared * _NEAR_M**2) ** -1.5  # the spectrum of exp(-distance / _NEAR_M)
    power = nearness * (np.abs(fitted) ** 2).sum(axis=0)
    agreement = nearness * (fitted * held_out.conj()).real.sum(axis=0)

    def error(distance_m: float) -> float:
        """|kept * fitted - held_out|², less the term that no smoothing changes."""
        # Among crossing streets, half of the variance goes along each axis.
        kept = (1 + wave_squared * distance_m**2 / (4 * DIFFUSION_STEPS)) ** -DIFFUSION_STEPS
        return float((kept * (kept * power - 2 * agreement)).sum())

    return float(min(DISTANCES_M, key=error))


def _spectrum(xy: Floats) -> np.ndarray:
    """The Fourier transform of each grid cell's share of these calls."""
    column, row = (xy // _CELL_M).astype(np.int64).T % _CELLS
    counts = np.bincount(row * _CELLS + column, minlength=_CELLS**2)
    return np.asarray(fft.fft2(counts.reshape(_CELLS, _CELLS) / len(xy)))
