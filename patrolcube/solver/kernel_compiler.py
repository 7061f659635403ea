"""Has Numba make machine code only for what Python calls.

Left alone, Numba optimises and assembles every function, and then again inside each of its callers.
Here a function that a kernel calls is a mere piece, which is linked into the whole as it is.
This leans on Numba's private names, so pyproject.toml holds Numba to one minor version.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from types import SimpleNamespace
from typing import Any

import numba
from numba.core.codegen import JITCodeLibrary
from numba.core.compiler_lock import global_compiler_lock
from numba.core.registry import CPUDispatcher

from patrolcube.solver.kernel_cache import KernelCache

_ENTRY_POINTS = ("_ZN7cpython", "cfunc.")
"""How Numba's names begin for the wrappers through which Python and C call a function."""


class Kernel(CPUDispatcher):
    """A function compiled for each set of argument types, when it is first called with them."""

    def __init__(self, function: Callable[..., Any], fingerprint: str, **options: Any) -> None:
        options["no_cfunc_wrapper"] = True
        super().__init__(function, targetoptions={"nopython": True, **options})
        self._piece = numba.njit(no_cpython_wrapper=True, **options)(function)
        self._cache = KernelCache(function.__name__, fingerprint)

    @property
    def _numba_type_(self) -> Any:
        """What another kernel sees under this name."""
        return self._piece._numba_type_

    def compile(self, signature: Any) -> Any:
        codegen = self.targetctx.codegen()
        self._cache.wait_for(signature, codegen)  # before the lock, which other threads need
        with global_compiler_lock, _in_pieces(codegen):
            entry_point = super().compile(signature)
            # The pieces need their environments to raise an error that holds a value.
            for environment in self.overloads[tuple(signature)]._find_referenced_environments():
                codegen.set_env(environment.env_name, environment)
        return entry_point


@contextmanager
def _in_pieces(codegen: Any) -> Iterator[None]:
    """Only for a while, as a program that imports PatrolCube may use Numba too."""
    usual, codegen._library_class = codegen._library_class, _Library
    try:
        yield
    finally:
        codegen._library_class = usual


class _Library(JITCodeLibrary):
    """The code of one function, with all that it calls."""

    _is_piece = False

    @property
    def codegen(self) -> Any:
        if self._is_piece:  # it has no address at which to keep an environment
            return SimpleNamespace(set_env=lambda *_: None)
        return self._codegen

    def finalize(self) -> None:
        names = (function.name for function in self._final_module.functions)
        self._is_piece = not any(name.startswith(_ENTRY_POINTS) for name in names)
        super().finalize()

    def _optimize_functions(self, module: Any) -> None:
        """Numba's own sets up the optimiser even for each function that is only declared."""
        module.data_layout = self._codegen._data_layout
        for function in module.functions:
            if not function.is_declaration:
                passes, builder = self._codegen._function_pass_manager()
                passes.run(function, builder)

    def _optimize_final_module(self) -> None:
        if not self._is_piece:
            super()._optimize_final_module()

    def _finalize_final_module(self) -> None:
        if self._is_piece:
            self._finalized = True
        else:
            super()._finalize_final_module()
