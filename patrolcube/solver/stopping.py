"""Reasons to end a search early. A search asks often, and keeps its best plan when told to stop."""

import time
from collections.abc import Callable

from patrolcube.errors import CancelledError

Stop = Callable[[], bool]


def never() -> bool:
    return False


def after(seconds: float) -> Stop:
    """True once this many seconds have passed, counted from now."""
    deadline = time.monotonic() + seconds
    return lambda: time.monotonic() >= deadline


def either(*rules: Stop) -> Stop:
    return lambda: any(rule() for rule in rules)


def raise_on(stop: Stop) -> None:
    """For work that has nothing to show until it is done."""
    if stop():
        raise CancelledError
