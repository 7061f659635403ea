from types import SimpleNamespace

import pytest

from patrolcube.errors import CancelledError
from patrolcube.solver import kernel_cache
from patrolcube.solver.kernel_compiler import Kernel
from patrolcube.solver.search import warm_up
from patrolcube.solver.search.best.local_search import anneal
from patrolcube.solver.search.best.screen import screen
from patrolcube.solver.search.best.state import evaluate_state
from patrolcube.solver.search.best.swaps import anneal_draft
from patrolcube.solver.search_choice import SearchChoice


def test_the_two_shares_compile_the_very_kernels_that_a_search_calls():
    kernels = anneal, evaluate_state, anneal_draft, screen
    warm_up.compile_annealing()
    warm_up.compile_draft_and_descent()
    ahead = [kernel.signatures for kernel in kernels]
    warm_up._search_once.__wrapped__(SearchChoice.BEST)
    assert all(ahead)
    assert [kernel.signatures for kernel in kernels] == ahead


def test_stop_ends_the_wait_for_a_kernel_without_compiling_it(monkeypatch, tmp_path):
    awaited = Kernel(lambda: 1, "awaited")
    monkeypatch.setattr(kernel_cache, "user_folder", lambda: tmp_path)
    monkeypatch.setattr(warm_up, "compile_annealing", awaited)
    monkeypatch.setattr(warm_up, "compiling_elsewhere", [SimpleNamespace(poll=lambda: None)])
    with pytest.raises(CancelledError):
        warm_up.warm_up(SearchChoice.BEST, stop=iter([False, True]).__next__)
    assert not awaited.signatures
