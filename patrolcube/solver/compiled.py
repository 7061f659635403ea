"""The decorator that turns a hot loop into machine code, and a sum that all kernels share."""

import hashlib
import inspect
import re
import sys
from collections.abc import Callable
from functools import cache
from typing import Any, TypeVar, cast

import numba

from patrolcube.solver.arrays import Bools, Floats
from patrolcube.solver.kernel_compiler import Kernel

Function = TypeVar("Function", bound=Callable[..., Any])

# Sums may be reordered, so that they vectorise; infinities and NaN keep their meaning.
_FAST_MATH = {"reassoc", "contract", "nsz", "arcp"}


def kernel(function: Function) -> Function:
    """Compile on first use, run outside the GIL, and cache in the user's folder.

    Kernels check no bounds: their callers must. A module with kernels imports only its like.
    """
    if numba.config.DISABLE_JIT:  # for debuggers and coverage
        return function
    options = {"nogil": True, "error_model": "numpy", "fastmath": _FAST_MATH}
    return cast(Function, Kernel(function, _fingerprint(function.__module__), **options))


def cache_sources(module_name: str) -> set[str]:
    """The names of a module and of all that it imports from PatrolCube, directly or not."""
    imported = re.findall(r"^from (patrolcube[\w.]*) import", _source(module_name), re.MULTILINE)
    return {module_name}.union(*map(cache_sources, imported))


@cache
def _fingerprint(module_name: str) -> str:
    """A kernel holds the code of all that it calls, so it is stale once any of that changes."""
    sources = "".join(map(_source, sorted(cache_sources(module_name))))
    return hashlib.sha256(sources.encode()).hexdigest()[:16]


@cache
def _source(module_name: str) -> str:
    return inspect.getsource(sys.modules[module_name])


@kernel
def weighted_sum(weights: Floats, values: Floats | Bools) -> float:
    """A dot product that, unlike NumPy's, rounds the same way on any number of cores."""
    total = 0.0
    for index in range(len(weights)):
        total += weights[index] * values[index]
    return total
