from patrolcube.solver.search import warm_up
from patrolcube.solver.search.best.local_search import anneal
from patrolcube.solver.search.best.screen import screen
from patrolcube.solver.search.best.state import evaluate_state
from patrolcube.solver.search.best.swaps import anneal_draft
from patrolcube.solver.search_choice import SearchChoice


def test_the_two_shares_compile_the_very_kernels_that_a_search_calls():
    kernels = anneal, evaluate_state, anneal_draft, screen
    warm_up.compile_annealing()
    warm_up.compile_draft()
    ahead = [kernel.signatures for kernel in kernels]
    warm_up.warm_up.__wrapped__(SearchChoice.BEST)
    assert all(ahead)
    assert [kernel.signatures for kernel in kernels] == ahead
