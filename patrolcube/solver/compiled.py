"""The decorator that turns a hot loop into machine code."""

import hashlib
import inspect
import sys
from collections.abc import Callable
from functools import cache
from typing import Any, TypeVar, cast

import numba
import platformdirs

Function = TypeVar("Function", bound=Callable[..., Any])

# Sums may be reordered, so that they vectorise; infinities and NaN keep their meaning.
_FAST_MATH = {"reassoc", "contract", "nsz", "arcp"}


def kernel(function: Function) -> Function:
    """Compile on first use, run outside the GIL, and cache in the user's folder.

    Kernels check no bounds: their callers must.
    """
    folder = platformdirs.user_cache_path("PatrolCube", appauthor=False) / "kernels"
    callers_folder = numba.config.CACHE_DIR
    numba.config.CACHE_DIR = str(folder / _fingerprint(function.__module__))
    try:
        compiler = numba.njit(nogil=True, cache=True, error_model="numpy", fastmath=_FAST_MATH)
        return cast(Function, compiler(function))
    finally:
        numba.config.CACHE_DIR = callers_folder


@cache
def _fingerprint(module_name: str) -> str:
    """A digest of a module's source and of all that it imports from the solver.

    Numba watches one file only, and would go on running old copies of kernels from other files.
    """
    module = sys.modules[module_name]
    homes = {getattr(value, "__module__", None) or "" for value in vars(module).values()}
    imported = {home for home in homes if home.startswith(__package__) and home != module_name}
    sources = [inspect.getsource(module), *map(_fingerprint, sorted(imported))]
    return hashlib.sha256("".join(sources).encode()).hexdigest()[:16]
