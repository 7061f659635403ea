import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from patrolcube.solver.search.best.swaps import Draft, anneal_draft, blank_orders, swap_changes

SITES, POINTS = 9, 30


def random_draft(rng, units, ranks):
    """Whole minutes, so that there are many ties. Unit 0 is pinned and site 0 is closed."""
    return Draft(
        minutes=rng.integers(0, 12, (2, SITES, POINTS)).astype(np.float32),
        is_open=np.tile(np.arange(SITES) > 0, (2, 1)),
        kind=np.arange(units) % 2,
        movable=np.arange(1, units),
        weights=rng.random((POINTS, min(ranks, units))),
        far_cost=rng.integers(0, 2, POINTS) * 5.0,
        far_min=3.0,
    )


def cost_of(draft, trips):
    nearest = np.sort(trips, axis=0)[: draft.weights.shape[1]]
    return (draft.weights * nearest.T).sum() + draft.far_cost[nearest[0] > draft.far_min].sum()


@settings(max_examples=40, deadline=None)
@given(st.integers(0, 999), st.integers(2, 7), st.integers(1, 4))
def test_after_many_moves_the_running_sums_match_a_fresh_count(seed, units, ranks):
    rng = np.random.default_rng(seed)
    draft, sites = random_draft(rng, units, ranks), rng.integers(1, SITES, units)
    orders, best, pinned = blank_orders(draft), sites.copy(), sites[0]
    cost = anneal_draft(draft, orders, sites, best, 5.0, 300_000, seed, np.zeros(1, bool))
    assert cost == pytest.approx(cost_of(draft, draft.minutes[draft.kind, best]))
    assert sites[0] == best[0] == pinned
    assert sites.all()

    trips, offered, changes = draft.minutes[draft.kind, sites], draft.minutes[0, 0], np.empty(units)
    swap_changes(draft, orders, offered, changes, np.empty(POINTS + 1, np.uint32))
    swapped = [np.vstack([np.delete(trips, unit, axis=0), offered]) for unit in range(units)]
    expected = [cost_of(draft, after) - cost_of(draft, trips) for after in swapped]
    assert changes == pytest.approx(expected, abs=1e-5)
