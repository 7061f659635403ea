import os
import time
from threading import Thread

import numba
import numpy as np
import pytest

from patrolcube.solver import kernel_cache
from patrolcube.solver.kernel_compiler import Kernel


def double(value):
    return 2 * value


def compiles(fingerprint="a"):
    """Whether a new start would have to compile. Either way it must get the right answer."""
    kernel = Kernel(double, fingerprint)
    assert kernel(21) == 42
    return bool(kernel.stats.cache_misses)


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setattr(kernel_cache, "user_folder", lambda: tmp_path / "kernels")
    return tmp_path / "kernels"


def test_a_kernel_is_compiled_once_for_each_version_of_its_code(folder):
    assert [compiles("a"), compiles("a"), compiles("b"), compiles("a")] == [True, False] * 2


@pytest.mark.parametrize(
    "damage", [lambda _: b"", lambda old: old[:999], lambda old: old[:999] + b"?!" + old[1001:]]
)
def test_a_damaged_file_is_replaced(folder, damage):
    compiles()
    (file,) = folder.iterdir()
    file.write_bytes(damage(file.read_bytes()))
    assert [compiles(), compiles()] == [True, False]


def test_a_folder_that_cannot_be_made_is_done_without(folder):
    folder.write_text("in the way")
    assert [compiles(), compiles()] == [True, True]


def test_a_full_disk_is_left_with_no_half_written_file(folder, monkeypatch):
    def run_out(path, _):
        path.touch()
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(type(folder), "write_bytes", run_out)
    assert compiles()
    assert not [*folder.iterdir()]


def test_only_what_is_long_unused_is_pruned(folder):
    (folder / "old folder" / "inner").mkdir(parents=True)
    for name, days in {"old folder": 31, "old": 31, "recent": 29}.items():
        (folder / name).touch()
        os.utime(folder / name, (time.time() - days * 86_400,) * 2)
    compiles()
    assert [path.name for path in folder.iterdir() if path.suffix != ".kernel"] == ["recent"]


@pytest.mark.parametrize("has_avx2", [True, False])
def test_shipped_kernels_are_only_for_a_processor_that_can_run_them(monkeypatch, has_avx2):
    features = dict.fromkeys(kernel_cache._COMMON_FEATURES.split(), True) | {"avx2": has_avx2}
    monkeypatch.setattr(kernel_cache.llvm, "get_host_cpu_features", lambda: features)
    assert kernel_cache.is_common_processor.__wrapped__() == has_avx2


def test_an_error_in_a_called_kernel_keeps_its_value(folder):
    def refuse(value):
        raise ValueError("refused", value)

    inner = Kernel(refuse, "a")

    def outer(value):
        inner(value)

    for _ in ("compiled", "cached"):
        with pytest.raises(ValueError, match="'refused', 7"):
            Kernel(outer, "a")(7)


def test_other_users_of_numba_are_not_disturbed(folder):
    def zeros(count):
        return np.zeros(count, np.int8)

    assert Kernel(zeros, "a")(2).tolist() == numba.njit(zeros)(2).tolist() == [0, 0]


def _tripled(number):
    return 3 * number


def test_a_kernel_that_another_process_is_compiling_is_waited_for(monkeypatch, tmp_path):
    monkeypatch.setattr(kernel_cache, "user_folder", lambda: tmp_path)
    Kernel(_tripled, "awaited")(1)
    (path,) = tmp_path.glob("*.kernel")
    coming = path.rename(tmp_path / "coming")
    kernel = Kernel(_tripled, "awaited")
    with kernel_cache.awaiting(lambda: bool(coming.rename(path))):
        assert kernel(2) == 6
    assert not kernel.stats.cache_misses
    with kernel_cache.awaiting(lambda: False):  # it ended without bringing this one
        assert Kernel(_tripled, "never brought")(2) == 6


def test_a_thread_that_waits_for_a_kernel_holds_up_no_other(folder):
    answers = []

    def being_filled():
        other = Thread(target=lambda: answers.append(Kernel(_tripled, "other")(1)), daemon=True)
        other.start()
        other.join(60)
        return False

    with kernel_cache.awaiting(being_filled):
        answers.append(Kernel(_tripled, "never brought")(2))
    assert answers == [3, 6]
