from fractions import Fraction
from math import factorial

import numpy as np
import pytest

from benchmarks.plain_numpy import correction
from patrolcube.solver.queueing.erlang import correction_steps, erlang_loss


def q_factors(units, load):
    return np.cumprod([1, *correction_steps(units, load)[:-1]])


@pytest.mark.parametrize(("units", "load"), [(5, 1.361), (10, 4.461), (20, 12.03), (100, 84.06)])
def test_loss_matches_the_published_one_per_cent_table(units, load):
    assert erlang_loss(units, load) == pytest.approx(0.01, rel=2e-3)


def test_loss_matches_exact_arithmetic_where_floats_would_overflow():
    terms = [Fraction(480**n, factorial(n)) for n in range(501)]
    assert erlang_loss(500, 480.0) == pytest.approx(float(terms[-1] / sum(terms)))


def test_correction_matches_larsons_example():
    assert q_factors(3, 1.2) == pytest.approx([1, 0.862, 0.887], abs=5e-4)


@pytest.mark.parametrize("units", [1, 2, 7, 30])
@pytest.mark.parametrize("load", [0.01, 1.0, 6.0, 90.0])
def test_correction_matches_the_papers_factorials(units, load):
    assert q_factors(units, load) == pytest.approx(correction(units, load)[0], rel=1e-9)
