"""Frozen dataclasses to and from JSON values, led by their type hints.

A new field is stored with no change here. Classes come only from the hints, never from the data.
"""

import math
import operator
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, field, fields, is_dataclass
from datetime import date
from enum import Enum
from types import GenericAlias, NoneType, UnionType
from typing import Any, Union, get_args, get_origin, get_type_hints

import numpy as np

from patrolcube.solver.arrays import Bools, Floats, Ints

_DTYPES: Mapping[Any, tuple[str, ...]] = {
    Floats: ("<f4", "<f8"),
    Ints: ("i1", "<i2", "<i4", "<i8", "u1", "<u2", "<u4", "<u8"),
    Bools: ("?",),
}
_PLAIN: Mapping[Any, Callable[[Any], Any]] = {
    str: str,
    int: operator.index,
    float: float,
    bool: bool,
}


class UnknownNameError(ValueError):
    """A field or a choice that the hints lack, as a later version would write."""


@dataclass(frozen=True)
class Encoder:
    store_array: Callable[[np.ndarray], str]
    """Keeps an array elsewhere, and returns the name to find it by."""
    left_out: Mapping[type, Collection[str]] = field(default_factory=dict)
    """By class: the fields that are not stored, and so come back as their defaults."""

    def encode(self, value: Any, hint: Any) -> Any:
        """Equal values give equal results, whatever the order of their sets and mappings."""
        origin = get_origin(hint)
        if hint in _PLAIN:
            return _PLAIN[hint](value)
        if hint is date:
            return value.isoformat()
        if hint in _DTYPES:
            return self.store_array(_checked_array(np.asarray(value), hint))
        if origin in (Union, UnionType):
            return None if value is None else self.encode(value, _unless_none(hint))
        if origin is tuple:
            return [self.encode(*item) for item in _with_hints(value, hint)]
        if origin in (frozenset, Mapping):
            # Sort by key first: arrays are named in the order in which they are met.
            keys = sorted(value, key=lambda key: repr(self.encode(key, get_args(hint)[0])))
            items = [(key, value[key]) for key in keys] if origin is Mapping else keys
            return [self.encode(item, _item_hint(hint)) for item in items]
        if _is_enum(hint):
            return hint(value).value
        return {
            name: self.encode(getattr(value, name), field_hint)
            for name, field_hint in _field_hints(hint).items()
            if name not in self.left_out.get(hint, ())
        }


@dataclass(frozen=True)
class Decoder:
    load_array: Callable[[str], np.ndarray]
    checks: Mapping[type, Callable[[Any], None]]
    """Run on each object of their class, before any object that holds it is made."""

    def decode(self, data: Any, hint: Any) -> Any:
        """Raises `ValueError` or `TypeError` for data that does not fit the hint."""
        origin = get_origin(hint)
        if hint in _PLAIN:
            return _checked_plain(data, hint)
        if hint is date:
            return date.fromisoformat(_expect(data, str))
        if hint in _DTYPES:
            return _checked_array(self.load_array(_expect(data, str)), hint)
        if origin in (Union, UnionType):
            return None if data is None else self.decode(data, _unless_none(hint))
        if origin is tuple:
            return tuple(self.decode(*item) for item in _with_hints(_expect(data, list), hint))
        if origin in (frozenset, Mapping):
            items = [self.decode(item, _item_hint(hint)) for item in _expect(data, list)]
            return dict(items) if origin is Mapping else frozenset(items)
        if _is_enum(hint):
            return _member(data, hint)
        return self._decode_dataclass(_expect(data, dict), hint)

    def _decode_dataclass(self, data: dict[str, Any], cls: type) -> Any:
        hints = _field_hints(cls)
        if unknown := data.keys() - hints.keys():
            raise UnknownNameError(f"{cls.__name__} has no field {min(unknown)!r}")
        made = cls(**{name: self.decode(value, hints[name]) for name, value in data.items()})
        if cls in self.checks:
            self.checks[cls](made)
        return made


def _field_hints(cls: Any) -> dict[str, Any]:
    if not is_dataclass(cls):
        raise TypeError(f"There is no stored form for {cls}")
    hints = get_type_hints(cls)
    return {each.name: hints[each.name] for each in fields(cls) if each.init}


def _is_enum(hint: Any) -> bool:
    return isinstance(hint, type) and issubclass(hint, Enum)


def _unless_none(hint: Any) -> Any:
    choices = [choice for choice in get_args(hint) if choice is not NoneType]
    if len(choices) > 1:
        raise TypeError(f"There is no stored form for {hint}")
    return choices[0]


def _item_hint(hint: Any) -> Any:
    """A mapping is stored as the set of its (key, value) pairs, so keys can be of any type."""
    arguments = get_args(hint)
    return GenericAlias(tuple, arguments) if get_origin(hint) is Mapping else arguments[0]


def _with_hints(items: Any, tuple_hint: Any) -> Iterator[tuple[Any, Any]]:
    hints = get_args(tuple_hint)
    if hints[-1] is Ellipsis:
        hints = hints[:1] * len(items)
    return zip(items, hints, strict=True)


def _expect(data: Any, kind: type) -> Any:
    if type(data) is not kind:  # Not isinstance: True is no corner number.
        raise TypeError(f"Expected {kind.__name__}, found {type(data).__name__}")
    return data


def _checked_plain(data: Any, hint: type) -> Any:
    if type(data) is int and data.bit_length() > 63:
        raise ValueError("A whole number is too large")
    if type(data) is float and not math.isfinite(data):
        raise ValueError("A number is not finite")
    return float(data) if hint is float and type(data) is int else _expect(data, hint)


def _checked_array(array: np.ndarray, hint: Any) -> np.ndarray:
    if array.dtype not in _DTYPES[hint] or array.ndim == 0:
        raise TypeError(f"Expected {hint}, found {array.dtype} of shape {array.shape}")
    return np.ascontiguousarray(array)


def _member(data: Any, choices: type[Enum]) -> Enum:
    _expect(data, type(next(iter(choices)).value))
    try:
        return choices(data)
    except ValueError as error:
        raise UnknownNameError(str(error)) from error
