import pytest

from patrolcube import InputError, Targets, evaluate, solve
from tests.towns import grid, problem_on

# Coverage binds here, so Jarvis's optimism alone is enough to fail the plan.
FLATTERED = problem_on(
    grid(14, 14, block_m=350, jitter=0.3),
    calls_per_hour=11,
    targets=Targets(alpha=0.95, coverage=0.4),
)


@pytest.fixture(scope="module")
def approximate():
    return solve(FLATTERED, {"car": 8})


@pytest.mark.parametrize("method", ["exact", "simulation"])
def test_a_plan_that_passes_only_by_approximation_is_corrected(approximate, method):
    assert approximate.verdict == "feasible"
    assert not evaluate(FLATTERED, approximate.plan, method=method).feasible
    checked = solve(FLATTERED, {"car": 8}, method=method)
    assert (checked.verdict, checked.evaluation.method) == ("feasible", method)
    assert evaluate(FLATTERED, checked.plan, method=method).feasible


def test_a_plan_that_cannot_be_corrected_is_not_called_feasible(approximate):
    stuck = solve(FLATTERED, {"car": 8}, current=approximate.plan, max_moves=0, method="exact")
    assert stuck.verdict == "not found"


def test_too_large_a_fleet_for_the_exact_model_is_refused_before_searching():
    with pytest.raises(InputError, match="simulation"):
        solve(FLATTERED, {"car": 21}, method="exact", on_progress=pytest.fail)
