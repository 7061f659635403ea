"""How slow work tells of its progress."""

from collections.abc import Callable

OnProgress = Callable[[str, float], None]
"""Told what is being done, and how much of it is done, from 0 to 1. May raise CancelledError."""


def quietly(what: str, fraction: float) -> None:
    """For a caller with nobody to tell."""
