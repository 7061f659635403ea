"""Refusals that many settings share."""

from collections.abc import Sequence

from patrolcube.errors import InputError
from patrolcube.words import tr


def require_between(what: str, value: float, low: float, high: float) -> None:
    """Refuse a number outside its range. NaN is outside every range."""
    if not low <= value <= high:
        raise InputError(
            tr(
                "{what} must be between {low:g} and {high:g}, not {value:g}.",
                what=what,
                low=low,
                high=high,
                value=value,
            )
        )


def require_one_of(choice: str, choices: Sequence[str]) -> None:
    if choice not in choices:
        known = ", ".join(choices)
        raise InputError(tr("“{choice}” is not one of: {known}.", choice=choice, known=known))
