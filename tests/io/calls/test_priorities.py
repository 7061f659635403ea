import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from patrolcube.io.calls.incidents.priorities import rank_priorities

IN_ORDER = [
    "1,2,10",
    "P0,P1,P2",
    "A,B,C,E",
    "Emergency,Urgent,Non-Emergency,Routine",
    "Emergência,Urgente,Pouco urgente,Rotina",
    "URGENTE,NÃO URGENTE",
    "Alta,Media,Baja",
    "High,Medium,Low",
    "Vermelho,Amarelo,Verde",
    "2 - High,1 - Low",
    "1 - High,2 - Low",
    "Code 3 Emergency,Code 2 Urgent,Code 1 Routine,Other",
    "1 Urgent,2 Emergency,3 Routine",
    "Echo,Delta,Charlie,Bravo,Alpha,Omega,Other",
    "D - Delta,B - Bravo,A - Alpha",
    "I,S,E,R",
    "Emergency,1,2,Other",
]


@given(st.sampled_from(IN_ORDER), st.randoms())
def test_priorities_are_ranked_however_the_log_first_meets_them(ordered, random):
    names = ordered.split(",")
    met = random.sample(names, len(names))
    ranks, ranked = rank_priorities(np.arange(len(met)), met)
    assert list(ranked) == names
    assert [ranked[rank] for rank in ranks] == met


@pytest.mark.parametrize("blank", ["NULL", "n/a", "-1", "?", "Sem prioridade", "99"])
def test_a_placeholder_is_no_priority(blank):
    ranks, ranked = rank_priorities(np.array([0, 1, 2, -1]), [blank, "2.0", "01"])
    assert (ranks.tolist(), ranked) == ([-1, 1, 0, -1], ("1", "2"))


@pytest.mark.parametrize(
    ("pattern", "levels"), [("{n}{letter}", "012"), ("{letter}{n}", "ABCDE"), ("P{n}.{i}", "012")]
)
def test_too_many_codes_are_grouped_by_their_main_level(pattern, levels):
    names = [pattern.format(n=n, letter=c, i=i) for n in range(3) for i, c in enumerate("ABCDE")]
    assert rank_priorities(np.arange(15), names)[1] == tuple(levels)


def test_medical_codes_are_grouped_by_their_level():
    names = [f"{complaint}-{level}-1" for complaint in range(6, 12) for level in "ACD"]
    assert rank_priorities(np.arange(18), names)[1] == ("DELTA", "CHARLIE", "ALPHA")


def test_free_text_is_not_kept():
    names = [f"caller says {word}" for word in "abcdefghijklmnop"]
    ranks, ranked = rank_priorities(np.arange(len(names)), names)
    assert (set(ranks), ranked) == ({-1}, ())


def test_the_users_order_comes_first():
    assert rank_priorities(np.arange(4), ["1", "2", "3", "E"], ["e", "3"])[1] == (
        "E",
        "3",
        "1",
        "2",
    )
