"""Chooses how far to smooth a log, by how well each part of it is foretold by the rest.

The score is the squared difference of two maps of calls, under a kernel that fades over
`_NEAR_M`. Like travel time, it forgives a near miss. A likelihood does not: one call in an empty
quarter makes it smooth the hot spots away.

Calls are compared on the plane, where smoothing and scoring are products of spectra, so the cost
does not grow with the streets.
"""

import numpy as np
from scipy import fft

from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.from_calls.smoothing import DIFFUSION_STEPS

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
