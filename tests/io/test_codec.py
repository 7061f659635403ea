import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import IntEnum

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from patrolcube.io.codec import Decoder, Encoder, UnknownNameError
from patrolcube.solver.arrays import Bools, Floats, Ints


class Day(IntEnum):
    MONDAY = 0
    TUESDAY = 1


@dataclass(frozen=True)
class Shift:
    name: str
    hours: tuple[int, float] = (0, 8.0)
    days: frozenset[Day] = frozenset()
    pins: Mapping[int, tuple[str, ...]] = field(default_factory=dict)
    night: bool | None = None


numbers = st.integers(-(2**62), 2**62)
shifts = st.builds(
    Shift,
    st.text(),
    st.tuples(numbers, st.floats(allow_nan=False, allow_infinity=False)),
    st.frozensets(st.sampled_from(Day)),
    st.dictionaries(numbers, st.lists(st.text(), max_size=2).map(tuple), max_size=3),
    st.none() | st.booleans(),
)


def encode(value, hint):
    return Encoder(lambda array: repr(array.tolist())).encode(value, hint)


def decode(data, hint, array=None):
    return Decoder(lambda _: array, {}).decode(data, hint)


@given(st.lists(shifts, max_size=3).map(tuple))
def test_nested_values_survive_json(value):
    hint = tuple[Shift, ...]
    assert decode(json.loads(json.dumps(encode(value, hint))), hint) == value


def test_equal_values_are_encoded_alike():
    assert encode(frozenset([0, 8]), frozenset[int]) == encode(frozenset([8, 0]), frozenset[int])
    assert encode({"b": 1, "a": 2}, Mapping[str, int]) == [["a", 2], ["b", 1]]
    assert json.dumps(encode((np.int32(3), 4), tuple[int, float])) == "[3, 4.0]"


def test_an_absent_field_takes_its_default():
    assert decode({"name": "Night"}, Shift) == Shift("Night")


def test_an_array_may_be_optional():
    assert encode(None, Floats | None) is None
    assert encode(np.ones(1), Floats | None) == "[1.0]"
    assert decode("name", Floats | None, np.ones(2)).tolist() == [1, 1]


@pytest.mark.parametrize(
    ("data", "hint"),
    [
        (True, int),
        (1.0, int),
        (2**64, int),
        (1, bool),
        ("1", float),
        (float("nan"), float),
        (None, str),
        ("ab", tuple[str, ...]),
        ([1], tuple[int, int]),
        (True, Day),
        ({}, Shift),
        ([], Shift),
    ],
)
def test_data_of_the_wrong_kind_is_refused(data, hint):
    with pytest.raises((TypeError, ValueError)):
        decode(data, hint)


@pytest.mark.parametrize(
    ("dtype", "hint"), [("f8", Ints), ("i4", Floats), ("f2", Floats), (">i4", Ints), ("u1", Bools)]
)
def test_an_array_that_kernels_cannot_take_is_refused(dtype, hint):
    with pytest.raises(TypeError):
        decode("name", hint, np.zeros(2, dtype))


@pytest.mark.parametrize("data", [{"name": "", "__class__": "Path"}, {"name": "", "days": [7]}])
def test_an_unknown_field_or_choice_is_never_dropped_silently(data):
    with pytest.raises(UnknownNameError):
        decode(data, Shift)


@pytest.mark.parametrize("hint", [int | str, list[int], bytes])
def test_a_hint_with_no_stored_form_fails_when_saving(hint):
    with pytest.raises(TypeError, match="no stored form"):
        encode(1, hint)
