"""How slow work tells of its progress, and is told to stop."""

import time
from collections.abc import Callable

from patrolcube.errors import CancelledError

OnProgress = Callable[[str, float], None]
"""Told what is being done, and how much of it is done, from 0 to 1. May raise CancelledError."""


def quietly(what: str, fraction: float) -> None:
    """The `OnProgress` that tells nobody."""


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
    """Raise CancelledError once `stop` is true, in work that has no partial result."""
    if stop():
        raise CancelledError
