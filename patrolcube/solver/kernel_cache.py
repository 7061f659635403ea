"""Keeps compiled kernels on disk. Whatever goes wrong there costs a compilation and no more.

Each is one file, named after all that it depends on and headed by a checksum. With no index to
share, any number of programs can use one folder at once.
"""

import hashlib
import os
import pickle
import shutil
import sys
import time
import uuid
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from typing import Any

import numba
import platformdirs
from llvmlite import binding as llvm
from numba.core.caching import NullCache
from numba.core.compiler import CompileResult
from numba.core.serialize import dumps

SHIPPED = Path(__file__).with_name("precompiled")
"""The bundle's kernels. A checkout has none."""
COMMON_PROCESSOR = "x86-64-v3"
COMMON_FLAGS = "+avx2"
"""The name implies it, but with no flags Numba would take those of the builder's processor."""
_COMMON_FEATURES = (
    "avx avx2 bmi bmi2 cx16 f16c fma lzcnt movbe popcnt sahf sse3 sse4.1 sse4.2 ssse3 xsave"
)
_KEPT_UNUSED_S = 30 * 86_400
_CHECKSUM_BYTES = hashlib.sha256().digest_size
_POLL_S = 0.1
_being_filled: ContextVar[Callable[[], bool]] = ContextVar("being_filled")


def user_folder() -> Path:
    return platformdirs.user_cache_path("PatrolCube", appauthor=False) / "kernels"


@contextmanager
def awaiting(being_filled: Callable[[], bool]) -> Iterator[None]:
    """Meanwhile this thread waits for a missing kernel, as long as another process may bring it.

    `being_filled` may raise an error, to give up without compiling.
    """
    token = _being_filled.set(being_filled)
    try:
        yield
    finally:
        _being_filled.reset(token)


class KernelCache(NullCache):
    """Stands in for Numba's cache of one function. `fingerprint` changes when its code does."""

    def __init__(self, name: str, fingerprint: str) -> None:
        self._name, self._fingerprint = name, fingerprint

    def wait_for(self, signature: Any, codegen: Any) -> None:
        """Returns at once, unless this thread is `awaiting`."""
        if being_filled := _being_filled.get(None):
            paths = self._paths(signature, codegen)
            while not any(map(os.path.exists, paths)) and being_filled():
                time.sleep(_POLL_S)

    def load_overload(self, signature: Any, context: Any) -> Any:
        context.refresh()
        for content in filter(None, map(_read, self._paths(signature, context.codegen()))):
            with suppress(Exception):  # unpickling can raise anything
                return CompileResult._rebuild(context, *pickle.loads(content))
        return None

    def save_overload(self, signature: Any, compiled: Any) -> None:
        if not compiled.library.has_dynamic_globals:  # addresses, good for this process only
            name = self._file_name(signature, *compiled.codegen.magic_tuple())
            _prune_once(user_folder())
            _write(user_folder() / name, dumps(compiled._reduce()))

    def _paths(self, signature: Any, codegen: Any) -> list[Path]:
        triple, *processor = codegen.magic_tuple()
        own = user_folder() / self._file_name(signature, triple, *processor)
        shipped = SHIPPED / self._file_name(signature, triple, COMMON_PROCESSOR, COMMON_FLAGS)
        return [own, shipped] if is_common_processor() else [own]

    def _file_name(self, signature: Any, *target: str) -> str:
        versions = numba.__version__, sys.implementation.cache_tag
        key = repr((self._fingerprint, [*map(str, signature)], versions, target))
        return f"{self._name}-{hashlib.sha256(key.encode()).hexdigest()[:20]}.kernel"


@cache
def is_common_processor() -> bool:
    """Whether this one has every instruction that the shipped kernels may use."""
    try:
        features = llvm.get_host_cpu_features()
    except RuntimeError:
        return False
    return all(map(features.get, _COMMON_FEATURES.split()))


def _read(path: Path) -> bytes | None:
    """None for a file that is missing or damaged: damaged machine code would crash."""
    try:
        stored = path.read_bytes()
    except OSError:
        return None
    checksum, content = stored[:_CHECKSUM_BYTES], stored[_CHECKSUM_BYTES:]
    if hashlib.sha256(content).digest() != checksum:
        return None
    if path.parent != SHIPPED:
        with suppress(OSError):
            os.utime(path)  # in use, so not to be pruned
    return content


def _write(path: Path, content: bytes) -> None:
    draft = path.with_name(f"{uuid.uuid4().hex}.draft")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        draft.write_bytes(hashlib.sha256(content).digest() + content)
        draft.replace(path)
    except OSError:
        with suppress(OSError):
            draft.unlink()


@cache
def _prune_once(folder: Path) -> None:
    """Remove what has not been used for a month: the kernels of other versions, mostly."""
    with suppress(OSError):
        for path in folder.iterdir():
            with suppress(OSError):
                if time.time() - path.stat().st_mtime > _KEPT_UNUSED_S:
                    (shutil.rmtree if path.is_dir() else os.remove)(path)
